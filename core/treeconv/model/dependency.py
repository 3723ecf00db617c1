"""Dependency trees: words that point to their heads."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from treeconv.errors import SentenceError
from treeconv.model.tree import Tree


@dataclass(slots=True, eq=False)
class Word:
    """A word with the ten columns of CoNLL-U. A missing value is "_".

    >>> word = Word(1, "cats", "cat", "NOUN", feats={"Number": "Plur"}, head=2, label="nsubj")
    >>> word.feats["Number"], word.xpos
    ('Plur', '_')
    """

    position: int
    form: str
    lemma: str = "_"
    pos: str = "_"
    xpos: str = "_"
    feats: dict[str, str] = field(default_factory=dict)
    head: int = 0
    label: str = "_"
    deps: str = "_"
    misc: dict[str, str] = field(default_factory=dict)
    parent: Word | None = field(default=None, init=False, repr=False)
    children: list[Word] = field(default_factory=list, init=False, repr=False)

    @property
    def side(self) -> str | None:
        """Where the word stands from its head: "left" or "right". A root has no side."""
        if self.parent is None:
            return None
        return "left" if self.position < self.head else "right"

    def walk(self) -> Iterator[Word]:
        """This word and all below it, each head before its dependents."""
        pending = [self]
        while pending:
            word = pending.pop()
            yield word
            pending.extend(reversed(word.children))

    def copy(self) -> Word:
        """The same ten columns, not linked to any other word."""
        return Word(
            self.position, self.form, self.lemma, self.pos, self.xpos, self.feats.copy(),
            self.head, self.label, self.deps, self.misc.copy(),
        )  # fmt: skip

    def __str__(self) -> str:
        return self.form


class Multiword(NamedTuple):
    """A token that spells several words, as "didn't" spells "did" and "n't".

    >>> Multiword(2, 3, "didn't").last
    3
    """

    first: int
    last: int
    form: str
    misc: str = "_"


class DependencyTree(Tree):
    """A sentence of words, linked and checked: every word leads up to one of `roots`.

    `comments` are the comment lines without their "#". `empty_nodes` belong to the enhanced
    graph and are kept as their ten columns.

    >>> tree = DependencyTree([Word(1, "cats", head=2, label="nsubj"), Word(2, "sleep")])
    >>> [(word.form, word.side) for word in tree.roots[0].children]
    [('cats', 'left')]
    """

    __slots__ = ("comments", "empty_nodes", "multiwords", "roots", "words")

    def __init__(
        self,
        words: Sequence[Word],
        id: str | None = None,
        comments: Sequence[str] = (),
        multiwords: Sequence[Multiword] = (),
        empty_nodes: Sequence[tuple[str, ...]] = (),
    ) -> None:
        self.id = id
        self.words = list(words)
        self.comments = list(comments)
        self.multiwords = list(multiwords)
        self.empty_nodes = list(empty_nodes)
        self.roots: list[Word] = []
        if words:
            self.link()

    def link(self) -> None:
        """Set parents, children and roots from the words' heads.

        The `offset` of an error is the index of the word at fault.
        """
        words, self.roots = self.words, []
        for position, word in enumerate(words, 1):
            word.parent = None
            if word.children:
                word.children = []
            if word.position != position:
                hint = "; is a blank line missing?" if word.position == 1 else ""
                cause = f"word {word.position} stands where word {position} should{hint}"
                raise self._fault(cause, position)
        for word in words:
            if 0 < word.head <= len(words):
                parent = word.parent = words[word.head - 1]
                parent.children.append(word)
            elif word.head == 0:
                self.roots.append(word)
            else:
                cause = f"the head of word {word.position} is {word.head}, out of range"
                raise self._fault(f"{cause} for {len(words)} words", word.position)
        reached = self.top_down()
        if len(reached) < len(words):
            raise self._cycle(min({w.position for w in words} - {w.position for w in reached}))

    def _cycle(self, position: int) -> SentenceError:
        visited: dict[int, int] = {}
        while position not in visited:
            visited[position] = len(visited)
            position = self.words[position - 1].head
        cycle = [str(word) for word in (*visited, position)][visited[position] :]
        shown = cycle if len(cycle) < 10 else [*cycle[:8], "…"]
        return self._fault(f"a cycle of heads: {' → '.join(shown)}", position)

    def top_down(self) -> list[Word]:
        """All words, each head before its dependents."""
        words = list(self.roots)
        for word in words:
            words += word.children
        return words

    def copy(self) -> DependencyTree:
        """A tree whose words can be changed without changing these."""
        words = [word.copy() for word in self.words]
        return DependencyTree(words, self.id, self.comments, self.multiwords, self.empty_nodes)

    def _fault(self, cause: str, position: int) -> SentenceError:
        return SentenceError(cause, position - 1, self.id)

    def _content(self) -> tuple[object, ...]:
        words = [
            (w.form, w.lemma, w.pos, w.xpos, w.feats, w.head, w.label, w.deps, w.misc)
            for w in self.words
        ]
        return words, self.id, self.comments, self.multiwords, self.empty_nodes

    def __eq__(self, other: object) -> bool:
        return isinstance(other, DependencyTree) and self._content() == other._content()

    def __hash__(self) -> int:
        return hash(tuple(word.form for word in self.words))

    def __reduce__(self) -> tuple[object, ...]:
        # Unlinked words pickle flat, however deep the tree.
        words = [word.copy() for word in self.words]
        return DependencyTree, (words, self.id, self.comments, self.multiwords, self.empty_nodes)

    def __repr__(self) -> str:
        return f"<DependencyTree {self.id}: {' '.join(word.form for word in self.words)}>"
