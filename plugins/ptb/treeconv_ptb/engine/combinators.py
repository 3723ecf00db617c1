"""Parser combinators over the children of one node.

A pattern is the core matcher's, over categories: `NP,NX[TMP !child(CC)]`. The examples below run a
parser on the children of a phrase, with `treeconv_ptb.conversion.try_parser`.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable
from typing import Any, TypeVar, overload

from treeconv import Term
from treeconv_ptb.engine import lookahead, machine
from treeconv_ptb.engine.compiler import Parser, ParserCompiler, joined
from treeconv_ptb.engine.lookahead import Lookahead
from treeconv_ptb.engine.machine import Machine, Matches
from treeconv_ptb.engine.phrase import Phrase

A = TypeVar("A")
B = TypeVar("B")
C = TypeVar("C")


def tested(
    text: str,
    pattern: str,
    converter: Callable[[ParserCompiler], Callable[[Phrase], Any]],
    inner: Parser[Any] | None = None,
) -> Parser[Any]:
    """A parser of one child that matches the pattern and that a function converts.

    The function converts only children that `inner` takes, if that is given.
    """

    def build(compiler: ParserCompiler) -> Machine:
        convert, compiled = converter(compiler), compiler.pattern(pattern)
        outer = lookahead.of_pattern(compiled, compiler.machine(inner).lookahead if inner else None)
        labels = lookahead.labels_of(compiled)
        holds = (compiled.relabelled() if labels else compiled).matches
        if not labels:
            return machine.single(lambda n: convert(n) if holds(n) else None, outer)
        if compiled.is_conditional:
            return machine.single(
                lambda n: convert(n) if n.label in labels and holds(n) else None, outer
            )
        return machine.single(lambda n: convert(n) if n.label in labels else None, outer)

    return Parser(text, build, pattern)


def cat(pattern: str) -> Parser[Term]:
    """A phrase, converted by the rules of its category, or else to a placeholder.

    >>> from treeconv_ptb.conversion import try_parser
    >>> print(try_parser(cat("NP"), "(X (NP (PRP we)))"))
    UsePron we_Pron
    """
    return tested(f"cat({pattern})", pattern, lambda compiler: compiler.term)


def inside(pattern: str, parser: Parser[A]) -> Parser[A]:
    """A phrase, all of whose children the parser takes.

    >>> from treeconv_ptb.conversion import try_parser
    >>> try_parser(inside("PP", word("of") >> node("NP")), "(X (PP (IN of) (NP (PRP us))))")
    <Phrase NP: us>
    """
    return tested(
        f"inside({pattern}, {parser.text})", pattern, lambda compiler: compiler.within(parser)
    )


def placeholder(pattern: str) -> Parser[Term]:
    """A phrase as a placeholder, where its category's rules would give the wrong type.

    >>> from treeconv_ptb.conversion import try_parser
    >>> print(try_parser(placeholder("NP"), "(X (NP (PRP we)))"))
    ? we_Pron
    """
    return tested(
        f"placeholder({pattern})",
        pattern,
        lambda compiler: lambda found: compiler.placeholder(found) if found.children else None,
    )


def only(pattern: str, parser: Parser[A]) -> Parser[A]:
    """A parser of one child, for children that also match a pattern.

    >>> from treeconv_ptb.conversion import try_parser
    >>> print(try_parser(only("JJ", word("well")), "(X (RB well))"))
    None
    """
    return tested(
        f"only({pattern}, {parser.text})",
        pattern,
        lambda compiler: machine.one_child(compiler.machine(parser)),
        parser,
    )


def with_node(parser: Parser[A]) -> Parser[tuple[Phrase, A]]:
    """The child that a parser of one child takes, beside its value.

    >>> from treeconv_ptb.conversion import try_parser
    >>> child, term = try_parser(with_node(lemma("NNS", "N")), "(NP (NNS dogs))")
    >>> print(child, term)
    dogs dog_N
    """

    def build(compiler: ParserCompiler) -> Machine:
        inner = compiler.machine(parser)
        one = machine.one_child(inner)
        return machine.single(
            lambda n: None if (value := one(n)) is None else compiler.call(_pair, n, value),
            inner.lookahead._replace(shortest=1, longest=1),
        )

    return Parser(parser.text, build, parser.pattern)


def _pair(*values: object) -> tuple[object, ...]:
    return values


def node(pattern: str) -> Parser[Phrase]:
    """Any child that matches, as it is.

    >>> from treeconv_ptb.conversion import try_parser
    >>> try_parser(node("NN,NNS[WORD!=cats]"), "(NP (NNS dogs))")
    <Phrase NNS: dogs>
    """
    return tested(pattern, pattern, lambda _compiler: lambda found: found)


def word(*forms: str) -> Parser[Phrase]:
    """One of these words, in any letter case. `@name` stands for a word list.

    >>> from treeconv_ptb.conversion import try_parser
    >>> try_parser(word("shall", "@will"), "(VP (MD Will))")
    <Phrase MD: Will>
    """

    def build(compiler: ParserCompiler) -> Machine:
        words = (w for f in forms for w in (compiler.words(f[1:]) if f[0] == "@" else [f.lower()]))
        return compiler.machine(node(_any_of(words)))

    return Parser(f"word({' '.join(forms)})", build)


def listed(pairs: str) -> Parser[str]:
    """A word that a list of `word>value` pairs has, as its value."""

    def build(compiler: ParserCompiler) -> Machine:
        values = compiler.pairs(pairs.removeprefix("@"))
        return compiler.machine(node(_any_of(values)).map(lambda found: values[found.lemma]))

    return Parser(f"listed({pairs})", build)


def _any_of(words: Iterable[str]) -> str:
    """The pattern for these words. With none, it is one for a word that no tree has."""
    quoted = ",".join(json.dumps(word, ensure_ascii=False) for word in sorted(words))
    return f"[WORD={quoted or json.dumps(' ')}]"


def lemma(
    pattern: str, category: str, field: str | None = None, *, tag: str = "", coin: bool = True
) -> Parser[Term]:
    """A word, as the constant of a category that has its form in a field.

    The fields default to those that `#ptb-lemma` gives for the word's tag, or for `tag`. A word
    that the grammar lacks is coined, if `coin` allows.

    >>> from treeconv_ptb.conversion import try_parser
    >>> print(try_parser(lemma("VBD", "V"), "(VP (VBD slept))"))
    sleep_V
    """

    return tested(
        f"lemma({pattern}, {category})",
        pattern,
        lambda compiler: compiler.lexicon.finder(category, field, tag, coin),
    )


def expression(listed: str, category: str) -> Parser[Term]:
    """Several words as one constant, if the word list has them, as in `because_of`.

    >>> from treeconv_ptb.conversion import try_parser
    >>> preposition = expression("@complex_prepositions", "Prep")
    >>> print(try_parser(preposition, "(PP (JJ due) (TO to))"))
    due_to_Prep
    """

    def build(compiler: ParserCompiler) -> Machine:
        known = compiler.words(listed.removeprefix("@"))
        starts = {entry.partition("_")[0] for entry in known}
        longest = 1 + max((entry.count("_") for entry in known), default=0)

        def run(phrase: Phrase, at: int, _whole: bool) -> Matches:
            nodes = phrase.children
            if at < len(nodes) and nodes[at].lemma in starts:
                for end in range(min(at + longest, len(nodes)), at, -1):
                    forms = [found.form.lower() for found in nodes[at:end]]
                    if "_".join(forms) in known and (
                        term := compiler.lexicon.constant(" ".join(forms), category)
                    ):
                        return ((end, term),)
            return ()

        return Machine(
            run, Lookahead(frozenset([compiler.pattern(_any_of(starts))]), longest=longest)
        )

    return Parser(f"expression({listed}, {category})", build)


@overload
def seq(a: Parser[A], b: Parser[B], /) -> Parser[tuple[A, B]]: ...
@overload
def seq(a: Parser[A], b: Parser[B], c: Parser[C], /) -> Parser[tuple[A, B, C]]: ...
@overload
def seq(*parts: Parser[Any]) -> Parser[tuple[Any, ...]]: ...
def seq(*parts: Parser[Any]) -> Parser[tuple[Any, ...]]:
    """The parsers one after another.

    >>> from treeconv_ptb.conversion import try_parser
    >>> try_parser(seq(node("DT"), node("NN")), "(NP (DT a) (NN dog))")
    (<Phrase DT: a>, <Phrase NN: dog>)
    """
    return joined(" ".join(part.text for part in parts), parts, _pair)


def many(parser: Parser[A]) -> Parser[list[A]]:
    """As many matches as the rest of the rule allows.

    >>> from treeconv_ptb.conversion import try_parser
    >>> try_parser(many(node("NN")) << node("NN"), "(NP (NN dog) (NN food))")
    [<Phrase NN: dog>]
    """
    return Parser(
        f"many({parser.text})", lambda compiler: machine.repetition(compiler.machine(parser), 0)
    )


def many1(parser: Parser[A]) -> Parser[list[A]]:
    """Like `many`, but at least one.

    >>> from treeconv_ptb.conversion import try_parser
    >>> print(try_parser(many1(node("JJ")) << node("NN"), "(NP (NN dog))"))
    None
    """
    return Parser(
        f"many1({parser.text})",
        lambda compiler: machine.repetition(compiler.machine(parser), 1),
        parser.pattern,
    )


@overload
def opt(parser: Parser[A]) -> Parser[A | None]: ...
@overload
def opt(parser: Parser[A], default: B) -> Parser[A | B]: ...
def opt(parser: Parser[Any], default: object = None) -> Parser[Any]:
    """The parser's value if it matches, or else the default.

    >>> from treeconv_ptb.conversion import try_parser
    >>> try_parser(opt(node("DT"), "bare") << node("NN"), "(NP (NN water))")
    'bare'
    """
    return Parser(
        f"opt({parser.text})", lambda compiler: machine.optional(compiler.machine(parser), default)
    )


def ahead(pattern: str) -> Parser[Phrase]:
    """Takes nothing, but needs the next child to match, and gives that child.

    >>> from treeconv_ptb.conversion import try_parser
    >>> try_parser(ahead("JJ") << many(node("*")), "(NP (JJ cold) (NN water))")
    <Phrase JJ: cold>
    """

    def build(compiler: ParserCompiler) -> Machine:
        compiled = compiler.pattern(pattern)
        holds, needs = compiled.matches, lookahead.of_pattern(compiled).needs

        def run(phrase: Phrase, at: int, _whole: bool) -> Matches:
            nodes = phrase.children
            return ((at, nodes[at]),) if at < len(nodes) and holds(nodes[at]) else ()

        return Machine(run, lookahead.NO_CHILD._replace(needs=needs))

    return Parser(f"ahead({pattern})", build, pattern)


def having(parser: Parser[A], labels: str) -> Parser[A]:
    """The parser, tried only where a child with one of these labels is still to come.

    >>> from treeconv_ptb.conversion import try_parser
    >>> print(try_parser(having(many(node("*")), "CC"), "(NP (JJ cold) (NN water))"))
    None
    """

    def build(compiler: ParserCompiler) -> Machine:
        inner, wanted = compiler.machine(parser), frozenset(compiler.pattern(labels).labels)

        def run(phrase: Phrase, at: int, whole: bool) -> Matches:
            return () if wanted.isdisjoint(phrase.labels[at:]) else inner.run(phrase, at, whole)

        return Machine(run, inner.lookahead._replace(needs=inner.lookahead.needs | {wanted}))

    return Parser(parser.text, build, parser.pattern)
