"""LemmInflect, the dictionary of English forms. Each part is loaded when it is first needed."""

import gzip
import sys
import threading
from bisect import bisect_left
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import Any

Lemmas = dict[str, tuple[str, ...]]
"""By part of speech."""


def lemmas_of(form: str, is_name: bool = False) -> Lemmas:
    """What the library's `getAllLemmas` gives, with the form's capitals.

    The library takes a third of a second to load its table. It is sorted, so we search it as it is.

    >>> lemmas_of("Geese"), lemmas_of("saw")["VERB"]
    ({'NOUN': ('Goose',)}, ('see', 'saw'))
    """
    key = form.capitalize() if is_name else form.lower()
    cased = str.upper if form.isupper() else str.capitalize if form[:1].isupper() else str.lower
    found = {}
    for rows in _lemma_tables():
        at = bisect_left(rows, key, key=_form_of)
        while at < len(rows) and _form_of(rows[at]) == key:
            _, tag, lemmas = rows[at].split(",")
            found[tag.upper()] = tuple(map(cased, lemmas.split("/")))
            at += 1
    return found


def _form_of(row: str) -> str:
    return row.partition(",")[0]


@cache
def _lemma_tables() -> tuple[list[str], list[str]]:
    """The table and its corrections, in rows such as "saw,verb,see/saw"."""
    spec = find_spec("lemminflect")
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError("No module named 'lemminflect'")
    folder = Path(spec.origin).with_name("resources")
    table = gzip.decompress((folder / "lemma_lu.csv.gz").read_bytes()).decode().splitlines()
    lines = (folder / "lemma_overrides.csv").read_text("utf-8").splitlines()
    corrections = [line.strip() for line in lines if "," in line and not line.startswith("#")]
    return table, sorted(corrections, key=_form_of)


class _WithoutSpacy:
    """An import hook that hides spaCy from one thread."""

    def __init__(self) -> None:
        self._thread = threading.get_ident()

    def find_spec(self, name: str, *_: object, **__: object) -> None:
        if name == "spacy" and threading.get_ident() == self._thread:
            raise ModuleNotFoundError(name)


_importing = threading.Lock()


@cache
def lemminflect() -> Any:
    """The library, without spaCy.

    It imports spaCy wherever that is installed, only to add methods to its tokens, which takes
    seconds and 80 MB. So spaCy is hidden from a copy of our own. A program that imports the
    library itself gets another copy, with those methods.
    """
    with _importing:
        if "spacy" in sys.modules or "lemminflect" in sys.modules:
            return import_module("lemminflect")
        sys.meta_path.insert(0, hook := _WithoutSpacy())
        try:
            return import_module("lemminflect")
        finally:
            sys.meta_path.remove(hook)
            for name in list(sys.modules):
                if name.partition(".")[0] == "lemminflect":
                    del sys.modules[name]
