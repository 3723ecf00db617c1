"""What `explain` and `gaps` tell about GF→UD."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from treeconv import Gap, Rule, Step, TermNode, Word, choose
from treeconv_gf.annotations.directives import HEAD
from treeconv_gf.gf2ud.labelling import UNLABELLED, Decoration, fits
from treeconv_gf.gf2ud.notation import Shape

if TYPE_CHECKING:
    from treeconv_gf.gf2ud.conversion import Language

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
    if word.misc.get("Link", source.label) != source.label:
        while node.parent and node.label != word.misc["Link"]:
            node = node.parent
    configuration = decoration[node.position]
    if node is source or configuration is None:
        form = word.form.replace("\\", "\\\\").replace('"', '\\"')
        skeleton = f'{_name(source)} {{"{form}"}} {word.pos} {_TO_FILL} {HEAD}'
        return Gap(source, 1, f'"{word.form}" from {source.label}', skeleton)
    if node.term.is_placeholder or "Backup" in node.label:
        phrase = word.misc.get("Phrase", word.xpos)
        kind = "placeholder" if node.term.is_placeholder else "backup"
        skeleton = f"#change {UNLABELLED}[MISC-Phrase={phrase} POS={word.pos}] > {_TO_FILL}"
        return Gap(source, 1, f"{word.pos} in a {kind}", skeleton)
    labels = " ".join(
        _TO_FILL if label.startswith(UNLABELLED) else label for label in configuration.labels
    )
    return Gap(node, 1, f"argument of {node.label}", f"#fun {node.label} {labels}")


def _name(node: TermNode) -> str:
    return node.label if node.label.isidentifier() else "*"


def why(
    language: Language,
    name: str,
    chosen: Sequence[TermNode],
    nodes: list[TermNode],
    taken: Sequence[Step],
) -> Iterator[str]:
    """For each rule of this name, where it applied, or what stood in its way."""
    concrete = language.attacher.relabellings.get(name, [])
    rules = list(
        dict.fromkeys([*(r for r in language.rules if r.name == name), *(c.rule for c in concrete)])
    )
    if not rules:
        signature = language.concrete.grammar.functions.get(name)
        if signature is None:
            hint = choose(name, {rule.name for rule in language.rules})
            yield f"There is no rule {name}. {hint}".strip()
        else:
            yield f"{name} : {signature} has no rule: its first argument is the head."
        return
    decoration = language.labeller.decorate(nodes)
    contexts = {c.rule: c.context for c in language.labeller.configurations.get(name, [])}
    sites = [n for n in chosen if n.label == name] or [n for n in nodes if n.label == name]
    for rule in rules:
        yield f"{rule.place}: {rule.text}"
        applied = [
            s for s in taken if s.rule is rule and (not chosen or set(chosen) & set(s.nodes))
        ]
        for step in applied:
            yield f"  It applies: {step.result}."
        context = contexts.get(rule, next((c.context for c in concrete if c.rule is rule), None))
        if applied:
            continue
        if context is None:
            yield (
                "  No word of the tree meets its conditions."
                if not chosen
                else "  Its conditions do not hold there."
            )
        elif not sites:
            yield f"  The tree has no {name}."
        for site in sites if context is not None else ():
            winner = decoration[site.position]
            if context and not fits(context, site, decoration):
                yield from (f"  {fault}." for fault in _mismatches(context, site, decoration))
            elif rule in contexts and winner and winner.rule:
                yield f"  {winner.rule.place} comes first: {winner.rule.text}"
            else:
                yield f"  Under {name} there is no such word that still needs a label."


def _mismatches(
    context: Sequence[Shape | None], node: TermNode, decoration: Decoration
) -> Iterator[str]:
    if len(context) != len(node.children):
        yield f"{node} has {len(node.children)} arguments, not {len(context)}"
        return
    for index, shape in enumerate(context):
        alone = [shape if other == index else None for other in range(len(context))]
        if shape and not fits(alone, node, decoration):
            where = "has on its spine no" if shape.is_on_spine else "is no"
            yield f"Argument {index + 1}, {node.children[index]}, {where} {shape.node}"


def near_misses(language: Language, gap: Gap) -> Iterator[tuple[Rule, str]]:
    """The rules for the same function, and the rules for the same word under other functions."""
    function = gap.node.label
    for configuration in language.labeller.configurations.get(function, []):
        if configuration.rule and configuration.context:
            yield configuration.rule, "the arguments do not match its pattern"
    for concrete in language.attacher.relabellings.get(function, []):
        yield concrete.rule, "it does not take this word here"
    if gap.kind.startswith('"'):
        form = gap.kind[1:].rpartition('" from ')[0]
        for rule in language.word_rules.rules_for(form):
            yield rule, f"it does not name the function {function}"
