"""A Dask cluster as a pool.

Each Dask thread converts in a child process of its own, so that a crash in a C library costs one
sentence and not a worker of the cluster.
"""

from __future__ import annotations

import logging
import os
import pickle
import sys
import tempfile
import threading
import uuid
import warnings
from collections.abc import Callable
from contextlib import ExitStack, suppress
from importlib.metadata import version
from pathlib import Path
from typing import Any, NamedTuple

from treeconv.errors import SentenceError, TreeconvError
from treeconv.rules.files import RuleFiles, mirrored
from treeconv.runner import collect_seldom
from treeconv.runner.pipeline import Pipeline
from treeconv.runner.sources import Record
from treeconv.runner.workers.pool import PoolError
from treeconv.runner.workers.processes import Worker, serve

_CONNECT_SECONDS, _NO_WORKER_SECONDS, _POLL_SECONDS = 10, 120, 2


class Shipment(NamedTuple):
    """All that another machine needs to build the same pipeline. Paths are absolute."""

    version: str
    route: tuple[str, str, str, str]
    """Source, target, format and language."""
    rules: list[Path]
    options: dict[str, Any]
    encoding: str | None
    files: dict[Path, bytes]
    tracing: bool
    digest: Callable[..., Any]

    @classmethod
    def of(cls, pipeline: Pipeline, digest: Callable[..., Any]) -> Shipment:
        settings = pipeline.settings
        return cls(
            version("treeconv"),
            (pipeline.source, pipeline.target, pipeline.format.name, settings.lang),
            [path.absolute() for path in settings.rule_files],
            _moved(dict(settings.options), Path.absolute),
            pipeline.files.encoding,
            {path.absolute(): path.read_bytes() for path in pipeline.dependencies},
            pipeline.tracing,
            digest,
        )

    def unpack(self, mirror: Path) -> Pipeline:
        """Write the files below a folder, and build the pipeline from them."""
        if (here := version("treeconv")) != self.version:
            raise TreeconvError(f"a Dask worker has treeconv {here}, not {self.version}")
        for path, content in self.files.items():
            copy = mirrored(path, mirror)
            copy.parent.mkdir(parents=True, exist_ok=True)
            copy.write_bytes(content)
        options = _moved(self.options, lambda path: mirrored(path, mirror))
        files = RuleFiles(self.encoding, mirror)
        return Pipeline(*self.route, self.rules, options, files, self.tracing)


def _moved(value: Any, move: Callable[[Path], Path]) -> Any:
    if isinstance(value, dict):
        return {name: _moved(item, move) for name, item in value.items()}
    if isinstance(value, tuple):
        return tuple(_moved(item, move) for item in value)
    return move(value) if isinstance(value, Path) else value


