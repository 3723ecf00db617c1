"""A language's file in `treeconv_grammars/paradigms`. `universal.toml` there explains them."""

from __future__ import annotations

import re
import tomllib
from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cache
from string import Template
from typing import Any, NamedTuple

from treeconv import Settings, Term, Word
from treeconv_gf.building.tables import escaped
from treeconv_gf.words.coining import inflector
from treeconv_gf.words.data import word_data
from treeconv_grammars import DATA

_QUOTED = re.compile(r"""("[^"]*"|'[^']*')""")

Facts = frozenset[str]
"""The patterns of a language's file that a word of the treebank matches."""


class Value(NamedTuple):
    """What may fill a slot of a recipe, and whether the treebank shows it."""

    text: str
    is_seen: bool = False


class Paradigms:
    """What is known of a language's words before any treebank is read."""

    def __init__(self, lang: str) -> None:
        self.lang = lang
        self.suffix = rgl_suffix(lang) or lang.capitalize()
        data = self._data = _layers(lang)
        self.text = repr([data, word_data(lang)])
        """It changes when the data does."""
        self.entries: Mapping[str, list[str]] = data["entries"]
        self.inflections: Mapping[str, Mapping[str, Any]] = data.get("inflection", {})
        for kind in data["inflection"].values():
            if "like" in kind:
                kind["fields"] = self.inflections[kind["like"]]["fields"] | kind.get("fields", {})
        self.lemmas: Mapping[str, str] = data["lemmas"]
        self.tags: Mapping[str, list[str]] = data["tags"]
        self._inflector = inflector(lang)
        self._classes = {name: re.compile(text, re.X) for name, text in data["classes"].items()}
        texts = [
            data["words"]["ignored"],
            *(text for kind in self.inflections.values() for text in kind.get("fields", ())),
            *(seen[0] for part in data["parts"].values() for seen in part.get("seen", ())),
        ]
        read = Settings().read_rules().pattern
        self._tests = {text: read(text if text[-1] == "]" else f"[{text}]") for text in texts}

    def setting(self, name: str) -> Any:
        """An entry of the section `words`."""
        return self._data["words"][name]

    def module(self, name: str) -> Any:
        """An entry of the section `module`."""
        return self._data["module"][name]

    def inflects_as(self, category: str) -> str:
        """The category whose paradigms give the forms: V for V2."""
        return str(self._data["inflects-as"].get(category, category))

    def facts(self, word: Word) -> Facts:
        return frozenset([text for text, test in self._tests.items() if test.matches(word)])

    def parameters(self, category: str, facts: Facts) -> frozenset[str]:
        """What the name of a field must have to hold a word with these facts."""
        fields = self.inflections.get(self.inflects_as(category), {}).get("fields", {})
        return frozenset([fields[text] for text in facts if text in fields])

    def holds(self, condition: str, lemma: str) -> bool:
        """Whether the lemma is in a class of this file, or of the language's file in `words`."""
        if condition in self._classes:
            return self._classes[condition].fullmatch(lemma) is not None
        return self._inflector.holds(condition, lemma)

    def values(self, slot: str, lemma: str, seen: Sequence[tuple[str, Facts]]) -> list[Value]:
        """What a part of a word may be: first by the forms seen, then by guesses at the lemma."""
        part = self._data["parts"].get(slot)
        if part is None:
            is_form = slot in self._inflector.data
            return [Value(self._inflector.form(slot, lemma))] if is_form else []
        votes: Counter[str] = Counter()
        for form, facts in seen:
            for pattern, *result in part.get("seen", ()):
                if pattern in facts and (len(result) < 2 or re.search(result[0], form)):
                    is_rewritten = len(result) == 2
                    votes[_rewritten(form, *result) if is_rewritten else [*result, form][0]] += 1
                    break
        guesses = [
            _rewritten(lemma, *guess) if isinstance(guess, list) else guess
            for guess in part.get("guess", ())
            if not isinstance(guess, list) or re.search(guess[0], lemma)
        ]
        texts = [*(text for text, _ in votes.most_common(2)), *guesses]
        found = [Value(text, text in votes) for text in dict.fromkeys(texts)]
        return [value for value in found[: part.get("tries", 1)] if value.text]


def _rewritten(text: str, ending: str, new: str) -> str:
    return re.sub(ending, new, text, count=1)


@cache
def paradigms(lang: str) -> Paradigms:
    return Paradigms(lang)


def rgl_suffix(lang: str) -> str | None:
    """The RGL's name for a language: Ger for de."""
    names = word_data("universal")["languages"]
    return next((name for name, code in names.items() if code == lang), None)


def slots(recipe: str) -> list[str]:
    return Template(recipe).get_identifiers()


def filled(recipe: str, values: Mapping[str, str]) -> str:
    """A recipe with text in its quoted slots and expressions in the others."""
    pieces = _QUOTED.split(recipe)
    for index, piece in enumerate(pieces):
        if index % 2 == 0:
            grouped = {
                slot: _grouped(values[slot], recipe == piece == f"${slot}") for slot in slots(piece)
            }
            pieces[index] = Template(piece).substitute(grouped)
        elif piece[0] == "'":
            pieces[index] = str(Term(Template(piece[1:-1]).substitute(values)))
        else:
            pieces[index] = Template(piece).substitute({k: escaped(v) for k, v in values.items()})
    return "".join(pieces)


def _grouped(expression: str, stands_alone: bool) -> str:
    return f"({expression})" if " " in expression and not stands_alone else expression


def _layers(name: str) -> dict[str, Any]:
    """A file over the one that it extends, which by default is the universal one."""
    path = DATA / "paradigms" / f"{name}.toml"
    own = tomllib.loads(path.read_text(encoding="utf-8")) if path.is_file() else {}
    if name == "universal":
        return own
    data = _layers(own.pop("extends", "universal"))
    for section, entries in own.items():
        if section == "inflection":
            inherited = data.get(section, {})
            entries = {kind: inherited.get(kind, {}) | keys for kind, keys in entries.items()}
        data[section] = data.get(section, {}) | entries
    return data
