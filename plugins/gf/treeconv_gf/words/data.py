"""A language's file in `treeconv_grammars/words`."""

import tomllib
from functools import cache
from typing import Any

from treeconv_grammars import DATA


@cache
def word_data(lang: str) -> dict[str, Any]:
    """The contents of a language's file; nothing if it has none."""
    path = DATA / "words" / f"{lang}.toml"
    return tomllib.loads(path.read_text(encoding="utf-8")) if path.is_file() else {}
