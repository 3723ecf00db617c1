"""Where the parts of a figure stand. Widths are in pixels; rows count down from 0."""

import unicodedata
from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from treeconv.drawing.figure import Branch, DrawnWord

GAP = 12


class Layout(NamedTuple):
    """The centre and row of each node, and the size of the whole."""

    x: dict[Branch, float]
    row: dict[Branch, int]
    width: float
    rows: int


@lru_cache(maxsize=8192)
def text_width(text: str) -> float:
    """An estimate for a 13-pixel sans-serif font, since the reader's font is unknown."""
    return sum(map(_character_width, text))


def _character_width(character: str) -> float:
    if unicodedata.combining(character):
        return 0
    if character in "mwMW@%" or unicodedata.east_asian_width(character) in "WF":
        return 13
    return 4 if character in "iljtfI.,:;'!| " else 9.5 if character.isupper() else 7.6


def arc_levels(tokens: Sequence[DrawnWord]) -> list[int]:
    """How high each word's arc must be to clear the shorter ones; 0 for a root."""
    levels = [0] * len(tokens)
    highest = [0] * len(tokens)  # Over the space after each word.
    for first, last, word in _arcs(tokens):
        levels[word] = max(highest[first:last]) + 1
        highest[first:last] = [levels[word]] * (last - first)
    return levels


def word_centres(tokens: Sequence[DrawnWord]) -> tuple[list[float], float]:
    """The centre of each word and the total width, with room for each arc's label."""
    widths = [max(text_width(t.form) * 1.1, text_width(t.tag) * 0.8) + GAP for t in tokens]
    centres, width = [], 0.0
    for own in widths:
        centres.append(width + own / 2)
        width += own
    for first, last, word in _arcs(tokens):
        lack = text_width(tokens[word].label) * 0.85 + 24 - (centres[last] - centres[first])
        if lack > 0:
            centres[last:] = [centre + lack for centre in centres[last:]]
            width += lack
    return centres, width


def _arcs(tokens: Sequence[DrawnWord]) -> list[tuple[int, int, int]]:
    arcs = [(min(i, t.head - 1), max(i, t.head - 1), i) for i, t in enumerate(tokens) if t.head]
    return sorted(arcs, key=lambda arc: arc[1] - arc[0])


def over_words(root: Branch) -> Layout:
    """Preterminals on the last row in the order of their words, and each phrase above its own.

    Labels are on rows; a phrase's bar, from its first child to its last, is just below its label.
    """
    nodes = root.upwards()
    x, width = _columns(root)
    height: dict[Branch, int] = {}
    spans: dict[Branch, tuple[int, int, int]] = {}
    rank = {node: i for i, node in enumerate(root.preterminals())}
    taken: defaultdict[int, list[tuple[float, float]]] = defaultdict(list)
    for node in nodes:
        if not node.children:
            height[node], spans[node] = 0, (rank[node], rank[node], 1)
            continue
        firsts, lasts, sizes = zip(*(spans[child] for child in node.children), strict=True)
        spans[node] = min(firsts), max(lasts), sum(sizes)
        centres = [x[child] for child in node.children]
        if max(lasts) - min(firsts) < sum(sizes):
            x[node] = (min(centres) + max(centres)) / 2
        else:  # The middle of a phrase with a gap may be over another phrase's words.
            x[node] = centres[sizes.index(max(sizes))]
        half = text_width(node.label) / 2 + 2
        left, right = min(*centres, x[node] - half), max(*centres, x[node] + half)
        level = max(height[child] for child in node.children) + 1
        while any(left < end and start < right for start, end in taken[level]):
            level += 1
        taken[level].append((left, right))
        height[node] = level
    row = {node: height[root] - level for node, level in height.items()}
    return _trimmed(x, row, width)


def _columns(root: Branch) -> tuple[dict[Branch, float], float]:
    """Each word's column is as wide as the widest label that stands over that word alone."""
    widest: dict[Branch, float] = {}
    only_word: dict[Branch, Branch] = {}
    for node in root.upwards():
        if not node.children:
            only_word[node], widest[node] = node, text_width(node.word or "") * 1.1
        elif len(node.children) == 1 and node.children[0] in only_word:
            only_word[node] = only_word[node.children[0]]
        if word := only_word.get(node):
            widest[word] = max(widest[word], text_width(node.label))
    x, width = {}, 0.0
    for word in root.preterminals():
        x[word] = width + (widest[word] + GAP) / 2
        width += widest[word] + GAP
    return x, width


def tidy(root: Branch) -> Layout:
    """Each node one row below its parent, and subtrees as close as their outlines allow."""
    offset: dict[Branch, float] = {root: 0}
    outlines: dict[Branch, list[tuple[float, float]]] = {}
    for node in root.upwards():
        merged: list[tuple[float, float]] = []
        for child in node.children:
            outline = outlines.pop(child)
            shared = list(zip(merged, outline, strict=False))
            shift = offset[child] = max((a[1] - b[0] + GAP for a, b in shared), default=0)
            merged[: len(shared)] = [(a[0], b[1] + shift) for a, b in shared]
            merged += [(left + shift, right + shift) for left, right in outline[len(shared) :]]
        middle = offset[node.children[-1]] / 2 if node.children else 0
        for child in node.children:
            offset[child] -= middle
        half = text_width(node.label) / 2
        outlines[node] = [(-half, half), *((a - middle, b - middle) for a, b in merged)]
    x, row = {root: 0.0}, {root: 0}
    for node in root.walk():
        for child in node.children:
            x[child], row[child] = x[node] + offset[child], row[node] + 1
    return _trimmed(x, row, 0)


def _trimmed(x: dict[Branch, float], row: dict[Branch, int], width: float) -> Layout:
    left = min(0, *(centre - text_width(node.label) / 2 for node, centre in x.items()))
    right = max(width, *(centre + text_width(node.label) / 2 for node, centre in x.items()))
    moved = {node: centre - left for node, centre in x.items()}
    return Layout(moved, row, right - left, max(row.values()) + 1)
