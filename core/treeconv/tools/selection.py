"""Finds the sentences and the words that a user names."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from treeconv.errors import SentenceError, TreeconvError, choose
from treeconv.formats.decoding import checked_encoding
from treeconv.matcher.pattern import Node
from treeconv.model.constituent import Constituent, ConstituentTree
from treeconv.model.dependency import DependencyTree
from treeconv.model.term import TermNode, TermTree
from treeconv.model.tree import Tree
from treeconv.runner.sources import Record, Source, records


class Selected(NamedTuple):
    """A record of the input with its tree, or with the reason why it has none."""

    id: str
    record: Record
    content: Tree | SentenceError


def sentences(
    formalism: str,
    inputs: Iterable[Source],
    encoding: str | None,
    options: Mapping[str, Any] | None = None,
) -> Iterator[Selected]:
    """All sentences, the unreadable ones too."""
    return map(
        selected,
        records(formalism, inputs, encoding and checked_encoding(encoding), options=options),
    )


def selected(record: Record) -> Selected:
    try:
        tree = record.parse()
    except SentenceError as error:
        located = record.locate(error)
        return Selected(located.sentence_id or str(record.number), record, located)
    tree.id = tree.id or str(record.number)
    return Selected(tree.id, record, tree)


def named(candidates: Iterable[Selected], names: Sequence[str]) -> list[Selected]:
    """The sentence with each id, or else with that number in the input."""
    by_id: dict[str, Selected] = {}
    by_number: dict[str, Selected] = {}
    ids = []
    for sentence in candidates:
        ids.append(sentence.id)
        if sentence.id in names:
            by_id.setdefault(sentence.id, sentence)
        if str(sentence.record.number) in names:
            by_number[str(sentence.record.number)] = sentence
        if by_id.keys() == set(names):
            break
    found = by_number | by_id
    for name in names:
        if name not in found:
            hint = "" if name.isdecimal() else choose(name, ids)
            raise TreeconvError(f"no sentence {name} among the {len(ids)} of the input", hint=hint)
    return [found[name] for name in names]


def words_of(tree: Tree) -> Sequence[Node]:
    """What a user counts from 1: words, or a term's functions from left to right."""
    if isinstance(tree, DependencyTree):
        return tree.words
    if isinstance(tree, ConstituentTree):
        return tree.root.leaves()
    return TermNode.of(tree.tree) if isinstance(tree, TermTree) else []


def number_of(node: Node) -> int:
    """The number by which a user names a word."""
    return node.position + isinstance(node, Constituent | TermNode)


def find_node(tree: Tree, name: str) -> Node:
    """A word by number, form or both (`3:cat`), or a phrase.

    `NP@3` is the lowest NP above word 3, and `NP@3^` the next one up.
    """
    words = words_of(tree)
    if name.isdecimal() and 0 < int(name) <= len(words):
        return words[int(name) - 1]
    found: Sequence[Node] = [w for w in words if name in (w.form, mention(w))]
    if not found and isinstance(tree, ConstituentTree):
        found = _phrases(tree, name)
    found = found or [word for word in words if word.form.lower() == name.lower()]
    if len(found) > 1:
        choices = " or ".join(dict.fromkeys(map(_unambiguous, found)))
        raise TreeconvError(f'ambiguous word "{name}" in sentence {tree.id}', hint=f"say {choices}")
    if not found:
        forms = {word.form for word in words}
        hint = f"it has {len(words)} words" if name.isdecimal() else choose(name, forms)
        raise TreeconvError(f'word "{name}" not found in sentence {tree.id}', hint=hint)
    return found[0]


def _phrases(tree: ConstituentTree, name: str) -> Sequence[Node]:
    label, _, word = name.partition("@")
    phrases = [node for node in tree.root.walk() if label in (node.label, node.category)]
    if not word or not phrases:
        return phrases
    word, skipped = word.rstrip("^"), len(word) - len(word.rstrip("^"))
    above = [node for node in _upwards(find_node(tree, word)) if node in phrases]
    return above[skipped : skipped + 1]


def _upwards(node: Node | None) -> Iterator[Node]:
    while node is not None:
        yield node
        node = node.parent


def _unambiguous(node: Node) -> str:
    """The name that `find_node` takes for this node alone."""
    if not isinstance(node, Constituent) or not node.children:
        return str(number_of(node))
    names = []
    for leaf in node.leaves():
        alike = [n for n in _upwards(leaf) if getattr(n, "category", "") == node.category]
        names.append((alike.index(node), number_of(leaf)))
    between, word = min(names)
    return f"{node.category}@{word}{'^' * between}"


def mention(node: Node) -> str:
    """A node as the tools print it: `3:cat`, or a phrase by a name that `--rule` takes."""
    if isinstance(node, Constituent) and node.children:
        return _unambiguous(node)
    return f"{number_of(node)}:{node.form}"
