"""What the search builds: for each word a site, holding its best partial tree of each category."""

from __future__ import annotations

from collections.abc import Sequence

from treeconv import Term, Word
from treeconv_gf.ud2gf.joins import PUNCTUATION
from treeconv_gf.ud2gf.productions import Lexeme, Production

# A score packs the ranking into one integer, most important first, so that scores can be added.
LAYER = 1
NODE = 1 << 16
MARK = 1 << 34
DISORDER = 1 << 48
EVIDENCE = 1 << 62
WORD = 1 << 76


def words_of(score: int) -> int:
    """The number of words, punctuation aside, in a tree with this score."""
    return (score + WORD // 2) // WORD


class Site:
    """A word, as the head of a search and as a dependent in its head's search."""

    __slots__ = (
        "between",
        "bit",
        "dependents",
        "is_misplaceable",
        "lexemes",
        "matched",
        "members",
        "most_words",
        "readings",
        "score",
        "side",
        "wanted",
        "word",
    )

    def __init__(self, word: Word, members: Sequence[Word], matched: int) -> None:
        self.word = word
        self.members = members
        """The words of the sentence that this node stands for."""
        self.matched = matched
        """The patterns of slots that the word matches."""
        self.score = sum([MARK if member.pos == PUNCTUATION else WORD for member in members])
        self.side = word.side
        self.dependents: list[Site] = []
        """Nearest first."""
        self.bit = 0
        self.between = 0
        """The dependents of its head that a rule must take first to keep the word order."""
        self.is_misplaceable = False
        """Some rule could take it on the side where it stands."""
        self.wanted = 0
        self.lexemes: tuple[Lexeme, ...] = ()
        self.readings: dict[str | None, Item] = {}
        self.most_words = 0


class Item:
    """A partial tree at a site, with the dependents that it has `taken`.

    `args` are in the order of the rule's term and `words` are the function words that it took.
    `flaws` counts what this site's own steps lost: words of a dependent, and word order.
    """

    __slots__ = ("args", "flaws", "rule", "score", "site", "taken", "term", "words")

    def __init__(
        self,
        site: Site,
        rule: Production | Lexeme,
        score: int,
        taken: int = 0,
        flaws: int = 0,
        args: Sequence[Item] = (),
        words: Sequence[Site] = (),
        term: Term | None = None,
    ) -> None:
        self.site = site
        self.rule = rule
        self.score = score
        self.taken = taken
        self.flaws = flaws
        self.args = args
        self.words = words
        self.term = term

    @property
    def head(self) -> Item | None:
        """The smaller tree of the same word that this one grew from."""
        rule = self.rule
        return self.args[rule.head_at] if isinstance(rule, Production) and rule.head else None

    def built(self) -> Term:
        """The term, without backups."""
        unbuilt = [self] if self.term is None else []
        for item in unbuilt:
            unbuilt.extend([arg for arg in item.args if arg.term is None])
        for item in reversed(unbuilt):
            assert isinstance(item.rule, Production)
            item.term = item.rule.build([arg.term for arg in item.args if arg.term])
        assert self.term
        return self.term
