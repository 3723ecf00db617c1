"""The contract between a file format and the runner."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from treeconv.model.tree import Tree


def _never(_text: str) -> bool:
    return False


@dataclass(frozen=True)
class Format:
    """One way to store a formalism. The first one contributed is its default.

    Reading has two steps, so that a bad record spoils no other and workers can share the work:
    `split` cuts lines into records, each with the number of its first line, and `parse` reads one
    or raises `SentenceError`. `write` and `placeholder` (given a sentence id and a cause) return
    a whole record with its line ends. `recognizes` tells the format from the start of a file.
    """

    formalism: str
    name: str
    split: Callable[[Iterable[str]], Iterator[tuple[int, str]]] | None = None
    parse: Callable[[str], Tree] | None = None
    write: Callable[[Any], str] | None = None
    placeholder: Callable[[str | None, str], str] = lambda _id, _cause: "?\n"
    recognizes: Callable[[str], bool] = _never
    header: str = ""
    footer: str = ""
    note: str = ""
    """Told to the user once, when writing this format loses something."""
    is_title: Callable[[str], bool] = _never
    """Whether a line at the top of a file is a title, to skip with a warning."""
    numbering: Callable[[], Callable[[str], str]] = lambda: str
    """Makes a function that sees each written record of one file, in order, to number it."""

    @property
    def can_recognize(self) -> bool:
        """Whether a file that is not recognized is for that reason suspect."""
        return self.recognizes is not _never
