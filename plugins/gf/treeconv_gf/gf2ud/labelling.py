"""Abstract rules: each argument of a function gets a label, and one is the head."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from fnmatch import filter as matching
from typing import NamedTuple

from treeconv import Entry, Pattern, Rule, RuleSet, TermNode
from treeconv_gf.annotations.directives import HEAD, SELF, FunLabels
from treeconv_gf.annotations.templates import labelling
from treeconv_gf.gf2ud.notation import Key, Labels, Shape
from treeconv_gf.runtime.grammar import Grammar

UNLABELLED = "dep"


class Configuration(NamedTuple):
    """The labels of a node's arguments. Without a `rule` they are the default ones."""

    labels: tuple[str, ...]
    head: int
    rule: Rule | None = None
    context: tuple[Shape | None, ...] = ()


Decoration = list[Configuration | None]
"""A configuration for each node by position; None for a leaf."""


def functions_of(names: Iterable[str], grammar: Grammar, rules: RuleSet) -> list[str]:
    """The functions that a rule names, with its lists and wildcards filled in."""
    listed = [f for name in names for f in (rules.words(name[1:]) if name[0] == "@" else [name])]
    return [
        f for name in listed for f in (matching(grammar.functions, name) if "*" in name else [name])
    ]


def without_variables(
    context: Sequence[Shape | None], grammar: Grammar
) -> tuple[Shape | None, ...]:
    """A word in lower case that is no function matches anything: `(UseCl tense ? ?)`."""

    def resolved(shape: Shape) -> Shape | None:
        name = shape.node.text
        if name.isalpha() and name.islower() and name not in grammar.functions:
            return None
        return shape._replace(args=without_variables(shape.args, grammar))

    return tuple(shape and resolved(shape) for shape in context)


def fits(context: Sequence[Shape | None], node: TermNode, decoration: Decoration) -> bool:
    """Whether the arguments of a node match the patterns of a non-local rule."""
    return len(context) == len(node.children) and all(
        shape is None or _has_shape(shape, child, decoration)
        for shape, child in zip(context, node.children, strict=True)
    )


def _has_shape(shape: Shape, node: TermNode, decoration: Decoration) -> bool:
    matches = shape.node.matches
    while not (matches(node) and (not shape.args or fits(shape.args, node, decoration))):
        configuration = decoration[node.position]
        if configuration is None or not shape.is_on_spine:
            return False
        node = node.children[configuration.head]
    return True


class Labeller:
    """The abstract rules for a grammar. Those that do not fit it are listed in `misfits`.

    A later layer wins over an earlier one, a non-local rule over a local one, and otherwise the
    first rule written. Lines with conditions are for UD→GF, and serve only where no other does.
    """

    def __init__(self, grammar: Grammar, rules: RuleSet) -> None:
        self.rules: list[Rule] = []
        self.misfits: list[tuple[Entry, str]] = []
        self.configurations: dict[str, list[Configuration]] = {}
        self._head_order = {name: i for i, name in enumerate(rules.words("placeholder-heads"))}
        self._defaults: dict[tuple[int, int], Configuration] = {}
        for _, entry, written in sorted(_abstract_rules(rules), key=lambda found: found[0]):
            functions = functions_of(written.key.functions, grammar, rules)
            key = written.key._replace(args=without_variables(written.key.args, grammar))
            self._add(entry, written._replace(key=key), functions, grammar)

    def _add(self, entry: Entry, written: Labels, functions: list[str], grammar: Grammar) -> None:
        labels = written.labels
        for function in functions:
            signature = grammar.functions.get(function)
            if signature is None:
                self.misfits.append((entry, f"{grammar.path.name} has no function {function}"))
            elif len(signature.args) != len(labels):
                if function in written.key.functions:
                    cause = f"{function} : {signature} has {len(signature.args)} arguments"
                    self.misfits.append((entry, f"{cause}, but the rule has {len(labels)} labels"))
            else:
                self._keep(entry, written, function)

    def _keep(self, entry: Entry, written: Labels, function: str) -> None:
        known = self.configurations.setdefault(function, [])
        is_shared = entry.line.directive in ("fun", "rule")
        if is_shared and known and not known[-1].context:
            return
        # The examples of a line that serves both directions are in UD.
        examples = () if is_shared else entry.examples
        rule = Rule(function, entry.line.place, str(entry.line), (), examples)
        self.rules.append(rule)
        head = written.labels.index(HEAD)
        known.append(Configuration(written.labels, head, rule, written.key.args))

    def decorate(self, nodes: list[TermNode]) -> Decoration:
        """Choose the configuration of every node that has arguments."""
        decoration: Decoration = [None] * len(nodes)
        configurations = self.configurations
        for node in reversed(nodes):
            if node.children:
                for configuration in configurations.get(node.label, ()):
                    if not configuration.context or fits(configuration.context, node, decoration):
                        break
                else:
                    configuration = self._default(node)
                decoration[node.position] = configuration
        return decoration

    def _default(self, node: TermNode) -> Configuration:
        arity, head = len(node.children), 0
        if arity > 1 and node.term.is_placeholder:
            ranks = [self._head_order.get(c.pos, len(self._head_order)) for c in node.children]
            head = ranks.index(min(ranks))
        if (arity, head) not in self._defaults:
            labels = [f"{UNLABELLED}{number}" for number in range(1, arity)]
            labels.insert(head, HEAD)
            self._defaults[arity, head] = Configuration(tuple(labels), head)
        return self._defaults[arity, head]


def _abstract_rules(rules: RuleSet) -> Iterator[tuple[tuple[int, ...], Entry, Labels]]:
    """Each abstract rule with its rank, the lowest first."""
    for entry in rules.entries("fun", "", "rule"):
        is_template = entry.line.directive == "rule"
        value = labelling(entry.value) if is_template else entry.value
        if isinstance(value, Labels):
            yield (0, -entry.layer, not value.key.args), entry, value
        elif isinstance(value, FunLabels) and (written := _labels(value)):
            if is_template or any(pattern.is_conditional for pattern in value.labels):
                yield (1, entry.layer, is_template), entry, written
            else:
                yield (0, -entry.layer, not value.context), entry, written


def _labels(shared: FunLabels) -> Labels | None:
    labels = tuple(
        HEAD if HEAD in pattern.labels else _written(pattern) for pattern in shared.labels
    )
    context = tuple(
        Shape(Pattern(name, [name], None), is_on_spine=False) if name else None
        for name in shared.context
    )
    return Labels(Key((shared.function,), context), labels) if HEAD in labels else None


def _written(pattern: Pattern) -> str:
    label = [*pattern.values("LABEL"), SELF][0].removesuffix(":*")
    return UNLABELLED if label == SELF or "*" in label else label
