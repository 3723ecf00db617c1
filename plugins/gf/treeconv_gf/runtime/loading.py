"""Reads a PGF. pgf aborts the process on a damaged file, so a child process tries it first."""

import os
from contextlib import suppress
from pathlib import Path
from typing import Any

import pgf

from treeconv_gf.runtime.isolation import isolated

_MEGABYTE = 2**20
_SECONDS = 3
"""The processor time for the trial, and as much again for each megabyte."""


def read_pgf(path: Path, is_trusted: bool) -> Any:
    """The grammar as pgf has it. Raises `Crashed` if the file is truncated or damaged."""
    if not is_trusted:
        size = path.stat().st_size
        # The trial doubles the time of loading, so a large file that passed is remembered.
        note = _marker_file(path) if size > _MEGABYTE else None
        if not (note and os.path.exists(note)):
            isolated(lambda: pgf.readPGF(str(path)).abstractName, _SECONDS * (1 + size / _MEGABYTE))
            if note:
                with suppress(OSError):
                    note.parent.mkdir(parents=True, exist_ok=True)
                    note.touch()
    return pgf.readPGF(str(path))


def _marker_file(path: Path) -> Path | None:
    """An empty file in the user's cache, named by the grammar's hash, says that it loads."""
    import hashlib

    cache = Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"))
    if not cache.is_absolute():
        return None
    with path.open("rb") as file:
        return cache / "treeconv" / f"{hashlib.file_digest(file, 'sha256').hexdigest()}.loads"
