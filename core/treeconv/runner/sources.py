"""Finds input files, tells their formats and cuts them into records."""

import io
import os
import re
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, nullcontext
from itertools import chain
from pathlib import Path
from typing import IO, Any, NamedTuple

from treeconv.errors import NotTextError, Place, SentenceError, TreeconvError, warn
from treeconv.formats.decoding import open_file, read_lines, undecoded
from treeconv.formats.format import Format
from treeconv.formats.limits import MAX_CHARACTERS
from treeconv.model.tree import Tree
from treeconv.plugin.host import host

Source = str | os.PathLike[str] | IO[str] | IO[bytes] | Tree
"""A file, a folder, "-" for standard input, an open file, a file's text, or a tree."""

_NO_DATA = r"(?i)\..*|__\w+|(readme|licen[cs]e|copying|changelog|contributing)\b.*|.*(\.md|~)"
_SAMPLE_LINES, _SAMPLE_CHARACTERS, _TITLE_LINES = 200, 20_000, 5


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
        if len(self.content) > MAX_CHARACTERS:
            raise SentenceError(f"the sentence is over the limit of {MAX_CHARACTERS:,} characters")
        if not (fault := undecoded(self.content)):
            return self.format.parse(self.content)
        try:
            sentence_id = self.format.parse(self.content.encode(errors="replace").decode()).id
        except SentenceError as error:
            sentence_id = error.sentence_id
        raise SentenceError(fault[1], fault[0], sentence_id)

    def locate(self, error: SentenceError, sentence_id: str | None = None) -> SentenceError:
        """Give an error in this record its place and its sentence id."""
        error.place = Place(self.place.file, self.place.line + error.offset)
        error.sentence_id = error.sentence_id or sentence_id or str(self.number)
        return error


def as_sources(source: Source | Iterable[Source]) -> Iterable[Source]:
    """One source or several, as several."""
    if isinstance(source, str | os.PathLike | Tree) or hasattr(source, "read"):
        return [source]  # type: ignore[list-item]
    return source


def files_of(source: Source) -> list[Path]:
    """The file that a source names, or a folder's files but the hidden and the documentation."""
    if not isinstance(source, str | os.PathLike) or source == "-" or "\n" in str(source):
        return []
    path = Path(source)
    if not os.path.isdir(path):
        if not os.path.exists(path):
            raise TreeconvError(f"cannot read {str(path)[:200]}: no such file or folder")
        return [path]
    files = []
    for folder, subfolders, names in os.walk(path, onerror=_refuse_folder):
        subfolders[:] = [name for name in subfolders if not re.fullmatch(_NO_DATA, name)]
        files += [Path(folder, name) for name in names if not re.fullmatch(_NO_DATA, name)]
    if not files:
        raise TreeconvError(f"the folder {path} has no files to read")
    return sorted(files)


def _refuse_folder(error: OSError) -> None:
    raise TreeconvError(f"cannot read {error.filename}: {error.strerror}")


def records(
    formalism: str,
    sources: Iterable[Source],
    encoding: str | None = None,
    progress: Callable[[int], object] | None = None,
) -> Iterator[Record]:
    """The sentences of all sources, as a stream. `progress` is told of each count of bytes read."""
    number = 0
    for source in sources:
        if isinstance(source, Tree):
            number += 1
            yield Record(number, Place("<trees>", number), None, source)
            continue
        is_folder = isinstance(source, str | os.PathLike) and os.path.isdir(source)
        found_any = False
        for name, opened in _opened(source):
            with opened as file:
                lines = read_lines(file, name, encoding, progress)
                if not (found := _recognized(formalism, name, lines, is_folder)):
                    warn(f"skipped {name}, which is no {formalism} file")
                    continue
                format, lines = found
                assert format.split
                found_any = True
                for line, text in format.split(lines):
                    number += 1
                    yield Record(number, Place(name, line), format, text)
        if not found_any:
            raise TreeconvError(f"the folder {source} has no {formalism} files")


def _opened(source: Any) -> Iterator[tuple[str, AbstractContextManager[IO[Any]]]]:
    if not isinstance(source, str | os.PathLike):
        yield str(getattr(source, "name", "<stream>")), nullcontext(source)
    elif source == "-":
        if sys.stdin is None:
            raise TreeconvError("standard input is closed")
        yield "<stdin>", nullcontext(getattr(sys.stdin, "buffer", sys.stdin))
    elif isinstance(source, str) and "\n" in source:
        yield "<string>", io.StringIO(source)
    for path in files_of(source):
        yield str(path), open_file(path)


def _recognized(
    formalism: str, name: str, lines: Iterator[str], in_folder: bool
) -> tuple[Format, Iterator[str]] | None:
    """A file's format and its lines without a title; None for a stranger in a folder."""
    default = host().reader(formalism, "")
    # A file that is named as one of ours is never passed over, however broken it is.
    may_skip = in_folder and f".{default.name}" not in Path(name).suffixes
    start: list[str] = []
    size = 0
    try:
        for line in lines:
            start.append(line)
            size += len(line)
            if len(start) >= _SAMPLE_LINES or size >= _SAMPLE_CHARACTERS:
                break
    except NotTextError:
        if may_skip:
            return None
        raise
    sample = "".join(start)[:_SAMPLE_CHARACTERS]
    format = host().reader(formalism, sample)
    if format.recognizes(sample):
        for index, line in enumerate(start[:_TITLE_LINES]):
            if line.strip():
                if not format.is_title(line):
                    break
                warn(f"{name}:{index + 1}: skipped the title line {line.strip()[:40]!r}")
                start[index] = "\n"
    elif format.can_recognize and sample.strip():
        if may_skip:
            return None
        _refuse_other_kind(formalism, name, sample)
    return format, chain(start, lines)


def _refuse_other_kind(formalism: str, name: str, sample: str) -> None:
    others = [other for other in host().formats if other.recognizes(sample)]
    if kinds := " or ".join(f"{other.formalism} ({other.name})" for other in others):
        cause = f"{name} is the wrong kind of file: it looks like {kinds}, not {formalism}"
        readers = [f.name for f in host().formats if f.formalism == formalism and f.parse]
        raise TreeconvError(cause, hint=f"{formalism} is read from {', '.join(readers)}")
