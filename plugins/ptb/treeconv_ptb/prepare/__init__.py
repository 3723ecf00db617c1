"""Brings a Penn tree into the shape that the rules read, whatever annotation it came with."""

from __future__ import annotations

from treeconv import ConstituentTree, Index, RuleSet
from treeconv_ptb.engine.directives import TAG
from treeconv_ptb.prepare.clauses import ClauseAnalyser
from treeconv_ptb.prepare.gaps import bind_traces, guess_gaps
from treeconv_ptb.prepare.phrases import Rebracketer
from treeconv_ptb.prepare.pruning import PreparedTree, Pruner

__all__ = ["PreparedTree", "Preparer", "Sentence"]

Sentence = PreparedTree
"""Its released name."""

_CLAUSES = ("S", "SINV", "SQ", "VP", "SBAR", "SBARQ")


class Preparer:
    """Makes a prepared copy of each tree.

    >>> from treeconv import Settings, read
    >>> from treeconv_grammars import layers
    >>> prepare = Preparer(Settings().read_rules(layers("ptb-gf", "en")))
    >>> (tree,) = read("ptb", "(SQ (VBZ Does) (NP (PRP it)) (VP (VB work)) (. ?))\\n")
    >>> prepare(tree).root.children[0].children
    [<Phrase NP: it>, <Phrase VP: Does work>]
    """

    def __init__(self, data: RuleSet) -> None:
        self._pruner = Pruner(data)
        self._phrases = Rebracketer(data)
        self._clauses = ClauseAnalyser(data)
        self._gapless = frozenset(data.words("adverbial_antecedents"))
        self._guesses = Index[str](entry.value for entry in data.entries(TAG)[::-1])

    def __call__(self, tree: ConstituentTree) -> PreparedTree:
        sentence = self._pruner.prune(tree.root)
        for phrase in sentence.phrases:  # Each comes after its children.
            self._phrases.reshape(phrase)
        clauses = [phrase for phrase in sentence.phrases if phrase.label in _CLAUSES]
        if sentence.has_traces:
            bind_traces(sentence)
        clauses = self._clauses.analyse(clauses)
        if not sentence.has_tags:
            for node in sentence.root.walk():
                if node.children and (tag := self._guesses.first(node)):
                    node.feats[tag] = "Yes"
        if not sentence.has_traces:
            guess_gaps(clauses, self._gapless)
        self._clauses.lift(clauses, sentence)
        _finish(sentence)
        return sentence


def _finish(sentence: PreparedTree) -> None:
    """Note what parsing needs: each node's depth, its children's labels, and what follows it."""
    pending = sentence.phrases = [sentence.root]
    sentence.root.depth = 1
    for phrase in pending:
        phrase.memo = {}
        phrase.labels = tuple([child.label for child in phrase.children])
        following = "End"
        for child in reversed(phrase.children):
            child.feats["Next"] = following
            following = child.feats.get("After") or child.label
            if child.children:
                child.depth = phrase.depth + 1
                pending.append(child)
