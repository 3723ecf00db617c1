"""Linearizes terms with pgf, around its hazards, and traces each token to its node."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import lru_cache, partial
from itertools import pairwise
from time import monotonic
from typing import Any

from treeconv import Literal, SentenceError, Term, TermNode, parse_term
from treeconv_gf.runtime.abstract import LITERAL_CATEGORIES, AbstractSyntax, split_coined
from treeconv_gf.runtime.binding import pgf
from treeconv_gf.runtime.isolation import Crashed, Guard, OutOfTime, isolated

MAX_DEPTH = 5000
"""pgf recurses on the C stack, which holds several times this."""

SECONDS = 5
"""The processor time for linearizing one tree."""

_STRING_NOUN = "StrN"
"""A grammar without this has no string functions to spell a coined word with."""

_SAFE_SIZE = 30
"""A tree with fewer nodes is linearized without a time limit."""

_APART = 12
"""The size above which a phrase is worth linearizing apart."""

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

    `shown_once` has the nodes whose tokens are not pgf's. They are phrases linearized apart, and
    placeholders and unknown words, which pgf repeats in every field.
    """

    expression: Any
    owners: list[TermNode]
    shown_once: dict[TermNode, list[Token]]


class Linearizer:
    """`spell_out` gives the term that stands for a coined word.

    `data` has the stand-ins that keep pgf from backtracking; `words/universal.toml` explains them.
    `name_entry` gives the word that a name would be in a built grammar.
    """

    def __init__(
        self,
        grammar: AbstractSyntax,
        concrete: Any,
        spell_out: Callable[[str], Term | None],
        data: Mapping[str, Any],
        name_entry: Callable[[Term], str | None] | None = None,
    ) -> None:
        self._grammar = grammar
        self._concrete = concrete
        self._spell_out = spell_out
        self._name_entry = name_entry
        self._implements = lru_cache(maxsize=8192)(concrete.hasLinearization)
        self._word = lru_cache(maxsize=16384)(self._build_word)
        self._guard = Guard(partial(_linearized, concrete))
        self._risky: str = data.get("backtracking", {}).get("nested", "")
        self._stand_ins = {
            function: parse_term(text)
            for name, text in data.get("stand-ins", {}).items()
            for function in grammar.functions_of(name) or [name]
        }
        self._first_stand_ins = {
            name: parse_term(text)
            for name, text in data.get("first-argument-stand-ins", {}).items()
        }

    def text(self, nodes: list[TermNode]) -> str:
        self._try_out(nodes)
        try:
            prepared = self._prepare(nodes[0])
            if not prepared.shown_once:
                return " ".join(self._plain(prepared).split())
            tokens = self._checked_trace(prepared, nodes[0])
        except SentenceError as error:
            tokens = self._in_pieces(nodes[0], error)
        return " ".join("".join([t.form if t.is_bound else f" {t.form}" for t in tokens]).split())

    def tokens(self, nodes: list[TermNode]) -> list[Token]:
        self._try_out(nodes)
        try:
            return self._checked_trace(self._prepare(nodes[0]), nodes[0])
        except SentenceError as error:
            return self._in_pieces(nodes[0], error)

    def _in_pieces(self, top: TermNode, error: SentenceError) -> list[Token]:
        """With a built grammar, a node that has no form gives way to its arguments."""
        if self._grammar.is_default or not self._grammar.extends_default:
            raise error
        tokens: list[Token] = []
        pending = top.children[::-1]
        deadline = monotonic() + 2 * SECONDS
        while pending:
            node = pending.pop()
            try:
                if node.children and monotonic() > deadline:
                    raise error
                tokens += self._checked_trace(self._prepare(node), node)
            except SentenceError:
                pending += node.children[::-1]
        if not tokens:
            raise error
        return tokens

    def _checked_trace(self, prepared: _Prepared, top: TermNode) -> list[Token]:
        if not self._grammar.is_default:
            # Only plain linearization tells of a form that does not exist.
            self._plain(prepared)
        return self._trace(prepared, top)

    def _plain(self, prepared: _Prepared) -> str:
        """With a grammar that we do not know, a large tree is linearized in the guard's process."""
        if self._grammar.is_default or len(prepared.owners) < _SAFE_SIZE:
            return str(self._run(self._concrete.linearize, prepared))
        with self._limits():
            text = self._guard.ask(str(prepared.expression), SECONDS)
        return str(self._run(self._concrete.linearize, prepared)) if text is None else text

    def _try_out(self, nodes: list[TermNode]) -> None:
        """Where the default grammar may backtrack for hours, first try with a time limit."""
        if len(nodes) > MAX_DEPTH:
            _check_depth(nodes)
        if len(nodes) < _SAFE_SIZE or not self._grammar.is_default:
            return

        def attempt() -> None:
            with suppress(SentenceError):
                self._run(self._concrete.linearize, self._prepare(nodes[0]))

        if _nests(nodes, self._risky):
            with self._limits():
                isolated(attempt, SECONDS)

    @contextmanager
    def _limits(self) -> Iterator[None]:
        try:
            yield
        except OutOfTime:
            raise SentenceError(
                f"{self._concrete.name} gave up on this tree after {SECONDS} s"
            ) from None
        except Crashed:
            raise SentenceError(f"pgf crashed on this tree in {self._concrete.name}") from None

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
        if name in self._grammar.functions and self._implements(name):
            return pgf.Expr(name, []), 1
        if name in self._grammar.functions:
            can_spell = self._grammar.extends_default and "_" in name
        else:
            can_spell = _STRING_NOUN in self._grammar.functions and self._grammar.is_coined(name)
        term = self._spell_out(name) if can_spell else None
        if term is None:
            return None
        if not all(isinstance(part, Literal) or self._implements(part.fun) for part in term.walk()):
            return None
        return _filled(term)

    def _prepare(self, top: TermNode) -> _Prepared:
        owners: list[TermNode] = []
        shown_once: dict[TermNode, list[Token]] = {}
        built: list[Any] = []
        starts: list[int] = []
        apart = _APART if self._grammar.is_default else 2 * _APART
        for node in _postorder(top):
            name, arity = node.label, len(node.children)
            if not arity:
                starts.append(len(owners))
                expression, size = self._word(name) or self._leaf(node, shown_once)
                built.append(expression)
                owners += [node] * size
                continue
            args, firsts = built[-arity:], starts[-arity:]
            start = firsts[0]
            del built[-arity:]
            if arity > 1:
                del starts[1 - arity :]
            owners.append(node)
            entry = self._name_entry and arity == 1 and self._name_entry(node.term)
            if entry and entry in self._grammar.functions and self._implements(entry):
                expression, owners[start:] = pgf.Expr(entry, []), [owners[start]]
            elif self._implements(name):
                expression = pgf.Expr(name, args)
                if len(owners) - start > apart and (stand_in := self._stand_in(node)):
                    tokens = self._checked_trace(
                        _Prepared(expression, owners[start:], shown_once), node
                    )
                    # The stand-in keeps the first word: the form of an article may depend on it.
                    expression, size = _filled(stand_in, tokens[0].form if tokens else "")
                    owners[start:] = [node] * size
                    shown_once[node] = tokens
            elif node.term.is_placeholder:
                # pgf cannot type these arguments, and numbers them in its own way.
                tokens = []
                bounds = pairwise([*firsts, len(owners) - 1])
                for arg, child, (first, end) in zip(args, node.children, bounds, strict=True):
                    tokens += self._checked_trace(
                        _Prepared(arg, owners[first:end], shown_once), child
                    )
                expression, owners[start:], shown_once[node] = self._blank(node), [node], tokens
            else:
                raise self._lacking(name)
            built.append(expression)
        return _Prepared(built[0], owners, shown_once)

    def _stand_in(self, node: TermNode) -> Term | None:
        parent = node.parent
        if parent and parent.label in self._first_stand_ins and parent.children[0] is node:
            return self._first_stand_ins[parent.label]
        return self._stand_ins.get(node.label) if parent else None

    def _leaf(self, node: TermNode, shown_once: dict[TermNode, list[Token]]) -> tuple[Any, int]:
        """A literal, a placeholder, or a word that the language cannot inflect."""
        if isinstance(node.term, Literal):
            return _filled(node.term)
        is_word = self._grammar.extends_default and "_" in node.label
        if node.label in self._grammar.functions and not is_word:
            raise self._lacking(node.label)
        text = "?" if node.term.is_placeholder else split_coined(node.label)[0].replace("\0", "")
        shown_once[node] = [Token(text, node, "s", None, False)]
        return self._blank(node), 1

    def _blank(self, node: TermNode) -> Any:
        """A metavariable in place of the node, or a string where pgf expects a literal."""
        signature = node.parent and self._grammar.signature(node.parent.label)
        if node.parent and signature:
            wanted = signature.args[node.parent.children.index(node)]
            if wanted not in LITERAL_CATEGORIES.values():
                return pgf.Expr()
        return pgf.Expr("?")

    def _lacking(self, name: str) -> SentenceError:
        return SentenceError(f"{self._concrete.name} has no linearization of {name}")

    def _trace(self, prepared: _Prepared, top: TermNode) -> list[Token]:
        owners, shown_once = prepared.owners, prepared.shown_once
        tokens: list[Token] = []
        shown: set[TermNode] = set()
        span: Span = (top, "", None)
        is_bound = False
        pending = self._run(self._concrete.bracketedLinearize, prepared)[::-1]
        while pending:
            item = pending.pop()
            kind = type(item)
            if kind is pgf.Bracket:
                node, field = owners[item.fid], item.ann
                del item.ann  # pgf 1.1 would never free it.
                if node in shown_once:
                    _release(item.children)
                    if node not in shown and (given := shown_once[node]):
                        given[0].is_bound |= is_bound
                        tokens += given
                        is_bound = False
                    shown.add(node)
                    continue
                if node is not span[0] or not span[1]:
                    pending.append(span)
                    span = (node, field or "s", None if node is top else span)
                pending += item.children[::-1]
            elif kind is tuple:
                span = item
            elif kind is not str:
                is_bound = True
            elif item:
                tokens.append(Token(item, span[0], span[1] or "s", span[2], is_bound))
                is_bound = False
        return tokens


