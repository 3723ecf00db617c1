"""Rule files as gf-ud reads them."""

import pytest

import treeconv


def test_a_macro_that_names_a_word_beats_coining_it(pets):
    setup = pets.having(
        "#auxfun One d n : Det -> CN -> NP = DetCN anySg_Det n ; det[LEMMA=any] head[Number=Sing]",
        "#auxfun Few d n : Det -> CN -> NP = DetCN anyPl_Det n ; det[LEMMA=any] head[Number=Plur]",
        "#disable anySg_Det anyPl_Det",
    )
    assert "anySg_Det" in str(setup.whole("(det any/DET) cat/NOUN[Number=Sing]"))
    assert "anyPl_Det" in str(setup.whole("(det any/DET) cats=cat/NOUN[Number=Plur]"))


def test_the_last_fun_of_a_function_holds(pets):
    setup = pets.having("#fun ModCN acl head")
    assert "ModCN" in str(setup("(acl black/ADJ) cat/NOUN").core)
    assert "ModCN" not in str(setup("(amod black/ADJ) cat/NOUN").core)


def test_a_word_changes_once_by_the_last_change_of_its_label(pets):
    lines = "#change nsubj > csubj above det", "#change nsubj > obj above det"
    setup = pets.having(*lines, "#change obj > obl above det")
    term = treeconv.parse_term("PredVP (DetCN the_Det (UseN cat_N)) (UseV sleep_V)")
    [result] = treeconv.convert("gf", "ud", term, rules=setup.rules, **setup.options)
    assert [word.label for word in result.tree.words] == ["det", "obj", "root"]


def test_a_block_comment_hides_its_rules_and_a_bare_name_is_a_warning(pets):
    setup = pets.having("{- off for now", "#fun ModCN acl head", "-}", "PrepNP")
    assert "ModCN" in str(setup("(amod black/ADJ) cat/NOUN").core)
    [note] = setup.converter.notes
    assert ":4: warning: line ignored: PrepNP has no labels" in note


def test_only_the_fatal_line_is_an_error(bare):
    with pytest.raises(treeconv.TreeconvError) as raised:
        bare.having("PredVP subject head", "DetCN det det head")("cat/NOUN")
    assert "DetCN has 2 arguments" in str(raised.value)
    assert "subject" not in str(raised.value)
