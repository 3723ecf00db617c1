"""What UD→GF tells `explain`, `gaps` and `check`."""

import pytest
from click.testing import CliRunner

import treeconv
from treeconv import RuleError

WALLS = (
    "(amod large/ADJ) portion/NOUN[Number=Sing] (nmod (case of/ADP) walls=wall/NOUN[Number=Plur])"
)


@pytest.fixture(params=["default", "pets"])
def either(request):
    """A set-up, and its name for the function that adds an adjective."""
    return request.getfixturevalue(request.param), {"default": "AdjCN", "pets": "ModCN"}[
        request.param
    ]


def test_the_thesis_first_example_is_no_child(either):
    setup, name = either
    answer = setup.why(WALLS, f"{name} large walls")
    assert 'Word 1 ("large") is not a child of 4 ("walls").' in answer
    assert 'Available children: 3 ("of").' in answer


def test_its_second_has_the_wrong_label(either):
    answer = either[0].why(WALLS, "DetCN large portion")
    assert 'Incompatible argument labels:\n    - for "large", got amod, expected det' in answer


def test_its_third_is_traced_to_success(either):
    setup, name = either
    answer = setup.why(WALLS, f"{name} large portion")
    assert 'Argument "large" ; amod: PositA large_A : AP' in answer
    assert 'Argument "portion" ; head: UseN portion_N : CN' in answer
    assert f"Built: {name} (PositA large_A) (UseN portion_N) : CN" in answer
    assert "Success" in answer


@pytest.mark.parametrize(
    ("lines", "question", "cause"),
    [
        ((), "MassNP portion", "is disabled by #disable UseAP MassNP"),
        ((), "ModCM large portion", "Unknown function: there is no rule or function ModCM; did"),
        ((), "PredVPAdv large", "The grammar has PredVPAdv : NP -> VP -> Adv -> S, but no rule"),
        ((), "aPl_Det walls", "It is a part of these"),
        ((), "wall_N walls", "Ask about its category, N."),
        (["#altfun ModCN acl head"], "ModCN large portion", "ModCN has multiple definitions"),
        ((), "ModCN large", "Wrong number of arguments: it takes 2 words, not 1."),
        ((), "MassNP_sg walls", '"walls" needs Number=Sing but has Number=Plur'),
        (
            ["#fun ComplV2 head nmod"],
            "ComplV2 portion walls",
            '"portion" has no tree of category V2',
        ),
        ((), "UseAP_ of walls", "got case, expected cop"),
        (
            ["#auxfun Skip_ n : N -> NP = MassNP (UseN n) ; head"],
            "Skip_ portion",
            "Pruned: it applies, but another NP has more words (4 against 1):",
        ),
        ((), "MannerAdv large", 'not used. In the tree chosen, "large" is A, then AP.'),
        ((), "N walls", "Success: it gives wall_N : N."),
        ((), "V walls", '"walls" needs POS=VERB but has POS=NOUN'),
    ],
)
def test_causes(pets, lines, question, cause):
    assert cause in pets.having(*lines).why(WALLS, question)


def test_a_function_from_a_category_to_itself_is_explained(pets):
    assert "needs evidence" in pets.why("(nsubj we/PRON) sleep/VERB", "ProgrVP sleep")


def test_macros_are_expanded_on_request(pets):
    assert "(DetCN_aPl (UseN wall_N))" in pets.why(WALLS, "PrepNP of walls")
    assert "(DetCN aPl_Det (UseN wall_N))" in pets.why(WALLS, "PrepNP of walls", expand=True)


WILL_NOT = "(nsubj (det the/DT) cat/NN) (aux will/MD) (advmod not/RB) give/VB (compound:prt up/RP)"


@pytest.mark.parametrize(
    ("question", "cause"),
    [
        ("DetCN the cat", "Success"),
        ("DetCN cat", "Success"),
        ("UseCl give", "Success"),
        ("TFut will", "Success"),
        ("TPres give", "It applies, but is not used"),
        ("TPast give", '"give up" needs'),
        ("ConjNP cat the", "got det, expected conj"),
        ("UseV up", 'A #join has made word 6 ("up") a part of the lexeme 5 ("give up")'),
        ("join up", "Its conditions hold"),
    ],
)
def test_operators_lists_and_joins(default, question, cause):
    assert cause in default.why(WILL_NOT, question)


def test_every_default_rule_can_be_asked_about(default):
    for name in {rule.name for rule in default.converter.rules}:
        for words in ("cat", "the cat"):
            assert default.why(WILL_NOT, f"{name} {words}")


def test_steps_go_from_the_leaves_up_and_name_their_words(default):
    steps = default.result(WILL_NOT, tracing=True).report.steps
    taken = [" ".join([step.rule.name, *map(str, step.nodes)]) for step in steps]
    order = [
        "assume cat",
        "join give up",
        "DetCN the cat",
        "PredVP cat give",
        "UseCl will not give",
    ]
    assert [step for step in dict.fromkeys(taken) if step in order] == order
    assert max(len(step.result) for step in steps) < 120


