"""What this plugin contributes: the conversion from ptb to gf, and its directives."""

from pathlib import Path

from treeconv import Conversion, Converter, Directive, Option, Settings, hookimpl
from treeconv_gf import LEXICON_OUT, OPTIONS
from treeconv_ptb.engine.directives import DIRECTIVES

COMBINATORS = Option(
    "combinators",
    "A Python file of further rules for ptb to gf. It is run as code.",
    Path,
    default=(),
    multiple=True,
    metavar="FILE.py",
)
TYPED_PLACEHOLDERS = Option(
    "typed_placeholders",
    "Put what a placeholder stands over in backups, so that GF can type the tree.",
    bool,
    False,
)


def _build(settings: Settings) -> Converter:
    from treeconv_ptb.conversion import PennToGF

    return PennToGF(settings)


@hookimpl
def treeconv_conversions() -> list[Conversion]:
    return [
        Conversion(
            "ptb",
            "gf",
            _build,
            (*OPTIONS, LEXICON_OUT, TYPED_PLACEHOLDERS, COMBINATORS),
            help="Penn Treebank trees to GF abstract syntax",
        )
    ]


@hookimpl
def treeconv_directives() -> tuple[Directive, ...]:
    return DIRECTIVES
