"""What the search finds, and what it takes for that to be believed."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from treeconv.model.constituent import ConstituentTree
from treeconv.model.dependency import DependencyTree, Word
from treeconv.model.tree import Tree

NOISE = 0.25
"""A smaller change in a sentence's worth is none."""
_DEVIATIONS = 1.4
_FEW_SENTENCES, _MANY_SENTENCES = 30, 1000

Pairs = Sequence[tuple[DependencyTree, Tree]]
"""Sentences with their gold trees."""


class Finding(NamedTuple):
    """A line of the rule file. `examples` are words at which it helped, the clearest first."""

    line: str
    mended: int
    broken: int
    examples: list[Word]

    @property
    def list_name(self) -> str | None:
        """The list that the line extends, if it is no rule."""
        return self.line.split()[1] if self.line.startswith("#list ") else None

    @property
    def listed(self) -> list[str]:
        return self.line.split()[3:] if self.list_name else []


class Effect(NamedTuple):
    """The numbers of sentences that a line makes better and worse, and the sum of the changes."""

    mended: int
    broken: int
    gain: float

    @classmethod
    def of(cls, changes: Mapping[int, float]) -> "Effect":
        values = changes.values()
        return cls(sum(v > NOISE for v in values), sum(v < -NOISE for v in values), sum(values))

    def convinces(self, support: int) -> bool:
        """The lead must be more than chance would give, were mending and breaking as likely."""
        chance = _DEVIATIONS * (self.mended + self.broken) ** 0.5 if self.broken else 0
        return self.mended - self.broken >= max(support, chance) and self.gain > support


class Support(NamedTuple):
    """How many sentences a line must mend, beyond those that it breaks.

    An entry of a list needs `least`, and a rule for some lemmas little more, since it can do little
    harm. A general one that rests on as few sentences mostly fits by chance, and then breaks
    others. It needs `general`, and a `step` more for a condition beside its label.
    """

    least: int
    general: int
    step: int

    @classmethod
    def among(cls, sentences: int) -> "Support":
        if sentences < _FEW_SENTENCES:
            return cls(2, 2, 0)
        return cls(2, 4, 4) if sentences < _MANY_SENTENCES else cls(3, 5, 5)


def lemma_of(word: Word) -> str:
    """The word as a list would have it."""
    return (word.form if word.lemma == "_" else word.lemma).lower()


def mistagged(old: Tree, new: Tree, gold: Tree) -> int:
    """How many more words get a wrong tag than a right one, of those whose tag changes.

    A metric may ignore tags, but a rule must not gain a bracket by calling "as" a negation.
    """
    trees = [tree for tree in (old, new, gold) if isinstance(tree, ConstituentTree)]
    tags = ([leaf.label for leaf in tree.root.leaves()] for tree in trees if len(trees) == 3)
    return sum(1 - 2 * (now == right) for was, now, right in zip(*tags, strict=False) if was != now)
