"""Cutting a file into records, and the format `text`: one sentence a line."""

import re
from collections.abc import Callable, Iterable, Iterator

from treeconv.formats.format import Format
from treeconv.formats.limits import MAX_CHARACTERS
from treeconv.model.tree import Text


def split_lines(lines: Iterable[str]) -> Iterator[tuple[int, str]]:
    """One record for each line that is not blank, with its number."""
    for number, line in enumerate(lines, 1):
        if text := line.strip():
            yield number, text


def split_blocks(
    lines: Iterable[str], starts_block: Callable[[str, str], bool] | None = None
) -> Iterator[tuple[int, str]]:
    """One record for each run of lines between blank lines, with the number of its first.

    `starts_block` says whether a line that opens with "#" or "1" starts a record after the line
    before it. A record is not kept beyond the length at which it will be refused.
    """
    block: list[str] = []
    first = size = 0
    for number, line in enumerate(lines, 1):
        # A spreadsheet may save an empty row as quoted empty cells.
        is_blank = line.isspace() or not line or (line[:2] == '""' and not line.strip('"\t\n'))
        if block and (
            is_blank or (line[0] in "#1" and starts_block and starts_block(block[-1], line))
        ):
            yield first, "\n".join(block)
            block = []
        if not is_blank:
            if not block:
                first, size = number, 0
            if size <= MAX_CHARACTERS + 1:
                block.append(line.rstrip("\n"))
                size += len(line)
    if block:
        yield first, "\n".join(block)


class Gathered(list[str]):
    """The pieces of a record. None is kept beyond the length at which it will be refused."""

    size = 0

    def add(self, piece: str) -> None:
        if self.size <= MAX_CHARACTERS:
            self.append(piece)
            self.size += len(piece) or 1


def _is_prose(start: str) -> bool:
    """Whether there are sentences, and no sign of columns, trees or markup."""
    has_sentence = re.search(r"[^\W\d] [^\W\d]++(?:[.!?]| \.)(?:\s|$)", start)
    return bool(has_sentence) and not re.search(r"[\t_{<]|^\s*[(#]", start, re.MULTILINE)


TEXT = Format(
    "text",
    "text",
    split=split_lines,
    parse=Text,
    write=lambda sentence: (" ".join(sentence.text.split()) or "?") + "\n",
    placeholder=lambda _id, _cause: "?\n",
    recognizes=_is_prose,
)
