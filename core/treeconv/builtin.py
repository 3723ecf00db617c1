"""The core's own contributions, made through the same hooks as any plugin's."""

from collections.abc import Iterable

from treeconv.formats import lines
from treeconv.formats.constituents import brackets, export, supertags, tiger
from treeconv.formats.format import Format
from treeconv.formats.gf import terms
from treeconv.formats.ud import conllu
from treeconv.plugin.hookspecs import hookimpl
from treeconv.rules import normalize
from treeconv.rules.line import Directive


@hookimpl
def treeconv_formats() -> Iterable[Format]:
    rrg = [brackets.DISCBRACKET, brackets.BRACKET, export.EXPORT, tiger.TIGER, brackets.JSONL]
    return [
        conllu.CONLLU,
        terms.TREE,
        terms.JSONL,
        *rrg,
        supertags.SUPERTAGS,
        brackets.PENN,
        lines.TEXT,
    ]


@hookimpl
def treeconv_directives() -> Iterable[Directive]:

    return normalize.DIRECTIVES
