"""Takes sentences along a route: reader, converters, writer."""

import os
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import zip_longest
from pathlib import Path
from typing import Any

from treeconv.errors import SentenceError, TreeconvError, choose
from treeconv.model.tree import Tree
from treeconv.plugin.contributions import Conversion, Option
from treeconv.plugin.converter import Report, Settings
from treeconv.plugin.host import host
from treeconv.plugin.result import Result
from treeconv.rules.files import RuleFiles
from treeconv.rules.syntax import stored_parses
from treeconv.runner.parsers import PARSER, PARSING
from treeconv.runner.reshaping import Reshaping
from treeconv.runner.sources import Record, Source, records


def route_of(source: str, target: str, options: Mapping[str, Any]) -> list[Conversion]:
    """The shortest chain of conversions, or the one through UD if a parser is to read the text."""
    if source == PARSING.source and options.get(PARSER.name):
        return [PARSING, *host().route(PARSING.target, target)]
    return host().route(source, target)


def options_of(source: str, target: str) -> list[Option]:
    """The options of a route's conversions, whichever way it goes."""
    steps = host().route(source, target)
    if source == PARSING.source and target in host().routes(PARSING.target):
        steps = [*steps, *route_of(source, target, {PARSER.name: True})]
    return list({option.name: option for step in steps for option in step.options}.values())


class Pipeline:
    """The converters of a route, built once. `files.paths` are the rule files that they read."""

    def __init__(
        self,
        source: str,
        target: str,
        format: str | None = None,
        lang: str = "en",
        rules: Iterable[str | Path] = (),
        options: Mapping[str, Any] | None = None,
        files: RuleFiles | None = None,
        tracing: bool = False,
    ) -> None:
        paths = tuple(map(Path, [rules] if isinstance(rules, str | os.PathLike) else rules))
        route = route_of(source, target, options or {})
        if paths and source == target == "ud":
            route = [Conversion("ud", "ud", Reshaping)]
        self.options = {option.name: option for option in options_of(source, target)}
        values = {name: option.default for name, option in self.options.items()}
        for name, value in (options or {}).items():
            if name not in values:
                cause = f"{source} to {target} has no option {name}"
                raise TreeconvError(cause, hint=choose(name, values))
            values[name] = self.options[name].checked(value)
        self.source, self.target = source, target
        self.tracing = tracing
        self.format = host().writer(target, format)
        self.settings = Settings(lang, paths, values, source)
        self.files = files or RuleFiles()
        with self.files.reading(), stored_parses(f"{source}-{target}-{lang}", may_write=not paths):
            self.converters = [step.build(self.settings) for step in route]

    @property
    def dependencies(self) -> list[Path]:
        """The files that the converters were built from: rules, and those that options name."""
        paths = list(self.files.paths)
        for name, value in self.settings.options.items():
            if value and self.options[name].kind is Path:
                paths += value if self.options[name].multiple else [value]
        return list(dict.fromkeys(paths))

    def records(
        self, sources: Iterable[Source], progress: Callable[[int], object] | None = None
    ) -> Iterator[Record]:
        """The sentences to convert."""
        return records(self.source, sources, self.files.encoding, progress, self.settings.options)

    def run(self, record: Record, tracing: bool = False) -> Result:
        """Convert one sentence. What goes wrong with it alone is the result's `error`."""
        return self.run_batch([record], tracing)[0]

    def run_batch(self, records: Sequence[Record], tracing: bool = False) -> list[Result]:
        """The same for several, stage by stage: see `Converter.convert_in_stages`."""
        results = [self._blank(record, tracing or self.tracing) for record in records]
        for _ in zip_longest(*map(self._stages, records, results)):
            pass
        return results

    def _stages(self, record: Record, result: Result) -> Iterator[None]:
        try:
            source = result.source = record.parse()
            result.id = source.id = source.id or result.id
            trees = [source]
            for converter in self.converters:
                yield
                converted: list[Tree] = []
                for tree in trees:
                    made = yield from converter.convert_in_stages(tree, result.report)
                    converted += made if isinstance(made, list) else [made]
                trees = converted
            result.trees = trees
        except Exception as error:
            result.fail(error)

    def lost(self, record: Record, error: SentenceError) -> Result:
        """The result of a sentence that brought down the process that converted it."""
        result = self._blank(record, False)
        try:
            result.source = record.parse()
            result.id = result.source.id or result.id
        except SentenceError as fault:
            error = fault
        result.fail(error)
        return result

    def _blank(self, record: Record, tracing: bool) -> Result:
        report = Report(tracing)
        return Result(str(record.number), record.place, None, [], None, report, self.format)


def add_report(total: Report, report: Report) -> None:
    """Add one report's counts and collection to a sum."""
    for key, count in report.counts.items():
        total.counts[key] += count
    total.collected |= report.collected
