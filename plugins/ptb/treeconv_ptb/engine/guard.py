"""Keeps terms well typed where the grammar or the rules are not the default ones."""

from __future__ import annotations

from typing import Any

from treeconv import Literal, SentenceError, Term
from treeconv_gf import Grammar
from treeconv_ptb.engine.compiler import PhraseRule
from treeconv_ptb.engine.machine import Action, Misfit

_LITERALS = {str: "String", int: "Int", float: "Float"}


class TypeGuard:
    """Makes a rule fail when its term does not fit the grammar."""

    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._checked: dict[int, Term] = {}

    def forget(self) -> None:
        """Start a new sentence."""
        self._checked.clear()

    def __call__(self, rule: PhraseRule, action: Action) -> Action:
        def guarded(*values: Any) -> Any:
            try:
                result = action(*values)
            except Misfit:
                raise
            except Exception as error:
                cause = f"the rule {rule.name} at {rule.place} raised {error!r}"
                raise SentenceError(cause) from None
            if isinstance(result, Term):
                self._check(result)
            elif result is not None and rule.group.name.isupper() and not rule.group.lift:
                raise Misfit(f"it gives {type(result).__name__}, not a term")
            return result

        return guarded

    def _check(self, top: Term) -> None:
        """Check only the nodes not yet checked, or deep trees would take quadratic time."""
        new = [top]
        for term in new:
            if not all(isinstance(arg, Term) for arg in term.args):
                raise Misfit(f"an argument of {term.fun} is not a term")
            new += [arg for arg in term.args if id(arg) not in self._checked]
            if isinstance(term, Literal) or term.is_placeholder:
                continue
            signature = self._grammar.signature(term.fun)
            if signature is None:
                raise Misfit(f"the grammar has no function {term.fun}")
            given = [self._category(arg) for arg in term.args]
            if len(given) != len(signature.args) or any(
                found not in (None, wanted)
                for found, wanted in zip(given, signature.args, strict=True)
            ):
                found = ", ".join(category or "?" for category in given) or "nothing"
                raise Misfit(f"{term.fun} : {signature} is given {found}")
        self._checked |= {id(term): term for term in new}

    def _category(self, term: Term) -> str | None:
        if isinstance(term, Literal):
            return _LITERALS[type(term.value)]
        signature = self._grammar.signature(term.fun)
        return signature.value if signature else None
