"""Chooses, before the search at a word, the few rules that can be of use there."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache, reduce
from operator import or_

from treeconv_gf.ud2gf.rules.bitsets import Bits, CategorySet, PatternSet, is_subset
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

    __slots__ = ("_given", "_needs", "_towards", "productions", "slots", "values")

    def __init__(self, productions: Sequence[Production] = ()) -> None:
        self.productions = productions
        self.values = frozenset([p.value for p in productions])
        self.slots = {slot for p in productions for slot in p.places}
        self.slots.update([p.conjunction for p in productions if isinstance(p, ListProduction)])
        self._needs = reduce(or_, [p.needs for p in productions], 0)
        self._given: dict[PatternSet, _Group] = {}
        self._towards: dict[frozenset[str], _Group] = {}

    def given(self, offered: PatternSet) -> _Group:
        """Those that need no pattern beyond these."""
        offered &= self._needs
        group = self._given.get(offered)
        if group is None:
            if len(self._given) > _SUBSETS:
                self._given.clear()
            group = _Group([p for p in self.productions if is_subset(p.needs, offered)])
            self._given[offered] = group
        return group

    def towards(self, categories: set[str]) -> _Group:
        """Those that give one of these categories."""
        if self.values <= categories:
            return self
        values = self.values & categories
        if values not in self._towards:
            self._towards[values] = _Group([p for p in self.productions if p.value in values])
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
        self._by_head = defaultdict(_Group, {c: _Group(found) for c, found in by_head.items()})
        self._operators = defaultdict(_Group, {c: _Group(found) for c, found in operators.items()})

    def operator_plan(self) -> Plan:
        """A plan with all operators and nothing else."""
        plan = Plan()
        plan.operators = {c: group.productions for c, group in self._operators.items()}
        return plan

    def _plan(self, categories: tuple[str, ...], offered: PatternSet, wanted: CategorySet) -> Plan:
        plan, slots = Plan(), set[Slot]()
        for head, group in self._routes(categories, offered, wanted).items():
            plan.by_head[head] = group.productions
            plan.is_idle &= not group.productions
            slots |= group.slots
        pending = [slot for slot in slots if slot.takes_operator]
        for slot in pending:
            if slot.category not in plan.operators:
                group = self._operators[slot.category].given(offered)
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
    ) -> dict[str, _Group]:
        """By head, the productions on some way from the categories to one that is wanted."""
        reached = list(categories)
        sources: dict[str, list[str]] = {category: [] for category in categories}
        possible = {}
        for category in reached:
            group = possible[category] = self._by_head[category].given(offered)
            for value in group.values:
                if value in sources:
                    sources[value].append(category)
                else:
                    sources[value] = [category]
                    reached.append(value)
        bits = self._bits
        useful = [category for category in reached if bits[category] & wanted]
        seen = set(useful)
        for category in useful:
            for source in sources[category]:
                if source not in seen:
                    seen.add(source)
                    useful.append(source)
        return {head: possible[head].towards(seen) for head in useful}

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
