"""`treeconv check`: each converter's own checks, and the examples written beside its rules."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from treeconv.errors import Place, RuleError, SentenceError, TreeconvError
from treeconv.plugin.contributions import Conversion
from treeconv.plugin.host import host
from treeconv.rules.diagnosis import Problem
from treeconv.rules.ruleset import FaultyRules
from treeconv.tools.examples import is_expected, one_line, read_example
from treeconv.tools.route import Setup, Stage, Trace, require_options
from treeconv.tools.selection import mention
from treeconv.tools.wording import counted

_LANGUAGE_CODE = re.compile(r"[a-z]{2,3}")
_NO_LANGUAGE = "und"  # ISO 639's "undetermined", which gets the universal rules alone.


class Check:
    """Checks conversions as the user sets them up, or else their defaults in all languages."""

    def __init__(self, conversions: Sequence[Conversion], lang: str | None, setup: Setup) -> None:
        require_options(conversions, setup.options)
        self._lang, self._setup = lang, setup
        self._is_customized = bool(setup.rules or setup.options)
        self._problems: dict[Problem, None] = {}
        self._summary: list[str] = []
        self._unrun: dict[tuple[Place, str], bool] = {}
        for conversion in conversions:
            if not setup.options or any(o.name in setup.options for o in conversion.options):
                self._check_once(conversion)
        for place, example in (key for key, is_unrun in self._unrun.items() if is_unrun):
            cause = f"no conversion that was checked can run the example {example}"
            self._problems[Problem(place, cause, is_error=False)] = None

    @property
    def errors(self) -> int:
        return sum(problem.is_error for problem in self._problems)

    def lines(self) -> Iterator[str]:
        """Each problem once, in the order of the files, then what was checked."""
        for place, cause, is_error in sorted(self._problems, key=lambda p: p.place or ("", 0)):
            where = f"{place}: " if place else ""
            yield f"{where}{'error' if is_error else 'warning'}: {cause}"
        yield from self._summary
        warnings = len(self._problems) - self.errors
        yield f"{counted(self.errors, 'error')}, {counted(warnings, 'warning')}"

    def _check_once(self, conversion: Conversion) -> None:
        """Two conversions that share a line would each tell its fault in their own words."""
        earlier = self._problems
        faulty = {problem.place for problem in earlier if problem.is_error and problem.place}
        self._problems = {}
        try:
            self._check(conversion)
        except TreeconvError as error:
            # Where no route was asked for, a library that this platform lacks stops no other.
            if self._setup.source or not isinstance(error.__context__, ImportError):
                raise
            route = f"{conversion.source} → {conversion.target}"
            self._problems[Problem(None, f"{route} is not checked: {error.cause}", False)] = None
        self._problems = earlier | {p: None for p in self._problems if p.place not in faulty}

    def _check(self, conversion: Conversion) -> None:
        stages = self._built(conversion, [self._lang or "en"])
        if stages and not self._lang and not self._is_customized:
            stages += self._built(conversion, _other_languages(stages[0]))
        if stages and not self._is_customized:
            stages += self._with_other_layers(stages[0])
        for stage in stages:
            self._problems.update(dict.fromkeys(stage.converter.check()))
        run = self._run_examples(stages)
        if rules := {rule.place for stage in stages for rule in stage.converter.rules}:
            codes = dict.fromkeys(stage.settings.lang for stage in stages)
            languages = " ".join(code for code in codes if code != _NO_LANGUAGE)
            counts = f"{counted(len(rules), 'rule')}, {counted(run, 'example')}"
            self._summary.append(f"{stages[0].name} ({languages}): {counts}")

    def _with_other_layers(self, first: Stage) -> Iterator[Stage]:
        """Some default files are read only on a longer route, or for one choice of an option."""
        conversion, setup = first.conversion, self._setup
        sources = [] if setup.source else _earlier_sources(conversion)
        setups = [setup._replace(source=source) for source in sources]
        for option in conversion.options:
            choices = (choice for choice in option.choices if choice != option.default)
            setups += [setup._replace(options={option.name: choice}) for choice in choices]
        for other in setups:
            with suppress(TreeconvError):  # Not every choice suits every language.
                stages = self._built(conversion, [first.settings.lang], other)
                yield from (s for s in stages if s.settings.defaults != first.settings.defaults)

    def _built(
        self, conversion: Conversion, languages: Sequence[str], setup: Setup | None = None
    ) -> list[Stage]:
        stages = []
        for lang in languages:
            faults: list[Problem] = []
            try:
                stages.append(Stage(conversion, lang, setup or self._setup, faults))
            except FaultyRules as error:
                faults += error.problems
            except RuleError as error:
                faults.append(Problem(error.place, str(RuleError(error.cause, hint=error.hint))))
            self._problems.update(dict.fromkeys(faults))
        return stages

    def _run_examples(self, stages: Sequence[Stage]) -> int:
        """Run the examples that are due, and count them."""
        examples: defaultdict[tuple[Place, str], list[Stage]] = defaultdict(list)
        for stage in stages:
            own = [entry for entry in stage.entries() if not entry.is_default]
            for entry in own:
                for example in entry.examples:
                    self._unrun.setdefault((entry.line.place, example), True)
            own_places = {entry.line.place for entry in own}
            for rule in stage.converter.rules:
                if rule.place in own_places or self._is_due_by_default(rule.place):
                    for example in rule.examples:
                        examples[rule.place, example].append(stage)
        run = [key for key, found in examples.items() if self._run(*key, found)]
        self._unrun.update(dict.fromkeys(run, False))
        return len(run)

    def _is_due_by_default(self, place: Place) -> bool:
        """A default rule's examples hold for the default set-up; a user may mean to change that."""
        file = Path(place.file)
        return not self._is_customized and self._lang in (None, file.stem, file.parent.name)

    def _run(self, place: Place, example: str, stages: Sequence[Stage]) -> bool:
        """Run an example, unless it is another conversion's. One language must pass it."""
        conversion = stages[0].conversion
        try:
            tree, expected = read_example(conversion.source, example)
        except SentenceError as error:
            if _is_for_the_way_back(conversion, example):
                return False
            self._problems[Problem(place, f"cannot read the example: {error.cause}")] = None
            return True
        causes = []
        for stage in stages:
            trace = stage.trace(tree)
            if not any(step.rule.place == place for step in trace.report.steps):
                causes.append(
                    f"the rule does not fire on its example {example} ({_outcome(trace)})"
                )
            elif expected is not None and (cause := _surprise(trace, expected)):
                causes.insert(0, cause)
            else:
                return True
        self._problems[Problem(place, causes[0])] = None
        return True


