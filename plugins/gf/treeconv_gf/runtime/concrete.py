"""One language of a grammar: linearization, look-up of word forms, and parsing."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import islice
from typing import TYPE_CHECKING, Any, NamedTuple

from treeconv import SentenceError, Term, TermNode, parse_term
from treeconv_gf.runtime.isolation import Crashed, OutOfTime, isolated
from treeconv_gf.runtime.linearizer import Linearizer, Token
from treeconv_gf.words.coining import language_code, split_coined

if TYPE_CHECKING:
    from treeconv_gf.runtime.grammar import Grammar

PARSE_SECONDS = 10
_CANDIDATES = 50


class Reading(NamedTuple):
    """A text to parse. `strings` has the literals that it may hold, by offset."""

    text: str
    category: str
    strings: Mapping[int, str] = {}


class Concrete:
    """A concrete syntax. `lang` is its ISO code, where its flags or its name tell that."""

    def __init__(self, grammar: Grammar, concrete: Any) -> None:
        self.grammar = grammar
        self.name: str = concrete.name
        self.lang = language_code(self.name, concrete.languageCode)
        self._concrete = concrete
        self._linearizer = Linearizer(grammar, concrete, self.lang)
        self._table = lru_cache(maxsize=8192)(self._tabulate)

    def linearize(self, term: Term) -> str:
        """The text of a term. Raises `SentenceError` if it is ill typed or has none."""
        return self._linearizer.text(self.grammar.nodes(term))

    def tokens(self, nodes: list[TermNode]) -> list[Token]:
        """The tokens of a term, given as `grammar.nodes(term)`, with their sources."""
        return self._linearizer.tokens(nodes)

    def implements(self, function: str) -> bool:
        """Whether this language has a linearization of the function."""
        return bool(self._concrete.hasLinearization(function))

    def forms(self, function: str) -> dict[str, str]:
        """The inflection table of a function without arguments, by field name."""
        return self._table(function)

    def _tabulate(self, function: str) -> dict[str, str]:
        return self._linearizer.table(function)

    def lemma(self, function: str) -> str:
        """The dictionary form of a word, particle aside: the first form in its table."""
        if self.grammar.is_coined(function):
            return split_coined(function)[0]
        return next((form for form in self.forms(function).values() if form), "")

    def citation(self, function: str) -> str:
        """A word as it linearizes alone, particle and all."""
        if self.grammar.is_coined(function):
            return split_coined(function)[0]
        try:
            return self._linearizer.text(TermNode.of(Term(function))) or self.lemma(function)
        except SentenceError:
            return self.lemma(function)

    def fields(self, category: str) -> list[str]:
        """The names of a lexical category's fields, in the order that `#morpho` numbers them."""
        tables = map(self.forms, self.grammar.functions_of(category))
        return list(next(filter(None, tables), ()))

    def lookup(self, form: str) -> list[tuple[str, str]]:
        """The words of the lexicon that have this form, each with the name of the field.

        A form of several words may also be an entry's inflected word followed by its particle.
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
        """Whether any function of the grammar brings in this token."""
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
        """
        start = category or self.grammar.start
        if start not in self.grammar.categories:
            raise SentenceError(f"{self.grammar.path.name} has no category {start}")
        return _bounded(lambda: list(islice(self._trees(Reading(text, start)), limit)), seconds)

    def parse_first(
        self, readings: Sequence[Reading], accepted: Callable[[Term], Term | None], seconds: float
    ) -> Term | None:
        """What `accepted` makes of the best tree that it takes, in the first reading with one."""
        trees = (
            str(term)
            for reading in readings
            for tree in islice(self._trees(reading), _CANDIDATES)
            if (term := accepted(parse_term(tree)))
        )
        return next(iter(_bounded(lambda: list(islice(trees, 1)), seconds)), None)

    def _trees(self, reading: Reading) -> Iterator[str]:
        import pgf

        def string(_field: str, offset: int) -> tuple[Any, float, int] | None:
            word = reading.strings.get(offset)
            return (pgf.Expr(word), 0.0, offset + len(word)) if word else None

        # Left to themselves, the default grammar's string functions read any word as anything.
        callbacks = [("String", string)] * self.grammar.is_default
        category = pgf.readType(reading.category)
        try:
            for _, tree in self._concrete.parse(reading.text, cat=category, callbacks=callbacks):
                yield str(tree)
        except (pgf.ParseError, ValueError):
            return


def _bounded(parse: Callable[[], list[str]], seconds: float | None) -> list[Term]:
    if seconds is None:
        return [parse_term(tree) for tree in parse()]
    try:
        return [parse_term(tree) for tree in isolated(parse, seconds)]
    except OutOfTime:
        raise SentenceError(f"the parser gave up after {seconds:g} s") from None
    except Crashed:
        raise SentenceError("GF's parser crashed on this sentence") from None
