"""A file of corrected trees, and the sentences of a run that they belong to."""

from collections import defaultdict, deque
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from treeconv.errors import SentenceError, TreeconvError
from treeconv.model.constituent import ConstituentTree
from treeconv.model.dependency import DependencyTree
from treeconv.model.term import TermTree
from treeconv.model.tree import Text, Tree
from treeconv.runner.sources import Record, Source, as_sources, records


class Identity(NamedTuple):
    """What tells a sentence: its id, and its words in the source and in the result."""

    id: str | None
    wordings: tuple[str, ...]

    @classmethod
    def of(cls, id: str | None, *trees: Tree | None) -> "Identity":
        return cls(id, tuple(dict.fromkeys(filter(None, map(wording, trees)))))


class Correction(NamedTuple):
    record: Record
    tree: Tree

    def __str__(self) -> str:
        words = wording(self.tree).split()
        start = f'"{" ".join(words[:8])}{" …" * (len(words) > 8)}"' if words else ""
        name = " ".join(filter(None, [self.tree.id and f"sentence {self.tree.id}", start]))
        return f"{self.record.place}: {name or 'a tree'}"


def wording(tree: Tree | None) -> str:
    """A sentence's words, as far as its model knows them."""
    if isinstance(tree, Text):
        return tree.text
    return " ".join(map(str, getattr(tree, "words", ())))


def read_corrections(formalism: str, source: Source, encoding: str | None) -> list[Correction]:
    """All trees but placeholders. One that cannot be read ends the run, lest it be lost."""
    found = []
    # A corrected tree stays as it is, even if its labels are not UD's.
    for record in records(formalism, as_sources(source), encoding, None, {"no_default_rules": 1}):
        try:
            tree = record.parse()
        except SentenceError as error:
            cause = f"a corrected tree cannot be read: {error.cause}"
            raise TreeconvError(cause, record.locate(error).place) from None
        if not _is_placeholder(tree):
            found.append(Correction(record, tree))
    return found


def _is_placeholder(tree: Tree) -> bool:
    if isinstance(tree, ConstituentTree):
        return tree.is_placeholder and tree.words == ["?"]
    if isinstance(tree, TermTree):
        return tree.tree.is_placeholder and not tree.tree.args
    if isinstance(tree, DependencyTree):
        return wording(tree) == "?" and any(c.startswith("error =") for c in tree.comments)
    return False


class Pairing:
    """Gives each corrected tree to one sentence: by id if the words agree, else by the words.

    Spaces never count. Unless `is_exact`, nor do punctuation and letter case.
    """

    def __init__(
        self, corrections: Sequence[Correction], sentences: Sequence[Identity], is_exact: bool
    ) -> None:
        self._is_exact = is_exact
        self._ids = {sentence.id for sentence in sentences}
        self.paired: dict[int, Correction] = {}
        """By the sentence's index."""
        by_id: defaultdict[str | None, list[int]] = defaultdict(list)
        by_words: defaultdict[str, deque[int]] = defaultdict(deque)
        keys = [{self._key(text) for text in sentence.wordings} for sentence in sentences]
        for index, sentence in enumerate(sentences):
            by_id[sentence.id].append(index)
            for key in keys[index]:
                by_words[key].append(index)
        waiting = []
        for correction in corrections:
            key, id = self._key(wording(correction.tree)), correction.tree.id
            agreeing = (i for i in by_id[id] if not key or not keys[i] or key in keys[i])
            if not (id and self._give(correction, agreeing)):
                waiting.append((correction, key))
        self.unpaired = [c for c, key in waiting if not self._give(c, _drained(by_words[key]))]

    def _key(self, words: str) -> str:
        exact = "".join(words.split())
        return exact if self._is_exact else "".join(filter(str.isalnum, exact)).lower() or exact

    def _give(self, correction: Correction, indexes: Iterable[int]) -> bool:
        index = next((index for index in indexes if index not in self.paired), None)
        if index is not None:
            self.paired[index] = correction
        return index is not None

    def messages(self) -> Iterator[str]:
        """A line for each corrected tree that has no sentence."""
        for correction in self.unpaired:
            if correction.tree.id and correction.tree.id in self._ids:
                yield f"{correction} has changed in the input"
            else:
                yield f"{correction} is not in the input"


def _drained(queue: deque[int]) -> Iterator[int]:
    while queue:
        yield queue.popleft()
