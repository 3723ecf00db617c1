"""Which gold sentence goes with which of the system's."""

from collections import defaultdict, deque
from collections.abc import Iterable, Iterator
from itertools import chain, count, repeat, zip_longest

from treeconv import SentenceError, Tree, TreeconvError
from treeconv_eval.inputs import Input, words_of
from treeconv_eval.metrics.spelling import is_punctuation, plain

Read = Tree | SentenceError
NumberedPair = tuple[int, Read | None, Read]
"""The number of the system's sentence, the gold sentence if there is one, and the system's."""


class Finder:
    """Hands out trees, each once: by id where both sides have ids, else by words."""

    def __init__(self, trees: Iterable[Tree]) -> None:
        self.left = dict(enumerate(trees))
        self._numbers: defaultdict[object, deque[int]] = defaultdict(deque)
        for number, tree in self.left.items():
            for key in filter(None, (_id(tree), _wording(tree))):
                self._numbers[key].append(number)

    def take(self, other: Read, ids: set[str] | None = None) -> Tree | None:
        """The tree of the same sentence. One whose id is among `ids` waits for that id."""
        for number in self._numbers.get(_id(other), ()):
            # Files that were numbered apart have equal ids for different sentences.
            if number in self.left and not _are_unlike(self.left[number], other):
                return self.left.pop(number)
        for number in self._numbers.get(_wording(other), ()):
            if number in self.left and _id(self.left[number]) not in (ids or ()):
                return self.left.pop(number)
        return None


class Pairing:
    """Equally many sentences are paired by order. Fewer gold ones are each looked for."""

    def __init__(self, golds: Input | None, systems: Input) -> None:
        self._golds, self._systems = golds, systems
        self.figures: dict[str, int] = {}
        """For a partial gold file, once all pairs are read: how many were paired."""
        self.unpaired: list[str] = []

    def __iter__(self) -> Iterator[NumberedPair]:
        golds, systems = self._golds, self._systems
        if golds is None:
            yield from zip(count(1), repeat(None), systems.sentences)
            return
        # Files are counted only once they part, so that matching ones are read once.
        for number, (gold, system) in enumerate(zip_longest(golds.sentences, systems.sentences), 1):
            if gold is None or system is None or not _are_same(gold, system):
                break
            yield number, gold, system
        else:
            return
        sizes = [
            number - 1 if first is None else side.size(number)
            for side, first in ((golds, gold), (systems, system))
        ]
        ours = chain([] if gold is None else [gold], golds.sentences)
        theirs = chain([] if system is None else [system], systems.sentences)
        counted = f"{golds.name} has {sizes[0]} sentences and {systems.name} has {sizes[1]}"
        if sizes[0] == sizes[1]:
            yield from zip(count(number), ours, theirs)
        elif sizes[0] > sizes[1]:
            raise TreeconvError(f"{counted}; they part at {_parting(number, ours, theirs)}")
        else:
            yield from self._partial(number, list(ours), theirs)
            if len(self.unpaired) == sizes[0]:
                raise TreeconvError(
                    f"{counted}; they part at {_contrast(number, gold, system)}",
                    hint="no gold sentence has the id or the words of one of the system's",
                )
            paired = sizes[0] - len(self.unpaired)
            self.figures = {"paired": paired, "of_gold": sizes[0], "of_system": sizes[1]}

    def _partial(
        self, start: int, golds: list[Read], systems: Iterable[Read]
    ) -> Iterator[NumberedPair]:
        finder = Finder(gold for gold in golds if isinstance(gold, Tree))
        wordings = {_wording(gold) for gold in golds} - {()}
        ids = {_id(gold) for gold in golds} - {None}
        candidates = [
            (number, system)
            for number, system in enumerate(systems, start)
            if _id(system) in ids or _wording(system) in wordings
        ]
        by_id = {_id(gold): gold for gold in golds}
        awaited = {
            name
            for _, system in candidates
            if (name := _id(system)) and name in by_id and not _are_unlike(by_id[name], system)
        }
        for number, system in candidates:
            if (gold := finder.take(system, awaited)) is not None:
                yield number, gold, system
        lost: list[Read] = [
            *finder.left.values(),
            *(gold for gold in golds if not isinstance(gold, Tree)),
        ]
        self.unpaired = [
            " ".join(words_of(gold)[:8]) or _id(gold) or str(gold)[:80] for gold in lost
        ]


def _id(tree: Read | None) -> str | None:
    return tree.sentence_id if isinstance(tree, SentenceError) else getattr(tree, "id", None)


def _wording(tree: Read) -> tuple[str, ...]:
    words = words_of(tree)
    return tuple([plain(word) for word in words if not is_punctuation(word)] or words)


def _are_same(gold: Read, system: Read) -> bool:
    ours, theirs = _id(gold), _id(system)
    if ours and theirs and ours != theirs:
        return False
    words = words_of(gold)
    if words and words == words_of(system):
        return True
    return bool(ours and theirs) and not _are_unlike(gold, system)


def _are_unlike(gold: Read, system: Read) -> bool:
    """Whether two sentences share under half of the words of the shorter."""
    ours, theirs = (
        {plain(word) for word in words_of(tree) if word.isalnum()} for tree in (gold, system)
    )
    return 2 * len(ours & theirs) < min(len(ours), len(theirs))


def _parting(start: int, golds: Iterable[Read], systems: Iterable[Read]) -> str:
    return next(
        _contrast(number, gold, system)
        for number, (gold, system) in enumerate(zip_longest(golds, systems), start)
        if gold is None or system is None or _are_unlike(gold, system)
    )


def sentence_name(number: int, tree: Read | None) -> str:
    sentence_id = getattr(tree, "id", None)
    return f"sentence {number}" + f" ({sentence_id})" * (sentence_id not in (None, str(number)))


def _contrast(number: int, gold: Read | None, system: Read | None) -> str:
    ours, theirs = (
        "the end" if tree is None else repr(" ".join(words_of(tree)[:8])) for tree in (gold, system)
    )
    return f"{sentence_name(number, gold or system)}: {ours} against {theirs}"
