"""The figures and rules of Kolachina and Ranta 2016, sections 2 to 5."""

import pytest
from gf.gf_helpers import (
    HE,
    JOHN,
    ME,
    SMALL,
    a,
    clause,
    convert,
    edges,
    transitive,
    with_rules,
)

CAT_SEES_US = "PredVP (DetCN the_Det (AdjCN black_AP cat_CN)) (ComplTV see_TV (UsePron we_Pron))"
CAT_IS_BLACK = "PredVP (DetCN the_Det cat_CN) (CompAP black_AP)"
SECTION_2 = """
PredVP  nsubj head
ComplTV head  dobj
DetCN   det   head
AdjCN   amod  head
"""
CLAUSES = """
PredVP nsubj head
UseCl aux neg head
ComplSlash head dobj
ComplVV head xcomp
AdvVP head nmod
PrepNP case head
"""


def small(folder, rules, term, **options):
    return with_rules(folder, rules, term, pgf=SMALL, **options)


def test_the_default_configuration():
    tree = convert(
        "PrepCN cat_CN with_Prep (UsePron we_Pron)", pgf=SMALL, no_default_rules=True
    ).tree
    assert edges(tree) == "cat with<dep1<cat us<dep2<cat"
    assert [word.pos for word in tree.words] == ["CN", "Prep", "Pron"]


def test_figures_1_to_3_one_tree_in_two_languages(tmp_path):
    english, french = small(tmp_path, SECTION_2, CAT_SEES_US, concrete="Eng,Fre").trees
    assert edges(english) == "the<det<cat black<amod<cat cat<nsubj<sees sees us<dobj<sees"
    assert edges(french) == "le<det<chat chat<nsubj<voit noir<amod<chat nous<dobj<voit voit"

    def abstract(tree):
        return {(w.misc["FUN"], w.label, w.parent and w.parent.misc["FUN"]) for w in tree.words}

    assert abstract(english) == abstract(french)


def test_figure_4_the_copula(tmp_path):
    plain = small(tmp_path, SECTION_2, CAT_IS_BLACK).tree
    assert edges(plain) == "the<det<cat cat<nsubj<black is<dep<black black"
    assert plain.words[2].pos == "VP"
    labelled = small(tmp_path, SECTION_2 + 'CompAP head {"is"} AUX cop head', CAT_IS_BLACK).tree
    assert (labelled.words[2].label, labelled.words[2].pos) == ("cop", "AUX")
    collapsed = small(tmp_path, SECTION_2, CAT_IS_BLACK, collapse=True).tree
    assert edges(collapsed) == "the<det<cat cat<nsubj<black black"


def test_figure_6_tags_and_features_in_french(tmp_path):
    rules = """
AdvS advmod head
PrepCN head case nmod
#change case[next(nmod)] > to-next nmod
#cat CN NOUN
#morpho CN 1 Number=Plur
"""
    desserts = "DetCN thePl_Det (PrepCN dessert_CN with_Prep (DetCN the_Det chocolate_CN))"
    term = f"AdvS however_Adv (PredVP (DetCN thePl_Det girl_CN) (ComplTV adore_TV ({desserts})))"
    tree = small(tmp_path, SECTION_2 + rules, term, concrete="Fre").tree
    assert edges(tree) == (
        "toutefois<advmod<adorent les<det<filles filles<nsubj<adorent adorent les<det<desserts "
        "desserts<dobj<adorent à<case<chocolat le<det<chocolat chocolat<nmod<desserts"
    )
    girls = tree.words[2]
    assert (girls.lemma, girls.pos, girls.feats) == ("fille", "NOUN", {"Number": "Plur"})


