"""What a conversion implements, what it is given, and what it tells about each sentence."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from treeconv.errors import Place

if TYPE_CHECKING:
    from treeconv.matcher.pattern import Node, Pattern
    from treeconv.rules.ruleset import RuleSet
    from treeconv.tree import Tree


@dataclass(frozen=True)
class Settings:
    """The user's choices for a run. `options` has a value for every `Option` of the route."""

    lang: str = "en"
    rule_files: tuple[Path, ...] = ()
    options: Mapping[str, Any] = field(default_factory=dict)
    source: str = ""
    """The route's first formalism, which may lie some conversions back."""

    def read_rules(self, defaults: Iterable[Path] = ()) -> RuleSet:
        """Read a conversion's default rule files, and the user's as the last layers."""
        from treeconv.plugins import host
        from treeconv.rules.ruleset import RuleSet

        return RuleSet(host().directives, list(defaults), self.rule_files)


@dataclass(frozen=True, eq=False)
class Rule:
    """A rule as `explain`, `check` and `gaps` see it, whatever the conversion.

    `patterns` has one pattern for each node that the rule takes. Each of `examples` is an input
    in the source formalism on which the rule must fire.
    """

    name: str
    place: Place
    text: str
    patterns: tuple[Pattern, ...] = ()
    examples: tuple[str, ...] = ()


class Step(NamedTuple):
    """A rule that built part of the result from some nodes of the source.

    `expanded` is the result with its macros expanded, where that differs.
    """

    rule: Rule
    nodes: Sequence[Node]
    result: str
    expanded: str = ""


class Gap(NamedTuple):
    """A node that no rule took. `kind` groups like gaps; `skeleton` is a rule to start from."""

    node: Node
    cost: int
    kind: str
    skeleton: str


class Problem(NamedTuple):
    """A fault that `check` found in the rules."""

    place: Place | None
    cause: str
    is_error: bool = True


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


class Converter(ABC):
    """Converts one sentence at a time. Only `convert` is required."""

    rules: Sequence[Rule] = ()
    notes: Sequence[str] = ()
    """Told to the user once, before the first sentence."""

    @abstractmethod
    def convert(self, tree: Any, report: Report) -> Tree | list[Tree]:
        """Convert a sentence, leaving it unchanged, or raise `SentenceError`.

        A list holds parallel results, such as one for each language, and is one output record.
        """

    def finish(self, total: Report) -> Iterable[str]:
        """Called once with the sum of all reports; returns lines for the closing summary."""
        return ()

    def why(self, tree: Any, name: str, nodes: Sequence[Node], expand: bool) -> Iterable[str]:
        """Say why the rules of this name did or did not apply to these nodes of the tree."""
        from treeconv.plugins import choose

        rules = [rule for rule in self.rules if rule.name == name]
        if not rules:
            yield f"There is no rule {name}. {choose(name, {r.name for r in self.rules})}".strip()
        for rule in rules:
            yield f"{rule.place}: {rule.text}"
            if len(nodes) != len(rule.patterns):
                yield f"  It takes {len(rule.patterns)} words, not {len(nodes)}."
                continue
            faults = [
                f'  "{node}": {fault}'
                for pattern, node in zip(rule.patterns, nodes, strict=True)
                for fault in pattern.why_not(node)
            ]
            yield from faults or ["  Its conditions hold."]

    def near_misses(self, tree: Any, gap: Gap) -> Iterable[tuple[Rule, str]]:
        """The rules that came closest to taking a node, closest first, each with its obstacle."""
        misses = [
            (rule, faults)
            for rule in self.rules
            if (faults := min((p.why_not(gap.node) for p in rule.patterns), key=len, default=[]))
        ]
        misses.sort(key=lambda miss: len(miss[1]))
        return [(rule, "; ".join(faults)) for rule, faults in misses]

    def check(self) -> Iterable[Problem]:
        """Find faults in the rules that reading them did not."""
        return ()
