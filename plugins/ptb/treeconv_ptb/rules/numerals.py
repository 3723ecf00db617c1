"""Numbers in digits and in English words, as the RGL's terms."""

from __future__ import annotations

import re
from functools import lru_cache

from treeconv import Term
from treeconv_ptb import gf
from treeconv_ptb.rules.groups import symbol

# Digits prints commas, so a number without them that needs them is a symbol, as years are.
_DECIMAL = re.compile(r"([0-9]{1,3}(?:,[0-9]{3}){0,6})(?:\.([0-9]{1,9}))?")
_ORDINAL = re.compile(r"([0-9]{1,3})(st|nd|rd|th)")

# For each digit from 2: its unit, its teen and its ten, each as a cardinal and as an ordinal.
_DIGITS = """two/second twelve/twelfth twenty/twentieth
three/third thirteen/thirteenth thirty/thirtieth
four/fourth fourteen/fourteenth forty/fortieth
five/fifth fifteen/fifteenth fifty/fiftieth
six/sixth sixteen/sixteenth sixty/sixtieth
seven/seventh seventeen/seventeenth seventy/seventieth
eight/eighth eighteen/eighteenth eighty/eightieth
nine/ninth nineteen/nineteenth ninety/ninetieth"""


def _words() -> tuple[dict[str, Term], dict[str, Term]]:
    """The cardinals and the ordinals below a hundred, as Numerals."""
    rows = {Term(f"n{n}"): row.split() for n, row in enumerate(_DIGITS.split("\n"), 2)}
    units: dict[str, Term] = {"one/first": gf.pot01}
    units |= {row[0]: gf.pot0(digit) for digit, row in rows.items()}
    terms: dict[str, Term] = {"ten/tenth": gf.pot110, "eleven/eleventh": gf.pot111}
    terms |= {forms: gf.pot0as1(unit) for forms, unit in units.items()}
    for digit, (_, teen, ten) in rows.items():
        terms |= {teen: gf.pot1to19(digit), ten: gf.pot1(digit)}
        for forms, unit in units.items():
            both = (f"{ten.partition('/')[0]}-{form}" for form in forms.split("/"))
            terms["/".join(both)] = gf.pot1plus(digit, unit)
    numerals = {forms: gf.num(gf.pot2as3(gf.pot1as2(term))) for forms, term in terms.items()}
    return (
        {forms.partition("/")[0]: numeral for forms, numeral in numerals.items()},
        {forms.partition("/")[2]: numeral for forms, numeral in numerals.items()},
    )


_CARDINALS, _ORDINALS = _words()


@lru_cache(maxsize=4096)
def card(form: str) -> Term:
    """The Card of one token."""
    if form.lower() in _CARDINALS:
        return gf.NumNumeral(_CARDINALS[form.lower()])
    found = _DECIMAL.fullmatch(form)
    if not found:
        return gf.SymbNum(symbol(form))
    digits = _digits(found[1].replace(",", ""))
    if not found[2]:
        return gf.NumDigits(digits)
    decimal = gf.PosDecimal(digits)
    for digit in found[2]:
        decimal = gf.IFrac(decimal, Term(f"D_{digit}"))
    return gf.NumDecimal(decimal)


def multiple(times: str, power: str) -> Term | None:
    """The Card of "five hundred" or "forty thousand"."""
    if times not in _CARDINALS:
        return None
    below_thousand = _CARDINALS[times].args[0].args[0]
    if power == "thousand":
        return gf.NumNumeral(gf.num(gf.pot3(below_thousand)))
    unit = below_thousand.args[0]
    if unit.fun != "pot0as1":
        return None
    return gf.NumNumeral(gf.num(gf.pot2as3(gf.pot2(*unit.args))))


def ordinal(form: str) -> Term | None:
    """The Ord of a token such as "third" or "3rd"."""
    if form in _ORDINALS:
        return gf.OrdNumeral(_ORDINALS[form])
    found = _ORDINAL.fullmatch(form)
    return gf.OrdDigits(_digits(found[1])) if found else None


def number_name(number: Term) -> Term:
    """The NP of a Card that names something and counts nothing."""
    return gf.UsePN(gf.SymbPN(number.args[0]) if number.fun == "SymbNum" else gf.NumPN(number))


def is_one(term: Term) -> bool:
    """Whether a Card takes the singular."""
    while term.fun == "AdNum":
        term = term.args[1]
    return term in (card("one"), card("1"))


def _digits(text: str) -> Term:
    digits = gf.IDig(Term(f"D_{text[-1]}"))
    for digit in reversed(text[:-1]):
        digits = gf.IIDig(Term(f"D_{digit}"), digits)
    return digits
