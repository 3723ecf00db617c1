"""Numbers in words and in digits, as the RGL's `Numeral`, `Digits` and `Decimal`.

A word is cut into the morphemes of `#cardinal` and `#ordinal`, and their values are combined:
"quatre-vingt-dix" is 4 x 20 + 10, and "zweihunderteinundzwanzig" is 2 x 100 + 1 + 20.
"""

import re
from collections.abc import Iterable, Iterator, Sequence

from treeconv import RuleSet, Term
from treeconv_gf.ud2gf.rules.directives import NumberMorpheme

_GAPS = re.compile(r"[\s\-‑\u200c]+")
_LONGEST = 100
_MOST_CUTS = 50
_MILLION = 1_000_000


class Numerals:
    """Reads the numbers of one language. Each method gives None for what it cannot read."""

    def __init__(self, rules: RuleSet) -> None:
        entries = rules.entries("cardinal", "ordinal")
        self._morphemes: dict[str, list[NumberMorpheme]] = {}
        for morpheme in (morpheme for entry in reversed(entries) for morpheme in entry.value):
            self._morphemes.setdefault(_closed(morpheme.text), []).append(morpheme)
        self._points = rules.words("decimal-separator")
        self._groupers = rules.words("thousands-separator")

    def read(self, text: str, category: str) -> Term | None:
        """A number as a `Numeral`, `Digits`, `Decimal` or `Ord`."""
        if len(text) > _LONGEST:
            return None
        if category == "Numeral":
            return self._numeral(text, is_ordinal=False)
        if category == "Ord":
            return self._ordinal(text)
        if category not in ("Digits", "Decimal") or not (figures := self._figures(text)):
            return None
        whole, fraction = figures
        if category == "Digits":
            return None if fraction else _digits(whole)
        term = Term("PosDecimal", [_digits(whole)])
        for digit in fraction:
            term = Term("IFrac", [term, _digit(digit)])
        return term if fraction else None

    def _figures(self, text: str) -> tuple[str, str] | None:
        """The digits before and after the point, unless the separators allow two readings."""
        parts = re.split(r"(\D)", text)
        groups, separators = parts[::2], parts[1::2]
        readings = []
        if all(groups) and self._is_grouped(groups, separators):
            readings.append(("".join(groups), ""))
        has_point = all(groups) and separators and separators[-1] in self._points
        if has_point and self._is_grouped(groups[:-1], separators[:-1]):
            readings += [("".join(groups[:-1]), groups[-1])] * (
                separators[-1] not in separators[:-1]
            )
        return readings[0] if len(readings) == 1 else None

    def _is_grouped(self, groups: Sequence[str], separators: Sequence[str]) -> bool:
        if not separators:
            return True
        is_even = len(groups[0]) <= 3 and all(len(group) == 3 for group in groups[1:])
        is_uniform = len(set(separators)) == 1 and separators[0] in self._groupers
        return is_even and is_uniform and int(groups[0]) > 0

    def _ordinal(self, text: str) -> Term | None:
        if found := re.fullmatch(r"(\d+)(\D*)", text):
            ending = self._morphemes.get(_closed(found[2]), ())
            is_marked = found[2] in ("", ".") or any(morpheme.is_ordinal for morpheme in ending)
            return Term("OrdDigits", [_digits(found[1])]) if is_marked else None
        numeral = self._numeral(text, is_ordinal=True)
        return numeral and Term("OrdNumeral", [numeral])

    def _numeral(self, text: str, is_ordinal: bool) -> Term | None:
        for _, cut in zip(range(_MOST_CUTS), self._cuts(_closed(text)), strict=False):
            if any(morpheme.is_ordinal for morpheme in cut) == is_ordinal:
                value = _value(cut)
                if 0 < value < _MILLION:
                    return numeral(value)
        return None

    def _cuts(self, text: str) -> Iterator[tuple[NumberMorpheme, ...]]:
        """The ways to cut a text into morphemes, longest first."""
        ends: dict[int, list[int]] = {len(text): []}
        for start in reversed(range(len(text))):
            if found := [end for end in ends if text[start:end] in self._morphemes]:
                ends[start] = found

        def cuts(start: int) -> Iterator[tuple[NumberMorpheme, ...]]:
            if start == len(text):
                yield ()
            for end in ends.get(start, ()):
                for morpheme in self._morphemes[text[start:end]]:
                    yield from ((morpheme, *rest) for rest in cuts(end))

        return cuts(0)


def _closed(text: str) -> str:
    return _GAPS.sub("", text.lower())


def _value(morphemes: Iterable[NumberMorpheme]) -> int:
    """0 if they make no number, as in "two three"."""
    addends: list[int] = []
    for _, value, multiplies, _ in morphemes:
        if value and multiplies:
            factors: list[int] = []
            while addends and addends[-1] < value:
                factors.insert(0, addends.pop())
            addends.append(value * (_sum(factors) if factors else 1))
        elif value:
            addends.append(value)
    return _sum(addends)


def _sum(addends: Sequence[int]) -> int:
    """Each addend must fill places that the others leave empty, or be a teen after a score."""
    total = 0
    for addend in sorted(addends, reverse=True):
        place = 10 ** len(str(addend))
        if not addend or (total % place and not (addend < 20 and total % 100 in (60, 80))):
            return 0
        total += addend
    return total


def numeral(value: int) -> Term:
    """A number from 1 to 999,999.

    >>> numeral(21)
    <Term num (pot2as3 (pot1as2 (pot1plus n2 pot01)))>
    """
    thousands, rest = divmod(value, 1000)
    parts = [_below_thousand(part) for part in (thousands, rest) if part]
    function = "pot2as3" if not thousands else "pot3plus" if rest else "pot3"
    return Term("num", [Term(function, parts)])


def _below_thousand(value: int) -> Term:
    hundreds, rest = divmod(value, 100)
    if not hundreds:
        return Term("pot1as2", [_below_hundred(rest)])
    if not rest:
        return Term("pot2", [_below_ten(hundreds)])
    return Term("pot2plus", [_below_ten(hundreds), _below_hundred(rest)])


def _below_hundred(value: int) -> Term:
    tens, units = divmod(value, 10)
    if not tens:
        return Term("pot0as1", [_below_ten(units)])
    if tens == 1:
        return Term("pot1to19", [Term(f"n{units}")]) if units > 1 else Term(f"pot1{value}")
    if not units:
        return Term("pot1", [Term(f"n{tens}")])
    return Term("pot1plus", [Term(f"n{tens}"), _below_ten(units)])


def _below_ten(value: int) -> Term:
    return Term("pot01") if value == 1 else Term("pot0", [Term(f"n{value}")])


def _digit(character: str) -> Term:
    return Term(f"D_{int(character)}")


def _digits(text: str) -> Term:
    term = Term("IDig", [_digit(text[-1])])
    for character in reversed(text[:-1]):
        term = Term("IIDig", [_digit(character), term])
    return term
