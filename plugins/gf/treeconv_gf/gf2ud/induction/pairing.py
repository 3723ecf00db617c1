"""Pairs the words of a converted sentence with those of the treebank's."""

import re
from collections import Counter
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import TypeVar

from treeconv import DependencyTree, Word
from treeconv_gf.gf2ud.conversion import Draft

T = TypeVar("T", bound=Hashable)

OPEN_CLASSES = frozenset(["NOUN", "PROPN", "VERB", "ADJ", "NUM", "X", "SYM", "INTJ"])

_WRITABLE = re.compile(r"\w(?:[\w'’.#]|-(?!-))*")
_MARKS = frozenset('.,;:!?()"')
_STEM = 4
"""Two forms that agree in so many first letters are taken for one word, as a last resort."""


@dataclass
class Comparison:
    """`partners` has the treebank's word for a converted one, and `converted` the reverse.

    Punctuation has no partners.
    """

    source: DependencyTree
    draft: Draft
    partners: dict[Word, Word]
    converted: dict[Word, Word]
    functions: set[str]

    def head_for(self, word: Word) -> Word | None:
        """The converted word that should be the head of this one."""
        head = self.partners[word].parent
        return self.converted.get(head) if head else None

    def hangs_right(self, word: Word, head: Word | None) -> bool:
        """Whether the treebank has the word under this head; None is the root's."""
        wanted = self.partners[word].parent
        return wanted is None if head is None else self.partners.get(head, word) is wanted

    def is_right(self, word: Word) -> bool:
        """Whether the word counts for LAS."""
        has_label = relation(word.label) == relation(self.partners[word].label)
        return has_label and self.hangs_right(word, word.parent)


def compare(source: DependencyTree, draft: Draft) -> Comparison:
    """Runs of equal words pair first, wherever they stand, and then single words."""
    ours, theirs = (
        [word for word in tree.words if _is_spoken(word)] for tree in (draft.tree, source)
    )
    partners: dict[Word, Word] = {}
    for _ in range(2):
        forms = [[word.form.lower() for word in side] for side in (ours, theirs)]
        for i, j, size in SequenceMatcher(None, forms[0], forms[1], False).get_matching_blocks():
            if size > 1:
                partners.update(zip(ours[i : i + size], theirs[j : j + size], strict=True))
        ours, theirs = _unpaired(ours, theirs, partners)
    keys: list[Callable[[Word], str]] = [
        lambda word: word.form.lower(),
        lambda word: word.lemma.lower(),
        lambda word: word.form.lower()[:_STEM],
    ]
    for key in keys:
        waiting: dict[str, list[Word]] = {}
        for word in theirs:
            waiting.setdefault(key(word), []).append(word)
        for word in ours:
            if options := waiting.get(key(word)):
                partners[word] = _nearest(word, options)
                options.remove(partners[word])
        ours, theirs = _unpaired(ours, theirs, partners)
    top = draft.pieces[0].token.node
    while top.parent:
        top = top.parent
    nodes = [top]
    for node in nodes:
        nodes += node.children
    converted = {partner: word for word, partner in partners.items()}
    return Comparison(source, draft, partners, converted, {node.label for node in nodes})


def _is_spoken(word: Word) -> bool:
    return word.pos != "PUNCT" and word.form not in _MARKS


def _nearest(word: Word, options: list[Word]) -> Word:
    return min(options, key=lambda other: abs(other.position - word.position))


def _unpaired(
    ours: list[Word], theirs: list[Word], partners: dict[Word, Word]
) -> tuple[list[Word], list[Word]]:
    taken = set(partners.values())
    return [w for w in ours if w not in partners], [w for w in theirs if w not in taken]


def relation(label: str) -> str:
    """A label without its subtype."""
    return label.partition(":")[0]


def commonest(values: Iterable[T]) -> T:
    return Counter(values).most_common(1)[0][0]


def is_writable(*texts: str) -> bool:
    """Whether a rule can have these without quotes."""
    return all(map(_WRITABLE.fullmatch, texts))
