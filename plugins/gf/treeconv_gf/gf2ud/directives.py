"""The rule lines that only GF→UD reads: `#word`, `#morpho`, `#change` and their kin."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from treeconv import Directive, Line, Pattern
from treeconv_gf.annotations.directives import HEAD, Obsolete

INVERSIONS = ("invert", "swap")
MOVES = ("raise", *INVERSIONS)
AIMED_MOVES = ("to-next", "to-previous")

_RANGE = re.compile(r"(\d+)-(\d+)")


class WordForm(NamedTuple):
    """`#word is be Number=Sing`. Without a lemma, the form is its own."""

    form: str
    lemma: str | None
    feats: Mapping[str, str]


class LexicalForm(NamedTuple):
    """`#word DefArt dem der DET Case=Dat`: a form that these leaves have, or `*` for all."""

    functions: tuple[str, ...]
    form: str
    lemma: str
    tag: str
    feats: Mapping[str, str]


class Contraction(NamedTuple):
    """`#contraction * im in dem`: under these functions, one token spells several words."""

    functions: tuple[str, ...]
    form: str
    words: tuple[str, ...]


class Parameter(NamedTuple):
    """`#param N,A Pl,GPl Number=Plur`: what a word in the name of a field says."""

    categories: tuple[str, ...]
    names: tuple[str, ...]
    feats: Mapping[str, str]


class Morphology(NamedTuple):
    """`#morpho V,V2 1 Tense=Pres`. Each field is a number or a name, which may have `*`."""

    owners: tuple[str, ...]
    fields: Mapping[str, Mapping[str, str]]


class Role(NamedTuple):
    """What a word is in the phrase that brings it in: its label, and the label of its head.

    A word labelled `head` takes over the phrase, and `target` is the label of the former head.
    """

    label: str
    target: str = HEAD
    tag: str | None = None


class Discontinuity(NamedTuple):
    """`#discont V2 0-4,head 5,ADP,case,obj`. A field of the head word has no role."""

    categories: tuple[str, ...]
    fields: Mapping[str, Role | None]


class MultiwordHead(NamedTuple):
    """`#multiword Prep head-first fixed`"""

    categories: tuple[str, ...]
    is_head_first: bool
    label: str


class Change(NamedTuple):
    """`#change obj > obl above case`, or `#change cc[SIDE=right] > to-next conj`."""

    pattern: Pattern
    label: str | None
    values: tuple[tuple[str, str], ...]
    move: str | None = None
    aim: Pattern | None = None


def _features(line: Line, text: str) -> dict[str, str]:
    pairs = [] if text == "_" else [pair.partition("=") for pair in text.split("|")]
    if not all(key and value for key, _, value in pairs):
        raise line.error(f"{text!r} is no list of features", "write Key=Value|Key=Value, or _")
    return {key: value for key, _, value in pairs}


def _word(line: Line) -> WordForm | LexicalForm | Obsolete:
    words = line.text.split()
    if len(words) == 4 and words[2].isupper() and "=" in words[3]:
        return Obsolete("#word no longer has a tag before the features")
    if len(words) == 5:
        functions, form, lemma, tag, feats = line.words
        return LexicalForm(tuple(functions.split(",")), form, lemma, tag, _features(line, feats))
    if len(words) != 3:
        hint = "for a word of the lexicon: its functions, form, lemma, tag and features"
        raise line.error("expected a form, a lemma and features", hint)
    return WordForm(words[0], words[1], _features(line, words[2]))


def _contraction(line: Line) -> Contraction:
    if len(line.words) < 4:
        raise line.error("expected functions or *, a token, and the two or more words in it")
    functions, form, *words = line.words
    return Contraction(tuple(functions.split(",")), form, tuple(words))


def _param(line: Line) -> Parameter:
    if len(line.words) != 3:
        raise line.error("expected categories, parameters and features")
    categories, names, feats = line.words
    return Parameter(tuple(categories.split(",")), tuple(names.split(",")), _features(line, feats))


def _morpho(line: Line) -> Morphology | Obsolete:
    words = line.words
    if len(words) == 2 and words[1].isdecimal():
        return Obsolete("this #morpho has no features yet; write _ for none")
    if len(words) < 3:
        raise line.error("expected categories, a field and features")
    field = " ".join(words[1:-1])
    return Morphology(tuple(words[0].split(",")), {field: _features(line, words[-1])})


def _discont(line: Line) -> Discontinuity:
    if len(line.words) < 2:
        raise line.error("expected a category and its fields")
    fields: dict[str, Role | None] = {}
    for word in line.words[1:]:
        field, *rest = word.split(",")
        if rest != [HEAD] and (len(rest) != 3 or not all(rest)):
            raise line.error(f"{word!r} is neither FIELDS,head nor FIELD,POS,LABEL,TARGET")
        span = _RANGE.fullmatch(field)
        if span and int(span[2]) > 100_000:
            raise line.error(f"no category has {span[2]} fields")
        names = map(str, range(int(span[1]), int(span[2]) + 1)) if span else [field]
        fields |= dict.fromkeys(names, None if rest == [HEAD] else Role(rest[1], rest[2], rest[0]))
    return Discontinuity(tuple(line.words[0].split(",")), fields)


def _multiword(line: Line) -> MultiwordHead:
    if len(line.words) != 3 or line.words[1] not in ("head-first", "head-last"):
        raise line.error("expected a category, head-first or head-last, and a label")
    categories, position, label = line.words
    return MultiwordHead(tuple(categories.split(",")), position == "head-first", label)


def _change(line: Line) -> Change:
    left, right = line.cut(">")
    pattern = left.pattern()
    label = move = aim = None
    values: list[tuple[str, str]] = []
    fields = iter(right.fields)
    for field in fields:
        if field.text in ("above", "features", *AIMED_MOVES):
            argument = next(fields, None)
            if argument is None:
                raise line.error(f'"{field.text}" needs something after it')
            if field.text in AIMED_MOVES:
                move, aim = field.text, line.pattern(argument)
            elif field.text == "above":
                pattern = pattern.narrowed(line.pattern(argument), "child")
            else:
                pattern = pattern.narrowed(line.rewritten(f"[{argument.text}]").pattern())
        elif field.text in MOVES:
            move = field.text
        elif "=" in field.text:
            values += _features(line, field.text).items()
        elif label is None and field.kind == "word":
            label = field.text
        else:
            raise line.error(f"unexpected {field.text!r} after the new label")
    if not (label or values or move):
        raise line.error('nothing follows ">"')
    if move in INVERSIONS and label is None:
        raise line.error(f"{move} needs a label for the former head")
    return Change(pattern, label, tuple(values), move, aim)


DIRECTIVES = (
    Directive("word", _word, "#word is be Number=Sing|Person=3, with _ for no features"),
    Directive("morpho", _morpho, "#morpho N 1 Number=Plur, or #morpho N s Pl* Number=Plur"),
    Directive("param", _param, "#param N,A Pl,GPl Number=Plur"),
    Directive("contraction", _contraction, "#contraction * im in dem"),
    Directive("discont", _discont, "#discont V2 0-4,head 5,ADP,case,obj"),
    Directive("multiword", _multiword, "#multiword Prep head-first fixed"),
    Directive("change", _change, "#change obj > obl above case"),
)
