"""The figure and the examples of "A Treebank for Grammatical Framework"."""

import pytest
from ptb.penn import convert, english, term

from treeconv import Settings
from treeconv_ptb.conversion import PennToGF

FIGURE_1 = """(S
  (NP-SBJ (NNP BELL) (NNP INDUSTRIES) (NNP Inc.) )
  (VP (VBD increased)
    (NP (PRP$ its) (NN quarterly) )
    (PP-DIR (TO to) (NP (CD 10) (NNS cents) ))
    (PP-DIR (IN from)
      (NP (NP (CD seven) (NNS cents) ) (NP-ADV (DT a) (NN share) )))))"""
SEVEN = "(NumCard (NumNumeral (num (pot2as3 (pot1as2 (pot0as1 (pot0 n7)))))))"
A_SHARE = "(DetCN (DetQuant IndefArt NumSg) (UseN share_N))"
LANE_SAID = """(S (CC But) (NP-SBJ (NNP Mr.) (NNP Lane))
  (VP (VBD said) (SBAR (IN that) (S (NP-SBJ (PRP it)) (VP (VBD rained))))))"""

PAPER_RULES = """
from treeconv_ptb import cat, gf, inside, lemma, node, rule, word

@rule("ROOT", cat("S"))
def top(s):
    return gf.PhrUtt(gf.NoPConj, gf.UttS(s), gf.NoVoc)

@rule("S", cat("NP"), cat("VP"))
def sentence(np, vp):
    return gf.UseCl(gf.TTAnt(gf.TPast, gf.ASimul), gf.PPos, gf.PredVP(np, vp))

@rule("NP", lemma("PRP", "Pron"))
def pronoun(pron):
    return gf.UsePron(pron)

@rule("VP", lemma("VBD", "VS", "s VPast"), inside("SBAR", word("that") >> cat("S")))
def reported(vs, s):
    return gf.ComplVS(vs, s)

@rule("VP", lemma("VBD", "V"))
def intransitive(v):
    return gf.UseV(v)
"""


def figure_1(price):
    return (
        "PhrUtt NoPConj (UttS (UseCl (TTAnt TPast ASimul) PPos (PredVP"
        ' (UsePN (SymbPN (MkSymb "BELL INDUSTRIES Inc.")))'
        " (AdvVP (AdvVP (ComplSlash (SlashV2a increase_V2)"
        " (DetCN (DetQuant (PossPron it_Pron) NumSg) (UseN quarterly_N)))"
        " (PrepNP to_Prep (DetCN (DetQuant IndefArt (NumCard (NumDigits (IIDig D_1 (IDig D_0)))))"
        f" (UseN cent_N)))) (PrepNP from_Prep {price}))))) NoVoc"
    )


def test_figure_1():
    price = f"(DetCN (DetQuant IndefArt {SEVEN}) (AdvCN (UseN cent_N) (BareNPAdv {A_SHARE})))"
    assert term(FIGURE_1) == figure_1(price)
    assert english(convert(FIGURE_1).tree) == (
        "BELL INDUSTRIES Inc. increased its quarterly to 10 cents from seven cents a share"
    )


def test_figure_1_has_the_papers_placeholder_without_a_rule_for_the_rate(tmp_path):
    rules = tmp_path / "paper.labels"
    rules.write_text("#ptb-disable noun_phrase_adverbial\n")
    price = f"(?1 (DetCN (DetQuant IndefArt {SEVEN}) (UseN cent_N)) {A_SHARE})"
    assert term(FIGURE_1, PennToGF(Settings(rule_files=(rules,)))) == figure_1(price)


def test_mr_lane_said():
    assert term(LANE_SAID) == (
        "PhrUtt but_PConj (UttS (UseCl (TTAnt TPast ASimul) PPos"
        ' (PredVP (UsePN (SymbPN (MkSymb "Mr. Lane"))) (ComplVS say_VS'
        " (UseCl (TTAnt TPast ASimul) PPos (PredVP (UsePron it_Pron) (UseV rain_V0))))))) NoVoc"
    )


