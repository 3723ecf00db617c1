"""What the benchmarks share: timing a whole process, the inputs, and Markdown tables."""

from __future__ import annotations

import os
import platform
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import click

Command = Sequence[str | Path | int]

data_option = click.option(
    "--data",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    required=True,
    help="A folder with ud/*-ud-dev.conllu, ud/upto12eng.conllu and ptb/wsj/.",
)
only_option = click.option(
    "--only", multiple=True, metavar="TEXT", help="Only the rows whose name has this text."
)


def is_chosen(name: str, only: Sequence[str]) -> bool:
    return not only or any(text in name.replace("`", "") for text in only)


@dataclass(frozen=True)
class Cost:
    """A process with its workers: their CPU seconds summed, and the largest one's memory."""

    cpu: float
    wall: float
    megabytes: float


def treeconv(*args: str | Path | int) -> Command:
    return [sys.executable, "-m", "treeconv", *args]


def measure(command: Command, stdin: Path | None = None, one_core: bool = True) -> Cost:
    """Run a command to its end, discarding its output."""
    # An installed package has its bytecode, and writes through a buffer.
    unset = ("PYTHONDONTWRITEBYTECODE", "PYTHONUNBUFFERED")
    env = {name: value for name, value in os.environ.items() if name not in unset}
    pinned = one_core and hasattr(os, "sched_setaffinity")
    with open(stdin or os.devnull, "rb") as source, tempfile.TemporaryFile() as errors:
        started = time.perf_counter()
        process = subprocess.Popen(
            [str(part) for part in command],
            stdin=source,
            stdout=subprocess.DEVNULL,
            stderr=errors,
            env=env,
            preexec_fn=_pin if pinned else None,
        )
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:  # A run that gave up on sentences proves nothing about speed.
            errors.seek(0)
            told = errors.read()[-1000:].decode(errors="replace")
            raise click.ClickException(f"{process.args!r} failed:\n{told}")
    unit = 2**20 if sys.platform == "darwin" else 2**10
    return Cost(usage.ru_utime + usage.ru_stime, wall, usage.ru_maxrss / unit)


def _pin() -> None:
    os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})


def best(costs: Iterable[Cost]) -> Cost:
    """Noise only ever adds time, so the least is the truest."""
    runs = list(costs)
    return Cost(min(c.cpu for c in runs), min(c.wall for c in runs), max(c.megabytes for c in runs))


class Inputs:
    """The corpora, and a folder for what is made of them."""

    def __init__(self, data: Path, scratch: Path) -> None:
        self.ewt = data / "ud/en_ewt-ud-dev.conllu"
        self.swedish = data / "ud/sv_talbanken-ud-dev.conllu"
        self.short = data / "ud/upto12eng.conllu"
        self.treebanks = sorted(data.glob("ud/*-ud-dev.conllu"))
        self.wsj = data / "ptb/wsj"
        self.scratch = scratch

    def trees_path(self, treebank: Path) -> Path:
        return self.scratch / f"{treebank.stem}.gf"

    def trees(self, treebank: Path) -> Path:
        """The file of a treebank's GF trees, which is made when it is first wanted."""
        path = self.trees_path(treebank)
        if not path.exists():
            measure(treeconv("ud", "gf", treebank, "-o", path))
        return path


@contextmanager
def inputs(data: Path) -> Iterator[Inputs]:
    with tempfile.TemporaryDirectory() as folder:
        yield Inputs(data, Path(folder))


def machine() -> str:
    """One line on where the figures were taken."""
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    names = [line.partition(":")[2].strip() for line in lines if line.startswith("model name")]
    processor = names[0] if names else platform.machine()
    return f"{processor}, {os.cpu_count()} cores, Python {platform.python_version()}."


def heading(*titles: str) -> None:
    click.echo()
    row(*titles)
    row(*["---"] * len(titles))


def row(*cells: str) -> None:
    click.echo(f"| {' | '.join(cells)} |")
