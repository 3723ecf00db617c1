"""Fills the lattice of an English text: function words, content words, names and symbols."""

import re
from collections.abc import Iterator

from treeconv import Literal, Term
from treeconv_gf.text.forms import forms_of, is_listed
from treeconv_gf.text.lattice import PARTNER, Lattice
from treeconv_gf.text.lexicon import Lexicon, Reading, Word
from treeconv_gf.words.coining import coin, inflector, name
from treeconv_gf.words.data import word_data

_LONGEST = 4
"""The most words in a function word: "in spite of"."""
_NAME, _DOUBTFUL_NAME = 1e-3, 3e-6
"""The probability of a name, and that of one whose capital may only open the sentence."""


class Lexer:
    """Reads one text."""

    def __init__(self, text: str, lexicon: Lexicon) -> None:
        self._lexicon, self._data = lexicon, word_data("en")["parser"]
        self._lattice = Lattice(text)
        self._spans = self._lattice.spans
        self._forms = [span[0] for span in self._spans]
        self._lower = [form.lower() for form in self._forms]
        opens = re.compile(self._data["opening"]).search
        self._opening = {n for n, span in enumerate(self._spans) if opens(text[: span.start()])}

    def lattice(self) -> Lattice:
        """Its text lacks the capitals that only open a sentence."""
        lattice = self._lattice
        for n, span in enumerate(self._spans):
            for length, reading in self._readings(n):
                lattice.add(n, length, reading)
            if self._is_common(n) and len(self._lower[n]) == len(span[0]):
                text = lattice.text
                lattice.text = text[: span.start()] + self._lower[n] + text[span.end() :]
        return lattice

    def _is_common(self, n: int) -> bool:
        """Whether a word can be read as in lower case."""
        form = self._forms[n]
        return form.islower() or (n in self._opening and form.istitle() and form != "I")

    def _readings(self, n: int) -> Iterator[tuple[int, Reading]]:
        """The readings that begin at a word, each with its number of words."""
        yield from self._symbols(n)
        if self._forms[n][0].isupper() and self._forms[n] != "I":
            yield from self._capitalized(n)
        word = self._lower[n]
        for length in range(min(_LONGEST, len(self._spans) - n), 0, -1):
            phrase = " ".join((self._lower if self._is_common(n) else self._forms)[n : n + length])
            yield from ((length, reading) for reading in self._lexicon.function_words(phrase))
        if not self._is_common(n) or not word[0].isalpha():
            return
        for partner in (" ".join(self._lower[n : n + 2]), word):
            if any(partner in token.words for token in self._lattice.tokens):
                yield len(partner.split()), Reading(PARTNER, Word(Term(word), 1))
        if n not in self._opening or self._forms[n].islower() or is_listed(word):
            later = frozenset([*self._lower[n + 1 :], " ".join(self._lower[n + 1 : n + 3])]) - {""}
            yield from ((1, reading) for reading in self._lexicon.content_words(word, later))
        if (degree := self._data["degrees"].get(word)) and n + 1 < len(self._spans):
            for reading in self._lexicon.content_words(self._lower[n + 1], frozenset()):
                if reading.field == "A Posit" and not inflector("en").holds(
                    "short", self._lower[n + 1]
                ):
                    yield 2, reading._replace(field=degree)

    def _symbols(self, n: int) -> Iterator[tuple[int, Reading]]:
        """Years, times of day, currency signs, and numbers that the grammar cannot spell."""
        span = self._spans[n]
        for field, pattern in self._data["symbols"].items():
            if found := re.compile(pattern).match(span.string, span.start()):
                term = Term("MkSymb", [Literal(found[0])])
                term = Term(wrap, [term]) if (wrap := self._data["symbolic"].get(field)) else term
                length = sum(other.start() < found.end() for other in self._spans[n:])
                yield length, Reading(field, Word(term, _NAME))

    def _capitalized(self, n: int) -> Iterator[tuple[int, Reading]]:
        """A name runs to the last capitalized word. "French" and "Danes" are common words too."""
        form, word, lexicon = self._forms[n], self._lower[n], self._lexicon
        if lexicon.function_words(form):
            yield from ((1, reading) for reading in lexicon.function_words(form))
            return
        if lexicon.holds("nationality", form):
            yield 1, Reading("A Posit", lexicon.word(coin(form, "A"), 3))
        if lexicon.holds("countable-name", form):
            yield 1, Reading("N Sg", lexicon.word(coin(form, "N"), 3))
            if not lexicon.holds("nationality", form):
                return
        elif form.endswith("s") and lexicon.holds("countable-name", form[:-1]):
            yield 1, Reading("N Pl", lexicon.word(coin(form[:-1], "N"), 3))
            return
        length = 1
        while n + length < len(self._spans) and self._continues_name(n + length):
            length += 1
        probability = _NAME
        if self._is_common(n) and not lexicon.holds("first-name", form):
            if lexicon.holds("never-content", word) or lexicon.function_words(word):
                return
            if is_listed(word):
                is_noun = any(f.part_of_speech != "VERB" for f in forms_of(word))
                probability = _DOUBTFUL_NAME if is_noun else _DOUBTFUL_NAME / 100
        text = self._spans[n].string[self._spans[n].start() : self._spans[n + length - 1].end()]
        yield length, Reading("PN", Word(name(text), probability))

    def _continues_name(self, n: int) -> bool:
        form, span = self._forms[n], self._spans[n]
        is_adjacent = span.string[self._spans[n - 1].end() : span.start()] == " "
        is_other = form == "I" or self._lexicon.function_words(form)
        return is_adjacent and form[0].isupper() and not is_other
