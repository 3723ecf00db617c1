"""Measures each learned line in the finished file, and drops those that it does as well without."""

from collections import defaultdict
from collections.abc import Callable, Sequence

from treeconv.tools.learning.findings import NOISE, Effect, Finding, Pairs, lemma_of
from treeconv.tools.learning.scoring import Scorer
from treeconv.tools.learning.writing import with_names
from treeconv.tools.route import Stage

Staged = Callable[[Sequence[str]], Stage]
"""Builds the conversion with these further rule lines as its last file."""


def merged(findings: Sequence[Finding]) -> list[Finding]:
    """One line for all entries of each list, and then the rules."""
    lists: dict[str, Finding] = {}
    for finding in findings:
        if name := finding.list_name:
            first = lists.get(name, finding)
            words = " ".join(sorted({*first.listed, *finding.listed}))
            lists[name] = first._replace(line=f"#list {name} += {words}")
    return [*lists.values(), *(finding for finding in findings if not finding.list_name)]


def reviewed(
    findings: Sequence[Finding], pairs: Pairs, scorer: Scorer, staged: Staged
) -> list[Finding]:
    """The lines that earn their place, each with what it mends and breaks given all the others."""
    kept = list(findings)
    while kept:
        effects = _effects(kept, pairs, scorer, staged)
        idle = [n for n, e in enumerate(effects) if e.mended <= e.broken or e.gain < NOISE]
        if not idle:
            both = zip(kept, effects, strict=True)
            return [f._replace(mended=effect.mended, broken=effect.broken) for f, effect in both]
        del kept[idle[-1]]  # One at a time: two lines may each be idle because of the other.
    return kept


def _effects(
    findings: Sequence[Finding], pairs: Pairs, scorer: Scorer, staged: Staged
) -> list[Effect]:
    lines = [finding.line for finding in with_names(findings)]
    whole = staged(lines)
    file = str(whole.settings.rule_files[-1])
    worths = []
    sentences: defaultdict[int | str, set[int]] = defaultdict(set)
    """Those in which a line applies, by its number, and those that have a lemma."""
    for number, (tree, gold) in enumerate(pairs):
        trace = whole.trace(tree)
        worths.append(scorer.worth(gold, next(iter(trace.results), None)))
        places = (step.rule.place for step in trace.report.steps)
        keys: list[int | str] = [place.line for place in places if place.file == file]
        for key in keys + [lemma_of(word) for word in tree.words]:
            sentences[key].add(number)
    effects = []
    for at, finding in enumerate(findings):
        without = staged(lines[:at] + lines[at + 1 :])
        # A converter need not report its steps.
        touched = sentences[at + 1].union(*(sentences[word] for word in finding.listed))
        changes = {}
        for number in sorted(touched) or range(len(pairs)):
            tree, gold = pairs[number]
            result = next(iter(without.trace(tree).results), None)
            changes[number] = worths[number] - scorer.worth(gold, result)
        effects.append(Effect.of(changes))
    return effects
