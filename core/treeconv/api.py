"""The Python calls: convert, read and write."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from treeconv.converter import Report
from treeconv.errors import SentenceError
from treeconv.pipeline import Pipeline, Result
from treeconv.plugins import host
from treeconv.sources import Source, as_sources, records
from treeconv.tree import Tree

_UD_FILE_NAME = re.compile(r"([a-z]{2,3})_\w+-")


def convert(
    source: str,
    target: str,
    input: Source | Iterable[Source],
    *,
    format: str | None = None,
    lang: str | None = None,
    rules: Iterable[str | Path] = (),
    strict: bool = False,
    **options: Any,
) -> Iterator[Result]:
    """Convert from one formalism to another, yielding one `Result` for each sentence.

        for result in treeconv.convert("ud", "gf", "en_ewt-ud-dev.conllu"):
            print(result.id, result.tree.core)

    `input` is a file, a folder, an open file, a file's text (with a line end), a tree, or several
    of these. `options` are those of the command line, as in `pgf="Foods.pgf"`. A bad sentence
    gives a result with an `error`, which `strict` raises.
    """
    sources = as_sources(input)
    lang = lang or language_of(sources) or "en"
    pipeline = Pipeline(source, target, format, lang, rules, options)

    def results() -> Iterator[Result]:
        total = Report()
        for record in records(source, sources):
            result = pipeline.run(record)
            if strict and result.error:
                raise result.error
            total.counts.update(result.report.counts)
            total.collected |= result.report.collected
            yield result
        for converter in pipeline.converters:
            list(converter.finish(total))

    return results()


def read(formalism: str, input: Source | Iterable[Source]) -> Iterator[Any]:
    """Yield the trees of some input, in whichever format. Raises at a bad sentence."""
    for record in records(formalism, as_sources(input)):
        try:
            yield record.parse()
        except SentenceError as error:
            raise record.locate(error) from None


def write(formalism: str, trees: Iterable[Tree], format: str | None = None) -> str:
    """The text of a file that holds these trees."""
    writer = host().writer(formalism, format)
    assert writer.write
    return writer.header + "".join(map(writer.write, trees)) + writer.footer


def language_of(sources: Iterable[Source]) -> str | None:
    """The language in the first file's name, if that is a UD name like `sv_talbanken-…`."""
    first = sources[0] if isinstance(sources, list | tuple) and sources else None
    found = isinstance(first, str | os.PathLike) and _UD_FILE_NAME.match(Path(first).name)
    return found[1] if found else None
