"""Parser combinators over the children of one node.

A parser is a description. It is compiled against a `Book`, which holds the rules in force, the word
lists and the lexicon. A pattern is the core matcher's, over categories: `NP,NX[TMP !child(CC)]`.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, Generic, TypeVar, overload

from treeconv import Term
from treeconv_ptb import machine, shape
from treeconv_ptb.machine import Machine, Matches
from treeconv_ptb.phrase import Phrase
from treeconv_ptb.shape import Shape

if TYPE_CHECKING:
    from treeconv_ptb.book import Book

T = TypeVar("T", covariant=True)
A = TypeVar("A")
B = TypeVar("B")
C = TypeVar("C")

_LONGEST_EXPRESSION = 4


class Parser(Generic[T]):
    """Takes some children and gives a value, which is never None.

    `a | b` tries `a` first. `a >> b` and `a << b` take both, and keep the value pointed at.
    """

    def __init__(self, text: str, build: Callable[[Book], Machine], pattern: str = "") -> None:
        self.text = text
        self.build = build
        self.pattern = pattern
        """What the first child must match, if one pattern says that."""

    def map(self, function: Callable[[T], A | None]) -> Parser[A]:
        """The same parser with its value transformed. A result of None is a failure."""
        return _joined(self.text, (self,), function)

    def __or__(self, other: Parser[A]) -> Parser[T | A]:
        return Parser(
            f"({self.text} | {other.text})",
            lambda book: machine.choice([book.machine(self), book.machine(other)]),
        )

    def __rshift__(self, other: Parser[A]) -> Parser[A]:
        return _joined(f"{self.text} {other.text}", (self, other), lambda _, value: value)

    def __lshift__(self, other: Parser[object]) -> Parser[T]:
        return _joined(f"{self.text} {other.text}", (self, other), lambda value, _: value)

    def __repr__(self) -> str:
        return f"<Parser {self.text}>"


def _joined(text: str, parts: tuple[Parser[Any], ...], action: Callable[..., Any]) -> Parser[Any]:
    return Parser(text, lambda book: book.sequence(parts, action), parts[0].pattern)


def tested(
    text: str,
    pattern: str,
    converter: Callable[[Book], Callable[[Phrase], Any]],
    narrowed: Callable[[Book], Shape] | None = None,
) -> Parser[Any]:
    """A parser of one child that matches the pattern and that a function converts.

    `narrowed` tells what the function can convert.
    """

    def build(book: Book) -> Machine:
        convert, compiled = converter(book), book.pattern(pattern)
        labels = frozenset(compiled.labels)
        holds = compiled.relabelled().matches
        outline = shape.of_labels(labels or None)
        if narrowed:
            outline = outline._replace(first=narrowed(book).first) if labels else narrowed(book)
        if not labels:
            return machine.single(lambda n: convert(n) if holds(n) else None, outline)
        if compiled.is_conditional:
            return machine.single(
                lambda n: convert(n) if n.label in labels and holds(n) else None, outline
            )
        return machine.single(lambda n: convert(n) if n.label in labels else None, outline)

    return Parser(text, build, pattern)


def cat(pattern: str) -> Parser[Term]:
    """A phrase, converted by the rules of its category, or else to a placeholder."""
    return tested(f"cat({pattern})", pattern, lambda book: book.term)


def inside(pattern: str, parser: Parser[A]) -> Parser[A]:
    """A phrase, all of whose children the parser takes."""
    return tested(f"inside({pattern}, {parser.text})", pattern, lambda book: book.within(parser))


def placeholder(pattern: str) -> Parser[Term]:
    """A phrase as a placeholder, where its category's rules would give the wrong type."""
    return tested(
        f"placeholder({pattern})",
        pattern,
        lambda book: lambda found: book.placeholder(found) if found.children else None,
    )


def only(pattern: str, parser: Parser[A]) -> Parser[A]:
    """A parser of one child, for children that also match a pattern."""
    return tested(
        f"only({pattern}, {parser.text})",
        pattern,
        lambda book: machine.one_child(book.machine(parser)),
        lambda book: shape.of_one(book.machine(parser).shape),
    )


def with_node(parser: Parser[A]) -> Parser[tuple[Phrase, A]]:
    """The child that a parser of one child takes, beside its value."""

    def build(book: Book) -> Machine:
        one = machine.one_child(book.machine(parser))
        return machine.single(
            lambda n: None if (value := one(n)) is None else book.call(_pair, n, value),
            shape.of_one(book.machine(parser).shape),
        )

    return Parser(parser.text, build, parser.pattern)


def _pair(*values: object) -> tuple[object, ...]:
    return values


def node(pattern: str) -> Parser[Phrase]:
    """Any child that matches, as it is."""
    return tested(pattern, pattern, lambda _book: lambda found: found)


