import csv

import pytest
import zss
from constituent_trees import tree_pairs
from hypothesis import given, settings
from hypothesis import strategies as st

from treeconv import ConstituentTree, TreeconvError
from treeconv_eval import evaluate
from treeconv_eval.metrics import ted
from treeconv_eval.metrics.phrases import prepare
from treeconv_eval.metrics.replugging import Weights, replug

ALL = ["burp", "ted", "lf1"]
# Figure 4 of Evang, Bladier, Kallmeyer and Petitjean (2021).
ONLY = "(ADVP (CORE_ADV (NUC_ADV (ADV 0=Only))))"
POLICE = "(NUC_N (N 2=Thought) (N 3=Police))"
GOLD = f"(SENTENCE (CLAUSE (CORE (NP (CORE_N {ONLY} {POLICE}) (OP 1=the)) (NUC (V 4=mattered)))))\n"
SYSTEM = (
    f"(SENTENCE (CLAUSE (CORE (NUC {ONLY} (NP (OP 1=the) (CORE_N {POLICE})))"
    " (NUC (V 4=mattered)))))\n"
)


def distance(gold, system, **options):
    return evaluate("burp", gold + "\n", system + "\n", **options)["burp"]["distance"]


def test_figure_4():
    result = evaluate(ALL, GOLD, SYSTEM, scripts=True)
    assert (result["burp"]["per_sentence"], result["ted"]["per_sentence"]) == ([2], [6])
    assert result["burp"]["score"] == 2 / 15
    assert result.sentences[0].scripts["burp"] == [
        "move ADVP [Only] to CORE_N [Thought Police]",
        "delete NUC [Only the Thought Police]",
    ]


def test_lf1_compares_sets_of_words():
    figures = evaluate("lf1", GOLD, SYSTEM)["lf1"]
    # Gold has 10 brackets and the system 11; NP and CORE_N lack "Only".
    assert figures["recall"] == pytest.approx(80)
    assert figures["precision"] == pytest.approx(800 / 11)
    assert figures["score"] == pytest.approx(1600 / 21)
    gapped, whole = "(S (P (X 0=a) (X 2=c)) (X 1=b))\n", "(S (P (X 0=a) (X 1=b) (X 2=c)))\n"
    assert evaluate("lf1", gapped, whole)["lf1"]["score"] == 50


def test_lf1_counts_a_repeated_bracket_each_time():
    assert evaluate("lf1", "(S (S (X a)))\n", "(S (X a))\n")["lf1"]["recall"] == 50


def test_weights():
    assert distance(GOLD, SYSTEM, weights="move=2,delete=0.5") == 2.5
    with pytest.raises(TreeconvError, match="bad weight 'jump=2'"):
        distance(GOLD, SYSTEM, weights="jump=2")


@pytest.mark.parametrize(
    ("system", "blind", "strict"),
    [
        ("(S (NP-PERI (OP-DEF a) (N b) (. .)))", {}, {"keep_punct": True}),
        ("(S (NP (OP-DEF a) (N b)) (. .))", {}, {"keep_function_tags": True}),
        ("(S (NP-PERI (OP-DEF a) (V b)) (. .))", {"ignore_pos": True}, {}),
        ("(S (D a) (NP-PERI (N b)) (. .))", {"drop_tags": "OP-*"}, {}),
    ],
)
def test_what_is_ignored(system, blind, strict):
    gold = "(S (NP-PERI (OP-DEF a) (N b)) (. .))"
    assert distance(gold, system, **blind) == 0
    assert distance(gold, system, **strict) > 0


def test_wrappers_traces_and_spellings_do_not_count():
    gold = "(ROOT (S (NP (-NONE- *)) (N 1\\/2) (-LRB- -LRB-) (RRB #RRB#)))"
    assert distance(gold, "(S (N 1/2))") == 0


def test_a_failure_is_a_flat_tree():
    flat = "(SENTENCE (UH Only) (UH the) (UH Thought) (UH Police) (UH mattered))\n"
    failed, dummy = evaluate(ALL, GOLD, ConstituentTree.placeholder()), evaluate(ALL, GOLD, flat)
    assert [failed[name]["score"] for name in ALL] == [dummy[name]["score"] for name in ALL]
    assert failed["burp"]["failed"] == 1


