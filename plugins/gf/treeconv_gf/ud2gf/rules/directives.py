"""The rule lines of UD→GF alone: macros, joins, order, coordination and number words."""

import re
from functools import partial
from typing import NamedTuple

from treeconv import Directive, Line, Pattern, Term
from treeconv_gf.annotations.directives import HEAD, DeclaredType, parse_fun, parse_type
from treeconv_gf.annotations.templates import head_conditions


class Macro(NamedTuple):
    """`#auxfun UseAP_ cop ap : Cop -> AP -> VP = UseAP ap ; cop head`"""

    name: str
    variables: tuple[str, ...]
    type: DeclaredType
    body: Term
    labels: tuple[Pattern, ...]


class Join(NamedTuple):
    """`#join fixed`: a dependent that is part of its head's lexeme."""

    pattern: Pattern
    may_stand_apart: bool
    follows: bool = False
    """Its lemma comes after the head's, wherever it stands."""
    is_piece: bool = False
    """It is the rest of a word that was written apart, whose whole lemma the head has."""


class CoordinationRoles(NamedTuple):
    """`#coordinate AP NP ; conj cc punct`. Each of `kinds` names its functions."""

    kinds: tuple[tuple[str, ...], ...]
    conditions: tuple[Pattern, ...]
    conjunct: Pattern
    conjunction: Pattern
    separator: Pattern | None


class NumberMorpheme(NamedTuple):
    """A part of a number word. One without a value only links or inflects the others."""

    text: str
    value: int
    multiplies: bool
    is_ordinal: bool


def _number_morphemes(line: Line, is_ordinal: bool) -> list[NumberMorpheme]:
    morphemes = []
    for word in line.words:
        found = re.fullmatch(r"([^=]+)(?:=(x?)([0-9]{1,12}))?", word)
        if not found:
            raise line.error(f"{word} is no morpheme with a value")
        value = int(found[3] or 0)
        morphemes.append(NumberMorpheme(found[1], value, bool(found[2]), is_ordinal))
    if not morphemes:
        raise line.error("expected morphemes")
    return morphemes


def _macro(line: Line) -> Macro:
    left, rest = line.cut(":")
    written_type, rest = rest.cut("=")
    body, labels = rest.cut(";")
    if not left.words:
        raise line.error("a macro needs a name")
    name, *variables = left.words
    if len(set(variables)) < len(variables):
        raise line.error(f"{name} has two variables of one name")
    # Neither labels nor types are checked: a helper of other macros has dummies for both.
    return Macro(
        name, tuple(variables), parse_type(written_type), body.term(), tuple(labels.patterns())
    )


def _fallback(line: Line) -> tuple[str, int, Term]:
    """The function, its number of arguments, and the tree, in which argument i is `$i`."""
    left, right = line.cut("=")
    if not left.words:
        raise line.error("expected the function that the grammar may lack")
    name, *variables = left.words
    body = right.term()
    used = [term.fun for term in body.walk() if not term.args]
    if any(used.count(variable) != 1 or variables.count(variable) > 1 for variable in variables):
        raise line.error(f"the tree must have each argument of {name} once")

    def numbered(term: Term, args: list[Term]) -> Term:
        if args:
            return Term(term.fun, args)
        return Term(f"${variables.index(term.fun)}") if term.fun in variables else term

    return name, len(variables), body.fold(numbered)


def _join(line: Line) -> Join:
    pattern, *more = line.split(";")
    how = [part.text for part in more]
    if how not in ([], ["apart"], ["after"], ["piece"]):
        raise line.error('only "apart", "after" or "piece" can follow ";"')
    return Join(pattern.pattern(), bool(how), follows="after" in how, is_piece="piece" in how)


def _coordination(line: Line) -> CoordinationRoles:
    written, rest = line.cut(";")
    kinds = tuple(
        tuple(item.text for item in field.items)
        if field.kind == "group"
        else tuple(prefix + field.text for prefix in ("Conj", "Base", "Cons"))
        for field in written.fields
    )
    if not kinds or any(len(kind) not in (1, 3) for kind in kinds):
        raise line.error("expected categories, (Conj Base Cons) functions or one (binary) function")
    roles = [pattern for pattern in rest.patterns() if HEAD not in pattern.labels]
    if len(roles) not in (2, 3):
        raise line.error("expected patterns for a conjunct, its conjunction and maybe its comma")
    separator = roles[2] if len(roles) == 3 else None
    return CoordinationRoles(kinds, head_conditions(rest.patterns()), roles[0], roles[1], separator)


def _disable(line: Line) -> list[str]:
    if not line.words:
        raise line.error("expected the functions to disable")
    return line.words


DIRECTIVES = (
    Directive("inflected", lambda line: line.pattern(), "#inflected [Number=Plur]"),
    Directive("join", _join, "#join fixed, or #join compound:prt ; apart"),
    Directive("outer", lambda line: line.pattern(), "#outer advcl"),
    Directive("linear", lambda line: line.pattern(), "#linear [POS=VERB]"),
    Directive("coordinate", _coordination, '#coordinate AP NP ; conj cc punct[FORM=","]'),
    Directive(
        "cardinal", partial(_number_morphemes, is_ordinal=False), "#cardinal two=2 hundred=x100 and"
    ),
    Directive("ordinal", partial(_number_morphemes, is_ordinal=True), "#ordinal first=1 th"),
    Directive("auxfun", _macro, "#auxfun UseAP_ cop ap : Cop -> AP -> VP = UseAP ap ; cop head"),
    Directive("fallback", _fallback, "#fallback PostAdjCN cn ap = AdjCN ap cn"),
    Directive("altfun", parse_fun, "#altfun ComplV2 head obl"),
    Directive("disable", _disable, "#disable UseAP MassNP"),
)
