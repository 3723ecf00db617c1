"""Errors that name their cause and their place."""

import os
import warnings
from collections.abc import Iterable
from typing import NamedTuple


class Place(NamedTuple):
    """A line of a file."""

    file: str
    line: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


class TreeconvError(Exception):
    """A wrong call, or a file or grammar that cannot be used: the run cannot go on.

    >>> print(TreeconvError("no such list", Place("my.labels", 3), hint="define it first"))
    my.labels:3: no such list (hint: define it first)
    """

    def __init__(self, cause: str, place: Place | None = None, hint: str = "") -> None:
        super().__init__(cause)
        self.cause = cause
        self.place = place
        self.hint = hint

    def __str__(self) -> str:
        where = f"{self.place}: " if self.place else ""
        return where + self.cause + (f" (hint: {self.hint})" if self.hint else "")


class NotTextError(TreeconvError):
    """A binary file was given where text is read."""


class RuleError(TreeconvError):
    """A malformed rule."""


class SentenceError(TreeconvError):
    """One sentence cannot be read or converted; the others can.

    A reader knows only its own record, so it gives `offset`, the faulty line counted from 0
    within the record, and the runner works out the place.
    """

    def __init__(self, cause: str, offset: int = 0, sentence_id: str | None = None) -> None:
        super().__init__(cause)
        self.offset = offset
        self.sentence_id = sentence_id

    def __str__(self) -> str:
        where = f"{self.place}: " if self.place else ""
        return where + (f"sentence {self.sentence_id}: " if self.sentence_id else "") + self.cause


class TreeconvWarning(UserWarning):
    """Something that the user should know, though the run goes on."""


def warn(message: str) -> None:
    """Tell the user: a line on standard error, or in Python a `TreeconvWarning`."""
    warnings.warn(message, TreeconvWarning, stacklevel=2)


def unexpected(error: Exception) -> str:
    """One line on an exception that is a bug. With TREECONV_DEBUG set, a traceback too."""
    import traceback

    if isinstance(error, MemoryError):
        return "out of memory"
    if os.environ.get("TREECONV_DEBUG"):
        traceback.print_exception(error)
    frames = traceback.extract_tb(error.__traceback__)
    where = f" in {os.path.basename(frames[-1].filename)}:{frames[-1].lineno}" if frames else ""
    return f"internal error{where}: {type(error).__name__}: {' '.join(str(error).split())[:200]}"


def choose(name: str, known: Iterable[str]) -> str:
    """A hint for an unknown name: the closest known one, or else the choices if they are few.

    >>> choose("tigre", ["tiger", "export"])
    'did you mean tiger?'
    """
    from difflib import get_close_matches

    names = sorted(known)
    recased = [other for other in names if other.lower() == name.lower() and other != name]
    if close := recased or get_close_matches(name, names, 1):
        return f"did you mean {close[0]}?"
    return f"choose from {', '.join(names)}" if 0 < len(names) <= 30 else ""
