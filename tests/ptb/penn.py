"""Shorthands for the tests of PTB→GF."""

import re
from functools import cache

import treeconv
from treeconv import Constituent, ConstituentTree, Report, Settings
from treeconv_gf import Grammar
from treeconv_ptb.conversion import PennToGF


@cache
def default_converter():
    return PennToGF(Settings())


def read(text):
    return next(treeconv.read("ptb", text + "\n"))


def convert(text, converter=None, report=None):
    return (converter or default_converter()).convert(read(text), report or Report())


def term(text, converter=None):
    """The checked term of a tree, as text."""
    tree = convert(text, converter).tree
    Grammar.load().category(tree)
    return str(tree)


def english(tree):
    return Grammar.load().concrete().linearize(tree)


def tokens(text):
    """The words, without case and punctuation, and with their clitics."""
    return re.findall(r"[\w$%]+", re.sub(r" (?=n't|'s)", "", text.lower()))


def placeholders(tree):
    return [part for part in tree.walk() if part.is_placeholder]


def stripped(tree):
    """A tree as a parser gives it: without function tags and traces."""

    def strip(node):
        if not node.children:
            return node.label != "-NONE-" and Constituent(node.label, (), node.form, node.position)
        children = [child for child in map(strip, node.children) if child]
        return children and Constituent(node.category, children)

    return ConstituentTree(strip(tree.root))
