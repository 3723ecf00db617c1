"""A rule line, as a directive's parser gets it."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, Literal

from treeconv.errors import Place, RuleError, SentenceError
from treeconv.formats.gf.expression import parse_term
from treeconv.matcher.pattern import Pattern
from treeconv.model.term import Term
from treeconv.rules.syntax import Syntax, parse_fields
from treeconv.rules.vocabulary import Vocabulary, unquoted

_WORD = re.compile(r'"(?:[^"\\]|\\.)+"(?!\S)|\S+')
_PLAIN = re.compile(r"""[^()\[\]{}"']*""")


@dataclass(frozen=True, slots=True)
class Field:
    """A word, a "string", a pattern[with conditions], a (group) or a {set, of, words}.

    >>> Field("string", '"ice cream"').value
    'ice cream'
    """

    kind: Literal["word", "string", "pattern", "group", "set"]
    text: str
    items: tuple[Field, ...] = ()
    _syntax: Any = field(default=None, repr=False)

    @property
    def value(self) -> str:
        """The text, or a string's content."""
        return unquoted(self.text) if self.kind == "string" else self.text


@dataclass(slots=True)
class Line:
    """The text after a directive, or a part of it, without comments.

    >>> line = Line("swap", 'obj[Case=Dat] -> iobj {to,"for"}', Place("my.labels", 7), Vocabulary())
    >>> [item.kind for item in line.fields]
    ['pattern', 'word', 'word', 'set']
    >>> left, right = line.cut("->")
    >>> left.pattern(), right.part(0, 1).words
    (<Pattern obj[Case=Dat]>, ['iobj'])
    >>> [member.value for member in right.fields[1].items]
    ['to', 'for']
    >>> line.rewritten("UseN cat_N").term()
    <Term UseN cat_N>
    >>> print(line.error("no such word"))
    my.labels:7: no such word
    """

    directive: str
    text: str
    place: Place
    _vocabulary: Vocabulary = field(repr=False)
    _usage: str = field(default="", repr=False)
    _fields: Sequence[Field] | None = field(default=None, repr=False)

    @property
    def words(self) -> list[str]:
        """The text cut at spaces outside double quotes, where brackets have no meaning."""
        return [
            unquoted(word) if len(word) > 2 and word[0] == word[-1] == '"' else word
            for word in _WORD.findall(self.text)
        ]

    @property
    def fields(self) -> Sequence[Field]:
        """The text as fields."""
        if self._fields is None:
            if _PLAIN.fullmatch(self.text):
                self._fields = [Field("word", word) for word in self.text.split()]
            else:
                try:
                    self._fields = [self._field(syntax) for syntax in parse_fields(self.text)]
                except ValueError as error:
                    raise self.error(str(error)) from None
        return self._fields

    def _field(self, syntax: Syntax) -> Field:
        kind, text, parts = syntax
        items = tuple(map(self._field, parts[1:-1])) if kind in ("group", "set") else ()
        return Field("word" if kind == "member" else kind, text, items, syntax)

    def part(self, start: int, stop: int | None = None) -> Line:
        """A slice of the fields."""
        fields = self.fields[start:stop]
        text = " ".join([item.text for item in fields])
        return Line(self.directive, text, self.place, self._vocabulary, self._usage, fields)

    def rewritten(self, text: str) -> Line:
        """Other text, to be read as if it stood on this line."""
        return Line(self.directive, text, self.place, self._vocabulary, self._usage)

    def split(self, separator: str) -> list[Line]:
        """The parts between the fields that are just `separator`, such as ";" or "->"."""
        cuts = [i for i, item in enumerate(self.fields) if item.text == separator]
        return [self.part(a + 1, b) for a, b in pairwise([-1, *cuts, len(self.fields)])]

    def cut(self, separator: str) -> tuple[Line, Line]:
        """The two parts around a separator that must be there once."""
        parts = self.split(separator)
        if len(parts) != 2:
            raise self.error(f'expected one "{separator}" with spaces around it in {self.text!r}')
        return parts[0], parts[1]

    def pattern(self, item: Field | None = None) -> Pattern:
        """A field as a pattern; by default the only field of the line."""
        if item is None:
            if len(self.fields) != 1:
                raise self.error(f"expected one pattern, not {self.text!r}")
            item = self.fields[0]
        try:
            return self._vocabulary.pattern(item.text, item._syntax)
        except ValueError as error:
            raise self.error(str(error).rstrip("; ")) from None

    def patterns(self) -> list[Pattern]:
        """Every field as a pattern."""
        return [self.pattern(item) for item in self.fields]

    def term(self) -> Term:
        """The text as a GF expression."""
        try:
            return parse_term(self.text)
        except SentenceError as error:
            raise self.error(error.cause) from None

    def error(self, cause: str, hint: str = "") -> RuleError:
        """An error at this line, to raise. The default hint is the directive's usage."""
        return RuleError(cause, self.place, hint or self._usage)

    def __str__(self) -> str:
        text = re.sub(r" *\t\s*", " ", self.text)
        return f"#{self.directive} {text}" if self.directive else text


@dataclass(frozen=True)
class Directive:
    """A kind of rule line: `#name …`. The name "" stands for lines without a directive.

    `parse` gives the rule's value or raises `line.error(…)`; `usage` is the hint for that error.

    >>> swap = Directive("swap", Line.patterns, "#swap obj iobj")
    >>> swap.parse(Line("swap", "obj iobj", Place("my.labels", 1), Vocabulary()))
    [<Pattern obj>, <Pattern iobj>]
    """

    name: str
    parse: Callable[[Line], object]
    usage: str
