"""The command line."""

from __future__ import annotations

import sys
from typing import Any

import click

from treeconv.api import language_of
from treeconv.contributions import Option
from treeconv.converter import Report
from treeconv.errors import TreeconvError
from treeconv.pipeline import Pipeline
from treeconv.plugins import host
from treeconv.sources import records


def route_options(source: str, target: str) -> list[click.Option]:
    """The command-line options of a route's conversions."""
    options = {o.name: o for step in host().route(source, target) for o in step.options}
    return [_click_option(option) for option in options.values()]


def _click_option(option: Option) -> click.Option:
    return click.Option(
        [f"--{option.name.replace('_', '-')}"],
        help=option.help,
        is_flag=option.kind is bool,
        type=click.Choice(option.choices) if option.choices else option.kind,
        default=option.default,
        multiple=option.multiple,
        metavar=option.metavar,
    )


def _conversion(source: str, target: str) -> click.Command:
    @click.command(params=list(route_options(source, target)))
    @click.argument("inputs", nargs=-1)
    @click.option("-o", "--output", type=click.File("w"), default="-")
    @click.option("--format")
    @click.option("--lang")
    @click.option("--rules", multiple=True)
    def command(
        inputs: tuple[str, ...],
        output: Any,
        format: str | None,
        lang: str | None,
        rules: tuple[str, ...],
        **options: Any,
    ) -> None:
        lang = lang or language_of(inputs) or "en"
        pipeline = Pipeline(source, target, format, lang, rules, options)
        total, failed = Report(), False
        output.write(pipeline.format.header)
        for record in records(source, inputs or ["-"]):
            result = pipeline.run(record)
            output.write(str(result))
            total.counts.update(result.report.counts)
            total.collected |= result.report.collected
            if result.error:
                failed = True
                click.echo(result.error, err=True)
        output.write(pipeline.format.footer)
        for converter in pipeline.converters:
            for line in (*converter.notes, *converter.finish(total)):
                click.echo(line, err=True)
        sys.exit(int(failed))

    return command


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(host().commands)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return host().commands.get(cmd_name)

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if args[0] in host().commands or len(args) < 2:
            return super().resolve_command(ctx, args)
        return " ".join(args[:2]), _conversion(args[0], args[1]), args[2:]


def main() -> None:
    try:
        _Commands("treeconv")()
    except TreeconvError as error:
        click.echo(f"treeconv: {error}", err=True)
        sys.exit(2)
