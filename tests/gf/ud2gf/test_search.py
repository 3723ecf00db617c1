"""The search: its cost, its ranking, and trees of unusual shape."""

import os
import re
import subprocess
import sys
from itertools import product
from pathlib import Path

import pytest

from treeconv import DependencyTree, RuleError, SentenceError, Word
from treeconv_gf.ud2gf.search.application import Applier

WORDS = ["".join(letters) + "ob" for letters in product("bdfgklmnprstvz", "aeiou", "bdg")][:200]


def nonce_words(tree):
    return re.findall(r"\b([a-z]{3}ob)_", str(tree))


def conjuncts(shape, between, words=WORDS):
    first, *rest = [shape.format(word) for word in words]
    links = [between] * (len(rest) - 1) + ["(cc and/CC)"]
    return " ".join([first, *(f"(conj {a} {b})" for a, b in zip(links, rest, strict=True))])


SHAPES = {
    "nouns": "{}/NN",
    "noun phrases": "(det the/DT) {}/NN",
    "adjectives": "{}/JJ",
    "adverbs": "{}/RB",
    "clauses": "(nsubj I/PRP) {}/VBP",
    "copular clauses": "(nsubj I/PRP) (cop am=be/VBP) {}/JJ",
    "clauses about nouns": "(nsubj it/PRP) (cop is=be/VBZ) (det a/DT) {}/NN",
    "prepositional phrases": "(case in/IN) {}/NN",
    "verbs": "{}/VBD",
}


@pytest.mark.parametrize("between", ["(punct ,/,)", "(cc and/CC)"])
@pytest.mark.parametrize("shape", SHAPES)
def test_200_conjuncts_are_whole_and_in_order(default, shape, between):
    tree = default(conjuncts(SHAPES[shape], between))
    assert len(tree.interpreted) == len(tree.words)
    assert nonce_words(tree.core) == WORDS


@pytest.mark.parametrize("side", ["{} cat/NN", "cat/NN {}"])
def test_60_adjectives_are_whole_and_in_order(default, side):
    phrase = side.format(" ".join(f"(amod {word}/JJ)" for word in WORDS[:60]))
    assert (
        default.text(default.whole(phrase)).split()
        == side.format(" ".join(WORDS[:60])).replace("/NN", "").split()
    )


def test_60_adjectives_under_a_users_rules(pets):
    phrase = " ".join(f"(amod {word}/ADJ)" for word in WORDS[:60]) + " cat/NOUN"
    assert nonce_words(pets.whole(phrase)) == WORDS[:60]


def mixed(count):
    kinds = ["(advmod {}/RB)", "(obl (case in/IN) {}/NN)", "(dep {}/X)", "(obj {}/NN)"]
    return "(nsubj I/PRP) go/VBP " + " ".join(kinds[i % 4].format(WORDS[i]) for i in range(count))


@pytest.mark.parametrize(
    "phrase",
    [
        mixed,
        lambda count: conjuncts("{}/NN", "(punct ,/,)", WORDS[:count]),
        lambda count: conjuncts("(nsubj I/PRP) {}/VBP", "(cc and/CC)", WORDS[:count]),
        lambda count: " ".join(f"(amod {word}/JJ)" for word in WORDS[:count]) + " cat/NN",
    ],
)
def test_twice_the_dependents_take_about_twice_the_rule_applications(default, phrase, monkeypatch):
    applied, apply = [], Applier.apply
    monkeypatch.setattr(Applier, "apply", lambda *args: applied.append(1) or apply(*args))
    default(phrase(40))
    half = len(applied)
    default(phrase(80))
    assert len(applied) - half < 2.5 * half


def test_a_list_ends_at_each_conjunction(default):
    phrase = "tea/NN (conj (punct ,/,) milk/NN) (conj (cc and/CC) wine/NN) (conj (cc or/CC) gin/NN)"
    core = default.whole(phrase)
    assert "ConjNP or_Conj (BaseNP (ConjNP and_Conj (ConsNP" in str(core)
    assert default.text(core) == "tea, milk and wine or gin"


