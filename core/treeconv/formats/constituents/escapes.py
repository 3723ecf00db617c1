"""Spells characters that a tree format reserves: `#LRB#` for "(" as in disco-dop, and so on."""

import re
from collections.abc import Callable
from functools import lru_cache

_NAMES = {"(": "LRB", ")": "RRB", " ": "SPACE", "#": "HASH", "": "EMPTY"}
_CHARACTERS = {name: character for character, name in _NAMES.items()}
_NAME = "|".join([*_CHARACTERS, "U(?!D[89A-F])[0-9A-F]{4}"])  # Surrogates are no characters.
_ESCAPE = re.compile(f"#({_NAME})#")
# Parsers trained on disco-dop's files write these words for brackets.
_ESCAPED = ("#LRB#", "#RRB#")
_UNPRINTABLE = r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]"


def escaper(reserved: str) -> Callable[[str], str]:
    """A function that escapes each character that the regular expression `reserved` matches."""
    unsafe = re.compile(rf"{reserved}|{_UNPRINTABLE}|#(?={_NAME})|\A\Z")

    def spell(found: re.Match[str]) -> str:
        return f"#{_NAMES.get(found[0]) or f'U{ord(found[0]):04X}'}#"

    @lru_cache(maxsize=4096)  # Labels and common words come again and again.
    def escape(text: str) -> str:
        return text if text.isalnum() or text in _ESCAPED else unsafe.sub(spell, text)

    return escape


def unescape(text: str) -> str:
    """The inverse of every escaper."""
    return _ESCAPE.sub(_character, text) if "#" in text else text


def _character(found: re.Match[str]) -> str:
    name = found[1]
    return _CHARACTERS[name] if name in _CHARACTERS else chr(int(name[1:], 16))
