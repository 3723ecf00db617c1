"""What the runner asks of a pool of workers."""

from typing import Any, Protocol

from treeconv.errors import TreeconvError
from treeconv.runner.sources import Record


class PoolError(TreeconvError):
    """The pool itself has failed, so trying again is of no use."""


class Pool(Protocol):
    """Workers that take batches. At most `capacity` are in flight, so memory stays bounded."""

    capacity: int

    def submit(self, batch: list[Record]) -> Any:
        """Start a batch and return a ticket for it."""

    def result(self, ticket: Any) -> Any:
        """Wait for a batch's digest. Raises `SentenceError` if its worker died."""

    def close(self) -> None:
        """Stop all work."""
