"""Supplies the lemmas that a treebank lacks, and the adjectives that its adverbs come from."""

from functools import lru_cache

from treeconv import DependencyTree, Index, RuleSet
from treeconv_gf.grammar.lemmatizing import Lemmatizer
from treeconv_gf.words.data import word_data


class MissingLemmas:
    """Asks the language's dictionary, if its file in `treeconv_grammars/words` names one.

    A word that `#inflected` names gets a lemma if it has none. If it is an adverb, it gets the
    feature `Adjective` instead: "slowly" has `Adjective=slow`.
    """

    def __init__(self, rules: RuleSet, lang: str) -> None:
        named = rules.entries("inflected") if "dictionary" in word_data(lang) else ()
        self._inflected = Index((entry.value, True) for entry in named)
        self._lemma = lru_cache(maxsize=16384)(Lemmatizer().lemma)

    def __call__(self, tree: DependencyTree) -> DependencyTree:
        """A copy with more lemmas, or the tree itself."""
        wanting = [word for word in tree.words if word.lemma == "_" or word.pos == "ADV"]
        inflected = self._inflected.matches(wanting)
        tree = tree.copy() if inflected else tree
        for found, _ in inflected:
            word = tree.words[found.position - 1]
            form, tag = word.form.lower(), "VERB" if word.pos == "AUX" else word.pos
            if tag == "ADV":
                if adjective := self._lemma(form, tag):
                    word.feats["Adjective"] = adjective
            elif tag in ("NOUN", "VERB", "ADJ") and form.replace("-", "").isalpha():
                word.lemma = self._lemma(form, tag)
            else:
                word.lemma = form
        return tree
