import csv
import io
import pickle
import re

import conllu
import pytest
from core.strategies import dependency_trees
from hypothesis import given

import treeconv
from treeconv.formats.limits import MAX_WORDS


def tabbed(text):
    return re.sub(" {2,}", "\t", text)


CLEAN = tabbed("""\
# newdoc
# sent_id = a
# text = "New York" isn't #, _
1  "  "  PUNCT  ``  _  2  punct  _  SpaceAfter=No
2  New York  New York  PROPN  NNP  Number=Sing  5  nsubj  _  SpaceAfter=No|Link=a=b|Link=c|Gloss=_
3-4  isn't  _  _  _  _  _  _  _  _
3  is  be  AUX  VBZ  Mood=Ind|VerbForm=Fin  5  cop  _  _
4  n't  not  PART  RB  _  5  advmod  _  _
4.1  it  it  PRON  PRP  _  _  _  5:dep  _
5  #  #  SYM  #  _  0  root  0:root  _
6  ,  ,  PUNCT  ,  _  7  punct  _  _
7  _  _  SYM  NFP  _  0  root  _  _

# sent_id = b
1  Cats  cat  NOUN  NNS  Number=Plur  2  nsubj  _  _
2  sleep  sleep  VERB  VBP  _  0  root  _  _

""")
SIMPLE = CLEAN[CLEAN.index("# sent_id = b") :]


def again(text):
    return treeconv.write("ud", treeconv.read("ud", text))


def spreadsheet(quoting):
    rows = [(line.split("\t") + [""] * 12)[:12] for line in CLEAN.splitlines()]
    rows = [[int(cell) if cell.isdecimal() else cell for cell in row] for row in rows]
    csv.writer(saved := io.StringIO(), delimiter="\t", quoting=quoting).writerows(rows)
    return saved.getvalue()


def in_columns(text, *order):
    rows = [line.split("\t") for line in text.split("\n")]
    return "\n".join("\t".join(row[i] for i in order) if row[1:] else row[0] for row in rows)


def test_everything_is_kept():
    assert again(CLEAN) == CLEAN
    tree = next(treeconv.read("ud", CLEAN))
    assert [root.form for root in tree.roots] == ["#", "_"]
    assert (tree.id, tree.words[1].misc["Link"], tree.multiwords[0].form) == ("a", "a=b", "isn't")


def test_the_treebanks_come_back_byte_for_byte(shared):
    for name in ("ud/fr_gsd-ud-dev", "ud/fi_tdt-ud-dev", "rrg/textbook"):
        path = shared / f"{name}.conllu"
        assert again(path).encode() == path.read_bytes()


@given(dependency_trees())
def test_any_tree_is_written_and_read_again(tree):
    text = treeconv.write("ud", [tree])
    (copy,) = treeconv.read("ud", text)
    columns = [[(w.form, w.pos, w.feats, w.head, w.label) for w in t.words] for t in (tree, copy)]
    assert columns[0] == columns[1]
    assert [token["head"] for token in conllu.parse(text)[0]] == [w.head for w in tree.words]
    assert treeconv.write("ud", [pickle.loads(pickle.dumps(copy))]) == text


@pytest.mark.parametrize(
    "text",
    [
        CLEAN.replace("\t", "    "),
        CLEAN.replace("\t_", "\t"),
        CLEAN.replace("\n\n", "\n"),
        CLEAN.replace("\n", "\n\n"),
        CLEAN.replace("\n", "  \n  "),
        CLEAN.replace("\t,\t", '\t","\t', 1),
        CLEAN.replace("6\t,", "6-6\t,\t_\t_\t_\t_\t_\t_\t_\t_\n6\t,"),
        spreadsheet(csv.QUOTE_MINIMAL),
        spreadsheet(csv.QUOTE_NONNUMERIC),
        spreadsheet(csv.QUOTE_ALL),
        "# global.columns = ID LEMMA FORM UPOS XPOS FEATS HEAD DEPREL DEPS MISC MY:TAG\n"
        + in_columns(CLEAN, 0, 2, 1, 3, 4, 5, 6, 7, 8, 9, 3),
    ],
    ids=range(11),
)
def test_a_mangled_file_reads_as_the_clean_one(text):
    assert again(text) == CLEAN


