"""Sets kept as integers, one bit a member, since the search compares millions of them.

They are plain `int`s, so that they cost nothing. `a | b` is the union, `a & b` the intersection
and `a & ~b` the difference. The search's inner loops write `not a & ~b` for `is_subset(a, b)`.
"""

from typing import TypeAlias, TypeVar

K = TypeVar("K")

CategorySet: TypeAlias = int
"""Categories, numbered by `Rulebook.category_bits`."""
PatternSet: TypeAlias = int
"""The patterns of slots, numbered by the compiler."""
SlotSet: TypeAlias = int
"""The slots of productions, numbered by a planner."""
DependentSet: TypeAlias = int
"""Dependents of one word. The nearer a dependent stands to the word, the lower its bit."""

EVERY_CATEGORY: CategorySet = -1


class Bits(dict[K, int]):
    """Gives each key its own bit."""

    def __missing__(self, key: K) -> int:
        self[key] = 1 << len(self)
        return self[key]


def all_dependents(count: int) -> DependentSet:
    return (1 << count) - 1


def nearest(dependents: DependentSet) -> DependentSet:
    return dependents & -dependents


def farthest(dependents: DependentSet) -> DependentSet:
    return 1 << dependents.bit_length() >> 1


def is_subset(some: int, others: int) -> bool:
    return not some & ~others