def _surprise(trace: Trace, expected: str) -> str | None:
    """How the result differs from the tree that the example states."""
    target = trace.stage.conversion.target
    if not trace.results:
        return _outcome(trace)
    try:
        if any(is_expected(target, result, expected) for result in trace.results):
            return None
    except SentenceError as error:
        return f"cannot read the example's expected tree: {error.cause}"
    return f"the example gives {one_line(target, trace.results[0])}, not {expected}"


def _is_for_the_way_back(conversion: Conversion, example: str) -> bool:
    """A rule that serves both directions may have an example in either notation."""
    routes = [(step.source, step.target) for step in host().conversions]
    if (conversion.target, conversion.source) not in routes:
        return False
    try:
        read_example(conversion.target, example)
    except SentenceError:
        return False
    return True


def _earlier_sources(conversion: Conversion) -> list[str]:
    """The formalisms from which a route reaches this conversion through another."""
    routes = {source: host().routes(source).values() for source in host().sources}
    return [s for s, found in routes.items() if any(conversion in steps[1:] for steps in found)]


def _other_languages(stage: Stage) -> list[str]:
    """The languages that have rule files beside the English stage's default ones."""
    files = [f for path in stage.settings.defaults for f in path.parent.glob(f"*{path.suffix}")]
    languages = {file.stem for file in files if _LANGUAGE_CODE.fullmatch(file.stem)}
    return [*sorted(languages - {"en"}), _NO_LANGUAGE] if languages else []


def _outcome(trace: Trace) -> str:
    if trace.error:
        return f"{trace.stage.name} failed: {trace.error.cause}"
    used = " ".join(dict.fromkeys(step.rule.name for step in trace.report.steps)) or "no rule"
    left = " ".join(mention(gap.node) for gap in trace.report.gaps)
    return f"{trace.stage.name} used {used}" + (f" and left over {left}" if left else "")
