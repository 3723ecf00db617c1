"""Says why a rule does not apply to a word, and finds rules that can never apply."""

from __future__ import annotations

from collections.abc import Iterator
from fnmatch import fnmatchcase

from treeconv import Gap, Problem, Word
from treeconv_rrg.composition import Layers
from treeconv_rrg.elementary import ElementaryTree
from treeconv_rrg.grammar import Choice, Grammar, TreeRule
from treeconv_rrg.operations import Site

_BARE_ROOT = "a root needs a phrase above its word"


def obstacles(grammar: Grammar, line: TreeRule, word: Word, host: Layers) -> list[str]:
    """The conditions that fail, or else the presuppositions."""
    if faults := line.pattern.why_not(word):
        return faults
    tree = grammar.expand(line.start, word).tree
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


def takes_label(line: TreeRule, label: str) -> bool:
    """Whether a line's labels include this one, which may itself have a "*"."""
    return not line.pattern.labels or any(
        fnmatchcase(label, own) or own == f"{label}:*" for own in line.pattern.labels
    )


def problems(grammar: Grammar) -> Iterator[Problem]:
    """Operations that cannot apply, and lines that an earlier one of their layer shadows."""
    trees = {rule: list(_expansions(grammar, rule.tree)) for rule in grammar.rules}
    layers = {name for found in trees.values() for tree in found for name in tree.layers()}
    layers |= {"ROOT", "TOP", "PHRASE", "WORD", "MATRIX", "GROUP"}
    for rule in grammar.rules:
        for cause in _impossibilities(rule, trees[rule], layers):
            yield Problem(rule.rule.place, f"{rule.name} cannot apply: {cause}")
    for lines in (grammar.rules, *grammar.subtrees.values()):
        for number, line in enumerate(lines):
            for earlier in lines[:number]:
                if _shadows(earlier, line):
                    cause = f"{line.name} is shadowed by {earlier.name} at {earlier.rule.place}"
                    yield Problem(line.rule.place, cause, is_error=False)
                    break


def _expansions(grammar: Grammar, tree: ElementaryTree) -> Iterator[ElementaryTree]:
    if tree.subtree is None:
        yield tree
        return
    for line in grammar.subtrees[tree.subtree]:
        yield from _expansions(grammar, tree.continued(line.tree))


def _impossibilities(
    rule: TreeRule, trees: list[ElementaryTree], layers: set[str]
) -> Iterator[str]:
    labels = set(rule.pattern.labels)
    if not rule.operations:
        if labels and not takes_label(rule, "root"):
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
    if rule.tree.foot is not None and all(o.site is not Site.AROUND for o in rule.operations):
        yield "its tree has a node marked *, but none of its operations wraps"


def _shadows(earlier: TreeRule, line: TreeRule) -> bool:
    """Whether the earlier line takes every word that the other could. Layers may override."""
    if earlier.entry.layer != line.entry.layer:
        return False
    if not all(takes_label(earlier, label) for label in line.pattern.labels or ["*"]):
        return False
    conditions = earlier.pattern.relabelled().text
    if earlier.pattern.is_conditional and conditions != line.pattern.relabelled().text:
        return False
    if not earlier.operations or not line.operations:
        return earlier.operations == line.operations
    certain = {
        operation.layer
        for operation in earlier.operations
        if not operation.guest_fault(earlier.tree) and operation.site is not Site.FILL
    }
    return "TOP" in certain or all(operation.layer in certain for operation in line.operations)
