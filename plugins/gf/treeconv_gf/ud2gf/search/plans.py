"""Chooses, before the search at a word, the few rules that can be of use there."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from treeconv_gf.ud2gf.rules.bitsets import Bits, CategorySet, PatternSet, SlotSet
from treeconv_gf.ud2gf.rules.productions import ListProduction, Production, Slot

_SUBSETS = 500
_CACHE_SIZE = 8192


class Rules(dict[PatternSet, Sequence[Production]]):
    """Some productions, and all the `premises` that they put on the word.

    `rules[failed]` has those that are left when these premises fail.
    """

    __slots__ = ("premises", "productions")

    def __init__(self, productions: Sequence[Production] = (), premises: PatternSet = 0) -> None:
        self.productions = productions
        self.premises = premises

    def __missing__(self, failed: PatternSet) -> Sequence[Production]:
        if len(self) > _SUBSETS:
            self.clear()
        left = self[failed] = [p for p in self.productions if not p.premises & failed]
        return left


ByCategory = Mapping[str | None, Rules]


class Use(NamedTuple):
    """What the rules of a plan can do with one dependent."""

    categories: CategorySet
    """Those that are wanted of it."""
    sides: frozenset[str]
    """Where some rule takes it without a change of order."""
    is_unordered: bool
    """It may be a function word, which other dependents pass at no cost."""


class Plan(NamedTuple):
    """The productions that lead from a word's categories to those that its head wants of it."""

    by_head: ByCategory
    operators: ByCategory
    slots: SlotSet
    is_idle: bool
    """The word's own readings are all that is wanted."""
    use: Callable[[SlotSet, PatternSet], Use]
    """By `slots`, and the patterns that a dependent matches."""


class _Step(NamedTuple):
    """A production, with the sets that planning asks about."""

    production: Production
    value: CategorySet
    slots: SlotSet
    operands: CategorySet
    """The categories that it may take from operators."""


class _Group(dict[PatternSet, "_Group"]):
    """Some productions, such as those of one head. It remembers its subsets: plans share them.

    `group[offered & group.needs]` has those that need no pattern beyond the ones offered.
    """

    __slots__ = ("_steps", "_towards", "gives", "needs", "operands", "rules", "slots")

    def __init__(self, steps: Sequence[_Step]) -> None:
        self._steps = steps
        self._towards: dict[CategorySet, _Group] = {}
        productions = []
        needs = premises = values = slots = operands = 0
        for production, value, own_slots, own_operands in steps:
            productions.append(production)
            needs |= production.needs
            premises |= production.premises
            values |= value
            slots |= own_slots
            operands |= own_operands
        self.needs, self.rules = needs, Rules(productions, premises)
        self.gives, self.slots, self.operands = values, slots, operands

    def __missing__(self, offered: PatternSet) -> _Group:
        if len(self) > _SUBSETS:
            self.clear()
        missing = ~offered
        group = self[offered] = _Group([s for s in self._steps if not s.production.needs & missing])
        return group

    def towards(self, categories: CategorySet) -> _Group:
        """Those that give one of these categories."""
        values = self.gives & categories
        if values not in self._towards:
            self._towards[values] = _Group([step for step in self._steps if step.value & values])
        return self._towards[values]


