"""Conversions to and from Grammatical Framework. The names below are the public API."""

from importlib import import_module
from typing import TYPE_CHECKING

from treeconv_gf.options import LEXICON_OUT, OPTIONS

if TYPE_CHECKING:
    from treeconv_gf.coining import coin, name
    from treeconv_gf.lemmatizing import Lemmatizer
    from treeconv_gf.lexicon import write_lexicon
    from treeconv_gf.runtime.concrete import Concrete
    from treeconv_gf.runtime.grammar import Grammar, Signature

__all__ = [
    "LEXICON_OUT",
    "OPTIONS",
    "Concrete",
    "Grammar",
    "Lemmatizer",
    "Signature",
    "coin",
    "name",
    "write_lexicon",
]

# Every command imports this package, and few of them need a grammar.
_LAZY = {
    "Concrete": "runtime.concrete",
    "Grammar": "runtime.grammar",
    "Lemmatizer": "lemmatizing",
    "Signature": "runtime.grammar",
    "coin": "coining",
    "name": "coining",
    "write_lexicon": "lexicon",
}


def __getattr__(attribute: str) -> object:
    if attribute not in _LAZY:
        raise AttributeError(f"module {__name__!r} has no attribute {attribute!r}")
    return getattr(import_module(f"{__name__}.{_LAZY[attribute]}"), attribute)
