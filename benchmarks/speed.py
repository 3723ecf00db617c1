"""Prints the speed table: whole processes on one core, each against a reference in the same run.

python benchmarks/speed.py --data DATA [--gf-ud PROGRAM --shallow-parse DIR/ShallowParse]
"""

from __future__ import annotations

import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import click
from harness import Command, Cost, Inputs, best, data_option, heading, inputs, machine, measure, row
from harness import treeconv as ours

_CONLLU = "import conllu, sys; conllu.parse(open(sys.argv[1], encoding='utf-8').read())"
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


def _against_gf_ud(files: Inputs, program: Path, grammar: Path) -> Iterator[Case]:
    rules = ["--rules", f"{grammar}.labels", "--rules", f"{grammar}Eng.labels"]
    options = ["--pgf", f"{grammar}.pgf", "--start", "Text", "--no-default-rules", *rules]
    theirs: Command = [program, "ud2gf", grammar, "Eng", "Text", "at", "+RTS", "-H500m", "-RTS"]
    for name, path in (("EWT", files.ewt), ("upto12eng", files.short)):
        command = ours("ud", "gf", path, *options)
        yield Case(f"`ud gf`, ShallowParse, {name}", command, "gf-ud", theirs, path)


def _cases(files: Inputs) -> Iterator[Case]:
    parse: tuple[str, Command] = "`conllu.parse`", [sys.executable, "-c", _CONLLU, files.ewt]
    yield Case("`ud gf`, default grammar", ours("ud", "gf", files.ewt), *parse)
    yield Case("`ud rrg`", ours("ud", "rrg", files.ewt), *parse)
    yield Case("`gf ud`", ours("gf", "ud", files.trees), *parse)
    nltk: Command = [sys.executable, "-c", _NLTK, files.wsj.resolve()]
    yield Case("`ptb gf`", ours("ptb", "gf", files.wsj), "nltk's reader", nltk)
    yield Case("`treeconv --help`", ours("--help"))
    one = files.scratch / "one.conllu"
    one.write_bytes(files.ewt.read_bytes().split(b"\n\n")[1] + b"\n\n")
    yield Case("One sentence through `ud gf`", ours("ud", "gf", one))


def _time(case: Case, repeats: int) -> None:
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
    ratio = f"{1 / cpu:.1f}× ({1 / wall:.1f}×) faster" if cpu < 1 else f"{cpu:.1f}× ({wall:.1f}×)"
    return row(
        case.name, times, f"{case.against}: {reference.cpu:.2f} ({reference.wall:.2f})", ratio
    )


@click.command()
@data_option
@click.option("--gf-ud", type=click.Path(exists=True, path_type=Path), help="gf-ud's program.")
@click.option("--shallow-parse", type=Path, help="ShallowParse.pgf's path, without the ending.")
@click.option("--repeats", default=5, help="The best of this many runs counts.")
@click.option("--only", default="", help="Only the rows whose name has this text.")
def main(
    data: Path, gf_ud: Path | None, shallow_parse: Path | None, repeats: int, only: str
) -> None:
    """Print the speed table in Markdown."""
    click.echo(machine())
    with inputs(data) as files:
        cases = list(_cases(files))
        if gf_ud and shallow_parse:
            cases[:0] = _against_gf_ud(files, gf_ud.absolute(), shallow_parse)
        else:
            click.echo("The gf-ud rows are skipped: they need --gf-ud and --shallow-parse.")
        heading("Run", "CPU (wall) seconds", "Reference", "Ratio")
        for case in cases:
            if only in case.name:
                _time(case, repeats)


if __name__ == "__main__":
    main()
