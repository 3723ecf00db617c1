"""Finds input files, tells their formats and cuts them into records."""

import io
import os
import re
import reprlib
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import AbstractContextManager, nullcontext, suppress
from itertools import chain
from pathlib import Path
from typing import IO, Any, NamedTuple

from treeconv.errors import NotTextError, Place, SentenceError, TreeconvError, warn
from treeconv.formats.decoding import open_file, read_lines, undecoded
from treeconv.formats.format import Format
from treeconv.formats.limits import MAX_CHARACTERS
from treeconv.formats.objects import ACCEPTED, Reader, reader_of
from treeconv.formats.ud.schemes import scheme_of
from treeconv.model.constituent import ConstituentTree
from treeconv.model.dependency import DependencyTree
from treeconv.model.term import TermTree
from treeconv.model.tree import Text, Tree
from treeconv.plugin.host import host
from treeconv.runner.reshaping import as_ud

Source = Any
"""A file, a folder, "-" for standard input, an open file, a file's text, a tree, or an object that
`formats.objects` reads."""

_MODELS = {
    "ud": DependencyTree,
    "gf": TermTree,
    "rrg": ConstituentTree,
    "ptb": ConstituentTree,
    "text": Text,
}

_NO_DATA = r"(?i)\..*|__\w+|(readme|licen[cs]e|copying|changelog|contributing)\b.*|.*(\.md|~)"
_SAMPLE_LINES, _SAMPLE_CHARACTERS, _TITLE_LINES = 200, 20_000, 5


class Record(NamedTuple):
    """One sentence of the input, numbered from 1, not yet parsed."""

    number: int
    place: Place
    format: Format | None
    content: str | Tree | SentenceError
    scheme_rules: str | None = None
    """The rule file that makes its file's dependency trees UD; None to leave them as they are."""
    parsed: Tree | None = None
    """The content as a tree, if it was read to tell the file's scheme."""

    def parse(self) -> Tree:
        tree = self._tree()
        if self.scheme_rules is not None and isinstance(tree, DependencyTree):
            return as_ud(tree, self.scheme_rules)
        return tree

    def _tree(self) -> Tree:
        if self.parsed is not None:
            return self.parsed
        if isinstance(self.content, Tree):
            return self.content
        if isinstance(self.content, SentenceError):
            raise SentenceError(self.content.cause, 0, self.content.sentence_id)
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
    is_one = isinstance(source, str | bytes | dict | Tree) or hasattr(source, "read")
    return [source] if is_one or reader_of(source) or not isinstance(source, Iterable) else source


def trees_of(source: object, formalism: str = "") -> Iterator[Tree | SentenceError]:
    """The sentences of a tree or another Python object, which must be of this formalism."""
    reader: Reader | None = (
        (lambda tree, _: [tree]) if isinstance(source, Tree) else reader_of(source)
    )
    if reader is None:
        kind = f"{type(source).__name__} {reprlib.repr(source)}"
        raise TreeconvError(f"cannot take trees from the {kind}", hint=f"give {ACCEPTED}")
    for tree in reader(source, formalism):
        if isinstance(tree, Tree) and not isinstance(tree, _MODELS.get(formalism, Tree)):
            kinds = " or ".join(name for name, model in _MODELS.items() if isinstance(tree, model))
            cause = (
                f"the {type(source).__name__} holds {kinds or 'another formalism'}, not {formalism}"
            )
            raise TreeconvError(cause, hint=f"convert it to {formalism} first")
        yield tree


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
    options: Mapping[str, Any] | None = None,
) -> Iterator[Record]:
    """The sentences of all sources, as a stream. `progress` is told of each count of bytes read.

    Dependency trees of another scheme become UD if it has rules, unless the route's `options`
    turn the default rules off: the user's own may be written for that scheme.
    """
    number = 0
    schemes = _Schemes(formalism != "ud" or bool(options and options.get("no_default_rules")))
    for source in sources:
        if not isinstance(source, str | os.PathLike) and not hasattr(source, "read"):
            trees = list(trees_of(source, formalism))
            rules = schemes.rules_for(trees, "the input")
            for tree in trees:
                number += 1
                yield Record(number, Place("<trees>", number), None, tree, rules)
            continue
        is_folder = isinstance(source, str | os.PathLike) and os.path.isdir(source)
        found_any = False
        for name, opened in _opened(source):
            with opened as file:
                lines = read_lines(file, name, encoding, progress)
                if not (found := _recognized(formalism, name, lines, is_folder)):
                    warn(f"skipped {name}, which is no {formalism} file")
                    continue
                format, start = found
                sample = {} if schemes.is_off else _sample(format, start)
                rules = schemes.rules_for(sample.values(), name)
                assert format.split
                found_any = True
                for line, text in format.split(chain(start, lines)):
                    number += 1
                    parsed = sample.pop((line, text), None) if sample else None
                    yield Record(number, Place(name, line), format, text, rules, parsed)
        if not found_any:
            raise TreeconvError(f"the folder {source} has no {formalism} files")


class _Schemes:
    """Tells the user once about each scheme of dependency labels that is not UD."""

    def __init__(self, is_off: bool) -> None:
        self.is_off = is_off
        self._told: set[str] = set()

    def rules_for(self, sample: Iterable[object], name: str) -> str | None:
        if self.is_off:
            return None
        if not (scheme := scheme_of(t for t in sample if isinstance(t, DependencyTree))):
            return ""
        if (kind := scheme.name.partition(" (")[0]) not in self._told:
            self._told.add(kind)
            outcome = (
                "they are read as UD" if scheme.rules else "expect poor results from rules for UD"
            )
            warn(f"the labels of {name} are not UD but of {scheme.name}; {outcome}")
        return scheme.rules


def _sample(format: Format, start: list[str]) -> dict[tuple[int, str], Tree]:
    """The sentences that can be read in a file's first lines, by their line and text."""
    assert format.split
    trees = {}
    for line, text in format.split(start):
        with suppress(SentenceError):
            trees[line, text] = Record(line, Place("", line), format, text).parse()
    return trees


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
) -> tuple[Format, list[str]] | None:
    """A file's format and its first lines without a title; None for a stranger in a folder."""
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
    return format, start


def _refuse_other_kind(formalism: str, name: str, sample: str) -> None:
    others = [other for other in host().formats if other.recognizes(sample)]
    if kinds := " or ".join(f"{other.formalism} ({other.name})" for other in others):
        cause = f"{name} is the wrong kind of file: it looks like {kinds}, not {formalism}"
        readers = [f.name for f in host().formats if f.formalism == formalism and f.parse]
        raise TreeconvError(cause, hint=f"{formalism} is read from {', '.join(readers)}")
