"""Text→GF with GF's own parser, within a limit on time."""

import re
from collections.abc import Iterator
from itertools import groupby

from treeconv import (
    Converter,
    Literal,
    Report,
    SentenceError,
    Settings,
    Term,
    TermNode,
    TermTree,
    Text,
    TreeconvError,
    choose,
)
from treeconv_gf.grammar.compiled import Grammar
from treeconv_gf.grammar.languages import chosen_concretes
from treeconv_gf.runtime.loading import is_split
from treeconv_gf.runtime.parser import PARSE_SECONDS, ParserInput
from treeconv_gf.text.english import EnglishParser
from treeconv_gf.text.lattice import Lattice
from treeconv_gf.text.search import ParseSearch
from treeconv_gf.words.coining import name
from treeconv_gf.words.data import word_data

MAX_WORDS = 200

_WORD = re.compile(r"\w+(?:[-.,]\w+)*")
_FINAL_MARK = re.compile(r"\s*[.?!]$")
_QUOTED_MARK = re.compile(r'[.?!](["”])$')
_MARKS = '.,?!:"'
_NAME = re.compile(r"(?<![\w'])(?:(?:\w{1,3}\.|[\w-]+) )*[\w-]{2,}")
_TEXT = "Text"


class Parsing(Converter):
    """Takes the most probable tree. A name that the grammar lacks is a symbol."""

    def __init__(self, settings: Settings) -> None:
        self._grammar = grammar = Grammar.load(settings.options.get("pgf"))
        self._concrete = chosen_concretes(grammar, settings)[0]
        self._seconds = settings.options.get("parse_time") or PARSE_SECONDS
        self._start: str | None = settings.options.get("start")
        self._not_names = frozenset(word_data("universal")["parser"]["not-names"])
        has_names = "SymbPN" in grammar.functions and "MkSymb" in grammar.functions
        known = (f for f in grammar.functions_of("PN") if has_names and self._concrete.lemma(f))
        self._stand_in = next(known, None)
        if self._start and self._start not in grammar.categories:
            cause = f"{grammar.path.name} has no category {self._start}"
            raise TreeconvError(cause, hint=choose(self._start, grammar.categories))
        if self._seconds < 0:
            raise TreeconvError("--parse-time must be positive")
        is_english = grammar.is_default and EnglishParser.has_category(self._start or grammar.start)
        self._english = (
            EnglishParser(self._concrete, settings, self._seconds) if is_english else None
        )

    def convert(self, tree: Text, report: Report) -> TermTree:
        words = tree.text.split()
        if len(words) > MAX_WORDS:
            raise SentenceError(f"{len(words)} words are too many: the parser takes {MAX_WORDS}")
        parse = self._parse_english if self._english else self._parse
        term = parse(" ".join(words))
        coined = {part.fun: None for part in term.walk() if self._is_coined(part)}
        return TermTree(term, tree.id, words, None, range(1, len(words) + 1), list(coined))

    def _parse_english(self, text: str) -> Term:
        assert self._english
        text = _QUOTED_MARK.sub(r"\1.", text)
        readings = list(self._readings(text))[: None if self._start else 1]
        if found := next(filter(None, map(self._english.best, readings)), None):
            return found
        word = self._english.stopping_word(readings)
        last = next(reversed(_WORD.findall(text)), "")
        ending = f'; the parse stops after "{last}", where it needs more' if last else ""
        raise self._no_tree(f'; the parse stops at "{word}"' if word else ending)

    def _parse(self, text: str) -> Term:
        text, names = self._without_names(self._uncapitalized(text))
        readings = list(self._readings(text))
        found = self._concrete.parse_first(readings, lambda term: term, self._seconds)
        if found is None:
            raise self._no_tree(self._lack(text) or self._stop(readings))
        return self._with_names(found, names) if names else found

    def _no_tree(self, reason: str) -> SentenceError:
        return SentenceError(f"{self._concrete.name} has no tree for this sentence{reason}")

    def _stop(self, readings: list[ParserInput]) -> str:
        """Name the word that no reading gets past, if there is one."""
        if is_split(self._grammar.path):
            return ""
        search = ParseSearch(self._grammar.path, self._concrete.name)
        word = search.stopping_word(
            [(Lattice(text), start) for text, start, _ in readings], self._seconds
        )
        return f'; the parse stops at "{word}"' if word else ""

    def _lack(self, text: str) -> str:
        words = [word.strip(_MARKS) for word in text.split()]
        unknown = (word for word in words if word.isalpha() and not self._concrete.knows(word))
        return next((f'; it may lack the word "{word}"' for word in unknown), "")

    def _is_coined(self, term: Term) -> bool:
        return not isinstance(term, Literal) and self._grammar.is_coined(term.fun)

    def _uncapitalized(self, text: str) -> str:
        first = next(iter(_WORD.findall(text)), "")
        knows = self._concrete.knows
        return text[0].lower() + text[1:] if knows(first.lower()) and not knows(first) else text

    def _without_names(self, text: str) -> tuple[str, list[str]]:
        """The text with a known name in place of each unknown one, and those names in order."""
        if self._stand_in is None:
            return text, []
        form, names = self._concrete.lemma(self._stand_in), []
        pieces = []
        for is_name, run in groupby(
            text.split(), key=lambda w: w[0].isupper() and w not in self._not_names
        ):
            phrase = " ".join(run)
            for part in _NAME.findall(phrase) if is_name else ():
                if part == form or not self._concrete.knows(part):
                    names.append(part)
                    phrase = phrase.replace(part, "\0", 1)
            pieces.append(phrase.replace("\0", form) if is_name else phrase)
        return " ".join(pieces), names

    def _with_names(self, term: Term, names: list[str]) -> Term:
        nodes = TermNode.of(term)
        places = [t.node for t in self._concrete.tokens(nodes) if t.node.label == self._stand_in]
        named = dict(zip(places, names, strict=False))
        built: list[Term] = []
        for node in reversed(nodes):
            args = [built.pop() for _ in node.children]
            if node in named and not self._concrete.knows(named[node]):
                built.append(name(named[node]))
            else:
                built.append(Term(node.label, args) if args else node.term)
        return built[0]

    def _readings(self, text: str) -> Iterator[ParserInput]:
        """The text with its category, and again without its full stop, which a grammar may lack."""
        start = self._start or self._grammar.start
        bare = _FINAL_MARK.sub("", text)
        is_text = bare != text and not self._start and _TEXT in self._grammar.categories
        yield ParserInput(text, _TEXT if is_text else start)
        if bare != text:
            yield ParserInput(bare, start)
