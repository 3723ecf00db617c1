"""Which words a category of `#auxcat` gives back, when a macro leaves them out of the tree."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator

from treeconv import Pattern, RuleSet
from treeconv_gf.words.data import word_data


class Auxiliaries:
    """Reads `#lemma`, which names each category's words, and `#word`, which has their forms."""

    def __init__(self, rules: RuleSet) -> None:
        self._rules = rules
        self._named: dict[str, set[str]] = defaultdict(set)
        for entry in rules.entries("lemma"):
            self._named[entry.value.category].add(entry.value.lemma)
        self._words = [entry.line.words for entry in rules.entries("word")]
        self._lemmas = {form: lemma for form, lemma, *_ in self._words}

    def synonyms(self) -> Iterator[tuple[Pattern, str]]:
        """Words that mean the same as a lemma of the rules, however they are spelled."""
        roles, pattern = word_data("universal")["purely-grammatical"], self._rules.pattern
        for entry in self._rules.entries("lemma"):
            if entry.value.label in roles["relations"]:
                yield pattern(entry.value.label), entry.value.lemma
        for _, lemma, *features in self._words:
            for feature in roles["features"]:
                if feature in features:
                    yield pattern(f"[{feature}]"), lemma

    def names(self, category: str, lemma: str) -> bool:
        """Whether a `#lemma` has this very word, letter for letter."""
        return lemma in self._named.get(category, ())

    def gives_back(self, category: str, form: str, lemmas: Iterable[str]) -> bool:
        """A category for which `#lemma` names no word has them all."""
        named = self._named.get(category)
        listed = self._lemmas.get(form.lower().replace("’", "'"))
        return not named or not named.isdisjoint((listed, *lemmas))
