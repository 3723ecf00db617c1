"""The rule file of a built grammar, by what the treebank's own sentences come back as.

Each round converts the sentences with the rules so far, pairs the words with the treebank's, and
adds the rules that the differences call for. Take "Er ist im Haus":

1. `tokens`: the treebank has two words where the grammar has "im": `#contraction * im in dem`.
2. `words`: "ist", which `UseComp` brings in, is `cop` and a form of "sein".
3. `corrections`: where many words still hang wrongly in one way, a `#change` mends them.
"""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from textwrap import fill

from treeconv import DependencyTree, RuleSet, SentenceError, Settings, Term, TermNode
from treeconv_gf.gf2ud.changes import Changer
from treeconv_gf.gf2ud.conversion import Stages, shipped_files
from treeconv_gf.gf2ud.induction import corrections, tokens, words
from treeconv_gf.gf2ud.induction.pairing import Comparison, compare
from treeconv_gf.gf2ud.word_rules import WordRules
from treeconv_gf.grammar.compiled import Concrete
from treeconv_gf.runtime.linearizer import Token

_SAMPLE = 4000
"""The most sentences to compare. Function words and constructions need no more."""

_CORRECTION_ROUNDS = 8
_WIDTH = 100


def induce_rules(
    concrete: Concrete, treebank: Sequence[tuple[DependencyTree, Term]], tell: Callable[[str], None]
) -> str:
    """The text of a rule file, from sentences and their GF trees."""
    tell(f"{concrete.lang}: inducing the rules for gf ud")
    sample = treebank[:: -(-len(treebank) // _SAMPLE) or 1]
    linearized: list[tuple[DependencyTree, list[TermNode], list[Token]]] = []
    for source, term in sample:
        with suppress(SentenceError):
            nodes = concrete.grammar.nodes(term)
            linearized.append((source, nodes, concrete.tokens(nodes)))
    shipped = shipped_files(concrete.lang or "")
    lines = [
        f"-- GF to UD for {concrete.name}, induced from {len(linearized):,} sentences.",
        "-- `treeconv gf ud` reads this file after its default rules. Your edits are kept.",
    ]

    def add(title: str, found: Sequence[str]) -> None:
        lines.extend(["", f"-- {title}", "", *found] if found else [])

    def compared(with_changes: bool) -> list[Comparison]:
        stages = Stages(concrete, _read(lines, shipped), False)
        if not with_changes:
            stages.changer = Changer(_read((), ()))
        drafts = [(source, stages.draft(nodes, found)) for source, nodes, found in linearized]
        return [compare(source, draft) for source, draft in drafts if draft]

    seen = [(source, found) for source, _, found in linearized]
    add("Tokens that are several words", tokens.contractions(seen, concrete))
    add("Bound tokens that are words of their own", tokens.clitics(seen))
    comparisons = compared(with_changes=False)
    usual = WordRules(concrete, _read((), shipped))
    add("What the function words are to their phrases", words.roles(comparisons, usual))
    add("Their lemmas and features", words.function_words(comparisons))
    add("Words of the lexicon, where category and field tell less", words.leaves(comparisons))
    add("Features that belong to a word", words.inherent_features(comparisons))
    comparisons = compared(with_changes=True)
    changes: list[str] = []
    for _ in range(_CORRECTION_ROUNDS):
        found = corrections.best(comparisons)
        if not found:
            break
        changes += found
        changer = Changer(_read(found, ()))
        for comparison in comparisons:
            changer.apply(comparison.draft.tree, comparison.functions, None)
    add("Where the treebank analyses otherwise than the default rules", changes)
    add("Features that the treebank does not give these tags", words.unused_features(comparisons))
    right = sum(c.is_right(word) for c in comparisons for word in c.partners)
    total = sum(word.pos != "PUNCT" for source, _ in sample for word in source.words)
    tell(f"{concrete.lang}: {right / (total or 1):.0%} of words come back with head and label")
    return _text(lines)


def _read(lines: Iterable[str], before: Sequence[Path]) -> RuleSet:
    """Rules as `gf ud` will read them, so that the file is known to be well formed."""
    with TemporaryDirectory() as folder:
        path = Path(folder, "induced.labels")
        path.write_text(_text(lines), encoding="utf-8")
        return Settings().read_rules([*before, path])


def _text(lines: Iterable[str]) -> str:
    def wrapped(line: str) -> str:
        if not line.startswith("#list"):
            return line
        return fill(
            line, _WIDTH, subsequent_indent="    ", break_long_words=False, break_on_hyphens=False
        )

    return "".join([f"{wrapped(line)}\n" for line in lines])
