"""The hooks of a plugin. Each is optional, and returns what the plugin contributes.

A plugin is a module named in the `treeconv` entry-point group:

    [project.entry-points.treeconv]
    logic = "treeconv_logic.plugin"

Every command imports that module, so it should import slow libraries only when they are used.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

import pluggy

from treeconv.formats.format import Format
from treeconv.plugin.contributions import Conversion
from treeconv.plugin.metric import Metric
from treeconv.rules.line import Directive

if TYPE_CHECKING:
    import click


hookspec = pluggy.HookspecMarker("treeconv")
hookimpl = pluggy.HookimplMarker("treeconv")


@hookspec
def treeconv_formats() -> Iterable[Format]:
    """Readers and writers. Naming a new formalism in one is all it takes to add that formalism."""
    raise NotImplementedError


@hookspec
def treeconv_conversions() -> Iterable[Conversion]:
    """Conversions between formalisms. The host chains them into routes."""
    raise NotImplementedError


@hookspec
def treeconv_directives() -> Iterable[Directive]:
    """Kinds of line that rule files may hold."""
    raise NotImplementedError


@hookspec
def treeconv_metrics() -> Iterable[Metric]:
    """Metrics for `treeconv eval`."""
    raise NotImplementedError


@hookspec
def treeconv_commands() -> Iterable[click.Command]:
    """Subcommands of `treeconv`."""
    raise NotImplementedError


@hookspec
def treeconv_conventions() -> Iterable[tuple[str, Any]]:
    """Tables about annotation schemes, by name, as in `treeconv_grammars/conventions.toml`."""
    raise NotImplementedError
