"""Figures as text for a terminal."""

import shutil
import unicodedata
from collections.abc import Sequence
from typing import Any

from treeconv.drawing.figure import Branch, DrawnWord, Figure, is_right_to_left

_UP, _DOWN, _LEFT, _RIGHT = 1, 2, 4, 8
_STROKES = " ╵╷│╴┘┐┤╶└┌├─┴┬┼"
# NLTK recurses over the tree; one this large would not fit a terminal anyway.
_MOST_NODES = 200


def draw(figure: Figure) -> str:
    """Words run down the screen, so that long sentences fit; a phrase tree that fits, across."""
    if isinstance(figure, str):
        return figure
    if isinstance(figure, Branch):
        return _upright(figure) or _outline(figure)
    return _arcs(figure)


def _strokes(tokens: Sequence[DrawnWord]) -> list[list[int]]:
    """Each head has one vertical line to its dependents, to the left of theirs."""
    dependents: list[list[int]] = [[] for _ in range(len(tokens) + 1)]
    for word, token in enumerate(tokens, 1):
        dependents[token.head].append(word)
    heads = list(dependents[0])
    for head in heads:
        heads.extend(dependents[head])
    # Levels count from the right; row 0 stands for the root's head.
    grid: list[list[int]] = [[] for _ in dependents]
    for head in (head for head in reversed(heads) if dependents[head]):
        first, last = min(head, dependents[head][0]), max(head, dependents[head][-1])
        level = max(len(grid[row]) for row in range(first, last + 1)) + 1
        for row in range(first, last + 1):
            is_joined = head in (row, tokens[row - 1].head)
            if is_joined:
                _reach(grid[row], level)
            grid[row] += [0] * (level - len(grid[row]))
            grid[row].append(_UP * (row > first) | _DOWN * (row < last) | _RIGHT * is_joined)
    width = max(map(len, grid)) + 1
    for root in dependents[0]:
        _reach(grid[root], width)
    return [[0] * (width - len(row)) + row[::-1] for row in grid[1:]]


def _reach(row: list[int], level: int) -> None:
    """Draw a row's horizontal line out to a level. It passes over other heads' lines."""
    row += [0] * (level - len(row))
    row[:] = [(cell if cell & _RIGHT else 0) | _LEFT | _RIGHT for cell in row]


def _arcs(tokens: Sequence[DrawnWord]) -> str:
    grid = _strokes(tokens)
    labels = max((len(token.label) for token in tokens), default=0)
    tags = max((len(token.tag) for token in tokens), default=0)
    # The form comes last, where neither its width nor its direction disturbs the columns.
    return "\n".join(
        f"{''.join(_STROKES[cell] for cell in row)}> {token.label:{labels}} "
        f"{number:{len(str(len(tokens)))}} {token.tag:{tags}} {token.form}"
        for number, (token, row) in enumerate(zip(tokens, grid, strict=True), 1)
    )


def _upright(root: Branch) -> str | None:
    nodes, leaves = root.upwards(), root.preterminals()
    words = [leaf.word or "" for leaf in leaves]
    if not words or len(nodes) > _MOST_NODES or not _keep_columns(words):
        return None
    from nltk.tree import Tree, TreePrettyPrinter

    made: dict[Branch, Any] = {}
    for node in nodes:
        made[node] = Tree(node.label, [made[c] for c in node.children] or [leaves.index(node)])
    try:
        text = TreePrettyPrinter(made[root], words).text(unicodelines=True, maxwidth=None)
    except ValueError:  # It finds no place for some tangles of crossing branches.
        return None
    lines = [line.rstrip() for line in text.rstrip().split("\n")]
    fits = max(map(len, lines)) <= shutil.get_terminal_size().columns
    return "\n".join(lines) if fits else None


def _keep_columns(words: Sequence[str]) -> bool:
    return not any(
        unicodedata.combining(c) or unicodedata.east_asian_width(c) in "WF" or is_right_to_left(c)
        for c in "".join(words)
    )


def _outline(root: Branch) -> str:
    """One line for each chain of only children. Numbers give the words' order."""
    lines = []
    pending = [(root, "", "")]
    while pending:
        node, lead, indent = pending.pop()
        chain = [node.label]
        while len(node.children) == 1:
            node = node.children[0]
            chain.append(node.label)
        word = "" if node.word is None else f"  {node.position} {node.word}"
        lines.append(lead + " ─ ".join(chain) + word)
        for index, child in enumerate(reversed(node.children)):
            corner, below = ("├─ ", "│  ") if index else ("└─ ", "   ")
            pending.append((child, indent + corner, indent + below))
    return "\n".join(lines)
