"""Conditions on a node. Each can write itself as Python, and say why it fails."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from fnmatch import fnmatchcase
from functools import cached_property, lru_cache
from types import CodeType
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
Tags = tuple[str | None, str | None, str | None]
"""A node's label, POS and XPOS, as far as they are known."""
INDEXED = {"LABEL": 0, "POS": 1, "UPOS": 1, "XPOS": 2}
OPEN_CLASS = ("FORM", "WORD", "LEMMA")
SPELLING = "FORM or LEMMA"
"""A key for `demands`: one of these values must be the node's form or its lemma."""


class Constants:
    """The scope of compiled code. A rule's values enter through it, never as code."""

    def __init__(self) -> None:
        self.scope: dict[str, Any] = {}

    def name(self, value: object) -> str:
        name = f"_{len(self.scope)}"
        self.scope[name] = value
        return name

    def define(self, source: str) -> Any:
        """The function `test` that a source defines."""
        exec(_code(source), self.scope)
        return self.scope["test"]


@lru_cache(maxsize=4096)  # Most conditions differ in their constants alone.
def _code(source: str) -> CodeType:
    return compile(source, "<pattern>", "exec")


def _compiled(write: Callable[[Constants], str]) -> Any:
    constants = Constants()
    return constants.define(f"def test(n): return {write(constants)}")


class Condition(ABC):
    """A test of a node, compiled to one Python expression the first time that it is used."""

    text = ""
    is_indexed = False
    """Whether a node's label and tags can ever decide it."""
    reads: frozenset[str] | None = None
    """The attributes and features of the node that decide it; None if it looks at other nodes."""

    @abstractmethod
    def source(self, constants: Constants) -> str:
        """An expression over the node `n`."""

    @cached_property
    def test(self) -> Callable[[Node], bool]:
        test: Callable[[Node], bool] = _compiled(self.source)
        return test

    def decided(self, tags: Tags) -> bool | None:
        """The outcome for all nodes with this label and these tags, or None if that varies."""
        return None

    def conjuncts(self) -> list[Condition]:
        """The smallest conditions that must all hold for this one to."""
        return [self]

    def demands(self, key: str) -> frozenset[str] | None:
        """See `Pattern.demands`."""
        return None

    def tests(self, key: str) -> bool:
        """See `Pattern.tests`."""
        return False

    def cues(self) -> list[Condition]:
        """What other nodes of the tree must pass, if a node is to pass this."""
        return []

    def failures(self, node: Node) -> list[str]:
        """Why the node fails; nothing if it passes."""
        return [] if self.test(node) else [f"needs {self.text}"]

    def parts(self) -> Iterator[Condition]:
        """This condition and all within it."""
        yield self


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
        self.is_indexed = key in INDEXED
        self.reads = frozenset([key])

    def value(self, constants: Constants) -> str:
        if self.key in ATTRIBUTES:
            return ATTRIBUTES[self.key]
        if self.key.startswith("MISC-"):
            return f"n.misc.get({constants.name(self.key[5:])})"
        return f"n.feats.get({constants.name(self.key)})"

    @cached_property
    def read(self) -> Callable[[Node], str | None]:
        reader: Callable[[Node], str | None] = _compiled(self.value)
        return reader

    def source(self, constants: Constants) -> str:
        absent = "(None, '_')" if self.key in ATTRIBUTES else "(None,)"
        return f"{self.value(constants)} not in {absent}"

    def decided(self, tags: Tags) -> bool | None:
        value = tags[INDEXED[self.key]] if self.is_indexed else None
        return None if value is None else self.accepts(value)

    def accepts(self, found: str) -> bool:
        return found != "_"

    def tests(self, key: str) -> bool:
        return key == self.key

    def is_named_by(self, key: str) -> bool:
        return key == self.key or (key == SPELLING and self.key in OPEN_CLASS)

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
        self.verdicts = _Verdicts(self.accepts)

    def accepts(self, found: str) -> bool:
        if found in self.values or found.lower() in self.listed:
            return True
        if self.is_indexed:
            return any(_label_matches(value, found) for value in self.values if "*" in value)
        # A feature may have several values: PronType=Int,Rel.
        return "*" in self.values or any(part in self.values for part in found.split(","))

    def demands(self, key: str) -> frozenset[str] | None:
        is_open = self.key not in OPEN_CLASS and any("*" in value for value in self.values)
        if not self.is_named_by(key) or is_open:
            return None
        return self.listed | {value.lower() for value in self.values}

    def source(self, constants: Constants) -> str:
        value = self.value(constants)
        if self.key not in OPEN_CLASS:
            return f"{constants.name(self.verdicts)}[{value}]"
        tests = [f"{value} in {constants.name(frozenset(self.values))}"] * bool(self.values)
        tests += [f"{value}.lower() in {constants.name(self.listed)}"] * bool(self.listed)
        return f"({' or '.join(tests) or 'False'})"

    def decided(self, tags: Tags) -> bool | None:
        value = tags[INDEXED[self.key]] if self.is_indexed else None
        return None if value is None else self.verdicts[value]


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

    def accepts(self, found: str) -> bool:
        return self.expression.fullmatch(found) is not None

    def source(self, constants: Constants) -> str:
        matches = constants.name(self.expression.fullmatch)
        return f"{matches}({self.value(constants)} or '') is not None"


