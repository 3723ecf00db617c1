"""Metrics, as plugins contribute them."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from treeconv.plugin.contributions import Option


def _share(total: Counter[str]) -> dict[str, Any]:
    return {"score": 100 * total["correct"] / total["total"] if total["total"] else 0.0}


@dataclass(frozen=True)
class Metric:
    """A figure that is computed from counts, which are summed over sentences.

    `count` gets a gold tree, a system tree (None if that sentence failed) and a keyword for each
    of `options`. It raises `SentenceError` if the two cannot be compared. `summarize` turns the
    counts of one sentence or of many into JSON values, among them "score"; by default that is
    "correct" as a percentage of "total". Tables, the worst sentences and significance tests
    follow from these two.

    >>> def count(gold, system):
    ...     return {"correct": system is not None and system.text == gold.text, "total": 1}
    >>> exact = Metric("exact", "Share of sentences that equal the gold text.", ("text",), count)
    >>> exact.summarize(Counter(correct=1, total=4))
    {'score': 25.0}
    """

    name: str
    help: str
    formalisms: tuple[str, ...]
    """What the system's file may hold."""
    count: Callable[..., Mapping[str, float]]
    summarize: Callable[[Counter[str]], dict[str, Any]] = _share
    gold: tuple[str, ...] | None = None
    """What the gold file may hold, if not `formalisms`. With `()`, the gold tree is None."""
    converts: tuple[str, ...] = ()
    """Further formalisms for the system's file, which are converted to `formalisms[0]`."""
    options: tuple[Option, ...] = ()
    lower_is_better: bool = False
    per_sentence: str = "score"
    """The key of `summarize` that is listed for each sentence."""
    script: Callable[..., Iterable[str]] | None = None
    """Called like `count`; gives the edits that turn the system tree into the gold tree."""
