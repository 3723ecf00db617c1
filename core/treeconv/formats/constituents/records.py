"""Cuts a file of bracketed trees into records, so that an unbalanced tree spoils no other.

Counting brackets cannot find the end of an unbalanced tree, so layout decides: a tree ends
before the next line that is indented no deeper than its first.
"""

import re
from collections.abc import Iterable, Iterator

_COMMENTS = ("*x*", "#", "%%", ";;", "//", "<", "==")
_WRAPPER = re.compile(r"\(\s*(\(|$|(ROOT|TOP)\b)")
_BRACKET = re.compile(r"[()]")
_NOT_BRACKETS = bytes(byte for byte in range(256) if byte not in b"()")


def split_trees(lines: Iterable[str]) -> Iterator[tuple[int, str]]:
    """One record for each tree, on one line or many, with the number of its first line."""
    block: list[str] = []
    title: tuple[int, str] | None = None
    first = margin = 0
    one_a_line = False
    for number, line in enumerate(lines, 1):
        text = line.strip()
        indent = len(line) - len(line.lstrip())
        is_flush = bool(block and text) and indent <= margin and text[0] != ")"
        if is_flush and not _goes_on(block, text, one_a_line):
            one_a_line = not any(block[1:])
            yield from _trees(first, "\n".join(block))
            block = []
        if block:
            block.append(text)
        elif not text or text.startswith(_COMMENTS):
            continue
        elif not first and text[0] != "(" and not text.endswith("))"):
            title = title or (number, text)
        else:
            block, first, margin = [text], number, indent
    if block:
        yield from _trees(first, "\n".join(block))
    elif title and not first:
        yield title


def _goes_on(block: list[str], line: str, one_a_line: bool) -> bool:
    """Whether a line belongs to the open tree above it, which is written without indentation."""
    whole = "".join(block)
    if whole.count("(") <= whole.count(")"):
        return False
    if _WRAPPER.match(block[0]):
        return ")" not in whole or not _WRAPPER.match(line)
    return ")" not in block[0] and bool(block[-1]) and not one_a_line


def _trees(line: int, text: str) -> Iterator[tuple[int, str]]:
    """A block as one record, unless it is a row of whole trees."""
    brackets = text.encode(errors="replace").translate(None, _NOT_BRACKETS)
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


def _is_balanced(brackets: bytes) -> bool:
    depth = 0
    for bracket in brackets.replace(b"()", b""):
        depth += 1 if bracket == ord("(") else -1
        if depth < 0:
            return False
    return depth == 0
