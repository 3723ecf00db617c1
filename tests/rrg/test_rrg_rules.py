"""Reading, checking and explaining rules."""

import pytest

from treeconv import parse_phrase
from treeconv_grammars import DATA

LAYERS = {path.stem for path in (DATA / "rules" / "ud-rrg").glob("??.labels")}
ROOT = "#rrg top root -> (SENTENCE (CLAUSE (CORE (NUC (V <>)))))\n"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("#rrg obj -> (NP (N <>)) CORE-SUB", "a name and one pattern"),
        ("#rrg o obj ->", "expected an elementary tree"),
        ("#rrg o obj -> CORE-SUB", "a tree ends in (TAG <>)"),
        ("#rrg o obj -> (NP (D <>) (N <>)) CORE-SUB", "a label and one daughter"),
        ("#rrg o obj -> (PP* (NP* (N <>))) WRAP", "* marks one phrasal node"),
        ("#rrg o obj -> (NP (N <>)) CORE-SUBB", "unknown operation CORE-SUBB"),
        ("#rrg o obj -> (NP (N <>)) CORE-SUB NUC-SUB", 'joined by "or"'),
        ("#rrg o obj -> @nothing CORE-SUB", "no subtree is named nothing"),
        ("#forms go=-ed", "expected lemma=form,form or -ending=-ending"),
        ("#subtree s * -> (N <>) CORE-SUB", "a subtree takes no operation"),
        ("#subtree a * -> (NP @b)\n#subtree b * -> @a", "the subtree a contains itself"),
    ],
)
def test_a_bad_line_is_named(error_of, text, cause):
    message = error_of(text)
    assert "own.labels:1" in message
    assert cause in message


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("#rrg o obj -> (NP (N <>)) CORE-COSUB", "a guest with the layer CORE"),
        ("#rrg o obj -> (PP (P <>)) WRAP", "a guest with a node marked *"),
        ("#rrg o obj -> (PP* (P <>)) CORE-SUB", "none of its operations wraps"),
        ("#rrg o obj -> (N <>) CORE_Q-SUB", "which no rule builds"),
        ("#rrg o obj -> (NP (N <>))", "it has no operation"),
        ("#rrg o root[POS=X] -> (NP (N <>)) CORE-SUB", "a root has no host"),
        ("#rrg a obj:* -> (N <>) CORE-SUB\n#rrg b obj[POS=X] -> (X <>) CORE-PERI", "shadowed: a"),
    ],
)
def test_check_finds(with_rules, text, cause):
    (problem,) = with_rules(ROOT + text, alone=True).converter.check()
    assert cause in problem.cause


def test_a_rule_for_another_host_is_not_shadowed(with_rules):
    text = "#rrg a obj -> (NP (N <>)) CORE-SUB\n#rrg b obj -> (N <>) NP-SUB"
    assert not list(with_rules(ROOT + text, alone=True).converter.check())


@pytest.mark.parametrize("lang", [*sorted(LAYERS), "xx"])
def test_default_rules_are_sound_and_fire_on_their_examples(language, lang):
    rrg = language(lang)
    assert not list(rrg.converter.check())
    for rule in rrg.converter.rules:
        for example in rule.examples:
            rrg.tree(example)
            assert rule in [step.rule for step in rrg.report.steps], rule.place


def test_every_default_rule_has_an_example(english):
    rules = [rule for rule in english.converter.rules if rule.text.startswith(("#rrg", "#subtree"))]
    assert [rule.name for rule in rules if not rule.examples] == ["fallback"]


@pytest.mark.parametrize(
    ("name", "answer"),
    [
        ("phase", "It applies"),
        ("raising", "needs parent([LEMMA=@raising])"),
        ("open-complement", "its conditions hold, but phase at"),
        ("phse", "There is no rule phse"),
    ],
)
def test_why(english, name, answer):
    tree = parse_phrase("keep/VB (xcomp going/VBG)")
    assert answer in "\n".join(english.converter.why(tree, name, tree.words[1:], False))


def test_the_skeleton_of_a_gap_mends_it(english, with_rules):
    english.tree("go/VB (junk home/NN)")
    (gap,) = english.report.gaps
    mended = with_rules(gap.skeleton)
    assert "(NP-PERI home)" in mended.outline("go/VB (junk home/NN)")
    assert not mended.report.gaps
