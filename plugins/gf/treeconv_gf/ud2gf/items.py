"""What the search builds: for each word a site, holding its best partial tree of each category."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from treeconv import Term, Word
from treeconv_gf.ud2gf.productions import Lexeme, Production

Substitutes = Mapping[str | None, tuple[Lexeme, Term]]
"""The auxiliary categories that a word can pass for, though they do not give it back.

With "can" for `Will`, a macro takes the "not" of "cannot". The word itself is backed up.
"""
NO_SUBSTITUTES: Substitutes = {}


class Site:
    """A word, as the head of a search and as a dependent in its head's search."""

    __slots__ = (
        "between",
        "bit",
        "dependents",
        "is_misplaceable",
        "matched",
        "members",
        "most_words",
        "readings",
        "score",
        "side",
        "substitutes",
        "wanted",
        "word",
    )

    def __init__(self, word: Word, score: int) -> None:
        self.word = word
        self.members: Sequence[Word] = (word,)
        """The words of the sentence that this node stands for."""
        self.matched = 0
        """The patterns of slots that the word matches."""
        self.score = score
        self.side = "left" if word.position < word.head else "right"
        self.dependents: Sequence[Site] = ()
        """Nearest first."""
        self.bit = 0
        self.between = 0
        """The dependents of its head that a rule must take first to keep the word order."""
        self.is_misplaceable = False
        """Some rule could take it on the side where it stands."""
        self.wanted = 0
        self.readings: dict[str | None, Item] = {}
        self.substitutes = NO_SUBSTITUTES
        self.most_words = 0

    def walk(self) -> list[Site]:
        """This site and all below it."""
        sites = [self]
        for site in sites:
            sites.extend(site.dependents)
        return sites


class Item:
    """A partial tree at a site, with the dependents that it has `taken`.

    `args` are in the order of the rule's term and `words` are the function words that it took.
    `head` is the smaller tree of the same word that it grew from. `flaws` counts what this site's
    own steps lost: words of a dependent, and word order.
    """

    __slots__ = ("args", "flaws", "head", "rule", "score", "site", "taken", "term", "words")

    def __init__(
        self,
        site: Site,
        rule: Production | Lexeme,
        score: int,
        term: Term | None = None,
        head: Item | None = None,
        taken: int = 0,
        flaws: int = 0,
        args: Sequence[Item] = (),
        words: Sequence[Site] = (),
    ) -> None:
        self.site = site
        self.rule = rule
        self.score = score
        self.term = term
        self.head = head
        self.taken = taken
        self.flaws = flaws
        self.args = args
        self.words = words

    @property
    def is_substitute(self) -> bool:
        """Whether the word only passes for this category, and so is not accounted for."""
        return isinstance(self.rule, Lexeme) and self.rule.value in self.site.substitutes

    def stages(self) -> list[Item]:
        """The trees of this word that led to this one, from the word up."""
        stages = [self]
        for stage in stages:
            if stage.head:
                stages.append(stage.head)
        return stages[::-1]

    def parts(self) -> list[Item]:
        """This tree and all within it, each before its arguments."""
        parts = [self]
        for part in parts:
            parts.extend(part.args)
        return parts

    def sites(self) -> set[Site]:
        """The words that this tree accounts for."""
        parts = [part for part in self.parts() if not part.is_substitute]
        return {site for part in parts for site in (part.site, *part.words)}

    def built(self) -> Term:
        """The term, without backups."""
        if self.term is not None:
            return self.term
        unbuilt = [self]
        for item in unbuilt:
            for arg in item.args:
                if arg.term is None:
                    unbuilt.append(arg)
        for item in reversed(unbuilt):
            assert isinstance(item.rule, Production)
            term = item.term = item.rule.build([arg.term for arg in item.args if arg.term])
        return term
