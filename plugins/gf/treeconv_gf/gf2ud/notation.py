"""Rule lines without a directive: the notation of Kolachina and Ranta 2016 and of the RGL.

PredVP nsubj head
(PredVP ? PassV2) nsubjpass head
ComplSlash head .c2 case dobj ; head {*} aux head
UseComp,CompAP {"is","are"} AUX cop head
N NOUN
@N Sg SgGen Pl PlGen
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from treeconv import Directive, Field, Line, Pattern, host
from treeconv_gf.annotations.directives import HEAD, CatTag, FunLabels, parse_cat, parse_fun
from treeconv_gf.gf2ud.directives import Morphology, Role, WordForm, part_of

ANY_WORD = "*"

_STRING = r'"(?:[^"\\]|\\.)*"'
_SET = re.compile(rf'\{{((?:{_STRING}|[^"{{}}])*)\}}|\(((?:\s*{_STRING}\s*,?)+)\s*\)')
_MEMBER = re.compile(rf'{_STRING}|[^\s,"]+')
_FUNCTIONS = re.compile(r"(?:[@\w*'][\w*'-]*+,?)++")


class Shape(NamedTuple):
    """A pattern for an argument: some node on its spine matches, and so do that one's arguments."""

    node: Pattern
    args: tuple[Shape | None, ...] = ()
    is_on_spine: bool = True


class Key(NamedTuple):
    """Where a rule applies. A function may be a `@list` or have `*`; `args` makes it non-local."""

    functions: tuple[str, ...]
    args: tuple[Shape | None, ...] = ()


class Labels(NamedTuple):
    """An abstract rule: a label for each argument."""

    key: Key
    labels: tuple[str, ...]


class Operation(NamedTuple):
    """Gives a role to the words under the argument `slot` that are listed or are in a field."""

    slot: str
    words: frozenset[str]
    field: str | None
    role: Role


class Relabelling(NamedTuple):
    """A concrete rule."""

    key: Key
    operations: tuple[Operation, ...]


class OwnWords(NamedTuple):
    """The RGL's concrete rule, for the words that the functions themselves bring in."""

    functions: tuple[str, ...]
    words: frozenset[str]
    role: Role


def _parse(line: Line) -> object:
    first, *rest = line.text.split()
    if first.startswith("@") and not set(line.text) & set("{(") and HEAD not in rest:
        return _inflection(line, first[1:], rest)
    if first in host().directives:
        raise line.error("a rule starts with a directive", f"did you mean #{first}?")
    sets: list[frozenset[str]] = []

    def set_aside(found: re.Match[str]) -> str:
        members = _MEMBER.findall(found[1] if found[1] is not None else found[2])
        sets.append(frozenset(re.sub(r'^"|"$|\\(.)', r"\1", member) for member in members))
        return f" {{{len(sets) - 1}}} "

    # The RGL's files have sets with commas missing, so these are not left to the core's syntax.
    plain = part_of(line, _SET.sub(set_aside, line.text).replace(";", " ; "))
    key, body = _key(line, plain.fields[0]), plain.part(1)
    if not body.fields:
        raise line.error("a rule starts with a directive, or is a function with its labels")
    if body.fields[0].kind == "set" and sets and not key.args:
        return OwnWords(key.functions, sets[0], _role(line, body.words[1:]))
    if sets or any(field.text.startswith(".") for field in body.fields):
        return Relabelling(key, tuple(_operation(line, part, sets) for part in body.split(";")))
    return _abstract(line, key, body.words)


def _abstract(line: Line, key: Key, labels: list[str]) -> Labels | FunLabels | CatTag:
    is_plain = not key.args and len(key.functions) == 1 and not set(key.functions[0]) & set("*@")
    if is_plain and len(labels) == 1 and labels[0].isupper():
        return parse_cat(line)
    if labels.count(HEAD) != 1:
        cause = f"{','.join(key.functions)} has {labels.count(HEAD)} heads"
        raise line.error(
            cause, "exactly one label must be head; other rules start with a directive"
        )
    if key.args and len(key.args) != len(labels):
        raise line.error(f"the pattern has {len(key.args)} arguments but {len(labels)} labels")
    return parse_fun(line) if is_plain else Labels(key, tuple(labels))


def _inflection(line: Line, name: str, tags: list[str]) -> Morphology | WordForm:
    if not name or not tags:
        raise line.error("expected a tag for each field", "@N Sg SgGen Pl PlGen")
    feats = [dict(pair.partition("=")[::2] for pair in tag.split("|")) for tag in tags]
    if name.startswith('"'):
        return WordForm(name.strip('"'), None, feats[0])
    return Morphology((name,), {str(index): tag for index, tag in enumerate(feats)})


def _key(line: Line, field: Field) -> Key:
    name, *args = field.items if field.kind == "group" and field.items else [field]
    if not _FUNCTIONS.fullmatch(name.text):
        raise line.error(f"a rule starts with a directive or a function, not {name.text!r}")
    functions = tuple(function.strip("'") for function in name.text.split(","))
    return Key(functions, tuple(_shape(line, arg) for arg in args))


def _shape(line: Line, field: Field) -> Shape | None:
    if field.kind == "group":
        if not field.items:
            raise line.error("an empty pattern ()")
        inner = _shape(line, field.items[0])
        args = tuple(_shape(line, arg) for arg in field.items[1:])
        return Shape(inner.node, args) if inner and args else inner
    if field.text in ("?", "_"):
        return None
    listed = field.text.startswith("@")
    return Shape(
        part_of(line, f"[LABEL={field.text}]").pattern() if listed else line.pattern(field)
    )


def _operation(line: Line, part: Line, sets: Sequence[frozenset[str]]) -> Operation:
    if len(part.fields) not in (4, 5):
        raise line.error("an operation is a label, the words, their new label and their head's")
    slot, words, *role = part.fields
    new = _role(line, [field.text for field in role])
    if words.kind == "set":
        return Operation(slot.text, sets[int(words.items[0].text)], None, new)
    if not words.text.startswith(".") or len(words.text) == 1:
        raise line.error(f'expected {{"words"}}, {{*}} or .field, not {words.text!r}')
    return Operation(slot.text, frozenset(), words.text[1:], new)


def _role(line: Line, words: Sequence[str]) -> Role:
    if len(words) not in (2, 3):
        raise line.error("after the words come an optional tag, their label and their head's")
    return Role(words[-2], words[-1], words[0] if len(words) == 3 else None)


BARE_LINE = Directive(
    "", _parse, '(PredVP ? PassV2) nsubj:pass head, or UseComp head {"is","are"} cop head'
)
