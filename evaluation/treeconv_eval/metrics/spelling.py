"""When two spellings are one word: case, punctuation, brackets' names and contractions."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import NamedTuple

from treeconv import Option
from treeconv_grammars import DATA

LANG = Option(
    "lang", "The language, for contractions and linearization.", default="en", metavar="CODE"
)

# Unicode calls these punctuation, but they are read aloud.
_SPOKEN = "%‰&@#§"
_SPELLINGS = {
    **{"-lrb-": "(", "-rrb-": ")", "-lsb-": "[", "-rsb-": "]", "-lcb-": "{", "-rcb-": "}"},
    **{"\\/": "/", "\\*": "*", "``": '"', "''": '"', "“": '"', "”": '"', "’": "'", "‘": "'"},
    **{"`": "'", "´": "'", "#lrb#": "(", "#rrb#": ")"},
}
_SPELLING = re.compile("|".join(map(re.escape, _SPELLINGS)))


class Contraction(NamedTuple):
    """What a contraction can stand for, and the words that it must precede, if any."""

    readings: tuple[str, ...]
    before: tuple[str, ...]


@lru_cache(maxsize=16384)
def plain(text: str) -> str:
    """In lower case and NFC, with the Penn Treebank's escapes undone and plain quotes."""
    lowered = unicodedata.normalize("NFC", text).lower()
    return _SPELLING.sub(lambda found: _SPELLINGS[found[0]], lowered)


@lru_cache(maxsize=16384)
def is_punctuation(word: str) -> bool:
    """Whether a word has punctuation characters only."""
    return all(unicodedata.category(c)[0] == "P" and c not in _SPOKEN for c in plain(word))


@cache
def contractions(lang: str) -> dict[str, Contraction]:
    """A language's contractions; none if the grammars list none."""
    table = DATA / "contractions" / f"{lang}.tsv"
    lines = table.read_text("utf-8").splitlines() if table.is_file() else []
    rows = [f"{line}\t".split("\t") for line in lines if not line.startswith("#")]
    return {row[0]: Contraction(tuple(row[1].split("|")), tuple(row[2].split())) for row in rows}


def readings(words: list[str], lang: str) -> list[tuple[str, ...]]:
    """For each plain word, what it can stand for: itself, unless it is a contraction."""
    table = contractions(lang)
    return [
        found.readings
        if (found := table.get(word)) and (not found.before or following in found.before)
        else (word,)
        for word, following in zip(words, [*words[1:], ""], strict=False)
    ]
