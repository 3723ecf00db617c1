"""Runs the search over a sentence: plans from the root down, trees from the leaves up.

Take "the black cat sleeps", where "cat" is the `nsubj` of "sleeps" and has a `det` and an `amod`,
and these rules:

    #fun PredVP nsubj head    NP -> VP -> Cl        #fun UseV head      V -> VP
    #fun DetCN det head       Det -> CN -> NP       #fun UseN head      N -> CN
    #fun AdjCN amod head      AP -> CN -> CN        #fun PositA head    A -> AP

Each word gets a `Cell`, which notes the patterns that it matches: "cat" matches `nsubj`.

Down (`plans`). The lexicon reads "sleeps" as a V. With an `nsubj` on offer, UseV and PredVP lead on
from there, so the plan wants an NP of "cat". The plan of "cat" leads from N to NP, and wants a Det
of "the" and an AP of "black". No other rule will be tried.

Up (`chart`, which applies each rule by `application`). Each line is an `Item`:

    the      Det  the_Det
    black    AP   PositA black_A
    cat      CN   UseN cat_N                                has taken nothing
             CN   AdjCN (PositA black_A) (UseN cat_N)       black; it replaces the line above
             NP   DetCN the_Det (AdjCN …)                   black, the
    sleeps   VP   UseV sleep_V
             Cl   PredVP (DetCN …) (UseV sleep_V)           cat

A cell keeps only its best tree of each category (see `ranking`), and its head sees nothing else.
`output.assembly` then picks one of the root's trees. Without AdjCN, the NP would be "the cat", and
"black" would become a backup.
"""

from __future__ import annotations

from itertools import accumulate, pairwise

from treeconv import DependencyTree, Index, Normalizer, Step, Word
from treeconv_gf.ud2gf.lexical.joins import PUNCTUATION, Joiner
from treeconv_gf.ud2gf.lexical.lemmas import MissingLemmas
from treeconv_gf.ud2gf.lexical.lexicon import Lexicon, Readings
from treeconv_gf.ud2gf.rules.bitsets import EVERY_CATEGORY, CategorySet, DependentSet
from treeconv_gf.ud2gf.rules.ranking import words_of
from treeconv_gf.ud2gf.rules.rulebook import Rulebook
from treeconv_gf.ud2gf.search.application import Applier, Filling, reach
from treeconv_gf.ud2gf.search.chart import Judge, Search
from treeconv_gf.ud2gf.search.items import Cell, Item
from treeconv_gf.ud2gf.search.plans import Plan, Planner

Work = list[tuple[Cell, Plan, list[Item]]]
"""Cells, each head before its dependents, with their plans and their words' own readings."""

_RETRIES = 4
"""Contested dependents for which the search at a word is run again."""


