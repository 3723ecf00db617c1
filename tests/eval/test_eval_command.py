import json

import pytest
from click.testing import CliRunner

import treeconv
from treeconv import Metric, Text, TreeconvError
from treeconv_eval import evaluate

GOOD, BAD = "(S (NP (N cats)) (V sleep))\n", "(S (N cats) (N sleep))\n"


@pytest.fixture
def run(tmp_path, monkeypatch):
    files = {"gold": GOOD * 3, "system": GOOD + BAD + GOOD, "broken": GOOD + "(S (N\n" + GOOD}
    for name, text in files.items():
        (tmp_path / name).write_text(text)

    monkeypatch.chdir(tmp_path)
    command = treeconv.host().commands["eval"]
    return lambda arguments, input=None: CliRunner().invoke(command, arguments, input, None, False)


def test_json_from_standard_input(run):
    done = run("--metric burp --metric lf1 gold - --json --worst 1 --script", GOOD + BAD + GOOD)
    figures = json.loads(done.stdout)
    assert (figures["burp"]["score"], figures["burp"]["per_sentence"]) == (2 / 12, [0, 2, 0])
    assert figures["lf1"]["worst"][0]["id"] == "2"
    assert [len(script) for script in figures["burp"]["scripts"]] == [0, 2, 0]


def test_the_table(run):
    lines = run("--metric burp gold system --worst 1 --script --against gold").stdout.splitlines()
    rows = [line.split() for line in lines]
    assert rows[0] == ["burp", "0.1667"]
    assert ["difference", "0.1667"] in rows
    assert ["2", "2:", "cats", "sleep"] in rows
    assert ["relabel", "N", "[sleep]", "as", "V"] in rows


def test_the_page(run, tmp_path):
    assert run("--metric burp gold system --format html -o page.html").exit_code == 0
    assert "relabel N [sleep] as V" in (tmp_path / "page.html").read_text()


def test_an_unreadable_sentence_is_a_failure_and_the_run_goes_on(run):
    done = run("--metric burp gold broken --json")
    assert (done.exit_code, json.loads(done.stdout)["burp"]["failed"]) == (1, 1)
    assert "broken:2" in done.stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("--metric brup gold system", "did you mean burp"),
        ("--metric burp system", "needs a gold"),
        ("--metric las gold system", "wrong kind of file"),
        ("--metric las --metric burp gold system", "las takes ud; burp takes rrg"),
        ("--metric burp --no-punct gold system", "no option of burp"),
        ("--metric burp gold missing", "cannot read missing"),
        ("--metric burp gold system -o gold", "also an input"),
    ],
)
def test_wrong_calls(run, arguments, message):
    with pytest.raises(TreeconvError, match=message):
        run(arguments)


def test_different_numbers_of_sentences_name_where_they_part():
    trees = [treeconv.parse_phrase(f"{word}/X") for word in ("one", "two", "three")]
    with pytest.raises(TreeconvError, match=r"3 sentences .* 2; they part at sentence 2: 'two'"):
        evaluate("las", trees, trees[::2])
    others = [treeconv.parse_phrase("four/X")]
    with pytest.raises(TreeconvError, match="sentence 1: 'four' against 'one'"):
        evaluate("las", others, trees)


def test_the_bootstrap_tells_a_real_difference_from_chance():
    def scored(pattern):
        return evaluate("lf1", GOOD * 40, "".join([BAD, GOOD][int(c)] for c in pattern))

    half = scored("01" * 20)
    better, alike = (scored(p).compare(half)["lf1"] for p in ("1" * 40, "10" * 19 + "11"))
    assert better["p_value"] < 0.01 and better["interval"][0] > 0
    assert alike["p_value"] > 0.5 and alike["interval"][0] < 0 < alike["interval"][1]
    assert half.compare(half)["lf1"]["p_value"] == 1


def test_a_metric_of_ones_own():
    def count(gold, system):
        return {"correct": system is not None and system.text == gold.text, "total": 1}

    exact = Metric("exact", "Share of equal sentences.", ("text",), count)
    result = evaluate(exact, [Text("a"), Text("b")], [Text("a"), Text("c")])
    assert result["exact"]["per_sentence"] == [100, 0]
    assert result.worst("exact", 1)[0].system.text == "c"


def test_results_of_convert_are_an_input():
    assert evaluate("burp", GOOD, treeconv.convert("rrg", "rrg", BAD))["burp"]["distance"] == 2
