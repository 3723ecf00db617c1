"""The plugin host: what all plugins contribute, and the routes between formalisms."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache, cached_property
from typing import TYPE_CHECKING, Any, cast

import pluggy

from treeconv.errors import TreeconvError, choose
from treeconv.formats.format import Format
from treeconv.plugin import hookspecs
from treeconv.plugin.contributions import Conversion
from treeconv.plugin.metric import Metric
from treeconv.rules.line import Directive

if TYPE_CHECKING:
    import click


class Host:
    """The installed plugins. One that is broken adds to `warnings` and spoils no other."""

    def __init__(self) -> None:
        from importlib.metadata import entry_points

        self.warnings: list[str] = []
        self.packages: dict[str, str] = {}
        self._manager = pluggy.PluginManager("treeconv")
        self._manager.add_hookspecs(hookspecs)
        # Ours come first, so that installing a plugin never changes a default format.
        for entry in sorted(
            entry_points(group="treeconv"),
            key=lambda e: (e.dist is None or e.dist.name != "treeconv", e.name),
        ):
            try:
                self._manager.register(entry.load(), entry.name)
                self.packages[entry.name] = entry.module.partition(".")[0]
            except (Exception, SystemExit) as error:
                self._drop(entry.name, error)

    def _drop(self, name: str, error: BaseException) -> None:
        self.warnings.append(f"plugin {name} is broken and left out: {error!r}")
        if name not in self.packages or self._manager.has_plugin(name):
            self._manager.set_blocked(name)

    def contributions(self, kind: str) -> list[tuple[str, Any]]:
        """All "formats", "conversions" and so on, each with the package that it comes from."""
        found = []
        for hook in getattr(self._manager.hook, f"treeconv_{kind}").get_hookimpls():
            try:
                items = list(cast(Iterable[Any], hook.function()))
                for wrong in (item for item in items if not isinstance(item, _kind(kind))):
                    raise TypeError(f"{wrong!r} is among its {kind}")
                found += [(self.packages[hook.plugin_name], item) for item in items]
            except (Exception, SystemExit) as error:
                self._drop(hook.plugin_name, error)
        return found

    @cached_property
    def formats(self) -> list[Format]:
        return [item for _, item in self.contributions("formats")]

    @cached_property
    def conversions(self) -> list[Conversion]:
        return [item for _, item in self.contributions("conversions")]

    @cached_property
    def directives(self) -> dict[str, Directive]:
        return {item.name: item for _, item in self.contributions("directives")}

    @cached_property
    def metrics(self) -> dict[str, Metric]:
        return {item.name: item for _, item in self.contributions("metrics")}

    @cached_property
    def commands(self) -> dict[str, click.Command]:
        return {item.name: item for _, item in self.contributions("commands")}

    @cached_property
    def conventions(self) -> dict[str, Any]:
        return {name: table for _, (name, table) in self.contributions("conventions")}

    @property
    def formalisms(self) -> list[str]:
        return sorted({format.formalism for format in self.formats})

    @property
    def sources(self) -> list[str]:
        """The formalisms that can be read."""
        return sorted({format.formalism for format in self.formats if format.parse})

    def writer(self, formalism: str, name: str | None = None) -> Format:
        """The format of that name, or else the formalism's default."""
        writers = {f.name: f for f in self.formats if f.formalism == formalism and f.write}
        if not writers:
            self.route(formalism, formalism)  # Raises for an unknown name.
            raise TreeconvError(f"{formalism} is an input only")
        if name is not None and name not in writers:
            raise TreeconvError(f"{formalism} has no format {name!r}", hint=choose(name, writers))
        return writers[name or next(iter(writers))]

    def reader(self, formalism: str, start: str) -> Format:
        """The format that recognizes the start of a file, or else the formalism's default."""
        readers = [f for f in self.formats if f.formalism == formalism and f.parse]
        if not readers:
            self.route(formalism, formalism)  # Raises for an unknown name.
            raise TreeconvError(f"{formalism} is an output only")
        return next((f for f in readers if f.recognizes(start)), readers[0])

    def refuse_formatless(self, name: str) -> None:
        """Raise an error if a conversion names this formalism, though no format does."""
        for package, step in self.contributions("conversions"):
            if name in (step.source, step.target) and name not in self.formalisms:
                does = "parse" if name == step.source else "write"
                cause = (
                    f"{package} converts {step.source} to {step.target}, but {name} has no format"
                )
                hint = f"its hook treeconv_formats must give a Format of {name} with {does}="
                raise TreeconvError(cause, hint=hint)

    def routes(self, source: str) -> dict[str, list[Conversion]]:
        """For each formalism in reach, the shortest chain of conversions; none to the source."""
        routes: dict[str, list[Conversion]] = {source: []}
        reached = [source]
        for formalism in reached:
            for step in self.conversions:
                if step.source == formalism and step.target not in routes:
                    routes[step.target] = [*routes[formalism], step]
                    reached.append(step.target)
        return routes

    def route(self, source: str, target: str) -> list[Conversion]:
        """The shortest chain of conversions; none from a formalism to itself."""
        for name in (source, target):
            if name not in self.formalisms:
                self.refuse_formatless(name)
                raise TreeconvError(
                    f"unknown formalism {name!r}", hint=choose(name, self.formalisms)
                )
        routes = self.routes(source)
        if target not in routes:
            hint = f"{source} converts to {', '.join(list(routes)[1:]) or 'nothing'}"
            raise TreeconvError(f"no route from {source} to {target}", hint=hint)
        return routes[target]


def _kind(name: str) -> type:
    if name == "commands":
        from click import Command

        return Command
    kinds = {"formats": Format, "conversions": Conversion, "directives": Directive}
    return {**kinds, "metrics": Metric, "conventions": tuple}[name]


@cache
def host() -> Host:
    """The host of this process.

    >>> [step.target for step in host().route("ptb", "ud")]
    ['gf', 'ud']
    """
    return Host()
