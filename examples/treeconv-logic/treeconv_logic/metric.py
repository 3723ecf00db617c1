"""F1 over the atoms of two formulas."""

from collections import Counter
from typing import Any

from treeconv import Metric
from treeconv_logic.formula import Formula


def _count(gold: Formula, system: Formula | None) -> dict[str, float]:
    wanted, found = Counter(gold.atoms), Counter(system.atoms if system else ())
    return {"shared": (wanted & found).total(), "gold": wanted.total(), "system": found.total()}


def _summarize(total: Counter[str]) -> dict[str, Any]:
    atoms = total["gold"] + total["system"]
    return {"score": 200 * total["shared"] / atoms if atoms else 100.0}


ATOM_F1 = Metric("atom-f1", "F1 over the atoms of logical forms.", ("logic",), _count, _summarize)
