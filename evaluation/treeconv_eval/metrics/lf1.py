"""EVALB's labelled F1, over sets of word positions, so that branches may cross."""

from collections import Counter
from collections.abc import Mapping, Sequence
from fnmatch import fnmatchcase
from typing import Any

from treeconv import Constituent, ConstituentTree, Metric, Option
from treeconv_eval.labels import LABELS
from treeconv_eval.metrics.phrases import OPTIONS, SpanNode, prepare
from treeconv_eval.metrics.shares import percent, precision_and_recall, table_by_name


def _brackets(root: SpanNode, equal: Mapping[str, str]) -> Counter[tuple[str, int]]:
    nodes = root.bottom_up()
    if root.label in LABELS["no-brackets"]:
        nodes.pop()
    return Counter((equal.get(n.label, n.label), n.span) for n in nodes if n.children)


def _attachments(root: SpanNode, patterns: Sequence[str]) -> Counter[tuple[str, int]]:
    """The nodes with such labels, each with the category that it hangs from."""
    return Counter(
        (f"{child.label} in {Constituent(node.label).category}", child.span)
        for node in root.bottom_up()
        for child in node.children
        if any(fnmatchcase(child.label, pattern) for pattern in patterns)
    )


def count(
    gold: ConstituentTree,
    system: ConstituentTree | None,
    evalb: bool = False,
    only_tags: Sequence[str] = (),
    **options: Any,
) -> Counter[str]:
    """Count the brackets of each side and those of both, by label."""
    if evalb:
        options["punctuation_tags"] = LABELS["evalb"]["punctuation"]
    if only_tags:
        options |= {"keep_function_tags": True, "ignore_pos": False}
    pair = prepare(gold, system, **options)
    if pair is None:
        return Counter(sentences=1, exact=system is not None)
    patterns = [pattern for tags in only_tags for pattern in tags.split(",")]
    equal = LABELS["evalb"]["equal-labels"] if evalb else {}
    ours, theirs = (
        _attachments(root, patterns) if patterns else _brackets(root, equal)
        for root in (pair.gold, pair.system)
    )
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
    options=(
        *OPTIONS,
        Option(
            "evalb",
            "EVALB's standard parameters: PRT is ADVP, punctuation goes by tag.",
            bool,
            False,
        ),
        Option(
            "only_tags",
            "Score just these labels and where they hang, as 'OP-*' for operators.",
            default=(),
            multiple=True,
            metavar="PATTERN",
        ),
    ),
)
