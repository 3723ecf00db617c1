"""CoNLL-U, with CoNLL-X, CoNLL-U Plus and CoreNLP's columns as further input.

The `conllu` library reads the fields that have a structure (ids, FEATS, MISC) and writes FEATS.
Lines are cut and joined here, since it splits a word at two spaces, takes a short line in silence
and drops comments. It is imported on first use, to keep it out of every command's start.
"""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any

from treeconv.errors import SentenceError
from treeconv.formats.format import Format
from treeconv.formats.limits import MAX_WORDS
from treeconv.formats.ud import repair, whitespace
from treeconv.formats.ud.records import LAYOUT, is_conllu, is_title, split_sentences
from treeconv.model.dependency import DependencyTree, Multiword, Word

_SENTENCE_ID = re.compile(r"sent_id(?:\s*[=:]\s*|\s+(?!.*=)|$)(.*)")
_BREAKS = re.compile(r"[\t\n\r]")
_REPEATED = "\t"
"""Added to a key that a column has twice, since no column can hold a tab."""


class _SpacedComment(str):
    """A comment that was not written as "# comment". It remembers its line."""

    line: str


class _AnnotatedMultiword(Multiword):
    """A token with values between FORM and MISC, such as Typo=Yes. It remembers those columns."""

    columns: list[str]


def parse_conllu(text: str) -> DependencyTree:
    """Read one sentence."""
    tree, text = DependencyTree(()), whitespace.on_one_line(text)
    try:
        offsets = _read_lines(text, tree)
        if not tree.words:
            raise SentenceError("the sentence has no words")
        if len(tree.words) > MAX_WORDS:
            raise SentenceError(f"{len(tree.words):,} words are over the limit of {MAX_WORDS:,}")
        try:
            tree.link()
        except SentenceError as error:
            error.offset = offsets[error.offset]
            raise
        for token in tree.multiwords:
            if not 0 < token.first < token.last <= len(tree.words):
                raise SentenceError(f"the range {token.first}-{token.last} spans no words")
    except SentenceError as error:
        error.sentence_id = tree.id
        raise
    repair.penn_letter_case(tree.words, text)
    return whitespace.without_tokens(tree) if whitespace.TAG in text else tree


def _read_lines(text: str, tree: DependencyTree) -> list[int]:
    """Fill a tree, and return the line of each word."""
    lines = text.split("\n")
    layout = repair.layout(lines.pop()) if lines[-1].startswith(LAYOUT) else None
    words, offsets, tags = tree.words, [], repair.tags
    for offset, line in enumerate(lines):
        columns = line.split("\t")
        is_plain = len(columns) == 10 and "" not in columns and '"' not in line and " " not in line
        if layout or not is_plain or line[0] == "#":
            if (comment := repair.comment(line)) is not None:
                is_padded = lines[-1].endswith((" ", "\t"))  # As by a spreadsheet.
                tree.comments.append(comment if is_padded else _comment(comment, line))
                if found := _SENTENCE_ID.match(comment):
                    tree.id = found[1]
                continue
            if not line:
                continue
            if tree.comments and not words and repair.continues_text(tree.comments[-1], line):
                tree.comments[-1] += f" {line.strip()}"
                continue
            columns = repair.columns(lines, offset, layout)
        number, form, lemma, pos, xpos, feats, head, label, deps, misc = columns
        if number.isdecimal() and head.isdecimal() and len(number + head) < 18:
            pos, xpos, label = tags(pos, xpos, label)
            if deps.isdecimal():  # The projective head and label of CoNLL-X.
                deps = misc = "_"
            features = {} if feats == "_" else _features(feats).copy()
            notes = {} if misc == "_" else _pairs(misc).copy()
            words.append(
                Word(int(number), form, lemma, pos, xpos, features, int(head), label, deps, notes)
            )
            offsets.append(offset)
            continue
        match _id(number):
            case first, "-", last:
                if first != last:  # Some parsers write 7-7 above a word that they did not split.
                    tree.multiwords.append(_multiword(first, last, columns))
            case _, ".", _:
                tree.empty_nodes.append(tuple(columns))
            case _:
                raise SentenceError(repair.bad_number(number, head), offset)
    return offsets


