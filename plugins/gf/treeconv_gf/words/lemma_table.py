"""LemmInflect's table of English lemmas, read from its files.

Importing that library loads numpy, and spaCy if it is installed, and its first look-up indexes the
whole table. Together that takes as long as converting a thousand sentences. The table is sorted,
so a binary search needs none of it.
"""

import gzip
from bisect import bisect_left
from functools import cache
from importlib.util import find_spec
from pathlib import Path


def listed_lemmas(form: str, part_of_speech: str) -> tuple[str, ...]:
    """The lemmas of a NOUN, PROPN, VERB, ADJ or ADV, in the letter case of the form.

    >>> listed_lemmas("Geese", "NOUN"), listed_lemmas("geese", "VERB")
    (('Goose',), ())
    """
    rows, overrides = _table()
    is_name = part_of_speech == "PROPN"
    word = form.lower().capitalize() if is_name else form.lower()
    category = "noun" if is_name else part_of_speech.lower()
    lemmas = overrides.get((word, category.upper()))
    if lemmas is None:
        at = bisect_left(rows, word, key=lambda row: row.partition(",")[0])
        lemmas = ""
        while at < len(rows) and (row := rows[at].split(","))[0] == word:
            if row[1] == category:
                lemmas = row[2]
            at += 1
    cased = str.upper if form.isupper() else str.capitalize if form[:1].isupper() else str.lower
    return tuple(map(cased, lemmas.split("/"))) if lemmas else ()


@cache
def _table() -> tuple[list[str], dict[tuple[str, str], str]]:
    """Rows such as "farms,verb,farm", and the corrections to them by word and tag."""
    library = find_spec("lemminflect")
    if library is None or library.origin is None:
        raise ModuleNotFoundError("No module named 'lemminflect'")
    folder = Path(library.origin).with_name("resources")
    rows = gzip.decompress((folder / "lemma_lu.csv.gz").read_bytes()).decode().splitlines()
    lines = (folder / "lemma_overrides.csv").read_text(encoding="utf-8").splitlines()
    corrections = [line.strip().split(",") for line in lines if line.strip()[:1] not in ("", "#")]
    return rows, {(word, tag): lemma for word, tag, lemma in corrections}
