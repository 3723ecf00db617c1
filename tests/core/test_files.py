"""Files as people save them: each gives the clean file's result, or a message with the cause."""

import bz2
import codecs
import gzip
import io
import lzma
import unicodedata
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st

import treeconv
from treeconv import TreeconvError, TreeconvWarning
from treeconv.formats import decoding
from treeconv.formats.limits import MAX_CHARACTERS
from treeconv.rules.files import RuleFiles, read_text

CLEAN = {
    "ud": "# sent_id = 1\n1\tcafé\tcafé\tNOUN\t_\t_\t0\troot\t_\t_\n\n"
    "# sent_id = 2\n1\tnaïve\tnaïve\tADJ\t_\t_\t0\troot\t_\t_\n\n",
    "gf": "UseN 'café_N'\nPositA 'naïve_A'\n",
    "rrg": "(NP (N 0=café))\n(AP (A 0=naïve))\n",
}
SAVED = {
    "bom": lambda text: text.encode("utf-8-sig"),
    "two files with boms": lambda text: text.replace("\n", "\n\ufeff").encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16-be": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "utf-16 without a bom": lambda text: text.encode("utf-16-le"),
    "utf-32": lambda text: text.encode("utf-32"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "crlf twice": lambda text: text.replace("\n", "\r\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "nfd": lambda text: unicodedata.normalize("NFD", text).encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
    "xz of utf-16": lambda text: lzma.compress(text.encode("utf-16")),
    "bz2": lambda text: bz2.compress(text.encode()),
    "no final newline": lambda text: text.rstrip().encode(),
    "dos end of file": lambda text: text.encode() + b"\x1a",
    "blank lines": lambda text: ("\n \n" + text.replace("\n", "\n \t\n")).encode(),
    "trailing tabs": lambda text: text.replace("\n", "\t\t\n").encode(),
}


def again(formalism, source, **options):
    return "".join(map(str, treeconv.convert(formalism, formalism, source, **options)))


@pytest.mark.parametrize("formalism", CLEAN)
@pytest.mark.parametrize("way", SAVED)
def test_a_saved_file_reads_as_the_clean_one(formalism, way):
    assert again(formalism, io.BytesIO(SAVED[way](CLEAN[formalism]))) == CLEAN[formalism]


@pytest.mark.parametrize("way", [way for way in SAVED if way != "blank lines"])
def test_a_saved_rule_file_reads_as_the_clean_one(tmp_path, way):
    (path := tmp_path / "my.labels").write_bytes(SAVED[way]("-- mine\n#list loans = café\n"))
    assert treeconv.Settings(rule_files=(path,)).read_rules().words("loans") == ["café"]


def test_standard_input_goes_through_the_same_decoder(shell):
    assert shell("ud", "ud", input=SAVED["xz of utf-16"](CLEAN["ud"])).out == CLEAN["ud"]


@given(st.text("ab\u0301é\r\n", max_size=30), st.integers(1, 5))
def test_lines_do_not_depend_on_where_chunks_end(text, size):
    class Trickle(io.StringIO):
        def read(self, wanted):
            return super().read(min(wanted, size))

    whole = list(decoding.read_lines(io.StringIO(text, newline=""), "whole"))
    assert list(decoding.read_lines(Trickle(text, newline=""), "trickle")) == whole


class TestLegacyEncodings:
    def test_are_read_when_named(self):
        data = io.BytesIO(CLEAN["ud"].encode("cp850"))
        assert again("ud", data, encoding="cp850") == CLEAN["ud"]

    def test_are_not_guessed(self):
        with pytest.raises(TreeconvError, match=r":2: the byte 0xE9 .* --encoding"):
            again("ud", io.BytesIO(CLEAN["ud"].encode("latin-1") * 2))

    @pytest.mark.parametrize("byte", [b"\xe9", b"\0"])
    def test_one_bad_byte_costs_one_sentence(self, byte):
        data = CLEAN["ud"].encode().replace("é".encode(), byte, 1)
        bad, good = treeconv.convert("ud", "ud", io.BytesIO(data))
        assert (bad.error.place.line, bad.error.sentence_id, good.error) == (2, "1", None)

    def test_a_bad_byte_never_reaches_the_xml_parser(self):
        xml = treeconv.write("rrg", treeconv.read("rrg", CLEAN["rrg"]), "tiger").encode()
        bad, good = treeconv.read("rrg", io.BytesIO(xml.replace(b"caf", b"\xff")), strict=False)
        assert ("0xFF" in bad.cause, good.words) == (True, ["naïve"])

    def test_apply_to_those_rule_files_that_are_not_utf8(self, tmp_path):
        (old := tmp_path / "old").write_bytes("\nкот".encode("koi8-r"))
        (new := tmp_path / "new").write_bytes("\nкот".encode())
        with pytest.raises(TreeconvError, match="old:2: the byte"):
            read_text(old)
        with RuleFiles("koi8-r").reading():
            assert read_text(old) == read_text(new) == "\nкот\n"

    def test_may_be_declared_in_xml(self):
        xml = treeconv.write("rrg", treeconv.read("rrg", CLEAN["rrg"]), "tiger")
        data = xml.replace("UTF-8", "ISO-8859-1").encode("latin-1")
        assert again("rrg", io.BytesIO(data)) == CLEAN["rrg"]


def _zipped():
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        archive.writestr("a.conllu", CLEAN["ud"])
    return data.getvalue()


@pytest.mark.parametrize(
    ("formalism", "data", "cause"),
    [
        ("ud", b"( (S (NP (PRP I)) (VP (VBP sleep))) )", r"looks like .*ptb \(bracket\), not ud"),
        ("ud", b"The cat sleeps.\n", r"looks like text"),
        ("ud", CLEAN["gf"].encode(), r"looks like gf \(tree\)"),
        ("gf", CLEAN["ud"].encode(), r"looks like ud \(conllu\), not gf"),
        ("gf", b"(S (NP (PRP I)) (VP (VBP sleep)))", r"ptb \(bracket\), not gf"),
        ("ptb", CLEAN["ud"].encode(), r"looks like ud"),
        ("ud", _zipped(), "zip archive"),
        ("ud", b"\0\2\0\1\0\5Foods", "binary file"),
        ("ud", gzip.compress(CLEAN["ud"].encode())[:-12], "cut short"),
        ("ud", b"\x1f\x8b\x08\0 not compressed at all", "cannot read"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_the_wrong_kind_of_file_is_named(formalism, data, cause):
    with pytest.raises(TreeconvError, match=cause):
        list(treeconv.read(formalism, io.BytesIO(data)))


def test_an_empty_file_has_no_sentences():
    assert again("ud", io.BytesIO()) == ""


def test_a_folder_is_read_in_order_without_its_strangers(tmp_path, treebank):
    files = {
        "b/two.txt": treebank("two"),
        "a.conllu": treebank("one"),
        ".hidden.conllu": treebank("hidden"),
        ".git/HEAD": treebank("git"),
        "README.txt": treebank("example"),
        "stats.xml": "<treebank/>",
        "z.conllu": "broken",
    }
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text)
    with pytest.warns(TreeconvWarning, match="skipped .*stats.xml"):
        one, two, broken = treeconv.convert("ud", "ud", tmp_path)
    assert (one.tree.words[0].form, two.tree.words[0].form) == ("one", "two")
    assert broken.error.place.file.endswith("z.conllu")


def test_a_folder_without_data_is_an_error(tmp_path):
    with pytest.raises(TreeconvError, match="has no files"):
        again("ud", tmp_path)


@pytest.mark.parametrize("formalism", ["ud", "gf"])
def test_an_endless_line_costs_one_sentence(formalism):
    text = f"{CLEAN[formalism]}{'x' * 2 * MAX_CHARACTERS}\n\n{CLEAN[formalism]}"
    results = list(treeconv.convert(formalism, formalism, text))
    assert [bool(result.error) for result in results] == [False, False, True, False, False]
    assert "over the limit of 4,000,000 characters" in results[2].error.cause
