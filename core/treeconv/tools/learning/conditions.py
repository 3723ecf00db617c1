"""The conditions that hold of each word, and what each must gain to stand in a rule."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from treeconv.matcher.conditions import Condition
from treeconv.model.dependency import Word

WordSet = int
"""Bit i stands for word i of the training sentences."""

_PLAIN = re.compile(r"\w+([:-]\w+)*")
_CAPITAL = "[A-Z].*"
_COMMON = 30
"""The absence of a dependent is a condition for this many of the commonest labels."""
_LIGHT = 0.7
_GOVERNOR = "parent([parent([LEMMA={}])])"


def members(words: WordSet) -> Iterator[int]:
    while words:
        lowest = words & -words
        yield lowest.bit_length() - 1
        words ^= lowest


class Cue(NamedTuple):
    """A lemma in or near a word, and the `frame` that tests it: `parent([LEMMA={}])`.

    With `own`, it counts only for a word that has that lemma, as "look" does for "at".
    """

    frame: str
    own: str
    lemma: str


def any_of(cues: Iterable[Cue]) -> str:
    """The condition that a word has one of these cues.

    >>> frame = "parent([LEMMA={}])"
    >>> any_of([Cue(frame, "up", "give"), Cue(frame, "in", "give"), Cue(frame, "up", "eat")])
    '(LEMMA=in parent([LEMMA=give]) or LEMMA=up parent([LEMMA=eat,give]))'
    """
    parts = [
        f"LEMMA={own} " * bool(own) + frame.format(",".join(cue.lemma for cue in group))
        for (frame, own), group in groupby(sorted(cues), key=lambda cue: (cue.frame, cue.own))
    ]
    return parts[0] if len(parts) == 1 else f"({' or '.join(parts)})"


def price(condition: str) -> float:
    """What a condition must gain. A denial, or one about another word, fits by chance more."""
    if condition.startswith("LABEL="):
        return 0.0
    is_remote = condition.startswith(("parent(", "sibling("))
    return 2.5 + 1.5 * is_remote + 1.5 * condition.startswith("!") + ("@" in condition)


class Conditions:
    """`named` are the rules' own named patterns, such as `@clausal`, which serve as conditions.

    `of_word` and `cues` go by a word's number. `words` has the words of each condition and cue.
    """

    def __init__(self, words: Sequence[Word], named: Sequence[Condition]) -> None:
        self.cues = [list(dict.fromkeys(_cues(word))) for word in words]
        self.of_word = [list(dict.fromkeys(_conditions(word, named))) for word in words]
        self.words: defaultdict[str | Cue, WordSet] = defaultdict(int)
        for number, (conditions, cues) in enumerate(zip(self.of_word, self.cues, strict=True)):
            keys: list[str | Cue] = [*conditions, *cues]
            for key in keys:
                self.words[key] |= 1 << number
        labels = Counter(word.label for word in words if _PLAIN.fullmatch(word.label))
        bare = Counter(word.label for word in words if not word.children)
        light = (label for label, count in labels.items() if bare[label] >= _LIGHT * count)
        self.light = sum(self.words[f"LABEL={label}"] for label in light)
        """The words whose label seldom has dependents, such as `case` and `advmod`."""
        deniable = [f"child({label})" for label, _ in labels.most_common(_COMMON)]
        deniable += ["child(*)", *(condition.text for condition in named)]
        self.denials = [f"!{condition}" for condition in deniable]
        everything = (1 << len(words)) - 1
        for condition in deniable:
            self.words[f"!{condition}"] = everything & ~self.words[condition]


def _conditions(word: Word, named: Sequence[Condition]) -> Iterator[str]:
    yield from _plain("LABEL={}", word.label)
    yield from _plain("POS={}", word.pos)
    yield from _plain("LEMMA={}", word.lemma)
    if word.side:
        yield f"SIDE={word.side}"
    if re.fullmatch(_CAPITAL, word.form):
        yield f'FORM~"{_CAPITAL}"'
    for key, values in word.feats.items():
        if key.isalpha() and key.isascii() and not key.isupper():
            yield from (f"{key}={v}" for v in values.split(",") if _PLAIN.fullmatch(v))
    for child in word.children:
        yield "child(*)"
        yield from _plain("child({})", child.label)
    yield from (any_of([cue]) for cue in _cues(word) if cue.frame.startswith("child("))
    if parent := word.parent:
        yield from _plain("parent({})", parent.label)
        yield from _plain("parent([POS={}])", parent.pos)
        if parent.parent:
            yield from _plain("parent([parent([POS={}])])", parent.parent.pos)
        for other in parent.children:
            if other is not word:
                yield from _plain("sibling({})", other.label)
    yield from (condition.text for condition in named if condition.test(word))


def _cues(word: Word) -> Iterator[Cue]:
    relatives = [("LEMMA={}", "", word), ("parent([LEMMA={}])", "", word.parent)]
    if word.parent and not word.children and _is_plain(word.lemma):
        # A function word may be chosen by what governs its phrase.
        relatives.append((_GOVERNOR, word.lemma, word.parent.parent))
    for child in word.children:
        if not child.children and _is_plain(child.label):
            relatives.append((f"child({child.label}[LEMMA={{}}])", "", child))
    for frame, own, relative in relatives:
        if relative and _is_plain(relative.lemma):
            yield Cue(frame, own, relative.lemma)


def _plain(frame: str, value: str) -> list[str]:
    return [frame.format(value)] if _is_plain(value) else []


def _is_plain(value: str) -> bool:
    """Whether there is a value, and a pattern can hold it without quotes."""
    return value != "_" and bool(_PLAIN.fullmatch(value))
