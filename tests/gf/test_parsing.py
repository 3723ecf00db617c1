import pytest
from gf.gf_helpers import SMALL, edges

import treeconv
from treeconv import SentenceError, TreeconvError, parse_term
from treeconv_gf import Grammar


def parsed(text, target="gf", **options):
    (result,) = treeconv.convert("text", target, f"{text}\n", **options)
    return result


def test_the_parser_as_a_dependency_parser():
    assert edges(parsed("The black cat sees us.", "ud").tree) == (
        "the<det<cat black<amod<cat cat<nsubj<sees sees us<obj<sees .<punct<sees"
    )


def test_unknown_names_are_symbols():
    tree = parsed("Anna Berg doesn't see John", "ud").tree
    assert edges(tree) == (
        "Anna<nsubj<see Berg<flat<Anna does<aux<see n't<advmod<see see John<obj<see"
    )


@pytest.mark.parametrize(
    ("text", "coined"),
    [
        ("The committee approved the budget.", ["committee_N", "approve_V2", "budget_N"]),
        ("A borogove galumphed at an inn.", ["borogove_N", "galumph_V", "at_Prep", "inn_N"]),
        ("The man who sleeps is very kind.", ["who_RP", "kind_A"]),
        ("Prices may rise at the end.", ["price_N", "may_VV", "rise_V", "at_Prep", "end_N"]),
        ("She eats.", ["eat_V"]),
    ],
)
def test_words_that_the_default_grammar_lacks_are_coined(text, coined):
    tree = parsed(text).tree
    assert tree.coined == coined
    assert Grammar.load().concrete().linearize(tree.tree) == text[0].lower() + text[1:]


def test_a_user_s_grammar_and_start_category():
    result = parsed("Le chat noir.", pgf=SMALL, concrete="Fre", start="NP")
    assert result.tree.tree == parse_term("DetCN the_Det (AdjCN black_AP cat_CN)")
    with pytest.raises(TreeconvError, match="no category Np"):
        parsed("le chat", pgf=SMALL, start="Np")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("the borogove sees us", 'may lack the word "borogove"'),
        ("sees the us", "has no tree"),
        ("cat " * 201, "201 words are too many"),
    ],
)
def test_what_does_not_parse_is_reported(text, cause):
    assert cause in parsed(text, pgf=SMALL).error.cause


def test_effort_is_bounded():
    concrete = Grammar.load().concrete()
    assert len(concrete.parse("twenty", "Sub100", 5, seconds=None)) == 1
    with pytest.raises(SentenceError, match=r"gave up after 0\.05 s"):
        concrete.parse("I see the cat" + " with the dog" * 40, "S", 1000, seconds=0.05)


@pytest.mark.parametrize(
    ("text", "part"),
    [
        ("Please wash the cup.", "InterjUtt please_Interj"),
        ("Wash the cup, please.", "please_Voc"),
        ("The jars were labelled.", "PassV2 label_V2"),
        ("We're tired.", "UseComp (CompAP (PositA tired_A))"),
        ("She picked up the coin.", "pick_up_V2"),
    ],
)
def test_everyday_spellings_and_the_likeliest_tree(text, part):
    assert part in str(parsed(text).tree.tree)


def test_the_word_at_which_a_parse_stops_is_named():
    assert parsed("We saw the").error.cause.endswith('stops after "the", where it needs more')
    assert parsed("My cat are happy.").error.cause.endswith('the parse stops at "are"')


@pytest.mark.parametrize(
    ("text", "part"),
    [
        ("He warned us that the ice was thin.", "SlashV2S warn_V2S"),
        ("She urged them to leave.", "SlashV2V urge_V2V"),
        ("Hand me the rope.", "Slash2V3 hand_V3 (UsePron i_Pron)"),
        ("I sent her it.", "(Slash2V3 send_V3 (UsePron it_Pron)) (UsePron she_Pron)"),
        ("Switch the fan off.", "ComplSlashPartLast (SlashV2a switch8off_V2)"),
        ("We rely on them.", "rely_on_V2"),
        ("We waited for a minute.", "AdvVP (UseV wait_V) (PrepNP for_Prep"),
        ("Ada's leaving.", "ProgrVP (UseV leave_V)"),
        ("The goat that we fed ran away.", "RelSlash IdRP"),
        ("He lied.", "lie_2_V"),
        ("It snowed in 1963.", "ImpersCl"),
        ("If it bites, run.", "AdvImp (SubjS if_Subj"),
        ("The scissors are blunt.", "NumPl) (UseN scissors_N)"),
        ("He did not wash or shave.", "SharedVPS (TTAnt TPast ASimul) PNeg"),
        ("We came by tram.", "by8means_Prep"),
    ],
)
def test_constructions_get_their_conventional_tree(text, part):
    tree = parsed(text).tree.tree
    assert part in str(tree)
    assert Grammar.load().category(tree) == "Text"


def test_rules_add_words_and_costs(tmp_path):
    rules = tmp_path / "my.labels"
    rules.write_text("#list V3 += beam\n#cost -9 AdvCN[LEMMA=soup]\n")
    assert "beam_V3" in str(parsed("Beam me the map.", rules=[rules]).tree.tree)
    assert "AdvCN" not in str(parsed("I ate soup at home.").tree.tree)
    assert "AdvCN" in str(parsed("I ate soup at home.", rules=[rules]).tree.tree)
    rules.write_text("#cost high AdvCN\n")
    with pytest.raises(TreeconvError, match="expected a number"):
        parsed("I sleep.", rules=[rules])


def test_a_category_that_only_the_lexicon_has():
    assert parsed("Monday", start="Weekday").tree.tree == parse_term("monday_Weekday")
