"""One pipeline serves many calls of `convert`, until a file changes."""

import os
import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest

from treeconv import TreeconvError, convert, parse_phrase
from treeconv.runner import reuse
from treeconv_gf import Grammar


def pipeline(target="ud", rules=(), lang="en", **options):
    return reuse.shared_pipeline("ud", target, None, lang, rules, options, None)


def run(built, phrase="(nsubj cats=cat/NOUN) sleep/VERB"):
    return built.run(next(built.records([parse_phrase(phrase)])))


def label(rules):
    return run(pipeline(rules=[rules])).tree.words[0].label


@pytest.fixture
def rules(tmp_path):
    (tmp_path / "inner.labels").write_text("#assume nsubj -> LABEL=aaa\n")
    (tmp_path / "outer.labels").write_text("#include inner.labels\n")
    return tmp_path / "outer.labels"


def test_the_same_arguments_share_a_pipeline(rules):
    assert pipeline(rules=[rules]) is pipeline(rules=iter([rules]))
    assert pipeline(rules=[rules]) is not pipeline()


def test_a_change_in_an_included_file_is_noticed(rules):
    assert label(rules) == "aaa"
    rules.with_name("inner.labels").write_text("#assume nsubj -> LABEL=bbb\n")
    assert label(rules) == "bbb"
    rules.with_name("inner.labels").unlink()
    with pytest.raises(TreeconvError, match=r"inner\.labels"):
        label(rules)


def test_a_change_is_noticed_where_the_clock_is_coarse(rules, monkeypatch):
    now = os.stat(rules).st_ctime_ns
    monkeypatch.setattr(reuse, "_stamps", lambda paths: [(now,) for _ in paths])
    assert label(rules) == "aaa"
    rules.with_name("inner.labels").write_text("#assume nsubj -> LABEL=bbb\n")
    assert label(rules) == "bbb"


def test_a_replaced_grammar_is_noticed(tmp_path):
    path = shutil.copy(Grammar.load().path, tmp_path / "Own.pgf")
    assert pipeline("gf", pgf=path) is pipeline("gf", pgf=path)
    path.write_bytes(b"no grammar")
    with pytest.raises(TreeconvError, match="not a compiled GF grammar"):
        pipeline("gf", pgf=path)


def test_only_the_latest_are_kept():
    first = pipeline(lang="first")
    for number in range(reuse._KEPT):
        pipeline(lang=str(number))
    assert pipeline(lang="first") is not first


def test_threads_get_what_one_thread_gets():
    phrases = [f"(nsubj (det the/DET) wug{n}/NOUN) sleeps=sleep/VBZ" for n in range(60)]
    with ThreadPoolExecutor(6) as threads:
        found = list(threads.map(lambda phrase: str(run(pipeline("gf"), phrase)), phrases))
    assert found == [str(run(pipeline("gf"), phrase)) for phrase in phrases]
    assert "wug59_N" in found[-1]


def test_a_call_writes_only_its_own_words(tmp_path):
    path = tmp_path / "Words.gf"
    for word in ("wug", "blick"):
        list(convert("ud", "gf", parse_phrase(f"{word}/NOUN"), lexicon_out=str(path)))
    assert "blick_N" in path.read_text()
    assert "wug_N" not in path.read_text()
