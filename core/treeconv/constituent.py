"""Constituent trees, which may be discontinuous."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from types import MappingProxyType
from typing import Any

from treeconv.tree import Tree

_NOTHING: Mapping[str, str] = MappingProxyType({})


class Constituent:
    """A phrase over its children, or a preterminal over one word.

        Constituent("NP-SBJ", [Constituent("PRP", form="I", position=0)])

    Words are numbered from 0, and a phrase's words need not be adjacent.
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
        if self.parent is None:
            return None
        siblings = self.parent.children
        return "left" if self is siblings[0] else "right" if self is siblings[-1] else None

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

    def __str__(self) -> str:
        return " ".join(leaf.form for leaf in self.leaves())

    def __repr__(self) -> str:
        return f"<Constituent {self.label}: {self}>"


class ConstituentTree(Tree):
    """A sentence as constituents. `extras` holds further keys of its `jsonl` record."""

    __slots__ = ("extras", "root")

    def __init__(
        self, root: Constituent, id: str | None = None, extras: dict[str, Any] | None = None
    ) -> None:
        self.root = root
        self.id = id
        self.extras = extras or {}

    def __repr__(self) -> str:
        return f"<ConstituentTree {self.id}: {self.root}>"


@lru_cache(maxsize=4096)
def _split_label(label: str) -> tuple[str, Mapping[str, str]]:
    if label.startswith("-"):  # -NONE-, -LRB-
        return label, _NOTHING
    category, *tags = label.partition("=")[0].split("-")
    return category or label, dict(("Index", t) if t.isdigit() else (t, "Yes") for t in tags)
