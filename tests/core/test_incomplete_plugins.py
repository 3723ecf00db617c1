"""A plugin that leaves something out gets a clear error, or a sound default."""

import pytest

import treeconv
from treeconv import Conversion, Converter, Format, SentenceError, Text, TreeconvError, hookimpl
from treeconv.plugin.host import host


class Echo(Converter):
    def __init__(self, _settings):
        pass

    def convert(self, tree, report):
        if tree.text == "bad":
            raise SentenceError("no")
        return tree


class Plugin:
    @hookimpl
    def treeconv_conversions(self):
        return [Conversion("text", "echo", Echo), Conversion("text", "formless", Echo)]

    @hookimpl
    def treeconv_formats(self):
        return [Format("echo", "plain", write=lambda tree: f"{tree.text}\n")]


@pytest.fixture(autouse=True)
def installed():
    host.cache_clear()
    host()._manager.register(Plugin(), "incomplete")
    host().packages["incomplete"] = "my_plugin"
    yield
    host.cache_clear()


def test_a_formalism_without_a_format_is_told_what_it_lacks():
    with pytest.raises(TreeconvError, match=r"my_plugin .* formless has no format.* with write="):
        treeconv.convert("text", "formless", Text("a"))


def test_a_failed_sentence_is_a_record_though_the_format_has_no_placeholder():
    results = treeconv.convert("text", "echo", "a\nbad\nb\n")
    assert "".join(map(str, results)).split() == ["a", "?", "b"]
