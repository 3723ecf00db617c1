"""Takes one sentence along a route: reader, converters, writer."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from treeconv.errors import SentenceError, TreeconvError, choose
from treeconv.plugin.converter import Report, Settings
from treeconv.plugin.host import host
from treeconv.plugin.result import Result
from treeconv.rules.files import RuleFiles
from treeconv.runner.sources import Record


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
        route = host().route(source, target)
        self.options = {option.name: option for step in route for option in step.options}
        values = {name: option.default for name, option in self.options.items()}
        for name, value in (options or {}).items():
            if name not in values:
                cause = f"{source} to {target} has no option {name}"
                raise TreeconvError(cause, hint=choose(name, values))
            values[name] = self.options[name].checked(value)
        paths = [rules] if isinstance(rules, str | os.PathLike) else rules
        self.source, self.target = source, target
        self.tracing = tracing
        self.format = host().writer(target, format)
        self.settings = Settings(lang, tuple(map(Path, paths)), values, source)
        self.files = files or RuleFiles()
        with self.files.reading():
            self.converters = [step.build(self.settings) for step in route]

    @property
    def dependencies(self) -> list[Path]:
        """The files that the converters were built from: rules, and those that options name."""
        paths = list(self.files.paths)
        for name, value in self.settings.options.items():
            if value and self.options[name].kind is Path:
                paths += value if self.options[name].multiple else [value]
        return list(dict.fromkeys(paths))

    def run(self, record: Record, tracing: bool = False) -> Result:
        """Convert one sentence. What goes wrong with it alone is the result's `error`."""
        result = self._blank(record, tracing or self.tracing)
        try:
            source = result.source = record.parse()
            result.id = source.id = source.id or result.id
            trees = [source]
            for converter in self.converters:
                converted = [converter.convert(tree, result.report) for tree in trees]
                trees = [t for c in converted for t in (c if isinstance(c, list) else [c])]
            result.trees = trees
        except Exception as error:
            result.fail(error)
        return result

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
