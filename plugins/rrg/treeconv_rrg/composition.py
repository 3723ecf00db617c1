"""Composes elementary trees into one RRG tree, each guest after its host."""

from treeconv import Constituent, Word
from treeconv_rrg.elementary import CLAUSE_LAYERS, ElementaryTree, layers_above
from treeconv_rrg.operations import Operation, Placement

_BETWEEN = Placement.BETWEEN

Layers = dict[str, Constituent]
"""The nodes at which a word's dependents can attach, by name.

Besides the layers of RRG, such as CORE and NP, there are:

ROOT    the highest node of the word's tree
PHRASE  its XP, or its ROOT if it has none
TOP     the ROOT of a clausal tree, and the PHRASE of any other; for a bare word such as
        (CLM <>), the node that it hangs under
WORD    the node just above the word
MATRIX  the CORE of a tree that was wrapped around it
GROUP   the node that coordinates its phrase with others
"""


class Guest:
    """An elementary tree made ready for one operation, or for the root.

    `phrases` are the labels of the nodes to build, from the top, and `tag` is the word's own.
    `layers` gives each layer's index in `phrases`. `merged` names the layers that were cut off the
    top of the tree, for which the word's dependents use the host's.
    """

    __slots__ = (
        "fills",
        "foot",
        "is_precore",
        "layer",
        "layers",
        "merged",
        "operation",
        "phrases",
        "placement",
        "tag",
    )

    def __init__(self, tree: ElementaryTree, operation: Operation | None, tag: str = "") -> None:
        self.operation = operation
        self.layer = operation.layer if operation else ""
        placement = operation.placement if operation else None
        # None stands for UNDER, the common case, so that `attach` can skip `_place`.
        self.placement = None if placement is Placement.UNDER else placement
        self.fills = self.placement is Placement.FILL
        self.is_precore = self.placement is Placement.SLOT and self.layer == "CLAUSE"
        layers = tree.layers()
        start = 0
        self.merged: tuple[str, ...] = ()
        if operation and operation.joins and operation.joins in layers:
            start, self.merged = layers[operation.joins], layers_above(operation.joins)
        labels = list(tree.labels[start:])
        for added in (tag, operation.tag if operation else ""):
            if added and added not in labels[0].split("-"):
                labels[0] += f"-{added}"
        *self.phrases, self.tag = labels
        self.foot = max((tree.foot or 0) - start, 0)
        own = {name: index - start for name, index in layers.items() if index >= start}
        if self.phrases:
            own |= {"ROOT": 0, "TOP": 0, "PHRASE": own.get("XP", 0), "WORD": len(labels) - 2}
            if own.keys().isdisjoint(("CLAUSE", "CORE", "NUC")):
                own["TOP"] = own["PHRASE"]
        self.layers = tuple(own.items())


