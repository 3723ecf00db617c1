import io
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest

CAT, DOG = "(det the/DET) cat/NOUN", "(det a/DET) dog/NOUN"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1\tcat\t_\tNOUN\t_\t_\t0\troot\t_\t_\n", "root 1 NOUN cat"),
        ("DetCN a_Det (UseN cat_N)\n", "└─ UseN ─ cat_N"),
        ('{"tree": "UseN cat_N"}\n', "UseN ─ cat_N"),
        ("(NP (N 1=b) (D 0=a))\n", " a   b"),
        ("( (NP (DT a)\n  (NN b)) )\n", " a   b"),
    ],
)
def test_the_formalism_is_told_from_a_file_or_a_pipe(cli, monkeypatch, text, expected):
    Path("trees").write_text(text)
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(text.encode())))
    for run in (cli("show", "trees"), cli("show")):
        assert run.status == 0
        assert expected.split() == run.out.strip().split("\n")[-1].split()[-len(expected.split()) :]


def test_sentences_are_chosen_by_id_or_number(cli, treebank):
    file = treebank(CAT, DOG)
    assert cli("show", file, "--sentence", "s2").out == cli("show", "ud", file, "--sentence", 2).out
    assert "cat" not in cli("show", file, "--sentence", "s2").out
    run = cli("show", file, "--sentence", "s22")
    assert run.status == 2
    assert "no sentence s22" in run.err


def test_the_format_follows_the_output_file(cli, treebank):
    file = treebank(CAT, DOG)
    for name in ("out.svg", "out.tex", "out.html"):
        assert cli("show", file, "-o", name).status == 0
    drawn = {node.text for node in ElementTree.parse("out.svg").iterfind(".//{*}text")}
    assert {"s1", "cat", "s2", "dog"} <= drawn
    assert Path("out.tex").read_text().count(r"\begin{dependency}") == 2
    assert Path("out.html").read_text().count('class="sentence"') == 2


def test_a_bad_sentence_is_reported_and_the_rest_drawn(cli, treebank):
    path = Path(treebank(CAT, DOG))
    path.write_text(path.read_text().replace("\t2\tdet", "\t9\tdet", 1))
    run = cli("show", path)
    assert run.status == 1
    assert "sentence s1" in run.err
    assert "dog" in run.out


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["missing"], "missing"),
        (["junk"], "cannot tell the formalism"),
        (["in.conllu", "-o", "in.conllu"], "is also an input"),
        (["in.conllu", "-o", "no/folder.svg"], "cannot write"),
    ],
)
def test_wrong_calls(cli, treebank, arguments, message):
    treebank(CAT)
    Path("junk").write_text(")) what (\n")
    run = cli("show", *arguments)
    assert run.status == 2
    assert message in run.err
    assert "cat" in Path("in.conllu").read_text()


def test_where_finds_marks_and_counts(cli, treebank):
    path = treebank("(amod old/ADJ) (amod grey/ADJ) cat/NOUN", "dog/NOUN")
    run = cli("show", path, "--where", "amod")
    assert [line.split()[-2] for line in run.out.splitlines() if "*" in line] == ["old", "grey"]
    assert "dog" not in run.out
    assert run.err == "2 matches in 1 of 2 sentences\n"
    for format in ("svg", "html"):
        assert cli("show", path, "--where", "amod", "--format", format).out.count("marked") > cli(
            "show", path, "--format", format
        ).out.count("marked")


@pytest.mark.parametrize(
    ("text", "pattern", "mark"),
    [
        ("(S (NP (N 0=a)) (VP (NP (N 1=b))))", "NP[parent(VP)]", "NP*"),
        ("AdjCN (PositA old_A) (UseN cat_N)", "[parent(UseN)]", "cat_N*"),
    ],
)
def test_where_searches_phrases_and_terms(cli, text, pattern, mark):
    Path("trees").write_text(text + "\n")
    out = cli("show", "trees", "--where", pattern).out
    assert (out.count("*"), mark in out) == (1, True)


def test_where_takes_lists_from_rule_files_and_refuses_a_bad_pattern(cli, treebank):
    call = ["show", treebank("cat/NOUN", "owl/NOUN"), "--where", "[LEMMA=@pet]"]
    assert "no word list is named pet" in cli(*call).err
    Path("my.labels").write_text("#list pet = cat dog")
    assert cli(*call, "--rules", "my.labels").err == "1 match in 1 of 2 sentences\n"
