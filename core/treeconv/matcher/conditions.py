"""Conditions on a node. Each can write itself as Python, and say why it fails."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from fnmatch import fnmatchcase
from functools import cached_property
from typing import Any, Protocol


class Node(Protocol):
    """A node of any model: a `Word`, a `Constituent` or a `TermNode`."""

    @property
    def label(self) -> str: ...
    @property
    def pos(self) -> str: ...
    @property
    def xpos(self) -> str: ...
    @property
    def form(self) -> str: ...
    @property
    def lemma(self) -> str: ...
    @property
    def feats(self) -> Mapping[str, str]: ...
    @property
    def misc(self) -> Mapping[str, str]: ...
    @property
    def position(self) -> int: ...
    @property
    def side(self) -> str | None: ...
    @property
    def parent(self) -> Node | None: ...
    @property
    def children(self) -> Sequence[Node]: ...


ATTRIBUTES = {
    "LABEL": "n.label",
    "POS": "n.pos",
    "UPOS": "n.pos",
    "XPOS": "n.xpos",
    "FORM": "n.form",
    "WORD": "n.form.lower()",
    "LEMMA": "n.lemma",
    "SIDE": "n.side",
}
INDEXED = ("LABEL", "POS", "UPOS", "XPOS")
_OPEN_CLASS = ("FORM", "WORD", "LEMMA")


class Condition(ABC):
    """A test of a node, compiled to one Python expression the first time that it is used."""

    text = ""

    @abstractmethod
    def source(self, constants: list[object]) -> str:
        """An expression over the node `n`. Values of the rule enter as constants, never as code."""

    @cached_property
    def test(self) -> Callable[[Node], bool]:
        test: Callable[[Node], bool] = self._compiled(self.source)
        return test

    @staticmethod
    def _compiled(write: Callable[[list[object]], str]) -> Any:
        constants: list[object] = []
        expression = write(constants)
        return eval(f"lambda n: {expression}", {f"_{i}": c for i, c in enumerate(constants)})

    def decided(self, node: Node) -> bool | None:
        """The outcome for all nodes with this one's label and tags, or None if that varies."""
        return None

    def failures(self, node: Node) -> list[str]:
        """Why the node fails; nothing if it passes."""
        return [] if self.test(node) else [f"needs {self.text}"]

    def parts(self) -> Iterator[Condition]:
        """This condition and all within it."""
        yield self


def _constant(value: object, constants: list[object]) -> str:
    constants.append(value)
    return f"_{len(constants) - 1}"


class _Verdicts(dict[str | None, bool]):
    """Remembers a slow test of a label, tag or feature: these have few values."""

    def __init__(self, accepts: Callable[[str], bool]) -> None:
        self.accepts = accepts

    def __missing__(self, value: str | None) -> bool:
        verdict = value is not None and self.accepts(value)
        if len(self) < 1000:
            self[value] = verdict
        return verdict


class Attribute(Condition):
    """A test of one attribute or feature."""

    def __init__(self, key: str, text: str) -> None:
        self.key = key
        self.text = text

    def value(self, constants: list[object]) -> str:
        if self.key in ATTRIBUTES:
            return ATTRIBUTES[self.key]
        if self.key.startswith("MISC-"):
            return f"n.misc.get({_constant(self.key[5:], constants)})"
        return f"n.feats.get({_constant(self.key, constants)})"

    @cached_property
    def read(self) -> Callable[[Node], str | None]:
        reader: Callable[[Node], str | None] = self._compiled(self.value)
        return reader

    def source(self, constants: list[object]) -> str:
        absent = "(None, '_')" if self.key in ATTRIBUTES else "(None,)"
        return f"{self.value(constants)} not in {absent}"

    def decided(self, node: Node) -> bool | None:
        return self.test(node) if self.key in INDEXED else None

    def failures(self, node: Node) -> list[str]:
        if self.test(node):
            return []
        found = self.read(node)
        if self.key == "LABEL":
            return [f"its label is {found}, not {self.text.removeprefix('LABEL=')}"]
        has = f"no {self.key}" if found is None else f"{self.key}={found}"
        return [f"needs {self.text} but has {has}"]


