"""How alike two conversions of the same sentences to GF are."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from treeconv import Metric, Term, TermTree
from treeconv_eval.cores import core_of
from treeconv_eval.metrics.shares import by_name, percent, precision_and_recall

_COMMONEST = 25
_END_OF_TEXT = "TEmpty"


def _unwrapped(sentence: TermTree | None) -> Term | None:
    """The core, less the `Text` around a single phrase."""
    if sentence is None:
        return None
    core = core_of(sentence)
    return core.args[0] if len(core.args) == 2 and core.args[1].fun == _END_OF_TEXT else core


def local_trees(term: Term | None) -> Counter[str]:
    """Each function that has arguments, with the function at the top of each."""
    return Counter(
        " ".join([node.fun, *(argument.fun for argument in node.args)])
        for node in (term.walk() if term else ())
        if node.args
    )


def count(gold: TermTree, system: TermTree | None) -> Counter[str]:
    """Count the local trees of both, and by function those that only one has."""
    cores = _unwrapped(gold), _unwrapped(system)
    first, second = map(local_trees, cores)
    counts = Counter(
        sentences=1,
        identical=int(cores[0] == cores[1]),
        first=first.total(),
        second=second.total(),
        shared=(first & second).total(),
    )
    for side, extra in (("only_first", first - second), ("only_second", second - first)):
        for local, times in extra.items():
            counts[f"{side}:{local.partition(' ')[0]}"] += times
    return counts


def script(gold: TermTree, system: TermTree | None) -> Iterator[str]:
    """The local trees that only the first has, after "-", and only the second, after "+"."""
    first, second = (local_trees(_unwrapped(sentence)) for sentence in (gold, system))
    yield from (f"- {local}" for local in (first - second).elements())
    yield from (f"+ {local}" for local in (second - first).elements())


def summarize(total: Counter[str]) -> dict[str, Any]:
    """The score is the share of identical trees."""
    first, second = Counter(by_name(total, "only_first")), Counter(by_name(total, "only_second"))
    identical = percent(total["identical"], total["sentences"])
    f1 = precision_and_recall(total["shared"], total["first"], total["second"])["f1"]
    return {
        "score": identical,
        "f1": f1 if total["first"] or total["second"] else identical,
        "local_trees_of": {
            function: {"only_first": first[function], "only_second": second[function]}
            for function, _ in (first + second).most_common(_COMMONEST)
        },
    }


AGREEMENT = Metric(
    "agreement",
    "Identical GF trees in two conversions of the same sentences, and F1 over local trees.",
    ("gf",),
    count,
    summarize,
    per_sentence="f1",
    script=script,
)
