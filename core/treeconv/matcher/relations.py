"""Conditions on the nodes around a node: `child(obj)`, `parent([POS=VERB])`, `next(conj)`."""

from collections.abc import Callable, Iterator, Sequence
from contextvars import ContextVar, Token
from functools import cached_property

from treeconv.matcher.conditions import Condition, Constants, Node

_MANY = 24
"""Above so many sisters, it pays to remember a search among them."""


class _Family:
    """The children of one node, with the first and the last that pass each condition."""

    def __init__(self, parent: Node) -> None:
        self._parent = parent  # While it lives, no other node can have its id.
        self._ranks = {id(child): rank for rank, child in enumerate(parent.children)}
        self._spans: dict[Condition, list[int]] = {}

    def has(self, relation: str, condition: Condition, node: Node) -> bool:
        """Whether a child passes that is in this relation to the node."""
        children = self._parent.children
        if relation in ("previous", "next"):
            at = self._ranks[id(node)] + (1 if relation == "next" else -1)
            return 0 <= at < len(children) and condition.test(children[at])
        span = self._spans.get(condition)
        if span is None:
            passing = [rank for rank, child in enumerate(children) if condition.test(child)]
            span = self._spans[condition] = passing[:1] + passing[-1:]
        if not span or relation == "child":
            return bool(span)
        rank = self._ranks[id(node)]
        return (relation != "later" and span[0] < rank) or (
            relation != "earlier" and rank < span[1]
        )


_families: ContextVar[dict[int, _Family] | None] = ContextVar("families", default=None)


class Unchanging:
    """See `Index.unchanging`."""

    _token: Token[dict[int, _Family] | None]

    def __enter__(self) -> None:
        self._token = _families.set({})

    def __exit__(self, *_: object) -> None:
        _families.reset(self._token)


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


_WALKS = {"ancestor": _ancestors, "descendant": _descendants}
# Where to look among `c`, the children or the sisters of the node `n`.
_SLICES = {
    "child": "c",
    "sibling": "c",
    "earlier": "c[: c.index(n)]",
    "later": "c[c.index(n) + 1 :]",
    "previous": "c[: c.index(n)][-1:]",
    "next": "c[c.index(n) + 1 :][:1]",
}
RELATIONS = ("parent", *_SLICES, *_WALKS)

_FAMILY_LOOP = """
def test(n):
    parent = {parent}
    if parent is None:
        return False
    c, own = parent.children, n
    if len(c) > {many} and (found := {remembered}(parent, n)) is not None:
        return found
    for n in {nodes}:
        if {condition} and n is not own:
            return True
    return False
"""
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

    @cached_property
    def test(self) -> Callable[[Node], bool]:
        return super().test if self.relation == "parent" else self._any

    def source(self, constants: Constants) -> str:
        if self.relation == "parent":
            return f"(n.parent is not None and {constants.name(self.inner.test)}(n.parent))"
        return f"{constants.name(self._any)}(n)"

    @cached_property
    def _any(self) -> Callable[[Node], bool]:
        """A loop with the inner test written out, which saves a call for each node."""
        constants = Constants()
        condition = self.inner.source(constants)
        if self.relation in _SLICES:
            code = _FAMILY_LOOP.format(
                parent="n" if self.relation == "child" else "n.parent",
                many=_MANY,
                remembered=constants.name(self._remembered),
                nodes=_SLICES[self.relation],
                condition=condition,
            )
        else:
            nodes = f"{constants.name(_WALKS[self.relation])}(n)"
            code = _LOOP.format(nodes=nodes, condition=condition)
        test: Callable[[Node], bool] = constants.define(code)
        return test

    def _remembered(self, parent: Node, node: Node) -> bool | None:
        """The outcome, or None if the tree may change."""
        families = _families.get()
        if families is None:
            return None
        if id(parent) not in families:
            families[id(parent)] = _Family(parent)
        return families[id(parent)].has(self.relation, self.inner, node)

    def cues(self) -> list[Condition]:
        return [*self.inner.cues(), self.inner]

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