class Composition:
    """The tree of one sentence. Nodes only point to their parents until it is finished."""

    def __init__(self, length: int) -> None:
        self._leaves: list[Constituent | None] = [None] * length
        self._floating: dict[Constituent, Constituent] = {}
        self._made: dict[tuple[Constituent, str], Constituent] = {}

    def attach(self, word: Word, guest: Guest, host: Layers) -> Layers:
        """Attach a word's tree, and give its layers if it has dependents."""
        above = host.get(guest.layer)
        spine = []
        for label in guest.phrases:
            node = Constituent(label)
            node.parent = above
            spine.append(node)
            above = node
        leaf = Constituent(guest.tag, (), word.form, word.position - 1)
        leaf.parent = above
        self._leaves[leaf.position] = leaf
        if guest.placement:
            self._place(spine or [leaf], guest, host)
            if guest.placement is _BETWEEN and not word.children:
                self._floating[leaf] = spine[0] if spine else leaf
        if not word.children:
            return host
        if not spine:
            assert leaf.parent
            if guest.layer == "WORD":  # A part of a word shares the layers of the whole.
                return {**host, "TOP": leaf.parent}
            return {"TOP": leaf.parent, "WORD": leaf.parent}
        layers = {name: host[name] for name in guest.merged if name in host} if guest.merged else {}
        for name, index in guest.layers:
            layers[name] = spine[index]
        return layers

    def _place(self, spine: list[Constituent], guest: Guest, host: Layers) -> None:
        """Move a guest from under its layer to where its operation puts it."""
        operation, placement, target = guest.operation, guest.placement, host[guest.layer]
        assert operation
        if placement is _BETWEEN:
            return
        if placement is Placement.AROUND:
            _wrap(target, spine, guest, host)
        elif placement is Placement.FILL:
            for name, index in guest.layers:
                host.setdefault(name, spine[index])
        else:
            node = spine[0].parent = self._new_node(target, operation)
            if placement is Placement.ABOVE and not operation.new_label:
                if host["TOP"] is target:
                    host["TOP"] = node
                if not operation.joins:
                    host["GROUP"] = node

    def _new_node(self, target: Constituent, operation: Operation) -> Constituent:
        """The node that an operation makes above or below a layer, unless it is there already."""
        key = (target, operation.new_label)
        node = self._made.get(key)
        if node is None:
            node = self._made[key] = Constituent(operation.new_label or target.category)
            if operation.placement is Placement.SLOT:
                node.parent = target
            else:
                node.parent, target.parent = target.parent, node
                _pass_tags(target, node)
        return node

    def finish(self) -> Constituent:
        """Give each node its children, in the order of their first words."""
        leaves = [leaf for leaf in self._leaves if leaf]
        if self._floating:
            self._settle(leaves)
        roots = []
        for node in leaves:
            while (parent := node.parent) is not None:
                parent.children.append(node)
                if len(parent.children) > 1:
                    break
                node = parent
            else:
                roots.append(node)
        return roots[0] if len(roots) == 1 else Constituent("TEXT", roots)

    def _settle(self, leaves: list[Constituent]) -> None:
        """Hang each floating word where it makes no branches cross."""
        before = None
        waiting: list[Constituent] = []
        for leaf in [*leaves, None]:
            if leaf in self._floating:
                waiting.append(self._floating[leaf])
                continue
            if waiting:
                home = _meeting(before, leaf)
                for node in waiting:
                    node.parent = home or _root(node)
                waiting = []
            before = leaf


def _wrap(inner: Constituent, spine: list[Constituent], guest: Guest, host: Layers) -> None:
    """Put a guest in a node's place and the node under its foot, as a PP goes around an NP."""
    spine[0].parent, inner.parent = inner.parent, spine[guest.foot]
    _pass_tags(inner, spine[0])
    for name in ("ROOT", "TOP", "PHRASE"):
        if host.get(name) is inner:
            host[name] = spine[0]
    for name, index in guest.layers:
        if name == "CORE":
            host["MATRIX"] = spine[index]
        elif name not in CLAUSE_LAYERS and not name.endswith(("_X", "XP")):
            host.setdefault(name, spine[index])


def _pass_tags(inner: Constituent, outer: Constituent) -> None:
    """Copy the tags of a node to its new parent. PERI moves: NP-PERI becomes (PP-PERI NP)."""
    if "-" in inner.label:
        own = outer.label.split("-")
        outer.label = "-".join(own + [t for t in inner.label.split("-")[1:] if t not in own])
        inner.label = inner.label.replace("-PERI", "")


def _root(node: Constituent) -> Constituent:
    while node.parent is not None:
        node = node.parent
    return node


def _meeting(left: Constituent | None, right: Constituent | None) -> Constituent | None:
    """The lowest node above two words; None at the edge of the sentence."""
    if left is None or right is None:
        return None
    # Both climb in turn, so that the cost does not grow with the depth of the tree.
    seen = set()
    while left or right:
        if left:
            if left in seen:
                return left
            seen.add(left)
            left = left.parent
        left, right = right, left
    return None
