"""Cuts a file of bracketed trees into records, so that an unbalanced tree spoils no other.

Counting brackets cannot find the end of an unbalanced tree, so layout decides: a tree ends
before the next line that is indented no deeper than its first.
"""

import re
from collections.abc import Iterable, Iterator

from treeconv.formats.constituents import notices
from treeconv.formats.limits import MAX_CHARACTERS
from treeconv.formats.lines import Gathered

_COMMENTS = ("*x*", "#", "%%", ";;", "//", "<", "==")
_WRAPPER = re.compile(r"\(\s*(\(|$|(ROOT|TOP)\b)")
_BRACKET = re.compile(r"[()]")
_INDEX = re.compile(r"(?<= )[0-9]{1,9}(?=\))")
_NOT_BRACKETS = bytes(byte for byte in range(256) if byte not in b"()")


class _Block:
    """The lines of one tree, or of a row of trees."""

    def __init__(self, number: int, margin: int) -> None:
        self.number, self.margin = number, margin
        self.lines = Gathered()
        self.opened = self.closed = 0
        self.last = ""
        self.is_one_line = True

    def add(self, text: str) -> None:
        self.is_one_line &= not (self.lines and text)
        self.lines.add(text)
        self.opened += text.count("(")
        self.closed += text.count(")")
        self.last = text

    def takes(self, line: str, one_a_line: bool) -> bool:
        """Whether an unindented line belongs to this tree, which is then written that way."""
        if self.opened <= self.closed or notices.FAILURE.match(line):
            return False
        if _WRAPPER.match(self.lines[0]):
            return not self.closed or not _WRAPPER.match(line)
        return ")" not in self.lines[0] and bool(self.last) and not one_a_line


def split_trees(lines: Iterable[str]) -> Iterator[tuple[int, str]]:
    """One record for each tree, on one line or many, with the number of its first line."""
    block: _Block | None = None
    title: tuple[int, str] | None = None
    has_begun = one_a_line = False
    for number, line in enumerate(notices.without_notices(lines), 1):
        text = line.strip()
        indent = len(line) - len(line.lstrip())
        is_flush = block and text and indent <= block.margin and text[0] != ")"
        if block and is_flush and not block.takes(text, one_a_line):
            one_a_line = block.is_one_line
            yield from _trees(block.number, "\n".join(block.lines))
            block = None
        if not block and (not text or text.startswith(_COMMENTS)):
            continue
        is_prose = not has_begun and text[0] != "(" and not text.endswith("))")
        if is_prose and not notices.FAILURE.match(text):
            title = title or (number, text)
            continue
        block, has_begun = block or _Block(number, indent), True
        block.add(text)
    if block:
        yield from _trees(block.number, "\n".join(block.lines))
    elif title and not has_begun:
        yield title


def _trees(line: int, text: str) -> Iterator[tuple[int, str]]:
    """A block as one record, unless it is a row of whole trees."""
    if len(text) > MAX_CHARACTERS:
        yield line, text
        return
    if "\t" in text and _has_comment(text):  # As in disco-dop's files.
        text = _with_words(text)
    brackets = _brackets(text)
    if _is_balanced(brackets[1:-1]) or not _is_balanced(brackets):
        yield line, text.rstrip()
        return
    start = depth = 0
    for found in _BRACKET.finditer(text):
        depth += 1 if found[0] == "(" else -1
        if depth == 0:
            piece = text[start : found.end()]
            yield line + piece.count("\n", 0, piece.index("(")), piece.lstrip()
            line, start = line + piece.count("\n"), found.end()


def _with_words(line: str) -> str:
    """The tree before a tab. If its leaves are bare numbers, what follows are its words."""
    tree, _, rest = line.partition("\t")
    words = rest.split()
    numbers = sorted(map(int, _INDEX.findall(tree)))
    if numbers != list(range(len(words))) or not numbers:
        return tree
    words = [word.replace("(", "#LRB#").replace(")", "#RRB#") for word in words]
    return _INDEX.sub(lambda number: f"{number[0]}={words[int(number[0])]}", tree)


def _has_comment(text: str) -> bool:
    tree, _, rest = text.partition("\t")
    is_tree = tree.rstrip().endswith(")") and _is_balanced(_brackets(tree))
    return is_tree and not re.match(r"\s*\(\S*\s*\(", rest)


def _brackets(text: str) -> bytes:
    return text.encode(errors="replace").translate(None, _NOT_BRACKETS)


def _is_balanced(brackets: bytes) -> bool:
    depth = 0
    for bracket in brackets.replace(b"()", b""):
        depth += 1 if bracket == ord("(") else -1
        if depth < 0:
            return False
    return depth == 0
