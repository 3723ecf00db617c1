"""The treebanks of a grammar: which is whose, and their sentences beside their GF trees."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from treeconv import DependencyTree, TermTree, Tree, TreeconvError, convert
from treeconv_gf.building.modules import languages
from treeconv_gf.building.paradigms import paradigms, rgl_suffix
from treeconv_gf.building.sightings import Sighting, sightings
from treeconv_gf.words.coining import name_entry
from treeconv_gf.words.data import word_data

_PROGRESS = 2000
"""The sentences between two messages."""


class AlignedSentence(NamedTuple):
    """A sentence of a treebank, UD or PTB, and what the default grammar makes of it."""

    source: Tree
    converted: TermTree


@dataclass
class Treebank:
    """All sentences of one language."""

    lang: str
    sentences: list[AlignedSentence] = field(default_factory=list)
    unread: int = 0

    def coined(self) -> list[str]:
        found = [function for _, tree in self.sentences for function in self._words(tree)]
        return list(dict.fromkeys([*found, *paradigms(self.lang).lemmas]))

    def _words(self, tree: TermTree) -> list[str]:
        """A name is a string in the tree, but a built grammar uses its entry if it has one."""
        if not paradigms(self.lang).setting("names"):
            return list(tree.coined)
        names = [name_entry(term) for term in tree.tree.walk() if term.args]
        return list(dict.fromkeys([*tree.coined, *filter(None, names)]))

    def sightings(self) -> list[Sighting]:
        return [
            sighting
            for number, (source, tree) in enumerate(self.sentences)
            if isinstance(source, DependencyTree)
            for sighting in sightings(source, number, self._words(tree), paradigms(self.lang))
        ]


def by_language(files: Sequence[str], given: str | None) -> dict[str, list[str]]:
    """A file goes to the language in its UD name; the others go to the other languages in order."""
    named = {file: _code(re.split("[_-]", Path(file).name)[0]) for file in files}
    known = languages()
    if given is None:
        if not files or not all(code in known for code in named.values()):
            raise TreeconvError("--lang is missing", hint=f"choose from {', '.join(known)}")
        given = ",".join(named.values())
    found: dict[str, list[str]] = {_code(text): [] for text in given.split(",")}
    for code in found:
        if code not in known:
            cause = f"treeconv has no concrete syntax over the RGL for the language {code!r}"
            raise TreeconvError(cause, hint=f"choose from {', '.join(known)}")
    if len(found) == 1:
        return {code: list(files) for code in found}
    others: list[str] = []
    for file in files:
        found.get(named[file], others).append(file)
    free = [code for code in found if not found[code]]
    if len(others) > len(free):
        cause = f"cannot tell the language of {others[-1]}"
        raise TreeconvError(cause, hint="give one treebank a language, in the order of --lang")
    return found | {code: [file] for code, file in zip(free, others, strict=False)}


def _code(text: str) -> str:
    """ "de" for "DE", "de-AT" or the RGL's "Ger"."""
    code = re.split("[_-]", text.strip().lower())[0]
    listed = word_data("universal")["languages"]
    return code if rgl_suffix(code) else str(listed.get(code.capitalize(), code))


def read_treebank(
    lang: str,
    files: Sequence[str],
    rules: Sequence[Path],
    encoding: str | None,
    tell: Callable[[str], None],
) -> Treebank:
    treebank = Treebank(lang)
    for file in files:
        source = "ptb" if _is_bracketed(Path(file)) else "ud"
        tell(f"{lang}: converting {file}")
        results = convert(source, "gf", [file], lang=lang, rules=rules, encoding=encoding)
        for number, result in enumerate(results, 1):
            if result.error or not result.source:
                tell(str(result.error))
                treebank.unread += 1
            else:
                treebank.sentences.append(AlignedSentence(result.source, result.tree))
            if number % _PROGRESS == 0:
                tell(f"{lang}: {number:,} sentences")
    if files and not treebank.sentences:
        raise TreeconvError(f"no sentence could be read from {', '.join(files)}")
    return treebank


def _is_bracketed(path: Path) -> bool:
    """Whether a file, or most of a folder's files, hold Penn trees."""
    if path.is_dir():
        files = [file for file in path.rglob("*") if file.is_file()]
        return 2 * sum(map(_is_bracketed, files)) > len(files)
    if {".mrg", ".ptb"} & set(path.suffixes):
        return True
    if not path.is_file():  # Looking would use up a pipe.
        return False
    try:
        with path.open("rb") as file:
            start = file.read(4096)
    except OSError:
        return False
    return re.search(rb"^(\xef\xbb\xbf)?\s*\(", start, re.MULTILINE) is not None
