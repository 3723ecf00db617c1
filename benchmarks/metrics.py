"""Times BURP and TED against plain zss, in CPU time within one run.

python benchmarks/metrics.py GOLD SYSTEM
"""

import time
from collections.abc import Callable

import click
import zss

import treeconv
from treeconv_eval import evaluate
from treeconv_eval.metrics.phrases import prepare


def _seconds(work: Callable[[], object], repeats: int) -> float:
    times = []
    for _ in range(repeats):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


@click.command()
@click.argument("gold")
@click.argument("system")
@click.option("--repeats", default=3, help="The best of this many runs counts.")
def main(gold: str, system: str, repeats: int) -> None:
    """Compare the metrics' speed on two files of constituent trees."""
    golds, systems = (list(treeconv.read("rrg", file)) for file in (gold, system))
    pairs = [pair for pair in map(prepare, golds, systems) if pair]

    def plain_zss() -> list[float]:
        return [
            zss.simple_distance(
                pair.system, pair.gold, lambda n: n.children, lambda n: n.label, str.__ne__
            )
            for pair in pairs
        ]

    if sum(plain_zss()) != evaluate("ted", golds, systems)["ted"]["distance"]:
        raise click.ClickException("our TED differs from that of plain zss")
    # Ours include preparing the trees and the figures; plain zss gets its trees ready-made.
    times = {
        "plain zss": _seconds(plain_zss, repeats),
        "ted": _seconds(lambda: evaluate("ted", golds, systems).figures, repeats),
        "burp": _seconds(lambda: evaluate("burp", golds, systems).figures, repeats),
    }
    for name, seconds in times.items():
        ratio = times["plain zss"] / seconds
        click.echo(f"{name:10}{1000 * seconds / len(pairs):8.2f} ms a pair{ratio:8.1f}× as fast")


if __name__ == "__main__":
    main()
