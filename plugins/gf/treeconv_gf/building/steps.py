"""The steps of `treeconv grammar`, and what they write for German:

syntax/               our modules, with `TreeconvBaseGer` on top; slow to compile, so kept apart
Words.gf, WordsGer.gf the treebank's words, over the RGL alone
Treeconv.gf, TreeconvGer.gf, Treeconv.probs    the two joined, and the probabilities
Treeconv.pgf, WordsGer.failed.tsv              the result, and the forms that it lacks
"""

from __future__ import annotations

import os
import shlex
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from treeconv import Term, TreeconvError
from treeconv_gf.building import modules
from treeconv_gf.building.compiler import Compiler, Missing
from treeconv_gf.building.folder import CACHE, Folder, digest, write_text
from treeconv_gf.building.induction import Entry, induce
from treeconv_gf.building.paradigms import paradigms
from treeconv_gf.building.probabilities import probabilities
from treeconv_gf.building.syntax import BASE, GRAMMAR, syntax_files
from treeconv_gf.building.tables import missing
from treeconv_gf.building.translations import Translations, read_dictionary
from treeconv_gf.building.treebanks import Treebank
from treeconv_gf.grammar.compiled import Grammar
from treeconv_gf.words.coining import spell_out

_WORDS = "Words"
_SYNTAX = "syntax"
_PGF = f"{GRAMMAR}.pgf"
_PATH = f"--# -path=.:{_SYNTAX}:alltenses:prelude\n\n"
_SHOWN = 8
"""How many failing words the summary names."""

Tell = Callable[[str], None]


def build(
    treebanks: Sequence[Treebank],
    path: Path,
    gf: str | None,
    rgl: Path | None,
    dictionary: Path | None,
    tell: Tell,
) -> None:
    """Write a grammar's sources and compile them. Without a treebank, compile the ones there."""
    folder = Folder(path)
    suffixes = [paradigms(treebank.lang).suffix for treebank in treebanks]
    tops = [f"{GRAMMAR}{suffix}.gf" for suffix in suffixes]
    arguments = [f"--gfo-dir={CACHE}", f"--probs={GRAMMAR}.probs", *tops]
    compiler, absent = None, ""
    try:
        compiler = Compiler.find(gf, rgl)
    except Missing as error:
        absent = error.cause
    for name, text in syntax_files(suffixes).items():
        folder.write(f"{_SYNTAX}/{name}", text)
    lexicons: dict[str, list[Entry]] = {}
    if dictionary or any(t.sentences for t in treebanks) or None in map(folder.read, tops):
        lexicons = _write_words(treebanks, dictionary, folder, compiler, tell)
    for name in folder.kept:
        tell(f"kept {path / name} as you edited it; delete it to have it written anew")
    (path / CACHE).mkdir(exist_ok=True)
    if compiler is None:
        line = f"cd {shlex.quote(str(path))} && {shlex.join(['gf', '--make', *arguments])}"
        raise TreeconvError(
            f"{absent}\nThe sources are in {path}, with paradigms that could not be checked. "
            f"With GF, and with GF_LIB_PATH set to the RGL, this compiles them:\n  {line}"
        )
    _compile(folder, compiler, arguments, tell)
    grammar = Grammar.load(path / _PGF)
    for lang, entries in lexicons.items():
        _check(grammar, lang, entries, path, tell)
    tell(f"wrote {path / _PGF}")


def _write_words(
    treebanks: Sequence[Treebank],
    dictionary: Path | None,
    folder: Folder,
    compiler: Compiler | None,
    tell: Tell,
) -> dict[str, list[Entry]]:
    coined = {treebank.lang: treebank.coined() for treebank in treebanks}
    rows = read_dictionary(dictionary, list(coined)) if dictionary else []
    translations = Translations(coined, rows)
    lexicons = {}
    for treebank in treebanks:
        lang, language = treebank.lang, paradigms(treebank.lang)
        if compiler and not compiler.has(f"Paradigms{language.suffix}"):
            raise TreeconvError(
                f"the RGL in {compiler.library[0]} has no Paradigms{language.suffix}"
            )
        lexicons[lang] = induce(
            coined[lang],
            treebank.sightings(),
            language,
            compiler,
            lambda m: tell(f"{lang}: {m}"),  # noqa: B023
        )
        if compiler and len(coined) > 1:
            translations.add_rgl_lexicon(language, coined[lang], coined.keys() - {lang}, compiler)
    words = list(dict.fromkeys(entry.function for found in lexicons.values() for entry in found))
    folder.write(
        f"{_WORDS}.gf", modules.abstract_lexicon(_WORDS, filter(modules.is_lexical, words))
    )
    folder.write(
        f"{GRAMMAR}.gf",
        f"{_PATH}abstract {GRAMMAR} = {BASE}, {modules.words_only(_WORDS)} ** {{\n\n"
        f"  flags startcat = {Grammar.load().start} ;\n"
        f"{modules.declarations(w for w in words if not modules.is_lexical(w))}}}\n",
    )
    for lang, entries in lexicons.items():
        _write_language(
            lang, words, {e.function: e for e in entries}, translations, folder, compiler
        )
    trees = [sentence.converted.tree for treebank in treebanks for sentence in treebank.sentences]
    folder.write(f"{GRAMMAR}.probs", probabilities(trees, words))
    return lexicons


