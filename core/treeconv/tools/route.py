"""A route taken one conversion at a time, with a trace of each."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from treeconv.errors import SentenceError, TreeconvError, choose
from treeconv.formats.decoding import checked_encoding
from treeconv.model.tree import Tree
from treeconv.plugin.contributions import Conversion
from treeconv.plugin.converter import Report, Settings
from treeconv.plugin.host import host
from treeconv.plugin.result import sentence_error
from treeconv.rules.diagnosis import Problem
from treeconv.rules.files import RuleFiles
from treeconv.rules.ruleset import Entry, FaultyRules, RuleSet
from treeconv.runner.pipeline import add_report, route_of


@dataclass(frozen=True)
class _WatchedSettings(Settings):
    """Notes what a converter reads, so that it need not declare its rule files."""

    defaults: list[Path] = field(default_factory=list, compare=False)
    rule_sets: list[RuleSet] = field(default_factory=list, compare=False)
    faults: list[Problem] | None = field(default=None, compare=False)

    def read_rules(self, defaults: Iterable[Path] = ()) -> RuleSet:
        files = list(defaults)
        self.defaults.extend(files)
        try:
            self.rule_sets.append(super().read_rules(files))
        except FaultyRules as error:
            if self.faults is None or error.readable is None:
                raise
            self.faults.extend(error.problems)
            self.rule_sets.append(error.readable)
        return self.rule_sets[-1]


class Setup(NamedTuple):
    """What the user gave for all stages. `source` is where the route starts, if there is one."""

    rules: Sequence[Path]
    options: Mapping[str, Any]
    encoding: str | None
    source: str = ""


class Stage:
    """One conversion, built. With a list of `faults`, malformed lines go there instead."""

    def __init__(
        self, conversion: Conversion, lang: str, setup: Setup, faults: list[Problem] | None = None
    ) -> None:
        values = {o.name: o.checked(setup.options.get(o.name)) for o in conversion.options}
        self.conversion = conversion
        self.name = f"{conversion.source} → {conversion.target}"
        source = setup.source or conversion.source
        self.settings = _WatchedSettings(lang, tuple(setup.rules), values, source, faults=faults)
        with RuleFiles(setup.encoding and checked_encoding(setup.encoding)).reading():
            self.converter = conversion.build(self.settings)

    def entries(self) -> list[Entry]:
        """Every rule line that the converter has read, whichever conversion it is for."""
        return [e for rules in self.settings.rule_sets for e in rules.entries(*host().directives)]

    def trace(self, tree: Tree) -> Trace:
        """Convert a sentence. A failure is part of the trace, as are the steps before it."""
        report = Report(tracing=True)
        try:
            converted = self.converter.convert(tree, report)
        except Exception as error:
            return Trace(self, tree, report, [], sentence_error(error))
        return Trace(self, tree, report, converted if isinstance(converted, list) else [converted])


class Trace(NamedTuple):
    """What one conversion did with one tree."""

    stage: Stage
    tree: Tree
    report: Report
    results: list[Tree]
    error: SentenceError | None = None


class Route:
    """The stages from one formalism to another."""

    def __init__(self, target: str, lang: str, setup: Setup) -> None:
        source = setup.source
        steps = route_of(source, target, setup.options)
        if not steps:
            raise TreeconvError(f"{source} to {target} converts nothing, so it has no rules")
        require_options(steps, setup.options)
        self.lang = lang
        self.setup = setup
        self.stages = [Stage(step, lang, setup) for step in steps]
        self.total = Report()
        """The sum of all traces' reports."""

    def trace(self, tree: Tree) -> Iterator[Trace]:
        """The trace of each stage, as far as the sentence gets."""
        trees = [tree]
        for stage in self.stages:
            traces = [stage.trace(tree) for tree in trees]
            for trace in traces:
                add_report(self.total, trace.report)
                yield trace
            trees = [result for trace in traces for result in trace.results]

    def finish(self) -> list[str]:
        """End the run as a conversion does, and return its closing summary."""
        return [line for stage in self.stages for line in stage.converter.finish(self.total)]


def require_options(steps: Iterable[Conversion], options: Iterable[str]) -> None:
    """Refuse an option that none of the conversions takes."""
    known = {f"--{option.name}".replace("_", "-") for step in steps for option in step.options}
    for name in (f"--{name}".replace("_", "-") for name in options):
        if name not in known:
            raise TreeconvError(f"this route has no option {name}", hint=choose(name, known))