def test_a_sentence_of_punctuation_adds_nothing():
    result = evaluate(ALL, GOLD + "(S (. 0=!))\n", SYSTEM + "(X (. 0=!))\n")
    assert result["burp"]["per_sentence"] == [2, 0]
    assert result["burp"]["gold_nodes"] == 15


def test_different_words_are_named():
    with pytest.raises(TreeconvError, match=r"sentence 2: .* word 4 is 'Police' .* 'Patrol'"):
        evaluate("lf1", GOLD * 2, GOLD + GOLD.replace("Police", "Patrol"))


@given(tree_pairs())
def test_equal_trees_score_0(trees):
    result = evaluate(ALL, trees[0], trees[0])
    assert [result[name]["score"] for name in ALL] == [0, 0, 100]


def phrase_shape(node):
    return node.label, frozenset(map(phrase_shape, node.children)) or node.span


def applied(root, script):
    """The trees that a script leaves, worked out on a table of parents."""
    nodes = root.bottom_up()
    labels = {i: node.label for i, node in enumerate(nodes)}
    parents = {i: node.parent and nodes.index(node.parent) for i, node in enumerate(nodes)}
    parents |= {-node.span: i for i, node in enumerate(nodes) if not node.children}

    def below(parent):
        return [node for node in parents if parents[node] == parent]

    for edit in script:
        new = len(labels)
        if edit.operation == "relabel":
            labels[edit.node] = edit.label
        elif edit.operation in ("free", "move"):
            assert parents[edit.node] is None or len(below(parents[edit.node])) > 1
            parents[edit.node] = edit.other
        elif edit.operation == "delete":
            parents |= dict.fromkeys(below(edit.node), parents.pop(edit.node))
        elif edit.operation == "insert":
            labels[new] = edit.label
            parents |= dict.fromkeys(below(edit.node), new) | {new: edit.node}
        else:
            labels[new] = edit.label
            parents |= {new: parents[edit.node], edit.node: new}

    def built(node):
        children = below(node)
        is_tag = len(children) == 1 and children[0] < 0
        return labels[node], -children[0] if is_tag else frozenset(map(built, children))

    return [built(node) for node in below(None)]


@settings(max_examples=150)
@given(tree_pairs(), st.just(Weights()) | st.builds(Weights, *[st.sampled_from([0.3, 1, 5])] * 4))
def test_a_script_yields_the_gold_tree(trees, weights):
    pair, untouched = prepare(*trees), prepare(*trees)
    forest = replug(pair.system, pair.gold, weights, pair.words)
    assert applied(untouched.system, forest.script) == [phrase_shape(untouched.gold)]
    assert sum(edit.cost for edit in forest.script) == pytest.approx(forest.cost)


@given(tree_pairs())
def test_the_shortcuts_of_ted_are_exact(trees):
    gold, system, _ = prepare(*trees)
    plain = zss.simple_distance(system, gold, lambda n: n.children, lambda n: n.label, str.__ne__)
    assert ted.distance(system, gold) == plain


def test_ted_refuses_what_would_not_end(monkeypatch):
    monkeypatch.setattr(ted, "MAX_STEPS", 10)
    with pytest.raises(TreeconvError, match="sentence 1: the trees are too large"):
        evaluate("ted", GOLD, SYSTEM)


def test_the_reference_pairs(shared):
    folder = shared / "metrics"
    result = evaluate(["burp", "ted"], folder / "gold.discbracket", folder / "system.discbracket")
    rows = list(csv.DictReader((folder / "expected.tsv").read_text().splitlines(), delimiter="\t"))
    for name in ("burp", "ted"):
        assert result[name]["per_sentence"] == [int(row[name]) for row in rows]
        assert result[name]["gold_nodes"] == sum(int(row["gold_nodes"]) for row in rows)


def test_the_published_converter(shared):
    files = (shared / "rrg" / f"parbank-{name}.discbracket" for name in ("gold", "ud2rrg"))
    figures = evaluate("burp", *files)["burp"]
    assert (figures["distance"], figures["gold_nodes"]) == (49, 290)
