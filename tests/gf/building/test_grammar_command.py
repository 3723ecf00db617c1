"""`treeconv grammar` and `--lexicon-out`. Tests that compile are skipped without GF."""

import subprocess
from pathlib import Path

import pytest

from treeconv import TreeconvError, parse_term
from treeconv_gf import Grammar, typed_placeholders
from treeconv_gf.building.probabilities import probabilities
from treeconv_gf.building.treebanks import by_language

THE = "(det de/DET[Definite=Def|PronType=Art])"
PAST = "Mood=Ind|Number=Plur|Tense=Past|VerbForm=Fin"
DUTCH = (
    f"(nsubj {THE} kalveren=kalf/NOUN[Number=Plur]) loeiden=loeien/VERB[{PAST}]",
    f"(nsubj {THE} honden=hond/NOUN[Number=Plur]) blaften=blaffen/VERB[{PAST}]",
)


def read(path):
    return Path(path).read_text(encoding="utf-8")


def test_without_gf_the_sources_are_written_with_the_line_that_compiles_them(run, treebank, no_gf):
    treebank("in.conllu", *DUTCH)
    result = run("grammar in.conllu --lang nl -o out")
    assert result.status == 2
    assert "no gf on PATH" in result.err and "GF_LIB_PATH is not set" in result.err
    assert "cd out && gf --make --gfo-dir=gfo --probs=Treeconv.probs TreeconvDut.gf" in result.err
    assert "fun kalf_N : N ;" in read("out/Words.gf")
    assert 'lin kalf_N = mkN "kalf" "kalveren" de ;' in read("out/WordsDut.gf")
    assert "TreeconvBaseDut, WordsDut" in read("out/TreeconvDut.gf")
    assert "concrete TreeconvBaseDut of TreeconvBase" in read("out/syntax/TreeconvBaseDut.gf")
    assert not Path("out/syntax/TreeconvBaseGer.gf").exists()


def test_a_second_run_keeps_dates_and_edits(run, treebank, no_gf):
    treebank("nl_own-ud-dev.conllu", *DUTCH)
    run("grammar nl_own-ud-dev.conllu -o out")
    syntax, words = Path("out/syntax/TreeconvBaseDut.gf"), Path("out/WordsDut.gf")
    date = syntax.stat().st_mtime_ns
    words.write_text(read(words).replace("kalveren", "kalven"), encoding="utf-8")
    treebank("nl_own-ud-dev.conllu", DUTCH[0])
    assert f"kept {words} as you edited it" in run("grammar nl_own-ud-dev.conllu -o out").err
    assert "kalven" in read(words) and "hond_N" not in read("out/Words.gf")
    assert syntax.stat().st_mtime_ns == date


def test_probabilities_are_counted_from_penn_trees(run, no_gf):
    trees = [f"(S (NP (NNS wugs)) (VP (VBD {verb})))\n" for verb in ("slept", "slept", "ran")]
    Path("in.txt").write_text("".join(trees))
    run("grammar in.txt --lang en -o out")
    shares = {f: float(p) for f, p in map(str.split, read("out/Treeconv.probs").splitlines())}
    assert shares["sleep_V"] == pytest.approx(2 * shares["run_V"], rel=1e-4)
    assert shares["wug_N"] > shares["cat_N"] > shares["StrN"]


def test_the_probabilities_of_a_category_sum_to_one():
    lines = probabilities([parse_term("UseN wug_N")], ["wug_N"]).splitlines()
    grammar = Grammar.load()
    nouns = [float(p) for f, p in map(str.split, lines) if grammar.signature(f).value == "N"]
    assert sum(nouns) == pytest.approx(1, rel=1e-4)


def test_a_dictionary_links_words_and_others_stay(run, treebank, no_gf):
    treebank("nl.conllu", *DUTCH)
    Path("words.tsv").write_text("# nl, en\nkalf\tcalf\nhond dog\nwiel_N\twheel\nzzz\tzzz\n")
    result = run("grammar nl.conllu --lang nl,en --dictionary words.tsv -o out")
    assert "words.tsv: 1 line(s) link nothing" in result.err
    assert 'lin kalf_N = mkN "calf" "calves" ;' in read("out/WordsEng.gf")
    assert 'lin wheel_N = mkN "wiel"' in read("out/WordsDut.gf")
    assert "lin hond_N = dog_N ;" in read("out/TreeconvEng.gf")
    assert 'lin loeien_V = StrV {s = "loeien"}' in read("out/TreeconvEng.gf")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("--lang ja", "no concrete syntax over the RGL for the language 'ja'"),
        ("in.conllu", "--lang is missing"),
        ("none.conllu --lang nl", "cannot read none.conllu"),
        ("--lang nl --dictionary words.tsv", "--dictionary needs several languages"),
        ("--lang nl,en --dictionary words.tsv", "words.tsv:2: 1 column(s)"),
        ("--lang nl --gf nogf --rgl .", "no program nogf; and the RGL: no folder alltenses in ."),
    ],
)
def test_a_wrong_call_names_its_cause(run, treebank, no_gf, line, message):
    treebank("in.conllu", *DUTCH)
    Path("words.tsv").write_text("kalf\tcalf\nhond\n")
    result = run(f"grammar {line} -o out")
    assert result.status == 2 and message in result.err


