"""Finds input files and decodes them: the one place where bytes become text."""

from __future__ import annotations

import io
import os
import sys
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from pathlib import Path
from typing import IO, NamedTuple

from treeconv.contributions import Format
from treeconv.errors import Place, SentenceError, TreeconvError
from treeconv.plugins import host
from treeconv.tree import Tree

Source = str | os.PathLike[str] | IO[str] | Tree
"""A file, a folder, "-" for standard input, an open text file, a file's text, or a tree."""


class Record(NamedTuple):
    """One sentence of the input, numbered from 1, not yet parsed."""

    number: int
    place: Place
    format: Format | None
    content: str | Tree

    def parse(self) -> Tree:
        if isinstance(self.content, Tree):
            return self.content
        assert self.format and self.format.parse
        return self.format.parse(self.content)

    def locate(self, error: SentenceError, sentence_id: str | None = None) -> SentenceError:
        """Give an error in this record its place and its sentence id."""
        error.place = Place(self.place.file, self.place.line + error.offset)
        error.sentence_id = error.sentence_id or sentence_id or str(self.number)
        return error


def read_text(path: Path) -> str:
    """The whole of a text file."""
    return "".join(_file_lines(path))


def _file_lines(path: Path) -> Iterator[str]:
    try:
        with path.open(encoding="utf-8-sig") as file:
            yield from file
    except (OSError, UnicodeError) as error:
        raise TreeconvError(f"cannot read {path}: {error}") from None


def _opened(source: str | os.PathLike[str] | IO[str]) -> Iterator[tuple[str, Iterator[str]]]:
    if not isinstance(source, str | os.PathLike):
        yield str(getattr(source, "name", "<stream>")), iter(source)
    elif source == "-":
        yield "<stdin>", iter(sys.stdin)
    elif isinstance(source, str) and "\n" in source:
        yield "<string>", iter(io.StringIO(source))
    else:
        path = Path(source)
        for file in sorted(p for p in path.rglob("*") if p.is_file()) if path.is_dir() else [path]:
            yield str(file), _file_lines(file)


def as_sources(source: Source | Iterable[Source]) -> Iterable[Source]:
    """One source or several, as several."""
    if isinstance(source, str | os.PathLike | Tree) or hasattr(source, "read"):
        return [source]  # type: ignore[list-item]
    return source


def records(formalism: str, sources: Iterable[Source]) -> Iterator[Record]:
    """The sentences of all sources, as a stream."""
    number = 0
    for source in sources:
        if isinstance(source, Tree):
            number += 1
            yield Record(number, Place("<trees>", number), None, source)
            continue
        for name, lines in _opened(source):
            start = list(islice(lines, 50))
            format = host().reader(formalism, "".join(start))
            assert format.split
            for line, text in format.split(chain(start, lines)):
                number += 1
                yield Record(number, Place(name, line), format, text)
