"""`ud ud --rules` edits a treebank."""

import pytest

import treeconv
from treeconv import RuleError, parse_phrase


def edited(phrase, rules, folder):
    (path := folder / "edit.labels").write_text(rules, encoding="utf-8")
    (result,) = treeconv.convert("ud", "ud", parse_phrase(phrase), rules=[path])
    return result.tree


def test_a_new_feature_takes_its_place_in_the_alphabet(tmp_path):
    tree = edited("owls/NOUN[Number=Plur]", "#assume [POS=NOUN] -> Case=Nom", tmp_path)
    assert list(tree.words[0].feats) == ["Case", "Number"]


def test_a_promoted_word_takes_its_heads_place_and_dependents(tmp_path):
    tree = edited("(nsubj it/PRON) is/AUX (xcomp red/ADJ)", "#promote xcomp -> cop", tmp_path)
    assert [(w.head, w.label) for w in tree.words] == [(3, "nsubj"), (3, "cop"), (0, "root")]
    assert tree.roots == [tree.words[2]]


def test_a_rule_of_another_conversion_is_refused(tmp_path):
    with pytest.raises(RuleError, match=r"edit.labels:1: ud to ud takes only #assume"):
        edited("owls/NOUN", "#fun UseN head", tmp_path)
