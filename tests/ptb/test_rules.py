"""The default rules: their examples, and what takes several of them together."""

import pytest
from ptb.penn import convert, default_converter, english, placeholders, read, stripped, term, tokens

from treeconv import Report, Settings
from treeconv_ptb.conversion import PennToGF

# The grammar says these in another way.
REWORDED = {
    "pronoun": "they",
    "do_support": "it didn't fall",
    "interrupted_preposition": "of gold I think",
    "whether_or_not": "asked whether or not it fell",
    "negation_after_verb": "it doesn't have a chance",
    "coordinated_predicates": "tried to go and win",
    "measure_in_singular": "12 years old",
    "concessive_alternative": "whether or not it fell",
    "complement_with_gap": "cars I think that we sold",
    "corrected_predicate": "it isn't old but new",
    "inverted_sentence": "so we did",
    "predicate_inversion": "the debt is worse",
    "inversion_before_quotation": "Lane says it fell",
    "other_inversion": "then the crash came",
    "loose_verb_phrase_with_gap": "that sell",
}


@pytest.mark.parametrize("rule", default_converter().rules, ids=lambda rule: rule.name)
def test_each_example_fires_its_rule_and_gives_its_words_back(rule):
    (example,) = rule.examples
    report = Report(tracing=True)
    result = convert(example, report=report)
    assert rule in [step.rule for step in report.steps]
    assert result.tree == convert(example).tree
    assert tokens(english(result.tree)) == tokens(REWORDED.get(rule.name, " ".join(result.words)))
    assert bool(report.gaps) == rule.name.startswith(("loose_", "unconverted_"))


def chain(*words):
    """A sentence with one verb phrase for each tag/form."""
    vp = ""
    for word in reversed(words):
        vp = f"(VP {' '.join('({} {})'.format(*w.split('/')) for w in word.split())} {vp})"
    return f"(S (NP (PRP it)) {vp})"


@pytest.mark.parametrize(
    ("words", "temp", "vp"),
    [
        (["VBZ/falls"], "TPres ASimul) PPos", "UseV fall_V"),
        (["VBZ/has", "VBN/fallen"], "TPres AAnter) PPos", "UseV fall_V"),
        (["VBD/had RB/n't", "VBN/fallen"], "TPast AAnter) PNeg", "UseV fall_V"),
        (["MD/wo RB/n't", "VB/have", "VBN/fallen"], "TFut AAnter) PNeg", "UseV fall_V"),
        (["MD/would", "VB/be", "VBG/falling"], "TCond ASimul) PPos", "ProgrVP (UseV fall_V)"),
        (["VBZ/does", "VB/fall"], "TPres ASimul) EmphaticPol", "UseV fall_V"),
        (["VBZ/has", "VBN/been", "VBN/sold"], "TPres AAnter) PPos", "PassV2 sell"),
        (["VBD/was", "VBG/being", "VBN/sold"], "TPast ASimul) PPos", "ProgrVP (PassV2"),
        (["MD/might", "VB/have", "VBN/fallen"], "TPres ASimul) PPos", "ComplGenVV might_VV AAnter"),
    ],
)
def test_auxiliary_chains(words, temp, vp):
    assert f"(TTAnt {temp} (PredVP (UsePron it_Pron) ({vp}" in term(chain(*words))
    result = convert(chain(*words))
    assert tokens(english(result.tree)) == tokens(" ".join(result.words))


@pytest.mark.parametrize(
    ("tree", "part"),
    [
        (
            """(NP (NP (NNS cars)) (SBAR (WHNP-1 (WDT which)) (S (NP-SBJ-2 (PRP we)) (VP (VBP want)
            (S (NP-SBJ (-NONE- *-2)) (VP (TO to) (VP (VB buy) (NP (-NONE- *T*-1)))))))))""",
            "RelSlash which_RP (SlashVP (UsePron we_Pron) (SlashVV want_VV (SlashV2a buy_V2)))",
        ),
        (
            """(NP (NP (NNS men)) (SBAR (WHNP-1 (-NONE- 0))
            (S (NP-SBJ (PRP we)) (VP (VBD lived) (PP (IN with) (NP (-NONE- *T*-1)))))))""",
            "EmptyRelSlash (SlashVP (UsePron we_Pron) (VPSlashPrep (UseV live_V) with_Prep))",
        ),
        (
            """(S (NP-SBJ-1 (PRP it)) (VP (VBD was) (VP (VBN sold) (NP (-NONE- *-1))
            (PP (IN by) (NP-LGS (PRP us))) (NP-TMP (NN yesterday)))))""",
            "AdvVP (PassAgentVPSlash (SlashV2a sell_V2) (UsePron we_Pron)) (BareNPAdv",
        ),
        (
            """(S (NP-SBJ (NP (PRP It)) (S (-NONE- *EXP*-1))) (VP (VBZ is) (ADJP-PRD (JJ hard))
            (S-1 (NP-SBJ (-NONE- *)) (VP (TO to) (VP (VB swim))))))""",
            "ExtraposedCl (UseComp (CompAP (PositA hard_A))) (EmbedVP (UseV swim_V))",
        ),
        (
            """(SINV (`` ``) (S-TPC-1 (NP-SBJ (PRP It)) (VP (VBD fell))) (, ,) ('' '')
            (VP (VBD said) (S (-NONE- *T*-1))) (NP-SBJ (NNP Lane)) (. .))""",
            'InvertedDirectVS (UsePN (SymbPN (MkSymb "Lane"))) say_VS (UttS',
        ),
        (
            """(S (NP-SBJ-1 (PRP we)) (VP (VBD sold) (NP (PRP it))
            (S-PRP (NP-SBJ (-NONE- *-1)) (VP (TO to) (VP (VB live))))))""",
            "PurposeVP (UseV live_V)",
        ),
    ],
)
def test_a_parsers_tree_gives_the_same_term_as_the_treebanks(tree, part):
    assert part in term(tree)
    assert str(default_converter().convert(stripped(read(tree)), Report()).tree) == term(tree)


