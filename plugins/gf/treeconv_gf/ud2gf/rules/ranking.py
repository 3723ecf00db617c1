"""The order of trees, packed into one integer so that the scores of parts can be added.

Each criterion has its own range of bits, so a higher one outweighs any amount of the lower ones:

WORD        more words, punctuation aside
SUBSTITUTE  fewer words that only pass for an auxiliary (see `lexicon.Substitutes`)
EVIDENCE    more rules of type A -> A that applied because their condition held
DISORDER    fewer dependents taken out of order, or on the wrong side
MARK        more punctuation marks
NODE        fewer nodes
LAYER       rules of later layers
"""

LAYER = 1
NODE = 1 << 20
MARK = 1 << 40
DISORDER = 1 << 56
EVIDENCE = 1 << 72
SUBSTITUTE = 1 << 88
_WORD_SHIFT = 104
WORD = 1 << _WORD_SHIFT

_HALF_WORD = WORD // 2


def words_of(score: int) -> int:
    """The number of words in a tree with this score. Rounding undoes the lower penalties."""
    return (score + _HALF_WORD) >> _WORD_SHIFT
