"""Bracketed trees: `discbracket`, `bracket` and `jsonl` of `rrg`, and the Penn Treebank's."""

import json
import re
from collections.abc import Callable
from itertools import islice

from treeconv.errors import SentenceError
from treeconv.formats.constituents.crossing import without_crossing
from treeconv.formats.constituents.escapes import escaper, unescape
from treeconv.formats.constituents.notices import FAILURE
from treeconv.formats.constituents.records import split_trees
from treeconv.formats.format import Format
from treeconv.formats.lines import split_lines
from treeconv.model.constituent import Constituent, ConstituentTree

# A whole preterminal, an opening bracket with its label, a closing bracket, or a stray word.
_TOKEN = re.compile(r"\(\s*+([^\s()]*+)(?:\s++([^\s()]++)\s*+\))?|(\)|[^\s()]+)", re.ASCII)
_NUMBERED = re.compile(r"([0-9]{1,9})=(.+)")
_LEAF = re.compile(r"\(\s*[^\s()]+\s+([^\s()]+)\s*\)")
_TREE_START = re.compile(r"^[ \t]*\(\s*[^\s()]*\s*\(|\A\s*\([^\s()]+ [^\s()]+\)$", re.MULTILINE)
_WRAPPERS = ("", "#EMPTY#", "ROOT", "TOP", "S1")
_PENN_SPELLINGS = {
    **{"-LRB-": "(", "-RRB-": ")", "-LSB-": "[", "-RSB-": "]", "-LCB-": "{", "-RCB-": "}"},
    **{"-LAB-": "<", "-RAB-": ">", "-AMP-": "&", "*LRB*": "(", "*RRB*": ")"},
    **{"#LRB#": "(", "#RRB#": ")", "\\/": "/", "\\*": "*"},
}
_PENN_ESCAPE = re.compile("|".join(map(re.escape, _PENN_SPELLINGS)))
_SPOKEN_STOP = re.compile(r"(\([.:,] )/([.?!-]+\))")  # OntoNotes writes (. /?) in speech.
# SPMRL's NC##lem=chat|g=m##, and the head of Stanford's NP[goat/NN].
_ANNOTATION = re.compile(r"##(?:[^#]*=.*|_?)##|(?<=\w)\[.+/.+\]$")
_LEMMA = re.compile(r"[#|]lem(?:ma)?=([^|#]+)")

_escape = escaper(r"[\s()]")
_escape_unnumbered = escaper(r"[\s()]|\A[0-9](?=[0-9]*=)")


def _parse(text: str) -> tuple[Constituent, list[Constituent]]:
    """The root and the preterminals of one tree, spelled and numbered as they stand."""
    if FAILURE.match(text):
        raise SentenceError("the parser gave this sentence no tree")
    top = node = Constituent("")
    leaves: list[Constituent] = []
    for index, (label, word, other) in enumerate(_TOKEN.findall(text)):
        if other == ")":
            if node.parent is None:
                raise _fault("unbalanced brackets: one ) too many", text, index)
            if not node.children:
                raise _fault(f"({node.label}) has neither a word nor children", text, index)
            node = node.parent
        elif other:
            hint = "a word stands alone with its tag, as in (N word); untagged words cannot be read"
            raise _fault(f"unexpected {other[:40]!r}: {hint}", text, index)
        elif node is top and top.children:
            raise _fault("unbalanced brackets: the tree goes on after its last )", text, index)
        else:
            child = Constituent(label, (), word, len(leaves) if word else -1)
            child.parent = node
            node.children.append(child)
            if word:
                leaves.append(child)
            else:
                node = child
    if node is not top:
        raise SentenceError(f"unbalanced brackets: {text.count('(') - text.count(')')} ) missing")
    if not leaves:
        raise SentenceError("no tree")
    top.children[0].parent = None
    return top.children[0], leaves


def _fault(cause: str, text: str, token: int) -> SentenceError:
    start = next(islice(_TOKEN.finditer(text), token, None)).start()
    return SentenceError(cause, text.count("\n", 0, start))


def _unwrapped(root: Constituent, wrappers: tuple[str, ...]) -> Constituent:
    while root.label in wrappers and len(root.children) == 1:
        root = root.children[0]
        root.parent = None
    root.label = root.label or "ROOT"
    return root


def _drop_annotations(root: Constituent, text: str) -> None:
    """Take features and heads out of labels. A word's lemma is kept."""
    for node in root.walk() if "##" in text or "] " in text or "]\n" in text else ():
        if found := _ANNOTATION.search(node.label):
            node.label = node.label[: found.start()] + node.label[found.end() :]
            if node.form and (lemma := _LEMMA.search(found[0])):
                node.lemma = lemma[1]


def _unescaped(root: Constituent, text: str) -> ConstituentTree:
    root = _unwrapped(root, ("",))
    _drop_annotations(root, text)
    if "#" in text:
        for node in root.walk():
            node.label, node.form, node.lemma = map(unescape, (node.label, node.form, node.lemma))
    return ConstituentTree(root)


def parse_bracket(text: str) -> ConstituentTree:
    """Read a tree whose words stand in order: `(NP (D the) (N cat))`."""
    return _unescaped(_parse(text)[0], text)


