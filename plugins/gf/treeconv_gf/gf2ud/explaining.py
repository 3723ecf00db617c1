"""What `explain` and `gaps` tell about GF→UD."""

from collections.abc import Iterator, Sequence

from treeconv import Gap, Rule, Step, TermNode, Word
from treeconv_gf.annotations.directives import HEAD
from treeconv_gf.gf2ud.attachment import LINK, PHRASE, ConcreteRule
from treeconv_gf.gf2ud.labelling import UNLABELLED, Configuration, Decoration
from treeconv_gf.gf2ud.word_rules import WordRules
from treeconv_grammars import conventions

_TO_FILL = "LABEL"


def steps(
    nodes: Sequence[TermNode],
    decoration: Decoration,
    used: Sequence[tuple[Rule, TermNode]],
    changed: Sequence[tuple[Rule, Word]],
    sources: Sequence[TermNode],
) -> Iterator[Step]:
    """The abstract rules that applied, then the concrete ones, then the changes."""
    for node in reversed(nodes):
        configuration = decoration[node.position]
        if configuration and configuration.rule:
            pairs = zip(configuration.labels, node.children, strict=True)
            labels = ", ".join(f"{label} {child}" for label, child in pairs)
            yield Step(configuration.rule, [node, *node.children], labels)
    for rule, node in dict.fromkeys(used):
        yield Step(rule, [node], f"words of {node}")
    for rule, word in changed:
        head = f'"{word.parent}"' if word.parent else "the sentence"
        yield Step(rule, [sources[word.position - 1]], f'"{word}" ends as {word.label} of {head}')


def gap(word: Word, source: TermNode, decoration: Decoration) -> Gap:
    """Why a word has no label, with a rule to fill in."""
    node = source
    if word.misc.get(LINK, source.label) != source.label:
        while node.parent and node.label != word.misc[LINK]:
            node = node.parent
    configuration = decoration[node.position]
    if node is source or configuration is None:
        form = word.form.replace("\\", "\\\\").replace('"', '\\"')
        skeleton = f'{_name(source)} {{"{form}"}} {word.pos} {_TO_FILL} {HEAD}'
        return Gap(source, 1, f'"{word.form}" from {source.label}', skeleton)
    if node.term.is_placeholder or conventions()["backups"]["marker"] in node.label:
        phrase = word.misc.get(PHRASE, word.xpos)
        kind = "placeholder" if node.term.is_placeholder else "backup"
        skeleton = f"#change {UNLABELLED}[MISC-Phrase={phrase} POS={word.pos}] > {_TO_FILL}"
        return Gap(source, 1, f"{word.pos} in a {kind}", skeleton)
    labels = " ".join(
        _TO_FILL if label.startswith(UNLABELLED) else label for label in configuration.labels
    )
    return Gap(node, 1, f"argument of {node.label}", f"#fun {node.label} {labels}")


def _name(node: TermNode) -> str:
    return node.label if node.label.isidentifier() else "*"


def reasons(
    rule: Rule,
    candidates: Sequence[Configuration | ConcreteRule],
    sites: Sequence[TermNode],
    decoration: Decoration,
) -> Iterator[str]:
    """Why a rule did not apply at `sites`, the nodes of the function that has these candidates."""
    own = next((candidate for candidate in candidates if candidate.rule is rule), None)
    if own is None:
        yield "No word there meets its conditions."
    elif not sites:
        yield "The tree does not have this function."
    for site in sites if own else ():
        winner = decoration[site.position]
        if own and own.context and (faults := own.context.why_not(site)):
            yield from (f"Its pattern fails: {fault}." for fault in faults)
        elif isinstance(own, Configuration) and winner and winner.rule:
            yield f"{winner.rule.place} comes first: {winner.rule.text}"
        else:
            yield f"Under {site.label} there is no such word that still needs a label."


def obstacles(
    gap: Gap, candidates: Sequence[Configuration | ConcreteRule], word_rules: WordRules
) -> Iterator[tuple[Rule, list[str]]]:
    """The rules for the same function, and the rules for the same word under other functions."""
    for candidate in candidates:
        if isinstance(candidate, ConcreteRule):
            yield candidate.rule, ["it does not take this word here"]
        elif candidate.rule and candidate.context:
            yield candidate.rule, candidate.context.why_not(gap.node)
    if gap.kind.startswith('"'):
        for rule in word_rules.rules_for(gap.kind[1:].rpartition('" from ')[0]):
            yield rule, [f"it does not name the function {gap.node.label}"]
