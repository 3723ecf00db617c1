"""How likely a tree of the default grammar is, by counts from converted treebanks.

GF's parser weighs each function alone. Here a function is weighed in its place, as the second
argument of AdvVP, say, and a word in its category, so that "cost" can prefer being a V2.
"""

from collections import Counter
from collections.abc import Iterator
from functools import cache
from math import log

from treeconv import Literal, Term
from treeconv_gf.grammar.compiled import Grammar
from treeconv_grammars import DATA

COUNTS = DATA / "gf" / "counts.tsv"
"""Rows of a context, what stood there, and how often. `grammars/count.py` writes them."""

_BACKOFF = 8
"""How many observations a context needs to weigh as much as its category."""
_UNSEEN = 0.05
_UNSEEN_PHRASAL = 0.001
_TELLING = ("BareNPAdv", "MassNP")
"""Functions that only some nouns head."""


def events(tree: Term, grammar: Grammar) -> Iterator[tuple[str, str, str]]:
    """For each node, its context, its category and its label."""
    pending = [(tree, "root", "")]
    while pending:
        term, context, above = pending.pop()
        signature = None if isinstance(term, Literal) else grammar.signature(term.fun)
        if signature is None:
            continue
        category = signature.value
        if category == "N" and above:
            context = above
        # A preposition tells much about where its phrase belongs.
        if term.fun == "PrepNP":
            yield context, category, f"PrepNP:{term.args[0].fun}"
            pending.append((term.args[1], "PrepNP:2", ""))
            continue
        yield context, category, term.fun
        if above != "BareNPAdv" and term.fun in _TELLING:
            above = term.fun
        for place, arg in enumerate(term.args, 1):
            is_head = place == len(term.args) and term.fun not in ("AdvCN", "AdvNP", "RelCN")
            pending.append((arg, f"{term.fun}:{place}", above if is_head else ""))


def log_likelihood(tree: Term, grammar: Grammar) -> float:
    counts, totals = _counts()
    score = 0.0
    for context, category, label in events(tree, grammar):
        unseen = _UNSEEN_PHRASAL if label.count("_") > 1 and category[0] == "V" else _UNSEEN
        anywhere = (counts[category, label] + unseen) / (totals[category] + 1000 * _UNSEEN)
        score += log((counts[context, label] + _BACKOFF * anywhere) / (totals[context] + _BACKOFF))
    return score


@cache
def _counts() -> tuple[Counter[tuple[str, str]], Counter[str]]:
    counts, totals = Counter[tuple[str, str]](), Counter[str]()
    for row in COUNTS.read_text(encoding="utf-8").splitlines():
        context, label, count = row.split("\t")
        counts[context, label] = int(count)
        totals[context] += int(count)
    return counts, totals