class Planner:
    """Makes plans. Sets of categories, patterns and slots are integers, so plans are cheap."""

    def __init__(
        self,
        productions: Sequence[Production],
        bits: Bits[str | None],
        cache_size: int = _CACHE_SIZE,
    ) -> None:
        self.plan = lru_cache(cache_size)(self._plan)
        self._operators_for = lru_cache(cache_size)(self._find_operators)
        self._use_of = lru_cache(cache_size)(self._find_use)
        self._slots_for = lru_cache(cache_size)(self._find_slots)
        self._bits = bits
        self._slot_bits = Bits[Slot]()
        self._conjunctions = {p.conjunction for p in productions if isinstance(p, ListProduction)}
        by_head: dict[str | None, list[_Step]] = defaultdict(list)
        operators: dict[str | None, list[_Step]] = defaultdict(list)
        for production in productions:
            if production.head is None:
                operators[production.value].append(self._step(production))
            else:
                by_head[production.head].append(self._step(production))
        self._nothing = _Group(())
        self._by_head = {bits[c]: _Group(steps) for c, steps in by_head.items()}
        self._operators = {bits[c]: _Group(steps) for c, steps in operators.items()}
        self._operator_needs = _Group([s for steps in operators.values() for s in steps]).needs
        self._slots = list(self._slot_bits)
        self._names = {bit: category for category, bit in bits.items()}

    def _step(self, production: Production) -> _Step:
        slots = set(production.places)
        if isinstance(production, ListProduction):
            slots.add(production.conjunction)
        operands = sum({self._bits[slot.category] for slot in slots if slot.takes_operator})
        slot_set = sum([self._slot_bits[slot] for slot in slots])
        return _Step(production, self._bits[production.value], slot_set, operands)

    def operator_plan(self) -> Plan:
        """A plan with all operators and nothing else."""
        operators, slots = self._operators_for(sum(self._operators), self._operator_needs)
        return Plan({}, operators, slots, True, self._use)

    def _plan(self, categories: tuple[str, ...], offered: PatternSet, wanted: CategorySet) -> Plan:
        by_head, names, is_idle = {}, self._names, True
        slots = operands = 0
        for head, group in self._routes(categories, offered, wanted):
            by_head[names[head]] = group.rules
            if group.gives:
                is_idle = False
                slots |= group.slots
                operands |= group.operands
        operators, others = self._operators_for(operands, offered & self._operator_needs)
        return Plan(by_head, operators, slots | others, is_idle, self._use)

    def _routes(
        self, categories: tuple[str, ...], offered: PatternSet, wanted: CategorySet
    ) -> list[tuple[CategorySet, _Group]]:
        """By head, the productions on some way from the categories to one that is wanted."""
        reached = 0
        for category in categories:
            self._names[bit := self._bits[category]] = category
            reached |= bit
        possible, pending, by_head = [], reached, self._by_head
        while pending:
            head = pending & -pending
            group = by_head.get(head, self._nothing)
            group = group[offered & group.needs]
            possible.append((head, group))
            pending = pending ^ head | group.gives & ~reached
            reached |= group.gives
        useful, known = reached & wanted, 0
        while useful != known:
            known = useful
            for head, group in reversed(possible):
                if group.gives & useful:
                    useful |= head
        useless = ~useful
        return [
            (head, group.towards(useful) if group.gives & useless else group)
            for head, group in possible
            if head & useful
        ]

    def _find_operators(
        self, operands: CategorySet, offered: PatternSet
    ) -> tuple[ByCategory, SlotSet]:
        """The operators of these categories and of their own slots', with all their slots."""
        operators, pending, slots = {}, operands, 0
        while pending:
            category = pending & -pending
            group = self._operators.get(category, self._nothing)
            group = group[offered & group.needs]
            operators[self._names[category]] = group.rules
            slots |= group.slots
            pending = pending ^ category | group.operands & ~operands
            operands |= group.operands
        return operators, slots

    def _use(self, slots: SlotSet, matched: PatternSet) -> Use:
        fitting, conjunctions = self._slots_for(matched)
        return self._use_of(slots & fitting, conjunctions)

    def _find_slots(self, matched: PatternSet) -> tuple[SlotSet, CategorySet]:
        """The slots that a word fits, and the categories in which it could be a conjunction.

        A conjunction hangs on a conjunct, but the first conjunct's rule takes it.
        """
        fitting = sum([bit for slot, bit in self._slot_bits.items() if slot.bit & matched])
        return fitting, sum({self._bits[s.category] for s in self._conjunctions if s.bit & matched})

    def _find_use(self, slots: SlotSet, categories: CategorySet) -> Use:
        sides, is_unordered = set[str](), False
        while slots:
            slot = self._slots[slots.bit_length() - 1]
            slots ^= self._slot_bits[slot]
            is_unordered |= slot.is_unordered
            if slot.category is not None:
                categories |= self._bits[slot.category]
                sides.update([slot.side] if slot.side else ["left", "right"])
        return Use(categories, frozenset(sides), is_unordered)
