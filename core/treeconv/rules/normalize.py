"""Rules that bring a dependency tree into the shape that a conversion's other rules expect.

#assume dobj -> LABEL=obj
#assume [XPOS=VBD !Tense] -> Tense=Past VerbForm=Fin
#assume [MISC-CorrectForm] -> FORM=$MISC-CorrectForm
#assume [LEMMA~".+#.+"] -> LEMMA-=#
#assume [LEMMA~"(.+)_(.+)"] -> LEMMA="{2} {1}"
#reattach cc[SIDE=right] -> conj
#raise case[SIDE=right]
#promote pobj -> case
"""

import re
from bisect import insort
from collections.abc import Callable
from functools import reduce
from itertools import groupby
from operator import or_
from typing import NamedTuple

from treeconv.matcher.conditions import Attribute, Junction, Like, Node, rarest
from treeconv.matcher.pattern import Index, Pattern
from treeconv.matcher.sieve import Patterns, Sieve, numbers
from treeconv.model.dependency import DependencyTree, Word
from treeconv.rules.diagnosis import Rule, Step
from treeconv.rules.line import Directive, Line
from treeconv.rules.ruleset import RuleSet

_SLOTS = {
    "LABEL": "label",
    "POS": "pos",
    "UPOS": "pos",
    "XPOS": "xpos",
    "FORM": "form",
    "LEMMA": "lemma",
}
_SETTING = re.compile(r'\s*([^\s=]+)=("[^"]+"(?!\S)|\S+)')
_PLACEHOLDER = re.compile(r"\{([^{}]+)\}")

_Reader = Callable[[Node], str | None]


class _Change(NamedTuple):
    pattern: Pattern
    values: tuple[tuple[str, _Reader], ...] = ()
    new_head: Pattern | None = None
    looks_back: bool = False
    rises: Callable[[Word], bool] | None = None
    demoted: str = ""
    """The label of the former head, if the word takes its place."""


def _part(name: str, pattern: Pattern) -> _Reader:
    """In a quoted value: {1} is a group of the pattern, {FORM} the word's, {det.FORM} a child's."""
    if name.isdecimal():
        number = int(name)
        tests = [test for test in pattern.condition.conjuncts() if isinstance(test, Like)]
        test = next((test for test in tests if test.expression.groups >= number), None)
        if test is None:
            raise ValueError(f"the pattern demands no regular expression with a group {number}")
        match = test.expression.fullmatch
        # An earlier line of the same file may have changed the value since it matched.
        return lambda node: (found := match(test.read(node) or "")) and (found[number] or "")
    label, _, key = name.rpartition(".")
    read = Attribute(key, key).read
    if not label:
        return read
    return lambda node: next((read(c) for c in node.children if c.label == label), None)


def _composed(text: str, pattern: Pattern) -> _Reader:
    pieces = _PLACEHOLDER.split(text)
    readers = [_part(name, pattern) for name in pieces[1::2]]

    def read(node: Node) -> str | None:
        parts = [reader(node) for reader in readers]
        if None in parts:
            return None
        pairs = zip(pieces[::2], [*parts, ""], strict=True)
        return "".join([f"{before}{part}" for before, part in pairs]).strip() or None

    return read


def _value(key: str, text: str, pattern: Pattern) -> _Reader:
    if key.endswith("-"):
        read = Attribute(key[:-1], key).read
        return lambda node: (read(node) or "").replace(text, "") or None
    if len(text) > 2 and text[0] == text[-1] == '"':
        return _composed(text[1:-1], pattern)
    if text.startswith("$") and len(text) > 1:
        return Attribute(text[1:], text).read
    return lambda _node: text


def _assume(line: Line) -> _Change:
    pattern = line.cut("->")[0].pattern()
    settings = re.split(r"\s->(?!\S)", line.text)[-1]
    pairs = _SETTING.findall(settings)
    if not pairs or _SETTING.sub("", settings).strip():
        raise line.error('expected Key=Value after "->"')
    try:
        values = tuple((key.removesuffix("-"), _value(key, text, pattern)) for key, text in pairs)
    except ValueError as error:
        raise line.error(str(error)) from None
    for key, _ in values:
        if key.isupper() and key not in _SLOTS:
            raise line.error(
                f"#assume cannot set {key}", f"it sets {', '.join(_SLOTS)} or a feature"
            )
    return _Change(pattern, values)


def _reattach(line: Line) -> _Change:
    left, right = line.cut("->")
    head, *more = right.split(";")
    if [part.text for part in more] not in ([], ["earlier"]):
        raise line.error('only "earlier" can follow ";"')
    return _Change(left.pattern(), new_head=head.pattern(), looks_back=bool(more))


def _raise(line: Line) -> _Change:
    pattern, *more = line.split(";")
    if [part.text for part in more] not in ([], ["across"]):
        raise line.error('only "across" can follow ";"')
    return _Change(pattern.pattern(), rises=_crosses_grandparent if more else lambda _word: True)


def _promote(line: Line) -> _Change:
    left, right = line.cut("->")
    if len(right.words) != 1:
        raise line.error('expected one label after "->", for the former head')
    return _Change(left.pattern(), demoted=right.words[0])


