"""The sentences of an input that have a corrected tree."""

from collections.abc import Iterable
from typing import NamedTuple

from treeconv.errors import SentenceError, TreeconvError, warn
from treeconv.model.tree import Tree
from treeconv.runner.corrections import Identity, Pairing, read_corrections, wording
from treeconv.runner.sources import Source
from treeconv.tools.route import Route
from treeconv.tools.selection import Selected, sentences

_MESSAGES = 5


class Corrected(NamedTuple):
    sentence: Selected
    tree: Tree
    gold: Tree


def corrected(route: Route, inputs: Iterable[Source], gold: str) -> tuple[list[Corrected], int]:
    """The pairs in the order of the input, and the number of sentences that cannot be read."""
    setup = route.setup
    corrections = read_corrections(route.stages[-1].conversion.target, gold, setup.encoding)
    found = list(sentences(setup.source, inputs, setup.encoding, setup.options))
    errors = [s.content for s in found if isinstance(s.content, SentenceError)]
    for error in errors:
        warn(str(error))
    trees = [s.content if isinstance(s.content, Tree) else None for s in found]
    identities = [_identity(route, s.id, tree) for s, tree in zip(found, trees, strict=True)]
    pairing = Pairing(corrections, identities, is_exact=False)
    paired = pairing.paired
    has_words = any(map(wording, trees)) and any(wording(c.tree) for c in corrections)
    if pairing.unpaired and len(corrections) == len(found) and not has_words:
        paired = dict(enumerate(corrections))  # Bare terms have only their order to go by.
    elif paired:
        messages = list(pairing.messages())
        for message in messages[:_MESSAGES]:
            warn(message)
        if more := messages[_MESSAGES:]:
            warn(f"{len(more):,} more corrected trees have no sentence")
    pairs = [
        Corrected(found[index], tree, paired[index].tree)
        for index in sorted(paired)
        if (tree := trees[index]) is not None
    ]
    if not pairs:
        raise TreeconvError(f"no tree of {gold} has the id or the words of a sentence of the input")
    return pairs, len(errors)


def _identity(route: Route, id: str, tree: Tree | None) -> Identity:
    """A bare term gets its words from the conversion."""
    if tree is None or wording(tree):
        return Identity.of(id, tree)
    trees = [tree]
    for stage in route.stages:
        trees = [result for each in trees for result in stage.trace(each).results]
    return Identity.of(id, *trees)
