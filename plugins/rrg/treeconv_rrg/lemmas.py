"""Gives a lemma to each word that lacks one, so that the word lists still find it.

#forms think=thought -=-s,-ed -y=-ies,-ied
"""

from collections.abc import Iterator

from treeconv import DependencyTree, Line, RuleSet, Word

_MISSING = "_"


def parse_forms(line: Line) -> list[tuple[str, str]]:
    """Each form with its lemma. An ending starts with "-", and so does the lemma's."""
    pairs = []
    for item in line.words:
        lemma, _, forms = item.partition("=")
        for form in forms.split(","):
            if not (lemma and form) or lemma.startswith("-") != form.startswith("-"):
                raise line.error(f"expected lemma=form,form or -ending=-ending, not {item!r}")
            pairs.append((form.lower(), lemma))
    return pairs


class LemmaGuesser:
    """Tries `#forms` for an irregular form, then for an ending that leads to a `@listed` lemma.

    Failing both, a word's lemma is its form in lower case.
    """

    def __init__(self, rules: RuleSet) -> None:
        pairs = [pair for entry in rules.entries("forms") for pair in entry.value]
        self._irregular = {form: lemma for form, lemma in pairs if not form.startswith("-")}
        self._endings = [(form[1:], lemma[1:]) for form, lemma in pairs if form.startswith("-")]
        self._listed = rules.pattern("[@listed]") if self._endings else None

    def __call__(self, tree: DependencyTree) -> DependencyTree:
        """A copy with the lemmas, or the tree itself if it has them all."""
        if _MISSING not in [word.lemma for word in tree.words]:
            return tree
        tree = tree.copy()
        for word in tree.words:
            if word.lemma == _MISSING:
                self._fill(word)
        return tree

    def _fill(self, word: Word) -> None:
        form = word.form.lower()
        if form not in self._irregular and self._listed:
            for guess in self._guesses(form):
                word.lemma = guess
                if self._listed.matches(word):
                    return
        word.lemma = self._irregular.get(form, form)

    def _guesses(self, form: str) -> Iterator[str]:
        yield form
        for ending, of_lemma in self._endings:
            if form.endswith(ending):
                yield form.removesuffix(ending) + of_lemma
