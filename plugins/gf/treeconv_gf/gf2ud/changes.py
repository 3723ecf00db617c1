"""`#change`: the last step, on the dependency tree. Each rule sees what those above it did."""

from __future__ import annotations

from bisect import insort
from collections.abc import Iterable
from typing import NamedTuple

from treeconv import DependencyTree, Rule, RuleSet, Word
from treeconv_gf.gf2ud.attachment import LINK, PHRASE, SPINE
from treeconv_gf.gf2ud.directives import INVERSIONS, Change

_COLUMNS = {"POS": "pos", "XPOS": "xpos", "LEMMA": "lemma", "FORM": "form"}


class _Compiled(NamedTuple):
    change: Change
    rule: Rule
    labels: tuple[str, ...] | None
    """The only labels that can match, if the pattern names them."""


class Changer:
    def __init__(self, rules: RuleSet) -> None:
        self._changes = []
        for entry in rules.entries("change"):
            change: Change = entry.value
            labels = change.pattern.labels
            rule = entry.rule(change.label or (labels or ("change",))[0], [change.pattern])
            is_exact = labels and not any("*" in label for label in labels)
            self._changes.append(_Compiled(change, rule, labels if is_exact else None))
        self.rules = [compiled.rule for compiled in self._changes]

    def apply(self, tree: DependencyTree, used: list[tuple[Rule, Word]] | None) -> None:
        """Change the tree in place, and add the rules that apply to `used`."""
        by_label: dict[str, dict[Word, None]] = {}
        for word in tree.words:
            by_label.setdefault(word.label, {})[word] = None
        for change, rule, labels in self._changes:
            candidates: Iterable[Word] | None
            if labels is None:
                candidates = tree.words
            elif len(labels) == 1:
                candidates = by_label.get(labels[0])
            else:
                candidates = [w for label in labels if label in by_label for w in by_label[label]]
            if not candidates:
                continue
            for word in filter(change.pattern.matches, list(candidates)):
                before = word.parent
                if _change(change, word):
                    for changed in (word, before or word):
                        by_label.setdefault(changed.label, {})[changed] = None
                    if used is not None:
                        used.append((rule, word))
        tree.roots = [word for word in tree.words if word.parent is None]


def _change(change: Change, word: Word) -> bool:
    """Apply a rule, unless its move has nowhere to go."""
    if change.move in INVERSIONS:
        if word.parent is None:
            return False
        _invert(word, word.parent, change.label or word.label, change.move == "invert")
    else:
        if change.move:
            head = _destination(change, word)
            if head is None:
                return False
            _move(word, head)
        word.label = change.label or word.label
    for key, value in change.values:
        if value[0] == "$":
            value = word.form.lower() if value == "$WORD" else _read(word, value[1:])
        if key in _COLUMNS:
            setattr(word, _COLUMNS[key], value)
        elif key == "FEATS":
            word.feats.clear()
        elif value == "_":
            word.feats.pop(key, None)
        else:
            word.feats[key] = value
    return True


def _read(word: Word, key: str) -> str:
    return str(getattr(word, _COLUMNS[key])) if key in _COLUMNS else word.feats.get(key, "_")


def _destination(change: Change, word: Word) -> Word | None:
    if word.parent is None or change.aim is None:
        return word.parent and word.parent.parent
    sisters = word.parent.children
    at = sisters.index(word)
    ordered = sisters[at + 1 :] if change.move == "to-next" else reversed(sisters[:at])
    return next(filter(change.aim.matches, ordered), None)


def _move(word: Word, head: Word | None) -> None:
    if word.parent:
        word.parent.children.remove(word)
    word.parent, word.head = head, head.position if head else 0
    if head:
        insort(head.children, word, key=lambda child: child.position)


def _invert(word: Word, former: Word, label: str, takes_dependents: bool) -> None:
    """The word takes the place and the label of its head."""
    _move(word, former.parent)
    for dependent in [*former.children, former] if takes_dependents else [former]:
        _move(dependent, word)
    word.label, former.label = former.label, label
    word.misc |= {key: former.misc[key] for key in (LINK, PHRASE) if key in former.misc}
    if takes_dependents:
        word.misc[SPINE] = f"{word.misc.get(SPINE, '')},{former.misc.get(SPINE, '')}"
