"""The English of the shipped PGF."""

import re
from importlib.resources import files

import pgf
import pytest
from hypothesis import given
from hypothesis import strategies as st

GRAMMAR = pgf.readPGF(str(files("treeconv_grammars") / "gf" / "Treeconv.pgf"))
ENGLISH = GRAMMAR.languages["TreeconvEng"]

SHORTHAND = {
    "NOW": "(TTAnt TPres ASimul)",
    "PAST": "(TTAnt TPast ASimul)",
    "I": "(UsePron i_Pron)",
    "SHE": "(UsePron she_Pron)",
    "JOHN": "(UsePN john_PN)",
    "DOG": "(UseN dog_N)",
    "DOGS": "(DetCN (DetQuant DefArt NumPl) (UseN dog_N))",
    "SWIM": "(UseV swim_V)",
    "SEE": "(SlashV2a see_V2)",
    "OLD": "(PositA old_A)",
    "GIVE": '(StrV "give" "gives" "gave" "given" "giving")',
    "X": '(StringBackup "x")',
}

EXAMPLES = """
UseCl (TTAnt TFut AAnter) PNeg (PredVP SHE (AdVVP always_AdV SWIM)) | she won't always have swum
UseCl NOW UncontractedNeg (PredVP SHE SWIM) | she does not swim
UseCl NOW EmphaticPol (PredVP SHE SWIM) | she does swim
UseCl NOW PNeg (PredVP I (UseComp (CompAP OLD))) | I am not old
UseCl PAST PPos (PredVP DOGS (AdVVP always_AdV (UseComp (CompAP OLD)))) | the dogs were always old
UseCl NOW PNeg (PredVP SHE (ComplVV can_VV SWIM)) | she can't swim
UseCl (TTAnt TFut ASimul) PPos (PredVP SHE (ComplVV can_VV SWIM)) | she will be able to swim
UseCl PAST PNeg (PredVP SHE (ComplVV must_VV SWIM)) | she didn't have to swim
UseCl PAST PPos (PredVP I (ComplVV (StrModalVV "may" "might") (PerfectVP SWIM))) | I might have swum
UseCl PAST PPos (PredVP SHE EllipticVP) | she did
UseQCl PAST PNeg (QuestIAdv why_IAdv (PredVP SHE SWIM)) | why didn't she swim
UseQCl NOW UncontractedNeg (QuestCl (PredVP SHE SWIM)) | does she not swim
EmbedQS (UseQCl NOW PPos (QuestIComp (CompIAdv where_IAdv) SHE)) | where she is
PiedPipingQuestSlash whoSg_IP (SlashVP SHE (SlashV2a wait_V2)) | for whom does she wait
RelCN DOG (UseRCl NOW PPos (RelVP (GenRP NumPl (UseN ear_N)) SWIM)) | dog whose ears swim
RelCN DOG (UseRCl PAST PPos (EmptyRelSlash (SlashVP I (SlashV2a wait_V2)))) | dog I waited for
PredVPS I (ConjVPS or_Conj (BaseVPS (MkVPS PAST PPos SWIM) (MkVPS NOW PNeg SWIM))) \
    | I swam or don't swim
PredVP (ConjNP and_Conj (ConsNP JOHN (BaseNP SHE I))) (ReflVP SEE) | John, she and I see ourselves
ComplSlash (SlashV2V beg_V2V (ReflVP SEE)) SHE | beg her to see herself
ComplSlashPartLast (SlashV2a (StrV2 (StrParticleV GIVE "up"))) SHE | give her up
PassAgentVPSlash (Slash3V3 (StrPrepV3 GIVE "to") JOHN) I | be given to John by me
AdvVP (AdvVP SWIM here_Adv) now_Adv | swim here now
EmbedVP (NegVP SWIM) | not to swim
AdjCN (PresPartAP SWIM) DOG | swimming dog
AdjCN (PresPartAP (AdvVP SWIM here_Adv)) DOG | dog swimming here
AdjCN (UseComparA (StrMoreA "modern" "modernly")) DOG | more modern dog
GenModNP NumSg JOHN DOG | John's dog
GenModNP NumSg SHE DOG | her dog
GenModNP NumPl DOGS DOG | the dogs' dogs
GenModNP NumSg (DetCN many_Det (UseN (StrIrregN "mouse" "mice"))) DOG | many mice's dog
DetCN (DetQuant IndefArt NumSg) (UseN (StrN "owl" "owls")) | an owl
DetCN (DetQuant IndefArt NumSg) (UseN (StrN "hour" "hours")) | an hour
DetCN (DetQuant IndefArt NumSg) (UseN university_N) | a university
OrdDigits (IIDig D_1 (IDig D_2)) | 12th
OrdDigits (IIDig D_2 (IDig D_2)) | 22nd
NumDecimal (IFrac (IFrac (NegDecimal (IDig D_3)) D_1) D_4) | -3.14
ExistVVNP must_VV DOGS | there must be the dogs
BackupAfterNP SHE (BackupBeforeBackup (PunctBackup ";") (NPBackup DOGS)) | she ; [ the dogs ]
PredVP SHE (BackupBeforeVP X (BackupAfterVP SWIM X)) | she [ x ] swims [ x ]
"""


