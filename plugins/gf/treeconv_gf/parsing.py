"""Text→GF with GF's own parser, within a limit on time."""

from __future__ import annotations

import re
import time
from collections.abc import Iterator

from treeconv import (
    Converter,
    Report,
    SentenceError,
    Settings,
    Term,
    TermTree,
    Text,
    TreeconvError,
    choose,
)
from treeconv_gf.inflection import word_data
from treeconv_gf.languages import chosen_concretes
from treeconv_gf.runtime.concrete import PARSE_SECONDS
from treeconv_gf.runtime.grammar import Grammar

CANDIDATES = 200
"""How many of GF's trees are compared."""

_WORD = re.compile(r"\w+|[^\w\s]")


class Parsing(Converter):
    """Takes the smallest of the first trees that GF finds."""

    def __init__(self, settings: Settings) -> None:
        grammar = Grammar.load(settings.options.get("pgf"))
        self._concrete = chosen_concretes(grammar, settings)[0]
        self._seconds = settings.options.get("parse_time") or PARSE_SECONDS
        start = settings.options.get("start")
        if start and start not in grammar.categories:
            cause = f"{grammar.path.name} has no category {start}"
            raise TreeconvError(cause, hint=choose(start, grammar.categories))
        self._starts = [start or grammar.start]

    def convert(self, tree: Text, report: Report) -> TermTree:
        raise NotImplementedError
