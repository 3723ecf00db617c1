"""PTB→GF."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cache, cached_property
from itertools import count

from treeconv import (
    ConstituentTree,
    Converter,
    Gap,
    Literal,
    Node,
    Problem,
    Report,
    Rule,
    SentenceError,
    Settings,
    Term,
    TermTree,
    TreeconvError,
    choose,
    read,
)
from treeconv_gf import Concrete, Grammar, typed_placeholders, write_lexicon
from treeconv_grammars import layers
from treeconv_ptb import loading
from treeconv_ptb.diagnosis import checks
from treeconv_ptb.diagnosis.explainer import PhraseExplainer
from treeconv_ptb.diagnosis.skeleton import RuleSuggester
from treeconv_ptb.diagnosis.tracing import TracingCompiler
from treeconv_ptb.engine.compiler import Parser, ParserCompiler
from treeconv_ptb.engine.constants import ConstantFinder
from treeconv_ptb.engine.descent import solve
from treeconv_ptb.engine.guard import TypeGuard
from treeconv_ptb.engine.terms import Coined, Placeholder
from treeconv_ptb.prepare import PreparedTree, Preparer
from treeconv_ptb.rules.start import as_category

_NAME = "ptb-gf"


class PennToGF(Converter):
    """Converts level by level, with a placeholder wherever no rule fits."""

    def __init__(self, settings: Settings) -> None:
        options = settings.options
        self.notes: list[str] = []
        self._grammar = Grammar.load(options.get("pgf"))
        self._start = options.get("start") or self._grammar.start
        if self._start not in self._grammar.categories:
            cause = f"{self._grammar.path.name} has no category {self._start}"
            raise TreeconvError(cause, hint=choose(self._start, self._grammar.categories))
        self._types_placeholders = bool(options.get("typed_placeholders"))
        self._lexicon_out = options.get("lexicon_out")
        # The treebank is English whatever --lang says: a route may end in another language.
        self._data = settings.read_rules(layers(_NAME, "en"))
        self._lexicon = ConstantFinder(
            self._grammar, self._english(options.get("concrete")), self._data
        )
        self._backup = f"BackupBefore{self._start}"
        has_backups = all(f in self._grammar.functions for f in (self._backup, "StringBackup"))
        self._prepare = Preparer(self._data, has_backups)
        self._no_tags = {"", *self._data.words("empty_tags")}
        self._added = loading.added_rules(options.get("combinators") or (), self._data, self.notes)
        defaults = [] if options.get("no_default_rules") else loading.default_rules()
        self._all = loading.merged(self._added, defaults)
        self._unused = self._left_out()
        self._in_force = [rule for rule in self._all if rule.name not in self._unused]
        self._guard = TypeGuard(self._grammar)
        needs_guard = bool(self._added) or not self._grammar.is_default
        self._compiler = ParserCompiler(
            self._in_force, self._data, self._lexicon, self._guard if needs_guard else None
        )

    def _english(self, name: str | None) -> Concrete | None:
        english = self._grammar.concrete()
        named = self._grammar.concrete(name) if name and "," not in name and name != "all" else None
        return named if named and (named.lang == "en" or english is None) else english

    def _left_out(self) -> dict[str, str]:
        """The rules that are not in force, each with the reason."""
        reasons = {}
        if not self._grammar.is_default:
            for rule in self._all:
                lacking = [f for f in checks.functions_of(rule) if not self._grammar.signature(f)]
                if lacking and rule not in self._added:
                    reasons[rule.name] = f"the grammar has no function {lacking[0]}"
            if reasons:
                rules, their = ("rules are", "their") if len(reasons) > 1 else ("rule is", "its")
                cause = f"{self._grammar.path.name} lacks {their} functions"
                self.notes.append(f"{len(reasons)} default {rules} left out: {cause}")
        for name, place in loading.disabled(self._data, self._all).items():
            reasons[name] = f"it is disabled at {place}"
        return reasons

    @cached_property
    def _explainer(self) -> PhraseExplainer:
        compiler = TracingCompiler(self._in_force, self._data, self._lexicon, self._guard)
        return PhraseExplainer(compiler, self._in_force, RuleSuggester(self._grammar, self._data))

    @property
    def rules(self) -> Sequence[Rule]:  # type: ignore[override]
        return [rule.shown for rule in self._in_force]

    def convert(self, tree: ConstituentTree, report: Report) -> TermTree:
        tags = {node.label for node in tree.root.walk() if not node.children}
        if tags <= self._no_tags:
            raise SentenceError("the tree has no part-of-speech tags: run a tagger on its words")
        sentence = self._prepare(tree)
        self._guard.forget()
        if report.tracing:
            term = self._explainer.trace(sentence, report)
        else:
            term = solve(lambda: self._compiler.term(sentence.root))
        if not sentence.root.children:
            term = Placeholder(sentence.root, [Literal(word) for word in sentence.words])
        elif self._start != "Phr":
            term = as_category(term, self._start, sentence, self._grammar)
        record = self._record(term, tree.id, sentence, report)
        sentence.release()
        return record

    def _record(
        self, term: Term, id: str | None, sentence: PreparedTree, report: Report
    ) -> TermTree:
        """Number the placeholders, and note the coined and the interpreted words."""
        coined: dict[str, None] = {}
        loose = {*sentence.punctuation, *sentence.disfluent}
        numbers, parts = count(1), list(term.walk())
        for part in parts:
            if type(part) is Coined:
                coined[part.fun] = None
            elif part.fun[0] == "?" and part.is_placeholder:
                part.fun = f"?{next(numbers)}"
                if isinstance(part, Placeholder):
                    if part.phrase.effort < 0:
                        label, size = part.phrase.label, len(part.phrase.children)
                        report.warnings.append(f"the search gave up in {label} ({size} children)")
                    loose.update(sentence.numbers[n.source] for n in part.phrase.children if n.form)
        placeholders = next(numbers) - 1
        counts = report.counts
        counts[f"{_NAME} trees"] += 1
        counts[f"{_NAME} complete"] += not placeholders
        counts[f"{_NAME} nodes"] += len(parts)
        counts[f"{_NAME} placeholders"] += placeholders
        if self._lexicon_out:
            report.collected.update((_NAME, name) for name in coined)
        interpreted = [n for n in range(1, len(sentence.words) + 1) if n not in loose]
        is_typed = placeholders and self._types_placeholders
        whole = typed_placeholders(term, self._grammar, self._start) if is_typed else term
        for number in reversed(sentence.disfluent):
            whole = Term(
                self._backup, [Term("StringBackup", [Literal(sentence.words[number - 1])]), whole]
            )
        return TermTree(
            whole, id, sentence.words, term, interpreted, list(coined), sentence.punctuation
        )

    def finish(self, total: Report) -> Iterable[str]:
        trees, complete, nodes, placeholders = (
            total.counts[f"{_NAME} {key}"] for key in ("trees", "complete", "nodes", "placeholders")
        )
        lines = []
        if trees:
            lines += [
                f"trees without a placeholder: {complete / trees:.1%} ({complete:,} of {trees:,})",
                f"node coverage: {1 - placeholders / nodes:.2%} "
                f"({placeholders:,} placeholders in {nodes:,} nodes)",
            ]
        if self._lexicon_out:
            names = [c[1] for c in total.collected if isinstance(c, tuple) and c[0] == _NAME]
            paths = write_lexicon(self._lexicon_out, names)
            lines.append(f"{len(names):,} coined words in {' and '.join(map(str, paths))}")
        return lines

    def why(
        self, tree: ConstituentTree, name: str, nodes: Sequence[Node], expand: bool
    ) -> Iterable[str]:
        self._guard.forget()
        accounts = [
            (
                rule.shown,
                [f"It is not in force: {self._unused[name]}."]
                if name in self._unused
                else self._explainer.why(self._prepare(tree), rule, nodes),
            )
            for rule in self._all
            if rule.name == name
        ]
        return Rule.account(name, accounts, [rule.name for rule in self._all])

    def near_misses(self, tree: ConstituentTree, gap: Gap) -> Iterable[tuple[Rule, str]]:
        self._guard.forget()
        return self._explainer.near_misses(self._prepare(tree), gap)

    def check(self) -> Iterable[Problem]:
        return checks.problems(self._in_force, self._compiler.is_used, self._grammar)


_default = cache(lambda: PennToGF(Settings()))


def try_parser(parser: Parser[object], text: str) -> object:
    """What a parser makes of all the children of a bracketed phrase, or None. For examples."""
    phrase = _default()._prepare(next(read("ptb", f"{text}\n"))).root.children[0]
    return _default()._compiler.within(parser)(phrase)
