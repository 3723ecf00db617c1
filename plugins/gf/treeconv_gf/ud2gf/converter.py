"""The UD→GF converter."""

from __future__ import annotations

from collections.abc import Generator, Iterable, Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from treeconv import (
    Converter,
    DependencyTree,
    Gap,
    Index,
    Node,
    Problem,
    Report,
    Rule,
    Settings,
    TermTree,
    TreeconvError,
    choose,
)
from treeconv_gf.grammar.compiled import Grammar
from treeconv_gf.grammar.languages import naming_concrete
from treeconv_gf.ud2gf.dialect import Dialect
from treeconv_gf.ud2gf.lexical.joins import PUNCTUATION
from treeconv_gf.ud2gf.output.assembly import Assembly
from treeconv_gf.ud2gf.search.analysis import Analyser, Analysis
from treeconv_gf.ud2gf.search.chart import Judge
from treeconv_gf.ud2gf.search.closeness import Closeness
from treeconv_grammars import DATA, layers

if TYPE_CHECKING:
    from treeconv_gf.ud2gf.diagnosis.gaps import RuleProposer


class UdToGf(Converter):
    """Lexical annotation, bottom-up search, and backups for what is left.

    The modules that serve `explain`, `check` and `gaps` are imported only for those.
    """

    def __init__(self, settings: Settings) -> None:
        options = self._options = settings.options
        self._lang = settings.lang
        grammar = self._grammar = Grammar.load(options["pgf"] and Path(options["pgf"]))
        dialect = Dialect.of(grammar, has_default_rules=not options["no_default_rules"])
        defaults = layers("ud-gf", settings.lang) if dialect.rulebook.has_default_rules else []
        if defaults and not grammar.extends_default:
            defaults = [*defaults, DATA / "rules" / "ud-gf" / "plain-rgl.labels"]
        rules = settings.read_rules(defaults)
        concrete = naming_concrete(grammar, options["concrete"], settings.lang)
        book = self._book = dialect.rulebook(rules, grammar, concrete)
        if any(problem.is_error for problem in book.problems):
            rules.reject(book.obstacles(self.check()))
        self.notes = [f"{problem.place}: warning: {problem.cause}" for problem in book.problems]
        if book.left_out:
            self.notes.append(
                f"{book.left_out} default rules left out: the grammar lacks their functions"
            )
        if not book.lexemes:
            self.notes.append("warning: no #cat or #lexeme reads any word; name files with --rules")
        if grammar.extends_default and options["rank"] == "linearization":
            concrete = grammar.concrete(lang=settings.lang) or concrete
        self._closeness = Closeness(concrete) if concrete else None
        analyser = Analyser(book, dialect.lexicon(book), self._judge(settings), settings.lang)
        self._analyser = analyser
        self._backups = dialect.backups(book)
        self._starts = self._start_categories(options["start"])
        compiled = [x.rule for x in book.productions] + [x.rule for x in book.lexemes]
        self.rules = [*analyser.normalizer.rules, *analyser.joiner.rules, *compiled]

    def _judge(self, settings: Settings) -> Judge | None:
        closeness = self._closeness
        if settings.options["rank"] != "linearization":
            return closeness.closer_without_evidence if closeness and settings.rule_files else None
        if closeness is None:
            cause = f"--rank linearization needs a concrete syntax for {settings.lang}"
            raise TreeconvError(cause, hint="name one with --concrete")
        return closeness.closer

    def _start_categories(self, chosen: str | None) -> Sequence[str]:
        grammar = self._grammar
        if chosen and chosen not in grammar.categories:
            hint = choose(chosen, grammar.categories)
            raise TreeconvError(f"the grammar has no category {chosen}", hint=hint)
        listed = self._book.rules.words("start")
        return [chosen] if chosen else listed if grammar.start in listed else [grammar.start]

    def _assemble(self, analysis: Analysis) -> Assembly:
        gives_back = self._closeness.gives_back if self._closeness else lambda _term, _item: False
        with Index.unchanging():
            return Assembly(analysis, self._backups, self._starts, gives_back)

    def convert(self, tree: DependencyTree, report: Report) -> TermTree:
        return self.finished(self.convert_in_stages(tree, report))

    def convert_in_stages(
        self, tree: DependencyTree, report: Report
    ) -> Generator[None, None, TermTree]:
        steps = report.steps if report.tracing else None
        shaped = self._analyser.reshaped(tree, steps)
        yield
        analysis = self._analyser.start(tree, shaped, steps)
        yield
        with Index.unchanging():
            work = analysis.planned(analysis.root, self._book.real_categories)
        yield
        with Index.unchanging():
            analysis.carry_out(work)
        yield
        return self._result(tree, self._assemble(analysis), report)

    def _result(self, tree: DependencyTree, assembly: Assembly, report: Report) -> TermTree:
        analysis = assembly.analysis
        if analysis.is_cut_short:
            report.warnings.append("the search reached its limit; this is the best tree so far")
        if report.tracing:
            from treeconv_gf.ud2gf.diagnosis.tracing import steps_of

            report.steps += steps_of(assembly, tree)
            report.gaps += self._proposer.gaps(assembly, tree)
        if self._book.has_unchecked_macros:
            self._grammar.category(assembly.tree)
        result = TermTree(
            assembly.tree,
            tree.id,
            [word.form for word in tree.words],
            assembly.core,
            sorted(assembly.interpreted),
            self._coined(assembly),
            [word.position for word in tree.words if word.pos == PUNCTUATION],
        )
        report.counts["ud gf words"] += len(result.words) - len(result.punctuation)
        report.counts["ud gf interpreted"] += len(set(result.interpreted) - set(result.punctuation))
        if self._options["lexicon_out"]:
            from treeconv_gf.building.lexicon import uses

            report.collected.update(uses(tree, result.coined, self._lang))
        if not report.tracing:
            analysis.release()
        return result

    def _coined(self, assembly: Assembly) -> list[str]:
        names, pending = [], [assembly.tree]
        while pending:
            term = pending.pop()
            if term.args:
                pending += term.args
            elif "_" in term.fun:
                names.append(term.fun)
        return list(filter(self._grammar.is_coined, dict.fromkeys(reversed(names))))

    def finish(self, total: Report) -> Iterable[str]:
        words, interpreted = total.counts["ud gf words"], total.counts["ud gf interpreted"]
        if words:
            yield f"{interpreted / words:.1%} of {words:,} words interpreted, punctuation aside"
        if path := self._options["lexicon_out"]:
            from treeconv_gf.building.lexicon import write_lexicon

            write_lexicon(Path(path), total.collected, self._lang)
            count = sum(isinstance(item, str) for item in total.collected)
            yield f"{count:,} coined words written to {path}"

    @cached_property
    def _proposer(self) -> RuleProposer:
        from treeconv_gf.ud2gf.diagnosis.gaps import RuleProposer

        return RuleProposer(self._book, self._backups)

    def why(
        self, tree: DependencyTree, name: str, nodes: Sequence[Node], expand: bool
    ) -> Iterable[str]:
        from treeconv_gf.ud2gf.diagnosis.explaining import Inquiry

        if any(rule.name == name for rule in self._analyser.normalizer.rules) or name == "join":
            return super().why(tree, name, nodes, expand)
        return Inquiry(self._assemble(self._analyser(tree)), tree, expand).answer(name, nodes)

    def near_misses(self, tree: DependencyTree, gap: Gap) -> Iterable[tuple[Rule, str]]:
        from treeconv_gf.ud2gf.diagnosis.obstacles import near_misses

        analysis = self._analyser(tree)
        return near_misses(analysis, analysis.cells[gap.node.position])

    def functions(self) -> Iterable[tuple[str, str, str]]:
        from treeconv_gf.ud2gf.diagnosis.functions import functions_of

        return functions_of(self._grammar)

    def check(self) -> Iterable[Problem]:
        from treeconv_gf.ud2gf.diagnosis.checking import problems

        return problems(self._book)
