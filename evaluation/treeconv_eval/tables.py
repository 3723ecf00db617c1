"""Figures as plain text."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from treeconv_eval.results import Sentence

_DETAILS = ("per_sentence", "worst", "scripts")


def figure_lines(figures: Mapping[str, Mapping[str, Any]], details: bool = True) -> Iterator[str]:
    """Each metric's score, then its other figures and, with `details`, its tables."""
    for index, (name, values) in enumerate(figures.items()):
        shown = {key: value for key, value in values.items() if key not in (*_DETAILS, "score")}
        rows = [[name, _cell(values["score"])]]
        rows += [[f"  {_title(k)}", _cell(v)] for k, v in shown.items() if not isinstance(v, dict)]
        yield from [""] * (index > 0)
        yield from _aligned(rows)
        for key, table in shown.items():
            if isinstance(table, dict) and table and details:
                yield ""
                yield from (f"  {line}" for line in _aligned(_table_rows(key, table)))


def sentence_lines(title: str, metric: str, sentences: Sequence[Sentence]) -> Iterator[str]:
    """Sentences with their scores and edit scripts."""
    yield from ("", title)
    for sentence in sentences:
        name = sentence.id + " (failed)" * sentence.failed
        yield f"  {_cell(sentence.scores[metric]):>6}  {name}: {sentence.text}"
        yield from (f"{'':12}{edit}" for edit in sentence.scripts.get(metric, ()))


def _table_rows(title: str, table: Mapping[str, Any]) -> list[list[str]]:
    first = next(iter(table.values()))
    if not isinstance(first, dict):
        return [[_title(title), ""], *([f"  {_title(k)}", _cell(v)] for k, v in table.items())]
    rows = [[name, *map(_cell, row.values())] for name, row in table.items()]
    return [[_title(title), *map(_title, first)], *rows]


def _aligned(rows: list[list[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=False)]
    return [
        "  ".join([row[0].ljust(widths[0]), *map(str.rjust, row[1:], widths[1:])]).rstrip()
        for row in rows
    ]


def _title(key: str) -> str:
    return str(key).replace("_", " ")


def _cell(value: Any) -> str:
    if isinstance(value, list):
        return " to ".join(map(_cell, value))
    if isinstance(value, float):
        return f"{value:.4f}" if 0 < abs(value) < 1 else f"{value:.2f}"
    return str(value)
