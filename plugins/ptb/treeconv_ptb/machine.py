"""What combinators compile to: sequence, choice and repetition over a node's children.

Matching backtracks, but no parser goes on twice from the same child, so time is polynomial.
Nothing recurses along a phrase, and `solve` bounds the recursion down the tree.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from treeconv_ptb.phrase import Phrase

Matches = Iterable[tuple[int, Any]]
Run = Callable[[Phrase, int, bool], Matches]
Action = Callable[..., Any]

_LEVELS_AT_ONCE = 20
_CACHE_LIMIT = 20_000
_UNKNOWN = object()


class Misfit(Exception):
    """Raised by a rule that cannot use what it matched. The message says why."""


@dataclass(frozen=True, slots=True, eq=False)
class Machine:
    """A compiled parser.

    `run(phrase, start, whole)` gives each (end, value), best first; with `whole`, only a match up
    to the last child is of use. `one` is a short cut for a parser that takes exactly one child: it
    returns the value, or None. The other fields let a choice skip hopeless parsers: `first` holds
    the labels that a match can start with (None for any), and each of `needs` has a label that
    must be among the children.
    """

    run: Run
    one: Callable[[Phrase], Any] | None = None
    first: frozenset[str] | None = None
    may_be_empty: bool = False
    needs: tuple[frozenset[str], ...] = ()

    def fits(self, label: str | None, kinds: frozenset[str]) -> bool:
        starts = self.may_be_empty or self.first is None or label in self.first
        return starts and not any(map(kinds.isdisjoint, self.needs))


def single(one: Callable[[Phrase], Any], labels: frozenset[str] | None) -> Machine:
    """A parser of exactly one child."""

    def run(phrase: Phrase, at: int, _whole: bool) -> Matches:
        if at < len(phrase.children) and (value := one(phrase.children[at])) is not None:
            return ((at + 1, value),)
        return ()

    return Machine(run, one, labels, needs=(labels,) if labels else ())


def one_child(parser: Machine) -> Callable[[Phrase], Any]:
    """A parser's matches of exactly one child, though it may have longer ones."""

    def one(child: Phrase) -> Any:
        assert child.parent
        at = child.parent.children.index(child)
        return next((v for end, v in parser.run(child.parent, at, False) if end == at + 1), None)

    return parser.one or one


def _union(sets: Iterable[frozenset[str] | None]) -> frozenset[str] | None:
    union: frozenset[str] = frozenset()
    for labels in sets:
        if labels is None:
            return None
        union |= labels
    return union


def sequence(parts: Sequence[Machine], action: Action, with_span: bool = False) -> Machine:
    """The parts in turn. The action gets their values, after the children taken if `with_span`."""
    if len(parts) == 1 and (only := parts[0].one):

        def one(node: Phrase) -> Any:
            value = only(node)
            if value is None:
                return None
            try:
                return action([node], value) if with_span else action(value)
            except Misfit:
                return None

        return single(one, parts[0].first)

    size, ones, runs = len(parts), [part.one for part in parts], [part.run for part in parts]

    def run(phrase: Phrase, start: int, whole: bool) -> Matches:
        nodes = phrase.children
        at, step, end = start, 0, len(nodes)
        values: list[Any] = [None] * size
        open_parts: list[tuple[int, Iterator[tuple[int, Any]]]] = []
        tried: set[int] = set()
        while True:
            while step < size:
                test = ones[step]
                if test is None:
                    matches = runs[step](phrase, at, whole and step == size - 1)
                    open_parts.append((step, iter(matches)))
                    break
                if at == end or (value := test(nodes[at])) is None:
                    break
                values[step] = value
                at += 1
                step += 1
            else:
                if at == end or not whole:
                    try:
                        value = action(nodes[start:at], *values) if with_span else action(*values)
                    except Misfit:
                        value = None
                    if value is not None:
                        yield at, value
            while open_parts:
                step, matches = open_parts[-1]
                match = next(matches, None)
                if match is None:
                    open_parts.pop()
                elif (state := match[0] * size + step) not in tried:
                    tried.add(state)
                    at, values[step] = match
                    step += 1
                    break
            else:
                return

    solid = next((n for n, part in enumerate(parts) if not part.may_be_empty), size)
    first = _union(part.first for part in parts[: solid + 1])
    return Machine(run, None, first, solid == size, tuple({n for p in parts for n in p.needs}))


