import pickle

import pytest
from constituent_trees import shape, trees_over
from hypothesis import example, given
from hypothesis import strategies as st

import treeconv
from treeconv import Constituent, ConstituentTree, SentenceError

FORMATS = ["discbracket", "bracket", "export", "tiger", "jsonl", "supertags"]
AWKWARD = [
    "(",
    ":)",
    "a b",
    "-LRB-",
    "a#LRB#",
    "0=a",
    "a=b",
    "#500",
    "#BOS",
    "#EOS",
    "%%",
    "--",
    "",
]
AWKWARD += ["<s>", "</s>", "<!--", '"&', "\t", "\n", "#", "#HASH#", "\\/", "\x00", "\u00a0", "?"]
TEXT = (
    st.sampled_from(AWKWARD) | st.text("#()=% \x85LRBé0a", max_size=6).filter("#LRB#".__ne__)
).filter(lambda text: text not in ("#LRB#", "#RRB#"))
CROSSING = "(CLAUSE (CORE (NP (PRO 0=I)) (NUC (V 2=working))) (OP 1=was))\n"


def read(text, formalism="rrg"):
    return list(treeconv.read(formalism, text, strict=False))


def spelled(text, formalism="ptb"):
    return treeconv.write("rrg", read(text, formalism), "bracket").splitlines()


def flat(words):
    leaves = [Constituent("X", form=word, position=i) for i, word in enumerate(words)]
    return ConstituentTree(Constituent("S", leaves))


@pytest.mark.parametrize("format", FORMATS)
@given(data=st.data(), words=st.lists(TEXT, min_size=1, max_size=6))
def test_every_format_reads_back_equal(format, data, words):
    tree = data.draw(trees_over(words, TEXT, crossing=format != "bracket"))
    back = read(treeconv.write("rrg", [tree, tree], format))
    assert [shape(each.root) for each in back] == [shape(tree.root)] * 2


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("word", AWKWARD)
def test_awkward_words_read_back(format, word):
    assert read(treeconv.write("rrg", [flat([word])], format))[0].words == [word]


@pytest.mark.parametrize("format", ["export", "tiger", "jsonl"])
def test_ids_are_kept(format):
    tree = flat(["a"])
    tree.id = 'a "b" <1>'
    assert read(treeconv.write("rrg", [tree], format))[0].id == tree.id


def test_a_bracket_that_is_escaped_already_is_left_so():
    assert treeconv.write("rrg", [flat(["#LRB#", ")"])]) == "(S (X 0=#LRB#) (X 1=#RRB#))\n"


def test_no_escape_gives_a_surrogate():
    assert read("(S (X #UD800#))\n")[0].words == ["#UD800#"]


def test_jsonl_keeps_further_keys():
    record = '{"id": "s", "words": ["a"], "tree": "(S (X 0=a))", "derivation": {"rule": "x"}}\n'
    assert treeconv.write("rrg", read(record), "jsonl") == record


@pytest.mark.parametrize("format", FORMATS)
def test_a_placeholder_reads_back_as_one(format):
    writer = treeconv.host().writer("rrg", format)
    records = writer.placeholder("7", "a cause") + writer.write(flat(["?"]))
    trees = read(writer.header + records + writer.footer)
    assert [tree.is_placeholder for tree in trees] == [True, False]


@pytest.mark.parametrize("format", FORMATS)
def test_deep_trees_need_no_recursion(format):
    node = Constituent("X", form="a", position=0)
    for _ in range(3000):
        node = Constituent("S", [node])
    (tree,) = read(treeconv.write("rrg", [ConstituentTree(node)], format))
    assert len(list(pickle.loads(pickle.dumps(tree)).root.walk())) == 3001


def test_bracket_lowers_a_lone_word_and_says_so():
    assert spelled(CROSSING, "rrg") == ["(CLAUSE (CORE (NP (PRO I)) (OP was) (NUC (V working))))"]
    assert "crossing" in treeconv.host().writer("rrg", "bracket").note


def test_bracket_splits_a_phrase_around_another():
    tree = "(S (NP (N 0=men) (REL (V 2=singing))) (NUC (V 1=came)))\n"
    assert spelled(tree, "rrg") == ["(S (NP (N men)) (NUC (V came)) (NP (REL (V singing))))"]


@given(trees_over(list("abcdef")))
def test_bracket_keeps_words_and_tags_in_order(tree):
    (back,) = read(treeconv.write("rrg", [tree], "bracket"))
    assert list(map(shape, back.root.leaves())) == list(map(shape, tree.root.leaves()))


@given(trees_over(list("abcde")))
def test_nltk_and_back(tree):
    assert shape(ConstituentTree.from_nltk(tree.to_nltk()).root) == shape(tree.root)


def test_nltk_leaves_are_numbered_only_where_branches_cross():
    assert flat(["a", "b"]).to_nltk().leaves() == ["a", "b"]
    assert read(CROSSING)[0].to_nltk().leaves() == ["0=I", "2=working", "1=was"]


def test_export_4_with_edges_comments_and_a_virtual_root():
    text = (
        "#FORMAT 4\n#BOT ORIGIN\n0\tsomewhere\n#EOT ORIGIN\n#BOS 3 0 0 0 %% a comment\n"
        "Hunde\t\tHund\tNN\tPl\tSB\t500\tSB\t500\nbellen\tbellen\tVVFIN\t--\tHD\t500 %% so\n"
        ".\t--\t$.\t--\t--\t0\n#500\t--\tS\t--\t--\t0\n#EOS 3\n"
    )
    assert spelled(text, "rrg") == ["(VROOT (S (NN-SB Hunde) (VVFIN-HD bellen)) ($. .))"]
    assert read(text)[0].root.leaves()[0].lemma == "Hund"


