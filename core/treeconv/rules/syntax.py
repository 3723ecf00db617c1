"""Parses the fields of a rule line with lark."""

from __future__ import annotations

from functools import cache, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from lark import Lark


@cache
def _parser() -> Lark:
    from lark import Lark

    return Lark(Path(__file__).with_name("syntax.lark").read_text(), start="fields", parser="lalr")


@lru_cache(maxsize=4096)  # `check` reads the universal rules once for each language.
def parse_fields(text: str) -> tuple[Any, ...]:
    """The lark trees of a line's fields. A ValueError says where the text goes wrong."""
    from lark import UnexpectedInput, UnexpectedToken

    try:
        return tuple(_parser().parse(text).children)
    except UnexpectedInput as error:
        if isinstance(error, UnexpectedToken) and error.token.type == "$END":
            closers = [
                c for c, o in zip("])}", "[({", strict=True) if text.count(o) > text.count(c)
            ]
            missing = f': a "{closers[0]}" is missing' if closers else ""
            raise ValueError(f"the rule ends too early{missing}") from None
        at = error.pos_in_stream or 0
        raise ValueError(f"unexpected {text[at : at + 12]!r} after {text[:at][-24:]!r}") from None
