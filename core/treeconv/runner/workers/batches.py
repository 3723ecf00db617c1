"""Spreads batches of sentences over a pool and hands back their outcomes in order."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing
from typing import TypeVar

from treeconv.errors import SentenceError, TreeconvError, warn
from treeconv.plugin.result import Result
from treeconv.runner.pipeline import Pipeline
from treeconv.runner.sources import Record
from treeconv.runner.workers.pool import Pool, PoolError
from treeconv.runner.workers.processes import Processes

T = TypeVar("T")
Digest = Callable[[Iterable[Result]], T]
"""Makes, in the worker, what is sent back of a batch's results."""

_BATCH_RECORDS, _BATCH_CHARACTERS = 200, 60_000


def run_batches(
    pipeline: Pipeline,
    digest: Digest[T],
    records: Iterable[Record],
    jobs: int = 1,
    scheduler: str | None = None,
) -> Generator[T]:
    """The digests of all results, in the order of the input."""

    def work(batch: list[Record]) -> T:
        return digest(pipeline.run_batch(batch))

    def settle(batch: list[Record], ticket: object) -> Iterator[T]:
        try:
            yield pool.result(ticket)
        except PoolError:
            raise
        except TreeconvError:
            # One at a time, to find the sentence that is to blame, if any is.
            for record in batch:
                try:
                    yield pool.result(pool.submit([record]))
                except SentenceError as death:
                    yield digest([pipeline.lost(record, death)])

    pool: Pool
    if scheduler:
        from treeconv.runner.workers.cluster import Cluster

        pool = Cluster(scheduler, pipeline, digest)
    elif hasattr(os, "fork"):
        pool = Processes(work, jobs)
    else:
        if jobs > 1:
            warn("this system cannot fork, so one process does all the work")
        yield from map(work, batches_of(records))
        return

    in_flight: deque[tuple[list[Record], object]] = deque()
    batches, fault = batches_of(records), None
    with closing(pool):
        while True:
            try:
                batch = next(batches, None)
            except TreeconvError as error:  # Finish the earlier batches, then raise it.
                batch, fault = None, error
            if batch:
                in_flight.append((batch, pool.submit(batch)))
            elif not in_flight:
                break
            if not batch or len(in_flight) >= pool.capacity:
                yield from settle(*in_flight.popleft())
    if fault:
        raise fault


def batches_of(records: Iterable[Record]) -> Iterator[list[Record]]:
    """The records in groups that are worth sending to a worker."""
    batch: list[Record] = []
    size = 0
    try:
        for record in records:
            batch.append(record)
            size += len(record.content) if isinstance(record.content, str) else 0
            if len(batch) >= _BATCH_RECORDS or size >= _BATCH_CHARACTERS:
                yield batch
                batch, size = [], 0
    except TreeconvError:
        if batch:
            yield batch
        raise
    if batch:
        yield batch
