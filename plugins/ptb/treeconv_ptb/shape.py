"""What a parser's matches look like from outside, so that a choice can skip hopeless ones."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

Signs = frozenset[str] | None
"""Labels, or words written `=word`, one of which a child must have. None stands for any child."""

_UNBOUNDED = 1 << 30


class Shape(NamedTuple):
    """Signs for the first child of a match, the last, and every one; and its length.

    Each of `needs` has a label that must be among the children from the start of the match on.
    """

    first: Signs = None
    last: Signs = None
    every: Signs = None
    shortest: int = 1
    longest: int = _UNBOUNDED
    needs: frozenset[frozenset[str]] = frozenset()

    def starts_with(self, word: str, label: str) -> bool:
        """Whether a match may start at a child with this sign for its word and this label."""
        return not self.shortest or self.first is None or label in self.first or word in self.first

    def fits(self, labels: tuple[str, ...], kinds: set[str], whole: bool) -> bool:
        """Whether a match is possible on the labels to come. `kinds` has the same labels."""
        if len(labels) < self.shortest or any(map(kinds.isdisjoint, self.needs)):
            return False
        return not (whole and labels) or (
            len(labels) <= self.longest
            and (self.last is None or labels[-1] in self.last)
            and (self.every is None or kinds <= self.every)
        )

    def repeated(self, least: int, most: int = _UNBOUNDED) -> Shape:
        return self._replace(
            shortest=self.shortest * least,
            longest=min(self.longest * most, _UNBOUNDED),
            needs=self.needs if least else frozenset(),
        )


def of_labels(labels: Signs) -> Shape:
    """One child with one of these labels."""
    return Shape(labels, labels, labels, 1, 1, frozenset([labels] if labels else []))


def of_one(shape: Shape) -> Shape:
    """The matches of one child among those of a shape."""
    return of_labels(shape.every)._replace(first=shape.first)


def of_words(words: Iterable[str], longest: int) -> Shape:
    """Children that start with one of these words."""
    return Shape(frozenset(f"={word}" for word in words), longest=longest)


def in_turn(parts: Sequence[Shape]) -> Shape:
    """The shape of a sequence."""
    solid = [at for at, part in enumerate(parts) if part.shortest]
    return Shape(
        _union(part.first for part in parts[: solid[0] + 1 if solid else None]),
        _union(part.last for part in parts[solid[-1] if solid else 0 :]),
        _union(part.every for part in parts),
        sum(part.shortest for part in parts),
        min(sum(part.longest for part in parts), _UNBOUNDED),
        frozenset().union(*(part.needs for part in parts)),
    )


def either(options: Sequence[Shape]) -> Shape:
    """The shape of a choice."""
    need = _union(min(option.needs, key=len, default=None) for option in options)
    return Shape(
        _union(option.first for option in options),
        _union(option.last for option in options),
        _union(option.every for option in options),
        min((option.shortest for option in options), default=1),
        max((option.longest for option in options), default=1),
        frozenset([need] if need else []),
    )


def _union(sets: Iterable[Signs]) -> Signs:
    union: frozenset[str] = frozenset()
    for signs in sets:
        if signs is None:
            return None
        union |= signs
    return union
