"""gf-ud's dialect: where its rule files and grammars mean something else than ours.

`--no-default-rules` chooses it for the rules, so that gf-ud's files give the trees that they give
there. The grammar chooses it for the backups. No other module asks which dialect holds.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property, partial
from typing import NamedTuple

from treeconv import Entry, Pattern, Place, Problem, RuleSet, Term
from treeconv_gf.annotations.directives import HEAD, CatTag, FunLabels
from treeconv_gf.grammar.compiled import Grammar
from treeconv_gf.ud2gf.lexical.lexicon import Found, Lexicon, Reading, Spelled, Substitutes
from treeconv_gf.ud2gf.output.backups import BACKUP_NAMES, PLACEHOLDER, Backups
from treeconv_gf.ud2gf.rules.inference import RuleMisfit
from treeconv_gf.ud2gf.rules.productions import Lexeme
from treeconv_gf.ud2gf.rules.ranking import LAYER, MARK, NODE, WORD
from treeconv_gf.ud2gf.rules.rulebook import GF_UD_LINES, Rulebook
from treeconv_gf.words.coining import coin
from treeconv_gf.words.data import word_data

_UNTAGGED = "Adv"
"""What gf-ud makes of a word whose tag no `#cat` names."""
_SECOND_GUESS = 10 * NODE
"""What a coined word loses against an entry found by its form or in another letter case."""


class GfUdRulebook(Rulebook):
    """It forgives lines that do not fit the grammar, and adds the rules that gf-ud implies."""

    has_default_rules = False
    weights = WORD + MARK, WORD
    """gf-ud counts punctuation among the words."""

    def obstacles(self, found: Iterable[Problem]) -> list[Problem]:
        """Only what stops the run is an error."""
        return [p if p in self.problems else p._replace(is_error=False) for p in found]

    def _problem(self, entry: Entry, misfit: RuleMisfit) -> Problem:
        if misfit.is_fatal or entry.line.directive not in GF_UD_LINES:
            return super()._problem(entry, misfit)
        return Problem(entry.line.place, f"line ignored: {misfit.hinted()}", is_error=False)

    def _disabler(self, entry: Entry, names: Iterable[str]) -> Entry | None:
        """`#disable` holds for every `#fun`, wherever it stands, and for no `#altfun`."""
        if entry.line.directive in ("", "fun"):
            is_local = isinstance(entry.value, FunLabels) and not entry.value.context
            if is_local and (last := self._last_labels[entry.value.function]) is not entry:
                return last
            return next(filter(None, map(self.disabled.get, names)), None)
        return None if entry.line.directive == "altfun" else super()._disabler(entry, names)

    @cached_property
    def _last_labels(self) -> dict[str, Entry]:
        """Of a function's several `#fun` lines, gf-ud keeps the last."""
        entries = [e for e in self.rules.entries("", "fun") if isinstance(e.value, FunLabels)]
        return {entry.value.function: entry for entry in entries if not entry.value.context}

    def _add_all(self) -> None:
        """gf-ud takes a function of one argument to be labelled `head` if no line says more."""
        super()._add_all()
        if not self.entries:
            return
        labelled = {
            name
            for entry in self.rules.entries("", "fun", "rule")
            for name, _, _ in self._parts(entry)
        }
        head = (self.rules.pattern(HEAD),)

        def implied(directive: str, text: str) -> Entry:
            place = Place(str(self.grammar.path), 0)
            line = replace(
                self.entries[0].line, directive=directive, text=f"{text} -- implied", place=place
            )
            return Entry(line, 0, is_default=False)

        for name, (args, _) in self.syntax.items():
            if len(args) == 1 and name not in labelled:
                entry, labels = implied("fun", f"{name} head"), FunLabels(name, head)
                self._add(entry, name, [], partial(self._compiler.function, entry, labels))
        if _UNTAGGED in self.grammar.categories:
            tag = CatTag(_UNTAGGED, self.rules.pattern("*"))
            compiled = self._compiler.tag(implied("cat", f"{_UNTAGGED} *"), tag)
            self.last_resort = [rule for rule in compiled if isinstance(rule, Lexeme)]


