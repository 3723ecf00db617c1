"""`#change` rules for a treebank's own conventions, by transformation-based learning.

Each wrong word proposes the moves that would mend it, under each of its contexts. A proposal
is then tried on all words in that context, and kept if it mends far more than it breaks.
Contexts name functions, tags and function words, and never a word of an open class.
"""

from collections import Counter, defaultdict
from collections.abc import Container, Iterator, Sequence
from typing import NamedTuple

from treeconv import Word
from treeconv_gf.gf2ud.attachment import LINK, PHRASE, ROOT
from treeconv_gf.gf2ud.directives import INVERSIONS
from treeconv_gf.gf2ud.induction.pairing import OPEN_CLASSES, Comparison, is_writable, relation
from treeconv_gf.grammar.compiled import Grammar

_LEAST_GAIN = 3
"""The words that a rule must mend, beyond twice those that it breaks."""

_WORDS_PER_GAIN = 8000
"""For so many words of the treebank, it must mend one more."""

_PRICE_OF_CONDITION = 0.4
_SUBTYPE, _TAG = 0.3, 0.5
"""What a right subtype and a right tag are worth, where a right head and label are worth one."""

_WRITTEN_TEMPLATES = """
    tag  link  function  lemma  category
    link,tag  link,lemma  link,side  link,phrase  link,marker
    link,head-tag  link,head-label  link,head-lemma  link,head-function  link,head-link
    tag,head-tag  tag,head-label  tag,phrase  lemma,head-tag  lemma,head-label
    function,head-label  category,head-label
    link,tag,head-tag  link,tag,side  link,tag,marker  link,marker,head-tag
    tag,side,head-tag  link,side,phrase
"""
_TEMPLATES = [(t.split(","), frozenset(t.split(","))) for t in _WRITTEN_TEMPLATES.split()]
"""What a context may ask besides the label. `_contexts` gives the names their conditions."""

Context = tuple[str, ...]
"""A label, and the conditions of a pattern."""


class Move(NamedTuple):
    """The right side of a `#change`. A move of the kind "tag" sets the part of speech."""

    kind: str
    label: str
    aim: str = ""

    def __str__(self) -> str:
        return (
            f"POS={self.label}"
            if self.kind == "tag"
            else " ".join(filter(None, (self.label, self.kind, self.aim)))
        )


class _Site(NamedTuple):
    comparison: Comparison
    word: Word


def best(comparisons: Sequence[Comparison]) -> list[str]:
    """The rules that gain most, of which no two concern the same words."""
    sites: defaultdict[Context, list[_Site]] = defaultdict(list)
    proposed: Counter[tuple[Context, Move]] = Counter()
    functions = Grammar.load().functions
    for comparison in comparisons:
        for word in comparison.partners:
            site = _Site(comparison, word)
            moves = list(_mending(site))
            for context in _contexts(word, functions):
                sites[context].append(site)
                for move in moves:
                    proposed[context, move] += 1
    scored = []
    least = _LEAST_GAIN + sum([len(c.partners) for c in comparisons]) // _WORDS_PER_GAIN
    for (context, move), count in proposed.items():
        # A move that few of the words call for would break the others.
        if count >= least and 4 * count >= len(sites[context]) * (move.kind[:2] != "to"):
            gains = [_gain(site, move) for site in sites[context]]
            score = sum([gain if gain > 0 else 2 * gain for gain in gains])
            if score >= least:
                mended = sum([gain > 0 for gain in gains])
                scored.append((_PRICE_OF_CONDITION * len(context) - score, context, move, mended))
    lines = []
    touched: set[Word] = set()
    for _, context, move, mended in sorted(scored):
        words = {word for _, word in sites[context] if _edits(word, move) or move.kind == "tag"}
        if move.kind in INVERSIONS:
            words |= {word.parent for word in words if word.parent}
        if 10 * len(words & touched) <= mended:
            lines.append(
                f"#change {context[0]}[{' '.join(context[1:])}] > {move}  -- mends {mended}"
            )
        if 10 * len(words & touched) <= mended or mended > 10 * least:
            touched |= words
    return lines


