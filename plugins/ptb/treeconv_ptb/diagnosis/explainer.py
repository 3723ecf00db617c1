"""Which rules built a term, and why another rule did not apply."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from textwrap import shorten
from typing import Any, NamedTuple

from treeconv import Gap, Node, Report, Rule, Step, Term
from treeconv_ptb.diagnosis.skeleton import RuleSuggester
from treeconv_ptb.diagnosis.tracing import Traced, TracingCompiler
from treeconv_ptb.engine.compiler import Parser, PhraseRule
from treeconv_ptb.engine.descent import EFFORT, solve
from treeconv_ptb.engine.directives import TermTemplate
from treeconv_ptb.engine.machine import Exhausted, Misfit
from treeconv_ptb.engine.phrase import Phrase
from treeconv_ptb.engine.terms import Placeholder
from treeconv_ptb.prepare import PreparedTree

_SHOWN_LEVELS = 3


class Progress(NamedTuple):
    """How far a rule got in a phrase."""

    fits: bool
    children: int
    parts: int
    outcome: str


class PhraseExplainer:
    """Runs the rules with their derivation, or one at a time."""

    def __init__(
        self, compiler: TracingCompiler, rules: Sequence[PhraseRule], skeletons: RuleSuggester
    ) -> None:
        self._compiler = compiler
        self._skeletons = skeletons
        self._rules = rules

    def trace(self, sentence: PreparedTree, report: Report) -> Term:
        """Convert a sentence, and report its steps and gaps."""
        traced = self._traced(sentence.root)
        if not isinstance(traced, Traced):
            return Term("?")
        for step in traced.derivation():
            assert step.rule
            nodes = list(dict.fromkeys(node.source for node in step.nodes))
            report.steps.append(Step(step.rule.shown, nodes, _shown(step.value)))
            action, parent = step.rule.action, step.nodes and step.nodes[0].parent
            if (
                isinstance(action, TermTemplate)
                and parent
                and any(t.is_placeholder for t in action.term.walk())
            ):
                report.gaps.append(self._gap(parent))
        term: Term = traced.value
        report.gaps += [self._gap(t.phrase) for t in term.walk() if isinstance(t, Placeholder)]
        return term

    def _traced(self, phrase: Phrase) -> Any:
        return solve(lambda: self._compiler.term(phrase))

    def _gap(self, phrase: Phrase) -> Gap:
        """A phrase that no rule fits. Its cost is the number of its children."""
        kind = f"{phrase.label} -> {' '.join(phrase.labels)}"
        children = [*map(self._traced, phrase.children)]
        terms = [child.value if isinstance(child, Traced) else child for child in children]
        return Gap(phrase.source, len(phrase.children), kind, self._skeletons.line(phrase, terms))

    def why(self, sentence: PreparedTree, rule: PhraseRule, nodes: Sequence[Node]) -> list[str]:
        """The outcome of a rule where it gets furthest, at or above the nodes."""
        found = [node for node in sentence.root.walk() if node.source in nodes]
        if nodes and not found:
            return [f'"{nodes[0]}" is punctuation, empty or a particle, and rules never see it.']
        candidates = _with_ancestors(found[-1]) if found else list(sentence.root.walk())
        places = [(node, 0, True) for node in candidates if node.label == rule.group.name]
        if not rule.group.name.isupper():
            places = [(n.parent, n.parent.children.index(n), False) for n in candidates if n.parent]
            places += [(node, 0, False) for node in candidates if node.children]
        if not places:
            return [f"It is a rule for {rule.group.name}, and there is none here."]
        attempts = [(self._attempt(rule, *place), place[0]) for place in places]
        attempt, phrase = max(attempts, key=lambda pair: (pair[0].fits, pair[0].parts))
        children = " ".join(map(_labelled, phrase.children))
        lines = [
            f'In {phrase.label} "{shorten(str(phrase), 60)}", over {children}:',
            f"{attempt.outcome}.",
        ]
        return lines + self._rivals(sentence, rule, phrase) if attempt.fits else lines

    def _rivals(self, sentence: PreparedTree, rule: PhraseRule, phrase: Phrase) -> list[str]:
        steps = self._traced(sentence.root).derivation()
        taken = [s.rule for s in steps if s.nodes and s.nodes[0].parent is phrase]
        if rule in taken:
            return []
        rivals = [other for other in taken if other.group.name == rule.group.name] or taken[-1:]
        if not rivals:
            return ["But the rule above takes that phrase in another way."]
        return [f"But {rivals[-1].name} ({rivals[-1].place}) is preferred here."]

    def near_misses(self, sentence: PreparedTree, gap: Gap) -> list[tuple[Rule, str]]:
        """The rules of a placeholder's category, by how many children they took."""
        label = gap.kind.partition(" ")[0]
        phrase = next(
            (n for n in sentence.root.walk() if n.source is gap.node and n.label == label), None
        )
        if phrase is None:
            return []
        attempts = [
            (self._attempt(rule, phrase, 0, True), rule.shown)
            for rule in self._rules
            if rule.group.name == label
        ]
        attempts.sort(key=lambda pair: (-pair[0].children, -pair[0].parts))
        return [(shown, attempt.outcome) for attempt, shown in attempts]

    def _attempt(self, rule: PhraseRule, phrase: Phrase, start: int, whole: bool) -> Progress:
        phrase.effort = EFFORT
        try:
            return solve(lambda: self._step_through(rule, phrase, start, whole))
        except Exhausted:
            return Progress(False, 0, 0, "the search gives up")

    def _step_through(self, rule: PhraseRule, phrase: Phrase, start: int, whole: bool) -> Progress:
        reached: dict[int, list[Any]] = {start: []}
        for number, part in enumerate(rule.parts):
            following: dict[int, list[Any]] = {}
            for at, values in reached.items():
                for end, value in self._compiler.machine(part).run(phrase, at, False):
                    following.setdefault(end, [*values, value])
            if not following:
                at = max(reached)
                return Progress(False, at - start, number, self._obstacle(part, phrase, at))
            reached = following
        at = max(reached)
        fails = partial(Progress, False, at - start, len(rule.parts))
        if whole and at < len(phrase.children):
            extra = phrase.children[at]
            return fails(f'it ends before {_labelled(extra)} "{shorten(str(extra), 40)}"')
        try:
            result = self._compiler.call(self._compiler.action(rule), *reached[at])
        except Misfit as misfit:
            return fails(f"it matches, but {misfit}")
        if result is None:
            return fails("it matches, but its action declines")
        return Progress(
            True, at - start, len(rule.parts), f"it fits, and gives {_shown(result.value)}"
        )

    def _obstacle(self, part: Parser[Any], phrase: Phrase, at: int) -> str:
        wanted = shorten(part.text, 80)
        if at == len(phrase.children):
            return f"it needs {wanted}, but the phrase ends"
        child = phrase.children[at]
        faults = self._compiler.pattern(part.pattern).why_not(child) if part.pattern else []
        detail = f" ({'; '.join(faults)})" if faults else ""
        return f'it needs {wanted}, but finds {child.label} "{shorten(str(child), 40)}"{detail}'


def _with_ancestors(node: Phrase) -> list[Phrase]:
    chain = [node]
    while chain[-1].parent:
        chain.append(chain[-1].parent)
    return chain


def _labelled(node: Phrase) -> str:
    feats = [k if v == "Yes" else f"{k}={v}" for k, v in node.feats.items() if k != "Next"]
    return f"{node.label}[{' '.join(feats)}]" if feats else node.label


def _shown(value: Any, levels: int = _SHOWN_LEVELS) -> str:
    """The top of a term, or of the terms within another value."""
    if isinstance(value, Term):
        if not value.args:
            return str(value)
        args = [
            _shown(arg) if not arg.args else f"({_shown(arg, levels - 1)})" if levels > 1 else "…"
            for arg in value.args
        ]
        return " ".join([value.fun, *args])
    if isinstance(value, tuple | list):
        return ", ".join(filter(None, (_shown(part, levels) for part in value)))
    return ""