def expression(term: Term) -> Any:
    """A term as a `pgf.Expr`. A placeholder loses its number, which pgf does not keep."""
    nodes = TermNode.of(term)
    _check_depth(nodes)
    built: dict[TermNode, Any] = {}
    for node in _postorder(nodes[0]):
        args = [built.pop(child) for child in node.children]
        if isinstance(node.term, Literal):
            built[node] = pgf.Expr(node.term.value)
        elif node.term.is_placeholder:
            built[node] = pgf.Expr()(*args) if args else pgf.Expr()
        else:
            built[node] = pgf.Expr(node.label, args)
    return built[nodes[0]]


def _linearized(concrete: Any, expression: str) -> str | None:
    """None if pgf cannot read the expression or has no form for it, which is safe to try again."""
    try:
        text: str | None = concrete.linearize(pgf.readExpr(expression))
    except pgf.PGFError:
        return None
    return text


def _release(items: list[Any]) -> None:
    pending = list(items)
    for item in pending:
        if type(item) is pgf.Bracket:
            del item.ann
            pending += item.children


def _filled(term: Term, text: str | None = None) -> tuple[Any, int]:
    """The expression of a small term and its number of nodes; `text` replaces its literals."""
    if isinstance(term, Literal):
        # As a string, since pgf cuts integers to 32 bits and pads floats with zeros.
        return pgf.Expr(text or str(term.value).replace("\0", "")), 1
    args = [_filled(arg, text) for arg in term.args]
    return pgf.Expr(term.fun, [arg for arg, _ in args]), 1 + sum([size for _, size in args])


def _nests(nodes: list[TermNode], function: str) -> bool:
    """Whether a function occurs three times on one path."""
    found = [node for node in nodes if node.label == function]
    for node in found[2:]:
        levels, above = 1, node.parent
        while above:
            levels, above = levels + (above.label == function), above.parent
        if levels > 2:
            return True
    return False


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
