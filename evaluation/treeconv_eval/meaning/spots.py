"""Reads a term as words that depend on each other."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache

from treeconv import Literal, Term, TermNode
from treeconv_eval.meaning.table import HEAD_OF, NUMERALS, SETS

_NO_LETTER = re.compile(r"[\W_]+")
_JOINT = re.compile(r"[_\s]+|(?<=[a-z])[78](?=[a-z])")
_HEAD_SLICES = {
    "first": slice(0, 1),
    "second": slice(1, 2),
    "last": slice(-1, None),
    "all-but-first": slice(1, None),
    "itself": slice(0, 0),
}
_ALL = slice(None)


class Spot:
    """The place of a word in a term: a leaf, a whole numeral, or a function such as `ExistNP`."""

    __slots__ = (
        "category", "dependents", "function", "governors", "is_literal", "keys", "node", "spine",
        "stem",
    )  # fmt: skip

    def __init__(self, node: TermNode, values: tuple[str, ...] = ()) -> None:
        self.node = node
        self.function = node.label
        self.is_literal = isinstance(node.term, Literal)
        self.stem, self.category, self.keys = (
            (values[0], "Card", values) if values else _analysed(node.form, self.is_literal)
        )
        self.spine = [node]
        """The nodes that it heads, from itself upwards."""
        self.governors: list[Spot] = []
        """The heads of the node above its spine; a coordination has several."""
        self.dependents: list[Spot] = []

    @property
    def attachment(self) -> TermNode | None:
        """The node above its spine."""
        return self.spine[-1].parent

    @property
    def is_unspoken(self) -> bool:
        return len(self.spine) > 1 and self.spine[1].label in SETS["unspoken"]

    def is_argument(self, functions: str, index: int) -> bool:
        """Whether its phrase is that argument of a function of that set."""
        above = self.attachment
        if above is None or above.label not in SETS[functions]:
            return False
        return above.children[index : index + 1] == self.spine[-1:]


@lru_cache(maxsize=16384)
def key(text: str) -> str:
    """A word without what spellings differ in."""
    return _NO_LETTER.sub("", text.casefold()) or text


@lru_cache(maxsize=16384)
def _analysed(name: str, is_literal: bool) -> tuple[str, str, tuple[str, ...]]:
    """The stem, the category and the keys of the words that a name may stand for."""
    stem, _, category = (name, "", "") if is_literal else name.rpartition("_")
    if category == "Pron":  # The "i" of i_Pron is no word of the source: Swedish has one, too.
        return key(stem), category, (name,)
    parts = [key(part) for part in _JOINT.split(stem) if part]
    keys = parts + ["".join(parts[:end]) for end in range(2, min(len(parts), 6) + 1)]
    if len(parts) > 1:
        keys.append(parts[1] + parts[0])  # fangen_an_V2 is "anfangen"
    if "-" in stem:
        keys += [key(part) for part in re.split(r"[-\s]", stem) if part]
    return key(stem), category, tuple(dict.fromkeys([*keys, *[name] * (not is_literal)]))


def spots_of(nodes: list[TermNode]) -> list[Spot]:
    """The spots of a term's nodes, from left to right."""
    spots: list[Spot] = []
    heads: dict[TermNode, list[Spot]] = {}
    grammatical, numbers = SETS["grammatical"], SETS["numeral"] | SETS["digits"]
    for node in reversed(nodes):
        label, children = node.label, node.children
        below = [heads.pop(child) for child in children]
        head = HEAD_OF.get(label, "")
        if label in numbers and children:
            own = [Spot(node, _number_keys(children[0].term, label in SETS["digits"]))]
            spots += own
            below = []
        elif head == "itself" or not (children or label in grammatical or _is_numeric(label)):
            own = [Spot(node)]
            spots += own
        else:
            chosen = below[_HEAD_SLICES.get(head, _ALL)]
            own = chosen[0] if len(chosen) == 1 else [spot for group in chosen for spot in group]
            for spot in own:
                spot.spine.append(node)
            if not own and label in SETS["headless"]:
                own = [Spot(node)]
                own[0].category = "NP"
                spots += own
        for group in below if len(below) > 1 or head == "itself" else ():
            for spot in group:
                if spot.spine[-1] is not node:
                    spot.governors = own
                    for governor in own:
                        governor.dependents.append(spot)
        heads[node] = own
    return spots[::-1]


def _is_numeric(function: str) -> bool:
    return function in NUMERALS or function[:2] == "D_"


def _number_keys(term: Term, is_digits: bool) -> tuple[str, ...]:
    """The value of digits or of a numeral, then that of the "2.5" in "2.5 million"."""
    if is_digits:
        return ("#" + term.fold(_digits),)
    values = [_value(term)]
    values += [
        _value(node.args[0])
        for node in term.walk()
        if NUMERALS.get(node.fun, [0])[-1] >= 1000 and node.args
    ]
    return tuple(f"#{value:f}".rstrip("0").rstrip(".") for value in values)


def _digits(term: Term, parts: list[str]) -> str:
    if term.fun == "IFrac" and "." not in parts[0]:
        return ".".join(parts)
    return "".join(parts) or term.fun.removeprefix("D_")


def _value(numeral: Term) -> float:
    def add(term: Term, values: list[float]) -> float:
        if term.fun.endswith("decimal") and term.args:
            digits = term.args[0].fold(_digits)
            values = [float(digits) if digits.replace(".", "", 1).isdecimal() else 0]
        constant, *factors = NUMERALS.get(term.fun, [0, 1])
        return constant + sum(f * value for f, value in zip(factors, values, strict=False))

    return numeral.fold(add)


def operators(node: TermNode) -> Iterator[TermNode]:
    """The tense, anteriority and polarity among a node's arguments."""
    for child in node.children:
        if child.label == "TTAnt":
            yield from child.children
        elif child.label in SETS["grammatical"]:
            yield child
