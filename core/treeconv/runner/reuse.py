"""Keeps the latest pipelines, so that `convert` can be called for one sentence at a time.

A converter remembers nothing of a sentence but what it has looked up: all that a run adds up is
in its reports. So one pipeline serves many calls, until a file that it was built from changes.
"""

from __future__ import annotations

import os
import threading
import time
from collections.abc import Hashable, Iterable, Mapping, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any

from treeconv.plugin.host import host
from treeconv.plugin.result import Result
from treeconv.rules.files import RuleFiles
from treeconv.runner.pipeline import Pipeline
from treeconv.runner.sources import Record

_KEPT = 8
_CLOCK_STEP = 2_000_000_000
"""The coarsest file systems tell no times apart that are closer than this, in nanoseconds."""


class _Lock:
    """A lock for each process: a forked one must not wait for a thread of its parent."""

    def __init__(self) -> None:
        self._locks: dict[int, threading.RLock] = {}

    def __call__(self) -> threading.RLock:
        return self._locks.setdefault(os.getpid(), threading.RLock())


class _SharedPipeline(Pipeline):
    """Threads take turns by the sentence, so no converter need be written for them."""

    def __init__(self, *args: Any) -> None:
        started = time.time_ns()
        super().__init__(*args)
        self._turn = _Lock()
        self._paths = [os.fspath(path) for path in self.dependencies]
        self._stamps = _stamps(self._paths)
        changed = {path: stamp[0] for path, stamp in zip(self._paths, self._stamps, strict=False)}
        # A file may have been read before it changed, and a pipe has no version at all.
        self._is_doubtful = not all(map(os.path.isfile, self._paths)) or any(
            started <= at <= time.time_ns() for at in changed.values()
        )
        self._recent = {
            path: _content(path)
            for path in map(os.fspath, self.files.paths)
            if not self._is_doubtful and changed.get(path, 0) > started - _CLOCK_STEP
        }
        """The rule files that are so new that another change might leave their times the same."""
        self._settled = time.time_ns() + _CLOCK_STEP

    def is_current(self) -> bool:
        if self._is_doubtful or _stamps(self._paths) != self._stamps:
            return False
        is_settled = time.time_ns() > self._settled
        if any(_content(path) != content for path, content in self._recent.items()):
            return False
        if is_settled:
            self._recent = {}
        return True

    def run_batch(self, records: Sequence[Record], tracing: bool = False) -> list[Result]:
        with self._turn():
            return super().run_batch(records, tracing)


def _stamps(paths: list[str]) -> list[tuple[int, ...]]:
    try:
        return [(s.st_ctime_ns, s.st_mtime_ns, s.st_size, s.st_ino) for s in map(os.stat, paths)]
    except OSError:
        return []


def _content(path: str) -> bytes | None:
    try:
        return Path(path).read_bytes()
    except OSError:
        return None


class _Shelf:
    """The place of one pipeline. Threads that want it at once wait for one to build it."""

    def __init__(self) -> None:
        self.turn = _Lock()
        self.pipeline: _SharedPipeline | None = None


@lru_cache(maxsize=_KEPT)
def _shelf(_key: Hashable) -> _Shelf:
    return _Shelf()


def shared_pipeline(
    source: str,
    target: str,
    format: str | None,
    lang: str,
    rules: Iterable[str | Path],
    options: Mapping[str, Any],
    encoding: str | None,
) -> Pipeline:
    """The pipeline of an earlier call with these arguments, or a new one if a file has changed."""
    paths = (rules,) if isinstance(rules, str | os.PathLike) else tuple(rules)
    values = tuple([(k, tuple(v) if isinstance(v, list) else v) for k, v in options.items()])
    try:
        shelf = _shelf((host(), source, target, format, lang, paths, values, encoding))
    except TypeError:  # An option's value is no key.
        shelf = _Shelf()
    with shelf.turn():
        if shelf.pipeline is None or not shelf.pipeline.is_current():
            shelf.pipeline = None
            files = RuleFiles(encoding)
            shelf.pipeline = _SharedPipeline(source, target, format, lang, paths, options, files)
        return shelf.pipeline
