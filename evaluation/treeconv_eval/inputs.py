"""Tells what an input holds, and reads it sentence by sentence."""

import io
import os
import re
import sys
import warnings
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from pathlib import Path
from typing import IO, Any, NamedTuple

from treeconv import (
    ConstituentTree,
    DependencyTree,
    Result,
    SentenceError,
    TermTree,
    Text,
    Tree,
    TreeconvError,
    TreeconvWarning,
    read,
)
from treeconv_eval.labels import LABELS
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
_UD_FILE_NAME = re.compile(r"[a-z]{2}(?=_[a-z]\w*-)|[a-z]{2}(?=-ud\b)|[a-z]{3}(?=_\w+-ud\b|-ud-)")
_LIKE_A_FUNCTION = re.compile(r"\w_[A-Z]|[a-z][A-Z]")


class Input:
    """One side of an evaluation. A bad sentence is read as its error."""

    def __init__(
        self, source: Source, role: str, formalisms: Sequence[str], encoding: str | None
    ) -> None:
        self.name = f"the {role} input"
        self.sentences: Iterator[Tree | SentenceError]
        if isinstance(source, str | os.PathLike) and source != "-" and "\n" not in str(source):
            self.name = str(source)
        self._files: list[Any] = []
        items = _items(source)
        first = next(items, None)
        if first is None:
            raise TreeconvError(f"{self.name} has no sentences")
        if isinstance(first, str | os.PathLike) or hasattr(first, "read"):
            self._files = [_rereadable(item) for item in (first, *items)]
            self._encoding = encoding
            self.formalism = self._recognize(formalisms)
            self.sentences = self._read(self.formalism)
            return
        trees: Iterator[Tree | SentenceError]
        if isinstance(first, Tree | Result | SentenceError):
            trees = map(_tree_of, chain([first], items))
        else:
            # One token list or nltk tree is a list itself, so it goes to `read` whole.
            objects = [first, *items] if isinstance(source, Iterator) else source
            trees = _read_objects(objects, formalisms)
        sample = list(islice(trees, _SAMPLE))
        self.sentences = chain(sample, trees)
        held = [name for tree in sample for name in _MODELS.get(type(tree), ())]
        self.formalism = next((name for name in formalisms if name in held), formalisms[0])
        if held and self.formalism not in held:
            raise TreeconvError(f"{self.name} holds {held[0]}, not {' or '.join(formalisms)}")

    def size(self, taken: int) -> int:
        """How many sentences there are, when `taken` of them have been read."""
        if self._files:
            with warnings.catch_warnings(action="ignore", category=TreeconvWarning):
                return sum(1 for _ in self._read(self.formalism))
        rest = list(self.sentences)
        self.sentences = iter(rest)
        return taken + len(rest)

    def _read(self, formalism: str) -> Iterator[Tree | SentenceError]:
        files = [
            file.reopened() if isinstance(file, _SavedStream) else file for file in self._files
        ]
        return read(formalism, files, encoding=self._encoding, strict=False)

    def _recognize(self, formalisms: Sequence[str]) -> str:
        """The formalism that reads most of the first sentences. Anything may read as text."""
        shares, faults = {}, []
        for formalism in sorted(formalisms, key=lambda name: name == "text"):
            try:
                with warnings.catch_warnings(action="ignore", category=TreeconvWarning):
                    sample = list(islice(self._read(formalism), _SAMPLE))
            except TreeconvError as error:
                faults.append(error)
                continue
            faults += [tree for tree in sample if isinstance(tree, SentenceError)]
            trees = [tree for tree in sample if isinstance(tree, Tree)]
            if formalism == "gf" and "text" in formalisms:
                trees = [tree for tree in trees if _is_surely_gf(tree)]
            if 2 * len(trees) > len(sample):
                return formalism
            if trees:
                shares[formalism] = len(trees) / len(sample)
        if shares:
            return max(shares, key=shares.__getitem__)
        if not faults:
            raise TreeconvError(f"{self.name} has no sentences")
        if not isinstance(faults[0], SentenceError):
            raise faults[0]
        raise TreeconvError(f"{self.name} holds no {' or '.join(formalisms)}: {faults[0]}")


def language_in_name(source: Source | None) -> str | None:
    """The language of a file that is named as UD's are: `sv_talbanken-…`."""
    is_path = isinstance(source, str | os.PathLike) and "\n" not in str(source)
    found = _UD_FILE_NAME.match(Path(str(source)).name) if is_path else None
    return found[0] if found else None


def _items(source: Any) -> Iterator[Any]:
    is_one = isinstance(source, str | os.PathLike | Tree) or hasattr(source, "read")
    # An nltk tree is a list of words or of trees, and no list of files.
    is_many = isinstance(source, Iterable) and not hasattr(source, "leaves")
    return iter(source if is_many and not is_one else [source])


def _read_objects(objects: Any, formalisms: Sequence[str]) -> Iterator[Tree | SentenceError]:
    """Other libraries' trees, in the first formalism that takes them."""
    faults = []
    for formalism in formalisms:
        try:
            return iter(list(read(formalism, objects, strict=False)))
        except TreeconvError as error:
            faults.append(error)
    raise faults[0]


def _tree_of(item: Any) -> Tree | SentenceError:
    if isinstance(item, Tree):
        return item
    found = getattr(item, "error", None) or getattr(item, "tree", None)
    if not isinstance(found, Tree | SentenceError):
        raise TreeconvError(f"cannot evaluate {item!r:.60}: it is neither a tree nor a result")
    return found


class _SavedStream(NamedTuple):
    """A stream's content, kept so that it can be tried as one formalism after another."""

    name: str
    content: bytes | str

    def reopened(self) -> IO[Any]:
        content = self.content
        stream = io.StringIO(content) if isinstance(content, str) else io.BytesIO(content)
        stream.name = self.name
        return stream


def _rereadable(source: Any) -> Any:
    if source == "-" and sys.stdin:
        return _SavedStream("<stdin>", getattr(sys.stdin, "buffer", sys.stdin).read())
    if hasattr(source, "read"):
        return _SavedStream(str(getattr(source, "name", "<stream>")), source.read())
    if os.path.exists(source) and Path(source).is_fifo():
        return _SavedStream(str(source), Path(source).read_bytes())
    return source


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
        return [leaf.form for leaf in tree.root.leaves() if leaf.label != LABELS["empty-tag"]]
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
