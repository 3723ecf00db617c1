"""The rules that `treeconv grammar` induces for GF→UD, and the directives that they use."""

import shutil

import pytest
from gf.gf_helpers import HE, JOHN, SMALL, clause, convert, edges, rule_file, the, with_rules
from hypothesis import given, settings
from hypothesis import strategies as st

import treeconv
from treeconv import DependencyTree, Multiword, RuleError, Word, parse_term
from treeconv_gf import Grammar
from treeconv_gf.gf2ud.induction.rounds import induce_rules
from treeconv_grammars import DATA

US = "(UsePron we_Pron)"
RULES = DATA / "rules"


def sentence(text, multiwords=()):
    """Words as form/lemma/tag/head/label, and then perhaps features."""
    words = []
    for position, item in enumerate(text.split(), 1):
        form, lemma, tag, head, label, *feats = item.split("/")
        features = dict(feat.split("=") for feat in feats)
        words.append(Word(position, form, lemma, tag, "_", features, int(head), label))
    return DependencyTree(words, None, [], list(multiwords))


def induced(pairs, pgf=None, name="Eng"):
    treebank = [(tree, parse_term(term)) for tree, term in pairs]
    return induce_rules(Grammar.load(pgf).concrete(name), treebank, lambda _: None)


def under(folder, rules, term, **options):
    return convert(term, rules=[rule_file(folder, rules)], **options).tree


def test_a_function_word_gets_the_treebank_s_role_lemma_and_features(tmp_path):
    tree = sentence("he/he/PRON/3/nsubj is/exist/PART/3/aux/Aspect=Imp old/old/ADJ/0/root")
    rules = induced([(tree, clause(HE, "UseComp (CompAP (PositA old_A))"))])
    word = under(tmp_path, rules, clause(JOHN, "UseComp (CompAP (PositA cold_A))")).words[1]
    assert (word.lemma, word.pos, word.label) == ("exist", "PART", "aux")
    assert word.feats["Aspect"] == "Imp"


def test_a_function_word_may_head_its_phrase(tmp_path):
    tree = sentence("he/he/PRON/2/nsubj is/be/VERB/0/root old/old/ADJ/2/xcomp")
    rules = induced([(tree, clause(HE, "UseComp (CompAP (PositA old_A))"))])
    result = under(tmp_path, rules, clause(JOHN, "UseComp (CompAP (PositA cold_A))"))
    assert edges(result) == "John<nsubj<is is cold<xcomp<is"


def test_a_verb_tagged_as_an_auxiliary_depends_on_its_complement(tmp_path):
    tree = sentence("he/he/PRON/4/nsubj wants/want/AUX/4/aux to/to/PART/4/mark run/run/VERB/0/root")
    rules = induced([(tree, clause(HE, "ComplVV want_VV (UseV run_V)"))])
    result = under(tmp_path, rules, clause(JOHN, "ComplVV want_VV (UseV swim_V)", "TPast ASimul"))
    assert edges(result) == "John<nsubj<swim wanted<aux<swim to<mark<swim swim"


def test_a_noun_keeps_its_gender_in_forms_not_seen(tmp_path):
    tree = sentence("the/the/DET/2/det cat/cat/NOUN/0/root/Gender=Fem/Number=Sing")
    rules = induced([(tree, the("cat_N"))])
    noun = under(tmp_path, rules, the("cat_N", "NumPl")).words[1]
    assert noun.feats == {"Gender": "Fem", "Number": "Plur"}


def test_a_contraction_comes_apart_as_the_treebank_has_it():
    tree = sentence("with/with/ADP/2/case out/out/ADV/0/root", [Multiword(1, 2, "without")])
    assert "#contraction * without with out\n" in induced([(tree, "without_Prep")])


def test_a_token_that_is_also_one_word_comes_apart_only_under_some_functions():
    split = sentence("t/t/ADP/2/case o/o/DET/0/root", [Multiword(1, 2, "to")])
    whole = sentence("to/to/PART/2/mark run/run/VERB/0/root")
    rules = induced([(split, "to_Prep"), (whole, "UttVP (UseV run_V)")])
    assert "#contraction to_Prep to t o\n" in rules


def seeing(noun, label):
    tree = sentence(
        f"he/he/PRON/2/nsubj sees/see/VERB/0/root the/the/DET/4/det {noun}/{noun}/NOUN/2/{label}"
    )
    return tree, clause(HE, f"ComplSlash (SlashV2a see_V2) {the(f'{noun}_N')}")


def test_a_convention_of_the_treebank_becomes_a_change_that_names_no_content_word(tmp_path):
    nouns = "cat", "dog", "boy", "car"
    rules = induced([seeing(noun, "iobj") for noun in nouns])
    (change,) = [line for line in rules.splitlines() if line.startswith("#change")]
    assert not any(word in change for word in (*nouns, "see"))
    term = clause(JOHN, f"ComplSlash (SlashV2a eat_V2) {the('apple_N')}")
    assert under(tmp_path, rules, term).words[-1].label == "iobj"


