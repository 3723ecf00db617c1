"""Conversions to and from Grammatical Framework. The names below are the public API."""

from importlib import import_module
from typing import TYPE_CHECKING

from treeconv_gf.options import LEXICON_OUT, OPTIONS

if TYPE_CHECKING:
    from treeconv_gf.building.lexicon import write_lexicon
    from treeconv_gf.grammar.compiled import Concrete, Grammar, Signature
    from treeconv_gf.grammar.lemmatizing import Lemmatizer
    from treeconv_gf.grammar.placeholders import typed_placeholders
    from treeconv_gf.words.coining import coin, name

__all__ = [
    "LEXICON_OUT",
    "OPTIONS",
    "Concrete",
    "Grammar",
    "Lemmatizer",
    "Signature",
    "coin",
    "name",
    "typed_placeholders",
    "write_lexicon",
]

# Every command imports this package, and few of them need a grammar.
_LAZY = {
    "Concrete": "grammar.compiled",
    "Grammar": "grammar.compiled",
    "Lemmatizer": "grammar.lemmatizing",
    "Signature": "grammar.compiled",
    "coin": "words.coining",
    "name": "words.coining",
    "typed_placeholders": "grammar.placeholders",
    "write_lexicon": "building.lexicon",
}


def __getattr__(attribute: str) -> object:
    if attribute not in _LAZY:
        raise AttributeError(f"module {__name__!r} has no attribute {attribute!r}")
    return getattr(import_module(f"{__name__}.{_LAZY[attribute]}"), attribute)
