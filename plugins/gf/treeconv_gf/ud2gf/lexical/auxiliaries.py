"""Which words a category of `#auxcat` gives back, when a macro leaves them out of the tree."""

from collections import defaultdict
from collections.abc import Iterable

from treeconv import RuleSet


class Auxiliaries:
    """Reads `#lemma`, which names each category's words, and `#word`, which has their forms."""

    def __init__(self, rules: RuleSet) -> None:
        self._named: dict[str, set[str]] = defaultdict(set)
        for entry in rules.entries("lemma"):
            self._named[entry.value.category].add(entry.value.lemma)
        words = [entry.line.words for entry in rules.entries("word")]
        self._lemmas = {form: lemma for form, lemma, *_ in words}

    def names(self, category: str, lemma: str) -> bool:
        """Whether a `#lemma` has this very word, letter for letter."""
        return lemma in self._named.get(category, ())

    def gives_back(self, category: str, form: str, lemmas: Iterable[str]) -> bool:
        """Whether the word is one of the category's. If `#lemma` names none, any word is."""
        named = self._named.get(category)
        listed = self._lemmas.get(form.lower().replace("’", "'"))
        return not named or not named.isdisjoint((listed, *lemmas))
