"""CoNLL-U, read and written through the `conllu` library."""

import re
from collections.abc import Mapping
from functools import lru_cache

from treeconv.contributions import Format
from treeconv.dependency import DependencyTree, Multiword, Word
from treeconv.errors import SentenceError
from treeconv.formats.lines import split_blocks

_COLUMNS = ("id", "form", "lemma", "upos", "xpos", "feats", "head", "deprel", "deps", "misc")
_SENTENCE_ID = re.compile(r"#\s*sent_id\s*=?\s*(.*?)\s*")
_RANGE = re.compile(r"(\d+)-(\d+)")
_EMPTY_NODE = re.compile(r"\d+\.\d+")


def parse_conllu(text: str) -> DependencyTree:
    """Read one sentence."""
    sentence_id = None
    comments, words, multiwords, empty_nodes = [], [], [], []
    for offset, line in enumerate(text.split("\n")):
        if line.startswith("#"):
            if found := _SENTENCE_ID.fullmatch(line):
                sentence_id = found[1]
            comments.append(line[1:].strip())
            continue
        columns = line.split("\t")
        if len(columns) != len(_COLUMNS):
            raise SentenceError(f"{len(columns)} columns instead of 10", offset, sentence_id)
        number, form, lemma, pos, xpos, feats, head, label, deps, misc = columns
        if number.isdecimal() and head.isdecimal():
            feature_values, notes = dict(_pairs(feats)), dict(_pairs(misc))
            words.append(
                Word(
                    int(number),
                    form,
                    lemma,
                    pos,
                    xpos,
                    feature_values,
                    int(head),
                    label,
                    deps,
                    notes,
                )
            )
        elif span := _RANGE.fullmatch(number):
            multiwords.append(Multiword(int(span[1]), int(span[2]), form, misc))
        elif _EMPTY_NODE.fullmatch(number):
            empty_nodes.append(tuple(columns))
        else:
            raise SentenceError(f"id {number!r} or head {head!r} is no number", offset, sentence_id)
    if not words:
        raise SentenceError("no words", 0, sentence_id)
    return DependencyTree(words, sentence_id, comments, multiwords, empty_nodes)


@lru_cache(maxsize=4096)
def _pairs(column: str) -> Mapping[str, str]:
    from conllu.parser import parse_dict_value

    return {key: value or "" for key, value in (parse_dict_value(column) or {}).items()}


def write_conllu(tree: DependencyTree) -> str:
    """Write one sentence, with its closing blank line."""
    from conllu import Token, TokenList

    rows: list[tuple[tuple[int, int], tuple[object, ...]]] = [
        (
            (w.position, 0),
            (
                w.position,
                w.form,
                w.lemma,
                w.pos,
                w.xpos,
                _column(w.feats),
                w.head,
                w.label,
                w.deps,
                _column(w.misc),
            ),
        )
        for w in tree.words
    ]
    rows += [
        ((m.first, -1), (f"{m.first}-{m.last}", m.form, *"_______", m.misc))
        for m in tree.multiwords
    ]
    rows += [((int(node[0].partition(".")[0]), 1), node) for node in tree.empty_nodes]
    rows.sort(key=lambda row: row[0])
    comments = tree.comments
    if tree.id is not None:
        at = next((i for i, c in enumerate(comments) if _SENTENCE_ID.fullmatch(f"#{c}")), None)
        before, after = ([], comments) if at is None else (comments[:at], comments[at + 1 :])
        comments = [*before, f"sent_id = {tree.id}", *after]
    tokens = TokenList([Token(zip(_COLUMNS, columns, strict=True)) for _, columns in rows])
    return "".join(f"# {comment}\n" for comment in comments) + tokens.serialize()


def _column(pairs: Mapping[str, str]) -> str:
    return "|".join(f"{key}={value}" if value else key for key, value in pairs.items()) or "_"


def _placeholder(sentence_id: str | None, cause: str) -> str:
    word = Word(1, "?", "?", "X", label="root")
    return write_conllu(DependencyTree([word], sentence_id, ["text = ?", f"error = {cause}"]))


CONLLU = Format(
    "ud",
    "conllu",
    split=split_blocks,
    parse=parse_conllu,
    write=write_conllu,
    placeholder=_placeholder,
    recognizes=lambda start: re.search(r"^1\t[^\t\n]+\t", start, re.MULTILINE) is not None,
)
