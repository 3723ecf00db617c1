"""`treeconv show`: draws the trees of a file."""

import io
import sys
import warnings
from collections.abc import Iterable, Iterator, Sequence
from copy import copy
from itertools import islice
from pathlib import Path

import click

from treeconv.drawing import latex, svg, terminal
from treeconv.drawing.figure import figure_of, visible
from treeconv.drawing.page import Page
from treeconv.errors import SentenceError, TreeconvError
from treeconv.model.tree import Text, Tree
from treeconv.plugin.host import host
from treeconv.runner.output import open_output
from treeconv.runner.sources import files_of
from treeconv.tools.selection import Selected, named, sentences
from treeconv.tools.where import Query, marked

_SAMPLE = 5
_BY_SUFFIX = {".svg": "svg", ".tex": "latex", ".html": "html", ".htm": "html"}


def show_trees(
    arguments: Sequence[str],
    ids: Sequence[str],
    format: str | None,
    output: str | None,
    encoding: str | None,
    query: Query | None = None,
) -> bool:
    """Draw the named sentences, or all. Returns whether all of them could be read."""
    formalism = arguments[0] if arguments and arguments[0] in host().formalisms else None
    inputs = list(arguments[bool(formalism) :]) or ["-"]
    format = format or _BY_SUFFIX.get(Path(output or "").suffix, "terminal")
    found = sentences(formalism, inputs, encoding) if formalism else _guessed(inputs, encoding)
    errors: list[SentenceError] = []
    trees = _readable(named(found, ids) if ids else found, errors)
    with open_output(output, [file for name in inputs for file in files_of(name)]) as stream:
        stream.writelines(_drawn(trees, format, ", ".join(inputs), query))
    if query:
        click.echo(query.summary(), err=True)
    return not errors


def _readable(found: Iterable[Selected], errors: list[SentenceError]) -> Iterator[tuple[str, Tree]]:
    for sentence in found:
        if isinstance(sentence.content, SentenceError):
            errors.append(sentence.content)
            click.echo(f"treeconv: {sentence.content}", err=True)
        else:
            yield sentence.id, sentence.content


def _drawn(
    trees: Iterable[tuple[str, Tree]], format: str, title: str, query: Query | None
) -> Iterator[str]:
    searched = ((id, tree, query.find(tree) if query else []) for id, tree in trees)
    shown = ((id, tree, nodes) for id, tree, nodes in searched if nodes or not query)
    figures = ((id, marked(figure_of(tree), nodes, format == "svg")) for id, tree, nodes in shown)
    if format == "html":
        page = Page(title)
        yield page.start()
        yield from (page.comparison(id, tree, marked=nodes) for id, tree, nodes in shown)
        yield page.end([query.summary()] if query else [])
    elif format == "terminal":
        yield from (f"# {visible(id)}\n{terminal.draw(figure)}\n\n" for id, figure in figures)
    else:
        yield (svg if format == "svg" else latex).document(figures)


class _Pipe(io.BytesIO):
    """What came through a pipe, kept because guessing reads it several times."""

    def __init__(self, name: str) -> None:
        super().__init__(sys.stdin.buffer.read() if name == "-" else Path(name).read_bytes())
        self.name = "<stdin>" if name == "-" else name


def _guessed(inputs: Sequence[str], encoding: str | None) -> Iterator[Selected]:
    """The sentences of inputs that may each be in another formalism."""
    for name in inputs:
        source = _Pipe(name) if name == "-" or Path(name).is_fifo() else name
        with warnings.catch_warnings(action="ignore"):
            formalism = _formalism_of(source, encoding)
        yield from _from_start(formalism, source, encoding)


def _from_start(formalism: str, source: _Pipe | str, encoding: str | None) -> Iterator[Selected]:
    return sentences(formalism, [copy(source)], encoding)


def _formalism_of(source: _Pipe | str, encoding: str | None) -> str:
    """The formalism whose reader best recognizes and reads the first records."""
    scores: dict[str, float] = {}
    errors = []
    for formalism in dict.fromkeys(f.formalism for f in host().formats if f.parse):
        try:
            sample = list(islice(_from_start(formalism, source, encoding), _SAMPLE))
        except TreeconvError as error:
            errors.append(error)
            continue
        if not sample:
            scores[formalism] = 0.1  # An empty input suits any formalism, if none suits better.
        elif not isinstance(sample[0].content, Text):  # Any file reads as plain text.
            format, text = sample[0].record.format, str(sample[0].record.content)
            share = sum(isinstance(sentence.content, Tree) for sentence in sample) / len(sample)
            scores[formalism] = share + bool(format and format.recognizes(text))
    if not scores:
        raise errors[0]
    if not any(scores.values()):
        hint = f"name it first: treeconv show {'|'.join(scores)} FILE"
        raise TreeconvError("cannot tell the formalism of the input", hint=hint)
    return max(scores, key=scores.__getitem__)
