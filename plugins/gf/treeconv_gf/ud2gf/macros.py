"""Expands `#auxfun` macros, which may call each other and take functions as arguments."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from treeconv import Term
from treeconv_gf.ud2gf.directives import Macro

STEP_LIMIT = 10_000


class EndlessMacro(Exception):
    """An expansion ran past `STEP_LIMIT` steps."""


class Expander:
    """Applies macros. A macro that lacks arguments stays as it is until it gets them."""

    def __init__(self, macros: Mapping[str, Macro]) -> None:
        self.macros = macros
        self._steps = 0

    def expand(self, name: str, args: Sequence[Term]) -> Term:
        """The normal form of a macro applied to arguments in normal form."""
        self._steps = 0
        try:
            return self._apply(name, tuple(args))
        except RecursionError:
            raise EndlessMacro from None

    def _apply(self, name: str, args: tuple[Term, ...]) -> Term:
        macro = self.macros.get(name)
        if macro is None or len(args) < len(macro.variables):
            return Term(name, args)
        self._steps += 1
        if self._steps > STEP_LIMIT:
            raise EndlessMacro
        result = self._substitute(macro.body, dict(zip(macro.variables, args, strict=False)))
        surplus = args[len(macro.variables) :]
        return self._apply(result.fun, result.args + surplus) if surplus else result

    def _substitute(self, body: Term, values: Mapping[str, Term]) -> Term:
        args = tuple([self._substitute(arg, values) for arg in body.args])
        value = values.get(body.fun)
        if value is not None:
            return self._apply(value.fun, value.args + args) if args else value
        return self._apply(body.fun, args) if args or body.fun in self.macros else body
