"""Parses the fields of a rule line with lark, and stores the parses between runs."""

from __future__ import annotations

import json
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from functools import cache, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias
from urllib.parse import quote

if TYPE_CHECKING:
    from lark import Lark

Syntax: TypeAlias = list[Any]
"""A rule of `syntax.lark`, its text if it is a field, and its parts: tokens, None or `Syntax`."""
_Parses = dict[str, list[Syntax]]

_FIELDS = ("word", "string", "pattern", "group", "set", "member")
_LAYOUT = 1
"""To be raised when `Syntax` changes, so that stored parses are made anew."""

_store: ContextVar[tuple[_Parses, _Parses] | None] = ContextVar("store", default=None)
"""The parses that were found on disk, and those that have been asked for."""


@cache
def _grammar() -> str:
    return Path(__file__).with_name("syntax.lark").read_text()


@cache
def _parser() -> Lark:
    from lark import Lark

    return Lark(_grammar(), start="fields", parser="lalr")


def parse_fields(text: str) -> list[Syntax]:
    """The syntax of a line's fields. A ValueError says where the text goes wrong."""
    store = _store.get()
    if store is None:
        return _parse(text)
    stored, used = store
    fields = used[text] = stored.get(text) or _parse(text)
    return fields


@lru_cache(maxsize=4096)  # `check` reads the universal rules once for each language.
def _parse(text: str) -> list[Syntax]:
    from lark import UnexpectedInput, UnexpectedToken

    try:
        return [_plain(field, text) for field in _parser().parse(text).children]
    except UnexpectedInput as error:
        if isinstance(error, UnexpectedToken) and error.token.type == "$END":
            closers = [
                c for c, o in zip("])}", "[({", strict=True) if text.count(o) > text.count(c)
            ]
            missing = f': a "{closers[0]}" is missing' if closers else ""
            raise ValueError(f"the rule ends too early{missing}") from None
        at = error.pos_in_stream or 0
        raise ValueError(f"unexpected {text[at : at + 12]!r} after {text[:at][-24:]!r}") from None


def _plain(node: Any, text: str) -> Any:
    """A tree of lark's as lists and strings, which can be read back without lark."""
    if node is None or isinstance(node, str):
        return node and str(node)
    kind, parts = str(node.data), node.children
    spelled = text[(parts[0] or parts[1]).start_pos : parts[-1].end_pos] if kind in _FIELDS else ""
    return [kind, spelled, [_plain(part, text) for part in parts]]


@contextmanager
def stored_parses(name: str, may_write: bool) -> Iterator[None]:
    """In this block `parse_fields` looks in a file of the user's cache first.

    Parsing the default rules takes half of a short run. A parse is stored under the very text
    that it is of, so it cannot go stale. A cache that cannot be read or written is done without.
    """
    folder = Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"))
    path = folder / "treeconv" / f"{quote(name, safe='')}.json"
    stored = _load(path) if folder.is_absolute() else {}
    used: _Parses = {}
    token = _store.set((stored, used))
    try:
        yield
    finally:
        _store.reset(token)
    if may_write and folder.is_absolute() and not used.keys() <= stored.keys():
        _save(path, used)


def _load(path: Path) -> _Parses:
    with suppress(OSError, ValueError):
        match json.loads(path.read_bytes()):
            case [layout, grammar, dict(parses)] if (layout, grammar) == (_LAYOUT, _grammar()):
                return parses
    return {}


def _save(path: Path, parses: _Parses) -> None:
    """Another run may be reading the file, so it is replaced whole."""
    from tempfile import TemporaryDirectory

    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(dir=path.parent) as folder:
            draft = Path(folder, path.name)
            draft.write_text(json.dumps([_LAYOUT, _grammar(), parses]))
            draft.replace(path)
