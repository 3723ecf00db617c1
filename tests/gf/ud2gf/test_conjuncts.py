"""What conjuncts share, by the universal rules."""

import pytest

PAST = "VERB[VerbForm=Fin Tense=Past]"
VAR = "(cop var=vara/AUX[VerbForm=Fin Tense=Past])"
OCH = "(cc och/CCONJ)"


@pytest.fixture(scope="module")
def swedish(default):
    return default.having(lang="sv")


def test_a_negation_does_not_reach_over_but(swedish):
    tree = swedish.whole(
        f"(nsubj Bo/PROPN) {VAR} (advmod inte/PART) arg/ADJ (conj (cc utan/CCONJ) trött/ADJ)"
    )
    assert "PNeg (UseComp (CompAP (PositA arg_A)))" in str(tree)
    assert "(TTAnt TPast ASimul) PPos (UseComp (CompAP (PositA 'trött_A')))" in str(tree)


def test_a_conjunct_without_a_verb_has_the_first_tense(swedish):
    tree = swedish.whole(f"(nsubj Bo/PROPN) {VAR} glad/ADJ (conj {OCH} (nsubj Eva/PROPN) sur/ADJ)")
    assert str(tree).count("TPast") == 2


def test_a_verb_has_the_nearest_subject(swedish):
    tree = swedish.whole(
        f"(nsubj Bo/PROPN) sov/{PAST} (conj (nsubj Eva/PROPN) kom/{PAST}) (conj {OCH} gick/{PAST})"
    )
    assert 'PredVPS (UsePN (SymbPN (MkSymb "Eva")))' in str(tree)


def test_an_adverb_after_two_verbs_is_on_both(swedish):
    tree = swedish.whole(
        f"(nsubj Bo/PROPN) sjöng/{PAST} (conj {OCH} dansade/{PAST}) (advmod ute/ADV)"
    )
    assert "AdvS ute_Adv (PredVPS" in str(tree)


def test_a_phrase_is_no_utterance_beside_a_clause(swedish):
    result = swedish(f"(nsubj Bo/PROPN) sov/{PAST} (conj {OCH} länge/ADV)")
    assert "ConjUtt" not in str(result.core)
    assert list(result.interpreted) == [1, 2]


@pytest.mark.parametrize(
    ("second", "expected"),
    [
        ("(cc men/CCONJ) (advmod inte/PART) dyka/VERB[VerbForm=Inf]", "NegVP (UseV dyka_V)"),
        (f"{OCH} (cop vara/AUX[VerbForm=Inf]) glad/ADJ", "MkVPI (UseComp"),
    ],
)
def test_a_modal_reaches_over_its_conjuncts(swedish, second, expected):
    tree = swedish.whole(
        f"(nsubj Bo/PROPN) (aux kan=kunna/AUX[VerbForm=Fin]) ro/VERB[VerbForm=Inf] (conj {second})"
    )
    assert "ComplVPIVV can_VV (ConjVPI" in str(tree)
    assert expected in str(tree)


def test_a_focus_adverb_reaches_over_its_conjuncts(swedish):
    tree = swedish.whole(f"(advmod bara/ADV) Bo/PROPN (conj {OCH} Eva/PROPN)")
    assert "PredetNP only_Predet (ConjNP" in str(tree)


def test_an_adverb_does_not_keep_verbs_from_sharing_an_object(default):
    tree = default.whole(
        "(nsubj we/PRP) peel/VBP (conj (cc and/CC) (advmod then/RB) boil/VBP) (obj rice/NN)"
    )
    assert "ComplVPS2" in str(tree)


def test_infinitives_share_an_object_without_a_layer(default):
    tree = default.having(lang="und").whole(
        "(nsubj Ola/PROPN) (aux kan/AUX[VerbForm=Fin]) koke/VERB[VerbForm=Inf]"
        " (conj (cc og/CCONJ) spise/VERB[VerbForm=Inf]) (obj ris/NOUN)"
    )
    assert "ConjV2 og_Conj koke_V2 spise_V2" in str(tree)


def test_a_gapped_adjective_is_no_second_predicate(swedish):
    result = swedish(
        "(nsubj Bo/PROPN) (cop är=vara/AUX[VerbForm=Fin]) glad/ADJ"
        f" (conj {OCH} (orphan ibland/ADV) sur/ADJ)"
    )
    assert "sur_A" not in str(result.core)
