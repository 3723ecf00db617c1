"""Describes what no rule took, with a rule to start from that has been tried on the spot."""

import json
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from textwrap import shorten
from typing import NamedTuple

from treeconv import DependencyTree, Gap, Place, Rule, SentenceError, Term, Word
from treeconv_gf.ud2gf.diagnosis.causes import cause_of
from treeconv_gf.ud2gf.diagnosis.tracing import brief
from treeconv_gf.ud2gf.lexical.joins import PUNCTUATION
from treeconv_gf.ud2gf.output.assembly import Assembly
from treeconv_gf.ud2gf.output.backups import Backups
from treeconv_gf.ud2gf.rules.productions import ListProduction, Production, Slot
from treeconv_gf.ud2gf.rules.ranking import words_of
from treeconv_gf.ud2gf.rules.rulebook import Rulebook
from treeconv_gf.ud2gf.search.analysis import Analysis, usable_dependents
from treeconv_gf.ud2gf.search.items import Cell, Item
from treeconv_gf.ud2gf.search.plans import Planner

_TRIALS = 12
_EFFECT_WIDTH = 160
_PLAIN = re.compile(r"\w+(:\w+)*")
_HOLES = Term("?1"), Term("?2")


class _Guess(NamedTuple):
    """A category that a leftover has, or would have by one more `line`."""

    category: str
    item: Item
    line: str = ""
    doubt: int = 0
    is_word: bool = False
    """The line is a `#cat` for a word that has no tree yet."""


class _Offer(NamedTuple):
    """Lines to paste, and the tree that they gave on the spot."""

    lines: list[str]
    term: Term | None = None


