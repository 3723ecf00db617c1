"""Reads rule files as text, and remembers which ones a run depends on."""

import io
import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from treeconv.errors import Place, TreeconvError
from treeconv.formats.decoding import open_file, read_lines, undecoded


class RuleFiles:
    """How `read_text` reads while converters are built, and which files it has read.

    `encoding` is for files that are not UTF-8. `mirror` is a folder that stands for the root of
    the machine that shipped the files.
    """

    def __init__(self, encoding: str | None = None, mirror: Path | None = None) -> None:
        self.encoding = encoding
        self.mirror = mirror
        self.paths: list[Path] = []

    @contextmanager
    def reading(self) -> Iterator[None]:
        token = _rule_files.set(self)
        try:
            yield
        finally:
            _rule_files.reset(token)


_rule_files: ContextVar[RuleFiles] = ContextVar("rule_files")


def mirrored(path: Path, mirror: Path) -> Path:
    """Where a file stands below a folder that stands for the root."""
    return mirror.joinpath(*Path(os.path.abspath(path)).parts[1:])


def read_text(path: Path) -> str:
    """The whole of a text file, such as a rule file."""
    files = _rule_files.get(RuleFiles())
    files.paths.append(path)
    shipped = files.mirror and mirrored(path, files.mirror)
    with open_file(shipped if shipped and shipped.is_file() else path) as file:
        data = file.read()
    try:
        return _text(data, str(path), None)
    except TreeconvError:
        if not files.encoding:
            raise
        return _text(data, str(path), files.encoding)


def _text(data: bytes, name: str, encoding: str | None) -> str:
    text = "".join(read_lines(io.BytesIO(data), name, encoding))
    if fault := undecoded(text):
        raise TreeconvError(fault[1], Place(name, fault[0] + 1))
    return text
