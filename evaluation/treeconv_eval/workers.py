"""Shares the counting of sentences among processes."""

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import Any, TypeVar

from treeconv import TreeconvError

T = TypeVar("T")
R = TypeVar("R")

_BATCH = 64
_work: list[Callable[[Any], Any]] = []
"""In a worker, its function. It comes by `fork`, since a plugin's metric may not pickle."""


def _run(batch: list[Any]) -> list[Any]:
    return [_work[0](item) for item in batch]


def mapped(work: Callable[[T], R], items: Iterable[T], jobs: int) -> Iterator[tuple[T, R]]:
    """Each item with its result, in order. Without `fork`, this process does all the work."""
    if jobs == 1 or not hasattr(os, "fork"):
        yield from ((item, work(item)) for item in items)
        return
    # Every command imports this module, and these take a twentieth of a short run.
    import multiprocessing
    from concurrent.futures import Future, ProcessPoolExecutor
    from concurrent.futures.process import BrokenProcessPool

    stream = iter(items)
    running: deque[tuple[list[T], Future[list[R]]]] = deque()
    context = multiprocessing.get_context("fork")
    with ProcessPoolExecutor(jobs, context, _work.append, (work,)) as pool:
        try:
            while (batch := list(islice(stream, _BATCH))) or running:
                if batch:
                    running.append((batch, pool.submit(_run, batch)))
                if not batch or len(running) > 2 * jobs:
                    done, results = running.popleft()
                    yield from zip(done, results.result(), strict=True)
        except BrokenProcessPool:
            raise TreeconvError("a worker process died", hint="try without --jobs") from None
