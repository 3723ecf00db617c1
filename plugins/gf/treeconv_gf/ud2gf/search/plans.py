"""Chooses, before the search at a word, the few rules that can be of use there."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache, reduce
from operator import or_

from treeconv_gf.ud2gf.rules.bitsets import Bits, CategorySet, PatternSet
from treeconv_gf.ud2gf.rules.productions import ListProduction, Production, Slot

_SUBSETS = 500


class Plan:
    """The productions that lead from a word's categories to those that its head wants of it."""

    def __init__(self) -> None:
        self.by_head: dict[str | None, Sequence[Production]] = {}
        self.operators: dict[str | None, Sequence[Production]] = {}
        self.is_idle = True
        """The word's own readings are all that is wanted."""
        self.demands: dict[PatternSet, CategorySet] = {}
        """The categories wanted of a dependent, by the pattern that it matches."""
        self.unordered: PatternSet = 0
        """The patterns of function words, which other dependents may pass at no cost."""
        self.sides = {"left": 0, "right": 0}
        """The patterns that some rule takes without a change of order, by side."""


class _Group:
    """Some productions, such as those of one head. It remembers its subsets: plans share them."""

    __slots__ = ("_bits", "_given", "_needs", "_towards", "productions", "slots", "values")

    def __init__(self, productions: Sequence[Production], bits: Bits[str | None]) -> None:
        self.productions = productions
        self.values: CategorySet = sum({bits[p.value] for p in productions})
        self.slots = {slot for p in productions for slot in p.places}
        self.slots.update([p.conjunction for p in productions if isinstance(p, ListProduction)])
        self._bits = bits
        self._needs = reduce(or_, [p.needs for p in productions], 0)
        self._given: dict[PatternSet, _Group] = {}
        self._towards: dict[CategorySet, _Group] = {}

    def given(self, offered: PatternSet) -> _Group:
        """Those that need no pattern beyond these."""
        offered &= self._needs
        group = self._given.get(offered)
        if group is None:
            if len(self._given) > _SUBSETS:
                self._given.clear()
            missing = ~offered
            group = _Group([p for p in self.productions if not p.needs & missing], self._bits)
            self._given[offered] = group
        return group

    def towards(self, categories: CategorySet) -> _Group:
        """Those that give one of these categories."""
        values, bits = self.values & categories, self._bits
        if values not in self._towards:
            giving = [p for p in self.productions if bits[p.value] & values]
            self._towards[values] = _Group(giving, bits)
        return self._towards[values]


class Planner:
    """Makes plans. Sets of categories and of patterns are integers, so plans are cheap to find."""

    def __init__(
        self, productions: Sequence[Production], bits: Bits[str | None], cache_size: int = 8192
    ) -> None:
        self.plan = lru_cache(cache_size)(self._plan)
        self._bits = bits
        by_head: dict[str | None, list[Production]] = defaultdict(list)
        operators: dict[str | None, list[Production]] = defaultdict(list)
        self._conjunctions: dict[PatternSet, CategorySet] = defaultdict(int)
        for production in productions:
            if production.head is None:
                operators[production.value].append(production)
            else:
                by_head[production.head].append(production)
            if isinstance(production, ListProduction):
                slot = production.conjunction
                self._conjunctions[slot.bit] |= bits[slot.category]
        self._nothing = _Group((), bits)
        self._by_head = {bits[c]: _Group(found, bits) for c, found in by_head.items()}
        self._operators = {c: _Group(found, bits) for c, found in operators.items()}
        self._names = {bit: category for category, bit in bits.items()}

    def operator_plan(self) -> Plan:
        """A plan with all operators and nothing else."""
        plan = Plan()
        plan.operators = {c: group.productions for c, group in self._operators.items()}
        return plan

    def _plan(self, categories: tuple[str, ...], offered: PatternSet, wanted: CategorySet) -> Plan:
        plan, slots = Plan(), set[Slot]()
        for head, group in self._routes(categories, offered, wanted):
            plan.by_head[self._names[head]] = group.productions
            if group.productions:
                plan.is_idle = False
                slots |= group.slots
        pending = [slot for slot in slots if slot.takes_operator]
        for slot in pending:
            if slot.category not in plan.operators:
                group = self._operators.get(slot.category, self._nothing).given(offered)
                plan.operators[slot.category] = group.productions
                pending += [slot for slot in group.slots if slot.takes_operator]
                slots |= group.slots
        for slot in slots:
            if slot.bit & offered:
                self._note(slot, plan)
        # A conjunction hangs on a conjunct, but the first conjunct's rule takes it.
        for bit, category in self._conjunctions.items():
            if bit & offered:
                plan.demands[bit] = plan.demands.get(bit, 0) | category
        return plan

    def _routes(
        self, categories: tuple[str, ...], offered: PatternSet, wanted: CategorySet
    ) -> list[tuple[CategorySet, _Group]]:
        """By head, the productions on some way from the categories to one that is wanted."""
        self._names.update({self._bits[category]: category for category in categories})
        reached = pending = sum([self._bits[category] for category in categories])
        possible = []
        while pending:
            head = pending & -pending
            group = self._by_head.get(head, self._nothing).given(offered)
            possible.append((head, group))
            pending = pending ^ head | group.values & ~reached
            reached |= group.values
        useful, known = reached & wanted, 0
        while useful != known:
            known = useful
            for head, group in reversed(possible):
                if group.values & useful:
                    useful |= head
        return [
            (head, group.towards(useful) if group.values & ~useful else group)
            for head, group in possible
            if head & useful
        ]

    def _note(self, slot: Slot, plan: Plan) -> None:
        bit = slot.bit
        if slot.is_unordered:
            plan.unordered |= bit
        if slot.category is not None:
            plan.demands[bit] = plan.demands.get(bit, 0) | self._bits[slot.category]
            if slot.side != "right":
                plan.sides["left"] |= bit
            if slot.side != "left":
                plan.sides["right"] |= bit
