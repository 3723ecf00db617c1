"""How two runs differ, whatever their formalism."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from treeconv import ConstituentTree, DependencyTree, Metric, TermTree, Text, Tree
from treeconv_eval.metrics.agreement import local_trees
from treeconv_eval.metrics.shares import percent


def _parts(tree: Tree | None) -> Counter[str]:
    """A tree as lines, of which two trees have the same only if they are alike there."""
    if isinstance(tree, DependencyTree):
        return Counter(
            f"{word.position} {word.form}: {word.label} of {word.head} {word.parent or 'root'}, "
            + " ".join([word.lemma, word.pos, *map("=".join, word.feats.items())])
            for word in tree.words
        )
    if isinstance(tree, ConstituentTree):
        return Counter(
            f"{node.label} [{' '.join(leaf.form for leaf in leaves)}] from {leaves[0].position + 1}"
            + (f" in {node.parent.label}" if node.parent else "")
            for node in tree.root.walk()
            if (leaves := list(node.leaves()))
        )
    if isinstance(tree, TermTree):
        return local_trees(tree.tree) or Counter([str(tree.tree)])
    return Counter([tree.text if isinstance(tree, Text) else "no tree"])


def differences(before: Tree | None, after: Tree | None) -> Iterator[str]:
    """What only the earlier run has, after "-", and what only the later has, after "+"."""
    old, new = _parts(before), _parts(after)
    if old == new and isinstance(before, TermTree) and isinstance(after, TermTree):
        old, new = Counter([str(before.tree)]), Counter([str(after.tree)])
    yield from (f"- {part}" for part in (old - new).elements())
    yield from (f"+ {part}" for part in (new - old).elements())


def _count(before: Tree, after: Tree | None) -> dict[str, float]:
    return {"changed": any(differences(before, after)), "total": 1}


def _summarize(total: Counter[str]) -> dict[str, Any]:
    return {"score": 100 - percent(total["changed"], total["total"]), "changed": total["changed"]}


UNCHANGED = Metric(
    "unchanged",
    "Sentences whose trees are the same in two runs.",
    ("ud", "rrg", "gf", "text"),
    _count,
    _summarize,
    script=differences,
)
