"""The annotations of gf-ud, the RGL's dialect, layers, and the tools for rule writers."""

import pytest
from gf.gf_helpers import HE, JOHN, SMALL, clause, convert, edges, rule_file, with_rules

import treeconv
from treeconv import Report, RuleError, Settings, TermNode, TermTree, parse_term
from treeconv_gf.gf2ud.conversion import GfToUd

BASE = """
#fun PredVP : NP -> VP -> S ; nsubj head
#fun ComplTV head obj
#fun DetCN det head
#fun PrepCN head case nmod
#cat TV VERB
#cat Pron PRON
"""
US = "(UsePron we_Pron)"


def small(folder, rules, term):
    return with_rules(folder, BASE + rules, term, pgf=SMALL).tree


def converter(folder, rules):
    options = {"pgf": SMALL, "no_default_rules": True}
    return GfToUd(Settings(rule_files=(rule_file(folder, rules),), options=options))


def test_word_and_lemma(tmp_path):
    rules = "#word are be Tense=Pres\n#lemma CompAP be Cop cop head\n#auxcat Cop AUX"
    word = small(tmp_path, rules, f"PredVP {US} (CompAP black_AP)").words[1]
    assert (word.lemma, word.pos, word.label, word.feats) == ("be", "AUX", "cop", {"Tense": "Pres"})


def test_a_function_s_own_lemma_beats_the_default(tmp_path):
    rules = "#word are be _\n#lemma DEFAULT_ be TV cop head\n#lemma ExistNP be TV head nsubj"
    assert edges(small(tmp_path, rules, "CompAP black_AP")) == "is<dep<black black"
    assert edges(small(tmp_path, rules, f"ExistNP {US}")) == "there<dep<are are we<nsubj<are"


@pytest.mark.parametrize("field", ["1", "s Acc", '"s Acc"', "*Acc"])
def test_morpho_by_number_and_by_name(tmp_path, field):
    term = f"PredVP {US} (ComplTV see_TV {US})"
    subject, _, complement = small(tmp_path, f"#morpho Pron {field} Case=Acc", term).words
    assert (subject.feats, complement.feats, complement.lemma) == ({}, {"Case": "Acc"}, "we")


@pytest.mark.parametrize(
    "fields", ["0-1,head 2,ADP,case,obj 3,ADV,advmod,head", "c2,ADP,case,obj p,ADV,advmod,head"]
)
def test_discont_with_its_target(tmp_path, fields):
    rules = f"#discont TV {fields}\n#change obj > obl above case"
    assert edges(small(tmp_path, rules, f"ComplTV listen_TV {US}")) == (
        "listens to<case<us us<obl<listens"
    )
    assert edges(small(tmp_path, rules, f"ComplTV shut_off_TV {US}")) == (
        "shuts off<advmod<shuts us<obj<shuts"
    )


@pytest.mark.parametrize(
    ("position", "expected"),
    [
        ("head-first", "in front<fixed<in of<fixed<in"),
        ("head-last", "in<fixed<of front<fixed<of of"),
    ],
)
def test_multiword(tmp_path, position, expected):
    assert (
        edges(small(tmp_path, f"#multiword Prep {position} fixed", "in_front_of_Prep")) == expected
    )


def test_change_by_features_and_in_order(tmp_path):
    rules = """
#morpho Pron 1 Case=Acc|PronType=Prs
#change obj > iobj features Case=Acc|PronType=Prs
#change nsubj > never features Case=Acc
#change iobj > POS=NOUN LEMMA=$FORM PronType=_
"""
    subject, _, word = small(tmp_path, rules, f"PredVP {US} (ComplTV see_TV {US})").words
    assert (subject.label, word.label, word.pos, word.lemma) == ("nsubj", "iobj", "NOUN", "us")
    assert word.feats == {"Case": "Acc"}


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ("case > to-next nmod", "the<det<cat cat with<case<us us<nmod<cat"),
        ("case > mark to-previous det", "the<det<cat cat with<mark<the us<nmod<cat"),
        ("case > mark to-next det", "the<det<cat cat with<case<cat us<nmod<cat"),
        ("det > comp invert", "the cat<comp<the with<case<the us<nmod<the"),
        ("det > comp swap", "the cat<comp<the with<case<cat us<nmod<cat"),
    ],
)
def test_moves(tmp_path, change, expected):
    term = f"DetCN the_Det (PrepCN cat_CN with_Prep {US})"
    assert edges(small(tmp_path, f"#change {change}", term)) == expected