def choice(options: Sequence[Machine]) -> Machine:
    """The options in order."""
    if len(options) == 1:
        return options[0]
    first = _union(option.first for option in options)
    if all(option.one for option in options):
        return single(_first_of(options), first)
    viable: dict[tuple[str | None, frozenset[str]], list[Machine]] = {}

    def run(phrase: Phrase, at: int, whole: bool) -> Matches:
        nodes = phrase.children
        key = (nodes[at].label if at < len(nodes) else None, phrase.kinds)
        candidates = viable.get(key)
        if candidates is None:
            if len(viable) > _CACHE_LIMIT:
                viable.clear()
            candidates = viable[key] = [option for option in options if option.fits(*key)]
        wants_one = at + 1 == len(nodes) if whole else at < len(nodes)
        for option in candidates:
            if option.one is None:
                yield from option.run(phrase, at, whole)
            elif wants_one and (value := option.one(nodes[at])) is not None:
                wants_one = False
                yield at + 1, value

    need = _union(option.needs[0] if option.needs else None for option in options)
    may_be_empty = any(option.may_be_empty for option in options)
    return Machine(run, None, first, may_be_empty, (need,) if need else ())


def _first_of(options: Sequence[Machine]) -> Callable[[Phrase], Any]:
    def tests(label: str | None) -> list[Callable[[Phrase], Any]]:
        return [o.one for o in options if o.one and (o.first is None or label in o.first)]

    by_label = {label: tests(label) for option in options for label in option.first or ()}
    unlabelled = tests(None)

    def one(node: Phrase) -> Any:
        for test in by_label.get(node.label, unlabelled):
            if (value := test(node)) is not None:
                return value
        return None

    return one


def optional(item: Machine, default: Any) -> Machine:
    """The item, or else nothing."""
    first, one = item.first, item.one

    def run(phrase: Phrase, at: int, whole: bool) -> Matches:
        nodes = phrase.children
        if at == len(nodes) or (first is not None and nodes[at].label not in first):
            return ((at, default),)
        if one is None:
            return chained(phrase, at, whole)
        value = one(nodes[at])
        return ((at, default),) if value is None else ((at + 1, value), (at, default))

    def chained(phrase: Phrase, at: int, whole: bool) -> Matches:
        yield from item.run(phrase, at, whole)
        yield at, default

    return Machine(run, None, first, may_be_empty=True)


def repetition(item: Machine, least: int) -> Machine:
    """The item as often as it matches, then less often, down to `least` times."""
    first = item.first

    def run(phrase: Phrase, at: int, whole: bool) -> Matches:
        nodes = phrase.children
        if at == len(nodes) or (first is not None and nodes[at].label not in first):
            return () if least else ((at, []),)
        return search(phrase, at, whole)

    def search(phrase: Phrase, start: int, whole: bool) -> Matches:
        end = len(phrase.children)
        values: list[Any] = []
        reached = {start}
        path = [(start, iter(item.run(phrase, start, False)))]
        while path:
            at, matches = path[-1]
            match = next(matches, None)
            if match is None:
                if len(values) >= least and (at == end or not whole):
                    yield at, values[:]
                path.pop()
                del values[-1:]
            elif (at := match[0]) not in reached:
                reached.add(at)
                values.append(match[1])
                path.append((at, iter(item.run(phrase, at, False) if at < end else ())))

    return Machine(run, None, first, not least, item.needs if least else ())


class _TooDeep(Exception):
    """Asks `solve` to parse a phrase far below first."""

    def __init__(self, machine: Machine, phrase: Phrase) -> None:
        self.task = (machine, phrase)


def descend(machine: Machine, phrase: Phrase, is_top: bool = False) -> Any:
    """The value of the best match of all a phrase's children, or None. It is worked out once."""
    value = phrase.memo.get(machine, _UNKNOWN)
    if value is _UNKNOWN:
        if not phrase.depth % _LEVELS_AT_ONCE and not is_top:
            raise _TooDeep(machine, phrase)
        value, end = None, len(phrase.children)
        for at, found in machine.run(phrase, 0, True):
            if at == end:
                value = found
                break
        phrase.memo[machine] = value
    return value


def solve(task: Callable[[], Any]) -> Any:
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
