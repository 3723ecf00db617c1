"""The grammar's functions, each with the example that stands beside it in its GF source."""

import re
from collections.abc import Iterator

from treeconv_gf.grammar.compiled import Grammar
from treeconv_grammars import DATA

_DECLARATION = re.compile(r"^\s*(?:fun\s+)?(\w+(?:\s*,\s*\w+)*)\s*:[^;\n]*;[ \t]*--(.*)", re.M)


def functions_of(grammar: Grammar) -> Iterator[tuple[str, str, str]]:
    """Name, type and example of each function but the words."""
    folders = [DATA / "gf" / "abstract"] * (grammar.is_default or grammar.extends_default)
    examples: dict[str, str] = {}
    for folder in folders or [grammar.path.parent]:
        for path in sorted(folder.glob("*.gf")):
            for names, comment in _DECLARATION.findall(path.read_text("utf-8", "replace")):
                examples |= dict.fromkeys(re.findall(r"\w+", names), comment.strip())
    for name, signature in grammar.functions.items():
        arguments, value = signature
        if arguments or not name.endswith(f"_{value}"):
            yield name, str(signature), examples.get(name, "")
