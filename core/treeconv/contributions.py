"""What a plugin can contribute: formats, conversions and rule directives."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from treeconv.converter import Converter, Settings
    from treeconv.rules.line import Line
    from treeconv.tree import Tree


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
    placeholder: Callable[[str | None, str], str] = lambda _id, _cause: "\n"
    recognizes: Callable[[str], bool] = lambda _start: False
    header: str = ""
    footer: str = ""
    note: str = ""
    """Told to the user once, when writing this format loses something."""


@dataclass(frozen=True)
class Option:
    """A setting of a conversion: `--lexicon-out` on the command line, `lexicon_out=` in Python.

    `kind` is `str`, `int`, `bool` for a flag, or `pathlib.Path` for a file that is read.
    """

    name: str
    help: str
    kind: type = str
    default: Any = None
    choices: tuple[str, ...] = ()
    multiple: bool = False
    metavar: str | None = None


@dataclass(frozen=True)
class Conversion:
    """One step of a route. `build` runs once a process; slow imports belong inside it."""

    source: str
    target: str
    build: Callable[[Settings], Converter]
    options: tuple[Option, ...] = ()


@dataclass(frozen=True)
class Directive:
    """A kind of rule line: `#name …`. The name "" stands for lines without a directive.

    `parse` gives the rule's value or raises `line.error(…)`; `usage` is the hint for that error.
    """

    name: str
    parse: Callable[[Line], object]
    usage: str