def _crosses_grandparent(word: Word) -> bool:
    """As "what" does in "what do you want to eat", but not in "I know what to eat"."""
    assert word.parent
    return min(word.position, word.head) < word.parent.head < max(word.position, word.head)


DIRECTIVES = (
    Directive("assume", _assume, "#assume [XPOS=VBD] -> Tense=Past VerbForm=Fin"),
    Directive("reattach", _reattach, "#reattach cc[SIDE=right] -> conj"),
    Directive("raise", _raise, "#raise case[SIDE=right], or #raise obj ; across"),
    Directive("promote", _promote, "#promote pobj -> case"),
)


class Normalizer:
    """Applies a rule set's `#assume`, `#reattach`, `#raise` and `#promote`, file by file.

    >>> from treeconv import Settings, parse_phrase
    >>> from treeconv_grammars import DATA
    >>> to_v2 = Normalizer(Settings().read_rules([DATA / "rules/ud/v1.labels"]))
    >>> to_v2(parse_phrase("feed/VERB (dobj cats/NOUN)")).words[1].label
    'obj'
    """

    def __init__(self, rules: RuleSet) -> None:
        entries = rules.entries(*(directive.name for directive in DIRECTIVES))
        changes = [(e.rule(e.line.directive, [e.value.pattern]), e.value) for e in entries]
        self.rules = [rule for rule, _ in changes]
        self._changes = changes
        conditions = [change.pattern.condition for _, change in changes]
        # After the patterns come their cues, in the same order. `earlier(cop)` need not be tested
        # on any word of a sentence that has no `cop`.
        anything = Junction([], needs_all=True)
        self._sieve = Sieve(conditions + [rarest(c.cues() or [anything]) for c in conditions])
        files = groupby(range(len(changes)), key=lambda number: self.rules[number].place.file)
        self._passes: list[Patterns] = [sum(1 << number for number in file) for _, file in files]

    def __call__(self, tree: DependencyTree, steps: list[Step] | None = None) -> DependencyTree:
        """The changed copy, or the tree itself if no rule applies. `steps` gets each change."""
        if not self._passes:
            return tree
        # A word is sifted once for all files, and again only if a rule changes it.
        result, sift = tree, self._sieve.left
        left = list(map(sift, tree.words))
        anywhere = reduce(or_, left, 0)
        for file in self._passes:
            if not (live := file & anywhere & anywhere >> len(self._changes)):
                continue
            # A file's rules all see the tree as the previous file left it.
            changes = self._matches(result.words, left, live)
            if changes and result is tree:
                result = tree.copy()
            for at, rule, change in changes:
                word = result.words[at]
                head = word.parent
                _apply(change, word)
                if head and word.parent is None:
                    result.roots[result.roots.index(head)] = word
                if steps is not None and (change.values or word.parent is not head):
                    steps.append(Step(rule, [word], _outcome(change, word)))
                for changed in (word, *word.children) if change.demoted else (word,):
                    left[changed.position - 1] = patterns = sift(changed)
                    anywhere |= patterns
        return result

    def _matches(
        self, words: list[Word], left: list[Patterns], file: Patterns
    ) -> list[tuple[int, Rule, _Change]]:
        """The rules of a file that match, each with the index of its word."""
        found, passing = [], self._sieve.passing
        with Index.unchanging():
            for at, patterns in enumerate(left):
                if (patterns := patterns & file) and (patterns := passing(words[at], patterns)):
                    found += [(at, *self._changes[number]) for number in numbers(patterns)]
        return found


def _outcome(change: _Change, word: Word) -> str:
    values = [f"{key}={Attribute(key, key).read(word)}" for key, _ in change.values]
    if change.demoted:
        return f'{word.label} of "{word.parent}"' if word.parent else "the root"
    return " ".join(values) if change.values else f'a dependent of "{word.parent}"'


def _apply(change: _Change, word: Word) -> None:
    for key, read in change.values:
        value = read(word)
        if value is None:
            continue
        if key in _SLOTS:
            setattr(word, _SLOTS[key], value)
        else:
            word.feats[key] = value
    if change.values or word.parent is None:
        return
    if change.demoted:
        _take_place(word, word.parent, change.demoted)
        return
    siblings = word.parent.children
    head = word.parent.parent if change.rises and change.rises(word) else None
    if change.new_head:
        at = siblings.index(word)
        others = siblings[:at][::-1] if change.looks_back else siblings[at + 1 :]
        head = next(filter(change.new_head.matches, others), None)
    if head:
        _hang(word, head)


def _take_place(word: Word, head: Word, demoted: str) -> None:
    """The word gets its head's place, label and dependents. A fixed expression stays whole."""
    word.label, head.label = head.label, demoted
    _hang(word, head.parent)
    for other in [head, *(child for child in head.children if child.label != "fixed")]:
        _hang(other, word)


def _hang(word: Word, head: Word | None) -> None:
    if word.parent:
        word.parent.children.remove(word)
    word.parent, word.head = head, head.position if head else 0
    if head:
        insort(head.children, word, key=lambda child: child.position)
