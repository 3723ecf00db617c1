"""Figures as plain text."""

from collections.abc import Iterator, Mapping
from typing import Any

_DETAILS = ("per_sentence", "worst", "scripts")
_CAVEATS = {
    "interpreted": "shows reach, not correctness",
    "node_coverage": "high even for nonsense: a placeholder is one node",
}


def figure_lines(figures: Mapping[str, Mapping[str, Any]], details: bool = True) -> Iterator[str]:
    """Each metric's score, then its other figures and, with `details`, its tables.

    Node coverage flatters, so where it is the score, the share of whole trees leads instead.
    """
    for index, (name, values) in enumerate(figures.items()):
        shown = {key: value for key, value in values.items() if key not in _DETAILS}
        lead = (
            "trees_without_placeholder" if shown["score"] == shown.get("node_coverage") else "score"
        )
        rows = [[name, cell(shown.pop(lead))]]
        keys = [k for k, v in shown.items() if k != "score" and not isinstance(v, dict)]
        rows += [[f"  {_title(key)}", cell(shown[key])] for key in keys]
        notes = ["" if lead == "score" else _title(lead), *(_CAVEATS.get(key, "") for key in keys)]
        yield from [""] * (index > 0)
        yield from (
            f"{row}  {note}".rstrip() for row, note in zip(_aligned(rows), notes, strict=True)
        )
        for key, table in shown.items():
            if isinstance(table, dict) and table and details:
                yield ""
                yield from (f"  {line}" for line in _aligned(_table_rows(key, table)))


def _table_rows(title: str, table: Mapping[str, Any]) -> list[list[str]]:
    first = next(iter(table.values()))
    if not isinstance(first, dict):
        return [[_title(title), ""], *([f"  {_title(k)}", cell(v)] for k, v in table.items())]
    rows = [[name, *map(cell, row.values())] for name, row in table.items()]
    return [[_title(title), *map(_title, first)], *rows]


def _aligned(rows: list[list[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=False)]
    return [
        "  ".join([row[0].ljust(widths[0]), *map(str.rjust, row[1:], widths[1:])]).rstrip()
        for row in rows
    ]


def _title(key: str) -> str:
    return str(key).replace("_", " ")


def cell(value: Any) -> str:
    """A figure, or an interval, as a table shows it."""
    if isinstance(value, list):
        return " to ".join(map(cell, value))
    if isinstance(value, float):
        return f"{value:.4f}" if 0 < abs(value) < 1 else f"{value:.2f}"
    return str(value)
