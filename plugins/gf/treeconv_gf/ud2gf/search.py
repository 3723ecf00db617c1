"""The search at one word, whose dependents are already analysed.

A tree grows by endocentric rules, which keep its category, and moves on by exocentric ones. If the
nearest dependent can be taken without loss, no other order of growth is tried, so the cost of n
dependents is about n² and not 2ⁿ. Only where every step loses something does the search branch.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from heapq import heappop, heappush
from typing import NamedTuple

from treeconv_gf.ud2gf.items import DISORDER, EVIDENCE, LAYER, NODE, Item, Site, words_of
from treeconv_gf.ud2gf.plans import Plan
from treeconv_gf.ud2gf.productions import ListProduction, Production, Slot

BEAM = 6
"""Partial trees kept for each category."""
BRANCHES = 3
EFFORT = 400
"""Trees expanded at a word, and as many again for every 20 of its dependents."""

Judge = Callable[[Item, Item], Item | None]
"""Chooses between two trees of the same words, or leaves that to their scores."""


class Choice(NamedTuple):
    """A way to fill a slot: with a dependent, or with an operator (and then no `site`)."""

    taken: int
    score: int
    item: Item | None
    site: Site | None
    flaws: int


class Ready(NamedTuple):
    """A production whose conditions hold, with the choices for its slots, scarcest first."""

    production: Production
    choices: Sequence[tuple[int, Sequence[Choice]]]
    reach: int


class Search:
    """Finds the best tree of each category at a site.

    With `inward` set, it takes the farthest dependent first, as macros that build a list from its
    end need.
    """

    def __init__(self, site: Site, plan: Plan, judge: Judge | None, inward: bool = False) -> None:
        self.site = site
        self.plan = plan
        self.chart: dict[str, list[Item]] = {}
        self.is_cut_short = False
        self.has_open_order = False
        """A macro that calls macros had a choice of dependents, so `inward` may do better."""
        self._judge = judge
        self._inward = inward
        self._dependents = site.dependents[::-1] if inward else site.dependents
        self._agenda: list[tuple[int, int, Item]] = []
        self._added = 0
        self._ready: dict[str, tuple[list[Ready], list[Ready]]] = {}
        self._operators: dict[str | None, list[Choice]] = {}
        self._markers: dict[Production, int] = {}

    def run(self, lexical: Iterable[Item]) -> dict[str | None, Item]:
        for item in lexical:
            self._add(item)
        best: dict[str | None, Item] = {}
        agenda, chart = self._agenda, self.chart
        effort = EFFORT + EFFORT * len(self._dependents) // 20
        while agenda and effort:
            item = heappop(agenda)[2]
            category = item.rule.value
            if item in chart[category]:
                effort -= 1
                self._expand(item, category)
        self.is_cut_short = bool(agenda)
        for category, items in chart.items():
            best[category] = items[0]
            for item in items[1:]:
                best[category] = self._better(best[category], item)
        return best

    def _better(self, old: Item, new: Item) -> Item:
        if self._judge and words_of(old.score) == words_of(new.score):
            verdict = self._judge(old, new)
            if verdict:
                return verdict
        return new if new.score > old.score else old

    def _add(self, item: Item) -> None:
        rivals = self.chart.get(item.rule.value)
        if rivals is None:
            self.chart[item.rule.value] = [item]
        else:
            taken, flaws, kept = item.taken, item.flaws, []
            for rival in rivals:
                if rival.taken == taken:
                    if self._better(rival, item) is rival:
                        return
                elif not taken & ~rival.taken and rival.flaws <= flaws:
                    return
                elif rival.taken & ~taken or rival.flaws < flaws:
                    kept.append(rival)
            kept.append(item)
            if len(kept) > BEAM:
                kept.remove(min(kept, key=lambda rival: rival.score))
            self.chart[item.rule.value] = kept
        self._added += 1
        heappush(self._agenda, (-words_of(item.score), self._added, item))

    def _expand(self, item: Item, category: str) -> None:
        if category not in self._ready:
            self._ready[category] = self._prepare(category)
        endocentric, exocentric = self._ready[category]
        settled = 0
        if endocentric:
            grown = [new for ready in endocentric if (new := self._apply(ready, item))]
            if len(grown) > 1:
                grown.sort(key=lambda new: self._priority(new, item))
            if grown and grown[0].flaws == item.flaws:
                settled = grown[0].taken & ~item.taken
                grown = [new for new in grown if new.taken == grown[0].taken]
            for new in grown[:BRANCHES]:
                self._add(new)
        for ready in exocentric:
            # A tree that has grown without loss lives on only for a rule that wants what it took.
            if (not settled or ready.reach & settled) and (new := self._apply(ready, item)):
                self._add(new)

    def _priority(self, new: Item, old: Item) -> tuple[int, int, int]:
        """Least loss, then the nearest dependent: a dependent's bit grows with its distance."""
        step = (new.taken & ~old.taken) % (1 << len(self._dependents))
        return new.flaws, -step.bit_length() if self._inward else step & -step, -new.score

    def _prepare(self, category: str) -> tuple[list[Ready], list[Ready]]:
        endocentric: list[Ready] = []
        exocentric: list[Ready] = []
        for production in self.plan.by_head.get(category, ()):
            if ready := self._readied(production):
                (endocentric if production.value == category else exocentric).append(ready)
        return endocentric, exocentric

    def _readied(self, production: Production) -> Ready | None:
        for condition in production.conditions:
            if not condition.matches(self.site.word):
                return None
        choices, reach = [], 0
        for place, slot in enumerate(production.slots + production.words):
            found = self._choices(slot)
            if not found:
                return None
            if len(found) > 1 and slot.bit:
                self.has_open_order |= production.calls_macros
                if production.value != production.head and not self._inward:
                    found.sort(key=lambda choice: -words_of(choice.score))
            for choice in found:
                reach |= choice.taken
            choices.append((place, found))
        if len(choices) > 1:
            choices.sort(key=lambda entry: len(entry[1]))
        return Ready(production, choices, reach)

    def _choices(self, slot: Slot) -> list[Choice]:
        found, bit, category = [], slot.bit, slot.category
        for site in self._dependents if bit else ():
            if not site.matched & bit:
                continue
            if category is None:
                found.append(Choice(site.bit, site.score, None, site, 0))
            elif item := site.readings.get(category):
                misplaced = site.is_misplaceable and slot.side not in (None, site.side)
                flaws = misplaced + (words_of(item.score) < site.most_words)
                found.append(Choice(site.bit, item.score - misplaced * DISORDER, item, site, flaws))
        return found + self._operator_choices(category) if slot.takes_operator else found

    def _operator_choices(self, category: str | None) -> list[Choice]:
        if category not in self._operators:
            self._operators[category] = []  # An operator cannot be built on itself.
            items = [
                item
                for production in self.plan.operators.get(category or "", ())
                if (ready := self._readied(production)) and (item := self._apply(ready, None))
            ]
            items.sort(key=lambda item: -item.score)
            self._operators[category] = [Choice(i.taken, i.score, i, None, i.flaws) for i in items]
        return self._operators[category]

    def _apply(self, ready: Ready, head: Item | None) -> Item | None:
        production = ready.production
        if isinstance(production, ListProduction):
            assert head
            return self._coordinate(production, ready.choices[0][1], head)
        taken, score, flaws = (head.taken, head.score, head.flaws) if head else (0, 0, 0)
        score += production.layer * LAYER - production.size * NODE
        filled: list[Item | None] = [None] * len(production.slots)
        words, between = [], 0
        for place, choices in ready.choices:
            for choice in choices:
                if not choice.taken & taken:
                    break
            else:
                return None
            taken |= choice.taken
            score += choice.score
            flaws += choice.flaws
            if choice.item:
                filled[place] = choice.item
                between |= choice.site.between if choice.site else 0
            elif choice.site:
                words.append(choice.site)
        args = [item for item in filled if item]
        if head:
            args.insert(production.head_at, head)
            if between & ~taken and not self._inward:
                score, flaws = score - DISORDER, flaws + 1
            if taken == head.taken and production.value == production.head:
                # A → A takes no dependent: it needs a condition as evidence, and applies once.
                marker = self._markers.setdefault(
                    production, 1 << len(self._dependents) + len(self._markers)
                )
                if taken & marker or not production.conditions:
                    return None
                taken, score = taken | marker, score + EVIDENCE
        return Item(self.site, production, score, taken, flaws, args, words)

    def _coordinate(
        self, production: ListProduction, choices: Sequence[Choice], head: Item
    ) -> Item | None:
        """Take conjuncts up to the first that has a conjunction: "a, b and c or d" nests."""
        taken, score, flaws = head.taken, head.score, head.flaws
        conjuncts, commas, conjunction, between = [head], [], None, 0
        for choice in sorted(choices, key=lambda choice: choice.taken):
            item, site = choice.item, choice.site
            if choice.taken & taken or not item or not site:
                continue
            conjuncts.append(item)
            taken |= choice.taken
            score += choice.score - NODE
            flaws += choice.flaws
            between |= site.between
            spare = [other for other in site.dependents if not other.bit & item.taken]
            conjunction = _conjunction(production.conjunction, spare)
            if conjunction:
                break
            if separator := production.separator:
                commas += [other for other in spare if separator.matches(other.word)][:1]
            if production.is_binary:
                break
        if conjunction is None:
            bare = self._operator_choices(production.conjunction.category)
            conjunction = next((choice.item for choice in bare if not choice.taken), None)
        if conjunction is None or len(conjuncts) < 2:
            return None
        score += conjunction.score + sum(comma.score for comma in commas) - NODE
        if between & ~taken:
            score, flaws = score - DISORDER, flaws + 1
        return Item(self.site, production, score, taken, flaws, [conjunction, *conjuncts], commas)


def _conjunction(slot: Slot, sites: Iterable[Site]) -> Item | None:
    readings = (site.readings.get(slot.category) for site in sites if site.matched & slot.bit)
    return next(filter(None, readings), None)
