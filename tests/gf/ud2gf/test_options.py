"""Options, layers of rules, and gf-ud's files."""

import pytest

import treeconv
from treeconv import RuleError, TreeconvError

CAT = "(det the/DT) (amod black/JJ) cat/NN"
SLEEPS = f"(nsubj {CAT}) sleeps=sleep/VBZ"


@pytest.mark.parametrize(
    ("start", "phrase", "category"),
    [
        (None, SLEEPS, "Phr"),
        (None, f"{SLEEPS} (punct ./.)", "Text"),
        ("S", f"{SLEEPS} (punct ./.)", "S"),
        ("Cl", SLEEPS, "Cl"),
        ("NP", CAT, "NP"),
        ("N", "cat/NN", "N"),
    ],
)
def test_start_category(default, start, phrase, category):
    tree = default.having(start=start)(phrase)
    assert default.grammar.category(tree.tree) == category


def test_more_words_go_before_the_start_category(default):
    assert default.grammar.category(default.having(start="VP").whole(SLEEPS)) != "VP"


def test_an_unknown_start_category_is_refused(default):
    with pytest.raises(TreeconvError, match=r"no category Ut \(hint: did you mean Utt"):
        default.having(start="Ut")(CAT)


def test_rank_by_linearization_prefers_the_tree_that_gives_the_source_back(pets):
    rules = pets.having(
        "#auxfun Any_ cn : CN -> NP = DetCN anySg_Det cn ; head[Number=Dual]",
        "#auxfun Bare_ cn : CN -> NP = DetCN aPl_Det cn ; head[Number=Dual]",
    )
    phrase = "(nsubj cats=cat/NOUN[Number=Dual]) sleep/VERB"
    assert pets.text(rules.whole(phrase)) == "any cat sleeps"
    assert pets.text(rules.having(rank="linearization").whole(phrase)) == "cats sleep"


def test_rank_by_linearization_keeps_all_words(default):
    ranked = default.having(rank="linearization")
    assert default.text(ranked.whole(SLEEPS)) == "the black cat sleeps"


def test_rank_by_linearization_needs_the_language(default):
    with pytest.raises(TreeconvError, match="needs a concrete syntax for sv"):
        default.having(rank="linearization", lang="sv")(CAT)


def test_lexicon_out_writes_the_coined_words_of_all_sentences(tmp_path):
    trees = map(treeconv.parse_phrase, ["borogroves=borogrove/NNS", "(amod mimsy/JJ) cat/NN"])
    list(treeconv.convert("ud", "gf", list(trees), lexicon_out=str(tmp_path / "New.gf")))
    abstract = (tmp_path / "New.gf").read_text()
    assert "borogrove_N" in abstract and "mimsy_A" in abstract and "cat_N" not in abstract
    assert '"borogroves"' in (tmp_path / "NewEng.gf").read_text()


def test_an_empty_rule_file_changes_nothing(default):
    phrase = f"(advmod now/RB) {SLEEPS} (obl (case on/IN) (nummod eighty/CD) mats=mat/NNS)"
    assert default.having("")(phrase) == default(phrase)


def test_a_user_adds_a_rule(default):
    phrase = f"{SLEEPS} (reparandum here/RB)"
    assert 5 not in default(phrase).interpreted
    assert "here_Adv" in str(default.having("#fun AdvVP head reparandum").whole(phrase))


def test_a_users_rule_wins_a_tie(default):
    assert "PostAdjCN" in str(default.having("#rule PostAdjCN $head $amod[SIDE=left]").whole(CAT))


def test_a_users_lexeme_comes_first(default):
    assert "dog_N" in str(default.having("#lexeme dog_N ; [LEMMA=cat]").whole(CAT))


@pytest.mark.parametrize(
    ("name", "phrase"),
    [
        ("AdjCN", CAT),
        ("DefArt", CAT),
        ("cat_N", CAT),
        ("ProDrop", "sleeps=sleep/VBZ"),
        ("ConjNP", "tea/NN (conj (cc or/CC) milk/NN)"),
    ],
)
def test_disable_removes_a_function_from_the_default_rules(default, name, phrase):
    assert name in [term.fun for term in default(phrase).tree.walk()]
    rules = default.having(f"#disable {name}")
    assert name not in [term.fun for term in rules(phrase).tree.walk()]