TWO = "(NumCard (NumNumeral (num (pot2as3 (pot1as2 (pot0as1 (pot0 n2)))))))"
BROTHERS = f"(DetCN (DetQuant (PossPron i_Pron) {TWO}) (UseN2 brother_N2))"
RED_CAR = "(DetCN (DetQuant that_Quant NumSg) (AdjCN (PositA red_A) (UseN car_N)))"
WE_SEE = "(SlashVP (UsePron we_Pron) (SlashV2a see_V2))"
WE_SAW = f"(UseRCl (TTAnt TPast ASimul) PPos (RelSlash IdRP {WE_SEE}))"
SHE_CAME = clause("(UsePron she_Pron)", "UseV come_V", "TPast ASimul")
FIGURES = {
    "5": (
        clause(
            f"(ConjNP and_Conj (BaseNP {BROTHERS} {ME}))",
            transitive("buy_V2", RED_CAR),
            "TCond AAnter",
            "UncontractedNeg",
        ),
        "my<nmod:poss<brothers two<nummod<brothers brothers<nsubj<bought and<cc<brothers "
        "I<conj<brothers would<aux<bought not<neg<bought have<aux<bought bought that<det<car "
        "red<amod<car car<dobj<bought",
    ),
    "7": (
        clause(HE, f"ComplSlash (Slash2V3 give_V3 {ME}) {a('apple_N')}"),
        "he<nsubj<gives gives me<iobj<gives an<det<apple apple<dobj<gives",
    ),
    "8": (
        f"DetCN (DetQuant DefArt {TWO}) (RelCN (AdjCN (PositA young_A) (UseN child_N)) {WE_SAW})",
        "the<det<children two<nummod<children young<amod<children children that<dobj<saw "
        "we<nsubj<saw saw<acl:relcl<children",
    ),
    "9": (
        f"ConjNP and_Conj (ConsNP {JOHN} (BaseNP {HE} {ME}))",
        "John ,<punct<John he<conj<John and<cc<John I<conj<John",
    ),
    "10 and 13, active": (
        clause(JOHN, transitive("kill_V2", HE), "TPast ASimul"),
        "John<nsubj<killed killed him<dobj<killed",
    ),
    "10, clausal": (
        f"UseCl (TTAnt TFut ASimul) PPos (PredSCVP (EmbedS {SHE_CAME}) "
        f"({transitive('make_V2', '(MassNP (UseN news_N))')}))",
        "that<mark<came she<nsubj<came came<csubj<make will<aux<make make news<dobj<make",
    ),
    "11": (
        "ConjAdv and_Conj (ConsAdv here_Adv (BaseAdv there_Adv everywhere_Adv))",
        "here ,<punct<here there<conj<here and<cc<here everywhere<conj<here",
    ),
    "12": (f"ExistNP {a('cat_N')}", "there<expl<is is a<det<cat cat<nsubj<is"),
    "13, passive": (
        clause(HE, "PassV2 kill_V2", "TPast ASimul"),
        "he<nsubjpass<killed was<auxpass<killed killed",
    ),
    "14": (
        clause(JOHN, "UseComp (CompAP (PositA clever_A))"),
        "John<nsubj<clever is<cop<clever clever",
    ),
    "15": (
        clause(
            ME,
            f"ComplVV like_VV (AdvVP ({transitive('listen_V2', '(MassNP (UseN music_N))')}) "
            "(PrepNP in_Prep (UsePN French_PN)))",
        ),
        "I<nsubj<like like to<mark<listen listen<xcomp<like to<case<music music<nmod<listen "
        "in<case<French French<nmod<listen",
    ),
    "16": (
        clause(JOHN, "UseV sleep_V", "TPast AAnter", "UncontractedNeg"),
        "John<nsubj<slept had<aux<slept not<neg<slept slept",
    ),
}


@pytest.mark.parametrize("figure", FIGURES)
def test_figures_by_the_default_rules_in_version_1(figure):
    term, expected = FIGURES[figure]
    assert edges(convert(term, scheme="v1").tree) == expected


def test_figure_11_by_table_6_is_flat(tmp_path):
    rules = "BaseAdv head conj\nConsAdv head conj\nConjAdv cc head"
    tree = with_rules(tmp_path, rules, FIGURES["11"][0], collapse=True).tree
    assert edges(tree) == "here there<conj<here and<cc<here everywhere<conj<here"


