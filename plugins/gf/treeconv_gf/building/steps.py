"""The steps of `treeconv grammar`, and what they write for German:

syntax/               our modules, with `TreeconvBaseGer` on top; slow to compile, so kept apart
Words.gf, WordsGer.gf the treebank's words, over the RGL's paradigms
Treeconv.gf, TreeconvGer.gf, Treeconv.probs    the two joined, and the probabilities
Treeconv.pgf, WordsGer.failed.tsv              the result, and the forms that it lacks
TreeconvGer.labels    the rules for GF→UD
"""

from __future__ import annotations

import os
import shlex
from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence
from pathlib import Path

from treeconv import DependencyTree, Term, TreeconvError
from treeconv_gf.building import modules
from treeconv_gf.building.compiler import Compiler, Missing, Rejected
from treeconv_gf.building.folder import CACHE, Folder, digest, write_text
from treeconv_gf.building.induction import Entry, induce
from treeconv_gf.building.modules import BASE, GRAMMAR, is_lexical, syntax_files
from treeconv_gf.building.paradigms import paradigms
from treeconv_gf.building.probabilities import probabilities
from treeconv_gf.building.tables import missing
from treeconv_gf.building.translations import Translations, read_dictionary
from treeconv_gf.building.treebanks import Treebank
from treeconv_gf.grammar.compiled import Concrete, Grammar
from treeconv_gf.words.coining import spell_out

_WORDS = "Words"
_SYNTAX = "syntax"
_PGF = f"{GRAMMAR}.pgf"
_PATH = f"--# -path=.:{_SYNTAX}:alltenses:prelude\n\n"
_KEPT = "kept {} as you edited it; delete it to have it written anew"
_SHOWN = 8
"""How many failing words the summary names."""

Tell = Callable[[str], None]

RuleInducer = Callable[[Concrete, Sequence[tuple[DependencyTree, Term]], Tell], str]
"""Gives the text of a language's rules for GF→UD, from sentences and their GF trees."""


def build(
    treebanks: Sequence[Treebank],
    path: Path,
    gf: str | None,
    rgl: Path | None,
    dictionary: Path | None,
    tell: Tell,
    induce_rules: RuleInducer,
) -> None:
    """Write a grammar's sources and compile them. Without a treebank, compile the ones there."""
    folder = Folder(path)
    suffixes = [paradigms(treebank.lang).suffix for treebank in treebanks]
    tops = [f"{GRAMMAR}{suffix}.gf" for suffix in suffixes]
    arguments = [f"--gfo-dir={CACHE}", f"--probs={GRAMMAR}.probs", *tops]
    compiler, absent = None, ""
    try:
        compiler = Compiler.find(gf, rgl, [f"Paradigms{suffix}" for suffix in suffixes])
    except Missing as error:
        absent = error.cause
    for name, text in syntax_files(suffixes).items():
        folder.write(f"{_SYNTAX}/{name}", text)
    words = None
    if dictionary or any(t.sentences for t in treebanks) or None in map(folder.read, tops):
        words = _Words(treebanks, dictionary, folder, compiler, tell)
        words.write()
    for name in folder.kept:
        tell(_KEPT.format(path / name))
    (path / CACHE).mkdir(exist_ok=True)
    if compiler is None:
        line = f"cd {shlex.quote(str(path))} && {shlex.join(['gf', '--make', *arguments])}"
        raise TreeconvError(
            f"{absent}\nThe sources are in {path}, with paradigms that could not be checked. "
            f"With GF, and with GF_LIB_PATH set to the RGL, this compiles them:\n  {line}"
        )
    while True:
        try:
            _compile(folder, compiler, arguments, tell)
            break
        except Rejected as error:
            if not (words and words.give_up(error.faults)):
                raise
    grammar = Grammar.load(path / _PGF)
    for lang, entries in words.lexicons.items() if words else ():
        _check(grammar, lang, entries.values(), path, tell)
    for treebank, suffix in zip(treebanks, suffixes, strict=True):
        pairs = [(s, t.tree) for s, t in treebank.sentences if isinstance(s, DependencyTree)]
        if pairs and (concrete := grammar.concrete(GRAMMAR + suffix)):
            name = f"{concrete.name}.labels"
            folder.write(name, induce_rules(concrete, pairs, tell))
            if name in folder.kept:
                tell(_KEPT.format(path / name))
    tell(f"wrote {path / _PGF}")


