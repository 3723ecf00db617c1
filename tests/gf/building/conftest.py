import sys
from typing import NamedTuple

import pytest

import treeconv
from treeconv.cli import main
from treeconv_gf.building.compiler import Compiler, Missing
from treeconv_gf.building.induction import induce
from treeconv_gf.building.paradigms import paradigms
from treeconv_gf.building.sightings import sightings


class Run(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def run(monkeypatch, capsys, tmp_path):
    """Runs a command line in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(line):
        monkeypatch.setattr(sys, "argv", ["treeconv", *line.split()])
        with pytest.raises(SystemExit) as stop:
            sys.exit(main())
        return Run(stop.value.code or 0, *capsys.readouterr())

    return run


@pytest.fixture
def treebank(tmp_path):
    def write(name, *phrases):
        text = treeconv.write("ud", map(treeconv.parse_phrase, phrases))
        (tmp_path / name).write_text(text, encoding="utf-8")

    return write


@pytest.fixture
def no_gf(monkeypatch):
    monkeypatch.setenv("PATH", "")
    monkeypatch.delenv("GF_LIB_PATH", raising=False)


@pytest.fixture
def gf_for():
    """The installed GF; the test is skipped if that or the RGL's language is missing."""

    def find(*langs):
        try:
            return Compiler.find(None, None, [f"Paradigms{paradigms(x).suffix}" for x in langs])
        except Missing as error:
            pytest.skip(error.cause)

    return find


@pytest.fixture
def entry():
    """The entry of a word that some phrases use."""

    def induced(lang, function, *phrases, compiler=None):
        language = paradigms(lang)
        seen = [
            sighting
            for key, phrase in enumerate(phrases)
            for sighting in sightings(treeconv.parse_phrase(phrase), key, [function], language)
        ]
        return induce([function], seen, language, compiler)[0]

    return induced