def _contexts(word: Word, functions: Container[str]) -> list[Context]:
    known = {"tag": f"POS={word.pos}"}

    def add(name: str, condition: str, value: str | None) -> None:
        if value and is_writable(value.replace(":", "")):
            known[name] = condition.format(value)

    def add_word(prefix: str, condition: str, of: Word) -> None:
        function = of.misc["FUN"]
        add(f"{prefix}link", condition.format(f"MISC-{LINK}={{}}"), of.misc.get(LINK))
        if function in functions:
            add(f"{prefix}function", condition.format("MISC-FUN={}"), function)
        if of.pos not in OPEN_CLASSES:
            add(f"{prefix}lemma", condition.format("LEMMA={}"), of.lemma)

    add_word("", "{}", word)
    add("category", "XPOS={}", word.xpos)
    add("phrase", f"MISC-{PHRASE}={{}}", word.misc.get(PHRASE))
    if LINK not in word.misc:
        known["link"] = f"!MISC-{LINK}"
    if head := word.parent:
        add_word("head-", "parent([{}])", head)
        add("side", "SIDE={}", word.side)
        add("head-tag", "parent([POS={}])", head.pos)
        add("head-label", "parent({})", head.label)
    marker = next((child for child in word.children if child.label in ("case", "mark")), None)
    if marker:
        add("marker", f"child({marker.label}[LEMMA={{}}])", marker.lemma)
    else:
        known["marker"] = "!child(case,mark)"
    keys = known.keys()
    return [
        (word.label, *map(known.__getitem__, names))
        for names, needed in _TEMPLATES
        if needed <= keys
    ]


def _mending(site: _Site) -> Iterator[Move]:
    comparison, word = site
    partner, head = comparison.partners[word], word.parent
    if partner.pos != word.pos and is_writable(partner.pos):
        yield Move("tag", partner.pos)
    if head is None:
        return
    wanted, label = comparison.head_for(word), partner.label
    if head in comparison.partners and comparison.head_for(head) is word:
        yield from (Move(kind, comparison.partners[head].label) for kind in INVERSIONS)
    elif wanted is None or label == ROOT:
        return
    elif wanted is head:
        if label != word.label:
            yield Move("", label)
    elif wanted is head.parent:
        yield Move("raise", label)
    elif wanted.parent is head:
        yield Move(
            "to-next" if wanted.position > word.position else "to-previous", label, wanted.label
        )


def _edits(word: Word, move: Move) -> list[tuple[Word, Word | None, str]]:
    """The words that a move changes, each with its new head and label."""
    head = word.parent
    if head is None or move.kind == "tag":
        return []
    if move.kind in INVERSIONS:
        taken = head.children if move.kind == "invert" else []
        moved = [(other, word, other.label) for other in taken if other is not word]
        return [(word, head.parent, head.label), (head, word, move.label), *moved]
    if move.aim:
        at = head.children.index(word)
        sisters = head.children[at + 1 :] if move.kind == "to-next" else head.children[:at][::-1]
        head = next((sister for sister in sisters if sister.label == move.aim), None)
    elif move.kind:
        head = head.parent
    return [(word, head, move.label)] if head else []


def _gain(site: _Site, move: Move) -> float:
    comparison, word = site
    if move.kind == "tag":
        tag = comparison.partners[word].pos
        return _TAG * ((tag == move.label) - (tag == word.pos))
    return sum(
        [
            _worth(comparison, other, head, label)
            - _worth(comparison, other, other.parent, other.label)
            for other, head, label in _edits(word, move)
            if other in comparison.partners
        ]
    )


def _worth(comparison: Comparison, word: Word, head: Word | None, label: str) -> float:
    wanted = comparison.partners[word].label
    if not comparison.hangs_right(word, head) or relation(label) != relation(wanted):
        return 0
    return 1 + _SUBTYPE * (label == wanted)
