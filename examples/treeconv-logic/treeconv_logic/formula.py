"""The model and its format: a conjunction of atoms, one sentence a line.

cat(x2) & sleep(x3) & agent(x3, x2)
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from treeconv import Format, SentenceError, Tree

_NAME = r'[\w$:-]+|"(?:[^"\\]|\\["\\])*"'
_ATOM = re.compile(rf"\s*({_NAME})\s*\(\s*([\w$]+(?:\s*,\s*[\w$]+)*)\s*\)\s*(?:&(?!\s*$)|$)")


class Atom(NamedTuple):
    """A predicate over variables. The variable `x3` stands for what word 3 refers to."""

    predicate: str
    arguments: tuple[str, ...]

    def __str__(self) -> str:
        name = self.predicate
        if not re.fullmatch(r"[\w:-]+", name):
            name = json.dumps(" ".join(name.split()), ensure_ascii=False)
        return f"{name}({', '.join(self.arguments)})"


@dataclass(slots=True)
class Formula(Tree):
    """A sentence's atoms. The tools draw a model that they do not know as its `str()`."""

    atoms: list[Atom]
    id: str | None = None

    def __str__(self) -> str:
        return " & ".join(map(str, self.atoms)) or "true"


def parse_formula(text: str) -> Formula:
    """Read atoms joined by `&`, or `true` for none."""
    atoms, position = [], 0
    while position < len(text) and text != "true":
        found = _ATOM.match(text, position)
        if not found:
            raise SentenceError(f"expected an atom such as cat(x1), not {text[position:]!r}")
        predicate = json.loads(found[1], strict=False) if found[1][0] == '"' else found[1]
        atoms.append(Atom(predicate, tuple(re.split(r"\s*,\s*", found[2]))))
        position = found.end()
    return Formula(atoms)


def _split(lines: Iterable[str]) -> Iterator[tuple[int, str]]:
    return ((number, line.strip()) for number, line in enumerate(lines, 1) if line.strip())


ATOMS = Format(
    "logic",
    "atoms",
    split=_split,
    parse=parse_formula,
    write=lambda formula: f"{formula}\n",
    placeholder=lambda _id, _cause: "true\n",
)
