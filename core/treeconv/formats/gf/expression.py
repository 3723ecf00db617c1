"""GF expressions, with GF's quoting: `UsePN (SymbPN (MkSymb "Mr. Lane"))`, `'e-mail_N'`."""

import math
import re

from treeconv.errors import SentenceError
from treeconv.model.term import Literal, Term

_QUOTED = r""" "(?:[^"\\]|\\.)*+" | '(?:[^'\\]|\\.)++' """
# An unclosed quotation is one token, up to the line's end; otherwise reading is quadratic.
_TOKEN = re.compile(
    rf"""\s*+( \( (?:[A-Za-z][\w']*+)? | \) | [^\W\d][\w']*+ | {_QUOTED} | ["'].*+
      | \?\d*+ | -?\d[\w'.+-]*+ | \S )""",
    re.VERBOSE | re.DOTALL,
)
_CLOSED = re.compile(_QUOTED, re.VERBOSE | re.DOTALL)
_NUMBER = re.compile(r"-?[0-9]++(\.[0-9]++)?(e[-+]?[0-9]++)?")
_ESCAPE = re.compile(r"\\(.)")
_CONTROLS = {"n": "\n", "t": "\t", "r": "\r"}


def parse_term(text: str) -> Term:
    """Read one GF expression.

    >>> parse_term("AdjCN (PositA black_A) (UseN 'e-mail_N')").args[1].args[0].fun
    'e-mail_N'
    """
    # Mostly a bracket opens with a function's name, which then needs no term of its own.
    outer: list[tuple[str, list[Term]]] = []
    function = ""
    terms: list[Term] = []
    for token in _TOKEN.findall(text.strip()):
        first = token[0]
        if first == "(":
            outer.append((function, terms))
            function, terms = token[1:], []
        elif first == ")":
            if not outer:
                raise SentenceError('a ")" of the GF expression closes nothing')
            term = Term(function, terms) if function else _application(terms)
            function, terms = outer.pop()
            terms.append(term)
        else:
            terms.append(Term(token) if first.isalpha() else _atom(token))
    if outer:
        raise SentenceError(f'the GF expression lacks {len(outer)} closing ")"')
    return _application(terms)


def _atom(token: str) -> Term:
    first = token[0]
    if first in "_?":
        return Term(token)
    if first in "\"'":
        if not _CLOSED.fullmatch(token):
            raise SentenceError(f"a quotation mark {first} of the GF expression is never closed")
        if first == "'":
            return Term(_ESCAPE.sub(r"\1", token[1:-1]))
        return Literal(_ESCAPE.sub(lambda m: _CONTROLS.get(m[1], m[1]), token[1:-1]))
    if (number := _NUMBER.fullmatch(token)) and math.isfinite(float(token)) and len(token) < 400:
        return Literal(float(token) if number.lastindex else int(token))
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
