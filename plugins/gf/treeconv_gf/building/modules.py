"""The text of GF modules: our syntax over the RGL, and a lexicon that joins it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from pathlib import Path
from textwrap import fill, indent

from treeconv import Term
from treeconv_gf.building.compiler import Compiler
from treeconv_gf.building.paradigms import Paradigms
from treeconv_gf.runtime.abstract import split_coined
from treeconv_gf.words.data import word_data
from treeconv_grammars import DATA

ABSTRACT = DATA / "gf" / "abstract"
OVER_RGL = DATA / "gf" / "rgl"
GRAMMAR = "Treeconv"
BASE = "TreeconvBase"
"""The name of the grammar without a treebank's words, since the whole keeps the old one."""

WORD_CATEGORIES = (
    "S", "N", "N2", "N3", "PN", "NP", "Pron", "A", "A2", "V", "V2", "V3", "VV", "VS", "VQ", "VA",
    "V2V", "V2S", "V2Q", "V2A", "Det", "Quant", "Predet", "Card", "Ord", "IP", "IAdv", "IDet",
    "IQuant", "RP", "Adv", "AdV", "AdA", "AdN", "CAdv", "Prep", "Subj", "Conj", "PConj", "Interj",
    "Voc", "Utt",
)  # fmt: skip
"""What a lexicon takes from the RGL's `Cat`. S is there because GF wants a start category."""

_CATEGORY_LIST = "[\n" + indent(fill(", ".join(WORD_CATEGORIES), 94), "    ") + "\n  ]"


@cache
def _sources() -> dict[str, Path]:
    return {path.stem: path for folder in (ABSTRACT, OVER_RGL) for path in folder.rglob("*.gf")}


def languages() -> list[str]:
    """The ISO codes of those that have a concrete syntax."""
    names = word_data("universal")["languages"]
    modules = {path.stem for path in OVER_RGL.rglob("*.gf")}
    return sorted(code for suffix, code in names.items() if GRAMMAR + suffix in modules)


def syntax_files(suffixes: Iterable[str]) -> dict[str, str]:
    """By file name, our modules that these languages need, as a built grammar has them."""
    sources = _sources()
    needed = [GRAMMAR, *(GRAMMAR + suffix for suffix in suffixes)]
    top = re.compile(rf"\b{GRAMMAR}(?=(?:{'|'.join(suffixes)})?\b)")
    files = {}
    for module in needed:
        text = re.sub(r"^--# -path=.*\n+", "", sources[module].read_text("utf-8"))
        names = re.findall(r"\w+", re.sub("--.*", "", text))
        needed += [name for name in dict.fromkeys(names) if name in sources and name not in needed]
        files[top.sub(BASE, f"{module}.gf")] = top.sub(BASE, text)
    return files


def is_lexical(function: str) -> bool:
    """Whether a module over the RGL's `Cat` can hold this word."""
    return split_coined(function)[1] in WORD_CATEGORIES


class Scope:
    """The modules and operations that a language's entries may use."""

    def __init__(self, language: Paradigms, compiler: Compiler | None = None) -> None:
        self._language = language
        self.optional = {
            alias: next((n for n in map(self._named, names) if compiler and compiler.has(n)), None)
            for alias, names in language.module("optional").items()
        }

    def _named(self, text: str) -> str:
        return text.replace("$L", self._language.suffix)

    def lacks(self, expression: str) -> bool:
        """Whether an expression needs a module that is not installed."""
        return any(f"{a}." in expression for a, name in self.optional.items() if not name)

    def opening(self, expressions: Sequence[str]) -> str:
        """A large dictionary is slow to load, so it is opened only if it is used."""
        opened = [self._named(name) for name in self._language.module("open")]
        for alias, name in self.optional.items():
            if name and any(f"{alias}." in expression for expression in expressions):
                opened.append(f"({alias} = {name})")
        return f"open {', '.join(opened)} in"

    def operations(self) -> str:
        texts = [self._language.module(name) for name in ("common", "family", "operations")]
        return "  oper\n" + indent("".join(texts), "    ")

    def resource(self, expressions: Sequence[str]) -> str:
        opening = self.opening(expressions).replace("open", self._named("open Cat$L,"), 1)
        return f"{opening} {{\n{self.operations()}}}\n"


def declarations(functions: Iterable[str]) -> str:
    return "".join(f"  fun {Term(name)} : {split_coined(name)[1]} ;\n" for name in functions)


def abstract_lexicon(module: str, categories: str, functions: Iterable[str]) -> str:
    """`categories` is the module that has them: the RGL's `Cat`, or ours."""
    return (
        f"abstract {module} = {categories} {_CATEGORY_LIST} ** {{\n\n{declarations(functions)}}}\n"
    )


def concrete_lexicon(
    module: str,
    language: Paradigms,
    compiler: Compiler | None,
    expressions: Mapping[str, str],
    remarks: Mapping[str, str],
) -> str:
    """`remarks` are comments on the functions that have no expression."""
    scope, suffix = Scope(language, compiler), language.suffix
    lines = [f"  lin {Term(name)} = {text} ;\n" for name, text in expressions.items()]
    lines += [f"  -- {Term(name)}: {remark}\n" for name, remark in remarks.items()]
    return (
        f"concrete {module}{suffix} of {module} = Cat{suffix} {_CATEGORY_LIST} **\n"
        f"  {scope.opening(list(expressions.values()))} {{\n\n"
        f"{''.join(lines)}\n{scope.operations()}}}\n"
    )


def words_only(module: str) -> str:
    """A lexicon as our grammar inherits it: without the RGL's lincats, for it has its own."""
    return f"{module} - {_CATEGORY_LIST}"


def as_gf(term: Term) -> str:
    """A term of string functions as the right side of a `lin`, where a string is a record."""
    return re.sub(r'"(?:[^"\\]|\\.)*"', r"{s = \g<0>}", str(term))
