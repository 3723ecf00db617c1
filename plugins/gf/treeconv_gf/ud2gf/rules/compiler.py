"""Compiles one rule line against a grammar, into productions and lexemes."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

from treeconv import Entry, Pattern, RuleSet, Term
from treeconv_gf.annotations.directives import HEAD, SELF, CatTag, FunLabels
from treeconv_gf.annotations.templates import Template
from treeconv_gf.grammar.compiled import Grammar, Signature
from treeconv_gf.ud2gf.rules.bitsets import Bits, PatternSet
from treeconv_gf.ud2gf.rules.directives import CoordinationRoles, Macro
from treeconv_gf.ud2gf.rules.fallbacks import Fallbacks
from treeconv_gf.ud2gf.rules.inference import RuleMisfit, Typing, filler
from treeconv_gf.ud2gf.rules.macros import Expander
from treeconv_gf.ud2gf.rules.productions import Lexeme, ListProduction, Production, Slot
from treeconv_grammars import conventions

UNSPOKEN = Term("?")
"""The tree of a head that is only a function word."""

_UNSPOKEN = "word "
_COINED_SIZE = 2

BACKUP_MARKER: str = conventions()["backups"]["marker"]

Compiled = list[Production | Lexeme]


class Compiler:
    """Each method raises `RuleMisfit` for a rule that does not fit the grammar.

    `helpers` maps each helper category to the grammar's category that its trees have.
    """

    def __init__(
        self, rules: RuleSet, grammar: Grammar, helpers: Mapping[str, str], fallbacks: Fallbacks
    ) -> None:
        self._fallbacks = fallbacks
        self.expander = Expander({e.value.name: e.value for e in rules.entries("auxfun")})
        self._bits = Bits[str]()
        self.patterns: dict[PatternSet, Pattern] = {}
        self._rules = rules
        self._grammar = grammar
        self._helpers = helpers
        self._auxiliaries = {entry.value.category for entry in rules.entries("auxcat")}
        self._slots: dict[tuple[object, ...], Slot] = {}

    def typing(self, entry: Entry) -> Typing:
        may_coin = self._grammar.extends_default or not entry.is_default
        return Typing(
            self._fallbacks.expanded(entry.value.body), self._grammar, self._helpers, may_coin
        )

    def _signature(self, function: str) -> Signature:
        if function in self._fallbacks:
            return self._fallbacks[function].signature
        if function not in self._grammar.functions:
            raise RuleMisfit.unknown("function", function, self._grammar.functions)
        return self._grammar.functions[function]

    def function(self, entry: Entry, labels: FunLabels) -> Compiled:
        name = labels.function
        signature = args, value = self._signature(name)
        if labels.type and labels.type != (args, value):
            raise RuleMisfit(
                f"the type of {name} is {signature}", "write that, or leave the type out"
            )
        if len(args) != len(labels.labels):
            cause = f"{name} has {len(args)} arguments but {len(labels.labels)} labels"
            raise RuleMisfit(cause, f"its type is {signature}", is_fatal=True)
        if BACKUP_MARKER in name:
            return []
        if fallback := self._fallbacks.get(name):
            _, build, size = fallback
            return [self._production(entry, name, value, args, labels.labels, build, size=size)]
        return [self._production(entry, name, value, args, labels.labels, partial(Term, name))]

    def template(self, entry: Entry, template: Template) -> Compiled:
        typing, name = self.typing(entry), template.name
        value = template.category or typing.value
        if (real := self._helpers.get(value, value)) != typing.value:
            cause = f"{value} is a kind of {real}, not of {typing.value}"
            raise RuleMisfit(cause, "give this helper category another name")
        layer = entry.layer, entry.is_default
        if entry.line.directive == "lexeme":
            rule = entry.rule(name, template.conditions)
            return [Lexeme(rule, value, rule.patterns[0], typing.body, *layer)]
        args = [typing.slots[i] for i in range(len(template.slots))]
        labels = list(template.slots)
        compiled: Compiled = []
        if entry.line.directive == "rule" and not any(HEAD in slot.labels for slot in labels):
            # The head is a function word: it gets a category for this rule alone.
            args.append(f"{_UNSPOKEN}at {entry.line.place}")
            labels.append(self._rules.pattern(HEAD))
            rule = entry.rule(name, template.conditions[:1])
            compiled.append(Lexeme(rule, args[-1], rule.patterns[0], UNSPOKEN, *layer))
        build, size = filler(typing.body), typing.size
        production = self._production(entry, name, value, args, labels, build, template, size=size)
        return [*compiled, production]

    def macro(self, entry: Entry, macro: Macro) -> Compiled:
        macros = self.expander.macros
        # A later line may have redefined it.
        if macros[macro.name] is not macro or not self.expander.is_rule(macro, self._grammar):
            return []
        args, value = list(macro.type.args), macro.type.value
        used = [term.fun for term in macro.body.walk()]
        discards: list[int] = []
        marks: Compiled = []
        for i, (variable, label) in enumerate(zip(macro.variables, macro.labels, strict=True)):
            if variable in used or args[i] in self._auxiliaries or HEAD in label.labels:
                continue
            if _names_punctuation(label):  # A mark is a function word, whatever its type.
                args[i] = f"{_UNSPOKEN}{label}"
                rule = entry.rule(macro.name, [label])
                marks.append(Lexeme(rule, args[i], label, UNSPOKEN, entry.layer, entry.is_default))
            else:
                discards.append(i)
        # A word that the macro names and replaces leaves no node, so the macro beats a coined word.
        named = sum(bool(macro.labels[i].values("LEMMA")) for i in discards)
        production = self._production(
            entry,
            macro.name,
            value,
            args,
            macro.labels,
            partial(self.expander.expand, macro.name),
            size=sum(name not in macro.variables for name in used) - _COINED_SIZE * named,
            is_macro=True,
            calls_macros=any(name in macros for name in used),
            discards=tuple(discards),
        )
        return [*marks, production]

    def tag(self, entry: Entry, tag: CatTag) -> Compiled:
        is_auxiliary = entry.line.directive == "auxcat"
        if not is_auxiliary and tag.category not in self._grammar.categories:
            raise RuleMisfit.unknown("category", tag.category, self._grammar.categories)
        pattern = tag.tags.retagged()
        rule, body = entry.rule(tag.category, [pattern]), Term(tag.category, [Term("$LEMMA")])
        layer = entry.layer, entry.is_default
        return [Lexeme(rule, tag.category, pattern, body, *layer, is_auxiliary, is_tag=True)]

    def coordination(
        self, entry: Entry, roles: CoordinationRoles, names: Sequence[str]
    ) -> Compiled:
        signatures = [self._signature(name) for name in names]
        args, value = signatures[0]
        element = "".join(signatures[-1].args[-2:-1])
        wanted = [((*args[:1], element, element), value)]
        if len(names) == 3 and len(args) == 2:
            wanted = [(args, value), ((element, element), args[1]), ((element, args[1]), args[1])]
        if signatures != wanted:
            cause = f"{' '.join(names)} do not have the types of a coordination"
            raise RuleMisfit(cause, "ConjNP BaseNP ConsNP do, and so does one Conj -> C -> C -> C")
        head = roles.conditions[0] if roles.conditions else self._rules.pattern("*")
        conjunction = self._slot(args[0], roles.conjunction)
        is_replaced = len(names) == 1 and names[0] in self._fallbacks
        production = ListProduction(
            entry.rule(names[0], [head, roles.conjunct]),
            value,
            element,
            self._fallbacks[names[0]].build if is_replaced else partial(_coordinated, names),
            head_at=1,
            slots=(self._slot(element, roles.conjunct),),
            conditions=roles.conditions,
            layer=entry.layer,
            is_default=entry.is_default,
            conjunction=Slot(args[0], conjunction.pattern, conjunction.bit, takes_operator=True),
            separator=roles.separator,
            is_binary=len(names) == 1,
        )
        return [production]

    def _production(
        self,
        entry: Entry,
        name: str,
        value: str,
        args: Sequence[str],
        labels: Sequence[Pattern],
        build: Callable[[Sequence[Term]], Term],
        template: Template | None = None,
        **details: Any,
    ) -> Production:
        at = next((i for i, label in enumerate(labels) if HEAD in label.labels), None)
        patterns = [p.relabelled() if i == at else p for i, p in enumerate(labels)]
        conditions = [] if at is None else [patterns[at]]
        conditions += template.conditions if template else ()
        words = template.words if template else ()
        slots = [
            self._slot(
                arg, label, None if at is None else "left" if i < at else "right", at is None
            )
            for i, (arg, label) in enumerate(zip(args, labels, strict=True))
            if i != at
        ]
        return Production(
            entry.rule(name, [*(p for p in patterns if p.labels != (SELF,)), *words]),
            value,
            None if at is None else args[at],
            build,
            at or 0,
            tuple(slots),
            tuple(self._slot(None, pattern, None, True) for pattern in words),
            tuple(pattern for pattern in conditions if pattern.is_conditional),
            layer=entry.layer,
            is_default=entry.is_default,
            implied=sum({self._bit(p) for c in conditions for p in c.required_children()}),
            **details,
        )

    def _bit(self, pattern: Pattern) -> PatternSet:
        bit = self._bits[pattern.key]
        self.patterns[bit] = pattern
        return bit

    def _fixes_side(self, pattern: Pattern) -> bool:
        """A test in one alternative, as in `!@fronted`, leaves the side to the arguments' order."""
        if not pattern.tests("SIDE"):
            return False
        negations = (self._rules.pattern(f"[SIDE!={side}]") for side in ("left", "right"))
        return bool(pattern.demands("SIDE")) or any(n.covers(pattern) for n in negations)

    def _slot(
        self,
        category: str | None,
        pattern: Pattern,
        side: str | None = None,
        unordered: bool = False,
    ) -> Slot:
        if pattern.labels == (SELF,):
            return self._slots.setdefault((category,), Slot(category, None, takes_operator=True))
        bit = self._bit(pattern)
        side = None if self._fixes_side(pattern) else side
        slot = Slot(category, pattern, bit, SELF in pattern.labels, side, unordered)
        return self._slots.setdefault((category, pattern.key, side, unordered), slot)


def is_unspoken(category: str | None) -> bool:
    """Whether this is the category that a rule made up for one of its function words."""
    return category is not None and category.startswith(_UNSPOKEN)


def _names_punctuation(pattern: Pattern) -> bool:
    spellings = [*pattern.values("LEMMA"), *pattern.values("FORM")]
    return bool(spellings) and not any(map(str.isalnum, "".join(spellings)))


def _coordinated(names: Sequence[str], terms: Sequence[Term]) -> Term:
    if len(names) == 1:
        return Term(names[0], terms)
    conjunction, *conjuncts = terms
    joined = Term(names[1], conjuncts[-2:])
    for conjunct in reversed(conjuncts[:-2]):
        joined = Term(names[2], (conjunct, joined))
    return Term(names[0], (conjunction, joined))
