"""What this package contributes to treeconv."""

from collections.abc import Iterable

from treeconv import Conversion, Converter, Directive, Settings, hookimpl
from treeconv_gf.options import LEXICON_OUT, OPTIONS
from treeconv_gf.ud2gf import conversion as ud2gf


def _gf_to_text(settings: Settings) -> Converter:
    from treeconv_gf.text import Linearization

    return Linearization(settings)


@hookimpl
def treeconv_conversions() -> Iterable[Conversion]:
    return [
        Conversion("ud", "gf", ud2gf.build, (*OPTIONS, *ud2gf.OPTIONS, LEXICON_OUT)),
        Conversion("gf", "text", _gf_to_text, OPTIONS),
    ]


@hookimpl
def treeconv_directives() -> Iterable[Directive]:
    from treeconv_gf import annotations
    from treeconv_gf.ud2gf import directives

    return [*annotations.DIRECTIVES, *directives.DIRECTIVES]
