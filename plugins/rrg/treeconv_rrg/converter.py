"""Converts a UD tree: each word gets an elementary tree, and each relation an operation."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import treeconv_grammars
from treeconv import (
    ConstituentTree,
    Converter,
    DependencyTree,
    Gap,
    Node,
    Normalizer,
    Problem,
    Report,
    Rule,
    SentenceError,
    Settings,
    Step,
    Word,
)
from treeconv_rrg import diagnosis
from treeconv_rrg.composition import Composition, Guest, Layers
from treeconv_rrg.grammar import Choice, Grammar
from treeconv_rrg.lemmas import Lemmatizer

_WORDS = "ud-rrg words"
_FALLBACKS = "ud-rrg fallbacks"

Attachment = tuple[Word, Choice, Guest, Layers]
"""A word, its tree, how that was attached, and the layers of its host."""


class Derivation(NamedTuple):
    composition: Composition
    attachments: list[Attachment]


class RrgConverter(Converter):
    """UD to RRG, after Evang, Bladier, Kallmeyer and Petitjean (2021)."""

    def __init__(self, settings: Settings) -> None:
        rules = settings.read_rules(treeconv_grammars.layers("ud-rrg", settings.lang))
        self._lemmatize = Lemmatizer(rules)
        self._normalize = Normalizer(rules)
        self._grammar = Grammar(rules, settings.lang)
        self.rules = [*self._normalize.rules, *(line.rule for line in self._grammar.lines())]

    def convert(self, tree: DependencyTree, report: Report) -> ConstituentTree:
        if not tree.words:
            raise SentenceError("the sentence has no words")
        composition, attachments = self._derive(tree, report.steps if report.tracing else None)
        derivation: list[Any] = [None] * len(attachments)
        for word, choice, guest, _ in attachments:
            derivation[word.position - 1] = {
                "word": word.position,
                "head": word.head,
                "rule": choice.lines[0].name if choice.lines else None,
                "tree": choice.text,
                "operation": guest.operation and guest.operation.name,
            }
            if not choice.lines:
                report.counts[_FALLBACKS] += 1
        report.counts[_WORDS] += len(attachments)
        if report.tracing:
            _trace(attachments, report)
        return ConstituentTree(composition.finish(), tree.id, {"derivation": derivation})

    def _derive(self, tree: DependencyTree, steps: list[Step] | None = None) -> Derivation:
        grammar, first = self._grammar, self._grammar.index.first
        composition = Composition(len(tree.words))
        attachments: list[Attachment] = []
        tree = self._normalize(self._lemmatize(tree), steps)
        families: list[tuple[list[Word], Layers]] = [(tree.roots, {})]
        layers_of: dict[Word, Layers] = {}
        for words, host in families:
            matched = []
            for word in words:
                rule = first(word)
                matched.append((rule.turn if rule else 0, word.position, word, rule))
            matched.sort()
            for _, _, word, rule in matched:
                found = rule and grammar.apply(rule, word, host)
                choice, guest = found or self._second_choice(word, host)
                attachments.append((word, choice, guest, host))
                landing = _landing(word, layers_of) if guest.is_precore else host
                layers = composition.attach(word, guest, landing)
                if word.children:
                    layers_of[word] = layers
                    families.append((word.children, layers))
        return Derivation(composition, attachments)

    def _second_choice(self, word: Word, host: Layers) -> tuple[Choice, Guest]:
        for rule in self._grammar.index.all(word)[1:]:
            if found := self._grammar.apply(rule, word, host):
                return found
        return self._grammar.fallback(word, host)

    def finish(self, total: Report) -> Iterable[str]:
        words, fallbacks = total.counts[_WORDS], total.counts[_FALLBACKS]
        if words:
            yield f"{fallbacks} of {words} words on a fallback ({fallbacks / words:.2%})"

    def why(self, tree: Any, name: str, nodes: Sequence[Node], expand: bool) -> Iterable[str]:
        lines = [line for line in self._grammar.lines() if line.name == name]
        if not lines:
            yield from super().why(tree, name, nodes, expand)
        elif len(nodes) != 1:
            yield f"{name} takes one word, the dependent, not {len(nodes)}."
        else:
            word, choice, guest, host = self._attachment(tree, nodes[0])
            for line in lines:
                yield f"{line.rule.place}: {line.rule.text}"
                if line in choice.lines:
                    yield f'  It applies to "{word}": {_outcome(choice, guest)}'
                    continue
                faults = diagnosis.obstacles(self._grammar, line, word, host)
                for fault in faults or [diagnosis.rival(line, choice)]:
                    yield f'  "{word}": {fault}'
                if expand and line.tree.subtree:
                    yield f"  Its tree here is {self._grammar.expand(line.start, word).text}"

    def near_misses(self, tree: Any, gap: Gap) -> Iterable[tuple[Rule, str]]:
        word, _, _, host = self._attachment(tree, gap.node)
        misses = [
            (line, faults)
            for line in self._grammar.rules
            if diagnosis.takes_label(line, word.label)
            and (faults := diagnosis.obstacles(self._grammar, line, word, host))
        ]
        misses.sort(key=lambda miss: (not miss[0].pattern.matches(word), len(miss[1])))
        return [(line.rule, "; ".join(faults)) for line, faults in misses]

    def check(self) -> Iterable[Problem]:
        return diagnosis.problems(self._grammar)

    def _attachment(self, tree: DependencyTree, node: Node) -> Attachment:
        attachments = self._derive(tree).attachments
        return next(found for found in attachments if found[0].position == node.position)


def _landing(word: Word, layers_of: dict[Word, Layers]) -> Layers:
    """The host whose precore slot a word fills: "think" in "Who do you think Kim saw"."""
    host = word.parent
    assert host
    while (higher := host.parent) and word.position < higher.position < host.position:
        if "CLAUSE" not in layers_of[higher]:
            break
        host = higher
    return layers_of[host]


def _outcome(choice: Choice, guest: Guest) -> str:
    return f"{choice.text} {guest.operation.name}" if guest.operation else choice.text


def _trace(attachments: list[Attachment], report: Report) -> None:
    for word, choice, guest, host in reversed(attachments):
        if not choice.lines:
            report.gaps.append(diagnosis.gap(word, host))
            continue
        rule, *subtrees = choice.lines
        report.steps.append(Step(rule.rule, [word], _outcome(choice, guest)))
        report.steps += [Step(line.rule, [word], str(line.tree)) for line in subtrees]