def parse_discbracket(text: str) -> ConstituentTree:
    """Read a tree whose words are numbered: `(NP (D 0=the) (N 1=cat))`."""
    root, leaves = _parse(text)
    for leaf in leaves:
        if not (found := _NUMBERED.fullmatch(leaf.form)):
            raise SentenceError(f"the word {leaf.form!r} has no number, as in 0={leaf.form}")
        leaf.position = int(found[1])
        leaf.form = leaf.lemma = found[2]
    for expected, position in enumerate(sorted(leaf.position for leaf in leaves)):
        if position < expected:
            raise SentenceError(f"two words have the number {position}")
        if position > expected:
            raise SentenceError(f"no word has the number {expected}")
    return _unescaped(root, text)


def parse_penn(text: str) -> ConstituentTree:
    """Read a Penn Treebank tree. A wrapper is dropped unless it branches; traces are kept."""
    root, leaves = _parse(_SPOKEN_STOP.sub(r"\1\2", text))
    sentence_id = None
    if root.label in _WRAPPERS and len(root.children) > 1 and root.children[-1] is leaves[-1]:
        sentence_id = root.children.pop().form if leaves[-1].label == "ID" else None
    if _PENN_ESCAPE.search(text):
        for leaf in leaves:
            leaf.form = leaf.lemma = _PENN_ESCAPE.sub(lambda m: _PENN_SPELLINGS[m[0]], leaf.form)
    _drop_annotations(root, text)
    return ConstituentTree(_unwrapped(root, _WRAPPERS), sentence_id)


def _spell(root: Constituent, word: Callable[[Constituent], str]) -> str:
    first = root.first_positions()
    parts = []
    pending: list[Constituent | None] = [root]
    while pending:
        node = pending.pop()
        if node is None:
            parts.append(")")
        elif children := node.children:
            parts.append(f" ({_escape(node.label)}")
            pending.append(None)
            pending += sorted(children, key=first.__getitem__)[::-1] if children[1:] else children
        else:
            parts.append(f" ({_escape(node.label)} {word(node)})")
    return "".join(parts)[1:]


def _discbracket(tree: ConstituentTree) -> str:
    return _spell(tree.root, lambda leaf: f"{leaf.position}={_escape(leaf.form)}")


def spell_plainly(tree: ConstituentTree) -> str:
    """A line of the format `bracket`."""
    return _spell(without_crossing(tree.root), lambda leaf: _escape_unnumbered(leaf.form)) + "\n"


def _parse_record(line: str) -> ConstituentTree:
    try:
        record = json.loads(line)
    except (ValueError, RecursionError) as error:
        raise SentenceError(f"not JSON: {error}") from None
    if not isinstance(record, dict) or not isinstance(record.get("tree"), str):
        raise SentenceError('an rrg record needs a "tree" that is a string')
    sentence_id = None if record.get("id") is None else str(record["id"])
    try:
        root = parse_discbracket(record["tree"]).root
    except SentenceError as error:
        raise SentenceError(error.cause, 0, sentence_id) from None
    extras = {key: value for key, value in record.items() if key not in ("id", "words", "tree")}
    return ConstituentTree(root, sentence_id, extras)


def _write_record(tree: ConstituentTree) -> str:
    record = {"id": tree.id, "words": tree.words, "tree": _discbracket(tree)}
    return json.dumps(record | tree.extras, ensure_ascii=False) + "\n"


def _has_numbered_words(start: str) -> bool | None:
    """Whether most words are numbered; None if this is no bracketed file."""
    trees = "\n".join(text for _, text in split_trees(start[:20_000].splitlines(keepends=True)))
    words = _LEAF.findall(trees)
    if not words or not _TREE_START.search(trees) or "\n#BOS " in f"\n{start}":
        return None
    return 2 * sum(bool(_NUMBERED.match(word)) for word in words) > len(words)


DISCBRACKET = Format(
    "rrg",
    "discbracket",
    split=split_trees,
    parse=parse_discbracket,
    write=lambda tree: _discbracket(tree) + "\n",
    placeholder=lambda _id, _cause: _discbracket(ConstituentTree.placeholder()) + "\n",
    recognizes=lambda start: _has_numbered_words(start) is True,
)
BRACKET = Format(
    "rrg",
    "bracket",
    split=split_trees,
    parse=parse_bracket,
    write=spell_plainly,
    placeholder=lambda _id, _cause: spell_plainly(ConstituentTree.placeholder()),
    recognizes=lambda start: _has_numbered_words(start) is False,
    note="the format bracket removes crossing branches; discbracket keeps them",
)
JSONL = Format(
    "rrg",
    "jsonl",
    split=split_lines,
    parse=_parse_record,
    write=_write_record,
    placeholder=lambda id, cause: _write_record(ConstituentTree.placeholder(id, cause)),
    recognizes=lambda start: bool(re.match(r"\s*\{(?!-)", start)) and '"core":' not in start,
)
PENN = Format(
    "ptb",
    "bracket",
    split=split_trees,
    parse=parse_penn,
    recognizes=lambda start: _has_numbered_words(start) is False,
)