def test_a_step_has_its_macro_and_the_expansion(pets):
    steps = pets.result(WALLS, tracing=True).report.steps
    (step,) = [step for step in steps if step.rule.name == "DetCN_aPl"]
    assert step.result == "DetCN_aPl (UseN wall_N) : NP"
    assert step.expanded == "DetCN aPl_Det (UseN wall_N) : NP"
    assert steps[0].expanded == ""


GAPS = [
    (
        "default",
        "(nsubj I/PRP) go/VBP (reparandum (advmod very/RB) far/RB)",
        "reparandum ADV under VERB",
        2,
    ),
    ("default", "(made:up big/JJ) cat/NN", "made:up ADJ under NOUN", 1),
    (
        "default",
        "(nsubj I/PRP) go/VBP (obl:foo (case to/IN) Rome/NNP (reparandum x/X))",
        "reparandum X under PROPN",
        1,
    ),
    ("default", "to/PART", "root PART", 1),
    ("pets", "(nsubj we/PRON) sleep/VERB (obl (case of/ADP) us/PRON)", "obl PRON under VERB", 2),
    ("pets", "(nsubj:pass we/PRON) sleep/VERB", "nsubj:pass PRON under VERB", 1),
    ("pets", "(nsubj Anna/PROPN) sleep/VERB", "nsubj PROPN under VERB", 1),
]


@pytest.mark.parametrize(("name", "phrase", "kind", "cost"), GAPS)
def test_pasting_a_gaps_skeleton_mends_it(request, name, phrase, kind, cost):
    setup = request.getfixturevalue(name)
    (gap,) = setup.result(phrase, tracing=True).report.gaps
    assert (gap.kind, gap.cost) == (kind, cost)
    assert not setup.having(gap.skeleton).result(phrase, tracing=True).report.gaps


def test_a_skeleton_uses_the_function_for_the_same_relation(pets):
    (gap,) = pets.result("(nsubj:pass we/PRON) sleep/VERB", tracing=True).report.gaps
    assert gap.skeleton == "#rule PredVP $nsubj:pass[POS=PRON] $head  -- NP -> VP -> S"


def test_a_skeleton_finds_a_function_that_has_no_rule_yet(bare_pets):
    rules = bare_pets.having("#cat N NOUN", "#cat Det DET")
    (gap,) = rules.result("(det the/DET) cat/NOUN", tracing=True).report.gaps
    assert gap.skeleton.startswith("#rule DetCN $det[POS=DET] $head")


def test_a_skeleton_glues_nothing_with_the_function_of_another_relation(default):
    rules = default.having("#disable ConjVPI ConjVPS ConjUtt ConjS ConjImp")
    (gap,) = rules.result("eat/VB (conj (cc and/CC) drink/VB)", tracing=True).report.gaps
    assert gap.skeleton == "-- #rule FUNCTION $head $conj[POS=VERB]"


def test_a_skeleton_for_an_odd_label_can_be_read(default):
    tree = treeconv.parse_phrase("(amod big/JJ) cat/NN")
    tree.words[0].label = 'a [b]--"c'
    (gap,) = default.result(tree, tracing=True).report.gaps
    assert list(default.having(gap.skeleton)(tree).interpreted) == [1, 2]


def nearest(setup, phrase):
    result = setup.result(phrase, tracing=True)
    rule, obstacle = next(iter(setup.converter.near_misses(result.source, result.report.gaps[0])))
    return f"{rule.name}: {obstacle}"


def test_near_misses(pets, bare_pets):
    assert nearest(pets, "(nsubj cat/NOUN) sleep/VERB") == (
        'PredVP: "cat" has no tree of category NP (only N, CN)'
    )
    assert nearest(pets, "(acl small/ADJ) cat/NOUN") == 'ModCN: for "small", got acl, expected amod'


def test_a_near_miss_would_take_the_whole_phrase(default):
    phrase = "(reparandum (det the/DT) hedge/NN) (nsubj I/PRP) like/VBP (obj it/PRP)"
    assert nearest(default, phrase) == 'PredVP: for "hedge", got reparandum, expected nsubj:*'


def problems(setup):
    try:
        found = setup.converter.check()
    except RuleError as error:
        found = error.problems
    return [
        (problem.place.line, problem.is_error, problem.cause)
        for problem in found
        if problem.place and problem.place.file == str(setup.rules[-1])
    ]


