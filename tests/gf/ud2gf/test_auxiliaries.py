"""Auxiliary categories under gf-ud's rules: which words they give back, and which they do not."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import treeconv

CLAUSE = "Cl -> S = UseCl (TTAnt {} ASimul) {} cl"
RULES = [
    "#cat V VERB",
    "#cat V2 VERB",
    "#cat Pron PRON",
    "#fun PredVP nsubj head",
    "#altfun PredVP nsubj:pass head",
    "#auxcat Will AUX",
    "#auxcat Be AUX",
    "#auxcat Neg PART",
    "#lemma UseCl will Will aux head",
    "#lemma PassV2 be Be aux:pass head",
    "#lemma UseCl not Neg advmod head",
    "#word not not Polarity=Neg",
    f"#auxfun Now_ cl : {CLAUSE.format('TPres', 'PPos')} ; head",
    f"#auxfun Will_ will cl : Will -> {CLAUSE.format('TFut', 'PPos')} ; aux head",
    f"#auxfun Wont_ will neg cl : Will -> Neg -> {CLAUSE.format('TFut', 'PNeg')} ; aux advmod head",
    "#auxfun Passive_ be v : Be -> V2 -> VP = PassV2 v ; aux:pass head",
    "#disable PassV2",
]
CANNOT = "(nsubj we/PRON) (aux can/AUX) (advmod not/PART) sleep/VERB"


@pytest.fixture(scope="module")
def clauses(bare):
    return bare.having(*RULES, start="S")


def interpreted(tree):
    return " ".join(tree.words[position - 1] for position in tree.interpreted)


def test_a_modal_does_not_become_the_future_for_its_own_sake(clauses):
    tree = clauses("(nsubj we/PRON) (aux can/AUX) sleep/VERB")
    assert clauses.text(tree.core) == "we sleep"
    assert interpreted(tree) == "we sleep"


def test_a_substitute_saves_the_negation_and_is_backed_up(clauses):
    tree = clauses(CANNOT)
    assert "PNeg" in str(tree.core)
    assert interpreted(tree) == "we not sleep"
    assert 'StringBackup "can"' in str(tree.tree)


def test_the_categorys_own_word_goes_before_a_nearer_substitute(clauses):
    tree = clauses("(nsubj we/PRON) (aux will/AUX) (advmod not/PART) (aux can/AUX) sleep/VERB")
    assert interpreted(tree) == "we will not sleep"


def test_a_word_that_the_rules_name_is_no_substitute(clauses):
    tree = clauses("(nsubj we/PRON) (aux be/AUX) (advmod not/PART) sleep/VERB")
    assert interpreted(tree) == "we sleep"


def test_a_substitute_is_a_gap(clauses):
    (gap,) = clauses.result(CANNOT, tracing=True).report.gaps
    assert (gap.node.form, gap.cost) == ("can", 1)


def test_explain_tells_of_a_substitute(clauses):
    answer = clauses.why(CANNOT, "Wont_ can not sleep")
    assert "Success" in answer
    assert '"can" is no Will by #lemma' in answer


def test_any_negative_particle_comes_back_as_polarity(clauses):
    core = clauses.whole("(nsubj we/PRON) (aux will/AUX) (advmod n’t/PART[Polarity=Neg]) go/VERB")
    assert "TFut ASimul) PNeg" in str(core)


def test_another_particle_does_not(clauses):
    tree = clauses("(nsubj we/PRON) (aux will/AUX) (advmod too/PART) go/VERB")
    assert interpreted(tree) == "we will go"
    assert "PPos" in str(tree.core)


def test_any_passive_auxiliary_comes_back_as_voice(clauses):
    core = clauses.whole("(nsubj:pass we/PRON) (aux:pass get/AUX) seen=see/VERB")
    assert clauses.text(core) == "we are seen"


def test_a_synonym_keeps_its_other_readings(clauses):
    rules = clauses.having("#cat Adv PART", "#fun AdvVP head advmod")
    assert "inte_Adv" in str(
        rules.whole("(nsubj we/PRON) go/VERB (advmod inte/PART[Polarity=Neg])")
    )


DEPENDENTS = ["(aux will/AUX)", "(aux can/AUX)", "(advmod not/PART)", "(advmod too/PART)"]


@given(st.lists(st.sampled_from(DEPENDENTS), max_size=5))
def test_a_word_that_is_not_given_back_is_always_backed_up(clauses, dependents):
    tree = clauses(treeconv.parse_phrase(f"(nsubj we/PRON) {' '.join(dependents)} sleep/VERB"))
    assert not {"can", "too"} & set(interpreted(tree).split())
    assert ("PNeg" in str(tree.core)) == ("not" in interpreted(tree).split())
    assert str(tree.tree).count("StringBackup") == len(tree.words) - len(tree.interpreted)
