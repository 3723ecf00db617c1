"""Runs the search over a sentence: plans from the root down, trees from the leaves up."""

from __future__ import annotations

from itertools import pairwise

from treeconv import DependencyTree, Normalizer, Step, Word
from treeconv_gf.ud2gf.application import Filling, Tactic, reach
from treeconv_gf.ud2gf.items import Item, Site
from treeconv_gf.ud2gf.joins import PUNCTUATION, Joiner
from treeconv_gf.ud2gf.lemmas import Lemmatizer
from treeconv_gf.ud2gf.lexicon import Lexicon
from treeconv_gf.ud2gf.plans import Plan, Planner
from treeconv_gf.ud2gf.ranking import GF_UD_WEIGHTS, WEIGHTS, words_of
from treeconv_gf.ud2gf.rulebook import Rulebook
from treeconv_gf.ud2gf.search import Judge, Search

EVERY_CATEGORY = -1

_USUAL = Tactic()
_RETRIES = 4


class Analyser:
    """What the analyses of all sentences share."""

    def __init__(self, book: Rulebook, lexicon: Lexicon, judge: Judge | None, lang: str) -> None:
        self.book = book
        self.lexicon = lexicon
        self.judge = judge
        self.planner = Planner(book.productions, book.category_bits)
        self._lemmatizer = Lemmatizer(book.rules, lang)
        self.normalizer = Normalizer(book.rules)
        self.joiner = Joiner(book.rules)

    def __call__(self, tree: DependencyTree, steps: list[Step] | None = None) -> Analysis:
        """An analysis with nothing solved yet. `steps` gets the changes made to the tree."""
        shaped = self.normalizer(self._lemmatizer(tree), steps)
        joined, members = self.joiner(shaped, shaped is not tree, steps)
        return Analysis(self, joined, members, is_copy=joined is not tree)


