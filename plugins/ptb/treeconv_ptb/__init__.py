"""The Penn Treebank to GF. The names below are the public API, for writing rules."""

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
