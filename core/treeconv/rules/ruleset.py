"""Reads layers of rule files. No line is skipped: what is no rule is an error."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NoReturn

from treeconv.errors import Place, RuleError, TreeconvError, choose
from treeconv.formats.conventions import convention
from treeconv.matcher.pattern import Pattern
from treeconv.rules.diagnosis import Problem, Rule
from treeconv.rules.files import read_text
from treeconv.rules.layout import logical_lines
from treeconv.rules.line import Directive, Line
from treeconv.rules.vocabulary import Vocabulary

_DIRECTIVE = re.compile(r"#(\S*)\s*(.*)")
_TREEBANK_LINE = re.compile(r"^1(\t[^\t\n]+){9}$", re.MULTILINE)
_OWN_USAGE = {
    "include": "#include other.labels",
    "list": "#list modal = can may must, or += to add and -= to remove",
    "pattern": "#pattern finite = [VerbForm=Fin or XPOS=VBZ]",
    "example": "#example stands on the line after its rule",
}


_MOST_FAULTS = 100
_FAULTS_SHOWN = 10


class FaultyRules(RuleError):
    """All faults of some rule files at once. Its own cause and place are the first error's.

    Where lines were malformed, `readable` has the others, so that `check` can go on with them.
    """

    problems: Sequence[Problem] = ()
    readable: RuleSet | None = None

    def __str__(self) -> str:
        errors = [f"{place}: {cause}" for place, cause, is_error in self.problems if is_error]
        more = [f"and {len(errors) - _FAULTS_SHOWN} more"] * (len(errors) > _FAULTS_SHOWN)
        return "\n".join(errors[:_FAULTS_SHOWN] + more)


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

    >>> from treeconv import Settings
    >>> from treeconv_grammars import layers
    >>> "will" in Settings().read_rules(layers("ud-gf", "en")).words("future-auxiliary")
    True
    """

    def __init__(
        self, directives: Mapping[str, Directive], defaults: Sequence[Path], own: Sequence[Path]
    ) -> None:
        self._directives = directives
        self._vocabulary = Vocabulary()
        self._entries: list[Entry] = []
        self._named: dict[str, Line] = {}
        self._seen: dict[Path, Path] = {}
        self._faults: list[RuleError] = []
        self._layer = 0
        self._is_default = True
        for self._layer, path in enumerate([*defaults, *own]):
            self._is_default = self._layer < len(defaults)
            self._read(Path(path), ())
        self._parse_patterns()
        inherited = {fault.cause for fault in self._faults}
        self._entries = [entry for entry in self._entries if self._parse(entry, inherited)]
        if self._faults:
            self._raise_faults()

    def reject(self, problems: Sequence[Problem]) -> None:
        """Raise a `RuleError` that lists all these problems, if any of them is an error."""
        if errors := [problem for problem in problems if problem.is_error]:
            faulty = FaultyRules(errors[0].cause, errors[0].place)
            faulty.problems = problems
            raise faulty

    def _raise_faults(self) -> NoReturn:
        files = list(dict.fromkeys(str(path) for path in self._seen.values()))
        self._faults.sort(
            key=lambda e: (files.index(e.place.file), e.place.line) if e.place else ()
        )
        first = self._faults[0]
        faulty = FaultyRules(first.cause, first.place, first.hint)
        faulty.problems = [
            Problem(fault.place, str(RuleError(fault.cause, hint=fault.hint)))
            for fault in self._faults
        ]
        faulty.readable = self if len(self._faults) < _MOST_FAULTS else None
        raise faulty from None

    def _note(self, fault: RuleError) -> None:
        self._faults.append(fault)
        if len(self._faults) == _MOST_FAULTS:  # It is hardly a rule file.
            self._raise_faults()

    def _parse_patterns(self) -> None:
        faults: dict[str, RuleError] = {}
        for name, line in self._named.items():
            try:
                self._vocabulary.named(name)
            except ValueError as error:
                # The vocabulary tells which definition is at fault: it may be one that this uses.
                at = self._vocabulary.faulty[name]
                faults.setdefault(at, self._named[at].error(str(error).rstrip("; ")))
            except RecursionError:
                faults[name] = line.error("the pattern is nested too deeply")
        for fault in faults.values():
            self._note(fault)

    def _parse(self, entry: Entry, inherited: set[str]) -> bool:
        """A fault that a rule only inherits from a named pattern is told once, at the pattern."""
        try:
            entry.value = self._directives[entry.line.directive].parse(entry.line)
            return True
        except RecursionError:
            self._note(entry.line.error("the rule is nested too deeply"))
        except RuleError as fault:
            if fault.cause not in inherited:
                self._note(fault)
        return False

    def entries(self, *directives: str) -> list[Entry]:
        """The lines of these directives."""
        return [entry for entry in self._entries if entry.line.directive in directives]

    def words(self, name: str) -> list[str]:
        """A word list; empty if no layer defines it."""
        return self._vocabulary.words(name)

    @property
    def list_names(self) -> list[str]:
        """The names of all word lists, in the order of their first lines."""
        return list(self._vocabulary.lists)

    def pattern(self, text: str) -> Pattern:
        """A pattern written in code, which may use these rules' lists and named patterns."""
        try:
            return self._vocabulary.pattern(text)
        except ValueError as error:
            raise RuleError(f"in the pattern {text}: {error}") from None

    def outside_guidelines(self, uses: Iterable[tuple[Place, str, str]]) -> Iterator[Problem]:
        """Check names against the scheme that `#guidelines` declares, by default UD2.

        Each use is a place, "LABEL" or "POS", and a name. What an `#assume` sets is allowed.
        """
        schemes, declared = convention("guidelines"), self.entries("guidelines")
        scheme = declared[-1].value if declared else "UD2"
        if scheme not in schemes:
            if declared and scheme != "none":
                problem = Problem(
                    declared[-1].line.place, f"no guidelines are named {scheme}", False
                )
                yield problem.hinted(scheme, [*schemes, "none"])
            return
        assumed = {word for entry in self.entries("assume") for word in entry.line.words}
        for place, key, value in dict.fromkeys(uses):
            kind, name = "label" if key == "LABEL" else "tag", value.partition(":")[0]
            allowed = schemes[scheme][f"{kind}s"]
            if name not in allowed and "*" not in name and f"{key}={value}" not in assumed:
                problem = Problem(place, f"{name} is no {kind} of {scheme}")
                yield problem.hinted(name, allowed, "#guidelines none turns this check off")

    def _read(self, path: Path, including: tuple[Path, ...]) -> None:
        if path.resolve() in self._seen:
            return
        self._seen[path.resolve()] = path
        previous: Entry | None = None
        is_after_fault = False
        text = read_text(path)
        if _TREEBANK_LINE.search(text[:5000]):
            cause = f"{path} is the wrong kind of file: it looks like CoNLL-U, not rules"
            raise TreeconvError(cause, hint="give a treebank as INPUT, without --rules")
        for number, code in logical_lines(text):
            if is_after_fault and code.startswith("#example"):
                continue
            try:
                line = self._line(code, Place(str(path), number))
                previous, is_after_fault = self._take(line, previous, path, including), False
            except FaultyRules:
                raise
            except RuleError as fault:
                self._note(fault)
                is_after_fault = True

    def _take(
        self, line: Line, previous: Entry | None, path: Path, including: tuple[Path, ...]
    ) -> Entry | None:
        """Returns the rule that an `#example` on the next line would belong to."""
        if line.directive == "example":
            if previous is None or not line.text:
                raise line.error("an example needs a rule above it and a phrase")
            previous.examples += (line.text,)
            return previous
        if line.directive == "include":
            self._include(line, path, (*including, path.resolve()))
        elif line.directive in ("list", "pattern"):
            self._define(line)
        else:
            self._entries.append(Entry(line, self._layer, self._is_default))
            return self._entries[-1]
        return None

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
        if line.directive == "pattern" and operator == "=":
            self._vocabulary.definitions[name] = line.text.partition("=")[2].strip()
            self._named[name] = line
        elif line.directive == "pattern" or operator not in ("=", "+=", "-="):
            raise line.error(f'expected "=" after {name}')
        else:
            self._vocabulary.edit_list(name, operator, words)
