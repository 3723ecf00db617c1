"""GF→UD, after Kolachina and Ranta 2016. Take "she is old":

    PredVP (UsePron she_Pron) (UseComp (CompAP (PositA old_A)))

1. `labelling` gives each argument a label. By `PredVP nsubj head`, the second one is the head, so
   the spine of heads runs from `PredVP` down to `old_A`.
2. GF linearizes the term, and `tokenizing` makes words of the tokens. Each knows the node that
   brought it in: "she" has `she_Pron`, "old" has `old_A`, and "is", which has no leaf, `UseComp`.
3. `tagging` gives each word a lemma, a tag and features. A word without a leaf gets its label here,
   from a concrete rule such as `UseComp {"is"} AUX cop head`.
4. `attachment` hangs "she" and "is" on the word at the end of the spine, "old".
5. `changes` runs the `#change` rules, for what UD analyses otherwise than GF. None applies here.

>>> import treeconv
>>> term = "PredVP (UsePron she_Pron) (UseComp (CompAP (PositA old_A)))\\n"
>>> (result,) = treeconv.convert("gf", "ud", term)
>>> [(word.form, word.label, word.head) for word in result.tree.words]
[('she', 'nsubj', 3), ('is', 'cop', 3), ('old', 'root', 0)]

`notation`, `directives` and `word_rules` read the rules. `checking` and `explaining` serve
the rule tools.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from treeconv import (
    Converter,
    DependencyTree,
    Gap,
    Literal,
    Node,
    Problem,
    Report,
    Rule,
    RuleSet,
    Settings,
    TermNode,
    TermTree,
    Tree,
    Word,
)
from treeconv_gf.annotations.directives import obsolete
from treeconv_gf.gf2ud import checking, explaining
from treeconv_gf.gf2ud.attachment import Attacher, ConcreteRule
from treeconv_gf.gf2ud.changes import Changer
from treeconv_gf.gf2ud.labelling import UNLABELLED, Configuration, Decoration, Labeller
from treeconv_gf.gf2ud.tagging import Tagger
from treeconv_gf.gf2ud.tokenizing import SurfaceWord, Tokenizer, surface
from treeconv_gf.gf2ud.word_rules import UNKNOWN_TAG, WordRules
from treeconv_gf.grammar.compiled import Concrete, Grammar
from treeconv_gf.grammar.languages import chosen_concretes, gloss_notes, in_each_language
from treeconv_gf.runtime.linearizer import Token
from treeconv_grammars import DATA, layers

_UNLABELLED = re.compile(rf"{UNLABELLED}\d*")


class Draft(NamedTuple):
    """A tree whose MISC still has what `#change` can test, and where its words came from."""

    tree: DependencyTree
    pieces: list[SurfaceWord]
    decoration: Decoration
    unspaced: set[int]


class Stages:
    """The rules for one concrete syntax, and the steps from a term to its dependency tree."""

    def __init__(self, concrete: Concrete, rules: RuleSet, collapses: bool) -> None:
        self.concrete = concrete
        self.rule_set = rules
        self.labeller = Labeller(concrete.grammar, rules)
        self.word_rules = WordRules(concrete, rules)
        self._tagger = Tagger(concrete, self.word_rules)
        self.attacher = Attacher(concrete.grammar, rules)
        self.changer = Changer(rules, once=not any(e.is_default for e in rules.entries("fun")))
        self._tokenize = Tokenizer(rules, collapses)
        steps = self._tokenize, self.labeller, self.word_rules, self.attacher, self.changer
        self.rules = [rule for step in steps for rule in step.rules]

    def candidates(self, function: str) -> list[Configuration | ConcreteRule]:
        """The abstract and the concrete rules for a function."""
        abstract, concrete = self.labeller.configurations, self.attacher.relabellings
        return [*abstract.get(function, ()), *concrete.get(function, ())]

    def draft(
        self,
        nodes: list[TermNode],
        tokens: Sequence[Token],
        used: list[tuple[Rule, TermNode]] | None = None,
        changed: list[tuple[Rule, Word]] | None = None,
    ) -> Draft | None:
        """Take a term with these tokens through all steps; None if it has no words."""
        decoration = self.labeller.decorate(nodes)
        pieces = self._tokenize(tokens, lambda node: _depth(node, decoration), used)
        if not pieces:
            return None
        owned = self._tagger.parts(pieces, decoration, used)
        words = [part.word for parts in owned.values() for part in parts]
        words.sort(key=lambda word: word.position)
        self.attacher.attach(nodes, decoration, owned, used)
        text, multiwords, unspaced = surface(pieces)
        tree = DependencyTree(words, None, [f"text = {text}"], multiwords)
        self.changer.apply(tree, {node.label for node in nodes}, changed)
        return Draft(tree, pieces, decoration, unspaced)

    def convert(self, nodes: list[TermNode], report: Report) -> DependencyTree | None:
        """The dependency tree of a well-typed term; None if that has no words."""
        used: list[tuple[Rule, TermNode]] | None = [] if report.tracing else None
        changed: list[tuple[Rule, Word]] | None = [] if report.tracing else None
        draft = self.draft(nodes, self.concrete.tokens(nodes), used, changed)
        if draft is None:
            return None
        tree, pieces, decoration, unspaced = draft
        words = tree.words
        unlabelled = [
            w for w in words if w.label[:3] == UNLABELLED and _UNLABELLED.fullmatch(w.label)
        ]
        if used is not None and changed is not None:
            sources = [piece.token.node for piece in pieces]
            report.steps += explaining.steps(nodes, decoration, used, changed, sources)
            report.gaps += [
                explaining.gap(w, sources[w.position - 1], decoration) for w in unlabelled
            ]
        for word, piece in zip(words, pieces, strict=True):
            function = word.misc["FUN"]
            word.misc = {
                "FUN": function if function.isidentifier() else _function(piece.token.node)
            }
            if word.position in unspaced:
                word.misc["SpaceAfter"] = "No"
            if len(word.feats) > 1:
                word.feats = dict(_in_order(tuple(word.feats.items())))
        report.counts[f"gf-ud words {self.concrete.name}"] += len(words)
        report.counts[f"gf-ud unlabelled {self.concrete.name}"] += len(unlabelled)
        return tree


class GfToUd(Converter):
    """One dependency tree for each tree and language."""

    def __init__(self, settings: Settings) -> None:
        self._grammar = Grammar.load(settings.options.get("pgf"))
        self._stages: dict[Concrete, Stages] = {}
        rule_sets: dict[tuple[Path, ...], RuleSet] = {}
        for concrete in chosen_concretes(self._grammar, settings):
            files = _default_files(settings, concrete)
            rules = rule_sets[files] = rule_sets.get(files) or settings.read_rules(files)
            collapses = bool(settings.options.get("collapse"))
            self._stages[concrete] = Stages(concrete, rules, collapses)
        self._first = next(iter(self._stages.values()))
        self.rules = [rule for each in self._stages.values() for rule in each.rules]
        self.notes = [*gloss_notes(self._grammar, settings), *self._notes()]

    def _notes(self) -> list[str]:
        misfits = self._first.labeller.misfits
        notes = [f"{p.place}: warning: {p.cause}" for p in obsolete(self._first.rule_set)]
        notes += [
            f"{entry.line.place}: warning: rule ignored: {cause}"
            for entry, _, cause in misfits
            if not entry.is_default
        ]
        left_out = {entry.line.place for entry, _, _ in misfits if entry.is_default}
        if left_out and not self._grammar.extends_default:
            lacking = f"name functions that {self._grammar.path.name} lacks"
            notes.append(f"gf → ud: {len(left_out)} default rules {lacking}")
        return notes

    def convert(self, tree: TermTree, report: Report) -> list[Tree]:
        nodes = self._grammar.nodes(tree.tree)
        is_parallel = len(self._stages) > 1

        def named(result: DependencyTree, concrete: Concrete) -> DependencyTree:
            result.id = f"{tree.id}-{concrete.name}" if is_parallel else tree.id
            if is_parallel:
                result.comments.insert(0, f"lang = {concrete.lang or concrete.name}")
            return result

        def placeholder(concrete: Concrete, cause: str) -> DependencyTree:
            word = Word(1, "?", "?", UNKNOWN_TAG, label="root")
            return named(DependencyTree([word], None, ["text = ?", f"error = {cause}"]), concrete)

        def convert(concrete: Concrete) -> DependencyTree:
            if tree.tree.is_placeholder and not tree.tree.args:
                return placeholder(concrete, "the tree is a placeholder")
            if result := self._stages[concrete].convert(nodes, report):
                return named(result, concrete)
            report.warnings.append(f"the tree has no words in {concrete.name}")
            return placeholder(concrete, report.warnings[-1])

        return in_each_language(list(self._stages), convert, placeholder, report)

    def finish(self, total: Report) -> Iterable[str]:
        for concrete in self._stages:
            if words := total.counts[f"gf-ud words {concrete.name}"]:
                share = 1 - total.counts[f"gf-ud unlabelled {concrete.name}"] / words
                yield f"gf → ud, {concrete.name}: {words:,} words, {share:.2%} of edges labelled"

    def why(self, tree: TermTree, name: str, nodes: Sequence[Node], expand: bool) -> Iterable[str]:
        first, report = self._first, Report(tracing=True)
        candidates = first.candidates(name)
        rules = [r for r in first.rules if r.name == name] + [c.rule for c in candidates if c.rule]
        if not rules and (signature := self._grammar.functions.get(name)):
            return [f"{name} : {signature} has no rule: its first argument is the head."]
        typed = self._grammar.nodes(tree.tree)
        first.convert(typed, report)
        decoration, chosen = first.labeller.decorate(typed), [typed[n.position] for n in nodes]
        sites = [n for n in chosen if n.label == name] or [n for n in typed if n.label == name]
        steps = [step for step in report.steps if not chosen or set(chosen) & set(step.nodes)]

        def account(rule: Rule) -> tuple[Rule, Iterable[str]]:
            applied = [f"It applies: {step.result}." for step in steps if step.rule is rule]
            return rule, applied or explaining.reasons(rule, candidates, sites, decoration)

        return Rule.account(name, map(account, dict.fromkeys(rules)), [r.name for r in first.rules])

    def near_misses(self, tree: TermTree, gap: Gap) -> Iterable[tuple[Rule, str]]:
        candidates = self._first.candidates(gap.node.label)
        return Rule.closest(explaining.obstacles(gap, candidates, self._first.word_rules))

    def check(self) -> Iterable[Problem]:
        return list(
            dict.fromkeys(
                problem
                for each in self._stages.values()
                for problem in checking.problems(each.rule_set, each.labeller, each.word_rules)
            )
        )


def shipped_files(lang: str) -> list[Path]:
    """UD→GF's layers, and then this direction's."""
    return [*layers("ud-gf", lang), *layers("gf-ud", lang)]


def _default_files(settings: Settings, concrete: Concrete) -> tuple[Path, ...]:
    """The shipped layers, a built grammar's, one for the source treebank, one for the scheme."""
    folder, grammar = DATA / "rules" / "gf-ud", concrete.grammar
    files = shipped_files(concrete.lang or settings.lang)
    if grammar.extends_default:
        files.append(grammar.path.with_name(f"{concrete.name}.labels"))
    files.append(folder / "sources" / f"{settings.source}.labels")
    if settings.options.get("no_default_rules"):
        files = []
    files.append(folder / "schemes" / f"{settings.options.get('scheme')}.labels")
    return tuple(path for path in files if path.is_file())


def _depth(node: TermNode, decoration: Decoration) -> int:
    """The number of labelled edges above a node."""
    depth = 0
    while parent := node.parent:
        configuration = decoration[parent.position]
        depth += configuration is None or parent.children[configuration.head] is not node
        node = parent
    return depth


def _function(node: TermNode) -> str:
    """The function that brought a word in, as MISC can hold it."""
    if node.parent and isinstance(node.term, Literal):
        node = node.parent
    return "_".join(node.label.replace("|", "\\p").split())


@lru_cache(maxsize=4096)
def _in_order(feats: tuple[tuple[str, str], ...]) -> list[tuple[str, str]]:
    return sorted(feats, key=lambda pair: pair[0].lower())