def test_the_papers_rules_work_on_their_own(tmp_path):
    (tmp_path / "paper.py").write_text(PAPER_RULES)
    options = {"combinators": [tmp_path / "paper.py"], "no_default_rules": True}
    tree = "(S (NP (PRP he)) (VP (VBD said) (SBAR (IN that) (S (NP (PRP it)) (VP (VBD fell))))))"
    result = convert(tree, PennToGF(Settings(options=options)))
    assert "ComplVS say_VS" in str(result.tree)
    assert english(result.tree) == "he said that it fell"


@pytest.mark.parametrize(
    ("tree", "part"),
    [
        ("(VP (VBD slept))", "UseV sleep_V"),
        ("(VP (VBD said) (NP (NN something)))", "(SlashV2a say_V2) something_NP"),
        ("(VP (VBZ wants) (S (VP (TO to) (VP (VB go)))))", "ComplVV want_VV (UseV go_V)"),
        ("(VP (VBD became) (ADJP (JJ old)))", "ComplVA become_VA (PositA old_A)"),
        ("(VP (VBD begged) (NP (PRP us)) (S (VP (TO to) (VP (VB go)))))", "SlashV2V beg_V2V"),
        ("(PP (IN about) (NP (PRP us)))", "PrepNP about_Prep"),
        ("(NP (QP (IN about) (CD 5)) (NNS men))", "AdNum about_AdN"),
        ("(NP (DT the) (VBN proposed) (NN rule))", "PastPartAP (SlashV2a propose_V2)"),
        ("(NP (DT the) (VBG reporting) (NN rule))", "PresPartAP (UseV report_V)"),
        ("(NP (DT the) (VBG reporting))", "GerundCN (UseV report_V)"),
        ("(NP (DT the) (NN singing))", "GerundCN (UseV sing_V)"),
        ("(NP (JJ broken) (NNS rules))", "PastPartAP (SlashV2a break_V2)"),
        ("(NP (JJ flying) (NN fish))", "PresPartAP (UseV fly_V)"),
        ("(ADVP (RB historically))", "PositAdvAdj historical_A"),
        ("(ADJP (RB very) (JJ old))", "AdAP very_AdA"),
        ("(VP (ADVP (RB also)) (VBD fell))", "AdVVP also_AdV"),
        ("(VP (VBD did) (RB n't) (VP (VB fall)))", "(TTAnt TPast ASimul) PNeg"),
        ("(NP (NN someone))", "UttNP someone_NP"),
        ("(NP (NN everyone))", "UttNP everyone_NP"),
        ("(VP (VBZ is) (SBAR (IN that) (S (NP (PRP it)) (VP (VBD fell)))))", "UseComp (CompS"),
        ("(VP (VBZ is) (S (VP (TO to) (VP (VB go)))))", "CompVP ASimul PPos (UseV go_V)"),
        ("(S (S (NP (PRP it)) (VP (VBD fell))) (, ,) (NP (PRP he)) (VP (VBD said)))", "FrontCompl"),
        ("(VP (VBD washed) (NP (PRP itself)))", "ReflVP (SlashV2a wash_V2)"),
        ("(ADJP (JJR older))", "UseComparA old_A"),
        ("(NP (DT the) (JJS oldest) (NN dog))", "DetQuantOrd DefArt NumSg (OrdSuperl old_A)"),
        ("(NP (PDT all) (DT those) (NNS men))", "all_Predet (DetCN (DetQuant that_Quant NumPl)"),
        (
            "(VP (MD could) (VP (VB go)))",
            "TPast ASimul) PPos (PredVP (UsePron (ProDrop i_Pron)) (ComplVV can_VV",
        ),
    ],
)
def test_words_and_valencies(tree, part):
    assert part in term(tree)


@pytest.mark.parametrize("tag", ["JJ", "RB", "DT"])
def test_many_is_a_determiner_under_any_tag(tag):
    assert "DetCN many_Det (UseN dog_N)" in term(f"(NP ({tag} many) (NNS dogs))")


def test_a_reflexive_may_be_any_noun_phrase():
    result = convert(
        """(S (NP-SBJ (PRP I)) (VP (VBD did) (RB not) (VP (VB feel)
        (ADJP-PRD (RB very) (JJ good) (PP (IN about) (NP (PRP myself)))))))"""
    )
    assert "PrepNP about_Prep myself_NP" in str(result.tree)
    assert english(result.tree) == "I didn't feel very good about myself"
