"""Rules out most of many patterns for a node, by a few look-ups and without testing any.

A set of patterns is an integer with a bit for each. Take these three:

    1  det[LEMMA=the]        2  [POS=NOUN Number=Plur]        4  [POS=NOUN child(det)]

The label and tags of "cat" leave 2 and 4, and its features leave 1 and 4. So only 4 remains, and
of it only `child(det)` has still to be tested.
"""

from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import reduce
from operator import or_
from typing import TypeAlias, TypeVar

from treeconv.matcher.conditions import (
    ATTRIBUTES,
    INDEXED,
    OPEN_CLASS,
    SPELLING,
    Attribute,
    Condition,
    Junction,
    Node,
    OneOf,
    Tags,
    cheapest_first,
)

K = TypeVar("K", bound=Hashable)
V = TypeVar("V")

Patterns: TypeAlias = int
Test = Callable[[Node], bool]

_LIMIT = 20_000


class Memo(dict[K, V]):
    """The results of a function. It is emptied now and then, so that junk cannot fill memory."""

    def __init__(self, function: Callable[[K], V]) -> None:
        self._function = function

    def __missing__(self, key: K) -> V:
        if len(self) > _LIMIT:
            self.clear()
        value = self[key] = self._function(key)
        return value


class _Spellings:
    """The patterns that demand one of some lemmas or forms, and those that each spelling leaves."""

    __slots__ = ("demanding", "leaves", "others")

    def __init__(self, conditions: Sequence[Condition]) -> None:
        self.demanding: Patterns = 0
        self.leaves: dict[str, Patterns] = {}
        for number, condition in enumerate(conditions):
            if (values := condition.demands(SPELLING)) is not None:
                self.demanding |= 1 << number
                for value in values:
                    self.leaves[value] = self.leaves.get(value, 0) | 1 << number
        self.others = (1 << len(conditions)) - 1 & ~self.demanding
        for value in self.leaves:
            self.leaves[value] |= self.others


class _Parts(dict[Condition, Patterns]):
    """Some conjuncts, each with the patterns that have it. Patterns share most of theirs."""

    def add(self, part: Condition, number: int) -> None:
        self[part] = self.get(part, 0) | 1 << number

    def leave_for_tags(self, tags: Tags, left: Patterns) -> Patterns:
        for part, patterns in self.items():
            if patterns & left and part.decided(tags) is False:
                left &= ~patterns
        return left

    def leave_for_node(self, node: Node, left: Patterns) -> Patterns:
        for part, patterns in self.items():
            if patterns & left and not part.test(node):
                left &= ~patterns
        return left


