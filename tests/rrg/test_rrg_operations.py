"""Each operation by itself, on a grammar of two or three rules."""

import pytest

from treeconv import parse_phrase

CLAUSAL = "(SENTENCE (CLAUSE (CORE (NUC (V <>)))))"
NOMINAL = "(NP (CORE_N (NUC_N (N <>))))"
BARE = "(NP (PRO <>))"
PAIR = "h/X (dep g/X)"


@pytest.fixture
def compose(with_rules):
    def build(host, guest, operation, more=""):
        rules = f"#rrg host root -> {host}\n#rrg guest dep -> {guest} {operation}\n{more}"
        return with_rules(rules, alone=True)

    return build


@pytest.mark.parametrize(
    ("operation", "guest", "expected"),
    [
        ("NUC-SUB", CLAUSAL, "(SENTENCE (CLAUSE (CORE (NUC h (NUC g)))))"),
        ("NUC-SUB", BARE, "(SENTENCE (CLAUSE (CORE (NUC h (NP g)))))"),
        ("NUC-COSUB", CLAUSAL, "(SENTENCE (CLAUSE (CORE (NUC (NUC h) (NUC g)))))"),
        ("NUC-COORD", CLAUSAL, "(SENTENCE (CLAUSE (CORE (NUC h) (NUC g))))"),
        ("CORE-SUB", CLAUSAL, "(SENTENCE (CLAUSE (CORE (NUC h) (CORE (NUC g)))))"),
        ("CORE-SUB", BARE, "(SENTENCE (CLAUSE (CORE (NUC h) (NP g))))"),
        ("CORE-COSUB", CLAUSAL, "(SENTENCE (CLAUSE (CORE (CORE (NUC h)) (CORE (NUC g)))))"),
        ("CORE-COORD", CLAUSAL, "(SENTENCE (CLAUSE (CORE (NUC h)) (CORE (NUC g))))"),
        ("CLAUSE-SUB", CLAUSAL, "(SENTENCE (CLAUSE (CORE (NUC h)) (CLAUSE (CORE (NUC g)))))"),
        ("CLAUSE-SUB", BARE, "(SENTENCE (CLAUSE (CORE (NUC h)) (NP g)))"),
        ("PRCS-SUB", BARE, "(SENTENCE (CLAUSE (CORE (NUC h)) (PrCS (NP g))))"),
        ("PRCS-SUB +WH", BARE, "(SENTENCE (CLAUSE (CORE (NUC h)) (PrCS (NP-WH g))))"),
        ("PRDP-SUB", BARE, "(SENTENCE (CLAUSE (CORE (NUC h))) (PrDP (NP g)))"),
        ("PODP-SUB", BARE, "(SENTENCE (CLAUSE (CORE (NUC h))) (PoDP (NP g)))"),
        ("NUC-PERI", BARE, "(SENTENCE (CLAUSE (CORE (NUC h (NP-PERI g)))))"),
        ("CORE-PERI", BARE, "(SENTENCE (CLAUSE (CORE (NUC h) (NP-PERI g))))"),
        ("CLAUSE-PERI", BARE, "(SENTENCE (CLAUSE (CORE (NUC h)) (NP-PERI g)))"),
        (
            "CORE-ARG",
            "(CLAUSE (CORE (NUC (V <>))))",
            "(SENTENCE (CLAUSE (CORE (NUC h) (CLAUSE (CORE (NUC g))))))",
        ),
        (
            "CLAUSE-COSUB",
            CLAUSAL,
            "(SENTENCE (CLAUSE (CLAUSE (CORE (NUC h))) (CLAUSE (CORE (NUC g)))))",
        ),
        ("CLAUSE-COORD", CLAUSAL, "(SENTENCE (CLAUSE (CORE (NUC h))) (CLAUSE (CORE (NUC g))))"),
        (
            "SENTENCE-COORD",
            CLAUSAL,
            "(TEXT (SENTENCE (CLAUSE (CORE (NUC h)))) (SENTENCE (CLAUSE (CORE (NUC g)))))",
        ),
        (
            "CORE-WRAP",
            "(CORE* (NUC (AUX <>)))",
            "(SENTENCE (CLAUSE (CORE (CORE (NUC h)) (NUC g))))",
        ),
    ],
)
def test_on_a_clause(compose, operation, guest, expected):
    assert compose(CLAUSAL, guest, operation).outline(PAIR) == expected


