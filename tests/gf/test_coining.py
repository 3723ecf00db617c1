import subprocess
import sys

import pytest
from gf.gf_helpers import JOHN, clause, the, transitive
from hypothesis import given
from hypothesis import strategies as st

from treeconv import Term, TreeconvError, parse_term
from treeconv_gf import Grammar, coin, name, write_lexicon


def english(term):
    return Grammar.load().concrete().linearize(parse_term(str(term)))


def test_names_of_coined_words():
    assert str(coin("give up", "V2")) == "give_up_V2"
    assert str(coin("e-mail", "N")) == "'e-mail_N'"
    assert str(name("Mr. Lane")) == 'SymbPN (MkSymb "Mr. Lane")'


@pytest.mark.parametrize(
    ("lemma", "plural"),
    [
        ("borogove", "borogoves"),
        ("mouse", "mice"),
        ("field mouse", "field mice"),
        ("Frumity", "Frumities"),
        ("%", "%"),
        ("species", "species"),
        ("troops", "troops"),
        ("CD", "CDs"),
    ],
)
def test_plurals(lemma, plural):
    assert english(the(coin(lemma, "N"), "NumPl")) == f"the {plural}"


@pytest.mark.parametrize(
    ("predicate", "tense", "text"),
    [
        (transitive("give_up_V2", the("car_N")), "TPast ASimul", "gave up the car"),
        (transitive("belong_to_V2", the("cat_N")), "TPres ASimul", "belongs to the cat"),
        ("UseV glip_V", "TPast ASimul", "glipped"),
        ("UseV stay_V", "TPres AAnter", "has stayed"),
        ("UseV arise_V", "TPres AAnter", "has arisen"),
        ("ComplVV may_VV (UseV go_V)", "TPres ASimul", "may go"),
        ("ComplVV ought_VV (UseV go_V)", "TPres ASimul", "ought to go"),
        ("ComplVV keep_VV (UseV go_V)", "TPast ASimul", "kept going"),
        ("UseComp (CompAP (UseComparA happy_A))", "TPres ASimul", "is happier"),
        ("UseComp (CompAP (UseComparA modern_A))", "TPres ASimul", "is more modern"),
        ("AdvVP (UseV go_V) (PositAdvAdj gentle_A)", "TPres ASimul", "goes gently"),
    ],
)
def test_verbs_and_adjectives(predicate, tense, text):
    assert english(clause(JOHN, predicate, tense)) == f"John {text}"


def test_function_words():
    assert english("PrepNP because_of_Prep (DetCN several_Det (UseN cat_N))") == (
        "because of several cats"
    )


@given(
    st.text(st.characters(categories=["L", "N", "P", "S"]), min_size=1).filter(
        lambda t: "_" not in t
    )
)
def test_any_lemma_comes_back(lemma):
    word = coin(f"q{lemma}", "N")
    assert english(Term("UseN", [word])) == f"q{lemma}"


def test_lexicon_modules(tmp_path):
    words = ["give_up_V2", "e-mail_N", "claim_VS", "thou_Pron"]
    abstract, concrete = write_lexicon(tmp_path / "new" / "My-words.gf", words)
    assert (abstract.name, concrete.name) == ("My_words.gf", "My_wordsEng.gf")
    assert "abstract My_words = Cat" in abstract.read_text()
    assert "fun 'e-mail_N' : N ;" in abstract.read_text()
    text = concrete.read_text()
    assert 'lin give_up_V2 = mkV2 (partV (mkV "give" "gives" "gave" "given" "giving") "up")' in text
    assert "lin claim_VS = mkVS (mkV" in text
    assert "-- thou_Pron: no paradigm" in text


def test_an_unwritable_lexicon_is_an_error(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(TreeconvError, match="cannot write the lexicon"):
        write_lexicon(tmp_path / "file" / "Words.gf", [])


def test_a_sense_number_is_no_part_of_a_word():
    assert english(parse_term("DetCN many_Det (UseN harbour_2_N)")) == "many harbours"
    assert english(Term("UseN", [coin("catch 22", "N")])) == "catch 22"


@pytest.mark.parametrize("target", ["text", "ud"])
def test_another_language_gets_an_uninflected_gloss_and_one_warning(target):
    trees = "DetCN many_Det (UseN Hund_N)\n" * 2
    command = [sys.executable, "-m", "treeconv", "gf", target, "--lang", "de"]
    run = subprocess.run(command, input=trees, capture_output=True, text=True)
    assert "Hund" in run.stdout and "Hunds" not in run.stdout
    assert run.stderr.count("English gloss") == 1 and "treeconv grammar" in run.stderr
