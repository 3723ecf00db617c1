"""GF→UD as a contribution."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from pathlib import Path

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
from treeconv_gf.gf2ud.attachment import Attacher
from treeconv_gf.gf2ud.changes import Changer
from treeconv_gf.gf2ud.labelling import UNLABELLED, Decoration, Labeller
from treeconv_gf.gf2ud.tagging import Tagger
from treeconv_gf.gf2ud.tokenizing import Tokenizer, surface
from treeconv_gf.gf2ud.word_rules import UNKNOWN_TAG, WordRules
from treeconv_gf.runtime.concrete import Concrete
from treeconv_gf.runtime.grammar import Grammar
from treeconv_gf.runtime.languages import chosen_concretes, in_each_language
from treeconv_grammars import DATA, layers

_UNLABELLED = re.compile(rf"{UNLABELLED}\d*")


class Language:
    """The rules for one concrete syntax, and the steps from a term to its dependency tree."""

    def __init__(self, concrete: Concrete, rules: RuleSet, collapses: bool) -> None:
        self.concrete = concrete
        self.rule_set = rules
        self.labeller = Labeller(concrete.grammar, rules)
        self.word_rules = WordRules(concrete, rules)
        self._tagger = Tagger(concrete, self.word_rules)
        self.attacher = Attacher(concrete.grammar, rules)
        self.changer = Changer(rules)
        self._tokenize = Tokenizer(rules, collapses)
        steps = self.labeller, self.word_rules, self.attacher, self.changer
        self.rules = [rule for step in steps for rule in step.rules]

    def convert(self, nodes: list[TermNode], report: Report) -> DependencyTree | None:
        """The dependency tree of a well-typed term; None if that has no words."""
        decoration = self.labeller.decorate(nodes)
        pieces = self._tokenize(self.concrete.tokens(nodes), lambda n: _depth(n, decoration))
        if not pieces:
            return None
        used: list[tuple[Rule, TermNode]] | None = [] if report.tracing else None
        changed: list[tuple[Rule, Word]] | None = [] if report.tracing else None
        owned = self._tagger.parts(pieces, decoration, used)
        words = [part.word for parts in owned.values() for part in parts]
        words.sort(key=lambda word: word.position)
        self.attacher.attach(nodes, decoration, owned, used)
        text, multiwords, unspaced = surface(pieces)
        tree = DependencyTree(words, None, [f"text = {text}"], multiwords)
        self.changer.apply(tree, {node.label for node in nodes}, changed)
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
        self._languages: dict[Concrete, Language] = {}
        rule_sets: dict[tuple[Path, ...], RuleSet] = {}
        for concrete in chosen_concretes(self._grammar, settings):
            files = _default_files(settings, concrete.lang or settings.lang)
            rules = rule_sets[files] = rule_sets.get(files) or settings.read_rules(files)
            collapses = bool(settings.options.get("collapse"))
            self._languages[concrete] = Language(concrete, rules, collapses)
        self._first = next(iter(self._languages.values()))
        self.rules = [rule for language in self._languages.values() for rule in language.rules]
        self.notes = self._notes()

    def _notes(self) -> list[str]:
        misfits = self._first.labeller.misfits
        notes = [f"{p.place}: warning: {p.cause}" for p in obsolete(self._first.rule_set)]
        notes += [
            f"{entry.line.place}: warning: rule ignored: {cause}"
            for entry, cause in misfits
            if not entry.is_default
        ]
        left_out = {entry.line.place for entry, _ in misfits if entry.is_default}
        if left_out and not self._grammar.is_default:
            lacking = f"name functions that {self._grammar.path.name} lacks"
            notes.append(f"gf → ud: {len(left_out)} default rules {lacking}")
        return notes

    def convert(self, tree: TermTree, report: Report) -> list[Tree]:
        nodes = self._grammar.nodes(tree.tree)
        is_parallel = len(self._languages) > 1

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
            if result := self._languages[concrete].convert(nodes, report):
                return named(result, concrete)
            report.warnings.append(f"the tree has no words in {concrete.name}")
            return placeholder(concrete, report.warnings[-1])

        return in_each_language(list(self._languages), convert, placeholder, report)

    def finish(self, total: Report) -> Iterable[str]:
        for concrete in self._languages:
            if words := total.counts[f"gf-ud words {concrete.name}"]:
                share = 1 - total.counts[f"gf-ud unlabelled {concrete.name}"] / words
                yield f"gf → ud, {concrete.name}: {words:,} words, {share:.2%} of edges labelled"

    def why(self, tree: TermTree, name: str, nodes: Sequence[Node], expand: bool) -> Iterable[str]:
        report = Report(tracing=True)
        typed = self._grammar.nodes(tree.tree)
        self._first.convert(typed, report)
        chosen = [typed[node.position] for node in nodes]
        return explaining.why(self._first, name, chosen, typed, report.steps)

    def near_misses(self, tree: TermTree, gap: Gap) -> Iterable[tuple[Rule, str]]:
        return explaining.near_misses(self._first, gap)

    def check(self) -> Iterable[Problem]:
        found = (p for language in self._languages.values() for p in checking.problems(language))
        return list(dict.fromkeys(found))


def _default_files(settings: Settings, lang: str) -> tuple[Path, ...]:
    """UD→GF's layers, this direction's, one for the source treebank, and one for the scheme."""
    folder = DATA / "rules" / "gf-ud"
    files = [*layers("ud-gf", lang), *layers("gf-ud", lang)]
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
