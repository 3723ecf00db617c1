"""Removes crossing branches, for formats that cannot hold them."""

from treeconv.model.constituent import Constituent

_Run = tuple[int, int, Constituent]
"""A node over adjacent words, after the positions of the first and the last."""


def without_crossing(root: Constituent) -> Constituent:
    """A copy in which every phrase's words are adjacent.

    A lone word in a gap of its sibling moves into that sibling, as an operator does into a core.
    A phrase that still has gaps is split into one phrase for each run of words.
    """
    root = root.copy()
    _lower_lone_words(root)
    runs: dict[Constituent, list[_Run]] = {}
    for node in reversed(list(root.walk())):
        pieces = [run for child in node.children for run in runs.pop(child)]
        own: list[_Run] = [] if pieces else [(node.position, node.position, node)]
        for first, last, piece in sorted(pieces, key=lambda run: run[0]):
            if own and (own[-1][1] + 1 == first or node is root):
                own[-1] = own[-1][0], last, own[-1][2]
            else:
                own.append((first, last, Constituent(node.label)))
            own[-1][2].append(piece)
        runs[node] = own
    return runs[root][0][2]


def _lower_lone_words(root: Constituent) -> None:
    first = root.first_positions()
    last: dict[Constituent, int] = {}
    for node in reversed(list(root.walk())):
        last[node] = max((last[child] for child in node.children), default=node.position)
    for node in root.walk():
        phrases = [child for child in node.children if child.children]
        for word in [child for child in node.children if not child.children]:
            if around := [p for p in phrases if first[p] < word.position < last[p]]:
                node.children.remove(word)
                min(around, key=lambda phrase: last[phrase] - first[phrase]).append(word)
