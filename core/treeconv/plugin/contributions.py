"""Conversions and their options, as plugins contribute them."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from treeconv.errors import TreeconvError
from treeconv.plugin.converter import Converter, Settings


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
