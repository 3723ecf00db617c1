"""The formats of `gf`: `tree`, one expression a line, and `jsonl`."""

import json
import re
import unicodedata
from typing import Any

from treeconv.errors import SentenceError
from treeconv.formats.decoding import undecoded
from treeconv.formats.format import Format
from treeconv.formats.gf.expression import parse_term
from treeconv.formats.gf.shell import FAILURE, split_expressions
from treeconv.formats.limits import MAX_BRACKETS
from treeconv.formats.lines import split_lines
from treeconv.model.term import Term, TermTree

_LISTS = {"words": str, "interpreted": int, "coined": str, "punctuation": int, "uncovered": int}
# A function with a bracketed argument, names alone with one like cat_N, or a placeholder.
_EXPRESSION = re.compile(r"""\"?(?:[\w?][\w'? ]*+\([\w'?]+ |(?=[\w'? -]*+$).*_[A-Z]|\?$)""")
_SPREADSHEET_CELL = re.compile(r'"([A-Za-z_(?\'](?:[^"]|"")*+)"')


def _parse_line(line: str) -> TermTree:
    if FAILURE.match(line):
        raise SentenceError(f"GF gave this sentence no tree: {line[:100]}")
    # A bare string is no sentence, so quotes around a whole line are a spreadsheet's.
    if cell := _SPREADSHEET_CELL.fullmatch(line):
        line = cell[1].replace('""', '"')
    return TermTree(_parse_expression(line))


def _parse_expression(text: str) -> Term:
    if text.count("(") > MAX_BRACKETS:
        raise SentenceError(f"the GF expression is over the limit of {MAX_BRACKETS:,} brackets")
    return parse_term(text)


def _has_expressions(start: str) -> bool:
    """Whether some line is a GF expression, and not a bracketed tree, a row or a record."""
    records = split_expressions(start.split("\n")[:50])
    return any(_is_expression(line.partition("\t--")[0].lstrip("<")) for _, line in records)


def _is_expression(line: str) -> bool:
    if line.startswith("("):  # A term, unlike a constituent tree, has words like cat_N.
        return re.match(r"\(+[A-Z]\w+ [^\t]*[a-z]_[A-Z]\w*[ )]", line) is not None
    return "\t" not in line and _EXPRESSION.match(line) is not None


def _parse_record(line: str) -> TermTree:
    try:
        record = json.loads(line)
    except (ValueError, RecursionError) as error:
        raise SentenceError(f"not JSON: {error}") from None
    if "\\u" in line and undecoded(json.dumps(record, ensure_ascii=False)):
        raise SentenceError("the record has half of a surrogate pair, which is no character")
    if not isinstance(record, dict) or not isinstance(record.get("tree"), str):
        raise SentenceError('a gf record needs a "tree" that is a string')
    sentence_id = None if record.get("id") is None else str(record["id"])
    lists: dict[str, Any] = {key: record.get(key, []) for key in _LISTS}
    try:
        for key, kind in _LISTS.items():
            if not isinstance(lists[key], list) or any(type(x) is not kind for x in lists[key]):
                raise SentenceError(f'"{key}" is not a list of {kind.__name__}')
        if "punctuation" not in record:
            lists["punctuation"] = [
                position
                for position, word in enumerate(lists["words"], 1)
                if all(unicodedata.category(character)[0] == "P" for character in word)
            ]
        tree, spelled = _parse_expression(record["tree"]), record.get("core")
        core = tree if spelled == record["tree"] else spelled and _parse_expression(str(spelled))
        return TermTree(tree, sentence_id, core=core or None, **lists)
    except SentenceError as error:
        error.sentence_id = sentence_id
        raise


def _write_record(sentence: TermTree, **extras: object) -> str:
    tree = str(sentence.tree)
    plain = sentence.core is None or sentence.core is sentence.tree
    record = {
        "id": sentence.id,
        "words": list(sentence.words),
        "tree": tree,
        "core": tree if plain else str(sentence.core),
        "interpreted": list(sentence.interpreted),
        "coined": list(sentence.coined),
        "punctuation": list(sentence.punctuation),
    }
    if sentence.uncovered:
        extras["uncovered"] = list(sentence.uncovered)
    return json.dumps(record | extras, ensure_ascii=False) + "\n"


TREE = Format(
    "gf",
    "tree",
    split=split_expressions,
    parse=_parse_line,
    write=lambda sentence: f"{sentence.tree}\n",
    placeholder=lambda _id, _cause: "?\n",
    recognizes=_has_expressions,
)
JSONL = Format(
    "gf",
    "jsonl",
    split=split_lines,
    parse=_parse_record,
    write=_write_record,
    placeholder=lambda id, cause: _write_record(TermTree(Term("?"), id), error=cause),
    recognizes=lambda start: re.search(r'^[ \t]*\{\s*"', start, re.MULTILINE) is not None,
)
