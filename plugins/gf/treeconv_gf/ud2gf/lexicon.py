"""Lexical annotation: the trees that a word has by itself, found in the lexicon or coined."""

from __future__ import annotations

from collections import defaultdict
from functools import lru_cache
from typing import NamedTuple

from treeconv import Index, Literal, Term, Word
from treeconv_gf.coining import coin
from treeconv_gf.runtime.concrete import Concrete
from treeconv_gf.ud2gf.directives import SPELLINGS
from treeconv_gf.ud2gf.productions import Lexeme
from treeconv_gf.ud2gf.rulebook import Rulebook

_CACHE_SIZE = 20_000
_PARSES = 5


class Reading(NamedTuple):
    """A word as a tree. `cost` makes the lexicon's own entry beat a coined one."""

    lexeme: Lexeme
    term: Term
    cost: int


class Lexicon:
    """Reads words by the rules `#lexeme`, `#cat` and `#auxcat`."""

    def __init__(self, book: Rulebook, concrete: Concrete | None) -> None:
        self._book = book
        self._grammar = book.grammar
        self._concrete = concrete
        self.index = Index((lexeme.pattern, lexeme) for lexeme in book.lexemes)
        self._auxiliary_lemmas = defaultdict(set)
        for entry in book.rules.entries("lemma"):
            self._auxiliary_lemmas[entry.value.category].add(entry.value.lemma)
        self._parsed = set(book.rules.words("parsed"))
        self.readings = lru_cache(_CACHE_SIZE)(self._readings)

    def of(self, word: Word, lexemes: tuple[Lexeme, ...]) -> list[Reading]:
        """For each category, the reading by the first of the lexeme rules that gives one."""
        return self.readings(lexemes, word.form, word.lemma)

    def _readings(self, lexemes: tuple[Lexeme, ...], form: str, lemma: str) -> list[Reading]:
        found: dict[str, Reading] = {}
        is_foreign = self._book.is_foreign
        for lexeme in lexemes:
            if lexeme.value not in found and (
                reading := self._read(lexeme, form, lemma, not (is_foreign and lexeme.is_tag))
            ):
                found[lexeme.value] = reading
        if is_foreign and not found:  # gf-ud coins only a word that has no reading at all.
            return [r for lexeme in lexemes if (r := self._read(lexeme, form, lemma, True))]
        return list(found.values())

    def _read(self, lexeme: Lexeme, form: str, lemma: str, may_coin: bool) -> Reading | None:
        spelling = form.lower() if lemma == "_" else lemma
        if lexeme.is_auxiliary:
            lemmas = self._auxiliary_lemmas.get(lexeme.value)
            is_known = not lemmas or spelling in lemmas or spelling.lower() in lemmas
            return Reading(lexeme, coin(spelling, lexeme.value), 1) if is_known else None
        spellings = dict(zip(SPELLINGS, (form, form.lower(), spelling), strict=True))
        cost = 0

        def fill(body: Term) -> Term | None:
            nonlocal cost
            cost += 1
            if body.fun in spellings:
                return Literal(spellings[body.fun])
            if body.fun in self._grammar.categories and body.args:
                text = spellings[body.args[0].fun]
                by_form = form if lemma == "_" or not self._grammar.is_default else None
                entry = self._entry(body.fun, text, by_form)
                if entry or not may_coin or body.fun in self._parsed:
                    return entry
                cost += 1
                return self._coined(text, body.fun)
            args = [term for arg in body.args if (term := fill(arg))]
            return None if len(args) < len(body.args) else Term(body.fun, args) if args else body

        term = fill(lexeme.body)
        return term and Reading(lexeme, term, cost)

    def _coined(self, text: str, category: str) -> Term | None:
        term = coin(text, category)
        # The name may be taken by a function of another type, or by one that is disabled.
        is_free = self._grammar.signature(term.fun) == ((), category)
        return term if is_free and term.fun not in self._book.disabled else None

    def _entry(self, category: str, text: str, form: str | None) -> Term | None:
        """By the lemma, then by the lemma in another letter case, then by the form."""
        concrete = self._concrete
        if concrete is None:
            # Digits are the same in any language.
            if category not in self._parsed or any(map(str.isalpha, text)):
                return None
            concrete = self._grammar.concrete()
            if concrete is None:
                return None
        lemmas = list(dict.fromkeys((text, text.lower(), text.capitalize())))
        if category not in self._parsed:
            for spelling in lemmas:
                names = self._functions(concrete, spelling, category)
                if names := [name for name in names if _is_lemma(spelling, concrete, name)]:
                    return _plainest(names, text, category)
            for spelling in dict.fromkeys((*lemmas, form, form.lower()) if form else ()):
                if names := self._functions(concrete, spelling, category):
                    return _plainest(names, text, category)
        if category in self._parsed or self._book.is_foreign:
            # A treebank may split "twenty-five" at its hyphen, or spell it without one.
            closed = text.replace(" - ", "-")
            for spelling in dict.fromkeys(
                (closed, closed.lower(), "-".join(closed.rsplit(" ", 1)))
            ):
                for term in concrete.parse(spelling, category, _PARSES):
                    if not any(map(self._is_unusable, term.walk())):
                        return term
        return None

    def _is_unusable(self, term: Term) -> bool:
        return term.is_placeholder or isinstance(term, Literal) or term.fun in self._book.disabled

    def _functions(self, concrete: Concrete, spelling: str, category: str) -> list[str]:
        return [
            name
            for name, _field in concrete.lookup(spelling)
            if self._grammar.functions[name].value == category and name not in self._book.disabled
        ]


def _is_lemma(spelling: str, concrete: Concrete, function: str) -> bool:
    """The lemma of "switch off" is "switch", since the particle is a field of its own."""
    return concrete.lemma(function) in (spelling, spelling.partition(" ")[0])


def _plainest(names: list[str], text: str, category: str) -> Term:
    """`can_VV` rather than `can8know_VV`."""
    return Term(min(names, key=lambda name: (name != f"{text}_{category}", len(name), name)))
