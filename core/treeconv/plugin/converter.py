"""What a conversion implements, what it is given, and what it tells about each sentence."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Callable, Generator, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, ClassVar, TypeVar

from treeconv.matcher.pattern import Node
from treeconv.model.dependency import DependencyTree
from treeconv.model.tree import Tree
from treeconv.rules.diagnosis import Gap, Problem, Rule, Step
from treeconv.rules.line import Directive
from treeconv.rules.ruleset import RuleSet

T = TypeVar("T")


@dataclass(frozen=True)
class Settings:
    """The user's choices for a run. `options` has a value for every `Option` of the route."""

    lang: str = "en"
    rule_files: tuple[Path, ...] = ()
    options: Mapping[str, Any] = field(default_factory=dict)
    source: str = ""
    """The route's first formalism, which may lie some conversions back."""
    _directives: ClassVar[Callable[[], Mapping[str, Directive]]]
    """Set in `treeconv.wiring`."""

    def read_rules(self, defaults: Iterable[Path] = ()) -> RuleSet:
        """Read a conversion's default rule files, and the user's as the last layers."""
        return RuleSet(Settings._directives(), list(defaults), self.rule_files)


@dataclass(slots=True)
class Report:
    """What a converter tells about one sentence besides the result.

    `counts` are summed and `collected` is united over the run. `steps` and `gaps` are wanted only
    when `tracing` is set, since they cost time.
    """

    tracing: bool = False
    counts: Counter[str] = field(default_factory=Counter)
    warnings: list[str] = field(default_factory=list)
    collected: set[Hashable] = field(default_factory=set)
    steps: list[Step] = field(default_factory=list)
    gaps: list[Gap] = field(default_factory=list)


class Learner(ABC):
    """Supplies `treeconv learn` with candidates for rules, and tries them.

    A candidate is a rule line with `$name` and `$pattern` left open. The search finds out at which
    words it helps, and fills in a pattern for those. `first` maps a word's position to candidates,
    which count as standing above all rules, in that order, and as matching only there.

    >>> from treeconv import host, parse_phrase, read
    >>> learner = host().route("ud", "rrg")[0].build(Settings()).learner()
    >>> tree = learner.prepare(parse_phrase("cats/NOUN"))
    >>> gold = next(read("rrg", "(NP (N 0=cats))\\n"))
    >>> (1, "#rrg $name $pattern -> (NP (N <>))") in learner.candidates(tree, gold, {})
    True
    """

    def prepare(self, tree: DependencyTree) -> DependencyTree:
        """The sentence as patterns see it. The other methods get this tree."""
        return tree

    @abstractmethod
    def candidates(
        self, tree: DependencyTree, gold: Any, first: Mapping[int, Sequence[str]]
    ) -> Iterable[tuple[int, str]]:
        """Positions of words that come out wrong, each with a candidate that may mend it."""

    @abstractmethod
    def convert(self, tree: DependencyTree, first: Mapping[int, Sequence[str]]) -> Tree:
        """The result with these candidates in force."""


class Converter(ABC):
    """Converts one sentence at a time. Only `convert` is required.

    >>> from treeconv import Text, parse_phrase
    >>> class Lemmas(Converter):
    ...     def convert(self, tree, report):
    ...         return Text(" ".join(word.lemma for word in tree.words), tree.id)
    >>> Lemmas().convert(parse_phrase("(nsubj cats=cat/NOUN) sleep/VERB"), Report()).text
    'cat sleep'
    """

    rules: Sequence[Rule] = ()
    notes: Sequence[str] = ()
    """Told to the user once, before the first sentence."""

    @abstractmethod
    def convert(self, tree: Any, report: Report) -> Tree | list[Tree]:
        """Convert a sentence, leaving it unchanged, or raise `SentenceError`.

        A list holds parallel results, such as one for each language, and is one output record.
        """

    def convert_in_stages(
        self, tree: Any, report: Report
    ) -> Generator[None, None, Tree | list[Tree]]:
        """`convert`, with a `yield` after each stage of the work.

        A worker takes all sentences of its batch through one stage before the next. That is faster,
        since the rules and tables of one stage fit the processor's cache, and those of all do not.
        """
        yield from ()
        return self.convert(tree, report)

    @staticmethod
    def finished(stages: Generator[None, None, T]) -> T:
        """The result of `convert_in_stages`, for a `convert` that only calls that."""
        try:
            while True:
                next(stages)
        except StopIteration as end:
            result: T = end.value
            return result

    def finish(self, total: Report) -> Iterable[str]:
        """Called once with the sum of all reports; returns lines for the closing summary."""
        return ()

    def why(self, tree: Any, name: str, nodes: Sequence[Node], expand: bool) -> Iterable[str]:
        """Say why the rules of this name did or did not apply to these nodes of the tree."""

        def faults(rule: Rule) -> list[str]:
            if len(nodes) != len(rule.patterns):
                return [f"It takes {len(rule.patterns)} words, not {len(nodes)}."]
            pairs = zip(rule.patterns, nodes, strict=True)
            found = [f'"{node}": {why}' for pattern, node in pairs for why in pattern.why_not(node)]
            return found or ["Its conditions hold."]

        accounts = [(rule, faults(rule)) for rule in self.rules if rule.name == name]
        return Rule.account(name, accounts, (rule.name for rule in self.rules))

    def near_misses(self, tree: Any, gap: Gap) -> Iterable[tuple[Rule, str]]:
        """The rules that came closest to taking a node, closest first, each with its obstacle."""
        return Rule.closest(
            (rule, min((p.why_not(gap.node) for p in rule.patterns), key=len, default=[]))
            for rule in self.rules
        )

    def check(self) -> Iterable[Problem]:
        """Find faults in the rules that reading them did not."""
        return ()

    def learner(self) -> Learner | None:
        """What `treeconv learn` needs, if this conversion from UD can learn rules."""
        return None

    def functions(self) -> Iterable[tuple[str, str, str]]:
        """For `explain --functions`: what rules can build with, as name, `A -> B` and example."""
        return ()
