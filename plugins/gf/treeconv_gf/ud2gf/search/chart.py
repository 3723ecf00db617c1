"""The search at one word, whose dependents are already analysed.

A tree grows by endocentric rules, which keep its category, and moves on by exocentric ones. If the
nearest dependent can be taken without loss, no other order of growth is tried, so the cost of n
dependents is about n² and not 2ⁿ. Only where every step loses something does the search branch.
"""

from collections.abc import Callable, Iterable
from functools import reduce
from heapq import heappop, heappush

from treeconv_gf.ud2gf.rules.bitsets import DependentSet, all_dependents, farthest, nearest
from treeconv_gf.ud2gf.rules.productions import Production
from treeconv_gf.ud2gf.rules.ranking import words_of
from treeconv_gf.ud2gf.search.application import Applier, Filling, reach
from treeconv_gf.ud2gf.search.items import Item

BEAM = 8
"""Partial trees kept for each category."""
BRANCHES = 3
"""Ways to grow a tree that are tried."""
_FEW_FLAWS = 2
EFFORT = 400
"""Trees expanded at a word, and as many again for every 20 of its dependents."""

Judge = Callable[[Item, Item], Item | None]
"""Chooses between two trees of the same words, or leaves that to their scores."""

_Ready = list[tuple[Production, Filling]]


class Search:
    """Finds the best tree of each category at a cell."""

    def __init__(self, applier: Applier, judge: Judge | None) -> None:
        self._applier = applier
        self.is_cut_short = False
        self._plan = applier.plan
        self._judge = judge
        self._chart: dict[str, list[Item]] = {}
        self._agenda: list[tuple[int, int, int, Item]] = []
        self._added = 0
        self._ready: dict[str, tuple[_Ready, _Ready]] = {}

    def run(self, lexical: Iterable[Item]) -> dict[str | None, Item]:
        for item in lexical:
            self._add(item)
        agenda, chart = self._agenda, self._chart
        effort = EFFORT + EFFORT * len(self._applier.cell.dependents) // 20
        while agenda and effort:
            item = heappop(agenda)[3]
            category = item.rule.value
            if item in chart[category]:
                effort -= 1
                self._expand(item, category)
        self.is_cut_short = bool(agenda)
        return {
            category: reduce(self._better, items) if len(items) > 1 else items[0]
            for category, items in chart.items()
        }

    def _better(self, old: Item, new: Item) -> Item:
        if self._judge and words_of(old.score) == words_of(new.score):
            verdict = self._judge(old, new)
            if verdict:
                return verdict
        return new if new.score > old.score else old

    def _improves_on(self, larger: Item, item: Item) -> bool:
        """Whether the larger tree grew from a worse tree of the same words and category."""
        stage = larger.head
        while stage and stage.rule.value == item.rule.value:
            if stage.taken == item.taken:
                return self._better(stage, item) is item
            stage = stage.head
        return False

    def _add(self, item: Item) -> None:
        """Put a tree in the chart, unless a rival of its category makes it useless.

        Of two with the same dependents the better stays. One with fewer dependents stays if it has
        fewer flaws, or is better than the stage from which the larger one grew.
        """
        category = item.rule.value
        rivals = self._chart.get(category)
        kept = []
        if rivals:
            taken, flaws = item.taken, item.flaws
            for rival in rivals:
                if rival.taken == taken:
                    if self._better(rival, item) is rival:
                        return
                elif not taken & ~rival.taken and rival.flaws <= flaws:
                    if not self._improves_on(rival, item):
                        return
                    kept.append(rival)
                elif rival.taken & ~taken or rival.flaws < flaws:
                    kept.append(rival)
        kept.append(item)
        if len(kept) > BEAM:
            purest = min(kept, key=lambda rival: (rival.flaws, -rival.score))
            kept.remove(min((r for r in kept if r is not purest), key=lambda rival: rival.score))
        self._chart[category] = kept
        if self._plan.by_head[category].productions:
            self._added += 1
            # A tree with many flaws waits, since a better one may yet replace it in the chart.
            # Otherwise the largest goes first, and then the oldest.
            is_poor = item.flaws > _FEW_FLAWS
            heappush(self._agenda, (is_poor, -words_of(item.score), self._added, item))

    def _expand(self, item: Item, category: str) -> None:
        endocentric, exocentric = self._ready.get(category) or self._prepare(category)
        settled = self._grow(item, endocentric) if endocentric else 0
        for production, filling in exocentric:
            # If the tree grew without loss, only the larger one changes category, unless this rule
            # could use the very dependent that it grew by.
            if not settled or (filling and reach(filling) & settled):
                new = self._applier.apply(production, filling, item)
                if new:
                    self._add(new)

    def _grow(self, item: Item, endocentric: _Ready) -> DependentSet:
        """Add larger trees of its category. Returns what the best step took, if it lost nothing."""
        grown = []
        for production, filling in endocentric:
            if new := self._applier.apply(production, filling, item):
                grown.append(new)
        if not grown:
            return 0
        if len(grown) > 1:
            grown.sort(key=lambda new: self._priority(new, item))
        best = grown[0]
        is_settled = best.flaws == item.flaws
        if is_settled and len(grown) > 1:
            grown = [new for new in grown if new.taken == best.taken]
        for new in grown[:BRANCHES]:
            self._add(new)
        return best.taken & ~item.taken if is_settled else 0

    def _priority(self, new: Item, old: Item) -> tuple[int, int, int]:
        """Sorts the ways to grow: fewest flaws, then the nearest dependent, then the best score.

        So "big black cat" takes "black" before "big". An inward search starts with the farthest.
        """
        step = new.taken & ~old.taken & all_dependents(len(new.cell.dependents))
        return new.flaws, -farthest(step) if self._applier.inward else nearest(step), -new.score

    def _prepare(self, category: str) -> tuple[_Ready, _Ready]:
        endocentric: _Ready = []
        exocentric: _Ready = []
        applier = self._applier
        for production in applier.admitted(self._plan.by_head[category]):
            filling = applier.filling(production) if production.places else ()
            if filling is not None:
                ready = endocentric if production.value == category else exocentric
                ready.append((production, filling))
        self._ready[category] = endocentric, exocentric
        return endocentric, exocentric
