"""The rules of a run, and the choice of a tree and an operation for a word."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from treeconv import Entry, Index, RuleSet, Word, choose
from treeconv_rrg.composition import Guest, Layers
from treeconv_rrg.directives import RuleLine
from treeconv_rrg.elementary import ElementaryTree
from treeconv_rrg.operations import OPERATIONS, Operation, Placement

_LAST_RESORT = ElementaryTree(("X", "X"))


def _turn(operations: tuple[Operation, ...]) -> int:
    """When a word attaches among its sisters: -1 is before the others, and 1 after them.

    A preposition or a copula adds layers to its host, which its sisters may need. A word that
    goes under the host's top waits, since a coordination may put a new node there.
    """
    if any(operation.placement in (Placement.AROUND, Placement.FILL) for operation in operations):
        return -1
    return int(bool(operations) and operations[0].name == "TOP-SUB")


class TreeRule:
    """An `#rrg` or `#subtree` line."""

    def __init__(self, entry: Entry, keeps_examples: bool) -> None:
        self.entry = entry
        value: RuleLine = entry.value
        self.name, self.pattern, self.tree, self.operations, self.tag = value
        rule = entry.rule(self.name, [self.pattern])
        self.rule = rule if keeps_examples else replace(rule, examples=())
        self.turn = _turn(self.operations)
        self.start = Choice((self,), self.tree)


class Choice:
    """A rule, and the `#subtree` lines that have filled in its tree so far.

    Choices are cached: `continuations` has the one that each further line leads to. Once the tree
    is whole, `guests` has it ready for each of the rule's operations that it fits.
    """

    __slots__ = ("continuations", "guests", "lines", "text", "tree")

    def __init__(self, lines: tuple[TreeRule, ...], tree: ElementaryTree) -> None:
        self.lines = lines
        self.tree = tree
        self.text = str(tree)
        self.continuations: dict[TreeRule, Choice] = {}
        self.guests: list[Guest] = []
        if tree.subtree is None and lines:
            rule = lines[0]
            fitting = [o for o in rule.operations if not o.guest_fault(tree)]
            self.guests = [Guest(tree, operation, rule.tag) for operation in fitting]
            if not rule.operations and len(tree.labels) > 1:
                self.guests = [Guest(tree, None, rule.tag)]


class TreeChooser:
    """Rules in the order in which they are tried: later layers first, each from its top."""

    def __init__(self, rules: RuleSet, lang: str) -> None:
        # The universal examples need the word lists of the language that they are written in.
        universal_examples = lang in rules.words("example-language")
        self.rules: list[TreeRule] = []
        self.subtrees: dict[str, list[TreeRule]] = {}
        for entry in sorted(rules.entries("rrg", "subtree"), key=lambda entry: -entry.layer):
            rule = TreeRule(entry, universal_examples or entry.layer > 0)
            if entry.line.directive == "rrg":
                self.rules.append(rule)
            else:
                self.subtrees.setdefault(rule.name, []).append(rule)
        self._check_subtrees()
        self.index = Index((rule.pattern, rule) for rule in self.rules)
        self.subtree_indexes = {
            name: Index((line.pattern, line) for line in lines)
            for name, lines in self.subtrees.items()
        }

    def lines(self) -> Iterator[TreeRule]:
        """All rules, then all subtrees."""
        yield from self.rules
        for lines in self.subtrees.values():
            yield from lines

    def expand(self, choice: Choice, word: Word) -> Choice:
        """Fill in subtrees, until the tree is anchored or no subtree fits the word."""
        while (name := choice.tree.subtree) is not None:
            line = self.subtree_indexes[name].first(word)
            if line is None:
                break
            following = choice.continuations.get(line)
            if following is None:
                following = Choice((*choice.lines, line), choice.tree.continued(line.tree))
                choice.continuations[line] = following
            choice = following
        return choice

    def apply(self, rule: TreeRule, word: Word, host: Layers) -> tuple[Choice, Guest] | None:
        """The rule's tree with the first of its operations whose presuppositions hold."""
        choice = rule.start
        if choice.tree.subtree:
            choice = self.expand(choice, word)
        for guest in choice.guests:  # This is `Operation.host_fault`, inlined for speed.
            if guest.layer in host:
                if not (guest.fills and "CORE" in host):
                    return choice, guest
            elif not (guest.layer or host):  # A root has neither an operation nor a host.
                return choice, guest
        return None

    def second_choice(self, word: Word, host: Layers) -> tuple[Choice, Guest]:
        """For a word whose first rule cannot apply: a later rule, else the subtree `fallback`."""
        for rule in self.index.all(word)[1:]:
            if applied := self.apply(rule, word, host):
                return applied
        tree = _LAST_RESORT
        if "fallback" in self.subtrees:
            found = self.expand(Choice((), ElementaryTree((), None, "fallback")), word).tree
            if found.subtree is None and len(found.labels) > 1:
                tree = found
        operation = OPERATIONS["CORE-ARG" if "CORE" in host else "TOP-SUB"] if host else None
        return Choice((), tree), Guest(tree, operation)

    def _check_subtrees(self) -> None:
        for line in self.lines():
            name = line.tree.subtree
            if name and name not in self.subtrees:
                hint = choose(name, self.subtrees) or "define it with #subtree"
                raise line.entry.line.error(f"no subtree is named {name}", hint)
        for name, lines in self.subtrees.items():
            for line in lines:
                reached = [line.tree.subtree] if line.tree.subtree else []
                for below in reached:
                    further = {other.tree.subtree for other in self.subtrees[below]}
                    reached += [found for found in further if found and found not in reached]
                if name in reached:
                    raise line.entry.line.error(f"the subtree {name} contains itself")
