"""Any tree converts, is well typed, and keeps its words."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from ptb.penn import convert, default_converter, english, placeholders, stripped, tokens

import treeconv
from treeconv import Report
from treeconv_gf import Grammar

PHRASES = (
    "S S-TPC SBAR SINV SQ SBARQ NP NP-TMP NP-PRD NX VP VP PP ADJP ADVP QP PRN PRT WHNP-1 FRAG UCP"
)
CONTENT = "NN NNP JJ RB VB UH FW SYM CD"
FUNCTION = (
    "DT/the IN/of IN/that TO/to CC/and VBZ/is VBD/had VBN/sold VBG/going MD/will RB/not PRP/it "
    "EX/there WDT/which POS/'s $/$ ,/, HYPH/- -NONE-/*T*-1 -NONE-/*"
)
_WORDS = st.sampled_from(
    [f"({tag} zork)" for tag in CONTENT.split()]
    + ["({} {})".format(*word.split("/")) for word in FUNCTION.split()]
)


def _phrases(children):
    labels = st.sampled_from(PHRASES.split())
    parts = st.tuples(labels, st.lists(children, min_size=1, max_size=4))
    return parts.map(lambda part: f"({part[0]} {' '.join(part[1])})")


@settings(max_examples=300)
@given(_phrases(st.recursive(_WORDS, _phrases, max_leaves=8)))
def test_any_tree_is_well_typed_and_keeps_its_content_words(tree):
    result = convert(tree)
    Grammar.load().category(result.tree)
    assert str(result.tree).count("zork") == tree.count("zork")
    assert result.tree == convert(tree, report=Report(tracing=True)).tree


@pytest.mark.parametrize(
    "tree",
    [
        "(NP " + "(NN zork) " * 2000 + ")",
        "(NP " + "(NP (NN zork)) (, ,) " * 1999 + "(CC and) (NP (NN zork)))",
        "(S (NP (PRP I)) (VP (VBD ran) " + "(PP (IN in) (NP (NN zork))) " * 2000 + "))",
        "(NP (NP (NN zork)) (PP (IN of) " * 1999 + "(NP (NN zork))" + "))" * 1999,
        "(S (NP (NN zork)) (VP (VBD said) (SBAR " * 1999
        + "(S (NP (NN zork)) (VP (VBD ran)))"
        + ")))" * 1999,
    ],
    ids=["compound", "list", "adverbials", "deep noun phrase", "deep clause"],
)
def test_long_and_deep_phrases_convert_in_full(tree):
    result = convert(tree)
    assert not placeholders(result.tree)
    assert str(result.tree).count("zork") == 2000


def test_a_hopeless_search_is_cut_short_and_says_so():
    report = Report()
    result = convert("(NP " + "(NN zork) (CC and) " * 300 + "(MD can))", report=report)
    assert report.warnings == ["the search gave up in NP (601 children)"]
    assert str(result.tree).count("zork") == 300


def test_an_unbalanced_tree_costs_only_itself():
    good = "( (S (NP (PRP it)) (VP (VBD fell))) )\n"
    results = list(treeconv.convert("ptb", "gf", good + "( (S (NP (PRP it) )\n" + good))
    assert [bool(result.error) for result in results] == [False, True, False]
    assert str(results[0]) == str(results[2])


@pytest.mark.parametrize("prepare", [lambda tree: tree, stripped], ids=["treebank", "stripped"])
def test_the_wall_street_journal(shared, prepare):
    files = sorted((shared / "ptb" / "wsj").glob("*.mrg"))[::8]
    results = [
        default_converter().convert(prepare(t), Report()) for t in treeconv.read("ptb", files)
    ]
    complete = [result for result in results if not placeholders(result.tree)]
    assert len(complete) > 0.85 * len(results)
    words = [re.sub("s$", "", w) for r in results for w in tokens(" ".join(r.words))]
    said = {re.sub("s$", "", w) for r in results for w in tokens(english(r.tree))}
    assert sum(word not in said for word in words) < 0.005 * len(words)
