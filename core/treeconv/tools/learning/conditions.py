"""The conditions that hold of each word, and the search for those that pick out some words."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import reduce
from operator import or_
from typing import NamedTuple

from treeconv.matcher.conditions import Condition
from treeconv.model.dependency import Word
from treeconv.tools.learning.findings import Support

WordSet = int
"""Bit i stands for word i of the training sentences."""

_PLAIN = re.compile(r"\w+([:-]\w+)*")
_BEAM, _MOST_CONDITIONS = 3, 3
_MOST_LEMMAS = 24
_COMMON = 30
"""The absence of a dependent is a condition for this many of the commonest labels."""


def members(words: WordSet) -> Iterator[int]:
    while words:
        lowest = words & -words
        yield lowest.bit_length() - 1
        words ^= lowest


class Description(NamedTuple):
    """Some conditions, the words that meet them all, and how good a rule they make."""

    merit: float
    conditions: tuple[str, ...]
    words: WordSet

    def needs(self, support: Support) -> int:
        """The lemma of a dependent, such as "to", leaves a rule general."""
        is_lexical = any("LEMMA=" in c and not c.startswith("child(") for c in self.conditions)
        return support.lexical if is_lexical else support.general

    @property
    def pattern(self) -> str:
        labels = [c.removeprefix("LABEL=") for c in self.conditions if c.startswith("LABEL=")]
        others = " ".join(c for c in self.conditions if not c.startswith("LABEL="))
        return "".join(labels) + (f"[{others}]" if others else "")


class Conditions:
    """`named` are the rules' own named patterns, such as `@clausal`, which serve as conditions."""

    def __init__(self, words: Sequence[Word], named: Iterable[Condition]) -> None:
        self._lemmas = [list(_lemmas(word)) for word in words]
        self._of_word = [list(dict.fromkeys(_conditions(word))) for word in words]
        labels = Counter(word.label for word in words if _PLAIN.fullmatch(word.label))
        named = list(named)
        self._words: defaultdict[str, WordSet] = defaultdict(int)
        for number, (word, found) in enumerate(zip(words, self._of_word, strict=True)):
            found += [condition.text for condition in named if condition.test(word)]
            for condition in found:
                self._words[condition] |= 1 << number
        everything = (1 << len(words)) - 1
        deniable = [f"child({label})" for label, _ in labels.most_common(_COMMON)]
        deniable += ["child(*)", *(condition.text for condition in named)]
        self._denials = [f"!{condition}" for condition in deniable]
        for condition in deniable:
            self._words[f"!{condition}"] = everything & ~self._words[condition]

    def best(self, values: Mapping[int, WordSet], support: Support) -> Description | None:
        """The conditions whose words have the highest sum of values, less a price for each.

        `values` has the words of each value. Enough of the words must have a positive one.
        """
        good = sum(words for value, words in values.items() if value > 0)
        counts = Counter(c for number in members(good) for c in self._of_word[number])
        usable = [c for c, count in counts.items() if count >= support.lexical] + self._denials
        first = [c for c in usable if c.startswith(("LABEL=", "POS="))]
        later = [c for c in usable if not c.startswith("LABEL=")]
        weighed = [(value, words) for value, words in values.items() if value and words]
        best: Description | None = None
        beam = [(Description(0, (), -1), 0.0)]
        for depth in range(_MOST_CONDITIONS):
            found: dict[WordSet, tuple[Description, float]] = {}
            for start, paid in beam:
                for condition in later if depth else first:
                    words = start.words & self._words[condition]
                    if words == start.words or (words & good).bit_count() < support.lexical:
                        continue
                    price = paid + _price(condition)
                    if words not in found or price < found[words][1]:
                        merit = sum(v * (words & some).bit_count() for v, some in weighed) - price
                        conditions = (*start.conditions, condition)
                        found[words] = Description(merit, conditions, words), price
            beam = sorted(found.values(), key=lambda pair: -pair[0].merit)[:_BEAM]
            # "to" alone is a poor condition, but with the verbs that govern it a good one.
            promising = sorted(found.values(), key=lambda pair: -_promise(pair[0], good))[:_BEAM]
            beam += [pair for pair in promising if pair not in beam]
            options = [description for description, _ in found.values()]
            for start, paid in beam if depth < _MOST_CONDITIONS - 1 else ():
                options += self._with_lemmas(start, paid, weighed, good)
            for option in options:
                is_better = best is None or option.merit > best.merit
                if is_better and (option.words & good).bit_count() >= option.needs(support):
                    best = option
        return best

    def _with_lemmas(
        self,
        start: Description,
        paid: float,
        weighed: Sequence[tuple[int, WordSet]],
        good: WordSet,
    ) -> Iterator[Description]:
        """`start` with the lemmas that it suits, of the word itself or of a relative.

        A list can fit anything. So a word adds to its merit only if the other words with that
        lemma would have put the lemma on the list.
        """
        lemmas: defaultdict[str, dict[str, WordSet]] = defaultdict(dict)
        for number in members(start.words & good):
            for frame, lemma in self._lemmas[number]:
                lemmas[frame][lemma] = start.words & self._words[frame.format(lemma)]
        for frame, words_of in lemmas.items():
            merit, sums = -paid - _price(frame), {}
            for lemma, words in words_of.items():
                counts = [(value, (words & some).bit_count()) for value, some in weighed]
                total = sums[lemma] = sum(value * count for value, count in counts)
                merit += sum(value * count for value, count in counts if total > value)
            chosen = sorted((x for x in sums if sums[x] > 1), key=lambda x: -sums[x])[:_MOST_LEMMAS]
            if len(chosen) > 1:
                words = reduce(or_, map(words_of.__getitem__, chosen))
                condition = frame.format(",".join(sorted(chosen)))
                yield Description(merit, (*start.conditions, condition), words)


