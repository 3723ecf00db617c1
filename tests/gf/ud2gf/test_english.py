"""English constructions: each is wholly interpreted, by the expected function, and comes back."""

import re
from pathlib import Path

import pytest

import treeconv
from treeconv_gf import Grammar

SUBJECT = "(nsubj I/PRP)"
CONSTRUCTIONS = [
    ("TFut AAnter", f"{SUBJECT} (aux will/MD) (aux have/VB) won=win/VBN", "I will have won"),
    ("PNeg", f"{SUBJECT} (aux did=do/VBD) (advmod n't=not/RB) win/VB", "I didn't win"),
    ("EmphaticPol", f"{SUBJECT} (aux do/VBP) care/VB", "I do care"),
    ("TPast can_VV", f"{SUBJECT} (aux could/MD) swim/VB", "I could swim"),
    ("ComplGenVV", f"{SUBJECT} (aux might/MD) (aux have/VB) erred=err/VBN", "I might have erred"),
    (
        "ProgrVP PassAgentVPSlash",
        "(nsubj:pass it/PRP) (aux is=be/VBZ) (aux:pass being=be/VBG) fixed=fix/VBN"
        " (obl:agent (case by/IN) Anna/NNP)",
        "it is being fixed by Anna",
    ),
    (
        "ExistNPAdv",
        "(expl there/EX) are=be/VBP (nsubj mice=mouse/NNS) (advmod here/RB)",
        "there are mice here",
    ),
    (
        "ExtraposedCl",
        "(expl it/PRP) (cop is=be/VBZ) hard/JJ (csubj (mark to/TO) wait/VB)",
        "it is hard to wait",
    ),
    ("QuestCl", "(cop is=be/VBZ) (nsubj it/PRP) red/JJ", "is it red"),
    (
        "QuestSlash VPSlashPrep",
        "(obl what/WP) (aux do/VBP) (nsubj you/PRP) swim/VB (obl in/IN)",
        "what do you swim in",
    ),
    (
        "QuestSlash SlashVV",
        "(obj what/WP) (aux do/VBP) (nsubj you/PRP) want/VB (xcomp (mark to/TO) eat/VB)",
        "what do you want to eat",
    ),
    ("UttImpSg PNeg", "(aux do/VB) (advmod not/RB) move/VB", "don't move"),
    (
        "EmptyRelSlash VPSlashPrep",
        f"towns=town/NNS (acl:relcl {SUBJECT} lived=live/VBD (obl in/IN))",
        "towns I lived in",
    ),
    (
        "PiedPipingRelSlash",
        f"towns=town/NNS (acl:relcl (obl (case in/IN) which/WDT) {SUBJECT} live/VBP)",
        "towns in which I live",
    ),
    (
        "FreeRelNP",
        f"eat/VB (obj what/WP (acl:relcl {SUBJECT} cook/VBP))",
        "eat what I cook",
    ),
    ("SlashV2V", "urge/VB (obj him/PRP) (xcomp (mark to/TO) go/VB)", "urge him to go"),
    ("GerundNP", f"{SUBJECT} like/VBP (xcomp singing=sing/VBG)", "I like singing"),
    (
        "ExtAdvS SubjS",
        f"(advcl (mark if/IN) (expl it/PRP) snows=snow/VBZ (punct ,/,)) {SUBJECT} ski/VBP",
        "if it snows, I ski",
    ),
    ("ComplSlashPartLast give_up_V2", "give/VB (obj it/PRP) (compound:prt up/RP)", "give it up"),
    ("switch8off_V2", "switch/VB (compound:prt off/RP) (obj lamps=lamp/NNS)", "switch off lamps"),
    (
        "ComparA",
        "(advmod more/RBR) expensive/JJ (obl (case than/IN) gold/NN)",
        "more expensive than gold",
    ),
    ("GenNP", "(nmod:poss Anna/NNP (flat Berg/NNP) (case 's/POS)) cat/NN", "Anna Berg's cat"),
    ("CurrencyNP CardCNCard", "$/SYM (nummod (compound 5/CD) million/CD)", "$ 5 million"),
    (
        "ComplVPS2",
        f"{SUBJECT} buy/VBP (conj (cc and/CC) sell/VBP) (obj cars=car/NNS)",
        "I buy and sell cars",
    ),
    (
        "ConjCN",
        "(nmod:poss my/PRP$) cups=cup/NNS (conj (cc and/CC) plates=plate/NNS)",
        "my cups and plates",
    ),
    (
        "either7or_DConj",
        "(cc:preconj either/CC) tea/NN (conj (cc or/CC) milk/NN)",
        "either tea or milk",
    ),
    ("VocNP", "come/VB (vocative (punct ,/,) Anna/NNP)", "come, Anna"),
]


def convert(phrase):
    [result] = treeconv.convert("ud", "gf", treeconv.parse_phrase(phrase), strict=True)
    return result.tree


