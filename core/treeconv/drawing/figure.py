"""What is to be drawn, whatever the model and the output: arcs, branches or plain text."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from treeconv.formats.conventions import convention
from treeconv.model.constituent import ConstituentTree
from treeconv.model.dependency import DependencyTree
from treeconv.model.term import Term, TermTree
from treeconv.model.tree import Text, Tree

BACKUP, PLACEHOLDER, DIFFERENT, MARKED = "backup", "placeholder", "different", "marked"

# Control characters would drive a terminal, and XML cannot hold them.
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


@dataclass(slots=True)
class DrawnWord:
    """A word with the arc that leads to it. Words count from 1, and a root's head is 0."""

    form: str
    tag: str
    head: int
    label: str
    mark: str = ""


@dataclass(slots=True, eq=False)
class Branch:
    """A node of a phrase tree or a term. Only a preterminal has a `word`, counted from 1."""

    label: str
    children: list[Branch] = field(default_factory=list)
    word: str | None = None
    position: int = 0
    mark: str = ""

    def walk(self) -> Iterator[Branch]:
        """This node and all below it, each parent before its children."""
        pending = [self]
        while pending:
            node = pending.pop()
            yield node
            pending.extend(reversed(node.children))

    def upwards(self) -> list[Branch]:
        """This node and all below it, each parent after its children."""
        return list(self.walk())[::-1]

    def preterminals(self) -> list[Branch]:
        """In the order of their words. A term has none."""
        return sorted((n for n in self.walk() if n.word is not None), key=lambda n: n.position)

    @property
    def is_continuous(self) -> bool:
        """Whether the tree can be drawn without crossing branches."""
        return [n for n in self.walk() if n.word is not None] == self.preterminals()


Figure = list[DrawnWord] | Branch | str


def figure_of(tree: Tree) -> Figure:
    """The figure of a tree. A plugin's own model is shown as its `str()`."""
    if isinstance(tree, DependencyTree):
        return [
            DrawnWord(visible(w.form), visible(w.pos), w.head, visible(w.label)) for w in tree.words
        ]
    if isinstance(tree, ConstituentTree):
        return _phrases(tree)
    if isinstance(tree, TermTree):
        return tree.tree.fold(_application)
    return "\n".join(map(visible, (tree.text if isinstance(tree, Text) else str(tree)).split("\n")))


def _phrases(tree: ConstituentTree) -> Branch:
    made: dict[int, Branch] = {}
    for node in reversed(list(tree.root.walk())):
        branch = made[id(node)] = Branch(visible(node.label))
        if node.children:
            branch.children = sorted((made[id(c)] for c in node.children), key=lambda c: c.position)
            branch.position = branch.children[0].position
        else:
            branch.word, branch.position = visible(node.form), node.position + 1
        if node.label == "?":
            branch.mark = PLACEHOLDER
    return made[id(tree.root)]


def _application(term: Term, arguments: list[Branch]) -> Branch:
    branch = Branch(visible(term.fun), arguments)
    marker = convention("backups").get("marker")
    if term.is_placeholder:
        branch.mark = PLACEHOLDER
    elif arguments and marker and marker in term.fun:
        for node in branch.walk() if term.fun.endswith(marker) else [branch]:
            node.mark = node.mark or BACKUP
    return branch


def words_of(figure: Figure) -> list[str]:
    """The words of the sentence, if the figure has them."""
    if isinstance(figure, str):
        return figure.split()
    if isinstance(figure, Branch):
        return [node.word or "" for node in figure.preterminals()]
    return [token.form for token in figure]


def visible(text: str) -> str:
    """The text with its control characters spelled out."""
    return _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], text)


def is_right_to_left(words: Iterable[str]) -> bool:
    """Whether most letters are of a script such as Arabic or Hebrew."""
    text = "".join(words)
    if text.isascii():
        return False
    directions = [unicodedata.bidirectional(character) for character in text]
    return directions.count("R") + directions.count("AL") > directions.count("L")
