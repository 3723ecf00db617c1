"""The rules in force, compiled against one grammar and one set of word lists."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from sys import maxsize
from typing import Any

from treeconv import Literal, Pattern, RuleError, RuleSet, Term
from treeconv_ptb import machine
from treeconv_ptb.combinators import Parser
from treeconv_ptb.descent import descend
from treeconv_ptb.group import Group, PhraseRule
from treeconv_ptb.lexicon import Lexicon
from treeconv_ptb.machine import Action, Machine, Matches, Misfit
from treeconv_ptb.phrase import Phrase
from treeconv_ptb.shape import Shape
from treeconv_ptb.terms import Placeholder

FRAGMENT = "fragment"
"""The group that converts each child of a placeholder."""

Guard = Callable[[PhraseRule, Action], Action]


class Book:
    """Compiles parsers. `guard` may wrap each rule's action in checks."""

    def __init__(
        self,
        rules: Sequence[PhraseRule],
        data: RuleSet,
        lexicon: Lexicon,
        guard: Guard | None = None,
    ) -> None:
        self.lexicon = lexicon
        self._data = data
        self._guard = guard
        self._rules: dict[str, list[PhraseRule]] = {}
        self._structured: dict[str, Group[Any]] = {}
        for rule in rules:
            self._rules.setdefault(rule.group.name, []).append(rule)
            if rule.group.lift:
                self._structured[rule.group.name] = rule.group
        self._machines: dict[object, Machine] = {}
        self._open: list[str] = []
        self._waiting: list[Parser[Any]] = []
        self._placeholder = Machine(self._over_children, Shape())
        self._categories = {name: self.group(name) for name in self._rules}
        while self._waiting:
            self.machine(self._waiting.pop())

    def machine(self, parser: Parser[Any]) -> Machine:
        """The compiled parser."""
        if parser not in self._machines:
            self._machines[parser] = parser.build(self)
        return self._machines[parser]

    def is_used(self, name: str) -> bool:
        """Whether a group is a category's, or else part of some rule."""
        used = (parser.name for parser in self._machines if isinstance(parser, Group))
        return name.isupper() or name == FRAGMENT or name in used

    def group(self, name: str) -> Machine:
        """The choice among a group's rules."""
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
        """A pattern. Its labels are taken as they stand, since Penn has `$` and `PRP$`."""
        labels, bracket, conditions = text.partition("[")
        wanted = [] if labels in ("", "*") else labels.split(",")
        if bracket:
            return self._data.pattern(bracket + conditions).relabelled(*wanted)
        return Pattern(text, wanted, None)

    def words(self, name: str) -> frozenset[str]:
        """A word list."""
        return frozenset(map(str.lower, self._data.words(name)))

    def within(self, parser: Parser[Any]) -> Callable[[Phrase], Any]:
        """What parses all the children of a phrase. It may be recursive, so it compiles last."""
        self._waiting.append(parser)
        machines = self._machines
        return lambda n: descend(machines[parser], n) if n.children else None

    def value(self, phrase: Phrase) -> Any:
        """What the rules of its category make of a phrase, or a placeholder in their type."""
        value = self._by_rules(phrase)
        group = self._structured.get(phrase.label)
        if value is None:
            value = self.placeholder(phrase)
        if group and group.lift:
            return self.call(partial(_lifted, group.lift, phrase), value)
        return value

    def term(self, phrase: Phrase) -> Any:
        """What the rules of its category make of a phrase, as a term, or else a placeholder."""
        value = self._by_rules(phrase)
        if value is None:
            return self.placeholder(phrase) if phrase.children else self._leaf(phrase)
        group = self._structured.get(phrase.label)
        if group and group.lower:
            try:
                return self.call(partial(_lowered, group.lower), value)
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
        spent, phrase.effort = phrase.effort, maxsize  # No child may be lost to the limit.
        try:
            parts = [self.fragment(n) for n in phrase.children if n.form or n.children]
        finally:
            phrase.effort = spent
        return ((len(phrase.children), self.call(lambda a: Placeholder(phrase, a), parts)),)

    def fragment(self, phrase: Phrase) -> Any:
        """A child out of its context."""
        return self._by_fragment_rules(phrase) or self.term(phrase)

    def _leaf(self, word: Phrase) -> Any:
        return self._by_fragment_rules(word) or Literal(word.form)

    def _by_fragment_rules(self, phrase: Phrase) -> Any:
        rules = self._categories.get(FRAGMENT)
        return machine.one_child(rules)(phrase) if rules and phrase.parent else None


def _lifted(lift: Callable[[Term, Phrase], Any], phrase: Phrase, value: Any) -> Any:
    return lift(value, phrase) if isinstance(value, Term) else value


def _lowered(lower: Callable[[Any], Term], value: Any) -> Term:
    return value if isinstance(value, Term) else lower(value)
