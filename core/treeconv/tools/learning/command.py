"""Learns from corrected trees twice: a trial with some held out, and then from all."""

import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from treeconv.errors import SentenceError, TreeconvError, warn
from treeconv.model.dependency import DependencyTree
from treeconv.model.tree import Tree
from treeconv.plugin.metric import Metric
from treeconv.runner.output import open_output
from treeconv.runner.sources import files_of
from treeconv.tools.gold.pairs import Corrected, corrected
from treeconv.tools.learning.entries import Probed
from treeconv.tools.learning.findings import Finding, Pairs
from treeconv.tools.learning.fitting import fit
from treeconv.tools.learning.scoring import Scorer, metric_for
from treeconv.tools.learning.writing import rule_file, with_names
from treeconv.tools.route import Route, Stage
from treeconv.tools.wording import counted

_HELD_OUT = 10
"""One tree in this many is left out of the trial."""


def learn_rules(
    route: Route, inputs: Sequence[str], gold: str, output: str | None, metric: str | None, top: int
) -> bool:
    """Write at most `top` rules. Returns whether all sentences could be used."""
    stage = route.stages[-1]
    if len(route.stages) > 1 or stage.converter.learner() is None:
        name = f"{route.setup.source} → {stage.conversion.target}"
        hint = "`treeconv gaps --gold` tells which rules are at fault"
        raise TreeconvError(f"{name} cannot learn rules", hint=hint)
    measure = metric_for(stage.conversion.target, metric)
    read = [file for name in (*inputs, gold, *route.setup.rules) for file in files_of(name)]
    with open_output(output, read) as stream, TemporaryDirectory() as folder:
        found, unread = corrected(route, inputs, gold)
        pairs = list(_comparable(found, stage, measure))
        if not pairs:
            raise TreeconvError(f"no tree of {gold} can be compared with its sentence's")

        def staged(lines: Sequence[str]) -> Stage:
            path = Path(folder, "learned.labels")
            path.write_text("\n".join(lines), encoding="utf-8-sig")
            setup = route.setup._replace(rules=[*route.setup.rules, path])
            return Stage(stage.conversion, route.lang, setup)

        held_out = pairs[_HELD_OUT - 1 :: _HELD_OUT]
        rest = [pair for number, pair in enumerate(pairs, 1) if number % _HELD_OUT]
        scorer = Scorer(measure, _converted(stage, rest))
        probed: Probed = {}

        def learned_from(part: Pairs) -> tuple[list[Finding], Stage]:
            print(f"learning from {counted(len(part), 'tree')}", file=sys.stderr)
            findings = with_names(fit(part, scorer, staged, top, probed))
            return findings, staged([finding.line for finding in findings])

        def change(part: Pairs, name: str, learned: Stage) -> str:
            before, after = (scorer.score(_converted(s, part)) for s in (stage, learned))
            trees = f"{counted(len(part), 'tree')} {name}"
            return f"{measure.name} on the {trees}: {before:.2f} → {after:.2f}"

        check = f"no tree was held out, since there are fewer than {_HELD_OUT}"
        if held_out:
            check = change(held_out, "held out", learned_from(rest)[1])
            check += f", in a trial that learned from the other {len(rest):,}"
        findings, learned = learned_from(pairs)
        summary = [
            f"{stage.name}, language {route.lang}: {counted(len(findings), 'rule')} learned",
            change(pairs, "learned from", learned),
            check,
        ]
        stream.writelines(f"{line}\n" for line in rule_file(findings, summary, learned))
    print(*summary, sep="\n", file=sys.stderr)
    return not unread and len(pairs) == len(found)


def _comparable(
    found: Sequence[Corrected], stage: Stage, metric: Metric
) -> Iterator[tuple[DependencyTree, Tree]]:
    options = {option.name: option.default for option in metric.options}
    for sentence, tree, gold in found:
        trace = stage.trace(tree)
        try:
            if trace.error:
                raise trace.error
            metric.count(gold, trace.results[0], **options)
        except SentenceError as error:
            warn(str(sentence.record.locate(error, sentence.id)))
        else:
            assert isinstance(tree, DependencyTree)
            yield tree, gold


def _converted(stage: Stage, pairs: Pairs) -> Iterator[tuple[Tree, Tree | None]]:
    return ((gold, next(iter(stage.trace(tree).results), None)) for tree, gold in pairs)
