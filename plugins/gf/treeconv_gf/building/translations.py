"""What a word of one language is in another: by the user's dictionary, or the RGL's lexicon."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path

from treeconv import Place, TreeconvError
from treeconv_gf.building.compiler import Compiler
from treeconv_gf.building.modules import ABSTRACT
from treeconv_gf.building.paradigms import Paradigms
from treeconv_gf.building.tables import Table, fields_for
from treeconv_gf.grammar.compiled import Grammar
from treeconv_gf.runtime.abstract import split_coined
from treeconv_gf.words.coining import coin
from treeconv_grammars import conventions

Row = Mapping[str, str]
"""A dictionary's line: for each language a lemma, or a function such as `Hund_N`."""

_NAMING_LANGUAGE = conventions()["lexicon"]["names"]
_PARTICLE = re.compile(r"part|particle|prefix|p")
_PREPOSITION = re.compile(r"c2 \. (p1 \. )?s( \. GPl| \. p[12])?")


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
    """`words` has each language's coined words, and gains those that the dictionary brings in."""

    def __init__(self, coined: Mapping[str, Iterable[str]]) -> None:
        self.words = {lang: dict.fromkeys(functions) for lang, functions in coined.items()}
        self.aliases: dict[str, str] = {}
        """The words of the RGL's lexicon, by the names that the languages would coin for them."""
        self._grammar = Grammar.load()
        self._links: dict[tuple[str, str], str] = {}

    def of(self, function: str, lang: str) -> str:
        """The function whose linearization a word has in a language."""
        if (function, lang) in self._links:
            return self._links[function, lang]
        return function if function in self.words[lang] else self.aliases.get(function, function)

    def add_dictionary(self, rows: Iterable[Row]) -> int:
        """A line that names no category links the lemmas in each that a treebank has one in.

        Returns the number of lines that link nothing.
        """
        categories: dict[tuple[str, str], list[str]] = {}
        for lang, functions in self.words.items():
            for lemma, category in map(split_coined, functions):
                categories.setdefault((lang, lemma), []).append(category)
        unused = 0
        for row in rows:
            cells = {lang: self._cell(text) for lang, text in row.items()}
            named = [category for _, category in cells.values() if category]
            seen = [
                c for lang, (text, _) in cells.items() for c in categories.get((lang, text), ())
            ]
            unused += not (named or seen)
            for category in dict.fromkeys(named or seen):
                self._link({lang: self._name(x, category, lang) for lang, (x, _) in cells.items()})
        return unused

    def _link(self, words: Mapping[str, str]) -> None:
        for lang, word in words.items():
            if word not in self._grammar.functions:
                self.words[lang][word] = None
                for other in words.keys() - {lang}:
                    self._links.setdefault((word, other), words[other])

    def _cell(self, text: str) -> tuple[str, str]:
        return split_coined(text) if "_" in text and self._grammar.signature(text) else (text, "")

    def _name(self, lemma: str, category: str, lang: str) -> str:
        """French "chair" is no `chair_N`, so it gets a sense number."""
        function = coin(lemma, category).fun
        if function in self._grammar.functions and lang != _NAMING_LANGUAGE:
            return f"{function.rpartition('_')[0]}_1_{category}"
        return function

    def add_rgl_lexicon(self, language: Paradigms, compiler: Compiler) -> None:
        """`Hund_N` is `dog_N`, since the RGL's German `dog_N` is "Hund"."""
        if language.lang != _NAMING_LANGUAGE:
            for function, lemma in self._rgl_lemmas(language, compiler):
                category = self._grammar.functions[function].value
                self.aliases.setdefault(self._name(lemma, category, language.lang), function)

    def _rgl_lemmas(self, language: Paradigms, compiler: Compiler) -> Iterator[tuple[str, str]]:
        functions, module = self._grammar.functions, f"Lexicon{language.suffix}"
        text = (ABSTRACT / "TreeconvLexicon.gf").read_text("utf-8")
        names = [name for name in re.findall(r"\w+_\w+", text) if name in functions]
        scope = f"open {module} in {{}}"
        with_variants = []
        for name, table in zip(names, compiler.tables(scope, names), strict=True):
            category = language.inflects_as(functions[name].value)
            if isinstance(table, str):
                with_variants += [name] * (category == "N")
            elif lemma := _lemma(table, language.inflections.get(category, {}).get("lemma", ())):
                yield name, lemma
        forms = compiler.first_forms(scope, with_variants)
        yield from (pair for pair in zip(with_variants, forms, strict=True) if pair[1].isalpha())


def _lemma(table: Table, place: Iterable[str]) -> str:
    """With its particle and preposition. A reflexive verb has none: its pronoun is not there."""
    own = [table[field] for field in fields_for(table, frozenset(place))[:1]]
    particles = [form for field, form in table.items() if _PARTICLE.fullmatch(field) and form]
    prepositions = [form for field, form in table.items() if _PREPOSITION.fullmatch(field)]
    if not all(own) or any("Refl" in form for field, form in table.items() if "vtyp" in field):
        return ""
    verbs = [form.removeprefix("".join(particles)) for form in own]
    return " ".join(" ".join([*verbs, *particles, *prepositions]).split())
