"""All the words that the stretches of a text can be, for GF's parser to choose among.

In "she saw it", the offset 4 has `see_V2` under the field "V2 VPast" and `saw_N` under "N Sg".
The parser asks for the fields that fit, and its trees have `WordV2 "7"` for the seventh token.
"""

import re
from typing import NamedTuple

from treeconv import Term
from treeconv_gf.text.lexicon import Reading, Word
from treeconv_gf.words.data import word_data

PARTNER = "Joined"
"""The field of a particle or a governed preposition."""
_WORD_FUNCTION, _COERCION = "Word", "As"


class Token(NamedTuple):
    """A stretch of the text, and the word that it is with each partner, or with none ("")."""

    form: str
    end: int
    words: dict[str, Word]

    @property
    def probability(self) -> float:
        return max(word.probability for word in self.words.values())


class Lattice:
    """`text` is what the parser reads, and `spans` are its words. At first it has no tokens."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.spans = list(re.finditer(word_data("en")["parser"]["word"], text))
        self.tokens: list[Token] = []
        self.numbers: dict[tuple[int, str], int] = {}
        """The number of the token at an offset, under a field."""

    def add(self, n: int, length: int, reading: Reading) -> None:
        """Read words from the nth on. A field keeps its first token, and its likeliest word."""
        end = self.spans[n + length - 1].end()
        number = self.numbers.setdefault((self.spans[n].start(), reading.field), len(self.tokens))
        if number == len(self.tokens):
            self.tokens.append(Token(self.text[self.spans[n].start() : end].lower(), end, {}))
        token = self.tokens[number]
        rival = token.words.get(reading.partner)
        if token.end == end and (rival is None or rival.probability < reading.word.probability):
            token.words[reading.partner] = reading.word

    def resolved(self, parse: Term, priors: dict[str, float]) -> Term | None:
        """A parse with words for its tokens; None if it lacks one, or joins a wrong pair.

        The probabilities of the words are added to `priors`, by their leaves.
        """

        def resolve(term: Term, found: list[Term | None]) -> Term | None:
            args = [arg for arg in found if arg]
            if term.is_placeholder or len(args) < len(found):
                return None
            if term.fun.startswith(_WORD_FUNCTION):
                return self._word(args, priors)
            if term.fun.startswith(_COERCION):
                return args[0]
            return Term(term.fun.rstrip("'"), args) if args else term

        return parse.fold(resolve)

    def _word(self, numbers: list[Term], priors: dict[str, float]) -> Term | None:
        first, *others = (self.tokens[int(number.fun.strip('"'))] for number in numbers)
        word = first.words.get(others[0].form if others else "")
        if word and word.probability < 1:
            *_, leaf = word.term.walk()
            priors[leaf.fun] = word.probability
        return word.term if word else None
