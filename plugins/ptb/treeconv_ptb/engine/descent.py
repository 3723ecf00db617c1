"""Going down into phrases: each is parsed once by each parser, at any depth."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeVar

from treeconv_ptb.engine.machine import Exhausted, Machine
from treeconv_ptb.engine.phrase import Phrase

T = TypeVar("T")

EFFORT, EFFORT_PER_CHILD = 200_000, 100
"""A search in one phrase gives up after this many steps, plus so many for each child."""

_LEVELS_AT_ONCE = 16


class _TooDeep(Exception):
    """Unwinds Python's stack, so that `solve` can parse a deep phrase first and then start over."""

    def __init__(self, machine: Machine, phrase: Phrase) -> None:
        self.task = (machine, phrase)


def descend(machine: Machine, phrase: Phrase, is_top: bool = False) -> Any:
    """The value of the best match of all a phrase's children, or None. It is worked out once."""
    if machine not in phrase.memo:
        if not phrase.depth % _LEVELS_AT_ONCE and not is_top:
            raise _TooDeep(machine, phrase)
        value, end = None, len(phrase.children)
        if phrase.effort >= 0:
            phrase.effort = EFFORT + EFFORT_PER_CHILD * end
        try:
            for at, found in machine.run(phrase, 0, True):
                if at == end:
                    value = found
                    break
        except Exhausted:
            pass
        phrase.memo[machine] = value
    return phrase.memo[machine]


def solve(task: Callable[[], T]) -> T:
    """Run a task that descends, on a tree of any depth: deep phrases are done first."""
    waiting: list[tuple[Machine, Phrase]] = []
    while True:
        try:
            if not waiting:
                return task()
            descend(*waiting[-1], is_top=True)
            waiting.pop()
        except _TooDeep as deep:
            waiting.append(deep.task)
