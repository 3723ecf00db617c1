"""GF expressions, with GF's quoting: `UsePN (SymbPN (MkSymb "Mr. Lane"))`, `'e-mail_N'`."""

import math
import re
from contextlib import suppress

from treeconv.errors import SentenceError
from treeconv.term import Literal, Term

_TOKEN = re.compile(
    r"""[()] | [^\W\d][\w']* | "(?:[^"\\]|\\.)*" | '(?:[^'\\]|\\.)+' | \?\d*
      | -?\d+(?:\.\d+)?(?:e[-+]?\d+)?(?![\w'.]) | \S""",
    re.VERBOSE,
)
_ESCAPE = re.compile(r"\\(.)")
_CONTROLS = {"n": "\n", "t": "\t", "r": "\r"}


def parse_term(text: str) -> Term:
    """Read one GF expression."""
    outer: list[list[Term]] = []
    terms: list[Term] = []
    for token in _TOKEN.findall(text):
        if token == "(":
            outer.append(terms)
            terms = []
        elif token == ")":
            if not outer:
                raise SentenceError('a ")" of the GF expression closes nothing')
            term = _application(terms)
            terms = outer.pop()
            terms.append(term)
        else:
            terms.append(Term(token) if token[0].isalpha() else _atom(token))
    if outer:
        raise SentenceError(f'the GF expression lacks {len(outer)} closing ")"')
    return _application(terms)


def _atom(token: str) -> Term:
    first = token[0]
    if first in "_?":
        return Term(token)
    if first in "\"'":
        if len(token) == 1:
            raise SentenceError(f"a quotation mark {first} of the GF expression is never closed")
        if first == "'":
            return Term(_ESCAPE.sub(r"\1", token[1:-1]))
        return Literal(_ESCAPE.sub(lambda m: _CONTROLS.get(m[1], m[1]), token[1:-1]))
    with suppress(ValueError):
        if token.lstrip("-").isdigit():
            return Literal(int(token))
        if math.isfinite(number := float(token)):
            return Literal(number)
    raise SentenceError(f"unexpected {token[:20]!r} in a GF expression")


def _application(terms: list[Term]) -> Term:
    if not terms:
        raise SentenceError("an empty GF expression")
    function = terms[0]
    if len(terms) == 1:
        return function
    if isinstance(function, Literal):
        raise SentenceError(f"the literal {function} cannot take arguments")
    return Term(function.fun, (*function.args, *terms[1:]))
