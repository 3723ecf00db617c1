"""Rule lines without a directive: the notation of Kolachina and Ranta 2016 and of the RGL.

PredVP nsubj head
(PredVP ? PassV2) nsubjpass head
ComplSlash head .c2 case dobj ; head {*} aux head
UseComp,CompAP {"is","are"} AUX cop head
N NOUN
@N Sg SgGen Pl PlGen
"""

import re
from collections.abc import Container, Sequence
from itertools import pairwise
from typing import NamedTuple

from treeconv import Directive, Field, Line, Pattern, host
from treeconv_gf.annotations.directives import (
    HEAD,
    CatTag,
    FunLabels,
    Obsolete,
    parse_cat,
    parse_fun,
)
from treeconv_gf.gf2ud.directives import Morphology, Role, WordForm

ANY_WORD = "*"
ANY_NODE = Pattern("*", (), None)

_FUNCTIONS = re.compile(r"(?:[@\w*'][\w*'-]*+,?)++")


class Scope(NamedTuple):
    """Where a rule applies. A function may be a `@list` or have `*`; `args` makes it non-local."""

    functions: tuple[str, ...]
    args: tuple[Field, ...] = ()


class Labels(NamedTuple):
    """An abstract rule: a label for each argument."""

    scope: Scope
    labels: tuple[str, ...]


class WordOperation(NamedTuple):
    """Gives a role to the words under the argument `slot` that are listed or are in a field."""

    slot: str
    words: frozenset[str]
    field: str | None
    role: Role


class Relabelling(NamedTuple):
    """A concrete rule."""

    scope: Scope
    operations: tuple[WordOperation, ...]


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
    if not rest and first.isidentifier() and first[0].isupper():
        return Obsolete(f"{first} has no labels")
    scope, body = (
        _scope(line, line.fields[0]),
        [f for field in line.fields[1:] for f in _apart(field)],
    )
    if not body:
        raise line.error("a rule starts with a directive, or is a function with its labels")
    if (words := _word_set(body[0])) is not None and not scope.args:
        return OwnWords(scope.functions, words, _role(line, body[1:]))
    if any(field.text.startswith(".") or _word_set(field) is not None for field in body):
        cuts = [-1, *(i for i, field in enumerate(body) if field.text == ";"), len(body)]
        return Relabelling(
            scope, tuple(_operation(line, body[a + 1 : b]) for a, b in pairwise(cuts))
        )
    return _abstract(line, scope, [field.value for field in body])


def _apart(field: Field) -> list[Field]:
    """A semicolon needs no spaces around it."""
    words = field.text.replace(";", " ; ").split()
    return [Field("word", w) for w in words] if field.kind == "word" else [field]


def _word_set(field: Field) -> frozenset[str] | None:
    """The words of `{"is","are"}`, which may also be written `("is","are")`."""
    members = [item for item in field.items if item.text != ","]
    is_set = field.kind == "set" or (members and all(m.kind == "string" for m in members))
    return frozenset(member.value for member in members) if is_set else None


def _abstract(line: Line, scope: Scope, labels: list[str]) -> Labels | FunLabels | CatTag:
    is_plain = (
        not scope.args and len(scope.functions) == 1 and not set(scope.functions[0]) & set("*@")
    )
    if is_plain and len(labels) == 1 and labels[0].isupper():
        return parse_cat(line)
    if labels.count(HEAD) != 1:
        cause = f"{','.join(scope.functions)} has {labels.count(HEAD)} heads"
        raise line.error(
            cause, "exactly one label must be head; other rules start with a directive"
        )
    if scope.args and len(scope.args) != len(labels):
        raise line.error(f"the pattern has {len(scope.args)} arguments but {len(labels)} labels")
    return parse_fun(line) if is_plain else Labels(scope, tuple(labels))


def _inflection(line: Line, name: str, tags: list[str]) -> Morphology | WordForm:
    if not name or not tags:
        raise line.error("expected a tag for each field", "@N Sg SgGen Pl PlGen")
    feats = [dict(pair.partition("=")[::2] for pair in tag.split("|")) for tag in tags]
    if name.startswith('"'):
        return WordForm(name.strip('"'), None, feats[0])
    return Morphology((name,), {str(index): tag for index, tag in enumerate(feats)})


def _scope(line: Line, field: Field) -> Scope:
    name, *args = field.items if field.kind == "group" and field.items else [field]
    if not _FUNCTIONS.fullmatch(name.text):
        raise line.error(f"a rule starts with a directive or a function, not {name.text!r}")
    functions = tuple(function.strip("'") for function in name.text.split(","))
    context(line, args, ())  # A faulty pattern is an error even if no grammar has the function.
    return Scope(functions, tuple(args))


def context(line: Line, args: Sequence[Field], functions: Container[str]) -> Pattern | None:
    """The pattern of a non-local rule, from its arguments; None for a local rule."""
    patterns = [_argument(line, arg, functions) for arg in args]
    return ANY_NODE.with_arguments(patterns) if patterns else None


def _argument(line: Line, field: Field, functions: Container[str]) -> Pattern | None:
    """`PassV2` or `(UseComp CompAP)`, anywhere on the argument's spine. None takes anything."""
    if field.kind == "group" and not field.items:
        raise line.error("an empty pattern ()")
    name, *args = field.items if field.kind == "group" else [field]
    if name.kind == "group" and not args:
        return _argument(line, name, functions)
    if name.text in ("?", "_") or is_variable(name.text, functions):
        return None
    is_list = name.text.startswith("@")
    pattern = line.rewritten(f"[LABEL={name.text}]").pattern() if is_list else line.pattern(name)
    below = context(line, args, functions)
    return (pattern.narrowed(below) if below else pattern).on_spine()


def is_variable(name: str, functions: Container[str]) -> bool:
    """A word in lower case that is no function matches anything: `(UseCl tense ? ?)`."""
    return name.isalpha() and name.islower() and name not in functions


def _operation(line: Line, fields: Sequence[Field]) -> WordOperation:
    if len(fields) not in (4, 5):
        raise line.error("an operation is a label, the words, their new label and their head's")
    slot, words, role = fields[0].text, fields[1], _role(line, fields[2:])
    if (listed := _word_set(words)) is not None:
        return WordOperation(slot, listed, None, role)
    if not words.text.startswith(".") or len(words.text) == 1:
        raise line.error(f'expected {{"words"}}, {{*}} or .field, not {words.text!r}')
    return WordOperation(slot, frozenset(), words.text[1:], role)


def _role(line: Line, fields: Sequence[Field]) -> Role:
    if len(fields) not in (2, 3):
        raise line.error("after the words come an optional tag, their label and their head's")
    *tag, label, target = [field.value for field in fields]
    return Role(label, target, *tag)


BARE_LINE = Directive(
    "", _parse, '(PredVP ? PassV2) nsubj:pass head, or UseComp head {"is","are"} cop head'
)