class _Words:
    """The words of all languages, and the modules that have them."""

    def __init__(
        self,
        treebanks: Sequence[Treebank],
        dictionary: Path | None,
        folder: Folder,
        compiler: Compiler | None,
        tell: Tell,
    ) -> None:
        self._folder = folder
        self._compiler = compiler
        self._trees = [sentence.converted.tree for t in treebanks for sentence in t.sentences]
        translations = self._translations = Translations({t.lang: t.coined() for t in treebanks})
        rows = read_dictionary(dictionary, list(translations.words)) if dictionary else []
        if unused := translations.add_dictionary(rows):
            tell(f"{dictionary}: {unused:,} line(s) link nothing; name a category, as in Rad_N")
        self.lexicons: dict[str, dict[str, Entry]] = {}
        for treebank in treebanks:
            language = paradigms(treebank.lang)
            with folder.memory(f"{_WORDS}{language.suffix}") as memory:
                coined = translations.words[treebank.lang]
                entries = induce(coined, treebank.sightings(), language, compiler, memory, tell)
            self.lexicons[treebank.lang] = {entry.function: entry for entry in entries}
            if compiler:
                translations.add_rgl_lexicon(language, compiler)
        induced = [function for lexicon in self.lexicons.values() for function in lexicon]
        self._functions = list(dict.fromkeys([*induced, *translations.aliases]))

    def write(self) -> None:
        write, functions = self._folder.write, self._functions
        lexical = filter(is_lexical, functions)
        write(f"{_WORDS}.gf", modules.abstract_lexicon(_WORDS, f"{GRAMMAR}Cat", lexical))
        write(
            f"{GRAMMAR}.gf",
            f"{_PATH}abstract {GRAMMAR} = {BASE}, {_WORDS} ** {{\n\n"
            f"  flags startcat = {Grammar.load().start} ;\n"
            f"{modules.declarations(f for f in functions if not is_lexical(f))}}}\n",
        )
        for lang in self.lexicons:
            self._write_language(lang)
        write(f"{GRAMMAR}.probs", probabilities(self._trees, functions))

    def _write_language(self, lang: str) -> None:
        """Words with a paradigm go in the lexicon, and the others where it joins the syntax."""
        language = paradigms(lang)
        suffix = language.suffix
        expressions, others = {}, []
        for function in self._functions:
            same = self._translations.of(function, lang)
            entry = self.lexicons[lang].get(same)
            if entry and entry.expression and is_lexical(function):
                expressions[function] = entry.expression
            elif same in Grammar.load().functions:
                others.append(f"  lin {Term(function)} = {Term(same)} ;\n")
            elif term := spell_out(same, None):
                remark = f"  -- {entry.fault}" if entry and entry.fault else ""
                others.append(f"  lin {Term(function)} = {modules.as_gf(term)} ;{remark}\n")
        text = modules.concrete_lexicon(_WORDS, language, self._compiler, expressions, {})
        self._folder.write(f"{_WORDS}{suffix}.gf", text)
        self._folder.write(
            f"{GRAMMAR}{suffix}.gf",
            f"{_PATH}concrete {GRAMMAR}{suffix} of {GRAMMAR} = {BASE}{suffix}, "
            f"{modules.words_only(_WORDS + suffix)} ** {{\n\n"
            "  -- Words that the RGL's lexicon has, and words that stay as they are\n"
            f"{''.join(others)}}}\n",
        )

    def give_up(self, faults: Mapping[tuple[str, str], str]) -> bool:
        """Leave uninflected the words that GF's shell took and its compiler did not, if any."""
        is_changed = False
        for lang, lexicon in self.lexicons.items():
            module = _WORDS + paradigms(lang).suffix
            if f"{module}.gf" not in self._folder.kept:
                for function in self._functions:
                    entry = lexicon.get(self._translations.of(function, lang))
                    if entry and entry.expression and (module, str(Term(function))) in faults:
                        entry.expression, entry.fault = None, faults[module, str(Term(function))]
                        is_changed = True
        if is_changed:
            self.write()
        return is_changed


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


def _check(grammar: Grammar, lang: str, entries: Collection[Entry], path: Path, tell: Tell) -> None:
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
