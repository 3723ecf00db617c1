"""`#change`: the last step, on the dependency tree. Each rule sees what those above it did."""

from bisect import insort
from collections import defaultdict
from functools import lru_cache
from operator import attrgetter

from treeconv import DependencyTree, Entry, Rule, RuleSet, Word
from treeconv_gf.gf2ud.attachment import LINK, PHRASE, SPINE
from treeconv_gf.gf2ud.directives import INVERSIONS, Change

_COLUMNS = {"POS": "pos", "XPOS": "xpos", "LEMMA": "lemma", "FORM": "form"}
_ANY = ""
_position = attrgetter("position")
_tags = attrgetter("label", "pos", "xpos")

Tags = tuple[str, str, str]
"""A word's label, POS and XPOS."""


class Changer:
    """Tests a word only against the rules that could match it.

    A rule is live if the sentence has a trigger: one of the functions or words that its pattern
    demands. Each word waits for the live rules that take its label and tags, and where a rule
    changes these, for the later rules that take the new ones.

    With `once`, as in gf-ud, only the last rule for a label holds, and a word changes once.
    """

    def __init__(self, rules: RuleSet, once: bool = False) -> None:
        entries = rules.entries("change")
        self._settled: set[int] = set()
        if once:
            last = {e.value.pattern.labels: e for e in entries if _is_relabelling(e)}
            entries = [
                e for e in entries if not _is_relabelling(e) or e is last[e.value.pattern.labels]
            ]
            self._settled = {i for i, entry in enumerate(entries) if _is_relabelling(entry)}
        self._changes: list[Change] = [entry.value for entry in entries]
        self.rules = [
            entry.rule(change.label or (*change.pattern.labels, "change")[0], [change.pattern])
            for entry, change in zip(entries, self._changes, strict=True)
        ]
        self._possible = lru_cache(maxsize=8192)(self._allowed_by)
        self._opened = lru_cache(maxsize=8192)(self._newly_allowed)
        self._by_trigger: dict[str, set[int]] = {_ANY: set()}
        keys = ["MISC-FUN", f"MISC-{LINK}", f"MISC-{SPINE}"]
        if not any(key == "FORM" for change in self._changes for key, _ in change.values):
            keys += ["FORM", "WORD"]
        for number, change in enumerate(self._changes):
            demanded = filter(None, map(change.pattern.demands, keys))
            for trigger in next(demanded, [_ANY]):
                self._by_trigger.setdefault(trigger, set()).add(number)

    def apply(
        self, tree: DependencyTree, functions: set[str], used: list[tuple[Rule, Word]] | None
    ) -> None:
        """Change the tree of a term with these functions; add the rules that apply to `used`."""
        by_trigger, possible = self._by_trigger, self._possible
        present = {_ANY, *map(str.lower, functions), *[word.form.lower() for word in tree.words]}
        live = set[int]().union(*[by_trigger[trigger] for trigger in by_trigger.keys() & present])
        waiting: defaultdict[int, list[Word]] = defaultdict(list)
        for word in tree.words:
            for number in possible(word.label, word.pos, word.xpos) & live:
                waiting[number].append(word)
        numbers = sorted(waiting)
        for number in numbers:
            change = self._changes[number]
            for word in filter(change.pattern.matches, waiting[number]):
                head = word.parent if change.move in INVERSIONS else None
                before = [(w, _tags(w)) for w in (word, head) if w]
                if not _change(change, word):
                    continue
                if used is not None:
                    used.append((self.rules[number], word))
                barred = self._settled if number in self._settled else set()
                for changed, old in before:
                    for later in self._opened(number, old, _tags(changed)) & live - barred:
                        if later not in waiting:
                            insort(numbers, later)
                        if changed not in waiting[later]:
                            insort(waiting[later], changed, key=_position)
        tree.roots = [word for word in tree.words if word.parent is None]

    def _newly_allowed(self, after: int, old: Tags, new: Tags) -> frozenset[int]:
        return frozenset(n for n in self._possible(*new) - self._possible(*old) if n > after)

    def _allowed_by(self, label: str, pos: str | None, xpos: str | None) -> frozenset[int]:
        numbers = self._possible(label, None, None) if pos else range(len(self._changes))
        return frozenset(
            number
            for number in numbers
            if self._changes[number].pattern.takes_label(label, pos, xpos)
        )


def _is_relabelling(entry: Entry) -> bool:
    """Whether this is one of gf-ud's own two forms: `a > b above c` and `a > b features …`."""
    words = entry.line.words
    return not entry.is_default and words[3:4] in (["above"], ["features"])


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
        insort(head.children, word, key=_position)


def _invert(word: Word, former: Word, label: str, takes_dependents: bool) -> None:
    """The word takes the place and the label of its head."""
    _move(word, former.parent)
    for dependent in [*former.children, former] if takes_dependents else [former]:
        _move(dependent, word)
    word.label, former.label = former.label, label
    word.misc |= {key: former.misc[key] for key in (LINK, PHRASE) if key in former.misc}
    if takes_dependents:
        word.misc[SPINE] = f"{word.misc.get(SPINE, '')},{former.misc.get(SPINE, '')}"
