"""Elementary trees and heads, for a parser to learn."""

import pytest

import treeconv

TREE = "(CLAUSE (CORE (NP (PRO 0=I)) (NUC (V 2=working))) (OP-TNS 1=was))\n"
ROWS = """\
1\tI\t3\t(NP (PRO <>))
2\twas\t3\t(CLAUSE* (OP-TNS <>))
3\tworking\t0\t(CLAUSE (CORE (NP ) (NUC (V <>))))

"""


def test_arguments_fill_slots_and_operators_adjoin():
    assert treeconv.write("rrg", treeconv.read("rrg", TREE), "supertags") == ROWS
    assert treeconv.write("rrg", treeconv.read("rrg", ROWS)) == TREE


def test_a_word_says_where_it_adjoins_if_not_at_the_lowest_node():
    tree = "(CORE (OP-NEG 0=not) (CORE (NUC (V 1=try))) (CORE (NUC (V 2=go))))\n"
    rows = treeconv.write("rrg", treeconv.read("rrg", tree), "supertags")
    assert "(CORE*[AT=1] (OP-NEG <>))" in rows
    assert treeconv.write("rrg", treeconv.read("rrg", rows)) == tree


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("(NP ) ", "", "word 3 has no free slot NP for word 1"),
        ("(NP ) ", "(NP ) (PP ) ", "no word fills the slot (PP )"),
        ("CLAUSE*", "PP*", "word 3 has no node PP for word 2"),
        ("was\t3", "was\t9", "word 9 has no node"),
        ("was\t3", "was\t0", "adjoins, but has no head"),
        ("(V <>)", "(V )", "is no tree with one anchor"),
        ("2\twas", "4\twas", "expected 2"),
    ],
)
def test_a_bad_sentence_is_one_error(old, new, cause):
    good, bad, last = treeconv.read("rrg", ROWS + ROWS.replace(old, new) + ROWS, strict=False)
    assert cause in bad.cause
    assert good == last
