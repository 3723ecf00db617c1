"""Infers the categories of a template's slots from the grammar, and fills the slots."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import chain

from treeconv import Literal, Term, choose
from treeconv_gf.annotations.templates import SPELLINGS
from treeconv_gf.grammar.compiled import Grammar


class RuleMisfit(Exception):
    """A rule does not fit the grammar. With `is_fatal`, it would fit no other grammar either."""

    def __init__(self, cause: str, hint: str = "", is_fatal: bool = False) -> None:
        super().__init__(cause)
        self.is_fatal = is_fatal
        self.is_unknown_name = False
        self._hint: Callable[[], str] = lambda: hint

    @classmethod
    def unknown(cls, kind: str, name: str, known: Iterable[str]) -> RuleMisfit:
        misfit = cls(f"the grammar has no {kind} {name}")
        misfit.is_unknown_name = True
        misfit._hint = lambda: choose(name, similar(name, known)) or "--pgf names another grammar"
        return misfit

    def hinted(self) -> str:
        """The cause with its hint, which may be slow to find."""
        hint = self._hint()
        return f"{self} (hint: {hint})" if hint else str(self)


def similar(name: str, known: Iterable[str]) -> list[str]:
    """The names to search for a hint: of a dictionary's many words, those that start alike."""
    return [other for other in known if "_" not in other or other[:2] == name[:2]]


class Typing:
    """The types of one template.

    `helpers` maps each helper category to the grammar's category that its trees have. With
    `may_coin` off, every constant must be in the grammar.
    """

    def __init__(
        self, body: Term, grammar: Grammar, helpers: Mapping[str, str], may_coin: bool
    ) -> None:
        self._grammar = grammar
        self._helpers = helpers
        self._may_coin = may_coin
        self.slots: dict[int, str] = {}
        self.body, self.value = self._infer(body, None)
        self.size = sum(not term.fun.startswith("$") for term in self.body.walk())

    def _infer(self, term: Term, wanted: str | None) -> tuple[Term, str]:
        term, found = self._typed(term, wanted)
        if wanted is not None and found != wanted:
            cause = f"{term.fun} gives {found} where {wanted} is needed"
            raise RuleMisfit(cause, f"wrap it in a function of type {found} -> {wanted}")
        return term, found

    def _typed(self, term: Term, wanted: str | None) -> tuple[Term, str]:
        name = term.fun
        if isinstance(term, Literal):
            return term, {str: "String", int: "Int", float: "Float"}[type(term.value)]
        if name in SPELLINGS:
            return term, "String"
        if name.startswith("$"):
            if wanted is None:
                raise RuleMisfit("the slot's category is unknown", "write it as in (VP $head)")
            self.slots[int(name[1:])] = wanted
            return term, wanted
        if name in self._helpers or name in self._grammar.categories:
            if len(term.args) == 1 and term.args[0].fun in SPELLINGS:
                return term, name
            if len(term.args) == 1 and term.args[0].fun.startswith("$"):
                self.slots[int(term.args[0].fun[1:])] = name
                return term.args[0], self._helpers.get(name, name)
        grammar = self._grammar
        signature = grammar.signature(name) if self._may_coin else grammar.functions.get(name)
        if signature is None:
            raise RuleMisfit.unknown("function", name, chain(grammar.functions, self._helpers))
        if len(signature.args) != len(term.args):
            cause = f"wrong number of arguments: {name} has {len(term.args)}"
            raise RuleMisfit(cause, f"its type is {signature}")
        args = [self._infer(*pair)[0] for pair in zip(term.args, signature.args, strict=True)]
        return Term(name, args), signature.value


def filler(body: Term) -> Callable[[Sequence[Term]], Term]:
    """A function from the slots' terms to the body with those terms in place."""
    if body.fun.startswith("$"):
        index = int(body.fun[1:])
        return lambda terms: terms[index]
    if not any(term.fun.startswith("$") for term in body.walk()):
        return lambda _terms: body
    if [arg.fun for arg in body.args] == [f"${i}" for i in range(len(body.args))]:
        return lambda terms: Term(body.fun, terms[: len(body.args)])
    fillers = [filler(arg) for arg in body.args]
    return lambda terms: Term(body.fun, [fill(terms) for fill in fillers])