class GfUdLexicon(Lexicon):
    """gf-ud coins only a word whose lemma the lexicon has in none of its categories."""

    def __init__(self, book: Rulebook) -> None:
        super().__init__(book, _synonyms(book.rules))

    def _read_all(self, lexemes: Sequence[Lexeme], spelled: Spelled) -> tuple[Found, Substitutes]:
        found, lemma = self._first_readings(lexemes, spelled, tags_coin=False), spelled.lemma
        self._add_derived(found, lexemes, lemma)
        if any(self._is_exact(reading, lemma) for reading in found.values()):
            return found, {}
        self._add_coined(found, lexemes or self._book.last_resort, spelled)
        unread = [x for x in lexemes if x.is_auxiliary and x.value not in found]
        return found, {x.value: (x, coin(lemma, x.value)) for x in unread}

    def _add_derived(self, found: Found, lexemes: Sequence[Lexeme], lemma: str) -> None:
        """gf-ud parses each lemma, and so finds the adverb "slowly" in the adjective's table."""
        own = {lexeme.value for lexeme in lexemes}
        for lexeme in lexemes:
            if lexeme.is_tag and lexeme.value not in found:
                functions = [pair for pair in self._coercions[lexeme.value] if pair[1] not in own]
                if functions and (term := self._dictionary.derived(lemma, functions)):
                    found[lexeme.value] = Reading(lexeme, term, lexeme.layer * LAYER - 2 * NODE)

    @cached_property
    def _coercions(self) -> dict[str, list[tuple[str, str]]]:
        """For each category, the functions that make it of one argument, with that one's."""
        coercions = defaultdict(list)
        for name, (args, value) in self._book.syntax.items():
            if len(args) == 1 and name not in self._book.disabled:
                coercions[value].append((name, args[0]))
        return coercions

    def _add_coined(self, found: Found, lexemes: Sequence[Lexeme], spelled: Spelled) -> None:
        doubt = _SECOND_GUESS if found else 0
        for lexeme in lexemes:
            if reading := self._read(lexeme, spelled, may_coin=True):
                found.setdefault(lexeme.value, reading._replace(gain=reading.gain - doubt))

    def _is_exact(self, reading: Reading, lemma: str) -> bool:
        lexeme, term, _ = reading
        if lexeme.is_auxiliary:
            return self._auxiliaries.names(lexeme.value, lemma)
        is_entry = lexeme.is_tag and not term.args
        return not is_entry or self._dictionary.is_lemma(lemma, term)


def _synonyms(rules: RuleSet) -> Iterator[tuple[Pattern, str]]:
    """Words that mean the same as a lemma of the rules, however they are spelled."""
    roles = word_data("universal")["purely-grammatical"]
    for entry in rules.entries("lemma"):
        if entry.value.label in roles["relations"]:
            yield rules.pattern(entry.value.label), entry.value.lemma
    for _, lemma, *features in (entry.line.words for entry in rules.entries("word")):
        yield from ((rules.pattern(f"[{f}]"), lemma) for f in roles["features"] if f in features)


class GfUdBackups(Backups):
    """A host takes a list of backups. Placeholders stand for the functions that a grammar lacks."""

    names = BACKUP_NAMES["gf-ud"]
    needs_types = False

    def _typed(self, function: str, backup: Term, host: Term, in_order: list[Term]) -> Term:
        if self.names["cons"] not in self._functions:
            return Term(PLACEHOLDER, in_order)
        return Term(function, [Term(self.names["cons"], [backup, Term(self.names["nil"])]), host])


class Dialect(NamedTuple):
    """The classes that read the rules, read the words and build the backups."""

    rulebook: type[Rulebook]
    lexicon: type[Lexicon]
    backups: type[Backups]

    @classmethod
    def of(cls, grammar: Grammar, has_default_rules: bool) -> Dialect:
        backups = Backups if Backups.names["sign"] in grammar.functions else GfUdBackups
        if has_default_rules:
            return cls(Rulebook, Lexicon, backups)
        return cls(GfUdRulebook, GfUdLexicon, backups)
