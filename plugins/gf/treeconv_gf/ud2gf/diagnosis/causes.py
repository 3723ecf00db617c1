"""Why a word was left over, in terms that name no word, so that like causes can be counted."""

from treeconv_gf.ud2gf.diagnosis.obstacles import CATEGORY, FEATURE, LABEL, Examination, distance
from treeconv_gf.ud2gf.rules.ranking import words_of
from treeconv_gf.ud2gf.search.analysis import Analysis
from treeconv_gf.ud2gf.search.items import Cell


def cause_of(analysis: Analysis, cell: Cell, head: Cell | None) -> str:
    """What stops the nearest rule that has a slot for the word's relation."""
    book, label = analysis.analyser.book, cell.word.label
    own = {c: item for c, item in cell.trees.items() if c and c in book.grammar.categories}
    if not own and not any(lexeme.pattern.matches(cell.word) for lexeme in book.lexemes):
        return "no #cat or #lexeme gives the word a tree"
    # Of the trees with the most words, the least derived one says best what the phrase is.
    largest = min(own, key=lambda c: (-words_of(own[c].score), len(own[c].stages())), default=None)
    becomes = f"it becomes {largest}" if largest else "it is read only as a function word"
    if head is None:
        return f"{becomes}, which no rule takes to the start category"
    if not head.trees:
        return "its head has no tree"
    examination = Examination(analysis, head)
    attempts = [
        (examination.obstacles(production, {place: cell}), production, slot)
        for production in book.productions
        for place, slot in enumerate(production.places)
        if slot.pattern and label.partition(":")[0] in _relations(slot.pattern.values("LABEL"))
        if slot.pattern.takes_label(label)
    ]
    if not attempts:
        return f"{becomes}, and no rule has a slot for {label}"
    obstacles, production, slot = min(
        attempts, key=lambda a: (distance(a[0]), a[2].category != largest)
    )
    name = production.rule.name
    if not obstacles:
        return f"{name} takes it, but the tree chosen for its head does not"
    if slot.category and slot.category not in cell.trees:
        return f"{becomes}, but the nearest rule, {name}, wants {slot.category}"
    if obstacles[0].kind == CATEGORY:
        return f"{name} would take it, but its head does not become {production.head}"
    if obstacles[0].kind in (FEATURE, LABEL):
        return f"it or its head fails a condition of the nearest rule, {name}"
    return f"the nearest rule, {name}, lacks another of its arguments"


def _relations(labels: list[str]) -> set[str]:
    return {label.partition(":")[0] for label in labels}
