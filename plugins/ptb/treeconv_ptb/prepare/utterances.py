"""Splits a sentence into utterances, which the grammar joins above the level of the clause.

(S (INTJ well) (S I came) (S I saw)) becomes (UTT (UTT (INTJ well) (S I came)) (S I saw)).
"""

from __future__ import annotations

from treeconv import Pattern
from treeconv_ptb.engine.phrase import Phrase

_CLAUSES = ("S", "SQ", "SBARQ", "SINV", "FRAG")
_LINKS = ("CC", "CONJP")
_DEEPEST = 20


def split_utterances(root: Phrase, run_on: Pattern, citations: list[Phrase]) -> None:
    """An opening conjunction and a final form of address become children of the root."""
    if not root.children:
        return
    for quotation in [node for node in root.walk() if _is_quotation(node, run_on)]:
        parent, kept = quotation.parent, quotation.feats.keys() & {"After", "TPC"}
        assert parent
        at, feats = parent.children.index(quotation), {key: quotation.feats[key] for key in kept}
        split = parent.children[at] = _utterance(_without_run_ons(quotation, run_on), _DEEPEST)
        split.parent = parent
        split.feats |= feats
    root.adopt([_without_run_ons(child, run_on) for child in root.children])
    opener = _opener(root)
    address = _take_last(root.children[-1], "VOC") if root.children else None
    rest = [_utterance(child, _DEEPEST) for child in root.children] + citations
    if len(rest) > 1:
        rest = [_joined(rest)]
    root.adopt([n for n in (opener, *rest, address) if n])


def _is_quotation(node: Phrase, run_on: Pattern) -> bool:
    """A clause that ends a verb phrase after a pause, or stands before a subject and its verb."""
    parent = node.parent
    if node.label not in _CLAUSES or not parent or not _is_clause(node) or parent.child("CC"):
        return False
    if parent.label in ("S", "SINV"):
        return node is parent.children[0] and not node.child("VP") and bool(parent.child("VP"))
    is_last = parent.label in ("VP", "PP") and node is parent.children[-1]
    return is_last and "After" in node.feats and not run_on.matches(node)


def _without_run_ons(clause: Phrase, run_on: Pattern, depth: int = _DEEPEST) -> Phrase:
    """(S we (VP won , S)) becomes (S (S we (VP won)) , S), and (S A and (S B ; C)) one row."""
    if clause.label not in _CLAUSES or not depth:
        return clause
    if vp := clause.child("VP"):
        later: list[Phrase] = []
        while vp and vp is (vp.parent or vp).children[-1]:
            moved: list[Phrase] = []
            while len(vp.children) > 1 and run_on.matches(vp.children[-1]):
                moved.insert(0, vp.children.pop())
            later = moved + later
            vp = vp.children[-1] if vp.children[-1].label == "VP" else None
        if not later:
            return clause
        for node in later:
            if node.label == "NP":
                node.feats["Alone"] = "Yes"
        clause = _coordination([clause, *later])
        if pause := clause.children[0].feats.pop("After", None):
            clause.feats["After"] = pause
        members = clause.children[1:]
    else:
        members = clause.children
    row = clause.children[: len(clause.children) - len(members)]
    for member in members:
        inner = _without_run_ons(member, run_on, depth - 1) if _is_clause(member) else member
        if _is_row(inner):
            if "After" in inner.feats:
                inner.children[0].feats["After"] = inner.feats["After"]
            row += inner.children
        else:
            row.append(inner)
    clause.adopt(row)
    return clause


def _is_row(node: Phrase) -> bool:
    """Whether it holds only clauses side by side."""
    return (
        node.label in ("S", "SQ", "SBARQ")
        and len(node.children) > 1
        and all(map(_is_clause, node.children))
    )


def _opener(root: Phrase) -> Phrase | None:
    """The conjunction before which nothing stands but interjections."""
    node: Phrase | None = root
    while node and node.label in ("ROOT", *_CLAUSES):
        node = next((n for n in node.children if n.label not in ("INTJ", "UH")), None)
    if node and node.label == "CC" and node.parent and node is not node.parent.children[-1]:
        node.parent.children.remove(node)
        return node
    return None


def _utterance(clause: Phrase, depth: int) -> Phrase:
    if clause.label not in _CLAUSES or not depth:
        return clause
    parts = _side_by_side(clause)
    if parts != [clause]:
        return _joined([_utterance(part, depth - 1) for part in parts])
    if clause.child(*_LINKS) and not clause.child("VP"):
        clause.adopt([_conjunct(member, depth - 1) for member in clause.children])
    if last := _take_last(clause, "INTJ", "Citation", "Remark"):
        return _pair(_utterance(clause, depth - 1), last)
    if first := _take_first(clause):
        return _pair(first, _utterance(clause, depth - 1))
    return clause


def _conjunct(member: Phrase, depth: int) -> Phrase:
    if not _is_clause(member) or (parts := _side_by_side(member)) == [member]:
        return member
    joined = parts[0] if len(parts) == 1 else _joined([_utterance(part, depth) for part in parts])
    joined.feats |= {key: value for key, value in member.feats.items() if key == "After"}
    return joined


