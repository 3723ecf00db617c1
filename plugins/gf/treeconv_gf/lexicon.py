"""Writes coined words as GF modules over the RGL."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path

from treeconv import Term, TreeconvError
from treeconv_gf.coining import paradigm, split_coined


def write_lexicon(path: Path | str, coined: Iterable[str]) -> list[Path]:
    """Write the abstract module `path` and an English one beside it; return both paths."""
    path = Path(path).with_suffix(".gf")
    module = path.stem
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*", module):
        raise TreeconvError(f"{module!r} cannot name a GF module", hint="try Coined.gf")
    words = sorted(set(coined))
    funs = "".join(f"  fun {Term(word)} : {split_coined(word)[1]} ;\n" for word in words)
    lins = "".join(f"  lin {Term(word)} = {paradigm(word, 'en')} ;\n" for word in words)
    english = path.with_stem(f"{module}Eng")
    path.write_text(f"abstract {module} = Cat ** {{\n{funs}}}\n", encoding="utf-8")
    english.write_text(f"concrete {module}Eng of {module} = CatEng ** {{\n{lins}}}\n")
    return [path, english]
