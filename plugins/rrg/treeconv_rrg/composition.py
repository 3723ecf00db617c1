"""Composes elementary trees into one RRG tree, each guest after its host."""

from __future__ import annotations

from treeconv import Constituent, Word
from treeconv_rrg.elementary import CLAUSE_LAYERS, ElementaryTree, layers_above
from treeconv_rrg.operations import Operation, Site

_BETWEEN = Site.BETWEEN

Layers = dict[str, Constituent]
"""The nodes at which a word's dependents can attach.

Besides the layers of RRG: ROOT is the highest node of the word's tree, and PHRASE its XP or else
its ROOT. TOP is the ROOT of a clausal tree and the PHRASE of any other; a bare word such as
(CLM <>) has neither, and takes the node above it. WORD is the node just above the word. MATRIX is
the core of a tree that wraps it, and GROUP the node that coordinates its phrase with others.
"""


class Guest:
    """An elementary tree made ready for one operation, or for the root."""

    __slots__ = (
        "fills",
        "foot",
        "is_precore",
        "layer",
        "layers",
        "merged",
        "operation",
        "phrases",
        "site",
        "tag",
    )

    def __init__(self, tree: ElementaryTree, operation: Operation | None, tag: str = "") -> None:
        self.operation = operation
        self.layer = operation.layer if operation else ""
        # None is the common case, which needs no more than a parent.
        self.site = operation.site if operation and operation.site is not Site.UNDER else None
        self.fills = self.site is Site.FILL
        self.is_precore = self.site is Site.SLOT and self.layer == "CLAUSE"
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
        if guest.site:
            self._place(spine or [leaf], guest, host)
            if guest.site is _BETWEEN and not word.children:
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
        """Move a guest from under its layer to the site of its operation."""
        operation, site, target = guest.operation, guest.site, host[guest.layer]
        assert operation
        if site is _BETWEEN:
            return
        if site is Site.AROUND:
            _wrap(target, spine, guest, host)
        elif site is Site.FILL:
            for name, index in guest.layers:
                host.setdefault(name, spine[index])
        else:
            node = spine[0].parent = self._new_node(target, operation)
            if site is Site.ABOVE and not operation.new_label:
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
            if operation.site is Site.SLOT:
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
                    node.parent = home or _path(node)[-1]
                waiting = []
            before = leaf


def _wrap(inner: Constituent, spine: list[Constituent], guest: Guest, host: Layers) -> None:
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
    """A node that takes another's place takes its tags. Only the outer one is a periphery."""
    if "-" in inner.label:
        own = outer.label.split("-")
        outer.label = "-".join(own + [t for t in inner.label.split("-")[1:] if t not in own])
        inner.label = inner.label.replace("-PERI", "")


def _path(node: Constituent) -> list[Constituent]:
    path = []
    while node.parent is not None:
        node = node.parent
        path.append(node)
    return path


def _meeting(left: Constituent | None, right: Constituent | None) -> Constituent | None:
    """The lowest node above two words; at the edge of the sentence, the root."""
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
