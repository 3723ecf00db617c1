"""Constructions whose meaning is easily lost: both ways give one tree, which says the same."""

import re

import pytest
from ptb.penn import convert, english, term

import treeconv
from treeconv import parse_phrase


def brackets(short):
    """A tree whose words are written `form/TAG`."""
    return re.sub(r"([^\s()]+)/([^\s()]+)", r"(\2 \1)", short)


CASES = [
    (
        "(S (NP-SBJ it/PRP) (VP was/VBD not/RB (VP (VP washed/VBN) or/CC (VP dried/VBN))))",
        "(nsubj:pass it/PRP) (aux:pass was=be/VBD) (advmod not/RB) washed=wash/VBN (conj (cc "
        "or/CC) dried=dry/VBN)",
        "PNeg (PassV2 dry_V2)",
        "it wasn't washed or dried",
    ),
    (
        "(S (NP-SBJ you/PRP) (VP hurt/VBD (NP yourselves/PRP)))",
        "(nsubj you/PRP) hurt/VBD (obj yourselves/PRP[Reflex=Yes])",
        "youPl_Pron) (ReflVP",
        "you hurt yourselves",
    ),
    (
        "(S (NP-SBJ you/PRP all/DT) (VP know/VBP))",
        "(nsubj you/PRP (det all/DT)) know/VBP",
        "youPl_Pron",
        "you all know",
    ),
    (
        "(S (NP-SBJ you/PRP) (VP are/VBP (NP-PRD good/JJ friends/NNS)))",
        "(nsubj you/PRP) (cop are=be/VBP) (amod good/JJ) friends=friend/NNS",
        "youPl_Pron",
        "you are good friends",
    ),
    (
        "(S (NP-SBJ I/PRP) (VP insist/VBP (PP on/IN (S-NOM (VP paying/VBG)))))",
        "(nsubj I/PRP) insist/VBP (advcl (mark on/IN) paying=pay/VBG)",
        "insist_on_V2) (GerundNP",
        "I insist on paying",
    ),
    (
        "(NP (NP the/DT bus/NN) (SBAR (WHNP that/WDT) (S (NP-SBJ we/PRP) (VP waited/VBD (PP "
        "for/IN)))))",
        "(det the/DT) bus/NN (acl:relcl (obl that/WDT (case for/IN)) (nsubj we/PRP) "
        "waited=wait/VBD)",
        "SlashV2a wait_V2",
        "the bus that we waited for",
    ),
    (
        "(S (NP-SBJ she/PRP) (VP washed/VBD and/CC dried/VBD (NP the/DT cups/NNS) (NP-TMP "
        "today/NN)))",
        "(nsubj she/PRP) washed=wash/VBD (conj (cc and/CC) dried=dry/VBD) (obj (det the/DT) "
        "cups=cup/NNS) (obl:unmarked today/NN)",
        "ConjV2 and_Conj wash_V2 dry_V2",
        "she washed and dried the cups today",
    ),
    (
        "(S (NP-SBJ we/PRP) (VP will/MD (VP wash/VB ,/, cut/VB and/CC fry/VB (NP them/PRP))))",
        "(nsubj we/PRP) (aux will/MD) wash/VB (conj (punct ,/,) cut/VB) (conj (cc and/CC) "
        "fry/VB) (obj them/PRP)",
        "ConjV2 AsyndeticConj wash_V2 cut_V2",
        "we will wash, cut and fry them",
    ),
    (
        "(S (NP-SBJ we/PRP) (VP did/VBD not/RB (VP write/VB or/CC edit/VB (NP it/PRP))))",
        "(nsubj we/PRP) (aux did=do/VBD) (advmod not/RB) write/VB (conj (cc or/CC) edit/VB) "
        "(obj it/PRP)",
        "ConjV2 or_Conj write_V2 edit_V2",
        "we didn't write or edit it",
    ),
    (
        "(S (NP-SBJ I/PRP) (VP know/VBP (SBAR (WHNP what/WP) (S (VP to/TO (VP buy/VB))))))",
        "(nsubj I/PRP) know/VBP (obj what/WP (acl (mark to/TO) buy/VB))",
        "InfSlashQS",
        "I know what to buy",
    ),
    (
        "(S (NP-SBJ that/DT) (VP is/VBZ not/RB (SBAR-PRD (WHNP what/WP) (S (NP-SBJ I/PRP) (VP "
        "said/VBD)))))",
        "(nsubj that/DT) (cop is=be/VBZ) (advmod not/RB) what/WP (acl:relcl (nsubj I/PRP) "
        "said=say/VBD)",
        "CompNP (FreeRelNP",
        "that isn't what I said",
    ),
    (
        "(S (S (NP-SBJ Ann/NNP) (VP drank/VBD (NP tea/NN))) and/CC (S (NP-SBJ Bo/NNP) (NP "
        "milk/NN)))",
        "(nsubj Ann/NNP) drank=drink/VBD (obj tea/NN) (conj (cc and/CC) Bo/NNP (orphan milk/NN))",
        "GappedS",
        "Ann drank tea and Bo milk",
    ),
    (
        "(S (NP-SBJ we/PRP) (VP (VP gave/VBD (NP tea/NN) (PP to/IN (NP Ann/NNP))) and/CC (VP "
        "(NP milk/NN) (PP to/IN (NP Bo/NNP)))))",
        "(nsubj we/PRP) gave=give/VBD (obj tea/NN) (obl (case to/IN) Ann/NNP) (conj (cc and/CC)"
        " milk/NN (orphan (case to/IN) Bo/NNP))",
        "GappedS",
        "we gave tea to Ann and milk to Bo",
    ),
    (
        "(NP (NP the/DT car/NN) (SBAR (WHNP that/WDT) (S (S (NP-SBJ I/PRP) (VP built/VBD)) "
        "and/CC (S (NP-SBJ you/PRP) (VP sold/VBD)))))",
        "(det the/DT) car/NN (acl:relcl (obj that/WDT) (nsubj I/PRP) built=build/VBD (conj (cc "
        "and/CC) (nsubj you/PRP) sold=sell/VBD))",
        "EmptyRelSlash",
        "the car that I built and you sold",
    ),
    (
        "(NP (NP the/DT car/NN) (SBAR (S (NP-SBJ I/PRP) (VP think/VBP (SBAR (S (NP-SBJ you/PRP)"
        " (VP sold/VBD)))))))",
        "(det the/DT) car/NN (acl:relcl (nsubj I/PRP) think/VBP (ccomp (nsubj you/PRP) "
        "sold=sell/VBD))",
        "SlashVS",
        "the car I think that you sold",
    ),
    (
        "(NP (NP the/DT man/NN) (SBAR (WHNP who/WP) (S (NP-SBJ I/PRP) (VP think/VBP (SBAR (S "
        "(VP won/VBD)))))))",
        "(det the/DT) man/NN (acl:relcl (nsubj who/WP) (parataxis (nsubj I/PRP) think/VBP) "
        "won=win/VBD)",
        "RelVP who_RP",
        "the man who I think won",
    ),
    (
        "(NP (NP the/DT car/NN) (SBAR (WHNP that/WDT) (S (NP-SBJ I/PRP) (VP (VP bought/VBD (PP "
        "in/IN (NP May/NNP))) and/CC (VP sold/VBD (PP in/IN (NP June/NNP)))))))",
        "(det the/DT) car/NN (acl:relcl (obj that/WDT) (nsubj I/PRP) bought=buy/VBD (obl (case "
        "in/IN) May/NNP) (conj (cc and/CC) sold=sell/VBD (obl (case in/IN) June/NNP)))",
        "ProDrop i_Pron",
        "the car that I bought in May and sold in June",
    ),
    (
        "(S (NP-SBJ the/DT media/NNS) (VP blogged/VBD))",
        "(nsubj (det the/DT) media/NNS) blogged=blog/VBD",
        "media_N",
        "the media blogged",
    ),
    (
        "(S (NP-SBJ he/PRP) (VP is/VBZ (ADJP-PRD not/RB tall/JJ but/CC short/JJ)))",
        "(nsubj he/PRP) (cop is=be/VBZ) (advmod not/RB) tall/JJ (conj (cc but/CC) short/JJ)",
        "SharedVPS (TTAnt TPres ASimul) PPos",
        "he isn't tall but short",
    ),
    (
        "(S (VP do/VB not/RB (VP (VP run/VB) or/CC (VP shout/VB))))",
        "(aux do/VB) (advmod not/RB) run/VB (conj (cc or/CC) shout/VB)",
        "PNeg (ConjImp",
        "don't run or shout",
    ),
    (
        "(S (NP-SBJ a/DT man/NN) (VP came/VBD (SBAR (WHNP who/WP) (S (VP sold/VBD (NP "
        "hats/NNS))))))",
        "(nsubj (det a/DT) man/NN (acl:relcl (nsubj who/WP) sold=sell/VBD (obj hats=hat/NNS))) "
        "came=come/VBD",
        "RelCN",
        "a man who sold hats came",
    ),
    (
        "(S (NP-SBJ I/PRP) (VP was/VBD (PP like/IN ,/, (S (VP go/VB)))))",
        "(nsubj I/PRP) was=be/VBD (compound:prt like/RP) (ccomp (punct ,/,) go/VB[Mood=Imp])",
        "be_like_VS",
        'I was like: "go"',
    ),
    (
        "(S (NP-SBJ I/PRP) (VP know/VBP (SBAR (WHNP what/WP) (S (NP-SBJ it/PRP) (VP is/VBZ (PP "
        "about/IN))))))",
        "(nsubj I/PRP) know/VBP (obj what/WP (acl:relcl (nsubj it/PRP) (cop is=be/VBZ) about/IN))",
        "VPSlashPrep UseCopula about_Prep",
        "I know what it is about",
    ),
    (
        "(S (NP-SBJ I/PRP) (VP know/VBP (SBAR (WHNP what/WP) (S (NP-SBJ it/PRP) (VP is/VBZ (VP "
        "called/VBN))))))",
        "(nsubj I/PRP) know/VBP (obj what/WP (acl:relcl (nsubj:pass it/PRP) (aux:pass "
        "is=be/VBZ) called=call/VBN))",
        "PassV2 call_V2",
        "I know what it is called",
    ),
    (
        "(NP meat/NN ,/, figs/NNS ,/, seeds/NNS and/CC nuts/NNS)",
        "meat/NN (conj (punct ,/,) figs=fig/NNS) (conj (punct ,/,) seeds=seed/NNS) (conj (cc "
        "and/CC) nuts=nut/NNS)",
        "ConjNP",
        "meat, figs, seeds and nuts",
    ),
]


