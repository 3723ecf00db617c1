"""Our syntax over the RGL, as a built grammar gets its copy."""

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from treeconv_gf.words.data import word_data
from treeconv_grammars import DATA

ABSTRACT = DATA / "gf" / "abstract"
OVER_RGL = DATA / "gf" / "rgl"
GRAMMAR = "Treeconv"
BASE = "TreeconvBase"
"""The name of the grammar without a treebank's words, since the whole keeps the old one."""


@cache
def _sources() -> dict[str, Path]:
    return {path.stem: path for folder in (ABSTRACT, OVER_RGL) for path in folder.rglob("*.gf")}


def languages() -> list[str]:
    """The ISO codes of those that have a concrete syntax."""
    names = word_data("universal")["languages"]
    modules = {path.stem for path in OVER_RGL.rglob("*.gf")}
    return sorted(code for suffix, code in names.items() if GRAMMAR + suffix in modules)


def syntax_files(suffixes: Iterable[str]) -> dict[str, str]:
    """By file name, the text of the modules that these languages need."""
    sources = _sources()
    needed = [GRAMMAR, *(GRAMMAR + suffix for suffix in suffixes)]
    top = re.compile(rf"\b{GRAMMAR}(?=(?:{'|'.join(suffixes)})?\b)")
    files = {}
    for module in needed:
        text = re.sub(r"^--# -path=.*\n+", "", sources[module].read_text("utf-8"))
        names = re.findall(r"\w+", re.sub("--.*", "", text))
        needed += [name for name in dict.fromkeys(names) if name in sources and name not in needed]
        files[top.sub(BASE, f"{module}.gf")] = top.sub(BASE, text)
    return files
