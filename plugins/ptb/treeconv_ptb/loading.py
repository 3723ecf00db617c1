"""Collects the rules: the default ones, then plugins', then the user's."""

from __future__ import annotations

import runpy
from collections.abc import Iterable, Iterator, Mapping
from importlib import import_module
from importlib.metadata import entry_points
from pathlib import Path
from traceback import extract_tb

from treeconv import Entry, Place, RuleError, RuleSet, Term, TreeconvError, choose
from treeconv_ptb.engine.combinators import cat
from treeconv_ptb.engine.compiler import PhraseRule
from treeconv_ptb.engine.directives import DISABLE, RULE
from treeconv_ptb.engine.group import Group
from treeconv_ptb.rules import MODULES

PLUGIN_GROUP = "treeconv.ptb"


def default_rules() -> list[PhraseRule]:
    """The rules for the Wall Street Journal, in the order in which they are tried."""
    modules = (import_module(f"treeconv_ptb.rules.{name}") for name in MODULES)
    return [rule for module in modules for rule in _rules_in(vars(module))]


def added_rules(files: Iterable[Path], data: RuleSet, warnings: list[str]) -> list[PhraseRule]:
    """The rules of `#ptb-rule` lines, Python files and plugins, in that order of priority."""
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


def _from_template(entry: Entry) -> PhraseRule:
    template = entry.value
    parts = tuple(map(cat, template.children))
    group = Group[Term](template.category)
    return PhraseRule(template.name, group, parts, template, entry.line.place, entry.examples)
