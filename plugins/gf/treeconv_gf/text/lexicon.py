"""The words that a form can be in the default grammar, each with its probability."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from treeconv import RuleSet, Term, parse_term
from treeconv_gf.grammar.compiled import Concrete
from treeconv_gf.text.forms import Form, forms_of
from treeconv_gf.text.likelihood import counts
from treeconv_gf.words.coining import coin, inflector
from treeconv_gf.words.data import word_data

SWAPPED = "swapped_V3"
"""Marks the `send_V3` of "send her it": the lexicon's verb has the order of "send it to her"."""

_LISTED = 1.0
"""What a word counts in a class that lists it, over its count in the treebanks."""
_FREQUENT = 0.1
"""A verb that is frequent in one valency is likelier in its others too, by so much a sighting."""
_UNLIKELY = 0.03
"""The factor for a class that a list speaks against."""


class Word(NamedTuple):
    """A term, and its probability within its category."""

    term: Term
    probability: float


class Reading(NamedTuple):
    """A word under a field of the parser's `Token`. `partner` is its particle or preposition."""

    field: str
    word: Word
    partner: str = ""


class Lexicon:
    """Function words and valencies come from word lists, and the rest from the dictionary."""

    def __init__(self, concrete: Concrete, rules: RuleSet) -> None:
        self._concrete, self._grammar = concrete, concrete.grammar
        self._data = data = word_data("en")["parser"]
        self._lists = {name: frozenset(rules.words(name)) for name in rules.list_names}
        self._cited: dict[tuple[str, str], str] = {}
        for function, (arguments, category) in self._grammar.functions.items():
            if not arguments and "_" in function:
                prep = concrete.forms(function).get("prep", "") if category == "A2" else ""
                citation = f"{concrete.citation(function)} {prep}".strip()
                self._cited.setdefault((citation, category), function)
        self._closed: dict[str, list[Reading]] = defaultdict(list)
        for field, category in data["closed"].items():
            for entry in rules.words(field):
                form, _, meant = entry.partition("=")
                term = parse_term(meant) if meant else self._term(form, category)
                self._closed[form].append(Reading(field, self.word(term, _LISTED)))

    def holds(self, name: str, word: str) -> bool:
        """Whether a word list has the word."""
        return word in self._lists.get(name, ())

    def word(self, term: Term, prior: float) -> Word:
        """A term with its share of its category, if it is seen `prior` times more than counted."""
        category, table = str(self._grammar.category(term)), counts()
        if term.args:  # Its parts have counts of their own.
            return Word(term, 1)
        seen = table.seen[category, term.fun]
        return Word(term, min(1, (seen + prior) / (table.totals[category] + 1)))

    def function_words(self, phrase: str) -> list[Reading]:
        """The readings of a phrase in lower case that the lists of function words give."""
        return self._closed.get(phrase, [])

    def content_words(self, word: str, later: frozenset[str]) -> Iterator[Reading]:
        """The other readings of a word in lower case, given the words that follow it."""
        if self.holds("never-content", word):
            return
        listed = {reading.field for reading in self.function_words(word)}
        for form in forms_of(word):
            is_adverb = form.part_of_speech == "ADV" or form.name == "Adverb"
            if is_adverb and listed:
                continue
            if form.part_of_speech == "ADV" and any(f.name == "Adverb" for f in forms_of(word)):
                continue
            for kind, category, prior, partner in self._classes(form, later):
                term = self._term(f"{form.lemma} {partner}", category)
                if self._misinflects(term, form, word):
                    term = Term(f"{form.lemma}_2_{category}")
                field = kind if kind in ("Adv", "PrepA2") else f"{kind} {form.name}"
                found = self._weighed(term, form, prior)
                if kind == "V3" and self._concrete.citation(term.fun) != form.lemma:
                    found = found._replace(term=Term(SWAPPED, [term]))
                yield Reading(field, found, partner)

    def _weighed(self, term: Term, form: Form, prior: float) -> Word:
        """A word that is listed as mostly of other parts of speech is unlikely in this one."""
        usual = [
            tag
            for tag in ("NOUN", "VERB", "ADJ")
            if self.holds(f"mostly-{tag.lower()}", form.lemma)
        ]
        if form.part_of_speech in usual:
            return self.word(term, 3 * prior)
        return self.word(term, prior * _UNLIKELY if usual else prior)

    def _classes(self, form: Form, later: frozenset[str]) -> Iterator[tuple[str, str, float, str]]:
        """Each class that a form can be in: its name, category and prior count, and the partner."""
        lemma, table = form.lemma, counts()
        classes = self._data["open"][form.part_of_speech]
        sightings = sum(table.seen[c, coin(lemma, c).fun] for c in {c[1] for c in classes})
        weight = 1 + _FREQUENT * sightings if form.part_of_speech == "VERB" else 1
        for kind, category, prior, partners in classes:
            if self.holds(f"not-{kind}", lemma) or (partners and form.name in ("Compar", "Superl")):
                continue
            rarity = _UNLIKELY if self.holds(f"seldom-{kind}", lemma) else 1
            for partner in sorted(later) if partners else [""]:
                if self.holds("-".join([partners, *partner.split()]) if partners else kind, lemma):
                    yield kind, category, _LISTED * weight * rarity, partner
                elif prior and (not partners or self.holds("free-particle", partner)):
                    yield kind, category, prior * weight * rarity, partner

    def _term(self, citation: str, category: str) -> Term:
        """The lexicon's function for a word, else a coined one."""
        citation = citation.strip()
        coined = coin(citation, category)
        cited = self._cited.get((citation, category))
        if cited is None or coined.fun in self._grammar.functions:
            return coined
        return Term(cited)

    def _misinflects(self, term: Term, form: Form, word: str) -> bool:
        """Whether the lexicon's verb is another of the same name: its "lie" has no "lied"."""
        if form.name not in ("VPast", "VPastPart") or term.fun not in self._grammar.functions:
            return False
        own = self._concrete.forms(term.fun)
        past = inflector("en").form("past", form.lemma)
        return word == past and own.get("s VPast", past) != past and word not in own.values()
