"""Writes the API reference, from the docstrings of each package's public names.

python docs/api.py FOLDER
"""

import warnings
from importlib import import_module
from pathlib import Path

import click
import pdoc

PACKAGES = ["treeconv", *(f"treeconv_{name}" for name in ("eval", "gf", "grammars", "ptb", "rrg"))]


@click.command()
@click.argument("folder", type=click.Path(file_okay=False, path_type=Path))
def main(folder: Path) -> None:
    """Write a page for each package into FOLDER, and fail if one lacks a public name."""
    public = {}
    for package in map(import_module, PACKAGES):
        names = public[package.__name__] = getattr(package, "__all__", [])
        # pdoc reads a module's dictionary, where a lazily imported name is missing.
        vars(package).update({name: getattr(package, name) for name in names}, __all__=names)
    # pdoc cannot resolve the annotations of a NamedTuple, and shows them as they are written.
    warnings.filterwarnings("ignore", "Error parsing type annotation")
    pdoc.pdoc(*PACKAGES, output_directory=folder)
    for title, names in public.items():
        page = (folder / f"{title}.html").read_text(encoding="utf-8")
        if missing := [name for name in names if f'<section id="{name}"' not in page]:
            raise click.ClickException(f"the page of {title} lacks {', '.join(missing)}")
    click.echo(folder / "index.html")


if __name__ == "__main__":
    main()
