"""Builds backups with whatever functions the grammar has for them, or else with placeholders."""

from __future__ import annotations

from treeconv import Literal, Term, Word
from treeconv_gf.ud2gf.joins import PUNCTUATION
from treeconv_gf.ud2gf.rulebook import Rulebook

BACKUP = "Backup"
_PLACEHOLDER = "?"


class Backups:
    """Ours are `NPBackup` and `BackupAfterNP`; gf-ud's are `NPBackup` and `AddBackupNP`."""

    def __init__(self, book: Rulebook) -> None:
        self._functions = functions = book.grammar.functions
        self._real = book.real
        categories = [name for name in book.grammar.categories if name != "String"]
        self._is_ours = "BackupAfterBackup" in functions
        self.hosts = {
            category
            for category in (*categories, *book.helpers)
            if not self._is_ours or f"BackupAfter{book.real(category)}" in functions
        }
        """The categories that can carry a backup, if only under a placeholder."""
        self.typed_hosts = {
            c for c in self.hosts if self._is_ours or f"AddBackup{book.real(c)}" in functions
        }
        self.phrases = {c for c in categories if not self._is_ours or c + BACKUP in functions}
        """The categories that can be one."""
        self.typed_phrases = {c for c in self.phrases if c + BACKUP in functions}
        self.phrase_set = book.category_set(self.phrases)

    def of_phrase(self, term: Term, category: str) -> Term:
        return Term(category + BACKUP if category in self.typed_phrases else _PLACEHOLDER, [term])

    def of_word(self, word: Word) -> Term:
        kind = "Punct" if word.pos == PUNCTUATION else "String"
        return Term(kind + BACKUP if self._is_ours else _PLACEHOLDER, [Literal(word.form)])

    def attached(self, backup: Term, host: Term, category: str, side: str) -> Term:
        real = self._real(category) or category
        in_order = [backup, host] if side == "left" else [host, backup]
        if category in self.typed_hosts and self._is_ours:
            return Term(f"Backup{'Before' if side == 'left' else 'After'}{real}", in_order)
        if category in self.typed_hosts and "ConsBackup" in self._functions:
            return Term(
                f"AddBackup{real}", [Term("ConsBackup", [backup, Term("BaseBackup")]), host]
            )
        return Term(_PLACEHOLDER, in_order)
