import subprocess
import sys

import pytest

from treeconv.rules import syntax
from treeconv.rules.syntax import parse_fields, stored_parses

LINE = 'obj[Case=Dat !child(case)] -> (UseN "a b") {x,y}'
PROGRAM = """import sys, treeconv
(result,) = treeconv.convert("ud", "rrg", treeconv.parse_phrase("(nsubj cats/NOUN) sleep/VERB"))
print(result, "lark" in sys.modules)"""


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    return tmp_path / "treeconv"


def parsed(text, may_write=True):
    with stored_parses("some/rules", may_write):
        return parse_fields(text)


def test_a_second_run_gives_the_same_without_the_parser(cache):
    first, second = (subprocess.check_output([sys.executable, "-c", PROGRAM]) for _ in "12")
    assert b"True" in first and second == first.replace(b"True", b"False")


def test_a_changed_line_is_parsed_anew(cache):
    parsed(LINE)
    changed = LINE.replace("Dat", "Acc")
    assert parsed(changed) == parse_fields(changed) != parse_fields(LINE)


def test_parses_of_another_grammar_are_not_used(cache, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(syntax, "_grammar", lambda: "older")
        patch.setattr(syntax, "_parse", lambda _text: [["word", "old", ["old"]]])
        parsed(LINE)
    assert parsed(LINE) == parse_fields(LINE)


@pytest.mark.parametrize("content", [b"", b"[1, ", b"{}", b"\xff\x00", b"[1, 2, 3]"])
def test_a_damaged_file_is_replaced(cache, content):
    parsed(LINE)
    (file,) = cache.iterdir()
    whole = file.read_bytes()
    file.write_bytes(content)
    assert parsed(LINE) == parse_fields(LINE)
    assert file.read_bytes() == whole


def test_a_cache_that_cannot_be_written_is_done_without(cache):
    cache.write_text("a file, where the folder should be")
    assert parsed(LINE) == parse_fields(LINE)


def test_a_users_rules_are_not_stored(cache):
    parsed(LINE, may_write=False)
    assert not cache.exists()
