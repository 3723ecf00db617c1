"""Takes out what a speaker broke off or said twice. These words come back as backups."""

from __future__ import annotations

from treeconv import Pattern
from treeconv_ptb.engine.phrase import Phrase
from treeconv_ptb.prepare.pruning import PreparedTree


def remove_disfluencies(sentence: PreparedTree, broken: Pattern, repeatable: Pattern) -> None:
    """A node goes if it is `broken`, or is `repeatable` and its next sibling says the same."""
    removed: list[Phrase] = []
    for phrase in sentence.phrases:
        children = phrase.children
        gone = [
            node
            for node, following in zip(children, [*children[1:], None], strict=True)
            if broken.matches(node) or (_are_alike(node, following) and repeatable.matches(node))
        ]
        if gone and len(gone) < len(children):
            removed += gone
            phrase.children = [node for node in children if node not in gone]
    words = [word.source for node in removed for word in node.words()]
    sentence.disfluent = sorted(sentence.numbers[word] for word in words)


def _are_alike(node: Phrase, following: Phrase | None) -> bool:
    if following is None or node.label != following.label or node.lemma != following.lemma:
        return False
    return len(node.children) == len(following.children) and (
        str(node).lower() == str(following).lower()
    )
