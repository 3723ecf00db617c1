"""The forms of a lemma, from a language's file in `treeconv_grammars/words`."""

import re
from typing import Any

from treeconv_gf.words.library import lemminflect

_TAGS = {
    "plural": "NNS",
    "comparative": "JJR",
    "superlative": "JJS",
    "past": "VBD",
    "participle": "VBN",
    "gerund": "VBG",
    "present": "VBZ",
}
"""What lemminflect calls each form."""
_PARTS = {
    "lemma": slice(None),
    "first": slice(1),
    "rest": slice(1, None),
    "front": slice(-1),
    "last": slice(-1, None),
}
_LAST_WORD = re.compile(r"(.*[ -])?(.+)", re.DOTALL)


class Inflector:
    """Inflects by the listed forms, else by the dictionary, else by the first ending that fits."""

    def __init__(self, data: dict[str, Any]) -> None:
        self.data = data
        self._classes = {
            key: re.compile(text, re.I | re.X) for key, text in data["classes"].items()
        }
        self._endings = {
            form: [(re.compile(f"(?:{ending})$"), new) for ending, new in rules]
            for form, rules in data.get("endings", {}).items()
        }
        self._dictionary = data.get("dictionary", {}).get("package")

    def holds(self, condition: str, lemma: str) -> bool:
        """Whether the lemma, or one of its forms, is in a class: `modal`, `plural in_s`."""
        *form, kind = condition.split()
        word = self.form(form[0], lemma) if form else lemma
        return self._classes[kind].fullmatch(word) is not None

    def form(self, name: str, lemma: str) -> str:
        """A named form or part of a lemma. "=to" is the word "to" itself."""
        if name.startswith("="):
            return name[1:]
        if name in _PARTS:
            return " ".join(lemma.split(" ")[_PARTS[name]])
        listed = self.data.get(name, {})
        if lemma in listed:
            return str(listed[lemma])
        parts = _LAST_WORD.fullmatch(lemma)
        if parts is None or name not in self._endings:
            return lemma
        front, word = parts[1] or "", parts[2]
        known = listed.get(word.lower()) or self._look_up(name, word.lower())
        if known:
            return front + cased_like(word, known)
        for ending, new in self._endings[name]:
            if ending.search(word):
                return front + ending.sub(new, word, count=1)
        return lemma

    def _look_up(self, name: str, word: str) -> str | None:
        if not self._dictionary or name not in _TAGS:
            return None
        if name == "plural" and self.holds("invariant", word):
            return word
        table = lemminflect().getAllInflections(word)
        forms = table.get(_TAGS[name], ())
        # A regular participle is listed only as a past.
        if name == "participle" and not forms:
            forms = table.get("VBD", ())
        # A mass noun's singular is repeated as its plural; a distinct form is wanted.
        forms = [form for form in forms if name != "plural" or form != word]
        return next((form for form in forms if form.replace("-", "").isalpha()), None)


def cased_like(lemma: str, form: str) -> str:
    """A form with the capitals of the beginning that it shares with another."""
    shared = 0
    while shared < min(len(lemma), len(form)) and lemma[shared].lower() == form[shared]:
        shared += 1
    return lemma[:shared] + form[shared:]
