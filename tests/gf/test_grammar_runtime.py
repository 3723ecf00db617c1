import os
import pickle

import pytest
from gf.gf_helpers import JOHN, SMALL, clause, convert, the

from treeconv import SentenceError, TreeconvError, parse_term
from treeconv_gf import Grammar, Signature
from treeconv_gf.runtime import linearizer
from treeconv_gf.runtime.isolation import Crashed, OutOfTime, isolated


def english(text):
    return Grammar.load().concrete().linearize(parse_term(text))


def nested(wrap, inner, depth):
    for _ in range(depth):
        inner = wrap.format(inner)
    return inner


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "is empty"),
        (b"abstract Foods = {}", "not a compiled GF grammar"),
        (SMALL.read_bytes()[:40], "truncated or damaged"),
        (SMALL.read_bytes()[:-200], "truncated or damaged"),
        (b"\x00\x02\x00\x01" + b"\xff" * 99, "truncated or damaged"),
    ],
    ids=["empty", "source", "cut early", "cut late", "junk"],
)
def test_a_bad_file_is_an_error(tmp_path, content, cause):
    (tmp_path / "Bad.pgf").write_bytes(content)
    with pytest.raises(TreeconvError, match=cause):
        Grammar.load(tmp_path / "Bad.pgf")


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(TreeconvError, match=r"cannot read the grammar .*Gone\.pgf"):
        Grammar.load(tmp_path / "Gone.pgf")


def test_a_grammar_is_read_once():
    assert Grammar.load() is Grammar.load() is pickle.loads(pickle.dumps(Grammar.load()))
    assert Grammar.load().is_default and not Grammar.load(SMALL).is_default


def test_signatures():
    grammar = Grammar.load()
    assert grammar.functions["DetCN"] == Signature(("Det", "CN"), "NP")
    assert grammar.signature("borogove_N") == Signature((), "N")
    assert grammar.is_coined("borogove_N") and not grammar.is_coined("cat_N")
    assert grammar.signature("borogove_Xyz") is None


def test_placeholders_fit_any_type():
    grammar = Grammar.load()
    assert grammar.category(parse_term("PredVP ? (?2 cat_N sleep_V)")) == "Cl"
    assert grammar.category(parse_term("?1 cat_N")) is None


@pytest.mark.parametrize(
    ("term", "cause"),
    [
        ("UseN sleep_V", "UseN needs N where sleep_V gives V"),
        ("UseN cat_N cat_N", "takes 1 argument"),
        (f"PredVP {JOHN}", "takes 2 argument"),
        ("?1 (UseV cat_N)", "UseV needs V"),
        ("MkSymb 3", "needs String"),
        ("PredVp ? ?", "no function PredVp; did you mean PredVP"),
    ],
)
@pytest.mark.parametrize("target", ["text", "ud"])
def test_a_bad_tree_costs_its_sentence(term, cause, target):
    assert cause in convert(term, target).error.cause


def test_concretes_by_name_suffix_and_code():
    grammar = Grammar.load(SMALL)
    assert grammar.concretes == ("SmallBul", "SmallEng", "SmallFre")
    assert grammar.concrete("Fre") is grammar.concrete("SmallFre") is grammar.concrete(lang="fr")
    assert grammar.concrete(lang="fi") is None
    assert Grammar.load().concrete(lang="sv") is None
    with pytest.raises(TreeconvError, match="it has SmallBul, SmallEng, SmallFre"):
        grammar.concrete("Swe")


@pytest.mark.parametrize(
    ("term", "text"),
    [
        (clause(the("cat_N"), "UseV sleep_V", polarity="PNeg"), "the cat doesn't sleep"),
        ("DetCN (DetQuant IndefArt NumSg) (UseN otter_N)", "an otter"),
        ("PredVP ? (UseV sleep_V)", "? sleeps"),
        (clause(JOHN, "UseV ?"), "John ?"),
        (clause('(?1 cat_N "and" (?2 dog_N))', "UseV sleep_V"), "cat and dog sleeps"),
        ("UsePN (SymbPN (MkSymb ?))", "?"),
        ("UsePN (SymbPN (MkSymb (? cat_N dog_N)))", "cat dog"),
        ("UsePN (IntPN 12345678901234)", "12345678901234"),
        ("UsePN (FloatPN 4.25)", "4.25"),
        ("UsePron thou_Pron", "thou"),
        (clause(JOHN, "?1 go_V (?2 out_Adv ?) (UseN dog_N)"), "John go out ? dog"),
        ("?", "?"),
    ],
)
def test_linearization(term, text):
    assert english(term) == text


