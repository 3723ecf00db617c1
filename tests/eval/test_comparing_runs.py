"""Partial gold, two runs, processes, and LF1's options."""

import json

import pytest
from click.testing import CliRunner

from treeconv import Page, TreeconvWarning, convert, parse_phrase
from treeconv_eval import evaluate
from treeconv_eval.command import command

CATS, DOGS = "(S (NP (N cats)) (V sleep))\n", "(S (NP (N dogs)) (V bark))\n"
FLAT_CATS, FLAT_DOGS = "(S (N cats) (V sleep))\n", "(S (N dogs) (V bark))\n"


def named(id, phrase):
    tree = parse_phrase(phrase)
    tree.id = id
    return tree


def test_partial_gold_is_paired_by_words():
    result = evaluate("lf1", DOGS, FLAT_CATS + DOGS + FLAT_CATS)["lf1"]
    assert (result["score"], result["paired"], result["of_system"]) == (100, 1, 3)


def test_an_id_goes_before_equal_words():
    system = [named("a", "(obj cats/NOUN) sleep/VERB"), named("b", "(nsubj cats/NOUN) sleep/VERB")]
    assert evaluate("las", system[1:], system)["las"]["score"] == 100


def test_a_gold_sentence_that_is_gone_is_named():
    with pytest.warns(TreeconvWarning, match="lacks 1 of the gold sentences, first 'cats sleep'"):
        assert evaluate("lf1", CATS + DOGS, DOGS * 3)["lf1"]["paired"] == 1


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in {
        "gold": CATS + DOGS,
        "old": FLAT_CATS + DOGS,
        "new": CATS + FLAT_DOGS,
    }.items():
        (tmp_path / name).write_text(text)
    return lambda line: CliRunner().invoke(command, line.split(), catch_exceptions=False).output


def test_against_lists_the_better_and_the_worse(run):
    call = "--metric ted gold new --against old --samples 5"
    figures = json.loads(run(f"{call} --json"))["ted"]
    assert [figures[way][0]["text"] for way in ("better", "worse")] == ["cats sleep", "dogs bark"]
    assert "Worse by ted: 1" in run(call)
    assert '"tags":["better by ted","changed"]' in run(f"{call} --format html")


def test_two_runs_differ_without_gold(run):
    output = run("new --against old")
    assert "Changed: 2" in output
    assert "+ NP [cats] from 1 in S" in output


@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
def test_processes_give_the_same_figures():
    sides = (CATS + DOGS) * 70, (FLAT_CATS + DOGS) * 70
    assert evaluate("ted", *sides, jobs=2).figures == evaluate("ted", *sides).figures


def test_top_is_no_bracket():
    gold, system = (f"(TOP ({label} (N a)) ({label} (N b)))\n" for label in "AB")
    assert evaluate("lf1", gold, system)["lf1"]["score"] == 0


def test_evalb_equates_particles_and_drops_punctuation_by_tag():
    gold = "(S (VP (VB sit) (PRT (RP down))) (: dash))\n"
    system = "(S (VP (VB sit) (ADVP (RB down)) (: dash)))\n"
    assert evaluate("lf1", gold, system)["lf1"]["score"] < 50
    assert evaluate("lf1", gold, system, evalb=True)["lf1"]["score"] == 100


def test_operators_are_scored_by_kind_and_layer():
    gold = "(CLAUSE (OP-TNS did) (CORE (OP-NEG not) (V go)))\n"
    system = "(CLAUSE (OP-TNS did) (OP-NEG not) (CORE (V go)))\n"
    assert evaluate("lf1", gold, system, only_tags="OP-*")["lf1"]["score"] == 50


def test_the_page_marks_words_and_links_nodes_to_them():
    tree = parse_phrase("(nsubj cats=cat/NOUN) sleep/VERB")
    [result] = convert("ud", "gf", tree)
    entry = Page("").comparison("1", result.tree, source=tree, marked=[tree.words[0]])
    assert '"marked":[1]' in entry
    assert '["1","category: N","lemma: cat","tag: NOUN"]' in entry


def test_other_libraries_trees_are_scored():
    import conllu
    import nltk

    assert evaluate("ted", nltk.Tree.fromstring(CATS), FLAT_CATS)["ted"]["distance"] == 1
    [tokens] = conllu.parse("1\tgo\tgo\tVERB\t_\t_\t0\troot\t_\t_\n\n")
    assert evaluate("las", tokens, iter([tokens]))["las"]["score"] == 100
