"""What combinators compile to: sequence, choice and repetition over a node's children.

Matching backtracks, but a sequence tries each part only once at each child, so time is polynomial.
It loops over the children and does not recurse, so a phrase may be of any length.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import chain
from typing import Any

from treeconv import Index, Pattern
from treeconv_ptb.engine.lookahead import Lookahead, either, in_turn
from treeconv_ptb.engine.phrase import Phrase

Matches = Iterable[tuple[int, Any]]
Run = Callable[[Phrase, int, bool], Matches]
Action = Callable[..., Any]

_CACHE_LIMIT = 20_000
_LONGEST_LOOKAHEAD = 40


class Misfit(Exception):
    """Raised by a rule that cannot use what it matched. The message says why.

    >>> from treeconv_ptb import node
    >>> from treeconv_ptb.conversion import try_parser
    >>> def refuse(child):
    ...     raise Misfit("it is no number")
    >>> try_parser(node("NN").map(refuse) | node("NN"), "(NP (NN dog))")
    <Phrase NN: dog>
    """


class Exhausted(Exception):
    """The search within one phrase has used up that phrase's `effort`."""


@dataclass(frozen=True, slots=True, eq=False)
class Machine:
    """A compiled parser.

    `run(phrase, start, whole)` gives each (end, value), best first; with `whole`, only a match up
    to the last child is of use. `one` is a short cut for a parser that takes exactly one child: it
    returns the value, or None.
    """

    run: Run
    lookahead: Lookahead
    one: Callable[[Phrase], Any] | None = None
    options: Sequence[Machine] = ()
    """Those of a choice."""


def single(one: Callable[[Phrase], Any], lookahead: Lookahead) -> Machine:
    """A parser of exactly one child."""

    def run(phrase: Phrase, at: int, _whole: bool) -> Matches:
        if at < len(phrase.children) and (value := one(phrase.children[at])) is not None:
            return ((at + 1, value),)
        return ()

    return Machine(run, lookahead, one)


def one_child(parser: Machine) -> Callable[[Phrase], Any]:
    """A parser's matches of exactly one child, though it may have longer ones."""

    def one(child: Phrase) -> Any:
        assert child.parent
        at = child.parent.children.index(child)
        return next((v for end, v in parser.run(child.parent, at, False) if end == at + 1), None)

    return parser.one or one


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

        return single(one, parts[0].lookahead)

    if len(parts) == 1 and not with_span:
        return Machine(_mapped(parts[0].run, action), parts[0].lookahead)

    size, ones, runs = len(parts), [part.one for part in parts], [part.run for part in parts]
    lead = ones[0]

    def run(phrase: Phrase, start: int, whole: bool) -> Matches:
        # Most attempts end at the first child, and those need no search.
        if lead is None:
            return search(phrase, start, whole, 0, None)
        value = lead(phrase.children[start]) if start < len(phrase.children) else None
        return () if value is None else search(phrase, start, whole, 1, value)

    def search(phrase: Phrase, start: int, whole: bool, step: int, first: Any) -> Matches:
        nodes = phrase.children
        at, end = start + step, len(nodes)
        values: list[Any] = [first] * size
        open_parts: list[tuple[int, Iterator[tuple[int, Any]]]] = []
        tried: set[int] = set()
        given: set[int] = set()
        while True:
            while step < size:
                test = ones[step]
                if test is None:
                    matches = runs[step](phrase, at, whole and step == size - 1)
                    if type(matches) is tuple and len(matches) == 1:  # No other match to try.
                        at, values[step] = matches[0]
                        step += 1
                        continue
                    if matches:
                        open_parts.append((step, iter(matches)))
                    break
                if at == end or (value := test(nodes[at])) is None:
                    break
                values[step] = value
                at += 1
                step += 1
            else:
                if (at == end or not whole) and at not in given:
                    phrase.effort -= at - start
                    try:
                        value = action(nodes[start:at], *values) if with_span else action(*values)
                    except Misfit:
                        value = None
                    if value is not None:
                        given.add(at)
                        yield at, value
            while open_parts:
                phrase.effort -= 1
                if phrase.effort < 0:
                    raise Exhausted
                step, matches = open_parts[-1]
                match = next(matches, None)
                if match is None:
                    open_parts.pop()
                elif (state := match[0] * size + step) not in tried or step == size - 1:
                    tried.add(state)
                    at, values[step] = match
                    step += 1
                    break
            else:
                return

    return Machine(run, in_turn([part.lookahead for part in parts]))


def _mapped(inner: Run, action: Action) -> Run:
    def run(phrase: Phrase, start: int, whole: bool) -> Matches:
        for at, found in inner(phrase, start, whole):
            phrase.effort -= at - start
            if not whole or at == len(phrase.children):
                try:
                    value = action(found)
                except Misfit:
                    continue
                if value is not None:
                    yield at, value

    return run


