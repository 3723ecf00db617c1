"""`--keep`: corrected trees take the place of a conversion's own, and none of them is lost."""

import os
import shutil
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import count
from pathlib import Path

from treeconv.errors import TreeconvError, warn
from treeconv.formats.decoding import open_file, read_lines
from treeconv.model.tree import Tree
from treeconv.plugin.result import Result
from treeconv.runner.corrections import Identity, Pairing, read_corrections, wording
from treeconv.runner.pipeline import Pipeline
from treeconv.runner.sources import Source


def identity_of(result: Result) -> Identity:
    return Identity.of(result.id, result.source, *result.trees[:1])


class Keeper:
    """The corrected trees of one run. `output` is the file that the run will replace."""

    def __init__(self, pipeline: Pipeline, source: Source, output: str | None = None) -> None:
        self._encoding = pipeline.files.encoding
        self._corrections = read_corrections(pipeline.target, source, self._encoding)
        self._unpaired = 0
        self.replaced = Path(output) if output and _is_same_file(source, output) else None
        """The file of corrected trees, if it is also the output."""
        for correction in self._corrections:
            record, tree = correction
            if not tree.id and not wording(tree):
                cause = "this tree has neither an id nor words to find its sentence by"
                raise TreeconvError(cause, record.place, "correct the output of --format jsonl")
            if self.replaced and record.format and record.format.name != pipeline.format.name:
                cause = f"{output} is {record.format.name}, and would become {pipeline.format.name}"
                raise TreeconvError(cause, hint=f"add --format {record.format.name}")

    def trees(self, sentences: Sequence[Identity]) -> dict[int, Tree]:
        """The corrected tree of each sentence that has one, by index. Warns of all others."""
        pairing = Pairing(self._corrections, sentences, is_exact=True)
        for message in pairing.messages():
            warn(f"{message}, so its corrected tree is not in the output")
        self._unpaired = len(pairing.unpaired)
        for index, correction in pairing.paired.items():
            correction.tree.id = sentences[index].id
        return {index: correction.tree for index, correction in pairing.paired.items()}

    def summary(self) -> str:
        total = len(self._corrections)
        return f"corrected trees kept: {total - self._unpaired:,} of {total:,}"

    def save_unless_within(self, written: Iterable[str]) -> None:
        """Copy the file that is being replaced, unless the new text has each of its lines."""
        if not (path := self.replaced):
            return
        with open_file(path) as file:
            old = _lines(read_lines(file, str(path), self._encoding, None))
        if not self._unpaired and old <= _lines("".join(written).split("\n")):
            return
        copies = (path.with_name(f"{path.stem}.old{number}{path.suffix}") for number in count(1))
        copy = next(copy for copy in copies if not os.path.lexists(copy))
        shutil.copy2(path, copy)
        warn(f"not all of {path} is in the new output, so it is saved as {copy}")


def _lines(lines: Iterable[str]) -> Counter[str]:
    return Counter(filter(None, ("".join(line.split()) for line in lines)))


def _is_same_file(source: Source, output: str) -> bool:
    try:
        return os.path.isfile(source) and os.path.samefile(source, output)
    except OSError:
        return False
