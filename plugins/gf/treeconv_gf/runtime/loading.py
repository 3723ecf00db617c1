"""Reads a PGF. pgf aborts the process on a damaged file, so a child process tries it first."""

import os
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from treeconv_gf.runtime.binding import pgf
from treeconv_gf.runtime.isolation import Crashed, can_fork, isolated

_MEGABYTE = 2**20
_SECONDS = 3
"""The processor time for the trial, and as much again for each megabyte."""

_SPLIT_FLAG = b"\x05split\x00\x04true"
_TRIAL = """import pgf, sys
grammar = pgf.readPGF(sys.argv[1])
sys.argv[2:] and grammar.languages[sys.argv[2]].load(sys.argv[3])"""


def read_pgf(path: Path, is_trusted: bool) -> Any:
    """The grammar as pgf has it. Raises `Crashed` if the file is truncated or damaged."""
    read = pgf.readPGF
    if not is_trusted:
        _try_out([path], lambda: read(str(path)).abstractName, [str(path)])
    return read(str(path))


def is_split(path: Path) -> bool:
    """Whether `gf --split-pgf` made this file, and so left each language in one of its own."""
    with path.open("rb") as file:
        return _SPLIT_FLAG in file.read(64)


def read_language(grammar: Path, concrete: Any, path: Path) -> None:
    """Fill a concrete syntax of a split grammar from its `.pgf_c` file. Raises `Crashed`."""
    arguments = [str(grammar), concrete.name, str(path)]
    _try_out([grammar, path], lambda: concrete.load(str(path)), arguments)
    concrete.load(str(path))


def _try_out(paths: list[Path], read: Callable[[], object], arguments: list[str]) -> None:
    size = paths[-1].stat().st_size
    # The trial doubles the time of loading, so a large file that passed is remembered.
    note = _marker_file(paths) if size > _MEGABYTE else None
    if note and os.path.exists(note):
        return
    if can_fork():
        isolated(read, _SECONDS * (1 + size / _MEGABYTE))
    elif subprocess.run([sys.executable, "-c", _TRIAL, *arguments], capture_output=True).returncode:
        raise Crashed
    if note:
        with suppress(OSError):
            note.parent.mkdir(parents=True, exist_ok=True)
            note.touch()


def _marker_file(paths: list[Path]) -> Path | None:
    """An empty file in the user's cache, named by the grammar's hash, says that it loads."""
    import hashlib

    cache = Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"))
    if not cache.is_absolute():
        return None
    digest = hashlib.sha256()
    for path in paths:
        with path.open("rb") as file:
            hashlib.file_digest(file, lambda: digest)
    return cache / "treeconv" / f"{digest.hexdigest()}.loads"
