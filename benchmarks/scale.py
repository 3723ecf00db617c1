"""Prints how time and memory grow with the corpus, the sentence, the calls and --jobs.

python benchmarks/scale.py --data DATA [calls] [corpus] [jobs] [length] [--only "ud gf"]
"""

from __future__ import annotations

import filecmp
import re
import time
from collections.abc import Callable, Iterator, Sequence
from itertools import count, islice
from pathlib import Path
from typing import Any

import click
from harness import (
    Inputs,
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

import treeconv
from treeconv.runner.pipeline import Pipeline
from treeconv.runner.sources import records

_ROUTES = (("ud", "gf"), ("ud", "rrg"), ("gf", "ud"), ("ptb", "gf"))
_TURNS = 2
_LENGTHS = (50, 200, 800, 3200)
_CALLS = 500
_UD_WORD = re.compile(r"^\d+\t", re.MULTILINE)
_UD_OPEN_CLASS = re.compile(r"\t([^\t\n]+)\t(?=[^\t\n]+\t(?:NOUN|PROPN|VERB|ADJ)\t)")
_PENN_WORD = re.compile(r"\((?!-NONE-)[^\s()]+ [^\s()]+\)")
_PENN_OPEN_CLASS = re.compile(r"\((?:NN|JJ)\w* (?=[^\s()])")

Routes = Sequence[tuple[str, str]]


def _sentences(files: Inputs, source: str, prefix: str = "") -> Iterator[tuple[str, int]]:
    """All treebanks of a formalism, with each sentence's length. Content words get the prefix."""
    if source == "ptb":
        for path in sorted(files.wsj.glob("*.mrg")):
            for text in re.split(r"\n(?=\()", path.read_text(encoding="utf-8").strip()):
                yield (
                    _PENN_OPEN_CLASS.sub(rf"\g<0>{prefix}", text) + "\n",
                    len(_PENN_WORD.findall(text)),
                )
        return
    for path in files.treebanks:
        for text in path.read_text(encoding="utf-8").strip().split("\n\n"):
            respelled = _UD_OPEN_CLASS.sub(rf"\t{prefix}\1\t{prefix}", text) if prefix else text
            yield respelled + "\n\n", len(_UD_WORD.findall(text))


def _growing(files: Inputs, source: str, words: int) -> Path:
    """So many words: the treebanks one after another, and then again with new content words."""
    if source == "gf":
        return files.trees(_growing(files, "ud", words))
    path = files.scratch / f"{source}-{words}.txt"
    if not path.exists():
        with path.open("w", encoding="utf-8") as file:
            rounds = (_sentences(files, source, "z" * done) for done in count())
            for text, length in (sentence for sentences in rounds for sentence in sentences):
                file.write(text)
                if (words := words - length) <= 0:
                    break
    return path


def _corpus(files: Inputs, routes: Routes, words: int) -> None:
    heading("Conversion", "Words", "CPU seconds", "Peak MB")
    for source, target in routes:
        path = _growing(files, source, words)
        output = (
            files.trees_path(path) if (source, target) == ("ud", "gf") else files.scratch / "out"
        )
        cost = measure(ours(source, target, path, "-o", output), one_core=False)
        row(f"`{source} {target}`", f"{words:,}", f"{cost.cpu:.1f}", f"{cost.megabytes:.0f}")


def _jobs(files: Inputs, routes: Routes, words: int) -> None:
    heading("Conversion", "Words", "Wall seconds", "With `--jobs 2`", "Faster", "Same bytes")
    outputs = files.scratch / "one", files.scratch / "two"
    for source, target in routes:
        path = _growing(files, source, words)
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


def _converting(source: str, target: str, texts: Sequence[str]) -> float:
    """The CPU seconds of one call for each text."""
    started = time.process_time()
    for text in texts:
        for result in treeconv.convert(source, target, text):
            str(result)
    return time.process_time() - started


def _calls(files: Inputs, routes: Routes, _words: int) -> None:
    heading("Conversion", "CPU ms a sentence, in one call", "In a call each", "Ratio")
    for source, target in routes:
        if source == "ptb":
            texts = [text for text, _ in islice(_sentences(files, source), _CALLS)]
        else:
            trees = islice(treeconv.read("ud", files.ewt), _CALLS)
            texts = [str(result) for result in treeconv.convert("ud", source, trees)]
            texts = [text.rstrip("\n") + "\n" * (1 + (source == "ud")) for text in texts]
        # The first turn builds the converter and fills its caches, for both.
        times = [_converting(source, target, each) for each in (["".join(texts)], texts) * 3]
        batch, single = (min(times[at::2]) * 1000 / len(texts) for at in (0, 1))
        row(f"`{source} {target}`", f"{batch:.2f}", f"{single:.2f}", f"{single / batch:.1f}×")


def _conjuncts(words: int) -> dict[str, Any]:
    """Cats, dogs, dogs … sleep."""
    times = words // 2
    phrase = "(conj (punct ,/,) dogs=dog/NNS) " * times
    return {
        "ud": treeconv.parse_phrase(f"(nsubj cats=cat/NNS {phrase}) sleep/VBP"),
        "ptb": f"(S (NP (NP (NNS cats)) {'(, ,) (NP (NNS dogs)) ' * times}) (VP (VBP sleep)))\n",
    }


def _clauses(words: int) -> dict[str, Any]:
    """We think that we think that … we sleep."""
    times = words // 3
    clause = "(nsubj we/PRP) think/VBP (ccomp (mark that/IN) " * times
    opening = "(S (NP (PRP we)) (VP (VBP think) (SBAR (IN that) " * times
    return {
        "ud": treeconv.parse_phrase(f"{clause} (nsubj we/PRP) sleep/VBP {')' * times}"),
        "ptb": f"{opening}(S (NP (PRP we)) (VP (VBP sleep))){')))' * times}\n",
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


def _length(_files: Inputs, routes: Routes, _words: int) -> None:
    heading("CPU µs a word", "Shape", *(f"{words:,} words" for words in _LENGTHS))
    for source, target in routes:
        pipeline = Pipeline(source, target)
        for name, shape in (("wide", _conjuncts), ("deep", _clauses)):
            row(f"`{source} {target}`", name, *(_per_word(pipeline, shape, n) for n in _LENGTHS))


_TABLES = {"calls": _calls, "corpus": _corpus, "jobs": _jobs, "length": _length}


@click.command()
@data_option
@click.option("--words", default=1_000_000, help="The size of the corpus for `corpus` and `jobs`.")
@only_option
@click.argument("tables", nargs=-1, type=click.Choice(list(_TABLES)))
def main(data: Path, words: int, only: tuple[str, ...], tables: tuple[str, ...]) -> None:
    """Print the tables of scale in Markdown; by default all."""
    click.echo(machine())
    routes = [route for route in _ROUTES if is_chosen(" ".join(route), only)]
    with inputs(data) as files:
        for name in tables or _TABLES:
            _TABLES[name](files, routes, words)


if __name__ == "__main__":
    main()
