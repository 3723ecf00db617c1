"""The universal part of speech of a word that has only a Penn Treebank tag."""

from functools import cache

from treeconv.formats.conventions import convention


@cache
def _universal() -> dict[str, str]:
    tags = convention("penn").get("tags", {})
    return {tag: pos for pos, listed in tags.items() for tag in listed.split()}


def universal_pos(tag: str, label: str) -> str | None:
    """The part of speech of a word with this Penn tag and relation; None for another tag.

    >>> universal_pos("VBZ", "root"), universal_pos("VBZ", "cop")
    ('VERB', 'AUX')
    """
    if (pos := _universal().get(tag)) is None:
        return None
    by_relation = convention("penn")["by-relation"]
    exceptions: dict[str, str] = by_relation.get(tag) or by_relation.get(pos, {})
    return exceptions.get(label.partition(":")[0], pos)