@pytest.mark.parametrize(
    ("format", "old", "new", "cause"),
    [
        ("discbracket", "1=was", "0=was", "two words have the number 0"),
        ("discbracket", "1=was", "5=was", "no word has the number 1"),
        ("discbracket", "1=was", "was", "has no number"),
        ("discbracket", "was))", "was)", "1 ) missing"),
        ("discbracket", "was))", "was)))", "one ) too many"),
        ("bracket", "(OP was)", "(OP was here)", "unexpected 'was'"),
        ("bracket", "(OP was)", "(OP)", "neither a word nor children"),
        ("export", "#EOS 1\n", "", "no #EOS"),
        ("export", "OP\t--\t--\t503", "OP\t--\t--\t600", "parent 600"),
        ("export", "CLAUSE\t--\t--\t0", "CLAUSE\t--\t--\t502", "cycle"),
        ("tiger", "</s>", "", "bad XML"),
        ("tiger", 'idref="ss1_1"', 'idref="ss1_9"', "no node"),
        ("tiger", 'word="was"', "", "no attribute word"),
        ("jsonl", '"tree"', '"bush"', 'needs a "tree"'),
    ],
)
def test_a_bad_record_is_one_error(format, old, new, cause):
    text = treeconv.write("rrg", read(CROSSING) * 3, format)
    bad, *good = read(text.replace(old, new, 1))
    assert cause in bad.cause
    assert [tree.words for tree in good] == [["I", "was", "working"]] * 2


def test_tiger_expands_no_entity():
    text = treeconv.write("rrg", [flat(["WORD"])], "tiger").replace("WORD", "&x;")
    (error,) = read(text.replace("<corpus", '<!DOCTYPE corpus [<!ENTITY x "y">]>\n<corpus'))
    assert "undefined entity" in error.cause


def test_tiger_on_one_line():
    text = treeconv.write("rrg", [flat(["a"]), flat(["b"])], "tiger").replace("\n", "") + "\n"
    assert [tree.words for tree in read(text)] == [["a"], ["b"]]


@pytest.mark.parametrize(
    "tree",
    [
        "(S (NP (NN it)) (VP (VBZ is)))",
        "( (S (NP (NN it)) (VP (VBZ is))) )",
        "((S (NP (NN it))(VP (VBZ is))))",
        "(ROOT\n  (S\n    (NP (NN it))\n    (VP (VBZ is))))",
        "(TOP (S\n\t(NP (NN it) )\n\n\t(VP (VBZ is) )\n))",
        "(\n(S\n(NP (NN it))\n(VP (VBZ is))\n)\n)",
        "( (S (NP (NN it))\n\n(VP (VBZ is))))",
        "   (S (NP (NN it))\n      (VP (VBZ is)))",
    ],
)
@pytest.mark.parametrize("between", ["\n", "\n\n", " "])
def test_penn_layouts(tree, between):
    header = "*x*  Copyright (C) 1995  *x*\n\n"
    assert spelled(f"{header}{tree}{between}{tree}\n") == ["(S (NP (NN it)) (VP (VBZ is)))"] * 2


def test_penn_branching_wrapper_and_id():
    first, second = read("( (S (NN a)) (. .) )\n( (S (NN a)) (ID doc,1) )\n", "ptb")
    assert (first.root.label, first.words) == ("ROOT", ["a", "."])
    assert (second.root.label, second.words, second.id) == ("S", ["a"], "doc,1")


def test_penn_escapes_traces_and_tags():
    (tree,) = read("( (S (NP-SBJ-1 (-NONE- *T*-2)) (-LRB- -LRB-) (CD 1\\/2)) )\n", "ptb")
    assert tree.words == ["*T*-2", "(", "1/2"]
    assert [node.category for node in tree.root.children] == ["NP", "-LRB-", "CD"]


@pytest.mark.parametrize("damage", ["(NP (NN b)", "(NP (NN b))))", "NP (NN b))"])
def test_penn_reading_resumes_after_an_unbalanced_tree(damage):
    tree = "( (S\n    {}\n    (VP (VBZ is)) ))\n"
    text = "".join(map(tree.format, ["(NP (NN a))", damage, "(NP (NN c))"]))
    first, error, last = read(text, "ptb")
    assert (first.words, last.words) == (["a", "is"], ["c", "is"])
    assert isinstance(error, SentenceError)
    assert 4 <= error.place.line <= 6


@pytest.mark.parametrize("format", FORMATS)
@given(st.integers(0, 900), st.integers(0, 9), st.text('()\n\t =#"<>/05a', max_size=3))
@example(0, 0, "")
def test_damage_gives_trees_or_clear_errors(format, at, length, noise):
    reader = treeconv.host().writer("rrg", format)
    text = reader.write(read(CROSSING)[0])
    at %= len(text)
    for _, record in reader.split((text[:at] + noise + text[at + length :]).splitlines(True)):
        try:
            leaves = reader.parse(record).root.leaves()
        except SentenceError as error:
            assert error.cause
        else:
            assert [leaf.position for leaf in leaves] == list(range(len(leaves)))


def test_the_wsj_sample_reads_as_nltk_reads_it(shared):
    import nltk

    path = shared / "ptb" / "wsj" / "wsj_0003.mrg"
    expected = [tree[0] for tree in nltk.Tree.fromstring(f"(ALL {path.read_text()})")]
    assert [tree.to_nltk() for tree in treeconv.read("ptb", path)] == expected