class Sieve:
    """The patterns that a node matches are `passing(node, left(node))`."""

    def __init__(self, conditions: Sequence[Condition]) -> None:
        self._all: Patterns = (1 << len(conditions)) - 1
        self._on_tag = _Parts(), _Parts(), _Parts()
        self._on_label_and_pos, self._on_tags = _Parts(), _Parts()
        self._on_features, self._on_kind = _Parts(), _Parts()
        self._rests: list[list[Condition]] = [[] for _ in conditions]
        for number, condition in enumerate(conditions):
            for part in condition.conjuncts():
                self._file(part, number)
        self._by_kind: dict[Hashable, Patterns] = {}
        self._by_features: dict[Hashable, Patterns] = {}
        self._by_tag = Memo(self._left_by_tag)
        self._by_tags = Memo(self._left_by_tags)
        self._with_kind = reduce(or_, [*self._on_features.values(), *self._on_kind.values()], 0)
        self._reads_side = any(part.tests("SIDE") for part in self._on_kind)
        self._spellings = _Spellings(conditions)
        self._with_misc = sum(1 << n for n, rest in enumerate(self._rests) if _needs_misc(rest))
        self._with_rest = sum(1 << number for number, rest in enumerate(self._rests) if rest)
        self._trials = Memo(self._trials_of)
        self.test = Memo(self._test)
        """By a pattern's number, what remains to be tested; None if nothing does."""

    def _file(self, part: Condition, number: int) -> None:
        """Put a conjunct where it is settled most cheaply."""
        tags = {INDEXED[key] for key in INDEXED if part.tests(key)} if part.is_indexed else set()
        for tag in tags:
            self._on_tag[tag].add(part, number)
        if len(tags) > 1:
            (self._on_tags if INDEXED["XPOS"] in tags else self._on_label_and_pos).add(part, number)
        if part.reads is None or any(key in OPEN_CLASS or "MISC-" in key for key in part.reads):
            self._rests[number].append(part)
        elif part.reads.isdisjoint(ATTRIBUTES):
            self._on_features.add(part, number)
        elif not part.reads.issubset(INDEXED):
            self._on_kind.add(part, number)

    def left(self, node: Node) -> Patterns:
        """The patterns that the node's own attributes do not rule out."""
        left = self._by_tags[tags := (node.label, node.pos, node.xpos)]
        if left & self._with_kind:
            kind = tags, self._reads_side and node.side, *node.feats.items()
            known = self._by_kind.get(kind)
            left = self._left_by_kind(kind, node, left) if known is None else known
        if left & (spellings := self._spellings).demanding:
            leaves, others = spellings.leaves.get, spellings.others
            left &= leaves(node.lemma.lower(), others) | leaves(node.form.lower(), others)
        if self._with_misc and not node.misc:
            left &= ~self._with_misc
        return left

    def passing(self, node: Node, left: Patterns) -> Patterns:
        """Those that the node matches, of some that it has left. A shared test is made once."""
        for test, patterns in self._trials[left & self._with_rest]:
            if patterns & left and not test(node):
                left &= ~patterns
        return left

    def _trials_of(self, patterns: Patterns) -> list[tuple[Test, Patterns]]:
        parts = _Parts()
        for number in numbers(patterns):
            for part in self._rests[number]:
                parts.add(part, number)
        return [(part.test, parts[part]) for part in cheapest_first(parts)]

    def _left_by_tag(self, tags: Tags) -> Patterns:
        parts = next(self._on_tag[at] for at, tag in enumerate(tags) if tag is not None)
        return parts.leave_for_tags(tags, self._all)

    def _left_by_tags(self, tags: Tags) -> Patterns:
        label, pos, xpos = tags
        alone = self._by_tag
        if xpos is None:
            left = alone[label, None, None] & alone[None, pos, None]
            return self._on_label_and_pos.leave_for_tags(tags, left)
        left = self._by_tags[label, pos, None] & alone[None, None, xpos]
        return self._on_tags.leave_for_tags(tags, left)

    def _left_by_kind(self, kind: Hashable, node: Node, left: Patterns) -> Patterns:
        """Nodes of a kind have the same label, tags, side and features: one is tested for all."""
        if len(self._by_kind) > _LIMIT:
            self._by_kind.clear()
            self._by_features.clear()
        features = tuple(node.feats.items())
        if (known := self._by_features.get(features)) is None:
            known = self._by_features[features] = self._on_features.leave_for_node(node, self._all)
        left = self._by_kind[kind] = self._on_kind.leave_for_node(node, left & known)
        return left

    def _test(self, number: int) -> Test | None:
        rest = cheapest_first(self._rests[number])
        if not rest:
            return None
        return rest[0].test if len(rest) == 1 else Junction(rest, needs_all=True).test


def _needs_misc(parts: Iterable[Condition]) -> bool:
    return any(
        isinstance(part, OneOf) or type(part) is Attribute
        for part in parts
        if isinstance(part, Attribute) and part.key.startswith("MISC-")
    )


def numbers(patterns: Patterns) -> list[int]:
    """The numbers of the patterns in a set, in order."""
    found = []
    while patterns:
        lowest = patterns & -patterns
        found.append(lowest.bit_length() - 1)
        patterns ^= lowest
    return found
