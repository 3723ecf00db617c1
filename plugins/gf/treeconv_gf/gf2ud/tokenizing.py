"""From GF's tokens to words: literals come apart, bound tokens join, and clitics split off."""

import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache

from treeconv import Literal, Multiword, RuleSet, TermNode
from treeconv_gf.runtime.linearizer import Token


@dataclass(slots=True)
class SurfaceWord:
    """A word of the text and its token; the chief one, if several tokens make it up."""

    form: str
    token: Token
    is_bound: bool
    is_clitic: bool = False
    is_compound: bool = False


@lru_cache(maxsize=4096)
def _is_punctuation(form: str) -> bool:
    return all(unicodedata.category(character)[0] == "P" for character in form)


class Tokenizer:
    """The list `split-off` has the clitics, and `unwritten` the tokens that are no words."""

    def __init__(self, rules: RuleSet, collapses: bool) -> None:
        self._clitics = tuple(rules.words("split-off"))
        self._unwritten = frozenset(rules.words("unwritten"))
        self._collapses = collapses

    def __call__(
        self, tokens: Sequence[Token], depth: Callable[[TermNode], int]
    ) -> list[SurfaceWord]:
        """The words. Of tokens that join, the word takes that whose node has the least `depth`."""
        pieces = self._split(tokens)
        if any(piece.is_bound for piece in pieces):
            pieces = self._join(pieces, depth)
        if self._collapses:
            pieces = [piece for piece in pieces if not piece.token.node.children]
        if pieces:
            pieces[0].is_bound = False
        return pieces

    def _split(self, tokens: Sequence[Token]) -> list[SurfaceWord]:
        pieces = []
        for token in tokens:
            form, is_bound = token.form, token.is_bound
            if form.isalnum() and form.isascii():
                pieces.append(
                    SurfaceWord(form, token, is_bound, is_bound and form in self._clitics)
                )
            elif form not in self._unwritten or not token.node.children:
                for word in unicodedata.normalize("NFC", form).split():
                    pieces += self._without_clitic(SurfaceWord(word, token, is_bound))
                    is_bound = False
        return pieces

    def _without_clitic(self, piece: SurfaceWord) -> list[SurfaceWord]:
        form = piece.form
        if form in self._clitics:
            piece.is_clitic = piece.is_bound
        elif form.endswith(self._clitics) and _is_inflected(piece.token):
            clitic = next(clitic for clitic in self._clitics if form.endswith(clitic))
            piece.form = form.removesuffix(clitic)
            return [piece, SurfaceWord(clitic, piece.token, True, True)]
        return [piece]

    def _join(
        self, pieces: list[SurfaceWord], depth: Callable[[TermNode], int]
    ) -> list[SurfaceWord]:
        words: list[SurfaceWord] = []
        for index, piece in enumerate(pieces):
            if words and piece.is_bound and not piece.is_clitic and not words[-1].is_clitic:
                word, following = words[-1], pieces[index + 1 : index + 2]
                if _is_punctuation(piece.form):
                    # A mark is part of a word only where it is bound on both sides: 2,001.
                    joins = any(p.is_bound and not _is_punctuation(p.form) for p in following)
                    joins = joins and not _is_punctuation(word.form)
                else:
                    joins = not _is_punctuation(word.form) or piece.form[0].isdigit() > _opens(word)
                if joins:
                    _absorb(word, piece, depth)
                    continue
            words.append(piece)
        return words


def _is_inflected(token: Token) -> bool:
    """Whether an ending may come from the grammar, and is not just how a word is spelled."""
    node = token.node
    return not isinstance(node.term, Literal) and token.form not in node.label


def _opens(mark: SurfaceWord) -> bool:
    """Whether a mark opens a quotation or a bracket, unlike the sign of a number."""
    return unicodedata.category(mark.form[0]) != "Pd"


def _absorb(word: SurfaceWord, piece: SurfaceWord, depth: Callable[[TermNode], int]) -> None:
    word.form += piece.form
    old, new = word.token.node, piece.token.node
    word.is_compound |= old is not new and not old.children and not new.children
    if (bool(new.children), depth(new)) < (bool(old.children), depth(old)):
        word.token = piece.token


def surface(pieces: Sequence[SurfaceWord]) -> tuple[str, list[Multiword], set[int]]:
    """The text, its multiword tokens, and the positions of other words with no space after."""
    text = "".join([piece.form if piece.is_bound else f" {piece.form}" for piece in pieces])
    multiwords: list[Multiword] = []
    unspaced: set[int] = set()
    for before, piece in enumerate(pieces):
        if not piece.is_bound:
            continue
        open_token = multiwords and multiwords[-1].last == before and multiwords.pop()
        if piece.is_clitic and (open_token or not _is_punctuation(pieces[before - 1].form)):
            first, _, form, _ = open_token or Multiword(before, before, pieces[before - 1].form)
            multiwords.append(Multiword(first, before + 1, form + piece.form))
        elif open_token:
            multiwords.append(open_token._replace(misc="SpaceAfter=No"))
        else:
            unspaced.add(before)
    return text[1:], multiwords, unspaced
