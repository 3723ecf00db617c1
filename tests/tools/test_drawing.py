import shutil
import subprocess
from itertools import combinations
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

import treeconv
from treeconv import Constituent, ConstituentTree, DependencyTree, Literal, Term, TermTree, Word
from treeconv.drawing import draw, latex, layout
from treeconv.drawing.figure import figure_of, visible

AWKWARD = ["<script>", "50%_&", r"\input{x}", "]", "a,b=c", "#$^~", '"--"', "[1]"]
CROSSING = "(S (VP (V 0=picked) (PRT 2=up)) (NP (PRO 1=it)))\n"


def phrase_tree(text):
    return next(treeconv.read("rrg", text))


def all_models(words):
    """The words as forms and labels of a dependency tree, two phrase trees and a term."""

    def leaves():
        return [Constituent(word, form=word, position=i) for i, word in enumerate(words)]

    apart = leaves()
    return [
        DependencyTree([Word(i + 1, w, pos=w, head=i, label=w) for i, w in enumerate(words)]),
        ConstituentTree(Constituent("S", leaves())),
        ConstituentTree(Constituent("S", [Constituent("A", apart[::2]), *apart[1::2]])),
        TermTree(Term("f", [Term(word) for word in words])),
    ]


def texts(svg):
    nodes = ElementTree.fromstring(svg).iterfind(".//{*}text")
    return {node.text: float(node.get("x")) for node in nodes}


def test_dependency_arcs_in_the_terminal():
    tree = treeconv.parse_phrase("(nsubj (det the/DET) cat/NOUN) sleeps/VERB")
    assert draw(tree).split("\n") == [
        "   ┌─> det   1 DET  the",
        " ┌─┴─> nsubj 2 NOUN cat",
        "─┴───> root  3 VERB sleeps",
    ]


def test_a_phrase_tree_is_upright_if_it_fits_and_else_an_outline(monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    assert draw(phrase_tree(CROSSING)).split("\n")[-1].split() == ["picked", "it", "up"]
    monkeypatch.setenv("COLUMNS", "10")
    assert draw(phrase_tree(CROSSING)).split("\n") == [
        "S",
        "├─ VP",
        "│  ├─ V  1 picked",
        "│  └─ PRT  3 up",
        "└─ NP ─ PRO  2 it",
    ]


def test_a_discontinuous_tree_keeps_its_words_in_order():
    x = texts(phrase_tree(CROSSING)._repr_svg_())
    assert x["picked"] < x["it"] < x["up"]
    assert x["VP"] != x["NP"]


def test_right_to_left_sentences_start_on_the_right():
    x = texts(draw(treeconv.parse_phrase("(nsubj گربه/NOUN) خوابید/VERB"), "svg"))
    assert x["گربه"] > x["خوابید"]


def test_backups_and_placeholders_are_marked():
    term = treeconv.parse_term("BackupAfterNP (UsePN ?) (AdvBackup here_Adv)")
    marks = {node.label: node.mark for node in figure_of(TermTree(term)).walk()}
    assert (marks["UsePN"], marks["?"], marks["here_Adv"]) == ("", "placeholder", "backup")


@given(st.lists(st.text(min_size=1, max_size=6) | st.sampled_from(AWKWARD), min_size=1, max_size=5))
def test_any_word_stays_text(words):
    for tree in all_models(words):
        assert {visible(word) for word in words} <= texts(draw(tree, "svg")).keys()
        assert "\x1b" not in draw(tree)


@given(
    st.recursive(
        st.builds(Term, st.text("iW", min_size=1, max_size=12)),
        lambda terms: st.builds(Term, st.text("iW", min_size=1), st.lists(terms, max_size=4)),
    )
)
def test_labels_of_a_term_never_overlap(term):
    x, row, _, _ = layout.tidy(figure_of(TermTree(term)))
    for a, b in combinations(x, 2):
        room = (layout.text_width(a.label) + layout.text_width(b.label)) / 2
        assert row[a] != row[b] or abs(x[a] - x[b]) >= room


@pytest.mark.parametrize("format", ["terminal", "svg", "latex"])
def test_deep_trees_are_drawn(format):
    term, node = Literal("end"), Constituent("N", form="end", position=0)
    for _ in range(1100):
        term, node = Term("f", [term]), Constituent("NP", [node])
    assert "end" in draw(TermTree(term), format)
    assert "end" in draw(ConstituentTree(node), format)


def test_latex_escapes_its_special_characters():
    for tree in all_models(AWKWARD):
        drawn = draw(tree, "latex")
        assert r"50\%\_\symbol{38}" in drawn
        assert r"\input" not in drawn


def test_latex_compiles(tmp_path):
    tools = all(map(shutil.which, ["pdflatex", "kpsewhich"]))
    styles = ["forest.sty", "tikz-dependency.sty", "standalone.cls"]
    if not tools or subprocess.run(["kpsewhich", *styles], capture_output=True).returncode:
        pytest.skip("needs LaTeX with forest, tikz-dependency and standalone")
    figures = [("50%\n\\oops", figure_of(tree)) for tree in all_models(AWKWARD)]
    (tmp_path / "trees.tex").write_text(latex.document(figures))
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "trees.tex"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=120)
    assert run.returncode == 0, run.stdout
    assert "(4 pages" in run.stdout
