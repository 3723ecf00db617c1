"""Arithmetic that most metrics need."""

from collections import Counter
from typing import Any


def percent(part: float, whole: float) -> float:
    """A share from 0 to 100, or 0 if `whole` is 0."""
    return 100 * part / whole if whole else 0.0


def precision_and_recall(correct: float, gold: float, system: float) -> dict[str, float]:
    """Both, and their harmonic mean."""
    return {
        "precision": percent(correct, system),
        "recall": percent(correct, gold),
        "f1": percent(2 * correct, gold + system),
    }


def by_name(total: Counter[str], kind: str) -> dict[str, int]:
    """The counts whose keys are "kind:name", by name."""
    prefix = f"{kind}:"
    return {key.removeprefix(prefix): n for key, n in total.items() if key.startswith(prefix)}


def table_by_name(total: Counter[str]) -> dict[str, dict[str, float]]:
    """A row for each name in the keys "gold:…", "system:…" and "correct:…", frequent ones first."""
    gold, system, correct = (by_name(total, kind) for kind in ("gold", "system", "correct"))
    return {
        name: {
            "gold": gold.get(name, 0),
            "system": system.get(name, 0),
            "correct": correct.get(name, 0),
            **precision_and_recall(correct.get(name, 0), gold.get(name, 0), system.get(name, 0)),
        }
        for name in sorted(gold | system, key=lambda name: (-gold.get(name, 0), name))
    }


def distance_counts(distance: float, gold_nodes: int, is_exact: bool) -> dict[str, float]:
    """The counts of one sentence, for `summarize_distance`."""
    return {"distance": distance, "gold_nodes": gold_nodes, "exact": is_exact, "sentences": 1}


def summarize_distance(total: Counter[str]) -> dict[str, Any]:
    """An edit distance, divided by the gold trees' nodes."""
    return {
        "score": total["distance"] / total["gold_nodes"] if total["gold_nodes"] else 0.0,
        "distance": total["distance"],
        "gold_nodes": total["gold_nodes"],
        "exact_match": percent(total["exact"], total["sentences"]),
    }
