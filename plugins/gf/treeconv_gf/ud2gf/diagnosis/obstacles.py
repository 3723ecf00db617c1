"""What keeps a rule from applying to some words, and which rules came closest to a word."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from treeconv import Pattern, Rule
from treeconv_gf.annotations.directives import SELF
from treeconv_gf.ud2gf.rules.compiler import is_unspoken
from treeconv_gf.ud2gf.rules.productions import ListProduction, Production, Slot
from treeconv_gf.ud2gf.rules.ranking import words_of
from treeconv_gf.ud2gf.search.analysis import Analysis
from treeconv_gf.ud2gf.search.items import Cell, Item

LABEL = "Incompatible argument labels"
FEATURE = "Missing features or unmet conditions"
CATEGORY = "No tree of the expected category"
UNFILLED = "Missing arguments"

_DISTANCES = {LABEL: 6, FEATURE: 2, CATEGORY: 3, UNFILLED: 4}


class Obstacle(NamedTuple):
    kind: str
    text: str


class Examination:
    """Tries rules at one word, with every tree that it and its dependents can have."""

    def __init__(self, analysis: Analysis, head: Cell) -> None:
        self.head = head
        self._book = analysis.analyser.book
        for cell in (*head.dependents, head):
            analysis.solve(cell)
        plan = analysis.analyser.planner.operator_plan()
        self._applier = analysis.analyser.applier(head, plan)

    def obstacles(self, production: Production, given: Mapping[int, Cell]) -> list[Obstacle]:
        """`given` has dependents for some of the production's places."""
        head, found = self.head, []
        for place, slot in enumerate(production.places):
            if place in given:
                found += self._misfits(slot, given[place])
            elif not any(self._free_choices(slot, given)):
                found.append(Obstacle(UNFILLED, f'"{head.word}" has no {_wanted(slot)}'))
        for condition in production.conditions:
            found += _unmet(condition, head)
        category = production.head
        # A head that is a function word has only its conditions to meet.
        if category is not None and category not in head.trees and not is_unspoken(category):
            found.append(_lacks(head, category))
        if isinstance(production, ListProduction) and not found:
            found += self._missing_conjunction(production)
        return found

    def filler(self, slot: Slot, cell: Cell | None, given: Mapping[int, Cell]) -> Item | None:
        """The tree for a slot: this dependent's, or an operator's that has it, or else the best."""
        if cell is None:
            return next(self._free_choices(slot, given), (None, None))[1]
        choices = self._applier.choices(slot)
        return next((item for took, _, _, item, _ in choices if took & cell.bit), None)

    def _free_choices(
        self, slot: Slot, given: Mapping[int, Cell]
    ) -> Iterator[tuple[int, Item | None]]:
        used = sum({cell.bit for cell in given.values()})
        choices = self._applier.choices(slot)
        return ((took, item) for took, _, _, item, _ in choices if not took & used)

    def _misfits(self, slot: Slot, cell: Cell) -> list[Obstacle]:
        if any(choice[0] & cell.bit for choice in self._applier.choices(slot)):
            return []
        if slot.pattern is None:
            return [Obstacle(UNFILLED, f'no #operator for {slot.category} takes "{cell.word}"')]
        if slot.pattern.takes_label(cell.word.label):
            found = _unmet(slot.pattern, cell)
        else:
            text = f'for "{cell.word}", got {cell.word.label}, expected {_labels(slot.pattern)}'
            found = [Obstacle(LABEL, text)]
        if slot.category is not None and slot.category not in cell.trees:
            found.append(_lacks(cell, slot.category))
        return found

    def _missing_conjunction(self, production: ListProduction) -> list[Obstacle]:
        slot = production.conjunction
        cells = [below for cell in self.head.dependents for below in cell.dependents]
        if any(cell.matched & slot.bit and slot.category in cell.trees for cell in cells):
            return []
        bare = Slot(slot.category, None, takes_operator=True)
        text = f"no conjunct has a {_wanted(slot)}"
        return [] if self._applier.choices(bare) else [Obstacle(UNFILLED, text)]

    def dead_end(self, category: str) -> str:
        """Why a tree of this category leads to no larger one; empty if that is not the trouble."""
        trees, misses = self.head.trees, []
        words = words_of(trees[category].score) if category in trees else 0
        for production in self._book.productions:
            if production.head == category != production.value:
                larger = trees.get(production.value)
                if found := self.obstacles(production, {}):
                    misses.append((distance(found), production.rule.name, found[0].text))
                elif larger and words_of(larger.score) >= words:
                    return ""
        return "{1} cannot go on from there: {2}".format(*min(misses)) if misses else ""


