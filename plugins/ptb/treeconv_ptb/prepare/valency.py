"""A governed preposition becomes part of its verb or adjective: (VP wait_for (NP us))."""

from __future__ import annotations

from functools import lru_cache

from treeconv import Pattern, RuleSet
from treeconv_gf import Lemmatizer
from treeconv_ptb.engine.directives import named_pattern
from treeconv_ptb.engine.phrase import Phrase
from treeconv_ptb.prepare.pruning import GAP


class Governor:
    """The lists `takes-X` say which words govern X. Such a word gets the features `Particle=X`
    and `Governs`, and the preposition's object becomes its own.
    """

    def __init__(self, data: RuleSet) -> None:
        self._governors = {
            preposition: frozenset(data.words(f"takes-{preposition}"))
            for preposition in data.words("governed_prepositions")
        }
        self._object: Pattern = named_pattern(data, "governed_object")
        self._lemma = lru_cache(maxsize=16384)(Lemmatizer().lemma)

    def join(self, phrase: Phrase) -> None:
        """Takes a VP or an ADJP. Any verb gets its lemma as the feature `Verb`."""
        tags = ("VB",) if phrase.label == "VP" else ("JJ", "VBN")
        head = next((n for n in phrase.children if n.label.startswith(tags)), None)
        if head is None:
            return
        if phrase.label == "VP":
            head.feats["Verb"] = self._lemma(head.lemma, "VERB")
        if "Particle" in head.feats or not phrase.child("PP"):
            return
        after = phrase.children[phrase.children.index(head) + 1 :]
        if phrase.label == "VP" and after and _is_stranded(after[0]) and head.feats["Verb"] != "be":
            head.feats["Particle"] = after[0].lemma
            phrase.children.remove(after[0])
            return
        takes_object = phrase.label == "VP" and "Passive" not in head.feats
        if takes_object and after and after[0].label in ("NP", GAP):
            if not {"TMP", "PRD", "ADV", "EXT"}.isdisjoint(after[0].feats):
                return
            after = after[1:]
        if (
            not after
            or not self._is_governed(after[0], head)
            or any(map(_is_complement, after[1:]))
        ):
            return
        preposition, noun_phrase = after[0].children
        head.feats |= {"Particle": preposition.lemma, "Governs": "Yes"}
        if noun_phrase.label not in ("NP", GAP):
            noun_phrase.feats["Governed"] = "Yes"
            noun_phrase = Phrase("NP", noun_phrase.source, [noun_phrase])
        noun_phrase.feats = {k: v for k, v in noun_phrase.feats.items() if not k.isupper()}
        phrase.adopt([noun_phrase if n is after[0] else n for n in phrase.children])

    def _is_governed(self, pp: Phrase, head: Phrase) -> bool:
        if pp.label != "PP" or len(pp.children) != 2 or {"After", "TMP"} & pp.feats.keys():
            return False
        preposition, noun_phrase = pp.children
        governors = self._governors.get(preposition.lemma)
        if not governors or not self._object.matches(noun_phrase):
            return False
        if pp.parent and pp.parent.label == "ADJP":
            return head.label in ("JJ", "VBN") and head.lemma in governors
        return head.feats["Verb"] in governors


def _is_complement(node: Phrase) -> bool:
    is_adverbial = not {"TMP", "ADV", "PRP", "LOC", "MNR", "After"}.isdisjoint(node.feats)
    return node.label in ("S", "SBAR", "NP", "ADJP", "VP", "CC", GAP) and not is_adverbial


def _is_stranded(node: Phrase) -> bool:
    """A preposition with neither object nor gap, as in "it was paid for"."""
    return node.label == "PP" and [child.label for child in node.children] in (["IN"], ["TO"])
