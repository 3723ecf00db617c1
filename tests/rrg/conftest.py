import re

import pytest

import treeconv
from treeconv import Report, Settings, parse_phrase
from treeconv_rrg.converter import RrgConverter


def spelled(node):
    """Brackets with bare words, daughters in the order of their first words."""
    if not node.children:
        return f"({node.label} {node.form})"
    return f"({node.label} {' '.join(map(spelled, node.children))})"


class Rrg:
    """Converts phrases in the notation of rule examples."""

    def __init__(self, lang="en", rule_files=()):
        self.converter = RrgConverter(Settings(lang, tuple(rule_files)))
        self.report = None

    def tree(self, phrase):
        self.report = Report(tracing=True)
        source = parse_phrase(phrase) if isinstance(phrase, str) else phrase
        return self.converter.convert(source, self.report)

    def __call__(self, phrase):
        return spelled(self.tree(phrase).root)

    def outline(self, phrase):
        """The tree without preterminals and without the layers of one-word phrases."""
        text = re.sub(r"\([^\s()]+ ([^\s()]+)\)", r"\1", self(phrase))
        return re.sub(r"\(CORE_\w+ \(NUC_\w+ ([^\s()]+)\)\)", r"\1", text)

    def operation(self, phrase, form):
        tree = self.tree(phrase)
        return tree.extras["derivation"][tree.words.index(form)]["operation"]


@pytest.fixture(scope="session")
def language():
    converters = {}

    def get(lang):
        if lang not in converters:
            converters[lang] = Rrg(lang)
        return converters[lang]

    return get


@pytest.fixture(scope="session")
def english(language):
    return language("en")


@pytest.fixture
def with_rules(tmp_path, monkeypatch):
    """A converter with a user's rules, over the default ones or `alone`."""

    def build(text, alone=False, lang="en"):
        path = tmp_path / "own.labels"
        path.write_text(text, encoding="utf-8")
        with monkeypatch.context() as patch:
            if alone:
                patch.setattr("treeconv_grammars.layers", lambda _conversion, _lang: [])
            return Rrg(lang, [path])

    return build


@pytest.fixture
def error_of(with_rules):
    def read(text):
        with pytest.raises(treeconv.RuleError) as caught:
            with_rules(text, alone=True)
        return str(caught.value)

    return read
