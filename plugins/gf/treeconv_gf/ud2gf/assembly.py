"""Puts the chosen tree together, with a backup for every word that no rule took."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from treeconv import Term
from treeconv_gf.ud2gf.analysis import Analysis
from treeconv_gf.ud2gf.backups import BACKUP, Backups
from treeconv_gf.ud2gf.items import Item, Site
from treeconv_gf.ud2gf.joins import PUNCTUATION
from treeconv_gf.ud2gf.productions import ListProduction, Production
from treeconv_gf.ud2gf.ranking import words_of


class Leftover:
    """A phrase that no rule took, with its best reading if it has one."""

    __slots__ = ("item", "site", "term")

    def __init__(self, site: Site, item: Item | None) -> None:
        self.site = site
        self.item = item
        self.term = Term("?")


Host = Item | Leftover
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
        self._analysis = analysis
        self._backups = backups
        self._gives_back = gives_back
        self._attached: dict[Host, list[Leftover]] = {}
        self._leftovers: list[Leftover] = []
        self._pending: list[tuple[Site, Item | None, Host, _Context]] = []
        self._claimed: set[Site] = set()
        self.interpreted: list[int] = []
        self.chosen: dict[Site, Item | None] = {}
        """The largest tree of each word; None for a function word or a bare string."""
        self.gaps: list[Site] = []
        """The leftovers that hang directly on the core."""
        roots = analysis.roots
        root = roots[0] if len(roots) == 1 else max(roots, key=lambda site: len(site.walk()))
        top = self._best_root(root, starts)
        self.core = top.built() if top else Term("?")
        self._place_all(root, top)
        self.tree = self._with_backups(top)

    def _best_root(self, root: Site, starts: Sequence[str]) -> Item | None:
        analysis = self._analysis
        book = analysis.analyser.book
        analysis.solve(root, book.real_categories)
        items = [item for c, item in root.readings.items() if c in book.grammar.categories]
        items.sort(key=lambda i: (-words_of(i.score), i.rule.value not in starts, -i.score))
        return next((item for item in items if self._hosts(item) or self._is_whole(item)), None)

    def _is_whole(self, item: Item) -> bool:
        return len(item.sites()) == len(self._analysis.sites)

    def _hosts(self, item: Item) -> list[Item]:
        """The stages of a word's tree that can carry a backup, from the word up."""
        stages, backups = item.stages(), self._backups
        typed = [stage for stage in stages if stage.rule.value in backups.typed_hosts]
        if typed:
            return typed
        stages = [stage for stage in stages if stage.rule.value in backups.hosts]
        return [stage for stage in stages if stage.head] or stages  # A phrase rather than a word.

    def _place_all(self, root: Site, top: Item | None) -> None:
        if top:
            host: Host = (self._hosts(top) or [top])[-1]
            self._pending.append((root, top, host, _Context(top, is_core=True)))
        else:
            self.gaps.append(root)
            host = self._leftover(root)
        for other in self._analysis.roots:
            if other is not root:
                self._back_up(other, host, is_core=True)
        for site, item, host, context in self._pending:
            self.chosen[site] = item
            if context.is_core:
                for member in site.members:
                    self.interpreted.append(member.position)
            if site.dependents:
                self._place(site, item, host, context)

    def _leftover(self, site: Site) -> Leftover:
        backups, items = self._backups, []
        if site.word.pos != PUNCTUATION:
            self._analysis.solve(site, backups.phrase_set)
            items = [item for c, item in site.readings.items() if c in backups.phrases]
        best = max(
            items,
            key=lambda i: (words_of(i.score), i.rule.value in backups.typed_phrases, i.score),
            default=None,
        )
        leftover = Leftover(site, best)
        self._leftovers.append(leftover)
        self._pending.append((site, best, leftover, _Context(best, is_core=False)))
        return leftover

    def _back_up(self, site: Site, host: Host, is_core: bool) -> None:
        self._attached.setdefault(host, []).append(self._leftover(site))
        if is_core:
            self.gaps.append(site)

    def _place(self, site: Site, item: Item | None, outer: Host, context: _Context) -> None:
        """Account for a word's dependents. `outer` carries what the word's own tree cannot."""
        stages = self._hosts(item) if item and not context.is_discarded else []
        taken = 0
        parts = [item] if item else []
        for part in parts:
            for arg in part.args:
                if arg.site is site:
                    parts.append(arg)
                elif inner := self._context_of(arg, part, context):
                    taken |= self._take(arg.site, arg, part, stages, outer, inner)
            for word in part.words:
                taken |= self._take(word, None, part, stages, outer, context)
            if type(part.rule) is ListProduction and stages:
                self._place_serial_comma(part, context)
        if taken + 1 == 1 << len(site.dependents):
            return
        nearer = {"left": 0, "right": 0}
        for dependent in site.dependents:
            if dependent.bit & taken:
                nearer[dependent.side] |= dependent.bit
            elif dependent not in self._claimed:
                # It goes just outside the words that stand between it and its head.
                host = _first_with(nearer[dependent.side], stages) or outer
                self._back_up(dependent, host, context.is_core)

    def _place_serial_comma(self, coordination: Item, context: _Context) -> None:
        """In "a, b, and c" the last comma depends on "c", but its place is after "b"."""
        conjunction, *_, before, last = coordination.args
        if conjunction.site is not coordination.site and (hosts := self._hosts(before)):
            for mark in last.site.dependents:
                is_free = mark.word.pos == PUNCTUATION and not mark.bit & last.taken
                if is_free and mark.word.position < conjunction.site.word.position:
                    self._claimed.add(mark)
                    self._back_up(mark, hosts[-1], context.is_core)

    def _take(
        self,
        other: Site,
        item: Item | None,
        part: Item,
        stages: Sequence[Item],
        outer: Host,
        context: _Context,
    ) -> int:
        """Queue a word that a rule took. Returns its bit if it is the head's own dependent."""
        host = _first_with(part.taken, stages) if other.dependents else None
        self._pending.append((other, item, host or outer, context))
        if other.word.parent is part.site.word:
            return other.bit
        self._claimed.add(other)  # A conjunct's conjunction or comma.
        return 0

    def _context_of(self, arg: Item, part: Item, context: _Context) -> _Context | None:
        """None for what does not come back: a substitute, or a phrase that a macro swallows."""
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
                term = self._backups.of_word(leftover.site.word)
            leftover.term = self._wrapped(leftover, term, BACKUP)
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

    def _wrapped(self, carrier: Host, term: Term, category: str) -> Term:
        head = carrier.site.word.position
        attached = self._attached.get(carrier, [])
        for leftover in sorted(attached, key=lambda left: abs(left.site.word.position - head)):
            side = "left" if leftover.site.word.position < head else "right"
            term = self._backups.attached(leftover.term, term, category, side)
        return term


def _first_with(dependents: int, stages: Sequence[Item]) -> Item | None:
    """The first stage that has taken these dependents, or else the last."""
    for stage in stages:
        if not dependents & ~stage.taken:
            return stage
    return stages[-1] if stages else None