def _write_language(
    lang: str,
    words: Sequence[str],
    entries: Mapping[str, Entry],
    translations: Translations,
    folder: Folder,
    compiler: Compiler | None,
) -> None:
    """Words that have a paradigm go in the lexicon, and the others where it joins the syntax."""
    language = paradigms(lang)
    suffix = language.suffix
    expressions, others = {}, {}
    for word in words:
        same = word if word in entries else translations.of(word, lang) or word
        entry = entries.get(same)
        if entry and entry.expression and modules.is_lexical(word):
            expressions[word] = entry.expression
        elif same in Grammar.load().functions:
            others[word] = f"{Term(same)} ;"
        elif term := spell_out(same, None):
            others[word] = f"{modules.as_gf(term)} ;" + (f"  -- {entry.fault}" if entry else "")
    folder.write(
        f"{_WORDS}{suffix}.gf",
        modules.concrete_lexicon(_WORDS, language, compiler, expressions, {}),
    )
    lins = "".join(f"  lin {Term(word)} = {text}\n" for word, text in others.items())
    folder.write(
        f"{GRAMMAR}{suffix}.gf",
        f"{_PATH}concrete {GRAMMAR}{suffix} of {GRAMMAR} = {BASE}{suffix}, "
        f"{modules.words_only(_WORDS + suffix)} ** {{\n\n"
        f"  -- Words that the RGL's lexicon has, and words that stay as they are\n{lins}}}\n",
    )


def _compile(folder: Folder, compiler: Compiler, arguments: Sequence[str], tell: Tell) -> None:
    path = folder.path
    sources = sorted([*path.glob("*.gf"), *path.glob(f"{_SYNTAX}/*.gf"), *path.glob("*.probs")])
    state = digest(
        [repr(compiler), *arguments, *(s.read_text("utf-8", "replace") for s in sources)]
    )
    if folder.remembered(_PGF) == state and (path / _PGF).is_file():
        tell("no source has changed")
        return

    def compiling(module: str) -> None:
        if module.startswith((BASE, _WORDS)) and module not in (BASE, _WORDS):
            tell(f"compiling {module}" + ", which later runs will reuse" * module.startswith(BASE))

    tell("running GF")
    # Made apart, so that a failure leaves the last grammar whole.
    (path / CACHE / _PGF).unlink(missing_ok=True)
    compiler.make(path, [f"--output-dir={CACHE}", *arguments], compiling)
    os.replace(path / CACHE / _PGF, path / _PGF)
    folder.remember(_PGF, state)


def _check(grammar: Grammar, lang: str, entries: Sequence[Entry], path: Path, tell: Tell) -> None:
    """Linearize each word, and tell how many of its forms in the treebank come back."""
    concrete = grammar.concrete(GRAMMAR + paradigms(lang).suffix)
    assert concrete
    failures: Counter[str] = Counter()
    rows = ["word\tforms that it lacks\tcause\n"]
    for entry in entries:
        lacking = missing(concrete.forms(entry.function), entry.forms)
        if lacking or entry.fault:
            forms = ", ".join(dict.fromkeys(form.spellings[0] for form in lacking))
            rows.append(f"{entry.function}\t{forms}\t{entry.fault}\n")
            failures[f"{entry.function} ({forms or entry.fault})"] = lacking.total()
    listing = path / f"{_WORDS}{paradigms(lang).suffix}.failed.tsv"
    write_text(listing, "".join(rows))
    seen = sum(entry.forms.total() for entry in entries)
    tell(
        f"{lang}: {len(entries):,} words; {sum(e.has_exceptions for e in entries):,} have forms "
        f"outside their paradigm, and {sum(not e.expression for e in entries):,} have no paradigm"
    )
    if seen:
        tell(f"{lang}: {1 - failures.total() / seen:.1%} of {seen:,} observed forms come back")
    if failures:
        worst = ", ".join(word for word, _ in failures.most_common(_SHOWN))
        tell(f"{lang}: {len(failures):,} words fail, all listed in {listing}: {worst}")
