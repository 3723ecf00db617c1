"""What `check` finds in the rules of GF→UD."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from treeconv import Entry, Problem, choose
from treeconv_gf.annotations.directives import (
    ANY_FUNCTION,
    HEAD,
    SELF,
    CatTag,
    FunLabels,
    LemmaLabel,
    obsolete,
)
from treeconv_gf.gf2ud.directives import Change, Discontinuity, Morphology, MultiwordHead, Role
from treeconv_gf.gf2ud.notation import Labels, OwnWords, Relabelling
from treeconv_gf.runtime.grammar import Grammar
from treeconv_grammars import conventions

if TYPE_CHECKING:
    from treeconv_gf.gf2ud.conversion import Language

_DIRECTIVES = "fun", "cat", "auxcat", "lemma", "morpho", "discont", "multiword", "change", ""


def problems(language: Language) -> Iterator[Problem]:
    """Default rules may name what a grammar lacks: they serve every grammar of the RGL's kind."""
    rules, grammar = language.rule_set, language.concrete.grammar
    yield from obsolete(rules)
    for entry, cause in language.labeller.misfits:
        if not entry.is_default or (grammar.is_default and "no function" not in cause):
            yield Problem(entry.line.place, cause + _suggestion(cause, grammar))
    schemes = [entry.value for entry in rules.entries("guidelines")] or ["UD2"]
    guidelines = conventions()["guidelines"].get(schemes[-1])
    for entry in rules.entries(*_DIRECTIVES):
        if not entry.is_default:
            yield from _unknown_names(entry, grammar)
            yield from _unknown_fields(entry, language)
        if guidelines:
            yield from _outside(
                entry, schemes[-1], guidelines["labels"], guidelines["tags"], language
            )
    yield from _shadowed(language)
    yield from _unannotated(language)
    yield from _missing_fields(language)


def _suggestion(cause: str, grammar: Grammar) -> str:
    hint = choose(cause.split()[-1], grammar.functions) if "no function" in cause else ""
    return f"; {hint}" if hint else ""


def _unknown_names(entry: Entry, grammar: Grammar) -> Iterator[Problem]:
    functions: Iterable[str] = ()
    categories: Iterable[str] = ()
    match entry.value:
        case LemmaLabel(names) | OwnWords(names):
            functions = names
        case Relabelling(key):
            functions = key.functions
        case CatTag(category) if entry.line.directive != "auxcat":
            categories = [category]
        case Discontinuity(names) | MultiwordHead(names):
            categories = names
        case Morphology(names):
            categories = [name for name in names if name not in grammar.functions]
    for name in functions:
        if name != ANY_FUNCTION and not set(name) & set("*@") and not grammar.signature(name):
            cause = f"{grammar.path.name} has no function {name}"
            yield Problem(entry.line.place, cause + _suggestion(cause, grammar))
    for name in categories:
        if name not in grammar.categories:
            hint = choose(name, grammar.categories)
            cause = f"{grammar.path.name} has no category {name}"
            yield Problem(entry.line.place, f"{cause}; {hint}" if hint else cause)


def _unknown_fields(entry: Entry, language: Language) -> Iterator[Problem]:
    if isinstance(entry.value, Morphology | Discontinuity):
        categories, names = entry.value
        tables = {c: fields for c in categories if (fields := language.concrete.fields(c))}
        is_field = language.word_rules.is_field
        for name in names if tables else ():
            if not any(is_field(name, c, f or "s") for c, fields in tables.items() for f in fields):
                category, fields = next(iter(tables.items()))
                cause = (
                    f"{category} has no field {name}: its {len(fields)} count from 0 ({fields[0]})"
                )
                yield Problem(entry.line.place, cause, is_error=False)


def _written(entry: Entry, language: Language) -> tuple[list[str], list[str]]:
    """The labels and the tags that a rule can put in the output."""
    roles: list[Role] = []
    match entry.value:
        case FunLabels(_, patterns):
            return [pattern.labels[0] for pattern in patterns if pattern.labels], []
        case Labels(_, labels):
            return list(labels), []
        case CatTag(_, tags):
            return [], list(tags.labels[:1])
        case MultiwordHead(_, _, label):
            return [label], []
        case Change(_, new_label, values):
            return [new_label or HEAD], [value for key, value in values if key == "POS"]
        case LemmaLabel(functions, _, category, label, target) if functions:
            is_tag = category.isupper() and category not in language.word_rules.tags
            roles = [Role(label, target, category if is_tag else None)]
        case OwnWords(_, _, role):
            roles = [role]
        case Relabelling(_, operations):
            roles = [operation.role for operation in operations]
        case Discontinuity(_, fields):
            roles = [role for role in fields.values() if role]
    names = [name for role in roles for name in (role.label, *role.target.split("/"))]
    return names, [role.tag for role in roles if role.tag]


def _outside(
    entry: Entry, scheme: str, labels: list[str], tags: list[str], language: Language
) -> Iterator[Problem]:
    written_labels, written_tags = _written(entry, language)
    bases = [label.partition(":")[0] for label in written_labels if label not in (HEAD, SELF)]
    for kind, names, known in ("label", bases, labels), ("tag", written_tags, tags):
        for name in dict.fromkeys(names):
            if name not in known and "*" not in name:
                hint = choose(name, known) or "#guidelines none turns this check off"
                yield Problem(entry.line.place, f"{name} is no {kind} of {scheme}; {hint}")


def _shadowed(language: Language) -> Iterator[Problem]:
    for function, configurations in language.labeller.configurations.items():
        local = [c.rule for c in configurations if c.rule and not c.context]
        for rule in local[1:]:
            if rule.place.file == local[0].place.file and rule.text.startswith(function):
                cause = f"never applies: line {local[0].place.line} labels {function} first"
                yield Problem(rule.place, cause, is_error=False)


def _unannotated(language: Language) -> Iterator[Problem]:
    grammar, labelled = language.concrete.grammar, language.labeller.configurations
    for name, signature in grammar.functions.items():
        if len(signature.args) > 1 and all(c.context for c in labelled.get(name, [])):
            yield Problem(None, f"no rule labels the arguments of {name} : {signature}", False)


def _missing_fields(language: Language) -> Iterator[Problem]:
    concrete, rules = language.concrete, language.word_rules
    for category in sorted(concrete.grammar.categories):
        functions = concrete.grammar.functions_of(category)
        table = next((t for t in map(concrete.forms, functions) if any(t.values())), {})
        if table and category not in rules.tags and not rules.names_any(functions):
            yield Problem(None, f"no #cat gives the words of {category} a tag", False)
        missing = [
            f"{number} ({field})"
            for number, field in enumerate(table)
            if len(table) > 1 and not rules.covers(category, field)
        ]
        if missing:
            more = f" and {len(missing) - 8} more" * (len(missing) > 8)
            cause = f"no #morpho for {category} in {concrete.name}: {', '.join(missing[:8])}{more}"
            yield Problem(None, cause, is_error=False)
