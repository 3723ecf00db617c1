"""An `#example`: an input, and after `=>` the tree that it must give."""

import re
from contextlib import suppress

from treeconv.errors import SentenceError
from treeconv.formats.ud.phrase import parse_phrase
from treeconv.model.dependency import DependencyTree, Word
from treeconv.model.term import TermTree
from treeconv.model.tree import Tree
from treeconv.plugin.host import host


def read_example(formalism: str, example: str) -> tuple[Tree, str | None]:
    """The input, and the text of the expected tree. An arrow within the input is part of it."""
    for arrow in re.finditer(r"\s=>(\s|$)", example):
        with suppress(SentenceError):
            return _parsed(formalism, example[: arrow.start()]), example[arrow.end() :].strip()
    return _parsed(formalism, example), None


def _parsed(formalism: str, text: str) -> Tree:
    if formalism == "ud":
        return parse_phrase(text)
    reader = host().reader(formalism, text)
    assert reader.parse
    return reader.parse(text)


def is_expected(formalism: str, result: Tree, text: str) -> bool:
    """A term may leave out the functions around it. Raises `SentenceError` for a bad text."""
    if not text:
        raise SentenceError('nothing follows "=>"')
    if formalism not in host().sources:
        return one_line(formalism, result).split() == text.split()
    expected = _parsed(formalism, text)
    if isinstance(result, TermTree) and isinstance(expected, TermTree):
        return any(part == expected.tree for part in result.tree.walk())
    return one_line(formalism, result) == one_line(formalism, expected)


def one_line(formalism: str, tree: Tree) -> str:
    """A tree as an example states it. A word has only its form, tag and attachment."""
    if isinstance(tree, DependencyTree):
        return " ".join(phrase_of(root, set(tree.words)) for root in tree.roots)
    write, id = host().writer(formalism).write, tree.id
    assert write
    tree.id = None
    text, tree.id = write(tree), id
    return " ".join(text.split())


def phrase_of(top: Word, shown: set[Word], featured: set[Word] | None = None) -> str:
    """Some words as an example writes them. With `featured`, lemmas too, and their features."""
    written: dict[Word, str] = {}
    for word in reversed([word for word in top.walk() if word in shown]):
        has_lemma = featured is not None and word.lemma not in (word.form.lower(), "_")
        own = f"{word.form}{f'={word.lemma}' * has_lemma}/{word.pos}"
        if word.feats and featured and word in featured:
            own += f"[{'|'.join(f'{key}={value}' for key, value in word.feats.items())}]"
        parts = [(c.position, f"({c.label} {written[c]})") for c in word.children if c in written]
        written[word] = " ".join(text for _, text in sorted([*parts, (word.position, own)]))
    return written[top]
