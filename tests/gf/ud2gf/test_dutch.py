"""The Dutch layer: each construction, and the functions that say what it says."""

import pytest

PRES = "VerbForm=Fin Tense=Pres"
PAST = "VerbForm=Fin Tense=Past"
INF = "VERB[VerbForm=Inf]"
PART = "VERB[VerbForm=Part]"
HIJ = "(nsubj hij/PRON[Person=3 PronType=Prs])"
WIJ = "(nsubj wij/PRON[Person=1 PronType=Prs])"
HET = "(nsubj:pass het/PRON[Person=3 PronType=Prs])"
NIET = "(advmod niet/ADV)"
DE = "(det de/DET[Definite=Def])"
IS = f"is=zijn/AUX[{PRES}]"
TE = "(mark te/ADP)"

CASES = {
    "negation": (f"{HIJ} rookt=roken/VERB[{PRES}] {NIET}", "PNeg (PredVP (UsePron he_Pron)"),
    "geen": ("(det geen/DET) tijd/NOUN", "DetQuant no_Quant NumSg"),
    "neither": ("(cc:preconj noch/CCONJ) thee/NOUN (conj (cc noch/CCONJ) sap/NOUN)", "neither7nor"),
    "both": ("(cc:preconj zowel/CCONJ) thee/NOUN (conj (cc als/SCONJ) sap/NOUN)", "both7and_DConj"),
    "future": (f"{HIJ} (aux zal=zullen/AUX[{PRES}]) komen/{INF}", "TTAnt TFut ASimul"),
    "conditional perfect": (
        f"{HIJ} (aux zou=zullen/AUX[{PAST}]) (aux zijn/AUX[VerbForm=Inf]) gekomen=komen/{PART}",
        "TTAnt TCond AAnter",
    ),
    "perfect passive": (
        f"{HET} (aux:pass {IS}) gebouwd=bouwen/{PART}",
        "(TTAnt TPres AAnter) PPos (PredVP (UsePron it_Pron) (PassV2 bouwen_V2))",
    ),
    "modal over a passive": (
        f"{HET} (aux kan=kunnen/AUX[{PRES}]) (aux:pass worden/AUX[VerbForm=Inf])"
        f" gebouwd=bouwen/{PART}",
        "ASimul) PPos (PredVP (UsePron it_Pron) (ComplVV can_VV (PassV2 bouwen_V2)))",
    ),
    "modal over a perfect passive": (
        f"{HET} (aux moet=moeten/AUX[{PRES}]) (aux:pass zijn/AUX[VerbForm=Inf])"
        f" gebouwd=bouwen/{PART}",
        "ComplGenVV must_VV AAnter PPos (PassV",
    ),
    "perfect over a modal": (
        f"{HIJ} (aux heeft=hebben/AUX[{PRES}]) (aux moeten/AUX[VerbForm=Inf]) gaan/{INF}",
        "AAnter) PPos (PredVP (UsePron he_Pron) (ComplVV must_VV (UseV gaan_V)))",
    ),
    "progressive": (
        f"{HIJ} is=zijn/VERB[{PRES}] (xcomp (mark aan/ADP (fixed het/DET)) lezen/{INF})",
        "ProgrVP (UseV lezen_V)",
    ),
    "plural ze": (
        f"(nsubj ze/PRON[Person=3 PronType=Prs]) lachen/VERB[{PRES} Number=Plur]",
        "they_Pron",
    ),
    "singular ze": (
        f"(nsubj ze/PRON[Person=3 PronType=Prs]) lacht=lachen/VERB[{PRES} Number=Sing]",
        "she_Pron",
    ),
    "possessive": (
        "(nmod:poss onze=ons/PRON[Person=1 Poss=Yes PronType=Prs]) kat/NOUN",
        "DetQuant (PossPron we_Pron) NumSg",
    ),
    "particle apart": (f"{WIJ} bellen=op_bellen/VERB[{PRES}] (compound:prt op/ADP)", "bellen_op_V"),
    "particle attached": (
        f"{WIJ} (aux zullen/AUX[{PRES}]) opbellen=op_bellen/{INF}",
        "bellen_op_V",
    ),
    "reflexive and preposition": (
        f"{WIJ} verheugen/VERB[{PRES}] (expl:pv ons/PRON[Person=1])"
        " (obl:arg (case op/ADP) Rome/PROPN)",
        "SlashV2a verheugen_zich_op_V2",
    ),
    "existential": (
        f"(advmod er/ADV) is=zijn/VERB[{PRES}] (nsubj brood/NOUN)",
        "ExistNP (MassNP (UseN brood_N))",
    ),
    "split pronominal adverb": (
        f"{WIJ} schrijven/VERB[{PRES}] (obl er/ADV (case mee/ADP))",
        "PrepNP with_Prep (UsePron it_Pron)",
    ),
    "split relative": (
        f"{DE} pen/NOUN (acl:relcl (obl waar/ADV (case mee/ADP)) {WIJ} schrijven/VERB[{PRES}])",
        "(SlashPrep (PredVP (UsePron we_Pron) (UseV schrijven_V)) with_Prep)",
    ),
    "comparative": (
        f"{HIJ} (cop {IS}) ouder=oud/ADJ[Degree=Cmp] (advcl (mark dan/SCONJ) Anna/PROPN)",
        "ComparA oud_A",
    ),
    "embedded question": (
        f"{WIJ} vragen/VERB[{PRES}] (ccomp (mark of/SCONJ) {HIJ} komt=komen/VERB[{PRES}])",
        "ComplVQ vragen_VQ (UseQCl (TTAnt TPres ASimul) PPos (QuestCl",
    ),
    "purpose": (
        f"{WIJ} komen/VERB[{PRES}] (advcl (mark om/ADP) {TE} helpen/{INF})",
        "InOrderToVP (UseV helpen_V)",
    ),
    "imperative": (f"kom=komen/VERB[{PRES} Number=Sing] (advmod hier/ADV)", "UttImpSg PPos"),
    "number word": (
        "(nummod tweeënveertig/NUM) dagen=dag/NOUN[Number=Plur]",
        "pot1plus n4 (pot0 n2)",
    ),
    "already": (
        f"{WIJ} wachten/VERB[{PRES}] (obl (advmod al/ADV) jaren=jaar/NOUN[Number=Plur])",
        "PredetNP al_Predet",
    ),
    "a past perfect that did not happen": (
        f"{HIJ} (aux had=hebben/AUX[{PAST}]) (aux kunnen/AUX[VerbForm=Inf]) winnen/{INF}",
        "(TTAnt TCond AAnter) PPos",
    ),
    "a negation in a verb cluster": (
        f"{HIJ} laat=laten/VERB[{PRES}] (xcomp {NIET} schieten/{INF})",
        "PNeg (PredVP (UsePron he_Pron) (ComplVV laten_VV (UseV schieten_V)))",
    ),
    "a measure before a preposition": (
        "(amod (nummod twee/NUM) uur/NOUN) (case na/ADP) Pasen/PROPN",
        "MeasureAdv",
    ),
    "a proposal": (f"laten/VERB[{PRES}] {WIJ} (xcomp gaan/{INF})", "ImpPl1 (UseV gaan_V)"),
    "besides": (
        f"(obl (case behalve/ADP) Anna/PROPN) zingt=zingen/VERB[{PRES}]"
        " (nsubj (advmod ook/ADV) Jan/PROPN)",
        "PrepNP behalve_Prep",
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_construction(default, name):
    phrase, expected = CASES[name]
    assert expected in str(default.having(lang="nl").whole(phrase))
