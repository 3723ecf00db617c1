"""What a parser needs of the children to come, so that a choice can skip hopeless options."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from treeconv import Pattern

Labels = frozenset[str] | None
"""A child must have one of these labels. None allows any."""

_UNBOUNDED = 1 << 30


class Lookahead(NamedTuple):
    """What all matches of a parser have in common.

    Their first child matches one of the patterns in `first`. Their last child has a label of
    `last`, and each child one of `every`. Of each set in `needs`, some label is still to come.
    """

    first: frozenset[Pattern] = frozenset([Pattern("*", (), None)])
    last: Labels = None
    every: Labels = None
    shortest: int = 1
    longest: int = _UNBOUNDED
    needs: frozenset[frozenset[str]] = frozenset()

    def fits(self, labels: tuple[str, ...], kinds: set[str], whole: bool) -> bool:
        """Whether a match is possible on the labels to come. `kinds` has the same labels."""
        if len(labels) < self.shortest or any(map(kinds.isdisjoint, self.needs)):
            return False
        return not (whole and labels) or (
            len(labels) <= self.longest
            and (self.last is None or labels[-1] in self.last)
            and (self.every is None or kinds <= self.every)
        )

    def repeated(self, least: int, most: int = _UNBOUNDED) -> Lookahead:
        return self._replace(
            shortest=self.shortest * least,
            longest=min(self.longest * most, _UNBOUNDED),
            needs=self.needs if least else frozenset(),
        )


NO_CHILD = Lookahead(frozenset(), frozenset(), frozenset(), 0, 0)


def labels_of(pattern: Pattern) -> Labels:
    """The labels that a pattern lists, unless one of them has a wildcard."""
    return None if "*" in "".join(pattern.labels) else frozenset(pattern.labels) or None


def of_pattern(pattern: Pattern, inner: Lookahead | None = None) -> Lookahead:
    """For one child that matches a pattern, and that another parser may have to take too."""
    labels = labels_of(pattern) or (inner.every if inner else None)
    first = inner.first if inner else frozenset([pattern])
    return Lookahead(first, labels, labels, 1, 1, frozenset([labels] if labels else []))


def in_turn(parts: Sequence[Lookahead]) -> Lookahead:
    """The lookahead of a sequence."""
    solid = [at for at, part in enumerate(parts) if part.shortest]
    return Lookahead(
        frozenset().union(*(part.first for part in parts[: solid[0] + 1 if solid else None])),
        _union(part.last for part in parts[solid[-1] if solid else 0 :]),
        _union(part.every for part in parts),
        sum(part.shortest for part in parts),
        min(sum(part.longest for part in parts), _UNBOUNDED),
        frozenset().union(*(part.needs for part in parts)),
    )


def either(options: Sequence[Lookahead]) -> Lookahead:
    """The lookahead of a choice."""
    need = _union(min(option.needs, key=len, default=None) for option in options)
    return Lookahead(
        frozenset().union(*(option.first for option in options)),
        _union(option.last for option in options),
        _union(option.every for option in options),
        min((option.shortest for option in options), default=1),
        max((option.longest for option in options), default=1),
        frozenset([need] if need else []),
    )


def _union(sets: Iterable[Labels]) -> Labels:
    listed = list(sets)
    return None if None in listed else frozenset().union(*filter(None, listed))
