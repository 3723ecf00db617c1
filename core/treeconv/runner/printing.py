"""A conversion as the command line runs it: records, messages, progress and a summary."""

import gc
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from treeconv.drawing.page import Page
from treeconv.errors import TreeconvError, warn
from treeconv.plugin.converter import Report
from treeconv.plugin.result import Result
from treeconv.runner.corrections import Identity
from treeconv.runner.keeping import Keeper, identity_of
from treeconv.runner.output import open_output
from treeconv.runner.pipeline import Pipeline, add_report
from treeconv.runner.sources import files_of
from treeconv.runner.workers.batches import run_batches


@dataclass(slots=True)
class Printout:
    """Some results as text, which is far cheaper to send between processes than trees."""

    records: list[str] = field(default_factory=list)
    messages: list[str] = field(default_factory=list)
    identities: list[Identity] = field(default_factory=list)
    """One for each record, if the run keeps corrected trees."""
    failures: int = 0
    total: Report = field(default_factory=Report)


class Printer:
    """Turns results into a `Printout`. With `title`, the records are entries of an HTML page."""

    def __init__(
        self,
        strict: bool,
        title: str | None,
        lang: str,
        options: dict[str, Any],
        keeps: bool = False,
    ):
        self.keeps = keeps
        self.strict = strict
        self.title = title
        self.lang = lang
        self.options = options
        self._page: Page | None = None

    @property
    def page(self) -> Page | None:
        if self.title and not self._page:
            self._page = Page(self.title, lang=self.lang, options=self.options)
        return self._page

    def __reduce__(self) -> tuple[object, ...]:
        return Printer, (self.strict, self.title, self.lang, self.options, self.keeps)

    def __call__(self, results: Iterable[Result]) -> Printout:
        printout = Printout()
        write = self.page.conversion if self.page else str
        for result in results:
            try:
                record = write(result)
            except Exception as error:
                result.fail(error)
                record = write(result)
            for warning in result.report.warnings:
                printout.messages.append(f"{result.place}: sentence {result.id}: {warning}")
            if result.error:
                printout.failures += 1
                printout.messages.append(str(result.error))
                if self.strict:
                    break
            printout.records.append(record)
            if self.keeps:
                printout.identities.append(identity_of(result))
            add_report(printout.total, result.report)
        return printout


class _Stopped(Exception):
    """A strict run has met a bad sentence."""


