"""The worked examples of Ranta and Kolachina 2017 and of Källberg 2024."""

import pytest

BLACK_CAT = "(det the/DET) (amod black/ADJ) cat/NOUN"
SEES_US = f"(nsubj {BLACK_CAT}) sees=see/VERB[Tense=Pres|VerbForm=Fin] (dobj us=we/PRON)"
SEES_US += " (advmod today/ADV)"

# Chapter 7 of the thesis: a pair is a macro that waits for a function to give its parts to.
CHURCH = """
#auxcat Comma PUNCT
#lemma DEFAULT_ , Comma punct head

#auxfun Pair_ x y use : x -> y -> xy2z -> z = use x y ; head dummy dummy
#auxfun Triple_ x y z use : x -> y -> z -> xyz2w -> w = use x y z ; head dummy nonexistent nope
#auxfun Open_ use tuple : xy2z -> Tuple -> z = tuple use ; head dummy

#auxfun Middle_ ap comma : AP -> Comma -> MiddleAP = ap ; head punct[LEMMA=\\,]
#auxfun Last_ conj ap : Conj -> AP -> LastAP = Pair_ conj ap ; cc head

#auxfun Two_ first last : AP -> LastAP -> AP = Open_ (TwoParts_ first) last ; head conj
#auxfun TwoParts_ first conj last : AP -> Conj -> AP -> AP = ConjAP conj (BaseAP first last)
  ; head dummy dummy

#auxfun Three_ first middle last : AP -> MiddleAP -> LastAP -> OpenAP
  = Open_ (ThreeParts_ first middle) last ; head conj conj
#auxfun ThreeParts_ first middle conj last : AP -> MiddleAP -> Conj -> AP -> OpenAP
  = Triple_ conj first (BaseAP middle last) ; head dummy dummy

#auxfun More_ middle open : MiddleAP -> OpenAP -> OpenAP = Open_ (MoreParts_ middle) open
  ; conj head
#auxfun MoreParts_ middle conj first rest : MiddleAP -> Conj -> AP -> ListAP -> OpenAP
  = Triple_ conj first (ConsAP middle rest) ; dummy head

#auxfun Close_ open : OpenAP -> AP = Open_ CloseParts_ open ; head
#auxfun CloseParts_ conj first rest : Conj -> AP -> ListAP -> AP
  = ConjAP conj (ConsAP first rest) ; notreal head dummy
"""


def adjectives(*words):
    first, *middle, last = words
    commas = " ".join(f"(conj (punct ,/PUNCT) {word}/ADJ)" for word in middle)
    return f"{first}/ADJ {commas} (conj (cc and/CCONJ) {last}/ADJ)"


def test_figure_4_with_the_configurations_of_figure_3(pets):
    assert str(pets.having("#altfun ComplV2 head dobj").whole(SEES_US)) == (
        "PredVP (DetCN the_Det (ModCN (PositA black_A) (UseN cat_N)))"
        " (AdvVP (ComplV2 see_V2 (UsePron we_Pron)) today_Adv)"
    )


def test_the_default_rules_read_that_ud_v1_tree(default):
    assert default.text(default.whole(SEES_US)) == "the black cat sees us today"


def test_a_helper_function_takes_the_copula(pets):
    copular = "(nsubj (det the/DET) cat/NOUN) (cop is=be/AUX) black/ADJ"
    tree = "PredVP (DetCN the_Det (UseN cat_N)) (UseAP (PositA black_A))"
    assert str(pets.whole(copular)) == tree


def test_the_default_rules_take_the_copula_of_ud_v1(default):
    copular = "(nsubj (det the/DET) cat/NOUN) (cop is=be/VERB[VerbForm=Fin]) black/ADJ"
    assert default.text(default.whole(copular)) == "the cat is black"


FIGURE_5 = (
    "(nsubj I/PRP) have/VBP (dobj (det a/DT) change/NN (nmod (case in/IN) plans=plan/NNS))"
    " (nmod:tmod (amod next/JJ) week/NN) (punct ./.)"
)


def test_figure_5_keeps_next_week_as_a_backup(default):
    tree = default.having("#disable BareNPAdv")(FIGURE_5)
    assert default.text(tree.tree) == "I have a change in plans [ next week ]."
    assert default.text(tree.core) == "I have a change in plans."
    assert list(tree.interpreted) == [1, 2, 3, 4, 5, 6, 9]


def test_the_default_rules_interpret_all_of_figure_5(default):
    assert default.text(default.whole(FIGURE_5)) == "I have a change in plans next week."


def test_a_modal_and_a_control_verb_are_two_configurations_of_one_function(bare):
    rules = bare.having(
        "#cat V VERB\n#cat VV VERB,AUX\n#fun ComplVV head xcomp\n#altfun ComplVV aux head"
    )
    assert str(rules.whole("want/VERB (xcomp sleep/VERB)")) == "ComplVV want_VV (UseV sleep_V)"
    assert str(rules.whole("(aux must/AUX) sleep/VERB")) == "ComplVV must_VV (UseV sleep_V)"


def test_the_black_cat(pets):
    assert str(pets.whole(BLACK_CAT)) == "DetCN the_Det (ModCN (PositA black_A) (UseN cat_N))"


@pytest.mark.parametrize(
    ("subject", "tree"),
    [
        ("children=child/NOUN[Number=Plur]", "DetCN aPl_Det (UseN child_N)"),
        ("water/NOUN[Number=Sing]", "MassNP (UseN water_N)"),
        ("(det the/DET) water/NOUN[Number=Sing]", "DetCN the_Det (UseN water_N)"),
    ],
)
def test_macros_tell_mass_nouns_from_plurals(pets, subject, tree):
    assert str(pets.whole(f"(nsubj {subject}) play/VERB")) == f"PredVP ({tree}) (UseV play_V)"


def test_small_furry_fluffy_and_cute(pets):
    assert str(pets.having(CHURCH).whole(adjectives("small", "furry", "fluffy", "cute"))) == (
        "ConjAP and_Conj (ConsAP (PositA small_A) (ConsAP (PositA furry_A)"
        " (BaseAP (PositA fluffy_A) (PositA cute_A))))"
    )


def test_appendix_b_declares_the_comma_a_conj(pets):
    rules = pets.having(CHURCH.replace("AP -> Comma ->", "AP -> Conj ->"))
    assert len(rules(adjectives("small", "furry", "fluffy", "cute")).interpreted) == 7


@pytest.fixture(scope="module")
def church(pets):
    return pets.having(CHURCH)


@pytest.mark.parametrize("length", [2, 3, 5, 6, 11, 200])
def test_church_encoded_lists_are_in_order_at_any_length(church, length):
    words = [f"w{number}" for number in range(length)]
    tree = church(f"(amod {adjectives(*words)}) cat/NOUN")
    assert len(tree.interpreted) == len(tree.words)
    assert list(tree.coined) == [f"{word}_A" for word in words]


def test_a_backup_inside_a_church_encoded_list_is_kept(church):
    phrase = adjectives("small", "(dep so/X) furry", "fluffy", "cute")
    tree = church(phrase)
    assert "so_" in str(tree.tree) and "so_" not in str(tree.core)


def test_church_macros_pass_the_check(church):
    assert not [problem for problem in church.converter.check() if problem.is_error]


def test_church_macros_work_on_top_of_the_default_rules(default):
    rules = default.having("#disable ConjAP", CHURCH)
    phrase = f"(amod {adjectives('small', 'furry', 'fluffy', 'soft', 'cute')}) cat/NOUN"
    assert default.text(rules.whole(phrase)) == "small, furry, fluffy, soft and cute cat"
