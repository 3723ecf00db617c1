"""Brings a Penn tree into the shape that the rules read, whatever annotation it came with."""

from __future__ import annotations

from treeconv import ConstituentTree, Index, RuleSet
from treeconv_ptb.engine.directives import TAG, named_pattern
from treeconv_ptb.engine.phrase import Phrase
from treeconv_ptb.prepare.citations import take_citations
from treeconv_ptb.prepare.clauses import ClauseAnalyser
from treeconv_ptb.prepare.conventions import Normalizer
from treeconv_ptb.prepare.disfluencies import DisfluencyRemover
from treeconv_ptb.prepare.gaps import bind_traces, guess_gaps
from treeconv_ptb.prepare.phrases import Rebracketer
from treeconv_ptb.prepare.pruning import PreparedTree, Pruner
from treeconv_ptb.prepare.repairs import Repairer
from treeconv_ptb.prepare.utterances import split_utterances
from treeconv_ptb.prepare.valency import Governor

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

    def __init__(self, data: RuleSet, has_backups: bool = True) -> None:
        self._has_backups = has_backups
        self._disfluencies = DisfluencyRemover(data)
        self._citing = frozenset(data.words("citing_words"))
        self._run_on = named_pattern(data, "run_on")
        self._pruner = Pruner(data)
        self._repairer = Repairer(data)
        self._normalizer = Normalizer(data)
        self._governor = Governor(data)
        self._phrases = Rebracketer(data)
        self._clauses = ClauseAnalyser(data)
        self._gapless = frozenset(data.words("adverbial_antecedents"))
        self._ditransitive = frozenset(data.words("ditransitive_verbs"))
        self._untagged_time = named_pattern(data, "untagged_time")
        self._guesses = Index[str](entry.value for entry in data.entries(TAG)[::-1])

    def __call__(self, tree: ConstituentTree) -> PreparedTree:
        sentence = self._pruner.prune(tree.root)
        if self._has_backups:
            self._disfluencies.remove(sentence)
        citations = take_citations(sentence, self._citing)
        for phrase in _bottom_up(sentence.root):
            self._repairer.repair(phrase)
        for phrase in _bottom_up(sentence.root):
            self._normalizer.normalize(phrase, sentence.has_traces)
        phrases = _bottom_up(sentence.root)
        for phrase in phrases:
            self._phrases.reshape(phrase)
        clauses = [phrase for phrase in phrases if phrase.label in _CLAUSES]
        if sentence.has_traces:
            bind_traces(sentence)
        clauses = self._clauses.analyse(clauses)
        if not sentence.has_tags:
            for node in sentence.root.walk():
                if node.children and (tag := self._guesses.first(node)):
                    node.feats[tag] = "Yes"
        else:
            self._tag_times(phrases)
        if not sentence.has_traces:
            guess_gaps(clauses, self._gapless, self._ditransitive)
        self._clauses.lift(clauses, sentence)
        for phrase in phrases:
            if phrase.label in ("VP", "ADJP"):
                self._governor.join(phrase)
        split_utterances(sentence.root, self._run_on, citations)
        _finish(sentence)
        return sentence

    def _tag_times(self, phrases: list[Phrase]) -> None:
        """Parsers leave many a time without its tag, and may then take it for an argument."""
        for phrase in phrases:
            if phrase.label == "NP" and self._untagged_time.matches(phrase):
                phrase.feats["TMP"] = "Yes"


def _bottom_up(root: Phrase) -> list[Phrase]:
    """The phrases below the root, each after its children and its earlier siblings."""
    found, pending = [], list(root.children)
    while pending:
        node = pending.pop()
        if node.children:
            found.append(node)
            pending += node.children
    return found[::-1]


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
