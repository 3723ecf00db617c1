"""Cuts CoNLL-U into sentences, though blank lines may be too many or too few."""

import re
from collections.abc import Iterable, Iterator

from treeconv.formats.limits import MAX_CHARACTERS
from treeconv.formats.lines import split_blocks
from treeconv.formats.ud.repair import COLUMNS

LAYOUT = "# global.columns"
"""The first line of CoNLL-U Plus. Each record gets it as its last, to be readable alone."""

_HAS_WORDS = re.compile(r'^[ \t]*+"?+[^#\s]', re.MULTILINE)
_NUMBER = re.compile(r'[ \t]*"?(\d{1,9})([-.]?)')
_ROW = re.compile(r'^[ \t]*"?\d[\d.-]*+"?(?:\t|(?: ++\S++){5})', re.MULTILINE)
_AFTER_COMMENTS = re.compile(r"(?:#(?! *(?:sent_id|newdoc|newpar|text)\b).*\n)*+")
_FIRST_ROWS = ("1\t", "1-")
_OPENING = r'^"?# *(?:sent_id|newdoc|newpar|text)\b'
_WORD_LINE = r'^[ \t]*"?\d+"?(?:(?:\t[^\t\n]*+){5}|(?: ++\S++){5,12}? ++\d++ ++\S)'


def is_conllu(start: str) -> bool:
    """Whether the start of a file has a word's line or a sentence's comment."""
    return LAYOUT in start or bool(re.search(f"{_WORD_LINE}|{_OPENING}", start, re.MULTILINE))


def is_title(line: str) -> bool:
    """Whether a line is neither a comment nor a word, not even a damaged one."""
    text = line.strip().lstrip('"')
    if text.startswith("#") or re.match(r"[\d.-]+\"?\t\S|1\"?[\s,;-]", text):
        return False
    return text.count("\t") < 5 or text[:2].upper() == "ID"


def split_sentences(lines: Iterable[str]) -> Iterator[tuple[int, str]]:
    """One record for each sentence, with the number of its first line."""
    layout = ""
    for first, text in _joined(split_blocks(lines, _starts_sentence)):
        if LAYOUT in text and (found := re.search(f'^"?({LAYOUT}.*)', text, re.MULTILINE)):
            layout = ""
            if found[1].partition("=")[2].lower().split() != list(COLUMNS):
                layout = "\n" + found[1]
                text = text[: found.start()] + text[found.end() :]
        if _HAS_WORDS.search(text) or "sent_id" in text:
            yield first, text + layout


def _starts_sentence(previous: str, line: str) -> bool:
    """A comment or a word 1 after a word. `_joined` undoes the cut if the numbers count on."""
    if line[0] == "#":
        return previous[0].isdigit() and "\t" in previous
    return line.startswith(_FIRST_ROWS) and bool(
        re.match(r"(?!1\t)\d+\t|1\t.*\t0\troot\t", previous)
    )


def _joined(blocks: Iterable[tuple[int, str]]) -> Iterator[tuple[int, str]]:
    """Blocks, with those rejoined that a stray blank line has parted."""
    first = size = line = 0
    parts: list[str] = []
    has_words = has_id = False
    for start, block in blocks:
        if parts and not (_counts_on(parts[-1], block) if has_words else _is_due(has_id, block)):
            yield first, "".join(parts)
            parts = []
        if not parts:
            first, line, size, has_words, has_id = start, start, 0, False, False
        if size <= MAX_CHARACTERS:
            parts += ("\n" * min(start - line, MAX_CHARACTERS), block)
            size += start - line + len(block)
        else:
            parts[-1] = block
        line = start + block.count("\n")
        # A line break in "# text" leaves lines that are neither comments nor words.
        is_commented = parts[1].startswith("#")
        has_words = has_words or bool((_ROW if is_commented else _HAS_WORDS).search(block))
        has_id = has_id or "sent_id" in block
    if parts:
        yield first, "".join(parts)


def _is_due(has_id: bool, block: str) -> bool:
    """Whether the comments so far belong to this block, and not to a sentence without words."""
    return not (has_id and "sent_id" in block)


def _counts_on(previous: str, block: str) -> bool:
    """Whether a block goes on where the one before stopped: in its last row, or at the next."""
    row = previous.rpartition("\n")[2]
    last, comments = _NUMBER.match(row), _AFTER_COMMENTS.match(block)
    assert comments
    if not (this := _NUMBER.match(block, comments.end())):
        return bool(last) and 0 < row.count("\t") < 3 and not block.startswith("#")
    if not last:  # The last row was broken by a line end within it.
        numbers = _ROW.findall(previous)
        last = _NUMBER.match(numbers[-1]) if numbers else None
    step = 0 if (last and last[2] == "-") or this[2] == "." else 1
    return last is not None and int(this[1]) == int(last[1]) + step
