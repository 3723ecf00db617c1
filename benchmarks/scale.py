"""Prints how time and memory grow with the corpus, with the sentence, and with --jobs.

python benchmarks/scale.py --data DATA [corpus] [jobs] [length]
"""

from __future__ import annotations

import filecmp
import math
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import click
from harness import Inputs, data_option, heading, inputs, machine, measure, row
from harness import treeconv as ours

import treeconv
from treeconv.runner.pipeline import Pipeline
from treeconv.runner.sources import records

_ROUTES = (("ud", "gf"), ("ud", "rrg"), ("gf", "ud"), ("ptb", "gf"))
_TURNS = 3
_LENGTHS = (50, 200, 800, 3200)


def _repeated(files: Inputs, source: str, at_least: int) -> Iterator[tuple[Path, int]]:
    """A formalism's corpus, repeated to a tenth of that many words and to ten times that."""
    if source == "ptb":
        text = b"\n".join(path.read_bytes() for path in sorted(files.wsj.glob("*.mrg")))
        trees = treeconv.read("ptb", files.wsj)
        words = sum(leaf.label != "-NONE-" for tree in trees for leaf in tree.root.leaves())
    else:
        text = (files.ewt if source == "ud" else files.trees).read_bytes()
        words = sum(len(tree.words) for tree in treeconv.read("ud", files.ewt))
    tenth = math.ceil(at_least / 10 / words)
    for times in (tenth, 10 * tenth):
        path = files.scratch / f"{source}-{times}"
        with path.open("wb") as file:
            file.writelines([text] * times)
        yield path, words * times


def _corpus(files: Inputs, at_least: int) -> None:
    heading("Conversion", "Words", "CPU seconds", "Against a tenth", "Peak MB", "Of a tenth")
    for source, target in _ROUTES:
        (small, _), (large, words) = _repeated(files, source, at_least)
        tenth, whole = (measure(ours(source, target, path)) for path in (small, large))
        times = f"{whole.cpu:.1f}", f"{whole.cpu / tenth.cpu:.1f}×"
        memory = f"{whole.megabytes:.0f}", f"{tenth.megabytes:.0f}"
        row(f"`{source} {target}`", f"{words:,}", *times, *memory)


def _jobs(files: Inputs, at_least: int) -> None:
    heading("Conversion", "Words", "Wall seconds", "With `--jobs 2`", "Faster", "Same bytes")
    outputs = files.scratch / "one", files.scratch / "two"
    for source, target in _ROUTES:
        _, (path, words) = _repeated(files, source, at_least)
        commands = [
            ours(source, target, path, "--jobs", jobs, "-o", output)
            for jobs, output in enumerate(outputs, 1)
        ]
        # In turns, so that a slow spell of the machine hits both.
        walls = [measure(command, one_core=False).wall for command in commands * _TURNS]
        one, two = min(walls[::2]), min(walls[1::2])
        same = "yes" if filecmp.cmp(*outputs, shallow=False) else "no"
        times = f"{one:.1f}", f"{two:.1f}", f"{one / two:.2f}×"
        row(f"`{source} {target}`", f"{words:,}", *times, same)


def _conjuncts(words: int) -> dict[str, Any]:
    """Cats, dogs, dogs … sleep."""
    count = words // 2
    phrase = "(conj (punct ,/,) dogs=dog/NNS) " * count
    return {
        "ud": treeconv.parse_phrase(f"(nsubj cats=cat/NNS {phrase}) sleep/VBP"),
        "ptb": f"(S (NP (NP (NNS cats)) {'(, ,) (NP (NNS dogs)) ' * count}) (VP (VBP sleep)))\n",
    }


def _clauses(words: int) -> dict[str, Any]:
    """We think that we think that … we sleep."""
    count = words // 3
    clause = "(nsubj we/PRP) think/VBP (ccomp (mark that/IN) " * count
    opening = "(S (NP (PRP we)) (VP (VBP think) (SBAR (IN that) " * count
    return {
        "ud": treeconv.parse_phrase(f"{clause} (nsubj we/PRP) sleep/VBP {')' * count}"),
        "ptb": f"{opening}(S (NP (PRP we)) (VP (VBP sleep))){')))' * count}\n",
    }


def _per_word(pipeline: Pipeline, shape: Callable[[int], dict[str, Any]], words: int) -> str:
    sentence = shape(words)
    if pipeline.source == "gf":
        sentence["gf"] = str(next(treeconv.convert("ud", "gf", sentence["ud"])))
    record = next(records(pipeline.source, [sentence[pipeline.source]]))
    times = []
    for _ in range(3):
        started = time.process_time()
        result = pipeline.run(record)
        str(result)
        times.append(time.process_time() - started)
    return "refused" if result.error else f"{min(times) / words * 1e6:.0f}"


def _length(_files: Inputs, _at_least: int) -> None:
    heading("CPU µs a word", "Shape", *(f"{words:,} words" for words in _LENGTHS))
    for source, target in _ROUTES:
        pipeline = Pipeline(source, target)
        for name, shape in (("wide", _conjuncts), ("deep", _clauses)):
            row(f"`{source} {target}`", name, *(_per_word(pipeline, shape, n) for n in _LENGTHS))


_TABLES = {"corpus": _corpus, "jobs": _jobs, "length": _length}


@click.command()
@data_option
@click.option("--words", default=1_000_000, help="The large corpus has at least this many.")
@click.argument("tables", nargs=-1, type=click.Choice(list(_TABLES)))
def main(data: Path, words: int, tables: tuple[str, ...]) -> None:
    """Print the tables of scale in Markdown; by default all."""
    click.echo(machine())
    with inputs(data) as files:
        for name in tables or _TABLES:
            _TABLES[name](files, words)


if __name__ == "__main__":
    main()
