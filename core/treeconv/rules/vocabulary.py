"""Word lists and named patterns, and the building of patterns that refer to them."""

import re

from treeconv.errors import choose
from treeconv.matcher.conditions import (
    ATTRIBUTES,
    Attribute,
    Condition,
    Junction,
    Like,
    Named,
    Not,
    OneOf,
)
from treeconv.matcher.pattern import Pattern
from treeconv.matcher.relations import RELATIONS, Related
from treeconv.rules.syntax import Syntax, parse_fields

_ESCAPE = re.compile(r"\\(.)")
_BARE_LABELS = re.compile(r"\w[\w:*-]*(,\w[\w:*-]*)*")
_CONDITION = re.compile(r"[A-Z][\w-]*!?=\w")
_SIDES = ("left", "right")


class Vocabulary:
    """What `@name` means once all layers are read. Its methods raise ValueError."""

    def __init__(self) -> None:
        self.lists: dict[str, list[tuple[str, list[str]]]] = {}
        """The lines that make up each word list: an operator and its words."""
        self.definitions: dict[str, str] = {}
        self.faulty: dict[str, str] = {}
        """For each named pattern that cannot be built, the one whose own line is at fault."""
        self._patterns: dict[str, Pattern] = {}
        self._conditions: dict[str, Condition] = {}
        self._open_definitions: list[str] = []

    def edit_list(self, name: str, operator: str, words: list[str]) -> None:
        """Take note of a `#list` line."""
        earlier = [] if operator == "=" else self.lists.get(name, [])
        self.lists[name] = [*earlier, (operator, words)]

    def words(self, name: str, within: tuple[str, ...] = ()) -> list[str]:
        """A word list. In it `@other` stands for that list's words, if there is such a list."""
        found: list[str] = []
        within += (name,)
        for operator, written in self.lists.get(name, ()):
            words: list[str] = []
            for word in written:
                is_list = word[:1] == "@" and word[1:] in self.lists and word[1:] not in within
                words += self.words(word[1:], within) if is_list else [word]
            found = [w for w in found if w not in words] if operator == "-=" else found + words
        return found

    def pattern(self, text: str, syntax: Syntax | None = None) -> Pattern:
        """The pattern that a text spells; `syntax` is its parse, if that is at hand."""
        if text not in self._patterns:
            if _BARE_LABELS.fullmatch(text):  # The commonest pattern needs no parser.
                return self._patterns.setdefault(text, Pattern(text, text.split(","), None))
            if syntax is None:
                fields = parse_fields(text)
                if len(fields) != 1:
                    raise ValueError(f"expected one pattern, not {text!r}")
                syntax = fields[0]
            self._patterns[text] = self._build(text, syntax)
        return self._patterns[text]

    def named(self, name: str) -> Pattern:
        """The pattern that `#pattern` gave this name."""
        if name not in self.definitions:
            raise ValueError(f"no pattern is named {name}; {choose(name, self.definitions)}")
        if name in self._open_definitions:
            raise ValueError(f"the pattern {name} is defined by itself")
        self._open_definitions.append(name)
        try:
            return self.pattern(self.definitions[name])
        except ValueError:
            for user in self._open_definitions:
                self.faulty.setdefault(user, self.faulty.get(name, name))
            raise
        finally:
            self._open_definitions.pop()

    def _build(self, text: str, syntax: Syntax) -> Pattern:
        kind, _, parts = syntax
        if kind not in ("word", "bare", "pattern"):
            raise ValueError(f"expected a label or a pattern, not {text!r}")
        # "$" marks a slot in a template and is no part of the label.
        written = (parts[0] or "").removeprefix("$")
        labels = [] if written in ("", "*") else written.split(",") if written != "," else [","]
        if "" in labels:
            raise ValueError(f"an empty label in {written!r}")
        inner = parts[2] if kind == "pattern" else None
        return Pattern(text.removeprefix("$"), labels, inner and self._condition(inner))

    def _condition(self, syntax: Syntax) -> Condition:
        """Conditions that are spelled alike are one object, and so are compiled once."""
        condition = self._new_condition(syntax)
        return self._conditions.setdefault(condition.text, condition)

    def _new_condition(self, syntax: Syntax) -> Condition:
        kind, _, parts = syntax
        if kind in ("all", "any"):
            return Junction([self._condition(part) for part in parts], needs_all=kind == "all")
        if kind == "negated":
            inner = self._condition(parts[0])
            is_series = isinstance(inner, Junction) and inner.needs_all and len(inner.members) > 1
            return Not(inner, f"!({inner.text})" if is_series else f"!{inner.text}")
        if kind == "named":
            return Named(self.named(parts[0][1:]).condition, parts[0])
        if kind == "related":
            return self._related(parts[0][:-1], parts[1])
        key = parts[0]
        if kind == "present":
            return Attribute(key, key)
        if key.isupper() and key not in ATTRIBUTES and not key.startswith("MISC-"):
            raise ValueError(f"unknown attribute {key}; {choose(key, ATTRIBUTES)}")
        if kind == "like":
            try:
                return Like(key, f"{key}~{parts[1]}", re.compile(parts[1][1:-1]))
            except (re.error, OverflowError) as error:
                raise ValueError(f"bad regular expression {parts[1]}: {error}") from None
        _, _, values = parts[1]
        equal = self._one_of(key, values)
        return equal if kind == "equal" else Not(equal, equal.text.replace("=", "!=", 1))

    def _related(self, relation: str, syntax: Syntax) -> Condition:
        if relation not in RELATIONS:
            raise ValueError(f"unknown relation {relation}; {choose(relation, RELATIONS)}")
        kind, _, parts = syntax
        labels = parts[0] or ""
        inner = self._build(labels + "[]" * (kind == "pattern"), syntax)
        conditions = inner.relabelled().condition.text
        text = f"{relation}({labels}{f'[{conditions}]' if conditions else ''})"
        return Related(relation, inner.condition, text)

    def _one_of(self, key: str, tokens: list[str]) -> OneOf:
        values, listed = [], set[str]()
        for token in tokens:
            if token.startswith("@") and len(token) > 1:
                name = token[1:]
                if name not in self.lists:
                    raise ValueError(f"no word list is named {name}; {choose(name, self.lists)}")
                listed.update(word.lower() for word in self.words(name))
            elif _CONDITION.match(token):
                raise ValueError(f'a comma separates values; put "|" or a space before {token}')
            else:
                values.append(unquoted(token))
        if key == "SIDE" and not set(values) <= set(_SIDES):
            raise ValueError("SIDE is left or right")
        return OneOf(key, f"{key}={','.join(tokens)}", values, frozenset(listed))


def unquoted(token: str) -> str:
    """A value without its double quotes and backslashes."""
    quoted = len(token) > 1 and token[0] == token[-1] == '"'
    return _ESCAPE.sub(r"\1", token[1:-1] if quoted else token)
