"""The NEGRA export format. Versions 3 and 4 are read, and version 3 is written."""

import re
from collections.abc import Callable, Iterable, Iterator

from treeconv.errors import SentenceError
from treeconv.formats.constituents.escapes import escaper, unescape
from treeconv.formats.constituents.graph import (
    FIRST_PHRASE,
    NO_VALUE,
    VIRTUAL_ROOT,
    add_function,
    numbered_phrases,
    rooted,
)
from treeconv.formats.format import Format
from treeconv.formats.lines import Gathered
from treeconv.model.constituent import Constituent, ConstituentTree

_PHRASE = re.compile(r"#([5-9][0-9]{2}|[0-9]{4,})")
_COMMENT = re.compile(r"(^|\s)%%.*")
_OPENING = re.compile(r"#BOS (\d+)(.*)")
_NUMBER = re.compile(r"[1-9][0-9]{0,8}")
_ID, _ABOVE = "%% sent_id = ", "%% above = "
_MOST_PHRASES, _MOST_WORDS = 500, 499
"""Words are numbered below 500, and phrases from there to 999."""
_escape = escaper(r"\s|\A#(?=[0-9]|[BE]O[ST]|FORMAT)|%(?=%)")
_escape_id = escaper(r"\A\s|\s\Z")


def _split(lines: Iterable[str]) -> Iterator[tuple[int, str]]:
    block = Gathered()
    first, in_table = 0, False
    for number, line in enumerate(lines, 1):
        text = line.strip()
        if text.startswith("#BOS") and block:
            yield first, "\n".join(block)
            block = Gathered()
        if not block:
            in_table = text.startswith("#BOT") or (in_table and not text.startswith("#BOS"))
            is_title = not first and not text.startswith("#BOS") and len(text.split("\t")) < 5
            if in_table or is_title or not text or text.startswith(("%%", "#FORMAT")):
                continue
            first = number
        block.add(text)
        if text.startswith("#EOS"):
            yield first, "\n".join(block)
            block = Gathered()
    if block:
        yield first, "\n".join(block)


def _parse(text: str) -> ConstituentTree:
    lines = text.rstrip().split("\n")
    rows = [_COMMENT.sub("", line).split() for line in lines]
    if len(rows[0]) < 2 or rows[0][0] != "#BOS":
        raise SentenceError("a sentence must start with #BOS and its id")
    sentence_id = unescape(lines[0].partition(_ID)[2] or rows[0][1])
    try:
        if rows[-1][:1] != ["#EOS"]:
            raise SentenceError("no #EOS ends the sentence", len(rows) - 1)
        return ConstituentTree(_tree(rows[1:-1], lines), sentence_id)
    except SentenceError as error:
        error.sentence_id = sentence_id
        raise


def _tree(rows: list[list[str]], lines: list[str]) -> Constituent:
    phrases: dict[str, Constituent] = {}
    links: list[tuple[Constituent, str, int]] = []
    nodes: list[Constituent] = []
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
        nodes.append(node)
        for above in lines[offset].partition(_ABOVE)[2].split():
            nodes.append(node := Constituent(unescape(above), [node]))
        links.append((node, parent, offset))
    for node, parent, offset in links:
        if parent in phrases:
            phrases[parent].append(node)
        elif parent != "0":
            raise SentenceError(f"the parent {parent} is no phrase of this sentence", offset)
    return rooted(nodes)


def _write(tree: ConstituentTree) -> str:
    root, leaves = tree.root, tree.root.leaves()
    phrases = [p for p in numbered_phrases(root) if p is not root or p.label != VIRTUAL_ROOT]
    # Too many phrases still fit if some that have one child become comments on that child's row.
    unary = [phrase for phrase in phrases if len(phrase.children) == 1]
    folded = set(unary[: max(len(phrases) - _MOST_PHRASES, 0)])
    numbers = {p: n for n, p in enumerate((p for p in phrases if p not in folded), FIRST_PHRASE)}
    if len(numbers) > _MOST_PHRASES or len(leaves) > _MOST_WORDS:
        cause = f"{len(leaves)} words and {len(phrases)} phrases are more than export can number"
        raise SentenceError(f"{cause}; discbracket and tiger have no such limit")
    rows = []
    for node in (*leaves, *numbers):
        name = f"#{numbers[node]}" if node.children else _escape(node.form)
        parent, above = node.parent, []
        while parent in folded:
            above.append(_escape(parent.label))
            parent = parent.parent
        comment = f"\t{_ABOVE}{' '.join(above)}" if above else ""
        number = numbers.get(parent, 0) if parent else 0
        rows.append(f"{name}\t{_escape(node.label)}\t--\t--\t{number}{comment}\n")
    opening, named = tree.id or "0", ""
    if tree.id and not _NUMBER.fullmatch(tree.id):
        opening, named = "0", f" {_ID}{_escape_id(tree.id)}"
    return f"#BOS {opening}{named}\n{''.join(rows)}#EOS {opening}\n"


def _numbering() -> Callable[[str], str]:
    """Sentences' numbers must rise. Where an id does not, it goes into a comment."""
    last = 0

    def numbered(record: str) -> str:
        nonlocal last
        found = _OPENING.match(record)
        assert found
        if int(found[1]) > last:
            last = int(found[1])
            return record
        last += 1
        named = found[2] if found[1] == "0" else f" {_ID}{found[1]}"
        return f"#BOS {last}{named}{record[found.end() : record.rindex('#EOS')]}#EOS {last}\n"

    return numbered


EXPORT = Format(
    "rrg",
    "export",
    split=_split,
    parse=_parse,
    write=_write,
    placeholder=lambda id, _cause: _write(ConstituentTree.placeholder(id)),
    numbering=_numbering,
    recognizes=lambda start: re.search(r"^#(BOS|BOT|FORMAT)\s", start, re.MULTILINE) is not None,
)
