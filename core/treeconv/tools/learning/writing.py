"""Writes what was learned as a rule file, each rule with its counts and an example."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from textwrap import wrap

from treeconv.errors import SentenceError
from treeconv.formats.ud.phrase import parse_phrase
from treeconv.model.dependency import Word
from treeconv.rules.layout import logical_lines
from treeconv.tools.examples import phrase_of
from treeconv.tools.learning.findings import Finding
from treeconv.tools.route import Stage
from treeconv.tools.wording import counted

_EXAMPLES_TRIED = 8
_CONTEXT = 5
_WIDTH, _INDENT = 100, "    "


def with_names(findings: Sequence[Finding]) -> list[Finding]:
    """Names each rule after the label of its first example: `learned-obl`, `learned-obl-2`."""
    uses: Counter[str] = Counter()
    named = []
    for finding in findings:
        label = finding.examples[0].label if finding.examples else "rule"
        name = "-".join(["learned", *re.findall(r"\w+", label)])
        uses[name] += "$name" in finding.line
        name += f"-{uses[name]}" * (uses[name] > 1)
        named.append(finding._replace(line=finding.line.replace("$name", name)))
    return named


def rule_file(findings: Sequence[Finding], heading: Sequence[str], stage: Stage) -> Iterator[str]:
    """The lines of the file. `stage` has read the findings, one a line, as its last file."""
    yield from (f"-- {line}" for line in heading)
    for number, finding in enumerate(findings, 1):
        counts = f"Mends {counted(finding.mended, 'sentence')}, breaks {finding.broken}"
        context = f": {_in_sentence(finding.examples[0])}" if finding.examples else "."
        yield from ("", f"-- {counts}{context}", *_wrapped(finding.line))
        if not finding.list_name and (phrase := _example(finding, number, stage)):
            yield f"  #example {phrase}"


def _wrapped(line: str) -> list[str]:
    """A long line in several, with each alternative of a pattern on its own."""
    parts = re.split(r" (?=or |-> )", line) if len(line) > _WIDTH else [line]
    return [
        piece
        for number, part in enumerate(parts)
        for piece in wrap(
            part,
            _WIDTH,
            initial_indent=_INDENT * bool(number),
            subsequent_indent=_INDENT,
            break_long_words=False,
            break_on_hyphens=False,
        )
    ]


def _top(word: Word) -> Word:
    while word.parent:
        word = word.parent
    return word


def _in_sentence(word: Word) -> str:
    words = sorted(_top(word).walk(), key=lambda other: other.position)
    near = [other for other in words if abs(other.position - word.position) <= _CONTEXT]
    forms = [f"[{other.form}]" if other is word else other.form for other in near]
    return " ".join(["…"] * (near[0] is not words[0]) + forms + ["…"] * (near[-1] is not words[-1]))


def _example(finding: Finding, line: int, stage: Stage) -> str | None:
    """The shortest of some phrases on which the rule fires, as `check` will run it."""
    file = str(stage.settings.rule_files[-1])
    phrases = [p for word in finding.examples[:_EXAMPLES_TRIED] for p in _phrases(word)]
    for phrase in sorted(dict.fromkeys(phrases), key=len):
        with suppress(SentenceError):
            if [code for _, code in logical_lines(f"#example {phrase}")] == [f"#example {phrase}"]:
                steps = stage.trace(parse_phrase(phrase)).report.steps
                if any(step.rule.place == (file, line) for step in steps):
                    return phrase
    return None


def _phrases(word: Word) -> Iterator[str]:
    """The word with its dependents and its head, then with more and more of the sentence."""
    head = word.parent or word
    above = head.parent or head
    core = {word, head, *(child for child in word.children if any(map(str.isalnum, child.form)))}
    family = {*core, *word.children, *head.children}
    for top, shown in (
        (head, core),
        (head, family),
        (above, {above, *core}),
        (above, {above, *family}),
        (_top(word), set(_top(word).walk())),
    ):
        for featured in (set(), {word}, shown):
            yield phrase_of(top, shown, featured)
