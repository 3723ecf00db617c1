"""The tables of `grammars/claims`: what words claim, and what functions say."""

import tomllib
from functools import cache
from typing import Any, NamedTuple

from treeconv import Index, Settings, Word
from treeconv_grammars import DATA

_FOLDER = DATA / "claims"
_NOT_ROWS = ("language", "numbers")


class Row(NamedTuple):
    """What a word claims. Any one of `functions` keeps the claim."""

    role: str = ""
    functions: tuple[str, ...] = ()
    is_optional: bool = False
    """The tree may make the claim, and need not."""
    may_coin: bool = False
    """The RGL has no function for it, so the word's own will do."""

    @property
    def wanted(self) -> str:
        return " or ".join([*self.functions, *["a word of its own"] * self.may_coin])


NO_ROW = Row()


def _row(section: str, text: str) -> Row:
    names = text.split()
    if not names:
        return NO_ROW
    role = names.pop(0) if section == "words" else section
    functions = tuple(name for name in names if name not in ("?", "*"))
    return Row(role, functions, "?" in names, "*" in names)


def _read(name: str) -> dict[str, Any]:
    return tomllib.loads((_FOLDER / f"{name}.toml").read_text(encoding="utf-8"))


def has_table(lang: str) -> bool:
    """Whether a language has rows of its own."""
    return lang.isalpha() and len(lang) <= 3 and (_FOLDER / f"{lang}.toml").is_file()


class Table:
    """A language's rows over the universal ones."""

    def __init__(self, lang: str) -> None:
        universal = _read("universal")
        own = _read(lang) if has_table(lang) else {}
        self.traits: dict[str, bool] = universal["language"] | own.get("language", {})
        self.cardinals, self.ordinals = (
            _values(own.get("numbers", {}).get(kind, "")) for kind in ("cardinal", "ordinal")
        )
        pattern = Settings().read_rules().pattern
        self._sections = {
            section: Index(
                (pattern(text), _row(section, value))
                for layer in (own, universal)
                for text, value in layer.get(section, {}).items()
            )
            for section in universal
            if section not in _NOT_ROWS
        }

    def row(self, section: str, word: Word) -> Row:
        """The first row of a section that the word matches."""
        return self._sections[section].first(word) or NO_ROW


def _values(text: str) -> dict[str, int]:
    parts = text.split()
    return dict(zip(parts[::2], map(int, parts[1::2]), strict=True))


table_of = cache(Table)

_FUNCTIONS = _read("functions")


def _sets(section: str) -> dict[str, frozenset[str]]:
    return {name: frozenset(text.split()) for name, text in _FUNCTIONS[section].items()}


def _inverted(section: str) -> dict[str, str]:
    return {function: name for name, members in _sets(section).items() for function in members}


SETS, ARTICLES, DEGREES, CATEGORIES = map(_sets, ("sets", "articles", "degrees", "categories"))
HEAD_OF, SAME_AS, NUMBER_OF, FALSE_KIND_OF = map(_inverted, ("heads", "same", "noun", "false"))
NUMERALS: dict[str, list[int]] = _FUNCTIONS["numerals"]
