"""One run of the learner: entries of word lists, then rules, then a review of the whole file."""

import sys
import time
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import islice

from tqdm import tqdm

from treeconv.matcher.conditions import Condition, Named
from treeconv.tools.learning.entries import EntrySearch, Probed
from treeconv.tools.learning.findings import Finding, Pairs, Support
from treeconv.tools.learning.review import Staged, merged, reviewed
from treeconv.tools.learning.scoring import Scorer
from treeconv.tools.learning.search import RuleSearch
from treeconv.tools.learning.writing import with_names
from treeconv.tools.route import Stage

_FEW = 3
"""A word is rare if it mends at most so many sentences, and one more for each hundred."""


def fit(pairs: Pairs, scorer: Scorer, staged: Staged, top: int, probed: Probed) -> list[Finding]:
    """At most `top` lines. `probed` saves work for a later call with the same scorer.

    Lists come first: the rules that test them know where a word of that class matters, so an entry
    carries over to other text better than a new rule does. Last, a list that has proved its use
    takes words of the same tags on the evidence of one sentence.
    """
    findings: list[Finding] = []
    lists = [name for rules in staged([]).settings.rule_sets for name in rules.list_names]

    def entries(what: str, tags: Mapping[str, set[str]], least: int, most: int) -> None:
        known = [finding.line for finding in with_names(merged(findings))]
        with _progress(what, findings) as tick:
            search = EntrySearch(
                pairs, scorer, lambda lines: staged([*known, *lines]).converter, least, tick
            )
            findings.extend(search.findings(tags, most, {} if known else probed))

    least = Support.among(len(pairs)).least
    entries("words for lists", {name: set() for name in lists}, least, (top + 1) // 2)
    with _progress("rules", findings) as tick:
        known = [finding.line for finding in with_names(merged(findings))]
        stage = staged(known)
        learner = stage.converter.learner()
        assert learner
        rules = RuleSearch(pairs, scorer, learner, _named_patterns(stage), tick)
        findings.extend(islice(rules.findings(), top - len(known)))
    entries("rare words for lists", _open_lists(findings, len(pairs)), 1, top)
    return reviewed(merged(findings), pairs, scorer, staged)


def _open_lists(findings: Sequence[Finding], sentences: int) -> dict[str, set[str]]:
    """The tags in each list that is likely to have more words, since it has a rare one."""
    entries = defaultdict(list)
    for finding in findings:
        if finding.list_name:
            entries[finding.list_name].append(finding)
    return {
        name: {word.pos for entry in found for word in entry.examples}
        for name, found in entries.items()
        if min(entry.mended for entry in found) <= _FEW + sentences // 100
    }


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
