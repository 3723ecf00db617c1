"""The paired bootstrap test, for any metric: it resamples the sentences' counts."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from treeconv import Metric

Counts = Sequence[Mapping[str, float]]


def paired_bootstrap(
    metric: Metric, ours: Counts, theirs: Counts, samples: int, seed: int
) -> dict[str, Any]:
    """The difference of two scores, its 95% interval and its two-sided p-value.

    The p-value is the share of resampled differences that lie as far from the observed one as
    that lies from 0.
    """
    our_score, their_score = _scorer(metric, ours), _scorer(metric, theirs)
    size = len(ours)
    scores = our_score(np.ones(size)), their_score(np.ones(size))
    observed = scores[0] - scores[1]
    random = np.random.default_rng(seed)
    draws = (np.bincount(random.integers(size, size=size), minlength=size) for _ in range(samples))
    differences = np.array([our_score(times) - their_score(times) for times in draws])
    as_extreme = int(np.sum(np.abs(differences - observed) >= abs(observed)))
    return {
        "other_score": scores[1],
        "difference": observed,
        "interval": [float(bound) for bound in np.percentile(differences, [2.5, 97.5])],
        "p_value": (as_extreme + 1) / (samples + 1),
        "samples": samples,
    }


def _scorer(metric: Metric, counts: Counts) -> Callable[[Any], float]:
    """A function from how many times each sentence is drawn to the score."""
    keys: dict[str, int] = {}
    rows = np.array([row for row, sentence in enumerate(counts) for _ in sentence], int)
    columns = np.array([keys.setdefault(key, len(keys)) for s in counts for key in s], int)
    values = np.array([value for sentence in counts for value in sentence.values()], float)

    def score(times: Any) -> float:
        sums = np.bincount(columns, values * times[rows], len(keys)).tolist()
        total = Counter({key: value for key, value in zip(keys, sums, strict=True) if value})
        return float(metric.summarize(total)["score"])

    return score
