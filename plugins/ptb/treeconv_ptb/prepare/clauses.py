"""What the rules need to know of a clause from above and below it.

Clauses and verb phrases get `Form` (Finite, Base, To, Ing, Participle, or Small without a verb),
clauses `Subject`, and passive participles and their phrases `Passive`.
"""

from __future__ import annotations

from treeconv import RuleSet
from treeconv_ptb.engine.directives import pairs
from treeconv_ptb.engine.phrase import Phrase
from treeconv_ptb.prepare.pruning import GAP, PreparedTree

_FORMS = {"TO": "To", "VB": "Base", "VBG": "Ing", "VBN": "Participle"}
_VERBS = ("VB", "VBD", "VBG", "VBN", "VBP", "VBZ", "MD", "TO")
_MISTAGGED = ("NN", "NNS", "NNP", "JJ", "POS", "IN")
_NOT_SUBJECT = frozenset(["TMP", "ADV", "PRD", "VOC", "LOC", "PRP", "TPC"])


class ClauseAnalyser:
    """Takes the clauses and verb phrases of a sentence, each after those within it."""

    def __init__(self, data: RuleSet) -> None:
        self._be = {*data.words("be"), *data.words("get")}
        self._copulas = frozenset(data.words("be"))
        self._have = frozenset(data.words("have"))
        self._perfect = frozenset(data.words("always_perfect"))
        self._complementizers = frozenset(data.words("complementizers"))
        self._expletives = data.words("expletive_subjects")
        self._extraposing = frozenset(data.words("extraposing_verbs"))
        self._sentence_relatives = data.words("sentence_relative_pronouns")
        self._relatives = {*data.words("relative_pronouns"), *data.words("relative")}
        self._nonfinite_markers = data.words("nonfinite_markers")
        self._verb_endings = pairs(data, "mistagged_verbs")

    def analyse(self, clauses: list[Phrase]) -> list[Phrase]:
        """Set the features. Returns the clauses, with the verb phrases that this added."""
        found = []
        for clause in clauses:
            if not clause.children:
                continue
            if clause.label in ("SQ", "SINV") and (vp := _uninvert(clause)):
                self._set_form(vp)
                found.append(vp)
            self._set_form(clause)
            found.append(clause)
        for clause in reversed(found):
            if clause.label == "VP":
                self._set_voice(clause)
        return found

    def _set_form(self, clause: Phrase) -> None:
        verb = self._verb(clause) if clause.label == "VP" else None
        lower = clause.child("VP") or clause.child("S", "SQ", "SINV", "SBAR")
        if lower and lower.label != "VP" and clause.label == "S" and clause.child("NP", "ADJP"):
            is_sentence = lower.feats.get("Form") == "Finite" and "Subject" in lower.feats
            lower = lower if is_sentence and lower is clause.children[-1] else None
        if verb:
            form = _FORMS.get(verb.label, "Finite")
        else:
            form = lower.feats.get("Form", "Small") if lower else "Small"
        if clause.label != "VP" and _has_subject(clause, lower):
            clause.feats["Subject"] = "Yes"
            if form in ("Base", "Participle") and _must_be_finite(clause, self._nonfinite_markers):
                form = "Finite"
        clause.feats["Form"] = form

    def _verb(self, vp: Phrase) -> Phrase | None:
        verb = vp.child(*_VERBS)
        if verb is None and not vp.child("VP") and (verb := vp.child(*_MISTAGGED)):
            tags = (tag for ending, tag in self._verb_endings if verb.lemma.endswith(ending))
            verb.label = next(tags, "VB")
        return verb

    def _set_voice(self, vp: Phrase) -> None:
        parent = vp.parent
        assert parent
        if parent.label != "VP":
            finite = parent.feats.get("Form") == "Finite"
            under = "finite" if finite else "noun" if parent.label in ("NP", "RRC") else "other"
        elif auxiliary := parent.child(*_VERBS):
            under = auxiliary.lemma
        else:
            under = parent.feats["Under"]
        vp.feats["Under"] = under
        for verb in vp.children:
            if verb.lemma in self._copulas:
                verb.feats["Copula"] = "Yes"
            if verb.label == "VBD" and (under in self._be or under == "noun"):
                verb.label = "VBN"
                vp.feats["Form"] = "Participle"
            if verb.label == "VBN" and self._is_passive(verb, vp, under):
                verb.feats["Passive"] = vp.feats["Passive"] = "Yes"
        if "Passive" in vp.feats and parent.label == "VP" and not parent.child(*_VERBS):
            parent.feats["Passive"] = "Yes"

    def _is_passive(self, verb: Phrase, vp: Phrase, under: str) -> bool:
        if under == "finite" or verb.lemma in self._perfect:
            return False
        if under in self._be and under in self._have:  # A clitic that may be either.
            return not vp.child("NP")
        return under not in self._have

    def lift(self, clauses: list[Phrase], sentence: PreparedTree) -> None:
        """Move up what belongs to a whole clause or sentence, keeping the order of the words."""
        for clause in clauses:
            if clause.label in ("S", "SQ") and (vp := clause.child("VP")) and vp.side == "right":
                self._lift_from(vp, clause, sentence.has_traces)

    def _lift_from(self, vp: Phrase, clause: Phrase, has_traces: bool) -> None:
        """An extraposed subject, or a relative clause on the whole sentence."""
        while vp.children[-1].label in ("VP", "ADJP") and len(vp.children) > 1:
            vp = vp.children[-1]
        last = vp.children[-1]
        if last.label not in ("S", "SBAR") or len(vp.children) < 2 or "Gap" in clause.feats:
            return
        subject = clause.child("NP")
        if (
            subject
            and subject.lemma in self._expletives
            and self._is_extraposed(last, subject, has_traces)
        ):
            last.feats["Extraposed"] = "Yes"
        elif not (
            subject
            and ("After" in last.feats or not has_traces)
            and any(
                word.lemma in self._sentence_relatives for word in last.children[0].words()[-1:]
            )
        ):
            return
        vp.children.pop()
        clause.adopt([*clause.children, last])

    def _is_extraposed(self, last: Phrase, subject: Phrase, has_traces: bool) -> bool:
        if has_traces:
            return "Index" in last.feats and last.feats["Index"] == subject.feats.get("Expletive")
        vp = last.parent
        assert vp
        opening = last.children[0]
        if "After" in last.feats:
            return False
        if "Passive" in vp.feats:
            return opening.form == "that"
        is_copular = len(vp.children) > 2 and vp.children[0].lemma in self._extraposing
        is_asked = (
            opening.label == "WHNP"
            and opening.lemma not in self._relatives
            and "ADV" not in last.feats
        )
        return is_copular and (
            last.feats["Form"] == "To" or opening.form in self._complementizers or is_asked
        )


