"""Constructions beyond English, by features and relations alone or by a language's layer."""

import pytest


@pytest.mark.parametrize(
    ("lang", "phrase", "expected"),
    [
        ("zh", "吃/VERB (aux 过/AUX[Aspect=Perf])", "(NUC (V 吃) (OP-ASP 过))"),
        ("zh", "(aux 能/AUX) 吃/VERB", "(CORE (OP-MOD 能) (NUC (V 吃)))"),
        ("zh", "吃/VERB (discourse:sp 吗/PART)", "(CLAUSE (CORE (NUC (V 吃))) (OP-IF 吗))"),
        ("zh", "(clf (nummod 三/NUM) 本/NOUN) 书/NOUN", "(NUC_Q (QNT 三) (OP-CLF 本))"),
        (
            "zh",
            "(nmod 猫/NOUN (case 的/PART)) 书/NOUN",
            "(NPIP (NP (CORE_N (NUC_N (N 猫))) (POS 的)))",
        ),
        ("tr", "gel/VERB (aux imiş/AUX[Evident=Nfh])", "(CORE (NUC (V gel))) (OP-EVID imiş)"),
        ("tr", "yardım/NOUN (compound:lvc etti/VERB[Tense=Past])", "(NUC (N yardım) (V etti))"),
        ("pl", "szedł/VERB (aux:cnd by/AUX)", "(CORE (NUC (V szedł))) (OP-STA by)"),
        ("et", "(aux võib/AUX[VerbForm=Fin Tense=Pres]) tulla/VERB[VerbForm=Inf]", "(OP-MOD võib)"),
        ("ja", "(nsubj 彼/PRON (case が/ADP)) 来る/VERB", "(CORE (PP (NP (PRO 彼)) (P が))"),
        ("ja", "(nsubj:outer 象/NOUN) (nsubj 鼻/NOUN) 長い/ADJ", "(SENTENCE (PrDP (NP"),
        ("xx", "(nsubj he/PRON) gave/VERB (obl her/PRON[Case=All])", "(V gave)) (NP (PRO her))"),
        ("xx", "house/NOUN (nmod king/NOUN)", "(N house)) (NP (CORE_N (NUC_N (N king))))"),
        ("xx", "(nsubj I/PRON) (ccomp (nsubj he/PRON) came/VERB) saw/VERB", "(PRO I)) (CLAUSE"),
        ("xx", "(acl (obj tea/NOUN) drink/VERB (case of/ADP)) man/NOUN", "(V drink)) (CLM of)"),
        ("xx", "cat/NOUN (conj (cc and/CCONJ) dog/NOUN (case in/ADP))", "(NUC_P (P in))))"),
        ("xx", "go/VERB (compound:redup go/VERB)", "(NUC (V go) (V go))"),
        ("ar", "(compound:prt سوف/PART) يكتب/VERB", "(CLAUSE (OP-TNS سوف) (CORE"),
        ("he", "אמר/VERB (obl (case ל/ADP) ילד/NOUN)", "(PP (P ל) (NP"),
        ("hi", "लिख/VERB (aux सकता=सकना/AUX[Aspect=Imp])", "(NUC (V लिख)) (OP-MOD सकता))"),
        ("ja", "読ま/VERB (aux れ=れる/AUX) (aux た/AUX)", "(V 読ま) (AUX れ))) (OP-TNS た)"),
        ("ja", "(nsubj 犬/NOUN (case は/ADP)) 走る/VERB", "(SENTENCE (PrDP (NP"),
        ("tr", "(nsubj kim/PRON[PronType=Int]) geldi/VERB", "(CORE (NP-WH (PRO-WH kim))"),
        ("zh", "看/VERB (mark:prt 到/VERB)", "(NUC (NUC (V 看)) (NUC (V 到)))"),
        ("de", "versucht/VERB (xcomp (mark zu/PART) helfen/VERB)", "(NUC (CLM zu) (V helfen))"),
        ("de", "(nmod Pauls/PROPN[Case=Gen]) Rad/NOUN", "(NP (NPIP (NP"),
        ("de", "(aux würden=werden/AUX) helfen/VERB", "(CORE (OP-MOD würden)"),
        ("es", "(aux debe=deber/AUX) salir/VERB", "(CORE (OP-MOD debe)"),
        ("it", "casa/NOUN (nmod (case di/ADP) lui/PRON)", "(PP (P di) (NP (PRO lui)))"),
        ("nl", "wacht=wachten/VERB (obl (case op/ADP) ons/PRON)", "(PP (P op) (NP (PRO ons)))"),
        ("fr", "vit=vivre/VERB (obl:arg (case à/ADP) Lyon/PROPN)", "(PP (CORE_P (NUC_P (P à))"),
        (
            "ru",
            "живёт=жить/VERB (obl (case в/ADP) лесу/NOUN[Case=Loc])",
            "(PP (CORE_P (NUC_P (P в))",
        ),
    ],
)
def test_a_construction_has_its_layer(language, lang, phrase, expected):
    assert expected in language(lang)(phrase)


