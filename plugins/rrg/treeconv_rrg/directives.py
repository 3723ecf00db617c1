"""Reads the rule lines of this conversion.

#rrg NAME PATTERN -> TREE [OPERATION [or OPERATION]...] [+TAG]
#subtree NAME PATTERN -> TREE
"""

from collections.abc import Sequence
from typing import NamedTuple

from treeconv import Field, Line, Pattern, choose
from treeconv_rrg.elementary import ElementaryTree
from treeconv_rrg.operations import OPERATIONS, Operation


class RuleLine(NamedTuple):
    """What a line says. A subtree and a rule for the root have no operations."""

    name: str
    pattern: Pattern
    tree: ElementaryTree
    operations: tuple[Operation, ...]
    tag: str


def parse_rule(line: Line) -> RuleLine:
    """Read an `#rrg` or `#subtree` line."""
    left, right = line.cut("->")
    if len(left.fields) != 2 or left.fields[0].kind != "word":
        raise line.error('expected a name and one pattern before "->"')
    if not right.fields:
        raise line.error('expected an elementary tree after "->"')
    tree, words = _tree(line, right.fields[0]), [item.text for item in right.fields[1:]]
    if words and line.directive == "subtree":
        raise line.error(f"a subtree takes no operation, but {words[0]} follows it")
    tag = words.pop()[1:] if words and words[-1].startswith("+") else ""
    pattern = left.pattern(left.fields[1])
    return RuleLine(left.fields[0].text, pattern, tree, _operations(line, words), tag)


def _tree(line: Line, item: Field) -> ElementaryTree:
    labels: list[str] = []
    foot = None
    while item.kind == "group":
        if len(item.items) != 2 or item.items[0].kind != "word":
            cause = f"expected a label and one daughter in {item.text}"
            raise line.error(cause, "an elementary tree is one spine, as in (NP (PRO <>))")
        label, item = item.items[0].text, item.items[1]
        if label.endswith("*") and len(label) > 1:
            if foot is not None or item.text == "<>":
                raise line.error("* marks one phrasal node of a tree")
            foot, label = len(labels), label[:-1]
        labels.append(label)
    if item.text.startswith("@") and len(item.text) > 1:
        return ElementaryTree(tuple(labels), foot, item.text[1:])
    if item.text != "<>" or not labels:
        raise line.error(f"a tree ends in (TAG <>) or in a @subtree, not in {item.text}")
    return ElementaryTree(tuple(labels), foot)


def _operations(line: Line, words: Sequence[str]) -> tuple[Operation, ...]:
    if words and (set(words[1::2]) - {"or"} or len(words) % 2 == 0):
        raise line.error(f'expected operations joined by "or", not {" ".join(words)!r}')
    for name in words[::2]:
        if name not in OPERATIONS:
            hint = choose(name.upper(), OPERATIONS) or "see docs/ud-rrg.md"
            raise line.error(f"unknown operation {name}", hint)
    return tuple(OPERATIONS[name] for name in words[::2])
