import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

import treeconv
from treeconv import DependencyTree, Word, parse_phrase
from treeconv_eval import evaluate

CAT = "(nsubj (det the/DT) cat/NN) saw=see/VBD (obj (det the/DT) dog/NN)"


def las(gold, system, **options):
    return evaluate("las", parse_phrase(gold), parse_phrase(system), **options)["las"]


@st.composite
def trees(draw, size):
    order = draw(st.permutations(range(1, size + 1)))
    labels = st.sampled_from(["nsubj", "nsubj:pass", "obj", "punct"])
    words = [Word(order[0], "w", label="root")] + [
        Word(position, "w", head=draw(st.sampled_from(order[:i])), label=draw(labels))
        for i, position in enumerate(order[1:], 1)
    ]
    return DependencyTree(sorted(words, key=lambda word: word.position))


@given(st.lists(st.integers(1, 5).flatmap(lambda n: st.tuples(trees(n), trees(n))), min_size=1))
def test_equals_the_conll_2018_scorer(pairs):
    udeval = pytest.importorskip("udtools.udeval")
    files = [treeconv.write("ud", side) for side in zip(*pairs, strict=True)]
    official = udeval.evaluate(*(udeval.load_conllu(io.StringIO(f), "file", {}) for f in files))
    figures = evaluate("las", *files)["las"]
    assert figures["score"] == pytest.approx(100 * official["LAS"].f1)
    assert figures["uas"] == pytest.approx(100 * official["UAS"].f1)


def test_micro_macro_and_relations():
    gold = [parse_phrase(CAT), parse_phrase("go/VB")]
    system = [parse_phrase(CAT.replace("obj", "obl")), parse_phrase("go/VB")]
    figures = evaluate("las", gold, system)["las"]
    assert figures["score"] == pytest.approx(500 / 6)
    assert (figures["uas"], figures["macro_las"], figures["exact_match"]) == (100, 90, 50)
    assert (figures["relations"]["obj"]["recall"], figures["relations"]["det"]["f1"]) == (0, 100)


def test_punctuation_can_be_left_out():
    assert las(CAT + " (punct ./.)", CAT)["score"] == pytest.approx(500 / 6)
    assert las(CAT + " (punct ./.)", CAT, no_punct=True)["score"] == 100
    assert las(CAT, CAT + " (punct ./.)", no_punct=True)["extra_words"] == 0


@pytest.mark.parametrize(
    ("gold", "system"),
    [
        (CAT, "(obj (det The/DT) dog/NN) (nsubj (det the/DT) cat/NN) saw=see/VBD"),
        (CAT, CAT.replace("saw=see/VBD", "sees=see/VBZ")),
        ("(aux ca=can/MD) (advmod n't=not/RB) go/VB", "(aux can/MD) (advmod not/RB) go/VB"),
        ("(cop 's=_/VBZ) good/JJ", "(cop is=be/VBZ) good/JJ"),
        ("(nsubj cats=_/NNS) go/VB", "(nsubj cat/NN) go/VB"),
    ],
)
def test_the_same_words_are_found(gold, system):
    assert las(gold, system)["score"] == 100


def test_a_missing_word_is_wrong_and_so_are_its_dependents():
    figures = las(CAT, CAT.replace("dog/", "dogma/"))
    assert (figures["score"], figures["missing_words"], figures["extra_words"]) == (60, 1, 1)


def test_a_repeated_word_is_used_once_and_in_its_place():
    assert las(CAT, "(nsubj cat/NN) saw=see/VBD (obj (det the/DT) dog/NN)")["score"] == 80


def test_ud_v1_on_request():
    assert las(CAT.replace("obj", "dobj"), CAT)["score"] == 80
    assert las(CAT.replace("obj", "dobj"), CAT, ud_v1=True)["score"] == 100


def test_a_failed_sentence_has_no_right_word():
    failed = treeconv.host().writer("ud").placeholder("1", "a cause")
    figures = evaluate("las", parse_phrase(CAT), failed)["las"]
    assert (figures["score"], figures["failed"], figures["extra_words"]) == (0, 1, 0)
