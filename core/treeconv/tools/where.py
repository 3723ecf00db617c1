"""`treeconv show --where`: finds the nodes that match a pattern, marks and counts them."""

import json
import re
from collections.abc import Sequence
from pathlib import Path

from treeconv.drawing.figure import MARKED, Branch, Figure
from treeconv.matcher.pattern import Node
from treeconv.model.constituent import Constituent, ConstituentTree
from treeconv.model.dependency import Word
from treeconv.model.tree import Tree
from treeconv.plugin.converter import Settings
from treeconv.tools.selection import number_of, words_of
from treeconv.tools.wording import counted

_POINTER = "*"


class Query:
    """A pattern, which may use the lists and named patterns of some rule files."""

    def __init__(self, text: str, rules: Sequence[Path]) -> None:
        self._pattern = Settings(rule_files=tuple(rules)).read_rules().pattern(text)
        self._matches = self._matching = self._sentences = 0

    def find(self, tree: Tree) -> list[Node]:
        nodes = tree.root.walk() if isinstance(tree, ConstituentTree) else words_of(tree)
        found: list[Node] = [node for node in nodes if self._pattern.matches(node)]
        self._sentences += 1
        self._matching += bool(found)
        self._matches += len(found)
        return found

    def summary(self) -> str:
        matches = f"{self._matches:,} match{'es' * (self._matches != 1)}"
        return f"{matches} in {self._matching:,} of {counted(self._sentences, 'sentence')}"


def pattern_of(node: Node) -> str:
    """A pattern for nodes like this one: its label and tag, and its head's tag."""
    tests = []
    if isinstance(node, Word):
        tests.append(f"POS={_value(node.pos)}")
        if node.parent:
            tests.append(f"parent([POS={_value(node.parent.pos)}])")
    elif isinstance(node, Constituent):
        tests += dict.fromkeys(f"child([LABEL={_value(c.label)}])" for c in node.children)
    if _value(node.label) != node.label:
        return f"[{' '.join([f'LABEL={_value(node.label)}', *tests])}]"
    return node.label + f"[{' '.join(tests)}]" * bool(tests)


def _value(text: str) -> str:
    return text if re.fullmatch(r"\w+([:-]\w+)*", text) else json.dumps(text, ensure_ascii=False)


def marked(figure: Figure, nodes: Sequence[Node], in_colour: bool) -> Figure:
    """The figure with these nodes in colour, or else with a pointer after each."""
    if isinstance(figure, list):
        for word in (figure[node.position - 1] for node in nodes):
            word.mark = MARKED
            word.form += f" {_POINTER}" * (not in_colour)
    elif isinstance(figure, Branch) and nodes:
        keys = {_key(node) for node in nodes}
        for number, branch in enumerate(figure.walk(), 1):
            if (branch.label, *([p.position for p in branch.preterminals()] or [number])) in keys:
                branch.mark = MARKED
                branch.label += _POINTER * (not in_colour)
    return figure


def _key(node: Node) -> tuple[object, ...]:
    return node.label, *map(number_of, node.leaves() if isinstance(node, Constituent) else [node])
