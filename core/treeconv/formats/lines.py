"""Cutting a file into records, and the format `text`: one sentence a line."""

from collections.abc import Iterable, Iterator

from treeconv.contributions import Format
from treeconv.tree import Text


def split_lines(lines: Iterable[str]) -> Iterator[tuple[int, str]]:
    """One record for each line that is not blank, with its number."""
    for number, line in enumerate(lines, 1):
        if line.strip():
            yield number, line.strip()


def split_blocks(lines: Iterable[str]) -> Iterator[tuple[int, str]]:
    """One record for each run of lines between blank lines, with the number of its first."""
    block: list[str] = []
    first = 0
    for number, line in enumerate(lines, 1):
        if line.strip():
            if not block:
                first = number
            block.append(line.rstrip("\n"))
        elif block:
            yield first, "\n".join(block)
            block = []
    if block:
        yield first, "\n".join(block)


TEXT = Format(
    "text",
    "text",
    split=split_lines,
    parse=Text,
    write=lambda sentence: " ".join(sentence.text.split()) + "\n",
    placeholder=lambda _id, _cause: "?\n",
)
