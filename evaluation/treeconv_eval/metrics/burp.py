"""BURP as a metric: how many operations an annotator needs to correct a tree."""

import math
from functools import cache
from typing import Any

from treeconv import ConstituentTree, Metric, Option, TreeconvError
from treeconv_eval.metrics.phrases import OPTIONS, prepare
from treeconv_eval.metrics.replugging import Weights, replug
from treeconv_eval.metrics.shares import distance_counts, summarize_distance


@cache
def parse_weights(text: str) -> Weights:
    """Read "move=2,relabel=0.5". An operation that is not named costs 1."""
    costs = {}
    for item in text.replace(",", " ").split():
        name, _, number = item.partition("=")
        try:
            costs[name] = int(number) if number.isdecimal() else float(number)
        except ValueError:
            costs[name] = math.nan
        if name not in Weights._fields or not 0 < costs[name] < 1e9:
            hint = f"give {', '.join(Weights._fields)} a positive number, as in move=2,relabel=0.5"
            raise TreeconvError(f"bad weight {item!r}", hint=hint)
    return Weights(**costs)


def count(
    gold: ConstituentTree, system: ConstituentTree | None, weights: str = "", **options: Any
) -> dict[str, float]:
    """The distance, and the gold tree's nodes."""
    pair = prepare(gold, system, **options)
    if pair is None:
        return distance_counts(0, 0, system is not None)
    cost = replug(pair.system, pair.gold, parse_weights(weights)).cost
    return distance_counts(cost, len(pair.gold.bottom_up()), cost == 0)


def script(
    gold: ConstituentTree, system: ConstituentTree | None, weights: str = "", **options: Any
) -> list[str]:
    """The edits in words. Each that does not cost 1 says what it costs."""
    pair = prepare(gold, system, **options)
    if pair is None:
        return []
    edits = replug(pair.system, pair.gold, parse_weights(weights), pair.words).script
    return [edit.text + ("" if edit.cost == 1 else f" (cost {edit.cost:g})") for edit in edits]


_WEIGHTS = Option(
    "weights",
    "The costs of insert, delete, relabel and move, as in move=2,relabel=0.5.",
    default="",
    metavar="COSTS",
)
BURP = Metric(
    "burp",
    "Bottom-up replugging distance per gold node (nBURP).",
    ("rrg",),
    count,
    summarize_distance,
    options=(*OPTIONS, _WEIGHTS),
    lower_is_better=True,
    per_sentence="distance",
    script=script,
)
