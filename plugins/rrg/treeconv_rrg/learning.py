"""Reads candidates for rules off a corrected tree.

A word's spine is the chain of nodes above it in which it is the highest word of the UD tree. In
(CORE (NUC (V sleeps)) (ADVP (ADV well))), "well" has the spine ADV, ADVP, which hangs under a
CORE. Where that differs from the converter's tree, the candidates are the trees that give the
spine, with each operation that leads to such a CORE.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Container, Iterator, Mapping, Sequence
from copy import copy
from itertools import pairwise
from typing import NamedTuple

from treeconv import Constituent, ConstituentTree, DependencyTree, Entry, Index, Learner, Node, Word
from treeconv_rrg.choice import Choice, TreeChooser, TreeRule
from treeconv_rrg.composition import Guest, Layers
from treeconv_rrg.derivation import derive
from treeconv_rrg.directives import parse_rule
from treeconv_rrg.elementary import ElementaryTree
from treeconv_rrg.operations import OPERATIONS, Operation, Placement

_RULE = "#rrg $name $pattern -> "
_LONGEST_SPINE = 8


class _Spine(NamedTuple):
    """`nodes` go up from the word's tag. They hang under `parent`, which the word `head` heads."""

    nodes: list[Constituent]
    parent: Constituent | None
    head: int

    def shape(self) -> tuple[object, ...]:
        return [n.category for n in self.nodes], self.parent and self.parent.category, self.head


class _Preceded(Index[TreeRule]):
    """An index with candidates ahead of its lines. It remembers each word's first line."""

    def __init__(self, index: Index[TreeRule]) -> None:
        self._index = index
        self._first: dict[Node, TreeRule | None] = {}
        self.ahead: dict[int, list[TreeRule]] = {}

    def first(self, node: Node) -> TreeRule | None:
        if node.position in self.ahead:
            return self.ahead[node.position][0]
        if node not in self._first:
            self._first[node] = self._index.first(node)
        return self._first[node]

    def all(self, node: Node) -> list[TreeRule]:
        return self.ahead.get(node.position, []) + self._index.all(node)


class RrgLearner(Learner):
    """Proposes `#rrg` and `#subtree` lines."""

    def __init__(
        self, chooser: TreeChooser, prepare: Callable[[DependencyTree], DependencyTree]
    ) -> None:
        self._prepare = prepare
        self._chooser = copy(chooser)
        self._rules = self._chooser.index = _Preceded(chooser.index)
        self._subtrees = {name: _Preceded(found) for name, found in chooser.subtree_indexes.items()}
        self._chooser.subtree_indexes = dict(self._subtrees)
        self._lines: dict[str, tuple[_Preceded, TreeRule]] = {}
        self._used: list[_Preceded] = []
        self._open_trees = list({r.tree: r.start for r in chooser.rules if r.tree.subtree}.values())

    def prepare(self, tree: DependencyTree) -> DependencyTree:
        return self._prepare(tree)

    def convert(self, tree: DependencyTree, first: Mapping[int, Sequence[str]]) -> ConstituentTree:
        self._put_first(first)
        return ConstituentTree(derive(self._chooser, tree)[0].finish(), tree.id)

    def _put_first(self, first: Mapping[int, Sequence[str]]) -> None:
        while self._used:
            self._used.pop().ahead.clear()
        for position, candidates in first.items():
            for candidate in candidates:
                index, line = self._lines.get(candidate) or self._read(candidate)
                index.ahead.setdefault(position, []).append(line)
                self._used.append(index)

    def _read(self, candidate: str) -> tuple[_Preceded, TreeRule]:
        directive, text = candidate[1:].replace("$pattern", "*").split(" ", 1)
        line = self._chooser.rules[0].entry.line.rewritten(text)
        rule = TreeRule(Entry(line, 0, False, parse_rule(line)), keeps_examples=False)
        index = self._rules if directive == "rrg" else self._subtrees[rule.name]
        return self._lines.setdefault(candidate, (index, rule))

    def candidates(
        self, tree: DependencyTree, gold: ConstituentTree, first: Mapping[int, Sequence[str]]
    ) -> list[tuple[int, str]]:
        if len(gold.words) != len(tree.words):
            return []
        self._put_first(first)
        composition, attachments = derive(self._chooser, tree)
        ours, theirs = _spines(composition.finish(), tree), _spines(gold.root, tree)
        wrappers: defaultdict[int, set[str]] = defaultdict(set)
        for word, _, guest, _ in attachments:
            if guest.placement is Placement.AROUND:
                wrappers[word.head].update(guest.phrases)
        found: list[tuple[int, str]] = []
        for word, choice, guest, host in attachments:
            spine = theirs[word.position]
            # No rule mends a word that the two trees give to different heads.
            is_near = spine.head in (word.head, word.parent and word.parent.head)
            if guest.placement is Placement.BETWEEN or not is_near or not _is_writable(spine.nodes):
                continue
            if spine.shape() != ours[word.position].shape():
                own = _own_part(spine.nodes, wrappers[word.position])
                lines = [*self._attached(word, choice, host, own, spine), *_subtrees(choice, own)]
                if spine.head == word.head and not word.children:
                    lines += _wrapping(spine, host)
                found += [(word.position, line) for line in dict.fromkeys(lines)]
        return found

    def _attached(
        self, word: Word, current: Choice, host: Layers, own: Sequence[Constituent], spine: _Spine
    ) -> Iterator[str]:
        """Rules with the present tree, one that a subtree makes right, and the gold one."""
        literal = _literal(own)
        expanded = [(c.tree, self._chooser.expand(c, word).tree) for c in self._open_trees]
        fitting = [(w, t) for w, t in expanded if not t.subtree and _same(t.labels, literal.labels)]
        present = [(current.lines[0].tree, current.tree)] if current.lines and word.children else []
        fitting.sort(key=lambda pair: pair[0] != (current.lines and current.lines[0].tree))
        for written, tree in [*present, *fitting[:2], (literal, literal)]:
            if tree.foot is not None:
                continue
            if not host and len(tree.labels) > 1:
                yield f"{_RULE}{written}"
            for operation in _operations(tree, host, spine):
                yield f"{_RULE}{written} {operation.name}"


