"""`meaning` and `agreement`, on trees written here and never on the converter's."""

import pytest

from treeconv import DependencyTree, TermTree, Word, parse_term
from treeconv_eval import evaluate

PRESENT = "Mood=Ind|Tense=Pres|VerbForm=Fin"
SHE, NOT = "she she PRON Person=3 {} nsubj", "not not PART _ {} advmod"
SLEEP = "(UseV sleep_V)"


def source(*rows):
    """Each row is: form, lemma, tag, features, head, label."""
    words = []
    for position, row in enumerate(rows, 1):
        form, lemma, pos, feats, head, label = row.split()
        features = dict(pair.split("=") for pair in feats.split("|") if pair != "_")
        words.append(Word(position, form, lemma, pos, "_", features, int(head), label))
    return DependencyTree(words)


def clause(vp=SLEEP, tense="TPres", ant="ASimul", pol="PPos", np="(UsePron she_Pron)"):
    return f"(UseCl (TTAnt {tense} {ant}) {pol} (PredVP {np} {vp}))"


def lost(tree, term, lang="en"):
    system = TermTree(parse_term(term))
    kinds = evaluate("meaning", [tree], [system], lang=lang)["meaning"]["kinds"]
    return {kind: row["lost"] for kind, row in kinds.items() if row["lost"]}


def with_auxiliary(aux, form="VerbForm=Inf", label="aux"):
    return source(
        SHE.format(3), f"{aux} {aux} AUX {PRESENT} 3 {label}", f"sleep sleep VERB {form} 0 root"
    )


def noun(first, feats="Number=Sing"):
    return source(first, f"dogs dog NOUN {feats} 0 root")


def dog(quant, num="NumSg"):
    return f"DetCN (DetQuant {quant} {num}) (UseN dog_N)"


SAYS = source(
    SHE.format(2),
    f"says say VERB {PRESENT} 0 root",
    SHE.format(6),
    f"does do AUX {PRESENT} 6 aux",
    NOT.format(6),
    "sleep sleep VERB VerbForm=Inf 2 ccomp",
)


@pytest.mark.parametrize(
    ("outer", "inner", "faults"),
    [
        ("PPos", clause(pol="PNeg"), 0),
        ("PPos", clause(), 1),
        ("PPos", clause(f"(NegVP {SLEEP})", pol="PNeg"), 1),
        ("PNeg", clause(pol="PNeg"), 1),
        ("PNeg", clause(), 2),
        ("PPos", clause(f"(AdVVP not_AdV {SLEEP})"), 1),
        ("PPos", f'(BackupAfterS {clause()} (StringBackup "not"))', 1),
    ],
    ids=["kept", "dropped", "doubled", "copied", "misplaced", "coined", "backed up"],
)
def test_negation(outer, inner, faults):
    found = lost(SAYS, clause(f"(ComplVS say_VS {inner})", pol=outer))
    assert found == ({"polarity": faults} if faults else {})


SLEEPS = source(SHE.format(2), f"sleeps sleep VERB {PRESENT} 0 root")
QUESTION = "UseQCl (TTAnt TPres ASimul) PPos (QuestCl (PredVP (UsePron she_Pron) (UseV sleep_V)))"
ASKS = source(
    f"does do AUX {PRESENT} 3 aux",
    SHE.format(3),
    "sleep sleep VERB VerbForm=Inf 0 root",
    "? ? PUNCT _ 3 punct",
)
PART = "Tense=Past|VerbForm=Part"
THREE = "(NumCard (NumNumeral (num (pot2as3 (pot1as2 (pot0as1 (pot0 n3)))))))"
BOTH = "ConjCN {} (BaseCN (UseN cat_N) (UseN dog_N))"
KINDS = {
    "tense": (SLEEPS, clause(), clause(tense="TPast")),
    "anteriority": (with_auxiliary("have", PART), clause(ant="AAnter"), clause()),
    "future": (with_auxiliary("will"), clause(tense="TFut"), clause()),
    "conditional": (with_auxiliary("would"), clause(tense="TCond"), clause(tense="TPast")),
    "voice": (with_auxiliary("be", PART, "aux:pass"), clause("(PassV2 sleep_V2)"), clause()),
    "modal": (
        with_auxiliary("can"),
        clause(f"(ComplVV can_VV {SLEEP})"),
        clause(f"(ComplVV must_VV {SLEEP})"),
    ),
    "statement": (
        SLEEPS,
        f"PredVPS (UsePron she_Pron) (MkVPS (TTAnt TPres ASimul) PPos {SLEEP})",
        QUESTION,
    ),
    "question": (ASKS, QUESTION, clause()),
    "command": (
        source("sleep sleep VERB Mood=Imp 0 root"),
        f"UttImpSg PPos (ImpVP {SLEEP})",
        f"UttVP {SLEEP}",
    ),
    "pronoun": (SLEEPS, clause(), clause(np="(UsePron they_Pron)")),
    "possessor": (
        noun("our our PRON Poss=Yes 2 nmod:poss"),
        dog("(PossPron we_Pron)"),
        dog("our_Quant"),
    ),
    "number": (noun("the the DET _ 2 det", "Number=Plur"), dog("DefArt", "NumPl"), dog("DefArt")),
    "definiteness": (noun("the the DET _ 2 det"), dog("DefArt"), dog("IndefArt")),
    "demonstrative": (noun("this this DET _ 2 det"), dog("this_Quant"), dog("that_Quant")),
    "conjunction": (
        source("cat cat NOUN _ 0 root", "or or CCONJ _ 3 cc", "dog dog NOUN _ 1 conj"),
        BOTH.format("or_Conj"),
        BOTH.format("and_Conj"),
    ),
    "numeral": (
        noun("three three NUM _ 2 nummod", "Number=Plur"),
        dog("IndefArt", THREE),
        dog("IndefArt", THREE.replace("n3", "n4")),
    ),
    "degree": (source("older old ADJ Degree=Cmp 0 root"), "UseComparA old_A", "PositA old_A"),
    "case": (
        source("talossa talo NOUN Case=Ine 0 root"),
        "PrepNP in_Prep (MassNP (UseN talo_N))",
        "MassNP (UseN talo_N)",
    ),
}


