"""Trees from other libraries' objects. Each is known by name, so none is imported unasked."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import redirect_stdout
from importlib import import_module
from io import StringIO
from typing import Any

from treeconv.errors import SentenceError
from treeconv.formats.constituents.brackets import parse_penn, spell_plainly
from treeconv.formats.ud import whitespace
from treeconv.formats.ud.conllu import parse_conllu
from treeconv.formats.ud.records import split_sentences
from treeconv.model.constituent import ConstituentTree
from treeconv.model.dependency import DependencyTree, Word
from treeconv.model.term import Literal, Term, TermTree
from treeconv.model.tree import Tree

ACCEPTED = (
    "a path, an open file, a file's text with a line end, a tree, Term or Result of treeconv, a "
    "conllu TokenList, an nltk Tree, a spaCy Doc, a Stanza or Udapi document, a pgf Expr, or "
    "several of these"
)
Reader = Callable[[Any, str], Iterable[Tree | SentenceError]]
"""Gives the sentences of an object, which are wanted in some formalism."""


def reader_of(value: object) -> Reader | None:
    """How to read an object; None if it is of no known class."""
    names = ((kind.__module__.partition(".")[0], kind.__name__) for kind in type(value).__mro__)
    return next((_READERS[name] for name in names if name in _READERS), None)


def _conllu(text: str) -> Iterator[Tree | SentenceError]:
    for _, record in split_sentences(text.split("\n")):
        try:
            yield parse_conllu(record)
        except SentenceError as error:
            yield error


def _nltk(tree: Any, formalism: str) -> Iterator[Tree | SentenceError]:
    try:
        read = ConstituentTree.from_nltk(tree)
        yield parse_penn(spell_plainly(read)) if formalism == "ptb" else read
    except SentenceError as error:
        yield error


def from_spacy(span: Any) -> DependencyTree:
    """A sentence, or any span, of a parsed spaCy `Doc`."""
    tokens = list(span)
    if not any(token.dep_ for token in tokens):
        raise SentenceError("the spaCy Doc is not parsed")
    positions = {token.i: position for position, token in enumerate(tokens, 1)}
    words = [
        Word(
            positions[token.i],
            token.text,
            token.lemma_ or "_",
            whitespace.TAG if token.is_space else token.pos_ or "_",
            token.tag_ or "_",
            token.morph.to_dict(),
            0 if token.head.i == token.i else positions.get(token.head.i, 0),
            token.dep_.lower(),
            misc={} if token.whitespace_ or token is tokens[-1] else {"SpaceAfter": "No"},
        )
        for token in tokens
    ]
    comment = f"text = {' '.join(span.text.split())}"
    return whitespace.without_tokens(DependencyTree(words, comments=[comment]))


def _spacy(spans: Iterable[Any]) -> Iterator[Tree | SentenceError]:
    for span in (span for span in spans if span.text.strip()):
        try:
            yield from_spacy(span)
        except SentenceError as error:
            yield error


def _stanza(sentences: Iterable[Any], formalism: str) -> Iterator[Tree | SentenceError]:
    for sentence in sentences:
        if formalism == "ptb" and sentence.constituency is not None:
            yield parse_penn(str(sentence.constituency))
        else:
            yield from _conllu(f"{sentence:C}")


def _pgf(expression: Any, _formalism: str) -> Iterator[Tree]:
    parts = [expression.unpack()]
    for part in parts:
        if isinstance(part, tuple):
            parts += [argument.unpack() for argument in part[-1]]
    # The parts are in breadth-first order, so a function's arguments are built before it.
    built: list[Term] = []
    taken = 0
    for part in reversed(parts):
        if isinstance(part, tuple):
            built.append(Term(part[0] or "?", built[taken : taken + len(part[1])][::-1]))
            taken += len(part[1])
        else:
            built.append(Literal(part))
    yield TermTree(built[-1])


def _udapi(root: Any, _formalism: str) -> Iterator[Tree | SentenceError]:
    if not hasattr(root, "descendants"):
        return (tree for inner in root.trees for tree in _udapi(inner, _formalism))
    writer = import_module("udapi.block.write.conllu").Conllu
    with redirect_stdout(StringIO()) as text:
        writer().process_tree(root)
    return _conllu(text.getvalue())


_READERS: dict[tuple[str, str], Reader] = {
    ("treeconv", "Term"): lambda term, _: [TermTree(term)],
    ("treeconv", "Result"): lambda result, _: [result.error] if result.error else result.trees,
    ("conllu", "TokenList"): lambda tokens, _: _conllu(tokens.serialize()),
    ("conllu", "TokenTree"): lambda tokens, _: _conllu(tokens.serialize()),
    ("nltk", "Tree"): _nltk,
    ("spacy", "Doc"): lambda doc, _: _spacy(doc.sents if doc.has_annotation("DEP") else [doc]),
    ("spacy", "Span"): lambda span, _: _spacy([span]),
    ("stanza", "Document"): lambda document, wanted: _stanza(document.sentences, wanted),
    ("stanza", "Sentence"): lambda sentence, wanted: _stanza([sentence], wanted),
    ("udapi", "Document"): _udapi,
    ("udapi", "Bundle"): _udapi,
    ("udapi", "Root"): _udapi,
    ("pgf", "Expr"): _pgf,
}
