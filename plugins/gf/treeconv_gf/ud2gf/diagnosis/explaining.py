"""Says why a rule did or did not apply to some words: the debugger of Källberg 2024, chapter 6."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby
from math import inf

from treeconv import DependencyTree, Node, Problem, Rule
from treeconv_gf.annotations.templates import Template
from treeconv_gf.ud2gf.diagnosis.obstacles import LABEL, Examination, distance
from treeconv_gf.ud2gf.diagnosis.tracing import cells_of, own_parts, written
from treeconv_gf.ud2gf.output.assembly import Assembly
from treeconv_gf.ud2gf.rules.compiler import is_unspoken
from treeconv_gf.ud2gf.rules.directives import Macro
from treeconv_gf.ud2gf.rules.inference import similar
from treeconv_gf.ud2gf.rules.productions import Lexeme, ListProduction, Production
from treeconv_gf.ud2gf.rules.ranking import words_of
from treeconv_gf.ud2gf.search.items import Cell, Item

_HEAD = -1
"""Stands for the head among the numbers of a production's places."""


class Inquiry:
    """Questions about one sentence."""

    def __init__(self, assembly: Assembly, tree: DependencyTree, expand: bool) -> None:
        self._analysis, self._chosen = assembly.analysis, assembly.chosen
        self._analyser, self._book = self._analysis.analyser, self._analysis.analyser.book
        self._tree, self._expand = tree, expand

    def answer(self, name: str, nodes: Sequence[Node]) -> Iterator[str]:
        book = self._book
        rules: list[Production | Lexeme] = [p for p in book.productions if p.rule.name == name]
        places = {production.rule.place for production in rules}
        rules += [x for x in book.lexemes if x.rule.name == name and x.rule.place not in places]
        yield from book.absent.get(name, ())
        if not rules:
            yield from () if name in book.absent else self._no_rule(name)
            return
        for node in nodes:
            if node.position not in self._analysis.cells:
                yield self._joined(node)
                return
        cells = [self._analysis.cells[node.position] for node in nodes]
        if len(rules) > 1:
            rules.sort(key=lambda rule: self._remoteness(rule, cells))
            yield f"{name} has multiple definitions. All {len(rules)} are tried; closest first:"
        accounts = [
            (r.rule, self._read(r, cells) if isinstance(r, Lexeme) else self._apply(r, cells))
            for r in rules
        ]
        yield from Rule.account(name, accounts)

    def _no_rule(self, name: str) -> Iterator[str]:
        book = self._book
        users = [
            entry.line
            for entry in book.entries
            if isinstance(entry.value, Template | Macro)
            and any(term.fun == name for term in entry.value.body.walk())
        ]
        signature = book.grammar.functions.get(name)
        if name in book.disabled:
            yield f"The function {name} is disabled at {book.disabled[name].line.place}."
        elif users:
            yield f"No rule is named {name}. It is a part of these, so ask about them:"
            yield from (f"  {line.place}: {line}" for line in users)
        elif signature and signature.args:
            yield f"The grammar has {name} : {signature}, but no rule labels its arguments."
        elif signature:
            yield f"{name} is a word of the lexicon. Ask about its category, {signature.value}."
        else:
            known = [*book.grammar.functions, *(p.rule.name for p in book.productions)]
            unknown = Problem(None, f"Unknown function: there is no rule or function {name}")
            yield unknown.hinted(name, similar(name, known)).cause

    def _joined(self, node: Node) -> str:
        cells = self._analysis.cells.values()
        cell = next(s for s in cells if any(m.position == node.position for m in s.members))
        return (
            f"A #join has made word {_mention(node)} a part of the lexeme {_mention(cell.word)}, "
            "and rules see only the whole."
        )

    def _read(self, lexeme: Lexeme, cells: Sequence[Cell]) -> Iterator[str]:
        if len(cells) != 1:
            yield f"Wrong number of arguments: it takes 1 word, not {len(cells)}."
            return
        cell = cells[0]
        if reasons := lexeme.pattern.why_not(cell.word):
            yield "Missing features or unmet conditions:"
            yield from (f'  - "{cell.word}" {reason}' for reason in reasons)
            return
        readings = self._analyser.readings(cell).own
        reading = next((r for r in readings if r.lexeme.value == lexeme.value), None)
        if reading is None:
            yield f'The lexicon has no {lexeme.value} "{cell.word.lemma}", and none is coined.'
        elif reading.lexeme is not lexeme:
            yield f"Pruned: {reading.lexeme.rule.place} comes first, and gives {reading.term}."
        elif any(part.rule is lexeme for part in own_parts(self._chosen[cell])):
            yield f"Success: it gives {reading.term} : {lexeme.value}."
        else:
            yield f"It gives {reading.term} : {lexeme.value}. {self._instead(cell)}"

    def _cast(
        self, production: Production, cells: Sequence[Cell]
    ) -> tuple[Cell, dict[int, Cell]] | None:
        """The head, and the other words by their places; None if their number is wrong."""
        if isinstance(production, ListProduction) and len(cells) > 2:
            cells = [cells[0], cells[-1]]
        for roles in _roles(production):
            if len(roles) == len(cells):
                given = dict(zip(roles, cells, strict=True))
                return given.pop(_HEAD, None) or self._analysis.head_of(cells[0]) or cells[0], given
        return None

    def _remoteness(self, rule: Production | Lexeme, cells: Sequence[Cell]) -> tuple[bool, float]:
        """Sorts the definitions of a name: the one used, then those that came closest."""
        is_used = any(part.rule is rule for s in cells for part in own_parts(self._chosen[s]))
        if isinstance(rule, Lexeme):
            return not is_used, len(rule.pattern.why_not(cells[0].word)) if len(cells) == 1 else inf
        cast = self._cast(rule, cells)
        if cast is None or not set(cast[1].values()) <= set(cast[0].dependents):
            return True, inf
        return not is_used, distance(Examination(self._analysis, cast[0]).obstacles(rule, cast[1]))

    def _apply(self, production: Production, cells: Sequence[Cell]) -> Iterator[str]:
        yield _type(production)
        cast = self._cast(production, cells)
        if cast is None:
            counts = " or ".join(map(str, sorted({len(roles) for roles in _roles(production)})))
            noun = "word" if counts == "1" else "words"
            yield f"Wrong number of arguments: it takes {counts} {noun}, not {len(cells)}."
            return
        head, given = cast
        for cell in given.values():
            if cell not in head.dependents:
                children = ", ".join(map(_mention, head.word.children)) or "none"
                yield f"Word {_mention(cell.word)} is not a child of {_mention(head.word)}."
                yield f"Available children: {children}."
                return
        if len(set(given.values())) < len(given):
            yield "One word cannot fill two arguments."
            return
        yield f"Attempting to build: {production.rule.name} {' '.join(str(s.word) for s in cells)}"
        examination = Examination(self._analysis, head)
        obstacles = sorted(examination.obstacles(production, given), key=lambda o: o.kind)
        obstacles = [o for o in obstacles if o.kind == LABEL] or obstacles
        for kind, group in groupby(obstacles, key=lambda obstacle: obstacle.kind):
            yield f"{kind}:"
            yield from (f"  - {obstacle.text}" for obstacle in group)
        if not obstacles:
            yield from self._outcome(production, examination, given)

    def _outcome(
        self, production: Production, examination: Examination, given: dict[int, Cell]
    ) -> Iterator[str]:
        head, wanted = examination.head, set(given.values())

        def use(item: Item | None) -> Item | None:
            parts = (part for part in own_parts(item) if part.rule is production)
            return next((part for part in parts if wanted <= set(cells_of(part))), None)

        best = head.trees.get(production.value)
        used = use(self._chosen[head])
        item = used or use(best) or self._supposed(production, examination, given)
        for arg in item.args if item else ():
            role = "head" if item and arg is item.head else arg.cell.word.label
            source = f'"{arg.cell.word}" ; {role}' if role == "head" or arg.cell is not head else ""
            yield f"Argument {source or 'from an #operator'}: {written(arg, self._expand)}"
            if arg.is_substitute:
                word = f'"{arg.cell.word}" is no {arg.rule.value} by #lemma'
                yield f"  {word}: it passes for one to save other words, and is backed up."
        if item:
            yield f"Built: {written(item, self._expand)}"
        if used:
            yield "Success: the tree chosen has it."
        elif production.value == production.head and production.is_unconditional:
            yield "A function of type A -> A needs evidence: give it a condition or a dependent."
        elif production.head is None or not best or use(best):
            dead_end = examination.dead_end(production.value) if production.head else ""
            yield f"It applies, but is not used. {self._instead(head)}"
            yield from [f"{dead_end}."] * bool(dead_end)
        else:
            yield f"Pruned: it applies, but another {production.value} {_advantage(best, item)}:"
            yield f"  {written(best, self._expand)}"

    def _supposed(
        self, production: Production, examination: Examination, given: dict[int, Cell]
    ) -> Item | None:
        """The tree that the rule would build, on the best one of the head without these words."""
        if isinstance(production, ListProduction):
            return None
        fillers = [
            examination.filler(slot, given.get(place), given)
            for place, slot in enumerate(production.slots)
        ]
        args, smaller = [item for item in fillers if item], None
        taken = {cell for arg in args for cell in (arg.cell, *cells_of(arg))} | set(given.values())
        if production.head is not None:
            analysis = self._analyser(self._tree)
            head = analysis.cells[examination.head.word.position]
            for dependent in head.dependents:
                if self._analysis.cells[dependent.word.position] in taken:
                    dependent.matched = 0
            analysis.solve(head)
            smaller = head.trees.get(production.head)
            if smaller is None:
                return None
            args.insert(production.head_at, smaller)
        score = sum(arg.score for arg in args)
        score += sum(cell.score for at, cell in given.items() if at >= len(production.slots))
        return Item(examination.head, production, score, None, smaller, args=args)

    def _instead(self, cell: Cell) -> str:
        item = self._chosen[cell]
        if item is None:
            return f'In the tree chosen, "{cell.word}" is a function word or a bare string.'
        categories = dict.fromkeys(stage.rule.value for stage in item.stages())
        return f'In the tree chosen, "{cell.word}" is {", then ".join(categories)}.'


