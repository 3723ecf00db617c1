"""What the HTML page holds of one sentence."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from typing import Any

from treeconv.drawing import differences, svg
from treeconv.drawing.figure import (
    BACKUP,
    PLACEHOLDER,
    Branch,
    Figure,
    figure_of,
    is_right_to_left,
    words_of,
)
from treeconv.term import TermTree
from treeconv.tree import Tree


class Entry:
    """Gathers the trees, lines and scores of a sentence; `record` is what page.js reads."""

    def __init__(
        self,
        id: str,
        error: object = None,
        warnings: Iterable[str] = (),
        script: Iterable[str] = (),
        scores: Mapping[str, float] | None = None,
    ) -> None:
        self._id = id
        self._error = str(error or "")
        self._lines = [("Warning", warning) for warning in warnings]
        self._script = list(script)
        self._scores = {name: n for name, n in (scores or {}).items() if math.isfinite(n)}
        self._panels: list[tuple[str, Tree, Figure]] = []
        self._words: list[str] = []
        self._uninterpreted: set[int] = set()

    def add(
        self, title: str, tree: Tree, lines: Iterable[tuple[str, str]] = (), is_result: bool = False
    ) -> None:
        """Add a tree, to the right of the others."""
        figure = figure_of(tree)
        self._panels.append((title, tree, figure))
        self._lines += lines
        self._words = self._words or words_of(figure)
        if isinstance(tree, TermTree) and isinstance(figure, Branch):
            self._words = self._words or list(tree.words)
            if is_result:
                self._score(tree, figure)

    def _score(self, tree: TermTree, figure: Branch) -> None:
        counted = set(range(1, len(tree.words) + 1)) - set(tree.punctuation)
        marks = [node.mark for node in figure.walk()]
        if counted and (tree.interpreted or BACKUP in marks):
            missed = counted - set(tree.interpreted)
            if "interpreted" not in map(str.lower, self._scores):
                self._scores["interpreted"] = 1 - len(missed) / len(counted)
            if len(self._words) == len(tree.words):
                self._uninterpreted = missed
        if PLACEHOLDER in marks:
            self._scores["placeholders"] = marks.count(PLACEHOLDER)
        elif not tree.interpreted and BACKUP not in marks:
            self._scores["placeholders"] = 0

    def mark_uninterpreted(self) -> None:
        """Mark in the source's arcs the words that the result has in backups."""
        tokens = self._panels[0][2]
        if isinstance(tokens, list):
            for position in self._uninterpreted:
                tokens[position - 1].mark = BACKUP

    def mark_differences(self) -> None:
        """Compare the second tree with the first."""
        differences.mark_differences(self._panels[1][2], self._panels[0][2])

    def record(self) -> dict[str, Any]:
        marks = {BACKUP} if self._uninterpreted else set[str]()
        labels: set[str] = set()
        for _, _, figure in self._panels:
            if not isinstance(figure, str):
                for part in figure.walk() if isinstance(figure, Branch) else figure:
                    marks.add(part.mark)
                    labels.add(part.label)
        return {
            "id": self._id,
            "words": self._words,
            "direction": "rtl" if is_right_to_left(self._words) else "ltr",
            "uninterpreted": sorted(self._uninterpreted),
            "labels": " ".join(sorted(labels)),
            "marks": sorted(marks - {""}) + ["error"] * bool(self._error),
            "error": self._error,
            "lines": self._lines,
            "script": self._script,
            "scores": self._scores,
            "panels": [_panel(*panel) for panel in self._panels],
        }


def _panel(title: str, tree: Tree, figure: Figure) -> dict[str, Any]:
    if isinstance(figure, str):
        return {"title": title, "text": figure}
    canvas = svg.paint(figure)
    return {
        "title": title,
        "width": canvas.width,
        "svg": svg.image(canvas.width, canvas.height, canvas.body),
        "expression": str(tree.tree) if isinstance(tree, TermTree) else "",
    }
