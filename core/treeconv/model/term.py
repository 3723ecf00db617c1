"""Abstract terms: functions applied to arguments, as in Grammatical Framework.

Terms can be thousands of levels deep (a long list is), so nothing here recurses.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from types import MappingProxyType
from typing import Any, TypeVar

from treeconv.model.tree import Tree, side_among

T = TypeVar("T")

# GF takes the letters of Latin-1 in a bare name; the C runtime's reader takes ASCII alone.
_BARE_NAME = re.compile(r"[A-Za-z_][A-Za-z0-9_']*")
_PLACEHOLDER = re.compile(r"\?\d*")
_ESCAPES = {"\\": "\\\\", "\n": "\\n", "\t": "\\t", "\r": "\\r"}
_IN_STRING = str.maketrans({**_ESCAPES, '"': '\\"'})
_IN_NAME = str.maketrans({"\\": "\\\\", "'": "\\'"})


class Term:
    """A function applied to arguments. Treat it as immutable.

    `fun` is the bare name, without GF's quotes. `str()` gives the GF expression.

    >>> term = Term("UseN", [Term("e-mail_N")])
    >>> print(term)
    UseN 'e-mail_N'
    >>> term.fold(lambda _, sizes: 1 + sum(sizes))
    2
    """

    __slots__ = ("args", "fun")

    def __init__(self, fun: str, args: Sequence[Term] = ()) -> None:
        self.fun = fun
        self.args = tuple(args)

    @property
    def is_placeholder(self) -> bool:
        """Whether the function is `?` or a numbered `?3`."""
        return self.fun[:1] == "?" and _PLACEHOLDER.fullmatch(self.fun) is not None

    def walk(self) -> Iterator[Term]:
        """This term and all its subterms, each before its arguments."""
        pending = [self]
        while pending:
            term = pending.pop()
            yield term
            if term.args:
                pending.extend(term.args[::-1])

    def fold(self, combine: Callable[[Term, list[T]], T]) -> T:
        """Compute a value from the leaves up; `combine` gets a term and its arguments' values."""
        values: list[T] = []
        for term in reversed(list(self.walk())):
            values.append(combine(term, [values.pop() for _ in term.args]))
        return values[0]

    def _spelled(self) -> str:
        return _quoted(self.fun)

    def _flat(self) -> list[tuple[str, int]]:
        return [(term._spelled(), len(term.args)) for term in self.walk()]

    def __str__(self) -> str:
        parts = [self._spelled()]
        pending: list[Term | None] = list(self.args[::-1])
        while pending:
            term = pending.pop()
            if term is None:
                parts.append(")")
            elif term.args:
                parts.append(" (" + term._spelled())
                pending.append(None)
                pending.extend(term.args[::-1])
            else:
                parts.append(" " + term._spelled())
        return "".join(parts)

    def __repr__(self) -> str:
        return f"<Term {self}>"

    def _repr_svg_(self) -> str:
        """The picture that a notebook shows."""
        return TermTree(self)._repr_svg_()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Term) and self._flat() == other._flat()

    def __hash__(self) -> int:
        return hash(tuple(self._flat()))

    def __reduce__(self) -> tuple[object, ...]:
        nodes = [
            (t.value, None) if isinstance(t, Literal) else (t.fun, len(t.args)) for t in self.walk()
        ]
        return _unflattened, (nodes,)


def _unflattened(nodes: list[tuple[Any, int | None]]) -> Term:
    """A pickled term. It travels as a flat list, since pickle recurses."""
    built: list[Term] = []
    for value, arity in reversed(nodes):
        built.append(
            Literal(value) if arity is None else Term(value, [built.pop() for _ in range(arity)])
        )
    return built[0]


class Literal(Term):
    """A string, integer or float. Its `fun` is its spelling in GF.

    >>> print(Term("MkSymb", [Literal("Mr. Lane")]))
    MkSymb "Mr. Lane"
    """

    __slots__ = ("value",)

    def __init__(self, value: str | int | float) -> None:
        super().__init__(
            f'"{value.translate(_IN_STRING)}"' if isinstance(value, str) else str(value)
        )
        self.value = value

    def _spelled(self) -> str:
        return self.fun


class TermNode:
    """A subterm in its place, for the matcher: its label is its function.

    Terms share their subterms and so cannot know their parents; `TermNode.of` unfolds one.

    >>> TermNode.of(Term("UseN", [Term("cat_N")]))[1].parent.label
    'UseN'
    """

    __slots__ = ("children", "form", "label", "lemma", "parent", "pos", "position", "term")
    xpos = "_"
    feats: Mapping[str, str] = MappingProxyType({})
    misc = feats

    def __init__(self, term: Term, parent: TermNode | None, position: int) -> None:
        self.term = term
        self.label = term.fun
        self.form = self.lemma = str(term.value) if isinstance(term, Literal) else term.fun
        self.pos = "_"
        self.parent = parent
        self.position = position
        self.children: list[TermNode] = []

    @classmethod
    def of(cls, term: Term) -> list[TermNode]:
        """All nodes of a term, each before its arguments, numbered from 0."""
        nodes: list[TermNode] = []
        pending: list[tuple[Term, TermNode | None]] = [(term, None)]
        while pending:
            subterm, parent = pending.pop()
            node = cls(subterm, parent, len(nodes))
            nodes.append(node)
            if parent:
                parent.children.append(node)
            pending.extend([(arg, node) for arg in subterm.args[::-1]])
        return nodes

    @property
    def side(self) -> str | None:
        """The first argument is "left" and the last "right"."""
        return side_among(self, self.parent.children) if self.parent else None

    def __str__(self) -> str:
        return self.form


@dataclass(slots=True)
class TermTree(Tree):
    """A sentence as a term, with what is known of the words that it came from.

    `core` is `tree` without its backups. `interpreted` lists, from 1, the words that `core`
    accounts for, `punctuation` the words that are punctuation, and `uncovered` those that are
    nowhere in `tree`.

    >>> from treeconv import convert, parse_phrase
    >>> (result,) = convert("ud", "gf", parse_phrase("(amod slithy/ADJ) tove/NOUN"))
    >>> list(result.tree.interpreted), list(result.tree.coined)
    ([1, 2], ['slithy_A', 'tove_N'])
    """

    tree: Term
    id: str | None = None
    words: Sequence[str] = ()
    core: Term | None = None
    interpreted: Sequence[int] = ()
    coined: Sequence[str] = ()
    punctuation: Sequence[int] = ()
    uncovered: Sequence[int] = ()


@lru_cache(maxsize=8192)
def _quoted(name: str) -> str:
    if name != "_" and (_BARE_NAME.fullmatch(name) or _PLACEHOLDER.fullmatch(name)):
        return name
    return f"'{name.translate(_IN_NAME)}'"
