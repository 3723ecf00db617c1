"""Asks GF's parser for the likely parses of a lattice, or for the word at which it fails."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import islice
from math import log
from pathlib import Path
from typing import Any

from treeconv import Literal, Term
from treeconv_gf.runtime.binding import pgf
from treeconv_gf.runtime.parser import bounded
from treeconv_gf.text.lattice import PARTNER, Lattice

_CANDIDATES = 300
_MARGIN = 20.0
"""How far a parse may lag behind the first, in log probability. Beyond it the search is slow."""
_FREE = 2.0
"""How far a word may lag behind its likeliest reading at no cost: see FREQUENT in compile.py."""
_NO_TOKEN = "\u2400"


class ParseSearch:
    """Each search runs in a child process, within so many seconds of processor time."""

    def __init__(self, path: Path, concrete: str) -> None:
        self._concrete = pgf.readPGF(str(path)).languages[concrete]

    def likely(self, lattice: Lattice, category: str, seconds: float) -> list[Term]:
        """The first parses, most probable first."""
        return bounded(lambda: list(self._likely(lattice, category)), seconds)

    def stopping_word(self, readings: Sequence[tuple[Lattice, str]], seconds: float) -> str:
        """The word that the most successful reading cannot take; "" if one takes them all."""
        (word,) = bounded(lambda: [str(Literal(self._stopping_word(readings)))], seconds)
        return str(word.value) if isinstance(word, Literal) else ""

    def _likely(self, lattice: Lattice, category: str) -> Iterator[str]:
        try:
            limit = None
            for cost, tree in islice(
                self._parse(lattice, category, len(lattice.text)), _CANDIDATES
            ):
                yield str(tree)
                limit = cost + _MARGIN if limit is None else limit
                if cost > limit:
                    return
        except (pgf.ParseError, ValueError):
            return

    def _stopping_word(self, readings: Sequence[tuple[Lattice, str]]) -> str:
        stops = []
        for lattice, category in readings:
            at = self._first_stop(lattice, category)
            if at == len(lattice.spans):
                return ""
            stops.append((at, lattice.text[slice(*lattice.spans[at].span())]))
        return max(stops)[1]

    def _first_stop(self, lattice: Lattice, category: str) -> int:
        def stops(end: int) -> bool:
            """If some sentence begins so, the parser fails only at a token put after it."""
            ends = {lattice.tokens[n].end for (at, _), n in lattice.numbers.items() if at < end}
            return not any(self._goes_on(lattice, category, e) for e in {end, *ends} if e >= end)

        return bisect_left([span.end() for span in lattice.spans], True, key=stops)

    def _goes_on(self, lattice: Lattice, category: str, end: int) -> bool:
        try:
            self._parse(lattice, category, end, f" {_NO_TOKEN}")
        except pgf.ParseError as error:
            return _NO_TOKEN in str(error)
        return True

    def _parse(self, lattice: Lattice, category: str, end: int, tail: str = "") -> Any:
        likeliest: dict[int, float] = {}
        for (offset, field), number in lattice.numbers.items():
            if field != PARTNER:
                probability = lattice.tokens[number].probability
                likeliest[offset] = max(likeliest.get(offset, 0), probability)

        def token(field: str, offset: int) -> tuple[Any, float, int] | None:
            number = lattice.numbers.get((offset, field))
            if number is None or (found := lattice.tokens[number]).end > end:
                return None
            cost = max(0, log(likeliest.get(offset, 1) / found.probability) - _FREE)
            return pgf.Expr(str(number)), cost, found.end

        text, start = lattice.text[:end] + tail, pgf.readType(category)
        return self._concrete.parse(
            text, cat=start, callbacks=[("Token", token)] * bool(lattice.tokens)
        )
