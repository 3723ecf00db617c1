"""Where a result differs from its gold tree, and which step of the derivation is to blame."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import groupby
from typing import NamedTuple

from treeconv.errors import SentenceError
from treeconv.matcher.pattern import Node
from treeconv.model.constituent import Constituent, ConstituentTree
from treeconv.model.dependency import DependencyTree, Word
from treeconv.model.term import TermNode, TermTree
from treeconv.model.tree import Tree
from treeconv.rules.diagnosis import Step
from treeconv.tools.examples import one_line
from treeconv.tools.route import Trace
from treeconv.tools.wording import in_context

_Spans = dict[Constituent, frozenset[int]]


class Mismatch(NamedTuple):
    """Some errors with one source. `kind` groups like ones, and so names no word."""

    step: Step | None
    errors: int
    kind: str
    context: str


def mismatches(trace: Trace, gold: Tree) -> list[Mismatch]:
    """Each error once: a bracket, an attachment, or else a step whose result gold lacks."""
    source, system, steps = trace.tree, trace.results[0], trace.report.steps
    if isinstance(system, DependencyTree) and isinstance(gold, DependencyTree):
        return list(_of_arcs(source, system, gold, steps))
    are_phrases = isinstance(system, ConstituentTree) and isinstance(gold, ConstituentTree)
    if are_phrases and isinstance(source, DependencyTree):
        assert isinstance(system, ConstituentTree) and isinstance(gold, ConstituentTree)
        if not len(source.words) == len(system.words) == len(gold.words):
            raise SentenceError("the corrected tree has another number of words")
        return list(_of_brackets(source, system, gold, steps))
    target = trace.stage.conversion.target
    return list(_of_text(source, one_line(target, system), one_line(target, gold), steps))


class _Path(NamedTuple):
    """The nodes above a word, up to the first that holds a word which it does not dominate."""

    nodes: list[Constituent]
    joins: int
    """The highest word in that last node; 0 if there is no such node."""

    @property
    def categories(self) -> list[str]:
        """A repeated one counts once, since a dependent's juncture adds it."""
        own = self.nodes[1 : -1 if self.joins else None]
        return [category for category, _ in groupby(n.category for n in own)] + [
            self.nodes[-1].category
        ]

    def __str__(self) -> str:
        own = self.nodes[:-1] if self.joins else self.nodes
        spine = " ".join(node.category for node in reversed(own))
        return f"({spine}) in {self.nodes[-1].category}" if self.joins else f"({spine})"


def _paths(tree: ConstituentTree, spans: _Spans, depths: dict[int, int]) -> dict[int, _Path]:
    paths = {}
    for leaf in (leaf for leaf in tree.root.leaves() if spans[leaf]):
        word, nodes, joins = leaf.position + 1, [leaf], 0
        while not joins and (parent := nodes[-1].parent):
            nodes.append(parent)
            highest = min(spans[parent], key=depths.__getitem__)
            joins = highest * (highest != word)
        paths[word] = _Path(nodes, joins)
    return paths


def _of_brackets(
    source: DependencyTree, system: ConstituentTree, gold: ConstituentTree, steps: Sequence[Step]
) -> Iterator[Mismatch]:
    """A bracket is charged to a word whose path differs, and that builds it or is misplaced."""
    depths = {word.position: depth for depth, word in enumerate(source.top_down())}
    spans = _spans(system), _spans(gold)
    ours, theirs = paths = _paths(system, spans[0], depths), _paths(gold, spans[1], depths)
    suspects = [
        word
        for word in depths
        if word in ours and word in theirs
        if (ours[word].categories, ours[word].joins)
        != (theirs[word].categories, theirs[word].joins)
    ]
    charged: Counter[int] = Counter()
    for own, other, own_paths in zip(spans, spans[::-1], paths, strict=True):
        unmatched = Counter((n.category, span) for n, span in other.items() if n.children)
        for node, span in own.items():
            unmatched[node.category, span] -= bool(node.children)
            if not node.children or not span or unmatched[node.category, span] >= 0:
                continue
            alike = [s for n, s in other.items() if n.category == node.category and s & span]
            off_by = min((span ^ s for s in alike), key=len, default=frozenset())
            blamed = [w for w in suspects if w in off_by][:1] if len(off_by) < len(span) else []
            blamed += [w for w in reversed(suspects) if node in own_paths[w].nodes]
            blamed += [w for w in suspects if w in span | off_by]
            charged[blamed[0] if blamed else min(span, key=depths.__getitem__)] += 1
    for word, errors in charged.items():
        if word in ours and word in theirs:
            path, wanted, culprit = ours[word], theirs[word], source.words[word - 1]
            kind = f"{path}, not {wanted}"
            if path.joins != wanted.joins:
                kind = f"a word labelled {culprit.label} has another head in gold"
            yield Mismatch(
                _builder(culprit, path, wanted, steps), errors, kind, in_context(source, culprit)
            )


