"""Parses with pgf, within a limit on processor time."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple

from treeconv import SentenceError, Term, parse_term
from treeconv_gf.runtime.abstract import AbstractSyntax
from treeconv_gf.runtime.binding import pgf
from treeconv_gf.runtime.isolation import Crashed, OutOfTime, isolated

PARSE_SECONDS = 10


class ParserInput(NamedTuple):
    """A text to parse. `strings` has the literals that it may hold, by offset."""

    text: str
    category: str
    strings: Mapping[int, str] = {}


def trees(grammar: AbstractSyntax, concrete: Any, reading: ParserInput) -> Iterator[str]:
    """The parses of a text as GF expressions, most probable first."""

    def string(_field: str, offset: int) -> tuple[Any, float, int] | None:
        word = reading.strings.get(offset)
        return (pgf.Expr(word), 0.0, offset + len(word)) if word else None

    # Left to themselves, the default grammar's string functions read any word as anything.
    callbacks = [("String", string)] * grammar.is_default
    category = pgf.readType(reading.category)
    try:
        for _, tree in concrete.parse(reading.text, cat=category, callbacks=callbacks):
            yield str(tree)
    except (pgf.ParseError, ValueError):
        return


def bounded(parse: Callable[[], list[str]], seconds: float | None) -> list[Term]:
    """The terms of a parse, which runs in a child process unless `seconds` is None."""
    if seconds is None:
        return [parse_term(tree) for tree in parse()]
    try:
        return [parse_term(tree) for tree in isolated(parse, seconds)]
    except OutOfTime:
        raise SentenceError(f"the parser gave up after {seconds:g} s") from None
    except Crashed:
        raise SentenceError("GF's parser crashed on this sentence") from None
