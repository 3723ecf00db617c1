"""The formats of `gf`: `tree`, one expression a line, and `jsonl`."""

import json
from typing import Any

from treeconv.contributions import Format
from treeconv.errors import SentenceError
from treeconv.formats.expression import parse_term
from treeconv.formats.lines import split_lines
from treeconv.term import Term, TermTree

_LISTS = {"words": str, "interpreted": int, "coined": str, "punctuation": int, "uncovered": int}


def _parse_record(line: str) -> TermTree:
    try:
        record = json.loads(line)
    except (ValueError, RecursionError) as error:
        raise SentenceError(f"not JSON: {error}") from None
    if not isinstance(record, dict) or not isinstance(record.get("tree"), str):
        raise SentenceError('a gf record needs a "tree" that is a string')
    sentence_id = None if record.get("id") is None else str(record["id"])
    lists: dict[str, Any] = {key: record.get(key, []) for key in _LISTS}
    try:
        for key, kind in _LISTS.items():
            if not isinstance(lists[key], list) or any(type(x) is not kind for x in lists[key]):
                raise SentenceError(f'"{key}" is not a list of {kind.__name__}')
        core = parse_term(str(record["core"])) if record.get("core") else None
        return TermTree(parse_term(record["tree"]), sentence_id, core=core, **lists)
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
    split=split_lines,
    parse=lambda line: TermTree(parse_term(line)),
    write=lambda sentence: f"{sentence.tree}\n",
    placeholder=lambda _id, _cause: "?\n",
)
JSONL = Format(
    "gf",
    "jsonl",
    split=split_lines,
    parse=_parse_record,
    write=_write_record,
    placeholder=lambda id, cause: _write_record(TermTree(Term("?"), id), error=cause),
    recognizes=lambda start: start.lstrip().startswith("{"),
)