class Cluster:
    """The client's side."""

    def __init__(self, address: str, pipeline: Pipeline, digest: Callable[..., Any]) -> None:
        try:
            import distributed
        except ImportError:
            raise TreeconvError("--scheduler needs Dask", hint="install treeconv[dask]") from None
        self._dask: Any = distributed
        self._address = address
        self._run = uuid.uuid4().hex
        shipment = pickle.dumps(Shipment.of(pipeline, digest))
        # Dask logs tracebacks for faults that are reported here in one line.
        self._cleanup = ExitStack()
        for log in map(logging.getLogger, ("distributed", "distributed.client")):
            self._cleanup.callback(log.setLevel, log.level)
            log.setLevel(logging.CRITICAL + 1)
        try:
            self._client = self._dask.Client(
                address, timeout=_CONNECT_SECONDS, set_as_default=False
            )
        except Exception as error:
            self._cleanup.close()
            raise TreeconvError(f"cannot reach the Dask scheduler {address}: {error}") from None
        with warnings.catch_warnings(action="ignore", category=UserWarning):
            # As a task, and not as scattered data, it outlives the worker that holds it.
            self._shipment = self._client.submit(bytes, shipment, key=f"rules-{self._run}")
        self.capacity = 4 * max(self._threads(), 2)

    def _threads(self) -> int:
        return sum(self._client.nthreads().values())

    def submit(self, batch: list[Record]) -> Any:
        request = pickle.dumps(batch)
        try:
            return self._client.submit(_convert, self._run, self._shipment, request, pure=False)
        except Exception as error:
            raise self._failure(error) from None

    def result(self, ticket: Any) -> Any:
        try:
            reply = pickle.loads(self._awaited(ticket))
        except self._dask.KilledWorker:
            raise SentenceError("Dask workers died on this sentence") from None
        except Exception as error:
            raise self._failure(error) from None
        if isinstance(reply, TreeconvError):
            raise reply
        return reply

    def _awaited(self, future: Any) -> Any:
        alone = 0
        while alone < _NO_WORKER_SECONDS:
            try:
                return future.result(timeout=_POLL_SECONDS)
            except TimeoutError:
                threads = self._threads()
                self.capacity = max(self.capacity, 4 * threads)
                alone = 0 if threads else alone + _POLL_SECONDS
        raise TimeoutError(f"it has had no workers for {_NO_WORKER_SECONDS} seconds")

    def _failure(self, error: Exception) -> TreeconvError:
        hint = "install the same treeconv and plugins on its scheduler and every worker"
        cause = f"the Dask cluster {self._address} failed: {' '.join(str(error).split())[:300]}"
        return PoolError(cause, hint=hint if isinstance(error, ImportError) else "")

    def close(self) -> None:
        with suppress(Exception):
            self._client.run(_release, self._run, on_error="ignore", callback_timeout=5)
        with suppress(Exception):
            self._client.close()
        self._cleanup.close()


_children: dict[int, tuple[str, Worker, tempfile.TemporaryDirectory[str]]] = {}
"""On a Dask worker: for each thread, the run that it last served, its child and its files."""


def _convert(run: str, shipment: bytes, request: bytes) -> bytes:
    thread = threading.get_ident()
    kept = _children.get(thread)
    if kept and kept[0] == run and kept[1].is_alive:
        child = kept[1]
    else:
        _dismiss(thread)
        mirror = tempfile.TemporaryDirectory(prefix="treeconv-")
        child = _spawned()
        _children[thread] = run, child, mirror
        child.send((shipment, Path(mirror.name)))
        if isinstance(fault := child.receive(), TreeconvError):
            _dismiss(thread)
            return pickle.dumps(TreeconvError(f"a Dask worker cannot start converting: {fault}"))
    child.send(request)
    return pickle.dumps(child.receive())


def _release(run: str) -> None:
    for thread, (served, *_) in list(_children.items()):
        if served == run:
            _dismiss(thread)


def _dismiss(thread: int) -> None:
    if kept := _children.pop(thread, None):
        kept[1].stop()
        kept[2].cleanup()


def _spawned() -> Worker:
    """A fresh interpreter, since a Dask worker has threads and must not fork."""
    (take, ask), (hear, answer) = os.pipe(), os.pipe()
    pipes = [(os.POSIX_SPAWN_DUP2, take, 0), (os.POSIX_SPAWN_DUP2, answer, 1)]
    command = [sys.executable, "-P", "-c", f"from {__name__} import _child; _child()"]
    pid = os.posix_spawn(sys.executable, command, os.environ, file_actions=pipes)
    os.close(take)
    os.close(answer)
    return Worker(pid, os.fdopen(ask, "wb"), os.fdopen(hear, "rb"))


def _child() -> None:
    """Build the pipeline from the first request, and convert the batches that follow."""
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # What a converter prints must not pass for a reply.
    collect_seldom()
    built: list[Any] = []

    def work(request: Any) -> Any:
        if built:
            pipeline, digest = built
            return digest(pipeline.run_batch(pickle.loads(request)))
        shipment = pickle.loads(request[0])
        built[:] = shipment.unpack(request[1]), shipment.digest
        return None

    with suppress(BrokenPipeError, KeyboardInterrupt):
        serve(work, sys.stdin.buffer, replies)