def _builder(word: Word, path: _Path, wanted: _Path, steps: Sequence[Step]) -> Step | None:
    """The last step that names the word's lowest wrong node, else the first that names any."""

    def naming(categories: Sequence[str]) -> list[Step]:
        return [step for step in own if set(categories) & set(re.findall(r"\((\w+)", step.result))]

    own = [step for step in steps if any(node.position == word.position for node in step.nodes)]
    pairs = zip(path.categories[:-1], wanted.categories[:-1], strict=False)
    wrong = [ours for ours, theirs in pairs if ours != theirs and path.joins == wanted.joins]
    named = naming([node.category for node in path.nodes])
    return next(iter([*naming(wrong[:1])[-1:], *named, *own[-1:]]), None)


def _of_arcs(
    source: Tree, system: DependencyTree, gold: DependencyTree, steps: Sequence[Step]
) -> Iterator[Mismatch]:
    """As in LAS, without punctuation and subtypes. A word that only one side has is left out."""
    forms = [[word.form.lower() for word in tree.words] for tree in (system, gold)]
    blocks = SequenceMatcher(None, forms[0], forms[1], autojunk=False).get_matching_blocks()
    aligned = {0: 0} | {a + i + 1: b + i + 1 for a, b, size in blocks for i in range(size)}
    moved = [word for word in gold.words if word.position not in aligned.values()]
    for word in (word for word in system.words if word.position not in aligned):
        if same := next((w for w in moved if w.form.lower() == word.form.lower()), None):
            aligned[word.position] = same.position
            moved.remove(same)
    origins = _origins(source, system, steps)
    for word in system.words:
        if word.position not in aligned or not any(map(str.isalnum, word.form)):
            continue
        wanted = gold.words[aligned[word.position] - 1]
        is_labelled = word.label.partition(":")[0] == wanted.label.partition(":")[0]
        if is_labelled and aligned.get(word.head) == wanted.head:
            continue
        kind = (
            f"{word.label} of another head" if is_labelled else f"{word.label}, not {wanted.label}"
        )
        heads = f"under {word.parent or 'nothing'}"
        if aligned.get(word.head) != wanted.head:
            heads += f", in gold under {wanted.parent or 'nothing'}"
        context = f"{in_context(system, word)} ({heads})"
        yield Mismatch(_attacher(word, origins, steps), 1, kind, context)


def _origins(source: Tree, system: DependencyTree, steps: Sequence[Step]) -> dict[Word, Node]:
    """The source's node for each word.

    In a term it is one that FUN names. Of several, it is one that gets the word's label where it
    meets the head's node, and then the nearest to that.
    """
    if isinstance(source, DependencyTree):
        return dict(zip(system.words, source.words, strict=False))
    nodes = TermNode.of(source.tree) if isinstance(source, TermTree) else []
    origins: dict[Word, Node] = {}
    for word in system.top_down():
        above = _upwards(origins.get(word.parent) if word.parent else None)
        named = [node for node in nodes if node.label == word.misc.get("FUN")]
        labelling = {
            s.nodes[0].position for s in steps if s.nodes and word.label in s.result.split()
        }
        fits = {}
        for node in named:
            shared = [n.position for n in _upwards(node) if n in above]
            is_free = node not in origins.values()
            fits[node] = not labelling.isdisjoint(shared[:1]), len(shared), is_free
        if fits:
            origins[word] = max(fits, key=fits.__getitem__)
    return origins


def _upwards(node: Node | None) -> list[Node]:
    nodes = []
    while node:
        nodes.append(node)
        node = node.parent
    return nodes


def _attacher(word: Word, origins: dict[Word, Node], steps: Sequence[Step]) -> Step | None:
    """A step that quotes the word, else one at the node where it meets its head, or at its own."""
    if not (origin := origins.get(word)):
        return None
    above = _upwards(origins.get(word.parent) if word.parent else None)
    meeting = next((n for n in _upwards(origin) if n in above and isinstance(n, TermNode)), origin)
    own, joining = (
        [step for step in steps if step.nodes and step.nodes[0].position == node.position]
        for node in (origin, meeting)
    )
    quoting = [step for step in own if f'"{word}"' in step.result]
    labelling = [step for step in joining if word.label in step.result.split()]
    return next(iter([*quoting[-1:], *labelling[-1:], *joining[-1:], *own[-1:]]), None)


def _of_text(source: Tree, system: str, gold: str, steps: Sequence[Step]) -> Iterator[Mismatch]:
    """In any other model, the smallest results of steps that the written gold tree lacks."""
    results = {step.result.rsplit(" : ", 1)[0]: step for step in steps if step.nodes}
    wrong = [text for text in results if _holds(system, text) and not _holds(gold, text)]
    for text in wrong:
        if not any(other != text and _holds(text, other) for other in wrong):
            context = f"{in_context(source, results[text].nodes[0])} ⇒ {text}"
            yield Mismatch(results[text], 1, "its result is not in the gold tree", context)
    if not wrong and system != gold:
        yield Mismatch(None, 1, "the trees differ", system[:100])


def _holds(whole: str, part: str) -> bool:
    return bool(re.search(rf"(?<!\w){re.escape(part)}(?!\w)", whole))


def _spans(tree: ConstituentTree) -> _Spans:
    """The words of each node, from 1, without punctuation."""
    spans: _Spans = {}
    for node in reversed(list(tree.root.walk())):
        own = [node.position + 1] if any(map(str.isalnum, node.form)) else []
        spans[node] = frozenset(own).union(*(spans[child] for child in node.children))
    return spans
