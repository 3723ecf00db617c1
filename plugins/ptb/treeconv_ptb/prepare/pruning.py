"""Copies a tree without its punctuation and empty elements, which become features."""

from __future__ import annotations

from dataclasses import dataclass, field

from treeconv import Constituent, RuleSet
from treeconv_ptb.engine.directives import pairs
from treeconv_ptb.engine.phrase import Phrase

GAP = "GAP"
"""The label of a leaf that stands where a relative or a question word belongs."""


@dataclass(slots=True)
class PreparedTree:
    """A prepared tree, and what its source had besides.

    >>> from treeconv_ptb.prepare import Preparer
    >>> from treeconv import Settings, read
    >>> from treeconv_grammars import layers
    >>> prepare = Preparer(Settings().read_rules(layers("ptb-gf", "en")))
    >>> prepared = prepare(next(read("ptb", "(INTJ (UH Oh) (. !))\\n")))
    >>> prepared.root, prepared.words, prepared.punctuation
    (<Phrase ROOT: Oh>, ['Oh', '!'], [2])
    """

    root: Phrase
    words: list[str] = field(default_factory=list)
    numbers: dict[Constituent, int] = field(default_factory=dict)
    """The number of each word, from 1."""
    punctuation: list[int] = field(default_factory=list)
    phrases: list[Phrase] = field(default_factory=list)
    gaps: list[Phrase] = field(default_factory=list)
    has_tags: bool = False
    has_traces: bool = False
    disfluent: list[int] = field(default_factory=list)
    """The words that are left to backups."""

    def release(self) -> None:
        """Break the tree's cycles. Leaving them to the collector costs a fifth of the run."""
        for phrase in self.phrases:
            phrase.children, phrase.memo = [], {}


class Pruner:
    """A node that follows punctuation gets the feature `After`, such as `After=Comma`."""

    def __init__(self, data: RuleSet) -> None:
        self._relabelled = dict(pairs(data, "relabelled"))
        self._punctuation = frozenset(data.words("punctuation_tags"))
        self._retagged: dict[str, dict[str, str]] = {}
        for wrong, tag in pairs(data, "retagged"):
            form, _, wrong_tag = wrong.rpartition("/")
            self._retagged.setdefault(form, {})[wrong_tag] = tag
        self._pauses = dict(pairs(data, "pauses"))

    def prune(self, source: Constituent) -> PreparedTree:
        root = Phrase("ROOT", source, [])
        sentence = PreparedTree(root)
        is_wrapper = source.children and source.label in ("", "ROOT", "TOP")
        path = [(root, iter(source.children if is_wrapper else [source]))]
        pause, is_initial, is_hyphen = "", True, False
        while path:
            parent, children = path[-1]
            for child in children:
                if child.children:
                    path.append((self._phrase(child, sentence), iter(child.children)))
                    break
                if child.label == "-NONE-":
                    sentence.has_traces = True
                    parent.feats["Trace"] = child.form
                    continue
                sentence.words.append(child.form)
                sentence.numbers[child] = len(sentence.words)
                label = self._relabelled.get(child.label, child.label)
                if label in self._punctuation and not any(map(str.isalnum, child.form)):
                    sentence.punctuation.append(len(sentence.words))
                    is_hyphen = label == "HYPH"
                    pause = pause if is_hyphen else self._pauses.get(child.form, pause)
                    is_initial = is_initial or label == "``"
                    continue
                form = child.form if label.startswith("NNP") else child.form.replace("’", "'")
                word = Phrase(label, child, [], form or "_")
                if word.lemma in self._retagged:
                    word.label = self._retagged[word.lemma].get(label, label)
                if is_initial:
                    word.feats["Initial"], is_initial = "Yes", False
                if pause:
                    word.feats["After"], pause = pause, ""
                if is_hyphen:
                    word.feats["Hyphen"], is_hyphen = sentence.words[-2], False
                word.parent = parent
                parent.children.append(word)
            else:
                path.pop()
                if path:
                    _close(parent, path[-1][0], sentence)
        return sentence

    def _phrase(self, source: Constituent, sentence: PreparedTree) -> Phrase:
        category = source.category
        phrase = Phrase(self._relabelled.get(category, category), source, [])
        if category != source.label:
            phrase.feats.update(source.feats)
            sentence.has_tags |= len(phrase.feats) > ("Index" in phrase.feats)
        return phrase


def _close(phrase: Phrase, parent: Phrase, sentence: PreparedTree) -> None:
    """Attach a finished phrase. Of an empty one, only what binds or marks a gap is kept."""
    if phrase.label == "WHNP" and "Index" in phrase.feats:
        parent.feats["Binds"] = phrase.feats["Index"]
    if phrase.children:
        # A pause belongs to the highest phrase that starts after it.
        first = phrase.children[0].feats
        if "After" in first:
            phrase.feats["After"] = first.pop("After")
        sentence.phrases.append(phrase)
    else:
        kind, _, index = phrase.feats.get("Trace", "").partition("-")
        if kind == "*EXP*":
            parent.feats["Expletive"] = index
        if kind != "*T*" or phrase.label != "NP":
            return
        phrase.label = GAP
        phrase.feats["Index"] = index
        sentence.gaps.append(phrase)
    phrase.parent = parent
    parent.children.append(phrase)
