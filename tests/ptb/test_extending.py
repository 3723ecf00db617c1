"""Rules from users and plugins, other grammars, and the tools."""

import shutil
from types import SimpleNamespace

import pytest
from ptb.penn import convert, default_converter, placeholders, read, term

import treeconv
from treeconv import Report, RuleError, SentenceError, Settings, TreeconvError
from treeconv_gf import Grammar
from treeconv_ptb import gf, lemma, loading, rule
from treeconv_ptb.conversion import PennToGF

ODD = "(S (NP (NNS dogs)) (VP (VBD ran) (X (RB right) (RB there))))"
OLD = "(ADJP (JJ old))"
IMPORTS = "from treeconv_ptb import *\n"


@pytest.fixture
def with_rules(tmp_path):
    def build(labels="", python=None, **options):
        (tmp_path / "my.labels").write_text(labels + "\n")
        if python is not None:
            (tmp_path / "my.py").write_text(IMPORTS + python)
            options["combinators"] = [tmp_path / "my.py"]
        return PennToGF(Settings(rule_files=(tmp_path / "my.labels",), options=options))

    return build


def gaps_of(tree, converter=None):
    report = Report(tracing=True)
    convert(tree, converter, report)
    return report.gaps


def test_a_gaps_skeleton_mends_it(with_rules):
    (gap,) = gaps_of(ODD)
    assert (gap.kind, gap.cost, str(gap.node)) == ("X -> RB RB", 2, "right there")
    assert "AdvAdv right_Adv there_Adv" in term(ODD, with_rules(gap.skeleton))


def test_a_rule_with_a_placeholder_leaves_its_gap(with_rules):
    assert len(gaps_of(ODD, with_rules("#ptb-rule pair X -> RB RB = ? x1 x2"))) == 1


def test_a_rule_for_verb_phrases_keeps_their_tense(with_rules):
    converter = with_rules("#ptb-rule dine VP -> VBD[WORD=dined] = UseV eat_V")
    tree = term("(S (NP (PRP we)) (VP (VBD dined)))", converter)
    assert "TPast ASimul) PPos (PredVP (UsePron we_Pron) (UseV eat_V))" in tree


def test_a_word_list_can_be_extended(with_rules):
    converter = with_rules("#list complex_prepositions += owing_to")
    assert "PrepNP owing_to_Prep" in term("(PP (VBG owing) (PP (TO to) (NP (PRP us))))", converter)


SAID = "(S (S (NP (PRP it)) (VP (VBD fell))) (, ,) (NP (PRP we)) (VP (MD shall) (VP (VB say))))"
WE = "(S (NP (PRP we)) (VP {}))".format


@pytest.mark.parametrize(
    ("line", "tree", "wanted"),
    [
        ("will += shall", WE("(MD shall) (VP (VB go))"), "TFut"),
        ("will += shall", WE("(MD shall)"), "TFut"),
        ("will += shall", SAID, "TFut"),
        ("future-auxiliary += shall", WE("(MD shall) (VP (VB go))"), "TFut"),
        ("would += should", WE("(MD should) (VP (VB go))"), "TCond"),
        ("have += hath", WE("(VBP hath)"), "AAnter"),
        ("past_modals += durst", WE("(MD durst) (VP (VB go))"), "TPast"),
        ("negation += nae", WE("(VBD did) (RB nae) (VP (VB go))"), "PNeg"),
        ("negation += nae", WE("(VBP have) (RB nae) (NP (NN time))"), "PNeg"),
        ("complex_pronouns += any_one", "(NP (DT any) (CD one))", "any_one_NP"),
        (
            "complex_prepositions += as_a_direct_result_of",
            "(PP (IN as) (DT a) (JJ direct) (NN result) (IN of) (NP (PRP it)))",
            "as_a_direct_result_of_Prep",
        ),
        (
            "expletive_subjects += 't",
            "(S (NP (PRP 't)) (VP (VBZ is) (ADJP (JJ hard)) (S (VP (TO to) (VP (VB win))))))",
            "ExtraposedCl",
        ),
    ],
)
def test_every_rule_follows_an_extended_list(with_rules, line, tree, wanted):
    assert wanted not in term(tree)
    assert wanted in term(tree, with_rules(f"#list {line}"))


@pytest.mark.parametrize("child", ["$", "$,#", "$[Next=CD]", "#,$"])
def test_a_currency_sign_is_a_label(with_rules, child):
    converter = with_rules(f"#ptb-rule sum X -> {child} CD = ? x1 x2")
    for tree, fits in ("(X ($ $) (CD 5))", True), ("(X (SYM +) (CD 5))", False):
        assert ("it fits" in str(converter.why(read(tree), "sum", [], False))) == fits


def test_labels_take_wildcards_and_a_named_pattern_may_name_the_word(with_rules):
    converter = with_rules("#pattern right = [WORD=right]\n#ptb-rule a X -> RB[@right] R* = x2")
    assert "there_Adv" in term(ODD, converter) and "?" not in term(ODD, converter)


def test_an_added_rule_comes_first_and_one_of_the_same_name_replaces(with_rules):
    rules = '@Group("plain_adjective").rule(lemma("JJ", "A"))\ndef {}(a): return gf.UseComparA(a)'
    assert "UseComparA old_A" in term(OLD, with_rules(python=rules.format("mine")))
    replaced = with_rules(python=rules.format("positive"))
    assert "PositA old_A" in term(OLD, replaced)  # known_adjective still comes before it.
    assert "UseComparA legal_A" in term("(ADJP (JJ legal))", replaced)
    assert "UseComparA" not in term(OLD)