class Not(Condition):
    def __init__(self, inner: Condition, text: str) -> None:
        self.inner = inner
        self.text = text
        self.is_indexed = inner.is_indexed
        self.reads = inner.reads

    def source(self, constants: Constants) -> str:
        return f"not ({self.inner.source(constants)})"

    def decided(self, tags: Tags) -> bool | None:
        outcome = self.inner.decided(tags)
        return None if outcome is None else not outcome

    def demands(self, key: str) -> frozenset[str] | None:
        inner = self.inner
        is_missing = type(inner) is Attribute and inner.key in OPEN_CLASS and inner.is_named_by(key)
        return frozenset("_") if is_missing else None

    def tests(self, key: str) -> bool:
        return self.inner.tests(key)

    def parts(self) -> Iterator[Condition]:
        yield self
        yield from self.inner.parts()


class Junction(Condition):
    """All of some conditions, or any of them."""

    def __init__(self, members: Sequence[Condition], needs_all: bool) -> None:
        self.members = members
        self.needs_all = needs_all
        self._indexed = [member for member in members if member.is_indexed]
        self._otherwise = needs_all if len(self._indexed) == len(members) else None
        self.is_indexed = bool(self._indexed) or not members
        reads = [member.reads for member in members if member.reads is not None]
        self.reads = frozenset().union(*reads) if len(reads) == len(members) else None
        texts = [member.text for member in members]
        self.text = " ".join(texts) if needs_all else f"({' or '.join(texts)})"

    def source(self, constants: Constants) -> str:
        operator = " and " if self.needs_all else " or "
        sources = [member.source(constants) for member in cheapest_first(self.members)]
        return f"({operator.join(sources) or self.needs_all})"

    def decided(self, tags: Tags) -> bool | None:
        outcome = self._otherwise
        for member in self._indexed:
            decided = member.decided(tags)
            if decided is None:
                outcome = None
            elif decided != self.needs_all:
                return decided
        return outcome

    def demands(self, key: str) -> frozenset[str] | None:
        found = [values for m in self.members if (values := m.demands(key)) is not None]
        if self.needs_all:
            return min(found, key=len, default=None)
        return frozenset().union(*found) if len(found) == len(self.members) else None

    def tests(self, key: str) -> bool:
        return any(member.tests(key) for member in self.members)

    def cues(self) -> list[Condition]:
        each = [member.cues() for member in self.members]
        if self.needs_all:
            return [cue for cues in each for cue in cues]
        return [Junction(list(map(rarest, each)), needs_all=False)] if all(each) else []

    def conjuncts(self) -> list[Condition]:
        return (
            [c for member in self.members for c in member.conjuncts()] if self.needs_all else [self]
        )

    def failures(self, node: Node) -> list[str]:
        if self.needs_all:
            return [failure for member in self.members for failure in member.failures(node)]
        return super().failures(node)

    def parts(self) -> Iterator[Condition]:
        yield self
        for member in self.members:
            yield from member.parts()


class Named(Junction):
    """`@finite`: a pattern that `#pattern` defined."""

    def __init__(self, inner: Condition, text: str) -> None:
        super().__init__([inner], needs_all=True)
        self.text = text

    def failures(self, node: Node) -> list[str]:
        reasons = super().failures(node)
        return [f"needs {self.text} ({_shortened(reasons[0])})"] if reasons else []


def cheapest_first(conditions: Iterable[Condition]) -> list[Condition]:
    """Looking at other nodes costs most."""
    return sorted(conditions, key=lambda condition: condition.reads is None)


def rarest(conditions: Sequence[Condition]) -> Condition:
    """The one that fewest nodes are likely to pass: it asks for a word, or else for a label."""
    return min(conditions, key=lambda c: [c.demands(key) is None for key in (SPELLING, "LABEL")])


def _shortened(reason: str) -> str:
    return reason if len(reason) <= 80 else reason[:78].rpartition(" ")[0] + " …"
