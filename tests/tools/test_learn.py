"""The gold trees come from rules that `learn` is not shown, so it must find their like."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

NOUNS = ["cats", "dogs", "owls", "hens", "bees"]
SENTENCES = [
    phrase.format(noun)
    for noun in NOUNS
    for phrase in (
        "(nsubj {}/NOUN) sleep/VERB (advmod perhaps/ADV)",
        "(nsubj {}/NOUN) sleep/VERB (advmod well/ADV)",
        "(nsubj (amod old/ADJ) {}/NOUN) eat/VERB",
    )
]
LEARN = ["learn", "ud", "rrg", "in.conllu", "--lang", "la", "--gold", "gold"]


@pytest.fixture
def taught(cli, treebank):
    def teach(rules, sentences=SENTENCES):
        Path("hidden.labels").write_text(rules)
        cli(
            "ud",
            "rrg",
            treebank(*sentences),
            "--lang",
            "la",
            "--rules",
            "hidden.labels",
            "-o",
            "gold",
        )
        run = cli(*LEARN, "-o", "learned.labels")
        assert run.status == 0, run.err
        return re.findall("^#.*", Path("learned.labels").read_text(), re.MULTILINE), run.err

    return teach


@pytest.mark.parametrize(
    "hidden",
    [
        "#rrg a advmod[LEMMA=perhaps] -> @phrase CLAUSE-PERI",
        "#rrg a amod -> (MOD (A <>)) NUC_X-SUB",
        "#rrg a root[child(advmod)] -> (TEXT (SENTENCE @clause))",
    ],
)
def test_one_rule_gives_the_gold_trees_and_passes_check(cli, taught, hidden):
    rules, _ = taught(hidden)
    assert len(rules) == 1
    learned = ["--lang", "la", "--rules", "learned.labels"]
    assert cli("ud", "rrg", "in.conllu", *learned).out == Path("gold").read_text()
    assert cli("check", "ud", "rrg", *learned).out.endswith("1 example\n0 errors, 0 warnings\n")


def test_the_held_out_score_and_the_counts_are_told(taught):
    _, err = taught("#rrg a advmod[LEMMA=perhaps] -> @phrase CLAUSE-PERI")
    assert re.search(
        r"lf1 on the 1 tree held out: \d\d\.\d\d → 100.00, in a trial .* other 14", err
    )
    assert "Mends 5 sentences, breaks 0: cats sleep [perhaps]" in Path("learned.labels").read_text()


def test_an_entry_of_a_word_list_is_learned(taught):
    sentences = [f"(nsubj {noun}/NOUN) (aux can/AUX[VerbForm=Fin]) swim/VERB" for noun in NOUNS]
    assert taught("#list modal += can", sentences)[0] == ["#list modal += can"]


def test_a_list_is_one_line_and_takes_a_rare_word_only_beside_others(taught):
    adverbs = ["perhaps", "perhaps", "surely", "surely", "luckily"]
    sentences = [
        f"(advmod {adverb}/ADV) (nsubj {noun}/NOUN) sleep/VERB"
        for adverb, noun in zip(adverbs, NOUNS, strict=True)
    ]
    hidden = "#list clause-adverb += luckily perhaps surely"
    assert taught(hidden, sentences)[0] == [hidden]
    assert taught(hidden, sentences[-1:])[0] == []


def test_a_preposition_is_learned_with_the_verbs_that_govern_it(cli, taught):
    sentences = [
        f"(nsubj {noun}/NOUN) {verb}/VERB (obl (case {preposition}/ADP) night/NOUN)"
        for noun in NOUNS[:3]
        for verb in ("look", "wait")
        for preposition in ("at", "for")
    ]
    pairs = "LEMMA=at parent([parent([LEMMA=look])]) or LEMMA=for parent([parent([LEMMA=wait])])"
    rules, _ = taught(f"#rrg a case[{pairs}] -> (PP* (P <>)) WRAP", sentences)
    learned = ["--lang", "la", "--rules", "learned.labels"]
    assert len(rules) == 1
    assert max(map(len, Path("learned.labels").read_text().splitlines())) <= 100
    assert cli("ud", "rrg", "in.conllu", *learned).out == Path("gold").read_text()


def test_the_trial_does_not_see_the_held_out_trees(taught):
    sentences = [f"(nsubj n{n}/NOUN) sleep/VERB" for n in range(20)]
    sentences[9], sentences[19] = (f"(amod old/ADJ) {noun}/NOUN" for noun in NOUNS[:2])
    rules, err = taught("#rrg a amod -> (MOD (A <>)) NUC_X-SUB", sentences)
    assert len(rules) == 1
    assert re.search(r"2 trees held out: (\S+) → \1,", err)
    assert re.search(r"20 trees learned from: \S+ → 100.00", err)


def test_right_trees_and_a_single_correction_teach_nothing(taught):
    assert taught("")[0] == []
    assert taught("#rrg a amod[parent([FORM=owls])] -> (A <>) NUC_X-SUB")[0] == []


def test_another_process_learns_the_same(taught):
    taught("#rrg a advmod[LEMMA=perhaps] -> @phrase CLAUSE-PERI\n#rrg b amod -> (A <>) NUC_X-SUB")
    command, env = [sys.executable, "-m", "treeconv", *LEARN], os.environ | {"PYTHONHASHSEED": "7"}
    again = subprocess.run(command, env=env, capture_output=True, check=True, timeout=120)
    assert again.stdout == Path("learned.labels").read_bytes()


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([*LEARN, "-o", "gold"], "gold is also an input"),
        ([*LEARN, "--metric", "las"], "las is no metric of rrg trees"),
        (["learn", "gf", "text", "in.conllu", "--gold", "gold"], "gf → text cannot learn rules"),
    ],
)
def test_a_wrong_call(cli, treebank, arguments, cause):
    Path("gold").write_text(gold := cli("ud", "rrg", treebank(*SENTENCES)).out)
    run = cli(*arguments)
    assert (run.status, Path("gold").read_text()) == (2, gold)
    assert cause in run.err
