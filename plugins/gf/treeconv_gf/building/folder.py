"""The folder of a built grammar. It remembers what was written, to tell the user's edits."""

import hashlib
import json
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from treeconv import TreeconvError

CACHE = "gfo"
"""The subfolder for all that can be made again."""

_RECORD = ".written.json"


class Folder:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.kept: list[str] = []
        """The files that the user has edited, and that would else have been replaced."""
        self._record: dict[str, str] = self._stored(_RECORD)

    def write(self, name: str, text: str) -> None:
        """A file that is the same keeps its date, by which GF knows not to compile it again."""
        old = self.read(name)
        if old not in (None, text) and digest([old]) != self._record.get(name):
            self.kept.append(name)
            return
        if old != text:
            write_text(self.path / name, text)
        self.remember(name, digest([text]))

    def read(self, name: str) -> str | None:
        try:
            return (self.path / name).read_text("utf-8", errors="replace")
        except OSError:
            return None

    def remember(self, key: str, value: str) -> None:
        if self._record.get(key) != value:
            self._record[key] = value
            write_text(self.path / _RECORD, json.dumps(self._record, indent=0))

    @contextmanager
    def memory(self, name: str) -> Iterator[dict[str, Any]]:
        """A dictionary that lasts from one run to the next."""
        memory = self._stored(f"{CACHE}/{name}.json")
        yield memory
        write_text(self.path / CACHE / f"{name}.json", json.dumps(memory, ensure_ascii=False))

    def _stored(self, name: str) -> dict[str, Any]:
        try:
            return dict(json.loads(self.read(name) or "{}"))
        except (ValueError, TypeError):
            return {}

    def remembered(self, key: str) -> str | None:
        return self._record.get(key)


def digest(texts: Iterable[str]) -> str:
    return hashlib.sha256("\0".join(texts).encode(errors="replace")).hexdigest()


def write_text(path: Path, text: str, what: str = "") -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8", errors="replace")
    except OSError as error:
        raise TreeconvError(f"cannot write {what}{path}: {error.strerror}") from None
