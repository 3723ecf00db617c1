"""What this package contributes to treeconv."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING

from treeconv import Conversion, Converter, DependencyTree, Directive, Settings, Term, hookimpl
from treeconv_gf.options import COLLAPSE, LEXICON_OUT, OPTIONS, PARSE_TIME, SCHEME
from treeconv_gf.ud2gf import conversion as ud2gf

if TYPE_CHECKING:
    import click

    from treeconv_gf.grammar.compiled import Concrete


def _gf_to_text(settings: Settings) -> Converter:
    from treeconv_gf.text.linearization import Linearization

    return Linearization(settings)


def _gf_to_ud(settings: Settings) -> Converter:
    from treeconv_gf.gf2ud.conversion import GfToUd

    return GfToUd(settings)


def _text_to_gf(settings: Settings) -> Converter:
    from treeconv_gf.text.parsing import Parsing

    return Parsing(settings)


@hookimpl
def treeconv_conversions() -> Iterable[Conversion]:
    return [
        Conversion(
            "ud",
            "gf",
            ud2gf.build,
            (*OPTIONS, *ud2gf.OPTIONS, LEXICON_OUT),
            help="UD trees to GF abstract syntax",
        ),
        Conversion("gf", "text", _gf_to_text, OPTIONS, help="linearize GF trees"),
        Conversion(
            "gf",
            "ud",
            _gf_to_ud,
            (*OPTIONS, COLLAPSE, SCHEME),
            help="GF trees to UD, in any of the grammar's languages",
        ),
        Conversion(
            "text", "gf", _text_to_gf, (*OPTIONS, PARSE_TIME), help="parse with a GF grammar"
        ),
    ]


def _to_pgf(term: Term) -> object:
    from treeconv_gf.runtime.linearizer import expression

    return expression(term)


@hookimpl
def treeconv_conventions() -> Iterable[tuple[str, object]]:
    return [("exporters", {"pgf": _to_pgf})]


def _induce_rules(
    concrete: Concrete, treebank: Sequence[tuple[DependencyTree, Term]], tell: Callable[[str], None]
) -> str:
    from treeconv_gf.gf2ud.induction.rounds import induce_rules

    return induce_rules(concrete, treebank, tell)


@hookimpl
def treeconv_commands() -> Iterable[click.Command]:
    from treeconv_gf.building.command import command

    return [command(_induce_rules)]


@hookimpl
def treeconv_directives() -> Iterable[Directive]:
    from treeconv_gf.annotations import directives as annotations
    from treeconv_gf.annotations import templates
    from treeconv_gf.gf2ud import directives as from_gf
    from treeconv_gf.gf2ud import notation
    from treeconv_gf.text.costs import COST
    from treeconv_gf.ud2gf.rules import directives as to_gf

    return [
        *annotations.DIRECTIVES,
        *templates.DIRECTIVES,
        *to_gf.DIRECTIVES,
        *from_gf.DIRECTIVES,
        notation.BARE_LINE,
        COST,
    ]