def test_treebanks_find_their_languages():
    assert by_language(["a", "en_x-ud-dev"], "en,Ger") == {"en": ["en_x-ud-dev"], "de": ["a"]}
    with pytest.raises(TreeconvError, match="cannot tell the language of c"):
        by_language(["a", "b", "c"], "en,de")


def test_lexicon_out_is_in_the_language_of_the_run(run, treebank, no_gf):
    treebank("in.conllu", *DUTCH)
    assert run("ud gf in.conllu --lang nl --lexicon-out New.gf").status == 0
    assert 'mkN "kalf" "kalveren" de' in read("NewDut.gf")
    assert "abstract TreeconvNew = Treeconv **" in read("TreeconvNew.gf")
    assert "= TreeconvDut, NewDut - [" in read("TreeconvNewDut.gf")


def test_a_typed_placeholder_keeps_its_words():
    grammar = Grammar.load()
    term = parse_term('UttCN (UseN (?1 (?2 now_Adv "odd") cat_N))')
    typed = typed_placeholders(term, grammar, "Utt")
    assert not any(part.args for part in typed.walk() if part.is_placeholder)
    assert grammar.concrete().linearize(typed) == "? [ now ] [ odd ] [ cat ]"


def test_lexicon_out_compiles_beside_the_rgl_and_joins_our_grammar(run, treebank, gf_for):
    gf = gf_for("nl").program
    treebank("in.conllu", *DUTCH)
    trees = run("ud gf in.conllu --lang nl --lexicon-out New.gf").out
    options = {"text": True, "check": True, "timeout": 120, "capture_output": True}
    subprocess.run([gf, "--make", "--path=.:alltenses:prelude", "NewDut.gf"], **options)
    assert "kalveren" in Grammar.load("New.pgf").concrete().forms("kalf_N").values()
    script = "".join(f"pt {tree}\n" for tree in trees.splitlines())
    shell = subprocess.run([gf, "--run", "--gfo-dir=.", "TreeconvNew.gf"], input=script, **options)
    assert shell.stdout.split() == trees.split()


def test_a_built_grammar_from_treebank_to_text(run, treebank, gf_for):
    """One test, since the syntax takes some seconds to compile."""
    gf_for("nl")
    treebank("in.conllu", *DUTCH)
    built = run("grammar in.conllu --lang nl -o out")
    assert built.status == 0 and "100.0% of 4 observed forms come back" in built.err
    trees = run("ud gf in.conllu --lang nl").out
    assert run("ud gf in.conllu --lang nl --pgf out/Treeconv.pgf").out == trees
    unseen = "UttNP (DetCN (DetQuant DefArt NumPl) (AdjCN (PositA oud_A) (UseN gnoe_N)))"
    Path("trees").write_text(f"{trees}{unseen}\n")
    text = run("gf text trees --pgf out/Treeconv.pgf").out
    assert text == "de kalveren loeiden\nde honden blaften\nde oude gnoe\n"

    assert "no source has changed" in run("grammar in.conllu --lang nl -o out").err

    words = Path("out/WordsDut.gf")
    source = read(words)
    words.write_text(source.replace('"kalveren"', '"kalven"'), encoding="utf-8")
    again = run("grammar --lang nl -o out")
    assert "compiling WordsDut" in again.err and "compiling TreeconvBaseDut" not in again.err
    assert "de kalven" in run("gf text trees --pgf out/Treeconv.pgf").out

    words.write_text(source.replace('"kalveren"', "3"), encoding="utf-8")
    failed = run("grammar --lang nl -o out")
    assert failed.status == 2 and "GF cannot compile kalf_N in WordsDut" in failed.err
    assert "de kalven" in run("gf text trees --pgf out/Treeconv.pgf").out
