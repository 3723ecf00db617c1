"""Lexical annotation: numerals, look-up, coined words and missing lemmas."""

import pytest

from treeconv import convert
from treeconv_gf import Grammar

NUMERALS = {
    "eight": ("eight/CD", "pot1as2 (pot0as1 (pot0 n8))"),
    "eighteen": ("eighteen/CD", "pot1as2 (pot1to19 n8)"),
    "eighty": ("eighty/CD", "pot1as2 (pot1 n8)"),
    "twenty-five": ("twenty-five/CD", "pot1as2 (pot1plus n2 (pot0 n5))"),
    "twenty five": ("(compound twenty/CD) five/CD", "pot1as2 (pot1plus n2 (pot0 n5))"),
    "twenty - five": (
        "(compound twenty/CD) (punct -/HYPH) five/CD",
        "pot1as2 (pot1plus n2 (pot0 n5))",
    ),
    "two hundred": ("(compound two/CD) hundred/CD", "pot2 (pot0 n2)"),
    "two hundred and five": (
        "(compound two/CD) hundred/CD (conj (cc and/CC) five/CD)",
        "pot2plus (pot0 n2) (pot0as1 (pot0 n5))",
    ),
    "two hundred and five, flat": (
        "two/CD (flat hundred/CD) (flat (cc and/CC) five/CD)",
        "pot2plus (pot0 n2) (pot0as1 (pot0 n5))",
    ),
}


@pytest.mark.parametrize("name", NUMERALS)
def test_numerals_under_the_default_rules(default, name):
    phrase, term = NUMERALS[name]
    assert f"(num (pot2as3 ({term})))" in str(default.whole(f"(nummod {phrase}) cats=cat/NNS"))


@pytest.fixture(scope="module")
def by_digits(bare):
    """Rules over the RGL's numeral functions, in which "eight" and "eighteen" are both `n8`."""
    return bare.having(
        "#cat Digit NUM",
        "#cat Sub100 NUM",
        "#fun pot1plus compound head",
        "#auxcat Hundred NUM",
        "#auxcat And CCONJ",
        "#lemma pot2,pot2plus hundred Hundred compound head",
        "#lemma pot2plus and And cc head",
        "#auxfun Hundreds_ n hundred : Sub10 -> Hundred -> Sub1000 = pot2 n ; compound head",
        "#auxfun And_ and n : And -> Sub100 -> Rest = n ; cc head",
        "#auxfun More_ n hundred rest : Sub10 -> Hundred -> Rest -> Sub1000 = pot2plus n rest"
        " ; compound head conj",
        start="Numeral",
    )


@pytest.mark.parametrize("name", [n for n in NUMERALS if " - " not in n and "flat" not in n])
def test_numerals_under_a_users_rules(by_digits, name):
    phrase, term = NUMERALS[name]
    assert str(by_digits.whole(phrase)) == f"num (pot2as3 ({term}))"


@pytest.mark.parametrize(
    ("word", "entry"),
    [
        ("cats=cat/NOUN", "cat_N"),
        ("Internet=Internet/NOUN", "internet_N"),
        ("children/NOUN", "child_N"),
        ("children=_/NOUN", "child_N"),
        ("us/PRON", "we_Pron"),
        ("slowly/ADV", "MannerAdv slow_A"),
        ("founded=found/VERB", "found_V"),
        ("ones/DET", "ones_Det"),
    ],
)
def test_look_up_under_a_users_rules(pets, word, entry):
    assert str(pets.whole(word)) == entry


@pytest.fixture(scope="module")
def mixed(pets, default):
    """The default rules with a user's grammar."""
    return default.having(pgf=pets.options["pgf"])


@pytest.mark.parametrize(
    ("phrase", "entry"),
    [
        ("(nsubj children=child/NNS) play/VBP", "child_N"),
        ("Internet=Internet/NN", "internet_N"),
        ("children/NNS", "child_N"),
        ("children=kid/NNS", "child_N"),
        ("leaves=leave/NNS", "leave_N"),
        ("found/VB (obj it/PRP)", "found_V"),
        ("woke=wake/VBD (compound:prt up/RP)", "wake_up_V"),
        ("(case in/IN (fixed front/NN) (fixed of/IN)) water/NN", "in_front_of_Prep"),
    ],
)
def test_look_up_under_the_default_rules(mixed, phrase, entry):
    assert entry in str(mixed(phrase).tree)


def test_default_rules_that_the_grammar_lacks_are_counted(mixed):
    (note,) = mixed.converter.notes
    assert int(note.split()[0]) > 100 and "default rules left out" in note
    assert "left out: the grammar has no function UseCl" in mixed.why("go/VB", "UseCl go")


@pytest.mark.parametrize(
    ("phrase", "text"),
    [
        ("(nsubj mice=_/NNS) nominated=_/VBD (obj judges=_/NNS)", "mice nominated judges"),
        ("(nsubj I=_/PRP) (aux 'm=_/VBP) replacing=_/VBG (obj it=_/PRP)", "I am replacing it"),
        ("(nsubj we=_/PRP) (aux 'll=_/MD) found=_/VB (obj it=_/PRP)", "we will found it"),
    ],
)
def test_missing_english_lemmas_are_found(default, phrase, text):
    assert default.text(default.whole(phrase)) == text


def test_coined_words_are_listed_in_order(default):
    tree = default("(nsubj borogroves=borogrove/NNS) outgrabe/VBP (discourse lol/UH)")
    assert list(tree.coined) == ["borogrove_N", "outgrabe_V", "lol_Interj"]
    assert all(map(Grammar.load().is_coined, tree.coined))


@pytest.mark.parametrize(
    ("lemma", "misc", "name"),
    [
        ("upstairs", "_", "upstairs_Adv"),
        ("upstairs", "CorrectForm=upstairs", "upstairs_Adv"),
        ("_", "_", "up_stairs_Adv"),
    ],
)
def test_a_word_written_apart_has_each_piece_once(lemma, misc, name):
    rows = [
        "1 sleep sleep VERB VB _ 0 root _ _",
        f"2 up {lemma} ADV RB _ 1 advmod _ {misc}",
        "3 stairs _ X GW _ 2 goeswith _ _",
    ]
    (result,) = convert("ud", "gf", "\n".join(rows).replace(" ", "\t") + "\n")
    assert name in result.tree.coined
    assert list(result.tree.interpreted) == [1, 2, 3]
