"""Patterns, as rules write them, and an index that finds the ones a node matches."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from contextlib import AbstractContextManager
from functools import cached_property, lru_cache
from typing import Generic, TypeVar

from treeconv.matcher.conditions import Condition, Junction, Node, OneOf
from treeconv.matcher.relations import Arguments, Related, Spine, Unchanging
from treeconv.matcher.sieve import Memo, Patterns, Sieve, Test, numbers

__all__ = ["Index", "Node", "Pattern"]

T = TypeVar("T")
N = TypeVar("N", bound=Node)


@lru_cache(maxsize=1024)
def _labelled(labels: tuple[str, ...]) -> OneOf:
    return OneOf("LABEL", ",".join(labels), labels, frozenset())


class Pattern:
    """Labels and conditions: `obj,obl:*[Number=Plur !child(det)]`.

    `labels` is empty where any label will do.

    >>> from treeconv import Settings, parse_phrase
    >>> pattern = Settings().read_rules().pattern
    >>> the, cat = parse_phrase("(det the/DET) cat/NOUN").words
    >>> noun = pattern("[POS=NOUN child(det)]")
    >>> noun.matches(cat), noun.matches(the)
    (True, False)
    """

    def __init__(self, text: str, labels: Sequence[str], conditions: Condition | None) -> None:
        self.text = text
        self.labels = tuple(labels)
        self._conditions = conditions
        members = [] if conditions is None else [conditions]
        if self.labels:
            members.insert(0, _labelled(self.labels))
        self.condition = members[0] if len(members) == 1 else Junction(members, needs_all=True)

    @cached_property
    def matches(self) -> Callable[[Node], bool]:
        """The compiled test of a node."""
        return self.condition.test

    @property
    def is_conditional(self) -> bool:
        """Whether it tests more than the label.

        >>> from treeconv import Settings
        >>> pattern = Settings().read_rules().pattern
        >>> pattern("obj").is_conditional, pattern("obj[Case=Acc]").is_conditional
        (False, True)
        """
        return self._conditions is not None

    @property
    def key(self) -> str:
        """The same for patterns that differ only in spacing or in `|` for "and".

        >>> from treeconv import Settings
        >>> pattern = Settings().read_rules().pattern
        >>> pattern("obj[Case=Acc|Poss]").key == pattern("obj[ Case=Acc Poss ]").key
        True
        """
        return self.condition.text

    def takes_label(self, label: str, pos: str | None = None, xpos: str | None = None) -> bool:
        """Whether any node with this label, and with these tags if given, could match.

        >>> from treeconv import Settings
        >>> pattern = Settings().read_rules().pattern
        >>> subject = pattern("nsubj:*[POS=PRON]")
        >>> subject.takes_label("nsubj:pass"), subject.takes_label("nsubj", "NOUN")
        (True, False)
        """
        return self.condition.decided((label, pos, xpos)) is not False

    def tests(self, key: str) -> bool:
        """Whether it tests this attribute or feature of the node itself, in a named pattern too.

        >>> from treeconv import Settings
        >>> pattern = Settings().read_rules().pattern
        >>> left = pattern("[SIDE=left child([POS=DET])]")
        >>> left.tests("SIDE"), left.tests("POS")
        (True, False)
        """
        return self.condition.tests(key)

    def demands(self, key: str) -> frozenset[str] | None:
        """Values in lower case, of which every matching node has one; None if it need have none.

        >>> from treeconv import Settings
        >>> pattern = Settings().read_rules().pattern
        >>> sorted(pattern("[LEMMA=Cat or LEMMA=dog]").demands("LEMMA"))
        ['cat', 'dog']
        >>> print(pattern("[LEMMA=cat or POS=NOUN]").demands("LEMMA"))
        None
        """
        return self.condition.demands(key)

    def covers(self, other: Pattern) -> bool:
        """Whether it surely matches every node that the other does.

        >>> from treeconv import Settings
        >>> pattern = Settings().read_rules().pattern
        >>> wide, narrow = pattern("obl:*"), pattern("obl:agent[POS=NOUN]")
        >>> wide.covers(narrow), narrow.covers(wide)
        (True, False)
        """
        takes = _labelled(self.labels).accepts
        if self.labels and not (other.labels and all(map(takes, other.labels))):
            return False
        own, others = (
            {c.text for c in p.relabelled().condition.conjuncts()} for p in (self, other)
        )
        return own <= others

    def narrowed(self, other: Pattern, relation: str = "") -> Pattern:
        """The pattern that also demands `other`: of the node, or of one in a relation to it.

        >>> from treeconv import Settings
        >>> pattern = Settings().read_rules().pattern
        >>> pattern("obj").narrowed(pattern("case"), "child")
        <Pattern obj[child(case)]>
        """
        extra = other.condition
        if relation:
            extra = Related(relation, extra, f"{relation}({other})")
        return self._and(extra)

    def with_arguments(self, arguments: Sequence[Pattern | None]) -> Pattern:
        """The pattern that also demands just these children, in order. None takes any child.

        >>> from treeconv import Settings, TermNode, parse_term
        >>> pattern = Settings().read_rules().pattern
        >>> top = TermNode.of(parse_term("AdjCN old_AP (UseN cat_N)"))[0]
        >>> pattern("AdjCN").with_arguments([None, pattern("UseN")]).matches(top)
        True
        """
        return self._and(Arguments([each.condition if each else None for each in arguments]))

    def on_spine(self) -> Pattern:
        """The pattern of a node that matches this one, or has a match down its chain of heads.

        The chain follows the attribute `head_child`, and ends at a node that has none.

        >>> from treeconv import Settings, TermNode, parse_term
        >>> pattern = Settings().read_rules().pattern
        >>> class Headed(TermNode):
        ...     head_child = None
        >>> top, noun = Headed.of(parse_term("UseN cat_N"))
        >>> top.head_child = noun
        >>> pattern("cat_N").on_spine().matches(top)
        True
        """
        return Pattern("*", (), None)._and(Spine(self.condition))

    def _and(self, extra: Condition) -> Pattern:
        both = Junction([*filter(None, [self._conditions]), extra], needs_all=True)
        return Pattern(f"{','.join(self.labels)}[{both.text}]", self.labels, both)

    def required_children(self) -> list[Pattern]:
        """Patterns that some child of every matching node matches.

        >>> from treeconv import Settings
        >>> pattern = Settings().read_rules().pattern
        >>> pattern("obl[child(case) !child(det)]").required_children()
        [<Pattern [case]>]
        """
        return [
            Pattern(f"[{part.inner.text}]", (), part.inner)
            for part in self.condition.conjuncts()
            if isinstance(part, Related) and part.relation == "child"
        ]

    def why_not(self, node: Node) -> list[str]:
        """Each reason why the node does not match; none if it does.

        >>> from treeconv import Settings, parse_phrase
        >>> pattern = Settings().read_rules().pattern
        >>> the, cat = parse_phrase("(det the/DET) cat/NOUN").words
        >>> pattern("amod[POS=ADJ]").why_not(the)
        ['its label is det, not amod', 'needs POS=ADJ but has POS=DET']
        """
        return self.condition.failures(node)

    def relabelled(self, *labels: str) -> Pattern:
        """The same conditions with other labels, or with any label.

        >>> from treeconv import Settings
        >>> pattern = Settings().read_rules().pattern
        >>> pattern("obj[Case=Dat]").relabelled("iobj")
        <Pattern iobj[Case=Dat]>
        """
        conditions = self.text[self.text.index("[") :] if self.is_conditional else ""
        return Pattern(",".join(labels) + conditions or "*", labels, self._conditions)

    def retagged(self) -> Pattern:
        """The pattern whose words before the bracket are parts of speech, and not labels.

        >>> from treeconv import Settings
        >>> pattern = Settings().read_rules().pattern
        >>> pattern("NOUN[Number=Plur]").retagged()
        <Pattern [POS=NOUN Number=Plur]>
        """
        if not self.labels:
            return self
        text = f"POS={','.join(self.labels)}"
        members = [OneOf("POS", text, self.labels, frozenset()), *filter(None, [self._conditions])]
        condition = Junction(members, needs_all=True)
        return Pattern(f"[{condition.text}]", (), condition)

    def values(self, key: str) -> list[str]:
        """Every value that is named for a key such as LABEL or POS, at any depth.

        >>> from treeconv import Settings
        >>> pattern = Settings().read_rules().pattern
        >>> pattern("obl[!child(case,mark)]").values("LABEL")
        ['obl', 'case', 'mark']
        """
        return [
            value
            for part in self.condition.parts()
            if isinstance(part, OneOf) and part.key == key
            for value in part.values
        ]

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"<Pattern {self.text}>"


class Index(Generic[T]):
    """Values under patterns. It tests only those that a node's tags, word and features leave.

    >>> from treeconv import Settings, parse_phrase
    >>> pattern = Settings().read_rules().pattern
    >>> the, cat = parse_phrase("(det the/DET) cat/NOUN").words
    >>> index = Index([(pattern("det"), "article"), (pattern("*"), "word")])
    >>> index.all(the), index.first(cat)
    (['article', 'word'], 'word')
    >>> [(word.form, value) for word, value in index.matches([the, cat])]
    [('the', 'article'), ('the', 'word'), ('cat', 'word')]
    """

    def __init__(self, entries: Iterable[tuple[Pattern, T]]) -> None:
        pairs = list(entries)
        self._values = [value for _, value in pairs]
        self._sieve = Sieve([pattern.condition for pattern, _ in pairs])
        self._candidates = Memo(self._listed)

    def all(self, node: Node) -> list[T]:
        """The values of all patterns that match, in the order given."""
        found = []
        for test, value in self._candidates[self._sieve.left(node)]:
            if test is None or test(node):
                found.append(value)
        return found

    def matches(self, nodes: Iterable[N]) -> list[tuple[N, T]]:
        """Each node with each value whose pattern it matches; faster than `all` for each."""
        found, candidates, left = [], self._candidates, self._sieve.left
        for node in nodes if self._values else ():
            for test, value in candidates[left(node)]:
                if test is None or test(node):
                    found.append((node, value))
        return found

    def first(self, node: Node) -> T | None:
        """The value of the first pattern that matches."""
        for test, value in self._candidates[self._sieve.left(node)]:
            if test is None or test(node):
                return value
        return None

    def possible(self, node: Node) -> int:
        """The patterns that might match, found without a test: bit 0 for the first, and so on.

        >>> from treeconv import Settings, parse_phrase
        >>> pattern = Settings().read_rules().pattern
        >>> index = Index((pattern(text), text) for text in ["[POS=DET]", "[child(det)]"])
        >>> bin(index.possible(parse_phrase("cats/NOUN").words[0]))
        '0b10'
        """
        return self._sieve.left(node)

    def matching(self, node: Node, possible: int) -> int:
        """The patterns that do match, of all or some that are `possible` for the node.

        >>> from treeconv import Settings, parse_phrase
        >>> pattern = Settings().read_rules().pattern
        >>> index = Index((pattern(text), text) for text in ["[POS=NOUN]", "[child(det)]"])
        >>> (cats,) = parse_phrase("cats/NOUN").words
        >>> bin(index.matching(cats, index.possible(cats)))
        '0b1'
        """
        return self._sieve.passing(node, possible)

    @staticmethod
    def unchanging() -> AbstractContextManager[None]:
        """A `with` block in which no tree changes, so that a long list of sisters is searched once.

        Outside one, `sibling(cop)` takes quadratic time over all of a head's dependents.

        >>> from treeconv import Settings, parse_phrase
        >>> index = Index([(Settings().read_rules().pattern("[later(conj)]"), "not last")])
        >>> words = parse_phrase("cats/NOUN" + " (conj dogs/NOUN)" * 100).words
        >>> with Index.unchanging():
        ...     len(index.matches(words))
        99
        """
        return Unchanging()

    def _listed(self, patterns: Patterns) -> list[tuple[Test | None, T]]:
        return [(self._sieve.test[number], self._values[number]) for number in numbers(patterns)]
