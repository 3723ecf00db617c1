"""The core's own contributions, made through the same hooks as any plugin's."""

from collections.abc import Iterable

from treeconv.contributions import Directive, Format
from treeconv.formats import brackets, conllu, export, lines, terms, tiger
from treeconv.hookspecs import hookimpl


@hookimpl
def treeconv_formats() -> Iterable[Format]:
    rrg = [brackets.DISCBRACKET, brackets.BRACKET, export.EXPORT, tiger.TIGER, brackets.JSONL]
    return [conllu.CONLLU, terms.TREE, terms.JSONL, *rrg, brackets.PENN, lines.TEXT]


@hookimpl
def treeconv_directives() -> Iterable[Directive]:
    from treeconv.rules import normalize

    return normalize.DIRECTIVES
