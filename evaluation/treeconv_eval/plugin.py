"""Contributes the metrics and `treeconv eval`."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from treeconv import Metric, hookimpl

if TYPE_CHECKING:
    import click


@hookimpl
def treeconv_metrics() -> Iterable[Metric]:
    from treeconv_eval.meaning.metric import MEANING
    from treeconv_eval.metrics import agreement, burp, coverage, las, lf1, roundtrip, ted

    of_gf = [coverage.COVERAGE, MEANING, roundtrip.ROUNDTRIP, agreement.AGREEMENT]
    return [las.LAS, *of_gf, lf1.LF1, ted.TED, burp.BURP]


@hookimpl
def treeconv_commands() -> Iterable[click.Command]:
    from treeconv_eval.command import command

    return [command]
