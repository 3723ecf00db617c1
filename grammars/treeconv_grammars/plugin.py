"""Hands the core the facts about annotation schemes."""

from collections.abc import Iterable
from typing import Any

from treeconv import hookimpl
from treeconv_grammars import conventions


@hookimpl
def treeconv_conventions() -> Iterable[tuple[str, Any]]:
    return conventions().items()
