"""The rules of all layers that hold for a grammar, and what became of the others."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import cached_property, partial

from treeconv import Entry, Pattern, Problem, RuleSet
from treeconv_gf.annotations.directives import CatTag, FunLabels, obsolete
from treeconv_gf.annotations.templates import Template
from treeconv_gf.grammar.compiled import Concrete, Grammar, Signature
from treeconv_gf.ud2gf.rules.bitsets import Bits, CategorySet, PatternSet
from treeconv_gf.ud2gf.rules.compiler import BACKUP_MARKER, Compiled, Compiler
from treeconv_gf.ud2gf.rules.directives import CoordinationRoles, Macro
from treeconv_gf.ud2gf.rules.fallbacks import Fallbacks
from treeconv_gf.ud2gf.rules.inference import RuleMisfit
from treeconv_gf.ud2gf.rules.productions import Lexeme, Production
from treeconv_gf.ud2gf.rules.ranking import MARK, WORD

_TEMPLATES = ("rule", "operator", "lexeme")
GF_UD_LINES = ("", "fun", "altfun", "auxfun", "cat", "auxcat")
"""The directives that gf-ud has too. The first is a `#fun` without its keyword."""


class Rulebook:
    """All rules of UD→GF that fit the grammar.

    A default rule that does not fit is `left_out`. Any other is among the `problems`.
    """

    has_default_rules = True
    weights = WORD, MARK
    """The scores of a word and of a punctuation mark."""

    def __init__(self, rules: RuleSet, grammar: Grammar, concrete: Concrete | None) -> None:
        self.rules = rules
        self.grammar = grammar
        self.concrete = concrete
        self.is_stock = grammar.is_default and self.has_default_rules
        """The default grammar and rules. Functions that these leave serve other conversions."""
        self.entries = rules.entries(*GF_UD_LINES, *_TEMPLATES, "coordinate", "disable")
        self.productions: list[Production] = []
        self.lexemes: list[Lexeme] = []
        self.last_resort: list[Lexeme] = []
        """The rules for a word that no other rule reads."""
        self.left_out = 0
        self.problems = obsolete(rules)
        self.ill_typed: set[Problem] = set()
        """Problems that `check` counts as errors, even where a run goes on without the line."""
        self.absent: dict[str, list[str]] = {}
        """By name, why rules that were written are not here."""
        self.disabled = {name: e for e in rules.entries("disable") for name in e.value}
        self.helpers: dict[str, str] = {}
        self.category_bits = Bits[str | None]()
        self._fallbacks = Fallbacks(rules, grammar, self._is_usable)
        self._compiler = compiler = Compiler(rules, grammar, self.helpers, self._fallbacks)
        self.expander = compiler.expander
        self._find_helpers()
        self._order = {id(entry): i for i, entry in enumerate(self.entries)}
        self._add_all()
        self.lexemes.sort(key=lambda lexeme: -lexeme.layer)
        self.real_categories = self.category_set(sorted(grammar.categories))
        self.has_unchecked_macros = any(
            production.is_macro and (production.calls_macros or self.real(production.value) is None)
            for production in self.productions
        )
        """Some macros have types of their own invention, so only their results can be checked."""
        self.slot_patterns = list(compiler.patterns.values())
        self.conditions = self._number_conditions()

    def _number_conditions(self) -> list[Pattern]:
        """Give each production its `premises`, whose bits follow those of the slots' patterns."""
        bits, conditions = Bits[str](), dict[PatternSet, Pattern]()
        for production in self.productions:
            own = {bits[condition.key]: condition for condition in production.conditions}
            production.premises = sum(own) << len(self.slot_patterns)
            conditions |= own
        return list(conditions.values())

    @cached_property
    def syntax(self) -> dict[str, Signature]:
        """The grammar's functions that take arguments, backups aside."""
        functions = self.grammar.functions
        # Reading the types of a whole dictionary would take longer than converting a sentence.
        words = tuple({f"_{lexeme.value}" for lexeme in self.lexemes if lexeme.is_tag})
        names = [
            name for name in functions if not name.endswith(words) and BACKUP_MARKER not in name
        ]
        return {name: functions[name] for name in names if functions[name].args}

    def real(self, category: str) -> str | None:
        """The grammar's category for trees of this one; None for a macro's invention."""
        return category if category in self.grammar.categories else self.helpers.get(category)

    def obstacles(self, found: Iterable[Problem]) -> list[Problem]:
        """What to tell of all that `check` finds, when the rules cannot be used."""
        return list(found)

    def category_set(self, categories: Iterable[str]) -> CategorySet:
        return sum({self.category_bits[category] for category in categories})

    def _find_helpers(self) -> None:
        """A helper category may be defined by another one that comes later."""
        named = [entry for entry in self.rules.entries(*_TEMPLATES) if entry.value.category]
        known = -1
        while known < len(self.helpers):
            known = len(self.helpers)
            for entry in named:
                if self.real(entry.value.category) is None:
                    with suppress(RuleMisfit):  # It is reported when the rule is added.
                        self.helpers[entry.value.category] = self._compiler.typing(entry).value

    def _add_all(self) -> None:
        for entry in self.entries:
            for name, functions, compile in self._parts(entry):
                self._add(entry, name, functions, compile)

    def _parts(self, entry: Entry) -> Iterator[tuple[str, list[str], Callable[[], Compiled]]]:
        """The rules on a line: the name of each, its other functions, and its compilation."""
        value, compiler = entry.value, self._compiler
        if isinstance(value, FunLabels):
            yield value.function, [], partial(compiler.function, entry, value)
        elif isinstance(value, Template):
            functions = [term.fun for term in value.body.walk()]
            yield value.name, functions, partial(compiler.template, entry, value)
        elif isinstance(value, Macro):
            yield value.name, [], partial(compiler.macro, entry, value)
        elif isinstance(value, CatTag):
            yield value.category, [], partial(compiler.tag, entry, value)
        elif isinstance(value, CoordinationRoles):
            for kind in value.kinds:
                yield kind[0], list(kind), partial(compiler.coordination, entry, value, kind)

    def _add(
        self, entry: Entry, name: str, functions: list[str], compile: Callable[[], Compiled]
    ) -> None:
        place = entry.line.place
        try:
            compiled = compile()
            if entry.is_default and not self.grammar.is_default:
                self._require_linearizations([name, *functions])
        except RuleMisfit as misfit:
            self.absent.setdefault(name, []).append(f"The rule at {place} is left out: {misfit}.")
            if entry.is_default and not self.grammar.is_default:
                self.left_out += 1
            else:
                self.problems.append(self._problem(entry, misfit))
                if not misfit.is_unknown_name:
                    self.ill_typed.add(self.problems[-1])
            return
        if disabler := self._disabler(entry, [name, *functions]):
            told = f"The rule at {place} is disabled by {disabler.line} ({disabler.line.place})."
            self.absent.setdefault(name, []).append(told)
            return
        for rule in compiled:
            if isinstance(rule, Lexeme):
                self.lexemes.append(rule)
            else:
                self.productions.append(rule)

    def _problem(self, entry: Entry, misfit: RuleMisfit) -> Problem:
        return Problem(entry.line.place, misfit.hinted())

    def _require_linearizations(self, names: list[str]) -> None:
        """The RGL's languages implement only a part of `Extend`."""
        for name in names:
            is_own = name in self.grammar.functions and name not in self._fallbacks
            if self.concrete and is_own and not self.concrete.implements(name):
                raise RuleMisfit(f"{self.concrete.name} has no linearization of {name}")

    def _is_usable(self, function: str) -> bool:
        concrete = self.concrete
        return function in self.grammar.functions and (
            not concrete or concrete.implements(function)
        )

    def _disabler(self, entry: Entry, names: Iterable[str]) -> Entry | None:
        """The `#disable` that holds for a rule: one that comes after it."""
        found = filter(None, map(self.disabled.get, names))
        return next((d for d in found if self._order[id(d)] > self._order[id(entry)]), None)
