"""The lines that rule files may hold for this conversion."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import NamedTuple

from treeconv import Directive, Field, Line, Literal, Pattern, RuleError, RuleSet, Term

LEMMA, TAG, RULE, DISABLE = "ptb-lemma", "ptb-tag", "ptb-rule", "ptb-disable"
_VARIABLE = re.compile(r"x(\d+)")

_PARTS_OF_SPEECH = ("NOUN", "VERB", "ADJ", "ADV", "-")


class Inflection(NamedTuple):
    """A row of the paper's Table 1, with the part of speech by which to lemmatize."""

    tags: tuple[str, ...]
    categories: tuple[str, ...]
    part_of_speech: str | None
    fields: tuple[str, ...]


@dataclass(frozen=True)
class TermTemplate:
    """A rule without code: a category, its children, and a term over x1, x2 and so on."""

    name: str
    category: str
    children: tuple[str, ...]
    term: Term

    def __call__(self, *children: Term) -> Term:
        """The term, with the children's terms for its variables."""

        def fill(term: Term, args: list[Term]) -> Term:
            if variable := _VARIABLE.fullmatch(term.fun):
                return children[int(variable[1]) - 1]
            return term if isinstance(term, Literal) else Term(term.fun, args)

        return self.term.fold(fill)

    def functions(self) -> list[str]:
        """The grammar's functions in the term."""
        applied = (t for t in self.term.walk() if not (isinstance(t, Literal) or t.is_placeholder))
        return [term.fun for term in applied if not _VARIABLE.fullmatch(term.fun)]


def escaped(pattern: str) -> str:
    """Double a leading `$`. It is a tag here, and the rule language drops one as a slot's mark."""
    return re.sub(r"^\$", "$$", pattern)


def named_pattern(data: RuleSet, name: str) -> Pattern:
    """A pattern of the rule files. If they lack it, one that matches nothing."""
    try:
        return data.pattern(f"[@{name}]")
    except RuleError:
        return data.pattern("[!LABEL]")


def pairs(data: RuleSet, name: str) -> list[tuple[str, str]]:
    """A word list whose entries are written `from>to`."""
    return [(a, b) for a, _, b in (entry.partition(">") for entry in data.words(name))]


def _inflection(line: Line) -> Inflection:
    if len(line.words) < 4 or line.words[2] not in _PARTS_OF_SPEECH:
        raise line.error(f"expected tags, categories, one of {' '.join(_PARTS_OF_SPEECH)}, fields")
    tags, categories, part, *fields = line.words
    return Inflection(
        tuple(tags.split(",")),
        tuple(categories.split(",")),
        None if part == "-" else part,
        tuple(fields),
    )


def _guess(line: Line) -> tuple[Pattern, str]:
    """A pattern, and the function tag that it gives in trees that have none."""
    if len(line.fields) != 2:
        raise line.error("expected a function tag and a pattern")
    return line.pattern(line.fields[1]), line.fields[0].text


def _template(line: Line) -> TermTemplate:
    left, right = line.cut("=")
    head, children = left.cut("->")
    if len(head.fields) != 2 or not children.fields:
        raise line.error("expected a name, a category, and at least one child")
    term, used = right.term(), set()
    for part in term.walk():
        if variable := _VARIABLE.fullmatch(part.fun):
            used.add(int(variable[1]))
            if part.args or not 1 <= int(variable[1]) <= len(children.fields):
                raise line.error(f"{part} stands for no child")
    for number, child in enumerate(children.fields, 1):
        if number not in used and not _names_word(
            line.pattern(Field(child.kind, escaped(child.text)))
        ):
            hint = f"use x{number}, or name a function word as in IN[WORD=that]"
            raise line.error(f"the words of {child.text} would be lost", hint)
    name, category = (field.text for field in head.fields)
    return TermTemplate(name, category, tuple(field.text for field in children.fields), term)


def _names_word(pattern: Pattern) -> bool:
    """Whether it says which word the child is, or has within it. `WORD!=` does not."""
    if pattern.tests("WORD") and pattern.demands("WORD") is None:
        return pattern.tests("LEMMA") or pattern.tests("FORM")
    return any(part.demands("WORD") is not None for part in pattern.condition.parts())


def _names(line: Line) -> list[str]:
    if not line.words:
        raise line.error("expected the names of rules")
    return line.words


DIRECTIVES = (
    Directive(LEMMA, _inflection, '#ptb-lemma NNS N NOUN "s Pl" "s Pl Nom"'),
    Directive(TAG, _guess, "#ptb-tag TMP NP[LEMMA=@time_nouns]"),
    Directive(RULE, _template, "#ptb-rule rate NP -> NP NP[ADV] = AdvNP x1 (BareNPAdv x2)"),
    Directive(DISABLE, _names, "#ptb-disable apposition"),
)
