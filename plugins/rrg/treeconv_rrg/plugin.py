"""What this package contributes to treeconv."""

from collections.abc import Iterable
from typing import Any

from treeconv import Conversion, Converter, Directive, Line, Settings, hookimpl
from treeconv_grammars import DATA


def _build(settings: Settings) -> Converter:
    from treeconv_rrg.converter import RrgConverter

    return RrgConverter(settings)


def _parse(line: Line) -> object:
    from treeconv_rrg.directives import parse_rule

    return parse_rule(line)


def _parse_forms(line: Line) -> object:
    from treeconv_rrg.lemmas import parse_forms

    return parse_forms(line)


@hookimpl
def treeconv_conversions() -> Iterable[Conversion]:
    return [Conversion("ud", "rrg", _build, help="Role and Reference Grammar trees")]


@hookimpl
def treeconv_directives() -> Iterable[Directive]:
    return [
        Directive("rrg", _parse, "#rrg subject nsubj[POS=PRON] -> (NP (PRO <>)) CORE-SUB"),
        Directive("subtree", _parse, "#subtree phrase [POS=PRON] -> (NP (PRO <>))"),
        Directive("forms", _parse_forms, "#forms think=thought -y=-ies,-ied"),
    ]


@hookimpl
def treeconv_conventions() -> list[tuple[str, Any]]:
    import tomllib

    table = DATA / "rules" / "ud-rrg" / "supertags.toml"
    return [("supertags", tomllib.loads(table.read_text(encoding="utf-8")))]
