"""Tells from their labels whether dependency trees are UD, or of which other scheme."""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from treeconv.formats.conventions import convention
from treeconv.model.dependency import DependencyTree

_STRAY_SHARE = 0.05
"""Below this share, unknown labels are slips and not a scheme."""


class Scheme(NamedTuple):
    """A scheme that is not UD. `rules` is the rule file that makes it UD, if there is one."""

    name: str
    signs: frozenset[str]
    rules: str = ""


@cache
def _schemes() -> list[Scheme]:
    known = convention("schemes").get("other", [])
    return [Scheme(s["name"], frozenset(s["signs"].split()), s.get("rules", "")) for s in known]


@cache
def _universal() -> frozenset[str]:
    labels = convention("guidelines").get("UD2", {}).get("labels", [])
    return frozenset([*labels, *convention("schemes").get("older-ud", "").split(), "_"])


def scheme_of(trees: Iterable[DependencyTree]) -> Scheme | None:
    """The scheme with the most of its own labels in these trees; None if they are UD."""
    return scheme_of_labels([word.label for tree in trees for word in tree.words])


def scheme_of_labels(labels: list[str]) -> Scheme | None:
    """The same for the labels alone."""
    universal = _universal()
    if universal.issuperset(labels) or not _schemes():
        return None
    strays = [base for label in labels if (base := label.partition(":")[0]) not in universal]
    if not (strays := [label.partition("@")[0] for label in strays]):
        return None
    best = max(_schemes(), key=lambda scheme: sum(label in scheme.signs for label in strays))
    if 2 * sum(label in best.signs for label in strays) > len(strays):
        return best if best.rules or len(strays) >= _STRAY_SHARE * len(labels) else None
    if len(strays) < _STRAY_SHARE * len(labels):
        return None
    return Scheme(f"an unknown scheme ({', '.join(sorted(set(strays))[:8])})", frozenset(strays))
