"""Table 1 and Figures 2 and 3 of Evang, Bladier, Kallmeyer and Petitjean (2021)."""

import pytest

from treeconv import parse_phrase

# Table 1, with the special rules before the general ones.
TABLE = """
#list cognition = wonder
#list phase = keep
#list raising = seem
#rrg 1 root[POS=ADJ] -> (SENTENCE (CLAUSE (CORE (NUC (AP (CORE_A (NUC_A (A <>))))))))
#rrg 2 cop[POS=AUX] -> (AUX <>) NUC-SUB
#rrg 3 csubj[POS=VERB] -> (CORE (NUC (V <>))) CORE-SUB
#rrg 4 dobj[POS=NOUN] -> (NP (CORE_N (NUC_N (N <>)))) CORE-SUB
#rrg 5 root[POS=VERB] -> (SENTENCE (CLAUSE (CORE (NUC (V <>)))))
#rrg 6 nsubj[POS=PRON] -> (NP (PRO <>)) CORE-SUB
#rrg 7 dobj[XPOS=WP,WP$] -> (NP (PRO <>)) PRCS-SUB
#rrg 8 mark[POS=SCONJ] -> (CLM <>) CORE-SUB
#rrg 10 ccomp[POS=VERB parent([LEMMA=@cognition])] -> (CLAUSE (CORE (NUC (V <>)))) CLAUSE-SUB
#rrg 9 ccomp[POS=VERB] -> (CORE (NUC (V <>))) CORE-SUB
#rrg 12 xcomp[POS=VERB parent([LEMMA=@phase])] -> (NUC (V <>)) NUC-COSUB
#rrg 13 xcomp[POS=VERB parent([LEMMA=@raising])] -> (CORE (NUC (V <>))) CORE-COORD
#rrg 11 xcomp[POS=VERB] -> (CORE (NUC (V <>))) CORE-COSUB
#rrg 14 case[POS=ADP] -> (PP (CORE_P* (NUC_P (P <>)))) WRAP
"""

FIGURE_2 = "(csubj Avoiding/VBG (dobj failure/NN)) (cop is=be/AUX) easy/JJ"
FIGURE_2_TREE = (
    "(SENTENCE (CLAUSE (CORE (CORE (NUC (V Avoiding)) (NP (CORE_N (NUC_N (N failure)))))"
    " (NUC (AUX is) (AP (CORE_A (NUC_A (A easy))))))))"
)
FIGURE_3 = (
    "(nsubj We/PRP) keep/VBP (xcomp wondering=wonder/VBG"
    " (ccomp (nsubj he/PRP) wanted=want/VBD (xcomp (mark to/SCONJ) say/VB)))"
)
FIGURE_3_TREE = (
    "(SENTENCE (CLAUSE (CORE (NP (PRO We)) (NUC (NUC (V keep)) (NUC (V wondering))))"
    " (CLAUSE (PrCS (NP (PRO what)))"
    " (CORE (CORE (NP (PRO he)) (NUC (V wanted))) (CORE (CLM to) (NUC (V say)))))))"
)


@pytest.fixture
def table(with_rules):
    return with_rules(TABLE, alone=True)


@pytest.fixture
def figure_3():
    """The example notation is projective, so "what" is moved to "say" afterwards."""
    tree = parse_phrase(FIGURE_3.replace("(ccomp ", "(ccomp (dobj what/WP) "))
    tree.words[3].head = 8
    tree.link()
    return tree


def test_figure_2(table, english):
    assert table(FIGURE_2) == FIGURE_2_TREE
    # RRGparbank's annotators leave an unmodified adjective bare, where the paper has an AP.
    bare = FIGURE_2_TREE.replace("(AP (CORE_A (NUC_A (A easy))))", "(A easy)")
    assert english(FIGURE_2) == bare.replace("AUX", "AUX-TNS")


def test_figure_3(table, english, figure_3):
    assert table(figure_3) == FIGURE_3_TREE
    assert english(figure_3) == FIGURE_3_TREE.replace("(NP (PRO what", "(NP-WH (PRO-WH what")


def test_the_derivation_of_figure_2(table):
    derivation = table.tree(FIGURE_2).extras["derivation"]
    assert [(s["word"], s["head"], s["rule"], s["operation"]) for s in derivation] == [
        (1, 4, "3", "CORE-SUB"),
        (2, 1, "4", "CORE-SUB"),
        (3, 4, "2", "NUC-SUB"),
        (4, 0, "1", None),
    ]
    assert derivation[2]["tree"] == "(AUX <>)"


ROWS = [
    ("1", "(cop is/AUX) easy/JJ", "easy", "(CORE (NUC is (AP easy)))"),
    ("2", "(cop is/AUX) easy/JJ", "is", "(NUC is (AP easy))"),
    ("3", "(csubj Smoking/VBG) kills/VBZ", "Smoking", "(CORE (CORE (NUC Smoking)) (NUC kills))"),
    ("4", "eat/VB (dobj rice/NN)", "rice", "(CORE (NUC eat) (NP rice))"),
    ("5", "go/VB", "go", "(SENTENCE (CLAUSE (CORE (NUC go))))"),
    ("6", "(nsubj we/PRP) go/VBP", "we", "(CORE (NP we) (NUC go))"),
    ("7", "(dobj what/WP) ate/VBD", "what", "(CLAUSE (PrCS (NP what)) (CORE (NUC ate)))"),
    ("8", "try/VB (xcomp (mark to/SCONJ) go/VB)", "to", "(CORE to (NUC go))"),
    ("9", "risk/VB (ccomp losing/VBG)", "losing", "(CORE (NUC risk) (CORE (NUC losing)))"),
    (
        "10",
        "wonder/VB (ccomp (nsubj we/PRP) won/VBD)",
        "won",
        "(CLAUSE (CORE (NUC wonder)) (CLAUSE (CORE (NP we) (NUC won))))",
    ),
    ("11", "like/VB (xcomp going/VBG)", "going", "(CORE (CORE (NUC like)) (CORE (NUC going)))"),
    ("12", "keep/VB (xcomp going/VBG)", "going", "(NUC (NUC keep) (NUC going))"),
    (
        "13",
        "seem/VB (xcomp (mark to/SCONJ) go/VB)",
        "go",
        "(CLAUSE (CORE (NUC seem)) (CORE to (NUC go)))",
    ),
    ("14", "go/VB (dobj (case past/ADP) it/NOUN)", "past", "(CORE_P (NUC_P past) (NP it))"),
]


@pytest.mark.parametrize(("row", "phrase", "form", "part"), ROWS)
def test_a_row_of_table_1(table, row, phrase, form, part):
    tree = table.tree(phrase)
    assert tree.extras["derivation"][tree.words.index(form)]["rule"] == row
    assert part in table.outline(phrase)


@pytest.mark.parametrize(("row", "phrase", "form", "part"), ROWS[:-1])
def test_the_default_rules_agree_with_table_1(english, row, phrase, form, part):
    assert part.replace("(AP easy)", "easy") in english.outline(phrase).replace("-WH", "")
