"""Brings the shapes that parsers and treebanks of speech give into the Penn Treebank's own."""

from __future__ import annotations

from treeconv import RuleSet
from treeconv_ptb.engine.phrase import Phrase

_WH_TAGS = ("WP", "WDT", "WP$")
_FINITE_TAGS = ("VBD", "VBP", "VBZ", "MD")
_ADVERBIALS = ("ADVP", "PP", "SBAR", "PRN", "INTJ", "RB")
_VERBAL = ("VP", "VB", "VBG", "VBN", *_FINITE_TAGS)
_WRAPPERS = ("S", "SQ", "SBARQ", "SBAR", "PRN", "FRAG")
_WITHOUT_FILLERS = ("NP", "NX", "PP", "QP", "ADJP", "ADVP", "UCP", "WHNP", "X")


class Repairer:
    """Repairs each phrase after its children."""

    def __init__(self, data: RuleSet) -> None:
        self._fillers = frozenset(data.words("fillers"))
        self._be = frozenset(data.words("be"))

    def repair(self, phrase: Phrase) -> None:
        if phrase.child("UH", "INTJ"):
            self._place_interjections(phrase)
        if not phrase.children:
            return
        first, label = phrase.children[0], phrase.label
        if label in ("SBAR", "SBARQ", "WHNP"):
            _mark_wh_phrase(phrase)
            if label == "SBAR":
                _bracket_flat_clause(phrase)
            if label == "SBARQ":
                _repair_question(phrase)
            if (
                label == "SBAR"
                and first.label == "IN"
                and phrase.children[-1].label in ("NP", "PP")
            ):
                phrase.label = "PP"
        elif label == "X" and first.label in ("CD", "LS"):
            phrase.label = "NP" if phrase.child("NN", "NNS") else "PRN"
        elif label == "INTJ" and (first.children or len(phrase.children) > 1):
            phrase.label = "FRAG"
        elif label == "S":
            _repair_clause(phrase)
        elif label == "VP":
            self._repair_verb_phrase(phrase)
        elif label == "ADJP" and len(phrase.children) == 1 and first.label == "PP":
            phrase.label = "ADVP"
        elif label == "ADVP" and first.label == "CD" and phrase.children[-1].label in ("NN", "NNS"):
            phrase.label = "NP"
            if phrase.parent and phrase.parent.label not in ("ADJP", "ADVP", "PP"):
                phrase.feats["ADV"] = "Yes"
        elif label in ("ADJP", "PP", "UCP") and len(phrase.children) == 1 and first.label == "CD":
            phrase.label = "PRN"

    def _repair_verb_phrase(self, vp: Phrase) -> None:
        first, last = vp.children[0], vp.children[-1]
        if first.lemma in self._be and len(vp.children) > 1:
            second = vp.children[1]
            head = second.children[0] if second.label == "VP" else second
            if second.label == "VBG" and not vp.child("CC"):
                bracket(vp, 1, len(vp.children), "VP")
            elif (
                second.label == "VP"
                and head.label == "JJ"
                and not head.lemma.endswith(("ed", "ing"))
            ):
                second.label = "ADJP"
        if [n.label for n in vp.children[-2:]] == ["WHNP", "S"] and len(vp.children) > 2:
            last = bracket(vp, len(vp.children) - 2, len(vp.children), "SBAR")
        if [n.label for n in vp.children[-3:]] == ["CC", "VP", "NP"] and _is_untagged(last):
            vp.children.pop()
            vp.children[-1].adopt([*vp.children[-1].children, last])
        # A stranded preposition is a PP of the verb phrase: "what it is about", "be good at".
        if last.label == "IN" and last is not first and last.parent is vp:
            bracket(vp, len(vp.children) - 1, len(vp.children), "PP")
        elif last.label == "ADJP" and len(last.children) > 1 and _is_stranded(last.children[-1]):
            vp.adopt([*vp.children, last.children.pop()])

    def _place_interjections(self, phrase: Phrase) -> None:
        """Each gets an INTJ of its own. A filler moves out of a phrase, and stands before it."""
        parent, children = phrase.parent, phrase.children
        if phrase.label == "INTJ" and len(children) == 1:
            return
        if phrase.label in ("INTJ", *_WITHOUT_FILLERS):
            is_whole = phrase.label == "INTJ" or len(children) == 1
            moved = [n for n in children if self._is_interjection(n, is_whole)]
            kept = [n for n in children if n not in moved]
            if not parent or not moved:
                return
            if phrase.label == "INTJ":
                phrase.label = "NP"
            if "After" in phrase.feats and moved[0] is children[0]:
                moved[0].feats["After"] = phrase.feats.pop("After")
            # A filler that was taken for a preposition leaves its object behind.
            is_hollow = phrase.label == "PP" and all(n.children for n in kept)
            rest = kept if is_hollow or not kept else [phrase]
            phrase.adopt([] if is_hollow else kept)
            at = parent.children.index(phrase)
            parent.adopt([*parent.children[:at], *moved, *rest, *parent.children[at + 1 :]])
        elif phrase.label == "VP" and children[0].label == "UH" and not phrase.child(*_VERBAL):
            children[0].label = "VB"
        else:
            phrase.adopt([_bracketed(n) if n.label == "UH" else n for n in children])

    def _is_interjection(self, node: Phrase, is_any: bool) -> bool:
        word = node.children[0] if node.label == "INTJ" and len(node.children) == 1 else node
        return word.label == "UH" and (is_any or word.lemma in self._fillers)


def bracket(parent: Phrase, start: int, end: int, label: str) -> Phrase:
    """Put some children under a new phrase."""
    children = parent.children
    phrase = Phrase(label, parent.source, children[start:end])
    if start and "After" in children[start].feats:
        phrase.feats["After"] = children[start].feats.pop("After")
    parent.adopt([*children[:start], phrase, *children[end:]])
    return phrase


