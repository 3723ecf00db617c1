"""How likely a tree of the default grammar is, by counts from converted treebanks.

GF's parser weighs each function alone. Here a function is weighed in its place, as the second
argument of AdvVP, say, and a word in its category, so that "cost" can prefer being a V2.
"""

from collections import Counter
from collections.abc import Iterator, Mapping
from functools import cache
from math import log
from typing import NamedTuple

from treeconv import Literal, Term
from treeconv_gf.grammar.compiled import Grammar
from treeconv_grammars import DATA

COUNTS = DATA / "gf" / "counts.tsv"
"""Rows of a context, what stood there, and how often. `grammars/count.py` writes them."""

_UNSEEN = 0.2
_TELLING = ("BareNPAdv", "MassNP")
"""Functions that only some nouns head."""


class Counts(NamedTuple):
    """How often a label was `seen` in a context, and how many labels, and different ones, were."""

    seen: Counter[tuple[str, str]]
    totals: Counter[str]
    kinds: Counter[str]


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


def log_likelihood(tree: Term, grammar: Grammar, priors: Mapping[str, float]) -> float:
    """`priors` has the probabilities of the words and literals, each within its category."""
    seen, totals, kinds = counts()
    score = sum(log(priors.get(t.fun, 1)) for t in tree.walk() if isinstance(t, Literal))
    for context, category, label in events(tree, grammar):
        anywhere = priors.get(label) or (seen[category, label] + _UNSEEN) / (totals[category] + 1)
        # Witten and Bell: a context that has had many different labels expects new ones.
        backoff = 2 * kinds[context] + 1
        score += log((seen[context, label] + backoff * anywhere) / (totals[context] + backoff))
    return score


@cache
def counts() -> Counts:
    table = Counts(Counter(), Counter(), Counter())
    for row in COUNTS.read_text(encoding="utf-8").splitlines():
        context, label, count = row.split("\t")
        table.seen[context, label] = int(count)
        table.totals[context] += int(count)
        table.kinds[context] += 1
    return table