def _labels(pattern: Pattern) -> str:
    """The labels that a pattern takes, even those in a condition or in a named pattern."""
    labels = [label for label in pattern.labels if label != SELF]
    if labels and not pattern.is_conditional:
        return " or ".join(labels)
    named = dict.fromkeys([*labels, *pattern.values("LABEL")])
    return " or ".join(filter(pattern.takes_label, named)) or str(pattern)


def _wanted(slot: Slot) -> str:
    if slot.pattern is None:
        return f"{slot.category} that an #operator builds"
    return f"dependent {slot.pattern}" + (f" of category {slot.category}" if slot.category else "")


def _unmet(pattern: Pattern, cell: Cell) -> list[Obstacle]:
    return [Obstacle(FEATURE, f'"{cell.word}" {reason}') for reason in pattern.why_not(cell.word)]


def _lacks(cell: Cell, category: str) -> Obstacle:
    has = [str(known) for known in cell.trees if not is_unspoken(known)]
    word = cell.word
    others = f"only {', '.join(has)}" if has else f"no #cat or #lexeme reads this {word.pos}"
    return Obstacle(CATEGORY, f'"{word}" has no tree of category {category} ({others})')


def distance(obstacles: list[Obstacle]) -> int:
    """How far a rule is from applying. A wrong label is further off than a missing feature."""
    return sum(_DISTANCES[obstacle.kind] for obstacle in obstacles)


def near_misses(analysis: Analysis, cell: Cell) -> list[tuple[Rule, str]]:
    """The rules that came closest to taking a word, closest first, each with its obstacles."""
    book, head = analysis.analyser.book, analysis.head_of(cell)
    examination = Examination(analysis, head or cell)
    misses: list[tuple[int, Rule, str]] = []
    for production in book.productions:
        attempts = []
        if head:
            for place, slot in enumerate(production.places):
                if slot.bit:
                    found = examination.obstacles(production, {place: cell})
                    attempts.append((distance(found) + _strangeness(slot, cell, found), found))
        elif production.head in cell.trees and production.value not in cell.trees:
            found = examination.obstacles(production, {})  # A root's tree must go further.
            attempts.append((distance(found), found))
        if attempts:
            remoteness, found = min(attempts)
            text = "; ".join(obstacle.text for obstacle in found)
            misses.append((remoteness, production.rule, text or _outdone(examination, production)))
    if not cell.trees:
        for lexeme in book.lexemes:
            reasons = lexeme.pattern.why_not(cell.word) or ["is not in the lexicon"]
            text = "; ".join(f'"{cell.word}" {reason}' for reason in reasons)
            misses.append((len(reasons) * _DISTANCES[UNFILLED], lexeme.rule, text))
    misses.sort(key=lambda miss: miss[0])
    return [(rule, text) for _, rule, text in misses]


def _strangeness(slot: Slot, cell: Cell, found: list[Obstacle]) -> int:
    """How little a slot for another relation has to do with a word, beyond its obstacles."""
    if not any(obstacle.kind == LABEL for obstacle in found):
        return 0
    item = cell.trees.get(slot.category) if slot.category else None
    words = words_of(item.score) if item else 1
    loses_words = words < max((words_of(i.score) for i in cell.trees.values()), default=1)
    return 2 + 3 * (slot.category is None) + 3 * loses_words + (slot.side not in (None, cell.side))


def _outdone(examination: Examination, production: Production) -> str:
    applies = f"it applies and gives {production.value}, but"
    if production.head is None:
        return f"{applies} the tree chosen takes another {production.value}, or none"
    return f"{applies} {examination.dead_end(production.value) or 'another tree ranks higher'}"
