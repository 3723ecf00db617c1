"""The lemma of an English word that the grammar lacks."""

from collections.abc import Iterator, Sequence

from treeconv_gf.grammar.compiled import Grammar
from treeconv_gf.words.coining import coin
from treeconv_gf.words.data import look_up, word_data
from treeconv_gf.words.inflection import cased_like

_KINDS = {"NOUN": "noun", "VERB": "verb", "ADJ": "adj", "ADV": "adv"}
_SHORTEST_STEM = 5


class Lemmatizer:
    """Prefers a lemma from which the coined word gives the form back.

    >>> Lemmatizer().lemma("geese", "NOUN", ["s Pl"])
    'goose'
    """

    def __init__(self) -> None:
        data = word_data("en")
        self._endings: dict[str, list[list[str]]] = data["stems"]
        self._package: str = data["dictionary"]["package"]

    def is_listed(self, form: str) -> bool:
        """Whether the dictionary has this spelling, or that of its part after a hyphen.

        >>> Lemmatizer().is_listed("snow-geese"), Lemmatizer().is_listed("wugs")
        (True, False)
        """
        return any(self._row(form.rpartition("-")[2], kind) for kind in _KINDS.values())

    def has_lemma(self, lemma: str, part_of_speech: str) -> bool:
        """Whether the dictionary has this lemma of a NOUN, VERB, ADJ or ADV.

        >>> Lemmatizer().has_lemma("goose", "NOUN"), Lemmatizer().has_lemma("geese", "NOUN")
        (True, False)
        """
        return lemma in self._listed(lemma, _KINDS[part_of_speech])

    def lemma(self, form: str, part_of_speech: str, fields: Sequence[str]) -> str:
        """The lemma of a NOUN, VERB or ADJ that stands in one of these fields.

        That of an ADV is its adjective, or "" if it has none.

        >>> Lemmatizer().lemma("quickly", "ADV", ["s Adverb"])
        'quick'
        """
        if part_of_speech == "ADV":
            adjectives = (a for a in self._cut(form, "ADV") if self._row(a, "adj"))
            return next((a for a in adjectives if _inflects(a, "A", fields, form)), "")
        listed = self._listed(form, _KINDS[part_of_speech])
        if len(listed) == 1 and listed[0] != form:
            return listed[0]
        stems = [*listed, *self._cut(form, part_of_speech), form]
        category = part_of_speech[0]
        if len(set(stems)) == 1:
            return form
        return next((s for s in stems if _inflects(s, category, fields, form)), stems[0])

    def _listed(self, form: str, kind: str) -> list[str]:
        """The dictionary's lemmas. A compound or a prefixed word inflects like its end."""
        lower = form.lower()
        if form.isupper():
            return [lemma.upper() for lemma in self._listed(lower, kind)] if lower != form else []
        start = form.rfind("-") + 1
        for cut in (0, start, *range(start + 2, min(len(form) - _SHORTEST_STEM, start + 9))):
            if lemmas := self._row(lower[cut:], kind):
                return [cased_like(form, lower[:cut] + lemma) for lemma in lemmas.split("/")]
        return []

    def _row(self, form: str, kind: str) -> str:
        return look_up(self._package, "lemma", form, kind)

    def _cut(self, form: str, part_of_speech: str) -> Iterator[str]:
        for ending, replacement in self._endings[part_of_speech]:
            if form.endswith(ending) and form != ending:
                yield form.removesuffix(ending) + replacement


def _inflects(lemma: str, category: str, fields: Sequence[str], form: str) -> bool:
    """Whether a coined word would have the form. The default grammar spells those out."""
    english = Grammar.load().concrete()
    assert english
    forms = english.forms(coin(lemma, category).fun)
    return any(forms.get(field) == form for field in fields)
