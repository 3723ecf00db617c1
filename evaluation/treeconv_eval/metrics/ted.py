"""Zhang and Shasha's tree edit distance, on the parts that differ and near the diagonal.

Number both trees' nodes in post-order. A script of k edits that keeps node i as node j has made at
least |i - j| of them before that point, and the rest of the difference in size after it. So only a
band of each table matters. A narrow band gives an upper bound; if that bound fits
the band it is the distance, and else the band that it does fit gives the distance.
"""

from collections import Counter
from typing import Any, NamedTuple

from treeconv import ConstituentTree, Metric, SentenceError
from treeconv_eval.metrics.phrases import OPTIONS, SpanNode, prepare
from treeconv_eval.metrics.shares import distance_counts, summarize_distance

MAX_STEPS = 100_000_000
"""Cells of the whole tables for one pair: far beyond sentences of 200 words."""

_SLACK = 4
"""How much wider the first band is than the labels alone demand."""


class _Flat(NamedTuple):
    """A tree in post-order."""

    labels: list[str]
    starts: list[int]
    """The first node of each node's subtree."""
    key_roots: list[int]
    """The highest node with each start."""

    @property
    def work(self) -> int:
        return sum(root - self.starts[root] + 1 for root in self.key_roots)


def distance(source: SpanNode, target: SpanNode) -> int:
    """The edit distance with unit costs. Every shortcut is exact."""
    left, right = _differing_forests(source, target)
    if not (left and right):
        return sum(len(tree.bottom_up()) for tree in left + right)
    # Mirroring both trees keeps their distance, but changes the work a great deal.
    ours, theirs = min(
        ((_flat(left, mirrored), _flat(right, mirrored)) for mirrored in (False, True)),
        key=lambda pair: pair[0].work * pair[1].work,
    )
    if ours.work * theirs.work > MAX_STEPS:
        raise SentenceError(f"the trees are too large for TED: over {MAX_STEPS:,} steps")
    shared = (Counter(ours.labels) & Counter(theirs.labels)).total()
    budget = max(len(ours.labels), len(theirs.labels)) - shared + _SLACK
    bound = _within_band(ours, theirs, budget)
    # Only a script of fewer edits than the bound can improve on it.
    return bound if bound <= budget + 1 else min(bound, _within_band(ours, theirs, bound - 1))


def _differing_forests(source: SpanNode, target: SpanNode) -> tuple[list[SpanNode], list[SpanNode]]:
    """Strip equal roots, and equal trees at either end: some cheapest script leaves them alone."""
    shapes: dict[tuple[object, ...], int] = {}
    shape: dict[SpanNode, int] = {}
    for node in source.bottom_up() + target.bottom_up():
        key = node.label, *map(shape.__getitem__, node.children)
        shape[node] = shapes.setdefault(key, len(shapes))
    left, right = [source], [target]
    while True:
        for end in (0, -1):
            while left and right and shape[left[end]] == shape[right[end]]:
                del left[end], right[end]
        if not (len(left) == len(right) == 1 and left[0].label == right[0].label):
            return left, right
        left, right = left[0].children.copy(), right[0].children.copy()


def _flat(forest: list[SpanNode], mirrored: bool) -> _Flat:
    """The forest under a root without a label."""
    root = SpanNode("", 0)
    root.children = forest
    nodes, pending = [], [root]
    while pending:
        nodes.append(node := pending.pop())
        pending += node.children[::-1] if mirrored else node.children
    nodes.reverse()
    start: dict[SpanNode, int] = {}
    for number, node in enumerate(nodes):
        start[node] = start[node.children[-mirrored]] if node.children else number
    starts = list(start.values())
    highest = {first: number for number, first in enumerate(starts)}
    return _Flat([node.label for node in nodes], starts, sorted(highest.values()))


def _within_band(ours: _Flat, theirs: _Flat, budget: int) -> int:
    """An upper bound, which is the distance if that is at most `budget`."""
    size, other_size = len(ours.labels), len(theirs.labels)
    surplus, far = size - other_size, size + other_size
    spare = (budget - abs(surplus)) // 2
    low, high = min(0, surplus) - spare, max(0, surplus) + spare  # of i - j
    trees = [[far] * other_size for _ in range(size)]
    _fill_leaves(ours, theirs, trees, low, high)
    others = [
        (theirs.starts[root], root) for root in theirs.key_roots if theirs.starts[root] < root
    ]
    for root in ours.key_roots:
        first = ours.starts[root]
        for other_first, other_root in others if first < root else ():
            offset = first - other_first
            if low <= offset <= high:
                # The edits before these subtrees leave less to spend inside them.
                left = spare - max(0, min(0, surplus) - offset, offset - max(0, surplus))
                band = min(offset, surplus) - left, max(offset, surplus) + left
                _fill_subtrees(ours, theirs, root, other_root, trees, band)
    return min(far, trees[-1][-1])


def _fill_leaves(ours: _Flat, theirs: _Flat, trees: list[list[int]], low: int, high: int) -> None:
    """A leaf becomes a tree by an insertion for each other node, and at most one relabelling."""
    for i in ours.key_roots:
        if ours.starts[i] == i:
            label, row = ours.labels[i], trees[i]
            for j in range(max(0, i - high), min(len(row), i - low + 1)):
                first = theirs.starts[j]
                row[j] = j - first + (label not in theirs.labels[first : j + 1])
    for j in theirs.key_roots:
        if theirs.starts[j] == j:
            label = theirs.labels[j]
            for i in range(max(0, j + low), min(len(trees), j + high + 1)):
                first = ours.starts[i]
                trees[i][j] = i - first + (label not in ours.labels[first : i + 1])


def _fill_subtrees(
    ours: _Flat,
    theirs: _Flat,
    root: int,
    other_root: int,
    trees: list[list[int]],
    band: tuple[int, int],
) -> None:
    """The distances of the subtrees that start where these two do, by those of their forests."""
    first, other_first = ours.starts[root], theirs.starts[other_root]
    labels, starts = theirs.labels, theirs.starts
    width, far = other_root - other_first + 1, len(ours.labels) + len(labels)
    above = list(range(width + 1))
    forests, blank = [above], [far] * (width + 1)
    for i in range(first, min(root, other_root + band[1]) + 1):
        row = blank.copy()
        row[0] = i - first + 1
        start, label, subtrees = ours.starts[i], ours.labels[i], trees[i]
        before = forests[start - first]
        begin = max(other_first, i - band[1])
        column = begin - other_first
        best = row[column]
        for j in range(begin, min(other_root, i - band[0]) + 1):
            column += 1
            if above[column] < best:  # A call of min would double the time.
                best = above[column]
            best += 1
            if start == first and starts[j] == other_first:
                best = subtrees[j] = min(best, above[column - 1] + (label != labels[j]))
            elif (kept := before[starts[j] - other_first] + subtrees[j]) < best:
                best = kept
            row[column] = best
        forests.append(above := row)


def count(
    gold: ConstituentTree, system: ConstituentTree | None, **options: Any
) -> dict[str, float]:
    """The distance, and the gold tree's nodes."""
    pair = prepare(gold, system, **options)
    if pair is None:
        return distance_counts(0, 0, system is not None)
    edits = distance(pair.system, pair.gold)
    return distance_counts(edits, len(pair.gold.bottom_up()), edits == 0)


TED = Metric(
    "ted",
    "Tree edit distance per gold node (nTED).",
    ("rrg",),
    count,
    summarize_distance,
    options=OPTIONS,
    lower_is_better=True,
    per_sentence="distance",
)
