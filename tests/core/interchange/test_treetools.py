"""Another program, treetools, reads the export and TIGER files that we write."""

import re

import pytest
from treetools import treeinput, trees

import treeconv
from treeconv import Constituent, ConstituentTree, SentenceError

IDS = ["句1", "文1", "7", "7", "a b", None, "2", "s1", "s1_1", "plain"]


def sentence(id, words=2, depth=1):
    phrases = [Constituent("N", form=f"w{n}", position=n) for n in range(words)]
    for level in range(depth):
        phrases = [Constituent(f"X{level}", [phrase]) for phrase in phrases]
    return ConstituentTree(Constituent("S", phrases), id)


def read_by_treetools(text, format, folder):
    (path := folder / "trees").write_text(text, encoding="utf-8")
    reader = treeinput.export if format == "export" else treeinput.tigerxml
    return list(reader(str(path), "utf-8", quiet=True))


@pytest.mark.parametrize("format", ["export", "tiger"])
def test_any_ids_and_a_long_sentence_are_read_there_and_here(format, tmp_path):
    sentences = [*map(sentence, IDS), sentence("long", words=200, depth=4)]
    text = treeconv.write("rrg", sentences, format)
    theirs = read_by_treetools(text, format, tmp_path)
    assert [len(trees.terminals(tree)) for tree in theirs] == [2] * len(IDS) + [200]
    ids = re.findall(r'(?:^#BOS | id=")([^\s"]+)', text, re.MULTILINE)
    assert len(ids) == len(set(ids))
    ours = list(treeconv.read("rrg", text))
    assert treeconv.write("rrg", ours) == treeconv.write("rrg", sentences)
    assert [a.id for a, b in zip(ours, sentences, strict=True) if b.id] == [
        tree.id for tree in sentences if tree.id
    ]


def test_tiger_has_the_attributes_that_disco_dop_needs(tmp_path):
    tree = sentence("1")
    tree.root.leaves()[0].lemma = "word"
    (theirs,) = read_by_treetools(treeconv.write("rrg", [tree], "tiger"), "tiger", tmp_path)
    found = [(leaf.data["lemma"], leaf.data["morph"]) for leaf in trees.terminals(theirs)]
    assert found == [("word", "--"), ("--", "--")]


def test_a_virtual_root_stays_virtual():
    text = "#BOS 3\nja\tITJ\t--\t--\t500\n!\t$.\t--\t--\t0\n#500\tS\t--\t--\t0\n#EOS 3\n"
    assert treeconv.write("rrg", treeconv.read("rrg", text), "export") == text


def test_a_sentence_that_export_cannot_number_fails_with_advice():
    with pytest.raises(SentenceError, match="tiger have no such limit"):
        treeconv.write("rrg", [sentence("1", words=600)], "export")
