"""Expands `#auxfun` macros, which may call each other and take functions as arguments."""

from collections.abc import Mapping, Sequence

from treeconv import Literal, SentenceError, Term
from treeconv_gf.annotations.directives import HEAD
from treeconv_gf.grammar.compiled import Grammar
from treeconv_gf.ud2gf.rules.directives import Macro
from treeconv_gf.ud2gf.rules.inference import RuleMisfit

STEP_LIMIT = 10_000
_RETYPE = "change its type or its definition"


class _Endless(Exception):
    pass


class Expander:
    """Applies macros. A macro that lacks arguments stays as it is until it gets them."""

    def __init__(self, macros: Mapping[str, Macro]) -> None:
        self.macros = macros
        self.subroutines = {
            name
            for macro in macros.values()
            for term in macro.body.walk()
            for name in ([macro.name] if term.args and term.fun in macro.variables else [term.fun])
            if name in macros
        }
        """The macros that others call, or that call an argument. Their types may be dummies."""
        self._steps = 0

    def expand(self, name: str, args: Sequence[Term]) -> Term:
        """The normal form of a macro applied to arguments in normal form."""
        self._steps = 0
        try:
            return self._apply(name, tuple(args))
        except (RecursionError, _Endless):
            limit = f"it still expands after {self._steps - 1:,} steps"
            raise SentenceError(f"the macro {name} never ends: {limit}") from None

    def _apply(self, name: str, args: tuple[Term, ...]) -> Term:
        macro = self.macros.get(name)
        if macro is None or len(args) < len(macro.variables):
            return Term(name, args)
        self._steps += 1
        if self._steps > STEP_LIMIT:
            raise _Endless
        result = self._substitute(macro.body, dict(zip(macro.variables, args, strict=False)))
        surplus = args[len(macro.variables) :]
        return self._apply(result.fun, result.args + surplus) if surplus else result

    def _substitute(self, body: Term, values: Mapping[str, Term]) -> Term:
        value = values.get(body.fun)
        if not body.args:
            return value or (self._apply(body.fun, ()) if body.fun in self.macros else body)
        args = tuple([self._substitute(arg, values) for arg in body.args])
        return self._apply(value.fun, value.args + args) if value else self._apply(body.fun, args)

    def is_rule(self, macro: Macro, grammar: Grammar) -> bool:
        """Whether the search can apply a macro, and not only other macros. It checks the fit."""
        types = macro.type.args
        dummies = [Term(f"x_{arg}" if grammar.signature(f"x_{arg}") else "?") for arg in types]
        dummies += [Term("?")] * (len(macro.variables) - len(dummies))
        try:
            sample = self.expand(macro.name, dummies[: len(macro.variables)])
        except SentenceError as error:
            raise RuleMisfit(error.cause, "a macro must not call itself", is_fatal=True) from None
        for term in macro.body.walk():
            is_own = term.fun in self.macros or term.fun in macro.variables or term.is_placeholder
            if not is_own and not isinstance(term, Literal) and not grammar.signature(term.fun):
                raise RuleMisfit.unknown("function", term.fun, grammar.functions)
        try:
            _check_labels(macro)
            if not any(term.fun in self.macros for term in sample.walk()):
                _check_type(macro, sample, grammar)
        except RuleMisfit:
            if macro.name in self.subroutines:
                return False
            raise
        return True


def _check_labels(macro: Macro) -> None:
    heads = sum(HEAD in label.labels for label in macro.labels)
    if not len(macro.type.args) == len(macro.variables) == len(macro.labels) or heads != 1:
        raise RuleMisfit(
            f"{macro.name} has {len(macro.variables)} variables, {len(macro.type.args)} argument "
            f"types, {len(macro.labels)} labels and {heads} heads",
            "give each variable a type and a label, and exactly one the label head",
            is_fatal=True,
        )


def _check_type(macro: Macro, sample: Term, grammar: Grammar) -> None:
    try:
        found = grammar.category(sample)
    except SentenceError as error:
        cause = error.cause.removeprefix("ill-typed tree: ")
        for variable, category in zip(macro.variables, macro.type.args, strict=True):
            if macro.type.args.count(category) == 1:
                cause = cause.replace(f" x_{category} ", f" {variable} ")
        raise RuleMisfit(f"the macro {macro.name} is ill typed: {cause}", _RETYPE) from None
    if found and macro.type.value in grammar.categories and found != macro.type.value:
        raise RuleMisfit(f"the macro {macro.name} gives {found}, not {macro.type.value}", _RETYPE)
