"""What an evaluation found: figures for the whole input, and for each sentence."""

from __future__ import annotations

import heapq
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from treeconv import Metric, SentenceError, Tree, TreeconvError
from treeconv_eval.tables import figure_lines


@dataclass(slots=True)
class Sentence:
    """One sentence as it was scored. `system` is None where the conversion failed.

    >>> from treeconv_eval import evaluate
    >>> gold, system = "(S (NP (N cats)) (V sleep))\\n", "(S (N cats) (V sleep))\\n"
    >>> [sentence] = evaluate("burp", gold, system, scripts=True).sentences
    >>> sentence.text, sentence.scores, sentence.scripts
    ('cats sleep', {'burp': 1}, {'burp': ['insert NP above N [cats]']})
    """

    id: str
    text: str
    gold: Tree | None
    system: Tree | None
    failed: bool
    scores: dict[str, float] = field(default_factory=dict)
    """By metric; a distance is not divided by anything."""
    scripts: dict[str, list[str]] = field(default_factory=dict)
    """By metric, if asked for: the edits that turn the system's tree into the gold tree."""
    counts: dict[str, Mapping[str, float]] = field(default_factory=dict, repr=False)


class Evaluation:
    """The figures of some metrics: `evaluation["burp"]["score"]`.

    `errors` are the sentences that could not be read. The system's are scored as failed
    conversions; the gold file's are left out.

    >>> from treeconv_eval import evaluate
    >>> gold = "We sleep.\\nThey sing.\\n"
    >>> result = evaluate("roundtrip", gold, "we sleep\\nthey sang\\n")
    >>> result["roundtrip"]["exact_match"]
    50.0
    >>> [sentence.text for sentence in result.worst("roundtrip", 1)]
    ['They sing.']
    >>> result.compare(result, samples=10)["roundtrip"]["p_value"]
    1.0
    """

    def __init__(
        self,
        metrics: Iterable[Metric],
        sentences: list[Sentence],
        errors: list[SentenceError],
        pairing: Mapping[str, int] | None = None,
    ) -> None:
        self._pairing = pairing or {}
        self._metrics = {metric.name: metric for metric in metrics}
        self.sentences = sentences
        self.errors = errors

    @cached_property
    def figures(self) -> dict[str, dict[str, Any]]:
        """What `treeconv eval --json` prints."""
        figures = {}
        for name, metric in self._metrics.items():
            total: Counter[Any] = Counter()
            for sentence in self.sentences:
                total.update(sentence.counts[name])
            figures[name] = metric.summarize(total) | {
                "sentences": len(self.sentences),
                **self._pairing,
                "failed": sum(sentence.failed for sentence in self.sentences),
                "per_sentence": [sentence.scores[name] for sentence in self.sentences],
            }
        return figures

    def __getitem__(self, metric: str) -> dict[str, Any]:
        return self.figures[metric]

    def worst(self, metric: str, number: int = 10) -> list[Sentence]:
        """The sentences with the worst scores, worst first, and of equal ones the longer."""
        sign = -1 if self._metrics[metric].lower_is_better else 1
        return heapq.nsmallest(
            number, self.sentences, key=lambda s: (sign * s.scores[metric], -len(s.text))
        )

    def changes(
        self, other: Evaluation, metric: str
    ) -> tuple[list[tuple[Sentence, Sentence]], list[tuple[Sentence, Sentence]]]:
        """The sentences that score better here than in another run, and those that score worse.

        Each comes with the other run's, and the greatest change comes first.
        """
        self._check_pairs(other)
        sign = -1 if self._metrics[metric].lower_is_better else 1

        def gain(pair: tuple[Sentence, Sentence]) -> float:
            return sign * (pair[0].scores[metric] - pair[1].scores[metric])

        pairs = zip(self.sentences, other.sentences, strict=True)
        changed = sorted(filter(gain, pairs), key=lambda pair: -abs(gain(pair)))
        return [p for p in changed if gain(p) > 0], [p for p in changed if gain(p) < 0]

    def _check_pairs(self, other: Evaluation) -> None:
        if len(self.sentences) != len(other.sentences):
            cause = f"{len(self.sentences)} sentences cannot be paired with {len(other.sentences)}"
            raise TreeconvError(cause)

    def compare(
        self, other: Evaluation, samples: int = 1000, seed: int = 0
    ) -> dict[str, dict[str, Any]]:
        """A paired bootstrap test against another system's evaluation, for each metric of both."""
        from treeconv_eval.bootstrap import paired_bootstrap

        self._check_pairs(other)
        if samples < 1:
            raise TreeconvError("a bootstrap test needs at least one sample")
        return {
            name: paired_bootstrap(
                metric,
                [sentence.counts[name] for sentence in self.sentences],
                [sentence.counts[name] for sentence in other.sentences],
                samples,
                seed,
            )
            for name, metric in self._metrics.items()
            if name in other._metrics
        }

    def __str__(self) -> str:
        return "\n".join(figure_lines(self.figures))

    def __repr__(self) -> str:
        scores = ", ".join(f"{name} {of['score']:.4g}" for name, of in self.figures.items())
        return f"<Evaluation {scores}>"
