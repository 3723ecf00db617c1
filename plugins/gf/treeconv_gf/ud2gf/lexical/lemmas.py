"""Supplies the lemmas that a treebank lacks, for the words that `#inflected` names."""

from functools import lru_cache

from treeconv import DependencyTree, Index, RuleSet
from treeconv_gf.words.data import word_data


class MissingLemmas:
    """Asks the language's dictionary, if its file in `treeconv_grammars/words` names one."""

    def __init__(self, rules: RuleSet, lang: str) -> None:
        self._inflected = Index((entry.value, True) for entry in rules.entries("inflected"))
        self._lang = lang

    def __call__(self, tree: DependencyTree) -> DependencyTree:
        """A copy with more lemmas, or the tree itself."""
        lacking = self._inflected.matches([word for word in tree.words if word.lemma == "_"])
        if not lacking or "dictionary" not in word_data(self._lang):
            return tree
        tree = tree.copy()
        for word, _ in lacking:
            tree.words[word.position - 1].lemma = _lemma(word.form.lower(), word.pos)
        return tree


@lru_cache(maxsize=16384)
def _lemma(form: str, tag: str) -> str:
    from lemminflect import getLemma

    if tag not in ("NOUN", "VERB", "AUX", "ADJ") or not form.replace("-", "").isalpha():
        return form
    front, hyphen, last = form.rpartition("-")
    lemma: str = next(iter(getLemma(last, tag)), "") if last else ""
    return front + hyphen + (lemma or last)
