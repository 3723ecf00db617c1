"""The rule lines that hold a term with slots: `#rule`, `#operator` and `#lexeme`."""

from collections.abc import Sequence
from typing import NamedTuple

from treeconv import Directive, Field, Line, Pattern, SentenceError, Term, parse_term
from treeconv_gf.annotations.directives import HEAD, FunLabels

LISTED = "$LISTED"
"""After a category: the word's entry in the table of function words. Nothing is coined."""
SPELLINGS = ("$FORM", "$WORD", "$LEMMA", LISTED)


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
    if found > heads or (found < heads and not head_conditions(rest)):
        raise line.error(f"#{line.directive} takes {'exactly one' if heads else 'no'} $head")
    if line.directive == "lexeme":
        if slots or len(rest) != 1:
            raise line.error('a lexeme has no slots, and one pattern after ";"')
        return Template(category, body, (), tuple(rest), ())
    if any(term.fun in SPELLINGS for term in body.walk()):
        raise line.error("$FORM, $WORD, $LEMMA and $LISTED belong in a #lexeme")
    words = tuple(pattern for pattern in rest if HEAD not in pattern.labels)
    return Template(category, body, tuple(slots), head_conditions(rest), words)


def head_conditions(patterns: Sequence[Pattern]) -> tuple[Pattern, ...]:
    """What the patterns labelled `head` demand of the head."""
    return tuple(pattern.relabelled() for pattern in patterns if HEAD in pattern.labels)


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
)