@pytest.mark.parametrize(
    "rule", ["#fun PredVP _ CompAP > topic head", "#fun PredVP topic CompAP>head"]
)
def test_non_local_fun(tmp_path, rule):
    assert small(tmp_path, rule, f"PredVP {US} (CompAP black_AP)").words[0].label == "topic"
    assert small(tmp_path, rule, f"PredVP {US} (ComplTV see_TV {US})").words[0].label == "nsubj"


def test_the_dialect_of_the_rgl(tmp_path):
    rules = """
    PredVP subj head
    Pron PRON
    CompAP,ExistNP {"is""are",","} VERB cop head
    * {"there"} PART expl head
    @Pron Nom Acc
    @"are" PresPl
    """
    there, are, we = with_rules(tmp_path, rules, f"ExistNP {US}", pgf=SMALL).tree.words
    assert [(w.label, w.pos) for w in (there, are, we)] == [
        ("expl", "PART"),
        ("cop", "VERB"),
        ("root", "PRON"),
    ]
    assert (list(are.feats), list(we.feats)) == (["PresPl"], ["Nom"])


def test_a_user_s_rules_win_over_the_default_ones(tmp_path):
    rules = rule_file(tmp_path, 'PredVP agent head\nUseCl head {"did"} support head')
    tree = convert(clause(HE, "UseV go_V", "TPast ASimul", "PNeg"), rules=[rules]).tree
    assert edges(tree) == "he<agent<go did<support<go n't<advmod<go go"


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("PredVP nsubj obj", "0 heads"),
        ("(PredVP ? ?) head", "2 arguments but 1 labels"),
        ("fun PredVP nsubj head", "did you mean #fun"),
        ('UseComp head {"is"} cop', "an operation is"),
        ("nsubj", "a rule starts with a directive"),
        ("N" * 70 + "-> (CORE @phrase) CSUB", "a rule starts with a directive"),
        ("#word is be", "a form, a lemma and features"),
        ("#morpho N 0 Sing", "no list of features"),
        ("#discont V2 5,ADP,case", "neither"),
        ("#multiword Prep first fixed", "head-first or head-last"),
        ("#change obj obl", 'expected one ">"'),
        ("#change obj > obl above", "needs something after it"),
        ("#change obj > invert", "needs a label"),
    ],
)
def test_a_malformed_rule_is_an_error(tmp_path, line, cause):
    with pytest.raises(RuleError, match=rf"own\.labels:2: .*{cause}"):
        converter(tmp_path, f"\n{line}\n")


def test_lines_that_gf_ud_ignores_are_warnings(tmp_path):
    rules = "#macro m x : A -> B = f x ; head\n#aux P PAR\n#lemma f ( lpar head\n#fun Gone head obj"
    notes = converter(tmp_path, rules).notes
    assert [note.split(":")[-3].strip() for note in notes] == ["warning"] * 4
    assert "#macro is now #auxfun" in notes[0] and "no function Gone" in notes[3]


