"""What flows through a conversion: one sentence in some model."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import ClassVar


class Tree:
    """The base of all models of a sentence. A plugin's own model derives from it too."""

    __slots__ = ("id",)
    id: str | None
    _picture: ClassVar[Callable[["Tree"], str]]
    """Set in `treeconv.wiring`."""

    def _repr_svg_(self) -> str:
        """The picture that a notebook shows."""
        return Tree._picture(self)


@dataclass(slots=True)
class Text(Tree):
    """A sentence as plain text.

    >>> Text("cats sleep", id="1").text
    'cats sleep'
    """

    text: str
    id: str | None = None


def side_among(node: object, siblings: Sequence[object]) -> str | None:
    """The side of a node in a model without heads: "left" if first, "right" if last."""
    return "left" if node is siblings[0] else "right" if node is siblings[-1] else None