def choice(options: Sequence[Machine]) -> Machine:
    """The options in order."""
    if len(options) == 1:
        return options[0]
    lookahead = either([option.lookahead for option in options])
    is_single = all(option.one for option in options)
    # A choice within one of the same kind gives way to its options, which saves a call.
    options = [o for m in options for o in (bool(m.one) == is_single and m.options) or [m]]
    if is_single:
        return replace(single(_first_of(options), lookahead), options=options)
    viable = _viable(options)

    def run(phrase: Phrase, at: int, whole: bool) -> Matches:
        candidates = viable(phrase, at, whole)
        if whole:  # Only the best match can be of use.
            end = len(phrase.children)
            for candidate in candidates:
                for match in candidate(phrase, at, True):
                    if match[0] == end:
                        return (match,)
            return ()
        if len(candidates) == 1:
            return candidates[0](phrase, at, False)
        return in_order(candidates, phrase, at) if candidates else ()

    def in_order(candidates: list[Run], phrase: Phrase, at: int) -> Matches:
        for candidate in candidates:
            yield from candidate(phrase, at, False)

    return Machine(run, lookahead, options=options)


_takes = lru_cache(_CACHE_LIMIT)(Pattern.takes_label)


def _viable(options: Sequence[Machine]) -> Callable[[Phrase, int, bool], list[Run]]:
    """What finds the options whose lookahead fits. Labels repeat, so it remembers its answers."""
    demanded = {p: p.demands("WORD") for option in options for p in option.lookahead.first}
    words = set(chain(*filter(None, demanded.values())))

    @lru_cache(_CACHE_LIMIT)
    def starting(word: str, label: str) -> list[Machine]:
        met = {p for p, w in demanded.items() if (w is None or word in w) and _takes(p, label)}
        return [o for o in options if not o.lookahead.shortest or o.lookahead.first & met]

    @lru_cache(_CACHE_LIMIT)
    def fitting(word: str, labels: tuple[str, ...], whole: bool) -> list[Run]:
        kinds, candidates = set(labels), starting(word, labels[0] if labels else "")
        return [option.run for option in candidates if option.lookahead.fits(labels, kinds, whole)]

    def viable(phrase: Phrase, at: int, whole: bool) -> list[Run]:
        labels = phrase.labels[at : at + _LONGEST_LOOKAHEAD]
        word = lemma if labels and (lemma := phrase.children[at].lemma) in words else ""
        if len(labels) == _LONGEST_LOOKAHEAD:
            return [option.run for option in starting(word, labels[0])]
        return fitting(word, labels, whole)

    return viable


def _first_of(options: Sequence[Machine]) -> Callable[[Phrase], Any]:
    index = Index(
        (Pattern("", tuple(o.lookahead.every or ()), None), o.one) for o in options if o.one
    )

    # The patterns test only the label, so the index is asked once for each.
    known: dict[str, list[Callable[[Phrase], Any]]] = {}

    def one(node: Phrase) -> Any:
        if node.label not in known:
            known[node.label] = index.all(node)
        for test in known[node.label]:
            if (value := test(node)) is not None:
                return value
        return None

    return one


def optional(item: Machine, default: Any) -> Machine:
    """The item, or else nothing."""
    one, viable = item.one, _viable([item])

    def run(phrase: Phrase, at: int, whole: bool) -> Matches:
        if one is None:
            return chained(phrase, at, whole) if viable(phrase, at, whole) else ((at, default),)
        value = one(phrase.children[at]) if at < len(phrase.children) else None
        return ((at, default),) if value is None else ((at + 1, value), (at, default))

    def chained(phrase: Phrase, at: int, whole: bool) -> Matches:
        yield from item.run(phrase, at, whole)
        yield at, default

    return Machine(run, item.lookahead.repeated(0, 1))


def repetition(item: Machine, least: int) -> Machine:
    """The item as often as it matches, then less often, down to `least` times."""
    one, viable = item.one, _viable([item])

    def run(phrase: Phrase, at: int, whole: bool) -> Matches:
        nodes = phrase.children
        if at == len(nodes) or not (one or viable(phrase, at, False)):
            return () if least else ((at, []),)
        if one is None:
            return search(phrase, at, whole)
        values = []
        while at < len(nodes) and (value := one(nodes[at])) is not None:
            values.append(value)
            at += 1
        if len(values) < least:
            return ()
        return ((at, values),) if whole or len(values) == least else giving_back(at, values)

    def giving_back(end: int, values: list[Any]) -> Matches:
        for kept in range(len(values), least - 1, -1):
            yield end - len(values) + kept, values[:kept]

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

    return Machine(run, item.lookahead.repeated(least))
