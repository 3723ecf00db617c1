"""Runs calls into pgf in a child process, where a crash or an endless search does no harm.

On a platform without `fork` they run in this process, unguarded.
"""

from __future__ import annotations

import faulthandler
import os
import pickle
import signal
import threading
import weakref
from collections.abc import Callable
from contextlib import suppress
from typing import IO, Any, Generic, NamedTuple, TypeVar

Q = TypeVar("Q")
T = TypeVar("T")


class Crashed(Exception):
    """The child process died without a result."""


class OutOfTime(Crashed):
    """The child process used up its processor time."""


def can_fork() -> bool:
    return hasattr(os, "fork")


def isolated(call: Callable[[], T], seconds: float) -> T:
    """The result of `call`, which must be picklable, within so much processor time."""
    guard = Guard[None, T](lambda _: call())
    try:
        return guard.ask(None, seconds)
    finally:
        guard.close()


class _Child(NamedTuple):
    pid: int
    parent: int
    questions: IO[bytes]
    answers: IO[bytes]


class Guard(Generic[Q, T]):
    """A function that runs in one child process for all calls, and in a new one if that dies."""

    def __init__(self, function: Callable[[Q], T]) -> None:
        self._function = function
        self._child: _Child | None = None
        self._stop: Callable[[], int | None] = lambda: None
        self._locks = {os.getpid(): threading.Lock()}

    def ask(self, question: Q, seconds: float) -> T:
        """The function's result, within so much processor time. Both must be picklable."""
        if not can_fork():
            return self._function(question)
        # A forked worker has a copy of this object, but needs a lock and a child of its own.
        with self._locks.setdefault(os.getpid(), threading.Lock()):
            if self._child is None or self._child.parent != os.getpid():
                self._child = _start(self._function)
                self._stop = weakref.finalize(self, _stop, self._child)
            try:
                pickle.dump((question, seconds), self._child.questions)
                self._child.questions.flush()
                answer: T = pickle.load(self._child.answers)
            except (EOFError, OSError, pickle.UnpicklingError):
                raise OutOfTime if self.close() == -signal.SIGPROF else Crashed from None
            except BaseException:
                self.close()
                raise
            return answer

    def close(self) -> int | None:
        """End the child, and give its exit status."""
        self._child = None
        return self._stop()


def _start(function: Callable[[Any], Any]) -> _Child:
    (heard, asked), (received, answered) = os.pipe(), os.pipe()
    if pid := os.fork():
        os.close(heard)
        os.close(answered)
        return _Child(pid, os.getpid(), open(asked, "wb"), open(received, "rb"))
    try:
        _detach(keep=[heard, answered])
        with open(heard, "rb") as questions, open(answered, "wb") as answers:
            while True:
                question, seconds = pickle.load(questions)
                signal.setitimer(signal.ITIMER_PROF, seconds)
                pickle.dump(function(question), answers)
                answers.flush()
    finally:
        os._exit(1)


def _stop(child: _Child) -> int | None:
    status = None
    if child.parent == os.getpid():
        with suppress(OSError):
            os.kill(child.pid, signal.SIGKILL)
            status = os.waitstatus_to_exitcode(os.waitpid(child.pid, 0)[1])
    for pipe in child.questions, child.answers:
        with suppress(OSError):
            pipe.close()
    return status


def _detach(keep: list[int]) -> None:
    """A crash should leave no message or core file, and no pipe should wait for a child."""
    faulthandler.disable()
    signal.signal(signal.SIGPROF, signal.SIG_DFL)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    null = os.open(os.devnull, os.O_RDWR)
    # They are replaced, not closed, so that the objects that own them never meet another's file.
    for descriptor in _open_descriptors():
        if descriptor not in keep:
            with suppress(OSError):
                os.dup2(null, descriptor)
    with suppress(ImportError):
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


def _open_descriptors() -> list[int]:
    try:
        return [int(name) for name in os.listdir("/dev/fd")]
    except OSError:
        return [0, 1, 2]
