"""What the search builds: for each word a cell, holding its best partial tree of each category."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from treeconv import Term, Word
from treeconv_gf.ud2gf.lexical.lexicon import NO_SUBSTITUTES
from treeconv_gf.ud2gf.rules.bitsets import CategorySet, DependentSet, PatternSet
from treeconv_gf.ud2gf.rules.productions import Lexeme, Production


class Cell:
    """A word's place in the chart: its best trees, and what its head's search needs to know."""

    def __init__(self, word: Word, score: int, possible: PatternSet) -> None:
        self.word = word
        self.possible = possible
        """The patterns of all kinds that neither its own attributes nor a test has ruled out."""
        self.untested = possible
        """Those that no rule has yet asked about as its premises."""
        self.members: Sequence[Word] = (word,)
        """The words of the sentence that this node stands for."""
        self.matched: PatternSet = 0
        """The patterns of slots that the word matches."""
        self.score = score
        self.side = "left" if word.position < word.head else "right"
        self.dependents: Sequence[Cell] = ()
        """Nearest first."""
        self.bit: DependentSet = 0
        """The word itself, among the dependents of its head."""
        self.between: DependentSet = 0
        """The dependents of its head that a rule must take first to keep the word order."""
        self.is_misplaceable = False
        """A rule for its own side could take it, so a rule for the other side loses order."""
        self.wanted: CategorySet = 0
        """The categories that have been asked of it."""
        self.trees: dict[str | None, Item] = {}
        """The best tree of each category."""
        self.substitutes = NO_SUBSTITUTES
        self.most_words = 0
        """The size of its largest wanted tree. To take a smaller one is a flaw."""

    def walk(self) -> list[Cell]:
        """This cell and all below it."""
        cells = [self]
        for cell in cells:
            cells.extend(cell.dependents)
        return cells


@dataclass(slots=True, eq=False, repr=False)
class Item:
    """A partial tree at a cell, with the dependents that it has `taken`.

    `args` are in the order of the rule's term and `words` are the function words that it took.
    `head` is the smaller tree of the same word that it grew from. `flaws` counts what this cell's
    own steps lost: words of a dependent, and word order. Above the bits of the dependents, `taken`
    has one for each rule of type A -> A that took none, so that such a rule applies only once.
    """

    cell: Cell
    rule: Production | Lexeme
    score: int
    term: Term | None = None
    head: Item | None = None
    taken: DependentSet = 0
    flaws: int = 0
    args: Sequence[Item] = ()
    words: Sequence[Cell] = ()

    @property
    def is_substitute(self) -> bool:
        """Whether the word only passes for this category, and so is not accounted for."""
        return isinstance(self.rule, Lexeme) and self.rule.value in self.cell.substitutes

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

    def cells(self) -> set[Cell]:
        """The words that this tree accounts for."""
        parts = [part for part in self.parts() if not part.is_substitute]
        return {cell for part in parts for cell in (part.cell, *part.words)}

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