@pytest.mark.parametrize(
    ("converb", "operation"),
    [
        ("alıp/VERB[VerbForm=Conv]", "NUC-COSUB"),
        ("alıp/VERB[VerbForm=Conv Polarity=Neg]", "NUC-COORD"),
        ("(obj onu/PRON) alıp/VERB[VerbForm=Conv]", "CORE-COSUB"),
        ("alıp/VERB[VerbForm=Conv] (punct ,/PUNCT)", "CLAUSE-COSUB"),
    ],
)
def test_what_a_converb_has_of_its_own_decides_its_linkage(language, converb, operation):
    assert language("tr").operation(f"(advcl {converb}) gitti/VERB", "alıp") == operation


@pytest.mark.parametrize(
    ("lang", "phrase", "operation"),
    [
        ("xx", "ran/VERB (obl (case from/ADP) x/NOUN)", "CORE-ARG"),
        ("xx", "ran/VERB (obl (case from/ADP) y/NOUN) (obl (case at/ADP) x/NOUN)", "CORE-PERI"),
        ("xx", "ran/VERB (obl (case in/ADP) x/NOUN[Case=Loc])", "CORE-PERI"),
        ("xx", "ran/VERB (obl (case for/ADP) (nummod two/NUM) x/NOUN)", "CORE-PERI"),
        ("xx", "(obl (case at/ADP) x/NOUN) (nsubj he/PRON) ran/VERB", "CORE-PERI"),
        ("xx", "(nsubj he/PRON) (obl x/NOUN (case to/ADP)) ran/VERB", "CORE-ARG"),
        ("xx", "(obl (case to/ADP) x/PRON[PronType=Prs]) (nsubj he/PRON) ran/VERB", "CORE-ARG"),
        ("xx", "(obl x/NOUN[Case=Ela]) (nsubj he/PRON) ran/VERB", "CORE-ARG"),
        ("en", "slept/VERB (obl (case near/ADP) x/NOUN)", "CORE-PERI"),
        ("he", "ישן/VERB (obl (case ב/ADP) x/NOUN)", "CORE-PERI"),
        ("ja", "(obl x/NOUN (case に/ADP)) 届く/VERB", "CORE-ARG"),
        ("ja", "(obl x=朝/NOUN (case に/ADP)) 届く/VERB", "CORE-PERI"),
    ],
)
def test_case_and_place_tell_an_oblique_argument(language, lang, phrase, operation):
    assert language(lang).operation(phrase, "x") == operation


def test_a_finite_verb_with_the_tag_vb_stays_finite(language):
    finite = "VB[Mood=Ind Tense=Past]"
    phrase = f"(nsubj o/PRON) geldi/{finite} (conj (cc ve/CCONJ) gitti/{finite})"
    assert language("tr").operation(phrase, "gitti") == "CLAUSE-COSUB"