@pytest.mark.parametrize(
    ("rules", "cause"),
    [
        ("#fun PredVp nsubj head", "no function PredVp; did you mean PredVP"),
        ("#fun PredVP head", "has 2 arguments, but the rule has 1 labels"),
        ("#fun PredVP subject head", "subject is no label of UD2"),
        ("#cat CN NOMEN", "NOMEN is no tag of UD2"),
        ("#cat Noun NOUN", "no category Noun"),
        ("#lemma Comp be AUX cop head", "no function Comp"),
        ("PredVP nsubj head\nPredVP obj head", "PredVP at line 1 always wins"),
        ("", "no rule labels the arguments of DetCN"),
        ("#morpho CN 99 Number=Dual", "CN has no field 99"),
        ("", "no #cat gives the words of CN a tag"),
        ("#morpho CN 0 Number=Sing", "no #morpho for CN in SmallEng: 1 (s Pl)"),
    ],
)
def test_check(tmp_path, rules, cause):
    assert any(cause in problem.cause for problem in converter(tmp_path, rules).check())


def test_guidelines_none_allows_any_label(tmp_path):
    problems = converter(tmp_path, "#guidelines none\n#fun PredVP subject head").check()
    assert not any(problem.is_error for problem in problems)


def test_the_default_rules_have_no_problem_and_fire_on_their_examples():
    default = GfToUd(Settings())
    assert list(default.check()) == []
    examples = [(rule, example) for rule in default.rules for example in rule.examples]
    assert len(examples) > 100
    for rule, example in examples:
        report = Report(tracing=True)
        default.convert(TermTree(parse_term(example)), report)
        assert rule.place in {step.rule.place for step in report.steps}, example


def test_a_gap_s_skeleton_is_a_rule(tmp_path):
    tree, report = TermTree(parse_term(f"PredVP {US} (CompAP black_AP)")), Report(tracing=True)
    converter(tmp_path, "").convert(tree, report)
    assert [gap.kind for gap in report.gaps] == ['"are" from CompAP', "argument of PredVP"]
    mended = "\n".join(gap.skeleton.replace("LABEL", "nsubj") for gap in report.gaps)
    report = Report(tracing=True)
    converter(tmp_path, mended).convert(tree, report)
    assert report.gaps == []


def test_why(tmp_path):
    tree = TermTree(parse_term(f"PredVP {US} (ComplTV see_TV {US})"))
    rules = converter(tmp_path, "(PredVP ? CompAP) topic head\nPredVP nsubj head\nPredVP obj head")
    said = "\n".join(rules.why(tree, "PredVP", TermNode.of(tree.tree)[:1], False))
    assert "argument 2, ComplTV: its spine has no CompAP" in said
    assert "It applies: nsubj UsePron, head ComplTV" in said
    assert "own.labels:2 comes first" in said
    assert "has no rule" in next(iter(rules.why(tree, "ComplTV", [], False)))


def test_a_language_that_lacks_a_word_is_reported_and_the_rest_go_on():
    term = f"PredVP {US} (ComplTV see_TV {US})"
    result = convert(term, pgf=SMALL, concrete="all")
    assert [tree.id for tree in result.trees] == ["1-SmallBul", "1-SmallEng", "1-SmallFre"]
    assert [len(tree.words) for tree in result.trees] == [1, 3, 3]
    assert result.error is None and "SmallBul has no linearization" in result.report.warnings[0]
    assert (
        str(convert(term, "text", pgf=SMALL, concrete="all")) == "?\nwe see us\nnous nous voient\n"
    )


def test_every_input_gives_one_record():
    results = list(treeconv.convert("gf", "ud", f"?\nUseN go_V\nNumSg\nUttNP {JOHN}\n"))
    assert [str(result).count("# sent_id") for result in results] == [1, 1, 1, 1]
    assert [bool(result.error) for result in results] == [False, True, False, False]


@pytest.mark.parametrize(
    "operations",
    [
        'head {"is","are"} cop head',
        "head {is are} cop head",
        'head ("is", "are") cop head',
        'head {";"} punct head;head{"are"}cop head',
    ],
)
def test_the_spellings_of_a_set(tmp_path, operations):
    tree = small(tmp_path, f"CompAP {operations}", f"PredVP {US} (CompAP black_AP)")
    assert tree.words[1].label == "cop"
