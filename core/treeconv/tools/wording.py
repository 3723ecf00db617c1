"""How the tools print places, counts and parts of sentences."""

import textwrap
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from treeconv.errors import Place
from treeconv.matcher.pattern import Node
from treeconv.model.constituent import Constituent
from treeconv.model.dependency import Word
from treeconv.model.term import TermNode
from treeconv.model.tree import Tree
from treeconv.tools.route import Route
from treeconv.tools.selection import number_of, words_of

_WIDTH = 100
_CONTEXT = 5
_LONGEST_PHRASE = 12


class Places:
    """Shortens the paths of installed rule files, and says once where their folders are."""

    def __init__(self, route: Route) -> None:
        self._own = {str(path) for path in route.setup.rules}
        self._roots = [p.parent.resolve() for s in route.stages for p in s.settings.defaults]
        self._files = {rule.place.file for s in route.stages for rule in s.converter.rules}
        self._folders: dict[str, Path] = {}

    def file(self, name: str) -> str:
        if name in self._own or not Path(name).is_absolute():
            return name
        path = Path(name).resolve()
        folder = next((root for root in self._roots if root in path.parents), path.parent)
        if self._folders.setdefault(folder.name, folder) != folder:
            return name
        return path.relative_to(folder.parent).as_posix()

    def __call__(self, place: Place) -> str:
        return f"{self.file(place.file)}:{place.line}"

    def within(self, line: str) -> str:
        """A converter's own words, with the places in them shortened."""
        for file in self._files:
            if f"{file}:" in line:
                line = line.replace(f"{file}:", f"{self.file(file)}:")
        return line

    def key(self) -> list[str]:
        """Lines for the end of the output."""
        lines = [f"{name}/ is {folder}" for name, folder in self._folders.items()]
        return ["", *lines] if lines else []


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def wrapped(words: Iterable[str], indent: str) -> list[str]:
    return textwrap.wrap(
        " ".join(words),
        _WIDTH,
        initial_indent=indent,
        subsequent_indent=indent,
        break_long_words=False,
        break_on_hyphens=False,
    )


def table(rows: Sequence[Sequence[str]], indent: str = "  ") -> Iterator[str]:
    """Aligned columns. One long cell does not widen its column."""
    widths = [max(min(len(cell), 44) for cell in column) for column in zip(*rows, strict=True)]
    for row in rows:
        yield (indent + "  ".join(map(str.ljust, row, widths))).rstrip()


def in_context(tree: Tree, node: Node) -> str:
    """The words of a node in brackets, among their neighbours."""
    if isinstance(node, TermNode):
        return _in_term(node)
    words = [word.form for word in words_of(tree)]
    below: Iterable[Node] = [node]
    if isinstance(node, Word | Constituent):
        below = node.walk() if isinstance(node, Word) else node.leaves()
    numbers = [number_of(word) for word in below]
    start, stop = min(numbers) - 1, max(numbers)
    phrase = words[start:stop] or [str(node)]
    if len(phrase) > _LONGEST_PHRASE:
        phrase[_LONGEST_PHRASE // 2 : -_LONGEST_PHRASE // 2] = ["…"]
    before = ["…"] * (start > _CONTEXT) + words[max(start - _CONTEXT, 0) : start]
    after = words[stop : stop + _CONTEXT] + ["…"] * (stop + _CONTEXT < len(words))
    return " ".join([*before, f"[{' '.join(phrase)}]", *after])


def _in_term(node: TermNode) -> str:
    around = node
    while around.parent and len(str(around.parent.term)) <= _WIDTH:
        around = around.parent
    shown = textwrap.shorten(str(around.term), _WIDTH, placeholder=" …")
    return shown if around is node else f"[{node}] in {shown}"
