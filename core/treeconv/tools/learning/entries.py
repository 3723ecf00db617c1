"""Learns entries of word lists, such as `#list modal += could`.

Reading the rules again for each lemma and each list would take too long. So each list gets one
made-up lemma, and a word is tried in a list by taking that lemma. What looks good so is then
tried for real.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial

from treeconv.matcher.conditions import OneOf
from treeconv.matcher.pattern import Pattern
from treeconv.model.dependency import DependencyTree, Word
from treeconv.model.tree import Tree
from treeconv.plugin.converter import Converter, Report
from treeconv.tools.learning.findings import NOISE, Effect, Finding, mistagged
from treeconv.tools.learning.scoring import Scorer

_LEMMA = re.compile(r"\w+(['’-]\w+)*")
_FEWEST_PROBES, _MOST_PROBES = 2, 8

Build = Callable[[Sequence[str]], Converter]
"""Makes the converter that has these further rule lines."""


class EntrySearch:
    """`pairs` are sentences with their gold trees. `tick` is called as the work goes on."""

    def __init__(
        self,
        pairs: Sequence[tuple[DependencyTree, Tree]],
        scorer: Scorer,
        build: Build,
        support: int,
        tick: Callable[[], object],
    ) -> None:
        self._scorer, self._build, self._tick = scorer, build, tick
        self._pairs = [(tree.copy(), gold) for tree, gold in pairs]
        self._support = support
        self._converter = build([])
        self._results = [_converted(self._converter, tree) for tree, _ in self._pairs]
        self._worths = [self._worth(n, result) for n, result in enumerate(self._results)]
        self._matches: dict[tuple[int, str], list[bytes]] = {}
        self._words: defaultdict[str, dict[int, list[Word]]] = defaultdict(dict)
        for number in sorted(range(len(pairs)), key=lambda n: len(pairs[n][0].words)):
            for word in self._pairs[number][0].words:
                lemma = (word.form if word.lemma == "_" else word.lemma).lower()
                if _LEMMA.fullmatch(lemma):
                    self._words[lemma].setdefault(number, []).append(word)

    def findings(self, lists: Sequence[str]) -> Iterator[Finding]:
        """The entries that help, the most promising first."""
        lines: list[str] = []
        marked = self._build([f"#list {name} += <{name}>" for name in lists if name.islower()])
        promising = self._promising(marked, _testers(marked))
        for _, lemma, name in sorted(promising, key=lambda found: -found[0]):
            line = f"#list {name} += {lemma}"
            converter, words = self._build([*lines, line]), self._words[lemma]
            results = {n: _converted(converter, self._pairs[n][0]) for n in words}
            changes = {n: self._change(n, result) for n, result in results.items()}
            self._tick()
            effect = Effect.of(changes)
            spoiled = sum(mistagged(self._results[n], results[n], self._pairs[n][1]) for n in words)
            if effect.convinces(self._support) and spoiled <= effect.mended / 2:
                lines.append(line)
                for number, result in results.items():
                    self._results[number] = result
                    self._worths[number] += changes[number]
                examples = [words[n][0] for n, change in changes.items() if change > NOISE]
                yield Finding(line, effect.mended, effect.broken, examples)

    def _promising(
        self, marked: Converter, testers: Mapping[str, Sequence[Pattern]]
    ) -> Iterator[tuple[float, str, str]]:
        best = [self._worth(n, gold) for n, (_, gold) in enumerate(self._pairs)]
        for lemma, words in self._words.items():
            wrong = [n for n in words if self._worths[n] < best[n] - NOISE]
            if len(wrong) < self._support:
                continue
            probes = wrong[: min(_FEWEST_PROBES + len(wrong) // 10, _MOST_PROBES)]
            for name, patterns in testers.items():
                change = partial(self._as_listed, marked, patterns, lemma, name)
                if any(change(number) > NOISE for number in probes):
                    effect = Effect.of({number: change(number) for number in words})
                    if effect.convinces(self._support):
                        yield effect.gain, lemma, name
            self._tick()

    def _as_listed(
        self, marked: Converter, patterns: Sequence[Pattern], lemma: str, name: str, number: int
    ) -> float:
        """The change in a sentence's worth. It is converted only if a pattern notices the entry."""
        tree, words = self._pairs[number][0], self._words[lemma][number]
        lemmas = [word.lemma for word in words]
        if (number, name) not in self._matches:
            self._matches[number, name] = _matches(patterns, tree)
        for word in words:
            word.lemma = f"<{name}>"
        is_unnoticed = _matches(patterns, tree) == self._matches[number, name]
        result = self._results[number] if is_unnoticed else _converted(marked, tree)
        for word, own in zip(words, lemmas, strict=True):
            word.lemma = own
        return self._change(number, result)

    def _change(self, number: int, result: Tree) -> float:
        if result is self._results[number] or result == self._results[number]:
            return 0.0
        return self._worth(number, result) - self._worths[number]

    def _worth(self, number: int, result: Tree) -> float:
        return self._scorer.worth(self._pairs[number][1], result)


def _matches(patterns: Sequence[Pattern], tree: DependencyTree) -> list[bytes]:
    return [bytes(map(pattern.matches, tree.words)) for pattern in patterns]


def _testers(marked: Converter) -> dict[str, list[Pattern]]:
    """The patterns that test each list. Of lists that are only tested together, the first."""
    testers: defaultdict[str, dict[Pattern, None]] = defaultdict(dict)
    tests: defaultdict[str, set[str]] = defaultdict(set)
    for pattern in (pattern for rule in marked.rules for pattern in rule.patterns):
        for part in pattern.condition.parts():
            if isinstance(part, OneOf):
                for name in sorted(w[1:-1] for w in part.listed if w[0] + w[-1] == "<>"):
                    testers[name][pattern] = None
                    tests[name].add(part.text)
    distinct = {frozenset(tests[name]): name for name in reversed(tests)}
    return {name: list(testers[name]) for name in testers if name in distinct.values()}


def _converted(converter: Converter, tree: DependencyTree) -> Tree:
    result = converter.convert(tree, Report())
    return result[0] if isinstance(result, list) else result
