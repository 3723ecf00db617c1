"""Entries from the forms seen. Those that ask GF are skipped without it."""

from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st

from treeconv_gf import coin
from treeconv_gf.building import tables
from treeconv_gf.building.induction import induce
from treeconv_gf.building.modules import WORD_CATEGORIES, languages
from treeconv_gf.building.paradigms import filled, paradigms

PAST = "Mood=Ind|Number=Sing|Person=3|Tense=Past|VerbForm=Fin"
PRESENT = "Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin"


@pytest.mark.parametrize(
    ("lang", "function", "phrase", "part"),
    [
        ("de", "Buch_N", "Bücher=Buch/NOUN[Case=Nom|Gender=Neut|Number=Plur]", '"Bücher" neuter'),
        ("de", "reisen_V", "(aux ist=sein/AUX) gereist=reisen/VERB[VerbForm=Part]", "seinV"),
        ("de", "helfen_V2", "helfen/VERB (obj ihm=er/PRON[Case=Dat])", "datPrep"),
        ("de", "freuen_sich_V", "freuen/VERB (obj sich/PRON[Case=Acc|Reflex=Yes])", "reflV"),
        ("de", "fangen_an_V", f"fing=fangen/VERB[{PAST}] (compound:prt an/ADP)", 'lexPrefixV "an"'),
        ("de", "fangen_an_V", "angefangen=anfangen/VERB[VerbForm=Part]", '"gefangen"'),
        (
            "de",
            "warten_auf_V2",
            "warten/VERB (obl (case auf/ADP) ihn=er/PRON[Case=Acc])",
            'mkV2 (mkV "warten") (lexPrep "auf" accusative)',
        ),
        ("de", "trotz_Prep", "(case trotz/ADP) Regens=Regen/NOUN[Case=Gen]", '"trotz" genitive'),
        ("de", "zufolge_Prep", "ihm=er/PRON[Case=Dat] (case zufolge/ADP)", 'dative "zufolge"'),
        ("nl", "kind_N", "kinderen=kind/NOUN[Number=Plur]", '"kind" "kinderen"'),
        ("sv", "bord_N", "bordet=bord/NOUN[Case=Nom|Definite=Def|Gender=Neut|Number=Sing]", "neut"),
        ("fr", "joli_A", "(amod joli/ADJ) chat/NOUN", "prefixA"),
        ("fr", "oser_VV", "oser/VERB (xcomp (mark de/ADP) partir/VERB)", "c2 = genitive"),
        ("it", "Roma_PN", "(det la=il/DET[Gender=Fem]) Roma=Roma/PROPN", '"Roma" feminine'),
        ("it", "cadere_V", "(aux è=essere/AUX) caduto=cadere/VERB[VerbForm=Part]", "essereV"),
        ("fi", "odottaa_V2", "odottaa/VERB (obj häntä=hän/PRON[Case=Par])", "casePrep partitive"),
        ("fi", "raakaaine_N", "raaka-aine=raaka#aine/NOUN[Case=Nom|Number=Sing]", 'mkN "raaka-"'),
        ("pt", "mapa_N", "mapa/NOUN[Gender=Masc|Number=Sing]", '"mapa" masculine'),
        ("da", "hus_N", "hus/NOUN[Gender=Neut|Number=Sing]", '"hus" neutrum'),
        ("fr", "chair_1_N", "chair/NOUN[Gender=Fem|Number=Sing]", 'mkN "chair" feminine'),
    ],
)
def test_without_gf_an_entry_has_what_was_seen(entry, lang, function, phrase, part):
    assert part in entry(lang, function, phrase).expression


def test_the_commoner_use_decides(entry):
    before, after = "(amod vert/ADJ) pré/NOUN", "pré/NOUN (amod vert/ADJ)"
    assert "prefixA" not in entry("fr", "vert_A", before, after, after).expression


def test_a_typo_is_no_evidence(entry):
    assert not entry("nl", "kat_N", "kattn=kat/NOUN[Number=Plur|Typo=Yes]").forms


def test_a_lemma_that_the_rgl_would_reject_gets_no_paradigm(entry):
    found = entry("de", "okay_V")
    assert found.expression is None and found.fault


@given(st.sampled_from(languages()), st.sampled_from(WORD_CATEGORIES), st.text(min_size=1))
def test_any_lemma_gives_balanced_quotes_or_a_reason(lang, category, lemma):
    entry = induce([coin(lemma, category).fun], [], paradigms(lang), None)[0]
    text = (entry.expression or "").replace("\\\\", "").replace('\\"', "")
    assert text.count('"') % 2 == 0 and "\n" not in text
    assert entry.expression or entry.fault


def test_a_recipe_quotes_text_and_groups_expressions():
    assert filled('f "$a" $b', {"a": 'x"y', "b": "g z"}) == r'f "x\"y" (g z)'
    assert filled("I.'${a}_V'", {"a": "äta"}) == "I.'äta_V'"


def test_an_exception_needs_a_certain_field():
    table = tables.parse_table("s . M.Sg => ox\ns . M.Pl => oxes\ng . M.Masc\n")
    plural, vague = (tables.Form(("oxen",), frozenset(p)) for p in (["Pl"], []))
    assert tables.exceptions(table, Counter([plural])) == {"s . Pl": "oxen"}
    assert tables.exceptions(table, Counter([vague])) == {}
    regular = tables.Form(("oxes",), frozenset(["Pl"]))
    assert tables.exceptions(table, Counter([plural, regular])) == {}


def test_gf_chooses_the_simplest_paradigm_that_fits(entry, gf_for):
    german = gf_for("de")
    weak = entry("de", "sagen_V", f"sagte=sagen/VERB[{PAST}]", compiler=german)
    assert weak.expression == 'mkV "sagen"'
    strong = entry("de", "verstehen_V", f"verstand=verstehen/VERB[{PAST}]", compiler=german)
    assert strong.expression == 'fixprefixV "ver" Irreg.stehen_V'


def test_a_form_outside_all_paradigms_is_an_exception(entry, gf_for):
    found = entry("it", "parlare_V", f"parlò=parlare/VERB[{PRESENT}]", compiler=gf_for("it"))
    assert found.has_exceptions and '=> "parlò"' in found.expression


@pytest.mark.parametrize("lang", languages())
def test_gf_accepts_the_recipes_of_every_language(lang, gf_for):
    verb = {"de": "sagen", "fi": "sanoa", "fr": "aimer", "it": "amare"}.get(lang, "tala")
    kinds = set(WORD_CATEGORIES) - {"S", "N2", "N3", "Pron", "CAdv"}
    words = [f"{verb if kind[0] == 'V' and kind != 'Voc' else 'kala'}_{kind}" for kind in kinds]
    entries = induce([*words, *paradigms(lang).lemmas], [], paradigms(lang), gf_for(lang))
    assert [(entry.function, entry.fault) for entry in entries if entry.fault] == []
