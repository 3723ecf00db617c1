"""The rules about single words, for one language: tags, forms, features and roles."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import lru_cache
from typing import Generic, TypeVar

from treeconv import Entry, Rule, RuleSet
from treeconv_gf.annotations.directives import ANY_FUNCTION, CatTag, LemmaLabel
from treeconv_gf.gf2ud.directives import (
    Discontinuity,
    LexicalForm,
    Morphology,
    MultiwordHead,
    Parameter,
    Role,
    WordForm,
)
from treeconv_gf.gf2ud.labelling import functions_of
from treeconv_gf.gf2ud.notation import ANY_WORD, OwnWords
from treeconv_gf.grammar.compiled import Concrete

T = TypeVar("T")

UNKNOWN_TAG = "X"

_PARAMETER = re.compile(r"\w+")


@dataclass(frozen=True, slots=True)
class Ruled(Generic[T]):
    """What a rule says. Of two rules for one word, the one of higher `rank` decides."""

    value: T
    rule: Rule
    rank: int


class WordRules:
    """For each word, the first rule of the last layer wins."""

    def __init__(self, concrete: Concrete, rules: RuleSet) -> None:
        self.rules: list[Rule] = []
        self.tags: dict[str, Ruled[str]] = {}
        self.forms: dict[str, Ruled[WordForm]] = {}
        self.lexical_forms: dict[tuple[str, str], Ruled[LexicalForm]] = {}
        self._parameters: dict[tuple[str, str], Ruled[Parameter]] = {}
        self.morphology: dict[str, list[Ruled[Morphology]]] = {}
        self.concrete = concrete
        self._roles: dict[tuple[str, str], Ruled[Role]] = {}
        self._discontinuities: dict[str, list[Ruled[Discontinuity]]] = {}
        self.multiwords: dict[str, Ruled[MultiwordHead]] = {}
        self.inflect = lru_cache(maxsize=8192)(self._inflection)
        self.part = lru_cache(maxsize=1024)(self._part)
        self.infinitive = lru_cache(maxsize=None)(self._infinitive)
        self._field_names = lru_cache(maxsize=None)(self._fields_of)
        names = "cat", "auxcat", "word", "lemma", "morpho", "param", "discont", "multiword", ""
        for entry in sorted(rules.entries(*names), key=_precedence):
            self._add(entry, rules)

    def _add(self, entry: Entry, rules: RuleSet) -> None:
        value, rank = entry.value, 2 * entry.layer
        match value:
            case CatTag(category, tags) if tags.labels and category not in self.tags:
                self.tags[category] = Ruled(tags.labels[0], self._rule(entry, category), rank)
            case WordForm(form) if form not in self.forms:
                self.forms[form] = Ruled(value, self._rule(entry, form), rank)
            case LexicalForm(functions, form):
                lexical = Ruled(value, self._rule(entry, functions[0]), rank)
                for function in functions:
                    self.lexical_forms.setdefault((function, form), lexical)
            case Parameter(categories, names):
                parameter = Ruled(value, self._rule(entry, names[0]), rank)
                for category in functions_of(categories, self.concrete.grammar, rules):
                    for name in names:
                        self._parameters.setdefault((category, name), parameter)
            case LemmaLabel(functions, lemma, category, label, target) if functions:
                role = Role(label, target, category)
                self._add_roles(entry, functions, [lemma], role, rules)
            case OwnWords(functions, words, role):
                self._add_roles(entry, functions, listed_words(words, rules), role, rules)
            case Morphology(owners):
                inflection = Ruled(value, self._rule(entry, owners[0]), rank)
                for owner in owners:
                    self.morphology.setdefault(owner, []).append(inflection)
            case Discontinuity(categories):
                parts = Ruled(value, self._rule(entry, categories[0]), rank + 1)
                for category in categories:
                    self._discontinuities.setdefault(category, []).append(parts)
            case MultiwordHead(categories):
                multiword = Ruled(value, self._rule(entry, categories[0]), rank)
                self.multiwords = dict.fromkeys(categories, multiword) | self.multiwords

    def _rule(self, entry: Entry, name: str) -> Rule:
        examples = () if entry.line.directive in ("cat", "auxcat") else entry.examples
        self.rules.append(Rule(name, entry.line.place, str(entry.line), (), examples))
        return self.rules[-1]

    def _add_roles(
        self, entry: Entry, names: Sequence[str], words: Sequence[str], role: Role, rules: RuleSet
    ) -> None:
        is_default = names[0] in (ANY_FUNCTION, "*")
        rule = self._rule(entry, min(words, default="") if is_default else names[0])
        ruled = Ruled(role, rule, 2 * entry.layer + (not is_default))
        grammar = self.concrete.grammar
        for function in [ANY_FUNCTION] if is_default else functions_of(names, grammar, rules):
            for word in words:
                self._roles.setdefault((function, word), ruled)

    def lexical_form(self, function: str, form: str) -> Ruled[LexicalForm] | None:
        """The `#word` for this form of a leaf, or for all its forms."""
        found = [self.lexical_forms.get((function, word)) for word in (form, ANY_WORD)]
        return max(filter(None, found), key=lambda ruled: ruled.rank, default=None)

    def role(
        self, function: str, form: str, lemma: str, category: str | None
    ) -> Ruled[Role] | None:
        """The role of a word under a function.

        A leaf also has the rules for its `category`, and any other function those for all.
        """
        functions = function, category or ANY_FUNCTION
        keys = [(f, word) for f in functions for word in (form, lemma, ANY_WORD)]
        found = [self._roles[key] for key in keys if key in self._roles]
        return max(found, key=lambda ruled: ruled.rank, default=None)

    def _part(self, category: str, field: str) -> Ruled[Role] | None:
        """The role of the words in a field of a discontinuous word, unless they are its head."""
        for ruled in self._discontinuities.get(category, ()):
            for name, role in ruled.value.fields.items():
                if self.is_field(name, category, field):
                    return role and Ruled(role, ruled.rule, ruled.rank)
        return None

    def tag(self, name: str) -> str:
        """A `#lemma` names a category, an auxiliary category, or just the tag."""
        if name in self.tags:
            return self.tags[name].value
        return name if name.isupper() else UNKNOWN_TAG

    def _inflection(
        self, function: str, category: str, field: str
    ) -> tuple[dict[str, str], tuple[Rule, ...]]:
        feats: dict[str, str] = {}
        rules = []
        if not any(self._matches(category, category, field)):
            for parameter in self._parameters_in(category, field):
                feats |= parameter.value.feats
                rules.append(parameter.rule)
        for owner in (category, function):
            for ruled, found in self._matches(owner, category, field):
                feats |= found
                rules.append(ruled.rule)
                break
        return feats, tuple(rules)

    def _infinitive(self, category: str) -> str | None:
        """The first field that is an infinitive by `#param` alone."""
        for field in self._field_names(category) if self._parameters else ():
            forms = [p.value.feats.get("VerbForm") for p in self._parameters_in(category, field)]
            if "Inf" in forms:
                return None if any(self._matches(category, category, field)) else field
        return None

    def _parameters_in(self, category: str, field: str) -> list[Ruled[Parameter]]:
        keys = [(category, name) for name in _PARAMETER.findall(field)]
        return [self._parameters[key] for key in keys if key in self._parameters]

    def _matches(
        self, owner: str, category: str, field: str
    ) -> Iterator[tuple[Ruled[Morphology], Mapping[str, str]]]:
        for ruled in self.morphology.get(owner, ()):
            for name, feats in ruled.value.fields.items():
                if self.is_field(name, category, field):
                    yield ruled, feats

    def covers(self, category: str, field: str) -> bool:
        """Whether a `#morpho`, a `#param` or a `#discont` speaks of this field of a category."""
        found = self._parameters_in(category, field) or self.part(category, field)
        return bool(found) or any(self._matches(category, category, field))

    def rules_for(self, form: str) -> list[Rule]:
        """The rules that give this word a role under some function."""
        words = form, form in self.forms and self.forms[form].value.lemma
        return list({r.rule: None for (_, word), r in self._roles.items() if word in words})

    def names_any(self, functions: Sequence[str]) -> bool:
        """Whether a rule gives a role to a word of one of these functions."""
        return not {function for function, _ in self._roles}.isdisjoint(functions)

    def is_field(self, name: str, category: str, field: str) -> bool:
        """Whether a rule's number or name means this field of a category."""
        if name.isdecimal():
            return self._field_names(category)[int(name) :][:1] == [field]
        return fnmatchcase(field, name)

    def _fields_of(self, category: str) -> list[str]:
        return [name or "s" for name in self.concrete.fields(category)]


def _precedence(entry: Entry) -> tuple[bool, int]:
    """Later layers first. A `#cat` with conditions is for UD→GF, and only a last resort here."""
    is_conditional = isinstance(entry.value, CatTag) and entry.value.tags.is_conditional
    return is_conditional, entry.layer if is_conditional else -entry.layer


def listed_words(words: frozenset[str], rules: RuleSet) -> list[str]:
    """The words of a set, with each `@list` filled in."""
    return [
        w
        for word in words
        for w in (word[1:] and word[0] == "@" and rules.words(word[1:])) or [word]
    ]
