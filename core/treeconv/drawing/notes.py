"""What the page tells of a word or a node when the reader points at it."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path

from treeconv.drawing.figure import Branch, DrawnWord, visible
from treeconv.model.dependency import Word
from treeconv.rules.diagnosis import Step

WordSet = int
"""Bit i stands for the word at position i + 1."""

_NAME = re.compile(r"[^\s()\[\]{}'\"*@]+")
_LEXICAL = re.compile(r"(.+)_([A-Z][A-Za-z0-9]*)")


class Notes:
    """Describes the parts of a sentence's figures, from its source's words and its derivation."""

    def __init__(self, forms: Sequence[str], source: Sequence[Word], steps: Sequence[Step]) -> None:
        self._source = source
        self._spelled: defaultdict[str, list[int]] = defaultdict(list)
        for index, form in enumerate(forms):
            lemmas = [word.lemma for word in source[index : index + 1]]
            for spelling in {text.lower() for text in (form, *lemmas)}:
                self._spelled[spelling].append(index)
        self._steps: defaultdict[str, list[tuple[WordSet, str]]] = defaultdict(list)
        for step in steps:
            words = [node for node in step.nodes if isinstance(node, Word)]
            reach = _set_of(w.position for word in words for w in word.walk())
            rule = f"{step.rule.text} ({Path(str(step.rule.place)).name})"
            for name in set(_NAME.findall(f"{step.result} {step.expanded}")):
                self._steps[name].append((reach, rule))

    def of(
        self, figure: list[DrawnWord] | Branch, own: Sequence[Word], is_result: bool
    ) -> list[list[str]]:
        """For each part, in the order of `svg.paint`: its words in hexadecimal, and its lines."""
        if not isinstance(figure, Branch):
            return [[f"{1 << index:x}", *_described(word)] for index, word in enumerate(own)]
        words = self._words_under(figure)
        return [
            [f"{words[node]:x}", *self._lines(node, words[node], is_result)]
            for node in figure.walk()
        ]

    def _words_under(self, root: Branch) -> dict[Branch, WordSet]:
        """A term does not know its words: a leaf has the next one that is spelled as it is."""
        words: dict[Branch, WordSet] = {}
        taken: set[int] = set()
        for node in root.walk():
            own = [node.position] if node.word is not None else []
            if not (own or node.children):
                found = _LEXICAL.fullmatch(node.label)
                name = found[1].replace("_", " ") if found else node.label.strip('"')
                for part in name.lower().split():
                    free = [index for index in self._spelled.get(part, ()) if index not in taken]
                    taken.update(free[:1])
                    own += [index + 1 for index in free[:1]]
            words[node] = _set_of(own)
        for node in root.upwards():
            for child in node.children:
                words[node] |= words[child]
        return words

    def _lines(self, node: Branch, words: WordSet, is_result: bool) -> list[str]:
        lines = []
        if not node.children:
            if node.word is None and (found := _LEXICAL.fullmatch(node.label)):
                lines.append(f"category: {found[2]}")
            if words.bit_count() == 1 and words.bit_length() <= len(self._source):
                lines += _described(self._source[words.bit_length() - 1])
        if is_result and (steps := self._steps.get(node.label)):
            # Of the steps that made such a node, the one whose words are most like this one's.
            def likeness(step: tuple[WordSet, str]) -> float:
                return (step[0] & words).bit_count() / ((step[0] | words).bit_count() or 1)

            best = max(steps, key=likeness)
            if likeness(best) or len({rule for _, rule in steps}) == 1:
                lines.append(f"rule: {visible(best[1])}")
        return lines


def _set_of(positions: Iterable[int]) -> WordSet:
    return sum(1 << (position - 1) for position in set(positions) if position > 0)


def _described(word: Word) -> list[str]:
    tags = " ".join(tag for tag in (word.pos, word.xpos) if tag != "_")
    features = " ".join(map("=".join, word.feats.items()))
    lines = {"lemma": word.lemma.strip("_"), "tag": tags, "features": features}
    return [visible(f"{name}: {text}") for name, text in lines.items() if text]
