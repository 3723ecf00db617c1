"""Collects the rules: the default ones, then plugins', then the user's."""

from __future__ import annotations

import dis
import inspect
import runpy
from collections.abc import Iterable, Iterator, Mapping
from importlib import import_module
from importlib.metadata import entry_points
from itertools import pairwise
from pathlib import Path
from traceback import extract_tb

from treeconv import (
    Entry,
    Literal,
    Place,
    RuleError,
    RuleSet,
    SentenceError,
    Term,
    TreeconvError,
    choose,
)
from treeconv_gf import Grammar
from treeconv_ptb.combinators import cat
from treeconv_ptb.directives import DISABLE, RULE, VARIABLE, Template
from treeconv_ptb.group import Group, PhraseRule
from treeconv_ptb.rules import MODULES

PLUGIN_GROUP = "treeconv.ptb"


def default_rules() -> list[PhraseRule]:
    """The rules for the Wall Street Journal, in the order in which they are tried."""
    modules = (import_module(f"treeconv_ptb.rules.{name}") for name in MODULES)
    return [rule for module in modules for rule in _rules_in(vars(module))]


def added_rules(files: Iterable[Path], data: RuleSet, warnings: list[str]) -> list[PhraseRule]:
    """The rules of `#ptb-rule` lines, Python files and plugins, the most personal first."""
    rules = [_from_template(entry) for entry in data.entries(RULE)]
    for path in reversed(list(files)):
        rules += _rules_in(_run(Path(path)))
    for entry in sorted(entry_points(group=PLUGIN_GROUP), key=lambda entry: entry.name):
        try:
            rules += _rules_in(vars(entry.load()))
        except Exception as error:
            warnings.append(f"the ptb rules of plugin {entry.name} are left out: {error!r}")
    return rules


def merged(added: list[PhraseRule], defaults: list[PhraseRule]) -> list[PhraseRule]:
    """An added rule takes the place of a default one of its name, or else comes before them."""
    own = {rule.name: rule for rule in reversed(added)}
    replaced = [own.pop(rule.name, rule) for rule in defaults]
    return [rule for rule in added if own.get(rule.name) is rule] + replaced


def disabled(data: RuleSet, rules: list[PhraseRule]) -> dict[str, Place]:
    """The names in `#ptb-disable` lines."""
    known = {rule.name for rule in rules}
    found = {}
    for entry in data.entries(DISABLE):
        for name in entry.value:
            if name not in known:
                raise entry.line.error(f"there is no rule {name}", choose(name, known))
            found[name] = entry.line.place
    return found


def functions_of(rule: PhraseRule) -> list[str]:
    """The functions that a rule names itself, as in `gf.PredVP`."""
    if isinstance(rule.action, _Filler):
        return rule.action.functions()
    if not hasattr(rule.action, "__code__"):
        return []
    return [
        attribute.argval
        for load, attribute in pairwise(dis.get_instructions(rule.action))
        if load.argval == "gf" and attribute.opname in ("LOAD_ATTR", "LOAD_METHOD")
    ]


def is_template(rule: PhraseRule) -> bool:
    """Whether a rule was written as a `#ptb-rule` line."""
    return isinstance(rule.action, _Filler)


def leaves_placeholder(rule: PhraseRule) -> bool:
    """Whether a `#ptb-rule` line still has a `?` in its term."""
    action = rule.action
    return isinstance(action, _Filler) and any(t.is_placeholder for t in action.term.walk())


def faults_of(rule: PhraseRule, grammar: Grammar) -> Iterator[str]:
    """What is wrong with a rule's action, whatever it is applied to."""
    if isinstance(rule.action, _Filler):
        if all(map(grammar.signature, rule.action.functions())):
            try:
                grammar.category(rule.action(*[Term("?")] * len(rule.parts)))
            except SentenceError as error:
                yield error.cause
        return
    try:
        inspect.signature(rule.action).bind(*rule.parts)
    except TypeError:
        yield f"{rule.name} must take one argument for each of its {len(rule.parts)} parsers"


def _rules_in(namespace: Mapping[str, object]) -> Iterator[PhraseRule]:
    return (value for value in namespace.values() if isinstance(value, PhraseRule))


def _run(path: Path) -> Mapping[str, object]:
    try:
        return runpy.run_path(str(path))
    except SyntaxError as error:
        raise RuleError(error.msg, Place(str(path), error.lineno or 1)) from None
    except Exception as error:
        lines = [f.lineno for f in extract_tb(error.__traceback__) if f.filename == str(path)]
        if not lines:
            cause = getattr(error, "strerror", None) or error
            raise TreeconvError(f"cannot read {path}: {cause}") from None
        place = Place(str(path), lines[-1] or 1)
        raise RuleError(f"{type(error).__name__}: {error}", place) from None


class _Filler:
    """The action of a `#ptb-rule` line."""

    def __init__(self, term: Term) -> None:
        self.term = term

    def __call__(self, *children: Term) -> Term:
        def fill(term: Term, args: list[Term]) -> Term:
            variable = VARIABLE.fullmatch(term.fun)
            if variable:
                return children[int(variable[1]) - 1]
            return term if isinstance(term, Literal) else Term(term.fun, args)

        return self.term.fold(fill)

    def functions(self) -> list[str]:
        return [
            term.fun
            for term in self.term.walk()
            if not (
                isinstance(term, Literal) or term.is_placeholder or VARIABLE.fullmatch(term.fun)
            )
        ]


def _from_template(entry: Entry) -> PhraseRule:
    template: Template = entry.value
    parts = tuple(map(cat, template.children))
    group, action = Group[Term](template.category), _Filler(template.term)
    return PhraseRule(template.name, group, parts, action, entry.line.place, entry.examples)
