"""Finds the words of a sentence that its coined functions stand for."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import NamedTuple

from treeconv import DependencyTree, Word
from treeconv_gf.building.paradigms import Facts, Paradigms
from treeconv_gf.runtime.abstract import split_coined

_SEAMS = re.compile(r"(?<=.)[#_ ](?=.)")


class Sighting(NamedTuple):
    """A coined word in a sentence. `place` tells it from all others.

    `prepositions` are the other words of its name that head a dependent, as "auf" in
    `warten_auf_V2`, each with its facts.
    """

    function: str
    place: Hashable
    form: str
    lemma: str
    facts: Facts
    prepositions: tuple[tuple[str, Facts], ...] = ()


def sightings(
    sentence: DependencyTree, key: Hashable, coined: Iterable[str], language: Paradigms
) -> Iterator[Sighting]:
    """`key` tells the sentence from others."""
    by_spelling: dict[str, list[Word]] = {}
    for word in sentence.words:
        for spelling in {*map(plain, word.lemma.split("|")), plain(word.form)}:
            by_spelling.setdefault(spelling, []).append(word)
    for function in coined:
        lemma, category = split_coined(function)
        kind = language.inflects_as(category)
        head, *others = lemma.split() or [lemma]
        if category == "PN" and others:
            yield from _long_names(function, sentence.words, key, language)
            continue
        spellings = [lemma]
        if others and (kind == "V" or category in ("N2", "A2")):
            spellings += [head, *(other + head for other in others), "".join([*others, head])]
        words = [
            w for text in dict.fromkeys(map(plain, spellings)) for w in by_spelling.get(text, ())
        ]
        words = [word for word in words if word.pos in language.tags.get(kind, ())] or words
        words = [word for word in words if _has_all(word, others)] or words
        for word in words:
            facts = language.facts(word)
            marks = [(m.lemma.lower(), m) for m in _markers(word) if m.lemma.lower() in others]
            prepositions = tuple((text, language.facts(marker)) for text, marker in marks)
            form = _cased_like(head, word.form)
            yield Sighting(function, (key, word.position), form, word.lemma, facts, prepositions)


def _long_names(
    function: str, words: Sequence[Word], key: Hashable, language: Paradigms
) -> Iterator[Sighting]:
    """In a name of several words the last one shows the case, and the head the gender."""
    lemma = split_coined(function)[0]
    *front, last = lemma.split()
    for start, word in enumerate(words[len(front) :]):
        before = words[start : start + len(front)]
        is_front = all(t in (w.form, w.lemma) for t, w in zip(front, before, strict=True))
        if is_front and plain(last) in (plain(word.form), plain(word.lemma)):
            head = next(w for w in (*before, word) if w.parent not in (*before, word))
            facts = language.facts(word if "Case" in word.feats else head)
            yield Sighting(
                function, (key, word.position), " ".join([*front, word.form]), lemma, facts
            )


def plain(lemma: str) -> str:
    """A lemma in lower case, without the marks between the parts of a compound."""
    return _SEAMS.sub("", lemma).lower()


def _markers(word: Word) -> list[Word]:
    below = [marker for child in word.children for marker in child.children]
    return [marker for marker in below if marker.label.partition(":")[0] in ("case", "mark")]


def _has_all(word: Word, others: list[str]) -> bool:
    near = {other.lemma.lower() for other in (*word.children, *_markers(word))}
    return all(other in near or other in word.lemma for other in others)


def _cased_like(lemma: str, form: str) -> str:
    """A form without the capitals that it has from its place in the sentence."""
    if lemma.islower():
        return form.lower()
    if lemma.istitle() and "-" not in lemma + form:
        return form.capitalize()
    return lemma + form[len(lemma) :] if form.lower().startswith(lemma.lower()) else form