@pytest.mark.parametrize("labels", [["iobj"] * 2, ["iobj", "obj"] * 4])
def test_a_rare_or_uncertain_difference_gives_no_change(labels):
    assert "#change" not in induced([seeing("cat", label) for label in labels])


def test_a_tree_without_a_linearization_is_passed_over():
    pairs = [(sentence("chocolats/chocolat/NOUN/0/root"), "DetCN thePl_Det chocolate_CN")]
    assert "from 0 sentences" in induced(pairs, SMALL, "Fre")


@settings(max_examples=8, deadline=None, derandomize=True)
@given(st.text("ab-\"#@,|=[{ '", min_size=1, max_size=4).filter(str.strip))
def test_any_lemma_and_form_give_rules_that_can_be_read(text):
    tree = DependencyTree(
        [Word(1, text, text, "NOUN", label="root"), Word(2, "is", text, "AUX", head=1, label="cop")]
    )
    assert induced([(tree, f"UseComp (CompNP (MassNP (UseN {treeconv.Term(f'{text}_N')})))")])


def test_the_rules_beside_a_built_grammar_are_default_rules(tmp_path):
    pgf = shutil.copy(Grammar.load().path, tmp_path)
    (tmp_path / "TreeconvEng.labels").write_text("#word he_Pron * thon X _\n")
    assert convert(HE, pgf=pgf).tree.words[0].lemma == "thon"
    assert convert(HE, pgf=pgf, no_default_rules=True).tree.words[0].lemma == "he"
    assert under(tmp_path, "#word he_Pron he one X _", HE, pgf=pgf).words[0].lemma == "one"


def test_a_file_beside_any_other_grammar_is_not_read(tmp_path):
    pgf = shutil.copy(SMALL, tmp_path)
    (tmp_path / "SmallEng.labels").write_text("#word we_Pron * thon X _\n")
    assert convert(US, pgf=pgf).tree.words[0].lemma == "we"


def test_the_words_of_a_contraction_are_one_token(tmp_path):
    rules = """
#fun PrepCN head case nmod
#cat Prep ADP
#contraction with_Prep à a le
Prep {"le"} DET det head
"""
    term = f"PrepCN dessert_CN with_Prep {US}"
    tree = with_rules(tmp_path, rules, term, pgf=SMALL, concrete="Fre").tree
    assert [(word.form, word.pos) for word in tree.words[1:3]] == [("a", "ADP"), ("le", "DET")]
    assert (tree.multiwords, tree.comments) == ([Multiword(2, 3, "à")], ["text = dessert à nous"])


def test_parameters_serve_where_no_morpho_does(tmp_path):
    def features(rules):
        term = "DetCN thePl_Det cat_CN"
        return with_rules(tmp_path, rules, term, pgf=SMALL, concrete="Fre").tree.words[1].feats

    assert features("#param CN,TV Pl,Plural Number=Plur") == {"Number": "Plur"}
    assert features("#param TV Pl Number=Plur\n#param CN P Person=1") == {}
    assert features("#param CN Pl Number=Plur\n#morpho CN * Case=Nom") == {"Case": "Nom"}


def test_a_bound_word_keeps_its_own_analysis(tmp_path):
    term = "NumDigits (IIDig D_4 (IDig D_2))"
    assert len(with_rules(tmp_path, "", term).tree.words) == 1
    tree = with_rules(tmp_path, "#list bound-words = 2\n#cat Dig NUM", term).tree
    assert [(word.form, word.pos) for word in tree.words] == [("4", "NUM"), ("2", "NUM")]
    assert tree.multiwords == [Multiword(1, 2, "42")]


def test_a_word_final_ending_closes_a_word_but_makes_no_multiword_token(tmp_path):
    tree = with_rules(tmp_path, "#list word-final = 4", "IIDig D_4 (IDig D_2)").tree
    assert ([word.form for word in tree.words], tree.multiwords) == (["4", "2"], [])
    assert tree.words[0].misc["SpaceAfter"] == "No"


@pytest.mark.parametrize(
    ("term", "expected"),
    [
        (clause(HE, "UseComp (CompAP (PositA old_A))"), "he<nsubj<old is<cop<old old"),
        (clause(HE, "UseV run_V", "TFut ASimul"), "he<nsubj<run will<aux<run run"),
        ("ComplVV want_VV (UseV run_V)", "want to<mark<run run<xcomp<want"),
        ("ExistNP something_NP", "there<expl<is is something<nsubj<is"),
    ],
)
def test_rules_that_name_no_word_label_function_words(term, expected):
    files = [RULES / "ud-gf/universal.labels", RULES / "gf-ud/universal/abstract.labels"]
    assert edges(convert(term, rules=files, no_default_rules=True).tree) == expected


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("#contraction * im in", "two or more words"),
        ("#param N Pl", "categories, parameters and features"),
        ("#word i_Pron me I PRON Case", "no list of features"),
    ],
)
def test_a_malformed_line_is_an_error(tmp_path, line, cause):
    with pytest.raises(RuleError, match=cause):
        with_rules(tmp_path, line, HE)
