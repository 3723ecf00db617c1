"""Puts the chosen tree together, with a backup for every word that no rule took."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence

from treeconv import Term
from treeconv_gf.ud2gf.analysis import Analysis
from treeconv_gf.ud2gf.backups import BACKUP, Backups
from treeconv_gf.ud2gf.items import Item, Site, words_of
from treeconv_gf.ud2gf.joins import PUNCTUATION
from treeconv_gf.ud2gf.productions import ListProduction, Production
from treeconv_gf.ud2gf.rulebook import Rulebook


class Leftover:
    """A phrase that no rule took, with its best reading if it has one."""

    __slots__ = ("item", "site", "term")

    def __init__(self, site: Site, item: Item | None) -> None:
        self.site = site
        self.item = item
        self.term = Term("?")


Host = Item | Leftover
"""What can carry backups."""


class Assembly:
    """The tree of a sentence, its core, and which words and rules went into the core.

    `gives_back` tells whether the core's linearization has the words of a phrase.
    """

    def __init__(
        self,
        analysis: Analysis,
        book: Rulebook,
        backups: Backups,
        starts: Sequence[str],
        gives_back: Callable[[Term, Site], bool],
    ) -> None:
        self._analysis = analysis
        self._book = book
        self._backups = backups
        self._gives_back = gives_back
        self._attached: dict[Host, list[Leftover]] = defaultdict(list)
        self._leftovers: list[Leftover] = []
        self._pending: list[tuple[Site, Item | None, Host, bool]] = []
        self._claimed: set[Site] = set()
        self.interpreted: list[int] = []
        self.steps: list[Item] = []
        self.gaps: list[Site] = []
        """The leftovers that hang directly on the core."""
        root, *others = sorted(analysis.roots, key=lambda site: -len(list(site.word.walk())))
        top = self._best_root(root, starts)
        self.core = top.built() if top else Term("?")
        self._place_all(root, top, others)
        self.tree = self._with_backups(top)

    def _best_root(self, root: Site, starts: Sequence[str]) -> Item | None:
        categories = self._book.grammar.categories
        self._analysis.solve(root, self._analysis.categories(categories))
        items = [item for category, item in root.readings.items() if category in categories]
        return max(
            (item for item in items if self._hosts(item)),
            key=lambda item: (words_of(item.score), item.rule.value in starts, item.score),
            default=None,
        )

    def _hosts(self, item: Item | None) -> list[Item]:
        """The stages of a word's tree that can carry a backup, from the word up."""
        stages = []
        while item:
            if self._book.real(item.rule.value) in self._backups.hosts:
                stages.append(item)
            item = item.head
        return stages[::-1]

    def _place_all(self, root: Site, top: Item | None, other_roots: Sequence[Site]) -> None:
        if top:
            host: Host = self._hosts(top)[-1]
            self._pending.append((root, top, host, True))
        else:
            self.gaps.append(root)
            host = self._leftover(root)
        for other in other_roots:
            self._back_up(other, host, in_core=True)
        for site, item, host, in_core in self._pending:
            self._place(site, item, host, in_core)

    def _leftover(self, site: Site) -> Leftover:
        phrases, items = self._backups.phrases, []
        if site.word.pos != PUNCTUATION:
            self._analysis.solve(site, self._analysis.categories(phrases))
            items = [item for category, item in site.readings.items() if category in phrases]
        leftover = Leftover(site, max(items, key=lambda item: item.score, default=None))
        self._leftovers.append(leftover)
        self._pending.append((site, leftover.item, leftover, False))
        return leftover

    def _back_up(self, site: Site, host: Host, in_core: bool) -> None:
        self._attached[host].append(self._leftover(site))
        if in_core:
            self.gaps.append(site)

    def _place(self, site: Site, item: Item | None, outer: Host, in_core: bool) -> None:
        """Account for a word and its dependents. `outer` carries what the word's tree cannot."""
        if in_core:
            self.interpreted += [member.position for member in site.members]
        if item and not item.args and not site.dependents:
            self.steps += [item] * in_core
            return
        stages, taken = self._hosts(item), 0
        parts = [item] if item else []
        for part in parts:
            self.steps += [part] * in_core
            for arg in (*part.args, *part.words):
                other = arg if isinstance(arg, Site) else arg.site
                if other is site and isinstance(arg, Item):
                    parts.append(arg)
                    continue
                if isinstance(arg, Item) and self._is_swallowed(arg, part):
                    continue
                if other.word.parent is site.word:
                    taken |= other.bit
                else:  # A conjunct's conjunction or comma.
                    self._claimed.add(other)
                host = outer
                if stages:
                    holds = (stage for stage in stages if stage.taken & part.taken == part.taken)
                    host = next(holds, stages[-1])
                self._pending.append((other, arg if isinstance(arg, Item) else None, host, in_core))
        nearer = {"left": 0, "right": 0}
        for dependent in site.dependents:
            side = dependent.side or "right"
            if dependent.bit & taken:
                nearer[side] |= dependent.bit
            elif dependent not in self._claimed:
                # It goes just outside the words that stand between it and its head.
                holds = (stage for stage in stages if not nearer[side] & ~stage.taken)
                host = next(holds, stages[-1]) if stages else outer
                self._back_up(dependent, host, in_core)

    def _is_swallowed(self, arg: Item, part: Item) -> bool:
        rule = part.rule
        if not isinstance(rule, Production) or isinstance(rule, ListProduction):
            return False
        place = part.args.index(arg)
        slot = rule.slots[place - (rule.head is not None and place > rule.head_at)]
        return slot.is_discarded and not self._gives_back(self.core, arg.site)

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
        items, terms = [top], dict[Item, Term]()
        for item in items:
            items.extend(item.args)
        for item in reversed(items):
            term, args = item.built(), [terms[arg] for arg in item.args]
            if any(new is not arg.term for new, arg in zip(args, item.args, strict=True)):
                assert isinstance(item.rule, Production)
                term = item.rule.build(args)
            if item in self._attached:
                term = self._wrapped(item, term, self._book.real(item.rule.value) or "")
            terms[item] = term
        return terms[top]

    def _wrapped(self, carrier: Host, term: Term, category: str) -> Term:
        head = carrier.site.word.position
        attached = self._attached.get(carrier, [])
        for leftover in sorted(attached, key=lambda left: abs(left.site.word.position - head)):
            side = "left" if leftover.site.word.position < head else "right"
            term = self._backups.attached(leftover.term, term, category, side)
        return term
