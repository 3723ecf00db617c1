"""Picks the trees out of what GF's shell prints.

Lang> Lang: UseN cat_N          a prompt, and the tree of `linearize -treebank`
LangEng: cat                    its linearizations
UseN cat_N  --4.1e-2            `rank_trees -v`, which then prints each tree again
[3.2] UseN cat_N                the C runtime's shell
0 msec
"""

import re
from collections.abc import Iterable, Iterator

FAILURE = re.compile(r"The parser failed at|The sentence is not complete|[Nn]o trees? found")
"""Stands for a sentence that got no tree."""

_PROMPT = re.compile(r"(?:[\w']*> +)+|[\w']*>$")
_NAMED = re.compile(r"([A-Za-z][\w']*):(?:\s+|$)")
_WEIGHT = re.compile(r"\[-?[\d.]+(?:e[-+]?\d+)?\]\s*")
_RANKED = re.compile(r"(.*?)\t--\s*[\d.]+(?:e[-+]?\d+)?")
_NOISE = re.compile(
    r"""\d+\ msec$ | See\ you\.$ | [*\s]+$ | This\ is\ GF\ version | Built\ on\ \S+\ with
      | linking\ \.\.\. | -\ compiling | -- | \#
      | (?:Git\ info|Flags|License|Languages|Type|Probability):""",
    re.VERBOSE,
)


def split_expressions(lines: Iterable[str]) -> Iterator[tuple[int, str]]:
    """One record for each line that holds a tree, with its number."""
    abstract = ""
    ranked: list[str] = []
    in_comment = False
    for number, line in enumerate(lines, 1):
        text = line.strip()
        if in_comment or text.startswith("{-"):
            _, closing, text = text.partition("-}")
            in_comment, text = not closing, text.strip()
        for prefix in (_PROMPT, _WEIGHT):
            text = text[found.end() :] if (found := prefix.match(text)) else text
        if not text or _NOISE.match(text):
            continue
        if named := _NAMED.match(text):
            # A treebank names its abstract syntax first, and its concrete ones after it.
            if named[1] != "Expression" and named[1] != (abstract := abstract or named[1]):
                continue
            text = text[named.end() :]
        if "\t--" in text and (weighed := _RANKED.fullmatch(text)):
            ranked.append(weighed[1])
        elif ranked and text == ranked[0]:
            ranked.pop(0)
            continue
        else:
            ranked.clear()
        yield number, text
