"""A language's table of function words: each `#list` that is named after a word of the grammar."""

from treeconv import Term
from treeconv_gf.ud2gf.lexical.numerals import Numerals
from treeconv_gf.ud2gf.rules.rulebook import Rulebook


class WordTable:
    """After `#list and_Conj = und sowie`, both words are `and_Conj` wherever a `Conj` is sought."""

    def __init__(self, book: Rulebook) -> None:
        self._book = book
        self._numerals = Numerals(book.rules)
        self._entries: dict[tuple[str, str], Term] = {}
        for name in filter(self._is_usable, book.rules.list_names):
            args, category = book.grammar.functions[name]
            for word in () if args else book.rules.words(name):
                self._entries.setdefault((word.lower(), category), Term(name))

    def entry(self, form: str, lemma: str, category: str) -> Term | None:
        """By the form, or else by the lemma."""
        for text in form, lemma:
            if term := self._entries.get((text.lower(), category)):
                return term
        return None

    def number(self, text: str, category: str) -> Term | None:
        term = self._numerals.read(text, category)
        return term if term and all(self._is_usable(part.fun) for part in term.walk()) else None

    def _is_usable(self, function: str) -> bool:
        return function in self._book.grammar.functions and function not in self._book.disabled
