"""Prints, for gf-ud and treeconv with the same files, the words interpreted sentence by sentence.

python benchmarks/gf_ud_words.py --gf-ud PROGRAM --grammar DIR/MiniLang --start Utt TREEBANK...

gf-ud's tally includes every word that a macro drops. Both programs are held here to one definition:
a word is interpreted if the tree gives it back. Punctuation counts, as it does in gf-ud.
"""

from __future__ import annotations

import re
import subprocess
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import click
from harness import heading, row

import treeconv
from treeconv import DependencyTree, TermTree, Word

_ROOT = re.compile(r"^\[.*?\) \S+ root \((.*) : (\w+)\[([\d,]*)\]\) \d+$", re.MULTILINE)
_FUNCTION = re.compile(r"'(?:\\.|[^'\\])+'|[^\s()]+")


class BestTree(NamedTuple):
    """What `ud2gf … bt0` prints for the root: macros are not yet expanded."""

    term: str
    category: str
    positions: set[int]


class Labels:
    """What a grammar's annotations say about auxiliary words, read apart from the converter."""

    def __init__(self, files: Sequence[Path]) -> None:
        text = "\n".join(file.read_text(encoding="utf-8") for file in files)
        self.categories = set(re.findall(r"^#auxcat\s+(\w+)", text, re.MULTILINE))
        self._lemmas = dict(re.findall(r"^#word\s+(\S+)\s+(\S+)", text, re.MULTILINE))
        self._named: dict[str, set[str]] = defaultdict(set)
        for lemma, category in re.findall(r"^#lemma\s+\S+\s+(\S+)\s+(\w+)", text, re.MULTILINE):
            self._named[category].add(lemma)

    def gives_back(self, category: str, word: Word) -> bool:
        """As itself, or as voice or polarity."""
        form, named = word.form.lower(), self._named[category]
        is_grammatical = word.label == "aux:pass" or word.feats.get("Polarity") == "Neg"
        spellings = form, word.lemma.lower(), self._lemmas.get(form)
        return is_grammatical or not named or not named.isdisjoint(spellings)

    def swallowed(self, best: BestTree, source: DependencyTree) -> Iterator[str]:
        """The leaves of a tree whose words no linearization of it has."""
        words = [word for word in source.words if word.position in best.positions]
        for leaf in _FUNCTION.findall(best.term):
            name = leaf[1:-1].replace("\\", "") if leaf.startswith("'") else leaf
            lemma, _, category = name.rpartition("_")
            candidates = [word for word in words if word.lemma == lemma]
            if category not in self.categories or not candidates:
                # Where a treebank has no lemmas, every noun is coined as `__N`.
                if lemma == "_" and all(word.form != "_" for word in candidates):
                    yield name
                continue
            kept = [word for word in candidates if self.gives_back(category, word)]
            # An auxiliary category by itself is no tree of the grammar.
            if kept and best.category not in self.categories:
                words.remove(kept[0])
            else:
                yield name


def _best_trees(program: Path, grammar: Path, start: str, treebank: Path) -> list[BestTree]:
    command = [str(program), "ud2gf", str(grammar), "Eng", start, "bt0", "+RTS", "-H500m"]
    with treebank.open("rb") as source:
        run = subprocess.run(command, stdin=source, capture_output=True, encoding="utf-8")
    if run.returncode:
        raise click.ClickException(f"gf-ud failed on {treebank}:\n{run.stderr[-1000:]}")
    return [
        BestTree(term, category, set(map(int, positions.split(","))))
        for term, category, positions in _ROOT.findall(run.stdout)
    ]


def _compare(program: Path, grammar: Path, start: str, treebank: Path) -> None:
    files = [Path(f"{grammar}.labels"), Path(f"{grammar}Eng.labels")]
    labels, theirs = Labels(files), _best_trees(program, grammar, start, treebank)
    options: dict[str, Any] = {"pgf": f"{grammar}.pgf", "start": start, "no_default_rules": True}
    results = list(treeconv.convert("ud", "gf", treebank, lang="en", rules=files, **options))
    if len(theirs) != len(results):
        raise click.ClickException(f"gf-ud gave {len(theirs)} trees for {len(results)} sentences")
    count = Counter[str]()
    for best, result in zip(theirs, results, strict=True):
        if not isinstance(result.tree, TermTree) or not isinstance(result.source, DependencyTree):
            raise click.ClickException(str(result.error))
        tally, ours = len(best.positions), len(result.tree.interpreted)
        given_back = tally - len(list(labels.swallowed(best, result.source)))
        count.update(tally=tally, given_back=given_back, ours=ours)
        count.update(more=ours > given_back, fewer=ours < given_back, below_tally=ours < tally)
        if ours < given_back:
            told = f"{result.id}: {ours} words against {given_back}\n  {result.tree.core}"
            click.echo(f"{told}\n  {best.term}", err=True)
    columns = "tally", "given_back", "ours", "more", "fewer", "below_tally"
    row(grammar.name, treebank.stem, f"{len(results):,}", *(f"{count[c]:,}" for c in columns))


@click.command()
@click.option("--gf-ud", type=click.Path(exists=True, path_type=Path), required=True)
@click.option("--grammar", type=Path, required=True, help="A PGF's path, without the ending.")
@click.option("--start", required=True, help="The start category.")
@click.argument("treebanks", type=click.Path(exists=True, path_type=Path), nargs=-1, required=True)
def main(gf_ud: Path, grammar: Path, start: str, treebanks: Sequence[Path]) -> None:
    """Print the table in Markdown. Sentences where treeconv has fewer go to standard error."""
    words = "gf-ud's tally", "gf-ud, given back", "treeconv"
    heading("Grammar", "Treebank", "Sentences", *words, "More", "Fewer", "Below the tally")
    for treebank in treebanks:
        _compare(gf_ud.absolute(), grammar, start, treebank)


if __name__ == "__main__":
    main()