@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_is_kept_and_lost(kind):
    tree, right, wrong = KINDS[kind]
    assert lost(tree, right) == {}
    assert lost(tree, wrong) == {kind: 1}


def test_a_false_claim_is_lost():
    assert lost(SLEEPS, clause(ant="AAnter", pol="PNeg")) == {"anteriority": 1, "polarity": 1}


@pytest.mark.parametrize(
    ("partner", "right", "wrong"), [("pas", "PNeg", "PPos"), ("que", "PPos", "PNeg")]
)
def test_french_ne_negates_by_its_partner(partner, right, wrong):
    tree = source(
        "ne ne ADV _ 2 advmod",
        f"dort dormir VERB {PRESENT} 0 root",
        f"{partner} {partner} ADV Polarity=Neg 2 advmod",
    )
    term = "MkVPS (TTAnt TPres ASimul) {} (UseV dormir_V)"
    assert "polarity" not in lost(tree, term.format(right), "fr")
    assert lost(tree, term.format(wrong), "fr")["polarity"] == 1


def test_a_modal_over_a_passive_is_not_anterior():
    tree = source(
        f"muss müssen AUX {PRESENT} 2 aux",
        "gelesen lesen VERB VerbForm=Part 0 acl",
        "werden werden AUX VerbForm=Inf 2 aux:pass",
    )
    term = "MkVPS (TTAnt TPres {}) PPos (ComplVV must_VV (PassV2 lesen_V2))"
    assert lost(tree, term.format("ASimul"), "de") == {}
    assert lost(tree, term.format("AAnter"), "de") == {"anteriority": 1}


def test_a_phrase_is_negated_once():
    tree = source(NOT.format(2).replace("not not", "inte inte"), "stor stor ADJ _ 0 root")
    once = "AdAP not_AdA (PositA stor_A)"
    assert lost(tree, once, "sv") == {}
    assert lost(tree, "PositA stor_A", "sv") == {"polarity": 1}
    assert lost(tree, f"AdAP not_AdA ({once})", "sv") == {"polarity": 1}


def test_a_name_has_its_case_over_its_title():
    tree = source(
        "lääkäri lääkäri NOUN _ 2 compound:nn",
        "Ainolle Aino PROPN Case=All 3 obl",
        "soittaa soittaa VERB VerbForm=Inf 0 root",
    )
    name = '(MassNP (ApposCN (UseN lääkäri_N) (UsePN (SymbPN (MkSymb "Aino")))))'
    name = name.replace("lääkäri_N", "'lääkäri_N'")
    assert lost(tree, f"AdvVP (UseV soittaa_V) (PrepNP to_Prep {name})", "fi") == {}
    assert lost(tree, f"AdvVP (UseV soittaa_V) (PrepNP in_Prep {name})", "fi") == {"case": 1}


def test_groups_of_digits_are_one_number():
    tree = source("2 2 NUM _ 2 nummod", "000 000 NUM _ 0 root")
    digits = "NumDigits (IIDig {} (IIDig D_0 (IIDig D_0 (IDig D_0))))"
    assert lost(tree, digits.format("D_2"), "de") == {}
    assert lost(tree, digits.format("D_3"), "de") == {"numeral": 1}


def test_the_language_has_the_codes_of_the_conversions():
    system = [TermTree(parse_term(clause()))]
    assert evaluate("meaning", [SLEEPS], system, lang="eng")["meaning"]["table"] == "en"


def test_the_score_is_the_mean_over_kinds_with_ten_claims():
    trees = [SLEEPS] * 10 + [KINDS["degree"][0]]
    terms = [clause(tense="TPast")] * 5 + [clause()] * 5 + ["PositA old_A"]
    result = evaluate("meaning", trees, [TermTree(parse_term(t)) for t in terms], scripts=True)
    assert result["meaning"]["score"] == pytest.approx((50 + 100 + 100) / 3)
    [line] = result.sentences[0].scripts["meaning"]
    assert (line, line.words) == ("tense: sleeps (2, root): wanted TPres; found TPast", (2,))


def test_agreement_sets_a_text_aside_and_counts_local_trees():
    first = "TFullStop (UttCN (UseN cat_N)) TEmpty\nUttCN (UseN cat_N)\n"
    result = evaluate("agreement", first, "UttCN (UseN cat_N)\nUttCN (UseN dog_N)\n")["agreement"]
    assert (result["score"], result["f1"]) == (50, 75)


@pytest.mark.parametrize(("pol", "expected"), [("PNeg", {}), ("PPos", {"polarity": 1})])
def test_the_negation_of_a_periphrasis_is_sought_at_its_infinitive(pol, expected):
    tree = source(
        SHE.format(4),
        f"is be AUX {PRESENT} 4 aux",
        NOT.format(4),
        "going go VERB VerbForm=Part 0 root",
        "sleep sleep VERB VerbForm=Inf 4 xcomp",
    )
    assert lost(tree, clause(tense="TFut", pol=pol)) == expected
