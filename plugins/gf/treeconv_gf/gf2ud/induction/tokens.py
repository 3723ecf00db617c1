"""How the grammar's tokens come apart, by the treebank's multiword tokens."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from treeconv import DependencyTree
from treeconv_gf.gf2ud.induction.pairing import commonest, is_writable
from treeconv_gf.grammar.compiled import Concrete
from treeconv_gf.runtime.linearizer import Token

Linearized = Sequence[tuple[DependencyTree, Sequence[Token]]]
"""Sentences, each with the tokens of its GF tree."""


def contractions(sentences: Linearized, concrete: Concrete) -> list[str]:
    """A `#contraction` for each multiword token that the grammar has as one token.

    French "des" is two words under `DefArt` and one under `IndefArt`, so functions vote apart.
    """
    readings = defaultdict(list)
    for source, _ in sentences:
        for form, words in _multiwords(source):
            readings[form].append(words)
    votes: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for source, tokens in sentences:
        whole = {word.form.lower() for word in source.words}
        split = {form for form, _ in _multiwords(source)}
        for token in tokens:
            if token.form in readings and is_writable(token.node.label):
                votes[token.form][token.node.label] += (token.form in split) - (token.form in whole)
    lines = []
    for form, found in sorted(readings.items()):
        words = commonest(found)
        functions = sorted(name for name, vote in votes[form].items() if vote > 0)
        if min(votes[form].values(), default=0) >= 0:
            functions = ["*"] if functions or concrete.knows(form) else []
        if functions and is_writable(form, *words):
            lines.append(f"#contraction {','.join(functions)} {form} {' '.join(words)}")
    return lines


def clitics(sentences: Linearized) -> list[str]:
    """The list `bound-words`: bound tokens that mostly are later words of a multiword token."""
    votes: Counter[str] = Counter()
    for source, tokens in sentences:
        later = {word for _, words in _multiwords(source) for word in words[1:]}
        for token in tokens:
            if token.is_bound and token.form.isalpha():
                votes[token.form] += 1 if token.form in later else -1
    found = sorted(form for form, vote in votes.items() if vote > 0)
    return [f"#list bound-words += {' '.join(found)}"] if found else []


def _multiwords(tree: DependencyTree) -> Iterator[tuple[str, tuple[str, ...]]]:
    for first, last, form, _ in tree.multiwords:
        if last > first:
            yield form.lower(), tuple([word.form.lower() for word in tree.words[first - 1 : last]])
