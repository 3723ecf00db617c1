"""We read LemmInflect's table as it does, and neither load spaCy nor hide it from the program."""

import subprocess
import sys

from hypothesis import example, given
from hypothesis import strategies as st

from treeconv_gf.words.library import _lemma_tables, lemmas_of, lemminflect

FORMS = [row.partition(",")[0] for rows in _lemma_tables() for row in rows]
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


@given(st.sampled_from(FORMS) | st.text(max_size=4), st.sampled_from([str, str.upper, str.title]))
@example("her", str)
@example("farms,noun", str)
def test_lemmas_are_the_librarys(form, cased):
    form = cased(form)
    assert lemmas_of(form) == lemminflect().getAllLemmas(form)
    names = lemminflect().getAllLemmas(form, "PROPN")
    assert lemmas_of(form, is_name=True).get("NOUN") == names.get("NOUN")
