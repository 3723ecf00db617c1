"""Builds backups with the grammar's functions for them, which `conventions.toml` names."""

from treeconv import Literal, Term, Word
from treeconv_gf.ud2gf.lexical.joins import PUNCTUATION
from treeconv_gf.ud2gf.rules.rulebook import Rulebook
from treeconv_grammars import conventions

BACKUP_NAMES = conventions()["backups"]
PLACEHOLDER = "?"


class Backups:
    """The backups of the default grammar, and of grammars that extend it."""

    names: dict[str, str] = BACKUP_NAMES["treeconv"]
    needs_types = True
    """Whether a category needs a function of its own. If not, a placeholder stands in for it."""

    def __init__(self, book: Rulebook) -> None:
        self._functions = functions = book.grammar.functions
        self._real = real = book.real
        phrases = {name for name in book.grammar.categories if name != "String"}
        hosts = phrases | book.helpers.keys()
        self.typed_hosts = {c for c in hosts if self.names["right"].format(real(c)) in functions}
        self.typed_phrases = {c for c in phrases if self.names["phrase"].format(c) in functions}
        self.hosts = self.typed_hosts if self.needs_types else hosts
        """The categories that can carry a backup."""
        self.phrases = self.typed_phrases if self.needs_types else phrases
        """The categories that can be one."""
        self.phrase_set = book.category_set(self.phrases)

    def of_phrase(self, term: Term, category: str) -> Term:
        is_typed = category in self.typed_phrases
        return Term(self.names["phrase"].format(category) if is_typed else PLACEHOLDER, [term])

    def of_word(self, word: Word) -> Term:
        kind = "punctuation" if word.pos == PUNCTUATION else "word"
        return Term(self.names.get(kind, PLACEHOLDER), [Literal(word.form)])

    def attached(self, backup: Term, host: Term, category: str, side: str) -> Term:
        """The host with a backup on one side."""
        in_order = [backup, host] if side == "left" else [host, backup]
        if category in self.typed_hosts:
            return self._typed(
                self.names[side].format(self._real(category)), backup, host, in_order
            )
        return Term(PLACEHOLDER, in_order)

    def _typed(self, function: str, backup: Term, host: Term, in_order: list[Term]) -> Term:
        return Term(function, in_order)
