"""Compiles rule lines against a grammar, into productions and lexemes."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import partial

from treeconv import Entry, Index, Pattern, Problem, RuleSet, SentenceError, Term, choose
from treeconv_gf.annotations import HEAD, SELF, CatTag, FunLabels
from treeconv_gf.runtime.grammar import Grammar, Signature
from treeconv_gf.ud2gf.directives import Coordination, Macro, Template
from treeconv_gf.ud2gf.macros import STEP_LIMIT, EndlessMacro, Expander
from treeconv_gf.ud2gf.productions import Bits, Lexeme, ListProduction, Production, Slot
from treeconv_gf.ud2gf.templates import Misfit, Typing, filler

_TEMPLATES = ("rule", "operator", "lexeme")


class Rulebook:
    """All rules of UD→GF that fit the grammar.

    A default rule that does not fit is `left_out`. Any other is among the `problems`: an error,
    or a warning where the rules are gf-ud's alone (`is_foreign`), since gf-ud ignores it.
    """

    def __init__(self, rules: RuleSet, grammar: Grammar, is_foreign: bool) -> None:
        self.rules = rules
        self.grammar = grammar
        self.is_foreign = is_foreign
        self.productions: list[Production] = []
        self.lexemes: list[Lexeme] = []
        self.left_out: list[Entry] = []
        self.problems: list[Problem] = []
        self.disabled = {name: e for e in rules.entries("disable") for name in e.value}
        self.auxiliaries = {e.value.category for e in rules.entries("auxcat")}
        self.expander = Expander({e.value.name: e.value for e in rules.entries("auxfun")})
        self.helpers: dict[str, str] = {}
        self._bits = Bits[str]()
        self._patterns: dict[int, Pattern] = {}
        self._find_helpers()
        for entry in self._enabled():
            with self._fitting(entry):
                self._add(entry)
        if is_foreign:
            self._add_unary_functions()
        self.lexemes.sort(key=lambda lexeme: -lexeme.layer)
        self.slot_index = Index((pattern, bit) for bit, pattern in self._patterns.items())
        self.by_head: dict[str | None, list[Production]] = defaultdict(list)
        for production in self.productions:
            self.by_head[production.head].append(production)

    def real(self, category: str) -> str | None:
        """The grammar's category for trees of this one; None for a macro's invention."""
        return category if category in self.grammar.categories else self.helpers.get(category)

    def _enabled(self) -> Iterator[Entry]:
        """`#disable` holds for every `#fun`, and for the templates written before it."""
        kinds = ("fun", "altfun", "auxfun", "cat", "auxcat", "coordinate", "disable", *_TEMPLATES)
        entries = self.rules.entries(*kinds)
        order = {id(entry): i for i, entry in enumerate(entries)}
        for i, entry in enumerate(entries):
            kind, disabler = entry.line.directive, self.disabled.get(rule_name(entry))
            if kind == "disable" or (disabler and kind == "fun"):
                continue
            if not (disabler and kind in _TEMPLATES and order[id(disabler)] > i):
                yield entry

    @contextmanager
    def _fitting(self, entry: Entry) -> Iterator[None]:
        try:
            yield
        except Misfit as misfit:
            if entry.is_default and not self.grammar.is_default:
                self.left_out.append(entry)
            else:
                cause = f"{misfit} (hint: {misfit.hint})" if misfit.hint else str(misfit)
                is_ignored = self.is_foreign and entry.line.directive not in _TEMPLATES
                self.problems.append(Problem(entry.line.place, cause, not is_ignored))

    def _typing(self, entry: Entry) -> Typing:
        may_coin = self.grammar.is_default or not entry.is_default
        return Typing(entry.value.body, self.grammar, self.helpers, may_coin)

    def _find_helpers(self) -> None:
        """A helper category may be defined by another one that comes later."""
        named = [entry for entry in self.rules.entries(*_TEMPLATES) if entry.value.category]
        known = -1
        while known < len(self.helpers):
            known = len(self.helpers)
            for entry in named:
                if self.real(entry.value.category) is None:
                    with suppress(Misfit):  # It is reported when the rule is added.
                        self.helpers[entry.value.category] = self._typing(entry).value

    def _add(self, entry: Entry) -> None:
        value = entry.value
        if isinstance(value, FunLabels):
            self._add_function(entry, value)
        elif isinstance(value, Template):
            self._add_template(entry, value)
        elif isinstance(value, Macro):
            self._add_macro(entry, value)
        elif isinstance(value, CatTag):
            self._add_tag(entry, value)
        elif isinstance(value, Coordination):
            for kind in value.kinds:
                with self._fitting(entry):
                    self._add_coordination(entry, value, kind)

    def _signature(self, function: str) -> Signature:
        if function not in self.grammar.functions:
            hint = choose(function, self.grammar.functions) if self.grammar.is_default else ""
            raise Misfit(f"the grammar has no function {function}", hint)
        return self.grammar.functions[function]

    def _add_function(self, entry: Entry, labels: FunLabels) -> None:
        name = labels.function
        args, value = self._signature(name)
        if labels.type and labels.type != (args, value):
            raise Misfit(f"the type of {name} is {' -> '.join((*args, value))}")
        if len(args) != len(labels.labels):
            raise Misfit(f"{name} has {len(args)} arguments but {len(labels.labels)} labels")
        if "Backup" not in name:
            self._add_production(entry, name, value, args, labels.labels, partial(Term, name))

    def _add_unary_functions(self) -> None:
        """gf-ud takes a function of one argument to be labelled `head` if no line says more."""
        labelled = {entry.value.function for entry in self.rules.entries("fun")}
        head = self.rules.pattern(HEAD)
        for anchor in self.rules.entries("fun", "cat")[:1]:
            for name, (args, _) in self.grammar.functions.items():
                if len(args) == 1 and name not in labelled and name not in self.disabled:
                    line = replace(anchor.line, directive="fun", text=f"{name} head -- implied")
                    self._add_function(Entry(line, 0, False), FunLabels(name, (head,)))

    def _add_template(self, entry: Entry, template: Template) -> None:
        typing = self._typing(entry)
        value = template.category or typing.value
        if self.real(value) != typing.value:
            raise Misfit(f"{value} is a kind of {self.real(value)}, not of {typing.value}")
        if entry.line.directive == "lexeme":
            rule = entry.rule(rule_name(entry), template.conditions)
            self.lexemes.append(Lexeme(rule, value, rule.patterns[0], typing.body, entry.layer))
            return
        args = [typing.slots[i] for i in range(len(template.slots))]
        name, labels = rule_name(entry), list(template.slots)
        if entry.line.directive == "rule" and not any(HEAD in slot.labels for slot in labels):
            # The head is a function word: it gets a category for this rule alone.
            args.append(f"head at {entry.line.place}")
            labels.append(self.rules.pattern(HEAD))
            rule = entry.rule(name, template.conditions[:1])
            self.lexemes.append(Lexeme(rule, args[-1], rule.patterns[0], Term("?"), entry.layer))
        build = filler(typing.body)
        self._add_production(entry, name, value, args, labels, build, template).size = typing.size

    def _add_macro(self, entry: Entry, macro: Macro) -> None:
        macros = self.expander.macros
        if macros[macro.name] is not macro:  # A later layer has redefined it.
            return
        args, value = macro.type
        dummies = [Term(f"x_{arg}" if arg in self.grammar.categories else "?") for arg in args]
        try:
            sample = self.expander.expand(macro.name, dummies)
        except EndlessMacro:
            cause = f"the macro {macro.name} never ends: it still expands after {STEP_LIMIT} steps"
            raise entry.line.error(cause, "a macro must not call itself") from None
        heads = sum(HEAD in label.labels for label in macro.labels)
        if not len(args) == len(macro.variables) == len(macro.labels) or heads != 1:
            if any(t.fun == macro.name for other in macros.values() for t in other.body.walk()):
                return  # It only helps other macros, so its labels and type are dummies.
            raise entry.line.error(
                f"{macro.name} has {len(macro.variables)} variables, {len(args)} argument types, "
                f"{len(macro.labels)} labels and {heads} heads",
                "give each variable a type and a label, and exactly one the label head",
            )
        used = {term.fun for term in macro.body.walk()}
        calls_macros = not used.isdisjoint(macros)
        for term in macro.body.walk():
            known = term.fun in macros or term.fun in macro.variables or term.is_placeholder
            if not known and type(term) is Term and not self.grammar.signature(term.fun):
                self._signature(term.fun)
        if not any(term.fun in macros for term in sample.walk()):
            self._check_type(macro, sample)
        if macro.name in self.disabled:
            return
        build = partial(self.expander.expand, macro.name)
        production = self._add_production(entry, macro.name, value, args, macro.labels, build)
        production.size = sum(term.fun not in macro.variables for term in macro.body.walk())
        production.calls_macros = calls_macros
        variables = [v for i, v in enumerate(macro.variables) if i != production.head_at]
        for variable, slot in zip(variables, production.slots, strict=True):
            slot.is_discarded = variable not in used and slot.category not in self.auxiliaries

    def _check_type(self, macro: Macro, sample: Term) -> None:
        try:
            found = self.grammar.category(sample)
        except SentenceError as error:
            raise Misfit(f"the macro {macro.name} is ill typed: {error.cause}") from None
        if found and macro.type.value in self.grammar.categories and found != macro.type.value:
            raise Misfit(f"the macro {macro.name} gives {found}, not {macro.type.value}")

    def _add_tag(self, entry: Entry, tag: CatTag) -> None:
        is_auxiliary = entry.line.directive == "auxcat"
        if not is_auxiliary and tag.category not in self.grammar.categories:
            hint = choose(tag.category, self.grammar.categories)
            raise Misfit(f"the grammar has no category {tag.category}", hint)
        conditions = tag.tags.relabelled().text.strip("*")[1:-1]
        tests = [f"POS={','.join(tag.tags.labels)}"] * bool(tag.tags.labels)
        tests += [f"({conditions})"] * bool(conditions)
        pattern = self.rules.pattern(f"[{' '.join(tests)}]")
        body = Term(tag.category, [Term("$LEMMA")])
        rule = entry.rule(tag.category, [pattern])
        self.lexemes.append(
            Lexeme(rule, tag.category, pattern, body, entry.layer, is_auxiliary, is_tag=True)
        )

    def _add_coordination(self, entry: Entry, roles: Coordination, names: Sequence[str]) -> None:
        signatures = [self._signature(name) for name in names]
        (args, value), element = signatures[0], signatures[-1].args[-2:][0]
        wanted = [(args[:1] + (element, element), value)]
        if len(names) == 3 and len(args) == 2:
            wanted = [(args, value), ((element, element), args[1]), ((element, args[1]), args[1])]
        if signatures != wanted:
            raise Misfit(f"{' '.join(names)} do not have the types of a coordination")
        if names[0] in self.disabled and self.disabled[names[0]].layer > entry.layer:
            return
        head = roles.conditions[0] if roles.conditions else self.rules.pattern("*")
        self.productions.append(
            ListProduction(
                entry.rule(names[0], [head, roles.conjunct]),
                value,
                element,
                partial(_coordinated, names),
                head_at=1,
                slots=(self._slot(element, roles.conjunct),),
                conditions=roles.conditions,
                layer=entry.layer,
                conjunction=self._slot(args[0], roles.conjunction),
                separator=roles.separator,
                is_binary=len(names) == 1,
            )
        )

    def _add_production(
        self,
        entry: Entry,
        name: str,
        value: str,
        args: Sequence[str],
        labels: Sequence[Pattern],
        build: Callable[[Sequence[Term]], Term],
        template: Template | None = None,
    ) -> Production:
        at = next((i for i, label in enumerate(labels) if HEAD in label.labels), None)
        patterns = [p.relabelled() if i == at else p for i, p in enumerate(labels)]
        conditions = [] if at is None else [patterns[at]]
        conditions += template.conditions if template else ()
        words = template.words if template else ()
        slots = [
            self._slot(arg, label, None if at is None else "left" if i < at else "right")
            for i, (arg, label) in enumerate(zip(args, labels, strict=True))
            if i != at
        ]
        production = Production(
            entry.rule(name, [*(p for p in patterns if p.labels != (SELF,)), *words]),
            value,
            None if at is None else args[at],
            build,
            at or 0,
            tuple(slots),
            tuple(self._slot(None, pattern) for pattern in words),
            tuple(pattern for pattern in conditions if pattern.is_conditional),
            layer=entry.layer,
        )
        self.productions.append(production)
        return production

    def _slot(self, category: str | None, pattern: Pattern, side: str | None = None) -> Slot:
        if pattern.labels == (SELF,):
            return Slot(category, None, takes_operator=True)
        bit = self._bits[pattern.text]
        self._patterns[bit] = pattern
        side = None if "SIDE=" in pattern.text else side
        return Slot(category, pattern, bit, SELF in pattern.labels, side)


def rule_name(entry: Entry) -> str:
    """A template goes by the helper category that it defines, or else by its first function."""
    value = entry.value
    if isinstance(value, Template):
        return value.category or value.body.fun
    return value.function if isinstance(value, FunLabels) else ""


def _coordinated(names: Sequence[str], terms: Sequence[Term]) -> Term:
    if len(names) == 1:
        return Term(names[0], terms)
    conjunction, *conjuncts = terms
    joined = Term(names[1], conjuncts[-2:])
    for conjunct in reversed(conjuncts[:-2]):
        joined = Term(names[2], (conjunct, joined))
    return Term(names[0], (conjunction, joined))
