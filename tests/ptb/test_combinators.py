"""The combinators, on rules of their own."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from ptb.penn import read

from treeconv import Literal, RuleError, Settings
from treeconv_gf import Grammar
from treeconv_ptb import Group, Misfit, ahead, inside, many, many1, node, opt, rule, seq, word
from treeconv_ptb.engine.compiler import ParserCompiler
from treeconv_ptb.engine.constants import ConstantFinder
from treeconv_ptb.engine.descent import solve
from treeconv_ptb.prepare import Preparer

DATA = Settings().read_rules()
LEXICON = ConstantFinder(Grammar.load(), None, DATA)


def run(rules, children):
    """The value for a phrase P over words such as "A/x B/y"; None for a placeholder."""
    leaves = " ".join("({} {})".format(*f"{child}/w".split("/")[:2]) for child in children.split())
    compiler, phrase = (
        ParserCompiler(rules, DATA, LEXICON),
        Preparer(DATA)(read(f"(P {leaves})")).root.children[0],
    )
    result = solve(lambda: compiler.term(phrase))
    return None if result.is_placeholder else result.value


def counting(*parts):
    return rule("P", *parts)(lambda *values: Literal(" ".join(str(len(v)) for v in values)))


def test_many_gives_back_what_the_rest_needs():
    assert run([counting(many(node("A")), many1(node("A,B")))], "A A A") == "2 1"


def test_a_rule_must_take_all_children():
    assert run([counting(many1(node("A")))], "A A B") is None


def test_a_misfit_makes_the_search_go_on():
    @rule("P", many(node("A")), many(node("A")))
    def halves(left, right):
        if len(left) != len(right):
            raise Misfit("they differ")
        return Literal(len(left))

    assert run([halves], "A A A A") == 2
    assert run([halves], "A A A") is None


def test_choice_options_and_lookahead():
    said = word("yes").map(lambda _: "1") | node("A").map(lambda _: "22")
    rules = [counting(opt(said, ""), ahead("B") >> many(node("*")))]
    assert [run(rules, c) for c in ("A/Yes B", "A B C", "B", "A C")] == ["1 1", "2 2", "0 1", None]


def test_a_group_that_uses_itself_on_one_level_is_refused():
    group = Group("list")
    with pytest.raises(RuleError, match="the group list loops"):
        run([group.rule(node("A"), group)(lambda a, b: b)], "A")


def test_ambiguous_repetitions_take_no_exponential_time():
    nested = many(many1(node("A")) | seq(node("A"), opt(node("A"))))
    assert run([counting(nested, nested, many1(word("never")))], "A " * 30) is None


def test_inside_needs_a_phrase():
    assert run([counting(inside("A", many(node("*"))))], "A") is None


_LEAVES = st.sampled_from("ABC").map(lambda label: (node(label), label))
_PARSERS = st.recursive(
    _LEAVES,
    lambda inner: st.one_of(
        inner.map(lambda p: (many(p[0]), f"(?:{p[1]})*")),
        inner.map(lambda p: (opt(p[0], 0), f"(?:{p[1]})?")),
        st.tuples(inner, inner).map(lambda p: (p[0][0] | p[1][0], f"(?:{p[0][1]}|{p[1][1]})")),
        st.tuples(inner, inner).map(lambda p: (seq(p[0][0], p[1][0]), p[0][1] + p[1][1])),
    ),
    max_leaves=6,
)


@given(_PARSERS, st.lists(st.text("ABC", min_size=1, max_size=4), min_size=8, max_size=8))
def test_parsers_accept_what_the_same_regular_expression_does(parser, inputs):
    rules = [rule("P", parser[0])(lambda _: Literal(1))]
    for labels in [*inputs, "A", "B", "AA", "AB"]:
        assert bool(run(rules, " ".join(labels))) == bool(re.fullmatch(parser[1], labels))
