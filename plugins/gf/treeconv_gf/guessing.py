"""Lets GF's parser read English words that the default grammar lacks, and coins them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import combinations

from treeconv import Literal, Term
from treeconv_gf.coining import coin
from treeconv_gf.lemmatizing import Lemmatizer
from treeconv_gf.runtime.concrete import Concrete, Reading
from treeconv_gf.word_data import word_data

_MODAL = "StrModalVV"
_PREFIXES = re.compile(r"^(?:Guess|Str(?:Pl|Modal|Gerund)?)(?=[A-Z])")


class Guesser:
    """An open-class word gets a mark for the parser; a function word comes in as a string."""

    def __init__(self, concrete: Concrete) -> None:
        self._concrete = concrete
        self._data = word_data("en")["guesses"]
        self._closed: dict[str, set[str]] = {}
        for function, words in self._data["closed"].items():
            for word in words.split():
                self._closed.setdefault(word, set()).add(function)
        self._syntactic = frozenset(self._data["syntactic"].split())
        self._open = frozenset(self._data["open-categories"])
        self._lemmatizer = Lemmatizer()

    def is_common(self, word: str) -> bool:
        """Whether a word that opens a sentence has its capital only for that."""
        lower = word.lower()
        if lower in self._closed or lower in self._syntactic:
            return word.istitle()
        lemmatizer = self._lemmatizer
        is_name = lemmatizer.is_listed(word) and lemmatizer.has_lemma(lower, "NOUN")
        return word.istitle() and lemmatizer.is_listed(lower) and not is_name

    def readings(self, text: str, category: str) -> Iterator[Reading]:
        """First the lexicon is trusted; then its words may have other parts of speech too."""
        text = re.sub(self._data["unspoken"], "", text)
        trusting, doubting = (self._reading(text, category, doubts) for doubts in (False, True))
        yield from [trusting] if trusting == doubting else [trusting, doubting]

    def _reading(self, text: str, category: str, doubts: bool) -> Reading:
        marked, done = "", 0
        strings: dict[int, tuple[str, int]] = {}
        for found in re.finditer(self._data["word"], text):
            word = found[0]
            marked += text[done : found.start()]
            done, start = found.end(), len(marked)
            is_guessed = self._is_guessed(word, doubts)
            mark = self._mark(word) if is_guessed else ""
            marked += f"{mark} {word}" if mark else word
            if mark:
                strings[len(marked) - len(word)] = word, len(marked)
            if word in self._closed or (is_guessed and self._lemmatizer.is_listed(word, "ADV")):
                strings[start] = word, len(marked)
        return Reading(marked + text[done:], category, strings)

    def _is_guessed(self, word: str, doubts: bool) -> bool:
        if word in self._closed or word in self._syntactic:
            return False
        if not all(map(self._concrete.knows, word.split("-"))):
            return True
        functions = self._concrete.grammar.functions
        categories = {functions[name].value for name, _ in self._concrete.lookup(word)}
        return doubts and ("-" in word or (bool(categories) and categories <= self._open))

    def _mark(self, word: str) -> str:
        """The grammar's mark for the most of the things that a word can be."""
        kinds = list(dict.fromkeys(kind for kind, _, _ in self._analyses(word)))
        marks = ("|".join(some) for n in (3, 2, 1) for some in combinations(kinds, n))
        mark = next((m for m in marks if m in kinds or m in self._data["ambiguous"]), "")
        return mark and f"<{mark}>"

    def _analyses(self, word: str) -> list[tuple[str, str, str]]:
        """Each kind of form that a word can be, with its category and lemma."""
        lemmatizer, found = self._lemmatizer, []
        is_listed = lemmatizer.is_listed(word)
        for kind, category, tag, field, is_lemma in self._data["forms"]:
            lemma = word if is_lemma else lemmatizer.lemma(word, tag, [field])
            if not lemma or self._concrete.forms(coin(lemma, category).fun).get(field) != word:
                continue
            if lemmatizer.has_lemma(lemma, tag) if is_listed else is_lemma or lemma != word:
                found.append((kind, category, lemma))
        # The ending of a word that the dictionary lacks is taken for an inflection.
        return found if is_listed else [f for f in found if f[2] != word] or found

    def coined(self, term: Term) -> Term | None:
        """A parse with coined words for its strings; None if one is read as what it cannot be."""
        if term.fun in self._data["nonfinite"] and _is_modal(term):
            return None
        if not _PREFIXES.match(term.fun):
            if any(isinstance(arg, Literal) and isinstance(arg.value, str) for arg in term.args):
                return None
            args = [found for arg in term.args if (found := self.coined(arg))]
            return None if len(args) < len(term.args) else Term(term.fun, args) if args else term
        category, first = _PREFIXES.sub("", term.fun), term.args[0]
        if isinstance(first, Literal):
            lemma = self._lemma(term.fun, category, str(first.value))
        else:  # Another valency of a verb
            verb = self.coined(first) if len(term.args) == 1 else None
            lemma = self._concrete.citation(verb.fun) if verb else None
        word = coin(lemma, category) if lemma else None
        is_typed = word and self._concrete.grammar.signature(word.fun) == ((), category)
        return word if is_typed else None

    def _lemma(self, function: str, category: str, word: str) -> str | None:
        if function.startswith("Guess"):
            return next((lemma for _, c, lemma in self._analyses(word) if c == category), None)
        return word if function in self._closed.get(word, ["StrAdv"]) else None


def _is_modal(phrase: Term) -> bool:
    while phrase.args and phrase.fun != _MODAL:
        phrase = phrase.args[0]
    return phrase.fun == _MODAL
