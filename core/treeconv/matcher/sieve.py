"""Rules out most of many patterns for a node, by a few look-ups and without testing any.

A set of patterns is an integer with a bit for each. Take these three:

    1  det[LEMMA=the]        2  [POS=NOUN Number=Plur]        4  [POS=NOUN child(det)]

The label and tags of "cat" leave 2 and 4, and its features leave 1 and 4. So only 4 remains, and
of it only `child(det)` has still to be tested.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from functools import reduce
from operator import or_
from typing import TypeAlias, TypeVar

from treeconv.matcher.conditions import ATTRIBUTES, Condition, Junction, Node, Tags

K = TypeVar("K", bound=Hashable)
V = TypeVar("V")

Patterns: TypeAlias = int
Test = Callable[[Node], bool]

_LIMIT = 20_000
_TAG_KEYS = frozenset(["LABEL", "POS", "UPOS", "XPOS"])
_SIDE = frozenset(["SIDE"])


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

    def __init__(self, conditions: Sequence[Condition], *keys: str) -> None:
        self.demanding: Patterns = 0
        self.leaves: dict[str, Patterns] = {}
        for number, condition in enumerate(conditions):
            for key in keys:
                if (values := condition.demands(key)) is not None:
                    self.demanding |= 1 << number
                    for value in values:
                        self.leaves[value] = self.leaves.get(value, 0) | 1 << number
                    break
        self.others = (1 << len(conditions)) - 1 & ~self.demanding
        for value in self.leaves:
            self.leaves[value] |= self.others


class Sieve:
    """A node matches a pattern if the pattern is among `left(node)` and passes its `test`."""

    def __init__(self, conditions: Sequence[Condition]) -> None:
        self._all: Patterns = (1 << len(conditions)) - 1
        # Patterns share most of their conjuncts. These tables have the patterns of each.
        self._on_tags: dict[Condition, Patterns] = defaultdict(int)
        self._on_features: dict[Condition, Patterns] = defaultdict(int)
        self._on_side: dict[Condition, Patterns] = defaultdict(int)
        self._rests: list[list[Condition]] = [[] for _ in conditions]
        for number, condition in enumerate(conditions):
            for part in condition.conjuncts():
                if part.is_indexed:
                    self._on_tags[part] |= 1 << number
                if part.reads is not None and all(map(_is_feature, part.reads)):
                    self._on_features[part] |= 1 << number
                elif part.reads == _SIDE:
                    self._on_side[part] |= 1 << number
                elif part.reads is None or not part.reads <= _TAG_KEYS:
                    self._rests[number].append(part)
        self._with_features = reduce(or_, self._on_features.values(), 0)
        self._with_side = reduce(or_, self._on_side.values(), 0)
        self._compounds = [
            (part, patterns)
            for part, patterns in self._on_tags.items()
            if part.reads is None or len(part.reads) > 1
        ]
        self._by_tag = Memo(self._left_by_tag)
        self._by_tags = Memo(self._left_by_tags)
        self._by_features: dict[Hashable, Patterns] = {}
        self._by_side: dict[Hashable, Patterns] = {}
        self._lemmas = _Spellings(conditions, "LEMMA")
        self._forms = _Spellings(conditions, "WORD", "FORM")
        self.test = Memo(self._test)
        """By a pattern's number, what remains to be tested; None if nothing does."""

    def left(self, node: Node) -> Patterns:
        """The patterns that the node's own attributes do not rule out."""
        left = self._by_tags[node.label, node.pos, node.xpos]
        if left & (lemmas := self._lemmas).demanding:
            left &= lemmas.leaves.get(node.lemma.lower(), lemmas.others)
        if left & (forms := self._forms).demanding:
            left &= forms.leaves.get(node.form.lower(), forms.others)
        if left & self._with_features:
            features = tuple(node.feats.items())
            found = self._by_features.get(features)
            if found is None:
                found = self._learn(self._by_features, features, self._on_features, node)
            left &= found
        if left & self._with_side:
            found = self._by_side.get(side := node.side)
            left &= (
                self._learn(self._by_side, side, self._on_side, node) if found is None else found
            )
        return left

    def _left_by_tag(self, tags: Tags) -> Patterns:
        left = self._all
        for part, patterns in self._on_tags.items():
            if patterns & left and part.decided(tags) is False:
                left &= ~patterns
        return left

    def _left_by_tags(self, tags: Tags) -> Patterns:
        label, pos, xpos = tags
        alone = self._by_tag
        left = alone[label, None, None] & alone[None, pos, None] & alone[None, None, xpos]
        for part, patterns in self._compounds:
            if patterns & left and part.decided(tags) is False:
                left &= ~patterns
        return left

    def _learn(
        self,
        known: dict[Hashable, Patterns],
        key: Hashable,
        parts: dict[Condition, Patterns],
        node: Node,
    ) -> Patterns:
        """What these parts leave for this node, they leave for all nodes with its key."""
        left = self._all
        for part, patterns in parts.items():
            if patterns & left and not part.test(node):
                left &= ~patterns
        if len(known) > _LIMIT:
            known.clear()
        known[key] = left
        return left

    def _test(self, number: int) -> Test | None:
        # Looking at other nodes costs most, so it comes last.
        rest = sorted(self._rests[number], key=lambda part: part.reads is None)
        if not rest:
            return None
        return rest[0].test if len(rest) == 1 else Junction(rest, needs_all=True).test


def numbers(patterns: Patterns) -> list[int]:
    """The numbers of the patterns in a set, in order."""
    found = []
    while patterns:
        lowest = patterns & -patterns
        found.append(lowest.bit_length() - 1)
        patterns ^= lowest
    return found


def _is_feature(key: str) -> bool:
    return key not in ATTRIBUTES and not key.startswith("MISC-")
