"""Reads layers of rule files. No line is skipped: what is no rule is an error."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from treeconv.contributions import Directive
from treeconv.converter import Rule
from treeconv.errors import Place, RuleError, TreeconvError
from treeconv.matcher.pattern import Pattern
from treeconv.plugins import choose
from treeconv.rules.line import Line
from treeconv.rules.vocabulary import Vocabulary
from treeconv.sources import read_text

_CODE = re.compile(r'(?:"(?:[^"\\]|\\.)*"(?![^\s,|)\]}])|[^-]|-(?!-))*')
_DIRECTIVE = re.compile(r"#(\S*)\s*(.*)")
_OWN_USAGE = {
    "include": "#include other.labels",
    "list": "#list modal = can may must, or += to add and -= to remove",
    "pattern": "#pattern finite = [VerbForm=Fin or XPOS=VBZ]",
    "example": "#example stands on the line after its rule",
}


@dataclass(slots=True)
class Entry:
    """A rule line and the value that its directive made of it. Later layers have higher numbers."""

    line: Line
    layer: int
    is_default: bool
    value: Any = None
    examples: tuple[str, ...] = ()

    def rule(self, name: str, patterns: Sequence[Pattern] = ()) -> Rule:
        """This entry as the rule tools see it."""
        return Rule(name, self.line.place, str(self.line), tuple(patterns), self.examples)


class RuleSet:
    """The rules of all layers, in the order written. `Settings.read_rules` makes one.

    Word lists and named patterns take their last definition everywhere, so a later layer can
    change what an earlier layer's rules match.
    """

    def __init__(
        self, directives: Mapping[str, Directive], defaults: Sequence[Path], own: Sequence[Path]
    ) -> None:
        self._directives = directives
        self._vocabulary = Vocabulary()
        self._entries: list[Entry] = []
        self._named: dict[str, Line] = {}
        self._seen: set[Path] = set()
        self._layer = 0
        self._is_default = True
        for self._layer, path in enumerate([*defaults, *own]):
            self._is_default = self._layer < len(defaults)
            self._read(Path(path), ())
        for name, line in self._named.items():
            try:
                self._vocabulary.named(name)
            except ValueError as error:
                raise line.error(str(error).rstrip("; ")) from None
        for entry in self._entries:
            try:
                entry.value = directives[entry.line.directive].parse(entry.line)
            except RecursionError:
                raise entry.line.error("the rule is nested too deeply") from None

    def entries(self, *directives: str) -> list[Entry]:
        """The lines of these directives."""
        return [entry for entry in self._entries if entry.line.directive in directives]

    def words(self, name: str) -> list[str]:
        """A word list; empty if no layer defines it."""
        return self._vocabulary.lists.get(name, [])

    def pattern(self, text: str) -> Pattern:
        """A pattern written in code, which may use these rules' lists and named patterns."""
        try:
            return self._vocabulary.pattern(text)
        except ValueError as error:
            raise RuleError(f"in the pattern {text}: {error}") from None

    def _read(self, path: Path, including: tuple[Path, ...]) -> None:
        if path.resolve() in self._seen:
            return
        self._seen.add(path.resolve())
        previous: Entry | None = None
        for number, code in _logical_lines(read_text(path)):
            line = self._line(code, Place(str(path), number))
            if line.directive == "example":
                if previous is None or not line.text:
                    raise line.error("an example needs a rule above it and a phrase")
                previous.examples += (line.text,)
                continue
            previous = None
            if line.directive == "include":
                self._include(line, path, (*including, path.resolve()))
            elif line.directive in ("list", "pattern"):
                self._define(line)
            else:
                previous = Entry(line, self._layer, self._is_default)
                self._entries.append(previous)

    def _line(self, code: str, place: Place) -> Line:
        found = _DIRECTIVE.fullmatch(code)
        name, text = found.groups() if found else ("", code)
        if name in _OWN_USAGE:
            return Line(name, text, place, self._vocabulary, _OWN_USAGE[name])
        if found and not name:
            raise RuleError('a "#" without a directive', place, 'a comment starts with "--"')
        if name not in self._directives:
            known = [f"#{other}" for other in (*_OWN_USAGE, *self._directives) if other]
            cause = f"unknown directive #{name}" if name else "a rule starts with a directive"
            raise RuleError(cause, place, choose(f"#{name}", known) or "see docs/rules.md")
        return Line(name, text, place, self._vocabulary, self._directives[name].usage)

    def _include(self, line: Line, path: Path, including: tuple[Path, ...]) -> None:
        if len(line.words) != 1:
            raise line.error("#include takes one file")
        included = path.parent / line.words[0]
        if included.resolve() in including:
            raise line.error(f"{included.name} includes itself", "remove one #include of the cycle")
        try:
            self._read(included, including)
        except TreeconvError as error:
            if error.place:
                raise
            raise line.error(error.cause, "the path is relative to the including file") from None

    def _define(self, line: Line) -> None:
        name, operator, *words = [*line.words, "", ""][: max(len(line.words), 2)]
        if not re.fullmatch(r"[\w-]+", name):
            raise line.error(f"#{line.directive} needs a name")
        lists = self._vocabulary.lists
        if line.directive == "pattern" and operator == "=":
            self._vocabulary.definitions[name] = line.text.partition("=")[2].strip()
            self._named[name] = line
        elif line.directive == "pattern" or operator not in ("=", "+=", "-="):
            raise line.error(f'expected "=" after {name}')
        elif operator == "-=":
            lists[name] = [word for word in lists.get(name, []) if word not in words]
        else:
            lists[name] = words if operator == "=" else lists.get(name, []) + words


def _logical_lines(text: str) -> Iterator[tuple[int, str]]:
    """Lines without comments. An indented line continues the directive just above it."""
    first, pending = 0, ""
    for number, line in enumerate(text.split("\n"), 1):
        found = _CODE.match(line) if "--" in line else None
        code = (found[0] if found else line).strip()
        if code and line[0] in " \t" and pending.startswith("#") and not code.startswith("#"):
            pending += " " + code
        elif code or not line.strip():
            if pending:
                yield first, pending
            first, pending = number, code
    if pending:
        yield first, pending
