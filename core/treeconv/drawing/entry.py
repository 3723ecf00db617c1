"""What the HTML page holds of one sentence."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from treeconv.drawing import differences, svg
from treeconv.drawing.figure import (
    BACKUP,
    MARKED,
    PLACEHOLDER,
    Branch,
    Figure,
    figure_of,
    is_right_to_left,
    words_of,
)
from treeconv.drawing.notes import Notes
from treeconv.matcher.conditions import Node
from treeconv.model.constituent import Constituent
from treeconv.model.dependency import DependencyTree, Word
from treeconv.model.term import TermNode, TermTree
from treeconv.model.tree import Tree
from treeconv.rules.diagnosis import Gap, Step


class PageEntry:
    """Gathers the trees, lines and scores of a sentence; `record` is what page.js reads."""

    def __init__(
        self,
        id: str,
        error: object = None,
        warnings: Iterable[str] = (),
        script: Iterable[str] = (),
        scores: Mapping[str, float] | None = None,
        tags: Iterable[str] = (),
        steps: Sequence[Step] = (),
    ) -> None:
        self._tags = list(tags)
        self._steps = steps
        self._marked: set[int] = set()
        self._results: set[int] = set()
        self._id = id
        self._error = str(error or "")
        self._lines = [("Warning", warning) for warning in warnings]
        self._script = list(script)
        self._scores = {name: n for name, n in (scores or {}).items() if math.isfinite(n)}
        self._panels: list[tuple[str, Tree, Figure]] = []
        self._words: list[str] = []
        self._left_over: set[int] = set()
        self._minor_backups = False
        self._faults: dict[str, int] = {}

    def add(
        self, title: str, tree: Tree, lines: Iterable[tuple[str, str]] = (), is_result: bool = False
    ) -> None:
        """Add a tree, to the right of the others."""
        figure = figure_of(tree)
        if is_result:
            self._results.add(len(self._panels))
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
            if not any("interpreted" in name for name in self._scores):
                self._scores["% interpreted"] = round(100 - 100 * len(missed) / len(counted), 1)
            if len(self._words) == len(tree.words):
                self._left_over = missed
            # The page's filter for backups skips those that hold only punctuation.
            self._minor_backups = not missed
        if PLACEHOLDER in marks:
            self._faults["placeholders"] = marks.count(PLACEHOLDER)

    def mark_source(self, gaps: Sequence[Gap]) -> None:
        """Mark in the first tree the words and phrases that no rule took."""
        figure = self._panels[0][2]
        if gaps and not self._scores and not self._faults:
            self._faults["words left over"] = sum(gap.cost for gap in gaps)
        if isinstance(figure, list):
            words = {gap.node.position for gap in gaps if isinstance(gap.node, Word) and gap.cost}
            self._left_over = self._left_over or words
            for position in self._left_over & set(range(1, len(figure) + 1)):
                figure[position - 1].mark = BACKUP
        elif isinstance(figure, Branch):
            phrases = [gap.node for gap in gaps if isinstance(gap.node, Constituent)]
            missed = {(p.label, *(leaf.position + 1 for leaf in p.leaves())) for p in phrases}
            for node in figure.walk() if missed else ():
                if (node.label, *(leaf.position for leaf in node.preterminals())) in missed:
                    node.mark = PLACEHOLDER

    def mark_differences(self, system: int, gold: int) -> None:
        """Compare two of the trees, by their numbers."""
        differences.mark_differences(self._panels[system][2], self._panels[gold][2])

    def mark(self, parts: Iterable[int | Node]) -> None:
        """Mark words, by their positions, in all trees, and nodes in the trees of their kind."""
        brackets, applications = set(), set()
        for part in parts:
            if isinstance(part, Constituent):
                positions = [leaf.position + 1 for leaf in part.leaves()]
                brackets.add((part.label, *positions))
            elif isinstance(part, TermNode):
                applications.add((part.position, part.label))
            else:
                self._marked.add(part if isinstance(part, int) else part.position)
        for _, _, figure in self._panels:
            if isinstance(figure, list):
                for position in self._marked & set(range(1, len(figure) + 1)):
                    figure[position - 1].mark = MARKED
            elif isinstance(figure, Branch):
                for number, node in enumerate(figure.walk()):
                    below = (leaf.position for leaf in node.preterminals()) if brackets else ()
                    is_word = node.word is not None and node.position in self._marked
                    if (
                        is_word
                        or (node.label, *below) in brackets
                        or (number, node.label) in applications
                    ):
                        node.mark = MARKED

    def record(self) -> dict[str, Any]:
        marks = {BACKUP} if self._left_over or self._faults.get("words left over") else set[str]()
        labels: set[str] = set()
        for _, _, figure in self._panels:
            if not isinstance(figure, str):
                for part in figure.walk() if isinstance(figure, Branch) else figure:
                    marks.add(part.mark)
                    labels.add(part.label)
        if self._minor_backups:
            marks.discard(BACKUP)
        trees = [tree for _, tree, _ in self._panels]
        source = next((tree.words for tree in trees if isinstance(tree, DependencyTree)), [])
        notes = Notes(self._words, source, self._steps)
        return {
            "id": self._id,
            "words": self._words,
            "direction": "rtl" if is_right_to_left(self._words) else "ltr",
            "leftOver": sorted(self._left_over),
            "marked": sorted(self._marked),
            "tags": self._tags,
            "labels": " ".join(sorted(labels)),
            "marks": sorted(marks - {""}) + ["error"] * bool(self._error),
            "error": self._error,
            "lines": self._lines,
            "script": self._script,
            "scores": self._scores,
            "faults": self._faults,
            "panels": [
                _panel(*panel, notes, number in self._results)
                for number, panel in enumerate(self._panels)
            ],
        }


def _panel(title: str, tree: Tree, figure: Figure, notes: Notes, is_result: bool) -> dict[str, Any]:
    if isinstance(figure, str):
        return {"title": title, "text": figure}
    canvas = svg.paint(figure, is_numbered=True)
    own = tree.words if isinstance(tree, DependencyTree) else []
    return {
        "title": title,
        "notes": notes.of(figure, own, is_result),
        "width": canvas.width,
        "svg": svg.image(canvas.width, canvas.height, canvas.body),
        "expression": str(tree.tree) if isinstance(tree, TermTree) else "",
    }
