"""The Python calls: convert, read and write."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import closing
from itertools import chain
from pathlib import Path
from typing import Any

from treeconv import drawing
from treeconv.errors import SentenceError, TreeconvError
from treeconv.plugin.converter import Report
from treeconv.plugin.host import host
from treeconv.plugin.result import Result
from treeconv.runner.keeping import Keeper, identity_of
from treeconv.runner.language import chosen_language
from treeconv.runner.pipeline import add_report
from treeconv.runner.reuse import shared_pipeline
from treeconv.runner.sources import Source, as_sources, records, trees_of


def convert(
    source: str,
    target: str,
    input: Source | Iterable[Source],
    *,
    format: str | None = None,
    lang: str | None = None,
    rules: Iterable[str | Path] = (),
    keep: Source | Iterable[Source] | None = None,
    encoding: str | None = None,
    strict: bool = False,
    jobs: int | None = None,
    scheduler: str | None = None,
    **options: Any,
) -> Iterator[Result]:
    """Convert from one formalism to another, yielding one `Result` for each sentence.

    `input` is a file, a folder, an open file, a file's text (with a line end), a tree, a `Term`,
    a `Result`, an object of conllu, nltk, spaCy, Stanza, Udapi or pgf, or several of these.
    `options` are those of the command line, as in `pgf="Foods.pgf"`. A bad sentence
    gives a result with an `error`, which `strict` raises. The work is done in this process,
    unless `jobs` asks for that many workers or `scheduler` names a Dask cluster. `keep` has
    corrected trees, which take the place of the results; a warning names each that has no sentence.
    The converters are kept for further calls, until a rule file or grammar changes; threads may
    share them.

    >>> for result in convert("ud", "text", "examples/sample.conllu"):
    ...     print(result.tree.text)
    the black cat sees us today.
    ...
    """
    if jobs is not None and jobs < 1:
        raise TreeconvError(f"jobs must be at least 1, not {jobs}")
    sources = as_sources(input)
    lang, _ = chosen_language(lang, sources, options.get("parser"))
    pipeline = shared_pipeline(source, target, format, lang, rules, options, encoding)

    keeper = None if keep is None else Keeper(pipeline, keep)

    def converted() -> Iterator[Result]:
        sentences = pipeline.records(sources)
        if jobs or scheduler:
            from treeconv.runner.workers.batches import run_batches

            with closing(run_batches(pipeline, list, sentences, jobs or 1, scheduler)) as batches:
                yield from chain.from_iterable(batches)
        else:
            yield from map(pipeline.run, sentences)

    def with_kept(keeper: Keeper) -> list[Result]:
        found = list(converted())
        for index, tree in keeper.trees([identity_of(result) for result in found]).items():
            found[index].trees, found[index].error = [tree], None
        return found

    def results() -> Iterator[Result]:
        total = Report()
        for result in with_kept(keeper) if keeper else converted():
            if strict and result.error:
                raise result.error
            add_report(total, result.report)
            yield result
        for converter in pipeline.converters:
            list(converter.finish(total))

    return results()


def read(
    formalism: str,
    input: Source | Iterable[Source],
    *,
    encoding: str | None = None,
    strict: bool = True,
) -> Iterator[Any]:
    """Yield the trees of some input, in whichever format.

    A bad sentence raises a `SentenceError`; without `strict`, that error is yielded in its place.

    >>> next(read("ud", "examples/sample.conllu")).roots[0].form
    'sees'
    """
    for record in records(formalism, as_sources(input), encoding):
        try:
            yield record.parse()
        except SentenceError as error:
            if strict:
                raise record.locate(error) from None
            yield record.locate(error)


def write(formalism: str, trees: Source | Iterable[Source], format: str | None = None) -> str:
    """The text of a file that holds these trees, results or other libraries' objects.

    >>> print(write("rrg", read("ptb", "(NP (N cats))\\n")), end="")
    (NP (N 0=cats))
    """
    writer = host().writer(formalism, format)
    assert writer.write
    written = (
        writer.placeholder(tree.sentence_id, tree.cause)
        if isinstance(tree, SentenceError)
        else writer.write(tree)
        for source in as_sources(trees)
        for tree in _trees(source, formalism)
    )
    return writer.header + "".join(map(writer.numbering(), written)) + writer.footer


def draw(tree: Source, format: str = "terminal") -> str:
    """A tree as "terminal" text, an "svg" image or a "latex" environment.

    A `Term`, a `Result` or another library's object will do. The pictures of a document's
    sentences follow each other.

    >>> from treeconv import parse_phrase
    >>> print(draw(parse_phrase("(nsubj cats/NOUN) sleep/VERB"), "latex"))
    \\begin{dependency}...
    """
    pictures = []
    for found in (found for source in as_sources(tree) for found in trees_of(source)):
        if isinstance(found, SentenceError):
            raise found
        pictures.append(drawing.draw(found, format))
    return "\n".join(pictures)


def _trees(source: Source, formalism: str) -> Iterator[Any]:
    """`read` yields errors in place of trees, and those are written as placeholders."""
    return iter([source]) if isinstance(source, SentenceError) else trees_of(source, formalism)
