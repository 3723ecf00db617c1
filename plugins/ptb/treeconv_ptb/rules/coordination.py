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
from treeconv_ptb.engine.terms import Coined

T = TypeVar("T")
U = TypeVar("U")

_PAIRS = {
    ("both", "and_Conj"): gf.both7and_DConj,
    ("either", "or_Conj"): gf.either7or_DConj,
    ("neither", "nor_Conj"): Coined("neither_nor_Conj"),
}

conjunction = (
    lemma("CC", "Conj")
    | lemma("IN,RB[After Next=S WORD=@clause_conjunctions]", "Conj")
    | inside("CONJP", expression("@conjunctions", "Conj"))
)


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
        parts: tuple[Phrase | None, T, list[tuple[Term | Phrase, T]]],
    ) -> Coordination[T] | None:
        opener, first, rest = parts
        if not (asyndetic or isinstance(rest[-1][0], Term)):
            return None
        links = [link if isinstance(link, Term) else None for link, _ in rest]
        if opener:
            links[-1] = _PAIRS.get((opener.lemma, links[-1].fun if links[-1] else ""))
            if links[-1] is None:
                raise Misfit(f'"{opener}" lacks its second half')
        return Coordination([first, *(later for _, later in rest)], links)

    link = conjunction | ahead("[After]")
    parser = seq(opt(word("@correlatives")), member, many1(seq(link, member))).map(build)
    parser.text = f"coordination({member.text})"
    return parser if asyndetic else having(parser, "CC,CONJP")