def test_a_user_coordinates_in_one_line(pets):
    rules = pets.having('#coordinate AP ; conj cc punct[FORM=","]')
    core = rules.whole(conjuncts("{}/ADJ", "(punct ,/,)"))
    assert nonce_words(core) == WORDS and str(core).count("ConsAP") == 198


def chain(length, label, tag):
    words = [Word(i, "cat", "cat", tag, head=i - 1, label=label) for i in range(1, length + 1)]
    words[0].label = "root"
    return DependencyTree(words)


@pytest.mark.parametrize(("label", "interpreted"), [("appos", 1500), ("reparandum", 1)])
def test_a_chain_deeper_than_pythons_stack(default, label, interpreted):
    result = default.result(chain(1500, label, "NOUN"), tracing=True)
    assert str(result.tree.tree).count("cat_N") == 1500
    assert len(result.tree.interpreted) == interpreted


def test_of_several_roots_the_largest_is_the_core(default):
    words = [
        Word(1, "wow", "wow", "INTJ", label="root"),
        Word(2, "cats", "cat", "NOUN", "NNS", head=3, label="nsubj"),
        Word(3, "sleep", "sleep", "VERB", "VBP", label="root"),
        Word(4, "here", "here", "ADV", label="root"),
    ]
    tree = default(DependencyTree(words))
    assert default.text(tree.tree) == "[ wow ] cats sleep [ here ]"
    assert list(tree.interpreted) == [2, 3]


def test_a_non_projective_tree_keeps_its_attachments(default):
    rows = "a a DET DT 2 det|man man NOUN NN 3 nsubj|came come VERB VBD 0 root"
    rows += "|from from ADP IN 5 case|Rome Rome PROPN NNP 2 nmod"
    words = []
    for position, row in enumerate(rows.split("|"), 1):
        *tags, head, label = row.split()
        words.append(Word(position, *tags, head=int(head), label=label))
    assert default.text(default.whole(DependencyTree(words))) == "a man from Rome came"


def test_a_function_from_a_category_to_itself_needs_evidence(pets):
    assert str(pets.whole("sleep/VERB")) == "sleep_V"
    assert "ProgrVP" not in str(pets.whole("(nsubj we/PRON) sleep/VERB"))


def test_with_evidence_it_applies_once(pets):
    rules = pets.having("#fun ProgrVP head[Aspect=Prog]")
    core = rules.whole("(nsubj we/PRON) sleep/VERB[Aspect=Prog] (advmod today/ADV)")
    assert str(core).count("ProgrVP") == 1
    assert "ProgrVP" not in str(rules.whole("(nsubj we/PRON) sleep/VERB"))


def test_a_cycle_of_categories_ends(default):
    rules = default.having("#rule Bare = (NP $head)", "#rule NP = (Bare $head)")
    assert rules.whole("cats=cat/NNS") == default.whole("cats=cat/NNS")


def test_the_flatter_of_two_whole_trees_wins(pets):
    rules = pets.having("#fun PredVPAdv nsubj head advmod")
    core = rules.whole("(nsubj we/PRON) sleep/VERB (advmod today/ADV)")
    assert str(core) == "PredVPAdv (UsePron we_Pron) (UseV sleep_V) today_Adv"


def test_word_order_goes_before_flatness(pets):
    rules = pets.having("#fun PredVPAdv nsubj head advmod", "#fun FrontAdvS advmod head")
    assert rules.whole("(advmod today/ADV) (nsubj we/PRON) sleep/VERB").fun == "FrontAdvS"


