"""`treeconv gaps`: what the rules miss on a treebank, and which of them never fire."""

import os
import shlex
from collections import Counter, defaultdict, deque
from collections.abc import Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from tqdm import tqdm

from treeconv.errors import Place, SentenceError, TreeconvError
from treeconv.formats.decoding import checked_encoding
from treeconv.matcher.pattern import Node
from treeconv.model.dependency import Word
from treeconv.plugin.converter import Report
from treeconv.rules.diagnosis import Gap
from treeconv.runner.pipeline import add_report
from treeconv.runner.sources import Record, Source, records
from treeconv.runner.workers.batches import batches_of
from treeconv.runner.workers.processes import Processes
from treeconv.tools.examples import phrase_of
from treeconv.tools.route import Route, Stage, Trace
from treeconv.tools.selection import Selected, selected, words_of
from treeconv.tools.where import pattern_of
from treeconv.tools.wording import Places, counted, in_context, wrapped

tqdm.monitor_interval = 0  # No thread, since the workers are forked.


class _Example(NamedTuple):
    length: int
    source: str
    text: str
    labels: str
    effect: str


@dataclass
class _Kind:
    """Like gaps. Each skeleton keeps its own example, so that the two shown belong together."""

    cost: int = 0
    times: int = 0
    skeletons: Counter[str] = field(default_factory=Counter)
    examples: dict[str, _Example] = field(default_factory=dict)
    patterns: Counter[str] = field(default_factory=Counter)

    def add(self, later: "_Kind") -> None:
        self.cost += later.cost
        self.times += later.times
        self.skeletons.update(later.skeletons)
        self.patterns.update(later.patterns)
        for skeleton, example in later.examples.items():
            if example.length < self.examples.setdefault(skeleton, example).length:
                self.examples[skeleton] = example


@dataclass
class _Tally:
    """What some sentences showed, as a worker can send it. Stages go by their names."""

    sentences: int = 0
    errors: list[SentenceError] = field(default_factory=list)
    gaps: list[tuple[str, tuple[str, str], _Kind]] = field(default_factory=list)
    fired: set[tuple[str, Place]] = field(default_factory=set)
    total: Report = field(default_factory=Report)


