"""The concrete syntaxes over the RGL cover the abstract syntax. These tests need no GF."""

import re
from pathlib import Path

import pgf
import pytest

import treeconv_grammars

GF = Path(treeconv_grammars.__path__[0]) / "gf"
LANGUAGES = ["Dan", "Dut", "Eng", "Fin", "Fre", "Ger", "Ita", "Nor", "Por", "Swe"]


def source(module, folder="rgl"):
    return re.sub(r"--.*", "", (GF / folder / f"{module}.gf").read_text(encoding="utf-8"))


def defined(text, keyword):
    """The names that open a judgement in the sections of one keyword."""
    sections = re.findall(rf"^  {keyword}\n(.*?)(?=^  \w|^}})", text, re.M | re.S)
    body = re.sub(r"\n {6,}", " ", "\n".join(sections))
    while (flat := re.sub(r"\{[^{}]*\}|\blet\b(?:(?!\blet\b).)*?\bin\b", "", body)) != body:
        body = flat
    heads = re.findall(r"(?:^|;)\s*(\w+(?:,\s+\w+)*)", body)
    return [name for head in heads for name in re.split(r",\s+", head)]


def excluded(text, module):
    found = re.search(rf"\b{module} - \[(.*?)\]", text, re.S)
    return set(re.findall(r"\w+", found[1])) if found else set()


@pytest.fixture(scope="module")
def functions():
    return set(pgf.readPGF(str(GF / "Treeconv.pgf")).functions)


def test_the_functor_has_every_function_but_the_lexicon_and_the_guesses(functions):
    lexicon = set(re.findall(r"\w+", source("TreeconvLexicon", "abstract")))
    wanted = [name for name in functions - lexicon if not name.startswith("Guess")]
    assert sorted(defined(source("TreeconvFunctor"), "lin")) == sorted(wanted)


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_language_defines_the_functions_that_it_does_not_inherit(language, functions):
    text = source(f"Treeconv{language}")
    left_out = excluded(text, "TreeconvFunctor") | excluded(text, f"Lexicon{language}") & functions
    assert set(defined(text, "lin")) == left_out


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_language_gives_all_that_the_interface_declares(language):
    text = source(f"TreeconvForms{language}")
    shared = re.findall(r"\bTreeconv(?:VerbFirst|VerbLast|Scand|Romance)\b", text)
    given = {name for part in [text, *map(source, shared)] for name in defined(part, "oper")}
    declared = set(defined(source("TreeconvForms"), "oper"))
    assert len(declared) > 50
    assert declared - given == set()
