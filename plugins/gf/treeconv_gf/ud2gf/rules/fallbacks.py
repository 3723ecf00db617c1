"""`#fallback`: a tree of the grammar's own functions in place of a function that it lacks."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import NamedTuple

from treeconv import RuleSet, Term
from treeconv_gf.grammar.compiled import Grammar, Signature
from treeconv_gf.ud2gf.rules.inference import RuleMisfit, Typing, filler


class _Definition(NamedTuple):
    signature: Signature
    build: Callable[[Sequence[Term]], Term]
    size: int


class Fallbacks(dict[str, _Definition]):
    """By function, the last definition that the grammar needs and can serve."""

    def __init__(self, rules: RuleSet, grammar: Grammar, is_usable: Callable[[str], bool]) -> None:
        for entry in rules.entries("fallback"):
            name, arity, body = entry.value
            functions = [term.fun for term in body.walk() if not term.fun.startswith("$")]
            if not is_usable(name) and all(map(is_usable, functions)):
                with suppress(RuleMisfit):  # This grammar gives the RGL's names other types.
                    typing = Typing(body, grammar, {}, may_coin=False)
                    args = tuple(typing.slots[i] for i in range(arity))
                    signature = Signature(args, typing.value)
                    self[name] = _Definition(signature, filler(body), typing.size)

    def applied(self, function: str, args: list[Term]) -> Term:
        known = self.get(function)
        fits = known and len(known.signature.args) == len(args)
        return known.build(args) if known and fits else Term(function, args)

    def expanded(self, term: Term) -> Term:
        if not self or not (term.args or term.fun in self):
            return term
        return self.applied(term.fun, [self.expanded(arg) for arg in term.args])
