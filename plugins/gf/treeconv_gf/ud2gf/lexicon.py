"""Lexical annotation: the trees that a word has by itself, found in the lexicon or coined."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

from treeconv import Index, Literal, Term, Word
from treeconv_gf.annotations.templates import SPELLINGS
from treeconv_gf.ud2gf.auxiliaries import Auxiliaries
from treeconv_gf.ud2gf.dictionary import Dictionary
from treeconv_gf.ud2gf.items import NO_SUBSTITUTES, Substitutes
from treeconv_gf.ud2gf.productions import Lexeme
from treeconv_gf.ud2gf.ranking import LAYER, NODE
from treeconv_gf.ud2gf.rulebook import Rulebook
from treeconv_gf.words.coining import coin

_CACHE_SIZE = 20_000
_INFLECTED = None
"""Stands among a word's lexemes if `#inflected` matches it."""
_SECOND_GUESS = 10 * NODE
"""What a coined word loses against an entry found by its form or in another letter case."""


class Reading(NamedTuple):
    """A word as a tree. `gain` makes the lexicon's own entry beat a coined one."""

    lexeme: Lexeme
    term: Term
    gain: int


class Readings(NamedTuple):
    """A word's categories, and for each the reading by the first rule that gives one."""

    categories: tuple[str, ...]
    own: list[Reading]
    substitutes: Substitutes


_Match = Lexeme | str | None
"""A rule that reads a word, a lemma that is its synonym, or `_INFLECTED`."""


class _Spelled(NamedTuple):
    form: str
    lemma: str
    is_doubtful: bool
    """The form is a better guide to the lexicon than the lemma."""
    synonyms: Sequence[str]

    def text(self, variable: Term) -> str:
        return (self.form, self.form.lower(), self.lemma)[SPELLINGS.index(variable.fun)]


