"""Lets GF's parser read English words that the default grammar lacks, and coins them."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations

from treeconv import Literal, Term
from treeconv_gf.grammar.compiled import Concrete
from treeconv_gf.grammar.lemmatizing import Lemmatizer
from treeconv_gf.runtime.parser import ParserInput
from treeconv_gf.words.coining import coin
from treeconv_gf.words.data import word_data

_GUESS, _VALENCY = "Guess", "Str"


def plain_spelling(text: str) -> str:
    """The same for British and American forms: "cancelled" and "canceled"."""
    return re.sub(r"ll(?=ed\b|ing\b)", "l", text)


class Guesser:
    """A mark before such a word, as in `<ns|vs> works`, tells the parser what it can be."""

    def __init__(self, concrete: Concrete) -> None:
        self._concrete = concrete
        self._data = word_data("en")["guesses"]
        closed = self._data["closed"].items()
        self._closed: dict[str, str] = {w: mark for mark, words in closed for w in words.split()}
        self._syntactic = frozenset(self._data["syntactic"].split())
        self._open = frozenset(self._data["open-categories"])
        self._lemmatizer = Lemmatizer()
        self._analyses = lru_cache(maxsize=4096)(self._analyse)
        self._word = lru_cache(maxsize=4096)(self._coin)

    def is_common(self, word: str) -> bool:
        """Whether a word that opens a sentence has its capital only for that."""
        lower = word.lower()
        if lower in self._closed or lower in self._syntactic:
            return word.istitle()
        lemmatizer = self._lemmatizer
        is_name = lemmatizer.is_listed(word) and lemmatizer.has_lemma(lower, "NOUN")
        return word.istitle() and lemmatizer.is_listed(lower) and not is_name

    def respelled(self, text: str) -> str:
        """The text with contractions spelled out, and "please" where the grammar has it."""
        for written, spoken in self._data["respelled"]:
            text = re.sub(written, spoken, text)
        return text

    def readings(self, text: str, category: str) -> Iterator[ParserInput]:
        """The text with its unknown words marked, then with known open-class words too."""
        text = re.sub(self._data["unspoken"], "", text)
        trusting, doubting = (self._reading(text, category, doubts) for doubts in (False, True))
        yield from [trusting] if trusting == doubting else [trusting, doubting]

    def _reading(self, text: str, category: str, doubts: bool) -> ParserInput:
        marked, done = "", 0
        strings: dict[int, str] = {}
        for found in re.finditer(self._data["word"], text):
            word = found[0]
            marked += text[done : found.start()]
            done = found.end()
            is_own = word in self._data["non-initial"] and (doubts or not marked)
            if mark := "" if is_own else self._mark(word, doubts):
                marked += f"<{mark}> "
                strings[len(marked)] = word
            marked += word
        return ParserInput(marked + text[done:], category, strings)

    def _is_guessed(self, word: str, doubts: bool) -> bool:
        if word in self._syntactic:
            return False
        if not all(map(self._concrete.knows, word.split("-"))):
            return True
        functions = self._concrete.grammar.functions
        categories = {functions[name].value for name, _ in self._concrete.lookup(word)}
        return doubts and ("-" in word or (bool(categories) and categories <= self._open))

    def _mark(self, word: str, doubts: bool) -> str:
        """The mark that covers most of a word's possible forms; "" if it needs no mark."""
        if word in self._closed or not self._is_guessed(word, doubts):
            return self._closed.get(word, "")
        kinds = list(dict.fromkeys(kind for kind, _, _ in self._analyses(word)))
        marks = ("|".join(some) for n in (3, 2, 1) for some in combinations(kinds, n))
        return next((m for m in marks if m in kinds or m in self._data["ambiguous"]), "")

    def _analyse(self, word: str) -> list[tuple[str, str, str]]:
        """Each kind of form that a word can be, with its category and lemma."""
        lemmatizer, found = self._lemmatizer, []
        is_listed = lemmatizer.is_listed(word)
        for kind, category, tag, field, is_lemma in self._data["forms"]:
            lemma = word if is_lemma else lemmatizer.lemma(word, tag, [field])
            form = self._concrete.forms(coin(lemma, category).fun).get(field) if lemma else None
            if form is None or plain_spelling(form) != plain_spelling(word):
                continue
            listed_as = "ADJ" if category == "A" else tag
            if lemmatizer.has_lemma(lemma, listed_as) if is_listed else is_lemma or lemma != word:
                found.append((kind, category, lemma))
        # The ending of a word that the dictionary lacks is taken for an inflection.
        return found if is_listed else [f for f in found if f[2] != word] or found

    def coined(self, term: Term) -> Term | None:
        """A parse with coined words for its guesses; None if one of them cannot be coined."""
        if term.fun.startswith((_GUESS, _VALENCY)):
            return self._word(term)
        args = [found for arg in term.args if (found := self.coined(arg))]
        return None if len(args) < len(term.args) else Term(term.fun, args) if args else term

    def _coin(self, term: Term) -> Term | None:
        signature, first = self._concrete.grammar.signature, term.args[0]
        category = self._concrete.grammar.functions[term.fun].value
        if isinstance(first, Literal):
            form = str(first.value)
            analyses = [] if form in self._closed else self._analyses(form)
            lemma = next((lemma for _, c, lemma in analyses if c == category), form)
        elif verb := self.coined(first):
            particles = [str(arg.value) for arg in term.args if isinstance(arg, Literal)]
            lemma = " ".join([self._concrete.citation(verb.fun), *particles])
        else:
            return None
        word = coin(lemma, category)
        return word if signature(word.fun) == ((), category) else None