@pytest.mark.parametrize(("short", "phrase", "part", "text"), CASES, ids=[c[3] for c in CASES])
def test_both_ways_give_the_right_tree(short, phrase, part, text):
    (result,) = treeconv.convert("ud", "gf", [parse_phrase(phrase)])
    assert term(brackets(short)) == str(result.tree.core)
    assert part in str(result.tree.core)
    assert english(result.tree.core) == text


def test_a_false_start_is_a_backup():
    again = "(S (NP-SBJ it/PRP) (VP was/VBD (ADJP-PRD late/JJ)))"
    result = convert(brackets(f"(S (NP-SBJ it/PRP) (VP was/VBD —/: {again}))"))
    assert english(result.tree) == "[ it ] [ was ] it was late"


def test_a_finished_clause_before_a_dash_stays():
    first, second = (f"(S (NP-SBJ we/PRP) (VP {verb}/VBD))" for verb in ("came", "won"))
    assert english(convert(brackets(f"(S {first} —/: {second})")).core) == "we came, we won"


def test_a_dash_after_the_copula_is_no_false_start():
    said = "(S (NP-SBJ the/DT plan/NN) (VP failed/VBD))"
    result = convert(brackets(f"(S (NP-SBJ the/DT truth/NN) (VP is/VBZ —/: {said}))"))
    assert english(result.core) == "the truth is that the plan failed"


