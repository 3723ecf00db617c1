"""Chooses for each coined word the paradigm, and its arguments, that give the forms seen.

`fangen_an_V2` was seen as "fing", "angefangen" and with an accusative object:

1. Its name is the verb "fangen" and the particle "an". All words with that verb pool their forms.
2. The language's recipes for V give the candidates `Irreg.fangen_V`, `mkV "fangen"` and
   `mkV "fangen" "fangt" "fing" "finge" "gefangen"`.
3. GF computes their tables, and the first that has all the forms wins. If none has, the best one
   gets the others as exceptions. Without GF, the one that was given most of the forms wins.
4. The particle and the valency are put around it: `mkV2 (mkV "an" Irreg.fangen_V)`.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice, product
from typing import Any, NamedTuple

from treeconv_gf.building.compiler import Compiler
from treeconv_gf.building.folder import digest
from treeconv_gf.building.modules import Scope
from treeconv_gf.building.paradigms import Facts, Paradigms, Value, filled, slots
from treeconv_gf.building.sightings import Sighting, plain
from treeconv_gf.building.tables import (
    Form,
    Table,
    exceptions,
    fields_for,
    has_form,
    missing,
    selection,
    with_exceptions,
)
from treeconv_gf.runtime.abstract import split_coined

_MOST_PER_RECIPE = 32
_LEMMA_WEIGHT = 0.9
"""A form that was seen counts for more than the lemma, which may be another word's."""
_CONDITION = re.compile(r"(\$?[\w ]+) => ")
_Seen = Sequence[tuple[str, Facts]]


@dataclass
class Entry:
    """A word of the lexicon. With no `expression` it stays uninflected, and `fault` says why."""

    function: str
    expression: str | None
    forms: Counter[Form]
    fault: str = ""
    has_exceptions: bool = False


class _Name(NamedTuple):
    """The parts of a coined name."""

    lemma: str
    particle: str = ""
    reflexive: str = ""
    preposition: str = ""


@dataclass
class _Lexeme:
    """What inflects in one or more entries, and the best candidate for it so far."""

    lemma: str
    category: str
    seen: list[tuple[str, Facts]] = field(default_factory=list)
    forms: Counter[Form] = field(default_factory=Counter)
    treebank_lemma: str = ""
    expression: str | None = None
    table: Table = field(default_factory=dict)
    misses: float = float("inf")
    fault: str = "no paradigm takes it"
    excepted: str = ""
    """The expression with the forms that its paradigm lacks."""


def induce(
    functions: Iterable[str],
    sightings: Iterable[Sighting],
    language: Paradigms,
    compiler: Compiler | None,
    memory: dict[str, Any] | None = None,
    tell: Callable[[str], None] = lambda _message: None,
) -> list[Entry]:
    """An entry for each function, by category and name. `memory` keeps GF's choices."""
    found: dict[str, list[Sighting]] = {function: [] for function in functions}
    for sighting in sightings:
        if language.setting("ignored") not in sighting.facts:
            found.setdefault(sighting.function, []).append(sighting)
    ordered = sorted(found.items(), key=lambda item: (split_coined(item[0])[1], item[0]))
    return _Induction(language, compiler, tell).entries(
        dict(ordered), {} if memory is None else memory
    )


