"""Worker processes. Each has one batch at a time, so a death is pinned on that batch alone.

The pools of the standard library fail all pending work, or hang, when one worker dies.
"""

from __future__ import annotations

import os
import pickle
import selectors
import signal
import sys
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from itertools import count
from typing import IO, Any

from treeconv.errors import SentenceError, TreeconvError, unexpected

Work = Callable[[Any], Any]

_GROWTH_MEGABYTES = 64
"""A worker that has grown so much since its first batch is replaced. That bounds what a C
library leaks, and what caches take up on a corpus with ever new words."""


def _peak_megabytes() -> float:
    from resource import RUSAGE_SELF, getrusage

    return getrusage(RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def serve(work: Work, requests: IO[bytes], replies: IO[bytes]) -> None:
    """A worker's life: answer each request, with its outcome or its error, until they end."""
    first_peak = 0.0
    while True:
        try:
            request = pickle.load(requests)
        except (EOFError, pickle.UnpicklingError):
            return
        try:
            reply = pickle.dumps(work(request))
        except TreeconvError as error:
            reply = pickle.dumps(error)
        except Exception as error:
            reply = pickle.dumps(SentenceError(unexpected(error)))
        first_peak = first_peak or _peak_megabytes()
        replies.write(reply + pickle.dumps(_peak_megabytes() > first_peak + _GROWTH_MEGABYTES))
        replies.flush()


class Worker:
    """The parent's end of a process that runs `serve`."""

    def __init__(self, pid: int, requests: IO[bytes], replies: IO[bytes]) -> None:
        self._pid = pid
        self._requests = requests
        self.replies = replies
        self.is_alive = True

    @classmethod
    def forked(cls, work: Work) -> Worker:
        """A copy of this process, which thus has the converters ready."""
        (take, ask), (hear, answer) = os.pipe(), os.pipe()
        stops = {signal.SIGINT, signal.SIGTERM, signal.SIGHUP}
        sys.stdout.flush()
        # Until the child has its own handlers, a signal would run the parent's clean-up in it.
        mask = signal.pthread_sigmask(signal.SIG_BLOCK, stops)
        try:
            pid = os.fork()
            if pid == 0:
                try:
                    for stop in stops:
                        if signal.getsignal(stop) != signal.SIG_IGN:
                            signal.signal(stop, signal.SIG_DFL)
                    signal.signal(signal.SIGINT, signal.SIG_IGN)
                    signal.pthread_sigmask(signal.SIG_SETMASK, mask)
                    os.close(ask)
                    os.close(hear)
                    serve(work, os.fdopen(take, "rb"), os.fdopen(answer, "wb"))
                finally:
                    os._exit(0)
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)
        os.close(take)
        os.close(answer)
        return cls(pid, os.fdopen(ask, "wb"), os.fdopen(hear, "rb"))

    def send(self, request: object) -> None:
        with suppress(BrokenPipeError):  # `receive` tells of the death.
            self._requests.write(pickle.dumps(request))
            self._requests.flush()

    def receive(self) -> Any:
        """The reply, or a `SentenceError` that says how the process died."""
        try:
            reply, is_bloated = pickle.load(self.replies), pickle.load(self.replies)
        except (EOFError, pickle.UnpicklingError):
            status = self._reap()
            how = signal.strsignal(-status) if status < 0 else f"exit status {status}"
            return SentenceError(f"the worker process died on this sentence ({how})")
        if is_bloated:
            self.stop()
        return reply

    def stop(self) -> None:
        if self.is_alive:
            with suppress(ProcessLookupError):
                os.kill(self._pid, signal.SIGKILL)
            self._reap()

    def _reap(self) -> int:
        self.is_alive = False
        for pipe in (self._requests, self.replies):
            with suppress(OSError):
                pipe.close()
        try:
            return os.waitstatus_to_exitcode(os.waitpid(self._pid, 0)[1])
        except ChildProcessError:
            return 0


class Processes:
    """A pool of forked workers, started when there is work for them."""

    def __init__(self, work: Work, size: int) -> None:
        self.capacity = 4 * size
        self._work = work
        self._size = size
        self._tickets = count()
        self._waiting: deque[tuple[int, object]] = deque()
        self._replies: dict[int, Any] = {}
        self._idle: list[Worker] = []
        self._busy = selectors.DefaultSelector()

    def submit(self, batch: object) -> int:
        ticket = next(self._tickets)
        self._waiting.append((ticket, batch))
        self._turn(0)
        return ticket

    def result(self, ticket: int) -> Any:
        while ticket not in self._replies:
            self._turn(None)
        reply = self._replies.pop(ticket)
        if isinstance(reply, TreeconvError):
            raise reply
        return reply

    def _turn(self, timeout: float | None) -> None:
        """Collect the replies that are ready, and give the free workers more to do."""
        for key, _ in self._busy.select(timeout):
            worker, ticket = self._busy.unregister(key.fileobj).data
            self._idle.append(worker)
            self._replies[ticket] = worker.receive()
            if not worker.is_alive:
                self._idle.pop()
        while self._waiting and len(self._busy.get_map()) < self._size:
            ticket, batch = self._waiting.popleft()
            worker = self._idle.pop() if self._idle else Worker.forked(self._work)
            self._busy.register(worker.replies, selectors.EVENT_READ, (worker, ticket))
            worker.send(batch)

    def close(self) -> None:
        for worker in [*self._idle, *(key.data[0] for key in self._busy.get_map().values())]:
            worker.stop()
        self._busy.close()
