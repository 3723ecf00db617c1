"""Small changes of bracketing within one phrase, and its head word."""

from __future__ import annotations

from treeconv import RuleSet
from treeconv_ptb.engine.phrase import Phrase

_NOMINAL = frozenset(["NN", "NNS", "NNP", "NNPS", "PRP", "EX", "NX"])


class Rebracketer:
    """Reshapes each phrase after its children."""

    def __init__(self, data: RuleSet) -> None:
        self._complex = frozenset(data.words("complex_prepositions"))

    def reshape(self, phrase: Phrase) -> None:
        children = phrase.children
        for at, child in enumerate(children):
            if child.label == "PRN":
                _open_parenthesis(phrase, at)
        if phrase.label in ("NP", "NX"):
            if len(children) == 1 and children[0].label == phrase.label:
                phrase.feats = children[0].feats | phrase.feats
                _splice_last(phrase)
                children = phrase.children
            _set_head(phrase)
            if children[-1].label == "POS" and len(children) > 1:
                _bracket_possessor(phrase)
            elif children[-1].label == "NX" and children[-1].child("CC") and phrase.label == "NP":
                _splice_last(phrase)
        elif phrase.label == "VP":
            _join_particle(phrase)
            if children[-1].label == "VP" and children[0].form and _is_elided(children[-1]):
                children[0].feats["Elided"] = "Yes"
                _splice_last(phrase)
        elif phrase.label == "PP":
            self._flatten_preposition(phrase)
        elif len(children) == 1:
            phrase.lemma = children[0].lemma

    def _flatten_preposition(self, pp: Phrase) -> None:
        """(PP according (PP to NP)) becomes (PP according to NP)."""
        first, last = pp.children[0], pp.children[-1]
        pp.lemma = first.lemma
        if len(pp.children) == 2 and f"{first.lemma}_{last.lemma}" in self._complex and first.form:
            pp.adopt([first, *(last.children if last.label == "PP" else [last])])


def _splice_last(phrase: Phrase) -> None:
    """The last child gives way to its own children."""
    *front, last = phrase.children
    phrase.adopt(front + last.children)
    last.children = []


def _is_elided(vp: Phrase) -> bool:
    return all(part.label in ("PP", "ADVP", "SBAR", "GAP") for part in vp.children)


def _set_head(phrase: Phrase) -> None:
    head = phrase.children[0]
    if head.label != "NP" or "Genitive" in head.feats:
        head = next((n for n in reversed(phrase.children) if n.label in _NOMINAL), head)
    phrase.lemma = head.lemma


def _bracket_possessor(np: Phrase) -> None:
    """(NP the king 's) becomes (NP (NP the king) 's)."""
    *owner, clitic = np.children
    np.feats["Genitive"] = "Yes"
    np.adopt([Phrase("NP", np.source, owner), clitic])


def _join_particle(vp: Phrase) -> None:
    """A particle becomes its verb's feature `Particle`; `Late` says that an object precedes it."""
    particle = vp.child("PRT", "RP")
    if particle is None:
        return
    before = vp.children[: vp.children.index(particle)]
    verb = next((n for n in reversed(before) if n.label.startswith("VB")), None)
    if verb:
        verb.feats["Particle"] = str(particle).lower()
        if before[-1].label == "NP":
            verb.feats["Late"] = "Yes"
        vp.children.remove(particle)


def _open_parenthesis(parent: Phrase, at: int) -> None:
    """A parenthesis that holds a phrase, not a clause, gives way to that phrase."""
    parenthesis = parent.children[at]
    if all(n.label in ("CD", "LS", "SYM") for n in parenthesis.children):
        parenthesis.feats["Citation"] = "Yes"
    elif len(parenthesis.children) == 1 and parenthesis.child("NP", "PP", "ADVP", "ADJP", "SBAR"):
        content = parent.children[at] = parenthesis.children[0]
        content.parent = parent
        content.feats["After"] = parenthesis.feats.get("After", "Comma")
        content.feats["PRN"] = "Yes"
        if content.label == "NP" and parent.label in ("VP", "S"):
            content.feats["Remark"] = "Yes"
    elif parenthesis.children[0].label in ("NP", *_NOMINAL) and not parenthesis.child("VP", "S"):
        parenthesis.label = "NP"
        parenthesis.feats.setdefault("After", "Comma")
        parenthesis.feats["PRN"] = "Yes"
    elif parenthesis.child("S", "SQ", "VP"):
        parenthesis.feats["Remark"] = "Yes"