def test_a_sentence_within_the_verb_phrase_before_it_stands_beside_it():
    run_on = "(S (NP-SBJ we/PRP) (VP came/VBD ,/, (S (NP-SBJ we/PRP) (VP won/VBD))))"
    assert term(brackets(run_on)).startswith("PhrUtt NoPConj (ParataxisUtt (UttS")


def test_a_citation_follows_its_sentence_and_is_no_object():
    cited = term(brackets("(S (NP-SBJ it/PRP) (VP melts/VBZ (NP [/-LRB- 4/CD ]/-RRB-)))"))
    assert "(UseV melt_V)))) (UttCard (NumDigits (IDig D_4)))" in cited


def test_a_noun_phrase_before_a_colon_is_no_topic():
    heading = "(NP (NP note/NN) :/: (S (NP-SBJ it/PRP) (VP rains/VBZ)))"
    assert term(brackets(heading)).startswith("PhrUtt NoPConj (ParataxisUtt (UttNP")


def test_a_question_that_ends_in_its_question_word_does_not_fail():
    assert convert(brackets("(SBARQ is/VBZ (WHNP what/WP))")).words == ["is", "what"]


@pytest.mark.parametrize(
    ("phrase", "text"),
    [
        (
            "(det the/DT) loss/NN (acl:relcl (obj that/IN) (nsubj it/PRP) caused=cause/VBD)",
            "the loss that it caused",
        ),
        ("(nsubj we/PRP) found=find/VBD (xcomp (nsubj it/PRP) odd/JJ)", "we found it odd"),
        (
            "(det the/DT) man/NN (acl:relcl (nsubj who/WP) (nsubj I/PRP) think/VBP"
            " (ccomp won=win/VBD))",
            "the man who I think won",
        ),
    ],
)
def test_what_converters_to_ud_write(phrase, text):
    (result,) = treeconv.convert("ud", "gf", [parse_phrase(phrase)])
    assert english(result.tree.core) == text