class Survey:
    """The gaps and the fired rules of all sentences read."""

    def __init__(self, route: Route, lists_unused: bool, jobs: int = 1) -> None:
        self.failed = 0
        self._route, self._lists_unused, self._jobs = route, lists_unused, jobs
        self._sentences = 0
        self._kinds: dict[str, defaultdict[tuple[str, str], _Kind]] = {
            stage.name: defaultdict(_Kind) for stage in route.stages
        }
        self._fired: set[tuple[str, Place]] = set()

    def read(self, inputs: Iterable[Source]) -> Iterator[SentenceError]:
        """Convert the input, yielding the error of each sentence that fails."""
        setup, total = self._route.setup, Report()
        encoding = setup.encoding and checked_encoding(setup.encoding)
        batches = batches_of(records(setup.source, inputs, encoding, options=setup.options))
        with tqdm(unit=" sentences", leave=False, disable=None, delay=1) as bar:
            for tally in self._tallies(batches):
                bar.update(tally.sentences)
                self._sentences += tally.sentences
                self.failed += len(tally.errors)
                self._fired |= tally.fired
                add_report(total, tally.total)
                for stage, name, kind in tally.gaps:
                    self._kinds[stage][name].add(kind)
                yield from tally.errors
        self._route.total = total
        if not self._sentences:
            raise TreeconvError("the input has no sentences")

    def _tallies(self, batches: Iterable[list[Record]]) -> Iterator[_Tally]:
        """In the order of the input, so that the report does not depend on the number of jobs."""
        if self._jobs == 1 or not hasattr(os, "fork"):
            yield from map(self._tally, batches)
            return
        with closing(Processes(self._tally, self._jobs)) as pool:
            tickets: deque[Any] = deque()
            for batch in batches:
                tickets.append(pool.submit(batch))
                if len(tickets) >= pool.capacity:
                    yield pool.result(tickets.popleft())
            yield from map(pool.result, tickets)

    def _tally(self, batch: list[Record]) -> _Tally:
        tally = _Tally(len(batch))
        self._route.total = tally.total
        for sentence in map(selected, batch):
            if isinstance(sentence.content, SentenceError):
                tally.errors.append(sentence.content)
                continue
            for trace in self._route.trace(sentence.content):
                stage = trace.stage.name
                tally.fired.update((stage, step.rule.place) for step in trace.report.steps)
                for gap in trace.report.gaps:
                    tally.gaps.append(
                        (stage, (gap.kind, gap.cause), self._one(sentence, trace, gap))
                    )
                if trace.error:
                    tally.errors.append(sentence.record.locate(trace.error, sentence.id))
        return tally

    def _one(self, sentence: Selected, trace: Trace, gap: Gap) -> _Kind:
        source = f"sentence {sentence.id} ({sentence.record.place})"
        text, labels = in_context(trace.tree, gap.node), _labelled(gap.node)
        example = _Example(len(words_of(trace.tree)), source, text, labels, gap.effect)
        # The trees of later stages are in no file that could be searched.
        patterns = Counter([pattern_of(gap.node)] if trace.stage is self._route.stages[0] else [])
        return _Kind(
            gap.cost, 1, Counter({gap.skeleton: gap.cost}), {gap.skeleton: example}, patterns
        )

    def lines(self, top: int) -> Iterator[str]:
        """The report: for each conversion its costliest gaps, and if asked its unused rules."""
        places = Places(self._route)
        failed = f", {self.failed:,} failed" if self.failed else ""
        yield f"{counted(self._sentences, 'sentence')}{failed}, language {self._route.lang}"
        yield from self._route.finish()
        for stage in self._route.stages:
            yield from self._ranking(stage, top)
            if self._lists_unused:
                yield from self._unused(stage, places)
        yield from places.key()

    def _ranking(self, stage: Stage, top: int) -> Iterator[str]:
        kinds = sorted(
            self._kinds[stage.name].items(), key=lambda k: (-k[1].cost, -k[1].times, k[0])
        )
        if not kinds:
            yield from ("", f"{stage.name}: no gaps")
            return
        cost = sum(kind.cost for _, kind in kinds)
        yield ""
        yield f"{stage.name}: {counted(cost, 'word')} lost to {counted(len(kinds), 'kind')} of gap"
        for rank, ((name, cause), kind) in enumerate(kinds[:top], 1):
            skeleton = kind.skeletons.most_common(1)[0][0]
            example = kind.examples[skeleton]
            yield ""
            yield f"{rank:2}. {name}: {counted(kind.cost, 'word')}, {counted(kind.times, 'time')}"
            yield f"    {example.text}"
            yield f"    in {example.source}"
            notes = {"labels": example.labels, "cause": cause, "search": _search(kind.patterns)}
            yield from (f"    {title}: {note}" for title, note in notes.items() if note)
            yield from (f"    {line}" for line in skeleton.splitlines())
            if example.effect:
                yield f"    gives: {example.effect}"
        if rest := kinds[top:]:
            more = counted(sum(kind.cost for _, kind in rest), "word")
            yield from ("", f"The other {counted(len(rest), 'kind')}: {more}. --top shows more.")

    def _unused(self, stage: Stage, places: Places) -> Iterator[str]:
        rules = {rule.place: rule for rule in stage.converter.rules}
        by_file: defaultdict[str, list[str]] = defaultdict(list)
        for place, rule in sorted(rules.items()):
            if (stage.name, place) not in self._fired:
                by_file[place.file].append(f"{rule.name}:{place.line}")
        if by_file:
            unused = sum(map(len, by_file.values()))
            yield from ("", f"Never fired: {unused} of {counted(len(rules), 'rule')}, as name:line")
        for file, names in by_file.items():
            yield from (f"  {places.file(file)}", *wrapped(names, "    "))


def _labelled(node: Node) -> str:
    """A word with its head and its dependents, in the notation of `#example`."""
    if not isinstance(node, Word):
        return ""
    head = node.parent or node
    return phrase_of(head, {head, node, *node.children})


def _search(patterns: Counter[str]) -> str:
    """The command that finds the commonest shape of a gap, where the rules take it too."""
    if not patterns:
        return ""
    return f"treeconv show --where {shlex.quote(patterns.most_common(1)[0][0])}"