@pytest.fixture(scope="module")
def converted():
    trees = [treeconv.parse_phrase(phrase) for _, phrase, _ in CONSTRUCTIONS]
    results = treeconv.convert("ud", "gf", trees, strict=True)
    return {phrase: r.tree for (_, phrase, _), r in zip(CONSTRUCTIONS, results, strict=True)}


@pytest.mark.parametrize(
    ("functions", "phrase", "english"), CONSTRUCTIONS, ids=[c[0] for c in CONSTRUCTIONS]
)
def test_construction(converted, functions, phrase, english):
    result = converted[phrase]
    assert result.interpreted == list(range(1, len(result.words) + 1))
    assert set(functions.split()) <= {term.fun for term in result.core.walk()}
    assert Grammar.load().concrete().linearize(result.core) == english


@pytest.mark.parametrize(
    ("heads", "function"),
    [
        ({"what": 6, "do": 4, "you": 4, "want": 0, "to": 6, "eat": 4}, "SlashVV"),
        ({"you": 2, "know": 0, "what": 5, "to": 5, "eat": 2}, "InfSlashQS"),
    ],
)
def test_a_wh_word_rises_only_across_the_main_verb(heads, function):
    tags = {"what": "obj WP", "do": "aux VBP", "you": "nsubj PRP", "to": "mark TO"}
    lines = []
    for number, (form, head) in enumerate(heads.items(), 1):
        label, tag = tags.get(form, "xcomp VB" if head else "root VBP").split()
        lines.append(f"{number}\t{form}\t{form}\t_\t{tag}\t_\t{head}\t{label}\t_\t_\n")
    [result] = treeconv.convert("ud", "gf", "".join(lines))
    assert function in {term.fun for term in result.tree.core.walk()}
    assert Grammar.load().concrete().linearize(result.tree.tree) == " ".join(heads)


def test_a_typo_is_converted_as_its_correction():
    text = "1\tteh\tthe\tDET\tDT\t_\t2\tdet\t_\tCorrectForm=the\n"
    text += "2\tOlso\tOslo\tPROPN\tNNP\t_\t0\troot\t_\tCorrectForm=Oslo\n"
    [result] = treeconv.convert("ud", "gf", text)
    assert result.tree.words == ["teh", "Olso"]
    assert Grammar.load().concrete().linearize(result.tree.core) == "the Oslo"


def test_a_word_that_no_rule_takes_is_a_backup_in_its_place():
    result = convert(f"{SUBJECT} (reparandum saw=see/VBD) heard=hear/VBD (obj it/PRP)")
    assert result.interpreted == [1, 3, 4]
    assert "Backup" not in str(result.core)
    assert re.fullmatch(r"I \[ .+ \] heard it", Grammar.load().concrete().linearize(result.tree))


def test_the_example_treebank_comes_back_as_it_was():
    sample = Path(__file__).parents[3] / "examples" / "sample.conllu"
    sources = re.findall("# text = (.*)", sample.read_text().replace("has not", "hasn't"))
    results = treeconv.convert("ud", "text", sample, strict=True)
    assert [result.tree.text.lower() for result in results] == [s.lower() for s in sources]


@pytest.mark.parametrize(
    ("phrase", "text"),
    [
        ("responsive/JJ (conj (punct ,/,) (nsubj they/PRP) care/VBP)", "responsive, they care"),
        ("Anna/NNP (list (punct ,/,) Bo/NNP) (list (punct ,/,) Cy/NNP)", "Anna, Bo, Cy"),
    ],
)
def test_a_comma_that_stands_for_a_conjunction_comes_back_once(phrase, text):
    assert Grammar.load().concrete().linearize(convert(phrase).tree) == text


@pytest.mark.parametrize(
    ("function", "phrase", "text"),
    [
        (
            "AdvImp",
            "(obl (case on/IN) arrival/NN) (discourse please/UH) call/VB",
            "on arrival please call",
        ),
        (
            "CompoundPartAP",
            "(amod (obl:unmarked web/NN) based=base/VBN) games=game/NNS",
            "web based games",
        ),
        (
            "NameCN",
            "(compound (punct \"/``) Atlas/NNP (punct \"/'')) Society/NNP",
            '" Atlas " Society',
        ),
    ],
)
def test_a_modifier_stays_with_its_own_phrase(function, phrase, text):
    result = convert(phrase)
    assert function in {term.fun for term in result.core.walk()}
    linearized = Grammar.load().concrete().linearize(result.tree)
    assert re.findall(r'\w+|"', linearized) == text.split()


def test_the_complement_of_an_adjective_follows_the_noun():
    rows = ["better good JJR 2 amod", "plans plan NNS 0 root", "than than IN 4 case"]
    lines = []
    for number, row in enumerate([*rows, "Anna Anna NNP 1 obl"], 1):
        form, lemma, tag, head, label = row.split()
        lines.append(f"{number}\t{form}\t{lemma}\t_\t{tag}\t_\t{head}\t{label}\t_\t_\n")
    [result] = treeconv.convert("ud", "text", "".join(lines))
    assert result.tree.text == "better plans than Anna"
