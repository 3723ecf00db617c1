"""GF expressions, with GF's quoting: `UsePN (SymbPN (MkSymb "Mr. Lane"))`, `'e-mail_N'`."""

import math
import re

from treeconv.errors import SentenceError
from treeconv.model.term import Literal, Term

_QUOTED = r""" "(?:[^"\\]|\\.)*+" | '(?:[^'\\]|\\.)++' """
# An unclosed quotation is one token, up to the line's end; otherwise reading is quadratic.
_TOKEN = re.compile(
    rf"""\s*+( \( (?:[A-Za-z][\w']*+)? | \) | [^\W\d][\w']*+ | {_QUOTED} | ["'].*+
      | \?\d*+ | -?\d[\w'.+-]*+ | --[^\n]*+ | \{{-.*?(?:-\}}|\Z) | :(?:->|[^<>])*+> | \S )""",
    re.VERBOSE | re.DOTALL,
)
_CLOSED = re.compile(_QUOTED, re.VERBOSE | re.DOTALL)
_NUMBER = re.compile(r"-?[0-9]++(\.[0-9]++)?(e[-+]?[0-9]++)?")
_ESCAPE = re.compile(r"\\(.)")
# GF's shell prints strings as Haskell does: "Malm\246", "\246\&1", "\DEL".
_NAMED = """NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN
    ETB CAN EM SUB ESC FS GS RS US SP"""
_CONTROLS = {
    **dict(zip("abfnrtv", "\a\b\f\n\r\t\v", strict=True)),
    **{name: chr(code) for code, name in enumerate(_NAMED.split())},
    **{"DEL": "\x7f", "&": ""},
}
_STRING_ESCAPE = re.compile(
    rf"\\([0-9]{{1,7}}|x[0-9a-fA-F]{{1,6}}|o[0-7]{{1,7}}|{'|'.join(_CONTROLS)}|.)"
)


def parse_term(text: str) -> Term:
    """Read one GF expression. Comments and types, as in `<e : NP>`, are left out.

    >>> parse_term("AdjCN (PositA black_A) (UseN 'e-mail_N')").args[1].args[0].fun
    'e-mail_N'
    """
    # Mostly a bracket opens with a function's name, which then needs no term of its own.
    outer: list[tuple[str, list[Term]]] = []
    function = ""
    terms: list[Term] = []
    for token in _TOKEN.findall(text.strip()):
        first = token[0]
        if first.isalpha():
            terms.append(Term(token))
        elif first in "(<":
            outer.append((function, terms))
            function, terms = token[1:], []
        elif first == ")" or (first == ":" and len(token) > 1):
            if not outer:
                raise SentenceError('a ")" of the GF expression closes nothing')
            term = Term(function, terms) if function else _application(terms)
            function, terms = outer.pop()
            terms.append(term)
        elif not token.startswith(("--", "{-")):
            terms.append(_atom(token))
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
        return Literal(_STRING_ESCAPE.sub(_character, token[1:-1]))
    if (number := _NUMBER.fullmatch(token)) and math.isfinite(float(token)) and len(token) < 400:
        return Literal(float(token) if number.lastindex else int(token))
    raise SentenceError(f"unexpected {token[:20]!r} in a GF expression")


def _character(escape: re.Match[str]) -> str:
    name = escape[1]
    if name in _CONTROLS or (len(name) == 1 and name not in "0123456789"):
        return _CONTROLS.get(name, name)
    code = int(name) if name.isdecimal() else int(f"0{name}", 0)
    if code > 0x10FFFF or 0xD800 <= code <= 0xDFFF:
        raise SentenceError(f"{escape[0]} in a GF string is no character")
    return chr(code)


def _application(terms: list[Term]) -> Term:
    if not terms:
        raise SentenceError("an empty GF expression")
    function = terms[0]
    if len(terms) == 1:
        return function
    if isinstance(function, Literal):
        raise SentenceError(f"the literal {function} cannot take arguments")
    return Term(function.fun, (*function.args, *terms[1:]))
