"""The word classes that the conversions share."""

import re

import pytest

from treeconv import Settings
from treeconv_grammars import DATA, layers

WORDS = DATA / "rules" / "words"
LANGUAGES = sorted(path.stem for path in WORDS.glob("*.labels") if path.stem != "classes")


def names(stem):
    return set(re.findall(r"(?m)^#list (\S+)", (WORDS / f"{stem}.labels").read_text("utf-8")))


@pytest.mark.parametrize("lang", LANGUAGES)
def test_a_language_fills_only_declared_classes(lang):
    assert {name for name in names(lang) if not name.startswith("takes-")} <= names("classes")


@pytest.mark.parametrize(("conversion", "own"), [("ud-rrg", "modal"), ("gf-ud", "modal-forms")])
def test_a_word_added_to_a_shared_class_reaches_a_conversion(tmp_path, conversion, own):
    path = tmp_path / "own.labels"
    path.write_text("#list modal-verb += mote\n")
    rules = Settings("en", (path,)).read_rules(layers(conversion, "en"))
    assert {"must", "mote"} <= set(rules.words(own))
