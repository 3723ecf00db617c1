"""Gives each word its lemma, tag and features, and the role that the concrete rules give it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import lru_cache
from typing import Generic, NamedTuple, TypeVar

from treeconv import Entry, Literal, Rule, RuleSet, TermNode, Word
from treeconv_gf.annotations import ANY_FUNCTION, HEAD, CatTag, LemmaLabel
from treeconv_gf.gf2ud.directives import Discontinuity, Morphology, MultiwordHead, Role, WordForm
from treeconv_gf.gf2ud.labelling import Decoration, functions_of
from treeconv_gf.gf2ud.notation import ANY_WORD, OwnWords
from treeconv_gf.gf2ud.tokenizing import Piece
from treeconv_gf.runtime.concrete import Concrete
from treeconv_gf.runtime.linearizer import Token

T = TypeVar("T")

UNKNOWN_TAG = "X"
NO_RULE = -1


@dataclass(frozen=True, slots=True)
class Ruled(Generic[T]):
    """What a rule says. Of two rules for one word, the one of higher `rank` decides."""

    value: T
    rule: Rule
    rank: int


@dataclass(slots=True, eq=False)
class Part:
    """A word on its way to a head. `token` is None once it heads a finished phrase."""

    word: Word
    token: Token | None
    role: Role | None
    rank: int = NO_RULE


class _Analysis(NamedTuple):
    lemma: str | None
    tag: str
    feats: Mapping[str, str]
    role: Role | None
    rank: int
    rules: tuple[Rule, ...]


class Tagger:
    """The rules about words, for one language. For each word, the last layer's first rule wins."""

    def __init__(self, concrete: Concrete, rules: RuleSet) -> None:
        self.rules: list[Rule] = []
        self.tags: dict[str, Ruled[str]] = {}
        self.forms: dict[str, Ruled[WordForm]] = {}
        self.morphology: dict[str, list[Ruled[Morphology]]] = {}
        self._concrete = concrete
        self._roles: dict[tuple[str, str], Ruled[Role]] = {}
        self._discontinuities: dict[str, list[Ruled[Discontinuity]]] = {}
        self._multiwords: dict[str, Ruled[MultiwordHead]] = {}
        self._analyse = lru_cache(maxsize=32768)(self._analysis)
        self._inflect = lru_cache(maxsize=8192)(self._inflection)
        self._field_names = lru_cache(maxsize=None)(self._fields_of)
        names = "cat", "auxcat", "word", "lemma", "morpho", "discont", "multiword", ""
        for entry in sorted(rules.entries(*names), key=_precedence):
            self._add(entry, rules)

    def _add(self, entry: Entry, rules: RuleSet) -> None:
        value, rank = entry.value, 2 * entry.layer
        match value:
            case CatTag(category, tags) if tags.labels and category not in self.tags:
                self.tags[category] = Ruled(tags.labels[0], self._rule(entry, category), rank)
            case WordForm(form) if form not in self.forms:
                self.forms[form] = Ruled(value, self._rule(entry, form), rank)
            case LemmaLabel(functions, lemma, category, label, target) if functions:
                role = Role(label, target, category)
                self._add_roles(entry, functions, [lemma], role, rules)
            case OwnWords(functions, words, role):
                self._add_roles(entry, functions, listed_words(words, rules), role, rules)
            case Morphology(owners):
                inflection = Ruled(value, self._rule(entry, owners[0]), rank)
                for owner in owners:
                    self.morphology.setdefault(owner, []).append(inflection)
            case Discontinuity(categories):
                parts = Ruled(value, self._rule(entry, categories[0]), rank + 1)
                for category in categories:
                    self._discontinuities.setdefault(category, []).append(parts)
            case MultiwordHead(categories):
                multiword = Ruled(value, self._rule(entry, categories[0]), rank)
                self._multiwords = dict.fromkeys(categories, multiword) | self._multiwords

    def _rule(self, entry: Entry, name: str) -> Rule:
        examples = () if entry.line.directive in ("cat", "auxcat") else entry.examples
        self.rules.append(Rule(name, entry.line.place, str(entry.line), (), examples))
        return self.rules[-1]

    def _add_roles(
        self, entry: Entry, names: Sequence[str], words: Sequence[str], role: Role, rules: RuleSet
    ) -> None:
        is_default = names[0] in (ANY_FUNCTION, "*")
        rule = self._rule(entry, min(words, default="") if is_default else names[0])
        ruled = Ruled(role, rule, 2 * entry.layer + (not is_default))
        grammar = self._concrete.grammar
        for function in [ANY_FUNCTION] if is_default else functions_of(names, grammar, rules):
            for word in words:
                self._roles.setdefault((function, word), ruled)

    def parts(
        self,
        pieces: Sequence[Piece],
        decoration: Decoration,
        used: list[tuple[Rule, TermNode]] | None,
    ) -> dict[TermNode, list[Part]]:
        """The words that each node brings in. The rules that apply are added to `used`."""
        owned: dict[TermNode, list[Part]] = {}
        for position, piece in enumerate(pieces, 1):
            token, form = piece.token, piece.form
            node = token.node
            category = node.pos
            if node.label[0] == "?" and node.term.is_placeholder:
                category = "?"
            elif category in _LITERALS:
                category = _literal_category(node, self.tags)
            lemma, tag, feats, role, rank, rules = self._analyse(
                node.label, category, token.field, form, bool(node.children) or piece.is_clitic
            )
            lemma = form if lemma is None or piece.is_compound else lemma
            word = Word(position, form, lemma, tag, category, dict(feats))
            word.misc["FUN"] = node.label
            if used is not None:
                used += [(rule, node) for rule in rules]
            if role is None and not node.children:
                self._inherit(word, token, decoration, used)
            owned.setdefault(node, []).append(Part(word, token, role, rank))
        for node, parts in owned.items():
            if len(parts) > 1 and not node.children:
                self._divide(node, parts, used)
        return owned

    def _analysis(
        self, function: str, category: str, field: str, form: str, is_syncategorematic: bool
    ) -> _Analysis:
        entry = self.forms.get(form)
        lemma = (entry and entry.value.lemma) or form
        functions = (function, ANY_FUNCTION) if is_syncategorematic else (function,)
        keys = [(f, word) for f in functions for word in (form, lemma, ANY_WORD)]
        found = [self._roles[key] for key in keys if key in self._roles]
        role = max(found, key=lambda ruled: ruled.rank, default=None)
        tag = self.tags.get(category)
        plain_tag = tag.value if tag else UNKNOWN_TAG if self.tags else category
        if role or is_syncategorematic:
            feats, rules = entry.value.feats if entry else {}, [entry.rule] if entry else []
            if feats:
                inflected, more = self._inflect(function, category, field)
                feats, rules = {**feats, **inflected}, [*rules, *more]
            if role is None:
                tag_name = UNKNOWN_TAG if self.tags else category
                return _Analysis(lemma, tag_name, feats, None, NO_RULE, tuple(rules))
            named = role.value.tag
            own_tag = self._tag(named) if named else plain_tag
            return _Analysis(lemma, own_tag, feats, role.value, role.rank, (*rules, role.rule))
        for ruled in self._discontinuities.get(category, ()):
            for name, part in ruled.value.fields.items():
                if part and part.tag and self._is_field(name, category, field):
                    return _Analysis(form, part.tag, {}, part, ruled.rank, (ruled.rule,))
        feats, more = self._inflect(function, category, field)
        applied = (tag.rule, *more) if tag else more
        return _Analysis(
            self._lemma(function, field, form), plain_tag, feats, None, NO_RULE, applied
        )

    def _tag(self, name: str) -> str:
        """A `#lemma` names a category, an auxiliary category, or just the tag."""
        if name in self.tags:
            return self.tags[name].value
        return name if name.isupper() else UNKNOWN_TAG

    def _lemma(self, function: str, field: str, form: str) -> str | None:
        if self._concrete.grammar.signature(function) is None:
            return None
        citation = self._concrete.citation(function).split()
        if len(citation) > 1:
            words = self._concrete.forms(function).get(field, "").split()
            if form in citation or form not in words:
                return form
            if len(words) == len(citation):
                return citation[words.index(form)]
        return citation[0] if citation else None

    def _inflection(
        self, function: str, category: str, field: str
    ) -> tuple[dict[str, str], tuple[Rule, ...]]:
        feats: dict[str, str] = {}
        rules = []
        for owner in (category, function):
            for ruled, found in self._matches(owner, category, field):
                feats |= found
                rules.append(ruled.rule)
                break
        return feats, tuple(rules)

    def _matches(
        self, owner: str, category: str, field: str
    ) -> Iterator[tuple[Ruled[Morphology], Mapping[str, str]]]:
        for ruled in self.morphology.get(owner, ()):
            for name, feats in ruled.value.fields.items():
                if self._is_field(name, category, field):
                    yield ruled, feats

    def covers(self, category: str, field: str) -> bool:
        """Whether a `#morpho` or a `#discont` speaks of this field of a category."""
        return any(self._matches(category, category, field)) or any(
            role and self._is_field(name, category, field)
            for ruled in self._discontinuities.get(category, ())
            for name, role in ruled.value.fields.items()
        )

    def rules_for(self, form: str) -> list[Rule]:
        """The rules that give this word a role under some function."""
        words = form, form in self.forms and self.forms[form].value.lemma
        return list({r.rule: None for (_, word), r in self._roles.items() if word in words})

    def names_any(self, functions: Sequence[str]) -> bool:
        """Whether a rule gives a role to a word of one of these functions."""
        return not {function for function, _ in self._roles}.isdisjoint(functions)

    def _is_field(self, name: str, category: str, field: str) -> bool:
        if name.isdecimal():
            return self._field_names(category)[int(name) :][:1] == [field]
        return fnmatchcase(field, name)

    def _fields_of(self, category: str) -> list[str]:
        return [name or "s" for name in self._concrete.fields(category)]

    def _inherit(
        self,
        word: Word,
        token: Token,
        decoration: Decoration,
        used: list[tuple[Rule, TermNode]] | None,
    ) -> None:
        """Add the features of the phrases that the word heads, by the fields that it stands in."""
        node, span, morphology = token.node, token.outer, self.morphology
        while span:
            parent, field, span = span
            configuration = decoration[parent.position]
            if configuration is None or parent.children[configuration.head] is not node:
                return
            node = parent
            if node.pos in morphology or node.label in morphology:
                feats, rules = self._inflect(node.label, node.pos, field)
                word.feats.update(feats)
                if used is not None:
                    used += [(rule, node) for rule in rules]

    def _divide(
        self, node: TermNode, parts: list[Part], used: list[tuple[Rule, TermNode]] | None
    ) -> None:
        """Choose the head among the words of one lexical item or literal."""
        plain = [part for part in parts if part.role is None]
        if len(plain) < 2 or any(part.role and part.role.label == HEAD for part in parts):
            return
        multiword = self._multiwords.get(plain[0].word.xpos) or self._multiwords.get(node.pos)
        if multiword is None:
            # Without a rule, a particle or a preposition at least does not head its verb.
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


_LITERALS = ("String", "Int", "Float")


def _literal_category(node: TermNode, tags: Mapping[str, object]) -> str:
    """A literal counts as the first category with a tag that is made from literals alone."""
    above = node
    while isinstance(node.term, Literal) and above.pos not in tags:
        parent = above.parent
        if parent is None or any(
            s is not above and s.pos not in _LITERALS for s in parent.children
        ):
            return node.pos
        above = parent
    return above.pos


def _precedence(entry: Entry) -> tuple[bool, int]:
    is_conditional = isinstance(entry.value, CatTag) and entry.value.tags.is_conditional
    return is_conditional, entry.layer if is_conditional else -entry.layer


def listed_words(words: frozenset[str], rules: RuleSet) -> list[str]:
    """The words of a set, with each `@list` filled in."""
    return [
        w
        for word in words
        for w in (word[1:] and word[0] == "@" and rules.words(word[1:])) or [word]
    ]
