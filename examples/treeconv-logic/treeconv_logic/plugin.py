"""What this package contributes. The entry point in pyproject.toml names this module."""

from collections.abc import Iterable

from treeconv import Conversion, Directive, Format, Metric, hookimpl
from treeconv_logic.conversion import LOGIC, LogicConverter
from treeconv_logic.formula import ATOMS
from treeconv_logic.metric import ATOM_F1


@hookimpl
def treeconv_formats() -> Iterable[Format]:
    return [ATOMS]


@hookimpl
def treeconv_conversions() -> Iterable[Conversion]:
    return [Conversion("ud", "logic", LogicConverter)]


@hookimpl
def treeconv_directives() -> Iterable[Directive]:
    return [LOGIC]


@hookimpl
def treeconv_metrics() -> Iterable[Metric]:
    return [ATOM_F1]
