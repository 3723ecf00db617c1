"""Chooses, before the search at a word, the few rules that can be of use there."""

from __future__ import annotations

from collections import defaultdict
from functools import lru_cache

from treeconv_gf.ud2gf.productions import Bits, ListProduction, Production, Slot
from treeconv_gf.ud2gf.rulebook import Rulebook

_CACHE_SIZE = 8192


class Plan:
    """The productions that lead from a word's categories to those that its head wants of it."""

    __slots__ = ("_wants", "by_head", "demands", "function_words", "operators", "sides")

    def __init__(self) -> None:
        self.by_head: dict[str | None, list[Production]] = {}
        self.operators: dict[str, list[Production]] = {}
        self.demands: dict[int, int] = defaultdict(int)
        """The categories wanted of a dependent, by the pattern that it matches."""
        self.function_words = 0
        """The patterns of words that take no place of their own in the order of arguments."""
        self.sides = {"left": 0, "right": 0}
        """The patterns that some rule takes without a change of order, by side."""
        self._wants: dict[int, int] = {}

    def wants(self, matched: int) -> int:
        """The categories wanted of a dependent that matches these patterns."""
        wanted = self._wants.get(matched)
        if wanted is None:
            wanted = 0
            for bit, categories in self.demands.items():
                if bit & matched:
                    wanted |= categories
            self._wants[matched] = wanted
        return wanted


class Planner:
    """Makes plans. Sets of categories and of patterns are integers, so plans are cheap to find."""

    def __init__(self, book: Rulebook) -> None:
        self._book = book
        self.bits = Bits[str | None]()
        self.plan = lru_cache(_CACHE_SIZE)(self._plan)
        lists = [p for p in book.productions if isinstance(p, ListProduction)]
        self.conjunctions = {p.conjunction.bit: self.bits[p.conjunction.category] for p in lists}
        self._operators: dict[str | None, list[Production]] = defaultdict(list)
        for operator in book.by_head[None]:
            self._operators[operator.value].append(operator)

    def _plan(self, categories: tuple[str, ...], offered: int, wanted: int) -> Plan:
        bits, lacking = self.bits, ~offered
        reached, seen = list(categories), set(categories)
        giving: dict[str, list[Production]] = defaultdict(list)
        for category in reached:
            for production in self._book.by_head[category]:
                if not production.needs & lacking:
                    giving[production.value].append(production)
                    if production.value not in seen:
                        seen.add(production.value)
                        reached.append(production.value)
        useful = [category for category in reached if bits[category] & wanted]
        seen = set(useful)
        for category in useful:
            for production in giving[category]:
                if production.head not in seen and production.head is not None:
                    seen.add(production.head)
                    useful.append(production.head)
        plan = Plan()
        for category in useful:
            plan.by_head[category] = productions = [
                p for p in self._book.by_head[category] if not p.needs & lacking and p.value in seen
            ]
            for production in productions:
                self._note(production, plan, lacking)
        return plan

    def _note(self, production: Production, plan: Plan, lacking: int) -> None:
        for slot in production.words:
            plan.function_words |= slot.bit
        for slot in production.slots:
            if slot.bit & ~lacking:
                plan.demands[slot.bit] |= self.bits[slot.category]
                if production.head is None:
                    plan.function_words |= slot.bit
                if slot.side != "right":
                    plan.sides["left"] |= slot.bit
                if slot.side != "left":
                    plan.sides["right"] |= slot.bit
            if slot.takes_operator:
                self._note_operators(slot, plan, lacking)
        if isinstance(production, ListProduction):
            self._note_operators(production.conjunction, plan, lacking)

    def _note_operators(self, slot: Slot, plan: Plan, lacking: int) -> None:
        if slot.category and slot.category not in plan.operators:
            operators = [p for p in self._operators[slot.category] if not p.needs & lacking]
            plan.operators[slot.category] = operators
            for operator in operators:
                self._note(operator, plan, lacking)
