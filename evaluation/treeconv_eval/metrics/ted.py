"""Zhang and Shasha's tree edit distance, through zss, which gets only the parts that differ."""

from collections.abc import Callable
from typing import Any

from treeconv import ConstituentTree, Metric, SentenceError
from treeconv_eval.metrics.phrases import OPTIONS, SpanNode, prepare
from treeconv_eval.metrics.shares import distance_counts, summarize_distance

MAX_STEPS = 100_000_000
"""Cells of zss's tables for one pair: some minutes, and far beyond sentences of 200 words."""


def distance(source: SpanNode, target: SpanNode) -> int:
    """The edit distance with unit costs. Every shortcut is exact."""
    left, right = _differing_forests(source, target)
    if not (left and right):
        return sum(len(tree.bottom_up()) for tree in left + right)
    if len(left) == len(right) == 1:
        source, target = left[0], right[0]
    else:
        source, target = _over(left), _over(right)
    # Mirroring both trees keeps their distance, but changes the work a great deal.
    steps, direction = min(
        (_work(source, end) * _work(target, end), 1 + 2 * end) for end in (0, -1)
    )
    if steps > MAX_STEPS:
        raise SentenceError(f"the trees are too large for TED: over {MAX_STEPS:,} steps")
    return _zss(source, target, lambda node: node.children[::direction])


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


def _over(forest: list[SpanNode]) -> SpanNode:
    root = SpanNode("", 0)
    root.children = forest
    return root


def _work(root: SpanNode, end: int) -> int:
    """The sizes of the key roots' subtrees, when paths follow the child at this end."""
    size: dict[SpanNode, int] = {}
    work = 0
    for node in root.bottom_up():
        size[node] = 1 + sum(map(size.__getitem__, node.children))
        if node.children:
            work += size[node] - 1 - size[node.children[end]]
    return work + size[root]


def _zss(source: SpanNode, target: SpanNode, children: Callable[[SpanNode], list[SpanNode]]) -> int:
    import zss

    def unit(_node: SpanNode) -> int:
        return 1

    return int(zss.distance(source, target, children, unit, unit, lambda a, b: a.label != b.label))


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
