from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import treeconv
from treeconv.runner.corrections import Correction, Identity, Pairing

CATS, DOGS, OWLS = (f"(nsubj {noun}/NOUN) sleep/VERB" for noun in ("cats", "dogs", "owls"))
MINE = "(MINE (N 0=dogs) (V 1=sleep))\n"


def test_a_corrected_tree_takes_its_sentence_s_place(cli, treebank):
    Path("mine").write_text(MINE)
    plain = cli("ud", "rrg", treebank(CATS, DOGS, OWLS)).out.splitlines(True)
    run = cli("ud", "rrg", "in.conllu", "--keep", "mine")
    assert (run.status, run.out) == (0, plain[0] + MINE + plain[2])
    assert "corrected trees kept: 1 of 1" in run.err


@pytest.mark.parametrize("format", ["discbracket", "export", "tiger", "jsonl"])
def test_the_output_can_be_corrected_in_place(cli, treebank, format):
    call = ["ud", "rrg", treebank(CATS, DOGS), "--format", format, "-o", "out"]
    cli(*call)
    corrected = Path("out").read_text().replace("CLAUSE", "MINE")
    Path("out").write_text(corrected)
    assert cli(*call, "--keep", "out").status == 0
    assert Path("out").read_text() == corrected
    assert not Path("out.old1").exists()


def test_trees_without_a_sentence_are_reported_and_saved(cli, treebank):
    call = ["ud", "rrg", "in.conllu", "--format", "jsonl", "-o", "out.jsonl"]
    treebank(CATS, DOGS, OWLS)
    cli(*call)
    corrected = Path("out.jsonl").read_text().replace("CLAUSE", "MINE")
    Path("out.jsonl").write_text(corrected)
    Path("out.old1.jsonl").write_text("earlier")
    treebank(CATS, "(nsubj dogs/NOUN) bark/VERB")
    err = cli(*call, "--keep", "out.jsonl").err
    assert 'out.jsonl:2: sentence s2 "dogs sleep" has changed in the input' in err
    assert 'out.jsonl:3: sentence s3 "owls sleep" is not in the input' in err
    assert ["MINE" in line for line in Path("out.jsonl").read_text().splitlines()] == [True, False]
    assert Path("out.old2.jsonl").read_text() == corrected
    assert Path("out.old1.jsonl").read_text() == "earlier"


def test_an_id_tells_equal_sentences_apart(cli, treebank):
    second = cli("ud", "rrg", treebank(DOGS, DOGS), "--format", "jsonl").out.splitlines()[1]
    Path("mine").write_text(second.replace("CLAUSE", "MINE"))
    out = cli("ud", "rrg", "in.conllu", "--keep", "mine").out
    assert ["MINE" in line for line in out.splitlines()] == [False, True]


@pytest.mark.parametrize(
    ("text", "more", "cause"),
    [
        (MINE + "(NP (N 0=cats)\n", [], "mine:2: a corrected tree cannot be read"),
        (MINE, ["--format", "bracket"], "add --format discbracket"),
        (MINE, ["--format", "html"], "a page cannot keep trees"),
    ],
)
def test_a_run_that_could_lose_a_tree_does_not_start(cli, treebank, text, more, cause):
    Path("mine").write_text(text)
    run = cli("ud", "rrg", treebank(DOGS), "--keep", "mine", "-o", "mine", *more)
    assert (run.status, Path("mine").read_text()) == (2, text)
    assert cause in run.err


def test_bare_terms_cannot_be_paired(cli, treebank):
    Path("mine").write_text("UseN cat_N\n")
    assert "--format jsonl" in cli("ud", "gf", treebank(CATS), "--keep", "mine").err


def test_in_python():
    trees = [treeconv.parse_phrase(phrase) for phrase in (CATS, DOGS)]
    with pytest.warns(treeconv.TreeconvWarning, match='"owls" is not in the input'):
        results = list(treeconv.convert("ud", "rrg", trees, keep=MINE + "(NP (N 0=owls))\n"))
    assert [str(result) == MINE for result in results] == [False, True]


SENTENCES = st.lists(st.tuples(st.sampled_from([None, "1", "2"]), st.sampled_from("abc")))


@settings(max_examples=60, derandomize=True, deadline=None)
@given(SENTENCES, SENTENCES)
def test_each_tree_is_placed_once_on_its_own_words_or_reported(kept, converted):
    corrections = [Correction(n, treeconv.Text(text, id)) for n, (id, text) in enumerate(kept)]
    pairing = Pairing(corrections, [Identity(id, (text,)) for id, text in converted], True)
    assert sorted([*pairing.paired.values(), *pairing.unpaired]) == corrections
    assert all(converted[index][1] == c.tree.text for index, c in pairing.paired.items())
    free = {text for index, (_, text) in enumerate(converted) if index not in pairing.paired}
    assert not free & {correction.tree.text for correction in pairing.unpaired}
