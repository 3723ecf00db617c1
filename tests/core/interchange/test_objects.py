"""Other libraries' objects go in and come out."""

import pickle
import subprocess
import sys

import conllu
import nltk
import pgf
import pytest
import spacy
import udapi

import treeconv
from treeconv import TreeconvError, parse_phrase, parse_term

TEXT = treeconv.write("ud", [parse_phrase("(nsubj owls=owl/NNS) hunt/VBP (obj mice=mouse/NNS)")])
BRACKETS = "(ROOT (S (NP (NNS owls)) (VP (VBP hunt) (NP (NNS mice)))))"
TERM = "DetCN (DetQuant DefArt NumPl) (ApposCN (UseN 'žena_N') (UsePN (SymbPN (MkSymb \"Zoë\"))))"


def spacy_doc():
    return spacy.tokens.Doc(
        spacy.blank("xx").vocab,
        words=["owls", "\n", "hunt", "mice"],
        lemmas=["owl", "\n", "hunt", "mouse"],
        pos=["NOUN", "SPACE", "VERB", "NOUN"],
        tags=["NNS", "_SP", "VBP", "NNS"],
        heads=[2, 0, 2, 2],
        deps=["nsubj", "dep", "ROOT", "dobj"],
    )


def udapi_document():
    document = udapi.Document()
    document.from_conllu_string(TEXT)
    return document


def stanza_document():
    """Stanza needs PyTorch, so this has only the part of its interface that is read."""
    members = {
        "__module__": "stanza.models.common.doc",
        "constituency": nltk.Tree.fromstring(BRACKETS),
    }
    sentence = type("Sentence", (), {**members, "__format__": lambda _, spec: {"C": TEXT}[spec]})
    return type("Document", (), {**members, "sentences": [sentence()]})()


@pytest.mark.parametrize(
    ("formalism", "make"),
    [
        ("ud", lambda: conllu.parse(TEXT)),
        ("ud", lambda: conllu.parse(TEXT)[0]),
        ("ud", lambda: conllu.parse_tree(TEXT)[0]),
        ("ud", spacy_doc),
        ("ud", lambda: spacy_doc()[:]),
        ("ud", udapi_document),
        ("ud", lambda: next(udapi_document().trees)),
        ("ud", stanza_document),
        ("ptb", stanza_document),
        ("ptb", lambda: nltk.Tree.fromstring(BRACKETS)),
        ("ptb", lambda: [nltk.ParentedTree.fromstring(BRACKETS.replace("ROOT", ""))]),
        ("gf", lambda: treeconv.convert("ud", "gf", TEXT)),
        ("gf", lambda: next(treeconv.convert("ud", "gf", TEXT)).tree.tree),
        ("gf", lambda: next(treeconv.convert("ud", "gf", TEXT)).to_pgf()),
    ],
)
def test_an_object_is_converted_read_written_and_drawn(formalism, make):
    (result,) = treeconv.convert(formalism, "text", make(), strict=True)
    assert result.tree.text == "owls hunt mice"
    (tree,) = treeconv.read(formalism, make())
    assert tree == pickle.loads(pickle.dumps(tree))
    assert formalism == "ptb" or "hunt" in treeconv.write(formalism, make())
    assert "hunt" in treeconv.draw(make(), "svg")


def test_results_become_other_libraries_objects():
    (ud,), (rrg,), (gf,) = (treeconv.convert("ud", to, TEXT) for to in ("ud", "rrg", "gf"))
    assert [token["lemma"] for token in ud.to_conllu()] == ["owl", "hunt", "mouse"]
    assert rrg.to_nltk().leaves() == ["owls", "hunt", "mice"]
    assert "owl_N" in gf.to_nltk().leaves()
    with pytest.raises(TreeconvError, match="conllu has no object for a tree of gf"):
        gf.to_conllu()
    (same,) = treeconv.convert("gf", "gf", pgf.readExpr(TERM))
    assert (str(same), same.to_pgf()) == (TERM + "\n", pgf.readExpr(TERM))


def test_results_are_written_with_a_placeholder_for_a_failure():
    assert treeconv.write("gf", treeconv.convert("gf", "gf", "cat_N\n(\n")) == "cat_N\n?\n"


@pytest.mark.parametrize("wrong", [3, None, b"1\ta", {"form": "a"}, [object()]])
def test_anything_else_is_refused_with_what_is_accepted(wrong):
    for call in (lambda: list(treeconv.read("ud", wrong)), lambda: treeconv.write("ud", wrong)):
        with pytest.raises(TreeconvError, match="a conllu TokenList, an nltk Tree"):
            call()


def test_a_tree_of_another_formalism_is_refused():
    with pytest.raises(TreeconvError, match="holds gf, not ud"):
        list(treeconv.convert("ud", "rrg", parse_term("cat_N")))


def test_trees_differ_where_their_content_does():
    assert parse_phrase("owl/NOUN") != parse_phrase("owl/VERB")
    assert len({*treeconv.read("ptb", f"{BRACKETS}\n" * 2 + "(NP (NN a))\n")}) == 2


def test_results_and_terms_draw_themselves():
    (result,) = treeconv.convert("ud", "gf", TEXT)
    assert result._repr_svg_() == result.tree.tree._repr_svg_() != ""


def test_no_library_is_imported_for_an_object_of_another():
    code = (
        "import sys, conllu, treeconv\n"
        f"list(treeconv.convert('ud', 'rrg', conllu.parse({TEXT!r})))\n"
        "print({'nltk', 'spacy', 'stanza', 'udapi', 'pgf'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "set()\n"
