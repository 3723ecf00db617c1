"""From a word's form to a constant: looked up in the grammar, or else lemmatized and coined."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache

from treeconv import RuleSet, Term
from treeconv_gf import Concrete, Grammar, Lemmatizer, coin
from treeconv_ptb.engine.directives import LEMMA, Inflection, pairs
from treeconv_ptb.engine.phrase import Phrase
from treeconv_ptb.engine.terms import Coined, KnownWord

_CACHE_LIMIT = 50_000
_LONGEST_ACRONYM = 3
_UNINFLECTED = Inflection((), (), None, ())


class ConstantFinder:
    """The words of a concrete syntax, by the table of `#ptb-lemma` lines."""

    def __init__(self, grammar: Grammar, concrete: Concrete | None, data: RuleSet) -> None:
        self._grammar = grammar
        self._concrete = concrete
        self._table: dict[tuple[str, str], Inflection] = {
            (tag, category): entry.value
            for entry in data.entries(LEMMA)
            for tag in entry.value.tags
            for category in entry.value.categories
        }
        self._preferred = frozenset(data.words("preferred_functions"))
        self._particle_fields = data.words("particle_fields")
        self._prep_fields = data.words("preposition_fields")
        self._cased = data.words("cased_categories")
        self._closed = frozenset(data.words("uncapitalized"))
        self._respelled = dict(pairs(data, "respelled"))
        self._verb_stems = dict(pairs(data, "verb_stems"))
        self._lemmatizer = Lemmatizer()
        self._lookup = lru_cache(_CACHE_LIMIT)(concrete.lookup if concrete else lambda _: [])
        self._lemma = lru_cache(_CACHE_LIMIT)(self._lemmatizer.lemma)
        self._found = lru_cache(_CACHE_LIMIT)(self._find)

    def finder(
        self, category: str, field: str | None, tag: str, may_coin: bool
    ) -> Callable[[Phrase], Term | None]:
        """What finds a word's constant of one category."""
        return lambda w: self._found(
            category,
            field,
            may_coin,
            w.form,
            tag or w.label,
            w.feats.get("Particle", ""),
        )

    def constant(self, form: str, category: str) -> Term | None:
        """The constant for an expression that does not inflect."""
        return self._found(category, None, True, form, "*", "")

    def _find(
        self,
        category: str,
        field: str | None,
        may_coin: bool,
        form: str,
        tag: str,
        particle: str,
    ) -> Term | None:
        if not form:
            return None
        row = self._table.get((tag, category)) or self._table.get(("*", category), _UNINFLECTED)
        fields = (field,) if field else row.fields
        lower = self._respelled.get(form.lower(), form.lower())
        for spelling in dict.fromkeys((form, lower)):
            if known := self._known(spelling, category, fields, particle):
                return known
        if not may_coin:
            return None
        # The capitals of a heading, or of a sentence's first word, are no part of the word.
        is_listed = lower in self._closed or self._lemmatizer.is_listed(lower)
        is_acronym = len(form) <= _LONGEST_ACRONYM and not form.istitle()
        is_common = is_listed and not is_acronym and not tag.startswith("NNP")
        if is_common or category not in self._cased:
            form = lower
        stem = self._lemma(form, row.part_of_speech, row.fields) if row.part_of_speech else form
        stem = self._verb_stems.get(form, stem) if category.startswith("V") else stem
        return self._coined(f"{stem} {particle}", category) if stem else None

    def _known(
        self, form: str, category: str, fields: tuple[str, ...], particle: str
    ) -> Term | None:
        names = [
            name
            for name, field in self._lookup(form)
            if (not fields or field in fields)
            and self._grammar.functions[name].value == category
            and particle in self._attached(name)
        ]
        if not names:
            return None
        best = min(names, key=lambda n: (n not in self._preferred, self._governs(n), len(n), n))
        return KnownWord(best, self._governs(best))

    def _attached(self, name: str) -> tuple[str, str]:
        """The particle with which a word is found, and its preposition, which may be left out."""
        particle = self._part(name, self._particle_fields)
        return particle, particle or self._part(name, self._prep_fields)

    def _governs(self, name: str) -> bool:
        return bool(self._part(name, self._prep_fields))

    def _part(self, name: str, fields: list[str]) -> str:
        forms = self._concrete.forms(name) if self._concrete else {}
        return "".join([forms.get(field, "") for field in fields])

    def _coined(self, stem: str, category: str) -> Term | None:
        # A name can be taken by another category: the RGL's quite_Adv is an AdA.
        for spelling in stem, stem.capitalize():
            name = coin(spelling, category).fun
            if self._grammar.signature(name) == ((), category):
                return Term(name) if name in self._grammar.functions else Coined(name)
        return None
