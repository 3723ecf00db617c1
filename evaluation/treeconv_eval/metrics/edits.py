"""The operations of a BURP script, on a tree and the parts that are cut off from it."""

from collections.abc import Sequence
from typing import NamedTuple

from treeconv_eval.metrics.phrases import SpanNode

_WORDS_SHOWN = 6


class Edit(NamedTuple):
    """One operation, as a script lists it.

    Nodes are numbered: those of the source tree in post-order, then each inserted one.

    - "relabel" gives `node` the `label`.
    - "delete" puts the children of `node` in its place.
    - "insert" puts a new node with `label` below `node`, over all its children.
    - "wrap" puts a new node with `label` above `node`.
    - "free" cuts `node` off from its parent, to be moved later at no further cost.
    - "move" makes `node` a child of `other`.
    """

    operation: str
    node: int
    other: int | None
    label: str
    cost: float
    text: str


class Forest:
    """The parts of a tree that is being edited. With `words`, it records a script."""

    def __init__(self, root: SpanNode, words: Sequence[str] | None = None) -> None:
        self.cost: float = 0
        self.script: list[Edit] = []
        self._words = words
        self._numbers = {} if words is None else {n: i for i, n in enumerate(root.bottom_up())}

    def relabel(self, node: SpanNode, label: str, cost: float) -> None:
        self._note("relabel", node, cost, label=label)
        node.label = label

    def delete(self, node: SpanNode, cost: float) -> None:
        self._note("delete", node, cost)
        for child in node.children:
            child.parent = node.parent
        if node.parent:
            node.parent.children.remove(node)
            node.parent.children += node.children

    def insert(self, node: SpanNode, label: str, cost: float) -> SpanNode:
        new = SpanNode(label, node.span, node.children)
        self._note("insert", node, cost, label=label, new=new)
        node.children, new.parent = [new], node
        return new

    def wrap(self, node: SpanNode, label: str, cost: float) -> SpanNode:
        parent = node.parent
        new = SpanNode(label, node.span, [node])
        self._note("wrap", node, cost, label=label, new=new)
        new.parent = parent
        if parent:
            parent.children[parent.children.index(node)] = new
        return new

    def free(self, node: SpanNode, cost: float) -> None:
        self._note("free", node, cost)
        _detach(node)

    def move(self, node: SpanNode, parent: SpanNode, cost: float) -> None:
        self._note("move", node, cost, other=parent)
        _detach(node)
        parent.children.append(node)
        above = node.parent = parent
        above.span |= node.span
        while above.parent:
            above = above.parent
            above.span |= node.span

    def _note(
        self,
        operation: str,
        node: SpanNode,
        cost: float,
        label: str = "",
        other: SpanNode | None = None,
        new: SpanNode | None = None,
    ) -> None:
        self.cost += cost
        if self._words is None:
            return
        if new:
            self._numbers[new] = len(self._numbers)
        name = self._name(node)
        text = {
            "relabel": f"relabel {name} as {label}",
            "insert": f"insert {label} below {name}",
            "wrap": f"insert {label} above {name}",
            "move": f"move {name} to {other and self._name(other)}",
        }.get(operation, f"{operation} {name}")
        parent = self._numbers[other] if other else None
        self.script.append(Edit(operation, self._numbers[node], parent, label, cost, text))

    def _name(self, node: SpanNode) -> str:
        words = [word for i, word in enumerate(self._words or ()) if node.span >> i & 1]
        if len(words) > _WORDS_SHOWN:
            words[_WORDS_SHOWN // 2 : -2] = ["…"]
        return f"{node.label} [{' '.join(words)}]"


def _detach(node: SpanNode) -> None:
    above = node.parent
    if above:
        above.children.remove(node)
    node.parent = None
    while above:
        above.span &= ~node.span
        above = above.parent
