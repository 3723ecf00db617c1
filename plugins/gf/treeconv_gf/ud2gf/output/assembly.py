"""Puts the chosen tree together, with a backup for every word that no rule took."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from treeconv import Term
from treeconv_gf.ud2gf.lexical.joins import PUNCTUATION
from treeconv_gf.ud2gf.output.backups import BACKUP_NAMES, Backups
from treeconv_gf.ud2gf.rules.bitsets import DependentSet, all_dependents, is_subset
from treeconv_gf.ud2gf.rules.productions import ListProduction, Production
from treeconv_gf.ud2gf.rules.ranking import words_of
from treeconv_gf.ud2gf.search.analysis import Analysis
from treeconv_gf.ud2gf.search.items import Cell, Item


@dataclass(slots=True, eq=False)
class Leftover:
    """A phrase that no rule took, with its best reading if it has one."""

    cell: Cell
    item: Item | None
    term: Term
    """The backup. It is a placeholder until the backups within it are built."""


Carrier = Item | Leftover
"""What can carry backups."""


class _Context(NamedTuple):
    """Where a word's tree ends up: in `whole`, which is the core or a leftover's reading."""

    whole: Item | None
    is_core: bool
    is_discarded: bool = False


class Assembly:
    """The tree of a sentence, its core, and which words and trees went into them.

    `gives_back` tells whether a term's linearization has the words of a phrase.
    """

    def __init__(
        self,
        analysis: Analysis,
        backups: Backups,
        starts: Sequence[str],
        gives_back: Callable[[Term, Item], bool],
    ) -> None:
        self.analysis = analysis
        self._backups = backups
        self._gives_back = gives_back
        self._attached: dict[Carrier, list[Leftover]] = {}
        self._leftovers: list[Leftover] = []
        self._pending: list[tuple[Cell, Item | None, Carrier, _Context]] = []
        self._claimed: set[Cell] = set()
        self.interpreted: list[int] = []
        self.chosen: dict[Cell, Item | None] = {}
        """The largest tree of each word; None for a function word or a bare string."""
        self.gaps: list[Cell] = []
        """The leftovers that hang directly on the core."""
        root = analysis.root
        top = self._best_root(root, starts)
        self.core = top.built() if top else Term("?")
        self._place_all(root, top)
        self.tree = self._with_backups(top)

    def _best_root(self, root: Cell, starts: Sequence[str]) -> Item | None:
        analysis = self.analysis
        book = analysis.analyser.book
        analysis.solve(root, book.real_categories)
        items = [item for c, item in root.trees.items() if c in book.grammar.categories]
        items.sort(key=lambda i: (-words_of(i.score), i.rule.value not in starts, -i.score))
        return next((item for item in items if self._hosts(item) or self._is_whole(item)), None)

    def _is_whole(self, item: Item) -> bool:
        return len(item.cells()) == len(self.analysis.cells)

    def _hosts(self, item: Item) -> list[Item]:
        """The stages of a word's tree that can carry a backup, from the word up."""
        stages, backups = item.stages(), self._backups
        typed = [stage for stage in stages if stage.rule.value in backups.typed_hosts]
        if typed:
            return typed
        stages = [stage for stage in stages if stage.rule.value in backups.hosts]
        return [stage for stage in stages if stage.head] or stages  # A phrase rather than a word.

    def _place_all(self, root: Cell, top: Item | None) -> None:
        if top:
            host: Carrier = (self._hosts(top) or [top])[-1]
            self._pending.append((root, top, host, _Context(top, is_core=True)))
        else:
            self.gaps.append(root)
            host = self._leftover(root)
        for other in self.analysis.roots:
            if other is not root:
                self._back_up(other, host, is_core=True)
        for cell, item, host, context in self._pending:
            self.chosen[cell] = item
            if context.is_core:
                for member in cell.members:
                    self.interpreted.append(member.position)
            if cell.dependents:
                self._place(cell, item, host, context)

    def _leftover(self, cell: Cell) -> Leftover:
        backups, items = self._backups, []
        if cell.word.pos != PUNCTUATION:
            self.analysis.solve(cell, backups.phrase_set)
            items = [item for c, item in cell.trees.items() if c in backups.phrases]
        best = max(
            items,
            key=lambda i: (words_of(i.score), i.rule.value in backups.typed_phrases, i.score),
            default=None,
        )
        leftover = Leftover(cell, best, Term("?"))
        self._leftovers.append(leftover)
        self._pending.append((cell, best, leftover, _Context(best, is_core=False)))
        return leftover

    def _back_up(self, cell: Cell, host: Carrier, is_core: bool) -> None:
        self._attached.setdefault(host, []).append(self._leftover(cell))
        if is_core:
            self.gaps.append(cell)

    def _place(self, cell: Cell, item: Item | None, outer: Carrier, context: _Context) -> None:
        """Account for a word's dependents. `outer` carries what the word's own tree cannot."""
        stages = self._hosts(item) if item and not context.is_discarded else []
        taken = 0
        parts = [item] if item else []
        for part in parts:
            for arg in part.args:
                if arg.cell is cell:
                    parts.append(arg)
                elif inner := self._context_of(arg, part, context):
                    taken |= self._take(arg.cell, arg, part, stages, outer, inner)
            for word in part.words:
                taken |= self._take(word, None, part, stages, outer, context)
            if type(part.rule) is ListProduction and stages:
                self._place_serial_comma(part, context)
        if taken == all_dependents(len(cell.dependents)):
            return
        nearer = {"left": 0, "right": 0}
        for dependent in cell.dependents:
            if dependent.bit & taken:
                nearer[dependent.side] |= dependent.bit
            elif dependent not in self._claimed:
                # It goes just outside the words that stand between it and its head.
                host = _first_with(nearer[dependent.side], stages) or outer
                self._back_up(dependent, host, context.is_core)

    def _place_serial_comma(self, coordination: Item, context: _Context) -> None:
        """In "a, b, and c" the last comma depends on "c", but its place is after "b"."""
        conjunction, *_, before, last = coordination.args
        if conjunction.cell is not coordination.cell and (hosts := self._hosts(before)):
            for mark in last.cell.dependents:
                is_free = mark.word.pos == PUNCTUATION and not mark.bit & last.taken
                if is_free and mark.word.position < conjunction.cell.word.position:
                    self._claimed.add(mark)
                    self._back_up(mark, hosts[-1], context.is_core)

    def _take(
        self,
        other: Cell,
        item: Item | None,
        part: Item,
        stages: Sequence[Item],
        outer: Carrier,
        context: _Context,
    ) -> DependentSet:
        """Queue a word that a rule took. Returns its bit if it is the head's own dependent."""
        host = _first_with(part.taken, stages) if other.dependents else None
        self._pending.append((other, item, host or outer, context))
        if other.word.parent is part.cell.word:
            return other.bit
        self._claimed.add(other)  # A conjunct's conjunction or comma.
        return 0

    def _context_of(self, arg: Item, part: Item, context: _Context) -> _Context | None:
        """None if the linearization lacks it: a substitute, or a phrase that a macro drops."""
        rule = part.rule
        assert isinstance(rule, Production)
        if arg.is_substitute:
            return None
        if not rule.discards or part.args.index(arg) not in rule.discards:
            return context
        if context.whole and self._gives_back(context.whole.built(), arg):
            return context._replace(is_discarded=True)
        return None

    def _with_backups(self, top: Item | None) -> Term:
        for leftover in reversed(self._leftovers):
            item = leftover.item
            if item:
                term = self._backups.of_phrase(self._built(item), item.rule.value)
            else:
                term = self._backups.of_word(leftover.cell.word)
            leftover.term = self._wrapped(leftover, term, BACKUP_NAMES["category"])
        if top is None:
            return self._leftovers[0].term
        return self._built(top) if self._leftovers else self.core

    def _built(self, top: Item) -> Term:
        """A tree with its backups. Only the parts above a backup are built anew."""
        plain = top.built()
        terms: dict[Item, Term] = {}
        for item in reversed(top.parts()):
            for arg in item.args:
                if arg in terms:
                    assert isinstance(item.rule, Production)
                    terms[item] = item.rule.build([terms.get(a) or a.built() for a in item.args])
                    break
            if item in self._attached:
                terms[item] = self._wrapped(item, terms.get(item) or item.built(), item.rule.value)
        return terms.get(top, plain)

    def _wrapped(self, carrier: Carrier, term: Term, category: str) -> Term:
        head = carrier.cell.word.position
        attached = self._attached.get(carrier, [])
        for leftover in sorted(attached, key=lambda left: abs(left.cell.word.position - head)):
            side = "left" if leftover.cell.word.position < head else "right"
            term = self._backups.attached(leftover.term, term, category, side)
        return term


def _first_with(dependents: DependentSet, stages: Sequence[Item]) -> Item | None:
    """The first stage that has taken these dependents, or else the last."""
    for stage in stages:
        if is_subset(dependents, stage.taken):
            return stage
    return stages[-1] if stages else None
