"""The terms that rules build."""

from __future__ import annotations

from collections.abc import Sequence

from treeconv import Term
from treeconv_ptb.engine.phrase import Phrase


class Function(Term):
    """A function of the grammar: a term as it stands, and a larger one when called."""

    __slots__ = ()

    def __call__(self, *args: Term) -> Term:
        return Term(self.fun, args)


class Functions:
    """Any function by its name: `gf.DetCN(det, cn)`, `gf.NumSg`.

    >>> print(gf.MassNP(gf.UseN(gf.water_N)))
    MassNP (UseN water_N)
    """

    def __getattr__(self, name: str) -> Function:
        if name.startswith("_"):
            raise AttributeError(name)
        function = Function(name)
        setattr(self, name, function)
        return function


class KnownWord(Term):
    """A word of the grammar's lexicon, which may govern a preposition as `send_V3` does."""

    __slots__ = ("governs",)

    def __init__(self, fun: str, governs: bool) -> None:
        super().__init__(fun)
        self.governs = governs


class Coined(Term):
    """A word that the grammar lacks."""

    __slots__ = ()


class Placeholder(Term):
    """Stands over the converted children of a phrase that no rule fits.

    It gets its number once the sentence is done.
    """

    __slots__ = ("phrase",)

    def __init__(self, phrase: Phrase, args: Sequence[Term]) -> None:
        super().__init__("?", args)
        self.phrase = phrase


gf = Functions()
