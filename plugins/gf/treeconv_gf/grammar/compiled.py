"""`Grammar` and its languages, each a `Concrete`: linearization, word forms and parsing."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from itertools import islice
from pathlib import Path
from typing import Any

from treeconv import SentenceError, Term, TermNode, TreeconvError, parse_term
from treeconv_gf.runtime.abstract import DEFAULT_PGF, AbstractSyntax, Signature, split_coined
from treeconv_gf.runtime.isolation import Crashed
from treeconv_gf.runtime.linearizer import Linearizer, Token
from treeconv_gf.runtime.loading import is_split, read_language, read_pgf
from treeconv_gf.runtime.parser import PARSE_SECONDS, ParserInput, bounded, trees
from treeconv_gf.words.coining import language_code, name_entry, spell_out
from treeconv_gf.words.data import word_data

__all__ = ["Concrete", "Grammar", "Signature"]

_MAGIC = b"\x00\x02\x00"
_RECOMPILE = "make one with gf -make"
_CANDIDATES = 50


class Grammar(AbstractSyntax):
    """A compiled GF grammar. `Grammar.load` makes one.

    >>> print(Grammar.load().functions["PredVP"])
    NP -> VP -> Cl
    """

    def __init__(self, path: Path, pgf: Any) -> None:
        super().__init__(path, pgf)
        self._languages = pgf.languages
        self.concretes: tuple[str, ...] = tuple(sorted(self._languages))
        self._concretes: dict[str, Concrete] = {}
        self._is_split = is_split(path)

    @staticmethod
    def load(path: Path | str | None = None) -> Grammar:
        """The grammar in a .pgf file, or the default one. Each is read once.

        >>> Grammar.load().path.name
        'Treeconv.pgf'
        """
        path = DEFAULT_PGF if path is None else Path(path)
        try:
            with path.open("rb") as file:
                start = file.read(len(_MAGIC))
            status = path.stat()
        except OSError as error:
            raise TreeconvError(f"cannot read the grammar {path}: {error.strerror}") from None
        if not start:
            raise TreeconvError(f"{path} is empty, not a compiled GF grammar", hint=_RECOMPILE)
        if start != _MAGIC:
            raise TreeconvError(f"{path} is not a compiled GF grammar (PGF 2)", hint=_RECOMPILE)
        return _read(path, (status.st_ino, status.st_mtime_ns, status.st_size))

    def concrete(self, name: str | None = None, lang: str = "en") -> Concrete | None:
        """A concrete syntax by its name or suffix (`Eng`), or else by ISO code.

        The only concrete syntax of a user's grammar serves any language.

        >>> Grammar.load().concrete("Eng").name
        'TreeconvEng'
        """
        if name is not None:
            found = [c for c in self.concretes if c == name]
            found = found or [c for c in self.concretes if c.lower().endswith(name.lower())]
            if len(found) != 1:
                cause = f"{self.path.name} has {len(found) or 'no'} concrete syntaxes named {name}"
                raise TreeconvError(cause, hint=f"it has {', '.join(self.concretes) or 'none'}")
            return self._concrete(found[0])
        for other in self.concretes:
            if language_code(other, self._languages[other].languageCode) == lang:
                return self._concrete(other)
        if len(self.concretes) == 1 and not self.is_default:
            return self._concrete(self.concretes[0])
        return None

    def _concrete(self, name: str) -> Concrete:
        if name not in self._concretes:
            if self._is_split:
                self._read_language(name)
            self._concretes[name] = Concrete(self, self._languages[name])
        return self._concretes[name]

    def _read_language(self, name: str) -> None:
        path = self.path.with_name(f"{name}.pgf_c")
        try:
            read_language(self.path, self._languages[name], path)
        except OSError as error:
            cause = f"cannot read {path}: {error.strerror}"
            hint = f"{self.path.name} was made with --split-pgf, and needs that file beside it"
            raise TreeconvError(cause, hint=hint) from None
        except Crashed:
            cause = f"{path} is damaged, or no part of {self.path.name}"
            raise TreeconvError(cause, hint=_RECOMPILE) from None

    def __reduce__(self) -> tuple[object, ...]:
        return Grammar.load, (None if self.is_default else self.path,)


@lru_cache(maxsize=8)
def _read(path: Path, _version: tuple[int, ...]) -> Grammar:
    try:
        return Grammar(path, read_pgf(path, is_trusted=path == DEFAULT_PGF))
    except Crashed:
        cause = f"the grammar {path} is truncated or damaged"
        raise TreeconvError(cause, hint=_RECOMPILE) from None


class Concrete:
    """A concrete syntax. `lang` is its ISO code, where its flags or its name tell that.

    >>> Grammar.load().concrete().lang
    'en'
    """

    def __init__(self, grammar: Grammar, concrete: Any, inflects: bool = True) -> None:
        self.grammar = grammar
        self.name: str = concrete.name
        self.lang = language_code(self.name, concrete.languageCode)
        self._concrete = concrete
        data, is_built = word_data("universal"), grammar.extends_default and not grammar.is_default
        self._linearizer = Linearizer(
            grammar,
            concrete,
            partial(spell_out, lang=self.lang if inflects else None),
            data["built"] if is_built else data if grammar.is_default else {},
            name_entry if is_built else None,
        )
        self._table = lru_cache(maxsize=8192)(self._linearizer.table)
        self._trees = partial(trees, grammar, concrete)

    def as_gloss(self) -> Concrete:
        """The same language for the trees of another: it leaves coined words uninflected.

        >>> Grammar.load().concrete().as_gloss().forms("Hund_N")["s Pl"]
        'Hund'
        """
        return Concrete(self.grammar, self._concrete, inflects=False)

    def linearize(self, term: Term) -> str:
        """The text of a term. Raises `SentenceError` if it is ill typed or has none.

        >>> english = Grammar.load().concrete()
        >>> english.linearize(parse_term("DetCN (DetQuant DefArt NumPl) (UseN wug_N)"))
        'the wugs'
        """
        return self._linearizer.text(self.grammar.nodes(term))

    def tokens(self, nodes: list[TermNode]) -> list[Token]:
        """The tokens of a term, given as `grammar.nodes(term)`, with their sources.

        >>> english = Grammar.load().concrete()
        >>> nodes = english.grammar.nodes(parse_term("DetCN every_Det (UseN cat_N)"))
        >>> [(token.form, token.node.label) for token in english.tokens(nodes)]
        [('every', 'every_Det'), ('cat', 'cat_N')]
        """
        return self._linearizer.tokens(nodes)

    def implements(self, function: str) -> bool:
        """Whether this language has a linearization of the function.

        >>> Grammar.load().concrete().implements("PredVP")
        True
        """
        return bool(self._concrete.hasLinearization(function))

    def forms(self, function: str) -> dict[str, str]:
        """The inflection table of a function without arguments, by field name.

        >>> Grammar.load().concrete().forms("wug_N")["s Pl"]
        'wugs'
        """
        return self._table(function)

    def lemma(self, function: str) -> str:
        """The dictionary form of a word, particle aside: the first form in its table.

        >>> Grammar.load().concrete().lemma("go_V")
        'go'
        """
        if self.grammar.is_coined(function):
            return split_coined(function)[0]
        return next((form for form in self.forms(function).values() if form), "")

    def citation(self, function: str) -> str:
        """A word as it linearizes alone, particle and all.

        >>> Grammar.load().concrete().citation("give_up_V")
        'give up'
        """
        if self.grammar.is_coined(function):
            return split_coined(function)[0]
        try:
            return self._linearizer.text(TermNode.of(Term(function))) or self.lemma(function)
        except SentenceError:
            return self.lemma(function)

    def fields(self, category: str) -> list[str]:
        """The names of a lexical category's fields, in the order that `#morpho` numbers them.

        >>> Grammar.load().concrete().fields("N")[:2]
        ['s Sg', 's Pl']
        """
        tables = map(self.forms, self.grammar.functions_of(category))
        return list(next(filter(None, tables), ()))

    def lookup(self, form: str) -> list[tuple[str, str]]:
        """The words of the lexicon that have this form, each with the name of the field.

        A form of several words may also be an entry's inflected word followed by its particle.

        >>> Grammar.load().concrete().lookup("cats")
        [('cat_N', 's Pl')]
        """
        if not form.strip() or "\0" in form:
            return []
        found = self._analyses(form)
        first, _, rest = form.partition(" ")
        if rest:
            found += [(f, field) for f, field in self._analyses(first) if self._has_part(f, rest)]
        return found

    def _has_part(self, function: str, part: str) -> bool:
        return any(
            form == part and not field.startswith("s ")
            for field, form in self.forms(function).items()
        )

    def _analyses(self, form: str) -> list[tuple[str, str]]:
        functions = self.grammar.functions
        analyses = self._concrete.lookupMorpho(form)
        return list(
            dict.fromkeys(
                (name, field)
                for name, field, _ in analyses
                if name in functions and not functions[name].args
            )
        )

    def knows(self, form: str) -> bool:
        """Whether any function of the grammar brings in this token.

        >>> english = Grammar.load().concrete()
        >>> english.knows("cats"), english.knows("wugs")
        (True, False)
        """
        return bool(form.strip()) and "\0" not in form and bool(self._concrete.lookupMorpho(form))

    def parse(
        self,
        text: str,
        category: str | None = None,
        limit: int = 1,
        seconds: float | None = PARSE_SECONDS,
    ) -> list[Term]:
        """Up to `limit` trees of a text, most probable first; none if it is not in the language.

        Raises `SentenceError` if that takes more than `seconds` of processor time. With None the
        parser runs in this process, unguarded, which suits only a few tokens.

        >>> Grammar.load().concrete().parse("cat", "N")
        [<Term cat_N>]
        """
        start = category or self.grammar.start
        if start not in self.grammar.categories:
            raise SentenceError(f"{self.grammar.path.name} has no category {start}")
        return bounded(lambda: list(islice(self._trees(ParserInput(text, start)), limit)), seconds)

    def parse_first(
        self,
        readings: Sequence[ParserInput],
        accepted: Callable[[Term], Term | None],
        seconds: float,
    ) -> Term | None:
        """The first parse, text by text, for which `accepted` returns a term: that term.

        >>> english = Grammar.load().concrete()
        >>> texts = [ParserInput("cat", "V"), ParserInput("cat", "N")]
        >>> def as_phrase(noun):
        ...     return Term("UseN", [noun])
        >>> english.parse_first(texts, as_phrase, seconds=10)
        <Term UseN cat_N>
        """
        found = (
            str(term)
            for reading in readings
            for tree in islice(self._trees(reading), _CANDIDATES)
            if (term := accepted(parse_term(tree)))
        )
        return next(iter(bounded(lambda: list(islice(found, 1)), seconds)), None)
