"""From a word's form to a constant: looked up in the grammar, or else lemmatized and coined."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import lru_cache

from treeconv import RuleSet, Term
from treeconv_gf import Concrete, Grammar, coin
from treeconv_ptb.directives import LEMMA, Inflection
from treeconv_ptb.phrase import Phrase
from treeconv_ptb.terms import Coined, Entry

_CACHE_LIMIT = 50_000
_UNINFLECTED = Inflection((), (), None, ())
_UNKNOWN = Term("")


class Lexicon:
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
        self._respelled = dict(pairs(data, "respelled"))
        self._adverb_endings = pairs(data, "adverb_endings")
        self._lookup = lru_cache(_CACHE_LIMIT)(concrete.lookup if concrete else lambda _: [])
        self._lemma = lru_cache(_CACHE_LIMIT)(self._lemmatize)

    def finder(
        self, category: str, field: str | None, tag: str, may_coin: bool
    ) -> Callable[[Phrase], Term | None]:
        """What finds a word's constant of one category."""
        found: dict[tuple[str, str, str, bool], Term | None] = {}

        def find(word: Phrase) -> Term | None:
            feats = word.feats
            key = (word.form, tag or word.label, feats.get("Particle", ""), "Initial" in feats)
            term = found.get(key, _UNKNOWN)
            if term is _UNKNOWN:
                if len(found) > _CACHE_LIMIT:
                    found.clear()
                term = found[key] = self._find(category, field, may_coin, *key)
            return term

        return find

    def constant(self, form: str, category: str) -> Term | None:
        """The constant for an expression that does not inflect."""
        return self._find(category, None, True, form, "*", "", False)

    def _find(
        self,
        category: str,
        field: str | None,
        may_coin: bool,
        form: str,
        tag: str,
        particle: str,
        is_initial: bool,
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
        # A capital that only starts the sentence is no part of the word.
        if category not in self._cased or (is_initial and form.istitle() and _is_listed(lower)):
            form = lower
        stem = self._lemma(form, row.part_of_speech, row.fields)
        return self._coined(f"{stem} {particle}", category) if stem else None

    def _known(
        self, form: str, category: str, fields: tuple[str, ...], particle: str
    ) -> Term | None:
        names = [
            name
            for name, field in self._lookup(form)
            if (not fields or field in fields)
            and self._grammar.functions[name].value == category
            and self._part(name, self._particle_fields) == particle
        ]
        if not names:
            return None
        best = min(names, key=lambda n: (n not in self._preferred, self._governs(n), len(n), n))
        return Entry(best, self._governs(best))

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

    def _lemmatize(self, form: str, part_of_speech: str | None, fields: tuple[str, ...]) -> str:
        """The likeliest lemma that gives the form back. An adverb may have none."""
        if part_of_speech is None:
            return form
        if part_of_speech == "ADV":
            stems = [form.removesuffix(a) + b for a, b in self._adverb_endings if form.endswith(a)]
            adjectives = (stem for stem in stems if _listed(stem, "ADJ"))
            return next((a for a in adjectives if self._inflects(a, "ADJ", fields, form)), "")
        cut = form.rfind("-") + 1 if form[-1] != "-" else 0
        front, last = form[:cut], form[cut:]
        listed = _listed(last, part_of_speech)
        if len(listed) == 1 and listed[0] != last:
            return front + listed[0]
        stems = [front + stem for stem in (*listed, *_guessed(last, part_of_speech, listed))]
        return next((s for s in stems if self._inflects(s, part_of_speech, fields, form)), stems[0])

    def _inflects(self, stem: str, part_of_speech: str, fields: tuple[str, ...], form: str) -> bool:
        """Whether a coined word would have the form. The default grammar spells those out."""
        english = Grammar.load().concrete()
        assert english
        forms = english.forms(coin(stem, part_of_speech[0]).fun)
        return any(forms.get(field) == form for field in fields)


def pairs(data: RuleSet, name: str) -> list[tuple[str, str]]:
    """A word list whose entries are written `from>to`."""
    return [(a, b) for a, _, b in (entry.partition(">") for entry in data.words(name))]


def _listed(form: str, part_of_speech: str) -> tuple[str, ...]:
    from lemminflect import getAllLemmas

    return tuple(getAllLemmas(form, part_of_speech).get(part_of_speech, ()))


def _is_listed(form: str) -> bool:
    from lemminflect import getAllLemmas

    return bool(getAllLemmas(form.rpartition("-")[2] or form))


def _guessed(form: str, part_of_speech: str, listed: tuple[str, ...]) -> Iterator[str]:
    from lemminflect import getAllLemmasOOV

    if not listed and form.isalpha():
        yield from filter(None, getAllLemmasOOV(form, part_of_speech).get(part_of_speech, ()))
    if form[1:] and form.endswith("s"):
        yield form[:-1]
    yield form
