"""Runs the search over a sentence: plans from the root down, trees from the leaves up."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import pairwise

from treeconv import DependencyTree, Word
from treeconv_gf.ud2gf.items import LAYER, NODE, Item, Site, words_of
from treeconv_gf.ud2gf.joins import PUNCTUATION
from treeconv_gf.ud2gf.lexicon import Lexicon
from treeconv_gf.ud2gf.plans import Plan, Planner
from treeconv_gf.ud2gf.rulebook import Rulebook
from treeconv_gf.ud2gf.search import Judge, Search


class Analysis:
    """The sites of one sentence. A word is analysed only as far as some rule could use it."""

    def __init__(
        self,
        tree: DependencyTree,
        members: dict[int, list[Word]],
        book: Rulebook,
        planner: Planner,
        lexicon: Lexicon,
        judge: Judge | None,
    ) -> None:
        self._planner = planner
        self._lexicon = lexicon
        self._judge = judge
        self.is_cut_short = False
        self.sites: dict[int, Site] = {}
        matching = book.slot_index.all
        for word in reversed(tree.top_down()):
            position = word.position
            site = Site(word, members.get(position) or (word,), sum(matching(word)))
            self.sites[position] = site
            if word.children:
                children = sorted(word.children, key=lambda child: abs(child.position - position))
                site.dependents = [self.sites[child.position] for child in children]
                for rank, dependent in enumerate(site.dependents):
                    dependent.bit = 1 << rank
        self.roots = [self.sites[root.position] for root in tree.roots]

    def categories(self, names: Iterable[str]) -> int:
        """A set of categories, as `solve` takes it."""
        return sum({self._planner.bits[name] for name in names})

    def solve(self, top: Site, wanted: int) -> None:
        """Find the readings of a site that lead to these categories."""
        planner, lexicon = self._planner, self._lexicon
        pending, work = [(top, wanted)], []
        for site, wanted in pending:
            if not wanted & ~site.wanted:
                continue
            if not site.wanted:
                site.lexemes = tuple(lexicon.index.all(site.word))
            site.wanted |= wanted
            readings = lexicon.of(site.word, site.lexemes)
            offered = 0
            for dependent in site.dependents:
                offered |= dependent.matched
            plan = planner.plan(tuple([r.lexeme.value for r in readings]), offered, site.wanted)
            lexical = [
                Item(site, lexeme, site.score - cost * NODE + lexeme.layer * LAYER, term=term)
                for lexeme, term, cost in readings
                if lexeme.value in plan.by_head
            ]
            work.append((site, plan, lexical))
            for dependent in site.dependents:
                wants = plan.wants(dependent.matched)
                for bit, conjunction in planner.conjunctions.items():
                    if dependent.matched & bit:
                        wants |= conjunction
                pending.append((dependent, wants))
        for site, plan, lexical in reversed(work):
            self._search(site, plan, lexical)

    def _search(self, site: Site, plan: Plan, lexical: list[Item]) -> None:
        if not any(plan.by_head.values()):
            site.readings = {item.rule.value: item for item in lexical}
        else:
            _arrange(site, plan)
            search = Search(site, plan, self._judge)
            site.readings = search.run(lexical)
            self.is_cut_short |= search.is_cut_short
            if search.has_open_order:
                for category, item in Search(site, plan, self._judge, True).run(lexical).items():
                    rival = site.readings.get(category, item)
                    site.readings[category] = max(rival, item, key=_fidelity)
        bits = self._planner.bits
        scores = [item.score for cat, item in site.readings.items() if bits[cat] & site.wanted]
        site.most_words = words_of(max(scores, default=0))


def _arrange(site: Site, plan: Plan) -> None:
    """Note for each dependent what it would cost in word order to take it early or on a side."""
    nearer = {"left": 0, "right": 0}
    for dependent in site.dependents:
        side = dependent.side or "right"
        dependent.between = nearer[side]
        dependent.is_misplaceable = bool(dependent.matched & plan.sides[side])
        takes_place = dependent.readings and not dependent.matched & plan.function_words
        if takes_place and dependent.word.pos != PUNCTUATION:
            nearer[side] |= dependent.bit


def _fidelity(item: Item) -> tuple[int, int]:
    """Most words, then fewest dependents out of order: macros can put them anywhere in the term."""
    positions = {}
    level: Item | None = item
    while level:
        positions |= {
            id(a.built()): a.site.word.position for a in level.args if a.site is not item.site
        }
        level = level.head
    order = [positions[id(term)] for term in item.built().walk() if id(term) in positions]
    return words_of(item.score), -sum(a > b for a, b in pairwise(order))