class _Induction:
    def __init__(
        self, language: Paradigms, compiler: Compiler | None, tell: Callable[[str], None]
    ) -> None:
        self._language = language
        self._compiler = compiler
        self._tell = tell
        self._scope = Scope(language, compiler)

    def entries(self, found: Mapping[str, list[Sighting]], memory: dict[str, Any]) -> list[Entry]:
        lexemes: dict[tuple[str, str], _Lexeme] = {}
        words = []
        for function, sightings in found.items():
            name = self._name(function, sightings)
            kind = self._language.inflects_as(split_coined(function)[1])
            lexeme = lexemes.setdefault((name.lemma, kind), _Lexeme(name.lemma, kind))
            forms = [self._form(sighting, name, kind) for sighting in sightings]
            lexeme.forms.update(forms)
            for form, sighting in zip(forms, sightings, strict=True):
                lexeme.seen.append((form.spellings[-1], sighting.facts))
                if plain(sighting.lemma) == plain(name.lemma):
                    lexeme.treebank_lemma = sighting.lemma
            words.append((Entry(function, None, Counter(forms)), name, lexeme, sightings))
        inflected = [x for x in lexemes.values() if x.category in self._language.inflections]
        if self._compiler:
            self._choose(inflected, memory)
        else:
            for lexeme in inflected:
                best = max(self._candidates(lexeme), key=lambda found: found[1], default=None)
                lexeme.expression = best[0] if best else None
        for entry, name, lexeme, sightings in words:
            self._complete(entry, name, lexeme, sightings)
        entries = [entry for entry, *_ in words]
        if self._compiler:
            self._drop_rejected([entry for entry in entries if entry.expression])
        for entry, _, lexeme, _ in words:
            if entry.expression and lexeme.expression and lexeme.excepted:
                entry.expression = entry.expression.replace(lexeme.expression, lexeme.excepted, 1)
                entry.has_exceptions = True
        return entries

    def _name(self, function: str, sightings: Sequence[Sighting]) -> _Name:
        language = self._language
        lemma, category = split_coined(function)
        lemma = language.lemmas.get(function, lemma)
        words, preposition = lemma.split() or [lemma], ""
        if len(words) > 1 and any("Prep" in slots(r) for r in language.entries.get(category, ())):
            is_seen = any(text == words[-1] for s in sightings for text, _ in s.prepositions)
            if is_seen or language.holds("preposition", words[-1]) or category[0] != "V":
                preposition = words.pop()
        if language.inflects_as(category) != "V":
            return _Name(" ".join(words), preposition=preposition)
        reflexive = next((w for w in words[1:] if language.holds("reflexive", w)), "")
        particle = " ".join(word for word in words[1:] if word != reflexive)
        return _Name(words[0], particle, reflexive, preposition)

    def _form(self, sighting: Sighting, name: _Name, kind: str) -> Form:
        spellings = [sighting.form]
        particle = name.particle.replace(" ", "")
        if particle and plain(sighting.lemma) != plain(name.lemma):
            infix = self._language.setting("infix")
            bare = rf"^{re.escape(particle)}(?:(?:{infix})(?={re.escape(name.lemma)}))?(?=..)"
            rest = re.sub(bare, "", sighting.form)
            spellings += [particle + rest, rest] * (rest != sighting.form)
        return Form(
            tuple(dict.fromkeys(spellings)), self._language.parameters(kind, sighting.facts)
        )

    def _candidates(self, lexeme: _Lexeme) -> Iterator[tuple[str, int]]:
        """Expressions for a lexeme, each with the number of its arguments that were seen."""
        inflection = self._language.inflections[lexeme.category]
        front, lemma = self._parts(lexeme)
        compound = inflection["compound"] if front else None
        seen = [(f.removeprefix(front), facts) for f, facts in lexeme.seen if f.startswith(front)]
        if not re.fullmatch(inflection.get("takes", ".*"), lemma):
            return
        known = set()
        for text, count in self._expressions(inflection["recipes"], lemma, seen, {}):
            if text not in known:
                known.add(text)
                parts_of = {"front": front, lexeme.category: text}
                yield filled(compound, parts_of) if compound else text, count

    def _parts(self, lexeme: _Lexeme) -> tuple[str, str]:
        """What stays the same in a compound, as its forms spell it, and the part that inflects."""
        marks = self._language.setting("compound-marks")
        *parts, last = re.split(marks, lexeme.treebank_lemma or lexeme.lemma)
        if not parts or "compound" not in self._language.inflections[lexeme.category]:
            return "", re.sub(marks, "", lexeme.lemma)
        front, start = "".join(parts), last[:2].lower()
        for form, _ in lexeme.seen:
            at = form.lower().find(start, len(front) - 1)
            if not form.startswith(front + start) and 0 < at <= len(front) + 3:
                return form[:at], form[at : at + 2] + last[2:]
        return front, last

    def _expressions(
        self, recipes: Iterable[str], lemma: str, seen: _Seen, given: Mapping[str, str]
    ) -> Iterator[tuple[str, int]]:
        """Each way to fill each recipe whose condition holds and whose slots all have values."""
        language = self._language
        spelled = re.sub(language.setting("compound-marks"), "", lemma) or lemma
        forms = Counter(form for form, _ in seen)
        form = spelled if spelled in forms or not forms else forms.most_common(1)[0][0]
        first, _, rest = spelled.partition(" ")
        given = {"lemma": spelled, "form": form, "first": first, "rest": rest, **given}
        for recipe in recipes:
            found = _CONDITION.match(recipe)
            condition, template = (found[1], recipe[found.end() :]) if found else ("$", recipe)
            holds = condition[0] == "$" or language.holds(condition, spelled)
            if not holds or self._scope.lacks(template):
                continue
            names = slots(recipe)
            choices = [
                [Value(given[name])] * bool(given[name])
                if name in given
                else language.values(name, spelled, seen)
                for name in names
            ]
            for values in islice(product(*choices), _MOST_PER_RECIPE):
                texts = {name: value.text for name, value in zip(names, values, strict=True)}
                yield filled(template, texts), sum(value.is_seen for value in values)

    def _first(
        self, recipes: Iterable[str], lemma: str, seen: _Seen, given: Mapping[str, str]
    ) -> str | None:
        return next((text for text, _ in self._expressions(recipes, lemma, seen, given)), None)

    def _tables(self, words: Iterable[tuple[str, str]]) -> Iterator[Table | str]:
        """GF's verdict on each expression, given with its category."""
        assert self._compiler
        expressions = [f"<{expression} : {category}>" for expression, category in words]
        return self._compiler.tables(self._scope.resource(expressions), expressions)

    def _choose(self, lexemes: Sequence[_Lexeme], memory: dict[str, Any]) -> None:
        """Ask GF about those lexemes only whose evidence or recipes are new."""
        setting = digest([self._language.text, repr(self._compiler), repr(self._scope.optional)])
        keyed = {}
        for x in lexemes:
            seen = sorted(f"{form} {sorted(facts)}" for form, facts in x.seen)
            keyed[digest([setting, x.lemma, x.category, x.treebank_lemma, *seen])[:24]] = x
        new = [lexeme for key, lexeme in keyed.items() if key not in memory]
        self._search(new)
        self._add_exceptions([lexeme for lexeme in new if lexeme.misses and lexeme.table])
        chosen = {k: memory.get(k, [x.expression, x.excepted, x.fault]) for k, x in keyed.items()}
        for key, lexeme in keyed.items():
            lexeme.expression, lexeme.excepted, lexeme.fault = chosen[key]
        memory.clear()
        memory.update(chosen)

    def _search(self, lexemes: Sequence[_Lexeme]) -> None:
        """Most words are regular, so the candidates go to GF in rounds of growing size."""
        pending = [(lexeme, self._candidates(lexeme)) for lexeme in lexemes]
        size = 1
        while pending:
            self._tell(f"{self._language.lang}: trying paradigms for {len(pending):,} words")
            batches = [[text for text, _ in islice(rest, size)] for _, rest in pending]
            trials = [(x, t) for (x, _), batch in zip(pending, batches, strict=True) for t in batch]
            tables = self._tables((text, lexeme.category) for lexeme, text in trials)
            for (lexeme, expression), table in zip(trials, tables, strict=True):
                if isinstance(table, str):
                    lexeme.fault = table
                elif (misses := self._misses(lexeme, table)) < lexeme.misses:
                    lexeme.expression, lexeme.misses = expression, misses
                    lexeme.table = table if misses else {}
            pending = [
                p
                for p, batch in zip(pending, batches, strict=True)
                if len(batch) == size and p[0].misses
            ]
            size *= 3

    def _misses(self, lexeme: _Lexeme, table: Table) -> float:
        """How many of the forms seen a table lacks. The lemma is one, unless that form was seen."""
        misses: float = missing(table, lexeme.forms).total()
        place = frozenset(self._language.inflections[lexeme.category].get("lemma", ()))
        fields = set(fields_for(table, place))
        if not any(fields >= set(fields_for(table, f.parameters) or table) for f in lexeme.forms):
            lemma = "".join(self._parts(lexeme))
            misses += _LEMMA_WEIGHT * (not has_form(table, Form((lemma,), place)))
        return misses

    def _add_exceptions(self, lexemes: Sequence[_Lexeme]) -> None:
        trials = [
            (lexeme, lexeme.expression, changes)
            for lexeme in lexemes
            if lexeme.expression and (changes := exceptions(lexeme.table, lexeme.forms))
        ]
        verdicts = self._tables((selection(e, x.category, c), "{s : Str}") for x, e, c in trials)
        for (lexeme, expression, changes), verdict in zip(trials, verdicts, strict=True):
            if not isinstance(verdict, str):
                lexeme.excepted = with_exceptions(expression, lexeme.category, changes)

    def _complete(
        self, entry: Entry, name: _Name, lexeme: _Lexeme, sightings: Sequence[Sighting]
    ) -> None:
        """Put around a lexeme what the entry's own uses show: auxiliary, particle, valency."""
        language = self._language
        category = split_coined(entry.function)[1]
        seen = [(sighting.form, sighting.facts) for sighting in sightings]
        given = {"particle": name.particle, "reflexive": name.reflexive, "Prep": ""}
        if inflection := language.inflections.get(lexeme.category):
            if not lexeme.expression:
                entry.fault = lexeme.fault
                return
            given[lexeme.category] = lexeme.expression
            for recipe in inflection.get("then", ()):
                wrapped = self._first([recipe], name.lemma, seen, given)
                given[lexeme.category] = wrapped or given[lexeme.category]
        if text := name.preposition:
            uses = [use for s in sightings for use in s.prepositions if use[0] == text]
            given["Prep"] = self._first(language.entries.get("Prep", ()), text, uses, {}) or ""
        recipes = language.entries.get(category, [f"${category}"] * bool(inflection))
        recipes = language.entries.get(entry.function, recipes)
        entry.expression = self._first(recipes, name.lemma, seen, given)
        entry.fault = "" if entry.expression else "no paradigm for this category"

    def _drop_rejected(self, entries: Sequence[Entry]) -> None:
        words = []
        for entry in entries:
            text, category = str(entry.expression), split_coined(entry.function)[1]
            if self._language.inflects_as(category) in ("N", "A", "V"):
                # Its table has been computed, so it is enough to check its type.
                text, category = f"let w : {category} = {text} in {{s = []}}", "{s : Str}"
            words.append((text, category))
        for entry, table in zip(entries, self._tables(words), strict=True):
            if isinstance(table, str):
                entry.expression, entry.fault = None, table
