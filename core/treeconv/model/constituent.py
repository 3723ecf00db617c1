"""Constituent trees, which may be discontinuous."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from itertools import pairwise
from types import MappingProxyType
from typing import Any

from treeconv.errors import SentenceError
from treeconv.model.tree import Tree, side_among

_NOTHING: Mapping[str, str] = MappingProxyType({})
_Row = tuple[str, str, str, int, int]


class Constituent:
    """A phrase over its children, or a preterminal over one word.

    Words are numbered from 0, and a phrase's words need not be adjacent.

    >>> subject = Constituent("NP-SBJ", [Constituent("PRP", form="I", position=0)])
    >>> subject.category, dict(subject.feats), str(subject)
    ('NP', {'SBJ': 'Yes'}, 'I')
    """

    __slots__ = ("children", "form", "label", "lemma", "parent", "position")
    misc = _NOTHING

    def __init__(
        self, label: str, children: Iterable[Constituent] = (), form: str = "", position: int = -1
    ) -> None:
        self.label = label
        self.form = form
        self.lemma = form
        self.position = position
        self.parent: Constituent | None = None
        self.children = list(children)
        for child in self.children:
            child.parent = self

    @property
    def category(self) -> str:
        """The label without function tags and indices: NP for NP-SBJ-1."""
        return _split_label(self.label)[0]

    @property
    def feats(self) -> Mapping[str, str]:
        """The function tags, as features with the value "Yes", and the index as "Index"."""
        return _split_label(self.label)[1]

    @property
    def pos(self) -> str:
        """A preterminal's label; "_" for a phrase."""
        return "_" if self.children else self.label

    xpos = pos

    @property
    def side(self) -> str | None:
        """The first child is "left" and the last "right"."""
        return side_among(self, self.parent.children) if self.parent else None

    def append(self, child: Constituent) -> None:
        """Add a last child."""
        child.parent = self
        self.children.append(child)

    def walk(self) -> Iterator[Constituent]:
        """This node and all below it, each parent before its children."""
        pending = [self]
        while pending:
            node = pending.pop()
            yield node
            pending.extend(reversed(node.children))

    def leaves(self) -> list[Constituent]:
        """The preterminals, in the order of their words."""
        return sorted((n for n in self.walk() if not n.children), key=lambda n: n.position)

    def first_positions(self) -> dict[Constituent, int]:
        """For this node and each below it, the position of its first word."""
        nodes = [self]
        for node in nodes:
            nodes += node.children
        first: dict[Constituent, int] = {}
        for node in reversed(nodes):
            children = node.children
            first[node] = min(map(first.__getitem__, children)) if children else node.position
        return first

    def copy(self) -> Constituent:
        """The same tree in new nodes, with no parent."""
        return _rebuilt(self._rows())

    def _rows(self) -> list[_Row]:
        return [(n.label, n.form, n.lemma, n.position, len(n.children)) for n in self.walk()]

    def __str__(self) -> str:
        return " ".join(leaf.form for leaf in self.leaves())

    def __repr__(self) -> str:
        return f"<Constituent {self.label}: {self}>"


class ConstituentTree(Tree):
    """A sentence as constituents. `extras` holds further keys of its `jsonl` record.

    >>> verb, up = Constituent("V", (), "give", 0), Constituent("P", (), "up", 2)
    >>> root = Constituent("CORE", [Constituent("NUC", [verb, up]), Constituent("N", (), "it", 1)])
    >>> ConstituentTree(root).words
    ['give', 'it', 'up']
    """

    __slots__ = ("extras", "root")

    def __init__(
        self, root: Constituent, id: str | None = None, extras: dict[str, Any] | None = None
    ) -> None:
        self.root = root
        self.id = id
        self.extras = extras or {}

    @classmethod
    def placeholder(cls, id: str | None = None, cause: str = "") -> ConstituentTree:
        """What stands in a file for a sentence that failed: `(? (? 0=?))`."""
        root = Constituent("?", [Constituent("?", form="?", position=0)])
        return cls(root, id, {"error": cause} if cause else None)

    @property
    def is_placeholder(self) -> bool:
        """Whether this stands for a sentence that failed."""
        return self.root.label == "?" and bool(self.root.children)

    @property
    def words(self) -> list[str]:
        """The words, in order."""
        return [leaf.form for leaf in self.root.leaves()]

    def to_nltk(self) -> Any:
        """The tree as an `nltk.Tree`. If branches cross, its leaves are numbered: "0=word"."""
        import nltk

        first = self.root.first_positions()
        top = nltk.Tree("", [])
        pending, leaves = [(self.root, top)], []
        while pending:
            node, parent = pending.pop()
            parent.append(made := nltk.Tree(node.label, []))
            children = sorted(node.children, key=first.__getitem__, reverse=True)
            pending += [(child, made) for child in children]
            if not children:
                leaves.append((node, made))
        crossing = any(a.position > b.position for (a, _), (b, _) in pairwise(leaves))
        for node, made in leaves:
            made.append(f"{node.position}={node.form}" if crossing else node.form)
        return top[0]

    @classmethod
    def from_nltk(cls, tree: Any, id: str | None = None) -> ConstituentTree:
        """The inverse of `to_nltk`. Each word must be the only child of its tag."""
        root = Constituent(str(tree.label()))
        pending = [(tree, root)]
        leaves: list[Constituent] = []
        while pending:
            source, node = pending.pop()
            if len(source) == 1 and isinstance(source[0], str):
                node.form, node.position = source[0], len(leaves)
                leaves.append(node)
            elif source and all(hasattr(child, "label") for child in source):
                for child in source:
                    node.append(Constituent(str(child.label())))
                pending += reversed(list(zip(source, node.children, strict=True)))
            else:
                raise SentenceError(f"{node.label} needs either one word or subtrees", 0, id)
        parts = [leaf.form.partition("=") for leaf in leaves]
        numbered = {number for number, _, form in parts if form} == set(map(str, range(len(parts))))
        for leaf, (number, _, form) in zip(leaves, parts, strict=True):
            if numbered:
                leaf.form, leaf.position = form, int(number)
            leaf.lemma = leaf.form
        return cls(root, id)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, ConstituentTree) and self.__reduce__() == other.__reduce__()

    def __hash__(self) -> int:
        return hash(tuple(self.words))

    def __reduce__(self) -> tuple[object, ...]:
        # Rows pickle flat, however deep the tree.
        return _unpickled, (self.root._rows(), self.id, self.extras)

    def __repr__(self) -> str:
        return f"<ConstituentTree {self.id}: {self.root}>"


def _rebuilt(rows: list[_Row]) -> Constituent:
    built: list[Constituent] = []
    for label, form, lemma, position, arity in reversed(rows):
        built.append(Constituent(label, [built.pop() for _ in range(arity)], form, position))
        built[-1].lemma = lemma
    return built[0]


def _unpickled(rows: list[_Row], id: str | None, extras: dict[str, Any]) -> ConstituentTree:
    return ConstituentTree(_rebuilt(rows), id, extras)


@lru_cache(maxsize=4096)
def _split_label(label: str) -> tuple[str, Mapping[str, str]]:
    if label.startswith("-"):  # -NONE-, -LRB-
        return label, _NOTHING
    category, *tags = label.partition("=")[0].split("-")
    return category or label, dict(("Index", t) if t.isdigit() else (t, "Yes") for t in tags)
