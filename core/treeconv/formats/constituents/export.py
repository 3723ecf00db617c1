"""The NEGRA export format. Versions 3 and 4 are read, and version 3 is written."""

import re
from collections.abc import Iterable, Iterator

from treeconv.errors import SentenceError
from treeconv.formats.constituents.escapes import escaper, unescape
from treeconv.formats.constituents.graph import NO_VALUE, add_function, numbered_phrases, rooted
from treeconv.formats.format import Format
from treeconv.model.constituent import Constituent, ConstituentTree

_PHRASE = re.compile(r"#([5-9][0-9]{2}|[0-9]{4,})")
_COMMENT = re.compile(r"(^|\s)%%.*")
_escape = escaper(r"\s|\A#(?=[0-9]|[BE]O[ST]|FORMAT)|%(?=%)")


def _split(lines: Iterable[str]) -> Iterator[tuple[int, str]]:
    block: list[str] = []
    first, in_table = 0, False
    for number, line in enumerate(lines, 1):
        text = line.strip()
        if text.startswith("#BOS") and block:
            yield first, "\n".join(block)
            block = []
        if not block:
            in_table = text.startswith("#BOT") or (in_table and not text.startswith("#BOS"))
            is_title = not first and not text.startswith("#BOS") and len(text.split("\t")) < 5
            if in_table or is_title or not text or text.startswith(("%%", "#FORMAT")):
                continue
            first = number
        block.append(text)
        if text.startswith("#EOS"):
            yield first, "\n".join(block)
            block = []
    if block:
        yield first, "\n".join(block)


def _parse(text: str) -> ConstituentTree:
    rows = [_COMMENT.sub("", line).split() for line in text.rstrip().split("\n")]
    if len(rows[0]) < 2 or rows[0][0] != "#BOS":
        raise SentenceError("a sentence must start with #BOS and its id")
    sentence_id = unescape(rows[0][1])
    try:
        if rows[-1][:1] != ["#EOS"]:
            raise SentenceError("no #EOS ends the sentence", len(rows) - 1)
        return ConstituentTree(_tree(rows[1:-1]), sentence_id)
    except SentenceError as error:
        error.sentence_id = sentence_id
        raise


def _tree(rows: list[list[str]]) -> Constituent:
    phrases: dict[str, Constituent] = {}
    links: list[tuple[Constituent, str, int]] = []
    for offset, row in enumerate(rows, 1):
        if not row:
            continue
        if len(row) < 5:
            raise SentenceError(f"{len(row)} columns instead of 5 or more", offset)
        # Secondary edges come in pairs, so an even count means version 4's lemma column.
        lemma = NO_VALUE if len(row) % 2 else row.pop(1)
        word, label, _, edge, parent = row[:5]
        if phrase := _PHRASE.fullmatch(word):
            if phrase[1] in phrases:
                raise SentenceError(f"two phrases have the number {phrase[1]}", offset)
            node = phrases[phrase[1]] = Constituent(unescape(label))
        else:
            node = Constituent(unescape(label), (), unescape(word), len(links) - len(phrases))
            node.lemma = node.form if lemma == NO_VALUE else unescape(lemma)
        add_function(node, edge)
        links.append((node, parent, offset))
    for node, parent, offset in links:
        if parent in phrases:
            phrases[parent].append(node)
        elif parent != "0":
            raise SentenceError(f"the parent {parent} is no phrase of this sentence", offset)
    return rooted(node for node, _, _ in links)


def _write(tree: ConstituentTree) -> str:
    numbers = numbered_phrases(tree.root)
    names = [(leaf, _escape(leaf.form)) for leaf in tree.root.leaves()]
    names += [(phrase, f"#{number}") for phrase, number in numbers.items()]
    parents = {child: number for phrase, number in numbers.items() for child in phrase.children}
    rows = [f"{name}\t{_escape(n.label)}\t--\t--\t{parents.get(n, 0)}\n" for n, name in names]
    sentence_id = _escape(tree.id or "0")
    return f"#BOS {sentence_id}\n{''.join(rows)}#EOS {sentence_id}\n"


EXPORT = Format(
    "rrg",
    "export",
    split=_split,
    parse=_parse,
    write=_write,
    placeholder=lambda id, _cause: _write(ConstituentTree.placeholder(id)),
    recognizes=lambda start: re.search(r"^#(BOS|BOT|FORMAT)\s", start, re.MULTILINE) is not None,
)
