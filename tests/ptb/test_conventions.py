"""The analyses that PTB→GF and UD→GF share, and the shapes that parsers write."""

import pytest
from ptb.penn import convert, english, placeholders, term

import treeconv
from treeconv import SentenceError, parse_phrase
from treeconv_gf import Lemmatizer

WE, THEY = "(NP-SBJ (PRP we))", "(NP (PRP them))"


def from_ud(phrase):
    (result,) = treeconv.convert("ud", "gf", [parse_phrase(phrase)])
    return str(result.tree.core)


@pytest.mark.parametrize(
    ("brackets", "phrase", "part"),
    [
        (
            "(S (NP-SBJ (PRP we)) (VP (VBP sit) (ADVP (IN over) (RB there))))",
            "(nsubj we/PRP) sit/VBP (obl (case over/IN) there/RB)",
            "AdAdv over_AdA there_Adv",
        ),
        (
            "(S (NP-SBJ (PRP it)) (VP (VBZ is) (ADJP-PRD (JJ ok)) (PP (IN for) (NP (PRP them)))))",
            "(nsubj it/PRP) (cop is=be/VBZ) ok/JJ (obl (case for/IN) them/PRP)",
            "CompAP (AdvAP",
        ),
        (
            "(NP (DT a) (JJ little) (NN dog))",
            "(det a/DT) (amod little/JJ) dog/NN",
            "AdjCN (PositA little_A)",
        ),
        (
            "(SBAR (WHADVP (WRB how)) (S (VP (TO to) (VP (VB swim)))))",
            "(advmod how/WRB) (mark to/TO) swim/VB",
            "InfIAdvQS how_IAdv",
        ),
        (
            "(FRAG (WHNP (WP what)) (PP (IN about) (NP (PRP them))))",
            "what/WP (obl (case about/IN) them/PRP)",
            "AdvIP whatSg_IP",
        ),
        (
            "(S (NP-SBJ (PRP I)) (VP (VBP mean) (, ,) (S (NP-SBJ (PRP we)) (VP (VBP swim)))))",
            "(parataxis (nsubj I/PRP) mean/VBP) (nsubj we/PRP) swim/VBP",
            "ParataxisUtt",
        ),
        (
            f"(S {WE} (VP (VBP rely) (PP (IN on) {THEY})))",
            "(nsubj we/PRP) rely/VBP (obl (case on/IN) them/PRP)",
            "SlashV2a rely_on_V2",
        ),
        (
            f"(S {WE} (VP (VBP listen) (PP (IN to) {THEY})))",
            "(nsubj we/PRP) listen/VBP (obl (case to/IN) them/PRP)",
            "SlashV2a listen_V2",
        ),
        (
            f"(S {WE} (VP (MD can) (VP (VB walk) (ADVP (RB slowly)))))",
            "(nsubj we/PRP) (aux can/MD) walk/VB (advmod slowly/RB)",
            "ComplVV can_VV (AdvVP (UseV walk_V) (PositAdvAdj slow_A))",
        ),
        (
            f"(S {WE} (VP (MD will) (RB not) (VP (VP (VB swim)) (CC or) (VP (VB run)))))",
            "(nsubj we/PRP) (aux will/MD) (advmod not/RB) swim/VB (conj (cc or/CC) run/VB)",
            "SharedVPS (TTAnt TFut ASimul) PNeg (UseV run_V)",
        ),
        (
            f"(S {WE} (VP (VBD were) (VP (VBN seen) (ADVP (RB here)))))",
            "(nsubj:pass we/PRP) (aux:pass were=be/VBD) seen=see/VBN (advmod here/RB)",
            "AdvVP (PassV2 see_V2) here_Adv",
        ),
        (
            f"(NP (NP (JJ many)) (PP (IN of) {THEY}))",
            "many/JJ (nmod (case of/IN) them/PRP)",
            "CountNP many_Det",
        ),
        (
            "(NP (DT the) (JJ next) (CD two) (NNS days))",
            "(det the/DT) (amod next/JJ) (nummod two/CD) days=day/NNS",
            "AdjNumDet DefArt",
        ),
        (
            f"(S (INTJ (UH oh)) {WE} (VP (VBD won)))",
            "(discourse oh/UH) (nsubj we/PRP) won=win/VBD",
            "InterjUtt oh_Interj",
        ),
    ],
)
def test_both_ways_give_one_tree(brackets, phrase, part):
    assert part in term(brackets)
    assert from_ud(phrase) == term(brackets)


def test_a_curly_apostrophe_is_an_apostrophe():
    plain = f"(S {WE} (VP (MD wo) (RB n't) (VP (VB swim))))"
    assert term(plain.replace("'", "’")) == term(plain)


def test_a_relative_without_whnp_or_trace():
    tree = convert("(NP (NP (NNS birds)) (SBAR (NP-SBJ (WDT that)) (S (VP (VBP swim)))))").tree
    assert not placeholders(tree)
    assert "RelVP IdRP (UseV swim_V)" in str(tree)


def test_a_repair_in_speech_is_a_backup_and_is_not_interpreted():
    result = convert(f"(S (EDITED (NP (PRP I))) {WE} (VP (VBD won)))")
    assert english(result.tree) == "[ I ] we won"
    assert (english(result.core), list(result.interpreted)) == ("we won", [2, 3])


def test_a_tree_without_tags_is_refused():
    with pytest.raises(SentenceError, match="no part-of-speech tags"):
        convert("(S (NP (XX we)) (VP (XX won)))")


def test_homonyms_and_foreign_plurals_come_back():
    tree = convert("(S (NP (DT the) (NNS media)) (VP (VBD lied)))").tree
    assert english(tree) == "the media lied"


@pytest.mark.parametrize(
    ("form", "lemma"), [("vlogged", "vlog"), ("travelled", "travel"), ("organising", "organise")]
)
def test_verbs_that_are_new_or_british(form, lemma):
    assert Lemmatizer().lemma(form, "VERB") == lemma


def test_a_question_without_a_subject_is_about_the_hearer():
    assert "ProDrop youSg_Pron" in str(convert(f"(S (VP (VBP want) {THEY}) (. ?))").tree)
    assert "ProDrop youSg_Pron" in from_ud("want/VBP (obj them/PRP) (punct ?/.)")
