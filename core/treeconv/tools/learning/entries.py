"""Learns entries of word lists, such as `#list modal += could`.

Reading the rules again for each lemma and each list would take too long. So each list gets one
made-up lemma, and a word is tried in a list by taking that lemma. What looks good so is then
tried for real.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Container, Iterable, Iterator, Mapping, Sequence
from functools import partial

from treeconv.matcher.conditions import OneOf
from treeconv.matcher.pattern import Index, Pattern
from treeconv.model.dependency import DependencyTree, Word
from treeconv.model.tree import Tree
from treeconv.plugin.converter import Converter, Report
from treeconv.tools.learning.findings import NOISE, Effect, Finding, Pairs, lemma_of, mistagged
from treeconv.tools.learning.scoring import Scorer

_LEMMA = re.compile(r"\w+(['’-]\w+)*")
_HOPELESS = 5

Build = Callable[[Sequence[str]], Converter]
"""Makes the converter that has these further rule lines."""
Probed = dict[tuple[int, str, str], float]
"""The change in worth, by the identity of a gold tree, a lemma and a list."""


class EntrySearch:
    """`tick` is called as the work goes on."""

    def __init__(
        self,
        pairs: Pairs,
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
        self._matches: dict[tuple[int, str], list[tuple[Word, Pattern]]] = {}
        self._words: defaultdict[str, dict[int, list[Word]]] = defaultdict(dict)
        for number in sorted(range(len(pairs)), key=lambda n: len(pairs[n][0].words)):
            for word in self._pairs[number][0].words:
                lemma = lemma_of(word)
                if _LEMMA.fullmatch(lemma):
                    self._words[lemma].setdefault(number, []).append(word)

    def findings(
        self, lists: Mapping[str, Container[str]], most: int, probed: Probed
    ) -> Iterator[Finding]:
        """The entries that help, the most promising first, in at most `most` of the lists.

        A list that comes with tags takes only words that have one of them.
        """
        extended: set[str] = set()
        lines: list[str] = []
        marked = self._build([f"#list {name} += <{name}>" for name in lists if name.islower()])
        promising = self._promising(marked, lists, probed)
        for _, lemma, name in sorted(promising, key=lambda found: -found[0]):
            if len(extended | {name}) > most:
                continue
            line = f"#list {name} += {lemma}"
            converter, words = self._build([*lines, line]), self._words[lemma]
            results = {n: _converted(converter, self._pairs[n][0]) for n in words}
            changes = {n: self._change(n, result) for n, result in results.items()}
            self._tick()
            effect = Effect.of(changes)
            spoiled = sum(mistagged(self._results[n], results[n], self._pairs[n][1]) for n in words)
            if effect.convinces(self._support) and spoiled <= effect.mended / 2:
                lines.append(line)
                extended.add(name)
                for number, result in results.items():
                    self._results[number] = result
                    self._worths[number] += changes[number]
                examples = [words[n][0] for n, change in changes.items() if change > NOISE]
                yield Finding(line, effect.mended, effect.broken, examples)

    def _promising(
        self, marked: Converter, tags: Mapping[str, Container[str]], probed: Probed
    ) -> Iterator[tuple[float, str, str]]:
        testers = _testers(marked)
        for lemma, suspects in self._suspects().items():
            if len(suspects) < self._support:
                continue
            words = self._words[lemma]
            for name, index in testers.items():
                probes = [n for n, pos in suspects.items() if not tags[name] or pos in tags[name]]
                change = partial(self._as_listed, marked, index, probed, lemma, name)
                if _effect_unless_hopeless(change, probes).mended >= self._support:
                    effect = _effect_unless_hopeless(change, dict.fromkeys([*probes, *words]))
                    if effect.convinces(self._support):
                        yield effect.gain, lemma, name
            self._tick()

    def _suspects(self) -> dict[str, dict[int, str]]:
        """The sentences in which each lemma may be at fault, with its tag there.

        That is where its word comes out wrong, or governs one that does, or is its function word.
        In a wrong sentence without any candidates, it may be any word.
        """
        learner = self._converter.learner()
        assert learner
        wrong: set[Word] = set()
        for (tree, gold), worth in zip(self._pairs, self._worths, strict=True):
            if worth > self._scorer.worth(gold, gold) - NOISE:
                continue
            prepared, near = learner.prepare(tree), set()
            for at, _ in learner.candidates(prepared, gold, {}):
                word = prepared.words[at - 1]
                near |= {at, word.head, *(c.position for c in word.children if not c.children)}
            wrong.update(word for word in tree.words if word.position in near or not near)
        return {
            lemma: {n: word.pos for n, words in found.items() for word in words if word in wrong}
            for lemma, found in self._words.items()
        }

    def _as_listed(
        self,
        marked: Converter,
        index: Index[Pattern],
        probed: Probed,
        lemma: str,
        name: str,
        number: int,
    ) -> float:
        """The change in a sentence's worth. It is converted only if a pattern notices the entry."""
        (tree, gold), words = self._pairs[number], self._words[lemma][number]
        key = id(gold), lemma, name
        if key in probed:
            return probed[key]
        lemmas = [word.lemma for word in words]
        if (number, name) not in self._matches:
            self._matches[number, name] = index.matches(tree.words)
        for word in words:
            word.lemma = f"<{name}>"
        is_unnoticed = index.matches(tree.words) == self._matches[number, name]
        result = self._results[number] if is_unnoticed else _converted(marked, tree)
        for word, own in zip(words, lemmas, strict=True):
            word.lemma = own
        return probed.setdefault(key, self._change(number, result))

    def _change(self, number: int, result: Tree) -> float:
        if result is self._results[number] or result == self._results[number]:
            return 0.0
        return self._worth(number, result) - self._worths[number]

    def _worth(self, number: int, result: Tree) -> float:
        return self._scorer.worth(self._pairs[number][1], result)


def _effect_unless_hopeless(change: Callable[[int], float], sentences: Iterable[int]) -> Effect:
    """The effect on these sentences, or on the first of them if it mostly breaks those."""
    changes, lead = {}, 0
    for number in sentences:
        value = changes[number] = change(number)
        lead += (value > NOISE) - (value < -NOISE)
        if lead < -_HOPELESS:
            break
    return Effect.of(changes)


def _testers(marked: Converter) -> dict[str, Index[Pattern]]:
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
    names = [name for name in testers if name in distinct.values()]
    return {name: Index((pattern, pattern) for pattern in testers[name]) for name in names}


def _converted(converter: Converter, tree: DependencyTree) -> Tree:
    result = converter.convert(tree, Report())
    return result[0] if isinstance(result, list) else result
