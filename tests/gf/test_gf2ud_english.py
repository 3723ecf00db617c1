"""The default rules, against the UD v2 guidelines."""

import random
import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest
from gf.gf_helpers import HE, JOHN, ME, a, clause, the, transitive
from gf.gf_helpers import edges as edges_of
from hypothesis import given
from hypothesis import strategies as st

import treeconv
from treeconv import Literal, Report, Settings, Term, TermTree, parse_term
from treeconv_gf import Grammar
from treeconv_gf.gf2ud.conversion import GfToUd

FIVE = "(NumCard (NumDigits (IDig D_5)))"
WHAT = "UseQCl (TTAnt TPres ASimul) PPos (QuestSlash whatSg_IP (SlashVP {} ({})))"


@cache
def converter(source=""):
    return GfToUd(Settings(source=source))


def ud(term, source=""):
    return converter(source).convert(TermTree(parse_term(str(term)), "s1"), Report())[0]


def named(text):
    return f'(UsePN (SymbPN (MkSymb "{text}")))'


CASES = [
    (
        f"PredVP {JOHN} (UseComp (CompNP (CountNP (DetQuant IndefArt {FIVE}) (UsePron we_Pron))))",
        "John<nsubj<5 is<cop<5 5 of<case<us us<nmod<5",
    ),
    (
        f"AdvVP (UseV run_V) (SubjS if_Subj (UseCl (TTAnt TPres ASimul) PPos (PredVP {HE} "
        "(UseComp (CompAdv (PrepNP in_Prep (UsePN paris_PN)))))))",
        "run if<mark<Paris he<nsubj<Paris is<cop<Paris in<case<Paris Paris<advcl<run",
    ),
    (
        f"ConjNP and_Conj (ConsNP {JOHN} (BaseNP {HE} {ME}))",
        "John ,<punct<he he<conj<John and<cc<I I<conj<John",
    ),
    (
        f"ConjNP and_Conj (ConsNP {JOHN} (BaseNP (ConjNP or_Conj (BaseNP {HE} {ME})) "
        f"{named('Bo')}))",
        "John ,<punct<he he<conj<John or<cc<I I<conj<he and<cc<Bo Bo<conj<John",
    ),
    (
        f"ConjNP both7and_DConj (BaseNP {JOHN} {ME})",
        "both<cc:preconj<John John and<cc<I I<conj<John",
    ),
    (
        f"AdvVP (UseV sleep_V) (PrepNP in8front_Prep (AdvNP {JOHN} (PrepNP with_Prep {ME})))",
        "sleep in<case<John front<fixed<in of<fixed<in John<obl<sleep with<case<me me<nmod<John",
    ),
    (
        clause(HE, f"ComplVV must_VV (PassAgentVPSlash (SlashV2a see_V2) {ME})"),
        "he<nsubj:pass<seen must<aux<seen be<aux:pass<seen seen by<case<me me<obl:agent<seen",
    ),
    (
        clause(HE, "ComplVV can_VV (UseV go_V)", "TFut ASimul"),
        "he<nsubj<able will<aux<able be<cop<able able to<mark<go go<xcomp<able",
    ),
    (
        f"ComplSlashPartLast (SlashV2a give_up_V2) {HE}",
        "give him<obj<give up<compound:prt<give",
    ),
    (
        f"ComplSlash (Slash2V3 send_V3 {HE}) {JOHN}",
        "send him<obj<send to<case<John John<obl<send",
    ),
    (
        WHAT.format(HE, "SlashVV want_VV (SlashV2a buy_V2)"),
        "what<obj<buy does<aux<want he<nsubj<want want to<mark<buy buy<xcomp<want",
    ),
    (
        WHAT.format(HE, "SlashV2a wait_V2"),
        "what<obl<wait does<aux<wait he<nsubj<wait wait for<case<what",
    ),
    (
        f"DetCN (DetQuant this_Quant {FIVE}) (UseN boy_N)",
        "these<det<boys 5<nummod<boys boys",
    ),
    (f"DetNP (DetQuant this_Quant {FIVE})", "these<det<5 5"),
    (
        f"CAdvAP as_CAdv (PositA old_A) {JOHN}",
        "as<advmod<old old as<case<John John<obl<old",
    ),
    (
        clause(the("rule_N"), "UseComp (CompVP ASimul PPos (UseV go_V))"),
        "the<det<rule rule<nsubj:outer<go is<cop<go to<mark<go go",
    ),
    (clause(ME, "EllipticVP", polarity="PNeg"), "I<nsubj<do do n't<advmod<do"),
    (named("Anna Maria Berg"), "Anna Maria<flat<Anna Berg<flat<Anna"),
    (named("Mr. Lane"), "Mr.<nmod:desc<Lane Lane"),
    (named("Acme Steel Corp."), "Acme<compound<Corp. Steel<compound<Corp. Corp."),
    (
        f"BackupAfterS {clause(ME, 'UseV go_V')} "
        '(BackupAfterBackup (StringBackup "zz") (PunctBackup "!"))',
        "I<nsubj<go go zz<dep<go !<punct<go",
    ),
    (f"?1 {JOHN} (UseV go_V) here_Adv", "John<nsubj<go go here<advmod<go"),
    ("PredVP ? (UseV go_V)", "?<nsubj<goes goes"),
]


