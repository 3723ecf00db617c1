"""What a converter tells `explain`, `gaps` and `check`, and what all of them do alike."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeVar

from treeconv.errors import Place, choose
from treeconv.matcher.pattern import Node, Pattern

T = TypeVar("T")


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

    @staticmethod
    def account(
        name: str, accounts: Iterable[tuple[Rule, Iterable[str]]], known: Iterable[str] = ()
    ) -> list[str]:
        """The answer of `Converter.why`: each rule of a name, with its reasons below it.

        >>> rule = Rule("subject", Place("my.labels", 3), "#rrg subject nsubj")
        >>> Rule.account("subject", [(rule, ["It applies."])])
        ['my.labels:3: #rrg subject nsubj', '  It applies.']
        >>> Rule.account("subjet", [], known=["subject"])
        ['There is no rule subjet. did you mean subject?']
        """
        lines: list[str] = []
        for rule, reasons in accounts:
            lines += [f"{rule.place}: {rule.text}", *(f"  {reason}" for reason in reasons)]
        return lines or [f"There is no rule {name}. {choose(name, set(known))}".strip()]

    @staticmethod
    def closest(misses: Iterable[tuple[Rule, Sequence[str]]]) -> list[tuple[Rule, str]]:
        """The answer of `Converter.near_misses`: the rules with obstacles, fewest first."""
        ranked = sorted((miss for miss in misses if miss[1]), key=lambda miss: len(miss[1]))
        return [(rule, "; ".join(obstacles)) for rule, obstacles in ranked]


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

    @property
    def cause(self) -> str:
        """Why no rule took it. This splits a kind, so it names no word."""
        return ""

    @property
    def effect(self) -> str:
        """What the skeleton makes of the node."""
        return ""

    def explained(self, cause: str, effect: str = "") -> Gap:
        """This gap with a `cause` and an `effect`. It still unpacks into its four fields."""
        gap = _ExplainedGap(*self)
        gap.cause, gap.effect = cause, effect
        return gap


class _ExplainedGap(Gap):
    cause = ""
    effect = ""


class Problem(NamedTuple):
    """A fault that `check` found in the rules."""

    place: Place | None
    cause: str
    is_error: bool = True

    def hinted(self, name: str, known: Iterable[str], otherwise: str = "") -> Problem:
        """This problem, with the known name that may have been meant.

        >>> Problem(None, "no category Np").hinted("Np", ["NP", "VP"]).cause
        'no category Np; did you mean NP?'
        """
        hint = choose(name, known) or otherwise
        return self._replace(cause=f"{self.cause}; {hint}") if hint else self

    @staticmethod
    def shadowed(
        ranked: Sequence[tuple[Rule, T]], covers: Callable[[T, T], bool]
    ) -> Iterator[Problem]:
        """A warning for each rule that never applies, since one ranked before it `covers` it."""
        for rank, (rule, own) in enumerate(ranked):
            if winner := next((r for r, other in ranked[:rank] if covers(other, own)), None):
                at = winner.place
                where = f"line {at.line}" if at.file == rule.place.file else at
                cause = f"{rule.name} is shadowed: {winner.name} at {where} always wins"
                yield Problem(rule.place, cause, is_error=False)