class OneOf(Attribute):
    """`Key=a,b,@list`. Words of a list match in any letter case."""

    def __init__(self, key: str, text: str, values: Sequence[str], listed: frozenset[str]) -> None:
        super().__init__(key, text)
        self.values = tuple(values)
        self.listed = listed

    def accepts(self, found: str) -> bool:
        if found in self.values or found.lower() in self.listed:
            return True
        if self.key in INDEXED:
            return any(_label_matches(value, found) for value in self.values if "*" in value)
        # A feature may have several values: PronType=Int,Rel.
        return "*" in self.values or any(part in self.values for part in found.split(","))

    def source(self, constants: list[object]) -> str:
        value = self.value(constants)
        if self.key not in _OPEN_CLASS:
            return f"{_constant(_Verdicts(self.accepts), constants)}[{value}]"
        tests = [f"{value} in {_constant(frozenset(self.values), constants)}"] * bool(self.values)
        tests += [f"{value}.lower() in {_constant(self.listed, constants)}"] * bool(self.listed)
        return f"({' or '.join(tests) or 'False'})"

    def decided(self, node: Node) -> bool | None:
        if self.key not in INDEXED:
            return None
        key = self.key
        return self.accepts(
            node.label if key == "LABEL" else node.xpos if key == "XPOS" else node.pos
        )


def _label_matches(wanted: str, label: str) -> bool:
    """`nsubj:*` and `NP-*` take the bare label too."""
    if wanted[-2:] in (":*", "-*") and wanted.count("*") == 1:
        return label.partition("=")[0] == wanted[:-2] or label.startswith(wanted[:-1])
    return fnmatchcase(label, wanted)


class Like(Attribute):
    """`Key~"regular expression"`, which must match the whole value."""

    def __init__(self, key: str, text: str, expression: re.Pattern[str]) -> None:
        super().__init__(key, text)
        self.expression = expression

    def source(self, constants: list[object]) -> str:
        matches = _constant(self.expression.fullmatch, constants)
        return f"{matches}({self.value(constants)} or '') is not None"


class Not(Condition):
    def __init__(self, inner: Condition, text: str) -> None:
        self.inner = inner
        self.text = text

    def source(self, constants: list[object]) -> str:
        return f"not ({self.inner.source(constants)})"

    def decided(self, node: Node) -> bool | None:
        outcome = self.inner.decided(node)
        return None if outcome is None else not outcome

    def parts(self) -> Iterator[Condition]:
        yield self
        yield from self.inner.parts()


class Junction(Condition):
    """All of some conditions, or any of them."""

    def __init__(self, members: Sequence[Condition], needs_all: bool) -> None:
        self.members = members
        self.needs_all = needs_all
        texts = [member.text for member in members]
        self.text = " ".join(texts) if needs_all else f"({' or '.join(texts)})"

    def source(self, constants: list[object]) -> str:
        operator = " and " if self.needs_all else " or "
        return f"({operator.join(m.source(constants) for m in self.members) or self.needs_all})"

    def decided(self, node: Node) -> bool | None:
        outcome: bool | None = self.needs_all
        for member in self.members:
            decided = member.decided(node)
            if decided is None:
                outcome = None
            elif decided != self.needs_all:
                return decided
        return outcome

    def failures(self, node: Node) -> list[str]:
        if self.needs_all:
            return [failure for member in self.members for failure in member.failures(node)]
        return super().failures(node)

    def parts(self) -> Iterator[Condition]:
        yield self
        for member in self.members:
            yield from member.parts()


def _siblings(node: Node, which: Callable[[int], slice]) -> Sequence[Node]:
    if node.parent is None:
        return ()
    return node.parent.children[which(node.parent.children.index(node))]


def _ancestors(node: Node) -> Iterator[Node]:
    while node.parent is not None:
        node = node.parent
        yield node


def _descendants(node: Node) -> Iterator[Node]:
    pending = list(node.children)
    for found in pending:
        yield found
        pending.extend(found.children)


RELATIONS: dict[str, Callable[[Node], Any]] = {
    "child": lambda n: n.children,
    "parent": lambda n: () if n.parent is None else (n.parent,),
    "sibling": lambda n: () if n.parent is None else (s for s in n.parent.children if s is not n),
    "earlier": lambda n: _siblings(n, lambda i: slice(i))[::-1],
    "later": lambda n: _siblings(n, lambda i: slice(i + 1, None)),
    "previous": lambda n: _siblings(n, lambda i: slice(max(i - 1, 0), i)),
    "next": lambda n: _siblings(n, lambda i: slice(i + 1, i + 2)),
    "ancestor": _ancestors,
    "descendant": _descendants,
}


class Related(Condition):
    """`child(obj)`: some node in that relation passes."""

    def __init__(self, relation: str, inner: Condition, text: str) -> None:
        self.relation = relation
        self.inner = inner
        self.text = text

    def source(self, constants: list[object]) -> str:
        test = _constant(self.inner.test, constants)
        if self.relation == "child":
            return f"any(map({test}, n.children))"
        if self.relation == "parent":
            return f"(n.parent is not None and {test}(n.parent))"
        return f"any(map({test}, {_constant(RELATIONS[self.relation], constants)}(n)))"

    def parts(self) -> Iterator[Condition]:
        yield self
        yield from self.inner.parts()