@pytest.mark.parametrize(("term", "expected"), CASES, ids=[case[1] for case in CASES])
def test_constructions(term, expected):
    assert edges_of(ud(term)) == expected


def test_names_from_the_penn_treebank_are_head_last():
    assert edges_of(ud(named("Mr. Pierre Vinken"), "ptb")) == (
        "Mr.<compound<Vinken Pierre<compound<Vinken Vinken"
    )


def test_all_columns():
    subject = f"(DetCN (DetQuant (GenNP {JOHN}) NumPl) (UseN mouse_N))"
    sentence = clause(subject, transitive("see_V2", HE), "TPast ASimul", "PNeg")
    tree = ud(f"TFullStop (PhrUtt NoPConj (UttS {sentence}) NoVoc) TEmpty")
    assert treeconv.write("ud", [tree]).replace("\t", " ").splitlines() == [
        "# sent_id = s1",
        "# text = John's mice didn't see him.",
        "1-2 John's _ _ _ _ _ _ _ _",
        "1 John John PROPN PN Number=Sing 3 nmod:poss _ FUN=john_PN",
        "2 's 's PART Quant _ 1 case _ FUN=GenNP",
        "3 mice mouse NOUN N Number=Plur 6 nsubj _ FUN=mouse_N",
        "4-5 didn't _ _ _ _ _ _ _ _",
        "4 did do AUX S Mood=Ind|Tense=Past|VerbForm=Fin 6 aux _ FUN=UseCl",
        "5 n't not PART S Polarity=Neg 6 advmod _ FUN=UseCl",
        "6 see see VERB V2 VerbForm=Inf 0 root _ FUN=see_V2",
        "7 him he PRON Pron Case=Acc|Gender=Masc|Number=Sing|Person=3|PronType=Prs 6 obj _ "
        "FUN=he_Pron|SpaceAfter=No",
        "8 . . PUNCT Text _ 6 punct _ FUN=TFullStop",
        "",
    ]


def test_bound_digits_are_one_word():
    digits = "IIDig D_2 (IIDig D_0 (IIDig D_0 (IDig D_1)))"
    (word,) = ud(f"NumDecimal (IFrac (NegDecimal ({digits})) D_5)").words
    assert (word.form, word.lemma, word.pos) == ("-2,001.5", "-2,001.5", "NUM")


def test_a_present_verb_is_finite_though_it_looks_like_the_infinitive():
    assert ud(clause(ME, "UseV go_V")).words[1].feats["VerbForm"] == "Fin"


def test_a_long_list_is_flat():
    members = f"(ConsNP {a('cat_N')} " * 198 + f"(BaseNP {JOHN} {JOHN})" + ")" * 198
    (first,) = ud(f"ConjNP and_Conj {members}").roots
    assert [word.label for word in first.children] == ["det"] + ["conj"] * 199


def random_term(category, chance, depth):
    if category in ("String", "Int", "Float"):
        return Literal(
            {"String": chance.choice(["Bo", "a b", "!", "5"]), "Int": 7, "Float": 0.5}[category]
        )
    grammar = Grammar.load()
    functions = grammar.functions_of(category)
    leaves = [name for name in functions if not grammar.functions[name].args]
    if depth <= 0 and not leaves:
        return Term("?")
    phrases = [name for name in functions if grammar.functions[name].args]
    name = chance.choice(
        phrases if phrases and depth > 0 and chance.random() < 0.8 else leaves or phrases
    )
    return Term(name, [random_term(arg, chance, depth - 1) for arg in grammar.functions[name].args])


@given(st.integers(0, 10**6))
def test_any_tree_keeps_its_words_under_one_root(seed):
    term = random_term("Phr", random.Random(seed), 6)
    tree = ud(term)
    (again,) = treeconv.read("ud", treeconv.write("ud", [tree]))
    assert [word.label for word in again.words if word.head == 0] == ["root"]
    text = Grammar.load().concrete().linearize(term).replace("[", "").replace("]", "")
    assert "".join(word.form for word in tree.words) == ("".join(text.split()) or "?")


def validate(path, level):
    program = Path(sys.executable).with_name("udvalidate")
    if not program.exists():
        pytest.skip("udtools is not installed")
    arguments = [program, "--lang", "en", "--level", str(level), path]
    done = subprocess.run(arguments, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr


def test_the_rgl_s_treebanks_are_valid(shared, tmp_path):
    rows = [line.split("\t") for line in (shared / "rgl" / "english.tsv").read_text().splitlines()]
    results = list(treeconv.convert("gf", "ud", "".join(f"{row[2]}\n" for row in rows)))
    assert not any(word.label == "dep" for result in results for word in result.tree.words)
    (tmp_path / "all.conllu").write_text("".join(map(str, results)))
    validate(tmp_path / "all.conllu", 2)
    examples = [r for r, row in zip(results, rows, strict=True) if row[0] == "ud-rgl-trees"]
    (tmp_path / "examples.conllu").write_text("".join(map(str, examples)))
    validate(tmp_path / "examples.conllu", 3)


def test_rules_name_only_functions_of_the_default_grammar_or_the_rgl(shared):
    rgl = {
        line.split("\t")[0] for line in (shared / "rgl" / "signature.tsv").read_text().splitlines()
    }
    lacking = {unfit.function for unfit in converter()._first.labeller.misfits}
    assert lacking <= rgl
