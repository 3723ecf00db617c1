"""A `#ptb-rule` line to start from, for a phrase that no rule fits."""

from __future__ import annotations

from collections.abc import Sequence

from treeconv import RuleSet, Term
from treeconv_gf import Grammar
from treeconv_ptb.directives import pairs
from treeconv_ptb.phrase import Phrase


class Skeletons:
    """Suggests a function of the right type. Whether it is the right one is the writer's call."""

    def __init__(self, grammar: Grammar, data: RuleSet) -> None:
        self._grammar = grammar
        self._types = dict(pairs(data, "category_types"))

    def line(self, phrase: Phrase, children: Sequence[Term]) -> str:
        """`children` are the phrase's, as `cat` converts them."""
        labels = [child.label for child in phrase.children]
        name = "_".join([phrase.label, *labels]).lower()
        signatures = [self._grammar.signature(child.fun) for child in children]
        given = [signature.value if signature else None for signature in signatures]
        variables = [Term(f"x{n}") for n in range(1, len(labels) + 1)]
        wanted = self._types.get(phrase.label, "")
        term = self._application(wanted, given, variables) or Term("?", variables)
        return f"#ptb-rule {name} {phrase.label} -> {' '.join(labels)} = {term}"

    def _application(
        self, wanted: str, given: Sequence[str | None], variables: Sequence[Term]
    ) -> Term | None:
        """The function that needs the fewest unary ones around its arguments."""
        found = []
        for name in self._syntax(wanted, len(given)):
            needed = self._grammar.functions[name].args
            args = [self._coerced(*each) for each in zip(variables, given, needed, strict=True)]
            if all(args):
                found.append(Term(name, [arg for arg in args if arg]))
        return min(found, key=lambda term: len(list(term.walk())), default=None)

    def _coerced(self, variable: Term, given: str | None, wanted: str) -> Term | None:
        if given in (None, wanted):
            return variable
        unary = (f for f in self._syntax(wanted, 1) if self._grammar.functions[f].args == (given,))
        return next((Term(name, [variable]) for name in unary), None)

    def _syntax(self, category: str, arity: int) -> list[str]:
        return [
            name
            for name in sorted(self._grammar.functions_of(category))
            if len(self._grammar.functions[name].args) == arity
            and "Backup" not in name
            and not name.startswith("Str")
        ]
