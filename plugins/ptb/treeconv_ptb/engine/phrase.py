"""The nodes that rules see."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from types import MappingProxyType
from typing import Any

from treeconv import Constituent


class Phrase:
    """A phrase or a word of the prepared tree. The core's matcher tests it like any node.

    `label` is the bare category, and `feats` holds the function tags and what `prepare` adds.
    `lemma` is a word in lower case, or a phrase's head word.

    >>> from treeconv_ptb import node
    >>> from treeconv_ptb.conversion import try_parser
    >>> np = try_parser(node("NP"), "(X (NP-TMP (JJ last) (NN Week)))")
    >>> np.label, np.feats["TMP"], np.lemma, np.child("JJ")
    ('NP', 'Yes', 'week', <Phrase JJ: last>)
    """

    __slots__ = (
        "children",
        "depth",
        "effort",
        "feats",
        "form",
        "label",
        "labels",
        "lemma",
        "memo",
        "parent",
        "position",
        "source",
    )
    misc: Mapping[str, str] = MappingProxyType({})
    labels: tuple[str, ...]
    """The children's labels."""
    memo: dict[object, Any]
    """What each parser made of the children."""

    def __init__(
        self, label: str, source: Constituent, children: list[Phrase], form: str = ""
    ) -> None:
        self.label = label
        self.source = source
        self.children = children
        self.form = form
        self.lemma = form.lower()
        self.position = source.position
        self.feats: dict[str, str] = {}
        self.parent: Phrase | None = None
        self.depth = 0
        self.effort = 0
        for child in children:
            child.parent = self

    @property
    def pos(self) -> str:
        return "_" if self.children else self.label

    xpos = pos

    @property
    def side(self) -> str | None:
        if self.parent is None:
            return None
        siblings = self.parent.children
        return "left" if self is siblings[0] else "right" if self is siblings[-1] else None

    def adopt(self, children: list[Phrase]) -> None:
        """Replace the children."""
        self.children = children
        for child in children:
            child.parent = self

    def child(self, *labels: str) -> Phrase | None:
        """The first child with one of these labels."""
        for child in self.children:
            if child.label in labels:
                return child
        return None

    def walk(self) -> Iterator[Phrase]:
        """This node and all below it, each parent before its children."""
        pending = [self]
        while pending:
            node = pending.pop()
            yield node
            if node.children:
                pending += node.children[::-1]

    def words(self) -> list[Phrase]:
        """The words below, in order."""
        return [node for node in self.walk() if node.form]

    def __str__(self) -> str:
        return " ".join([word.form for word in self.words()])

    def __repr__(self) -> str:
        return f"<Phrase {self.label}: {self}>"
