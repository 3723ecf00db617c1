"""`gaps --gold`. A rule of the test's own goes wrong, and the default ones make the gold trees."""

import re
from pathlib import Path

import pytest

SENTENCES = [
    "(nsubj cats=cat/NOUN) sleep/VERB (advmod well/ADV)",
    "(nsubj dogs=dog/NOUN) bark/VERB (advmod loudly/ADV)",
    "(nsubj (amod old/ADJ) dogs=dog/NOUN) sleep/VERB",
]
TERMS = (
    "PredVP (UsePron she_Pron) (ComplSlash (SlashV2a see_V2) (UsePron he_Pron))\n"
    "PredVP (UsePron she_Pron) (ComplSlash (SlashV2a see_V2) (UsePron she_Pron))\n"
)


def blamed(cli, source, target, input, rule, edit=str):
    Path("gold").write_text(edit(cli(source, target, input).out))
    Path("bad.labels").write_text(rule)
    run = cli("gaps", source, target, input, "--gold", "gold", "--rules", "bad.labels")
    assert run.status == 0, run.err
    return re.findall(r"\d\. (\S+) \((\S+)\): \d+ errors? at (\d+)", run.out), run.out


def test_a_wrong_attachment_is_charged_to_the_rule_that_made_it(cli, treebank):
    rule = "#rrg high advmod -> @phrase CLAUSE-PERI"
    ranking, out = blamed(cli, "ud", "rrg", treebank(*SENTENCES), rule)
    assert ranking == [("high", "bad.labels:1", "2")]
    assert "ADV) in CLAUSE, not (ADVP CORE_ADV NUC_ADV ADV) in CORE" in out
    assert "sentence s1: cats sleep [well]" in out


def test_a_wrong_spine_is_charged_to_its_subtree(cli, treebank):
    rule = "#subtree phrase [POS=ADJ] -> (AP (NUC_X (A <>)))"
    assert blamed(cli, "ud", "rrg", treebank(*SENTENCES), rule)[0] == [
        ("phrase", "bad.labels:1", "1")
    ]


def test_a_few_corrected_trees_are_enough(cli, treebank):
    rule = "#rrg high advmod -> @phrase CLAUSE-PERI"
    _, out = blamed(cli, "ud", "rrg", treebank(*SENTENCES), rule, lambda t: t.splitlines()[1])
    assert out.startswith("1 corrected sentence,")
    assert "[loudly]" in out


def test_a_wrong_label_is_charged_to_the_function_that_gave_it(cli):
    Path("in.gf").write_text(TERMS)
    ranking, out = blamed(cli, "gf", "ud", "in.gf", "#fun ComplSlash head nmod")
    assert ranking == [("ComplSlash", "bad.labels:1", "2")]
    assert "2  nmod, not obj" in out


@pytest.mark.usefixtures("logic")
def test_a_plugin_s_own_model_is_compared_step_by_step(cli, treebank):
    rule = "#logic age = amod -> young($head)"
    assert blamed(cli, "ud", "logic", treebank(*SENTENCES), rule)[0] == [
        ("age", "bad.labels:1", "1")
    ]


def test_gold_trees_of_other_sentences_are_an_error(cli, treebank):
    Path("gold").write_text("(NP (N 0=owls))\n")
    run = cli("gaps", "ud", "rrg", treebank(*SENTENCES), "--gold", "gold")
    assert run.status == 2
    assert "no tree of gold has the id or the words" in run.err
