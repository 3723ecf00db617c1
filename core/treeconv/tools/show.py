"""`treeconv show`: draws the trees of a file."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from treeconv.drawing import latex, svg, terminal
from treeconv.drawing.figure import figure_of, visible
from treeconv.drawing.page import Page
from treeconv.errors import SentenceError, TreeconvError
from treeconv.plugins import host
from treeconv.tools.selection import Sentence, named, sentences
from treeconv.tree import Text, Tree

_SAMPLE = 5
_BY_SUFFIX = {".svg": "svg", ".tex": "latex", ".html": "html", ".htm": "html"}


def show_trees(
    arguments: Sequence[str], ids: Sequence[str], format: str | None, output: Path | None
) -> bool:
    """Draw the named sentences, or all. Returns whether all of them could be read."""
    formalism = arguments[0] if arguments and arguments[0] in host().formalisms else None
    inputs = list(arguments[bool(formalism) :]) or ["-"]
    if output and any(output.resolve() == Path(name).resolve() for name in inputs):
        raise TreeconvError(f"{output} is an input too; writing would destroy it")
    format = format or _BY_SUFFIX.get(output.suffix if output else "", "terminal")
    found = sentences(formalism, inputs) if formalism else _guessed(inputs)
    errors: list[SentenceError] = []
    trees = _readable(named(found, ids) if ids else found, errors)
    pieces = _drawn(trees, format, ", ".join(inputs))
    if output is None:
        sys.stdout.writelines(pieces)
    else:
        text = "".join(pieces)
        try:
            output.write_text(text, encoding="utf-8")
        except OSError as error:
            raise TreeconvError(f"cannot write {output}: {error.strerror}") from None
    return not errors


def _readable(found: Iterable[Sentence], errors: list[SentenceError]) -> Iterator[tuple[str, Tree]]:
    for sentence in found:
        if isinstance(sentence.content, SentenceError):
            errors.append(sentence.content)
            click.echo(sentence.content, err=True)
        else:
            yield sentence.id, sentence.content


def _drawn(trees: Iterable[tuple[str, Tree]], format: str, title: str) -> Iterator[str]:
    figures = ((id, figure_of(tree)) for id, tree in trees)
    if format == "html":
        page = Page(title)
        yield from chain([page.start()], (page.comparison(*pair) for pair in trees), [page.end()])
    elif format == "terminal":
        yield from (f"# {visible(id)}\n{terminal.draw(figure)}\n\n" for id, figure in figures)
    else:
        yield (svg if format == "svg" else latex).document(figures)


def _guessed(inputs: Sequence[str]) -> Iterator[Sentence]:
    """The sentences of inputs that may each be in another formalism."""
    for name in inputs:
        if name != "-" and (Path(name).is_file() or Path(name).is_dir() or not Path(name).exists()):
            yield from sentences(_formalism_of(name), [name])
            continue
        # A pipe can be read only once, and guessing reads it several times.
        with TemporaryDirectory() as folder:
            copy = Path(folder, "input")
            copy.write_bytes(sys.stdin.buffer.read() if name == "-" else Path(name).read_bytes())
            for sentence in sentences(_formalism_of(str(copy)), [copy]):
                if isinstance(error := sentence.content, SentenceError) and error.place:
                    error.place = error.place._replace(file="<stdin>" if name == "-" else name)
                yield sentence


def _formalism_of(name: str) -> str:
    """The formalism whose reader makes trees of most of the first records."""
    scores: dict[str, tuple[float, bool]] = {}
    errors = []
    for formalism in dict.fromkeys(f.formalism for f in host().formats if f.parse):
        try:
            sample = list(islice(sentences(formalism, [name]), _SAMPLE))
        except TreeconvError as error:
            errors.append(error)
            continue
        if any(isinstance(sentence.content, Text) for sentence in sample):
            continue  # Any file reads as plain text.
        share = sum(isinstance(s.content, Tree) for s in sample) / (len(sample) or 1)
        records = [sentence.record for sentence in sample]
        recognized = any(r.format and r.format.recognizes(str(r.content)) for r in records)
        scores[formalism] = share + recognized, bool(sample)
    if not scores:
        raise errors[0]
    best = max(scores, key=scores.__getitem__)
    if scores[best] == (0, True):
        hint = f"name it first: treeconv show {'|'.join(scores)} FILE"
        raise TreeconvError("cannot tell the formalism of the input", hint=hint)
    return best
