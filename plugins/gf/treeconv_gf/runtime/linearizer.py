"""Linearizes terms with pgf, around its hazards, and traces each token to its node."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING, Any

import pgf

from treeconv import Literal, SentenceError, Term, TermNode
from treeconv_gf.coining import spell_out, split_coined

if TYPE_CHECKING:
    from treeconv_gf.runtime.grammar import Grammar

MAX_DEPTH = 5000
"""pgf recurses on the C stack, which holds several times this."""

Span = tuple[TermNode, str, "Span | None"]
"""A field of a node, and the span that it stands in."""


@dataclass(slots=True)
class Token:
    """A token with the node that brought it in. `is_bound`: no space stands before it."""

    form: str
    node: TermNode
    field: str
    outer: Span | None
    is_bound: bool


@dataclass(slots=True)
class _Prepared:
    """`owners` has the source node of each node of `expression`, in pgf's order of numbering.

    pgf fills every field of a placeholder or an unknown word with the same string. `defaulted`
    has these nodes, each with the text to show once instead, or None to show its arguments.
    """

    expression: Any
    owners: list[TermNode]
    defaulted: dict[TermNode, str | None]


class Linearizer:
    def __init__(self, grammar: Grammar, concrete: Any, lang: str | None) -> None:
        self._grammar = grammar
        self._concrete = concrete
        self._lang = lang
        self._implements = lru_cache(maxsize=8192)(concrete.hasLinearization)
        self._word = lru_cache(maxsize=16384)(self._build_word)

    def text(self, nodes: list[TermNode]) -> str:
        prepared = self._prepare(nodes)
        if prepared.defaulted:
            tokens = self._trace(prepared, nodes[0])
            text = "".join([t.form if t.is_bound else f" {t.form}" for t in tokens])
        else:
            text = self._run(self._concrete.linearize, prepared)
        return " ".join(text.split())

    def tokens(self, nodes: list[TermNode]) -> list[Token]:
        prepared = self._prepare(nodes)
        if not self._grammar.is_default:
            # Only plain linearization tells of a form that does not exist.
            self._run(self._concrete.linearize, prepared)
        return self._trace(prepared, nodes[0])

    def table(self, function: str) -> dict[str, str]:
        signature = self._grammar.signature(function)
        if signature is None or signature.args or not (word := self._word(function)):
            return {}
        try:
            return {k: v or "" for k, v in self._concrete.tabularLinearize(word[0]).items()}
        except pgf.PGFError:
            return {}

    def _run(self, linearize: Any, prepared: _Prepared) -> Any:
        try:
            result = linearize(prepared.expression)
        except pgf.PGFError:
            result = None
        if result is None:
            raise SentenceError(f"{self._concrete.name} has no form for this tree")
        return result

    def _build_word(self, name: str) -> tuple[Any, int] | None:
        """The expression of a word and its number of nodes, if the language can inflect it."""
        if name in self._grammar.functions:
            return (pgf.Expr(name, []), 1) if self._implements(name) else None
        term = spell_out(name, self._lang)
        if term is None:
            return None
        parts = list(term.walk())
        if not all(isinstance(part, Literal) or self._implements(part.fun) for part in parts):
            return None
        return term.fold(_expression), len(parts)

    def _prepare(self, nodes: list[TermNode]) -> _Prepared:
        if len(nodes) > MAX_DEPTH:
            _check_depth(nodes)
        owners: list[TermNode] = []
        defaulted: dict[TermNode, str | None] = {}
        built: list[Any] = []
        for node in _postorder(nodes[0]):
            name, arity = node.label, len(node.children)
            if name[0] == "?" and node.term.is_placeholder:
                if self._stands_for_literal(node):
                    # pgf refuses a placeholder here, so its arguments are linearized apart.
                    words = [self.text(TermNode.of(arg)) for arg in node.term.args]
                    del owners[len(owners) - sum(o.position > node.position for o in owners) :]
                    built[len(built) - arity :] = [pgf.Expr(" ".join(words) or "?")]
                else:
                    meta = pgf.Expr()
                    if arity:
                        meta = meta(*built[-arity:])
                    built[len(built) - arity :] = [meta]
                    defaulted[node] = None if arity else "?"
            elif arity:
                if not self._implements(name):
                    raise self._lacking(name)
                built[-arity:] = [pgf.Expr(name, built[-arity:])]
            elif isinstance(node.term, Literal):
                built.append(_expression(node.term, []))
            elif word := self._word(name):
                built.append(word[0])
                if word[1] > 1:
                    owners += [node] * (word[1] - 1)
            elif name in self._grammar.functions:
                raise self._lacking(name)
            elif node.parent is None or node.parent.term.is_placeholder:
                built.append(pgf.Expr(split_coined(name)[0].replace("\0", "")))
            else:
                built.append(pgf.Expr(name.replace("\0", ""), []))
                defaulted[node] = split_coined(name)[0]
            owners.append(node)
        return _Prepared(built[0], owners, defaulted)

    def _stands_for_literal(self, node: TermNode) -> bool:
        signature = node.parent and self._grammar.signature(node.parent.label)
        if node.parent is None or not signature:
            return False
        return signature.args[node.parent.children.index(node)] in ("String", "Int", "Float")

    def _lacking(self, name: str) -> SentenceError:
        return SentenceError(f"{self._concrete.name} has no linearization of {name}")

    def _trace(self, prepared: _Prepared, top: TermNode) -> list[Token]:
        owners, defaulted = prepared.owners, prepared.defaulted
        tokens: list[Token] = []
        shown: set[TermNode] = set()
        span: Span = (top, "", None)
        is_bound = False
        pending = self._run(self._concrete.bracketedLinearize, prepared)[::-1]
        while pending:
            item = pending.pop()
            kind = type(item)
            if kind is tuple:
                span = item
            elif kind is str:
                if item:
                    tokens.append(Token(item, span[0], span[1], span[2], is_bound))
                    is_bound = False
            elif kind is pgf.Bracket:
                node, children = owners[item.fid], item.children
                if node in defaulted:
                    if node in shown:
                        continue
                    shown.add(node)
                    children = [defaulted[node]] if defaulted[node] else children
                if node is not span[0] or not span[1]:
                    pending.append(span)
                    span = (node, item.ann or "s", None if node is top else span)
                pending += children[::-1]
            else:
                is_bound = True
        return tokens


def _expression(term: Term, args: list[Any]) -> Any:
    if isinstance(term, Literal):
        # As a string, since pgf cuts integers to 32 bits and pads floats with zeros.
        return pgf.Expr(str(term.value).replace("\0", ""))
    return pgf.Expr(term.fun, args)


def _postorder(top: TermNode) -> list[TermNode]:
    nodes, pending = [], [top]
    while pending:
        node = pending.pop()
        nodes.append(node)
        pending += node.children
    return nodes[::-1]


def _check_depth(nodes: list[TermNode]) -> None:
    depths = [0] * len(nodes)
    for node in nodes:
        depths[node.position] = depths[node.parent.position] + 1 if node.parent else 1
    if max(depths) > MAX_DEPTH:
        raise SentenceError(f"the tree is {max(depths)} levels deep; the limit is {MAX_DEPTH}")
