"""Marks where two figures of one sentence differ."""

from collections import Counter
from collections.abc import Hashable, Sequence
from difflib import SequenceMatcher

from treeconv.drawing.figure import DIFFERENT, Branch, DrawnWord, Figure
from treeconv.model.constituent import Constituent

_Parts = Sequence[tuple[Hashable, Branch | DrawnWord]]


def mark_differences(system: Figure, gold: Figure) -> None:
    """Mark in each figure the arcs, brackets or functions that the other lacks."""
    ours: _Parts
    theirs: _Parts
    if isinstance(system, list) and isinstance(gold, list):
        ours, theirs = _arcs(system, _aligned(system, gold)), _arcs(gold, _aligned(gold, gold))
    elif isinstance(system, Branch) and isinstance(gold, Branch):
        parts = _brackets if gold.preterminals() else _applications
        ours, theirs = parts(system), parts(gold)
    else:
        return
    for own, other in ((ours, theirs), (theirs, ours)):
        unmatched = Counter(key for key, _ in other)
        for key, part in own:
            unmatched[key] -= 1
            if unmatched[key] < 0:
                part.mark = DIFFERENT


def _aligned(tokens: Sequence[DrawnWord], gold: Sequence[DrawnWord]) -> dict[int, int]:
    """The gold number of each word that gold has."""
    forms = [[token.form.lower() for token in side] for side in (tokens, gold)]
    blocks = SequenceMatcher(None, forms[0], forms[1], autojunk=False).get_matching_blocks()
    return {0: 0} | {a + i + 1: b + i + 1 for a, b, size in blocks for i in range(size)}


def _arcs(tokens: Sequence[DrawnWord], numbers: dict[int, int]) -> _Parts:
    return [
        ((numbers.get(word), numbers.get(token.head), token.label.partition(":")[0]), token)
        for word, token in enumerate(tokens, 1)
    ]


def _brackets(root: Branch) -> _Parts:
    """Without punctuation and function tags, as the metrics compare them by default."""
    words: dict[Branch, frozenset[int]] = {}
    for node in root.upwards():
        own = [node.position] if any(map(str.isalnum, node.word or "")) else []
        words[node] = frozenset(own).union(*(words[child] for child in node.children))
    return [
        ((Constituent(node.label).category, span), node) for node, span in words.items() if span
    ]


def _applications(root: Branch) -> _Parts:
    below = [((child.label, node.label), child) for node in root.walk() for child in node.children]
    return [((root.label, ""), root), *below]
