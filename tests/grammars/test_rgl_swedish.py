"""The functor over the RGL, compiled for Swedish, the quickest. Skipped without GF and the RGL."""

import os
import shutil
import subprocess
from pathlib import Path

import pgf
import pytest

import treeconv_grammars

SOURCE = Path(treeconv_grammars.__path__[0]) / "gf" / "rgl" / "TreeconvSwe.gf"

PRESENT = "(TTAnt TPres ASimul)"
PERFECT = "(TTAnt TPres AAnter)"
SHE = "(UsePron she_Pron)"
THE_BOOK = "(DetCN (DetQuant DefArt NumSg) (UseN book_N))"
READ_IT = f"(ComplSlash (SlashV2a read_V2) {THE_BOOK})"
HAS_NOT_READ = f"(UseCl {PERFECT} PNeg (PredVP {SHE} {READ_IT}))"


@pytest.fixture(scope="module")
def grammar(tmp_path_factory):
    libraries = os.environ.get("GF_LIB_PATH", "").split(os.pathsep)
    has_rgl = any((Path(path) / "alltenses" / "GrammarSwe.gfo").exists() for path in libraries)
    if not (shutil.which("gf") and has_rgl):
        pytest.skip("GF or the RGL's Swedish is not installed")
    folder = tmp_path_factory.mktemp("swedish")
    subprocess.run(["gf", "--make", "--quiet", "--gfo-dir=.", SOURCE], cwd=folder, check=True)
    return pgf.readPGF(str(folder / "Treeconv.pgf"))


@pytest.fixture
def swedish(grammar):
    return grammar.languages["TreeconvSwe"]


def test_only_the_guesses_lack_a_linearization(grammar, swedish):
    lacking = {name for name in grammar.functions if not swedish.hasLinearization(name)}
    assert lacking == {name for name in grammar.functions if name.startswith("Guess")}


@pytest.mark.parametrize(
    ("tree", "text"),
    [
        (HAS_NOT_READ, "hon har inte läst boken"),
        (f"AdvS now_Adv {HAS_NOT_READ}", "nu har hon inte läst boken"),
        (f"SubjS because_Subj {HAS_NOT_READ}", "eftersom hon inte har läst boken"),
        (f"PredVP {THE_BOOK} (PassVPSlash (SlashV2a write_V2))", "boken skrivs"),
        (
            f"UseCl {PRESENT} PNeg (PredVP {SHE} (ReflVP (SlashV2a see_V2)))",
            "hon ser sig inte",
        ),
        (
            f"AdvS now_Adv (PredVPS {SHE} (ConjVPS and_Conj (BaseVPS"
            f" (MkVPS {PERFECT} PPos {READ_IT}) (SharedVPS {PERFECT} PPos (UseV sleep_V)))))",
            "nu har hon läst boken och sovit",
        ),
        (
            f"RelCN (UseN house_N) (UseRCl {PRESENT} PPos"
            f" (RelSlash IdRP (SlashPrep (PredVP {SHE} (UseV sleep_V)) in_Prep)))",
            "hus som hon sover i",
        ),
        ('GenModNP NumPl (UsePN (SymbPN (MkSymb "Eva"))) (UseN book_N)', "Evas böcker"),
        (f'PredVP {SHE} (BackupAfterVP {READ_IT} (StringBackup "x"))', "hon läser boken [ x ]"),
        (
            f'PredVP {SHE} (ComplSlash (SlashV2a (StrPrepV2 (StrV "glor" "a" "b" "c" "d") "på"))'
            f" {THE_BOOK})",
            "hon glor på boken",
        ),
    ],
)
def test_word_order_and_function_words(swedish, tree, text):
    assert swedish.linearize(pgf.readExpr(tree)) == text
