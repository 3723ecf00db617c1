"""Builds backups with whatever functions the grammar has for them, or else with placeholders."""

from __future__ import annotations

from treeconv import Literal, Term, Word
from treeconv_gf.runtime.grammar import Grammar
from treeconv_gf.ud2gf.joins import PUNCTUATION

BACKUP = "Backup"
_PLACEHOLDER = "?"


class Backups:
    """Ours are `NPBackup` and `BackupAfterNP`; gf-ud's are `NPBackup` and `AddBackupNP`."""

    def __init__(self, grammar: Grammar) -> None:
        self._functions = functions = grammar.functions
        categories = [name for name in grammar.categories if name != "String"]
        self._is_ours = "BackupAfterBackup" in functions
        self.hosts = {c for c in categories if f"BackupAfter{c}" in functions or not self._is_ours}
        """The categories that can carry a backup."""
        self.phrases = {c for c in categories if f"{c}Backup" in functions or not self._is_ours}
        """The categories that can be one."""

    def of_phrase(self, term: Term, category: str) -> Term:
        name = category + BACKUP
        return Term(name if name in self._functions else _PLACEHOLDER, [term])

    def of_word(self, word: Word) -> Term:
        kind = "Punct" if word.pos == PUNCTUATION else "String"
        return Term(kind + BACKUP if self._is_ours else _PLACEHOLDER, [Literal(word.form)])

    def attached(self, backup: Term, host: Term, category: str, side: str) -> Term:
        if self._is_ours and side == "left":
            return Term(f"BackupBefore{category}", [backup, host])
        if self._is_ours:
            return Term(f"BackupAfter{category}", [host, backup])
        if f"AddBackup{category}" in self._functions and "ConsBackup" in self._functions:
            backups = Term("ConsBackup", [backup, Term("BaseBackup")])
            return Term(f"AddBackup{category}", [backups, host])
        return Term(_PLACEHOLDER, [backup, host] if side == "left" else [host, backup])
