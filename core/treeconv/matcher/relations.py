"""Conditions on the nodes around a node: `child(obj)`, `parent([POS=VERB])`, `next(conj)`."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property

from treeconv.matcher.conditions import Condition, Constants, Node


def _earlier(node: Node) -> Sequence[Node]:
    siblings = node.parent.children if node.parent is not None else (node,)
    return siblings[: siblings.index(node)]


def _later(node: Node) -> Sequence[Node]:
    siblings = node.parent.children if node.parent is not None else (node,)
    return siblings[siblings.index(node) + 1 :]


def _ancestors(node: Node) -> Iterator[Node]:
    while node.parent is not None:
        node = node.parent
        yield node


def _descendants(node: Node) -> Iterator[Node]:
    pending = list(node.children)
    for found in pending:
        yield found
        pending.extend(found.children)


def _spine(node: Node | None) -> Iterator[Node]:
    while node is not None:
        yield node
        node = getattr(node, "head_child", None)


RELATIONS: dict[str, Callable[[Node], Iterable[Node]]] = {
    "child": lambda n: n.children,
    "parent": lambda n: () if n.parent is None else (n.parent,),
    "sibling": lambda n: () if n.parent is None else [s for s in n.parent.children if s is not n],
    "earlier": _earlier,
    "later": _later,
    "previous": lambda n: _earlier(n)[-1:],
    "next": lambda n: _later(n)[:1],
    "ancestor": _ancestors,
    "descendant": _descendants,
}

_LOOP = """
def test(n):
    for n in {nodes}:
        if {condition}:
            return True
    return False
"""


class Related(Condition):
    """`child(obj)`: some node in that relation passes."""

    def __init__(self, relation: str, inner: Condition, text: str) -> None:
        self.relation = relation
        self.inner = inner
        self.text = text

    def source(self, constants: Constants) -> str:
        if self.relation == "parent":
            return f"(n.parent is not None and {constants.name(self.inner.test)}(n.parent))"
        return f"{constants.name(self._any)}(n)"

    @cached_property
    def _any(self) -> object:
        """A loop with the inner test written out, which saves a call for each node."""
        constants = Constants()
        related = constants.name(RELATIONS[self.relation])
        nodes = "n.children" if self.relation == "child" else f"{related}(n)"
        exec(_LOOP.format(nodes=nodes, condition=self.inner.source(constants)), constants.scope)
        return constants.scope["test"]

    def parts(self) -> Iterator[Condition]:
        yield self
        yield from self.inner.parts()


class Arguments(Condition):
    """The node has one child for each condition, and each passes its own. None takes any."""

    def __init__(self, members: Sequence[Condition | None]) -> None:
        self.arity = len(members)
        self.members = {index: member for index, member in enumerate(members) if member}
        self.text = f"arguments({' '.join(m.text if m else '?' for m in members)})"

    def source(self, constants: Constants) -> str:
        tests = [f"{constants.name(m.test)}(n.children[{i}])" for i, m in self.members.items()]
        return f"({' and '.join([f'len(n.children) == {self.arity}', *tests])})"

    def failures(self, node: Node) -> list[str]:
        if len(node.children) != self.arity:
            return [f"{node} has {len(node.children)} arguments, not {self.arity}"]
        return [
            f"argument {index + 1}, {node.children[index]}: {failure}"
            for index, member in self.members.items()
            for failure in member.failures(node.children[index])
        ]


class Spine(Condition):
    """The node passes, or its `head_child` does, or that one's, and so on down."""

    def __init__(self, inner: Condition) -> None:
        self.inner = inner
        self.text = f"spine({inner.text})"

    def source(self, constants: Constants) -> str:
        return f"any(map({constants.name(self.inner.test)}, {constants.name(_spine)}(n)))"

    def failures(self, node: Node) -> list[str]:
        return [] if self.test(node) else [f"its spine has no {self.inner.text}"]
