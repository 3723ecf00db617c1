"""Pairs the words of two dependency trees whose words differ. It never looks at heads or labels."""

import heapq
from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import NamedTuple

from treeconv import Word
from treeconv_eval.metrics.spelling import is_punctuation, plain, readings

_LONGEST_ENDING = 3


class _Token(NamedTuple):
    position: int
    spelling: str
    readings: tuple[str, ...]
    lemma: str
    pos: str


def align(gold: list[Word], system: list[Word], lang: str = "en") -> dict[int, int]:
    """The position of the system's word for each gold position that has one.

    Equal words pair first, in the longest runs, wherever those stand; then what is left pairs
    with another form of the same word. No word is used twice.
    """
    if [word.form for word in gold] == [word.form for word in system]:
        return {word.position: word.position for word in gold}
    left, right = _tokens(gold, lang), _tokens(system, lang)
    # Punctuation is often lost on one side, and must not break runs of words.
    left_words, right_words = (
        [token for token in side if not is_punctuation(token.spelling)] for side in (left, right)
    )
    pairs = dict(_longest_runs(left_words, right_words))
    for same in (_same_spelling, _same_word):
        _pair_leftovers(left, right, pairs, same)
    return pairs


def _tokens(words: list[Word], lang: str) -> list[_Token]:
    forms = [plain(word.form) for word in words]
    return [
        _Token(
            w.position, options[0] if len(options) == 1 else form, options, plain(w.lemma), w.pos
        )
        for w, form, options in zip(words, forms, readings(forms, lang), strict=True)
    ]


def _longest_runs(left: list[_Token], right: list[_Token]) -> Iterable[tuple[int, int]]:
    """Greedy string tiling, down to runs of two words."""
    places = defaultdict(list)
    for j, token in enumerate(right):
        places[token.spelling].append(j)
    matches = {(i, j) for i, token in enumerate(left) for j in places[token.spelling]}
    runs: list[tuple[int, int, int, int]] = []

    def add_runs(cells: set[tuple[int, int]]) -> None:
        for i, j in cells:
            if (i - 1, j - 1) not in cells:
                length = 1
                while (i + length, j + length) in cells:
                    length += 1
                if length > 1:
                    heapq.heappush(runs, (-length, abs(i - j), i, j))

    add_runs(matches)
    used_left: set[int] = set()
    used_right: set[int] = set()
    while runs:
        negative_length, _, first_i, first_j = heapq.heappop(runs)
        run = [(first_i + k, first_j + k) for k in range(-negative_length)]
        free = {(i, j) for i, j in run if i not in used_left and j not in used_right}
        if len(free) < len(run):
            add_runs(free)
            continue
        for i, j in run:
            used_left.add(i)
            used_right.add(j)
            yield left[i].position, right[j].position


def _pair_leftovers(
    left: list[_Token],
    right: list[_Token],
    pairs: dict[int, int],
    same: Callable[[_Token, _Token], bool],
) -> None:
    """Pair single words, first those that stand where their paired neighbours suggest."""
    taken = set(pairs.values())
    free = [token for token in right if token.position not in taken]
    candidates = [(a, b) for a in left if a.position not in pairs for b in free if same(a, b)]
    rivals_left: dict[int, list[int]] = defaultdict(list)
    rivals_right: dict[int, list[int]] = defaultdict(list)
    for a, b in candidates:
        rivals_left[a.position].append(b.position)
        rivals_right[b.position].append(a.position)
    # Two words that can only pair with each other do so first, and then guide the others.
    for i, options in rivals_left.items():
        if len(options) == 1 and len(rivals_right[options[0]]) == 1:
            pairs[i] = options[0]
    taken = set(pairs.values())

    def misfit(i: int, j: int) -> tuple[int, int]:
        before = next((k for k in range(i - 1, 0, -1) if k in pairs), 0)
        after = next((k for k in range(i + 1, len(left) + 1) if k in pairs), len(left) + 1)
        shifts = pairs.get(before, 0) - before, pairs.get(after, len(right) + 1) - after
        offsets = [abs(i + shift - j) for shift in shifts]
        return min(offsets), sum(offsets)

    cells = [(a.position, b.position) for a, b in candidates if a.position not in pairs]
    for i, j in sorted(cells, key=lambda cell: misfit(*cell)):
        if i not in pairs and j not in taken:
            pairs[i] = j
            taken.add(j)


def _same_spelling(a: _Token, b: _Token) -> bool:
    return a.spelling == b.spelling


def _same_word(a: _Token, b: _Token) -> bool:
    if a.lemma != "_" and b.lemma != "_":
        spelled_out = a.pos == b.pos and not set(a.readings).isdisjoint(b.readings)
        return a.lemma == b.lemma or spelled_out
    if a.pos != b.pos:
        return False
    return not set(a.readings).isdisjoint(b.readings) or _inflects(a, b) or _inflects(b, a)


def _inflects(word: _Token, other: _Token) -> bool:
    """Whether a word without a lemma is the other's lemma, or that with a short ending."""
    ending = len(word.spelling) - len(other.lemma)
    return (
        other.lemma != "_"
        and word.spelling.startswith(other.lemma)
        and ending <= min(_LONGEST_ENDING, len(other.lemma) - 1)
    )