def _own_part(nodes: Sequence[Constituent], wrappers: Container[str]) -> list[Constituent]:
    """A spine without what dependents add: a PP around it, or a layer repeated by a juncture."""
    own = [nodes[0], *(up for low, up in pairwise(nodes) if up.category != low.category)]
    while len(own) > 1 and own[-1].category in wrappers:
        own.pop()
    return own


def _spines(root: Constituent, tree: DependencyTree) -> dict[int, _Spine]:
    rank = {word.position: rank for rank, word in enumerate(tree.top_down())}
    leaves = dict(enumerate(root.leaves(), 1))
    heads = {leaf: position for position, leaf in leaves.items()}
    for node in reversed(list(root.walk())):
        if node.children:
            heads[node] = min((heads[child] for child in node.children), key=rank.__getitem__)
    spines = {}
    for position, leaf in leaves.items():
        nodes = [leaf]
        while (parent := nodes[-1].parent) and heads[parent] == position:
            nodes.append(parent)
        spines[position] = _Spine(nodes, parent, heads[parent] if parent else 0)
    return spines


def _is_writable(nodes: Sequence[Constituent]) -> bool:
    plain = (node.label.replace("-", "").replace("_", "").isalnum() for node in nodes)
    return len(nodes) <= _LONGEST_SPINE and all(plain) and not any("--" in n.label for n in nodes)


def _literal(nodes: Sequence[Constituent], foot: int | None = None) -> ElementaryTree:
    """The tree of these nodes. PERI is left to the operation."""
    return ElementaryTree(tuple(n.label.replace("-PERI", "") for n in reversed(nodes)), foot)


def _same(labels: Sequence[str], others: Sequence[str]) -> bool:
    return [x.partition("-")[0] for x in labels] == [x.partition("-")[0] for x in others]


def _operations(tree: ElementaryTree, host: Layers, spine: _Spine) -> Iterator[Operation]:
    """One operation for each way to put the tree under a node like the spine's parent."""
    category = spine.parent and spine.parent.category
    is_periphery = "PERI" in spine.nodes[-1].feats
    seen = set()
    for operation in OPERATIONS.values():
        target = host.get(operation.layer)
        if not target or (operation.new_label or target.category) != category:
            continue
        if operation.placement in (Placement.AROUND, Placement.BETWEEN):
            continue
        if operation.host_fault(host) or operation.guest_fault(tree):
            continue
        if bool(operation.tag) == is_periphery:
            guest = Guest(tree, operation)
            effect = target, operation.placement, operation.new_label, guest.merged
            if effect not in seen:
                seen.add(effect)
                yield operation


def _subtrees(current: Choice, nodes: Sequence[Constituent]) -> Iterator[str]:
    """Lines for the subtrees that the word's rule uses, which start at the same category."""
    for line in current.lines[1:]:
        for cut, node in enumerate(nodes, 1):
            if line.tree.labels and _same(line.tree.labels[:1], [node.label]):
                yield f"#subtree {line.name} $pattern -> {_literal(nodes[:cut])}"


def _wrapping(spine: _Spine, host: Layers) -> Iterator[str]:
    """Rules by which a function word brings the node that it hangs under, and the next one."""
    nodes, node = list(spine.nodes), spine.parent
    for foot in (0, 1):
        if node is None or not _is_writable([node]):
            return
        nodes.append(node)
        targets: dict[Constituent, str] = {}
        for operation in OPERATIONS.values():
            if operation.placement is Placement.AROUND and operation.layer in host:
                targets.setdefault(host[operation.layer], operation.name)
        yield from (f"{_RULE}{_literal(nodes, foot)} {name}" for name in targets.values())
        node = node.parent
