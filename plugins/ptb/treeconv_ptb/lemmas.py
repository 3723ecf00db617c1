"""The lemma of an English word that the grammar lacks."""

from __future__ import annotations

import gzip
import re
from collections.abc import Iterator
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from treeconv import RuleSet
from treeconv_gf import Grammar, coin
from treeconv_ptb.directives import pairs

_KINDS = {"NOUN": "noun", "VERB": "verb", "ADJ": "adj", "ADV": "adv"}
_SHORTEST_STEM = 5


class Lemmatizer:
    """Prefers a lemma from which the coined word gives the form back."""

    def __init__(self, data: RuleSet) -> None:
        self._endings = {part: pairs(data, f"{kind}_endings") for part, kind in _KINDS.items()}
        self._dictionary = _dictionary()

    def is_listed(self, form: str) -> bool:
        """Whether the dictionary has this spelling, or that of its part after a hyphen."""
        last = form.rpartition("-")[2]
        return any(f"{last},{kind}" in self._dictionary for kind in _KINDS.values())

    def lemma(self, form: str, part_of_speech: str | None, fields: tuple[str, ...]) -> str:
        """The lemma. That of an adverb is its adjective, or "" if it has none."""
        if part_of_speech is None:
            return form
        if part_of_speech == "ADV":
            adjectives = (a for a in self._cut(form, "ADV") if f"{a},adj" in self._dictionary)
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
            if lemmas := self._dictionary.get(f"{lower[cut:]},{kind}"):
                return [_cased_like(form, lower[:cut] + lemma) for lemma in lemmas.split("/")]
        return []

    def _cut(self, form: str, part_of_speech: str) -> Iterator[str]:
        for ending, replacement in self._endings[part_of_speech]:
            if form.endswith(ending) and form != ending:
                yield form.removesuffix(ending) + replacement


def _cased_like(form: str, lemma: str) -> str:
    return "".join([f if f.lower() == c else c for f, c in zip(form + lemma, lemma, strict=False)])


def _inflects(lemma: str, category: str, fields: tuple[str, ...], form: str) -> bool:
    """Whether a coined word would have the form. The default grammar spells those out."""
    english = Grammar.load().concrete()
    assert english
    forms = english.forms(coin(lemma, category).fun)
    return any(forms.get(field) == form for field in fields)


@cache
def _dictionary() -> dict[str, str]:
    """lemminflect's table, read as a file: importing that package and numpy takes a second."""
    spec = find_spec("lemminflect")
    if spec is None or spec.origin is None:
        return {}
    path = Path(spec.origin).parent / "resources" / "lemma_lu.csv.gz"
    text = gzip.decompress(path.read_bytes()).decode()
    return dict(re.findall(r"^([^,\n]*,\w+),(.*)$", text, re.MULTILINE))
