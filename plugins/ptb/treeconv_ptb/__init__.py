"""The Penn Treebank to GF. The names below are the public API, for writing rules."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from treeconv_ptb.engine.combinators import (
        ahead,
        cat,
        expression,
        having,
        inside,
        lemma,
        many,
        many1,
        node,
        only,
        opt,
        placeholder,
        seq,
        with_node,
        word,
    )
    from treeconv_ptb.engine.compiler import Parser
    from treeconv_ptb.engine.group import Group, rule
    from treeconv_ptb.engine.machine import Misfit
    from treeconv_ptb.engine.phrase import Phrase
    from treeconv_ptb.engine.terms import gf

__all__ = [
    "Group",
    "Misfit",
    "Parser",
    "Phrase",
    "ahead",
    "cat",
    "expression",
    "gf",
    "having",
    "inside",
    "lemma",
    "many",
    "many1",
    "node",
    "only",
    "opt",
    "placeholder",
    "rule",
    "seq",
    "with_node",
    "word",
]

# Every command imports this package, and only `ptb gf` needs the engine and GF's runtime below it.
_HOMES = {
    "Group": "group",
    "Misfit": "machine",
    "Parser": "compiler",
    "Phrase": "phrase",
    "gf": "terms",
    "rule": "group",
}


def __getattr__(name: str) -> object:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.engine.{_HOMES.get(name, 'combinators')}"), name)
