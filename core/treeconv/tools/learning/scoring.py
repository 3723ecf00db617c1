"""A metric, as a score of many sentences and as the worth of one."""

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Any

from treeconv.errors import SentenceError, TreeconvError, choose
from treeconv.model.tree import Tree
from treeconv.plugin.host import host
from treeconv.plugin.metric import Metric


def metric_for(formalism: str, name: str | None) -> Metric:
    """The metric of that name, or the first that compares two trees of the formalism."""
    fitting = {
        metric.name: metric
        for metric in host().metrics.values()
        if formalism in metric.formalisms and (metric.gold is None or formalism in metric.gold)
    }
    if not fitting:
        raise TreeconvError(f"no metric compares two {formalism} trees")
    if name is not None and name not in fitting:
        hint = choose(name, fitting) or f"choose from {', '.join(fitting)}"
        raise TreeconvError(f"{name} is no metric of {formalism} trees", hint=hint)
    return fitting[name or next(iter(fitting))]


class Scorer:
    """A score such as F1 is no sum over sentences, but near one result it is almost one.

    So each count is weighed by how it moves the score of `pairs`, which are gold and system trees.
    The unit is the smallest change that counts: for F1, about one wrong bracket.
    """

    def __init__(self, metric: Metric, pairs: Iterable[tuple[Tree, Tree | None]]) -> None:
        self.metric = metric
        self._options: dict[str, Any] = {option.name: option.default for option in metric.options}
        total = self._total(pairs)
        base, sign = self._score(total), -1 if metric.lower_is_better else 1
        slopes = {}
        for key, count in total.items():
            step = max(1, count // 50)
            if change := self._score(total + Counter({key: step})) - base:
                slopes[key] = sign * change / step
        largest = max(map(abs, slopes.values()), default=1.0)
        self._weights = [(key, 2 * slope / largest) for key, slope in slopes.items()]

    def counts(self, gold: Tree, system: Tree | None) -> Mapping[str, float]:
        return self.metric.count(gold, system, **self._options)

    def worth(self, gold: Tree, system: Tree | None) -> float:
        counts = self.counts(gold, system)
        return sum(weight * counts.get(key, 0) for key, weight in self._weights)

    def score(self, pairs: Iterable[tuple[Tree, Tree | None]]) -> float:
        return self._score(self._total(pairs))

    def _total(self, pairs: Iterable[tuple[Tree, Tree | None]]) -> Counter[str]:
        total: Counter[str] = Counter()
        for gold, system in pairs:
            try:
                total.update(self.counts(gold, system))
            except SentenceError:
                total.update(self.counts(gold, None))
        return total

    def _score(self, total: Counter[str]) -> float:
        return float(self.metric.summarize(total)["score"])
