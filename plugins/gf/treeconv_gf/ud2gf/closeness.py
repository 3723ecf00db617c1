"""Compares a tree's linearization with the words that it came from."""

from __future__ import annotations

from difflib import SequenceMatcher
from functools import lru_cache

from treeconv import SentenceError, Term
from treeconv_gf.runtime.concrete import Concrete
from treeconv_gf.ud2gf.items import Item, Site
from treeconv_gf.ud2gf.joins import PUNCTUATION


class Closeness:
    """Breaks ties of the search by linearizing."""

    def __init__(self, concrete: Concrete) -> None:
        self._concrete = concrete
        self._text = lru_cache(4096)(self._linearized)

    def _linearized(self, term: Term) -> str:
        try:
            return self._concrete.linearize(term).lower()
        except SentenceError:  # A macro's half-built term.
            return ""

    def gives_back(self, term: Term, site: Site) -> bool:
        """Whether the term's linearization has all the words of a phrase."""
        tokens = set(self._text(term).split())
        return all(w.form.lower() in tokens for w in site.word.walk() if w.pos != PUNCTUATION)

    def closer(self, old: Item, new: Item) -> Item | None:
        """The tree whose linearization is more like the source, if either is."""
        words = sorted(old.site.word.walk(), key=lambda word: word.position)
        source = " ".join(word.form.lower() for word in words if word.pos != PUNCTUATION)
        first, second = (self._likeness(source, item) for item in (old, new))
        return None if first == second else old if first > second else new

    def closer_word(self, old: Item, new: Item) -> Item | None:
        """The same for trees of one word: `n8` is in "eight", "eighteen" and "eighty" alike."""
        if old.taken or new.taken:
            return None
        form = old.site.word.form.lower()
        first, second = (self._text(item.built()) == form for item in (old, new))
        return None if first == second else old if first else new

    def _likeness(self, source: str, item: Item) -> float:
        tokens = [t for t in self._text(item.built()).split() if any(map(str.isalnum, t))]
        return SequenceMatcher(None, source.split(), tokens, autojunk=False).ratio()
