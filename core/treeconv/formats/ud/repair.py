"""Undoes what editors, spreadsheets and older parsers do to the lines of CoNLL-U."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import combinations

from treeconv.errors import SentenceError
from treeconv.formats.ud.tags import universal_pos
from treeconv.model.dependency import Word

COLUMNS = ("id", "form", "lemma", "upos", "xpos", "feats", "head", "deprel", "deps", "misc")
_CONLL_X_COLUMNS, _CORENLP_COLUMNS = 8, 7
_MOST_SPACES = 12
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


def continues_text(comment: str, line: str) -> bool:
    """Whether a line is the rest of a "# text" that had a line break in it."""
    is_row = line.count("\t") > 2 or re.match(r'\s*"?(1|1-\d+|0\.1)"?(\t|( +\S+){6})', line)
    return comment.startswith("text") and not is_row


def columns(lines: Sequence[str], offset: int, names: Sequence[str] | None) -> list[str]:
    """The ten columns of a line that is not plain."""
    line, wanted = lines[offset], len(names or COLUMNS)
    cells = _cells(line, wanted)
    is_short = not names and len(cells) < wanted
    if is_short and len(cells) == _CONLL_X_COLUMNS and _others_have(len(cells), lines, offset):
        cells += ["_", "_"]
    elif is_short and _is_corenlp(cells) and _others_have(len(cells), lines, offset):
        number, form, lemma, tag, entity, head, label = cells
        misc = "_" if entity in ("O", "_") else f"NER={entity}"
        cells = [number, form, lemma, "_", tag, "_", head, label, "_", misc]
    elif is_short:
        cells = _cut_at_spaces(cells) or cells
    if len(cells) != wanted:
        cause = f"{len(cells)} column{'s' * (len(cells) != 1)} instead of {wanted}"
        if "\t" not in line.strip():
            cause += ": the line has no tabs between its columns"
        elif len(cells) < wanted and (spaced := [cell for cell in cells if " " in cell]):
            cause += f": a space in {spaced[0][:40]!r} may stand for a tab"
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


def _others_have(width: int, lines: Sequence[str], offset: int) -> bool:
    """Whether the lines around are as short, so that this one is not damaged."""
    others = (lines[i] for i in (offset - 1, offset + 1, -1) if i != offset and i < len(lines))
    widths = {len(_cells(line, 0)) for line in others if line and comment(line) is None}
    return widths == {width} or (not widths and width == _CORENLP_COLUMNS)


def _is_corenlp(cells: list[str]) -> bool:
    return len(cells) == _CORENLP_COLUMNS and cells[5].isdecimal()


def _cut_at_spaces(cells: list[str]) -> list[str] | None:
    """Ten columns, if in exactly one way some spaces can stand for the missing tabs."""
    line = re.sub(" +", " ", "\t".join(cells))
    spaces = [at for at, character in enumerate(line) if character == " "]
    readings = []
    for chosen in combinations(spaces[:_MOST_SPACES], len(COLUMNS) - len(cells)):
        row = "".join("\t" if at in chosen else c for at, c in enumerate(line)).split("\t")
        if " " not in "".join([row[0], *row[3:9]]) and (row[6].isdecimal() or "-" in row[0]):
            readings.append(row)
    readings = [row for row in readings if row[3].upper() in _UNIVERSAL or row[3] == "_"]
    return readings[0] if len(readings) == 1 else None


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


def penn_letter_case(words: Sequence[Word], text: str) -> None:
    """Capitalize XPOS if all are Penn tags; alone, `cc` may be of another tag set.

    A sentence whose UPOS was saved in capitals has not lost its letter case, and is left alone.
    """
    used = {word.xpos for word in words} - {"_"}
    if all(tag == tag.upper() for tag in used) or f"\t{words[0].pos}\t{words[0].xpos}\t" in text:
        return
    if all(universal_pos(tag.upper(), "") for tag in used):
        for word in words:
            word.xpos = word.xpos.upper()


def feature(name: str, value: str) -> tuple[str, str]:
    """A universal feature that was saved in another letter case, in UD's."""
    proper = _FEATURES.get(name.lower())
    if proper and value and (proper != name or value[0].islower()):
        return proper, ",".join(part.capitalize() for part in value.split(","))
    return name, value
