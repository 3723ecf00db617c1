"""Converts a UD tree: each word gets an elementary tree, and each relation an operation.

Take "Kim sings well". Words are visited from the root down. Each takes the first rule whose
pattern it matches and whose operation can apply (`choice`). The rule gives it an elementary tree,
the spine of nodes above the word (`elementary`), and says how to attach that tree, the guest, to
the tree of the word's head, the host (`operations`):

>>> from treeconv import parse_phrase
>>> sentence = parse_phrase("(nsubj Kim/NNP) sings/VBZ (advmod well/RB)")
>>> tree = RrgConverter(Settings("en")).convert(sentence, Report())
>>> for step in tree.extras["derivation"]:
...     print(step["tree"], step["operation"])
(NP (CORE_N (NUC_N (N-PROP <>)))) CORE-SUB
(SENTENCE (CLAUSE (CORE (NUC (V <>))))) None
(ADVP (CORE_ADV (NUC_ADV (ADV <>)))) CORE-PERI

"Sings" is the root and needs no operation. Its tree offers the layers SENTENCE, CLAUSE, CORE and
NUC to its dependents. CORE-SUB hangs "Kim" under that CORE as an argument, and CORE-PERI hangs
"well" there as a periphery (`composition`):

>>> core = tree.root.children[0].children[0]
>>> [node.label for node in core.children]
['NP', 'NUC', 'ADVP-PERI']

A word that no rule takes gets a fallback tree, so no word is lost.
"""

from collections.abc import Generator, Iterable, Sequence
from typing import Any

import treeconv_grammars
from treeconv import (
    ConstituentTree,
    Converter,
    DependencyTree,
    Gap,
    Index,
    Learner,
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
from treeconv_rrg.choice import Choice, TreeChooser, TreeRule
from treeconv_rrg.composition import Composition, Guest, Layers
from treeconv_rrg.derivation import Attachment, derive
from treeconv_rrg.lemmas import LemmaGuesser

_WORDS = "ud-rrg words"
_FALLBACKS = "ud-rrg fallbacks"


class RrgConverter(Converter):
    """UD to RRG, after Evang, Bladier, Kallmeyer and Petitjean (2021)."""

    def __init__(self, settings: Settings) -> None:
        rules = settings.read_rules(treeconv_grammars.layers("ud-rrg", settings.lang))
        self._guess_lemmas = LemmaGuesser(rules)
        self._normalize = Normalizer(rules)
        self._chooser = TreeChooser(rules, settings.lang)
        self.rules = [*self._normalize.rules, *(line.rule for line in self._chooser.lines())]

    def convert(self, tree: DependencyTree, report: Report) -> ConstituentTree:
        return self.finished(self.convert_in_stages(tree, report))

    def convert_in_stages(
        self, tree: DependencyTree, report: Report
    ) -> Generator[None, None, ConstituentTree]:
        if not tree.words:
            raise SentenceError("the sentence has no words")
        prepared = self._prepare(tree, report.steps if report.tracing else None)
        yield
        composition, attachments = self._derive(prepared)
        yield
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

    def _derive(self, prepared: DependencyTree) -> tuple[Composition, list[Attachment]]:
        with Index.unchanging():
            return derive(self._chooser, prepared)

    def _prepare(self, tree: DependencyTree, steps: list[Step] | None = None) -> DependencyTree:
        return self._normalize(self._guess_lemmas(tree), steps)

    def learner(self) -> Learner:
        from treeconv_rrg.learning import RrgLearner

        return RrgLearner(self._chooser, self._prepare)

    def finish(self, total: Report) -> Iterable[str]:
        words, fallbacks = total.counts[_WORDS], total.counts[_FALLBACKS]
        if words:
            yield f"{fallbacks} of {words} words on a fallback ({fallbacks / words:.2%})"

    def why(self, tree: Any, name: str, nodes: Sequence[Node], expand: bool) -> Iterable[str]:
        lines = [line for line in self._chooser.lines() if line.name == name]
        if not lines:
            return super().why(tree, name, nodes, expand)
        if len(nodes) != 1:
            return [f"{name} takes one word, the dependent, not {len(nodes)}."]
        actual = self._attachment(tree, nodes[0])
        return Rule.account(name, [(x.rule, self._reasons(x, actual, expand)) for x in lines])

    def _reasons(self, line: TreeRule, actual: Attachment, expand: bool) -> Iterable[str]:
        word, choice, guest, host = actual
        if line in choice.lines:
            yield f'It applies to "{word}": {_outcome(choice, guest)}'
            return
        for fault in self._obstacles(line, word, host) or [diagnosis.rival(line, choice)]:
            yield f'"{word}": {fault}'
        if expand and line.tree.subtree:
            yield f"Its tree here is {self._chooser.expand(line.start, word).text}"

    def near_misses(self, tree: Any, gap: Gap) -> Iterable[tuple[Rule, str]]:
        word, _, _, host = self._attachment(tree, gap.node)
        lines = [line for line in self._chooser.rules if line.pattern.takes_label(word.label)]
        misses = Rule.closest((line.rule, self._obstacles(line, word, host)) for line in lines)
        # A rule that matches, and only cannot attach, is closer than any that does not match.
        return sorted(misses, key=lambda miss: not miss[0].patterns[0].matches(word))

    def check(self) -> Iterable[Problem]:
        return diagnosis.problems(self._chooser.rules, self._chooser.subtrees)

    def _obstacles(self, line: TreeRule, word: Word, host: Layers) -> list[str]:
        tree = self._chooser.expand(line.start, word).tree
        return line.pattern.why_not(word) or diagnosis.attachment_faults(line, tree, host)

    def _attachment(self, tree: DependencyTree, node: Node) -> Attachment:
        _, attachments = self._derive(self._prepare(tree))
        return next(found for found in attachments if found[0].position == node.position)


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