class Analyser:
    """What the analyses of all sentences share."""

    def __init__(self, book: Rulebook, lexicon: Lexicon, judge: Judge | None, lang: str) -> None:
        self.book = book
        self.lexicon = lexicon
        self.judge = judge
        self.planner = Planner(book.productions, book.category_bits)
        self._with_lemmas = MissingLemmas(book.rules, lang)
        self.normalizer = Normalizer(book.rules)
        self.joiner = Joiner(book.rules)
        # One index has all patterns, so that a word is sifted once. These sets are its sections.
        outer, linear = ([e.value for e in book.rules.entries(d)] for d in ("outer", "linear"))
        sections = book.slot_patterns, book.conditions, outer, linear, lexicon.patterns
        self._index = Index((pattern, None) for section in sections for pattern in section)
        bounds = list(accumulate(map(len, sections), initial=0))
        self._slots, _, self._outer, self._linear, self._lexemes = (
            (1 << end) - (1 << start) for start, end in pairwise(bounds)
        )
        self._first_lexeme = bounds[-2]

    def cells(self, roots: list[Word]) -> list[Cell]:
        """A cell for each word, each head before its dependents."""
        possible, matching = self._index.possible, self._index.matching
        weights, slots = self.book.weights, self._slots
        cells = [Cell(root, weights[root.pos == PUNCTUATION], possible(root)) for root in roots]
        for head in cells:
            if children := head.word.children:
                dependents = []
                for word in children:
                    cell = Cell(word, weights[word.pos == PUNCTUATION], possible(word))
                    cell.matched = matching(word, cell.possible & slots)
                    dependents.append(cell)
                cells += dependents
                head.dependents = self._in_order(head, dependents) if children[1:] else dependents
                for rank, cell in enumerate(head.dependents):
                    cell.bit = 1 << rank
        return cells

    def _in_order(self, head: Cell, dependents: list[Cell]) -> list[Cell]:
        """Nearest first, but as `#outer` and `#linear` say."""
        at, matching = head.word.position, self._index.matching
        nearest = sorted(dependents, key=lambda cell: abs(cell.word.position - at))
        outer = {c: None for c in nearest if matching(c.word, c.possible & self._outer)}
        inner = dependents if matching(head.word, head.possible & self._linear) else nearest
        return [cell for cell in inner if cell not in outer] + list(outer) if outer else inner

    def readings(self, cell: Cell) -> Readings:
        word = cell.word
        matched = self._index.matching(word, cell.possible & self._lexemes)
        return self.lexicon.of(matched >> self._first_lexeme, word.form, word.lemma)

    def applier(
        self, cell: Cell, plan: Plan, inward: bool = False, reserved: DependentSet = 0
    ) -> Applier:
        return Applier(cell, plan, self._index.matching, inward, reserved)

    def __call__(self, tree: DependencyTree) -> Analysis:
        """An analysis with nothing solved yet."""
        return self.start(tree, self.reshaped(tree, None), None)

    def reshaped(self, tree: DependencyTree, steps: list[Step] | None) -> DependencyTree:
        """A changed copy, or the tree itself. `steps` gets the changes."""
        return self.normalizer(self._with_lemmas(tree), steps)

    def start(
        self, tree: DependencyTree, shaped: DependencyTree, steps: list[Step] | None
    ) -> Analysis:
        joined, members = self.joiner(shaped, shaped is not tree, steps)
        with Index.unchanging():
            return Analysis(self, joined, members, is_copy=joined is not tree)


