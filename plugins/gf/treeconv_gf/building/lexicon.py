"""Writes coined words as GF modules over the RGL."""

import re
from collections.abc import Iterable
from pathlib import Path
from string import Template

from treeconv import Term, TreeconvError
from treeconv_gf.runtime.abstract import split_coined
from treeconv_gf.words.coining import paradigm
from treeconv_gf.words.data import word_data

_LANG = "en"


def write_lexicon(path: Path | str, coined: Iterable[str]) -> list[Path]:
    """Write the abstract module `path` and an English one beside it; return both paths.

    A folder gets `Coined.gf`. GF wants a file named as its module, so other characters become "_".

    >>> from tempfile import TemporaryDirectory
    >>> with TemporaryDirectory() as folder:
    ...     [file.name for file in write_lexicon(folder, ["wug_N"])]
    ['Coined.gf', 'CoinedEng.gf']
    """
    path = Path(path)
    path = path / "Coined" if path.is_dir() else path
    module = re.sub(r"[^A-Za-z0-9]", "_", path.stem)
    module = module if module[:1].isalpha() else f"Coined{module}"
    words = sorted(set(coined), key=lambda word: (split_coined(word)[1], word))
    funs = [f"  fun {Term(word)} : {split_coined(word)[1]} ;" for word in words]
    lins = [
        f"  lin {Term(word)} = {term} ;"
        if (term := paradigm(word, _LANG))
        else f"  -- {Term(word)}: no paradigm for this category"
        for word in words
    ]
    frames = word_data(_LANG)["lexicon"]
    modules = {
        path.with_name(f"{module}.gf"): (frames["abstract"], funs),
        path.with_name(f"{module}{frames['suffix']}.gf"): (frames["concrete"], lins),
    }
    for file, (frame, lines) in modules.items():
        text = Template(frame).substitute(module=module, words="\n".join(lines))
        try:
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_text(text, encoding="utf-8")
        except OSError as error:
            raise TreeconvError(f"cannot write the lexicon {file}: {error.strerror}") from None
    return list(modules)
