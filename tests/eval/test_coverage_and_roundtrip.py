import json

import pytest
import sacrebleu

from treeconv import Text, parse_phrase
from treeconv_eval import evaluate

SLEEP = "PhrUtt NoPConj (UttS (UseCl (TTAnt TPres ASimul) PPos (PredVP {} (UseV sleep_V)))) NoVoc"


def test_words_of_gf_records():
    records = [
        {"words": ["I", "sleep", "lol", "!"], "interpreted": [1, 2], "coined": ["lol_Interj"]},
        {"words": ["Go", "."], "interpreted": [1, 2], "punctuation": [2]},
        {"words": ["lol", "lol"], "uncovered": [2], "coined": ["lol_Interj"]},
    ]
    text = "".join(json.dumps({"tree": "f x", **record}) + "\n" for record in records)
    figures = evaluate("coverage", text)["coverage"]
    assert figures["score"] == figures["interpreted"] == 50
    assert figures["interpreted_with_punctuation"] == 50
    assert figures["covered"] == 87.5
    assert figures["sentences_interpreted"] == pytest.approx(100 / 3)
    assert (figures["coined"], figures["distinct_coined"]) == (2, 1)


def test_nodes_of_gf_trees():
    text = "?1 (UseN cat_N) (?2 a)\nInterjBackup (UseN cat_N)\n"
    figures = evaluate("coverage", text)["coverage"]
    assert figures["score"] == figures["node_coverage"] == 75
    assert figures["trees_by_placeholders"] == {"0": 1, "2": 1}
    assert figures["rgl_applications"] == pytest.approx(200 / 3)


def test_the_share_of_rgl_functions_is_that_of_the_core():
    core = "ConjCN or_Conj (BaseCN (UseN cat_N) (UseN dog_N))"
    record = {"tree": f'BackupAfterCN ({core}) (PunctBackup ",")', "core": core}
    figures = evaluate("coverage", json.dumps(record) + "\n")["coverage"]
    assert (figures["rgl_applications"], figures["trees_with_backup"]) == (100, 100)


def test_placeholders_make_node_coverage_the_score():
    record = {"tree": "f (?1 a) b", "words": ["a", "b"], "interpreted": [2]}
    figures = evaluate("coverage", json.dumps(record) + "\n")["coverage"]
    assert (figures["score"], figures["interpreted"]) == (75, 50)


def test_the_table_leads_with_whole_trees_where_the_score_is_node_coverage():
    result = evaluate("coverage", "f (?1 a) b\n")
    first, second = (" ".join(line.split()) for line in str(result).splitlines()[:2])
    assert first == "coverage 0.00 trees without placeholder"
    assert second.startswith("node coverage 75.00 high even for nonsense")
    assert result["coverage"]["score"] == 75


def test_the_table_says_what_interpreted_shows():
    record = {"tree": "f a", "words": ["a", "b"], "interpreted": [1]}
    lines = str(evaluate("coverage", json.dumps(record) + "\n")).splitlines()
    assert [" ".join(line.split()) for line in lines[:2]] == [
        "coverage 50.00",
        "interpreted 50.00 shows reach, not correctness",
    ]


def test_edges_of_ud_trees():
    tree = parse_phrase("(dep a/X) (det b/X) (amod c/X) d/X")
    assert evaluate("coverage", tree)["coverage"]["score"] == 75


@pytest.mark.parametrize(
    ("source", "result", "is_equal"),
    [
        ("I can't go, John!", "i cannot go john", True),
        ("They wo n't e-mail .", "they will not e - mail", True),
        ("It’s John's dog.", "it is John 's dog", True),
        ("She's gone", "she has gone", True),
        ("[ lol ] 3.5 %", "lol 3.5%", True),
        ("3.5", "35", False),
        ("$ 5", "5", False),
        ("I don't go", "I do go", False),
        ("( (S (NP (-NONE- *)) (VB Go) (-LRB- -LRB-) (CD 1\\/2)) )", "go 1/2", True),
        ("( (NP (NNP John) (POS 's) (NN dog)) )", "John is dog", False),
    ],
)
def test_what_counts_as_the_same_text(source, result, is_equal):
    figures = evaluate("roundtrip", source + "\n", result + "\n")["roundtrip"]
    assert figures["exact_match"] == 100 * is_equal


def test_bleu_is_sacrebleus():
    sources = ["the cat sat on the mat", "a dog barks at the old moon"]
    results = ["the cat sat on a mat", "a dog barks at the moon"]
    figures = evaluate("roundtrip", "\n".join(sources), "\n".join(results))["roundtrip"]
    assert figures["score"] == pytest.approx(sacrebleu.corpus_bleu(results, [sources]).score)


def test_another_languages_contractions_are_its_multiword_tokens():
    rows = ["1-2 dell' _ _ _ _ _ _", "1 di di ADP _ _ 3 case", "2 l' il DET _ _ 3 det"]
    rows.append("3 arte arte NOUN _ _ 0 root")
    source = "".join(f"{row} _ _\n".replace(" ", "\t") for row in rows)
    for text, matches in (("dell'arte", 100), ("di l'arte", 100), ("dall'arte", 0)):
        figures = evaluate("roundtrip", source, Text(text), lang="it")["roundtrip"]
        assert figures["exact_match"] == matches


def test_bleu_can_be_bootstrapped():
    source = "the cat sat on the mat\n" * 5
    right, wrong = (evaluate("roundtrip", source, s) for s in (source, source.replace("cat", "x")))
    test = right.compare(wrong, samples=20)["roundtrip"]
    assert test["difference"] == pytest.approx(100 - wrong["roundtrip"]["score"])


def test_gf_trees_are_linearized_and_failures_keep_their_place():
    trees = [
        SLEEP.format("(UsePron he_Pron)"),
        "?",
        "UseN a b c",
        SLEEP.format("(UsePron we_Pron)"),
    ]
    source = "He sleeps.\nOne.\nTwo.\nWe sleep!\n"
    result = evaluate(["roundtrip", "coverage"], source, "\n".join(trees))
    assert result["roundtrip"]["per_sentence"] == [100, 0, 0, 100]
    assert (result["roundtrip"]["failed"], len(result.errors)) == (2, 1)
