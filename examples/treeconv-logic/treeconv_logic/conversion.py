"""UD to logic: each word adds the atoms of the first `#logic` rule that it matches."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from treeconv import (
    Converter,
    DependencyTree,
    Directive,
    Gap,
    Index,
    Line,
    Normalizer,
    Pattern,
    Problem,
    Report,
    Rule,
    SentenceError,
    Settings,
    Step,
    Word,
)
from treeconv_logic.formula import Atom, Formula, parse_formula

_RULES = Path(__file__).with_name("rules")


class Meaning(NamedTuple):
    """What a `#logic` line says."""

    name: str
    pattern: Pattern
    atoms: list[Atom]


def _parse_meaning(line: Line) -> Meaning:
    name, rest = line.cut("=")
    pattern, body = rest.cut("->")
    if len(name.words) != 1:
        raise line.error("a rule's name is one word")
    try:
        atoms = parse_formula(body.text).atoms
    except SentenceError as error:
        raise line.error(error.cause) from None
    if any(variable not in ("$self", "$head") for atom in atoms for variable in atom.arguments):
        raise line.error("the variables are $self and $head")
    return Meaning(name.text, pattern.pattern(), atoms)


LOGIC = Directive(
    "logic", _parse_meaning, "#logic object = obj -> $lemma($self) & theme($head, $self)"
)


class LogicConverter(Converter):
    def __init__(self, settings: Settings) -> None:
        layers = [_RULES / "universal.labels", _RULES / f"{settings.lang}.labels"]
        rule_set = settings.read_rules(path for path in layers if path.is_file())
        self._normalize = Normalizer(rule_set)
        # The user's rules come before the language's, and those before the universal ones.
        entries = sorted(rule_set.entries("logic"), key=lambda entry: -entry.layer)
        self._meanings: dict[Rule, Meaning] = {
            entry.rule(entry.value.name, [entry.value.pattern]): entry.value for entry in entries
        }
        self._index = Index((meaning.pattern, rule) for rule, meaning in self._meanings.items())
        self.rules = [*self._normalize.rules, *self._meanings]

    def convert(self, tree: DependencyTree, report: Report) -> Formula:
        atoms: dict[int, list[Atom]] = {}
        pending = list(self._normalize(tree, report.steps if report.tracing else None).roots)
        for word in pending:
            rule = self._index.first(word)
            if rule is None:  # Its dependents would have no variable to hang on, so they go too.
                gap = _gap(word)
                report.counts["logic.lost"] += gap.cost
                if report.tracing:
                    report.gaps.append(gap)
                continue
            atoms[word.position] = [_filled(atom, word) for atom in self._meanings[rule].atoms]
            pending.extend(word.children)
            if report.tracing:
                report.steps.append(Step(rule, [word], str(Formula(atoms[word.position]))))
        return Formula([atom for position in sorted(atoms) for atom in atoms[position]], tree.id)

    def finish(self, total: Report) -> Iterable[str]:
        yield f"words without a meaning: {total.counts['logic.lost']}"

    def check(self) -> Iterable[Problem]:
        first: dict[tuple[str, str], Rule] = {}
        for rule in self._meanings:
            earlier = first.setdefault((rule.place.file, rule.patterns[0].text), rule)
            if earlier is not rule:
                yield Problem(rule.place, f"{rule.name} is shadowed by {earlier.name}")


def _filled(atom: Atom, word: Word) -> Atom:
    """`$lemma` is the word's lemma; `$case` is that of its `case` dependent, and so on."""
    predicate = atom.predicate
    if predicate == "$lemma":
        predicate = _lemma(word)
    elif predicate.startswith("$"):
        markers = [_lemma(child) for child in word.children if child.label == predicate[1:]]
        predicate = "_".join(markers) or word.label
    variables = {"$self": f"x{word.position}", "$head": f"x{word.head}"}
    return Atom(predicate, tuple(variables[name] for name in atom.arguments))


def _lemma(word: Word) -> str:
    return word.form.lower() if word.lemma == "_" else word.lemma


def _gap(word: Word) -> Gap:
    cost = sum(lost.pos != "PUNCT" for lost in word.walk())
    name = re.sub(r"\W", "_", word.label)
    meaning = f"$lemma($self) & {name}($head, $self)"
    skeleton = f"#logic {name} = {word.label}[POS={word.pos}] -> {meaning}"
    return Gap(word, cost, f"{word.label} {word.pos}", skeleton)
