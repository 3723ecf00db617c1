"""The Swedish layer: each construction, and the functions that say what it says."""

import pytest

PRES = "VerbForm=Fin Tense=Pres"
PAST = "VerbForm=Fin Tense=Past"
INF = "VERB[VerbForm=Inf]"
VI = "(nsubj vi/PRON[PronType=Prs])"
ATT = "(mark att/PART)"
OCH = "(cc och/CCONJ)"
INTE = "(advmod inte/PART)"

CASES = {
    "a phrase is in its modal's scope": (
        f"{VI} (aux kan=kunna/AUX[{PRES}]) bo/{INF} (obl (case i/ADP) (det ett/DET) torn/NOUN)",
        "ComplVV can_VV (AdvVP (UseV bo_V) (PrepNP in_Prep",
    ),
    "an adverb before a subjunction": (
        f"{VI} simmar=simma/VERB[{PRES}]"
        f" (advcl (advmod bara/ADV) (mark när/SCONJ) {VI} orkar=orka/VERB[{PRES}])",
        "AdAdv bara_AdA (SubjS when_Subj",
    ),
    "a negated number": (
        f"(nsubj (nummod (advmod inte/PART) en/NUM) enda/ADJ) kom=komma/VERB[{PAST}]",
        "PPos (PredVP (PredetNP not_Predet",
    ),
    "future with kommer att": (
        f"{VI} (aux kommer=komma/AUX[{PRES}]) {ATT} flytta/{INF}",
        "(TTAnt TFut ASimul) PPos (PredVP (UsePron we_Pron) (UseV flytta_V))",
    ),
    "supine without ha": (
        f"{VI} (aux skulle=skola/AUX[{PAST}]) simmat=simma/VERB[VerbForm=Sup]",
        "(TTAnt TCond AAnter) PPos (PredVP (UsePron we_Pron) (UseV simma_V))",
    ),
    "modal over a passive": (
        f"(nsubj:pass den/PRON[PronType=Prs]) (aux kan=kunna/AUX[{PRES}])"
        " lagas=laga/VERB[VerbForm=Inf Voice=Pass]",
        "ComplVV can_VV (PassVPSlash (SlashV2a laga_V2))",
    ),
    "deponent": (f"{VI} trivs=trivas/VERB[{PRES} Voice=Pass]", "(UseV trivas_V)"),
    "inherent reflexive": (
        f"{VI} skyndar=skynda/VERB[{PRES}] (obj oss=vi/PRON[PronType=Prs])",
        "(UseV skynda_sig_V)",
    ),
    "reflexive possessive in an adverbial": (
        f"(nsubj Bo/PROPN) bor=bo/VERB[{PRES}]"
        " (obl (case i/ADP) (nmod:poss sitt=sig/PRON[Poss=Yes]) torn/NOUN)",
        "PrepNP in_Prep (DetCN (DetQuant ReflPossPron NumSg) (UseN torn_N))",
    ),
    "aldrig is no plain negation": (
        f"{VI} fryser=frysa/VERB[{PRES}] (advmod aldrig/ADV[Polarity=Neg])",
        "aldrig_Ad",
    ),
    "den här": (
        "(det den/DET[PronType=Dem]) (advmod här/ADV) stolen=stol/NOUN[Definite=Def]",
        "DetCN (DetQuant this_Quant NumSg) (UseN stol_N)",
    ),
    "existential": (
        f"(expl det/PRON) fanns=finnas/VERB[{PAST}] (nsubj (det inget=ingen/DET) salt/NOUN)",
        "(TTAnt TPast ASimul) PPos (ExistNP (DetCN (DetQuant no_Quant NumSg)",
    ),
    "utan att": (
        f"{VI} gick=gå/VERB[{PAST}] (advcl (mark utan/ADP) {ATT} betala/{INF})",
        "WithoutVP (UseV betala_V)",
    ),
    "subjunction of two words": (
        f"{VI} badar=bada/VERB[{PRES}] (advcl (mark trots/ADP) (mark att/SCONJ)"
        f" (nsubj det/PRON[PronType=Prs]) regnar=regna/VERB[{PRES}])",
        "SubjS although_Subj",
    ),
    "embedded subject question": (
        f"{VI} vet=veta/VERB[{PRES}] (ccomp (dislocated vem/PRON[PronType=Int])"
        f" (nsubj som/PRON[PronType=Rel]) vann=vinna/VERB[{PAST}])",
        "(TTAnt TPast ASimul) PPos (QuestVP whoSg_IP (UseV vinna_V))",
    ),
    "equal degree": (
        "(advmod lika/ADV) tung/ADJ (advcl (mark som/SCONJ) bly/NOUN)",
        "CAdvAP as_CAdv (PositA tung_A) (MassNP (UseN bly_N))",
    ),
    "ska as the future": (f"{VI} (aux ska=skola/AUX[{PRES}]) flytta/{INF}", "TFut"),
    "an article alone on a definite noun": (
        "(det den/DET[PronType=Art Definite=Def]) boken=bok/NOUN[Definite=Def]",
        "DetQuant that_Quant NumSg",
    ),
    "an adverb over a modal": (
        f"{VI} (aux kan=kunna/AUX[{PRES}]) (advmod aldrig/ADV) simma/{INF}",
        "AdVVP aldrig_AdV (ComplVV can_VV",
    ),
    "a corrected object": (
        f"{VI} odlar=odla/VERB[{PRES}] (advmod inte/PART)"
        " (obj te/NOUN (conj (cc utan/CCONJ) ris/NOUN))",
        "(BaseNP (PredetNP not_Predet (MassNP (UseN te_N))) (MassNP (UseN ris_N)))",
    ),
    "a shared adjective": (
        "(amod kall/ADJ) vind/NOUN (conj (cc och/CCONJ) dimma/NOUN)",
        "AdjCN (PositA kall_A) (ConjCN",
    ),
    "infinitives under one preposition": (
        f"{VI} gick=gå/VERB[{PAST}]"
        f" (advcl (mark utan/ADP) {ATT} betala/{INF} (conj (cc eller/CCONJ) tacka/{INF}))",
        "PrepNP without_Prep (ConjNP or_Conj",
    ),
    "a negated outer copula": (
        f"(nsubj:outer planen=plan/NOUN) (cop är=vara/AUX[{PRES}]) (advmod inte/PART)"
        f" {ATT} vinna/{INF}",
        "(UseComp (CompVP ASimul PPos (UseV vinna_V)))",
    ),
    "a reason outside the negation": (
        f"{VI} badar=bada/VERB[{PRES}] (advmod inte/PART)"
        f" (advcl (mark eftersom/SCONJ) {VI} fryser=frysa/VERB[{PRES}])",
        "SSubjS (UseCl (TTAnt TPres ASimul) PNeg",
    ),
    "the modal anew after utan": (
        f"{VI} (aux bör=böra/AUX[{PRES}]) {INTE} ro/{INF} (conj (cc utan/CCONJ) simma/{INF})",
        "PPos (ComplVV 'böra_VV' (UseV simma_V))",
    ),
    "the modal of a second subject": (
        f"{VI} (aux får=få/AUX[{PRES}]) ro/{INF} (conj {OCH} (nsubj Bo/PROPN) simma/{INF})",
        "ComplVV 'få_VV' (UseV simma_V)",
    ),
    "a negation over eller": (
        f"barn/NOUN (acl:relcl (nsubj som/PRON) {INTE} ror=ro/VERB[{PRES}]"
        f" (conj (cc eller/CCONJ) simmar=simma/VERB[{PRES}]))",
        "ConjVPS and_Conj (BaseVPS (MkVPS (TTAnt TPres ASimul) PNeg (UseV ro_V))"
        " (MkVPS (TTAnt TPres ASimul) PNeg (UseV simma_V)))",
    ),
    "aldrig over both verbs": (
        f"{VI} (aux har=ha/AUX[{PRES}]) (advmod aldrig/ADV) rott=ro/VERB[VerbForm=Sup]"
        " (conj (cc eller/CCONJ) simmat=simma/VERB[VerbForm=Sup])",
        "AdvS aldrig_Adv (PredVPS",
    ),
    "eller ej denies nothing": (
        f"{VI} undrar=undra/VERB[{PRES}] (ccomp (mark om/SCONJ) (nsubj Bo/PROPN)"
        f" ror=ro/VERB[{PRES}] (conj eller/CCONJ (advmod ej/PART)))",
        "(AdvVP (UseV ro_V) eller_ej_Adv)",
    ),
    "a negated command and a plain one": (
        f"ro/VERB[Mood=Imp] {INTE} (conj {OCH} simma/VERB[Mood=Imp])",
        "UttImpSg PPos (ImpVP (UseV simma_V))",
    ),
    "two roles before a name": (
        f"(nmod kocken=kock/NOUN[Definite=Def] (conj {OCH} poeten=poet/NOUN[Definite=Def]))"
        " Bo/PROPN",
        "ApposNP (ConjNP and_Conj",
    ),
    "a possessive over unlike numbers": (
        "(nmod:poss hans/PRON[Poss=Yes]) get/NOUN"
        f" (conj {OCH} lamm/NOUN[Number=Plur Definite=Ind])",
        "DetQuant (PossPron he_Pron) NumPl",
    ),
    "a shared degree": (
        f"(advmod alltför/ADV) blek/ADJ (conj {OCH} mager/ADJ)",
        "AdAP too_AdA (ConjAP",
    ),
    "a condition outside the negation": (
        f"{VI} ror=ro/VERB[{PRES}] {INTE} (advcl (mark om/SCONJ) {VI} fryser=frysa/VERB[{PRES}])",
        "SSubjS (UseCl (TTAnt TPres ASimul) PNeg",
    ),
    "let us": (
        f"låt=låta/VERB[Mood=Imp] (obj oss=vi/PRON[PronType=Prs]) (xcomp ro/{INF})",
        "ImpPl1 (UseV ro_V)",
    ),
    "the gap of a bare infinitive": (
        f"torn/NOUN (acl:relcl (obj som/PRON) {VI} tänker=tänka/VERB[{PRES}] (xcomp riva/{INF}))",
        "SlashVV 'tänka_VV' (SlashV2a riva_V2)",
    ),
    "the gap of a clause with att": (
        f"(obj vad/PRON[PronType=Int]) tror=tro/VERB[{PRES}] {VI}"
        f" (ccomp (mark att/SCONJ) (nsubj Bo/PROPN) lagar=laga/VERB[{PRES}])",
        "SlashVS (UsePron we_Pron) tro_VS",
    ),
    "a reciprocal": (
        f"(nsubj vi/PRON[PronType=Prs Number=Plur]) kramas=krama/VERB[{PRES} Voice=Pass]",
        "(UseV kramas_V)",
    ),
    "a negated clause in a cleft": (
        f"(expl det/PRON) (cop är=vara/AUX[{PRES}]) {INTE} (mark när/SCONJ) {VI}"
        f" ror=ro/VERB[{PRES}] (acl:cleft (advmod som/ADV) {VI} fryser=frysa/VERB[{PRES}])",
        "CleftAdv (AdAdv not_AdA (SubjS when_Subj (UseCl (TTAnt TPres ASimul) PPos",
    ),
    "a relative clause that den promises": (
        f"(det den/DET) ull/NOUN[Definite=Ind] (conj {OCH} (det det/DET) garn/NOUN[Definite=Ind]"
        f" (acl:relcl (obj som/PRON) {VI} färgar=färga/VERB[{PRES}]))",
        "RelNP (ConjNP and_Conj",
    ),
    "an adverb over the negation of a relative clause": (
        f"barn/NOUN (acl:relcl (nsubj som/PRON) (advmod ofta/ADV) {INTE} ror=ro/VERB[{PRES}])",
        "AdVVP ofta_AdV (NegVP (UseV ro_V))",
    ),
    "sin under a first person": (
        f"{VI} delar=dela/VERB[{PRES}] (obj (nmod:poss hennes/PRON[Poss=Yes]) syn/NOUN"
        " (nmod (case på/ADP) (nmod:poss sitt=sig/PRON[Poss=Yes]) yrke/NOUN))",
        "(PossPron she_Pron) NumSg) (UseN yrke_N)",
    ),
    "a date": ("(det den/DET) (nummod 6/NUM) juni/NOUN", "OrdDigits (IDig D_6)"),
    "number word": (
        "(nummod fyrtiosju/NUM) getter=get/NOUN[Number=Plur]",
        "pot1plus n4 (pot0 n7)",
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_construction(default, name):
    phrase, expected = CASES[name]
    assert expected in str(default.having(lang="sv").whole(phrase))


LEFT_OVER = {
    "a gapped object": (
        f"(nsubj Bo/PROPN) lagar=laga/VERB[{PRES}] (obj te/NOUN"
        f" (conj {OCH} Anna/PROPN (nmod soppan=soppa/NOUN[Definite=Def])))",
        "Anna",
    ),
    "an infinitive after utan": (
        f"{VI} försöker=försöka/VERB[{PRES}] {INTE}"
        f" (xcomp ro/{INF} (conj (cc utan/CCONJ) simma/{INF}))",
        "simma",
    ),
}


@pytest.mark.parametrize("name", LEFT_OVER)
def test_what_the_grammar_cannot_say_goes_under_a_backup(default, name):
    phrase, word = LEFT_OVER[name]
    result = default.having(lang="sv")(phrase)
    assert word in str(result.tree)
    assert word not in str(result.core)
