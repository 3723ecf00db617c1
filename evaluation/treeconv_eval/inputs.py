"""Tells what an input holds, and reads it sentence by sentence."""

from __future__ import annotations

import os
import re
import shutil
import sys
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack
from itertools import chain, islice
from pathlib import Path
from typing import IO, Any

from treeconv import (
    ConstituentTree,
    DependencyTree,
    SentenceError,
    TermTree,
    Text,
    Tree,
    TreeconvError,
)
from treeconv.sources import as_sources, records
from treeconv_eval.metrics.spelling import is_punctuation

Source = str | os.PathLike[str] | IO[str] | Tree | Iterable[Any]
"""What `treeconv.read` takes, or the results of `treeconv.convert`."""

_SAMPLE = 20
_MODELS = {
    DependencyTree: ("ud",),
    ConstituentTree: ("rrg", "ptb"),
    TermTree: ("gf",),
    Text: ("text",),
}
_LIKE_A_FUNCTION = re.compile(r"\w_[A-Z]|[a-z][A-Z]")


def read(formalism, input, strict):
    for record in records(formalism, as_sources(input)):
        try:
            yield record.parse()
        except SentenceError as error:
            yield record.locate(error)


class Input:
    """One side of an evaluation. A bad sentence is read as its error."""

    def __init__(
        self, source: Source, role: str, formalisms: Sequence[str], cleanup: ExitStack
    ) -> None:
        self.name = f"the {role} input"
        self.sentences: Iterator[Tree | SentenceError]
        if isinstance(source, str | os.PathLike) and source != "-" and "\n" not in str(source):
            self.name = str(source)
        items = _items(source)
        first = next(items, None)
        if first is None:
            raise TreeconvError(f"{self.name} has no sentences")
        if isinstance(first, str | os.PathLike) or hasattr(first, "read"):
            files = [_rereadable(item, cleanup) for item in (first, *items)]
            self.formalism = self._recognize(files, formalisms)
            self.sentences = read(self.formalism, files, strict=False)
            return
        trees = map(_tree_of, chain([first], items))
        sample = list(islice(trees, _SAMPLE))
        self.sentences = chain(sample, trees)
        held = [name for tree in sample for name in _MODELS.get(type(tree), ())]
        self.formalism = next((name for name in formalisms if name in held), formalisms[0])
        if held and self.formalism not in held:
            raise TreeconvError(f"{self.name} holds {held[0]}, not {' or '.join(formalisms)}")

    def _recognize(self, files: list[Any], formalisms: Sequence[str]) -> str:
        """The formalism that reads most of the first sentences. Anything reads as text."""
        shares, faults = {}, []
        for formalism in formalisms:
            try:
                sample = list(islice(read(formalism, files, strict=False), _SAMPLE))
            except TreeconvError as error:
                faults.append(error)
                continue
            faults += [tree for tree in sample if isinstance(tree, SentenceError)]
            trees = [tree for tree in sample if isinstance(tree, Tree)]
            if formalism == "gf" and "text" in formalisms:
                trees = [tree for tree in trees if _is_surely_gf(tree)]
            if trees:
                shares[formalism] = 0.49 if formalism == "text" else len(trees) / len(sample)
        if shares:
            return max(shares, key=shares.__getitem__)
        if not faults:
            raise TreeconvError(f"{self.name} has no sentences")
        if not isinstance(faults[0], SentenceError):
            raise faults[0]
        raise TreeconvError(f"{self.name} holds no {' or '.join(formalisms)}: {faults[0]}")


def _items(source: Any) -> Iterator[Any]:
    is_one = isinstance(source, str | os.PathLike | Tree) or hasattr(source, "read")
    return iter([source] if is_one else source)


def _tree_of(item: Any) -> Tree | SentenceError:
    found = (
        item
        if isinstance(item, Tree)
        else getattr(item, "error", None) or getattr(item, "tree", None)
    )
    if not isinstance(found, Tree | SentenceError):
        raise TreeconvError(f"cannot evaluate {item!r:.60}: it is neither a tree nor a result")
    return found


def _rereadable(source: Any, cleanup: ExitStack) -> Any:
    """A stream or a pipe as a file, since its start is read once for each formalism."""
    if hasattr(source, "read"):
        return source.read() + "\n"
    is_pipe = "\n" not in str(source) and os.path.exists(source) and Path(source).is_fifo()
    if source != "-" and not is_pipe:
        return source
    copy = Path(cleanup.enter_context(tempfile.TemporaryDirectory())) / "stdin"
    stream = cleanup.enter_context(Path(source).open("rb")) if is_pipe else sys.stdin.buffer
    with copy.open("wb") as file:
        shutil.copyfileobj(stream, file)
    return copy


def _is_surely_gf(tree: Tree) -> bool:
    """Plain words read as a GF expression too, but seldom have its names or its nesting."""
    return isinstance(tree, TermTree) and (
        tree.tree.is_placeholder
        or bool(tree.words or _LIKE_A_FUNCTION.search(tree.tree.fun))
        or any(argument.args for argument in tree.tree.args)
    )


def words_of(tree: Tree | SentenceError | None) -> list[str]:
    """A sentence's words, as far as its model knows them."""
    if isinstance(tree, ConstituentTree):
        return [leaf.form for leaf in tree.root.leaves() if leaf.label != "-NONE-"]
    if isinstance(tree, Text):
        return tree.text.split()
    return [str(word) for word in getattr(tree, "words", ())]


def is_placeholder(tree: Tree, gold: Tree | None) -> bool:
    """Whether this is what a conversion writes for a sentence that failed."""
    if isinstance(tree, ConstituentTree):
        return tree.is_placeholder
    if isinstance(tree, TermTree):
        return tree.tree.fun == "?" and not tree.tree.args and not tree.words
    if isinstance(tree, DependencyTree):
        return words_of(tree) == ["?"] and any(c.startswith("error =") for c in tree.comments)
    return words_of(tree) == ["?"] and not all(map(is_punctuation, words_of(gold)))
