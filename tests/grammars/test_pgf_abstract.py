"""The shipped PGF is current, and its abstract syntax is the RGL's with three additions."""

import csv
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

import pgf
import pytest

SCRIPT = Path(__file__).parents[2] / "grammars" / "compile.py"
build = runpy.run_path(str(SCRIPT))
EXTRA, BACKUP, STRING = (set(build["declared_functions"](m)) for m in ("Extra", "Backup", "String"))


@pytest.fixture(scope="module")
def grammar():
    return pgf.readPGF(str(build["PGF"]))


def test_the_pgf_was_compiled_from_these_sources():
    recorded = build["HASH"].read_text().strip()
    assert recorded == build["sources_hash"](), "run: python grammars/compile.py"


@pytest.mark.parametrize("source", ["abstract/TreeconvNoun.gf", "english/TreeconvResEng.gf"])
def test_an_edit_changes_the_hash(tmp_path, source):
    root = shutil.copytree(build["ROOT"], tmp_path / "gf")
    assert build["sources_hash"](root) == build["sources_hash"]()
    with (root / source).open("a") as file:
        file.write("-- edited\n")
    assert build["sources_hash"](root) != build["sources_hash"]()


def test_a_missing_compiler_is_named():
    command = [sys.executable, SCRIPT, "--gf", "no-such-gf"]
    result = subprocess.run(command, capture_output=True, text=True)
    assert result.returncode == 1
    assert result.stderr.startswith("no-such-gf: no such program")


def test_names_and_start_category(grammar):
    assert grammar.abstractName == "Treeconv"
    assert list(grammar.languages) == ["TreeconvEng"]
    assert str(grammar.startCat) == "Phr"


def test_there_are_at_most_seventy_extra_functions(grammar):
    assert {"CompoundCN", "AsyndeticConj"} <= EXTRA <= set(grammar.functions)
    assert len(EXTRA) <= 70


def test_backups_and_nothing_else_have_backup_in_their_names(grammar):
    assert {function for function in grammar.functions if "Backup" in function} == BACKUP


def test_a_backup_can_go_on_either_side_and_keeps_the_category(grammar):
    hosts = [name.removeprefix("BackupBefore") for name in BACKUP if "Before" in name]
    assert {"Phr", "NP", "VP"} <= set(hosts)
    for cat in hosts:
        assert str(grammar.functionType(f"BackupBefore{cat}")) == f"Backup -> {cat} -> {cat}"
        assert str(grammar.functionType(f"BackupAfter{cat}")) == f"{cat} -> Backup -> {cat}"


def test_every_probability_is_for_a_function(grammar):
    weighted = {line.split()[0] for line in build["probabilities"]().splitlines()}
    assert weighted <= set(grammar.functions)


def test_all_other_functions_are_the_rgls(grammar, shared):
    with (shared / "rgl" / "signature.tsv").open(encoding="utf-8") as file:
        rgl = {name: type_ for name, type_, _ in csv.reader(file, delimiter="\t")}
    own = EXTRA | BACKUP | STRING
    assert not own & set(rgl)
    types = {name: str(grammar.functionType(name)) for name in set(grammar.functions) - own}
    assert types == {name: rgl.get(name) for name in types}
