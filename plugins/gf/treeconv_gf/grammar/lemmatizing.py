"""The lemma of an English word that the grammar lacks, for every conversion."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from treeconv_gf.words.data import word_data
from treeconv_gf.words.inflection import Inflector, cased_like
from treeconv_gf.words.library import lemmas_of

_PARTS_OF_SPEECH = ("NOUN", "VERB", "ADJ", "ADV")
_SHORTEST_STEM = 5


class Lemmatizer:
    """Prefers a lemma from which the coined word gives the form back.

    >>> Lemmatizer().lemma("geese", "NOUN", ["s Pl"])
    'goose'
    """

    def __init__(self) -> None:
        self._data = data = word_data("en")
        self._inflector = Inflector(data)
        self._stems = {
            part_of_speech: [(re.compile(f"(?<=.)(?:{ending})$"), new) for ending, new in rules]
            for part_of_speech, rules in data["stems"].items()
        }

    def is_listed(self, form: str) -> bool:
        """Whether the dictionary has this spelling, or that of its part after a hyphen.

        >>> Lemmatizer().is_listed("snow-geese"), Lemmatizer().is_listed("wugs")
        (True, False)
        """
        last = form.rpartition("-")[2]
        if last.istitle():
            return bool(_lemmas(last, "PROPN"))
        return last.islower() and any(_lemmas(last, tag) for tag in _PARTS_OF_SPEECH)

    def has_lemma(self, lemma: str, part_of_speech: str) -> bool:
        """Whether the dictionary has this lemma of a NOUN, VERB, ADJ or ADV.

        >>> Lemmatizer().has_lemma("goose", "NOUN"), Lemmatizer().has_lemma("geese", "NOUN")
        (True, False)
        """
        return lemma in self._listed(lemma, part_of_speech)

    def lemma(self, form: str, part_of_speech: str, fields: Sequence[str] = ()) -> str:
        """The lemma of a NOUN, VERB or ADJ that stands in one of these fields, or in any.

        That of an ADV is its adjective, or "" if it has none.

        >>> Lemmatizer().lemma("quickly", "ADV"), Lemmatizer().lemma("blogged", "VERB")
        ('quick', 'blog')
        """
        by_field: dict[str, str] = self._data["fields"][part_of_speech]
        names = [by_field[field] for field in fields or by_field if field in by_field]

        def gives_back(lemma: str) -> bool:
            return any(self._inflector.form(name, lemma) == form for name in names)

        if part_of_speech == "ADV":
            adjectives = (a for a in self._cut(form, "ADV") if a in _lemmas(a, "ADJ"))
            return next(filter(gives_back, adjectives), "")
        if part_of_speech == "NOUN" and self._inflector.holds("only_plural", form):
            return form
        listed, cut = self._listed(form, part_of_speech), list(self._cut(form, part_of_speech))
        if len(listed) == 1 and listed[0] != form:
            return listed[0]
        known = [stem for stem in cut if _lemmas(stem.lower(), part_of_speech)]
        # The dictionary lists many a plural as a lemma too.
        stems = [*sorted(listed, key=form.__eq__), *known, *cut, form]
        return next(filter(gives_back, stems), stems[0])

    def _listed(self, form: str, part_of_speech: str) -> list[str]:
        """The dictionary's lemmas. A compound or a prefixed word inflects like its end."""
        lower = form.lower()
        if form.isupper() and lower != form:
            return [lemma.upper() for lemma in self._listed(lower, part_of_speech)]
        start = form.rfind("-") + 1
        for cut in (0, start, *range(start + 2, min(len(form) - _SHORTEST_STEM, start + 9))):
            if lemmas := _lemmas(lower[cut:], part_of_speech):
                return [cased_like(form, lower[:cut] + lemma) for lemma in lemmas]
        return []

    def _cut(self, form: str, part_of_speech: str) -> Iterator[str]:
        for ending, replacement in self._stems[part_of_speech]:
            if ending.search(form):
                yield ending.sub(replacement, form, count=1)


@lru_cache(maxsize=65536)
def _lemmas(form: str, part_of_speech: str) -> tuple[str, ...]:
    is_name = part_of_speech == "PROPN"
    return lemmas_of(form, is_name).get("NOUN" if is_name else part_of_speech, ())