def _pair(first: Phrase, second: Phrase) -> Phrase:
    return Phrase("UTT", first.source, [first, second])


def _joined(parts: list[Phrase]) -> Phrase:
    """From the left, but an interjection or a topic belongs to the utterance after it."""
    joined: list[Phrase] = []
    for part in reversed(parts):
        is_prefix = part.label in ("INTJ", "UH") or "Topic" in part.feats
        joined.append(_pair(part, joined.pop()) if joined and is_prefix else part)
    whole = joined.pop()
    while joined:
        whole = _pair(whole, joined.pop())
    return whole


def _is_clause(node: Phrase) -> bool:
    if "Alone" in node.feats:
        return True
    if node.label not in _CLAUSES or not {"ADV", "PRP", "SBJ"}.isdisjoint(node.feats):
        return False
    return node.label != "S" or node.feats.get("Form") in ("Finite", "Base")


def _side_by_side(phrase: Phrase) -> list[Phrase]:
    """The clauses of a phrase that has no verb of its own. Those with conjunctions stay together.

    What stands before a clause moves into it, and so does what follows the last one.
    """
    children = phrase.children
    if phrase.child("VP", "WHNP", "WHADVP", "WHADJP", "WHPP") or not any(map(_is_clause, children)):
        return [phrase]
    if children[0].label in _LINKS or children[-1].label in _LINKS:
        return [phrase]
    row: list[Phrase] = []
    waiting: list[Phrase] = []
    for child in children:
        if _is_clause(child):
            if _is_heading(waiting, child):
                row.append(waiting.pop())
            if waiting and "After" in waiting[0].feats:
                pause = waiting[0].feats.pop("After")
                if "After" in child.feats:
                    child.children[0].feats["After"] = child.feats["After"]
                child.feats["After"] = pause
            elif waiting and "After" in child.feats:
                child.children[0].feats["After"] = child.feats.pop("After")
            for node in waiting:
                if (
                    node.label == "NP"
                    and "Subject" in child.feats
                    and "VOC" not in node.feats
                    and "TMP" not in node.feats
                ):
                    node.feats = {"Topic": "Yes"}
            child.adopt(waiting + child.children)
            row.append(child)
            waiting = []
        elif child.label in _LINKS and not waiting and row:
            row.append(child)
        else:
            waiting.append(child)
    if row[-1].label in _LINKS:
        waiting = [row.pop(), *waiting]
    row[-1].adopt(row[-1].children + waiting)
    groups = _linked(row)
    if len(groups) == 1 and len(row) > 1:
        phrase.adopt(row)
        return [phrase]
    return [group[0] if len(group) == 1 else _coordination(group) for group in groups]


def _is_heading(before: list[Phrase], clause: Phrase) -> bool:
    """A noun phrase before a colon or a dash is no topic of the clause after it."""
    is_noun_phrase = [node.label for node in before] == ["NP"] and "VOC" not in before[0].feats
    return is_noun_phrase and clause.feats.get("After") in ("Colon", "Dash")


def _linked(row: list[Phrase]) -> list[list[Phrase]]:
    """Clauses go together across a conjunction, and across the commas of a list before one."""
    groups: list[list[Phrase]] = []
    for node in reversed(row):
        group = groups[-1] if groups else []
        is_listed = len(group) > 1 and group[0].feats.get("After") == "Comma"
        if group and (node.label in _LINKS or group[0].label in _LINKS or is_listed):
            group.insert(0, node)
        else:
            groups.append([node])
    return groups[::-1]


def _coordination(members: list[Phrase]) -> Phrase:
    phrase = Phrase("S", members[0].source, members)
    phrase.feats |= {k: v for k, v in members[0].feats.items() if k in ("Form", "Subject")}
    return phrase


def _take_first(clause: Phrase) -> Phrase | None:
    """Remove an opening interjection, form of address, number of an item, or topic."""
    while clause.children[0].label in _CLAUSES and not clause.child("VP"):
        clause = clause.children[0]
    first, *rest = clause.children
    if not rest:
        return None
    if clause.label == "SQ" and first.label == rest[0].label == "NP" and "SBJ" in rest[0].feats:
        first.feats["Topic"] = "Yes"
    if (
        first.label not in ("INTJ", "UH", "LS", "LST")
        and not {"VOC", "Topic", "Remark"} & first.feats.keys()
    ):
        return None
    clause.children.remove(first)
    return first


def _take_last(clause: Phrase, *kinds: str) -> Phrase | None:
    """Remove the last phrase of a clause or of its verb phrases, if it has such a label or tag."""
    node, is_own = clause, True
    while node.children and (node is clause or node.label in ("VP", "SQ") or "Citation" in kinds):
        last = node.children[-1]
        if len(node.children) > 1 and (
            ("Citation" in last.feats and "Citation" in kinds)
            or (is_own and (last.label in kinds or not last.feats.keys().isdisjoint(kinds)))
        ):
            return node.children.pop()
        if last.label in _CLAUSES and "Citation" not in kinds and node.label != "SBARQ":
            return None
        is_own = is_own and (last.label == "VP" or (last.label == "SQ" and "VOC" in kinds))
        node = last
    return None
