"""The order of trees, packed into one integer so that the scores of parts can be added.

From most to least important: words, fewer substitutes, rules applied on the evidence of a feature,
word order, punctuation, fewer nodes, and rules of later layers.
"""

LAYER = 1
NODE = 1 << 20
MARK = 1 << 40
DISORDER = 1 << 56
EVIDENCE = 1 << 72
SUBSTITUTE = 1 << 88
_WORD_SHIFT = 104
WORD = 1 << _WORD_SHIFT

WEIGHTS = WORD, MARK
"""The scores of a word and of a punctuation mark."""
GF_UD_WEIGHTS = WORD + MARK, WORD
"""gf-ud counts punctuation among the words."""

_HALF_WORD = WORD // 2


def words_of(score: int) -> int:
    """The number of words in a tree with this score."""
    return (score + _HALF_WORD) >> _WORD_SHIFT
