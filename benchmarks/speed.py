"""Prints the speed table: whole processes on one core, each against a reference in the same run.

python benchmarks/speed.py --data DATA [--only TEXT]; --help has the optional references.
"""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import click
from harness import (
    Command,
    Cost,
    Inputs,
    best,
    data_option,
    heading,
    inputs,
    is_chosen,
    machine,
    measure,
    only_option,
    row,
)
from harness import treeconv as ours

_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)
_CONLLU = "import conllu, sys; conllu.parse(open(sys.argv[1], encoding='utf-8').read())"
_LOAD = "import sys, treeconv_gf; treeconv_gf.Grammar.load(sys.argv[1])"
_NLTK = """
import sys, nltk
from nltk.corpus.reader import BracketParseCorpusReader
nltk.data.path.append(sys.argv[1])
for tree in BracketParseCorpusReader(sys.argv[1], r".*\\.mrg").parsed_sents():
    pass
"""


@dataclass(frozen=True)
class Case:
    """A row of the table: a command, and the reference that it is timed against, if any."""

    name: str
    command: Command
    against: str = ""
    reference: Command = ()
    reference_input: Path | None = None
    prepare: Callable[[], object] = lambda: None
    """Makes the input, and the trial load of a grammar, before the clock runs."""
    is_rival: bool = False
    """The ratio is told as how much faster the command is."""


def _against_gf_ud(files: Inputs, program: Path, grammar: Path) -> Iterator[Case]:
    rules = ["--rules", f"{grammar}.labels", "--rules", f"{grammar}Eng.labels"]
    options = ["--pgf", f"{grammar}.pgf", "--start", "Text", "--no-default-rules", *rules]
    theirs: Command = [program, "ud2gf", grammar, "Eng", "Text", "at", "+RTS", "-H500m", "-RTS"]
    warm = partial(_load, Path(f"{grammar}.pgf"))
    for name, path in (("EWT", files.ewt), ("upto12eng", files.short)):
        command = ours("ud", "gf", path, *options)
        yield Case(f"`ud gf`, ShallowParse, {name}", command, "gf-ud", theirs, path, warm, True)


def _back(files: Inputs, treebank: Path, *options: str | Path) -> Command:
    return ours("gf", "ud", files.trees_path(treebank), *options)


def _over_the_rgl(files: Inputs, english: Path | None, swedish: Path | None) -> Iterator[Case]:
    def prepare(treebank: Path, grammar: Path) -> Callable[[], object]:
        def run() -> None:
            files.trees(treebank)
            _load(grammar)

        return run

    if english:
        yield Case(
            "`gf ud`, RGL English",
            _back(files, files.ewt, "--pgf", english),
            "default grammar",
            _back(files, files.ewt),
            prepare=prepare(files.ewt, english),
        )
    if swedish:
        yield Case(
            "`gf ud`, RGL Swedish",
            _back(files, files.swedish, "--pgf", swedish, "--lang", "sv"),
            "`ud gf`",
            ours("ud", "gf", files.swedish, "--pgf", swedish),
            prepare=prepare(files.swedish, swedish),
        )


def _load(grammar: Path) -> None:
    measure([sys.executable, "-c", _LOAD, grammar])


def _cases(files: Inputs, release: Path | None) -> Iterator[Case]:
    parse: tuple[str, Command] = "`conllu.parse`", [sys.executable, "-c", _CONLLU, files.ewt]
    yield Case("`ud gf`, default grammar", ours("ud", "gf", files.ewt), *parse)
    if release:
        # Isolated, so that it runs its own code even if PYTHONPATH names this one.
        old: Command = [release, "-I", "-m", "treeconv", "ud", "gf", files.ewt]
        yield Case(
            "`ud gf`, against the release",
            ours("ud", "gf", files.ewt),
            "release",
            old,
            is_rival=True,
        )
    yield Case("`ud rrg`", ours("ud", "rrg", files.ewt), *parse)
    yield Case(
        "`gf ud`, default grammar",
        _back(files, files.ewt),
        *parse,
        prepare=partial(files.trees, files.ewt),
    )
    nltk: Command = [sys.executable, "-c", _NLTK, files.wsj.resolve()]
    yield Case("`ptb gf`", ours("ptb", "gf", files.wsj), "nltk's reader", nltk)
    yield Case("`treeconv --help`", ours("--help"))
    one = files.scratch / "one.conllu"
    one.write_bytes(files.ewt.read_bytes().split(b"\n\n")[1] + b"\n\n")
    yield Case("One sentence through `ud gf`", ours("ud", "gf", one))


def _time(case: Case, repeats: int) -> None:
    case.prepare()
    costs: list[Cost] = []
    references: list[Cost] = []
    for _ in range(repeats):  # In turns, so that a slow spell of the machine hits both.
        costs.append(measure(case.command))
        if case.reference and not any(slow.cpu > 10 for slow in references):
            references.append(measure(case.reference, case.reference_input))
    cost = best(costs)
    times = f"{cost.cpu:.2f} ({cost.wall:.2f})"
    if not references:
        return row(case.name, times, "", "")
    reference = best(references)
    cpu, wall = cost.cpu / reference.cpu, cost.wall / reference.wall
    ratio = f"{cpu:.1f}× ({wall:.1f}×)"
    if case.is_rival:
        ratio = f"{1 / cpu:.1f}× ({1 / wall:.1f}×) as fast"
    return row(
        case.name, times, f"{case.against}: {reference.cpu:.2f} ({reference.wall:.2f})", ratio
    )


@click.command()
@data_option
@click.option("--gf-ud", type=_FILE, help="gf-ud's program.")
@click.option("--shallow-parse", type=Path, help="ShallowParse.pgf's path, without the ending.")
@click.option("--english", type=_FILE, help="The PGF that `treeconv grammar` makes of EWT.")
@click.option("--swedish", type=_FILE, help="The same of Swedish Talbanken.")
@click.option("--release", type=_FILE, help="A Python that has the last release installed.")
@click.option("--repeats", default=3, help="The best of this many runs counts.")
@only_option
def main(
    data: Path,
    gf_ud: Path | None,
    shallow_parse: Path | None,
    english: Path | None,
    swedish: Path | None,
    release: Path | None,
    repeats: int,
    only: tuple[str, ...],
) -> None:
    """Print the speed table in Markdown. A row is left out if its option is."""
    click.echo(machine())
    with inputs(data) as files:
        cases = [*_cases(files, release), *_over_the_rgl(files, english, swedish)]
        if gf_ud and shallow_parse:
            cases += _against_gf_ud(files, gf_ud.absolute(), shallow_parse)
        heading("Run", "CPU (wall) seconds", "Reference", "Ratio")
        for case in cases:
            if is_chosen(case.name, only):
                _time(case, repeats)


if __name__ == "__main__":
    main()