@pytest.mark.parametrize(
    "text",
    [
        SIMPLE.replace("\t", " "),
        SIMPLE.expandtabs(),
        SIMPLE.replace("root", "ROOT").replace("nsubj", "Nsubj"),
        SIMPLE.lower().replace("cats", "Cats"),
        SIMPLE.replace("NOUN", "_").replace("VERB", "_"),
        SIMPLE.replace("NOUN", "NNS").replace("VERB\tVBP", "VBP\t_"),
        SIMPLE.replace("2\tnsubj\t_\t_", "2\tnsubj\t2\tnsubj"),
        in_columns(SIMPLE, *range(8)),
    ],
    ids=range(8),
)
def test_other_dialects_read_as_conllu(text):
    assert again(text) == SIMPLE


def test_another_tag_set_keeps_its_letter_case():
    text = SIMPLE.replace("NNS", "cc").replace("VBP", "vmip3p0")
    assert again(text) == text


@pytest.mark.parametrize(
    "title", ["2024 treebank, v. 2\n", "ID\tFORM\tLEMMA\tUPOS\tXPOS\tFEATS\n\n"]
)
def test_a_title_is_skipped_aloud(title):
    with pytest.warns(treeconv.TreeconvWarning, match=":1: skipped the title line"):
        assert again(title + CLEAN) == CLEAN


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("0\troot", "1\troot", 2, "a cycle of heads: 1 → 2 → 1"),
        ("0\troot", "2\troot", 3, "a cycle of heads: 2 → 2"),
        ("0\troot", "9\troot", 3, "the head of word 2 is 9, out of range for 2 words"),
        ("0\troot", "-1\troot", 3, "the head of word 2 is '-1'"),
        ("0\troot", f"{'9' * 5000}\troot", 3, "no word's number"),
        ("0\troot", "_\t_", 3, "word 2 has no head"),
        ("sleep\tsleep", "sleep", 3, "9 columns instead of 10"),
        ("root\t_\t_", "root", 3, "8 columns instead of 10"),
        ("root", "root\textra", 3, "11 columns instead of 10"),
        ("2\tsleep", "1\tsleep", 3, "word 1 stands where word 2 should"),
        ("2\tsleep", "2-Jan\tsleep", 3, "a spreadsheet may have turned a range into a date"),
        ("2\tsleep", "2-3\tx\t_\t_\t_\t_\t_\t_\t_\t_\n2\tsleep", 1, "the range 2-3"),
        (SIMPLE.partition("\n")[2], "\n", 1, "no words"),
        (SIMPLE.splitlines()[2], "2 sleep in sleep VERB VBP _ 0 root _ _", 3, "has no tabs"),
    ],
    ids=range(14),
)
def test_a_fault_is_one_message_for_its_sentence(old, new, line, cause):
    bad, good = treeconv.convert("ud", "ud", SIMPLE.replace(old, new) + SIMPLE)
    assert str(bad.error).startswith(f"<string>:{line}: sentence b: ")
    assert cause in bad.error.cause
    assert conllu.parse(str(bad))[0].metadata["sent_id"] == "b"
    assert str(good) == SIMPLE


def test_a_sentence_may_be_as_long_as_the_limit_and_no_longer(treebank):
    text = treebank("a " * MAX_WORDS, "a " * (MAX_WORDS + 1))
    longest, refused = treeconv.convert("ud", "ud", text)
    assert len(longest.tree.words) == MAX_WORDS
    assert refused.error.cause == "10,001 words are over the limit of 10,000"