def detach(node: Phrase) -> None:
    """Remove a node, the phrases that it leaves empty, and those that then only wrap a clause."""
    while node.parent and node.parent.children == [node] and node.parent.parent:
        node = node.parent
    rest = node.parent
    assert rest
    rest.children.remove(node)
    while rest.parent and rest.label in ("VP", *_WRAPPERS) and len(rest.children) == 1:
        inner, parent = rest.children[0], rest.parent
        if inner.label not in _WRAPPERS:
            break
        inner.feats |= rest.feats
        parent.adopt([inner if child is rest else child for child in parent.children])
        rest = parent


def _repair_clause(clause: Phrase) -> None:
    """Supply the brackets that a flat clause lacks."""
    if not clause.child("VP") and (verb := clause.child(*_FINITE_TAGS)):
        bracket(clause, clause.children.index(verb), len(clause.children), "VP")
    vp = clause.child("VP")
    if vp is None:
        # An adverbial after a sentence belongs to it.
        inner, *after = clause.children
        if inner.label == "S" and inner.child("VP") and all(n.label in _ADVERBIALS for n in after):
            inner.adopt(inner.children + after)
            del clause.children[1:]
        return
    if (verb := clause.child(*_FINITE_TAGS)) and clause.children[clause.children.index(verb) :][
        1:2
    ] == [clause.child("NP")]:
        clause.label = "SINV"
        return
    if (
        [n.label for n in vp.children[-2:]] == ["CC", "S"]
        and vp is clause.children[-1]
        and len(vp.children) > 2
    ):
        clause.adopt(clause.children + vp.children[-2:])
        del vp.children[-2:]
    at = clause.children.index(vp)
    # Of two noun phrases before the verb, the first is a topic: "that dog, it bites".
    before = [n for n in clause.children[:at] if n.label == "NP" and _is_untagged(n)]
    if len(before) > 1 and any("SBJ" in n.feats for n in before):
        for topic in before[:-1]:
            topic.feats.pop("SBJ", None)
            topic.feats["Topic"] = "Yes"
    if clause.children[-1].label == "CD":
        bracket(clause, len(clause.children) - 1, len(clause.children), "PRN")
    if [n.label for n in clause.children[at + 1 : at + 3]] == ["CC", "S"] or _runs_on(clause, vp):
        bracket(clause, 0, at + 1, "S")
    elif (
        (mark := clause.child("IN")) and mark.lemma == "if" and clause.children.index(mark) < at - 1
    ):
        start = clause.children.index(mark)
        bracket(clause, start + 1, len(clause.children), "S")
        bracket(clause, start, len(clause.children), "SBAR")
        clause.label = "FRAG"


def _bracket_flat_clause(sbar: Phrase) -> None:
    """(SBAR if (NP we) (VP go)) becomes (SBAR if (S (NP we) (VP go)))."""
    subject, vp = sbar.child("NP"), sbar.child("VP")
    if subject and vp and 0 < (start := sbar.children.index(subject)) < sbar.children.index(vp):
        bracket(sbar, start, sbar.children.index(vp) + 1, "S")


def _repair_question(question: Phrase) -> None:
    """What follows the question word is one clause, with the adverbials before it."""
    wh = question.child("WHNP", "WHADVP", "WHADJP", "WHPP")
    if wh is None:
        if question.child("VP"):
            question.label = "SQ"
        return
    at = question.children.index(wh) + 1
    rest = question.children[at:]
    if len(rest) > 1 and rest[-1].label == "SQ" and all(n.label in _ADVERBIALS for n in rest[:-1]):
        rest[-1].adopt(rest[:-1] + rest[-1].children)
        del question.children[at:-1]
    elif rest and question.child("VP", *_FINITE_TAGS):
        bracket(question, at, len(question.children), "SQ")


def _runs_on(clause: Phrase, vp: Phrase) -> bool:
    """Whether a second sentence, with no function tag, follows the verb phrase of the first."""
    last = clause.children[-1]
    subject = last.child("NP") if last.label == "S" and clause.children[-2:] == [vp, last] else None
    return bool(subject and "SBJ" in subject.feats and not any(map(str.isupper, last.feats)))


def _is_stranded(node: Phrase) -> bool:
    return node.label == "PP" and [child.label for child in node.children] == ["IN"]


def _is_untagged(np: Phrase) -> bool:
    return not any(tag.isupper() and tag != "SBJ" for tag in np.feats)


def _bracketed(word: Phrase) -> Phrase:
    phrase = Phrase("INTJ", word.source, [word])
    if "After" in word.feats:
        phrase.feats["After"] = word.feats.pop("After")
    return phrase


def _mark_wh_phrase(clause: Phrase) -> None:
    """(SBAR (NP who) (S …)) and (SBAR (S (NP who) (VP …))) become (SBAR (WHNP who) (S …))."""
    first = clause.children[0]
    is_alone = first.label == "S" and len(clause.children) == 1 and len(first.children) > 1
    if is_alone and _is_wh_phrase(first.children[0]):
        clause.adopt([first.children.pop(0), first])
    wh = next(filter(_is_wh_phrase, clause.children[:-1]), None)
    if wh is None:
        return
    wh.label = "WHNP"
    wh.feats.pop("SBJ", None)
    if clause.children[-1].label == "VP":
        clause.adopt([*clause.children[:-1], Phrase("S", clause.source, clause.children[-1:])])


def _is_wh_phrase(node: Phrase) -> bool:
    return node.label == "NP" and node.children[0].label in (*_WH_TAGS, "WHADJP")
