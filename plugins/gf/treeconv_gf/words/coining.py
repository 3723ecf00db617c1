"""Words that a grammar lacks: their names, and the terms that linearize in their place."""

import re
from functools import cache
from typing import Any

from treeconv import Literal, Term, parse_term
from treeconv_gf.runtime.abstract import has_sense, split_coined
from treeconv_gf.words.data import word_data
from treeconv_gf.words.inflection import Inflector

_LANGUAGE_SUFFIX = re.compile(r"[A-Z][a-z]{2}$")


def coin(lemma: str, category: str) -> Term:
    """A word named by the RGL's convention.

    A lemma that ends in what looks like a sense number gets a real one, so that it keeps its own.

    >>> coin("give up", "V2"), coin("Apollo 11", "PN")
    (<Term give_up_V2>, <Term Apollo_11_1_PN>)
    """
    stem = "_".join(lemma.split()) or "_"
    is_cut = " " in lemma.strip() and has_sense(stem)
    return Term(f"{stem}{'_1' * is_cut}_{category}")


def name(text: str) -> Term:
    """A proper name, of category PN.

    >>> name("Ada King")
    <Term SymbPN (MkSymb "Ada King")>
    """
    return Term("SymbPN", [Term("MkSymb", [Literal(text)])])


def name_entry(term: Term) -> str | None:
    """If the term is a `name`, the word under which a built grammar may have its forms.

    >>> name_entry(name("Ada King")), name_entry(name("3.5"))
    ('Ada_King_PN', None)
    """
    if term.fun != "SymbPN" or [arg.fun for arg in term.args] != ["MkSymb"]:
        return None
    text = "".join(str(arg.value) for arg in term.args[0].args if isinstance(arg, Literal))
    function = coin(text, "PN").fun
    is_name = text[:1].isupper() and text.isprintable() and split_coined(function)[0] == text
    return function if is_name else None


def language_code(concrete: str, flag: str | None) -> str | None:
    """The ISO code of a concrete syntax, from the RGL's suffix or its flag `language`."""
    suffix = _LANGUAGE_SUFFIX.search(concrete)
    code: str | None = suffix and word_data("universal")["languages"].get(suffix[0])
    return code or (re.split("[_-]", flag)[0] if flag else None)


def spell_out(function: str, lang: str | None) -> Term | None:
    """A coined word as string functions over its forms; None if its category has none."""
    lemma, category = split_coined(function)
    return _first_recipe(inflector(lang), lemma, category)


def _first_recipe(forms: Inflector, lemma: str, category: str) -> Term | None:
    for recipe in forms.data["strings"].get(category, ()):
        condition, template = _recipe(recipe)
        if not condition or forms.holds(condition, lemma):
            return _apply(forms, template, lemma)
    return None


def _apply(forms: Inflector, template: Term, lemma: str) -> Term:
    if isinstance(template, Literal):
        return Literal(forms.form(str(template.value), lemma))
    args = [_apply(forms, arg, lemma) for arg in template.args]
    if template.fun in forms.data["strings"]:
        part = str(args[0].value) if args and isinstance(args[0], Literal) else lemma
        return _first_recipe(forms, part, template.fun) or template
    return Term(template.fun, args)


@cache
def _recipe(text: str) -> tuple[str, Term]:
    condition, _, template = text.rpartition(" => ")
    return condition, parse_term(template)


@cache
def inflector(lang: str | None) -> Inflector:
    """The forms that a language's file in `treeconv_grammars/words` gives a lemma."""
    data: dict[str, Any] = {}
    for layer in word_data("universal"), word_data(lang or "universal"):
        for section, entries in layer.items():
            data[section] = {**data.get(section, {}), **entries}
    return Inflector(data)