@pytest.mark.parametrize(
    ("operation", "guest", "expected"),
    [
        ("WRAP", "(PP (CORE_P* (NUC_P (P <>))))", "(PP (CORE_P (NP h) (NUC_P g)))"),
        ("WRAP", "(PP* (P <>))", "(PP (NP h) g)"),
        ("NP-SUB", "(OP-DEF <>)", "(NP h g)"),
        ("CORE_N-PERI", BARE, "(NP (CORE_N (NUC_N h) (NP-PERI g)))"),
        ("NUC_X-PERI", BARE, "(NP (CORE_N (NUC_N h (NP-PERI g))))"),
        ("NPIP-SUB", BARE, "(NP h (NPIP (NP g)))"),
        ("XP-COORD", NOMINAL, "(NP (NP h) (NP g))"),
        ("CORE_N-COORD", NOMINAL, "(NP h g)"),
        ("NUC_N-COSUB", NOMINAL, "(NP (CORE_N (NUC_N (NUC_N h) (NUC_N g))))"),
        ("WORD-SUB", "(N <>)", "(NP (CORE_N (NUC_N h g)))"),
    ],
)
def test_on_a_phrase(compose, operation, guest, expected):
    assert compose(NOMINAL, guest, operation).outline(PAIR) == expected


JUNCTURES = ["NUC-COSUB", "NUC-COORD", "CORE-COSUB", "CORE-COORD"]
SUBORDINATIONS = ["NUC-SUB", "CORE-SUB", "CLAUSE-SUB", "PRCS-SUB", "PRDP-SUB"]


@pytest.mark.parametrize(
    ("host", "guest", "operation", "lacking"),
    [
        *((NOMINAL, CLAUSAL, name, "host") for name in JUNCTURES + SUBORDINATIONS),
        *((CLAUSAL, NOMINAL, name, "guest") for name in [*JUNCTURES, "WRAP"]),
    ],
)
def test_a_failed_presupposition_falls_back_and_is_named(compose, host, guest, operation, lacking):
    rrg = compose(host, guest, operation)
    assert rrg.tree(PAIR).words == ["h", "g"]
    (gap,) = rrg.report.gaps
    assert str(gap.node) == "g"
    source = parse_phrase(PAIR)
    ((_, obstacle),) = rrg.converter.near_misses(source, gap)
    assert obstacle.startswith(f"{operation} presupposes a {lacking}")


def test_the_first_operation_that_can_apply_does(compose):
    assert compose(NOMINAL, BARE, "CORE-PERI or XP-PERI").outline(PAIR) == "(NP h (NP-PERI g))"


@pytest.mark.parametrize(
    ("operation", "guest", "expected"),
    [
        ("NUC-COSUB", CLAUSAL, "(SENTENCE (CLAUSE (CORE (NUC (NUC h) (NUC a) (NUC b)))))"),
        ("PRCS-SUB", BARE, "(SENTENCE (CLAUSE (CORE (NUC h)) (PrCS (NP a) (NP b))))"),
    ],
)
def test_a_new_node_is_made_once(compose, operation, guest, expected):
    assert compose(CLAUSAL, guest, operation).outline("h/X (dep a/X) (dep b/X)") == expected


def test_merged_layers_take_the_guests_dependents(compose):
    more = f"#rrg o obj -> {BARE} CORE-SUB\n#rrg s nsubj -> {BARE} PRDP-SUB"
    rrg = compose(CLAUSAL, CLAUSAL, "NUC-COSUB", more)
    assert rrg.outline("h/X (dep g/X (obj o/X) (nsubj s/X))") == (
        "(SENTENCE (CLAUSE (CORE (NUC (NUC h) (NUC g)) (NP o))) (PrDP (NP s)))"
    )


def test_a_wrapper_takes_over_the_periphery_tag(compose):
    rrg = compose(CLAUSAL, BARE, "CORE-PERI", "#rrg p case -> (PP* (P <>)) WRAP")
    assert "(PP-PERI p (NP g))" in rrg.outline("h/X (dep (case p/X) g/X)")


def test_a_floating_word_crosses_no_branch(compose):
    rrg = compose(CLAUSAL, BARE, "CORE-SUB", "#rrg p punct -> (, <>) FLOAT")
    assert rrg.outline("(dep a/X (punct ,/X)) h/X (dep b/X (punct ./X))") == (
        "(SENTENCE (CLAUSE (CORE (NP a) , (NUC h) (NP b))) .)"
    )
