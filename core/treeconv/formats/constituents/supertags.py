"""One elementary tree and one head for each word, as Tree Wrapping Grammar parsers learn them.

    1   I         3   (NP (PRO <>))
    2   was       3   (CLAUSE* (OP-TNS <>))
    3   working   0   (CLAUSE (CORE (NP ) (NUC (V <>))))

"Working" anchors the nodes that it heads. "I" fills the slot `(NP )`, and "was" adjoins at the node
CLAUSE, which its root repeats with a star. The words' numbers give their order, so branches may
cross. A word takes the next free slot of its label, or adjoins at the lowest node of that label.
Where it goes elsewhere, its root says at which of them, from 0: `(CORE*[AT=1] …)`.
"""

import re
from collections import Counter, deque
from itertools import filterfalse
from typing import NamedTuple

from treeconv.errors import SentenceError
from treeconv.formats.constituents.escapes import escaper, unescape
from treeconv.formats.constituents.graph import rooted
from treeconv.formats.conventions import convention
from treeconv.formats.format import Format
from treeconv.formats.lines import split_blocks
from treeconv.model.constituent import Constituent, ConstituentTree

_ROW = re.compile(r"(\d{1,9})\t([^\t]+)\t(\d{1,9})\t(\(.*\))")
_NODE = re.compile(r"\(([^\s()\[*]+)(\*?)(?:\[([^\]]*)\])?\s*|<>\s*|\)\s*")
_END = "\n"
"""Stands for a phrase's closing bracket, which has no space before it, unlike a slot's."""
_AT = re.compile(r"\bAT=(\d{1,9})")
_escape_label, _escape_word = escaper(r"[\s()\[\]*]"), escaper(r"\s")


def _adjoins(node: Constituent) -> bool:
    """Words other than the head adjoin too: punctuation, particles, parts of a name."""
    return not node.children or _is_modifier(node)


def _is_modifier(node: Constituent) -> bool:
    return not set(node.label.split("-")).isdisjoint(convention("supertags").get("adjoining", ()))


def _head(daughters: list[Constituent], category: str) -> Constituent:
    words = [d for d in daughters if d.children or any(map(str.isalnum, d.form))] or daughters
    fit = [d for d in words if not _is_modifier(d)] or words
    for label in convention("supertags").get("heads", {}).get(category, ()):
        for daughter in fit:
            if daughter.category == label or (label == "word" and not daughter.children):
                return daughter
    return fit[0]


class _Guest(NamedTuple):
    """The top of a word's nodes. `host` labels the node that it adjoins at, if it does."""

    top: Constituent
    head: int
    host: str | None = None
    at: int | None = None


class _Cutter:
    """Cuts one tree into the elementary trees of its words."""

    def __init__(self, root: Constituent) -> None:
        first = root.first_positions()
        self._daughters = {node: sorted(node.children, key=first.__getitem__) for node in first}
        self._heads = {n: _head(below, n.category) for n, below in self._daughters.items() if below}
        self._anchors: dict[Constituent, int] = {}
        for node in reversed(list(root.walk())):
            head = self._heads.get(node)
            self._anchors[node] = self._anchors[head] if head else node.position
        self._pending = [_Guest(root, 0)]

    def rows(self) -> list[str]:
        rows = dict(map(self._row, self._pending))  # Each row adds its word's dependents.
        return [rows[position] for position in sorted(rows)]

    def _row(self, guest: _Guest) -> tuple[int, str]:
        spine = [guest.top]
        while spine[-1].children:
            spine.append(self._heads[spine[-1]])
        word = spine.pop()
        number, mark = word.position + 1, "" if guest.at is None else f"[AT={guest.at}]"
        parts: deque[str | Constituent] = deque([f"({_escape_label(word.label)} <>)"])
        lower = Counter[str]()
        for node in reversed(spine):
            daughters = self._daughters[node]
            at = daughters.index(self._heads[node])
            before, after = daughters[:at], daughters[at + 1 :]
            self._pending += [
                _Guest(daughter, number, node.label, lower[node.label] or None)
                for daughter in filter(_adjoins, before + after)
            ]
            lower[node.label] += 1
            own_mark = mark if node is guest.top and guest.host is None else ""
            parts.extendleft(daughter for daughter in reversed(before) if not _adjoins(daughter))
            parts.appendleft(f"({_escape_label(node.label)}{own_mark}")
            parts.extend([*filterfalse(_adjoins, after), _END])
        self._add_fillers([part for part in parts if isinstance(part, Constituent)], number)
        spelled = " ".join(part if isinstance(part, str) else _slot(part) for part in parts)
        supertag = spelled.replace(f" {_END}", ")")
        if guest.host is not None:
            supertag = f"({_escape_label(guest.host)}*{mark} {supertag})"
        return number, f"{number}\t{_escape_word(word.form)}\t{guest.head}\t{supertag}\n"

    def _add_fillers(self, fillers: list[Constituent], head: int) -> None:
        """A filler gets the number of its slot where the order of the words does not tell it."""
        for label in dict.fromkeys(filler.label for filler in fillers):
            alike = [filler for filler in fillers if filler.label == label]
            in_order = sorted(alike, key=self._anchors.__getitem__)
            self._pending += [
                _Guest(filler, head, None, None if in_order[at] is filler else at)
                for at, filler in enumerate(alike)
            ]


