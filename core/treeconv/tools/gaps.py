"""`treeconv gaps`: what the rules miss on a treebank, and which of them never fire."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from tqdm import tqdm

from treeconv.errors import Place, SentenceError, TreeconvError
from treeconv.rules.diagnosis import Gap
from treeconv.runner.sources import Source
from treeconv.tools.route import Route, Stage, Trace
from treeconv.tools.selection import Selected, sentences, words_of
from treeconv.tools.wording import Places, counted, in_context, wrapped


class _Example(NamedTuple):
    length: int
    source: str
    text: str


@dataclass
class _Kind:
    """Like gaps. Each skeleton keeps its own example, so that the two shown belong together."""

    cost: int = 0
    times: int = 0
    skeletons: Counter[str] = field(default_factory=Counter)
    examples: dict[str, _Example] = field(default_factory=dict)


class Survey:
    """The gaps and the fired rules of all sentences read."""

    def __init__(self, route: Route) -> None:
        self.failed = 0
        self._route = route
        self._sentences = 0
        self._kinds: dict[Stage, defaultdict[str, _Kind]] = {
            stage: defaultdict(_Kind) for stage in route.stages
        }
        self._fired: set[tuple[Stage, Place]] = set()

    def read(self, inputs: Iterable[Source]) -> Iterator[SentenceError]:
        """Convert the input, yielding the error of each sentence that fails."""
        setup = self._route.setup
        found = sentences(setup.source, inputs, setup.encoding, setup.options)
        for sentence in tqdm(found, unit=" sentences", leave=False, disable=None, delay=1):
            self._sentences += 1
            if isinstance(sentence.content, SentenceError):
                self.failed += 1
                yield sentence.content
                continue
            for trace in self._route.trace(sentence.content):
                self._fired.update((trace.stage, step.rule.place) for step in trace.report.steps)
                for gap in trace.report.gaps:
                    self._add(sentence, trace, gap)
                if trace.error:
                    self.failed += 1
                    yield sentence.record.locate(trace.error, sentence.id)
        if not self._sentences:
            raise TreeconvError("the input has no sentences")

    def _add(self, sentence: Selected, trace: Trace, gap: Gap) -> None:
        kind = self._kinds[trace.stage][gap.kind]
        kind.cost += gap.cost
        kind.times += 1
        kind.skeletons[gap.skeleton] += gap.cost
        length, best = len(words_of(trace.tree)), kind.examples.get(gap.skeleton)
        if best is None or length < best.length:
            source = f"sentence {sentence.id} ({sentence.record.place})"
            kind.examples[gap.skeleton] = _Example(length, source, in_context(trace.tree, gap.node))

    def lines(self, top: int) -> Iterator[str]:
        """The report: for each conversion its costliest gaps, then its unused rules."""
        places = Places(self._route)
        failed = f", {self.failed:,} failed" if self.failed else ""
        yield f"{counted(self._sentences, 'sentence')}{failed}, language {self._route.lang}"
        yield from self._route.finish()
        for stage in self._route.stages:
            yield from self._ranking(stage, top)
            yield from self._unused(stage, places)
        yield from places.key()

    def _ranking(self, stage: Stage, top: int) -> Iterator[str]:
        kinds = sorted(self._kinds[stage].items(), key=lambda k: (-k[1].cost, -k[1].times, k[0]))
        if not kinds:
            yield from ("", f"{stage.name}: no gaps")
            return
        cost = sum(kind.cost for _, kind in kinds)
        yield ""
        yield f"{stage.name}: {counted(cost, 'word')} lost to {counted(len(kinds), 'kind')} of gap"
        for rank, (name, kind) in enumerate(kinds[:top], 1):
            skeleton = kind.skeletons.most_common(1)[0][0]
            example = kind.examples[skeleton]
            yield ""
            yield f"{rank:2}. {name}: {counted(kind.cost, 'word')}, {counted(kind.times, 'time')}"
            yield f"    {example.text}"
            yield f"    in {example.source}"
            yield from (f"    {line}" for line in skeleton.splitlines())
        if rest := kinds[top:]:
            more = counted(sum(kind.cost for _, kind in rest), "word")
            yield from ("", f"The other {counted(len(rest), 'kind')}: {more}. --top shows more.")

    def _unused(self, stage: Stage, places: Places) -> Iterator[str]:
        rules = {rule.place: rule for rule in stage.converter.rules}
        by_file: defaultdict[str, list[str]] = defaultdict(list)
        for place, rule in sorted(rules.items()):
            if (stage, place) not in self._fired:
                by_file[place.file].append(f"{rule.name}:{place.line}")
        if by_file:
            unused = sum(map(len, by_file.values()))
            yield from ("", f"Never fired: {unused} of {counted(len(rules), 'rule')}, as name:line")
        for file, names in by_file.items():
            yield from (f"  {places.file(file)}", *wrapped(names, "    "))
