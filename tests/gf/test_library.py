"""Our import of LemmInflect neither loads spaCy nor hides it from the program."""

import subprocess
import sys

PROGRAM = """
import sys
from treeconv_gf.words.library import lemminflect
assert lemminflect().getAllLemmas("geese") == {"NOUN": ("goose",)}
assert lemminflect().getAllInflections("goose")["NNS"][0] == "geese"
assert "spacy" not in sys.modules
import lemminflect
assert "spacy" in sys.modules
"""


def test_spacy_is_left_to_the_program(tmp_path):
    (tmp_path / "spacy.py").write_text('__version__ = "1.0"\n')
    subprocess.run([sys.executable, "-c", PROGRAM], cwd=tmp_path, check=True)
