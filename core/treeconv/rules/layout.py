"""Cuts the text of a rule file into rules: comments go, and continued lines are joined."""

import re
from collections.abc import Iterator

_CODE = re.compile(r'(?:"(?:[^"\\]|\\.)*"(?![^\s,|)\]}])|[^-]|-(?!-))*')
_BLOCK_COMMENT = re.compile(r"^[ \t]*\{-\s.*?-\}", re.MULTILINE | re.DOTALL)
_STRING = r'"(?:[^"\\]|\\.)*"'


def _may_continue(code: str) -> bool:
    """In the notations without directives, an indented line is a rule of its own."""
    if code.startswith("#"):
        return True
    bare = re.sub(_STRING, "", code)
    return bare.count("(") + bare.count("{") > bare.count(")") + bare.count("}")


def logical_lines(text: str) -> Iterator[tuple[int, str]]:
    """Lines without comments. An indented line continues a directive, or an open bracket."""
    first, pending = 0, ""
    if "-}" in text:
        text = _BLOCK_COMMENT.sub(lambda comment: "\n" * comment[0].count("\n"), text)
    for number, line in enumerate(text.split("\n"), 1):
        found = _CODE.match(line) if "--" in line else None
        code = (found[0] if found else line).strip()
        if code and line[0] in " \t" and not code.startswith("#") and _may_continue(pending):
            pending += " " + code
        elif code or not line.strip():
            if pending:
                yield first, pending
            first, pending = number, code
    if pending:
        yield first, pending
