"""The development corpora, where they are at hand."""

from itertools import islice

import pytest

import treeconv


@pytest.mark.parametrize("lang", ["de", "en", "es", "fa", "fi", "fr", "it", "nl", "ru", "sv"])
def test_a_treebank_converts_with_few_fallbacks(shared, lang):
    (path,) = (shared / "ud").glob(f"{lang}_*-dev.conllu")
    results = list(islice(treeconv.convert("ud", "rrg", path), 300))
    assert all(r.tree.words == [word.form for word in r.source.words] for r in results)
    steps = [step for result in results for step in result.tree.extras["derivation"]]
    assert sum(step["rule"] is None for step in steps) < 0.005 * len(steps)
