"""Joins the words of a multiword lexeme into one node: "because of", "give … up", "New York"."""

from __future__ import annotations

from bisect import insort
from operator import itemgetter

from treeconv import DependencyTree, Index, Rule, RuleSet, Step, Word
from treeconv_gf.ud2gf.rules.directives import Join

PUNCTUATION = "PUNCT"


class Joiner:
    """Applies the `#join` rules. A joined word's other dependents pass to its head."""

    def __init__(self, rules: RuleSet) -> None:
        joins = [(e.rule("join", [e.value.pattern]), e.value) for e in rules.entries("join")]
        self.rules = [rule for rule, _ in joins]
        self._index = Index((join.pattern, (rule, join, i)) for i, (rule, join) in enumerate(joins))

    def __call__(
        self, tree: DependencyTree, is_copy: bool, steps: list[Step] | None = None
    ) -> tuple[DependencyTree, dict[int, list[Word]]]:
        """A tree without the joined words, and each lexeme's members by its head's position.

        A tree that `is_copy` is changed in place.
        """
        with Index.unchanging():
            matches = reversed(self._index.matches(tree.words))
        joins = {word.position: first for word, first in matches if word.parent}
        if not joins:
            return tree, {}
        joined = tree if is_copy else tree.copy()
        members: dict[int, list[Word]] = {}
        for head in reversed(joined.top_down()):
            if head.children and any(child.position in joins for child in head.children):
                for child in _join(head, joins, members, joined.words):
                    if steps is not None:
                        pair = head.position, child.position
                        own = {word.position: word for word in members[head.position]}
                        words = [own[position] for position in pair]
                        steps.append(Step(joins[child.position][0], words, f'"{head.form}"'))
        return joined, members


def _join(
    head: Word,
    joins: dict[int, tuple[Rule, Join, int]],
    members: dict[int, list[Word]],
    words: list[Word],
) -> list[Word]:
    """Returns the dependents that became part of the head."""

    def own(word: Word) -> list[Word]:
        return members.pop(word.position, None) or [word.copy()]

    def span(word: Word) -> tuple[int, int]:
        positions = [member.position for member in members.get(word.position, [word])]
        return min(positions), max(positions)

    run, apart, pieces, taken = own(head), [], [], []
    following: list[tuple[int, list[Word]]] = []
    low = high = head.position
    candidates = [child for child in head.children if child.position in joins]
    for child in sorted(candidates, key=lambda child: abs(child.position - head.position)):
        first, last = span(child)
        between = words[last : low - 1] if last < low else words[high : first - 1]
        enclosed = _loose_punctuation(between, [head, child])
        _, join, rank = joins[child.position]
        if join.is_piece:
            pieces += own(child)
        elif join.follows:
            following.append((rank, own(child)))
        elif enclosed is not None:
            run += own(child)
            low, high = min(low, first), max(high, last)
            for mark in enclosed:
                run += own(mark)
                _detach(mark)
        elif join.may_stand_apart:
            apart += own(child)
        else:
            continue
        _detach(child)
        taken.append(child)
        for grandchild in child.children:
            grandchild.parent, grandchild.head = head, head.position
            insort(head.children, grandchild, key=lambda word: word.position)
    run[0].form += "".join(piece.form for piece in pieces if piece.form != "_")
    run.sort(key=lambda word: word.position)
    last_ones = [
        word for _, own_words in sorted(following, key=itemgetter(0)) for word in own_words
    ]
    lexeme = run + apart + last_ones
    members[head.position] = lexeme + pieces
    head.form = " ".join(word.form for word in lexeme)
    head.lemma = " ".join(_citation(word, [head, *last_ones]) for word in lexeme)
    return taken


def _citation(word: Word, inflecting: list[Word]) -> str:
    """Most members keep their form: the lemma of "Greater Powers" is "Greater Power"."""
    inflects = any(word.position == other.position for other in inflecting)
    is_plain = inflects or word.lemma.lower() == word.form.lower()
    return word.lemma if is_plain and word.lemma != "_" else word.form


def _loose_punctuation(between: list[Word], heads: list[Word]) -> list[Word] | None:
    """The words between two members, if all are punctuation that hangs on one of the two."""
    wanted = {word.position for word in between}
    marks = [
        child
        for head in (heads if wanted else ())
        for child in head.children
        if child.position in wanted and child.pos == PUNCTUATION and not child.children
    ]
    return marks if len(marks) == len(wanted) else None


def _detach(word: Word) -> None:
    assert word.parent
    word.parent.children.remove(word)