def test_a_plugin_adds_rules_and_a_broken_one_is_a_warning(monkeypatch):
    module = SimpleNamespace(mine=rule("ADJP", lemma("JJ", "A"))(lambda a: gf.UseComparA(a)))
    plugins = [
        SimpleNamespace(name="good", load=lambda: module),
        SimpleNamespace(name="bad", load=lambda: 1 / 0),
    ]
    monkeypatch.setattr(loading, "entry_points", lambda group: plugins)
    converter = PennToGF(Settings())
    assert "UseComparA old_A" in term(OLD, converter)
    assert "plugin bad are left out" in converter.notes[0]


def test_an_ill_typed_rule_does_not_apply_and_explain_says_why(with_rules):
    converter = with_rules("#ptb-rule pair X -> RB RB = AdjCN x1 x2")
    assert placeholders(convert(ODD, converter).tree)
    assert "AdjCN : AP -> CN -> CN is given Adv, Adv" in str(
        converter.why(read(ODD), "pair", [], False)
    )


def test_a_rule_that_raises_costs_its_sentence(with_rules):
    converter = with_rules(python='@rule("ADJP", node("JJ"))\ndef mine(word): return 1 / 0')
    with pytest.raises(SentenceError, match=r"mine at .*my\.py:2 raised ZeroDivisionError"):
        convert(OLD, converter)


@pytest.mark.parametrize(
    ("labels", "python", "message"),
    [
        ("#ptb-rule a X -> RB RB = x1", None, "my.labels:1: the words of RB would be lost"),
        ("#ptb-rule a X -> RB[WORD!=no] RB = x2", None, "would be lost"),
        ("#ptb-rule a X -> RB = AdvAdv x1 x2", None, "x2 stands for no child"),
        ("#ptb-rule a X -> RB[WORD=@nil] = x1", None, "my.labels:1: .*no word list is named nil"),
        ("#ptb-disable aposition", None, "did you mean apposition"),
        ("#ptb-lemma NN N", None, "expected tags, categories"),
        ("", "def broken(:", "my.py:2"),
        ("", "rule(nothing)", "my.py:2: NameError"),
    ],
)
def test_faulty_rules_are_named(with_rules, labels, python, message):
    with pytest.raises(RuleError, match=message):
        with_rules(labels, python)


@pytest.mark.parametrize(
    ("labels", "python", "message"),
    [
        ("#ptb-rule a X -> RB = PositAdvAjd x1", None, "did you mean PositAdvAdj"),
        ("#ptb-rule a X -> RB = PrepNP x1", None, "takes 2 argument"),
        ("#ptb-rule a X -> RB = x1\n#ptb-rule b X -> RB = x1", None, "b is shadowed: a at line 1"),
        ("", '@rule("X", cat("NP"))\ndef a(): return gf.yes_Utt', "one argument for each"),
        ("", '@Group("verbl").rule(cat("NP"))\ndef a(x): return x', "no rule uses the group verbl"),
    ],
)
def test_check(with_rules, labels, python, message):
    (problem,) = with_rules(labels, python).check()
    assert message in problem.cause


def test_the_default_rules_pass_check():
    assert not list(default_converter().check())


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("known_adjective", "it fits, and gives PositA old_A"),
        ("positive", "But known_adjective"),
        ("superlative", "its label is JJ, not JJS"),
        ("sentence", "It is a rule for S, and there is none here"),
        ("positiv", "did you mean positive?"),
    ],
)
def test_why(name, message):
    tree = read(OLD)
    assert message in "\n".join(default_converter().why(tree, name, tree.root.leaves(), False))


def test_why_a_disabled_rule_does_not_apply(with_rules):
    lines = with_rules("#ptb-disable positive").why(read(OLD), "positive", [], False)
    assert "it is disabled at" in lines[1]


def test_near_misses():
    tree, report = read(ODD), Report(tracing=True)
    default_converter().convert(tree, report)
    (nearest, obstacle), *_ = default_converter().near_misses(tree, report.gaps[0])
    assert (nearest.name, obstacle) == ("unknown_category", 'it ends before RB "there"')


def test_rules_whose_functions_a_grammar_lacks_are_left_out(with_rules, tmp_path):
    shutil.copy(Grammar.load().path, tmp_path / "Own.pgf")
    grammar = Grammar.load(tmp_path / "Own.pgf")
    grammar.functions = {f: s for f, s in grammar.functions.items() if f != "CurrencyNP"}
    converter = with_rules(pgf=tmp_path / "Own.pgf")
    assert converter.notes == ["1 default rule is left out: Own.pgf lacks its functions"]
    tree = convert("(VP (VBD cost) (NP ($ $) (CD 5)))", converter).tree
    grammar.category(tree)
    assert "cost_V2" in str(tree) and placeholders(tree)


def test_an_unknown_start_category(with_rules):
    with pytest.raises(TreeconvError, match="has no category Sentence"):
        with_rules(start="Sentence")


def test_lexicon_out_has_the_valencies_found(tmp_path):
    trees = "(VP (VBD claimed) (NP (NNS gains)))\n(VP (VBZ claims) (S (VP (TO to) (VP (VB go)))))\n"
    list(treeconv.convert("ptb", "gf", trees, lexicon_out=str(tmp_path / "New.gf")))
    abstract = (tmp_path / "New.gf").read_text()
    assert all(f in abstract for f in ("claim_V2 : V2", "claim_VV : VV", "gain_N : N"))
    assert '"claimed"' in (tmp_path / "NewEng.gf").read_text()
