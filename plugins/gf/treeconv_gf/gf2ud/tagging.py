"""Gives each word its lemma, tag and features, and the role that the concrete rules give it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from treeconv import Literal, Rule, TermNode, Word
from treeconv_gf.annotations.directives import HEAD
from treeconv_gf.gf2ud.directives import Role
from treeconv_gf.gf2ud.labelling import Decoration
from treeconv_gf.gf2ud.tokenizing import SurfaceWord
from treeconv_gf.gf2ud.word_rules import UNKNOWN_TAG, WordRules
from treeconv_gf.grammar.compiled import Concrete
from treeconv_gf.runtime.abstract import LITERAL_CATEGORIES, split_coined
from treeconv_gf.runtime.linearizer import Token

NO_RULE = -1

_LITERALS = frozenset(LITERAL_CATEGORIES.values())


@dataclass(slots=True, eq=False)
class PendingWord:
    """A word on its way to a head. `token` is None once it heads a finished phrase."""

    word: Word
    token: Token | None
    role: Role | None
    rank: int = NO_RULE


class _Tagging(NamedTuple):
    lemma: str | None
    tag: str
    feats: Mapping[str, str]
    role: Role | None
    rank: int
    rules: tuple[Rule, ...]


class Tagger:
    """Applies the `WordRules` to the words of a sentence."""

    def __init__(self, concrete: Concrete, rules: WordRules) -> None:
        self._concrete = concrete
        self._rules = rules
        self._citation = lru_cache(maxsize=32768)(self._dictionary_form)
        self._analyse = lru_cache(maxsize=32768)(self._analysis)

    def parts(
        self,
        pieces: Sequence[SurfaceWord],
        decoration: Decoration,
        used: list[tuple[Rule, TermNode]] | None,
    ) -> dict[TermNode, list[PendingWord]]:
        """The words that each node brings in. The rules that apply are added to `used`."""
        owned: dict[TermNode, list[PendingWord]] = {}
        for position, piece in enumerate(pieces, 1):
            token, form = piece.token, piece.form
            node = token.node
            category = node.pos
            if node.label[0] == "?" and node.term.is_placeholder:
                category = "?"
            elif category in _LITERALS:
                category = _literal_category(node, self._rules.tags)
            lemma, tag, feats, role, rank, rules = self._analyse(
                node.label, category, token.field, form, piece.is_syncategorematic
            )
            lemma = form if lemma is None or piece.front is None else piece.front + lemma
            misc = {"FUN": node.label}
            word = Word(position, form, lemma, tag, category, {**feats}, 0, "_", "_", misc)
            if used is not None:
                used += [(rule, node) for rule in rules]
            if role is None and not node.children:
                self._inherit(word, token, decoration, used)
            owned.setdefault(node, []).append(PendingWord(word, token, role, rank))
        for node, parts in owned.items():
            if len(parts) > 1 and not node.children:
                self._divide(node, parts, used)
        return owned

    def _analysis(
        self, function: str, category: str, field: str, form: str, is_syncategorematic: bool
    ) -> _Tagging:
        rules = self._rules
        entry = rules.forms.get(form)
        lemma = (entry and entry.value.lemma) or form
        role = rules.role(function, form, lemma, None if is_syncategorematic else category)
        tag = rules.tags.get(category)
        untagged = UNKNOWN_TAG if rules.tags else category
        plain_tag = tag.value if tag else untagged
        if role or is_syncategorematic:
            feats, applied = (entry.value.feats, (entry.rule,)) if entry else ({}, ())
            inflected, more = rules.inflect(function, category, field) if feats else ({}, ())
            feats = {**feats, **inflected}
            if role is None:
                return _Tagging(lemma, untagged, feats, None, NO_RULE, (*applied, *more))
            own_tag = rules.tag(role.value.tag) if role.value.tag else plain_tag
            return _Tagging(
                lemma, own_tag, feats, role.value, role.rank, (*applied, *more, role.rule)
            )
        if part := rules.part(category, field):
            return _Tagging(
                form, part.value.tag or plain_tag, {}, part.value, part.rank, (part.rule,)
            )
        inflected, more = rules.inflect(function, category, field)
        if listed := rules.lexical_form(function, form):
            _, _, lemma, own_tag, feats = listed.value
            return _Tagging(
                lemma, own_tag, {**inflected, **feats}, None, NO_RULE, (listed.rule, *more)
            )
        more = (tag.rule, *more) if tag else more
        return _Tagging(
            self._lemma(function, category, field, form), plain_tag, inflected, None, NO_RULE, more
        )

    def _lemma(self, function: str, category: str, field: str, form: str) -> str | None:
        if self._concrete.grammar.signature(function) is None:
            return None
        citation = self._citation(function, category).split()
        if len(citation) > 1:
            words = self._concrete.forms(function).get(field, "").split()
            if form in citation or form not in words:
                return form
            if len(words) == len(citation):
                return citation[words.index(form)]
        return citation[0] if citation else None

    def _dictionary_form(self, function: str, category: str) -> str:
        """A built word's name, if that is a form of it; else its infinitive or citation."""
        concrete = self._concrete
        grammar = concrete.grammar
        if grammar.extends_default and not grammar.is_default:
            name = split_coined(function)[0]
            if " " not in name and any(found == function for found, _ in concrete.lookup(name)):
                return name
        field = self._rules.infinitive(category) if function in grammar.functions else None
        return (field and concrete.forms(function).get(field)) or concrete.citation(function)

    def _inherit(
        self,
        word: Word,
        token: Token,
        decoration: Decoration,
        used: list[tuple[Rule, TermNode]] | None,
    ) -> None:
        """Add the features of the phrases that the word heads, by the fields that it stands in."""
        node, span, morphology = token.node, token.outer, self._rules.morphology
        while span:
            parent, field, span = span
            configuration = decoration[parent.position]
            if configuration is None or parent.children[configuration.head] is not node:
                return
            node = parent
            if node.pos in morphology or node.label in morphology:
                feats, rules = self._rules.inflect(node.label, node.pos, field)
                word.feats.update(feats)
                if used is not None:
                    used += [(rule, node) for rule in rules]

    def _divide(
        self, node: TermNode, parts: list[PendingWord], used: list[tuple[Rule, TermNode]] | None
    ) -> None:
        """Choose the head among the words of one lexical item or literal."""
        plain = [part for part in parts if part.role is None]
        if len(plain) < 2 or any(part.role and part.role.label == HEAD for part in parts):
            return
        multiwords = self._rules.multiwords
        multiword = multiwords.get(plain[0].word.xpos) or multiwords.get(node.pos)
        if multiword is None:
            # Without a rule, prefer a word of the main field `s` to a particle or a preposition.
            main = [part for part in plain if part.token and part.token.field.split()[0] == "s"]
            head = (main or plain)[0]
        else:
            head = plain[0 if multiword.value.is_head_first else -1]
            if used is not None:
                used.append((multiword.rule, node))
        for part in plain:
            if part is head:
                part.role = Role(HEAD)
            else:
                part.word.feats.clear()
                if multiword:
                    part.role, part.rank = Role(multiword.value.label), multiword.rank


def _literal_category(node: TermNode, tags: Mapping[str, object]) -> str:
    """The nearest category with a tag, going up through nodes made of literals: PN for a name."""
    above = node
    while isinstance(node.term, Literal) and above.pos not in tags:
        parent = above.parent
        if parent is None or any(
            s is not above and s.pos not in _LITERALS for s in parent.children
        ):
            return node.pos
        above = parent
    return above.pos
