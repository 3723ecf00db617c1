"""Bottom-up replugging (BURP): Evang, Bladier, Kallmeyer and Petitjean 2021, Appendix B.

The target's maximal unary chains are recreated in post-order. For each, the path of the source
is chosen that is cheapest to turn into it (the paper's x-chain): some nodes above one of the
children that are already recreated.

To turn (S (N cats) (V sleep)) into (S (NP (N cats)) (V sleep)), the chains are N-NP, V and S. The
path above "cats" is N, so inserting NP makes the first; the other two are there. The cost is 1.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from treeconv_eval.metrics.edits import Forest
from treeconv_eval.metrics.phrases import Span, SpanNode


class Weights(NamedTuple):
    """The cost of each operation."""

    insert: float = 1
    delete: float = 1
    relabel: float = 1
    move: float = 1


def replug(
    source: SpanNode, target: SpanNode, weights: Weights, words: Sequence[str] | None = None
) -> Forest:
    """Edit `source` until it equals `target`. The result has the cost, and a script if `words`."""
    forest = Forest(source, words)
    # A word hangs below its preterminal as a node of its own, which counts as recreated.
    recreated = {}
    for leaf in [node for node in source.bottom_up() if not node.children]:
        word = recreated[leaf.span] = SpanNode("", leaf.span)
        leaf.children, word.parent = [word], leaf
    for chain in _chains(target):
        span = chain[0].span
        children = [recreated[child.span] for child in chain[0].children or chain[:1]]
        repair = _ChainRepair(forest, weights, span, children, [node.label for node in chain])
        recreated[span] = repair.apply(*repair.cheapest(whole=chain[-1] is target))
    return forest


def _chains(root: SpanNode) -> Iterator[list[SpanNode]]:
    """The maximal unary chains in post-order, each from its lowest node up."""
    chain: list[SpanNode] = []
    for node in root.bottom_up():
        chain.append(node)
        if node is root or (node.parent and len(node.parent.children) > 1):
            yield chain
            chain = []


class _ChainRepair:
    """Recreates one chain, whose `labels` go from the lowest up, over its recreated `children`."""

    def __init__(
        self,
        forest: Forest,
        weights: Weights,
        span: Span,
        children: list[SpanNode],
        labels: list[str],
    ) -> None:
        self.forest = forest
        self.weights = weights
        self.span = span
        self.children = children
        self.labels = labels
        # The children's ancestors that have only the chain's words: each is reused or deleted.
        self.inner: dict[SpanNode, None] = {}
        # The largest subtrees that have only the chain's words: each is moved, unless in place.
        self.pieces: list[SpanNode] = []
        for node in children:
            while node.parent and not node.parent.span & ~span:
                node = node.parent
                if node in self.inner:
                    break
                self.inner[node] = None
            else:
                self.pieces.append(node)

    def cheapest(self, whole: bool) -> tuple[SpanNode, int]:
        """A child and how many nodes above it to use; with `whole`, all of them.

        Of equally cheap paths the one further right wins, and then the longer.
        """
        best, choice = float("inf"), (self.children[0], 0)
        # Siblings have the same ancestors, so only the last of them is tried.
        last = {child.parent or child: child for child in self.children}
        for child in self.children:
            if last[child.parent or child] is child:
                costs = self._costs(child)
                shortest = len(costs) - 1 if whole else 0 if child.children else 1
                for length in range(shortest, len(costs)):
                    if costs[length] <= best + 1e-9:
                        best, choice = costs[length], (child, length)
        return choice

    def _costs(self, child: SpanNode) -> list[float]:
        """What it costs to make the chain of the lowest 0, 1, 2 … ancestors of this child."""
        span, weights = self.span, self.weights
        path = _ancestors(child)
        # For each node of the path: the pieces that hang off it, and the children to be freed.
        pieces, freed = [], []
        below = child
        for node in path:
            if node in self.inner:
                pieces.append(len(node.children) - 1)
                freed.append(0)
            else:
                beside = node.span & ~below.span & span
                pieces.append(sum([bool(p.span & beside) for p in self.pieces]) if beside else 0)
                freed.append(sum([bool(c.span & ~span) for c in node.children if c is not below]))
            below = node
        top = below
        elsewhere = sum([bool(p.parent) for p in self.pieces if not p.span & top.span])
        # As in the authors' program, moves within a part that has no other words are free.
        above = sum(pieces) if top.span & ~span else 0
        pruning = weights.delete * (len(self.inner) - sum([node in self.inner for node in path]))
        row = [weights.insert * n for n in range(len(self.labels) + 1)]
        costs = [pruning + row[-1] + weights.move * (elsewhere + above)]
        moves = elsewhere
        for node, hanging, loose in zip(path, pieces, freed, strict=True):
            moves += hanging + loose
            if node is path[0]:
                moves -= len(node.children) - 1 - loose
            above = max(0, above - hanging)
            row = self._next_row(row, node.label)
            costs.append(pruning + row[-1] + weights.move * (moves + above))
        return costs

    def _next_row(self, row: list[float], label: str) -> list[float]:
        """Levenshtein distances to each beginning of the labels, after one more source label."""
        insert, delete, relabel, _ = self.weights
        new = [row[0] + delete]
        for n, wanted in enumerate(self.labels):
            kept = row[n] if label == wanted else row[n] + relabel
            new.append(min(kept, row[n + 1] + delete, new[n] + insert))
        return new

    def apply(self, child: SpanNode, length: int) -> SpanNode:
        """Take the paper's seven steps on a path, and return the top of the recreated chain."""
        forest, span, move = self.forest, self.span, self.weights.move
        ancestors = _ancestors(child)
        path, outer = ancestors[:length], ancestors[length:]
        part_has_others = bool([child, *ancestors][-1].span & ~span)
        for below, node in pairwise(path):
            self._gather(node, below, path[0], move)
            self._free_others(node, below)
        top, bottom = self._edit_chain(path, child)
        for other in [c for c in bottom.children if c.span & ~span]:
            self._gather(other, None, bottom, move)
        self._free_others(bottom, None)
        for below, node in pairwise([top, *outer]):
            self._gather(node, below, bottom, move if part_has_others else 0)
        for piece in self.pieces:
            if piece.span & ~bottom.span:
                forest.move(piece, bottom, move if piece.parent else 0)
        for node in self.inner:
            if node not in ancestors:
                forest.delete(node, self.weights.delete)
        return top

    def _gather(self, node: SpanNode, but: SpanNode | None, parent: SpanNode, cost: float) -> None:
        """Move the topmost nodes below `node` that have only words of the chain."""
        pending = [c for c in reversed(node.children) if c is not but]
        while pending:
            found = pending.pop()
            if not found.span & ~self.span:
                self.forest.move(found, parent, cost)
            elif found.span & self.span:
                pending += reversed(found.children)

    def _free_others(self, node: SpanNode, but: SpanNode | None) -> None:
        for child in [c for c in node.children if c is not but and c.span & ~self.span]:
            self.forest.free(child, self.weights.move)

    def _edit_chain(self, path: list[SpanNode], child: SpanNode) -> tuple[SpanNode, SpanNode]:
        """Give a path the chain's labels by a cheapest Levenshtein script; return its two ends."""
        forest, labels = self.forest, self.labels
        if [node.label for node in path] == labels:
            return path[-1], path[0]
        insert, delete, relabel, _ = self.weights
        rows = [[insert * n for n in range(len(labels) + 1)]]
        for node in path:
            rows.append(self._next_row(rows[-1], node.label))
        chain: list[SpanNode] = []
        doomed = []
        lowest = path[0] if path else child
        i, n = len(path), len(labels)
        while i or n:
            change = relabel if i and n and path[i - 1].label != labels[n - 1] else 0
            if i and n and rows[i][n] == rows[i - 1][n - 1] + change:
                i, n = i - 1, n - 1
                if path[i].label != labels[n]:
                    forest.relabel(path[i], labels[n], relabel)
                chain.append(path[i])
            elif i and (not n or rows[i][n] == rows[i - 1][n] + delete):
                i -= 1
                doomed.append(path[i])
            else:
                n -= 1
                if path and not i:
                    lowest = forest.insert(lowest, labels[n], insert)
                    chain.append(lowest)
                else:
                    chain.append(forest.wrap(path[i - 1] if i else child, labels[n], insert))
        # Deleted last, so that there is always a node to insert at.
        for node in doomed:
            forest.delete(node, delete)
        return chain[0], chain[-1]


def _ancestors(node: SpanNode) -> list[SpanNode]:
    """The nodes above one, from its parent up."""
    found = []
    while node.parent:
        node = node.parent
        found.append(node)
    return found
