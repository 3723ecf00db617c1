"""Abstract rules: each argument of a function gets a label, and one is the head."""

from collections.abc import Iterable, Iterator
from fnmatch import filter as matching
from typing import NamedTuple, cast

from treeconv import Entry, Pattern, Rule, RuleSet, TermNode
from treeconv_gf.annotations.directives import HEAD, SELF, FunLabels
from treeconv_gf.annotations.templates import labelling
from treeconv_gf.gf2ud.notation import ANY_NODE, Labels, context, is_variable
from treeconv_gf.grammar.compiled import Grammar
from treeconv_gf.runtime.abstract import HeadedNode

UNLABELLED = "dep"


class Configuration(NamedTuple):
    """The labels of a node's arguments. Without a `rule` they are the default ones."""

    labels: tuple[str, ...]
    head: int
    rule: Rule | None = None
    context: Pattern | None = None


Decoration = list[Configuration | None]
"""A configuration for each node by position; None for a leaf."""


def functions_of(names: Iterable[str], grammar: Grammar, rules: RuleSet) -> list[str]:
    """The functions that a rule names, with its lists and wildcards filled in."""
    listed = [f for name in names for f in (rules.words(name[1:]) if name[0] == "@" else [name])]
    return [
        f for name in listed for f in (matching(grammar.functions, name) if "*" in name else [name])
    ]


class UnfitRule(NamedTuple):
    """A rule for a function that the grammar lacks, or has with another number of arguments."""

    entry: Entry
    function: str
    cause: str


class _AbstractRule(NamedTuple):
    rank: tuple[int, ...]
    entry: Entry
    functions: tuple[str, ...]
    labels: tuple[str, ...]
    context: Pattern | None


class Labeller:
    """The abstract rules for a grammar. Those that do not fit it are listed in `misfits`.

    A later layer wins over an earlier one, a non-local rule over a local one, and otherwise the
    first rule written. Lines with conditions are for UD→GF, and serve only where no other does.
    """

    def __init__(self, grammar: Grammar, rules: RuleSet) -> None:
        self.rules: list[Rule] = []
        self.misfits: list[UnfitRule] = []
        self.configurations: dict[str, list[Configuration]] = {}
        self._head_order = {name: i for i, name in enumerate(rules.words("placeholder-heads"))}
        self._defaults: dict[tuple[int, int], Configuration] = {}
        for written in sorted(_abstract_rules(rules, grammar), key=lambda found: found.rank):
            for function in functions_of(written.functions, grammar, rules):
                signature, arity = grammar.functions.get(function), len(written.labels)
                if signature is None:
                    cause = f"{grammar.path.name} has no function {function}"
                    self.misfits.append(UnfitRule(written.entry, function, cause))
                elif len(signature.args) == arity:
                    self._add(written, function)
                elif function in written.functions:
                    cause = f"{function} : {signature} has {len(signature.args)} arguments"
                    cause += f", but the rule has {arity} labels"
                    self.misfits.append(UnfitRule(written.entry, function, cause))

    def _add(self, written: _AbstractRule, function: str) -> None:
        entry = written.entry
        known = self.configurations.setdefault(function, [])
        is_shared = entry.line.directive in ("fun", "rule")
        if is_shared and known and not known[-1].context:
            return
        # The examples of a line that serves both directions are in UD.
        examples = () if is_shared else entry.examples
        rule = Rule(function, entry.line.place, str(entry.line), (), examples)
        self.rules.append(rule)
        head = written.labels.index(HEAD)
        known.append(Configuration(written.labels, head, rule, written.context))

    def decorate(self, nodes: list[TermNode]) -> Decoration:
        """Choose the configuration of every node that has arguments, and mark its head."""
        decoration: Decoration = [None] * len(nodes)
        configurations = self.configurations
        for node in reversed(cast("list[HeadedNode]", nodes)):
            if node.children:
                for configuration in configurations.get(node.label, ()):
                    if not configuration.context or configuration.context.matches(node):
                        break
                else:
                    configuration = self._default(node)
                decoration[node.position] = configuration
                node.head_child = node.children[configuration.head]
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


def _abstract_rules(rules: RuleSet, grammar: Grammar) -> Iterator[_AbstractRule]:
    """The rules of both notations. That of the lowest rank wins."""
    for entry in rules.entries("fun", "", "rule"):
        is_template = entry.line.directive == "rule"
        value = labelling(entry.value) if is_template else entry.value
        if isinstance(value, Labels):
            pattern = context(entry.line, value.scope.args, grammar.functions)
            rank = 0, -entry.layer, not pattern
            yield _AbstractRule(rank, entry, value.scope.functions, value.labels, pattern)
        elif isinstance(value, FunLabels) and any(HEAD in p.labels for p in value.labels):
            # In gf-ud's notation the argument itself must match, and not just its spine.
            args = [
                Pattern(f, [f], None) if f and not is_variable(f, grammar.functions) else None
                for f in value.context
            ]
            is_fallback = is_template or any(p.is_conditional for p in value.labels)
            rank = (1, entry.layer, is_template) if is_fallback else (0, -entry.layer, not args)
            labels = tuple(HEAD if HEAD in p.labels else _written(p) for p in value.labels)
            pattern = ANY_NODE.with_arguments(args) if args else None
            yield _AbstractRule(rank, entry, (value.function,), labels, pattern)


def _written(pattern: Pattern) -> str:
    label = [*pattern.values("LABEL"), SELF][0].removesuffix(":*")
    return UNLABELLED if label == SELF or "*" in label else label
