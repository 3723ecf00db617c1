"""Applies one rule at a word: finds the dependents and operators that fill its slots."""

from collections.abc import Callable, Sequence

from treeconv import Word
from treeconv_gf.ud2gf.rules.bitsets import DependentSet, PatternSet
from treeconv_gf.ud2gf.rules.productions import ListProduction, Production, Slot
from treeconv_gf.ud2gf.rules.ranking import DISORDER, EVIDENCE, NODE, SUBSTITUTE, words_of
from treeconv_gf.ud2gf.search.items import Cell, Item
from treeconv_gf.ud2gf.search.plans import Plan, Rules

SlotChoice = tuple[DependentSet, int, int, Item | None, Cell | None]
"""A way to fill a slot: the dependents taken, the score, the flaws, the tree and the dependent.

A function word has no tree, and an operator is no dependent. A named tuple would be slower.
"""
Filling = Sequence[tuple[int, Sequence[SlotChoice]]]
"""The number of each place of a production, with its choices. The scarcest place is first."""
Matching = Callable[[Word, PatternSet], PatternSet]
"""Which of some patterns a word matches."""

_NO_RULES = Rules()


class Applier:
    """Applies productions at one cell. A second search there sets one of two options.

    With `inward` the farthest dependent comes first, as macros that build a list from its end
    need. The `reserved` dependents are kept for the rules that take several at once.
    """

    def __init__(
        self, cell: Cell, plan: Plan, matching: Matching, inward: bool, reserved: DependentSet
    ) -> None:
        self.cell = cell
        self._matching = matching
        self.has_open_order = False
        """A macro that calls macros had a choice of dependents, so `inward` may do better."""
        self.joint: list[Filling] = []
        """The choices of the rules that could take several dependents at once."""
        self.plan = plan
        self.inward = inward
        self._reserved = reserved
        self._choices: dict[Slot, list[SlotChoice]] = {}
        self._operators: dict[str | None, list[SlotChoice]] = {}
        self._markers: dict[Production, DependentSet] = {}

    def admitted(self, rules: Rules) -> Sequence[Production]:
        """The productions whose conditions hold. Each condition is tested when first needed."""
        cell, premises = self.cell, rules.premises
        if not premises:
            return rules.productions
        if asked := premises & cell.untested:
            cell.untested ^= asked
            cell.possible ^= asked ^ self._matching(cell.word, asked)
        return rules[premises & ~cell.possible]

    def filling(self, production: Production) -> Filling | None:
        """None if a slot has no filler."""
        filling: list[tuple[int, Sequence[SlotChoice]]] = []
        for slot in production.places:
            found = self.choices(slot)
            if self._reserved and not production.is_joint:
                found = [choice for choice in found if not choice[0] & self._reserved]
            if not found:
                return None
            if len(found) > 1 and slot.bit:
                self.has_open_order |= production.calls_macros
                # A rule that applies only once should take the largest phrase.
                if production.value != production.head and not self.inward:
                    found = sorted(found, key=lambda choice: (-words_of(choice[1]), choice[2]))
            filling.append((len(filling), found))
        if len(filling) > 1:
            filling.sort(key=lambda entry: len(entry[1]))
            if production.is_joint:
                self.joint.append(filling)
        return filling

    def choices(self, slot: Slot) -> list[SlotChoice]:
        """The ways to fill a slot: dependents from the nearest out, then operators."""
        bit, category = slot.bit, slot.category
        if not bit:
            return self._operator_choices(category)
        found = self._choices.get(slot)
        if found is not None:
            return found
        found = []
        substitutes: list[SlotChoice] = []
        for cell in self.cell.dependents:
            if not cell.matched & bit:
                continue
            if category is None:
                found.append((cell.bit, cell.score, 0, None, cell))
            elif item := cell.trees.get(category):
                score, flaws = item.score, int(words_of(item.score) < cell.most_words)
                if cell.is_misplaceable and slot.side and slot.side != cell.side:
                    score, flaws = score - DISORDER, flaws + 1
                found.append((cell.bit, score, flaws, item, cell))
            elif category in cell.substitutes:
                lexeme, term = cell.substitutes[category]
                item = Item(cell, lexeme, -SUBSTITUTE, term)
                substitutes.append((cell.bit, item.score, 1, item, cell))
        if self.inward:
            found.reverse()
        found += substitutes
        if slot.takes_operator:
            found += self._operator_choices(category)
        self._choices[slot] = found
        return found

    def _operator_choices(self, category: str | None) -> list[SlotChoice]:
        found = self._operators.get(category)
        if found is None:
            self._operators[category] = []  # An operator cannot be built on itself.
            found = []
            for production in self.admitted(self.plan.operators.get(category, _NO_RULES)):
                filling = self.filling(production)
                if filling is not None and (item := self.apply(production, filling, None)):
                    found.append((item.taken, item.score, item.flaws, item, None))
            if len(found) > 1:
                found.sort(key=lambda choice: -choice[1])
            self._operators[category] = found
        return found

    def apply(self, production: Production, filling: Filling, head: Item | None) -> Item | None:
        """The larger tree, if the head's tree leaves a filler for each slot."""
        if head is None:
            taken, score, flaws = 0, production.gain, 0
        else:
            taken, score, flaws = head.taken, head.score + production.gain, head.flaws
            if not filling and production.value != production.head:
                return Item(self.cell, production, score, None, head, taken, flaws, (head,))
            if isinstance(production, ListProduction):
                return self._coordinate(production, filling[0][1], head)
        filled: list[Item | None] = [None] * len(production.slots)
        words, between = [], 0
        for place, choices in filling:
            for choice in choices:
                if not choice[0] & taken:
                    break
            else:
                return None
            took, gain, lost, item, cell = choice
            taken |= took
            score += gain
            flaws += lost
            if item:
                filled[place] = item
                if cell:
                    between |= cell.between
            elif cell:
                words.append(cell)
        args = list(filter(None, filled))
        if head:
            args.insert(production.head_at, head)
            if between & ~taken and not self.inward:
                score, flaws = score - DISORDER, flaws + 1
            if taken == head.taken and production.value == production.head:
                # A → A takes no dependent: it needs a condition as evidence, and applies once.
                spare = 1 << len(self.cell.dependents) + len(self._markers)
                marker = self._markers.setdefault(production, spare)
                if taken & marker or not production.conditions:
                    return None
                taken, score = taken | marker, score + EVIDENCE
        return Item(self.cell, production, score, None, head, taken, flaws, args, words)

    def _coordinate(
        self, production: ListProduction, choices: Sequence[SlotChoice], head: Item
    ) -> Item | None:
        """Take conjuncts up to the first that has a conjunction: "a, b and c or d" nests."""
        taken, score, flaws = head.taken, head.score, head.flaws
        conjuncts, commas, conjunction, between = [head], [], None, 0
        free = [choice for choice in choices if not choice[0] & taken]
        for took, gain, lost, item, cell in sorted(free, key=lambda choice: choice[0]):
            if not item or not cell:
                continue
            conjuncts.append(item)
            taken |= took
            score += gain - NODE
            flaws += lost
            between |= cell.between
            spare = [other for other in cell.dependents if not other.bit & item.taken]
            conjunction = _conjunction(production.conjunction, spare)
            if conjunction:
                break
            if separator := production.separator:
                commas += [other for other in spare if separator.matches(other.word)][:1]
            if production.is_binary:
                break
        if conjunction is None:
            bare = self._operator_choices(production.conjunction.category)
            conjunction = next((item for took, _, _, item, _ in bare if not took), None)
        if conjunction is None or len(conjuncts) < 2:
            return None
        score += conjunction.score + sum(comma.score for comma in commas) + production.gain
        if between & ~taken:
            score, flaws = score - DISORDER, flaws + 1
        args = [conjunction, *conjuncts]
        return Item(self.cell, production, score, None, head, taken, flaws, args, commas)


def reach(filling: Filling) -> DependentSet:
    """The dependents that a production could take."""
    dependents = 0
    for _, choices in filling:
        for choice in choices:
            dependents |= choice[0]
    return dependents


def _conjunction(slot: Slot, cells: Sequence[Cell]) -> Item | None:
    for cell in cells:
        if cell.matched & slot.bit and slot.category in cell.trees:
            return cell.trees[slot.category]
    return None
