"""`treeconv gaps --gold`: the rules, ranked by the errors that they cause."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from treeconv.errors import Place, SentenceError
from treeconv.rules.diagnosis import Rule
from treeconv.runner.sources import Source
from treeconv.tools.gold.mismatches import mismatches
from treeconv.tools.gold.pairs import Corrected, corrected
from treeconv.tools.route import Route
from treeconv.tools.selection import words_of
from treeconv.tools.wording import Places, counted

_KINDS_SHOWN = 3


@dataclass
class _Fault:
    """The errors of one rule, by kind. Each kind has the example from its shortest sentence."""

    rule: Rule | None = None
    times: int = 0
    errors: Counter[str] = field(default_factory=Counter)
    examples: dict[str, tuple[int, str]] = field(default_factory=dict)


class FaultSurvey:
    """Compares the route's last conversion with corrected trees."""

    def __init__(self, route: Route, gold: str) -> None:
        self.failed = 0
        self._route, self._gold = route, gold
        self._compared = self._right = 0
        self._uses: Counter[Place | None] = Counter()
        self._faults: defaultdict[Place | None, _Fault] = defaultdict(_Fault)

    def read(self, inputs: Iterable[Source]) -> Iterator[SentenceError]:
        """Convert the corrected sentences, yielding the error of each that fails."""
        pairs, self.failed = corrected(self._route, inputs, self._gold)
        for pair in pairs:
            try:
                self._compare(pair)
            except SentenceError as error:
                self.failed += 1
                yield pair.sentence.record.locate(error, pair.sentence.id)

    def _compare(self, pair: Corrected) -> None:
        traces = list(self._route.trace(pair.tree))
        trace = next(
            (t for t in traces if t.error or t.stage is self._route.stages[-1]), traces[-1]
        )
        if trace.error or not trace.results:
            raise trace.error or SentenceError("the conversion gives no tree")
        found = mismatches(trace, pair.gold)
        self._compared += 1
        self._right += not found
        self._uses.update(step.rule.place for step in trace.report.steps)
        for step, errors, kind, context in found:
            fault = self._faults[step.rule.place if step else None]
            fault.rule = step.rule if step else None
            fault.times += 1
            fault.errors[kind] += errors
            example = len(words_of(pair.tree)), f"sentence {pair.sentence.id}: {context}"
            fault.examples[kind] = min(fault.examples.get(kind, example), example)

    def lines(self, top: int) -> Iterator[str]:
        """The report."""
        places, route = Places(self._route), self._route
        ranked = sorted(self._faults.values(), key=lambda fault: -fault.errors.total())
        errors = sum(fault.errors.total() for fault in ranked)
        failed = f", {self.failed:,} failed" if self.failed else ""
        yield f"{counted(self._compared, 'corrected sentence')}{failed}, language {route.lang}"
        right = f"{counted(self._right, 'sentence')} without any"
        yield from ("", f"{route.stages[-1].name}: {counted(errors, 'error')}, {right}")
        for rank, fault in enumerate(ranked[:top], 1):
            rule, count = fault.rule, counted(fault.errors.total(), "error")
            if rule:
                words, uses = counted(fault.times, "word"), counted(self._uses[rule.place], "use")
                name = f"{rule.name} ({places(rule.place)})"
                yield from ("", f"{rank:2}. {name}: {count} at {words}, in {uses}")
                yield f"    {rule.text}"
            else:
                yield from ("", f"{rank:2}. No rule: {count}")
            for kind, number in fault.errors.most_common(_KINDS_SHOWN):
                yield from (f"    {number:4,}  {kind}", f"          {fault.examples[kind][1]}")
        if rest := ranked[top:]:
            more = counted(sum(fault.errors.total() for fault in rest), "error")
            yield from ("", f"The other {counted(len(rest), 'rule')}: {more}. --top shows more.")
        yield from places.key()