def _comment(text: str, line: str) -> str:
    if line[0] != "#" or line == f"# {text}".rstrip(" "):
        return text
    spaced = _SpacedComment(text)
    spaced.line = line
    return spaced


def _multiword(first: int, last: int, columns: list[str]) -> Multiword:
    if set(columns[2:-1]) == {"_"}:
        return Multiword(first, last, columns[1], columns[-1])
    token = _AnnotatedMultiword(first, last, columns[1], columns[-1])
    token.columns = columns[2:-1]
    return token


@lru_cache(maxsize=1024)
def _id(column: str) -> int | tuple[int, str, int] | None:
    from conllu.exceptions import ParseException
    from conllu.parser import parse_id_value

    try:
        return parse_id_value(column)
    except (ParseException, ValueError):
        return None


@lru_cache(maxsize=4096)
def _features(column: str) -> dict[str, str]:
    return dict(repair.feature(*pair) for pair in _pairs(column).items())


@lru_cache(maxsize=1024)
def _pairs(column: str) -> dict[str, Any]:
    """Keys and values. What fits no such pair is kept whole, as a key without a value."""
    from conllu.parser import parse_dict_value

    pairs = parse_dict_value(column) or {}
    if None not in pairs.values() and _column(tuple(pairs.items())) == column:
        return pairs
    pairs = {}  # The library has cut a value at its "=", or dropped a repeated key.
    for part in column.split("|"):
        key, _, value = part.partition("=")
        if value and key not in pairs:
            pairs[key] = value
        else:
            while part in pairs:
                part += _REPEATED
            pairs[part] = ""
    return pairs


def write_conllu(tree: DependencyTree) -> str:
    """Write one sentence, with its closing blank line."""
    comments = list(tree.comments)
    if tree.id is not None:
        ids = {at: found[1] for at, c in enumerate(comments) if (found := _SENTENCE_ID.match(c))}
        if not ids:
            comments.insert(0, f"sent_id = {tree.id}")
        elif ids[max(ids)] != tree.id:
            comments[max(ids)] = f"sent_id = {tree.id}"
    return "\n".join([*map(_comment_line, comments), *map("\t".join, _rows(tree)), "\n"])


def _comment_line(comment: str) -> str:
    if isinstance(comment, _SpacedComment):
        return comment.line
    return f"# {comment}".rstrip(" \t\r\n").replace("\n", " ").replace("\r", " ")


def _rows(tree: DependencyTree) -> Iterator[Iterable[str]]:
    before: dict[int, list[Iterable[str]]] = {}
    for node in tree.empty_nodes:
        before.setdefault(int(node[0].partition(".")[0]) + 1, []).append(node)
    for token in tree.multiwords:
        first, last, form, misc = token
        columns = token.columns if isinstance(token, _AnnotatedMultiword) else "_______"
        before.setdefault(first, []).append((f"{first}-{last}", _cell(form), *columns, misc))
    for w in tree.words:
        yield from before.pop(w.position, ())
        feats = _column(tuple(w.feats.items())) if w.feats else "_"
        # MISC seldom repeats, so the library would slow each line down.
        misc = (
            "|".join([f"{k}={v}" if v else k.rstrip(_REPEATED) for k, v in w.misc.items()]) or "_"
        )
        tags = _cell(w.form), _cell(w.lemma), w.pos or "_", w.xpos or "_", feats
        yield str(w.position), *tags, str(w.head), w.label, w.deps, misc
    for rows in before.values():
        yield from rows


def _cell(text: str) -> str:
    return (text if text.isprintable() else _BREAKS.sub(" ", text)).strip(" ") or "_"


@lru_cache(maxsize=4096)
def _column(pairs: tuple[tuple[str, str | None], ...]) -> str:
    from conllu.serializer import serialize_field

    return serialize_field(dict(pairs)).replace(_REPEATED, "") or "_"


def _placeholder(sentence_id: str | None, cause: str) -> str:
    word = Word(1, "?", "?", "X", label="root")
    return write_conllu(DependencyTree([word], sentence_id, ["text = ?", f"error = {cause}"]))


CONLLU = Format(
    "ud",
    "conllu",
    split=split_sentences,
    parse=parse_conllu,
    write=write_conllu,
    placeholder=_placeholder,
    recognizes=is_conllu,
    is_title=is_title,
)
