"""Text→GF with GF's own parser, within a limit on time."""

import re
from collections.abc import Iterator
from functools import cached_property, partial
from itertools import groupby, islice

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
from treeconv_gf.runtime.parser import PARSE_SECONDS, ParserInput, bounded
from treeconv_gf.text.guessing import Guesser, plain_spelling
from treeconv_gf.text.likelihood import log_likelihood
from treeconv_gf.text.search import ParseSearch
from treeconv_gf.words.coining import name
from treeconv_gf.words.data import word_data

MAX_WORDS = 200

_WORD = re.compile(r"\w+(?:[-.,]\w+)*")
_FINAL_MARK = re.compile(r"\s*[.?!]$")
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
        data = word_data("universal")["parser"]
        self._avoided = frozenset(data["avoided"] if grammar.is_default else ())
        self._not_names = frozenset(data["not-names"])
        self._verbal_adverbs = frozenset(word_data("en")["guesses"]["verbal-adverbs"].split())
        self._guesser = Guesser(self._concrete) if grammar.is_default else None
        has_names = "SymbPN" in grammar.functions and "MkSymb" in grammar.functions
        known = (f for f in grammar.functions_of("PN") if has_names and self._concrete.lemma(f))
        self._stand_in = next(known, None)
        if self._start and self._start not in grammar.categories:
            cause = f"{grammar.path.name} has no category {self._start}"
            raise TreeconvError(cause, hint=choose(self._start, grammar.categories))
        if self._seconds < 0:
            raise TreeconvError("--parse-time must be positive")

    @cached_property
    def _search(self) -> ParseSearch:
        return ParseSearch(self._grammar.path, self._concrete.name, self._grammar.is_default)

    def convert(self, tree: Text, report: Report) -> TermTree:
        words = tree.text.split()
        if len(words) > MAX_WORDS:
            raise SentenceError(f"{len(words)} words are too many: the parser takes {MAX_WORDS}")
        text = self._guesser.respelled(" ".join(words)) if self._guesser else " ".join(words)
        text, names = self._without_names(self._uncapitalized(text))
        readings = list(self._readings(text))
        if self._guesser:
            search = partial(self._likeliest, self._search, text, readings)
            found = next(iter(bounded(search, self._seconds)), None)
        else:
            accepted = partial(self._accepted, text)
            found = self._concrete.parse_first(readings, accepted, self._seconds)
        if found is None:
            reason = self._lack(text) or self._stop(readings)
            raise SentenceError(f"{self._concrete.name} has no tree for this sentence{reason}")
        term = self._with_names(found, names) if names else found
        coined = {part.fun: None for part in term.walk() if self._is_coined(part)}
        return TermTree(term, tree.id, words, None, range(1, len(words) + 1), list(coined))

    def _likeliest(self, search: ParseSearch, text: str, readings: list[ParserInput]) -> list[str]:
        """The best of the first parses of each reading, if there is one."""
        scored = []
        for term in (term for reading in readings for term in search.likely(reading)):
            coined = self._is_allowed(term) and self._guesser and self._guesser.coined(term)
            if coined:
                score = not self._is_misattached(coined), log_likelihood(coined, self._grammar)
                scored.append((score, term))
        scored.sort(key=lambda pair: pair[0], reverse=True)
        accepted = (found for _, term in scored if (found := self._accepted(text, term)))
        return [str(term) for term in islice(accepted, 1)]

    def _stop(self, readings: list[ParserInput]) -> str:
        """Name the word that no reading gets past, if there is one."""
        if is_split(self._grammar.path):
            return ""
        search = self._search
        (word,) = bounded(lambda: [str(Literal(search.stopping_word(readings)))], self._seconds)
        return f"; the parse stops at {word}" if word != Literal("") else ""

    def _is_misattached(self, term: Term) -> bool:
        """Whether an adverb of time modifies a noun or an adjective."""
        hosts = (part for part in term.walk() if part.fun in ("AdvCN", "AdvNP", "AdvAP"))
        return any(host.args[1].fun in self._verbal_adverbs for host in hosts)

    def _is_allowed(self, term: Term) -> bool:
        return not any(part.fun in self._avoided for part in term.walk())

    def _lack(self, text: str) -> str:
        words = [] if self._guesser else [word.strip(_MARKS) for word in text.split()]
        unknown = (word for word in words if word.isalpha() and not self._concrete.knows(word))
        return next((f'; it may lack the word "{word}"' for word in unknown), "")

    def _is_coined(self, term: Term) -> bool:
        return not isinstance(term, Literal) and self._grammar.is_coined(term.fun)

    def _accepted(self, text: str, term: Term) -> Term | None:
        if not self._is_allowed(term):
            return None
        if self._guesser is None:
            return term
        coined = self._guesser.coined(term)
        if coined is None or coined == term:
            return coined
        # A coined word may inflect or agree otherwise than its guess did.
        try:
            spoken = self._concrete.linearize(coined)
        except SentenceError:
            return None
        said, written = (_WORD.findall(plain_spelling(t.lower())) for t in (spoken, text))
        return coined if said == written else None

    def _uncapitalized(self, text: str) -> str:
        first = next(iter(_WORD.findall(text)), "")
        knows = self._concrete.knows
        is_common = knows(first.lower()) or (self._guesser and self._guesser.is_common(first))
        return text[0].lower() + text[1:] if is_common and not knows(first) else text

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
        attempts = [(text, _TEXT if is_text else start)]
        if bare != text and not (is_text and self._guesser):
            attempts.append((bare, start))
        for attempt in attempts:
            yield from (
                self._guesser.readings(*attempt) if self._guesser else [ParserInput(*attempt)]
            )
