"""Labelled and unlabelled attachment scores, as in the CoNLL 2018 shared task."""

from collections import Counter
from functools import cache
from typing import Any

from treeconv import DependencyTree, Metric, Normalizer, Option, Settings, Word
from treeconv_eval.metrics.alignment import align
from treeconv_eval.metrics.shares import percent, table_by_name
from treeconv_eval.metrics.spelling import LANG
from treeconv_grammars import DATA


def count(
    gold: DependencyTree,
    system: DependencyTree | None,
    no_punct: bool = False,
    ud_v1: bool = False,
    lang: str = "en",
) -> Counter[str]:
    """Count the words of each side, and those with the right head and relation."""
    if ud_v1:
        gold, system = _as_v2(gold), system and _as_v2(system)
    found = system.words if system else []
    pairs = align(gold.words, found, lang) | {0: 0}
    unpaired = {word.position: word for word in found}
    keys = []
    for word in gold.words:
        partner = unpaired.pop(pairs.get(word.position, 0), None)
        if no_punct and _is_punctuation(word):
            continue
        relation = _relation(word)
        keys += ["gold", f"gold:{relation}"]
        if partner:
            keys += ["aligned", "system", f"system:{_relation(partner)}"]
            if partner.head == pairs.get(word.head):
                keys.append("attached")
                if _relation(partner) == relation:
                    keys += ["correct", f"correct:{relation}"]
    for word in unpaired.values():
        if not (no_punct and _is_punctuation(word)):
            keys += ["system", f"system:{_relation(word)}"]
    counts: Counter[Any] = Counter(keys)
    if words := counts["gold"]:
        shares = {"las_sum": counts["correct"] / words, "uas_sum": counts["attached"] / words}
        counts.update({"sentences": 1, "exact": counts["correct"] == words, **shares})
    return counts


def _relation(word: Word) -> str:
    return word.label.partition(":")[0].lower()


def _is_punctuation(word: Word) -> bool:
    return word.pos == "PUNCT" or _relation(word) == "punct"


@cache
def _normalizer() -> Normalizer:
    return Normalizer(Settings().read_rules([DATA / "rules" / "ud" / "v1.labels"]))


def _as_v2(tree: DependencyTree) -> DependencyTree:
    return _normalizer()(tree)


def summarize(total: Counter[str]) -> dict[str, Any]:
    """Scores over the gold words, so that a missing word is wrong; macro ones over sentences."""
    return {
        "score": percent(total["correct"], total["gold"]) if total["gold"] else 100.0,
        "uas": percent(total["attached"], total["gold"]) if total["gold"] else 100.0,
        "macro_las": percent(total["las_sum"], total["sentences"]),
        "macro_uas": percent(total["uas_sum"], total["sentences"]),
        "exact_match": percent(total["exact"], total["sentences"]),
        "precision": percent(total["correct"], total["system"]),
        "f1": percent(2 * total["correct"], total["gold"] + total["system"]),
        "words": total["gold"],
        "missing_words": total["gold"] - total["aligned"],
        "extra_words": total["system"] - total["aligned"],
        "relations": table_by_name(total),
    }


LAS = Metric(
    "las",
    "Labelled attachment score, with UAS and a table by relation.",
    ("ud",),
    count,
    summarize,
    options=(
        Option("no_punct", "Leave out punctuation.", bool, False),
        Option("ud_v1", "Read UD v1 as v2 first: dobj as obj, and so on.", bool, False),
        LANG,
    ),
)
