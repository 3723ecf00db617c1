"""Lexical annotation: the trees that a word has by itself, found in the lexicon or coined."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

from treeconv import Literal, Pattern, Term
from treeconv_gf.annotations.templates import LISTED, SPELLINGS
from treeconv_gf.ud2gf.lexical.auxiliaries import Auxiliaries
from treeconv_gf.ud2gf.lexical.dictionary import Dictionary
from treeconv_gf.ud2gf.lexical.table import WordTable
from treeconv_gf.ud2gf.rules.bitsets import PatternSet
from treeconv_gf.ud2gf.rules.productions import Lexeme
from treeconv_gf.ud2gf.rules.ranking import LAYER, NODE
from treeconv_gf.ud2gf.rules.rulebook import Rulebook
from treeconv_gf.words.coining import coin

_CACHE_SIZE = 20_000
_LISTED_SIZE = -2
"""A word of the table beats a coined one even if its tree needs a few more nodes."""
_INFLECTED = None
"""Stands among a word's lexemes if `#inflected` matches it."""

Substitutes = Mapping[str | None, tuple[Lexeme, Term]]
"""The auxiliary categories that a word can pass for, though they do not give it back.

If "can" passes for `Will`, a macro for "will not" can take the "not" of "cannot", which would else
be lost. "can" itself is backed up. Only gf-ud's dialect has substitutes.
"""
NO_SUBSTITUTES: Substitutes = {}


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


Found = dict[str, Reading]
"""A word's readings by category."""

_Match = Lexeme | str | None
"""A rule that reads a word, a lemma that is its synonym, or `_INFLECTED`."""


class Spelled(NamedTuple):
    """What the lexicon is asked for a word."""

    form: str
    lemma: str
    is_doubtful: bool
    """The form is a better guide to the lexicon than the lemma."""
    synonyms: Sequence[str]

    def text(self, variable: Term) -> str:
        return (self.form, self.form.lower(), self.lemma, self.lemma)[SPELLINGS.index(variable.fun)]


class Lexicon:
    """Reads words by the rules `#lexeme`, `#cat` and `#auxcat`."""

    def __init__(self, book: Rulebook, synonyms: Iterable[tuple[Pattern, str]] = ()) -> None:
        self._book = book
        self._grammar = book.grammar
        self._dictionary = Dictionary(book.grammar, book.concrete, book.disabled)
        self._table = WordTable(book)
        self._auxiliaries = Auxiliaries(book.rules)
        matches: list[tuple[Pattern, _Match]] = [
            *((lexeme.pattern, lexeme) for lexeme in book.lexemes),
            *((entry.value, _INFLECTED) for entry in book.rules.entries("inflected")),
            *synonyms,
        ]
        self.patterns = [pattern for pattern, _ in matches]
        self._matches = lru_cache(_CACHE_SIZE)(
            lambda bits: [match for at, (_, match) in enumerate(matches) if bits >> at & 1]
        )
        self._parsed = set(book.rules.words("parsed"))
        self.of = lru_cache(_CACHE_SIZE)(self._readings)

    def _readings(self, matched: PatternSet, form: str, lemma: str) -> Readings:
        """For a word that matches these of the `patterns`."""
        matches = self._matches(matched)
        lexemes = [match for match in matches if isinstance(match, Lexeme)]
        lemma = form.lower() if lemma == "_" else lemma
        is_doubtful = self._is_doubtful(form, lemma, _INFLECTED in matches)
        spelled = Spelled(form, lemma, is_doubtful, [m for m in matches if isinstance(m, str)])
        found, substitutes = self._read_all(lexemes, spelled)
        return Readings(tuple(found), list(found.values()), substitutes)

    def _read_all(self, lexemes: Sequence[Lexeme], spelled: Spelled) -> tuple[Found, Substitutes]:
        return self._first_readings(lexemes, spelled, tags_coin=True), NO_SUBSTITUTES

    def _first_readings(
        self, lexemes: Sequence[Lexeme], spelled: Spelled, tags_coin: bool
    ) -> Found:
        """Without `tags_coin`, a `#cat` reads only the words that the grammar has."""
        found: Found = {}
        for lexeme in lexemes:
            may_coin = tags_coin or not lexeme.is_tag
            if lexeme.value not in found and (reading := self._read(lexeme, spelled, may_coin)):
                found[lexeme.value] = reading
        return found

    def _is_doubtful(self, form: str, lemma: str, is_inflected: bool) -> bool:
        """Whether the lemma is unknown and looks wrong, so that the form should be looked up too.

        It looks wrong if it equals an inflected form or, with a user's grammar, is unlike the form.
        """
        form, lemma = form.lower(), lemma.lower()
        if form == lemma:
            return is_inflected and not self._dictionary.knows(lemma)
        is_plausible = self._grammar.extends_default or form.startswith(lemma[:-1])
        return not is_plausible and not self._dictionary.knows(lemma)

    def _read(self, lexeme: Lexeme, spelled: Spelled, may_coin: bool) -> Reading | None:
        gain = lexeme.layer * LAYER
        if not lexeme.is_auxiliary:
            term, size = self._fill(lexeme.body, lexeme, spelled, may_coin)
            return Reading(lexeme, term, gain - size * NODE) if term else None
        lemmas = spelled.lemma, spelled.lemma.lower(), *spelled.synonyms
        if self._auxiliaries.gives_back(lexeme.value, spelled.form, lemmas):
            return Reading(lexeme, coin(spelled.lemma, lexeme.value), gain - NODE)
        return None

    def _fill(
        self, body: Term, lexeme: Lexeme, spelled: Spelled, may_coin: bool
    ) -> tuple[Term | None, int]:
        """A part of a lexeme's body with the word in it, and its size. A coined word counts two."""
        if not body.args:
            return Literal(spelled.text(body)) if body.fun in SPELLINGS else body, 1
        if body.fun in self._grammar.categories:
            listed = self._table.entry(spelled.form, spelled.lemma, body.fun)
            if listed or body.args[0].fun == LISTED:
                return listed, _LISTED_SIZE
            text = spelled.text(body.args[0])
            number = self._table.number(text, body.fun)
            if number := number or self._table.number(spelled.form, body.fun):
                return number, 1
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
        # No rule can split a word, so one of several tokens ("twenty-five") needs the parser.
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
        if self._dictionary.is_another_word(term.fun, text):
            term = coin(text, f"1_{category}")  # French "chair" is no `chair_N`.
        # The name may be taken by a function of another type, or by one that is disabled.
        is_free = self._grammar.signature(term.fun) == ((), category)
        return term if is_free and term.fun not in self._book.disabled else None
