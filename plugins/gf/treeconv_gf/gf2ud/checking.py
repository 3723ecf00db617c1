"""What `check` finds in the rules of GF→UD."""

from collections.abc import Iterable, Iterator

from treeconv import Entry, Place, Problem, Rule, RuleSet
from treeconv_gf.annotations.directives import (
    ANY_FUNCTION,
    HEAD,
    SELF,
    CatTag,
    FunLabels,
    LemmaLabel,
    obsolete,
)
from treeconv_gf.gf2ud.directives import (
    Change,
    Contraction,
    Discontinuity,
    LexicalForm,
    Morphology,
    MultiwordHead,
    Role,
)
from treeconv_gf.gf2ud.labelling import Labeller
from treeconv_gf.gf2ud.notation import Labels, OwnWords, Relabelling
from treeconv_gf.gf2ud.word_rules import WordRules
from treeconv_gf.grammar.compiled import Grammar

_DIRECTIVES: tuple[str, ...] = ("", "fun", "cat", "auxcat", "lemma", "word", "contraction")
_DIRECTIVES += ("morpho", "discont", "multiword", "change")


def problems(rules: RuleSet, labeller: Labeller, words: WordRules) -> Iterator[Problem]:
    """Default rules may name what a grammar lacks: they serve every grammar of the RGL's kind."""
    grammar = words.concrete.grammar
    yield from obsolete(rules)
    for entry, function, cause in labeller.misfits:
        problem, is_known = Problem(entry.line.place, cause), function in grammar.functions
        if not entry.is_default or (grammar.is_default and is_known):
            yield problem if is_known else problem.hinted(function, grammar.functions)
    for entry in rules.entries(*_DIRECTIVES):
        if not entry.is_default:
            yield from _unknown_names(entry, grammar)
            yield from _unknown_fields(entry, words)
    yield from rules.outside_guidelines(_uses(rules, words))
    for configurations in labeller.configurations.values():
        local = [(c.rule, c.rule) for c in configurations if c.rule and not c.context]
        yield from Problem.shadowed(local, _hides)
    for name, signature in grammar.functions.items():
        configurations = labeller.configurations.get(name, [])
        if len(signature.args) > 1 and all(c.context for c in configurations):
            yield Problem(None, f"no rule labels the arguments of {name} : {signature}", False)
    yield from _missing_fields(words)


def _hides(first: Rule, later: Rule) -> bool:
    """To override another file, or a rule for many functions, is no mistake."""
    return first.place.file == later.place.file and later.text.startswith(later.name)


def _unknown_names(entry: Entry, grammar: Grammar) -> Iterator[Problem]:
    functions: Iterable[str] = ()
    categories: Iterable[str] = ()
    match entry.value:
        case LemmaLabel(names) | OwnWords(names):
            functions = [name for name in names if name not in grammar.categories]
        case LexicalForm(names) | Contraction(names):
            functions = names
        case Relabelling(scope):
            functions = scope.functions
        case CatTag(category) if entry.line.directive != "auxcat":
            categories = [category]
        case Discontinuity(names) | MultiwordHead(names):
            categories = names
        case Morphology(names):
            categories = [name for name in names if name not in grammar.functions]
    for name in functions:
        if name != ANY_FUNCTION and not set(name) & set("*@") and not grammar.signature(name):
            cause = f"{grammar.path.name} has no function {name}"
            yield Problem(entry.line.place, cause).hinted(name, grammar.functions)
    for name in categories:
        if name not in grammar.categories:
            cause = f"{grammar.path.name} has no category {name}"
            yield Problem(entry.line.place, cause).hinted(name, grammar.categories)


def _unknown_fields(entry: Entry, words: WordRules) -> Iterator[Problem]:
    if isinstance(entry.value, Morphology | Discontinuity):
        categories, names = entry.value
        tables = {c: fields for c in categories if (fields := words.concrete.fields(c))}
        is_field = words.is_field
        for name in names if tables else ():
            if not any(is_field(name, c, f or "s") for c, fields in tables.items() for f in fields):
                category, fields = next(iter(tables.items()))
                cause = (
                    f"{category} has no field {name}: its {len(fields)} count from 0 ({fields[0]})"
                )
                yield Problem(entry.line.place, cause, is_error=False)


def _written(entry: Entry, words: WordRules) -> tuple[list[str], list[str]]:
    """The labels and the tags that a rule can put in the output."""
    roles: list[Role] = []
    match entry.value:
        case FunLabels(_, patterns):
            return [pattern.labels[0] for pattern in patterns if pattern.labels], []
        case Labels(_, labels):
            return list(labels), []
        case CatTag(_, tags):
            return [], list(tags.labels[:1])
        case LexicalForm(tag=tag):
            return [], [tag]
        case MultiwordHead(_, _, label):
            return [label], []
        case Change(_, new_label, values):
            return [new_label or HEAD], [value for key, value in values if key == "POS"]
        case LemmaLabel(functions, _, category, label, target) if functions:
            is_tag = category.isupper() and category not in words.tags
            roles = [Role(label, target, category if is_tag else None)]
        case OwnWords(_, _, role):
            roles = [role]
        case Relabelling(_, operations):
            roles = [operation.role for operation in operations]
        case Discontinuity(_, fields):
            roles = [role for role in fields.values() if role]
    names = [name for role in roles for name in (role.label, *role.target.split("/"))]
    return names, [role.tag for role in roles if role.tag]


def _uses(rules: RuleSet, words: WordRules) -> Iterator[tuple[Place, str, str]]:
    for entry in rules.entries(*_DIRECTIVES):
        labels, tags = _written(entry, words)
        yield from ((entry.line.place, "LABEL", x) for x in labels if x not in (HEAD, SELF))
        yield from ((entry.line.place, "POS", tag) for tag in tags)


def _missing_fields(words: WordRules) -> Iterator[Problem]:
    concrete = words.concrete
    for category in sorted(concrete.grammar.categories):
        functions = concrete.grammar.functions_of(category)
        table = next((t for t in map(concrete.forms, functions) if any(t.values())), {})
        if table and category not in words.tags and not words.names_any(functions):
            yield Problem(None, f"no #cat gives the words of {category} a tag", False)
        missing = [
            f"{number} ({field})"
            for number, field in enumerate(table)
            if len(table) > 1 and not words.covers(category, field)
        ]
        if missing:
            more = f" and {len(missing) - 8} more" * (len(missing) > 8)
            cause = f"no #morpho for {category} in {concrete.name}: {', '.join(missing[:8])}{more}"
            yield Problem(None, cause, is_error=False)
