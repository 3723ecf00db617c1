"""Rules, and the named groups that they belong to."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from treeconv import Place, Term
from treeconv_ptb.combinators import Parser, tested
from treeconv_ptb.phrase import Phrase

T = TypeVar("T")


@dataclass(frozen=True, eq=False)
class PhraseRule:
    """Parsers for children in a row, and an action that builds a value from theirs."""

    name: str
    group: Group[Any]
    parts: tuple[Parser[Any], ...]
    action: Callable[..., Any]
    place: Place
    examples: tuple[str, ...] = ()

    def __str__(self) -> str:
        return f"{self.group.name} :-> {' '.join(part.text for part in self.parts)}"


class Group(Parser[T], Generic[T]):
    """An open choice: all rules in force that are assigned to this name.

    A group named after a Penn category, such as NP, converts the children of those phrases.
    Where its values are not terms, `lift` makes one from a term and its phrase, and `lower`
    gives the term back.
    """

    def __init__(
        self,
        name: str,
        lift: Callable[[Term, Phrase], T] | None = None,
        lower: Callable[[T], Term] | None = None,
    ) -> None:
        super().__init__(name, lambda book: book.group(name))
        self.name = name
        self.lift = lift
        self.lower = lower

    def rule(
        self, *parts: Parser[Any], example: str = ""
    ) -> Callable[[Callable[..., T | None]], PhraseRule]:
        """Make a function a rule of this group. It gets one argument for each part."""

        def define(action: Callable[..., T | None]) -> PhraseRule:
            place = Place(action.__code__.co_filename, action.__code__.co_firstlineno)
            examples = (example,) if example else ()
            return PhraseRule(action.__name__, self, parts, action, place, examples)

        return define

    def phrase(self, conditions: str = "") -> Parser[T]:
        """Like `cat` for this category, but with the rules' own value in place of a term."""
        pattern = self.name + conditions
        return tested(f"cat({pattern})", pattern, lambda book: book.value)


def rule(
    category: str, *parts: Parser[Any], example: str = ""
) -> Callable[[Callable[..., Term | None]], PhraseRule]:
    """Assign a rule that builds a term to a category: the paper's `:->`.

    @rule("PP", lemma("IN", "Prep"), cat("NP"), example="(PP (IN at) (NP (NN home)))")
    def prepositional(prep: Term, np: Term) -> Term:
        return gf.PrepNP(prep, np)
    """
    return Group[Term](category).rule(*parts, example=example)
