"""Any well-formed tree converts and keeps its words, whatever its shape and its words."""

from functools import cache

import pytest
from core.strategies import dependency_trees, penn_trees
from hypothesis import given

import treeconv
from treeconv.runner.pipeline import Pipeline
from treeconv.runner.sources import records

pipeline = cache(Pipeline)


def converted(source, target, sentence, lang="en"):
    """The result, and its record as read back."""
    result = pipeline(source, target, None, lang).run(next(records(source, [sentence])))
    if result.error:
        raise result.error
    (again,) = treeconv.read(target, str(result))
    return result, again


def check_rrg(tree, lang="en"):
    before = treeconv.write("ud", [tree])
    _, rrg = converted("ud", "rrg", tree, lang)
    assert rrg.words == [word.form for word in tree.words]
    assert treeconv.write("ud", [tree]) == before


def check_gf(source, sentence, lang="en"):
    """The term covers all words, and is well typed: `gf ud` refuses any other."""
    result, term = converted(source, "gf", sentence, lang)
    assert term.tree == result.tree.tree
    assert not result.tree.uncovered
    if source == "ud":
        assert list(result.tree.words) == [word.form for word in sentence.words]
    else:
        assert list(result.tree.words) == result.source.words
    _, back = converted("gf", "ud", term)
    assert len(back.roots) == 1


@pytest.mark.parametrize("lang", ["en", "fi"])
@given(dependency_trees())
def test_any_dependency_tree_becomes_rrg(lang, tree):
    check_rrg(tree, lang)


@pytest.mark.parametrize("lang", ["en", "sv"])
@given(dependency_trees())
def test_any_dependency_tree_becomes_gf_and_ud_again(lang, tree):
    check_gf("ud", tree, lang)


@given(penn_trees)
def test_any_penn_tree_becomes_gf_and_ud(text):
    check_gf("ptb", text + "\n")


SIZE = 1200
SHAPES = {
    "nested clauses": "(nsubj we/PRP) think/VBP (ccomp " * (SIZE // 2)
    + "so/RB"
    + ")" * (SIZE // 2),
    "nested nouns": "cat/NN (nmod (case of/IN) " * (SIZE // 2) + "cat/NN" + ")" * (SIZE // 2),
    "a chain that no rule takes": "x/X (dep " * SIZE + "x/X" + ")" * SIZE,
    "conjuncts": "cats=cat/NNS " + "(conj dogs=dog/NNS) " * SIZE,
    "adjectives": "(amod big/JJ) " * SIZE + "cat/NN",
    "adverbs and objects": "see/VB " + "(advmod now/RB) (obj it/PRP) " * (SIZE // 2),
}


@pytest.mark.parametrize("shape", SHAPES)
def test_a_huge_dependency_tree_converts(shape):
    tree = treeconv.parse_phrase(SHAPES[shape])
    tree.id = "s1"
    check_rrg(tree)
    result, _ = converted("ud", "gf", tree)
    assert (len(result.tree.words), list(result.tree.uncovered)) == (len(tree.words), [])


@pytest.mark.parametrize(
    "text",
    [
        "(NP (NP (NN cat)) (PP (IN of) " * (SIZE // 2) + "(NP (NN cat))" + "))" * (SIZE // 2),
        "(NP " + "(JJ big) " * SIZE + "(NN cat))",
        "(X " * SIZE + "(NN cat)" + ")" * SIZE,
    ],
    ids=["deep", "wide", "unary"],
)
def test_a_huge_penn_tree_converts(text):
    result, _ = converted("ptb", "gf", text + "\n")
    assert (list(result.tree.words), list(result.tree.uncovered)) == (result.source.words, [])
