"""The GF plugin where pgf, `fork` or `resource` is missing, and its guard against crashes."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from treeconv import SentenceError, TreeconvError, parse_term
from treeconv_gf import Grammar
from treeconv_gf.runtime import isolation, linearizer
from treeconv_gf.runtime.isolation import Crashed, Guard, OutOfTime

SMALL = Path(__file__).parent / "small"
SAMPLE = Path(__file__).parents[2] / "examples" / "sample.conllu"
OWL = "DetCN the_Det (AdjCN black_AP hibou_CN)"
LARGE = parse_term("DetCN the_Det " + "(AdjCN black_AP " * 40 + "hibou_CN" + ")" * 40)
NO_PGF = "sys.modules['pgf'] = None"
NO_FORK = "del os.fork; sys.modules['resource'] = None"


def run_without(removal, *arguments):
    code = f"import os, sys; {removal}; from treeconv.cli import main; sys.exit(main())"
    command = [sys.executable, "-c", code, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, input="")


def test_without_pgf_other_routes_work_and_a_gf_route_says_what_is_missing():
    other = run_without(NO_PGF, "ud", "rrg", SAMPLE)
    assert other.returncode == 0 and "plugin" not in other.stderr
    for route in ("ud gf", "text gf", "gf ud", "ptb gf"):
        failed = run_without(NO_PGF, *route.split())
        assert failed.returncode == 2 and "the Python package pgf" in failed.stderr


def test_without_pgf_check_goes_on_with_the_other_conversions():
    checked = run_without(NO_PGF, "check", "--lang", "sv")
    assert checked.returncode == 0 and "ud → gf is not checked" in checked.stdout
    assert "ud → rrg (sv)" in checked.stdout


def test_without_fork_a_gf_route_works():
    run = run_without(NO_FORK, "ud", "text", SAMPLE)
    assert run.returncode == 0 and run.stdout.startswith("the black cat sees us")


def test_without_fork_a_damaged_grammar_is_still_an_error(tmp_path, monkeypatch):
    monkeypatch.delattr(os, "fork")
    data = (SMALL / "Small.pgf").read_bytes()
    (tmp_path / "whole.pgf").write_bytes(data)
    assert "hibou" in Grammar.load(tmp_path / "whole.pgf").concrete("Fre").linearize(LARGE)
    (tmp_path / "cut.pgf").write_bytes(data[:-50])
    with pytest.raises(TreeconvError, match="truncated or damaged"):
        Grammar.load(tmp_path / "cut.pgf")


@pytest.fixture
def split(tmp_path):
    """`gf --make --split-pgf SmallEng.gf SmallFre.gf`"""
    return Path(shutil.copytree(SMALL / "split", tmp_path / "split"))


def test_a_split_grammar_reads_only_the_language_asked_for(split):
    (split / "SmallEng.pgf_c").unlink()
    grammar = Grammar.load(split / "Small.pgf")
    assert grammar.concrete(lang="fr").linearize(parse_term(OWL)) == "le hibou noir"
    with pytest.raises(TreeconvError, match=r"cannot read .*SmallEng\.pgf_c.*--split-pgf"):
        grammar.concrete("Eng")


def test_a_damaged_language_of_a_split_grammar_is_an_error(split):
    file = split / "SmallFre.pgf_c"
    file.write_bytes(file.read_bytes()[:-40])
    with pytest.raises(TreeconvError, match=r"SmallFre\.pgf_c is damaged"):
        Grammar.load(split / "Small.pgf").concrete("Fre")


def test_a_guard_keeps_its_child_until_that_dies():
    actions = {"pid": os.getpid, "crash": os.abort, "loop": lambda: sum(iter(int, 1))}
    guard = Guard(lambda action: actions[action]())
    first = guard.ask("pid", 5)
    assert guard.ask("pid", 5) == first != os.getpid()
    with pytest.raises(Crashed):
        guard.ask("crash", 5)
    with pytest.raises(OutOfTime):
        guard.ask("loop", 0.05)
    assert guard.ask("pid", 5) != first


def test_large_trees_share_one_process_and_a_crash_costs_one(tmp_path, monkeypatch):
    starts, start, linearized = [], isolation._start, linearizer._linearized

    def crashing(concrete, text):
        return os.abort() if "thePl_Det" in text else linearized(concrete, text)

    monkeypatch.setattr(linearizer, "_linearized", crashing)
    french = Grammar.load(shutil.copy(SMALL / "Small.pgf", tmp_path)).concrete("Fre")
    monkeypatch.setattr(isolation, "_start", lambda call: starts.append(1) or start(call))
    texts = {french.linearize(LARGE) for _ in range(3)}
    assert len(starts) == 1
    with pytest.raises(SentenceError, match="pgf crashed"):
        french.linearize(parse_term(str(LARGE).replace("the_Det", "thePl_Det")))
    assert texts == {french.linearize(LARGE)}
