"""Learns from corrected trees: first entries of word lists, then rules, then a held-out check."""

import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory

from tqdm import tqdm

from treeconv.errors import SentenceError, TreeconvError, warn
from treeconv.matcher.conditions import Condition, Named
from treeconv.model.dependency import DependencyTree
from treeconv.model.tree import Tree
from treeconv.plugin.metric import Metric
from treeconv.runner.output import open_output
from treeconv.runner.sources import files_of
from treeconv.tools.gold.pairs import Corrected, corrected
from treeconv.tools.learning.entries import EntrySearch
from treeconv.tools.learning.findings import Finding, Support
from treeconv.tools.learning.scoring import Scorer, metric_for
from treeconv.tools.learning.search import RuleSearch
from treeconv.tools.learning.writing import rule_file, with_names
from treeconv.tools.route import Route, Stage
from treeconv.tools.wording import counted

_HELD_OUT = 10
"""One tree in this many is not learned from."""

_Pairs = Sequence[tuple[DependencyTree, Tree]]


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
        held_out = pairs[_HELD_OUT - 1 :: _HELD_OUT]
        training = [pair for number, pair in enumerate(pairs, 1) if number % _HELD_OUT]
        scorer = Scorer(measure, _converted(stage, training))

        def staged(lines: Sequence[str]) -> Stage:
            path = Path(folder, "learned.labels")
            path.write_text("\n".join(lines), encoding="utf-8-sig")
            setup = route.setup._replace(rules=[*route.setup.rules, path])
            return Stage(stage.conversion, route.lang, setup)

        findings = with_names(_search(training, scorer, staged, top))
        learned = staged([finding.line for finding in findings])
        summary = [f"{stage.name}, language {route.lang}: {counted(len(findings), 'rule')} learned"]
        for name, part in (("learned from", training), ("held out", held_out)):
            if part:
                before, after = (scorer.score(_converted(s, part)) for s in (stage, learned))
                trees = f"{counted(len(part), 'tree')} {name}"
                summary.append(f"{measure.name} on the {trees}: {before:.2f} → {after:.2f}")
        if not held_out:
            summary.append(f"no tree was held out, since there are fewer than {_HELD_OUT}")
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


def _converted(stage: Stage, pairs: _Pairs) -> Iterator[tuple[Tree, Tree | None]]:
    return ((gold, next(iter(stage.trace(tree).results), None)) for tree, gold in pairs)


def _search(
    pairs: _Pairs, scorer: Scorer, staged: Callable[[Sequence[str]], Stage], top: int
) -> list[Finding]:
    """Entries with little support come last, lest they use up the evidence for a general rule."""
    findings: list[Finding] = []
    support = Support.among(len(pairs))
    lists = [name for rules in staged([]).settings.rule_sets for name in rules.list_names]

    def entries(what: str, least: int, most: int) -> None:
        known = [finding.line for finding in findings]
        with _progress(what, findings) as tick:
            search = EntrySearch(
                pairs, scorer, lambda lines: staged([*known, *lines]).converter, least, tick
            )
            findings.extend(islice(search.findings(lists), most))

    entries("common words for lists", support.general, top // 3)
    with _progress("rules", findings) as tick:
        stage = staged([finding.line for finding in findings])
        learner = stage.converter.learner()
        assert learner
        rules = RuleSearch(pairs, scorer, learner, _named_patterns(stage), tick)
        findings.extend(islice(rules.findings(), top - len(findings)))
    entries("rare words for lists", support.lexical, top - len(findings))
    return findings


@contextmanager
def _progress(what: str, findings: Sequence[Finding]) -> Iterator[Callable[[], None]]:
    """A live count on a terminal, and one line at the end anywhere."""
    before, started = len(findings), time.monotonic()
    with tqdm(desc=f"learning {what}", unit=" trials", leave=False, disable=None) as bar:

        def tick() -> None:
            bar.set_postfix_str(f"{len(findings) - before} found", refresh=False)
            bar.update()

        yield tick
    seconds = time.monotonic() - started
    print(f"learning {what}: {len(findings) - before} found in {seconds:.0f} s", file=sys.stderr)


def _named_patterns(stage: Stage) -> list[Condition]:
    patterns = (pattern for rule in stage.converter.rules for pattern in rule.patterns)
    parts = (part for pattern in patterns for part in pattern.condition.parts())
    return list({part.text: part for part in parts if isinstance(part, Named)}.values())
