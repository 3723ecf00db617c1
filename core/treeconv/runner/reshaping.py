"""Rules that change a dependency tree and leave it one: a user's, or another scheme's."""

from functools import cache
from pathlib import Path

from treeconv.formats.ud.schemes import scheme_of
from treeconv.model.dependency import DependencyTree
from treeconv.plugin.converter import Converter, Report, Settings
from treeconv.plugin.host import host
from treeconv.rules.diagnosis import Problem
from treeconv.rules.files import RuleFiles
from treeconv.rules.normalize import DIRECTIVES, Normalizer


class Reshaping(Converter):
    """`ud ud --rules`: edits a treebank with `#assume`, `#reattach`, `#raise` and `#promote`."""

    def __init__(self, settings: Settings) -> None:
        rules = settings.read_rules()
        own = {directive.name for directive in DIRECTIVES}
        rules.reject(
            [
                Problem(entry.line.place, f"ud to ud takes only #{', #'.join(sorted(own))}")
                for entry in rules.entries(*(host().directives.keys() - own))
            ]
        )
        self._normalize = Normalizer(rules)
        self.rules = self._normalize.rules

    def convert(self, tree: DependencyTree, report: Report) -> DependencyTree:
        changed = self._normalize(tree, report.steps if report.tracing else None)
        if changed is not tree:
            pairs = zip(tree.words, changed.words, strict=True)
            for word in (new for old, new in pairs if new.feats.keys() != old.feats.keys()):
                word.feats = dict(sorted(word.feats.items(), key=lambda pair: pair[0].lower()))
            report.counts["reshaped"] += 1
        return changed

    def finish(self, total: Report) -> list[str]:
        return [f"rules applied in {total.counts['reshaped']:,} of the sentences"]


def as_ud(tree: DependencyTree, rules: str = "") -> DependencyTree:
    """A tree in UD's labels, by the rules of its file's scheme or else of the one that it shows."""
    if not rules and (scheme := scheme_of([tree])):
        rules = scheme.rules
    return _normalizer(rules)(tree) if rules else tree


@cache
def _normalizer(rules: str) -> Normalizer:
    with RuleFiles().reading():
        return Normalizer(Settings().read_rules([Path(rules)]))
