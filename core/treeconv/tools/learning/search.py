"""Learns rules, error by error.

1. The plugin names candidates for each word that comes out wrong. Each is tried at that word
   alone, which converts one sentence, and the change in the sentence's worth is noted.
2. For each candidate that helped in several places, `descriptions` finds the pattern with the best
   sum of changes. Its words that have not been tried yet are tried, and the search is repeated.
3. The best of all is tried on the sentences that it matches, and so are its rivals under the same
   pattern. If the winner convinces, it is the next rule.

A new rule stands below the earlier ones, so those keep their words. When none is left,
the sentences that have changed are asked for new candidates.
"""

import heapq
import pickle
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice

from treeconv.matcher.conditions import Condition
from treeconv.model.dependency import DependencyTree
from treeconv.model.tree import Tree
from treeconv.plugin.converter import Learner
from treeconv.tools.learning.conditions import Conditions, WordSet, members
from treeconv.tools.learning.descriptions import Description, DescriptionSearch
from treeconv.tools.learning.findings import NOISE, Effect, Finding, Pairs, Support, mistagged
from treeconv.tools.learning.scoring import Scorer

_ROUNDS = 2
_FIRST_TRIALS = 8
_MOST_FAILURES = 3
_RIVALS = 6
_LARGEST_VALUE = 4
"""One long sentence must not outweigh several short ones."""
_HARM = 1.2
"""Breaking a tree weighs more than mending one."""


@dataclass(slots=True)
class _Sentence:
    tree: DependencyTree
    gold: Tree
    result: Tree
    worth: float
    first: dict[int, list[str]] = field(default_factory=dict)
    """The learned rules that match each word."""


@dataclass(slots=True)
class _Trials:
    """The words at which a candidate has been tried, by the change that it made."""

    values: defaultdict[int, WordSet] = field(default_factory=lambda: defaultdict(int))
    failures: int = 0

    @property
    def tried(self) -> WordSet:
        return sum(self.values.values())

    @property
    def good(self) -> WordSet:
        return sum(words for value, words in self.values.items() if value > 0)

    def forget(self, words: WordSet) -> None:
        for value in self.values:
            self.values[value] &= ~words

    def hope(self, support: int) -> int:
        """The most that a rule could gain."""
        good = [(value, words.bit_count()) for value, words in self.values.items() if value > 0]
        return sum(v * count for v, count in good) * (sum(count for _, count in good) >= support)


