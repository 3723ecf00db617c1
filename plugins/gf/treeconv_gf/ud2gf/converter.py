"""The UD→GF converter."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path

from treeconv import (
    Converter,
    DependencyTree,
    Gap,
    Node,
    Normalizer,
    Problem,
    Report,
    Rule,
    RuleError,
    SentenceError,
    Settings,
    Step,
    TermTree,
    TreeconvError,
    choose,
)
from treeconv_gf.runtime.grammar import Grammar
from treeconv_gf.ud2gf.analysis import Analysis
from treeconv_gf.ud2gf.assembly import Assembly
from treeconv_gf.ud2gf.backups import Backups
from treeconv_gf.ud2gf.closeness import Closeness
from treeconv_gf.ud2gf.items import Item
from treeconv_gf.ud2gf.joins import PUNCTUATION, Joiner
from treeconv_gf.ud2gf.lexicon import Lexicon
from treeconv_gf.ud2gf.macros import STEP_LIMIT, EndlessMacro
from treeconv_gf.ud2gf.plans import Planner
from treeconv_gf.ud2gf.rulebook import Rulebook
from treeconv_gf.ud2gf.search import Judge
from treeconv_grammars import layers


class UdToGf(Converter):
    """Lexical annotation, bottom-up search, and backups for what is left."""

    def __init__(self, settings: Settings) -> None:
        options = self._options = settings.options
        grammar = self.grammar = Grammar.load(options["pgf"] and Path(options["pgf"]))
        is_foreign = bool(options["no_default_rules"])
        rules = settings.read_rules([] if is_foreign else layers("ud-gf", settings.lang))
        book = self.book = Rulebook(rules, grammar, is_foreign)
        if errors := [problem for problem in book.problems if problem.is_error]:
            others = "".join(f"\n{problem.place}: {problem.cause}" for problem in errors[1:])
            raise RuleError(errors[0].cause + others, errors[0].place)
        self.rules = [*(p.rule for p in book.productions), *(x.rule for x in book.lexemes)]
        self.notes = [f"{problem.place}: warning: {problem.cause}" for problem in book.problems]
        if book.left_out:
            self.notes.append(
                f"{len(book.left_out)} default rules left out: the grammar lacks their functions"
            )
        concrete = grammar.concrete(options["concrete"], settings.lang)
        self._normalize, self._join = Normalizer(rules), Joiner(rules)
        self._lexicon, self._planner = Lexicon(book, concrete), Planner(book)
        self._backups = Backups(grammar)
        self._starts = self._start_categories(options["start"])
        self._closeness = concrete and Closeness(concrete)
        self._judge: Judge | None = None
        if options["rank"] == "linearization":
            if not self._closeness:
                raise TreeconvError(
                    f"--rank linearization needs a concrete syntax for {settings.lang}"
                )
            self._judge = self._closeness.closer
        elif self._closeness and settings.rule_files:
            self._judge = self._closeness.closer_word

    def _start_categories(self, chosen: str | None) -> Sequence[str]:
        grammar = self.grammar
        if chosen and chosen not in grammar.categories:
            hint = choose(chosen, grammar.categories)
            raise TreeconvError(f"the grammar has no category {chosen}", hint=hint)
        listed = self.book.rules.words("start")
        return [chosen] if chosen else listed if grammar.start in listed else [grammar.start]

    def analyse(self, tree: DependencyTree) -> tuple[Analysis, Assembly]:
        """The search's results at every word, and the tree chosen from them."""
        joined, members = self._join(self._normalize(tree))
        analysis = Analysis(joined, members, self.book, self._planner, self._lexicon, self._judge)
        gives_back = self._closeness.gives_back if self._closeness else lambda _term, _site: False
        try:
            return analysis, Assembly(analysis, self.book, self._backups, self._starts, gives_back)
        except EndlessMacro:
            raise SentenceError(
                f"a macro never ends: it still expands after {STEP_LIMIT} steps"
            ) from None

    def convert(self, tree: DependencyTree, report: Report) -> TermTree:
        analysis, assembly = self.analyse(tree)
        if self.book.expander.macros:  # Their declared types may be dummies.
            self.grammar.category(assembly.tree)
        if analysis.is_cut_short:
            report.warnings.append("the search reached its limit; this is the best tree so far")
        is_coined = self.grammar.is_coined
        coined = [
            name
            for name in dict.fromkeys(t.fun for t in assembly.tree.walk() if not t.args)
            if is_coined(name)
        ]
        result = TermTree(
            assembly.tree,
            tree.id,
            [word.form for word in tree.words],
            assembly.core,
            sorted(assembly.interpreted),
            coined,
            [word.position for word in tree.words if word.pos == PUNCTUATION],
        )
        report.counts["ud gf words"] += len(result.words) - len(result.punctuation)
        report.counts["ud gf interpreted"] += len(set(result.interpreted) - set(result.punctuation))
        if self._options["lexicon_out"]:
            report.collected.update(coined)
        if report.tracing:
            from treeconv_gf.ud2gf.gaps import gap_at

            report.steps += [_step(item, tree) for item in reversed(assembly.steps)]
            report.gaps += [
                gap_at(site, analysis, self.book, tree)
                for site in assembly.gaps
                if site.word.pos != PUNCTUATION or site.dependents
            ]
        return result

    def finish(self, total: Report) -> Iterable[str]:
        words, interpreted = total.counts["ud gf words"], total.counts["ud gf interpreted"]
        if words:
            yield f"{interpreted / words:.1%} of {words} words interpreted, punctuation aside"
        if path := self._options["lexicon_out"]:
            from treeconv_gf import write_lexicon

            write_lexicon(Path(path), map(str, total.collected))
            yield f"{len(total.collected)} coined words written to {path}"


def _step(item: Item, tree: DependencyTree) -> Step:
    sites = dict.fromkeys([*(arg.site for arg in item.args), item.site, *item.words])
    words = [tree.words[site.word.position - 1] for site in sites]
    return Step(item.rule.rule, words, f"{item.built()} : {item.rule.value}")
