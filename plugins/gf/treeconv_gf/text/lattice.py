"""All the words that the stretches of a text can be, for GF's parser to choose among.

In "she saw it", the offset 4 has `see_V2` under the field "V2 VPast" and `saw_N` under "N Sg".
The parser asks for the fields that fit, and its trees have `WordV2 "7"` for the seventh token.
"""

import re
from typing import NamedTuple

from treeconv import Term
from treeconv_gf.text.lexicon import SWAPPED, Reading, Word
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
            self.tokens.append(Token(self.spans[n][0].lower(), end, {}))
        token = self.tokens[number]
        rival = token.words.get(reading.partner)
        if token.end == end and (rival is None or rival.probability < reading.word.probability):
            token.words[reading.partner] = reading.word

    def resolved(self, parse: Term, priors: dict[str, float]) -> Term | None:
        """A parse with words for its tokens; None if it lacks one, or joins a wrong pair.

        The probabilities of the words are added to `priors`, by their leaves.
        """
        if any(arg.is_placeholder for arg in parse.args):
            return None
        if parse.fun.startswith(_WORD_FUNCTION):
            first, *others = (self.tokens[int(arg.fun.strip('"'))] for arg in parse.args)
            word = first.words.get(others[0].form if others else "")
            if word is None:
                return None
            *_, leaf = word.term.walk()
            if word.probability < 1:
                priors[leaf.fun] = word.probability
            if word.term.fun == SWAPPED:
                priors[SWAPPED] = 1
            return word.term
        args = [found for arg in parse.args if (found := self.resolved(arg, priors))]
        if len(args) < len(parse.args):
            return None
        return args[0] if parse.fun.startswith(_COERCION) else Term(parse.fun.rstrip("'"), args)
