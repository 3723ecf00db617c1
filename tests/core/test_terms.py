import json
import pickle

import pytest
from core.strategies import terms
from hypothesis import given

import treeconv
from treeconv import Literal, SentenceError, Term, parse_term
from treeconv.formats.limits import MAX_BRACKETS


@given(terms)
def test_any_term_is_written_and_read_again(term):
    assert parse_term(str(term)) == pickle.loads(pickle.dumps(term)) == term


def test_quoting_is_gfs():
    term = Term("f", [Term("e-mail_N"), Term("o'clock_Adv"), Literal('a "b"\\'), Literal(-3)])
    assert str(term) == r"""f 'e-mail_N' o'clock_Adv "a \"b\"\\" -3"""


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("f (g x", 'lacks 1 closing ")"'),
        ("f x)", "closes nothing"),
        ("f ()", "empty"),
        ('f "x', "never closed"),
        ("3 x", "cannot take arguments"),
        ("f x;", "unexpected ';'"),
        ("f " + "9" * 5000, "unexpected"),
        ("f 1e999", "unexpected"),
        ('f "' + '\\"' * 100_000, "never closed"),
        ("f " + "9" * 200_000 + "x", "unexpected"),
    ],
    ids=range(10),
)
def test_a_malformed_expression_says_why(text, cause):
    with pytest.raises(SentenceError) as caught:
        parse_term(text)
    assert cause in caught.value.cause


def test_nesting_has_a_limit_and_needs_no_stack():
    deep, deeper = ("f (" * depth + "g x" + ")" * depth + "\n" for depth in (20_000, 100_001))
    kept, refused = treeconv.convert("gf", "gf", deep + deeper)
    assert str(kept) == deep
    assert f"limit of {MAX_BRACKETS:,}" in refused.error.cause


def test_comments_and_a_spreadsheets_quotes_are_no_trees():
    text = '-- names\n"SymbPN (MkSymb ""Mr. Lane"")"\t\n'
    assert [str(tree.tree) for tree in treeconv.read("gf", text)] == ['SymbPN (MkSymb "Mr. Lane")']


def test_a_record_keeps_its_keys_and_finds_its_punctuation():
    record = {"id": "s1", "words": ["I", "!"], "tree": "f i_Pron", "core": "i_Pron"}
    record |= {"interpreted": [1], "coined": []}
    (result,) = treeconv.convert("gf", "gf", json.dumps(record) + "\n", format="jsonl")
    assert json.loads(str(result)) == record | {"punctuation": [2]}


@pytest.mark.parametrize(
    "line",
    ['{"tree": 3}', '{"tree": "f", "words": [1]}', '{"tree": "f (', r'{"tree": "\ud800"}', "[]"],
)
def test_a_bad_record_is_a_placeholder(line):
    bad, good = treeconv.convert("gf", "gf", line + '\n{"tree": "f"}\n', format="jsonl")
    assert (json.loads(str(bad))["tree"], json.loads(str(good))["tree"]) == ("?", "f")
    assert bad.error.place.line == 1
