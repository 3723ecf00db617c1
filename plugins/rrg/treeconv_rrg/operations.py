"""The operations that attach a guest tree to a host tree, and what each presupposes."""

from collections.abc import Container, Iterator
from dataclasses import dataclass
from enum import Enum, auto

from treeconv_rrg.elementary import CLAUSE_LAYERS, PHRASE_LAYERS, ElementaryTree


class Placement(Enum):
    """Where the guest goes, seen from a layer of the host."""

    UNDER = auto()
    ABOVE = auto()  # Under a new node that holds the layer too.
    SLOT = auto()  # Under a new daughter of the layer.
    AROUND = auto()  # In the layer's place, with the layer under the guest's foot.
    FILL = auto()  # Under the layer, and the guest's layers become the host's.
    BETWEEN = auto()  # Under the lowest node that holds the words on both sides.


@dataclass(frozen=True, slots=True, eq=False)
class Operation:
    """One way to attach a guest.

    `layer` is the host's node that it attaches to. If the guest has the layer `joins`, that node
    is attached and those above it are dropped: CORE-SUB attaches (CLAUSE (CORE …)) by its CORE.
    A `juncture` links two units of one layer, so it needs a guest that has `joins`. `new_label`
    labels the node that the operation makes; by default that repeats the label of `layer`.
    """

    name: str
    layer: str
    placement: Placement = Placement.UNDER
    joins: str | None = None
    juncture: bool = False
    new_label: str = ""
    tag: str = ""

    def host_fault(self, layers: Container[str]) -> str | None:
        """Why a host with these layers cannot take a guest so, if it cannot."""
        if self.placement is Placement.FILL and "CORE" in layers:
            return f"{self.name} presupposes a host without a CORE"
        if self.layer not in layers:
            return f"{self.name} presupposes a host with the layer {self.layer}"
        return None

    def guest_fault(self, tree: ElementaryTree) -> str | None:
        """Why this tree cannot be the guest, if it cannot."""
        if self.placement is Placement.AROUND and tree.foot is None:
            return f"{self.name} presupposes a guest with a node marked *"
        if self.juncture and self.joins not in tree.layers():
            return f"{self.name} presupposes a guest with the layer {self.joins}"
        return None


def _clause_operations() -> Iterator[Operation]:
    for above, layer in zip((None, *CLAUSE_LAYERS), CLAUSE_LAYERS, strict=False):
        yield Operation(f"{layer}-SUB", layer, joins=layer)
        yield Operation(f"{layer}-ARG", layer)
        if above:
            yield Operation(f"{layer}-COSUB", layer, Placement.ABOVE, layer, juncture=True)
            yield Operation(f"{layer}-COORD", above, joins=layer, juncture=True)
    yield Operation("SENTENCE-COORD", "SENTENCE", Placement.ABOVE, "SENTENCE", True, "TEXT")
    yield Operation("PRCS-SUB", "CLAUSE", Placement.SLOT, new_label="PrCS")
    yield Operation("PRDP-SUB", "SENTENCE", Placement.SLOT, new_label="PrDP")
    yield Operation("PODP-SUB", "SENTENCE", Placement.SLOT, new_label="PoDP")
    yield Operation("CORE-FILL", "CLAUSE", Placement.FILL, "CORE", juncture=True)


def _phrase_operations() -> Iterator[Operation]:
    for phrase, core, nucleus in [tuple(PHRASE_LAYERS), *zip(*PHRASE_LAYERS.values(), strict=True)]:
        # No layer stands above a phrase, so its coordination makes one.
        yield Operation(f"{phrase}-COORD", phrase, Placement.ABOVE)
        for above, layer in ((phrase, core), (core, nucleus)):
            yield Operation(f"{layer}-COSUB", layer, Placement.ABOVE, layer, juncture=True)
            yield Operation(f"{layer}-COORD", above, joins=layer, juncture=True)
    yield Operation("NPIP-SUB", "NP", Placement.SLOT, new_label="NPIP")


def _operations() -> Iterator[Operation]:
    phrasal = [name for general, labels in PHRASE_LAYERS.items() for name in (general, *labels)]
    for layer in (*phrasal, "TOP", "WORD", "MATRIX"):
        yield Operation(f"{layer}-SUB", layer)
    for layer in (*CLAUSE_LAYERS, *phrasal, "TOP", "GROUP"):
        yield Operation(f"{layer}-PERI", layer, tag="PERI")
    yield from _clause_operations()
    yield from _phrase_operations()
    yield Operation("TOP-COORD", "ROOT", Placement.ABOVE)
    yield Operation("WRAP", "PHRASE", Placement.AROUND)
    yield Operation("TOP-WRAP", "ROOT", Placement.AROUND)
    yield Operation("CLAUSE-WRAP", "CLAUSE", Placement.AROUND)
    yield Operation("CORE-WRAP", "CORE", Placement.AROUND)
    yield Operation("FLOAT", "TOP", Placement.BETWEEN)


OPERATIONS = {operation.name: operation for operation in _operations()}
