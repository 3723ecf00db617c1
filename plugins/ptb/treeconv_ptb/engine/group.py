"""Rules, and the named groups that they belong to."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Generic, TypeVar

from treeconv import Place, Term
from treeconv_ptb.engine.combinators import tested
from treeconv_ptb.engine.compiler import Parser, PhraseRule
from treeconv_ptb.engine.phrase import Phrase

T = TypeVar("T")


class Group(Parser[T], Generic[T]):
    """An open choice: all rules in force that are assigned to this name.

    A group named after a Penn category, such as NP, converts the children of those phrases.
    Where its values are not terms, `lift` makes one from a term and its phrase, and `lower`
    gives the term back.

    >>> from treeconv_ptb.conversion import try_parser
    >>> print(try_parser(Group("adverbial"), "(X (PP (IN with) (NP (PRP us))))"))
    PrepNP with_Prep (UsePron we_Pron)
    """

    def __init__(
        self,
        name: str,
        lift: Callable[[Term, Phrase], T] | None = None,
        lower: Callable[[T], Term] | None = None,
    ) -> None:
        super().__init__(name, lambda compiler: compiler.group(name))
        self.name = name
        self.lift = lift
        self.lower = lower

    def rule(
        self, *parts: Parser[Any], example: str = ""
    ) -> Callable[[Callable[..., T | None]], PhraseRule]:
        """Make a function a rule of this group. It gets one argument for each part.

        >>> from treeconv_ptb import gf, word
        >>> @Group("adverbial").rule(word("yonder"))
        ... def yonder(_word):
        ...     return gf.there_Adv
        >>> print(yonder)
        adverbial :-> word(yonder)
        """

        def define(action: Callable[..., T | None]) -> PhraseRule:
            place = Place(action.__code__.co_filename, action.__code__.co_firstlineno)
            examples = (example,) if example else ()
            return PhraseRule(action.__name__, self, parts, action, place, examples)

        return define

    def phrase(self, conditions: str = "") -> Parser[T]:
        """Like `cat` for this category, but with the rules' own value in place of a term.

        >>> from treeconv_ptb.conversion import try_parser
        >>> from treeconv_ptb.rules.groups import VP
        >>> print(try_parser(VP.phrase(), "(X (VP (VBD slept)))").tense)
        TPast
        """
        pattern = self.name + conditions
        return tested(f"cat({pattern})", pattern, lambda compiler: compiler.value)


def rule(
    category: str, *parts: Parser[Any], example: str = ""
) -> Callable[[Callable[..., Term | None]], PhraseRule]:
    """Assign a rule that builds a term to a category: the paper's `:->`.

    >>> from treeconv_ptb import cat, gf, lemma
    >>> @rule("PP", lemma("IN", "Prep"), cat("NP"), example="(PP (IN at) (NP (NN home)))")
    ... def prepositional(prep, np):
    ...     return gf.PrepNP(prep, np)
    >>> print(prepositional)
    PP :-> lemma(IN, Prep) cat(NP)
    """
    return Group[Term](category).rule(*parts, example=example)