def test_a_rule_after_disable_replaces_the_default(default):
    rules = default.having("#disable AdjCN", "#fun AdjCN amod[LEMMA=black] head")
    assert "AdjCN" in str(rules(CAT).core)
    assert "AdjCN" not in str(rules(CAT.replace("black", "red")).core)


def test_a_user_extends_a_default_list(default):
    rules = default.having("#list future-auxiliary += shall")
    assert "TFut" in str(rules.whole("(nsubj I/PRP) (aux shall/MD) go/VB"))


def test_all_of_a_users_misfits_are_one_error(default):
    with pytest.raises(RuleError) as raised:
        default.having("#fun AdjCM amod head", "#cat Noun NOUN", "#rule UseN $head $det")(CAT)
    first, second, third = str(raised.value).split("\n")
    assert ":1: the grammar has no function AdjCM (hint: did you mean AdjCN?)" in first
    assert ":2: the grammar has no category Noun" in second
    assert ":3: wrong number of arguments: UseN has 2 (hint: its type is N -> CN)" in third


@pytest.mark.parametrize(
    "line",
    [
        "#fun Missing nsubj head",
        "#fun UseN : N -> NP ; head",
        "#cat Missing NOUN",
        "#macro Old_ n : N -> CN = UseN n ; head",
        "#aux Old AUX",
    ],
)
def test_a_line_that_gf_ud_ignores_is_a_warning(pets, line):
    rules = pets.having(line)
    (note,) = rules.converter.notes
    assert "labels:1: warning: line ignored" in note
    assert rules("(det the/DET) water/NOUN").interpreted


def test_a_malformed_line_stays_an_error(pets):
    with pytest.raises(RuleError, match="labels:1: DetCN has 0 heads"):
        pets.having("#fun DetCN det nmod")(CAT)


def test_having_no_rules_at_all_is_a_warning(bare_pets):
    assert "no #cat or #lexeme" in bare_pets.converter.notes[0]


def test_lines_without_directives_are_read(bare_pets):
    rules = bare_pets.having("DetCN det head", "Det DET", "N NOUN")
    assert str(rules.whole("(det the/DET) cat/NOUN")) == "DetCN the_Det (UseN cat_N)"


def test_in_gf_uds_files_disable_holds_wherever_it_stands(bare_pets):
    rules = bare_pets.having("#disable DetCN", "#fun DetCN det head", "#cat Det DET", "#cat N NOUN")
    assert list(rules("(det the/DET) cat/NOUN").interpreted) == [2]


def test_a_word_with_an_unannotated_tag_is_an_adverb_as_in_gf_ud(pets):
    assert "lol_Adv" in str(pets.whole("sleep/VERB (advmod lol/INTJ)"))


def test_gf_uds_backup_functions_are_used(pets):
    tree = pets("(nsubj we/PRON) sleep/VERB (vocative (det the/DET) cat/NOUN)")
    assert pets.text(tree.tree) == "we sleep [ the cat ]"
    assert "?" not in str(tree.tree)


def test_placeholders_stand_in_for_missing_backup_functions(pets):
    tree = pets("(dep small/ADJ) (det the/DET) cat/NOUN (punct !/PUNCT)")
    assert pets.text(tree.core) == "the cat"
    assert [term.fun for term in tree.tree.walk()].count("?") == 4


def test_an_auxiliary_category_takes_only_its_own_lemmas(pets):
    assert list(pets("(cop seems=seem/AUX) black/ADJ").interpreted) == [2]


def test_word_gives_an_auxiliary_its_lemma(pets):
    rules = pets.having("#word 's be _")
    assert str(rules.whole("(cop ’s/AUX) black/ADJ")) == "UseAP (PositA black_A)"


ANY = "#auxfun Any_ det cn : Det -> CN -> NP = DetCN anyPl_Det cn ; det head[Number=Plur]"


def test_a_discarded_word_counts_if_it_comes_back(pets):
    rules = pets.having(ANY, "#disable DetCN anySg_Det anyPl_Det")
    tree = rules("(det (advmod today/ADV) any/DET) cats=cat/NOUN[Number=Plur]")
    assert list(tree.interpreted) == [2, 3]
    assert pets.text(tree.core) == "any cats" and "today_Adv" in str(tree.tree)


def test_a_swallowed_word_is_a_backup(pets):
    tree = pets.having(ANY, "#disable DetCN")("(det few/DET) cats=cat/NOUN[Number=Plur]")
    assert list(tree.interpreted) == [2]
    assert "few_Det" in str(tree.tree)
