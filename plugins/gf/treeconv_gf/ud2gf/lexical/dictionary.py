"""Finds a word among the grammar's own entries."""

import re
from collections.abc import Container, Iterable, Mapping
from contextlib import suppress
from functools import lru_cache

from treeconv import Literal, SentenceError, Term
from treeconv_gf.grammar.compiled import Concrete, Grammar
from treeconv_grammars import conventions

_NAMING_LANGUAGE = conventions()["lexicon"]["names"]
_CACHE_SIZE = 16_384
_PARSES = 5
# The parser runs in this process and without a time limit, so it gets only short texts.
_MOST_TOKENS = 12
_MOST_CHARACTERS = 100
_SEAM = re.compile(r"[ -]+|(?<=\d)(?=.)")


class Dictionary:
    """Look-up in one language of a grammar, or in none if the grammar lacks the language."""

    def __init__(self, grammar: Grammar, concrete: Concrete | None, disabled: Container[str]):
        self._grammar = grammar
        self._concrete = concrete
        self._disabled = disabled
        # What a grammar adds to the default one was coined from its languages' lemmas.
        self._own_functions = (Grammar.load() if grammar.extends_default else grammar).functions
        self._entries = lru_cache(_CACHE_SIZE)(self._look_up)
        self.parse = lru_cache(_CACHE_SIZE)(self._parse)

    def entry(self, lemma: str, form: str | None, category: str) -> Term | None:
        """By the lemma, then by the lemma in another letter case, then by the form if given."""
        if self._concrete is None:
            return None
        names = self._entries(lemma)[0].get(category)
        if names is None and form is not None:
            names = self._entries(form)[1].get(category)
        if names is None:
            return None
        # `can_VV` rather than `can8know_VV`.
        return Term(min(names, key=lambda name: (name != f"{lemma}_{category}", len(name), name)))

    def _look_up(self, text: str) -> tuple[dict[str, list[str]], dict[str, list[str]]]:
        """By category, the entries with this lemma and those with this form."""
        concrete = self._concrete
        assert concrete
        by_lemma: dict[str, list[str]] = {}
        by_form: dict[str, list[str]] = {}
        for spelling in dict.fromkeys((text, text.lower(), text.capitalize())):
            analyses = concrete.lookup(spelling)
            names = dict.fromkeys([n for n, field in analyses if _is_own(field, concrete.forms(n))])
            if names:
                # The lemma of "switch off" is "switch", since the particle is a field of its own.
                lemmas = spelling, spelling.partition(" ")[0]
                cited = [name for name in names if concrete.lemma(name) in lemmas]
                by_lemma = self._by_category(cited) | by_lemma
                by_form = self._by_category(names) | by_form
        return by_lemma, by_form

    def _by_category(self, names: Iterable[str]) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for name in names:
            if name not in self._disabled:
                found.setdefault(self._grammar.functions[name].value, []).append(name)
        return found

    def knows(self, lemma: str) -> bool:
        """Whether an entry of any category has this lemma."""
        return self._concrete is not None and bool(self._entries(lemma)[0])

    def derived(self, form: str, functions: Iterable[tuple[str, str]]) -> Term | None:
        """One of these functions, each with its argument's category, on an entry with this form."""
        if self._concrete is None:
            return None
        for function, category in functions:
            for name in self._entries(form)[1].get(category, ()):
                term = Term(function, [Term(name)])
                with suppress(SentenceError):
                    if self._concrete.linearize(term) == form:
                        return term
        return None

    def is_another_word(self, function: str, text: str) -> bool:
        """Whether the grammar has this name for a word that the language spells otherwise."""
        concrete, functions = self._concrete, self._own_functions
        if function not in functions or concrete is None:
            return function in functions
        if concrete.lang in (None, _NAMING_LANGUAGE):
            return False
        return text.lower() not in (form.lower() for form in concrete.forms(function).values())

    def is_lemma(self, text: str, entry: Term) -> bool:
        """Whether the text is the entry's dictionary form, letter for letter."""
        return self._concrete is not None and self._concrete.lemma(entry.fun) == text

    def is_compound(self, text: str) -> bool:
        """Whether a word consists of several tokens that the grammar knows, as numerals do."""
        concrete, parts = self._concrete, _SEAM.split(text.lower())
        return concrete is not None and len(parts) > 1 and all(map(concrete.knows, parts))

    def _parse(self, text: str, category: str) -> Term | None:
        """The first tree that the grammar's parser finds for a word."""
        concrete = self._concrete
        if concrete is None or len(text) > _MOST_CHARACTERS or len(text.split()) > _MOST_TOKENS:
            return None
        # A treebank may split "twenty-five" at its hyphen, or spell it without one.
        closed = text.replace(" - ", "-")
        hyphenated = "-".join(closed.lower().rsplit(" ", 1))
        for spelling in dict.fromkeys((closed, closed.lower(), hyphenated)):
            for term in concrete.parse(spelling, category, _PARSES, seconds=None):
                if not any(map(self._is_unusable, term.walk())):
                    return term
        return None

    def _is_unusable(self, term: Term) -> bool:
        return term.is_placeholder or isinstance(term, Literal) or term.fun in self._disabled


def _is_own(field: str, table: Mapping[str, str]) -> bool:
    """A word's own forms are in `s`, or else in the part of its table that has the lemma.

    The other parts have its preposition, or a pronoun that stands in for it: "her" for "the".
    """
    part = field.partition(" ")[0]
    if part == "s" or any(name.partition(" ")[0] == "s" for name in table):
        return part == "s"
    return part == next((name for name in table if table[name]), field).partition(" ")[0]
