"""Where treebanks bracket a construction in several ways, chooses the one of docs/english.md."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from treeconv import Pattern, RuleSet
from treeconv_ptb.engine.directives import named_pattern
from treeconv_ptb.engine.phrase import Phrase
from treeconv_ptb.prepare.pruning import GAP
from treeconv_ptb.prepare.repairs import bracket

_Change = Callable[[Phrase], object]

_LABELS = {
    "is_adjective_phrase": "ADJP",
    "is_adverb_phrase": "ADVP",
    "is_wh_noun_phrase": "WHNP",
    "is_wh_adverb_phrase": "WHADVP",
    "is_wh_prepositional_phrase": "WHPP",
}


class Normalizer:
    """Takes each phrase after its children. The patterns are in ptb-gf/shapes.labels."""

    def __init__(self, data: RuleSet) -> None:
        def step(name: str, labels: str, change: _Change) -> None:
            for label in labels.split():
                self._steps.setdefault(label, []).append((named_pattern(data, name), change))

        self._steps: dict[str, list[tuple[Pattern, _Change]]] = {}
        for name, label in _LABELS.items():
            step(name, "NP PP ADJP ADVP INTJ", partial(_relabel, label))
        step("needless_bracket", "VP SBAR NP", _splice)
        step("fixed_adverb", "PP", partial(_relabel, "ADVP"))
        step("lone_gerund", "NP", _make_clause)
        step("graded_number", "NP", lambda np: bracket(np, 0, len(np.children), "QP"))
        step("date_in_apposition", "NP", lambda np: np.feats.pop("TMP"))
        step("time_with_clause", "NP", _make_time)
        step("measure_before_ago", "NP", partial(_join_next, "ADVP"))
        step("small_clause_subject", "NP", partial(_join_next, "S"))
        step("direction_first", "PP", _head_by_adverb)
        step("direction_before", "ADVP", _take_next)
        step("split_preposition", "ADVP ADJP", _make_preposition)
        step("participle_as_preposition", "PP", _make_participle)
        step("quotative_like", "PP SBAR", _make_particle)
        step("gapped_conjunct", "VP", _make_gapped_clause)
        step("gapped_clause", "S", lambda s: s.feats.update(Alone="Yes"))
        step("correction", "NP ADJP PP UCP", _open_correction)
        step("detached_relative", "SBAR", _join_antecedent)
        step("inner_report", "S SQ", _make_parenthesis)
        step("heading_and_sentence", "NP", partial(_relabel, "FRAG"))
        step("command_in_row", "VP", lambda vp: _bracket_alone(vp, "S"))
        step("clause_as_conjunct", "S", lambda s: s.feats.pop("ADV"))
        step("ends_in_relative", "SBAR VP ADJP", _raise_last)
        step("numbered_heading", "NP", _make_heading)
        step("numbered_question", "WHNP", _raise_first)
        step("controlled_purpose", "S", lambda s: s.feats.pop("PRP"))
        step("cited_year", "NP", _splice)
        step("focused_predicate", "NP", _raise_first)
        step("negated_predicate", "NP ADJP", _raise_first)
        step("ends_in_circumstance", "NP ADJP", _raise_last)
        step("passive_with_get", "VP", _raise_last)
        step("comparison_first", "ADJP", lambda adjp: bracket(adjp, 0, 2, "ADJP"))
        step("adjective_complement", "PP", _lower)
        step("opening_remark", "S", _split_remark)
        step("closing_remark", "S", lambda s: bracket(s, 1, len(s.children), "S"))
        step("tag_question", "SQ", lambda sq: bracket(sq, 1, len(sq.children), "SQ"))
        step("alternative_question", "SQ", lambda sq: bracket(sq, 0, len(sq.children) - 2, "SQ"))
        step("consequence", "SBAR", _make_sentence)
        step("headed_by_preposition", "ADVP ADJP", partial(_relabel, "PP"))
        step("graded_preposition", "PP", lambda pp: bracket(pp, 1, len(pp.children), "PP"))
        step("vague_alternative", "PP", _join_objects)
        step("little_thing", "NP", lambda np: _bracket_word(np, "little", "ADJP"))
        step("expletive_adverb", "ADVP", lambda advp: _relabel("RB", advp.children[0]))
        step("telephone_number", "NP", lambda np: _relabel("NNP", np.children[0]))
        step("opening_common_noun", "NP", _lower_case)

        self._passive = named_pattern(data, "plain_passive")

    def normalize(self, phrase: Phrase, has_traces: bool) -> None:
        # A tree with traces tells the passive from the adjective on purpose.
        if phrase.label == "ADJP" and not has_traces and self._passive.matches(phrase):
            _make_passive(phrase)
        for pattern, change in self._steps.get(phrase.label, ()):
            if phrase.children and pattern.matches(phrase):
                change(phrase)


def _place(phrase: Phrase) -> tuple[Phrase, int]:
    assert phrase.parent
    return phrase.parent, phrase.parent.children.index(phrase)


def _replace(phrase: Phrase, nodes: list[Phrase]) -> None:
    parent, at = _place(phrase)
    parent.adopt([*parent.children[:at], *nodes, *parent.children[at + 1 :]])


def _relabel(label: str, phrase: Phrase) -> None:
    phrase.label = label


def _splice(phrase: Phrase) -> None:
    if "After" in phrase.feats:
        phrase.children[0].feats["After"] = phrase.feats["After"]
    _replace(phrase, phrase.children)
    phrase.children = []


def _make_clause(np: Phrase) -> None:
    np.label = "S"
    bracket(np, 0, 1, "VP")


def _join_next(label: str, phrase: Phrase) -> None:
    parent, at = _place(phrase)
    phrase.feats.pop("TMP", None)
    bracket(parent, at, at + 2, label)


def _head_by_adverb(pp: Phrase) -> None:
    """(PP back in NP) becomes (ADVP back (PP in NP))."""
    pp.label = "ADVP"
    bracket(pp, 1, len(pp.children), "PP")


def _take_next(phrase: Phrase) -> None:
    parent, at = _place(phrase)
    phrase.adopt([*phrase.children, parent.children.pop(at + 1)])


def _make_preposition(phrase: Phrase) -> None:
    """(ADVP next (PP to NP)) becomes (PP next to NP), also if the PP follows the ADVP."""
    if not phrase.child("PP"):
        _take_next(phrase)
    *front, pp = phrase.children
    phrase.label = "PP"
    phrase.adopt(front + pp.children)
    pp.children = []


def _make_participle(pp: Phrase) -> None:
    pp.label = "S"
    pp.feats["ADV"] = "Yes"
    bracket(pp, 0, len(pp.children), "VP")


def _make_particle(phrase: Phrase) -> None:
    phrase.children[0].label = "RP"
    phrase.children[1].feats["After"] = "Comma"
    _splice(phrase)


def _bracket_alone(phrase: Phrase, label: str) -> None:
    parent, at = _place(phrase)
    bracket(parent, at, at + 1, label)


def _make_gapped_clause(vp: Phrase) -> None:
    """(S we (VP (VP put A on B) and (VP C on D))) becomes (S (S we put A on B) and (S C on D))."""
    clause, first, rest = vp.parent, vp.children[0], vp.children[1:]
    assert clause
    vp.adopt(first.children)
    first.children = []
    for remnants in rest:
        if remnants.label == "VP":
            remnants.label = "S"
            remnants.feats["Alone"] = "Yes"
    bracket(clause, 0, len(clause.children), "S")
    clause.adopt(clause.children + rest)


def _open_correction(phrase: Phrase) -> None:
    """(ADJP not old but new) gives way to "not", a phrase, "but" and a phrase."""
    if phrase.children[0].lemma == "not":
        _raise_first(phrase)
    at = [child.label for child in phrase.children].index("CC")
    for start, end in (at + 1, len(phrase.children)), (0, at):
        if end - start > 1 or phrase.children[start].form:
            bracket(phrase, start, end, phrase.label)
    _splice(phrase)


def _join_antecedent(sbar: Phrase) -> None:
    """A relative clause at the end of a verb phrase returns to the object, or else the subject."""
    vp, at = _place(sbar)
    clause: Phrase | None = vp
    while clause and clause.label == "VP":
        clause = clause.parent
    nouns = [n for n in vp.children[:at] if n.label == "NP" and "TMP" not in n.feats]
    if antecedent := nouns[0] if nouns else clause and clause.child("NP"):
        vp.children.remove(sbar)
        bracket(antecedent, 0, len(antecedent.children), "NP")
        antecedent.adopt([*antecedent.children, sbar])


def _make_heading(np: Phrase) -> None:
    np.label = "FRAG"
    bracket(np, 1, len(np.children), "NP")


def _make_parenthesis(clause: Phrase) -> None:
    """(who) (S I (VP think (SBAR (S (VP won))))) becomes (S (PRN I (VP think)) (VP won))."""
    inner = clause.children[-1].children.pop().children[0]
    if clause.label == "SQ":
        bracket(clause, 0, len(clause.children), "SQ")
    bracket(clause, 0, len(clause.children), "PRN")
    clause.adopt([*clause.children, *(n for n in inner.children if n.label != GAP)])
    inner.children = []


def _make_passive(adjp: Phrase) -> None:
    adjp.label = "VP"
    adjp.feats.pop("PRD", None)


def _raise_first(phrase: Phrase) -> None:
    _replace(phrase, [phrase.children.pop(0), phrase])


def _raise_last(phrase: Phrase) -> None:
    _replace(phrase, [phrase, phrase.children.pop()])


def _lower(phrase: Phrase) -> None:
    """It becomes the last child of the phrase before it."""
    parent, at = _place(phrase)
    host = parent.children[at - 1]
    host.adopt([*host.children, parent.children.pop(at)])


def _split_remark(clause: Phrase) -> None:
    """(S I (VP mean , S)) becomes (S (S I (VP mean)) , S)."""
    said = clause.children[-1].children.pop()
    bracket(clause, len(clause.children) - 2, len(clause.children), "S")
    clause.adopt([*clause.children, said])


def _make_time(np: Phrase) -> None:
    np.feats.pop("Topic", None)
    np.feats["TMP"] = "Yes"


def _make_sentence(sbar: Phrase) -> None:
    """A clause that ends the sentence becomes an utterance of its own."""
    node = sbar
    while node.parent and node.parent.label in ("S", "VP") and node is node.parent.children[-1]:
        node = node.parent
    if sbar.parent and (root := node.parent) and root.label == "ROOT" and node is root.children[-1]:
        link, clause = sbar.children
        _replace(sbar, [])
        link.label, sbar.children = "RB", []
        clause.adopt([link, *clause.children])
        root.adopt([*root.children, clause])


def _join_objects(pp: Phrase) -> None:
    """(PP (PP with NP) or NP) becomes (PP with (NP NP or NP))."""
    inner, *rest = pp.children
    pp.adopt(inner.children + rest)
    bracket(pp, len(inner.children) - 1, len(pp.children), "NP")


def _bracket_word(phrase: Phrase, word: str, label: str) -> None:
    at = [child.lemma for child in phrase.children].index(word)
    bracket(phrase, at, at + 1, label)


def _lower_case(np: Phrase) -> None:
    np.children[0].form = np.children[0].lemma
