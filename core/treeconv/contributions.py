"""What a plugin can contribute: formats, conversions and rule directives."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from treeconv.errors import TreeconvError

if TYPE_CHECKING:
    from treeconv.converter import Converter, Settings
    from treeconv.rules.line import Line
    from treeconv.tree import Tree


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
    placeholder: Callable[[str | None, str], str] = lambda _id, _cause: "\n"
    recognizes: Callable[[str], bool] = _never
    header: str = ""
    footer: str = ""
    note: str = ""
    """Told to the user once, when writing this format loses something."""
    is_title: Callable[[str], bool] = _never
    """Whether a line at the top of a file is a title, to skip with a warning."""

    @property
    def can_recognize(self) -> bool:
        """Whether a file that is not recognized is for that reason suspect."""
        return self.recognizes is not _never

    def __reduce__(self) -> tuple[object, ...]:
        # Its functions may be lambdas, so it travels to a worker by name.
        return _installed_format, (self.formalism, self.name)


def _installed_format(formalism: str, name: str) -> Format:
    from treeconv.plugins import host

    for format in host().formats:
        if (format.formalism, format.name) == (formalism, name):
            return format
    raise TreeconvError(f"no plugin here has the {formalism} format {name}")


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

    def checked(self, value: Any) -> Any:
        """A caller's value as the command line would give it: of its `kind`, in a tuple if many."""
        if value is None:
            return self.default
        several = self.multiple and isinstance(value, list | tuple)
        values = [Path(v) if self.kind is Path else v for v in (value if several else [value])]
        for wrong in (v for v in values if self.choices and v not in self.choices):
            hint = f"choose from {', '.join(self.choices)}"
            raise TreeconvError(f"{self.name} cannot be {wrong!r}", hint=hint)
        return tuple(values) if self.multiple else values[0]


@dataclass(frozen=True)
class Conversion:
    """One step of a route. `build` runs once a process; slow imports belong inside it."""

    source: str
    target: str
    build: Callable[[Settings], Converter]
    options: tuple[Option, ...] = ()
    help: str = ""
    """A few words for the list of conversions in `treeconv --help`."""


@dataclass(frozen=True)
class Directive:
    """A kind of rule line: `#name …`. The name "" stands for lines without a directive.

    `parse` gives the rule's value or raises `line.error(…)`; `usage` is the hint for that error.
    """

    name: str
    parse: Callable[[Line], object]
    usage: str
