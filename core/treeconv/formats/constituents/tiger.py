"""TIGER XML, one `<s>` element at a time. No DTD is ever read, so no entity is expanded."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import count
from typing import TYPE_CHECKING

from treeconv.errors import SentenceError
from treeconv.formats.constituents.escapes import escaper, unescape
from treeconv.formats.constituents.graph import (
    FIRST_PHRASE,
    NO_VALUE,
    add_function,
    numbered_phrases,
    rooted,
)
from treeconv.formats.format import Format
from treeconv.formats.lines import Gathered
from treeconv.model.constituent import Constituent, ConstituentTree

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element

_BOUNDARY = re.compile(r"(<s(?=[\s>]|$)|</s\s*>|<!--|-->)")
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"})
# Other tools number a sentence by the digits of its id. One like "s1_2" could be a node's.
_PLAIN_ID = re.compile(r"(?!s.*_\d+$)(?=.*\d)[A-Za-z0-9._-]+")
_OPENING = re.compile(r'<s id="([^"]*)"( name="[^"]*")?>')
_NO_ID = "s0"
_escape = escaper(r"[\t\n\r]")


def _split(lines: Iterable[str]) -> Iterator[tuple[int, str]]:
    block = Gathered()
    first, in_comment = 0, False
    for number, line in enumerate(lines, 1):
        for piece in _BOUNDARY.split(line):
            in_comment = piece == "<!--" or (in_comment and piece != "-->")
            if piece == "<s" and not in_comment:
                if block:
                    yield first, "".join(block)
                block, first = Gathered([piece]), number
            elif block:
                block.add(piece)
                if not in_comment and re.fullmatch(r"</s\s*>", piece):
                    yield first, "".join(block)
                    block = Gathered()
    if block:
        yield first, "".join(block)


def _parse(text: str) -> ConstituentTree:
    from defusedxml.ElementTree import ParseError, fromstring

    try:
        sentence = fromstring(text, forbid_dtd=True)
    except ParseError as error:
        cause = f"bad XML: {str(error).partition(':')[0]}"
        named = re.match(r'<s\s+id="([^"]*)"', text)
        raise SentenceError(cause, error.position[0] - 1, named[1] if named else None) from None
    sentence_id = unescape(sentence.get("name", sentence.get("id", ""))) or None
    try:
        return ConstituentTree(_tree(sentence), sentence_id)
    except SentenceError as error:
        error.sentence_id = sentence_id
        raise


def _attribute(element: Element, name: str) -> str:
    if name not in element.attrib:
        raise SentenceError(f"a <{element.tag}> has no attribute {name}")
    return unescape(element.attrib[name])


def _tree(sentence: Element) -> Constituent:
    nodes: dict[str, Constituent] = {}
    for position, element in enumerate([*sentence.iter("t"), *sentence.iter("nt")]):
        if element.tag == "t":
            node = Constituent(
                _attribute(element, "pos"), (), _attribute(element, "word"), position
            )
            if element.get("lemma", NO_VALUE) != NO_VALUE:
                node.lemma = _attribute(element, "lemma")
        else:
            node = Constituent(_attribute(element, "cat"))
        if nodes.setdefault(_attribute(element, "id"), node) is not node:
            raise SentenceError(f"two nodes have the id {element.get('id')}")
    for element in sentence.iter("nt"):
        for edge in element.iter("edge"):
            name = _attribute(edge, "idref")
            if name not in nodes:
                raise SentenceError(f"an edge leads to {name}, which is no node of this sentence")
            if nodes[name].parent:
                raise SentenceError(f"the node {name} has two parents")
            nodes[_attribute(element, "id")].append(nodes[name])
            add_function(nodes[name], edge.get("label", NO_VALUE))
    return rooted(nodes.values())


def _quoted(value: str) -> str:
    return f'"{_escape(value).translate(_ENTITIES)}"'


def _terminal(leaf: Constituent) -> str:
    lemma = _quoted(NO_VALUE if leaf.lemma == leaf.form else leaf.lemma)
    return f'word={_quoted(leaf.form)} lemma={lemma} pos={_quoted(leaf.label)} morph="{NO_VALUE}"'


def _write(tree: ConstituentTree) -> str:
    leaves = tree.root.leaves()
    phrases = numbered_phrases(tree.root, max(FIRST_PHRASE, len(leaves) + 1))
    numbers = {leaf: number for number, leaf in enumerate(leaves, 1)} | phrases
    own, name = tree.id or "", ""
    if not _PLAIN_ID.fullmatch(own) or own == _NO_ID:
        own, name = _NO_ID, f" name={_quoted(own)}"
    ids = {node: f'"s{own}_{number}"' for node, number in numbers.items()}
    first = tree.root.first_positions()
    lines = [
        f'<s id="{own}"{name}>',
        f"  <graph root={ids[tree.root]}>",
        "    <terminals>",
        *(f"      <t id={ids[leaf]} {_terminal(leaf)}/>" for leaf in leaves),
        "    </terminals>",
        "    <nonterminals>",
    ]
    for phrase in phrases:
        lines.append(f"      <nt id={ids[phrase]} cat={_quoted(phrase.label)}>")
        for child in sorted(phrase.children, key=first.__getitem__):
            lines.append(f'        <edge label="--" idref={ids[child]}/>')
        lines.append("      </nt>")
    return "\n".join([*lines, "    </nonterminals>", "  </graph>", "</s>\n"])


def _numbering() -> Callable[[str], str]:
    """Ids are unique in a file. A sentence whose own cannot serve keeps it as its `name`."""
    seen = {_NO_ID}

    def numbered(record: str) -> str:
        found = _OPENING.match(record)
        assert found
        old = found[1]
        new = (
            old
            if old not in seen
            else next(f"s{n}" for n in count(len(seen)) if f"s{n}" not in seen)
        )
        seen.add(new)
        if new == old:
            return record
        name = found[2] or f' name="{old}"'
        nodes = re.sub(
            rf'( (?:id|idref|root)="s){re.escape(old)}_', rf"\g<1>{new}_", record[found.end() :]
        )
        return f'<s id="{new}"{name}>{nodes}'

    return numbered


TIGER = Format(
    "rrg",
    "tiger",
    split=_split,
    parse=_parse,
    write=_write,
    placeholder=lambda id, _cause: _write(ConstituentTree.placeholder(id)),
    recognizes=lambda start: (
        re.match(r"\s*<(\?xml|!DOCTYPE|!--|(sub)?corpus|body|s\s[^<]*<graph)", start) is not None
    ),
    numbering=_numbering,
    header='<?xml version="1.0" encoding="UTF-8"?>\n<corpus id="treeconv">\n<body>\n',
    footer="</body>\n</corpus>\n",
)
