"""The values of a source's numbers, in digits or in words."""

import re
from collections.abc import Iterable, Mapping

from treeconv import Word
from treeconv_eval.meaning.spots import key
from treeconv_eval.meaning.table import Table

_DIGITS = re.compile(r"[0-9]+(?:[., \u00a0][0-9]+)*")
_GROUPED = re.compile(r"[0-9]{1,3}(?:[., \u00a0][0-9]{3})+")
_LONGEST = 60
# From here on a number word may be a noun, so the claim is that of its factor alone.
_MILLION = 1_000_000


def is_in_digits(word: Word) -> bool:
    return _DIGITS.fullmatch(word.form) is not None


def number_keys(word: Word, table: Table) -> list[str]:
    """ "#" and each value that the word may have, that of the number which it heads first."""
    if word.pos == "ADJ" and word.label == "amod":
        value = table.ordinals.get(word.lemma.lower()) or table.ordinals.get(word.form.lower())
        return [f"#{value}"] if value else []
    if word.pos != "NUM" or len(word.form) > _LONGEST:
        return []
    if is_digit_group(word):
        return []
    if groups := [child.form for child in word.children if is_digit_group(child)]:
        return ["#" + "".join([*groups, word.form])]
    if is_in_digits(word):
        whole, mark, fraction = word.form.replace(",", ".").rpartition(".")
        readings = [f"{key(whole)}.{fraction}"] if mark else []
        if not mark or _GROUPED.fullmatch(word.form):
            readings.insert(0, key(word.form))
        return [f"#{reading}" for reading in readings]
    members = sorted([word, *filter(is_part_of_number, word.children)], key=lambda w: w.position)
    pieces = [_pieces_of(member, table.cardinals) for member in members]
    own = _pieces_of(word, table.cardinals)
    is_round = len(own) == 1 and own[0] >= 10 and key(word.form) not in table.cardinals
    if is_round and (word.feats.get("Number") == "Plur" if "Case" in word.feats else own[0] >= 100):
        return []  # "hundreds"
    if not own or not all(pieces):
        return []
    whole_value = _total(piece for group in pieces for piece in group)
    return [] if max(own) >= _MILLION else [f"#{whole_value}"]


def is_part_of_number(word: Word) -> bool:
    """Whether it is the "two" of "two hundred"."""
    joined = word.label.partition(":")[0] in ("compound", "flat", "nummod")
    joined = joined and not any(child.label == "cc" for child in word.children)
    return joined and word.pos == "NUM" and word.parent is not None and word.parent.pos == "NUM"


def is_digit_group(word: Word) -> bool:
    """Whether it is the "40" of a "40 000" that is written as two words."""
    head = word.parent
    return (
        head is not None
        and is_part_of_number(word)
        and head.position == word.position + 1
        and _GROUPED.fullmatch(f"{word.form} {head.form}") is not None
    )


def _pieces_of(word: Word, values: Mapping[str, int]) -> list[int]:
    return _split(word.lemma, values) or _split(word.form, values)


def _split(text: str, values: Mapping[str, int]) -> list[int]:
    """The values of the number words that a word is made of, the longest first."""
    text = re.sub(r"[\W_]", "", text.lower())[:_LONGEST]
    splits: dict[int, list[int]] = {len(text): []}
    for start in reversed(range(len(text))):
        for end in range(len(text), start, -1):
            if end in splits and text[start:end] in values:
                splits[start] = [values[text[start:end]], *splits[end]]
                break
    return [value for value in splits.get(0, ()) if value]


def _total(pieces: Iterable[int]) -> int:
    total = group = 0
    for value in pieces:
        if value >= 1000:
            total, group = total + (group or 1) * value, 0
        elif value == 100:
            group = (group or 1) * value
        else:
            group += value
    return total + group