@dataclass
class Run:
    """One call of `treeconv SOURCE TARGET`."""

    pipeline: Pipeline
    inputs: Sequence[str]
    output: str | None
    html: bool
    language_reason: str
    strict: bool
    jobs: int
    scheduler: str | None
    keep: str | None = None

    def __call__(self) -> int:
        """Convert all, and return the exit status."""
        pipeline = self.pipeline
        for note in (*(n for c in pipeline.converters for n in c.notes), pipeline.format.note):
            if note:
                warn(note)
        if pipeline.settings.rule_files and not pipeline.files.paths:
            cause = f"{pipeline.source} to {pipeline.target} takes no rule files"
            raise TreeconvError(cause, hint="leave out --rules")
        # Forked workers share these objects' memory until the garbage collector writes to it.
        gc.freeze()
        try:
            failures, summary = self._convert()
        except _Stopped:
            kept = f"; {self.output} is left as it was" if self.output not in (None, "-") else ""
            warn(f"stopped there, as --strict asks{kept}")
            return 1
        print(*summary, sep="\n", file=sys.stderr)
        return int(failures > 0)

    def _convert(self) -> tuple[int, list[str]]:
        pipeline, settings, started = self.pipeline, self.pipeline.settings, time.monotonic()
        route = f"{pipeline.source} → {pipeline.target}"
        names = ("standard input" if name == "-" else Path(name).name for name in self.inputs)
        title = f"{route}: {', '.join(names)}"
        keeper = self._keeper()
        options = dict(settings.options)
        printer = Printer(
            self.strict, title if self.html else None, settings.lang, options, bool(keeper)
        )
        files = [path for name in self.inputs for path in files_of(name)]
        inputs = [*files, *pipeline.dependencies, *([sys.stdin] if "-" in self.inputs else [])]
        if keeper and not keeper.replaced:
            inputs += files_of(self.keep)
        total, sentences, failures = Report(), 0, 0
        with open_output(self.output, inputs) as output:
            # The header waits for the first record, so that an unusable input prints nothing.
            header = printer.page.start() if printer.page else pipeline.format.header
            numbered = str if printer.page else pipeline.format.numbering()
            with self._progress(files) as (advance, tell):
                source = pipeline.records(self.inputs, advance)
                batches = run_batches(pipeline, printer, source, self.jobs, self.scheduler)
                with closing(batches):
                    for printout in self._with_kept(batches, keeper) if keeper else batches:
                        tell(header + "".join(map(numbered, printout.records)), file=output, end="")
                        output.flush()
                        header = ""
                        for message in printout.messages:
                            tell(message, file=sys.stderr)
                        if self.strict and printout.failures:
                            raise _Stopped
                        sentences += len(printout.records)
                        failures += printout.failures
                        add_report(total, printout.total)
            counted = f"{sentences:,} sentence{'s' * (sentences != 1)}"
            failed = f", {failures:,} of them failed" if failures else ""
            summary = [
                f"{route}: {counted} in {time.monotonic() - started:.1f} s{failed}",
                *self._language(),
                *([keeper.summary()] if keeper else []),
                *(line for converter in pipeline.converters for line in converter.finish(total)),
            ]
            footer = printer.page.end(summary) if printer.page else pipeline.format.footer
            output.write(header + footer)
        return failures, summary

    def _keeper(self) -> Keeper | None:
        if self.keep is None:
            return None
        if self.html:
            raise TreeconvError("a page cannot keep trees", hint="`treeconv show` draws the output")
        if self.keep == "-" and "-" in self.inputs:
            raise TreeconvError("standard input cannot be both INPUT and --keep")
        return Keeper(self.pipeline, self.keep, self.output)

    def _with_kept(self, batches: Iterable[Printout], keeper: Keeper) -> list[Printout]:
        """The whole run is held back, since a later sentence may have a corrected tree's id."""
        printouts, format = [], self.pipeline.format
        assert format.write
        for printout in batches:
            printouts.append(printout)
            if self.strict and printout.failures:
                return printouts[-1:]
        places = [(p.records, index) for p in printouts for index in range(len(p.records))]
        for number, tree in keeper.trees([i for p in printouts for i in p.identities]).items():
            records, index = places[number]
            records[index] = format.write(tree)
        numbered = map(format.numbering(), (r for p in printouts for r in p.records))
        keeper.save_unless_within([format.header, *numbered, format.footer])
        return printouts

    def _language(self) -> Iterator[str]:
        lang, rules = self.pipeline.settings.lang, self.pipeline.files.paths
        # From GF, a grammar of the user's says which language is written.
        is_the_grammars = self.pipeline.source == "gf" and self.pipeline.settings.options.get("pgf")
        if self.pipeline.converters and not (is_the_grammars and "default" in self.language_reason):
            names = {path.stem for path in rules}
            lacking = "universal" in names and lang not in names
            only = "; it has no rules of its own, so the universal ones apply" if lacking else ""
            yield f"language: {lang} ({self.language_reason}){only}"

    @contextmanager
    def _progress(
        self, files: Sequence[Path]
    ) -> Iterator[tuple[Callable[[int], object] | None, Callable[..., None]]]:
        """How to advance the bar, and how to print above it."""
        if not sys.stderr.isatty() or ("-" in self.inputs and sys.stdin and sys.stdin.isatty()):
            yield None, print
            return
        from tqdm import tqdm

        tqdm.monitor_interval = 0  # No thread, since the workers are forked.
        is_known = "-" not in self.inputs and all(path.is_file() for path in files)
        size = sum(path.stat().st_size for path in files) if is_known else None
        with tqdm(total=size, unit="B", unit_scale=True, leave=False) as bar:
            yield bar.update, bar.write
