"""Parses English with the default grammar, whatever its words.

The text is respelled, its words are looked up in all their classes (`lexing`), GF's parser gives
its likeliest trees (`search`), and the best by `likelihood` and `costs` is taken.
"""

import re
from collections.abc import Iterator, Sequence
from math import inf

from treeconv import Settings, Term
from treeconv_gf.grammar.compiled import Concrete, Grammar
from treeconv_gf.runtime.parser import ParserInput
from treeconv_gf.text.costs import Costs
from treeconv_gf.text.lattice import Lattice
from treeconv_gf.text.lexicon import SWAPPED, Lexicon
from treeconv_gf.text.lexing import Lexer
from treeconv_gf.text.likelihood import log_likelihood
from treeconv_gf.text.search import ParseSearch
from treeconv_gf.words.data import word_data
from treeconv_grammars import DATA

_PGF = DATA / "gf" / "TreeconvParser.pgf"
_RULES = DATA / "rules" / "text-gf" / "en.labels"
_MOST_GAIN = 10.0
"""How much a tree is taken to gain at most by negative costs. Those further behind go untested."""
_OTHER_OBJECT = {"Slash2V3": "Slash3V3", "Slash3V3": "Slash2V3"}


class EnglishParser:
    """Each search runs within `seconds` of processor time."""

    def __init__(self, concrete: Concrete, settings: Settings, seconds: float) -> None:
        rules = settings.read_rules([_RULES])
        self._grammar, self._seconds = concrete.grammar, seconds
        self._lexicon = Lexicon(concrete, rules)
        self._costs = Costs(self._grammar, rules)
        self._search = ParseSearch(_PGF, "TreeconvParserEng")

    @staticmethod
    def has_category(category: str) -> bool:
        """Whether it parses phrases of this category. A `Weekday` or an `N2` is only looked up."""
        return bool(Grammar.load(_PGF).functions_of(category))

    def best(self, reading: ParserInput) -> Term | None:
        """The tree with the highest likelihood less its costs, if there is a tree."""
        best, highest = None, -inf
        for likelihood, tree in sorted(self._trees(reading), key=lambda pair: -pair[0]):
            if likelihood + _MOST_GAIN < highest:
                break
            if (score := likelihood - self._costs.of(tree)) > highest:
                best, highest = tree, score
        return best and best.fold(_in_lexicon_order)

    def stopping_word(self, readings: Sequence[ParserInput]) -> str:
        """The word that no reading gets past; "" if the text only ends too soon."""
        return self._search.stopping_word(list(self._lattices(readings)), self._seconds)

    def _trees(self, reading: ParserInput) -> Iterator[tuple[float, Term]]:
        for lattice, category in self._lattices([reading]):
            for parse in self._search.likely(lattice, category, self._seconds):
                priors = {SWAPPED: 1.0}
                if tree := lattice.resolved(parse, priors):
                    yield log_likelihood(tree, self._grammar, priors), tree

    def _lattices(self, readings: Sequence[ParserInput]) -> Iterator[tuple[Lattice, str]]:
        for reading in readings:
            for text in _spellings(reading.text):
                yield Lexer(text, self._lexicon).lattice(), reading.category


def _in_lexicon_order(term: Term, args: list[Term]) -> Term:
    """The objects of a V3 as the lexicon's verb takes them, and the first object first."""
    if term.fun in _OTHER_OBJECT and args[0].fun == SWAPPED:
        return Term(_OTHER_OBJECT[term.fun], [args[0].args[0], args[1]])
    if term.fun == "ComplSlash" and args[0].fun == "Slash3V3":
        verb, second = args[0].args
        return Term(term.fun, [Term("Slash2V3", [verb, args[1]]), second])
    return Term(term.fun, args) if args else term


def _spellings(text: str) -> list[str]:
    """The text as the grammar would say it: once for each thing that its contractions can mean."""
    texts = [text]
    for written, *spoken in word_data("en")["parser"]["respelled"]:
        texts = list(dict.fromkeys(re.sub(written, way, t) for t in texts for way in spoken))
    return texts