@pytest.mark.parametrize(
    ("slot", "is_fixed"),
    [
        ("advmod[SIDE=left]", True),
        ("advmod[@early]", True),
        ("advmod[SIDE!=right]", True),
        ("advmod[@not-late]", True),
        ("advmod", False),
        ("advmod[!child([SIDE=right])]", False),
        ("advmod[@early or LEMMA=soon]", False),
    ],
)
def test_a_pattern_that_fixes_the_side_overrides_the_order_of_arguments(pets, slot, is_fixed):
    rules = pets.having(
        "#pattern early = [SIDE=left]",
        "#pattern not-late = [SIDE!=right]",
        "#disable AdvVP",
        "#fun FrontAdvS advmod head",
        f"#fun PredVPAdv nsubj head {slot}",
    )
    tree = rules.whole("(advmod today/ADV) (nsubj we/PRON) sleep/VERB")
    assert tree.fun == ("PredVPAdv" if is_fixed else "FrontAdvS")


def test_a_dependent_is_kept_for_the_rule_that_takes_another_with_it(pets):
    rules = pets.having(
        "#auxcat Comma PUNCT",
        "#auxfun Front_ adv comma s : Adv -> Comma -> S -> S = FrontAdvS adv s ; advmod punct head",
    )
    tree = rules("(nsubj we/PRON) sleep/VERB (punct ,/PUNCT) (advmod today/ADV)")
    assert list(tree.interpreted) == [1, 2, 3, 4]


@pytest.mark.parametrize(
    "macros",
    [
        ["#auxfun Loop_ n : N -> CN = Loop_ n ; head"],
        [
            "#auxfun Loop_ n : N -> CN = Pool_ n ; head",
            "#auxfun Pool_ n : N -> CN = Loop_ n ; head",
        ],
        ["#auxfun Loop_ cn : CN -> CN = ModCN (PositA black_A) (Loop_ cn) ; head"],
        ["#auxfun Loop_ n : N -> CN = Self_ Self_ ; head", "#auxfun Self_ f : a -> b = f f ; head"],
    ],
)
def test_a_macro_that_never_ends_is_an_error_at_its_line(pets, macros):
    with pytest.raises(RuleError, match=r"labels:1: the macro Loop_ never ends"):
        pets.having(*macros)("cat/NOUN")


def test_a_macro_that_never_ends_on_some_input_fails_that_sentence(pets):
    rules = pets.having(
        "#auxfun Self_ f : Function -> S = f f ; head",
        "#auxfun Make_ n : N -> Function = Self_ ; head[Number=Dual]",
    )
    with pytest.raises(SentenceError, match="the macro Self_ never ends"):
        rules("cat/NOUN[Number=Dual]")
    assert str(rules.whole("cat/NOUN")) == "cat_N"


def test_a_macro_with_a_false_type_gives_no_ill_typed_tree(pets):
    rules = pets.having(
        "#auxfun Hide_ n : N -> Secret = n ; head",
        "#auxfun Show_ secret : Secret -> S = PredVP secret (UseV sleep_V) ; head",
    )
    with pytest.raises(SentenceError, match="PredVP needs NP where cat_N gives N"):
        rules("cat/NOUN")


def test_output_does_not_depend_on_the_hash_seed():
    sample = Path(__file__).parents[3] / "examples" / "sample.conllu"
    command = [sys.executable, "-m", "treeconv", "ud", "gf", "--format", "jsonl", str(sample)]
    outputs = {
        subprocess.run(
            command, env=os.environ | {"PYTHONHASHSEED": seed}, capture_output=True, check=True
        ).stdout
        for seed in "123"
    }
    assert len(outputs) == 1 and outputs.pop()


def test_a_serial_comma_stays_before_its_conjunction(default):
    tree = default("tea/NN (conj (punct ,/,) milk/NN) (conj (punct ,/,) (cc and/CC) bread/NN)")
    assert default.text(tree.tree).replace(" ,", ",") == "tea, milk, and bread"


def test_a_better_tree_is_kept_after_a_worse_one_has_grown(default):
    question = "(ccomp (mark if/IN) (nsubj it/PRP) rains=rain/VBZ)"
    core = default.whole(f"(advmod now/RB) (nsubj we/PRP) wonder/VBP {question}")
    assert "ComplVQ wonder_VQ" in str(core)
