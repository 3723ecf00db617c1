import io

import pytest

import treeconv
from treeconv import SentenceError, TreeconvError
from treeconv.runner.language import language_code, language_of


def test_every_kind_of_input_gives_numbered_results(tmp_path, treebank):
    text = treebank("a").partition("\n")[2]
    (path := tmp_path / "a.conllu").write_text(text)
    sources = [path, str(path), text, io.StringIO(text), io.BytesIO(text.encode())]
    results = treeconv.convert("ud", "ud", [*sources, treeconv.parse_phrase("a/X")])
    assert [(r.id, r.tree.words[0].form) for r in results] == [(n, "a") for n in "123456"]


def test_a_wrong_call_raises_before_any_iteration(treebank):
    with pytest.raises(TreeconvError, match="has no option pfg"):
        treeconv.convert("ud", "rrg", treebank("a"), pfg="x")
    with pytest.raises(TreeconvError, match="choose from structure, linearization"):
        treeconv.convert("ud", "gf", treebank("a"), rank="best")
    with pytest.raises(TreeconvError, match="jobs must be at least 1"):
        treeconv.convert("ud", "ud", treebank("a"), jobs=0)


def test_strictness_decides_whether_a_bad_sentence_raises(treebank):
    text = treebank("a", "b", "c").replace("b\tb", "b")
    for reading in (treeconv.read("ud", text), treeconv.convert("ud", "ud", text, strict=True)):
        assert next(reading).id == "s1"
        with pytest.raises(SentenceError, match="<string>:5: sentence s2"):
            next(reading)
    _, error, last = treeconv.read("ud", text, strict=False)
    assert (error.sentence_id, last.id) == ("s2", "s3")


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("sv_talbanken-ud-dev.conllu.gz", "sv"),
        ("grc_perseus-ud-train.conllu", "grc"),
        ("fi-ud-dev.conllu", "fi"),
        ("wsj_0001-copy.mrg", None),
        ("parsed.conllu", None),
    ],
)
def test_only_a_ud_file_name_tells_the_language(tmp_path, name, code):
    (tmp_path / name).touch()
    assert language_of([tmp_path / name]) == code


def test_language_codes_have_one_spelling():
    assert [language_code(code) for code in ("EN", "pt-BR", "Swe", "grc")] == [
        *("en", "pt", "sv", "grc")
    ]


def test_every_public_name_exists():
    assert [name for name in treeconv.__all__ if not hasattr(treeconv, name)] == []
