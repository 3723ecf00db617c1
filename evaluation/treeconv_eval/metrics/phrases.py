"""Prepares two constituent trees for LF1, TED and BURP: the same words, without what is ignored."""

from __future__ import annotations

from collections.abc import Sequence
from fnmatch import fnmatchcase
from typing import NamedTuple

from treeconv import Constituent, ConstituentTree, Option, SentenceError
from treeconv_eval.labels import LABELS
from treeconv_eval.metrics.spelling import is_punctuation, plain

OPTIONS = (
    Option(
        "drop_tags",
        "Leave out the words that the gold tree tags so, as in 'OP-*'.",
        default=(),
        multiple=True,
        metavar="PATTERN",
    ),
    Option("ignore_pos", "Make all preterminals equal.", bool, False),
    Option("keep_punct", "Score punctuation too.", bool, False),
    Option("keep_function_tags", "Tell NP-PERI from NP.", bool, False),
)

_ANY_TAG = "*"


Span = int
"""A set of words: bit i stands for word i. `a & ~b` is the words of a that b lacks."""


class SpanNode:
    """A constituent as the metrics see it: a label over a set of words. BURP edits it in place."""

    __slots__ = ("children", "label", "parent", "span")

    def __init__(self, label: str, span: Span, children: Sequence[SpanNode] = ()) -> None:
        self.label = label
        self.span = span
        self.parent: SpanNode | None = None
        self.children = list(children)
        for child in children:
            child.parent = self

    def bottom_up(self) -> list[SpanNode]:
        """All nodes in post-order."""
        nodes, pending = [], [self]
        while pending:
            nodes.append(node := pending.pop())
            pending += node.children
        return nodes[::-1]


class Pair(NamedTuple):
    """Two trees over `words`, with siblings in the order of their first words."""

    gold: SpanNode
    system: SpanNode
    words: list[str]


def prepare(
    gold: ConstituentTree,
    system: ConstituentTree | None,
    drop_tags: Sequence[str] = (),
    ignore_pos: bool = False,
    keep_punct: bool = False,
    keep_function_tags: bool = False,
    punctuation_tags: Sequence[str] = (),
) -> Pair | None:
    """The trees as they are scored, or None if no word is left. A failure becomes a flat tree."""
    gold_words = overt_words(gold)
    if system is None:
        flat = [
            Constituent(LABELS["failure"]["tag"], (), word.form, word.position)
            for word in gold_words
        ]
        system = ConstituentTree(Constituent(LABELS["failure"]["root"], flat))
    system_words = overt_words(system)
    if not (keep_punct or punctuation_tags):
        gold_words = [word for word in gold_words if not is_punctuation(word.form)]
        system_words = [word for word in system_words if not is_punctuation(word.form)]
    _check_words(gold_words, system_words)
    patterns = [pattern for tags in drop_tags for pattern in tags.split(",")]
    kept = [
        pair
        for pair in zip(gold_words, system_words, strict=True)
        if (keep_punct or pair[0].label not in punctuation_tags)
        and not (patterns and any(fnmatchcase(pair[0].label, pattern) for pattern in patterns))
    ]
    if not kept:
        return None
    gold_root, system_root = (
        _reduced(tree.root, [pair[side] for pair in kept], ignore_pos, keep_function_tags)
        for side, tree in enumerate((gold, system))
    )
    return Pair(gold_root, system_root, [word.form for word, _ in kept])


def overt_words(tree: ConstituentTree) -> list[Constituent]:
    """The preterminals, without traces and other empty elements."""
    return [leaf for leaf in tree.root.leaves() if leaf.label != LABELS["empty-tag"]]


def _check_words(gold: list[Constituent], system: list[Constituent]) -> None:
    for ours, theirs in zip(gold, system, strict=False):
        if ours.form != theirs.form and plain(ours.form) != plain(theirs.form):
            raise SentenceError(
                f"the trees are over different words: word {ours.position + 1} is "
                f"{ours.form!r} in the gold tree and {theirs.form!r} in the system's"
            )
    if len(gold) != len(system):
        name, longer = ("gold", gold) if len(gold) > len(system) else ("system's", system)
        extra = longer[min(len(gold), len(system))]
        raise SentenceError(
            f"the trees are over different words: only the {name} tree goes on "
            f"with word {extra.position + 1}, {extra.form!r}"
        )


def _reduced(
    root: Constituent, words: list[Constituent], ignore_pos: bool, keep_function_tags: bool
) -> SpanNode:
    def label(node: Constituent) -> str:
        return node.label if keep_function_tags else node.category

    made = {w: SpanNode(_ANY_TAG if ignore_pos else label(w), 1 << i) for i, w in enumerate(words)}
    nodes = [root]
    for node in nodes:
        nodes += node.children
    for node in reversed(nodes):
        if children := [made[child] for child in node.children if child in made]:
            if len(children) > 1:
                children.sort(key=lambda child: child.span & -child.span)  # By the first word.
            made[node] = SpanNode(label(node), sum([child.span for child in children]), children)
    top = made[root]
    if top.label in LABELS["wrappers"] and len(top.children) == 1:
        top = top.children[0]
        top.parent = None
    return top
