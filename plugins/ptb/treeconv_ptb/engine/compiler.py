"""Parsers and rules, and their compilation against one grammar and one set of word lists."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from sys import maxsize
from typing import Any, Generic, Protocol, TypeVar

from treeconv import Literal, Pattern, Place, Rule, RuleError, RuleSet, Term
from treeconv_ptb.engine import machine
from treeconv_ptb.engine.constants import ConstantFinder
from treeconv_ptb.engine.descent import descend
from treeconv_ptb.engine.directives import escaped, pairs
from treeconv_ptb.engine.lookahead import Lookahead
from treeconv_ptb.engine.machine import Action, Machine, Matches, Misfit
from treeconv_ptb.engine.phrase import Phrase
from treeconv_ptb.engine.terms import Placeholder

FRAGMENT = "fragment"
"""The group that converts each child of a placeholder."""

T = TypeVar("T", covariant=True)
A = TypeVar("A")


class Parser(Generic[T]):
    """Takes some children and gives a value, which is never None.

    `a | b` tries `a` first. `a >> b` and `a << b` take both, and keep the value pointed at.

    >>> from treeconv_ptb import node, word
    >>> from treeconv_ptb.conversion import try_parser
    >>> try_parser(word("a") >> (node("JJ") | node("NN")), "(NP (DT a) (NN dog))")
    <Phrase NN: dog>
    """

    def __init__(
        self, text: str, build: Callable[[ParserCompiler], Machine], pattern: str = ""
    ) -> None:
        self.text = text
        self.build = build
        self.pattern = pattern
        """What the first child must match, if one pattern says that."""

    def map(self, function: Callable[[T], A | None]) -> Parser[A]:
        """The same parser with its value transformed. A result of None is a failure.

        >>> from treeconv_ptb import node
        >>> from treeconv_ptb.conversion import try_parser
        >>> try_parser(node("CD").map(lambda n: int(n.form)), "(NP (CD 12))")
        12
        """
        return joined(self.text, (self,), function)

    def __or__(self, other: Parser[A]) -> Parser[T | A]:
        return Parser(
            f"({self.text} | {other.text})",
            lambda compiler: machine.choice([compiler.machine(self), compiler.machine(other)]),
        )

    def __rshift__(self, other: Parser[A]) -> Parser[A]:
        return joined(f"{self.text} {other.text}", (self, other), lambda _, value: value)

    def __lshift__(self, other: Parser[object]) -> Parser[T]:
        return joined(f"{self.text} {other.text}", (self, other), lambda value, _: value)

    def __repr__(self) -> str:
        return f"<Parser {self.text}>"


def joined(text: str, parts: tuple[Parser[Any], ...], action: Callable[..., Any]) -> Parser[Any]:
    """The parts in turn, with an action on their values."""
    return Parser(text, lambda compiler: compiler.sequence(parts, action), parts[0].pattern)


class Grouping(Protocol):
    """What the compiler needs of a `Group`."""

    name: str
    lift: Callable[[Term, Phrase], Any] | None
    lower: Callable[[Any], Term] | None


@dataclass(frozen=True, eq=False)
class PhraseRule:
    """Parsers for children in a row, and an action that builds a value from theirs."""

    name: str
    group: Grouping
    parts: tuple[Parser[Any], ...]
    action: Callable[..., Any]
    place: Place
    examples: tuple[str, ...] = ()

    @cached_property
    def shown(self) -> Rule:
        """This rule as `explain`, `gaps` and `check` see it."""
        text = f"{self.group.name} :-> {' '.join(part.text for part in self.parts)}"
        return Rule(self.name, self.place, text, (), self.examples)

    def __str__(self) -> str:
        return self.shown.text


class ParserCompiler:
    """Compiles parsers. `guard` may wrap each rule's action in checks."""

    def __init__(
        self,
        rules: Sequence[PhraseRule],
        data: RuleSet,
        lexicon: ConstantFinder,
        guard: Callable[[PhraseRule, Action], Action] | None = None,
    ) -> None:
        self.lexicon = lexicon
        self._data = data
        self._guard = guard
        self._rules: dict[str, list[PhraseRule]] = {}
        self._structured: dict[str, Grouping] = {}
        for rule in rules:
            self._rules.setdefault(rule.group.name, []).append(rule)
            if rule.group.lift:
                self._structured[rule.group.name] = rule.group
        self._machines: dict[object, Machine] = {}
        self._open: list[str] = []
        self._used: set[str] = set()
        self._waiting: list[Parser[Any]] = []
        self._placeholder = Machine(self._over_children, Lookahead())
        self._categories = {name: self._choice(name) for name in self._rules}
        while self._waiting:
            self.machine(self._waiting.pop())

    def machine(self, parser: Parser[Any]) -> Machine:
        """The compiled parser."""
        if parser not in self._machines:
            self._machines[parser] = parser.build(self)
        return self._machines[parser]

    def is_used(self, name: str) -> bool:
        """Whether a group is a category's, or else part of some rule."""
        return name.isupper() or name == FRAGMENT or name in self._used

    def group(self, name: str) -> Machine:
        """The choice among a group's rules."""
        self._used.add(name)
        return self._choice(name)

    def _choice(self, name: str) -> Machine:
        if name not in self._machines:
            if name in self._open:
                hint = "a group may use itself only within inside() or cat()"
                raise RuleError(f"the group {name} loops", None, hint)
            self._open.append(name)
            self._machines[name] = machine.choice([*map(self._rule, self._rules.get(name, ()))])
            self._open.pop()
        return self._machines[name]

    def _rule(self, rule: PhraseRule) -> Machine:
        try:
            return self.sequence(rule.parts, self.action(rule), rule)
        except RuleError as error:
            error.place = error.place or rule.place
            raise

    def action(self, rule: PhraseRule) -> Action:
        """What builds a rule's value."""
        return self._guard(rule, rule.action) if self._guard else rule.action

    def sequence(
        self, parts: Sequence[Parser[Any]], action: Action, rule: PhraseRule | None = None
    ) -> Machine:
        """The parts in turn, with an action on their values."""
        return machine.sequence([self.machine(part) for part in parts], action)

    def call(self, action: Action, *values: Any) -> Any:
        """Apply a function to parsers' values."""
        return action(*values)

    def pattern(self, text: str) -> Pattern:
        """A pattern, which may use the lists and named patterns of the rule files."""
        return self._data.pattern(escaped(text))

    def words(self, name: str) -> frozenset[str]:
        """A word list."""
        return frozenset(map(str.lower, self._data.words(name)))

    def pairs(self, name: str) -> dict[str, str]:
        """A word list whose entries are written `from>to`."""
        return dict(pairs(self._data, name))

    def within(self, parser: Parser[Any]) -> Callable[[Phrase], Any]:
        """What parses all the children of a phrase. It compiles last, as it may use itself."""
        self._waiting.append(parser)
        compiled = cache(lambda: self.machine(parser))
        return lambda n: descend(compiled(), n) if n.children else None

    def value(self, phrase: Phrase) -> Any:
        """What the rules of its category make of a phrase, or a placeholder in their type."""
        value = self._by_rules(phrase)
        group = self._structured.get(phrase.label)
        if value is None:
            value = self.placeholder(phrase)
        if group and (lift := group.lift):
            return self.call(lambda v: lift(v, phrase) if isinstance(v, Term) else v, value)
        return value

    def term(self, phrase: Phrase) -> Any:
        """What the rules of its category make of a phrase, as a term, or else a placeholder."""
        value = self._by_rules(phrase)
        if value is None:
            if phrase.children:
                return self.placeholder(phrase)
            return self._by_fragment_rules(phrase) or Literal(phrase.form)
        group = self._structured.get(phrase.label)
        if group and (lower := group.lower):
            try:
                return self.call(lambda v: v if isinstance(v, Term) else lower(v), value)
            except Misfit:
                return self.placeholder(phrase)
        return value

    def _by_rules(self, phrase: Phrase) -> Any:
        rules = self._categories.get(phrase.label)
        return descend(rules, phrase) if rules and phrase.children else None

    def placeholder(self, phrase: Phrase) -> Any:
        """A placeholder over a phrase's children, each converted on its own."""
        return descend(self._placeholder, phrase)

    def _over_children(self, phrase: Phrase, _at: int, _whole: bool) -> Matches:
        spent, phrase.effort = phrase.effort, maxsize  # Every child must be converted.
        try:
            parts = [
                self._by_fragment_rules(n) or self.term(n)
                for n in phrase.children
                if n.form or n.children
            ]
        finally:
            phrase.effort = spent
        return ((len(phrase.children), self.call(lambda a: Placeholder(phrase, a), parts)),)

    def _by_fragment_rules(self, phrase: Phrase) -> Any:
        """A child out of its context."""
        rules = self._categories.get(FRAGMENT)
        return machine.one_child(rules)(phrase) if rules and phrase.parent else None
