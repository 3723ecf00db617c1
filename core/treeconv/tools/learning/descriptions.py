"""The search for the conditions that pick out the words at which a candidate helps."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from operator import or_
from typing import NamedTuple

from treeconv.tools.learning.conditions import Conditions, Cue, WordSet, any_of, members, price
from treeconv.tools.learning.findings import Support

_BEAM, _MOST_CONDITIONS = 3, 3
_MOST_LEMMAS = 60
_LEAST_MERIT = 2
_PER_LIGHT_LEMMA = 0.5
"""In a list that carries over, a light word's lemma that helped once is likely to help again."""
_THRESHOLDS = ((0, -0.5), (4, 2.5))
"""What the values of a lemma's words must exceed for it to be listed, and the list's extra price.

The generous list carries over better. The strict one saves a few sure lemmas among many unsure.
"""


class Description(NamedTuple):
    """Some conditions, the words that meet them all, and how good a rule they make.

    The merit is the sum of the words' values, less the `price` of the conditions.
    """

    merit: float
    price: float
    conditions: tuple[str, ...]
    words: WordSet

    @property
    def pattern(self) -> str:
        labels = [c.removeprefix("LABEL=") for c in self.conditions if c.startswith("LABEL=")]
        others = [c for c in self.conditions if not c.startswith("LABEL=")]
        if len(others) == 1 and others[0].startswith("("):
            others = [others[0][1:-1]]
        return "".join(labels) + (f"[{' '.join(others)}]" if others else "")


class DescriptionSearch:
    """`values` has the words of each value. `sentences` has the sentence of each word."""

    def __init__(
        self,
        conditions: Conditions,
        sentences: Sequence[int],
        values: Mapping[int, WordSet],
        support: Support,
    ) -> None:
        self._conditions, self._sentences, self._support = conditions, sentences, support
        self._values = [(value, words) for value, words in values.items() if value and words]
        self._good = sum(words for value, words in self._values if value > 0)
        self._bad = sum(words for value, words in self._values if value < 0)

    def best(self) -> Description | None:
        """The description of the highest merit that has enough words with a positive value."""
        of_word, words = self._conditions.of_word, self._conditions.words
        counts = Counter(c for number in members(self._good) for c in of_word[number])
        usable = [c for c, count in counts.items() if count >= self._support.least]
        first = [c for c in usable if c.startswith(("LABEL=", "POS="))]
        later = [c for c in usable if not c.startswith("LABEL=")]
        later += [c for c in self._conditions.denials if self._bad & ~words[c]]
        best: Description | None = None
        beam = [Description(0, 0, (), -1)]
        for depth in range(_MOST_CONDITIONS):
            floor = best.merit if best else _LEAST_MERIT
            found = self._narrowed(beam, later if depth else first, floor)
            beam = sorted(found, key=lambda found: -found.merit)[:_BEAM]
            # "to" alone is a poor condition, but with the verbs that govern it a good one.
            beam += [d for d in sorted(found, key=self._promise)[-_BEAM:] if d not in beam]
            # A last lemma may have others like it, so it is left to the lists.
            options = [d for d in found if "LEMMA=" not in d.conditions[-1]]
            for start in beam if depth < _MOST_CONDITIONS - 1 else ():
                options += self._with_lemmas(start)
            for option in options:
                is_better = option.merit > (best.merit if best else _LEAST_MERIT)
                if is_better and self._sentences_helped(option) >= self.needs(option):
                    best = option
        return best

    def needs(self, description: Description) -> int:
        """How many sentences its rule must mend, beyond those that it breaks.

        The lemma of a dependent, such as "to", leaves a rule general.
        """
        conditions, support = description.conditions, self._support
        step = support.step // 2 if self._is_light(description.words) else support.step
        if any("LEMMA=" in c and not c.startswith("child(") for c in conditions):
            return support.least + max(step // 2 * (len(conditions) - 1) - 1, 0)
        further = sum(not condition.startswith("LABEL=") for condition in conditions)
        return support.general + step * min(further, 2)

    def _is_light(self, words: WordSet) -> bool:
        """A word without dependents is seldom helped by chance, as by an error in the input."""
        return not words & self._good & ~self._conditions.light

    def _narrowed(
        self, starts: Sequence[Description], conditions: Sequence[str], floor: float
    ) -> list[Description]:
        """Each start with each further condition, if its merit could come to exceed `floor`."""
        found: dict[WordSet, Description] = {}
        priced = [(c, price(c), self._conditions.words[c]) for c in conditions]
        for start in starts:
            room = self._sum(start.words & self._good) - floor
            for condition, cost, meeting in priced:
                paid = start.price + cost
                if paid >= room or (words := start.words & meeting) == start.words:
                    continue
                is_cheapest = words not in found or paid < found[words].price
                if is_cheapest and (words & self._good).bit_count() >= self._support.least:
                    texts = (*start.conditions, condition)
                    found[words] = Description(self._sum(words) - paid, paid, texts, words)
        return list(found.values())

    def _with_lemmas(self, start: Description) -> Iterator[Description]:
        """`start` with the lemmas that it suits, of the word itself or of a relative.

        A list can fit anything. So a word adds to its merit only if the words of other sentences
        would have put its lemma on the list.
        """
        frames: defaultdict[str, dict[Cue, WordSet]] = defaultdict(dict)
        names_lemma = any(condition.startswith("LEMMA=") for condition in start.conditions)
        seen = set()
        for number in members(start.words & self._good):
            for cue in self._conditions.cues[number]:
                if names_lemma and (cue.own or cue.frame.startswith("LEMMA=")):
                    continue
                words = frames[cue.frame]
                if cue not in words:
                    words[cue] = start.words & self._conditions.words[cue]
                if (cue, self._sentences[number]) in seen:
                    words[cue] &= ~(1 << number)
                seen.add((cue, self._sentences[number]))
        for frame, words in frames.items():
            if all((some & self._good).bit_count() < 2 for some in words.values()):
                continue
            counts = {cue: self._counts(some) for cue, some in words.items()}
            sums = {cue: sum(v * count for v, count in counts[cue]) for cue in words}
            for least, extra in _THRESHOLDS:
                ranked = sorted((c for c in sums if sums[c] > least), key=lambda c: -sums[c])
                if chosen := ranked[:_MOST_LEMMAS]:
                    paid = start.price + price(frame) + extra
                    gain = sum(v * n for c in sums for v, n in counts[c] if sums[c] - v > least)
                    listed = reduce(or_, map(self._conditions.words.__getitem__, chosen))
                    if gain > 0 and self._is_light(start.words & listed):
                        paid -= _PER_LIGHT_LEMMA * len(chosen)
                    texts = (*start.conditions, any_of(chosen))
                    yield Description(gain - paid, paid, texts, start.words & listed)

    def _counts(self, words: WordSet) -> list[tuple[int, int]]:
        return [(value, (words & some).bit_count()) for value, some in self._values]

    def _sum(self, words: WordSet) -> int:
        return sum([value * (words & some).bit_count() for value, some in self._values])

    def _sentences_helped(self, description: Description) -> int:
        return len({self._sentences[n] for n in members(description.words & self._good)})

    def _promise(self, description: Description) -> float:
        """The number of its good words times their share, which further conditions may raise."""
        count: float = (description.words & self._good).bit_count()
        return count * count / description.words.bit_count()
