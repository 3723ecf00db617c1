"""Pairs the words of a source with the spots of a term, by their names and their neighbours."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import takewhile

from treeconv import DependencyTree, Word
from treeconv_eval.meaning.numbers import number_keys
from treeconv_eval.meaning.spots import Spot, key
from treeconv_eval.meaning.table import CATEGORIES, SETS, Row, Table

_FUNCTION_WORDS = frozenset({"aux", "cop", "case", "mark", "fixed", "flat", "goeswith", "expl"})
# A tree says these by functions such as DefArt, so their spelling is no guide to a spot.
_UNNAMED = ("article", "question-mark")
_OPEN = ("VERB", "NOUN", "PROPN", "ADJ")
# These are said by their own functions or not at all.
_NAMED = ("pronoun", "possessor", "not", "weak", "negative", "restrictive", "degree")


def relation(word: Word) -> str:
    """A word's label without its subtype."""
    return word.label.partition(":")[0]


def first_conjunct(word: Word) -> Word:
    while word.label == "conj" and word.parent is not None:
        word = word.parent
    return word


def content_word(word: Word) -> Word:
    """The word itself, or the head of a function word."""
    while relation(word) in _FUNCTION_WORDS and word.parent is not None:
        word = word.parent
    return word


def _shared_letters(first: str, second: str) -> int:
    return sum(takewhile(bool, map(str.__eq__, first, second)))


def _is_complement(spot: Spot) -> bool:
    return any(node.label in SETS["copular"] for node in spot.spine)


