"""No sentence fails, and no word is lost."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import treeconv
from treeconv import DependencyTree, Word

V2 = """acl advcl advmod amod appos aux case cc ccomp clf compound conj cop csubj dep det discourse
    dislocated expl fixed flat goeswith iobj list mark nmod nsubj nummod obj obl orphan parataxis
    punct reparandum vocative xcomp""".split()  # noqa: SIM905
V1 = ["dobj", "nsubjpass", "csubjpass", "auxpass", "neg", "mwe", "name", "foreign", "remnant"]
SUBTYPES = ["acl:relcl", "nmod:poss", "nsubj:outer", "aux:pass", "compound:prt", "root", "junk"]
TAGS = "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X _"
FORMS = [
    "what",
    "to",
    "of",
    "after",
    "say",
    "keep",
    "seem",
    "not",
    ",",
    ";",
    "(",
    "a b",
    ":)",
    "at",
]


@st.composite
def trees(draw):
    """Any forest, non-projective ones too."""
    order = draw(st.permutations(range(1, draw(st.integers(1, 12)) + 1)))
    words = []
    for number, position in enumerate(order):
        head = draw(st.sampled_from([*order[:number]] * 9 + [0]))
        label = draw(st.sampled_from(V2 + V1 + SUBTYPES)) if head else "root"
        form, pos = draw(st.sampled_from(FORMS)), draw(st.sampled_from(TAGS.split()))
        words.append(Word(position, form, pos=pos, head=head, label=label))
    return DependencyTree(sorted(words, key=lambda word: word.position), "1")


@settings(max_examples=300)
@given(trees(), st.sampled_from(["en", "de", "fr", "ru", "fa", "xx"]))
def test_every_word_is_in_the_tree_once(language, source, lang):
    before = treeconv.write("ud", [source])
    tree = language(lang).tree(source)
    leaves = [(leaf.position + 1, leaf.form) for leaf in tree.root.leaves()]
    assert leaves == [(word.position, word.form) for word in source.words]
    assert all(child.parent is node for node in tree.root.walk() for child in node.children)
    assert treeconv.write("ud", [source]) == before


@given(trees(), st.sampled_from(["discbracket", "export", "tiger", "jsonl"]))
def test_the_output_reads_back(english, source, format):
    tree = english.tree(source)
    (read,) = treeconv.read("rrg", treeconv.write("rrg", [tree], format))
    assert treeconv.write("rrg", [read]) == treeconv.write("rrg", [tree])


@pytest.mark.parametrize("label", V2 + V1)
def test_the_universal_rules_cover_a_relation(language, label):
    rrg = language("xx")
    rrg.tree(f"(nsubj s/PRON) (cop is/AUX) head/NOUN ({label} word/NOUN)")
    assert not rrg.report.gaps


def test_only_the_unforeseen_word_falls_back(english):
    outline = english.outline("go/VB (junk (det the/DT) way/NN)")
    assert outline == "(SENTENCE (CLAUSE (CORE (NUC go) (NP the way))))"
    assert list(english.converter.finish(english.report)) == ["1 of 3 words on a fallback (33.33%)"]


def test_a_deep_tree_needs_no_recursion(english):
    words = [Word(n, "go", pos="VERB", head=n - 1, label="xcomp") for n in range(1, 3001)]
    words[0].label = "root"
    assert len(english.tree(DependencyTree(words)).words) == 3000


def test_jsonl_has_the_derivation():
    source = treeconv.parse_phrase("(nsubj We/PRP) won/VBD")
    (result,) = treeconv.convert("ud", "rrg", source, format="jsonl")
    assert json.loads(str(result))["derivation"][0] == {
        "word": 1,
        "head": 2,
        "rule": "subject",
        "tree": "(NP (PRO <>))",
        "operation": "CORE-SUB",
    }
