"""`--lexicon-out`: the coined words of a run, as GF modules."""

import os
import re
from collections.abc import Hashable, Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from treeconv import DependencyTree
from treeconv_gf.building import modules
from treeconv_gf.building.compiler import Compiler, Missing
from treeconv_gf.building.folder import write_text
from treeconv_gf.building.induction import induce
from treeconv_gf.building.modules import ABSTRACT, GRAMMAR, OVER_RGL, languages
from treeconv_gf.building.paradigms import paradigms
from treeconv_gf.building.sightings import Sighting, sightings


def uses(sentence: DependencyTree, coined: Iterable[str], lang: str) -> Iterator[Hashable]:
    """What `write_lexicon` wants to know of a sentence: its coined words, and how it uses them."""
    coined = list(coined)
    yield from coined
    key = sentence.id, " ".join(word.form for word in sentence.words)
    yield from sightings(sentence, key, coined, paradigms(lang))


def write_lexicon(path: Path | str, coined: Iterable[Hashable], lang: str = "en") -> list[Path]:
    """Write the abstract module `path` and a concrete one beside it; return both paths.

    `coined` has the words' names. The two modules need the RGL alone; two more, with `Treeconv`
    before their names, join them to our grammar. A folder gets `Coined.gf`. GF wants a file named
    as its module, so other characters become "_".

    >>> from tempfile import TemporaryDirectory
    >>> with TemporaryDirectory() as folder:
    ...     [file.name for file in write_lexicon(folder, ["wug_N"])]
    ['Coined.gf', 'CoinedEng.gf']
    """
    path = Path(path)
    path = path / "Coined" if path.is_dir() else path
    module = re.sub(r"[^A-Za-z0-9]", "_", path.stem)
    module = module if module[:1].isalpha() else f"Coined{module}"
    language, compiler = paradigms(lang), None
    suffix = language.suffix
    with suppress(Missing):
        compiler = Compiler.find(None, None, [f"Paradigms{suffix}"])
    found = set(coined)
    seen = sorted((x for x in found if isinstance(x, Sighting)), key=lambda x: str(x[:2]))
    entries = induce([x for x in found if isinstance(x, str)], seen, language, compiler)
    lexical = [entry for entry in entries if modules.is_lexical(entry.function)]
    expressions = {entry.function: entry.expression for entry in lexical if entry.expression}
    remarks = {entry.function: entry.fault for entry in lexical if not entry.expression}
    joined = GRAMMAR + module
    search = (
        f"--# -path={os.pathsep.join(['.', str(ABSTRACT), str(OVER_RGL), 'alltenses', 'prelude'])}"
    )
    texts = {
        module: modules.abstract_lexicon(module, "Cat", [entry.function for entry in lexical]),
        module + suffix: modules.concrete_lexicon(module, language, compiler, expressions, remarks),
        # It declares the words again, so that GF's shell can check trees without the RGL.
        joined: f"{search}\n\nabstract {joined} = {GRAMMAR} ** {{\n\n  flags startcat = Phr ;\n"
        f"{modules.declarations(entry.function for entry in entries)}}}\n",
    }
    if lang in languages():
        texts[joined + suffix] = (
            f"{search}\n\nconcrete {joined}{suffix} of {joined} = {GRAMMAR}{suffix}, "
            f"{modules.words_only(module + suffix)} ;\n"
        )
    for name, text in texts.items():
        write_text(path.with_name(f"{name}.gf"), text, "the lexicon ")
    return [path.with_name(f"{name}.gf") for name in (module, module + suffix)]
