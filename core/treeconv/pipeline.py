"""Takes one sentence along a route: reader, converters, writer."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from treeconv.contributions import Format
from treeconv.converter import Report, Settings
from treeconv.errors import Place, SentenceError, TreeconvError
from treeconv.plugins import choose, host
from treeconv.sources import Record
from treeconv.tree import Tree


@dataclass(slots=True)
class Result:
    """What became of one sentence. `str()` gives its output record."""

    id: str
    place: Place
    source: Tree | None
    trees: list[Tree]
    """One tree, or several parallel ones; none after an error."""
    error: SentenceError | None
    report: Report
    _format: Format = field(repr=False)

    @property
    def tree(self) -> Any:
        """The converted tree, or None after an error."""
        return self.trees[0] if self.trees else None

    def __str__(self) -> str:
        if self.error:
            return self._format.placeholder(self.id, self.error.cause)
        assert self._format.write
        return "".join(map(self._format.write, self.trees))


class Pipeline:
    """The converters of a route, built once."""

    def __init__(
        self,
        source: str,
        target: str,
        format: str | None = None,
        lang: str = "en",
        rules: Iterable[str | Path] = (),
        options: Mapping[str, Any] | None = None,
    ) -> None:
        route = host().route(source, target)
        defaults = {option.name: option.default for step in route for option in step.options}
        for name in options or {}:
            if name not in defaults:
                cause = f"{source} to {target} has no option {name}"
                raise TreeconvError(cause, hint=choose(name, defaults))
        self.format = host().writer(target, format)
        self.settings = Settings(lang, tuple(map(Path, rules)), {**defaults, **(options or {})})
        self.converters = [step.build(self.settings) for step in route]

    def run(self, record: Record, tracing: bool = False) -> Result:
        """Convert one sentence. What goes wrong with it alone is the result's `error`."""
        report = Report(tracing)
        result = Result(str(record.number), record.place, None, [], None, report, self.format)
        try:
            source = result.source = record.parse()
            result.id = source.id = source.id or result.id
            trees = [source]
            for converter in self.converters:
                converted = [converter.convert(tree, report) for tree in trees]
                trees = [t for c in converted for t in (c if isinstance(c, list) else [c])]
            result.trees = trees
        except SentenceError as error:
            result.error = record.locate(error, result.id)
            result.id = error.sentence_id or result.id
        return result
