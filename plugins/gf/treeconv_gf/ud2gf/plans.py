"""Chooses, before the search at a word, the few rules that can be of use there."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache

from treeconv_gf.ud2gf.productions import Bits, ListProduction, Production, Slot


class Plan:
    """The productions that lead from a word's categories to those that its head wants of it."""

    __slots__ = ("by_head", "demands", "is_idle", "operators", "sides", "unordered")

    def __init__(self) -> None:
        self.by_head: dict[str | None, list[Production]] = {}
        self.operators: dict[str | None, list[Production]] = {}
        self.is_idle = True
        """The word's own readings are all that is wanted."""
        self.demands: dict[int, int] = {}
        """The categories wanted of a dependent, by the pattern that it matches."""
        self.unordered = 0
        """The patterns of words that take no place of their own in the order of arguments."""
        self.sides = {"left": 0, "right": 0}
        """The patterns that some rule takes without a change of order, by side."""


class Planner:
    """Makes plans. Sets of categories and of patterns are integers, so plans are cheap to find."""

    def __init__(
        self, productions: Sequence[Production], bits: Bits[str | None], cache_size: int = 8192
    ) -> None:
        self.plan = lru_cache(cache_size)(self._plan)
        self._bits = bits
        self._by_head: dict[str | None, list[Production]] = defaultdict(list)
        self._operators: dict[str | None, list[Production]] = defaultdict(list)
        self._conjunctions: dict[int, int] = defaultdict(int)
        for production in productions:
            if production.head is None:
                self._operators[production.value].append(production)
            else:
                self._by_head[production.head].append(production)
            if isinstance(production, ListProduction):
                slot = production.conjunction
                self._conjunctions[slot.bit] |= bits[slot.category]

    def operator_plan(self) -> Plan:
        """A plan with all operators and nothing else."""
        plan = Plan()
        plan.operators = dict(self._operators)
        return plan

    def _plan(self, categories: tuple[str, ...], offered: int, wanted: int) -> Plan:
        lacking = ~offered
        plan, slots = Plan(), set[Slot]()
        plan.by_head = self._routes(categories, lacking, wanted)
        for productions in plan.by_head.values():
            for production in productions:
                plan.is_idle = False
                slots.update(production.places)
                if isinstance(production, ListProduction):
                    slots.add(production.conjunction)
        pending = list(slots)
        for slot in pending:
            if slot.takes_operator and slot.category not in plan.operators:
                operators = [p for p in self._operators[slot.category] if not p.needs & lacking]
                plan.operators[slot.category] = operators
                pending += [place for operator in operators for place in operator.places]
            if slot.bit & offered:
                self._note(slot, plan)
        # A conjunction hangs on a conjunct, but the first conjunct's rule takes it.
        for bit, category in self._conjunctions.items():
            if bit & offered:
                plan.demands[bit] = plan.demands.get(bit, 0) | category
        return plan

    def _routes(
        self, categories: tuple[str, ...], lacking: int, wanted: int
    ) -> dict[str | None, list[Production]]:
        """By head, the productions on some way from the categories to one that is wanted."""
        reached = list(categories)
        sources: dict[str, list[str]] = {category: [] for category in categories}
        possible = {}
        for category in reached:
            possible[category] = [p for p in self._by_head[category] if not p.needs & lacking]
            for production in possible[category]:
                if production.value in sources:
                    sources[production.value].append(category)
                else:
                    sources[production.value] = [category]
                    reached.append(production.value)
        bits = self._bits
        useful = [category for category in reached if bits[category] & wanted]
        seen = set(useful)
        for category in useful:
            for source in sources[category]:
                if source not in seen:
                    seen.add(source)
                    useful.append(source)
        return {head: [p for p in possible[head] if p.value in seen] for head in useful}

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