def _roles(production: Production) -> list[list[int]]:
    """The ways to name a rule's words, longest first. Function words and operators are optional."""
    slots = list(range(len(production.slots)))
    words = list(range(len(slots), len(production.places)))
    at = 0 if isinstance(production, ListProduction) else production.head_at
    slots.insert(at if production.head else len(slots), _HEAD)
    named = [p for p in slots if p == _HEAD or production.slots[p].pattern]
    needed = [p for p in slots if p == _HEAD or not production.slots[p].takes_operator]
    ways = [named + words, named, needed + words, needed]
    # "DetCN the cat" and "PhrUtt but sleeps" both name the first of the optional words.
    ways += [sorted([*needed, p], key=slots.index) for p in named if p not in needed]
    if production.head is None:
        ways = [[p for p in way if p != _HEAD] for way in ways] + [[*named[:-1], *words, _HEAD]]
        ways.append([_HEAD])
    return [way for way in ways if way]


def _type(production: Production) -> str:
    args = [str(slot.category) for slot in production.slots]
    if isinstance(production, ListProduction):
        args = [str(production.conjunction.category), f"[{production.head}]"]
    elif production.head is not None and not is_unspoken(production.head):
        args.insert(production.head_at, production.head)
    return f"{production.rule.name} : {' -> '.join([*args, production.value])}"


def _advantage(winner: Item, loser: Item | None) -> str:
    if loser and words_of(winner.score) > words_of(loser.score):
        return f"has more words ({words_of(winner.score)} against {words_of(loser.score)})"
    return "ranks higher, by word order, fewer nodes or a later layer"


def _mention(node: Node) -> str:
    return f'{node.position} ("{node.form}")'
