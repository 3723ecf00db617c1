"""Our reading of LemmInflect's files gives what the library itself does."""

from lemminflect import getAllLemmas

from treeconv_gf.words.lemma_table import _table, listed_lemmas


def test_the_table_is_sorted():
    words = [row.partition(",")[0] for row in _table()[0]]
    assert words == sorted(words)


def test_it_agrees_with_the_library():
    rows, overrides = _table()
    words = [row.partition(",")[0] for row in (*rows[::97], rows[-1])]
    for word in (*words, *(word for word, _ in overrides), "wugs", "a,b", "zzzz", ""):
        for form in {word, word.upper(), word.capitalize()}:
            for tag in ("NOUN", "PROPN", "VERB", "ADJ", "ADV"):
                expected = next(iter(getAllLemmas(form, tag).values()), ())
                assert listed_lemmas(form, tag) == expected
