"""Any well-formed tree becomes a well-typed term that holds every word."""

import re
from collections import Counter

import pytest
from core.strategies import FEATURES, LABELS, dependency_trees
from hypothesis import given, settings
from hypothesis import strategies as st

from treeconv import DependencyTree, Term, Word

OPEN_TAGS = ["NOUN", "NOUN", "VERB", "VERB", "ADJ", "ADV", "PROPN", "INTJ", "X", "SYM", "NUM"]
# Rules take such words by their relation, and give them back as tense, an article or the like.
GRAMMATICAL = {"aux", "aux:pass", "auxpass", "cop", "expl", "neg"}
OPEN_LABELS = [label for label in LABELS if label not in GRAMMATICAL]
FUNCTION_WORDS = [
    ("the", "DET", "det"),
    ("in", "ADP", "case"),
    ("and", "CCONJ", "cc"),
    ("because", "SCONJ", "mark"),
    (";", "PUNCT", "punct"),
]
CONTENT_FEATURES = [f for f in FEATURES if not f.startswith(("PronType", "Polarity", "Poss"))]


@st.composite
def trees_of_distinct_words(draw):
    order = draw(st.permutations(range(1, draw(st.integers(1, 14)) + 1)))
    words = []
    for index, position in enumerate(order):
        head = draw(st.sampled_from([*order[:index] * 6, 0]))
        form = f"q{'abcdefghijklmno'[position]}q"
        tag, label = draw(st.sampled_from(OPEN_TAGS)), draw(st.sampled_from(OPEN_LABELS))
        if draw(st.integers(0, 3)) == 0:
            form, tag, label = draw(st.sampled_from(FUNCTION_WORDS))
        features = draw(st.lists(st.sampled_from(CONTENT_FEATURES), max_size=2))
        feats = dict(feature.split("=") for feature in features if form.startswith("q"))
        words.append(Word(position, form, form, tag, "_", feats, head, label if head else "root"))
    return DependencyTree(sorted(words, key=lambda word: word.position))


def nonce_words(term):
    return Counter(re.findall(r"q[a-o]q", str(term)))


def without_backups(term):
    """None for a backup."""

    def combine(part, args):
        if part.fun.endswith("Backup") or (part.fun == "?" and len(args) == 1):
            return None
        if "Backup" in part.fun or (part.fun == "?" and args):
            return next(filter(None, args), None)
        return Term(part.fun, args) if args else part

    return term.fold(combine) or Term("?")


@pytest.fixture(scope="module", params=["en", "sv", "fi", "de", "own rules", "own grammar"])
def setup(request, default, pets):
    if request.param == "own rules":
        return pets
    if request.param == "own grammar":
        return default.having(pgf=pets.options["pgf"])
    return default.having(lang=request.param)


@given(trees_of_distinct_words())
@settings(max_examples=80)
def test_each_word_is_in_the_term_once_and_in_the_core_if_interpreted(setup, sentence):
    tree = setup(sentence)
    forms = {word.position: word.form for word in sentence.words if word.form.startswith("q")}
    assert nonce_words(tree.tree) == Counter(forms.values())
    assert set(nonce_words(tree.core)) == {forms[p] for p in tree.interpreted if p in forms}
    assert without_backups(tree.tree) == tree.core


@given(trees_of_distinct_words())
@settings(max_examples=150)
def test_english_function_words_come_back(default, sentence):
    tokens = Counter(re.findall(r"\w+|;", default.text(default(sentence).tree)))
    spoken = Counter(word.form for word in sentence.words if not word.form.startswith("q"))
    assert not spoken - tokens


@given(dependency_trees())
def test_odd_words_give_a_well_typed_tree_and_a_trace(setup, sentence):
    result = setup.result(sentence, tracing=True)
    tree = result.tree
    assert without_backups(tree.tree) == tree.core
    lost = set(range(1, len(tree.words) + 1)) - {*tree.interpreted, *tree.punctuation}
    assert sum(gap.cost for gap in result.report.gaps) == len(lost)
    assert len(set(tree.interpreted)) == len(tree.interpreted)
