"""EVALB's labelled F1, over sets of word positions, so that branches may cross."""

from collections import Counter
from typing import Any

from treeconv import ConstituentTree, Metric
from treeconv_eval.metrics.phrases import OPTIONS, SpanNode, prepare
from treeconv_eval.metrics.shares import percent, precision_and_recall, table_by_name


def _brackets(root: SpanNode) -> Counter[tuple[str, int]]:
    return Counter((node.label, node.span) for node in root.bottom_up() if node.children)


def count(gold: ConstituentTree, system: ConstituentTree | None, **options: Any) -> Counter[str]:
    """Count the brackets of each side and those of both, by label."""
    pair = prepare(gold, system, **options)
    if pair is None:
        return Counter(sentences=1, exact=system is not None)
    ours, theirs = _brackets(pair.gold), _brackets(pair.system)
    counts = Counter(sentences=1, exact=int(ours == theirs))
    for kind, brackets in (("gold", ours), ("system", theirs), ("correct", ours & theirs)):
        counts[kind] = brackets.total()
        counts.update(f"{kind}:{label}" for label, _ in brackets.elements())
    return counts


def summarize(total: Counter[str]) -> dict[str, Any]:
    """Precision, recall, F1 and exact match, and a table by label."""
    figures = precision_and_recall(total["correct"], total["gold"], total["system"])
    f1 = figures.pop("f1")
    return {
        "score": f1 if total["gold"] + total["system"] else 100.0,
        **figures,
        "exact_match": percent(total["exact"], total["sentences"]),
        "gold_brackets": total["gold"],
        "system_brackets": total["system"],
        "labels": table_by_name(total),
    }


LF1 = Metric(
    "lf1",
    "EVALB's labelled F1, precision, recall and exact match.",
    ("rrg",),
    count,
    summarize,
    options=OPTIONS,
)
