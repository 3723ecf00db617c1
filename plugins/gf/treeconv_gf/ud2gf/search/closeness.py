"""Compares a tree's linearization with the words that it came from."""

import re
from difflib import SequenceMatcher

from treeconv import SentenceError, Term
from treeconv_gf.grammar.compiled import Concrete
from treeconv_gf.ud2gf.rules.productions import Production
from treeconv_gf.ud2gf.rules.ranking import words_of
from treeconv_gf.ud2gf.search.items import Cell, Item

_TOKEN = re.compile(r"[^\W_]+")
_CACHE_SIZE = 8192
_SHORT_PHRASE = 8
_LONG_PHRASE = 100
"""Above this many words, linearizing every tie would take quadratic time."""


class Closeness:
    """Breaks ties of the search by linearizing."""

    def __init__(self, concrete: Concrete) -> None:
        self._concrete = concrete
        self._known: dict[str, list[str]] = {}

    def _tokens(self, term: Term) -> list[str]:
        key = str(term)  # Far quicker than hashing and comparing terms.
        if key not in self._known:
            if len(self._known) > _CACHE_SIZE:
                self._known.clear()
            self._known[key] = self._linearized(term)
        return self._known[key]

    def _linearized(self, term: Term) -> list[str]:
        try:
            return _TOKEN.findall(self._concrete.linearize(term).lower())
        except SentenceError:  # A macro's half-built term.
            return []

    def gives_back(self, term: Term, phrase: Item) -> bool:
        """Whether the term's linearization has all the words of a phrase."""
        forms = " ".join(cell.word.form for cell in phrase.cells())
        return set(_TOKEN.findall(forms.lower())) <= set(self._tokens(term))

    def closer(self, old: Item, new: Item) -> Item | None:
        """The tree whose linearization is more like the source, if either is."""
        if words_of(old.score) > _LONG_PHRASE:
            return None
        source = _source(old.cell)
        first, second = (_likeness(source, self._tokens(item.built())) for item in (old, new))
        return None if first == second else old if first > second else new

    def closer_without_evidence(self, old: Item, new: Item) -> Item | None:
        """The same, only between a user's rules that nothing in the sentence tells apart.

        `n8` is in "eight", "eighteen" and "eighty" alike, and each of `pot0`, `pot1to19` and
        `pot1` takes it.
        """
        if old.rule.is_default or new.rule.is_default or words_of(old.score) > _SHORT_PHRASE:
            return None
        if old.taken == new.taken and (_is_free(old) or _is_free(new)):
            return self.closer(old, new)
        return None


def _likeness(source: list[str], tokens: list[str]) -> float:
    if len(source) == 1:  # Most ties are about one word, and this is the same ratio.
        return 2 * (source[0] in tokens) / (1 + len(tokens))
    return SequenceMatcher(None, source, tokens, autojunk=False).ratio()


def _is_free(item: Item) -> bool:
    return isinstance(item.rule, Production) and item.rule.is_unconditional


def _source(cell: Cell) -> list[str]:
    words = sorted(cell.word.walk(), key=lambda word: word.position)
    return _TOKEN.findall(" ".join([word.form for word in words]).lower())
