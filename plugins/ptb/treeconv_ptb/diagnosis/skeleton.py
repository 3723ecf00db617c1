"""A `#ptb-rule` line to start from, for a phrase that no rule fits."""

from __future__ import annotations

from collections.abc import Sequence

from treeconv import RuleSet, Term
from treeconv_gf import Grammar
from treeconv_grammars import conventions
from treeconv_ptb.engine.directives import pairs
from treeconv_ptb.engine.phrase import Phrase


class RuleSuggester:
    """Suggests a function of the right type. It need not have the right meaning."""

    def __init__(self, grammar: Grammar, data: RuleSet) -> None:
        self._grammar = grammar
        self._types = dict(pairs(data, "category_types"))
        self._unsuggested = tuple(data.words("unsuggested_prefixes"))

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
        """A function of the wanted type over the variables, with the fewest coercions."""
        found = []
        for name in self._syntax(wanted, len(given)):
            needed = self._grammar.functions[name].args
            args = [self._coerced(*each) for each in zip(variables, given, needed, strict=True)]
            if all(args):
                found.append(Term(name, [*filter(None, args)]))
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
            and conventions()["backups"]["marker"] not in name
            and not name.startswith(self._unsuggested)
        ]