FAULTS = [
    ("#fun AdjCM amod head", True, "no function AdjCM (hint: did you mean AdjCN?)"),
    ("#cat Nn NOUN", True, "no category Nn"),
    ("#fun AdjCN amod det head", True, "AdjCN has 2 arguments but 3 labels"),
    ("#fun UseN : N -> NP ; head", True, "the type of UseN is N -> CN"),
    ("#rule AdjCN (UseN $amod) $head", True, "UseN gives CN where AP is needed"),
    ("#auxfun A_ n : N -> NP = UseN n ; head", True, "the macro A_ gives CN, not NP"),
    ("#auxfun B_ a : A -> CN = UseN a ; head", True, "UseN needs N where a gives A"),
    ("#auxfun C_ n : N -> CN = UseM n ; head", True, "no function UseM"),
    ("#auxfun D_ n : Noun -> CN = UseN n ; head", True, "unknown category Noun"),
    ("#auxfun E_ n : N -> NC = UseN n ; head", True, "unknown category NC"),
    ("#auxfun F_ n m : N -> N -> CN = UseN n ; head head", True, "2 heads"),
    ("#auxfun G_ n : N -> CN = G_ n ; head", True, "never ends"),
    ("#coordinate (AdjCN) ; conj cc", True, "do not have the types of a coordination"),
    ("#fun AdjCN amodd head", True, "amodd is no label of UD2; did you mean amod?"),
    ("#fun AdjCN amod head[child(dett)]", True, "dett is no label of UD2"),
    ("#cat N NOUNN", True, "NOUNN is no tag of UD2"),
    ("#disable AdvCM", False, "no rule or function AdvCM to disable"),
    ("#fun ProgrVP head", False, "ProgrVP : VP -> VP would loop"),
    ("#rule CompAdv (ParentheticalAdv (UttVP (UseComp $head)))", False, "Comp -> Comp would loop"),
    ("#fun AdvVP head dep", None, ""),
    ("#fun AdvVP head[Mood=Ind] dep", False, "AdvVP is shadowed: AdvVP at line 20 always wins"),
    ("#operator TCond ; aux[LEMMA=may]", None, ""),
    ("#operator TFut ; aux[LEMMA=may]", False, "TFut is shadowed"),
    ("#lexeme dog_N ; [LEMMA=hound]", None, ""),
    ("#lexeme cat_N ; [LEMMA=hound]", False, "cat_N is shadowed"),
]


def test_check_lists_every_fault_of_a_file(default):
    found = problems(default.having(*(line for line, _, _ in FAULTS)))
    for number, (line, is_error, cause) in enumerate(FAULTS, 1):
        here = [(error, text) for at, error, text in found if at == number]
        if is_error is None:
            assert not here, line
        else:
            assert any(error == is_error and cause in text for error, text in here), (line, here)


def test_the_check_command_lists_malformed_lines_with_the_other_faults(default):
    rules = default.having("#fun AdjCN head head", "#fun AdjCN amod det", "#fun AdjCM amod head")
    command = treeconv.host().commands["check"]
    result = CliRunner().invoke(command, ["ud", "gf", "--rules", str(rules.rules[0])])
    assert "has 2 heads" in result.output and "has 0 heads" in result.output
    assert "no function AdjCM" in result.output and "3 errors" in result.output


def test_check_finds_a_cycle_of_categories(default):
    ((_, _, cause),) = problems(
        default.having("#rule Bare = (NP $head)", "#rule NP = (Bare $head)")
    )
    assert "would loop (NP -> Bare -> NP)" in cause


def test_without_default_rules_only_an_unknown_name_stays_a_warning(bare):
    rules = bare.having("#fun Unheard head", "#auxfun A_ n : N -> NP = UseN n ; head")
    assert [found[:2] for found in problems(rules)] == [(1, False), (2, True)]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("#fun DetCN det [LEMMA=any] head", "2 arguments but 3 labels"),
        ("#fun DetCN det[LEMMA=any,Number=Sing] head", "a comma separates values"),
        ("#auxfun F_ x x : CN -> CN -> NP = MassNP x ; head conj", "two variables of one name"),
    ],
)
def test_a_malformed_line_is_an_error_without_default_rules_too(bare, line, cause):
    with pytest.raises(RuleError, match=rf"labels:1: .*{cause}.*\(hint: "):
        bare.having(line)("cat/NOUN")


def test_guidelines_none_allows_any_label(pets):
    assert not problems(pets.having("#guidelines none", "#fun FrontAdvS arg1 head"))


def test_check_finds_unannotated_functions_and_rules_that_never_apply(pets):
    causes = [problem.cause for problem in pets.having("#disable UseN").converter.check()]
    assert "no rule labels the arguments of PredVPAdv : NP -> VP -> Adv -> S" in causes
    assert not any("ModCN :" in cause or "Backup" in cause for cause in causes)
    assert any("never applies: no rule gives" in cause for cause in causes)


@pytest.mark.parametrize("lang", ["en", "sv", "fi", "de"])
def test_the_default_rules_have_no_problems(default, lang):
    assert list(default.having(lang=lang).converter.check()) == []
