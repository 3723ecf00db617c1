"""Inflection tables as GF computes them, and how well one fits the forms of a treebank."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from typing import NamedTuple

Table = Mapping[str, str]
"""Forms by field. GF's shell names a field `s . Pl => Dat`, and a PGF `s Pl Dat`."""

_PATH = re.compile(r"\w+( \. |$)")
_MODULE = re.compile(r"\b[A-Z]\w*\.(?=[A-Z])")
_OWN_FIELD = re.compile(r"(s|s1|s2|sp|compar)\b")


class Form(NamedTuple):
    """A form that was seen. A field may hold it if its name has all the `parameters`.

    `spellings` are the form itself and, if a particle is attached to it, the rest.
    """

    spellings: tuple[str, ...]
    parameters: frozenset[str]


def parse_table(output: str) -> Table | None:
    """What `cc -table` printed; None if that is an error, or has variants."""
    if "Predef.error" in output:
        return None
    table = {}
    for line in (re.sub(r"\n\s+", " ", output) if "\n " in output else output).splitlines():
        path, _, form = line.rpartition(" => ")
        if not path or " . " in form:
            path, _, form = line.rpartition(" . ")
        if not (field := _field(path)):
            return None
        if form.startswith("pre {"):
            form = form.split('"')[1] if '"' in form else ""
        table[field] = "" if form == "[]" else form.replace(" BIND ", "")
    return table or None


@lru_cache(maxsize=4096)
def _field(path: str) -> str | None:
    return _MODULE.sub("", path) if _PATH.match(path) else None


def fields_for(table: Table, parameters: frozenset[str]) -> tuple[str, ...]:
    """The word's own fields whose names have these parameters, which are regular expressions."""
    return _fields_for(tuple(table), parameters)


@lru_cache(maxsize=4096)
def _fields_for(fields: tuple[str, ...], parameters: frozenset[str]) -> tuple[str, ...]:
    tests = [_as_word(parameter).search for parameter in parameters]
    return tuple(f for f in fields if _OWN_FIELD.match(f) and all(test(f) for test in tests))


@cache
def _as_word(parameter: str) -> re.Pattern[str]:
    return re.compile(rf"\b(?:{parameter})\b")


def has_form(table: Table, form: Form) -> bool:
    """Whether a table has the form in a field for it; in any field, if it has no such field."""
    fields = fields_for(table, form.parameters) or table
    if not any(table.values()):  # French "de" is a case, which its noun phrase spells.
        return bool(table)
    wanted = [spelling.lower() for spelling in form.spellings]
    return any(table[field].lower() in wanted for field in fields)


def missing(table: Table, forms: Counter[Form]) -> Counter[Form]:
    return Counter({form: count for form, count in forms.items() if not has_form(table, form)})


def exceptions(table: Table, forms: Counter[Form]) -> dict[str, str]:
    """The fields to change so that a table has more of the forms, the commonest first.

    A form counts only if its features leave no doubt about the fields, and takes no field that
    holds another form which was seen as often.
    """
    changed = dict(table)
    for form, _ in missing(table, forms).most_common():
        fields = [field for field in fields_for(table, form.parameters) if field.startswith("s .")]
        if form.parameters and len({table[field] for field in fields}) == 1:
            trial = changed | dict.fromkeys(fields, form.spellings[-1])
            if missing(trial, forms).total() < missing(changed, forms).total():
                changed = trial
    return {field: form for field, form in changed.items() if form != table[field]}


def with_exceptions(expression: str, category: str, changes: Mapping[str, str]) -> str:
    """A GF expression for the same word with some fields changed. `R` has the parameters."""
    rows = [(field.removeprefix("s . ").split(" => "), form) for field, form in changes.items()]
    return (
        f"<let w : {category} = {expression} in w ** {{s = {_table('w.s', rows, 0)}}} : {category}>"
    )


def selection(expression: str, category: str, fields: Iterable[str]) -> str:
    """An expression that GF accepts just if it accepts exceptions in these fields.

    GF's shell cannot compute those themselves, since it drops the qualifiers in patterns.
    """
    paths = [field.removeprefix("s . ").split(" => ") for field in fields]
    forms = ["w.s" + "".join(f" ! ({_qualified(value)})" for value in path) for path in paths]
    return f"let w : {category} = {expression} in {{s = {' ++ '.join(forms)}}}"


def _table(old: str, rows: Iterable[tuple[list[str], str]], depth: int) -> str:
    branches: dict[str, list[tuple[list[str], str]]] = {}
    for path, form in rows:
        if depth == len(path):
            return quoted(form)
        branches.setdefault(_qualified(path[depth]), []).append((path, form))
    cases = [
        f"{value} => {_table(f'{old} ! ({value})', below, depth + 1)}"
        for value, below in branches.items()
    ]
    return f"table {{{' ; '.join(cases)} ; p => {old} ! p}}"


def _qualified(value: str) -> str:
    return re.sub(r"\b(?!True|False)[A-Z]", r"R.\g<0>", value)


def escaped(text: str, quote: str = '"') -> str:
    return re.sub(rf"[\\{quote}]", r"\\\g<0>", " ".join(text.replace("\0", "").split()))


def quoted(text: str) -> str:
    return f'"{escaped(text)}"'
