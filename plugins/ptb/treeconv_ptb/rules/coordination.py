"""Coordination, of any kind of phrase."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from treeconv import Term
from treeconv_ptb import (
    Misfit,
    Parser,
    Phrase,
    ahead,
    expression,
    gf,
    having,
    inside,
    lemma,
    many1,
    opt,
    seq,
    word,
)
from treeconv_ptb.engine.combinators import listed
from treeconv_ptb.engine.terms import Coined

T = TypeVar("T")
U = TypeVar("U")

conjunction = (
    seq(word("and"), word("/"), word("or")).map(lambda _: Coined("and/or_Conj"))
    | lemma("CC", "Conj")
    | lemma("IN,RB[After Next=S WORD=@clause_conjunctions]", "Conj")
    | inside("CONJP", expression("@conjunctions", "Conj"))
)


def _halves(entry: str) -> tuple[Term, Term]:
    second, both = entry.split("/")
    return Term(second), (Term if both.endswith("_DConj") else Coined)(both)


_correlative = listed("@correlative_pairs").map(_halves)
"""The first half of "both … and" gives the second half's function, and that of the whole."""


@dataclass(frozen=True, slots=True)
class Coordination(Generic[T]):
    """Members, and between each two a conjunction, or None for a mere pause."""

    members: Sequence[T]
    links: Sequence[Term | None]

    def map(self, function: Callable[[T], U]) -> Coordination[U]:
        return Coordination([function(member) for member in self.members], self.links)

    def join(self: Coordination[Term], category: str) -> Term:
        """Each conjunction closes a list, which is the first member of the next."""
        listed = [self.members[0]]
        links = [*self.links[:-1], self.links[-1] or gf.AsyndeticConj]
        for link, member in zip(links, self.members[1:], strict=True):
            if link:
                members = Term(f"Base{category}", (listed.pop(), member))
                while listed:
                    members = Term(f"Cons{category}", (listed.pop(), members))
                member = Term(f"Conj{category}", (link, members))
            listed.append(member)
        return listed[0]


def coordination(member: Parser[T], asyndetic: bool = False) -> Parser[Coordination[T]]:
    """Two members or more. The last follows a conjunction, unless `asyndetic`."""

    def build(
        parts: tuple[tuple[Term, Term] | None, T, list[tuple[Term | Phrase, T]]],
    ) -> Coordination[T] | None:
        opener, first, rest = parts
        if not (asyndetic or isinstance(rest[-1][0], Term)):
            return None
        links = [link if isinstance(link, Term) else None for link, _ in rest]
        if opener:
            second, both = opener
            if links[-1] != second:
                raise Misfit(f"{both} lacks its second half")
            links[-1] = both
        return Coordination([first, *(later for _, later in rest)], links)

    link = conjunction | ahead("[After]")
    parser = seq(opt(_correlative), member, many1(seq(link, member))).map(build)
    parser.text = f"coordination({member.text})"
    return parser if asyndetic else having(parser, "CC,CONJP")
