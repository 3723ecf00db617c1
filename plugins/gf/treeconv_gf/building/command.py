"""`treeconv grammar`."""

from __future__ import annotations

from copy import copy
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import click

if TYPE_CHECKING:
    from treeconv_gf.building.steps import RuleInducer

_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)


@click.command("grammar")
@click.argument("treebanks", nargs=-1, metavar="[TREEBANK]...")
@click.option("--lang", metavar="CODE", help="The language, or several: en,de.")
@click.option(
    "-o",
    "--output",
    required=True,
    type=click.Path(file_okay=False, path_type=Path),
    metavar="DIR",
    help="The folder for the sources and Treeconv.pgf.",
)
@click.option("--gf", metavar="PROGRAM", help="The GF compiler, if it is not on PATH.")
@click.option(
    "--rgl",
    type=click.Path(path_type=Path),
    metavar="PATH",
    help="The folder with the RGL's alltenses and prelude, if not GF_LIB_PATH.",
)
@click.option("--dictionary", type=_FILE, metavar="FILE", help="Words that translate each other.")
@click.option(
    "--rules", multiple=True, type=_FILE, metavar="FILE", help="For the conversion to GF."
)
@click.option("--encoding", metavar="NAME", help="Of the treebanks, if they are not Unicode.")
@click.pass_context
def _command(
    context: click.Context,
    treebanks: tuple[str, ...],
    lang: str | None,
    output: Path,
    gf: str | None,
    rgl: Path | None,
    dictionary: Path | None,
    rules: tuple[Path, ...],
    encoding: str | None,
    induce_rules: RuleInducer,
) -> None:
    """Build a GF grammar from treebanks, with your own GF and RGL."""
    from treeconv_gf.building.steps import build
    from treeconv_gf.building.treebanks import by_language, read_treebank

    def tell(message: str) -> None:
        click.echo(message, err=True)

    sources = by_language(treebanks, lang)
    read = [read_treebank(code, files, rules, encoding, tell) for code, files in sources.items()]
    build(read, output, gf, rgl, dictionary, tell, induce_rules)
    context.exit(1 if any(treebank.unread for treebank in read) else 0)


def command(induce_rules: RuleInducer) -> click.Command:
    """The command, given the one step that needs GF→UD, which is a layer above this."""
    made = copy(_command)
    assert made.callback
    made.callback = partial(made.callback, induce_rules=induce_rules)
    return made
