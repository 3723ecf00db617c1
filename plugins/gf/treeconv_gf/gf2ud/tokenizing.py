"""From GF's tokens to words: literals and contractions come apart, and bound tokens join."""

import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache

from treeconv import Literal, Multiword, Rule, RuleSet, TermNode
from treeconv_gf.gf2ud.notation import ANY_WORD
from treeconv_gf.runtime.linearizer import Token


@dataclass(slots=True)
class SurfaceWord:
    """A word of the text and its token; the chief one, if several tokens make it up.

    A clitic is a later word of a multiword token, and an ending is a clitic from `split-off`.
    The lemma is `front` and then the token's lemma; where `front` is None, it is the form.
    The words of a contraction have in `written` what the text shows: "im" and "" for "in dem".
    """

    form: str
    token: Token
    is_bound: bool
    is_clitic: bool = False
    is_ending: bool = False
    front: str | None = ""
    written: str | None = None

    @property
    def text(self) -> str:
        return self.form if self.written is None else self.written

    @property
    def is_syncategorematic(self) -> bool:
        return self.is_ending or bool(self.token.node.children)


@lru_cache(maxsize=4096)
def _is_punctuation(form: str) -> bool:
    return all(unicodedata.category(character)[0] == "P" for character in form)


class Tokenizer:
    """Four lists steer it.

    `split-off` has the clitics that are no leaf's word, and `bound-words` those that are.
    `unwritten` has the tokens that are no words, and `word-final` the endings that close a word.
    """

    def __init__(self, rules: RuleSet, collapses: bool) -> None:
        self._clitics = tuple(rules.words("split-off"))
        self._unwritten = frozenset(rules.words("unwritten"))
        self._bound_words = frozenset(rules.words("bound-words"))
        self._finals = tuple(rules.words("word-final"))
        self._collapses = collapses
        self.rules: list[Rule] = []
        self._contractions: dict[str, dict[str, tuple[tuple[str, ...], Rule]]] = {}
        for entry in sorted(rules.entries("contraction"), key=lambda entry: -entry.layer):
            functions, form, words = entry.value
            self.rules.append(entry.rule(form))
            for function in functions:
                uses = self._contractions.setdefault(form, {})
                uses.setdefault(function, (words, self.rules[-1]))

    def __call__(
        self,
        tokens: Sequence[Token],
        depth: Callable[[TermNode], int],
        used: list[tuple[Rule, TermNode]] | None,
    ) -> list[SurfaceWord]:
        """The words. Of tokens that join, the word takes that whose node has the least `depth`."""
        pieces = self._split(tokens)
        if any(piece.is_bound for piece in pieces):
            pieces = self._join(pieces, depth)
        if self._collapses:
            pieces = [piece for piece in pieces if not piece.token.node.children]
        if self._contractions:
            pieces = [word for piece in pieces for word in self._expanded(piece, used)]
        if pieces:
            pieces[0].is_bound = False
        return pieces

    def _split(self, tokens: Sequence[Token]) -> list[SurfaceWord]:
        pieces = []
        for token in tokens:
            form, is_bound = token.form, token.is_bound
            if is_bound and form in self._bound_words:
                pieces.append(SurfaceWord(form, token, True, True))
            elif form.isalnum() and form.isascii():
                is_ending = is_bound and form in self._clitics
                pieces.append(SurfaceWord(form, token, is_bound, is_ending, is_ending))
            elif form not in self._unwritten or not token.node.children:
                for word in unicodedata.normalize("NFC", form).split():
                    pieces += self._without_clitic(SurfaceWord(word, token, is_bound))
                    is_bound = False
        return pieces

    def _expanded(
        self, piece: SurfaceWord, used: list[tuple[Rule, TermNode]] | None
    ) -> Sequence[SurfaceWord]:
        uses, token = self._contractions.get(piece.form), piece.token
        found = uses and (uses.get(token.node.label) or uses.get(ANY_WORD))
        if not found:
            return (piece,)
        (first, *others), rule = found
        if used is not None:
            used.append((rule, token.node))
        piece.form, piece.written = first, piece.form
        return [piece, *(SurfaceWord(form, token, True, True, written="") for form in others)]

    def _without_clitic(self, piece: SurfaceWord) -> list[SurfaceWord]:
        form = piece.form
        if form in self._clitics:
            piece.is_clitic = piece.is_ending = piece.is_bound
        elif form.endswith(self._clitics) and _is_inflected(piece.token):
            clitic = next(clitic for clitic in self._clitics if form.endswith(clitic))
            piece.form = form.removesuffix(clitic)
            return [piece, SurfaceWord(clitic, piece.token, True, True, True)]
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
                if joins and not word.form.endswith(self._finals):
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
    old, new = word.token.node, piece.token.node
    are_leaves = old is not new and not old.children and not new.children
    if old is new:
        # A verb's stem, and not its prefix.
        if piece.token.field.split()[0] == "s" != word.token.field.split()[0]:
            word.token = piece.token
    elif (bool(new.children), depth(new)) < (bool(old.children), depth(old)):
        word.token = piece.token
        word.front = word.form if are_leaves else word.front
    elif are_leaves and (old.pos == new.pos or word.front):
        word.front = None
    word.form += piece.form


def surface(pieces: Sequence[SurfaceWord]) -> tuple[str, list[Multiword], set[int]]:
    """The text, its multiword tokens, and the positions of other words with no space after."""
    text = "".join([piece.text if piece.is_bound else f" {piece.text}" for piece in pieces])
    multiwords: list[Multiword] = []
    unspaced: set[int] = set()
    for before, piece in enumerate(pieces):
        if not piece.is_bound:
            continue
        open_token = multiwords and multiwords[-1].last == before and multiwords.pop()
        if piece.is_clitic and (open_token or not _is_punctuation(pieces[before - 1].form)):
            first, _, form, _ = open_token or Multiword(before, before, pieces[before - 1].text)
            multiwords.append(Multiword(first, before + 1, form + piece.text))
        elif open_token:
            multiwords.append(open_token._replace(misc="SpaceAfter=No"))
        else:
            unspaced.add(before)
    return text[1:], multiwords, unspaced