@pytest.mark.parametrize(
    ("tree", "part"),
    [
        ("(VP (VBD gave) (PRT (RP up)) (NP (PRP it)))", "ComplSlash (SlashV2a give_up_V2)"),
        ("(VP (VBD turned) (NP (PRP it)) (PRT (RP off)))", "PartLast (SlashV2a turn_off_V2)"),
        ("(VP (VBD switched) (PRT (RP on)) (NP (PRP it)))", "switch8on_V2"),
        ("(VP (VBD sent) (NP (PRP us)) (NP (NN oil)))", "Slash3V3 send_V3 (UsePron we_Pron)"),
        ("(VP (VBD outgrabed))", "UseV outgrab"),
        ("(NP (JJ Slithy) (NNS borogroves))", "borogrove_N"),
        ("(NP (NNS Analysts))", "UseN analyst_N"),
        ("(NP (CD 1\\/2))", 'MkSymb "1/2"'),
        ("(NP (NNP Smith) (CC &) (NNP Co.))", 'MkSymb "Smith & Co."'),
        ("(NP (NML (NN cash) (HYPH -) (NN flow)) (NNS woes))", "CompoundN cash_N flow_N"),
        ("(NP (NP (NN oil)) (PRN (-LRB- -LRB-) (NP (NN crude)) (-RRB- -RRB-)))", "ApposNP"),
        ("(NP (DT the) (CD 73) (NN vote) (PP (IN in) (NP (NNP May))))", "NameCN (UsePN (NumPN"),
    ],
)
def test_words(tree, part):
    assert part in term(tree)


def test_a_placeholder_stands_over_the_converted_children():
    result = convert("(S (NP (MD can) (NNS dogs)) (VP (VBD ran) (Q (NN x) (RB far))) (. .))")
    first, second, third = placeholders(result.tree)
    assert str(first) == "?1 can_VV (DetCN (DetQuant IndefArt NumPl) (UseN dog_N))"
    assert (second.fun, str(third)) == ("?2", "?3 x_N far_Adv")


def test_the_record():
    result = convert("(S (NP (NNS Traders)) (VP (VBD ran) (X (MD can))) (NP (-NONE- *)) (. .))")
    assert result.words == ["Traders", "ran", "can", "."]
    assert (result.interpreted, result.punctuation) == ([1, 2], [4])
    assert result.coined == ["trader_N"]


@pytest.mark.parametrize(
    ("tree", "expected"), [("(S (. .))", '?1 "."'), ("(S (NP (-NONE- *)))", "?1")]
)
def test_a_tree_without_words(tree, expected):
    assert term(tree) == expected


@pytest.mark.parametrize(
    ("start", "begins"), [("Text", "TExclMark (PhrUtt"), ("S", "UseCl"), ("NP", "?1 (PhrUtt")]
)
def test_another_start_category(start, begins):
    converter = PennToGF(Settings(options={"start": start}))
    assert term("(S (NP (PRP it)) (VP (VBD fell)) (. !))", converter).startswith(begins)


@pytest.mark.parametrize(
    "tree",
    [
        "(PP (VB eat) (NP (NNS cats)))",
        "(NP (DT the) (VBD ran))",
        "(NP (DT this) (NNS dogs))",
        "(SBAR (DT the) (S (NP (PRP I)) (VP (VBD ran))))",
        "(S (IN of) (NP (PRP I)) (VP (VBD ran)))",
    ],
)
def test_what_is_no_construction_gets_a_placeholder(tree):
    assert placeholders(convert(tree).tree)


@pytest.mark.parametrize(
    ("tree", "part"),
    [
        ("(ADJP (JJ scientific) (, ,) (JJ legal) (CC and) (JJ ethical))", "ConsAP"),
        (
            "(VP (VB ask) (NP (PRP him)) (S (VP (TO to) (VP (VP (VB eat)) (CC or) (VP (VB go))))))",
            "SlashV2VPI",
        ),
        ("(S (NP (PRP she)) (VP (VBD hurt) (NP (PRP herself))))", "ReflVP"),
        ("(S (NP (NNP Ann)) (VP (VBD hurt) (NP (PRP herself))))", "herself_NP"),
        ("(NP (QP ($ $) (CD 3) (CD 1/2) (CD million)))", 'CardCNCard (SymbNum (MkSymb "3 1/2"))'),
    ],
)
def test_the_narrower_reading_wins(tree, part):
    assert part in term(tree)
