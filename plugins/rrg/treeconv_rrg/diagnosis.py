"""Says why a rule does not apply to a word, and finds rules that can never apply."""

from collections.abc import Iterator, Mapping, Sequence

from treeconv import Gap, Problem, Word
from treeconv_rrg.choice import Choice, TreeRule
from treeconv_rrg.composition import Layers
from treeconv_rrg.elementary import ElementaryTree
from treeconv_rrg.operations import Placement

_BARE_ROOT = "a root needs a phrase above its word"

Subtrees = Mapping[str, Sequence[TreeRule]]


def attachment_faults(line: TreeRule, tree: ElementaryTree, host: Layers) -> list[str]:
    """Why a line whose pattern matches cannot attach the tree that it gives to this host."""
    if tree.subtree:
        return [f"no line of the subtree {tree.subtree} takes it"]
    if line.entry.line.directive == "subtree":
        return []
    if not line.operations:
        if host:
            return ["a rule without an operation takes only a root"]
        return [] if len(tree.labels) > 1 else [_BARE_ROOT]
    found = [o.guest_fault(tree) or o.host_fault(host) for o in line.operations]
    return [fault for fault in found if fault] if all(found) else []


def rival(line: TreeRule, chosen: Choice) -> str:
    """Why a line that could take a word did not."""
    rivals = chosen.lines[:1]
    if line.entry.line.directive == "subtree":
        rivals = tuple(other for other in chosen.lines[1:] if other.name == line.name)
    if not rivals:
        return f"its conditions hold, but the word's rule does not use @{line.name}"
    return f"its conditions hold, but {rivals[0].name} at {rivals[0].rule.place} comes first"


def gap(word: Word, host: Layers) -> Gap:
    """A word on a fallback, with a rule that would attach it to a layer that its host has."""
    layer = next((name for name in ("CORE", "CORE_X", "TOP") if name in host), None)
    pattern = f"{word.label}[POS={word.pos}]"
    kind = f"{word.label} {word.pos}"
    if word.parent:
        pattern = f"{word.label}[POS={word.pos} parent([POS={word.parent.pos}])]"
        kind += f" under {word.parent.pos}"
    tree = f"@constituent {layer}-PERI" if layer else "(SENTENCE @constituent)"
    return Gap(word, 1, kind, f"#rrg {word.label.replace(':', '-')} {pattern} -> {tree}")


def problems(rules: Sequence[TreeRule], subtrees: Subtrees) -> Iterator[Problem]:
    """Operations that cannot apply, and lines that an earlier one always wins over."""
    trees = {rule: list(_expansions(rule.tree, subtrees)) for rule in rules}
    layers = {name for found in trees.values() for tree in found for name in tree.layers()}
    layers |= {"ROOT", "TOP", "PHRASE", "WORD", "MATRIX", "GROUP"}
    for rule in rules:
        for cause in _impossibilities(rule, trees[rule], layers):
            yield Problem(rule.rule.place, f"{rule.name} cannot apply: {cause}")
    for lines in (rules, *subtrees.values()):
        yield from Problem.shadowed([(line.rule, line) for line in lines], _shadows)


def _expansions(tree: ElementaryTree, subtrees: Subtrees) -> Iterator[ElementaryTree]:
    if tree.subtree is None:
        yield tree
        return
    for line in subtrees[tree.subtree]:
        yield from _expansions(tree.continued(line.tree), subtrees)


def _impossibilities(
    rule: TreeRule, trees: list[ElementaryTree], layers: set[str]
) -> Iterator[str]:
    labels = set(rule.pattern.labels)
    if not rule.operations:
        if labels and not rule.pattern.takes_label("root"):
            yield "it has no operation, and only a root needs none"
        if all(len(tree.labels) == 1 for tree in trees):
            yield _BARE_ROOT
    elif labels == {"root"}:
        yield f"a root has no host for {rule.operations[0].name}"
    for operation in rule.operations:
        faults = [operation.guest_fault(tree) for tree in trees]
        if all(faults):
            yield f"{faults[0]}, which {rule.tree} lacks"
        elif operation.layer not in layers:
            yield f"{operation.host_fault(())}, which no rule builds"
    wraps = any(operation.placement is Placement.AROUND for operation in rule.operations)
    if rule.tree.foot is not None and not wraps:
        yield "its tree has a node marked *, but none of its operations wraps"


def _shadows(earlier: TreeRule, line: TreeRule) -> bool:
    """Whether the earlier line takes every word that the other could.

    Only lines of one rule layer count, since a later layer is meant to override an earlier one.
    """
    if earlier.entry.layer != line.entry.layer or not earlier.pattern.covers(line.pattern):
        return False
    if not earlier.operations or not line.operations:
        return earlier.operations == line.operations
    certain = {
        operation.layer
        for operation in earlier.operations
        if not operation.guest_fault(earlier.tree) and operation.placement is not Placement.FILL
    }
    return "TOP" in certain or all(operation.layer in certain for operation in line.operations)
