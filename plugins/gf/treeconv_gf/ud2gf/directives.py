"""The rule lines of UD→GF: templates, macros, lexemes, joins and coordination."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from treeconv import Directive, Field, Line, Pattern, SentenceError, Term, parse_term
from treeconv_gf.annotations.directives import HEAD, DeclaredType, FunLabels, parse_fun, parse_type

SPELLINGS = ("$FORM", "$WORD", "$LEMMA")


class Template(NamedTuple):
    """`#rule Inf = (VP $head) ; mark[LEMMA=to]`. In `body`, slot i is the function `$i`.

    `conditions` test the head. `words` match function words that the body gives back by itself.
    """

    category: str | None
    body: Term
    slots: tuple[Pattern, ...]
    conditions: tuple[Pattern, ...]
    words: tuple[Pattern, ...]

    @property
    def name(self) -> str:
        """The helper category that it defines, or else its first function."""
        return self.category or self.body.fun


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


class Coordination(NamedTuple):
    """`#coordinate AP NP ; conj cc punct`. Each of `kinds` names its functions."""

    kinds: tuple[tuple[str, ...], ...]
    conditions: tuple[Pattern, ...]
    conjunct: Pattern
    conjunction: Pattern
    separator: Pattern | None


def _body(line: Line, fields: Sequence[Field], slots: list[Pattern]) -> Term:
    if not fields:
        raise line.error("expected a GF expression")
    terms = []
    for field in fields:
        if field.kind == "group":
            terms.append(_body(line, field.items, slots))
        elif field.text in SPELLINGS:
            terms.append(Term(field.text))
        elif field.text.startswith("$"):
            terms.append(Term(f"${len(slots)}"))
            slots.append(line.pattern(field))
        else:
            try:
                terms.append(parse_term(field.text))
            except SentenceError:
                hint = 'a slot starts with "$", as in $obj[Number=Plur]'
                raise line.error(f"{field.text} is no function", hint) from None
    if len(terms) == 1:
        return terms[0]
    if terms[0].fun[0] in '$"':
        raise line.error(f"{fields[0].text} cannot take arguments")
    return Term(terms[0].fun, [*terms[0].args, *terms[1:]])


def _template(line: Line, heads: int) -> Template:
    written, *more = line.split(";")
    if len(more) > 1:
        raise line.error('more than one ";"')
    fields, category = written.fields, None
    if len(fields) > 1 and fields[1].text == "=":
        fields, category = fields[2:], fields[0].text
    slots: list[Pattern] = []
    body = _body(line, fields, slots)
    rest = more[0].patterns() if more else []
    found = sum(HEAD in slot.labels for slot in slots)
    # A head that is only a function word, as "is" in "there is", stands after the ";".
    if found > heads or (found < heads and not _on_head(rest)):
        raise line.error(f"#{line.directive} takes {'exactly one' if heads else 'no'} $head")
    if line.directive == "lexeme":
        if slots or len(rest) != 1:
            raise line.error('a lexeme has no slots, and one pattern after ";"')
        return Template(category, body, (), tuple(rest), ())
    if any(term.fun in SPELLINGS for term in body.walk()):
        raise line.error("$FORM, $WORD and $LEMMA belong in a #lexeme")
    words = tuple(pattern for pattern in rest if HEAD not in pattern.labels)
    return Template(category, body, tuple(slots), _on_head(rest), words)


def _on_head(patterns: Sequence[Pattern]) -> tuple[Pattern, ...]:
    return tuple(pattern.relabelled() for pattern in patterns if HEAD in pattern.labels)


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


def _join(line: Line) -> Join:
    pattern, *more = line.split(";")
    if [part.text for part in more] not in ([], ["apart"]):
        raise line.error('only "apart" can follow ";"')
    return Join(pattern.pattern(), bool(more))


def _coordination(line: Line) -> Coordination:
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
    return Coordination(kinds, _on_head(rest.patterns()), roles[0], roles[1], separator)


def _disable(line: Line) -> list[str]:
    if not line.words:
        raise line.error("expected the functions to disable")
    return line.words


def labelling(template: Template) -> FunLabels | None:
    """The `#fun` that a template implies, if it is one function over slots: it serves GF→UD."""
    arguments = template.body.args
    slots = [arg.args[0] if len(arg.args) == 1 else arg for arg in arguments]
    if template.category or not slots or not all(slot.fun.startswith("$") for slot in slots):
        return None
    if not any(HEAD in slot.labels for slot in template.slots):
        return None
    return FunLabels(template.body.fun, template.slots)


DIRECTIVES = (
    Directive("rule", lambda line: _template(line, 1), "#rule UseComp $head ; cop[LEMMA=be]"),
    Directive("operator", lambda line: _template(line, 0), "#operator PNeg ; advmod[LEMMA=not]"),
    Directive("lexeme", lambda line: _template(line, 0), "#lexeme DefArt ; det[LEMMA=the]"),
    Directive("inflected", lambda line: line.pattern(), "#inflected [Number=Plur]"),
    Directive("join", _join, "#join fixed, or #join compound:prt ; apart"),
    Directive("coordinate", _coordination, '#coordinate AP NP ; conj cc punct[FORM=","]'),
    Directive("auxfun", _macro, "#auxfun UseAP_ cop ap : Cop -> AP -> VP = UseAP ap ; cop head"),
    Directive("altfun", parse_fun, "#altfun ComplV2 head obl"),
    Directive("disable", _disable, "#disable UseAP MassNP"),
)
