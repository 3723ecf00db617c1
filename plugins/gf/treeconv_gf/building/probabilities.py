"""The probability of each function among those of its category, counted from trees."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable

from treeconv import Literal, Term
from treeconv_gf.grammar.compiled import Grammar

_UNSEEN = 0.1
"""What all the unseen functions of a category count together."""

_LAST_RESORT = 1e-20
_ANY_WORDS = re.compile(r"(Str|Guess)[A-Z]\w*|\w*Backup\w*")


def probabilities(trees: Iterable[Term], words: Iterable[str]) -> str:
    """The text of a `.probs` file for the default grammar with these words.

    Backups and string functions fit anywhere and say nothing, so they come last whatever their
    counts: else GF's parser and its random generation would give little else.
    """
    grammar = Grammar.load()
    counts = Counter(t.fun for tree in trees for t in tree.walk() if not isinstance(t, Literal))
    categories = defaultdict(list)
    for function in dict.fromkeys([*grammar.functions, *words]):
        if signature := grammar.signature(function):
            categories[signature.value].append(function)
    lines = []
    for _, functions in sorted(categories.items()):
        ordinary = [f for f in functions if "_" in f or not _ANY_WORDS.fullmatch(f)] or functions
        unseen = [function for function in ordinary if not counts[function]]
        weights = {function: counts[function] or _UNSEEN / len(unseen) for function in ordinary}
        total = sum(weights.values())
        shares = {f: weights[f] / total if f in weights else _LAST_RESORT for f in functions}
        lines += [f"{f} {shares[f]:.6g}\n" for f in sorted(shares, key=lambda f: (-shares[f], f))]
    return "".join(lines)
