"""What NEGRA export and TIGER XML share: a tree as a table of nodes that name their parents."""

from collections.abc import Iterable

from treeconv.errors import SentenceError
from treeconv.model.constituent import Constituent

FIRST_PHRASE = 500
NO_VALUE = "--"
VIRTUAL_ROOT = "VROOT"


def numbered_phrases(root: Constituent, start: int = FIRST_PHRASE) -> dict[Constituent, int]:
    """A number for each phrase, lower than its parent's."""
    first = root.first_positions()
    phrases, pending = [], [root]
    while pending:
        node = pending.pop()
        if node.children:
            phrases.append(node)
            pending += sorted(node.children, key=first.__getitem__)
    return {node: number for number, node in enumerate(reversed(phrases), start)}


def add_function(node: Constituent, edge: str) -> None:
    """Keep an edge's label as a function tag of the node below it."""
    if edge.strip("-"):
        node.label += f"-{edge}"


def rooted(nodes: Iterable[Constituent]) -> Constituent:
    """Check that linked nodes form a tree, and give its root: VROOT if several have no parent."""
    nodes = list(nodes)
    if not nodes:
        raise SentenceError("no words")
    for node in nodes:
        if node.position < 0 and not node.children:
            raise SentenceError(f"the phrase {node.label} has no children")
    tops = [node for node in nodes if node.parent is None]
    if sum(1 for top in tops for _ in top.walk()) < len(nodes):
        raise SentenceError("a cycle of parents cuts some nodes off from the root")
    root = tops[0] if len(tops) == 1 else Constituent(VIRTUAL_ROOT, tops)
    first = root.first_positions()
    for node in first:
        node.children.sort(key=first.__getitem__)
    return root