def _promise(description: Description, good: WordSet) -> float:
    """The number of its good words times their share, which further conditions may raise."""
    count: float = (description.words & good).bit_count()
    return count * count / description.words.bit_count()


def _price(condition: str) -> float:
    """What a condition must gain. A denial, or one about another word, fits by chance more."""
    if condition.startswith("LABEL="):
        return 0.0
    is_remote = condition.startswith(("parent(", "sibling("))
    return 2.5 + 1.5 * is_remote + 0.5 * condition.startswith("!") + ("@" in condition)


def _conditions(word: Word) -> Iterator[str]:
    yield from _own(word, ("LABEL", "POS"))
    yield from (frame.format(lemma) for frame, lemma in _lemmas(word))
    if word.side:
        yield f"SIDE={word.side}"
    for key, values in word.feats.items():
        if key.isalpha() and key.isascii() and not key.isupper():
            yield from (f"{key}={v}" for v in values.split(",") if _PLAIN.fullmatch(v))
    for child in word.children:
        yield "child(*)"
        if _PLAIN.fullmatch(child.label):
            yield f"child({child.label})"
    if parent := word.parent:
        if _PLAIN.fullmatch(parent.label):
            yield f"parent({parent.label})"
        yield from (f"parent([{c}])" for c in _own(parent, ("POS",)))
        if parent.parent:
            yield from (f"parent([parent([{c}])])" for c in _own(parent.parent, ("POS",)))
        for other in parent.children:
            if other is not word and _PLAIN.fullmatch(other.label):
                yield f"sibling({other.label})"


def _lemmas(word: Word) -> Iterator[tuple[str, str]]:
    """The lemmas in and around a word, each with the condition that tests it there."""
    relatives = [("LEMMA={}", word), ("parent([LEMMA={}])", word.parent)]
    if not word.children:  # A function word may be chosen by what governs its phrase.
        relatives.append(("parent([parent([LEMMA={}])])", word.parent and word.parent.parent))
    for child in word.children:
        if not child.children and _PLAIN.fullmatch(child.label):
            relatives.append((f"child({child.label}[LEMMA={{}}])", child))
    for frame, relative in relatives:
        if relative and relative.lemma != "_" and _PLAIN.fullmatch(relative.lemma):
            yield frame, relative.lemma


def _own(word: Word, keys: Sequence[str]) -> Iterator[str]:
    values = {"LABEL": word.label, "POS": word.pos}
    return (f"{k}={values[k]}" for k in keys if values[k] != "_" and _PLAIN.fullmatch(values[k]))
