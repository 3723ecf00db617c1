import importlib
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

import pytest

import treeconv
from treeconv.cli import main

EXAMPLES = Path(__file__).parents[2] / "examples"


class Run(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def cli(monkeypatch, capsys, tmp_path):
    """Runs the command line in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "100")

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["treeconv", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            sys.exit(main())
        return Run(stop.value.code or 0, *capsys.readouterr())

    return run


@pytest.fixture
def treebank(tmp_path):
    """Writes phrases, in the notation of rule examples, as the sentences s1, s2 and so on."""

    def write(*phrases):
        trees = [treeconv.parse_phrase(phrase) for phrase in phrases]
        for number, tree in enumerate(trees, 1):
            tree.id = f"s{number}"
        (tmp_path / "in.conllu").write_text(treeconv.write("ud", trees), encoding="utf-8")
        return "in.conllu"

    return write


@pytest.fixture(scope="session")
def logic_site(tmp_path_factory):
    """A folder into which pip has installed the example plugin, offline."""
    site = tmp_path_factory.mktemp("site")
    flags = ["--no-deps", "--no-index", "--no-build-isolation", "--disable-pip-version-check"]
    command = [sys.executable, "-m", "pip", "install", "-q", *flags, "--target", site]
    subprocess.run([*command, EXAMPLES / "treeconv-logic"], check=True, timeout=120)
    return site


@pytest.fixture
def install(monkeypatch):
    """Makes the plugins in a folder visible for one test."""

    def add(site):
        monkeypatch.syspath_prepend(site)
        importlib.invalidate_caches()
        treeconv.host.cache_clear()

    yield add
    treeconv.host.cache_clear()


@pytest.fixture
def logic(install, logic_site):
    install(logic_site)
