"""The universal, Swedish and Finnish layers, and the figures on the corpora."""

import pytest

import treeconv
from treeconv_gf import Grammar

FINITE = "VerbForm=Fin Tense=Pres"
CASES = [
    (
        "sv",
        "(nsubj katten=katt/NOUN[Definite=Def]) (aux skulle=skola/AUX[VerbForm=Fin Tense=Past])"
        " (advmod inte/PART[Polarity=Neg]) sova/VERB[VerbForm=Inf]",
        "UseCl (TTAnt TCond ASimul) PNeg"
        " (PredVP (DetCN (DetQuant DefArt NumSg) (UseN katt_N)) (UseV sova_V))",
    ),
    (
        "sv",
        "(det den/DET[Definite=Def PronType=Art]) (amod röda=röd/ADJ) bilen=bil/NOUN[Definite=Def]",
        "DetCN (DetQuant DefArt NumSg) (AdjCN (PositA 'röd_A') (UseN bil_N))",
    ),
    (
        "fi",
        f"(aux en=ei/AUX[Polarity=Neg Person=1 Number=Sing VerbForm=Fin]) asu=asua/VERB[{FINITE}]"
        " (obl kerrostalossa=kerros#talo/NOUN[Case=Ine])",
        "UseCl (TTAnt TPres ASimul) PNeg (PredVP (UsePron (ProDrop i_Pron))"
        " (AdvVP (UseV asua_V) (PrepNP in_Prep (MassNP (UseN kerrostalo_N)))))",
    ),
    (
        "fi",
        "(aux ei/AUX[Polarity=Neg Person=3 VerbForm=Fin])"
        " tullut=tulla/VERB[VerbForm=Part PartForm=Past Voice=Act]",
        "UseCl (TTAnt TPast ASimul) PNeg",
    ),
    ("fi", f"tanssitaan=tanssia/VERB[{FINITE} Voice=Pass]", "GenericCl (UseV tanssia_V)"),
    (
        "de",
        f"(nsubj er/PRON[Person=3 Gender=Masc]) (aux hat=haben/AUX[{FINITE}])"
        " (obj Brot=Brot/NOUN) gekauft=kaufen/VERB[VerbForm=Part]",
        "UseCl (TTAnt TPres AAnter) PPos"
        " (PredVP (UsePron he_Pron) (ComplSlash (SlashV2a kaufen_V2) (MassNP (UseN Brot_N))))",
    ),
    (
        "fr",
        "(det un/DET[Definite=Ind PronType=Art]) chat/NOUN (amod noir/ADJ)",
        "DetCN (DetQuant IndefArt NumSg) (AdjCN (PositA noir_A) (UseN chat_N))",
    ),
]


@pytest.mark.parametrize(("lang", "phrase", "expected"), CASES)
def test_features_stand_for_function_words(lang, phrase, expected):
    [result] = treeconv.convert("ud", "gf", treeconv.parse_phrase(phrase), lang=lang)
    assert expected in str(result.tree.core)
    assert len(result.tree.interpreted) == len(result.tree.words)


@pytest.mark.parametrize(
    ("treebank", "floor"),
    [("en_ewt", 0.9), ("sv_talbanken", 0.84), ("fi_tdt", 0.8), ("de_gsd", 0.72), ("fr_gsd", 0.72)],
)
def test_share_of_interpreted_words(shared, treebank, floor):
    grammar = Grammar.load()
    words = interpreted = 0
    for result in treeconv.convert("ud", "gf", shared / "ud" / f"{treebank}-ud-dev.conllu"):
        record = result.tree
        assert grammar.category(record.tree)
        words += len(record.words) - len(record.punctuation)
        interpreted += len(set(record.interpreted) - set(record.punctuation))
    assert interpreted / words >= floor
