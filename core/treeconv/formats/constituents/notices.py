"""What the Stanford, CoreNLP and Berkeley parsers print among their trees."""

import re
from collections.abc import Iterable, Iterator

FAILURE = re.compile(r"SENTENCE_SKIPPED_OR_UNPARSABLE|Sentence skipped|\(\s*\(\s*\)\s*\)\s*$|null$")
"""Stands for a sentence that got no tree."""

_NOTICE = re.compile(
    r"""[\w:.'/-]++\(.+-\d+'*,\ .+-\d+'*\)\s*$                  # nsubj(slept-3, goat-2)
      | (?:[^\s()]+/[A-Z$.,:#`'-]++\s++){2,}+$                  # The/DT goat/NN
      | \d++\t[^\t]*+\t                                        # A row of CoNLL.
      | Parsing\ (?:\[sent|file) | Parsed\ (?:file|\d) | Loading\ parser | done\ \[
      | \[main\]\  | Sentence\ too\ long | \*{3} | Sentence\ has\ no\ parse
      | Document:\ ID= | Tokens:\s*$ | \[Text= | Constituency\ parse: | Dependency\ Parse
    """,
    re.VERBOSE,
)
_ECHO = re.compile(r"Sentence #\d+ \(\d+ tokens?")
_SCORE = re.compile(r"(?:-?\d++(?:\.\d++)?(?:[Ee][-+]?\d++)?|-Infinity)\s*+:?\s*+(?=\([^\t])")
_BARE_BRACKET = re.compile(r"\((-LRB-) \((?=\))|\((-RRB-) \)(?=\))")


def without_notices(lines: Iterable[str]) -> Iterator[str]:
    """The lines, with the parser's own blanked out, and one left for each failed sentence."""
    previous = ""
    for line in lines:
        if line[:1] not in "( \t\n":
            is_repeated = previous.startswith("Sentence skipped") and line.startswith("SENTENCE_")
            is_echo = _ECHO.match(line) or _ECHO.match(previous)
            previous = line
            if score := _SCORE.match(line):
                line = line[score.end() :]
            elif is_repeated or is_echo or _NOTICE.match(line if line[-1] == "\n" else line + "\n"):
                line = "\n"
        else:
            previous = ""
        if "RB- " in line:
            line = _BARE_BRACKET.sub(lambda m: f"({m[1] or m[2]} {m[1] or m[2]}", line)
        yield line.replace("($( ", "($#LRB# ")  # The tag of brackets and quotes in German.
