"""Third-party plugins: the example, installed with pip, and broken ones."""

import json
import re
from pathlib import Path

import pytest

CHASE = "(nsubj (det the/DET) cat/NOUN) chased=chase/VERB (obl (case into/ADP) R&D=R&D/PROPN)"
TERM = "PredVP (DetCN (DetQuant DefArt NumSg) (UseN cat_N)) (UseV sleep_V)"


def test_the_example_converts_and_reads_back_what_it_writes(cli, logic, treebank):
    run = cli("ud", "logic", treebank(CHASE), "-o", "out.logic")
    formula = 'definite(x2) & cat(x2) & agent(x3, x2) & chase(x3) & "R&D"(x5) & into(x3, x5)\n'
    assert Path("out.logic").read_text() == formula
    assert "words without a meaning: 0" in run.err
    assert cli("logic", "logic", "out.logic").out == formula
    assert formula in cli("show", "out.logic").out


def test_the_examples_rules_pass_check(cli, logic):
    run = cli("check", "ud", "logic")
    assert re.fullmatch(r"ud → logic \(en\): (\d+) rules, \1 examples\n0 errors.*\n", run.out)


def test_a_route_through_the_example_is_converted_and_explained(cli, logic):
    Path("in.gf").write_text(f"UseCl (TTAnt TPres ASimul) PPos ({TERM})\n")
    assert cli("gf", "logic", "in.gf").out == "definite(x2) & cat(x2) & agent(x3, x2) & sleep(x3)\n"
    out = cli("explain", "gf", "logic", "in.gf").out
    assert out.index("gf → ud") < out.index("ud → logic") < out.index("subject 2:cat")
    out = cli("explain", "gf", "logic", "in.gf", "--rule", "object cat").out
    assert "its label is nsubj, not obj" in out


def test_the_examples_metric(cli, logic):
    Path("gold").write_text("cat(x1) & sleep(x2) & agent(x2, x1)\n")
    Path("system").write_text("cat(x1)\n")
    run = cli("eval", "--metric", "atom-f1", "gold", "system", "--json")
    assert json.loads(run.out)["atom-f1"]["score"] == 50


def test_plugins_lists_contributions_with_their_packages(cli, logic):
    lines = {" ".join(line.split()) for line in cli("plugins").out.split("\n")}
    assert lines >= {
        "logic treeconv_logic",
        "logic atoms read, write treeconv_logic",
        "ud conllu read, write treeconv",
        "gf → ud → logic treeconv_gf, treeconv_logic",
        "atom-f1 treeconv_logic F1 over the atoms of logical forms.",
        "treeconv_logic #logic",
    }


HOOK = "from treeconv import hookimpl\n@hookimpl\ndef treeconv_{}():\n    {}\n"
BROKEN = {
    "import": "import no_such_module",
    "syntax": "def",
    "exit": "raise SystemExit(3)",
    "hook": HOOK.format("formats", "raise OSError"),
    "value": HOOK.format("conversions", "return ['ud to nothing']"),
    "signature": HOOK.format("formats", "return []").replace("()", "(extra)"),
}


@pytest.mark.parametrize("fault", BROKEN)
def test_a_broken_plugin_is_one_warning(cli, install, treebank, tmp_path, fault):
    info = tmp_path / "site" / "broken-1.dist-info"
    info.mkdir(parents=True)
    (info / "METADATA").write_text("Name: broken\nVersion: 1\n")
    (info / "entry_points.txt").write_text(f"[treeconv]\nbroken = broken_{fault}\n")
    (info.parent / f"broken_{fault}.py").write_text(BROKEN[fault])
    for arguments in (["plugins"], ["ud", "ud", treebank("cat/NOUN")]):
        install(info.parent)
        run = cli(*arguments)
        assert run.status == 0
        assert run.err.count("plugin broken is broken") == 1
        assert "ud" in run.out or "cat" in run.out