def read(tree):
    spelled_out = re.sub(r"\b[A-Z]+\b", lambda match: SHORTHAND.get(match[0], match[0]), tree)
    return GRAMMAR.inferExpr(pgf.readExpr(spelled_out))[0]


def words_by_function(bracket):
    for child in bracket.children:
        if isinstance(child, pgf.Bracket):
            yield from words_by_function(child)
        elif isinstance(child, str):
            yield child, bracket.fun


@pytest.mark.parametrize("example", EXAMPLES.strip().splitlines())
def test_example(example):
    tree, english = example.split(" | ")
    assert ENGLISH.linearize(read(tree)) == english


def test_every_function_has_english():
    assert [name for name in GRAMMAR.functions if not ENGLISH.hasLinearization(name)] == []


def test_each_word_is_a_token_of_the_function_that_introduces_it():
    tree = read("UseCl (TTAnt TFut ASimul) PNeg (PredVP (GenModNP NumSg JOHN DOG) (ProgrVP SWIM))")
    [bracket] = ENGLISH.bracketedLinearize(tree)
    assert list(words_by_function(bracket)) == [
        ("John", "john_PN"),
        ("'s", "GenModNP"),
        ("dog", "dog_N"),
        ("wo", "UseCl"),
        ("n't", "UseCl"),
        ("be", "ProgrVP"),
        ("swimming", "swim_V"),
    ]


def test_the_parser_prefers_the_core_rgl():
    _, best = next(ENGLISH.parse("John doesn't see the dogs"))
    clause = "UseCl NOW PNeg (PredVP JOHN (ComplSlash SEE DOGS))"
    assert str(best) == str(read(f"PhrUtt NoPConj (UttS ({clause})) NoVoc"))


@given(st.integers(0, 10**12))
def test_digits_are_grouped_in_threes(number):
    *front, last = str(number)
    tree = f"IDig D_{last}"
    for digit in reversed(front):
        tree = f"IIDig D_{digit} ({tree})"
    assert ENGLISH.linearize(read(tree)) == f"{number:,}"


@given(
    st.sampled_from(["TPres", "TPast", "TFut", "TCond"]),
    st.sampled_from(["ASimul", "AAnter"]),
    st.sampled_from(["PPos", "PNeg", "UncontractedNeg", "EmphaticPol"]),
    st.sampled_from(["I", "SHE", "DOGS"]),
    st.lists(st.sampled_from(["ProgrVP", "ComplVV can_VV", "ComplVV must_VV", "AdVVP always_AdV"])),
    st.sampled_from(["UseCl {} ({})", "UseQCl {} (QuestCl ({}))"]),
)
def test_a_clause_keeps_its_verb_and_its_polarity(tense, ant, pol, subject, layers, use):
    phrase = "SWIM"
    for layer in layers:
        phrase = f"({layer} {phrase})"
    tree = use.format(f"(TTAnt {tense} {ant}) {pol}", f"PredVP {subject} {phrase}")
    english = ENGLISH.linearize(read(tree))
    assert len(re.findall(r"\bsw[iau]m", english)) == 1
    assert len(re.findall(r"\bnot\b|n't", english)) == int("Neg" in pol)


def test_the_english_is_the_real_rgls(shared):
    lines = (shared / "rgl" / "english.tsv").read_text(encoding="utf-8").splitlines()
    rows = [line.split("\t") for line in lines]
    same = sum(ENGLISH.linearize(pgf.readExpr(tree)) == english for _, _, tree, english in rows)
    assert same / len(rows) >= 0.99
