"""Words that a grammar lacks: their names, and the terms that linearize in their place."""

import re
from functools import cache
from typing import Any

from treeconv import Literal, Term, parse_term
from treeconv_gf.runtime.abstract import split_coined
from treeconv_gf.words.data import word_data
from treeconv_gf.words.inflection import Inflector

_LANGUAGE_SUFFIX = re.compile(r"[A-Z][a-z]{2}$")


def coin(lemma: str, category: str) -> Term:
    """A word named by the RGL's convention.

    >>> coin("give up", "V2")
    <Term give_up_V2>
    """
    return Term(f"{'_'.join(lemma.split()) or '_'}_{category}")


def name(text: str) -> Term:
    """A proper name, of category PN.

    >>> name("Ada King")
    <Term SymbPN (MkSymb "Ada King")>
    """
    return Term("SymbPN", [Term("MkSymb", [Literal(text)])])


def language_code(concrete: str, flag: str | None) -> str | None:
    """The ISO code of a concrete syntax, from the RGL's suffix or its flag `language`."""
    suffix = _LANGUAGE_SUFFIX.search(concrete)
    code: str | None = suffix and word_data("universal")["languages"].get(suffix[0])
    return code or (re.split("[_-]", flag)[0] if flag else None)


def spell_out(function: str, lang: str | None) -> Term | None:
    """A coined word as string functions over its forms; None if its category has none."""
    return _fill(function, lang, "strings")


def paradigm(function: str, lang: str) -> Term | None:
    """A coined word as an application of the RGL's paradigms."""
    return _fill(function, lang, "paradigms")


def _fill(function: str, lang: str | None, table: str) -> Term | None:
    lemma, category = split_coined(function)
    return _first_recipe(_inflector(lang), table, lemma, category)


def _first_recipe(inflector: Inflector, table: str, lemma: str, category: str) -> Term | None:
    for recipe in inflector.data[table].get(category, ()):
        condition, template = _recipe(recipe)
        if not condition or inflector.holds(condition, lemma):
            return _apply(inflector, table, template, lemma)
    return None


def _apply(inflector: Inflector, table: str, template: Term, lemma: str) -> Term:
    if isinstance(template, Literal):
        return Literal(inflector.form(str(template.value), lemma))
    args = [_apply(inflector, table, arg, lemma) for arg in template.args]
    if template.fun in inflector.data[table]:
        part = str(args[0].value) if args and isinstance(args[0], Literal) else lemma
        return _first_recipe(inflector, table, part, template.fun) or template
    return Term(template.fun, args)


@cache
def _recipe(text: str) -> tuple[str, Term]:
    condition, _, template = text.rpartition(" => ")
    return condition, parse_term(template)


@cache
def _inflector(lang: str | None) -> Inflector:
    data: dict[str, Any] = {}
    for layer in word_data("universal"), word_data(lang or "universal"):
        for section, entries in layer.items():
            data[section] = {**data.get(section, {}), **entries}
    return Inflector(data)
