"""Rules that bring a dependency tree into the shape that a conversion's other rules expect.

#assume dobj -> LABEL=obj
#assume [XPOS=VBD !Tense] -> Tense=Past VerbForm=Fin
#assume [MISC-CorrectForm] -> FORM=$MISC-CorrectForm
#reattach cc[SIDE=right] -> conj
#raise case[SIDE=right]
"""

from __future__ import annotations

from bisect import insort
from collections.abc import Callable
from itertools import groupby
from typing import TYPE_CHECKING, NamedTuple

from treeconv.contributions import Directive
from treeconv.dependency import DependencyTree, Word
from treeconv.matcher.conditions import Attribute, Node
from treeconv.matcher.pattern import Index, Pattern

if TYPE_CHECKING:
    from treeconv.rules.line import Line
    from treeconv.rules.ruleset import RuleSet

_SLOTS = {"LABEL": "label", "POS": "pos", "XPOS": "xpos", "FORM": "form", "LEMMA": "lemma"}


class _Change(NamedTuple):
    pattern: Pattern
    values: tuple[tuple[str, Callable[[Node], str | None]], ...] = ()
    new_head: Pattern | None = None
    rises: bool = False


def _value(text: str) -> Callable[[Node], str | None]:
    if text.startswith("$") and len(text) > 1:
        return Attribute(text[1:], text).read
    return lambda _node: text


def _assume(line: Line) -> _Change:
    left, right = line.cut("->")
    pairs = [word.partition("=") for word in right.words]
    if not pairs or not all(key and value for key, _, value in pairs):
        raise line.error('expected Key=Value after "->"')
    return _Change(left.pattern(), tuple((key, _value(value)) for key, _, value in pairs))


def _reattach(line: Line) -> _Change:
    left, right = line.cut("->")
    return _Change(left.pattern(), new_head=right.pattern())


DIRECTIVES = (
    Directive("assume", _assume, "#assume [XPOS=VBD] -> Tense=Past VerbForm=Fin"),
    Directive("reattach", _reattach, "#reattach cc[SIDE=right] -> conj"),
    Directive("raise", lambda line: _Change(line.pattern(), rises=True), "#raise case[SIDE=right]"),
)


class Normalizer:
    """Applies the `#assume`, `#reattach` and `#raise` rules of a rule set, file by file."""

    def __init__(self, rules: RuleSet) -> None:
        entries = rules.entries(*(directive.name for directive in DIRECTIVES))
        self._passes: list[Index[_Change]] = [
            Index((entry.value.pattern, entry.value) for entry in group)
            for _, group in groupby(entries, key=lambda entry: entry.line.place.file)
        ]

    def __call__(self, tree: DependencyTree) -> DependencyTree:
        """The changed copy, or the tree itself if no rule applies."""
        result = tree
        for index in self._passes:
            # A file's rules all see the tree as the previous file left it.
            changes = [(w.position, found) for w in result.words if (found := index.all(w))]
            if changes and result is tree:
                result = tree.copy()
            for position, found in changes:
                for change in found:
                    _apply(change, result.words[position - 1])
        return result


def _apply(change: _Change, word: Word) -> None:
    for key, read in change.values:
        value = read(word)
        if value is None:
            continue
        if key in _SLOTS:
            setattr(word, _SLOTS[key], value)
        else:
            word.feats[key] = value
    if word.parent is None:
        return
    siblings = word.parent.children
    head = word.parent.parent if change.rises else None
    if change.new_head:
        head = next(filter(change.new_head.matches, siblings[siblings.index(word) + 1 :]), None)
    if head:
        siblings.remove(word)
        word.parent, word.head = head, head.position
        insort(head.children, word, key=lambda child: child.position)
