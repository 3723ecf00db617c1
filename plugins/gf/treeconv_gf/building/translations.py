"""What a word of one language is in another: by the user's dictionary, or the RGL's lexicon."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from treeconv import Place, TreeconvError
from treeconv_gf.building.compiler import Compiler
from treeconv_gf.building.paradigms import Paradigms
from treeconv_gf.building.syntax import ABSTRACT
from treeconv_gf.building.tables import fields_for
from treeconv_gf.grammar.compiled import Grammar
from treeconv_gf.runtime.abstract import split_coined
from treeconv_gf.words.coining import coin

Row = Mapping[str, str]
"""A dictionary's line: for each language a lemma, or a function such as `Hund_N`."""

_Word = tuple[frozenset[str], str]
"""The words of a lexeme, particle and preposition included, and its category."""

_OTHER_WORDS = re.compile(r"(part|particle|prefix|p|c2)\b(?!.*(mergeForm|=> .*GSg))")


def read_dictionary(path: Path, langs: Sequence[str]) -> list[Row]:
    """A column for each language, in their order. Without a tab, any space parts the columns."""
    if len(langs) < 2:
        raise TreeconvError("--dictionary needs several languages", hint="as in --lang en,de")
    try:
        lines = path.read_text("utf-8-sig").splitlines()
    except (OSError, UnicodeError) as error:
        cause = error.strerror if isinstance(error, OSError) else "it is not UTF-8"
        raise TreeconvError(f"cannot read the dictionary {path}: {cause}") from None
    rows: list[Row] = []
    for number, line in enumerate(lines, 1):
        if line.strip() and not line.startswith("#"):
            cells = [cell.strip() for cell in line.split("\t" if "\t" in line else None)]
            if not 2 <= len(cells) <= len(langs):
                cause = f"{len(cells)} column(s), for the languages {', '.join(langs)}"
                raise TreeconvError(cause, Place(str(path), number), "part the columns with a tab")
            rows.append({lang: cell for lang, cell in zip(langs, cells, strict=False) if cell})
    return rows


class Translations:
    """`coined` has each language's words. It gains those that the dictionary brings in."""

    def __init__(self, coined: Mapping[str, list[str]], rows: Iterable[Row]) -> None:
        self._grammar = Grammar.load()
        self._links: dict[tuple[str, str], str] = {}
        by_lemma: dict[tuple[str, str], list[str]] = {}
        for lang, functions in coined.items():
            for function in functions:
                by_lemma.setdefault((lang, split_coined(function)[0]), []).append(function)
        for row in rows:
            cells = {lang: self._cell(text) for lang, text in row.items()}
            categories = [category for _, category in cells.values() if category]
            used = [
                f for lang, (lemma, _) in cells.items() for f in by_lemma.get((lang, lemma), ())
            ]
            for category in dict.fromkeys(categories or [split_coined(f)[1] for f in used]):
                words = {lang: self._word(lemma, category) for lang, (lemma, _) in cells.items()}
                for lang, word in words.items():
                    coined[lang].append(word)
                    own = [f for f in by_lemma.get((lang, cells[lang][0]), ()) if f in used]
                    for function in word, *(f for f in own if split_coined(f)[1] == category):
                        for other in words.keys() - {lang}:
                            self._links.setdefault((function, other), words[other])

    def _cell(self, text: str) -> tuple[str, str]:
        return split_coined(text) if self._grammar.signature(text) and "_" in text else (text, "")

    def _word(self, lemma: str, category: str) -> str:
        """A name that the default grammar has taken gets a sense number."""
        function = coin(lemma, category).fun
        is_taken = function in self._grammar.functions
        return f"{function.rpartition('_')[0]}_1_{category}" if is_taken else function

    def add_rgl_lexicon(
        self, language: Paradigms, words: Iterable[str], others: Iterable[str], compiler: Compiler
    ) -> None:
        """`Hund_N` is `dog_N` in the other languages, since the RGL's German `dog_N` is "Hund"."""
        known = self._rgl_words(language, compiler)
        for function in words:
            lemma, category = split_coined(function)
            if same := known.get((frozenset(lemma.split()), category)):
                for other in others:
                    self._links.setdefault((function, other), same)

    def _rgl_words(self, language: Paradigms, compiler: Compiler) -> dict[_Word, str]:
        suffix, functions = language.suffix, self._grammar.functions
        text = "".join(
            (ABSTRACT / f"Treeconv{name}.gf").read_text("utf-8")
            for name in ("Structural", "Lexicon")
        )
        names = [name for name in re.findall(r"\w+_\w+", text) if name in functions]
        scope = f"open Lexicon{suffix}, Structural{suffix} in {{}}"
        known: dict[_Word, str] = {}
        found = zip(
            names, compiler.tables(scope, names), compiler.first_forms(scope, names), strict=True
        )
        for name, table, first in found:
            category, words = functions[name].value, [first]
            if not isinstance(table, str):
                kind = language.inflections.get(language.inflects_as(category), {})
                fields = fields_for(table, frozenset(kind.get("lemma", ())))
                others = [form for field, form in table.items() if _OTHER_WORDS.match(field)]
                words = [table[field] for field in fields[:1]] + [w for w in others if w.islower()]
            known.setdefault((frozenset(" ".join(words).split()), category), name)
        return known

    def of(self, function: str, lang: str) -> str | None:
        return self._links.get((function, lang))