class Anchors:
    """`spot` has each word's place in the term, and `owners` each spot's words."""

    def __init__(
        self, source: DependencyTree, spots: list[Spot], rows: Mapping[Word, Row], table: Table
    ) -> None:
        self.spot: dict[Word, Spot] = {}
        self.owners: dict[Spot, list[Word]] = {}
        words = [word for word in source.words if word.pos != "PUNCT"]
        self.numbers = {word: keys for word in words if (keys := number_keys(word, table))}
        self._keys = {word: self._keys_of(word, rows[word]) for word in words}
        self._rows = rows
        self._by_name(words, spots)
        for word in words:
            if rows[word].role == "copula" and word not in self.spot:
                self._by_complement(word)
        unplaced = [word for word in source.top_down() if word in self._keys]
        for word in unplaced:
            if word not in self.spot and word.pos in CATEGORIES:
                self._by_place(word, spots)

    def _keys_of(self, word: Word, row: Row) -> set[str]:
        if row.role in _UNNAMED:
            return set()
        keys = {key(word.form), *row.functions, *self.numbers.get(word, ())}
        if row.role == "not":
            keys.update(SETS["phrase-negation"])
        if word.lemma != "_":
            keys.add(key(word.lemma))
        if word.pos == "VERB":
            lemma = key(word.lemma)
            keys.update(key(c.form) + lemma for c in word.children if c.label == "compound:prt")
        return keys

    def _by_name(self, words: list[Word], spots: list[Spot]) -> None:
        named: dict[str, list[Spot]] = defaultdict(list)
        for spot in spots:
            for name in spot.keys:
                named[name].append(spot)
        rivals: dict[Spot, int] = defaultdict(int)
        choices: dict[Word, list[Spot]] = {}
        for word in words:
            found = {spot for name in self._keys[word] for spot in named.get(name, ())}
            if relation(word) != "nsubj":
                found = {spot for spot in found if not spot.is_unspoken}
            if found:
                choices[word] = sorted(found, key=lambda spot: spot.node.position)
                for spot in found:
                    rivals[spot] += 1
        doubtful: list[list[Word]] = [[], [], []]
        for word, candidates in choices.items():
            if len(candidates) == 1 and rivals[candidates[0]] == 1:
                self.place(word, candidates[0])
            else:
                doubtful[1 if relation(word) == "aux" else 0 if word.pos in _OPEN else 2].append(
                    word
                )
        # Content words go first, then modals, so that a pronoun can go by the place of its verb.
        for group in doubtful:
            pairs = [(word, spot) for word in group for spot in choices[word]]
            for word, spot in sorted(pairs, key=lambda pair: -self._fit(*pair)):
                if word not in self.spot and self._has_room(spot, word):
                    self.place(word, spot)

    def _has_room(self, spot: Spot, word: Word) -> bool:
        """A name of several words takes each of them once."""
        taken = [self._keys[owner] for owner in self.owners.get(spot, ())]
        if not taken:
            return True
        mine = self._keys[word].intersection(spot.keys)
        is_whole = any(spot.function in keys or spot.stem in keys for keys in taken)
        return not is_whole and spot.function not in mine and not any(mine & k for k in taken)

    def _fit(self, word: Word, spot: Spot) -> float:
        """How alike the surroundings of a word and a spot are."""
        fit = 0.0
        head = first_conjunct(word).parent
        if relation(word) == "aux" and word.parent is not None:
            below = spot.dependents + [
                d for o in spot.dependents if o.category == "VV" for d in o.dependents
            ]
            return 4 * any(self._may_be(word.parent, other) for other in below) - 2 * (
                spot.category != "VV"
            )
        if head is None:
            fit += 3 * all(g.category == "VV" and not g.governors for g in spot.governors)
        else:
            above = [head, *(c for c in head.children if relation(c) == "aux")]
            fit += 3 * any(self._may_be(w, g) for g in spot.governors for w in above)
            higher = first_conjunct(head).parent
            if higher is not None:
                fit += any(self._may_be(higher, h) for g in spot.governors for h in g.governors)
        around = spot.dependents + [
            d for g in spot.governors if g.category == "VV" for d in (g, *g.dependents)
        ]
        for child in word.children:
            fit += 2 * any(self._may_be(child, other) for other in around)
        if head is not None and self._keys[word].isdisjoint(spot.keys[-1:]):
            fit += 2 * self._may_be(head, spot)  # a later word of the head's name
        fit += 0.5 * (spot.category in CATEGORIES.get(word.pos, ()))
        fit += 0.5 * (spot.is_literal and word.pos == "PROPN")
        fit += 0.75 * ((relation(word) == "nsubj") == spot.is_argument("subject", 0))
        return fit - 2 * (relation(word) in ("cop", "expl"))

    def _may_be(self, word: Word, spot: Spot) -> bool:
        if word in self.spot:
            return self.spot[word] is spot
        return word in self._keys and not self._keys[word].isdisjoint(spot.keys)

    def _by_complement(self, word: Word) -> None:
        """A copula that is a head in the source has the place of its complement."""
        for child in word.children:
            spot = self.spot.get(child)
            if (
                spot
                and relation(child) not in ("nsubj", "conj", "parataxis", "advcl")
                and _is_complement(spot)
            ):
                self.spot[word] = spot
                return

    def _by_place(self, word: Word, spots: list[Spot]) -> None:
        """Give a word a free spot of its kind, which stands where the word does."""
        if relation(word) in _FUNCTION_WORDS or self._rows[word].role in _NAMED:
            return
        is_predicate = any(relation(child) == "cop" for child in word.children)
        is_verb = word.pos in ("VERB", "AUX")
        lemma = key(word.form if word.lemma == "_" else word.lemma)
        fitting = [
            (_shared_letters(spot.stem, lemma), -spot.node.position, spot)
            for spot in self._free_near(word, spots)
            if spot.category in CATEGORIES[word.pos]
            or (is_verb and not spot.is_literal and not spot.function[0].islower())
            or (self._rows[word].role == "copula" and _is_complement(spot))
            or (is_predicate and spot.category in CATEGORIES["predicate"])
            or _shared_letters(spot.stem, lemma) > 3
        ]
        if fitting:
            self.place(word, max(fitting, key=lambda found: found[:2])[2])

    def _free_near(self, word: Word, spots: list[Spot]) -> Iterator[Spot]:
        head = first_conjunct(word).parent
        near = [g for c in word.children if c in self.spot for g in self.spot[c].governors]
        if head is None:
            near += [spot for spot in spots if not spot.governors]
        elif head in self.spot:
            near += self.spot[head].dependents
        for spot in near:
            if spot not in self.owners:
                yield spot
            elif spot.category == "VV" and relation(self.owners[spot][0]) == "aux":
                yield from (below for below in spot.dependents if below not in self.owners)

    def place(self, word: Word, spot: Spot) -> None:
        self.spot[word] = spot
        self.owners.setdefault(spot, []).append(word)

    def is_light(self, spot: Spot, word: Word) -> bool:
        """Whether a spot is that of no word, or of one of this word's auxiliaries."""
        hosts = word, first_conjunct(word)
        return all(
            relation(owner) in ("aux", "cop", "expl") and owner.parent in hosts
            for owner in self.owners.get(spot, ())
        )

    def is_in_place(self, word: Word, spot: Spot) -> bool:
        """Whether a spot hangs where the word does."""
        head = (word if word.label != "conj" else first_conjunct(word)).parent
        if head is None or any(relation(child) == "cop" for child in word.children):
            return True
        hosts = {head, content_word(head)}
        # A subject may rise to a verb that governs its own, and an object sink to one below.
        if relation(head) == "xcomp" and head.parent is not None:
            hosts.add(head.parent)
        hosts.update(child for child in head.children if relation(child) == "xcomp")
        if relation(word) == "nsubj" or relation(head) in ("nummod", "det", "compound"):
            hosts.add(first_conjunct(head) if relation(word) == "nsubj" else head.parent or head)
        places = [self.spot[host] for host in hosts if host in self.spot]
        for governor in spot.governors:
            if governor in places or any(
                content_word(owner) in hosts for owner in self.owners.get(governor, ())
            ):
                return True
            if self.is_light(governor, head) and (
                not places
                or any(governor in p.governors or p in governor.governors for p in places)
            ):
                return True
        # The tree may choose the other of two words as the head, or join them as equals.
        return any(
            spot in place.governors or place is spot or not set(place.spine).isdisjoint(spot.spine)
            for place in places
        )
