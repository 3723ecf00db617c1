"""Takes out what a speaker broke off or said twice. These words come back as backups."""

from __future__ import annotations

from treeconv import RuleSet
from treeconv_ptb.engine.directives import named_pattern
from treeconv_ptb.engine.phrase import Phrase
from treeconv_ptb.prepare.pruning import PreparedTree
from treeconv_ptb.prepare.repairs import detach

_LONGEST_RESTART = 7


class DisfluencyRemover:
    """The patterns are in ptb-gf/patterns.labels."""

    def __init__(self, data: RuleSet) -> None:
        self._broken = named_pattern(data, "broken_off")
        self._repeatable = named_pattern(data, "repeatable")
        self._restarting = named_pattern(data, "restarting")
        self._unfinished = named_pattern(data, "unfinished")

    def remove(self, sentence: PreparedTree) -> None:
        """A node goes if it is broken off, or if its next sibling says the same."""
        removed: list[Phrase] = []
        for phrase in sentence.phrases:
            children = phrase.children
            gone = [
                node
                for node, following in zip(children, [*children[1:], None], strict=True)
                if self._broken.matches(node)
                or (_are_alike(node, following) and self._repeatable.matches(node))
            ]
            if gone and len(gone) < len(children):
                removed += gone
                phrase.children = [node for node in children if node not in gone]
        words = [word for node in removed for word in node.words()]
        words += self._remove_false_starts(sentence.root.words())
        sentence.disfluent = sorted(sentence.numbers[word.source] for word in words)

    def _remove_false_starts(self, words: list[Phrase]) -> list[Phrase]:
        """Words that the speaker starts anew, whatever their brackets: "it was - it was late"."""
        lemmas, removed = [word.lemma for word in words], list[Phrase]()
        free = 0
        for at, lemma in enumerate(lemmas):
            first = max(free, at - _LONGEST_RESTART)
            if lemma not in lemmas[first:at]:
                continue
            start = lemmas.index(lemma, first, at)
            if self._is_restart(words[start:at], words[at : 2 * at - start]):
                _starter(words[at]).feats.pop("After", None)
                for word in words[start:at]:
                    detach(word)
                removed += words[start:at]
                free = at
        return removed

    def _is_restart(self, first: list[Phrase], again: list[Phrase]) -> bool:
        said, said_again = ([word.lemma for word in words] for words in (first, again))
        is_repeated = said == said_again
        pauses = [_starter(word).feats.get("After") for word in (*first[1:], again[0])]
        if any(pauses[:-1]) or not self._restarting.matches(first[0]):
            return False
        is_unfinished = self._unfinished.matches(first[-1])
        if pauses[-1] == "Dash":
            return is_repeated or (is_unfinished and said[:2] == said_again[:2])
        return is_repeated and len(first) > 1 and is_unfinished


def _starter(word: Phrase) -> Phrase:
    """The highest phrase that starts with a word, which holds the pause before it."""
    while word.parent and word.parent.parent and word is word.parent.children[0]:
        if "After" in word.feats:
            break
        word = word.parent
    return word


def _are_alike(node: Phrase, following: Phrase | None) -> bool:
    if following is None or node.label != following.label or node.lemma != following.lemma:
        return False
    return len(node.children) == len(following.children) and (
        str(node).lower() == str(following).lower()
    )