def test_a_long_list_linearizes():
    members = nested(f"ConsNP {JOHN} ({{}})", f"BaseNP {JOHN} {JOHN}", 198)
    assert english(clause(f"(ConjNP and_Conj ({members}))", "UseV run_V")).count("John") == 200


@pytest.mark.parametrize(
    ("wrap", "inner", "outer"),
    [
        ("(DetCN (DetQuant (GenNP {}) NumPl) (UseN cat_N))", the("cat_N"), "{}"),
        ("(CompoundN {} cat_N)", "cat_N", "(MassNP (UseN {}))"),
    ],
)
def test_nesting_that_pgf_alone_takes_hours_for(wrap, inner, outer):
    subject = outer.format(nested(wrap, inner, 30))
    assert english(clause(subject, "UseV run_V")).count("cat") == 31


def test_phrases_linearized_apart_read_the_same(monkeypatch):
    inner = clause(f"(DetCN (DetQuant (GenNP {the('owl_N')}) NumSg) (UseN egg_N))", "UseV fall_V")
    term = clause(JOHN, f"AdvVP (ComplVS say_VS {inner}) (SubjS if_Subj {inner})", "TPast AAnter")
    whole = "John had said that the owl's egg falls if the owl's egg falls"
    for size in (0, 1000):
        monkeypatch.setattr(linearizer, "_APART", size)
        assert english(term) == whole


def test_limits_refuse_a_sentence(monkeypatch):
    with pytest.raises(SentenceError, match="levels deep; the limit is 5000"):
        english("(AdjCN (PositA old_A) " * 6000 + "(UseN cat_N)" + ")" * 6000)
    monkeypatch.setattr(linearizer, "SECONDS", 0.1)
    subject = nested(f"(ConjNP and_Conj (BaseNP {{}} {the('cat_N', 'NumPl')}))", JOHN, 12)
    with pytest.raises(SentenceError, match="gave up"):
        english(clause(subject, "UseV run_V"))


def test_isolation_tells_a_crash_from_a_long_search():
    assert isolated(lambda: [1], 5) == [1]
    with pytest.raises(Crashed):
        isolated(os.abort, 5)
    with pytest.raises(OutOfTime):
        isolated(lambda: sum(iter(int, 1)), 0.05)


def test_lookup_and_lemma():
    concrete = Grammar.load().concrete()
    assert concrete.lookup("cats") == [("cat_N", "s Pl")]
    assert concrete.lookup("in front of") == [("in8front_Prep", "s")]
    assert ("switch8on_V2", "s VPres") in concrete.lookup("switches on")
    assert concrete.lookup("") == concrete.lookup("borogove") == []
    assert concrete.lemma("switch8on_V2") == "switch"


def test_a_language_reports_what_it_lacks():
    french = Grammar.load(SMALL).concrete("Fre")
    assert (
        french.linearize(parse_term("DetCN the_Det (AdjCN black_AP hibou_CN)")) == "le hibou noir"
    )
    with pytest.raises(SentenceError, match="SmallFre has no linearization of CompAP"):
        french.linearize(parse_term("CompAP black_AP"))
    with pytest.raises(SentenceError, match="SmallFre has no form"):
        french.linearize(parse_term("DetCN thePl_Det chocolate_CN"))


@pytest.mark.parametrize(
    ("phrase", "text"),
    [
        ("MkVPS2 (TTAnt TPast ASimul) PPos (AdvVPSlash (SlashV2a see_V2) now_Adv)", "saw now"),
        ("BaseNP (UsePN john_PN) (UsePron we_Pron)", "John, we"),
        ("BaseAP (PositA old_A) (PositA new_A)", "old, new"),
    ],
)
def test_a_phrase_under_a_placeholder_keeps_its_words(phrase, text):
    assert Grammar.load().concrete().linearize(parse_term(f"?1 ({phrase})")) == text


def test_a_large_grammar_has_its_trial_once_and_a_damaged_copy_again(tmp_path, monkeypatch):
    from treeconv_gf.runtime import loading

    trials, isolated = [], loading.isolated
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    monkeypatch.setattr(loading, "_MEGABYTE", 100)
    monkeypatch.setattr(loading, "isolated", lambda *call: trials.append(1) or isolated(*call))
    data = SMALL.read_bytes()
    for name in "a.pgf", "b.pgf":
        (tmp_path / name).write_bytes(data)
        assert Grammar.load(tmp_path / name).concretes
    assert len(trials) == 1
    (tmp_path / "b.pgf").write_bytes(data[:-50])
    with pytest.raises(TreeconvError, match="truncated or damaged"):
        Grammar.load(tmp_path / "b.pgf")