class Lexicon:
    """Reads words by the rules `#lexeme`, `#cat` and `#auxcat`."""

    def __init__(self, book: Rulebook) -> None:
        self._book = book
        self._grammar = book.grammar
        self._dictionary = Dictionary(book.grammar, book.concrete, book.disabled)
        self._auxiliaries = Auxiliaries(book.rules)
        self._index = Index[_Match](
            [
                *((lexeme.pattern, lexeme) for lexeme in book.lexemes),
                *((entry.value, _INFLECTED) for entry in book.rules.entries("inflected")),
                *(self._auxiliaries.synonyms() if book.is_foreign else ()),
            ]
        )
        self._parsed = set(book.rules.words("parsed"))
        self._cached = lru_cache(_CACHE_SIZE)(self._readings)

    def of(self, word: Word) -> Readings:
        return self._cached(tuple(self._index.all(word)), word.form, word.lemma)

    def _readings(self, matches: tuple[_Match, ...], form: str, lemma: str) -> Readings:
        lexemes = [match for match in matches if isinstance(match, Lexeme)]
        lemma = form.lower() if lemma == "_" else lemma
        is_doubtful = self._is_doubtful(form, lemma, _INFLECTED in matches)
        spelled = _Spelled(form, lemma, is_doubtful, [m for m in matches if isinstance(m, str)])
        found: dict[str, Reading] = {}
        is_foreign = self._book.is_foreign
        for lexeme in lexemes:
            may_coin = not (is_foreign and lexeme.is_tag)
            if lexeme.value not in found and (reading := self._read(lexeme, spelled, may_coin)):
                found[lexeme.value] = reading
        substitutes = NO_SUBSTITUTES
        if is_foreign:
            self._add_derived(found, lexemes, lemma)
            # gf-ud coins only a word whose lemma the lexicon has in none of its categories.
            if not any(self._is_exact(reading, lemma) for reading in found.values()):
                self._add_coined(found, lexemes or self._book.last_resort, spelled)
                unread = [x for x in lexemes if x.is_auxiliary and x.value not in found]
                substitutes = {x.value: (x, coin(lemma, x.value)) for x in unread}
        return Readings(tuple(found), list(found.values()), substitutes)

    def _is_doubtful(self, form: str, lemma: str, is_inflected: bool) -> bool:
        """Not so for "found" as a verb's base form, nor for "leaves" with the lemma "leave"."""
        form, lemma = form.lower(), lemma.lower()
        if form == lemma:
            return is_inflected and not self._dictionary.knows(lemma)
        is_plausible = self._grammar.is_default or form.startswith(lemma[:-1])
        return not is_plausible and not self._dictionary.knows(lemma)

    def _add_derived(
        self, found: dict[str, Reading], lexemes: Sequence[Lexeme], lemma: str
    ) -> None:
        """gf-ud parses each lemma, and so finds the adverb "slowly" in the adjective's table."""
        own = {lexeme.value for lexeme in lexemes}
        for lexeme in lexemes:
            if lexeme.is_tag and lexeme.value not in found:
                functions = [pair for pair in self._coercions[lexeme.value] if pair[1] not in own]
                if functions and (term := self._dictionary.derived(lemma, functions)):
                    found[lexeme.value] = Reading(lexeme, term, lexeme.layer * LAYER - 2 * NODE)

    @cached_property
    def _coercions(self) -> dict[str, list[tuple[str, str]]]:
        """For each category, the functions that make it of one argument, with that one's."""
        coercions = defaultdict(list)
        for name, (args, value) in self._book.syntax.items():
            if len(args) == 1 and name not in self._book.disabled:
                coercions[value].append((name, args[0]))
        return coercions

    def _add_coined(
        self, found: dict[str, Reading], lexemes: Sequence[Lexeme], spelled: _Spelled
    ) -> None:
        doubt = _SECOND_GUESS if found else 0
        for lexeme in lexemes:
            if reading := self._read(lexeme, spelled, may_coin=True):
                found.setdefault(lexeme.value, reading._replace(gain=reading.gain - doubt))

    def _is_exact(self, reading: Reading, lemma: str) -> bool:
        lexeme, term, _ = reading
        if lexeme.is_auxiliary:
            return self._auxiliaries.names(lexeme.value, lemma)
        is_entry = lexeme.is_tag and not term.args
        return not is_entry or self._dictionary.is_lemma(lemma, term)

    def _read(self, lexeme: Lexeme, spelled: _Spelled, may_coin: bool) -> Reading | None:
        gain = lexeme.layer * LAYER
        if not lexeme.is_auxiliary:
            term, size = self._fill(lexeme.body, lexeme, spelled, may_coin)
            return Reading(lexeme, term, gain - size * NODE) if term else None
        lemmas = spelled.lemma, spelled.lemma.lower(), *spelled.synonyms
        if self._auxiliaries.gives_back(lexeme.value, spelled.form, lemmas):
            return Reading(lexeme, coin(spelled.lemma, lexeme.value), gain - NODE)
        return None

    def _fill(
        self, body: Term, lexeme: Lexeme, spelled: _Spelled, may_coin: bool
    ) -> tuple[Term | None, int]:
        """A part of a lexeme's body with the word in it, and its size. A coined word counts two."""
        if not body.args:
            return Literal(spelled.text(body)) if body.fun in SPELLINGS else body, 1
        if body.fun in self._grammar.categories:
            text = spelled.text(body.args[0])
            form = spelled.form if spelled.is_doubtful or not lexeme.is_default else None
            entry = self._entry(body.fun, text, form, lexeme)
            if entry or not may_coin or body.fun in self._parsed:
                return entry, 1
            return self._coined(text, body.fun), 2
        filled = [self._fill(arg, lexeme, spelled, may_coin) for arg in body.args]
        args = [term for term, _ in filled if term]
        size = 1 + sum(size for _, size in filled)
        return Term(body.fun, args) if len(args) == len(filled) else None, size

    def _entry(self, category: str, text: str, form: str | None, lexeme: Lexeme) -> Term | None:
        if category in self._parsed:
            return self._dictionary.parse(text, category)
        entry = self._dictionary.entry(text, form, category)
        # Rules take a word further by one argument; a word of several tokens needs the parser.
        is_open = entry is None and not lexeme.is_default and category in self._compounds
        if is_open and self._dictionary.is_compound(text):
            return self._dictionary.parse(text, category)
        return entry

    @cached_property
    def _compounds(self) -> set[str]:
        """The categories whose trees can have several words."""
        signatures = self._book.syntax.values()
        found = {value for args, value in signatures if len(args) > 1}
        while more := {value for args, value in signatures if args[0] in found} - found:
            found |= more
        return found

    def _coined(self, text: str, category: str) -> Term | None:
        term = coin(text, category)
        # The name may be taken by a function of another type, or by one that is disabled.
        is_free = self._grammar.signature(term.fun) == ((), category)
        return term if is_free and term.fun not in self._book.disabled else None
