"""The universal rules: a layer's table, number words, and languages with no layer."""

import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import treeconv
from treeconv_gf import Grammar
from treeconv_gf.ud2gf.lexical.numerals import numeral

PAGE = Path(__file__).parents[3] / "docs" / "languages.md"
FIN = "VERB[VerbForm=Fin]"


@pytest.fixture(scope="module")
def unknown(default):
    return default.having(lang="und")


@pytest.fixture(scope="module")
def danish(unknown):
    """The layer that the manual shows, and some numbers of other kinds."""
    layer = re.search(r"```\n(-- Function.*?)```", PAGE.read_text("utf-8"), re.DOTALL)[1]
    return unknown.having(layer, "#cardinal quatre=4 vingt=x20 dix=10 sept=7 kymmentä=x10 kaksi=2")


@pytest.mark.parametrize(
    ("phrase", "expected"),
    [
        ("te/NOUN (conj (cc samt/CCONJ) mælk/NOUN)", "ConjNP and_Conj"),
        ("(det:poss mit=min/DET) hus/NOUN", "PossPron i_Pron"),
        ("disse=denne/PRON[Number=Plur]", "DetNP (DetQuant this_Quant NumPl)"),
        (
            "(nsubj jeg/PRON) (aux kan=kunne/AUX[VerbForm=Fin]) (advmod ikke/ADV)"
            " sove/VERB[VerbForm=Inf]",
            "PNeg (PredVP (UsePron i_Pron) (ComplVV can_VV",
        ),
        (f"spørger/{FIN} (ccomp (mark om/SCONJ) (nsubj jeg/PRON) sover/{FIN})", "ComplVQ"),
        ("(nummod 1.000/NUM) huse/NOUN", "IIDig D_1 (IIDig D_0 (IIDig D_0 (IDig D_0)))"),
        ("(nummod 2,5/NUM) meter/NOUN", "IFrac (PosDecimal (IDig D_2)) D_5"),
        ("(amod enogtyvende/ADJ[NumType=Ord]) dag/NOUN", f"OrdNumeral ({numeral(21)})"),
        ("(nummod totre/NUM) huse/NOUN", "totre_Card"),
    ],
)
def test_a_table_maps_function_words(danish, phrase, expected):
    assert expected in str(danish.whole(phrase))


@pytest.mark.parametrize(
    ("word", "value"),
    [
        ("toogtyve", 22),
        ("tretusindtohundredeogti", 3210),
        ("hundredetusind", 100_000),
        ("quatre-vingt-dix-sept", 97),
        ("kaksikymmentäkaksi", 22),
    ],
)
def test_number_words(danish, word, value):
    assert f"NumNumeral ({numeral(value)})" in str(danish.whole(f"(nummod {word}/NUM) x/NOUN"))


@given(st.integers(1, 999_999), st.integers(1, 999_999))
def test_each_number_has_its_own_well_typed_numeral(one, other):
    assert Grammar.load().category(numeral(one)) == "Numeral"
    assert (numeral(one) == numeral(other)) == (one == other)


@pytest.mark.parametrize(
    ("phrase", "expected"),
    [
        ("chair/NOUN", "UseN chair_1_N"),
        ("(nummod 1.000/NUM) x/NOUN", 'SymbNum (MkSymb "1.000")'),
        (
            "(nsubj inu/NOUN (case ga/ADP)) (obj mizu/NOUN (case o/ADP)) nomu/VERB",
            "PredVP (MassNP (UseN inu_N)) (ComplSlash (SlashV2a nomu_V2) (MassNP (UseN mizu_N)))",
        ),
        ("(acl hashiru/VERB) inu/NOUN", "RelVP IdRP (UseV hashiru_V)"),
        ("(clf (nummod 3/NUM) zhi/NOUN) gou/NOUN", "(IDig D_3)))) (UseN gou_N)"),
        ("(obj ev/NOUN) tamir/NOUN (compound:lvc etti=et/VERB[Person=3])", "tamir_et_V2"),
        ("(nmod:poss our/PRON[Poss=Yes Person=1 Number=Plur]) x/NOUN", "PossPron we_Pron"),
        ("(det nos/DET[Poss=Yes Person=1 Number[psor]=Plur]) x/NOUN", "PossPron we_Pron"),
        ("kedim=kedi/NOUN[Person[psor]=1 Number[psor]=Sing]", "PossPron i_Pron"),
        ("(nsubj kass/NOUN) (cop on/AUX) majas=maja/NOUN[Case=Ine]", "CompAdv (PrepNP in_Prep"),
        ("(nsubj Eva/PROPN) jedla=jíst/VERB[VerbForm=Part Tense=Past Voice=Act]", "TPast ASimul"),
        ("(nsubj pes/NOUN) zvan/VERB[VerbForm=Fin Voice=Pass] (xcomp Rex/PROPN)", "PassVPSlash"),
        (f"(expl:pv se/PRON) (compound:prt ut/ADP) ta/{FIN}", "ta_ut_se_V"),
    ],
)
def test_without_a_layer(unknown, phrase, expected):
    assert expected in str(unknown.whole(phrase))


def test_a_value_is_composed_of_groups_and_children(unknown):
    setup = unknown.having('#assume [LEMMA~"(.+)_(.+)"] -> LEMMA="{2} {1} {obj.FORM}"')
    assert "sporen_aan_x_V2" in str(setup.whole(f"spoort=aan_sporen/{FIN} (obj x/NOUN)"))


def test_rules_set_the_order_of_dependents(unknown):
    phrase = f"(nsubj s/NOUN) (obl a/NOUN) (obl b/NOUN) v/{FIN} (advmod c/ADV)"
    tree = str(unknown.having("#outer advmod", "#linear [POS=VERB]").whole(phrase))
    assert tree.index("a_N") < tree.index("b_N") < tree.index("c_Adv")


def test_a_fallback_stands_for_a_missing_function(pets):
    setup = pets.having("#fallback Behind cn ap = ModCN ap cn", "#fun Behind head acl")
    assert "ModCN (PositA black_A) (UseN cat_N)" in str(setup.whole("cat/NOUN (acl black/ADJ)"))


def test_the_samples_are_mostly_interpreted(shared):
    shares = []
    for path in sorted((shared / "ud-samples").glob("*.conllu")):
        records = [result.tree for result in treeconv.convert("ud", "gf", path, lang="und")]
        taken = sum(len(set(r.interpreted) - set(r.punctuation)) for r in records)
        shares.append(taken / sum(len(r.words) - len(r.punctuation) for r in records))
    assert min(shares) >= 0.7
    assert sum(shares) / len(shares) >= 0.85