class RuleProposer:
    """Proposes rules. It prefers functions that the rules already use for the same relation."""

    def __init__(self, book: Rulebook, backups: Backups) -> None:
        self._book, self._backups = book, backups
        self._uses = Counter(production.rule.name for production in book.productions)
        self._demand = Counter(slot.category for slot in self._slots())
        unused = {} if book.is_stock else book.syntax
        taken = self._uses.keys() | book.disabled.keys()
        self._unused = {name: type for name, type in unused.items() if name not in taken}
        self._trial_bit = 1 << len(book.slot_patterns)
        self._takers = list(self._binary_rules())
        self._concrete = book.grammar.concrete(lang="en")
        self._planners: dict[Production, Planner] = {}

    def _slots(self) -> list[Slot]:
        lists = [p.conjunction for p in self._book.productions if isinstance(p, ListProduction)]
        return lists + [slot for p in self._book.productions for slot in p.places]

    def _binary_rules(self) -> Iterator[Production]:
        """The rules that join one dependent to its head, and the functions that could."""
        book = self._book
        for p in book.productions:
            categories = [p.value, p.head, *(slot.category for slot in p.places)]
            is_plain = type(p) is Production and not p.discards and not p.calls_macros
            is_binary = len(categories) == 3 and is_plain and p.places[0].pattern
            if is_binary and all(category in book.grammar.categories for category in categories):
                leaves = [term for term in p.build(_HOLES).walk() if not term.args]
                if all(leaf in _HOLES for leaf in leaves):
                    yield p
        for name, (args, value) in self._unused.items():
            if len(args) == 2:
                for at in (0, 1):
                    slot = Slot(args[1 - at], None, side="left" if at else "right")
                    rule = Rule(name, Place("", 0), name)
                    yield Production(rule, value, args[at], partial(Term, name), at, (slot,))

    def gaps(self, assembly: Assembly, tree: DependencyTree) -> Iterator[Gap]:
        analysis = assembly.analysis
        for cell in sorted(assembly.gaps, key=lambda cell: cell.word.position):
            word, head = cell.word, analysis.head_of(cell)
            members = [member for below in cell.walk() for member in below.members]
            if cost := sum(member.pos != PUNCTUATION for member in members):
                kind = f"{word.label} {word.pos}" + (f" under {head.word.pos}" if head else "")
                chosen = assembly.chosen[head] if head else None
                analysis.solve(cell)
                offer = self._offer(analysis, cell, head, chosen)
                skeleton = "\n".join(offer.lines) or _blank(cell, head)
                cause, effect = cause_of(analysis, cell, head), self._effect(offer.term)
                gap = Gap(tree.words[word.position - 1], cost, kind, skeleton)
                yield gap.explained(cause, effect)

    def _offer(
        self, analysis: Analysis, cell: Cell, head: Cell | None, chosen: Item | None
    ) -> _Offer:
        guesses = sorted(filter(_is_whole, self._guesses(cell)), key=self._plausibility)
        if head is not None:
            return self._mend(analysis, cell, head, chosen, guesses) if chosen else _Offer([])
        hosts = self._backups.hosts if len(analysis.roots) == 1 else ()
        return _Offer(next(([g.line] for g in guesses if g.line and g.category in hosts), []))

    def _effect(self, term: Term | None) -> str:
        """The tree as text, or as it is where the grammar cannot linearize it."""
        if term is None:
            return ""
        with suppress(SentenceError):
            if self._concrete and (text := self._concrete.linearize(term)):
                return f'"{shorten(text, _EFFECT_WIDTH, placeholder=" …")}"'
        return brief(term, _EFFECT_WIDTH)

    def _plausibility(self, guess: _Guess) -> tuple[int, int, int]:
        return -words_of(guess.item.score), guess.doubt, -self._demand[guess.category]

    def _guesses(self, cell: Cell) -> Iterator[_Guess]:
        book, word = self._book, cell.word
        here = f"[LABEL={_value(word.label)} POS={_value(word.pos)}]"
        own = {c: i for c, i in cell.trees.items() if c and c in book.grammar.categories}
        yield from (_Guess(category, item) for category, item in own.items())
        for name, signature in self._unused.items():
            (source, *more), value = signature
            if not more and source in own and value not in own:
                line = f"#rule {Term(name)} $head{here}  -- {signature}"
                yield _Guess(
                    value, replace(own[source], term=Term(name, [own[source].built()])), line, 2
                )
        is_unread = not own or not any(x.pattern.matches(word) for x in book.lexemes)
        # A tag that the rules read keeps its categories: an auxiliary as a noun is nonsense.
        is_unknown = is_unread and not any(
            word.pos in x.pattern.values("POS") for x in book.lexemes
        )
        tags = {
            x.value: x
            for x in book.lexemes
            if x.is_tag
            and not x.is_auxiliary
            and (is_unknown or word.pos in x.pattern.values("POS"))
        }
        for category in (c for c in tags if c not in own and c not in book.rules.words("parsed")):
            coined = Term(f"{word.form if word.lemma == '_' else word.lemma}_{category}")
            item, line = Item(cell, tags[category], cell.score, coined), f"#cat {category} {here}"
            yield _Guess(category, item, line, 3, is_unread)
            for rule in book.productions:
                if rule.head == category and rule.is_unconditional and rule.value not in own:
                    grown = replace(item, term=rule.build([coined])) if not rule.places else item
                    yield _Guess(rule.value, grown, line, 4)

    def _mend(
        self, analysis: Analysis, cell: Cell, head: Cell, chosen: Item, guesses: Sequence[_Guess]
    ) -> _Offer:
        wanted = {slot.category for slot in self._slots() if slot.bit & cell.matched}
        stages = {stage.rule.value for stage in chosen.stages()}
        takers = self._takers_of(cell.word.label)
        trials: list[tuple[tuple[int, ...], _Guess, Production | None]] = []
        for guess in guesses:
            words = -words_of(guess.item.score)
            if guess.line and guess.category in wanted:
                trials.append(((words, guess.doubt, 0), guess, None))
            # Two new lines are proposed together only for a word that has no tree at all.
            for taker in () if guess.line and not guess.is_word else takers:
                if taker.slots[0].category == guess.category and taker.head in head.trees:
                    doubt = guess.doubt + _doubt(taker, cell, stages)
                    trials.append(((words, doubt, -self._uses[taker.rule.name]), guess, taker))
        trials.sort(key=lambda trial: trial[0])
        for _, guess, rule in trials[:_TRIALS]:
            if found := self._tried(analysis, cell, head, chosen, guess, rule):
                lines = [guess.line, _line(rule, cell.word) if rule else ""]
                return _Offer([line for line in lines if line], found.built())
        return _Offer([])

    def _takers_of(self, label: str) -> list[Production]:
        """A relation that has rules gets no function that the rules keep for other relations."""
        for fits in _names, _is_related:
            if any(fits(slot, label) for slot in self._slots()):
                return [t for t in self._takers if not t.slots[0].bit or fits(t.slots[0], label)]
        return self._takers

    def _tried(
        self,
        analysis: Analysis,
        cell: Cell,
        head: Cell,
        chosen: Item,
        guess: _Guess,
        taker: Production | None,
    ) -> Item | None:
        """The head's tree with the proposed lines, if it gains the word and loses none."""
        planner = self._planner(taker) if taker else analysis.analyser.planner
        before = cell.trees, cell.matched
        cell.trees = {**cell.trees, guess.category: guess.item}
        cell.matched |= self._trial_bit
        try:
            plan, lexical = analysis.prepared(head, planner)
            for dependent, categories in usable_dependents(head, plan):
                analysis.solve(dependent, categories)
            found = analysis.search(head, plan, lexical)
        finally:
            cell.trees, cell.matched = before
        usable = [chosen.rule.value] + [self._book.grammar.start] * (head.word.parent is None)
        if head.word.parent is None and self._book.grammar.start not in found:
            usable += self._backups.hosts
        needed = chosen.cells() | {cell}
        better = (found[category] for category in usable if category in found)
        return next((i for i in better if i.taken & cell.bit and needed <= i.cells()), None)

    def _planner(self, taker: Production) -> Planner:
        if taker not in self._planners:
            slot = replace(taker.slots[0], bit=self._trial_bit, takes_operator=False)
            productions = [
                *self._book.productions,
                replace(taker, slots=(slot,), conditions=(), implied=0),
            ]
            self._planners[taker] = Planner(productions, self._book.category_bits, cache_size=16)
        return self._planners[taker]


