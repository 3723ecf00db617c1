"""The rule lines that serve both UD→GF and GF→UD: `#fun`, `#cat`, `#lemma` and their kin."""

import re
from typing import NamedTuple

from treeconv import Directive, Line, Pattern, Problem, RuleSet

HEAD = "head"
SELF = "self"
"""The label of an argument that an `#operator` builds from the head's own function words."""
ANY_FUNCTION = "DEFAULT_"

_LIST_CATEGORY = re.compile(r"\[(\w+)\]")
_CATEGORY = re.compile(r"[^\W\d][\w']*")


class DeclaredType(NamedTuple):
    args: tuple[str, ...]
    value: str


class FunLabels(NamedTuple):
    """`#fun DetCN det head`. A non-local rule has in `context` the function of an argument."""

    function: str
    labels: tuple[Pattern, ...]
    type: DeclaredType | None = None
    context: tuple[str | None, ...] = ()


class CatTag(NamedTuple):
    """`#cat N NOUN`. The pattern's labels are parts of speech."""

    category: str
    tags: Pattern
    is_primary: bool = False


class LemmaLabel(NamedTuple):
    """`#lemma UseComp be Cop cop head`: a word that these functions bring in."""

    functions: tuple[str, ...]
    lemma: str
    category: str
    label: str
    target: str


class Obsolete(NamedTuple):
    """A line in a form that gf-ud once read and now skips in silence. Here it is a warning."""

    cause: str


def obsolete(rules: RuleSet) -> list[Problem]:
    """A warning for each line that is left out as gf-ud leaves it out."""
    causes = [
        (entry.line.place, entry.value.cause)
        for entry in rules.entries("", "macro", "aux", "word", "morpho")
        if isinstance(entry.value, Obsolete)
    ]
    causes += [
        (entry.line.place, "#lemma now has a category before the label")
        for entry in rules.entries("lemma")
        if not entry.value.functions
    ]
    return [Problem(place, f"line ignored: {cause}", False) for place, cause in sorted(causes)]


def parse_type(line: Line) -> DeclaredType:
    """`Det -> CN -> NP`, where `[NP]` stands for `ListNP`."""
    names = [_LIST_CATEGORY.sub(r"List\1", name.strip()) for name in line.text.split("->")]
    if not all(map(_CATEGORY.fullmatch, names)):
        raise line.error(f"{line.text!r} is no type", "write categories with -> between them")
    return DeclaredType(tuple(names[:-1]), names[-1])


def parse_fun(line: Line) -> FunLabels:
    """`F labels`, `F : type ; labels`, or non-locally `F _ G > labels` and `F label G>label`."""
    if len(line.fields) < 2:
        raise line.error("a function needs a label for each argument")
    function = line.part(0, 1).term().fun
    rest, declared = line.part(1), None
    context: list[str | None] = []
    if rest.fields[0].text == ":":
        written, rest = rest.part(1).cut(";")
        declared = parse_type(written)
    elif len(rest.split(">")) > 1:
        arguments, rest = rest.cut(">")
        context = [None if word == "_" else word for word in arguments.words]
    labels = rest.patterns()
    if any(field.text in (";", ":", "->") for field in rest.fields):
        raise line.error('a type stands between ":" and ";"')
    if any(">" in label for pattern in labels for label in pattern.labels):
        pairs = [",".join(pattern.labels).rpartition(">") for pattern in labels]
        context = [below or None for below, _, _ in pairs]
        labels = [p.relabelled(label) for p, (_, _, label) in zip(labels, pairs, strict=True)]
    arity = len(declared.args) if declared else len(context) or len(labels)
    if arity != len(labels):
        raise line.error(f"{function} has {arity} arguments but {len(labels)} labels")
    heads = sum(HEAD in pattern.labels for pattern in labels)
    if heads != 1:
        raise line.error(f"{function} has {heads} heads", "exactly one label must be head")
    return FunLabels(function, tuple(labels), declared, tuple(context) if any(context) else ())


def parse_cat(line: Line) -> CatTag:
    fields = [field for field in line.fields if field.text != ";"]
    is_primary = len(fields) == 3 and fields[2].text == "primary"
    if len(fields) != 2 + is_primary:
        raise line.error("expected a category and a part of speech")
    return CatTag(fields[0].text, line.pattern(fields[1]), is_primary)


def _parse_lemma(line: Line) -> LemmaLabel:
    if len(line.words) == 4 and line.words[2].islower():
        return LemmaLabel((), line.words[1], "", *line.words[2:])  # See `obsolete`.
    if len(line.words) != 5:
        raise line.error(f"expected 5 fields, not {len(line.words)}")
    functions, lemma, category, label, target = line.words
    return LemmaLabel(tuple(functions.split(",")), lemma, category, label, target)


def _parse_guidelines(line: Line) -> str:
    if len(line.words) != 1:
        raise line.error("expected the name of one scheme")
    return line.words[0]


DIRECTIVES = (
    Directive("fun", parse_fun, "#fun DetCN det head, or #fun DetCN : Det -> CN -> NP ; det head"),
    Directive("cat", parse_cat, "#cat N NOUN"),
    Directive("auxcat", parse_cat, "#auxcat Cop AUX"),
    Directive("lemma", _parse_lemma, "#lemma UseComp,UseAP be Cop cop head"),
    Directive("guidelines", _parse_guidelines, "#guidelines UD2, or #guidelines none"),
    Directive("macro", lambda _: Obsolete("#macro is now #auxfun"), "see #auxfun"),
    Directive("aux", lambda _: Obsolete("#aux is now #auxcat"), "see #auxcat"),
)