def word(*forms: str) -> Parser[Phrase]:
    """One of these words, in any letter case. `@name` stands for a word list."""

    def listed(book: Book) -> set[str]:
        return {w for f in forms for w in (book.words(f[1:]) if f[0] == "@" else [f.lower()])}

    def converter(book: Book) -> Callable[[Phrase], Phrase | None]:
        wanted = listed(book)
        return lambda found: found if found.form and found.lemma in wanted else None

    text = f"word({' '.join(forms)})"
    return tested(text, "*", converter, lambda book: shape.of_words(listed(book), 1))


def lemma(
    pattern: str, category: str, field: str | None = None, *, tag: str = "", coin: bool = True
) -> Parser[Term]:
    """A word, as the constant of a category that has its form in a field.

    The fields default to those that `#ptb-lemma` gives for the word's tag, or for `tag`. A word
    that the grammar lacks is coined, if `coin` allows.
    """

    def converter(book: Book) -> Callable[[Phrase], Term | None]:
        return book.lexicon.finder(category, field, tag, coin)

    return tested(f"lemma({pattern}, {category})", pattern, converter)


def expression(listed: str, category: str) -> Parser[Term]:
    """Several words as one constant, if the word list has them, as in `because_of`."""

    def build(book: Book) -> Machine:
        known = book.words(listed.removeprefix("@"))
        starts = {entry.partition("_")[0] for entry in known}

        def run(phrase: Phrase, at: int, _whole: bool) -> Matches:
            nodes = phrase.children
            if at < len(nodes) and nodes[at].lemma in starts:
                for end in range(min(at + _LONGEST_EXPRESSION, len(nodes)), at, -1):
                    forms = [found.form.lower() for found in nodes[at:end]]
                    if "_".join(forms) in known and (
                        term := book.lexicon.constant(" ".join(forms), category)
                    ):
                        return ((end, term),)
            return ()

        return Machine(run, shape.of_words(starts, _LONGEST_EXPRESSION))

    return Parser(f"expression({listed}, {category})", build)


@overload
def seq(a: Parser[A], b: Parser[B], /) -> Parser[tuple[A, B]]: ...
@overload
def seq(a: Parser[A], b: Parser[B], c: Parser[C], /) -> Parser[tuple[A, B, C]]: ...
@overload
def seq(*parts: Parser[Any]) -> Parser[tuple[Any, ...]]: ...
def seq(*parts: Parser[Any]) -> Parser[tuple[Any, ...]]:
    """The parsers one after another."""
    return _joined(" ".join(part.text for part in parts), parts, _pair)


def many(parser: Parser[A]) -> Parser[list[A]]:
    """As many matches as the rest of the rule allows."""
    return Parser(f"many({parser.text})", lambda book: machine.repetition(book.machine(parser), 0))


def many1(parser: Parser[A]) -> Parser[list[A]]:
    """Like `many`, but at least one."""
    return Parser(
        f"many1({parser.text})",
        lambda book: machine.repetition(book.machine(parser), 1),
        parser.pattern,
    )


@overload
def opt(parser: Parser[A]) -> Parser[A | None]: ...
@overload
def opt(parser: Parser[A], default: B) -> Parser[A | B]: ...
def opt(parser: Parser[Any], default: object = None) -> Parser[Any]:
    """The parser's value if it matches, or else the default."""
    return Parser(
        f"opt({parser.text})", lambda book: machine.optional(book.machine(parser), default)
    )


def ahead(pattern: str) -> Parser[Phrase]:
    """Takes nothing, but needs the next child to match, and gives that child."""

    def build(book: Book) -> Machine:
        test = book.machine(node(pattern))
        holds = machine.one_child(test)

        def run(phrase: Phrase, at: int, _whole: bool) -> Matches:
            nodes = phrase.children
            return ((at, nodes[at]),) if at < len(nodes) and holds(nodes[at]) else ()

        nothing: frozenset[str] = frozenset()
        return Machine(run, Shape(nothing, nothing, nothing, 0, 0, test.shape.needs))

    return Parser(f"ahead({pattern})", build, pattern)


def having(parser: Parser[A], labels: str) -> Parser[A]:
    """The parser, tried only where a child with one of these labels is still to come."""

    def build(book: Book) -> Machine:
        inner, wanted = book.machine(parser), frozenset(labels.split(","))

        def run(phrase: Phrase, at: int, whole: bool) -> Matches:
            return () if wanted.isdisjoint(phrase.labels[at:]) else inner.run(phrase, at, whole)

        return Machine(run, inner.shape._replace(needs=inner.shape.needs | {wanted}))

    return Parser(parser.text, build, parser.pattern)