def _is_whole(guess: _Guess) -> bool:
    """Whether it keeps all the dependents that some tree of the word has."""
    cell = guess.item.cell
    most = max((words_of(item.score) for item in cell.trees.values()), default=0)
    return words_of(guess.item.score) >= most


def _labels(slot: Slot) -> list[str]:
    """The labels that a slot names for its own word, and not for a relative of it."""
    pattern = slot.pattern
    return list(filter(pattern.takes_label, pattern.values("LABEL"))) if pattern else []


def _names(slot: Slot, label: str) -> bool:
    return label in _labels(slot)


def _is_related(slot: Slot, label: str) -> bool:
    """Whether a slot names this relation, subtypes aside."""
    return label.partition(":")[0] in {other.partition(":")[0] for other in _labels(slot)}


def _doubt(taker: Production, cell: Cell, stages: set[str]) -> int:
    """How far-fetched it is to take a dependent with this rule's function."""
    is_related = _is_related(taker.slots[0], cell.word.label)
    is_in_order = cell.side == ("left" if taker.head_at else "right")
    # Under another relation, a modifier is a safer guess than a subject or a complement.
    strangeness = 0 if is_related else 3 if taker.head == taker.value else 7
    return strangeness + 2 * (not is_in_order) + 2 * (taker.head not in stages)


def _blank(cell: Cell, head: Cell | None) -> str:
    """A rule to complete, where no function is plausible."""
    if head is None:
        return f"-- #rule FUNCTION $head[POS={_value(cell.word.pos)}]"
    slot = f"${_pattern(cell.word)}"
    return "-- #rule FUNCTION " + (f"{slot} $head" if cell.side == "left" else f"$head {slot}")


def _line(taker: Production, word: Word) -> str:
    head, dependent = _HOLES
    body = str(taker.build([dependent, head] if taker.head_at else [head, dependent]))
    types = [str(taker.slots[0].category), taker.value]
    types.insert(taker.head_at, str(taker.head))
    body = body.replace(head.fun, "$head").replace(dependent.fun, f"${_pattern(word)}")
    return f"#rule {body}  -- {' -> '.join(types)}"


def _pattern(word: Word) -> str:
    if _PLAIN.fullmatch(word.label) and word.label not in ("head", "self"):
        return f"{word.label}[POS={_value(word.pos)}]"
    return f"[LABEL={_value(word.label)} POS={_value(word.pos)}]"


def _value(text: str) -> str:
    return text if _PLAIN.fullmatch(text) else json.dumps(text, ensure_ascii=False)
