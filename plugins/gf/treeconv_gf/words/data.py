"""A language's file in `treeconv_grammars/words`, and the dictionary that it names."""

import gzip
import tomllib
from bisect import bisect_left
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from treeconv_grammars import DATA


@cache
def word_data(lang: str) -> dict[str, Any]:
    """The contents of a language's file; nothing if it has none."""
    path = DATA / "words" / f"{lang}.toml"
    return tomllib.loads(path.read_text(encoding="utf-8")) if path.is_file() else {}


def look_up(package: str, table: str, word: str, kind: str) -> str:
    """The rest of a word's row in a table of lemminflect's; "" if it has none."""
    rows, key = _rows(package, table), f"{word},{kind},"
    at = bisect_left(rows, key)
    return rows[at][len(key) :] if at < len(rows) and rows[at].startswith(key) else ""


@cache
def _rows(package: str, table: str) -> list[str]:
    """Read as a file: importing that package and numpy takes a second."""
    spec = find_spec(package)
    if spec is None or spec.origin is None:
        return []
    path = Path(spec.origin).parent / "resources" / f"{table}_lu.csv.gz"
    return sorted(gzip.decompress(path.read_bytes()).decode().split("\n"))