class Analysis:
    """The sites of one sentence. A word is analysed only as far as some rule could use it."""

    def __init__(
        self,
        analyser: Analyser,
        tree: DependencyTree,
        members: dict[int, list[Word]],
        is_copy: bool,
    ) -> None:
        self._own_words = tree.words if is_copy else ()
        self.analyser = analyser
        self.is_cut_short = False
        words = tree.top_down()
        weights = GF_UD_WEIGHTS if analyser.book.is_foreign else WEIGHTS
        self.sites = sites = {w.position: Site(w, weights[w.pos == PUNCTUATION]) for w in words}
        self.roots = [sites[root.position] for root in tree.roots]
        for position, lexeme in members.items():
            sites[position].members = lexeme
            sites[position].score = sum(weights[word.pos == PUNCTUATION] for word in lexeme)
        for word, bit in analyser.book.slot_index.matches(words[len(tree.roots) :]):
            sites[word.position].matched |= bit
        for word in words:
            if word.children:
                at = word.position
                places = sorted([(abs(c.position - at), c.position) for c in word.children])
                sites[at].dependents = dependents = [sites[position] for _, position in places]
                for rank, dependent in enumerate(dependents):
                    dependent.bit = 1 << rank

    def release(self) -> None:
        """Undo the cycles of references: collecting them would take a fifth of the time."""
        for site in self.sites.values():
            site.readings.clear()
        for word in self._own_words:
            word.parent = None

    def head_of(self, site: Site) -> Site | None:
        return self.sites.get(site.word.head)

    def solve(self, top: Site, wanted: int = EVERY_CATEGORY) -> None:
        """Find the readings of a site that lead to these categories."""
        planner, bits = self.analyser.planner, self.analyser.book.category_bits
        pending, work = [(top, wanted)], []
        for site, wanted in pending:
            if wanted & ~site.wanted:
                site.wanted |= wanted
                plan, lexical = self.prepared(site, planner)
                work.append((site, plan, lexical))
                if plan.demands:
                    pending += demands(site, plan)
        for site, plan, lexical in reversed(work):
            site.readings = self.search(site, plan, lexical)
            best = 0
            for category, item in site.readings.items():
                if item.score > best and bits[category] & site.wanted:
                    best = item.score
            site.most_words = words_of(best)

    def prepared(self, site: Site, planner: Planner) -> tuple[Plan, list[Item]]:
        """The plan for a site, and the word's own readings that it can use."""
        categories, readings, site.substitutes = self.analyser.lexicon.of(site.word)
        offered = 0
        for dependent in site.dependents:
            offered |= dependent.matched
        plan, lexical = planner.plan(categories, offered, site.wanted), []
        for lexeme, term, gain in readings:
            if lexeme.value in plan.by_head:
                lexical.append(Item(site, lexeme, site.score + gain, term))
        return plan, lexical

    def search(self, site: Site, plan: Plan, lexical: list[Item]) -> dict[str | None, Item]:
        """The best tree of each category, once the plan's demands on the dependents are met."""
        if plan.is_idle:
            return {item.rule.value: item for item in lexical}
        if site.dependents:
            _arrange(site, plan)
        judge = self.analyser.judge
        search = Search(site, plan, judge, _USUAL)
        readings = search.run(lexical)
        self.is_cut_short |= search.is_cut_short
        if search.applier.has_open_order:
            inward = Search(site, plan, judge, Tactic(inward=True))
            for category, item in inward.run(lexical).items():
                readings[category] = max(readings.get(category, item), item, key=_fidelity)
        if search.applier.joint:
            reserved = 0
            for bit in self._contested(site, readings, search.applier.joint):
                again = Search(site, plan, judge, Tactic(reserved=reserved | bit))
                for category, item in again.run(lexical).items():
                    rival = readings.get(category)
                    if rival is None or words_of(item.score) > words_of(rival.score):
                        readings[category] = item
                        reserved |= bit
        return readings

    def _contested(
        self, site: Site, readings: dict[str | None, Item], joint: list[Filling]
    ) -> list[int]:
        """Dependents that a rule took alone, where another would also take a word now left over."""
        bits = self.analyser.book.category_bits
        wanted = [item for category, item in readings.items() if bits[category] & site.wanted]
        taken = max(wanted, key=lambda item: item.score).taken if wanted else 0
        kinds = {d.matched for d in site.dependents if not d.bit & taken and words_of(d.score)}
        if not kinds:
            return []
        # A word that is left over may change places with another that the same patterns match.
        left = sum([d.bit for d in site.dependents if d.matched in kinds])
        contested = 0
        for filling in joint:
            if (dependents := reach(filling)) & left:
                contested |= dependents & taken
        return [d.bit for d in site.dependents if d.bit & contested][-_RETRIES:]


def demands(site: Site, plan: Plan) -> list[tuple[Site, int]]:
    """The dependents that a plan can use, each with the categories wanted of it."""
    found = []
    for dependent in site.dependents:
        wanted, matched = 0, dependent.matched
        for bit, categories in plan.demands.items():
            if bit & matched:
                wanted |= categories
        if wanted:
            found.append((dependent, wanted))
    return found


def _arrange(site: Site, plan: Plan) -> None:
    """Note for each dependent what it would cost in word order to take it early or on a side."""
    nearer = {"left": 0, "right": 0}
    for dependent in site.dependents:
        if dependent.readings:
            side, matched = dependent.side, dependent.matched
            dependent.between = nearer[side]
            dependent.is_misplaceable = matched & plan.sides[side] != 0
            if not matched & plan.unordered and dependent.word.pos != PUNCTUATION:
                nearer[side] |= dependent.bit


def _fidelity(item: Item) -> tuple[int, int]:
    """Most words, then fewest dependents out of order: macros can put them anywhere in the term."""
    positions = {
        id(arg.built()): arg.site.word.position
        for stage in item.stages()
        for arg in stage.args
        if arg.site is not item.site
    }
    order = [positions[id(term)] for term in item.built().walk() if id(term) in positions]
    return words_of(item.score), -sum(a > b for a, b in pairwise(order))
