"""Asks GF's parser for the likely parses of a text, or for the word at which it fails."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Any

from treeconv import Term, parse_term
from treeconv_gf.runtime.binding import pgf
from treeconv_gf.runtime.parser import ParserInput

_CANDIDATES = 60
_MARGIN = 9.0
"""How far a parse may lag behind the first, in log probability. Beyond it the search is slow."""
_WORD = re.compile(r"(?<![<|\w'])[\w'-]+(?![\w|]*>)")
"""A word that is no part of a mark."""
_NO_TOKEN = "\u2400"


class ParseSearch:
    """It runs without a limit on time, so its caller sets one."""

    def __init__(self, path: Path, concrete: str, is_default: bool) -> None:
        self._concrete = pgf.readPGF(str(path)).languages[concrete]
        self._is_default = is_default

    def likely(self, reading: ParserInput) -> Iterator[Term]:
        """The first parses, most probable first."""
        try:
            limit = None
            for cost, tree in islice(self._parse(reading, reading.text), _CANDIDATES):
                yield parse_term(str(tree))
                limit = cost + _MARGIN if limit is None else limit
                if cost > limit:
                    return
        except (pgf.ParseError, ValueError):
            return

    def stopping_word(self, readings: Sequence[ParserInput]) -> str:
        """The word that the most successful reading cannot take; "" if one takes them all."""
        stops = []
        for reading in readings:
            words = list(_WORD.finditer(reading.text))
            at = next((n for n, w in enumerate(words) if not self._goes_on(reading, w.end())), None)
            if at is None:
                return ""
            stops.append((at, words[at][0]))
        return max(stops)[1]

    def _goes_on(self, reading: ParserInput, end: int) -> bool:
        """Whether some sentence begins so: the parser then fails only at a token put after it."""
        try:
            self._parse(reading, f"{reading.text[:end]} {_NO_TOKEN}")
        except pgf.ParseError as error:
            return _NO_TOKEN in str(error)
        return True

    def _parse(self, reading: ParserInput, text: str) -> Any:
        def string(_field: str, offset: int) -> tuple[Any, float, int] | None:
            word = reading.strings.get(offset)
            return (pgf.Expr(word), 0.0, offset + len(word)) if word else None

        callbacks = [("String", string)] * self._is_default
        return self._concrete.parse(text, cat=pgf.readType(reading.category), callbacks=callbacks)
