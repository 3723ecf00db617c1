"""Takes out citations such as "[2]", which parsers hang anywhere. They follow the sentence."""

from __future__ import annotations

from itertools import pairwise

from treeconv_ptb.engine.phrase import Phrase
from treeconv_ptb.prepare.pruning import PreparedTree
from treeconv_ptb.prepare.repairs import detach


def take_citations(sentence: PreparedTree, citing: frozenset[str]) -> list[Phrase]:
    """Remove each number in square brackets, but after one of the `citing` words: "see [2]"."""
    if "[" not in sentence.words:
        return []
    written, citations = ["", "", *sentence.words, "", ""], list[Phrase]()
    words = sentence.root.words()
    for before, word in pairwise(words):
        at = sentence.numbers[word.source] + 1
        is_enclosed = (written[at - 1], written[at + 1]) == ("[", "]")
        if not (is_enclosed and word.form.isdigit()) or before.lemma in citing:
            continue
        is_range = citations and before.label == "SYM" and written[at - 3] == "]"
        parts = [before, word] if is_range else [word]
        for part in parts:
            detach(part)
            part.feats.clear()
        word.label = "CD"
        if not is_range:
            citations.append(Phrase("PRN", word.source, []))
            citations[-1].feats["Citation"] = "Yes"
        citations[-1].adopt(citations[-1].children + parts)
    return citations
