"""A compiler that remembers which rules built each value."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from treeconv_ptb.engine import machine
from treeconv_ptb.engine.compiler import Parser, ParserCompiler, PhraseRule
from treeconv_ptb.engine.machine import Action, Machine
from treeconv_ptb.engine.phrase import Phrase


@dataclass(frozen=True, slots=True, eq=False)
class Traced:
    """A value, the rule that built it from some children, and the values that went into it."""

    value: Any
    rule: PhraseRule | None
    nodes: Sequence[Phrase]
    sources: Sequence[Traced]

    def derivation(self) -> Iterator[Traced]:
        """The applications of rules, bottom-up."""
        order, pending = [], [self]
        while pending:
            order.append(pending.pop())
            pending += order[-1].sources
        return (step for step in reversed(order) if step.rule)


class TracingCompiler(ParserCompiler):
    """Its parsers give `Traced` values, which are unwrapped before any action sees them."""

    def sequence(
        self, parts: Sequence[Parser[Any]], action: Action, rule: PhraseRule | None = None
    ) -> Machine:
        return machine.sequence(
            [self.machine(part) for part in parts],
            lambda nodes, *values: _apply(action, values, rule, nodes),
            with_span=True,
        )

    def call(self, action: Action, *values: Any) -> Any:
        return _apply(action, values, None, ())


def _apply(
    action: Action, values: Sequence[Any], rule: PhraseRule | None, nodes: Sequence[Phrase]
) -> Traced | None:
    sources: list[Traced] = []

    def unwrap(value: Any) -> Any:
        if isinstance(value, Traced):
            sources.append(value)
            return value.value
        return [*map(unwrap, value)] if isinstance(value, list) else value

    result = action(*map(unwrap, values))
    return None if result is None else Traced(result, rule, nodes, sources)
