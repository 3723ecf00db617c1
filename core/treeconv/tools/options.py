"""The options of conversions, as the command line takes them."""

from pathlib import Path
from typing import Any

import click

from treeconv.plugin.contributions import Option
from treeconv.runner.pipeline import options_of


def route_options(source: str, target: str) -> list[click.Option]:
    """The command-line options of a route's conversions."""
    return [click_option(option) for option in options_of(source, target)]


def click_option(option: Option) -> click.Option:
    kind: Any = click.Path(path_type=Path) if option.kind is Path else option.kind
    return click.Option(
        [f"--{option.name.replace('_', '-')}"],
        help=option.help,
        is_flag=option.kind is bool,
        type=click.Choice(option.choices) if option.choices else kind,
        default=option.default,
        show_default=bool(option.default),
        multiple=option.multiple,
        metavar=option.metavar,
    )
