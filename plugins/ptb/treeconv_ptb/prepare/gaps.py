"""The gaps of relatives and questions: from traces, or guessed where a tree has none.

Only gaps that are not the subject are kept. The phrases above one get the feature `Gap`.
"""

from __future__ import annotations

from collections.abc import Iterable

from treeconv_ptb.engine.phrase import Phrase
from treeconv_ptb.prepare.pruning import GAP, PreparedTree

_PREDICATES = ("VP", "ADJP", "S")


def bind_traces(sentence: PreparedTree) -> None:
    """Keep each gap that a WHNP above it binds, and drop the others."""
    for gap in sentence.gaps:
        path, node = [], gap.parent
        while node and node.feats.get("Binds") != gap.feats["Index"]:
            path.append(node)
            node = node.parent
        if node and path and not _is_subject(gap, path) and not _is_bare_infinitive(node):
            for phrase in path:
                phrase.feats["Gap"] = "Yes"
        else:
            _remove(gap)


def _is_subject(gap: Phrase, path: list[Phrase]) -> bool:
    return "PRD" not in gap.feats and all(phrase.label in ("S", "SQ") for phrase in path)


def _is_bare_infinitive(binder: Phrase) -> bool:
    """As in "a book to read", for which the grammar has no relative clause."""
    clause = binder.child("S")
    vp = clause and clause.child("VP")
    return bool(vp and vp.child("TO") and not binder.child("WHNP"))


def _remove(node: Phrase) -> None:
    while node.parent and not node.children:
        node.parent.children.remove(node)
        node = node.parent


def guess_gaps(
    clauses: Iterable[Phrase], adverbial_antecedents: frozenset[str], ditransitive: frozenset[str]
) -> None:
    """Put a gap after a stranded preposition, or else after the lowest verb without an object."""
    for binder in clauses:
        clause = binder.child("S", "SQ") if binder.label in ("SBAR", "SBARQ") else None
        if clause is None:
            continue
        form, has_subject = clause.feats.get("Form"), "Subject" in clause.feats
        if binder.child("WHNP"):
            needs_gap = has_subject or form == "To"
        else:
            parent = binder.parent
            needs_gap = bool(
                has_subject
                and form == "Finite"
                and len(binder.children) == 1
                and parent
                and parent.label == parent.children[0].label == "NP"
                and parent.lemma not in adverbial_antecedents
            )
        if not needs_gap:
            continue
        conjuncts = [] if clause.child("VP") else [n for n in clause.children if n.label == "S"]
        for member in conjuncts or [clause]:
            _insert_gap(member, ditransitive)


def _insert_gap(clause: Phrase, ditransitive: frozenset[str] = frozenset()) -> None:
    path = [clause]
    while lower := next(filter(_continues, path[-1].children), None):
        if lower.label == "VP" and path[-1].label == "VP" and path[-1].child("CC"):
            _insert_gaps_in_conjuncts(path)
            return
        path.append(lower)
    while path[-1].label != "VP":
        path.pop()
        if not path:
            return
    vp = path[-1]
    stranded = next((n for n in vp.children if n.label == "PP" and _is_bare(n)), None)
    verb = next((n for n in vp.children if n.label.startswith("VB")), None)
    objects = [n for n in vp.children if n.label == "NP" and "TMP" not in n.feats]
    has_predicate = any("PRD" in n.feats for n in vp.children)
    if stranded:
        path.append(stranded)
    elif (
        verb is None
        or has_predicate
        or "Copula" in verb.feats
        or "Passive" in verb.feats
        or len(objects) > (verb.lemma in ditransitive)
    ):
        return
    host = path[-1]
    if not stranded and vp.child("CC"):
        verb = next(n for n in reversed(vp.children) if n.label.startswith("VB"))
    at = 1 if stranded or verb is None else vp.children.index([verb, *objects][-1]) + 1
    host.adopt([*host.children[:at], Phrase(GAP, host.source, []), *host.children[at:]])
    for phrase in path:
        phrase.feats["Gap"] = "Yes"


def _insert_gaps_in_conjuncts(path: list[Phrase]) -> None:
    """Each verb gets one, if none has a complement: "that we bought and sold"."""
    conjuncts = [n for n in path[-1].children if n.label == "VP"]
    if any(vp.child("NP", "VP", "S", "SBAR", "ADJP") for vp in conjuncts):
        return
    for vp in conjuncts:
        _insert_gap(vp)
    for phrase in path:
        phrase.feats["Gap"] = "Yes"


def _continues(node: Phrase) -> bool:
    """Whether a gap is likelier within this child than beside it."""
    if node.label == "S" and node.parent and node.parent.label == "SBAR":
        return "Subject" in node.feats and node.feats.get("Form") == "Finite" and _has_room(node)
    if node.label == "S":
        return node.feats.get("Form") in ("To", "Base") and "PRP" not in node.feats
    if node.label == "SBAR":
        return len(node.children) == 1
    return node.label in _PREDICATES


def _has_room(clause: Phrase) -> bool:
    """Whether its lowest verb is active and has no complement."""
    vp = clause
    while lower := vp.child("VP"):
        vp = lower
    return (
        vp is not clause and "Passive" not in vp.feats and not vp.child("NP", "ADJP", "S", "SBAR")
    )


def _is_bare(pp: Phrase) -> bool:
    return len(pp.children) == 1 and bool(pp.children[0].form)