def test_figure_12_by_concrete_rules_of_each_language(tmp_path):
    term = "ExistNP (DetCN a_Det cat_CN)"
    english = 'ExistNP head {"there"} expl head; head {*} cop head'
    assert edges(small(tmp_path, SECTION_2 + english, term).tree) == (
        "there<expl<cat is<cop<cat a<det<cat cat"
    )
    bulgarian = 'ExistNP head {"има"} head dobj'
    tree = small(tmp_path, SECTION_2 + bulgarian, term, concrete="Bul").tree
    assert edges(tree) == "има котка<dobj<има"


@pytest.mark.parametrize(
    ("predicate", "label"),
    [
        ("PassV2 kill_V2", "nsubjpass"),
        ("AdvVP (PassV2 kill_V2) today_Adv", "nsubjpass"),
        ("ComplVV want_VV (PassV2 kill_V2)", "nsubj"),
        ("UseV die_V", "nsubj"),
    ],
)
def test_figure_13_a_non_local_rule_looks_down_the_spine(tmp_path, predicate, label):
    rules = "(PredVP ? PassV2) nsubjpass head" + CLAUSES
    assert with_rules(tmp_path, rules, clause(HE, predicate)).tree.words[0].label == label


def test_patterns_of_any_depth(tmp_path):
    rules = "(PredVP ? (UseComp (CompAP (PositA old_A)))) aged head" + CLAUSES
    for adjective, label in [("old_A", "aged"), ("young_A", "nsubj")]:
        term = clause(HE, f"UseComp (CompAP (PositA {adjective}))")
        assert with_rules(tmp_path, rules, term).tree.words[0].label == label


def test_figure_14_by_its_rule(tmp_path):
    rule = 'UseComp head {"am", "is", "was", "are", "were", "be", "been", "being"} cop head'
    term, expected = FIGURES["14"]
    assert with_rules(tmp_path, CLAUSES, term).tree.words[1].label == "dep"
    assert edges(with_rules(tmp_path, CLAUSES + rule, term).tree) == expected


def test_figure_15_by_its_rules(tmp_path):
    rules = 'ComplSlash head .c2 case dobj\nComplVV head {"to"} mark xcomp'
    term, expected = FIGURES["15"]
    tree = with_rules(tmp_path, CLAUSES + rules, term).tree
    assert edges(tree) == expected.replace("music<nmod", "music<dobj")
    term = "ComplTV listen_TV (UsePron we_Pron)"
    tree = small(tmp_path, SECTION_2 + "ComplTV head .c2 case dobj", term).tree
    assert edges(tree) == "listens to<case<us us<dobj<listens"


def test_figure_16_by_its_rules(tmp_path):
    rules = '(UseCl ? PNeg ?) head {"not","n\'t"} neg head\n(UseCl tense ? ?) head {*} aux head'
    rules = rules.replace("PNeg", "PNeg,UncontractedNeg")
    term, expected = FIGURES["16"]
    assert edges(with_rules(tmp_path, CLAUSES + rules, term).tree) == expected


def test_section_5_5_multiword_expressions(tmp_path):
    rules = """
shut_off_TV head {"off"} compound head
in_front_of_Prep head {"front", "of"} mwe head
PrepCN head case nmod
"""
    noun = "PrepCN cat_CN in_front_of_Prep (UsePron we_Pron)"
    tree = small(tmp_path, SECTION_2 + rules, f"ComplTV shut_off_TV (DetCN the_Det ({noun}))").tree
    assert edges(tree) == (
        "shuts off<compound<shuts the<det<cat cat<dobj<shuts in<case<cat front<mwe<in of<mwe<in "
        "us<nmod<cat"
    )


@pytest.mark.parametrize(
    "rule",
    ["(ComplVV can_VV ?) aux head", "(ComplVV can_VV ?) head {*} aux head; xcomp {*} head head"],
)
def test_modals_by_an_abstract_rule_or_a_reversed_edge(tmp_path, rule):
    def converted(verb):
        term = clause(HE, f"ComplVV {verb} ({transitive('see_V2', ME)})")
        return edges(with_rules(tmp_path, rule + CLAUSES, term, collapse=True).tree)

    assert converted("can_VV") == "he<nsubj<see can<aux<see see me<dobj<see"
    assert converted("want_VV") == "he<nsubj<wants wants see<xcomp<wants me<dobj<see"
