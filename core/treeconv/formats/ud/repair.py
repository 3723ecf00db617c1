"""Undoes what editors, spreadsheets and older parsers do to the lines of CoNLL-U."""

import re
from collections.abc import Sequence
from functools import lru_cache

from treeconv.errors import SentenceError
from treeconv.formats.ud.tags import universal_pos
from treeconv.model.dependency import Word

COLUMNS = ("id", "form", "lemma", "upos", "xpos", "feats", "head", "deprel", "deps", "misc")
_CONLL_X_COLUMNS = 8
_QUOTED = re.compile(r'"((?:[^"]|"")++)"')
_UNIVERSAL_TAGS = "ADJ ADP ADV AUX CCONJ CONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM"
_UNIVERSAL = {*_UNIVERSAL_TAGS.split(), "VERB", "X"}
_FEATURE_NAMES = """Abbr Animacy Aspect Case Clusivity Definite Degree Evident ExtPos Foreign Gender
    Mood NumForm NumType Number Person Polarity Polite Poss PronType Reflex Tense Typo VerbForm
    Voice"""
_FEATURES = {name.lower(): name for name in _FEATURE_NAMES.split()}


def layout(line: str) -> list[str]:
    """The column names in the first line of CoNLL-U Plus."""
    names = line.partition("=")[2].replace('"', "").lower().split()
    if missing := [name.upper() for name in ("id", "form", "head") if name not in names]:
        raise SentenceError(f"global.columns has no {' and no '.join(missing)}")
    return names


def comment(line: str) -> str | None:
    """A comment line without its "#"; None for any other line."""
    line = line.strip(" \t")
    if line.startswith('"#'):
        cells = [_unquoted(cell) for cell in line.split("\t") if cell != '""']
        line = "\t".join(cells).removeprefix('"')
    return line[1:].lstrip().rstrip(" \t") if line.startswith("#") else None


def columns(lines: Sequence[str], offset: int, names: Sequence[str] | None) -> list[str]:
    """The ten columns of a line that is not plain."""
    line, wanted = lines[offset], len(names or COLUMNS)
    cells = _cells(line, wanted)
    if len(cells) == _CONLL_X_COLUMNS and not names and _is_conll_x(lines, offset):
        cells += ["_", "_"]
    if len(cells) != wanted:
        cause = f"{len(cells)} column{'s' * (len(cells) != 1)} instead of {wanted}"
        if "\t" not in line.strip():
            cause += ": the line has no tabs between its columns"
        raise SentenceError(cause, offset)
    if '"' in line:
        cells = _without_quoting(cells, lines)
    if names:
        named = dict(zip(names, cells, strict=True))
        return [named.get(name, "_") for name in COLUMNS]
    return cells


def _cells(line: str, wanted: int) -> list[str]:
    if "\t" in line.strip():
        cells = [cell.strip(" ") for cell in line.lstrip(" \t").split("\t")]
        while len(cells) > wanted and cells[-1] in ("", '""'):
            cells.pop()
        return [cell or "_" for cell in cells]
    # Pasting turns tabs into spaces. Only wider gaps can tell them from a space in a word.
    cells = line.split()
    return wide if len(wide := re.split(r"\s{2,}", line.strip())) == wanted else cells


def _is_conll_x(lines: Sequence[str], offset: int) -> bool:
    """Whether the other lines are as short: CoNLL-X is often saved without its last two columns."""
    others = (lines[i] for i in (offset - 1, offset + 1, -1) if i != offset and i < len(lines))
    widths = {len(_cells(line, 0)) for line in others if line and comment(line) is None}
    return len(lines) > 1 and widths == {_CONLL_X_COLUMNS}


def _without_quoting(cells: list[str], lines: Sequence[str]) -> list[str]:
    """A spreadsheet quotes all text, or else just the cells with a quote or a separator."""
    quoted = [bool(_QUOTED.fullmatch(cell)) for cell in cells]
    if sum(quoted) > len(cells) // 2:
        return ["_" if cell == '""' else _unquoted(cell) for cell in cells]
    text = next((line for line in lines[:20] if line.startswith("# text")), "")
    return [
        _unquoted(cell) if is_quoted and re.search('[",; ]', cell[1:-1]) and cell not in text
        else cell
        for cell, is_quoted in zip(cells, quoted, strict=True)
    ]  # fmt: skip


def _unquoted(cell: str) -> str:
    found = _QUOTED.fullmatch(cell)
    return found[1].replace('""', '"') if found else cell


def bad_number(number: str, head: str) -> str:
    """Why a line's id and head do not make a word."""
    if re.fullmatch(r"\d+-\d+", number):
        return f"the range {number[:20]} spans no words"
    if not number.isdecimal():
        is_date = re.fullmatch(r"\d+[-/. ]+[A-Za-z]{3}.*|[A-Za-z]{3}-\d+|\d+[-/]\d+[-/]\d+", number)
        guess = ": a spreadsheet may have turned a range into a date" if is_date else ""
        return f"the id {number[:20]!r} is no number{guess}"
    if head == "_":
        return f"word {number[:20]} has no head: the sentence is not parsed"
    return f"the head of word {number[:20]} is {head[:20]!r}, which is no word's number"


@lru_cache(maxsize=8192)
def tags(pos: str, xpos: str, label: str) -> tuple[str, str, str]:
    """Both tags and the label in UD's letter case, with a missing UPOS taken from a Penn tag."""
    label = label.lower()
    if pos.upper() in _UNIVERSAL:
        return pos.upper(), xpos, label
    if xpos == "_" and universal_pos(pos.upper(), label):
        xpos = pos
    if universal := universal_pos(xpos.upper(), label):
        return universal, xpos.upper(), label
    return pos, xpos, label


def penn_letter_case(words: Sequence[Word]) -> None:
    """Capitalize XPOS if all are Penn tags; alone, `cc` may be of another tag set."""
    used = {word.xpos for word in words} - {"_"}
    if any(tag != tag.upper() for tag in used) and all(universal_pos(t.upper(), "") for t in used):
        for word in words:
            word.xpos = word.xpos.upper()


def feature(name: str, value: str) -> tuple[str, str]:
    """A universal feature that was saved in one letter case, in UD's."""
    proper = _FEATURES.get(name.lower())
    if proper and proper != name and value:
        return proper, ",".join(part.capitalize() for part in value.split(","))
    return name, value
