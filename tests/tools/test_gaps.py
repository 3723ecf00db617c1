import re
from pathlib import Path

import pytest

pytestmark = pytest.mark.usefixtures("logic")

SENTENCES = [
    "(discourse oh/INTJ) (nsubj cats=cat/NOUN) sleep/VERB",
    "(discourse ah/INTJ) sleep/VERB",
    "sleep/VERB (vocative (amod dear/ADJ) (amod old/ADJ) Kim/PROPN)",
]


def test_gaps_are_ranked_by_words_and_show_the_shortest_example(cli, treebank):
    out = cli("gaps", "ud", "logic", treebank(*SENTENCES)).out
    assert re.findall(r"\d\. (.*)\n +(.*)\n +in sentence (\w+)", out) == [
        ("vocative PROPN: 3 words, 1 time", "sleep [dear old Kim]", "s3"),
        ("discourse INTJ: 2 words, 2 times", "[ah] sleep", "s2"),
    ]
    assert "other 1 kind: 2 words" in cli("gaps", "ud", "logic", "in.conllu", "--top", 1).out


def test_rules_that_never_fired_are_listed_on_request(cli, treebank):
    assert "Never fired" not in cli("gaps", "ud", "logic", treebank(*SENTENCES)).out
    unused = cli("gaps", "ud", "logic", "in.conllu", "--unused").out.partition("Never fired")[2]
    assert "recipient:" in unused
    assert "subject:" not in unused


def test_the_skeletons_close_the_gaps(cli, treebank):
    out = cli("gaps", "ud", "logic", treebank(*SENTENCES)).out
    Path("my.labels").write_text("\n".join(re.findall("#logic.*", out)))
    assert "no gaps" in cli("gaps", "ud", "logic", "in.conllu", "--rules", "my.labels").out


def test_a_bad_sentence_is_reported_and_the_rest_counted(cli, treebank):
    path = Path(treebank(*SENTENCES))
    path.write_text("1\tbroken\n\n" + path.read_text())
    run = cli("gaps", "ud", "logic", path)
    assert run.status == 1
    assert "in.conllu:1" in run.err
    assert "4 sentences, 1 failed" in run.out
    assert "5 words lost" in run.out


def test_an_empty_input_is_an_error(cli, treebank):
    run = cli("gaps", "ud", "logic", treebank())
    assert (run.status, run.out) == (2, "")
    assert "no sentences" in run.err


@pytest.mark.parametrize("tool", ["gaps", "explain"])
def test_the_tools_write_the_lexicon_that_is_asked_for(cli, treebank, tool):
    assert cli(tool, "ud", "gf", treebank("borogrove/NOUN"), "--lexicon-out", "New.gf").status == 0
    assert "borogrove_N" in Path("New.gf").read_text()


def test_a_gap_shows_its_labels_and_a_search_that_finds_it(cli, treebank):
    out = cli("gaps", "ud", "logic", treebank(*SENTENCES)).out
    assert "labels: sleep/VERB (vocative (amod dear/ADJ) (amod old/ADJ) Kim/PROPN)" in out
    pattern = re.findall("search: treeconv show --where '(.*)'", out)[1]
    assert cli("show", "in.conllu", "--where", pattern).err == "2 matches in 2 of 3 sentences\n"


def own_gf_rules(*lines):
    Path("own.labels").write_text("\n".join(["#cat N NOUN", "#fun UseN head", *lines]))
    return "--no-default-rules", "--rules", "own.labels", "--start", "CN"


def test_gaps_of_one_kind_are_split_by_cause(cli, treebank):
    rules = own_gf_rules("#cat A ADJ", "#fun PositA head", "#rule AdjCN $amod[Degree] $head")
    phrases = treebank("(amod old/ADJ) cat/NOUN", "(nmod old/ADJ) cat/NOUN")
    assert sorted(re.findall("cause: (.*)", cli("gaps", "ud", "gf", phrases, *rules).out)) == [
        "it becomes A, and no rule has a slot for nmod",
        "it or its head fails a condition of the nearest rule, AdjCN",
    ]


def test_an_offered_rule_comes_with_its_linearization(cli, treebank):
    rules = own_gf_rules("#cat A ADJ", "#fun PositA head", "#fun AdjCN amod head")
    out = cli("gaps", "ud", "gf", treebank("(nmod old/ADJ) cat/NOUN"), *rules).out
    assert re.search(r'#rule AdjCN \$nmod.*\n +gives: "old cat"', out)


def test_an_auxiliary_is_not_offered_as_a_noun(cli, treebank):
    rules = own_gf_rules("#cat V AUX", "#fun AdjCN amod head")
    assert "#cat" not in cli("gaps", "ud", "gf", treebank("werden/AUX"), *rules).out


def test_several_jobs_give_the_same_report(cli, treebank):
    call = ["gaps", "ud", "logic", treebank(*SENTENCES * 150), "--unused"]
    assert "750 words lost" in cli(*call).out
    assert cli(*call, "--jobs", 2) == cli(*call)
