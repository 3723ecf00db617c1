"""The faults that rules have, whatever tree they are applied to."""

from __future__ import annotations

import dis
import inspect
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from treeconv import Problem, SentenceError, Term
from treeconv_gf import Grammar
from treeconv_ptb.engine.compiler import PhraseRule
from treeconv_ptb.engine.directives import TermTemplate


def problems(
    rules: Sequence[PhraseRule], is_used: Callable[[str], bool], grammar: Grammar
) -> Iterator[Problem]:
    """Unknown functions, wrong arguments, unused groups and shadowed rules."""
    for rule in rules:
        unknown = [name for name in functions_of(rule) if not grammar.signature(name)]
        for name in unknown:
            problem = Problem(rule.place, f"the grammar has no function {name}")
            yield problem.hinted(name, [f for f in grammar.functions if "_" not in f])
        try:
            inspect.signature(rule.action).bind(*rule.parts)
            if isinstance(rule.action, TermTemplate) and not unknown:
                grammar.category(rule.action(*[Term("?")] * len(rule.parts)))
        except TypeError:
            cause = f"must take one argument for each of its {len(rule.parts)} parsers"
            yield Problem(rule.place, f"{rule.name} {cause}")
        except SentenceError as error:
            yield Problem(rule.place, error.cause)
        if not is_used(rule.group.name):
            yield Problem(rule.place, f"no rule uses the group {rule.group.name}", is_error=False)
    # A function may decline, so only a `#ptb-rule` line is sure to win.
    yield from Problem.shadowed(
        [(rule.shown, rule) for rule in rules],
        lambda a, b: isinstance(a.action, TermTemplate) and a.shown.text == b.shown.text,
    )


def functions_of(rule: PhraseRule) -> list[str]:
    """The functions that a rule names itself, as in `gf.PredVP`."""
    if isinstance(rule.action, TermTemplate):
        return rule.action.functions()
    code = dis.get_instructions(rule.action) if hasattr(rule.action, "__code__") else ()
    return [
        attribute.argval
        for load, attribute in pairwise(code)
        if load.argval == "gf" and attribute.opname in ("LOAD_ATTR", "LOAD_METHOD")
    ]