class Analysis:
    """The cells of one sentence. A word is analysed only as far as some rule could use it."""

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
        self.cells = cells = {cell.word.position: cell for cell in analyser.cells(tree.roots)}
        self.roots = roots = [cells[root.position] for root in tree.roots]
        self.root = roots[0] if len(roots) == 1 else max(roots, key=lambda cell: len(cell.walk()))
        """The one that gives the sentence its tree."""
        weights = analyser.book.weights
        for position, lexeme in members.items():
            cells[position].members = lexeme
            cells[position].score = sum(weights[word.pos == PUNCTUATION] for word in lexeme)

    def release(self) -> None:
        """Undo the cycles of references: collecting them would take a fifth of the time."""
        for cell in self.cells.values():
            cell.trees.clear()
        for word in self._own_words:
            word.parent = None

    def head_of(self, cell: Cell) -> Cell | None:
        return self.cells.get(cell.word.head)

    def solve(self, top: Cell, wanted: CategorySet = EVERY_CATEGORY) -> None:
        """Find the trees of a cell that lead to these categories."""
        self.carry_out(self.planned(top, wanted))

    def planned(self, top: Cell, wanted: CategorySet) -> Work:
        """The way down: the cells that have to be searched."""
        planner = self.analyser.planner
        pending, work = [(top, wanted)], []
        for cell, wanted in pending:
            if wanted & ~cell.wanted:
                cell.wanted |= wanted
                plan, lexical = self.prepared(cell, planner)
                work.append((cell, plan, lexical))
                if cell.dependents:
                    pending += usable_dependents(cell, plan)
        return work

    def carry_out(self, work: Work) -> None:
        """The way up: give each cell its trees."""
        bits = self.analyser.book.category_bits
        for cell, plan, lexical in reversed(work):
            cell.trees = self.search(cell, plan, lexical)
            best = 0
            for category, item in cell.trees.items():
                if item.score > best and bits[category] & cell.wanted:
                    best = item.score
            cell.most_words = words_of(best)

    def prepared(self, cell: Cell, planner: Planner) -> tuple[Plan, list[Item]]:
        """The plan for a cell, and the word's own readings that it can use."""
        categories, own, cell.substitutes = self.analyser.readings(cell)
        offered = 0
        for dependent in cell.dependents:
            offered |= dependent.matched
        plan, lexical = planner.plan(categories, offered, cell.wanted), []
        for lexeme, term, gain in own:
            if lexeme.value in plan.by_head:
                lexical.append(Item(cell, lexeme, cell.score + gain, term))
        return plan, lexical

    def search(self, cell: Cell, plan: Plan, lexical: list[Item]) -> dict[str | None, Item]:
        """The best tree of each category, once the plan's demands on the dependents are met."""
        if plan.is_idle:
            return {item.rule.value: item for item in lexical}
        if cell.dependents:
            _arrange(cell, plan)
        judge, applier = self.analyser.judge, self.analyser.applier(cell, plan)
        search = Search(applier, judge)
        trees = search.run(lexical)
        self.is_cut_short |= search.is_cut_short
        if applier.has_open_order:
            inward = Search(self.analyser.applier(cell, plan, inward=True), judge)
            for category, item in inward.run(lexical).items():
                trees[category] = max(trees.get(category, item), item, key=_fidelity)
        if applier.joint:
            reserved = 0
            for bit in self._contested(cell, trees, applier.joint):
                again = Search(self.analyser.applier(cell, plan, reserved=reserved | bit), judge)
                for category, item in again.run(lexical).items():
                    rival = trees.get(category)
                    if rival is None or words_of(item.score) > words_of(rival.score):
                        trees[category] = item
                        reserved |= bit
        return trees

    def _contested(
        self, cell: Cell, trees: dict[str | None, Item], joint: list[Filling]
    ) -> list[DependentSet]:
        """The dependents worth reserving for a rule that takes several at once.

        The best tree gave each to another rule, and so left over a word that needs the joint one.
        """
        bits = self.analyser.book.category_bits
        wanted = [item for category, item in trees.items() if bits[category] & cell.wanted]
        taken = max(wanted, key=lambda item: item.score).taken if wanted else 0
        kinds = {d.matched for d in cell.dependents if not d.bit & taken and words_of(d.score)}
        if not kinds:
            return []
        # A word that is left over may change places with another that the same patterns match.
        left = sum([d.bit for d in cell.dependents if d.matched in kinds])
        contested = 0
        for filling in joint:
            if (dependents := reach(filling)) & left:
                contested |= dependents & taken
        return [d.bit for d in cell.dependents if d.bit & contested][-_RETRIES:]


def usable_dependents(cell: Cell, plan: Plan) -> list[tuple[Cell, CategorySet]]:
    """The dependents that a plan can use, each with the categories wanted of it."""
    found = []
    for dependent in cell.dependents:
        if wanted := plan.use(plan.slots, dependent.matched).categories:
            found.append((dependent, wanted))
    return found


def _arrange(cell: Cell, plan: Plan) -> None:
    """Note for each dependent what it would cost in word order to take it early or on a side."""
    nearer = {"left": 0, "right": 0}
    for dependent in cell.dependents:
        if dependent.trees:
            side, use = dependent.side, plan.use(plan.slots, dependent.matched)
            dependent.between = nearer[side]
            dependent.is_misplaceable = side in use.sides
            if not use.is_unordered and dependent.word.pos != PUNCTUATION:
                nearer[side] |= dependent.bit


def _fidelity(item: Item) -> tuple[int, int]:
    """Most words, then fewest dependents out of order: macros can put them anywhere in the term."""
    positions = {
        id(arg.built()): arg.cell.word.position
        for stage in item.stages()
        for arg in stage.args
        if arg.cell is not item.cell
    }
    order = [positions[id(term)] for term in item.built().walk() if id(term) in positions]
    return words_of(item.score), -sum(a > b for a, b in pairwise(order))
