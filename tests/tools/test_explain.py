"""The parts of `explain` that all conversions share, tried on the example plugin."""

import re
from pathlib import Path

import pytest

import treeconv
from treeconv.tools.selection import find_node, mention

pytestmark = pytest.mark.usefixtures("logic")

CHASE = "(nsubj (det the/DET) cat/NOUN) chased=chase/VERB (obj (det the/DET) dog/NOUN)"
CALL = "(vocative (amod dear/ADJ) Kim/PROPN) sleep/VERB"


def test_each_step_names_the_line_of_its_rule(cli, treebank, logic_site):
    out = cli("explain", "ud", "logic", treebank(CHASE)).out
    steps = re.findall(r"(rules/\w+\.labels):(\d+) +(\w+) \d:", out)
    assert len(steps) == 5
    for file, line, name in steps:
        lines = (logic_site / "treeconv_logic" / file).read_text().split("\n")
        assert lines[int(line) - 1].startswith(f"#logic {name} =")
    assert f"rules/ is {logic_site}" in out


def test_a_word_left_over_gets_its_nearest_misses(cli, treebank):
    Path("my.labels").write_text("#logic call = vocative[POS=NOUN] -> called($self)\n")
    file = treebank(CHASE, CALL)
    out = cli("explain", "ud", "logic", file, "--sentence", "s2", "--rules", "my.labels").out
    assert "2:Kim (2 words)" in out
    misses = re.findall("nearest: (.*)", out)
    assert len(misses) == 3
    assert misses[0] == "call (my.labels:1): needs POS=NOUN but has POS=PROPN"


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("subject cat", "subject is in the derivation:"),
        ("definite 4:the", "Its conditions hold"),
        ("subject 2", "Its conditions hold"),
        ("subject dog", "its label is obj, not nsubj"),
        ("subject dog", "but only elsewhere"),
        ("subject", "subject 2:cat"),
        ("subject cat dog", "not 2"),
        ("recipient", "recipient is not in the derivation"),
        ("subjekt cat", "did you mean subject?"),
        ("en.labels:1 4", "definite 4:the"),
        ("main sleep", "Sentence s2"),
    ],
)
def test_why(cli, treebank, rule, expected):
    run = cli("explain", "ud", "logic", treebank(CHASE, CALL), "--rule", rule)
    assert run.status == 0
    assert expected in run.out


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--rule", "definite the"], 'ambiguous word "the" in sentence s1 (hint: say 1 or 4)'),
        (["--rule", "subject cats"], "did you mean cat?"),
        (["--rule", "subject 9"], 'word "9" not found'),
        (["--rule", " "], "needs a rule's name"),
        (["--sentence", "7"], "no sentence 7"),
        (["--pgf", "x"], "--pgf"),
    ],
)
def test_wrong_calls(cli, treebank, arguments, message):
    run = cli("explain", "ud", "logic", treebank(CHASE), *arguments)
    assert (run.status, run.out) == (2, "")
    assert message in run.err


def test_every_phrase_is_found_by_the_name_that_is_printed():
    text = "(S (NP (NP (NP (N a))) (PP (P of) (NP (N b)))) (VP (V c)))\n"
    tree = next(treeconv.read("ptb", text))
    phrases = [node for node in tree.root.walk() if node.children]
    assert [find_node(tree, mention(node)) for node in phrases] == phrases
    assert find_node(tree, "PP") is find_node(tree, "PP@b")
    with pytest.raises(treeconv.TreeconvError, match="NP@3"):
        find_node(tree, "NP")


def test_the_grammar_s_functions_are_listed_by_type_with_their_examples(cli):
    def listed(type):
        out = cli("explain", "ud", "gf", "--functions", type).out
        return {line.split()[0]: line for line in out.splitlines() if line.startswith(" ")}

    assert not listed("Adv -> CN -> CN")["AdvCN"].endswith("-> CN")
    assert "AdjCN" not in listed("Adv -> CN")
    assert ("UseN" in listed("-> CN"), "DetCN" in listed("-> CN")) == (True, False)
    assert {"UseN", "DetCN"} <= listed("CN").keys()
    assert "cat_N" not in listed("")
    assert "did you mean NP" in cli("explain", "ud", "gf", "--functions", "Np").err
