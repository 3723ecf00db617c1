"""Metrics, as plugins contribute them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Metric:
    """A figure that sums counts over sentences and computes its score from the sums."""

    name: str
    help: str
    count: Callable[..., Mapping[str, float]]
    summarize: Callable[[Mapping[str, float]], dict[str, Any]]
