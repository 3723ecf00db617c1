import re
import shutil
import sys
from pathlib import Path

import pytest

RULE = "#logic call = vocative -> called($self)\n"


def test_the_default_rules_pass_in_all_languages(cli):
    run = cli("check")
    assert run.out.endswith("\n0 errors, 0 warnings\n"), run.out
    assert run.status == 0
    for conversion in ("ud → gf", "gf → ud", "ud → rrg", "ptb → gf"):
        assert conversion in run.out


@pytest.mark.parametrize(
    ("rules", "status", "expected"),
    [
        (RULE + "#example (vocative Kim/PROPN) go/VERB", 0, "1 example"),
        (RULE + "#example (nsubj Kim/PROPN) go/VERB", 1, "my.labels:1: error: the rule does not"),
        (RULE + "#example (vocative Kim) go/VERB", 1, "my.labels:1: error: cannot read the"),
        (RULE + RULE, 1, "my.labels:2: error: call is shadowed"),
        ("\n#logic call vocative", 1, 'my.labels:2: error: expected one "="'),
        ("#assume dobj -> LABEL=obj\n#example go/VERB (dobj it/PRON)", 0, "1 example"),
        ("#assume dobj -> LABEL=obj\n#example go/VERB (obj it/PRON)", 1, "does not fire"),
        ("#fun AdjCN amod head\n#example cat/NOUN", 0, "warning: no conversion that was checked"),
        # Another rule of the same name fires: only the place tells them apart.
        ("#logic subject = iobj -> true\n#example (nsubj I/PRON) go/VERB", 1, "does not fire"),
    ],
)
def test_a_users_rules(cli, logic, rules, status, expected):
    Path("my.labels").write_text(rules)
    run = cli("check", "ud", "logic", "--rules", "my.labels")
    assert run.status == status
    assert expected in run.out


def test_all_faults_are_told_in_one_run(cli):
    Path("my.labels").write_text("#nonsense\n#fun AdjCN head head\n#fun Unheard amod head\n")
    run = cli("check", "my.labels")
    assert run.status == 1
    assert {line.split(": ")[0] for line in run.out.split("\n") if ": error" in line} == {
        f"my.labels:{line}" for line in (1, 2, 3)
    }


def test_languages_are_found_beside_the_default_files(cli, install, logic_site, monkeypatch):
    site = Path(shutil.copytree(logic_site, "site")).resolve()
    (site / "treeconv_logic/rules/sv.labels").write_text(RULE + "#example sov/VERB\n")
    install(site)
    for name in ("", ".plugin", ".conversion"):
        monkeypatch.setitem(sys.modules, f"treeconv_logic{name}", None)
        del sys.modules[f"treeconv_logic{name}"]
    run = cli("check", "ud", "logic")
    assert run.status == 1
    assert "sv.labels:1: error" in run.out
    assert "(en sv)" in run.out
    assert cli("check", "ud", "logic", "--lang", "en").status == 0


@pytest.mark.parametrize("arguments", [["ud"], ["missing"], ["ud", "gf", "--rules", "missing"]])
def test_wrong_calls(cli, arguments):
    run = cli("check", *arguments)
    assert (run.status, run.out) == (2, "")


def test_layers_of_a_longer_route_or_of_an_option_are_checked(cli):
    def rules(*arguments):
        return int(re.search(r"gf → ud .*: (\d+) rules", cli("check", *arguments).out)[1])

    assert (
        rules("--lang", "en") > rules("gf", "ud", "--lang", "en") > rules("gf", "ud", "--collapse")
    )


def test_a_treebank_given_as_rules_is_named(cli, treebank):
    run = cli("check", "ud", "gf", "--rules", treebank("cat/NOUN"))
    assert run.status == 2
    assert "looks like CoNLL-U" in run.err


@pytest.mark.parametrize(
    ("route", "rule", "example", "right", "wrong"),
    [
        ("ud rrg", "#rrg a root -> (X (N <>))", "cats/NOUN", "(X (N cats))", "(Y (N 0=cats))"),
        (
            "ud gf",
            "#rule AdjCN $made:up $head",
            "(made:up old/ADJ) cat/NOUN",
            "AdjCN (PositA old_A) (UseN cat_N)",
            "AdjCN (PositA big_A) (UseN cat_N)",
        ),
        (
            "gf ud",
            "AdjCN nmod head",
            "AdjCN (PositA old_A) (UseN cat_N)",
            "(nmod old/ADJ) cat/NOUN",
            "(amod old/ADJ) cat/NOUN",
        ),
    ],
)
def test_an_example_can_state_its_tree(cli, route, rule, example, right, wrong):
    def checked(expected):
        Path("my.labels").write_text(
            f"#guidelines none\n{rule}\n  #example {example} => {expected}"
        )
        return cli("check", *route.split(), "my.labels")

    assert checked(right).out.endswith("1 example\n0 errors, 0 warnings\n")
    assert checked(wrong).out.startswith("my.labels:2: error: the example gives ")
    assert "cannot read the example's expected tree" in checked("((").out


def test_an_arrow_within_an_example_keeps_its_meaning(cli):
    Path("my.labels").write_text('SymbPN head\n  #example SymbPN (MkSymb "a => b")')
    assert "1 example\n0 errors" in cli("check", "gf", "ud", "my.labels").out