def _write(tree: ConstituentTree) -> str:
    return "".join(_Cutter(tree.root).rows()) + "\n"


def _slot(node: Constituent) -> str:
    return f"({_escape_label(node.label)} )"


class _Supertag(NamedTuple):
    """A word's nodes. `spine` runs from its tag upwards, and `slots` from left to right."""

    root: Constituent
    adjoins: bool
    at: int | None
    spine: list[Constituent]
    slots: list[Constituent]


def _supertag(text: str, form: str, position: int) -> _Supertag:
    tokens = list(_NODE.finditer(text))
    node = outer = Constituent("")
    anchors, slots = [], []
    for token in tokens:
        if token[1]:
            node.append(node := Constituent(unescape(token[1])))
        elif token[0].startswith("<>"):
            anchors.append(node)
        elif node.parent:
            slots += [node] * (not node.children and node not in anchors)
            node = node.parent
    is_whole = sum(len(t[0]) for t in tokens) == len(text) and text.count("(") == text.count(")")
    if not is_whole or len(outer.children) != 1 or len(anchors) != 1 or anchors[0].children:
        raise SentenceError(f"{text[:60]} is no tree with one anchor, <>", position)
    spine = anchors
    spine[0].form = spine[0].lemma = form
    spine[0].position, outer.children[0].parent = position, None
    while spine[-1].parent:
        spine.append(spine[-1].parent)
    adjoins, at = bool(tokens[0][2]) and len(spine) > 1, _AT.search(tokens[0][3] or "")
    return _Supertag(
        spine[-1], adjoins, int(at[1]) if at else None, spine[: len(spine) - adjoins], slots
    )


def _parse(text: str) -> ConstituentTree:
    heads, supertags = [], []
    for offset, line in enumerate(text.split("\n")):
        if not (row := _ROW.fullmatch(line.strip())) or int(row[1]) != offset + 1:
            raise SentenceError(f"expected {offset + 1}, a word, a head and a supertag", offset)
        heads.append(int(row[3]))
        supertags.append(_supertag(row[4], unescape(row[2]), offset))
    filled = Counter[tuple[int, str]]()
    for offset, (head, guest) in enumerate(zip(heads, supertags, strict=True)):
        if not head:
            if guest.adjoins:
                raise SentenceError(f"word {offset + 1} adjoins, but has no head", offset)
            continue
        host, label = supertags[head - 1] if head <= len(heads) else None, guest.root.label
        nodes = [] if not host else host.spine[1:] if guest.adjoins else host.slots
        sites = [node for node in nodes if node.label == label]
        at = guest.at if guest.at is not None else 0 if guest.adjoins else filled[head, label]
        if at >= len(sites) or not (guest.adjoins or sites[at].parent):
            kind = "node" if guest.adjoins else "free slot"
            raise SentenceError(f"word {head} has no {kind} {label} for word {offset + 1}", offset)
        if guest.adjoins:
            for child in guest.root.children:
                sites[at].append(child)
        else:
            filled[head, label] += 1
            _fill(sites[at], guest.root)
    open_slots = [slot for supertag in supertags for slot in supertag.slots if slot.parent]
    if open_slots:
        raise SentenceError(f"no word fills the slot {_slot(open_slots[0])}")
    return ConstituentTree(rooted(node for supertag in supertags for node in supertag.spine))


def _fill(slot: Constituent, filler: Constituent) -> None:
    """Put a filler in a slot's place. A slot without a parent is a filled one."""
    assert slot.parent
    slot.parent.children.remove(slot)
    slot.parent.append(filler)
    slot.parent = None


SUPERTAGS = Format(
    "rrg",
    "supertags",
    split=split_blocks,
    parse=_parse,
    write=_write,
    placeholder=lambda _id, _cause: _write(ConstituentTree.placeholder()),
    recognizes=lambda start: re.match(r"\s*1\t[^\t\n]+\t\d+\t\(.*<>", start) is not None,
)
