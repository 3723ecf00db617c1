"""Elementary trees, and the layers at which other trees attach to them."""

from __future__ import annotations

from typing import NamedTuple

CLAUSE_LAYERS = ("SENTENCE", "CLAUSE", "CORE", "NUC")
PHRASE_LAYERS = {
    "XP": ("NP", "PP", "AP", "ADVP", "QP"),
    "CORE_X": ("CORE_N", "CORE_P", "CORE_A", "CORE_ADV", "CORE_Q"),
    "NUC_X": ("NUC_N", "NUC_P", "NUC_A", "NUC_ADV", "NUC_Q"),
}
"""Each general name stands for that layer of the word's own phrase, whatever its category."""

_GENERAL = {label: name for name, labels in PHRASE_LAYERS.items() for label in labels}


class ElementaryTree(NamedTuple):
    """The spine above one word, from the top: (NP (PRO <>)) is ("NP", "PRO").

    `foot` is the index of the node marked with "*". In a rule the spine may end in the name of a
    `subtree` in place of the anchor, "<>".

    >>> print(ElementaryTree(("NP",), subtree="word").continued(ElementaryTree(("PRO",))))
    (NP (PRO <>))
    """

    labels: tuple[str, ...]
    foot: int | None = None
    subtree: str | None = None

    def continued(self, lower: ElementaryTree) -> ElementaryTree:
        """This tree with another in the place of its subtree."""
        foot = self.foot if lower.foot is None else len(self.labels) + lower.foot
        return ElementaryTree(self.labels + lower.labels, foot, lower.subtree)

    def layers(self) -> dict[str, int]:
        """The index of the highest phrasal node of each category, and of each general name."""
        phrases = self.labels if self.subtree else self.labels[:-1]
        found: dict[str, int] = {}
        for index, label in enumerate(phrases):
            category = label.partition("-")[0]
            found.setdefault(category, index)
            found.setdefault(_GENERAL.get(category, category), index)
        return found

    def __str__(self) -> str:
        nodes = [f"({label}{'*' * (i == self.foot)} " for i, label in enumerate(self.labels)]
        return "".join(nodes) + (f"@{self.subtree}" if self.subtree else "<>") + ")" * len(nodes)


def layers_above(layer: str) -> tuple[str, ...]:
    """The layers that contain this one, in the clause or in the phrase."""
    if layer in CLAUSE_LAYERS:
        return CLAUSE_LAYERS[: CLAUSE_LAYERS.index(layer)]
    names = list(PHRASE_LAYERS)
    higher = names[: names.index(_GENERAL.get(layer, layer))]
    return tuple(name for general in higher for name in (general, *PHRASE_LAYERS[general]))
