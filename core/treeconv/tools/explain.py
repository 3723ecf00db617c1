"""`treeconv explain`: a sentence's derivation, or why one rule did or did not apply."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from pathlib import Path

from treeconv.drawing import draw
from treeconv.errors import SentenceError, TreeconvError
from treeconv.matcher.pattern import Node
from treeconv.model.constituent import Constituent
from treeconv.model.dependency import DependencyTree, Word
from treeconv.model.tree import Tree
from treeconv.plugin.host import host
from treeconv.rules.diagnosis import Gap, Step
from treeconv.runner.sources import Source
from treeconv.tools.route import Route, Stage, Trace
from treeconv.tools.selection import Selected, find_node, mention, named, sentences, words_of
from treeconv.tools.wording import Places, counted, table, wrapped

_NEAR_MISSES = 3


def explanation(
    route: Route, inputs: Iterable[Source], sentence_id: str | None, rule: str | None, expand: bool
) -> Iterator[str]:
    """The lines to print. `rule` is a rule's name or place, then the words to try it on."""
    if rule is not None and not rule.split():
        raise TreeconvError("--rule needs a rule's name", hint='--rule "AdjCN large portion"')
    name, *words = (rule or "").split() or [""]
    candidates = sentences(route.setup.source, inputs, route.setup.encoding, route.setup.options)
    sentence = named(candidates, [sentence_id])[0] if sentence_id else _first(candidates, words)
    if isinstance(sentence.content, SentenceError):
        raise sentence.content
    traces = list(route.trace(sentence.content))
    route.finish()  # It writes what options ask for, such as a lexicon.
    places = Places(route)
    if name:
        lines = list(_answers(traces, name, words, expand, places))
    else:
        lines = [line for trace in traces for line in _derivation(trace, expand, places)]
    yield f"Sentence {sentence.id} ({sentence.record.place}), language {route.lang}"
    yield from lines
    yield from places.key()


def _first(candidates: Iterable[Selected], words: Sequence[str]) -> Selected:
    """The first sentence that has these words, or else the very first."""
    first = None
    wanted = {word.lower() for word in words if not re.match(r"\d|.+@", word)}
    for sentence in candidates:
        first = first or sentence
        nodes = words_of(sentence.content) if isinstance(sentence.content, Tree) else []
        if wanted <= {node.form.lower() for node in nodes}:
            return sentence
    if first is None:
        raise TreeconvError("the input has no sentences")
    return first


def _heading(trace: Trace) -> list[str]:
    return ["", trace.stage.name, *wrapped(map(mention, words_of(trace.tree)), "  ")]


def _derivation(trace: Trace, expand: bool, places: Places) -> Iterator[str]:
    yield from _heading(trace)
    if trace.report.steps:
        yield from ("", "Derivation", *_steps(trace.report.steps, expand, places))
    if trace.report.gaps:
        yield from ("", "Left over")
        for gap in trace.report.gaps:
            yield from _left_over(trace, gap, places)
    elif trace.report.steps and not trace.error:
        yield from ("", "Nothing is left over.")
    yield from (f"Warning: {warning}" for warning in trace.report.warnings)
    yield from ("", f"Failed: {trace.error.cause}" if trace.error else "Result")
    for result in trace.results:
        yield from (f"  {line}" for line in _written(trace.stage, result).rstrip().split("\n"))


def _written(stage: Stage, tree: Tree) -> str:
    if isinstance(tree, DependencyTree):
        return draw(tree)
    formats = [f for f in host().formats if f.formalism == stage.conversion.target]
    return next((f.write(tree) for f in formats if f.write), str(tree)).expandtabs()


def _steps(steps: Iterable[Step], expand: bool, places: Places) -> Iterator[str]:
    rows = [
        (
            places(step.rule.place),
            " ".join([step.rule.name, *map(mention, step.nodes)]),
            f"⇒ {(expand and step.expanded) or step.result}",
        )
        for step in steps
    ]
    return table(rows)


def _left_over(trace: Trace, gap: Gap, places: Places) -> Iterator[str]:
    yield f"  {mention(gap.node)} ({counted(gap.cost, 'word')}): {gap.kind}"
    if isinstance(gap.node, Word):
        word = gap.node
        features = "".join(f" {key}={value}" for key, value in word.feats.items())
        head = f" under {mention(word.parent)}" if word.parent else ""
        yield f"    it is {word.label}[POS={word.pos} LEMMA={word.lemma}{features}]{head}"
    misses = trace.stage.converter.near_misses(trace.tree, gap)
    for rule, obstacle in islice(misses, _NEAR_MISSES):
        yield f"    nearest: {rule.name} ({places(rule.place)}): {places.within(obstacle)}"
    if gap.skeleton:
        yield "    try: " + gap.skeleton.replace("\n", "\n         ")


def _answers(
    traces: Sequence[Trace], name: str, words: Sequence[str], expand: bool, places: Places
) -> Iterator[str]:
    """Ask each stage that has the rule and the words; if none has the rule, ask the first."""
    asked = [(trace, found) for trace in traces if (found := _rule_name(trace.stage, name))]
    errors = []
    asked = asked or [(traces[0], name)]
    for trace, rule_name in asked:
        try:
            nodes = [find_node(trace.tree, word) for word in words]
        except TreeconvError as error:
            errors.append(error)
            continue
        yield from (*_heading(trace), "")
        yield from _answer(trace, rule_name, nodes, expand, places)
    if len(errors) == len(asked):
        raise errors[0]


def _rule_name(stage: Stage, name: str) -> str | None:
    """The name of the stage's rule that has this name, or stands at this `file:line`."""
    file, _, line = name.rpartition(":")
    tail = Path(file).parts
    for rule in stage.converter.rules:
        if rule.name == name or (
            tail
            and line == str(rule.place.line)
            and Path(rule.place.file).parts[-len(tail) :] == tail
        ):
            return rule.name
    return None


def _answer(
    trace: Trace, name: str, nodes: Sequence[Node], expand: bool, places: Places
) -> Iterator[str]:
    converter = trace.stage.converter
    rules = [rule for rule in converter.rules if rule.name == name]
    if nodes or not rules:
        yield from map(places.within, converter.why(trace.tree, name, nodes, expand))
    else:
        yield from (f"{places(rule.place)}: {rule.text}" for rule in rules)
    if trace.error:
        yield from ("", f"The conversion failed: {trace.error.cause}")
    elif steps := [step for step in trace.report.steps if step.rule.name == name]:
        here = [step for step in steps if all(_takes(step, node) for node in nodes)]
        yield from ("", f"{name} is in the derivation{'' if here else ', but only elsewhere'}:")
        yield from _steps(here or steps, expand, places)
    elif rules:
        advice = "" if nodes else f' To learn why, add the words: --rule "{name} WORD WORD".'
        yield from ("", f"{name} is not in the derivation.{advice}")


def _takes(step: Step, node: Node) -> bool:
    """By position, since converters trace copies. A word may stand for a phrase above it."""
    if not isinstance(node, Constituent):
        return any(taken.position == node.position for taken in step.nodes)
    words = {leaf.position for leaf in node.leaves()}
    return any(
        words & {leaf.position for leaf in taken.leaves()}
        for taken in step.nodes
        if isinstance(taken, Constituent)
    )