class RuleSearch:
    """`tick` is called as the work goes on."""

    def __init__(
        self,
        pairs: Pairs,
        scorer: Scorer,
        learner: Learner,
        named: Sequence[Condition],
        tick: Callable[[], object],
    ) -> None:
        self._scorer, self._learner, self._tick = scorer, learner, tick
        self._support = Support.among(len(pairs))
        self._sentences: list[_Sentence] = []
        self._starts = [0]
        # Short sentences come first: they are the cheapest to try, and the best examples.
        for source, gold in sorted(pairs, key=lambda pair: len(pair[0].words)):
            tree = learner.prepare(source)
            result = learner.convert(tree, {})
            self._sentences.append(_Sentence(tree, gold, result, scorer.worth(gold, result)))
            self._starts.append(self._starts[-1] + len(tree.words))
        self._words = [(n, w) for n, s in enumerate(self._sentences) for w in s.tree.words]
        self._conditions = Conditions([word for _, word in self._words], named)
        self._numbers = [number for number, _ in self._words]
        self._trials: defaultdict[str, _Trials] = defaultdict(_Trials)
        self._worths: dict[tuple[int, int], float] = {}
        self._changed = set(range(len(pairs)))

    def findings(self) -> Iterator[Finding]:
        """The rules, in the order of the file. `$name` is left open."""
        for _ in range(_ROUNDS):
            self._propose()
            queue = [
                (-float(t.hope(self._support.least)), len(c), c) for c, t in self._trials.items()
            ]
            heapq.heapify(queue)
            while queue and queue[0][0] < 0:
                *_, candidate = heapq.heappop(queue)
                trials = self._trials[candidate]
                if not (best := self._describe(candidate)):
                    continue
                entry = -best.merit, len(candidate), candidate  # Of equals, the shortest wins.
                if not queue or entry <= queue[0]:
                    if finding := self._adopt(candidate, best):
                        yield finding
                    else:
                        trials.failures += 1
                if trials.failures < _MOST_FAILURES:
                    heapq.heappush(queue, entry)

    def _propose(self) -> None:
        changed, self._changed = sorted(self._changed), set()
        stale = sum((1 << self._starts[n + 1]) - (1 << self._starts[n]) for n in changed)
        for trials in self._trials.values():
            trials.forget(stale)
            trials.failures = 0
        proposed = defaultdict(list)
        for number in changed:
            s = self._sentences[number]
            for position, candidate in self._learner.candidates(s.tree, s.gold, s.first):
                label = s.tree.words[position - 1].label
                proposed[candidate, label].append(self._starts[number] + position - 1)
        for (candidate, _), words in proposed.items():
            self._try_proposed(candidate, words)

    def _try_proposed(self, candidate: str, words: Sequence[int]) -> None:
        """Give up on a candidate that is rare, or does not help in its first few places."""
        if candidate in self._trials or len(words) >= self._support.least:
            probes = 3 + len(words) // 5
            self._try(candidate, words[:probes])
            if self._trials[candidate].hope(1):
                self._try(candidate, words[probes:])

    def _try(self, candidate: str, words: Iterable[int]) -> None:
        values = self._trials[candidate].values
        for index in words:
            number, word = self._words[index]
            change = self._with(candidate, number, [word.position]).worth
            change -= self._sentences[number].worth
            change = max(-_LARGEST_VALUE, min(change, _LARGEST_VALUE))
            values[round(change * _HARM if change < 0 else change)] |= 1 << index
        self._tick()

    def _with(self, candidate: str, number: int, positions: Iterable[int]) -> _Sentence:
        old = self._sentences[number]
        first = old.first | {at: [*old.first.get(at, ()), candidate] for at in positions}
        result = self._learner.convert(old.tree, first)
        # Many candidates lead to the same tree, and scoring takes longer than converting.
        key = number, hash(pickle.dumps(result))
        if key not in self._worths:
            self._worths[key] = self._scorer.worth(old.gold, result)
        return _Sentence(old.tree, old.gold, result, self._worths[key], first)

    def _describe(self, candidate: str) -> Description | None:
        """The best pattern for a candidate, once all of its words have been tried."""
        trials, batch = self._trials[candidate], _FIRST_TRIALS
        while best := self._search(trials).best():
            if not (untried := best.words & ~trials.tried):
                return best
            self._try(candidate, islice(members(untried), batch))
            batch += batch // 2
        return None

    def _search(self, trials: _Trials) -> DescriptionSearch:
        return DescriptionSearch(self._conditions, self._numbers, trials.values, self._support)

    def _rivals(self, candidate: str, helped: WordSet) -> list[str]:
        """The candidate and others that help at the same words, since cut-off values may tie."""
        shared = {c: (trials.good & helped).bit_count() for c, trials in self._trials.items()}
        close = [c for c, n in shared.items() if 2 * n > helped.bit_count() and c != candidate]
        return [candidate, *sorted(close, key=lambda c: (-shared[c], len(c)))[:_RIVALS]]

    def _adopt(self, candidate: str, description: Description) -> Finding | None:
        positions = defaultdict(list)
        for index in members(description.words):
            number, word = self._words[index]
            positions[number].append(word.position)
        old, trials = self._sentences, self._trials[candidate]
        helped = description.words & trials.good
        outcomes = {
            rival: {number: self._with(rival, number, at) for number, at in positions.items()}
            for rival in self._rivals(candidate, helped)
        }
        candidate = max(outcomes, key=lambda c: round(sum(s.worth for s in outcomes[c].values())))
        new = outcomes[candidate]
        changes = {number: s.worth - old[number].worth for number, s in new.items()}
        effect = Effect.of(changes)
        spoiled = sum(mistagged(old[n].result, s.result, s.gold) for n, s in new.items())
        if (
            not effect.convinces(self._search(trials).needs(description))
            or spoiled > effect.mended / 2
        ):
            trials.forget(helped)
            if trials.failures:
                trials.values[0] |= helped
            else:  # Earlier rules may have outdated these trials.
                self._try(candidate, members(helped))
            return None
        for number, sentence in new.items():
            if sentence.result != old[number].result:
                self._changed.add(number)
            old[number] = sentence
        for other in self._trials.values():
            other.forget(helped)
        mended = (self._words[index] for index in members(helped))
        examples = [word for number, word in mended if changes[number] > NOISE]
        line = candidate.replace("$pattern", description.pattern)
        return Finding(line, effect.mended, effect.broken, examples)