def _has_subject(clause: Phrase, predicate: Phrase | None) -> bool:
    if clause.label in ("SBAR", "SBARQ"):
        return False
    if predicate and predicate.label != "VP":
        return "Subject" in predicate.feats
    candidates = clause.children if predicate else clause.children[:-1]
    is_finite = predicate and predicate.feats.get("Form") == "Finite"
    labels = ("NP", GAP, "S", "SBAR") if is_finite else ("NP", GAP)
    return any(
        "SBJ" in n.feats or (n.label in labels and _NOT_SUBJECT.isdisjoint(n.feats))
        for n in candidates
    )


def _must_be_finite(clause: Phrase, nonfinite_markers: list[str]) -> bool:
    """The treebank often tags a present tense as VB and a past tense as VBN."""
    parent = clause.parent
    if parent is None or parent.label in ("VP", "PP") or "ADV" in clause.feats:
        return False
    return parent.children[0].lemma not in nonfinite_markers


def _uninvert(clause: Phrase) -> Phrase | None:
    """(SQ does he (VP go)) becomes (SQ he (VP does (VP go))). Returns the new verb phrase."""
    verb, children = clause.child(*_VERBS), clause.children
    if verb is None:
        return None
    at = children.index(verb)
    subject = next((n for n in children[at:] if n.label == "NP" and "PRD" not in n.feats), None)
    vp = Phrase("VP", clause.source, [n for n in children[at:] if n is not subject])
    if "Gap" in clause.feats:
        vp.feats["Gap"] = "Yes"
    clause.adopt([*children[:at], *([subject] if subject else []), vp])
    return vp
