from functools import cache
from pathlib import Path

import pytest

import treeconv
from treeconv.runner.pipeline import Pipeline
from treeconv.runner.sources import records
from treeconv_gf import Grammar

PETS = Path(__file__).with_name("pets")


class Setup:
    """A grammar with rule files. Calling it converts a phrase, and checks the tree's types."""

    def __init__(self, folder, rules=(), **options):
        self.folder, self.rules, self.options = folder, tuple(rules), options
        self.grammar = Grammar.load(options.get("pgf"))

    def having(self, *lines, **options):
        """The same with one more rule file, or more options."""
        files = []
        if lines:
            files = [self.folder / f"own{len(list(self.folder.iterdir()))}.labels"]
            files[0].write_text("\n".join(lines) + "\n", encoding="utf-8")
        return Setup(self.folder, [*self.rules, *files], **self.options | options)

    @property
    def pipeline(self):
        return _pipeline(self.rules, tuple(self.options.items()))

    @property
    def converter(self):
        return self.pipeline.converters[0]

    def result(self, sentence, tracing=False):
        tree = treeconv.parse_phrase(sentence) if isinstance(sentence, str) else sentence
        result = self.pipeline.run(next(records("ud", [tree])), tracing)
        if result.error:
            raise result.error
        self.grammar.category(result.tree.tree)
        return result

    def __call__(self, sentence):
        return self.result(sentence).tree

    def whole(self, sentence):
        """The tree of a sentence in which only punctuation may be left over."""
        result = self.result(sentence)
        tree = result.tree
        assert {*tree.interpreted, *tree.punctuation} == set(range(1, len(tree.words) + 1))
        assert not result.report.warnings
        return tree.core

    def text(self, term):
        return self.grammar.concrete().linearize(term)

    def why(self, phrase, question, expand=False):
        tree = treeconv.parse_phrase(phrase)
        name, *forms = question.split()
        words = [next(word for word in tree.words if word.form == form) for form in forms]
        return "\n".join(self.converter.why(tree, name, words, expand))


@cache
def _pipeline(rules, options):
    options = dict(options)
    return Pipeline("ud", "gf", None, options.pop("lang", "en"), rules, options)


@pytest.fixture(scope="session")
def default(tmp_path_factory):
    """The default grammar and rules."""
    return Setup(tmp_path_factory.mktemp("rules"))


@pytest.fixture(scope="session")
def bare(default):
    """The default grammar without rules."""
    return default.having(no_default_rules=True)


@pytest.fixture(scope="session")
def bare_pets(default):
    """A user's grammar without rules."""
    return default.having(pgf=PETS / "Pets.pgf", no_default_rules=True)


@pytest.fixture(scope="session")
def pets(bare_pets):
    """A user's grammar with its two files in gf-ud's notation."""
    files = PETS / "Pets.labels", PETS / "PetsEng.labels"
    return Setup(bare_pets.folder, files, **bare_pets.options)
