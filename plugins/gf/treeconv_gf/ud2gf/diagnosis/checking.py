"""What `check` finds in the rules of UD→GF, beyond the misfits that compiling them found."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import product

from treeconv import Pattern, Place, Problem, Term
from treeconv_gf.annotations.directives import HEAD, SELF
from treeconv_gf.annotations.templates import SPELLINGS, Template
from treeconv_gf.ud2gf.rules.directives import CoordinationRoles, Macro
from treeconv_gf.ud2gf.rules.inference import similar
from treeconv_gf.ud2gf.rules.productions import Lexeme, ListProduction, Production
from treeconv_gf.ud2gf.rules.rulebook import Rulebook


def problems(book: Rulebook) -> list[Problem]:
    """Default rules are checked against the default grammar alone: they serve many others."""
    productions = [
        production
        for production in book.productions
        if (book.grammar.is_default or not production.is_default)
        and not (production.is_macro and production.rule.name in book.expander.subroutines)
    ]
    found = [
        *(p._replace(is_error=True) if p in book.ill_typed else p for p in book.problems),
        *book.rules.outside_guidelines(_names_used([*productions, *book.lexemes])),
        *_unknown_disabled(book),
        *_unreachable(book, productions),
        *_loops(productions),
        *_shadowed(book, productions),
        *_shadowed_lexemes(book),
        *_unannotated(book),
    ]
    return list(dict.fromkeys(found))


def _patterns(rule: Production | Lexeme) -> list[Pattern]:
    if isinstance(rule, Lexeme):
        return [rule.pattern]
    patterns = [*rule.conditions, *(slot.pattern for slot in rule.places)]
    if isinstance(rule, ListProduction):
        patterns += [rule.conjunction.pattern, rule.separator]
    return [pattern for pattern in patterns if pattern]


def _names_used(rules: list[Production | Lexeme]) -> Iterator[tuple[Place, str, str]]:
    for rule, key in product(rules, ("LABEL", "POS")):
        names = [name for pattern in _patterns(rule) for name in pattern.values(key)]
        yield from ((rule.rule.place, key, name) for name in names if name not in (HEAD, SELF))


def _unknown_disabled(book: Rulebook) -> Iterator[Problem]:
    grammar = book.grammar
    for name, entry in book.disabled.items():
        is_known = grammar.signature(name) or name in book.absent or name in book.helpers
        if not is_known and name not in grammar.categories and name not in book.expander.macros:
            cause = f"there is no rule or function {name} to disable"
            problem = Problem(entry.line.place, cause, is_error=False)
            yield problem.hinted(name, similar(name, grammar.functions))


def _unreachable(book: Rulebook, productions: list[Production]) -> Iterator[Problem]:
    """Rules that want a category which nothing gives."""
    given = {rule.value for rule in book.productions if rule.head not in (None, rule.value)}
    given |= {lexeme.value for lexeme in (*book.lexemes, *book.last_resort)}
    built = {rule.value for rule in book.productions if rule.head is None}
    is_whole = not book.absent or not book.has_default_rules
    for rule in productions:
        wants = [(rule.head, False)] + [(s.category, s.takes_operator) for s in rule.slots]
        for category, takes_operator in wants:
            if category is None or category in given or (takes_operator and category in built):
                continue
            if book.real(category) is None:
                yield _unknown_category(rule, category, book.grammar.categories | given)
            elif (is_whole or not rule.is_default) and not _is_implied(rule):
                cause = f"{rule.rule.name} never applies: no rule gives {category}"
                yield Problem(rule.rule.place, cause, is_error=False)
            break
    taken = {rule.head for rule in book.productions}
    taken |= {slot.category for rule in book.productions for slot in rule.slots}
    for rule in productions:
        if rule.is_macro and book.real(rule.value) is None and rule.value not in taken:
            yield _unknown_category(rule, rule.value, book.grammar.categories)


def _unknown_category(rule: Production, category: str, known: Iterable[str]) -> Problem:
    cause = f"unknown category {category} in the type of {rule.rule.name}"
    return Problem(rule.rule.place, cause).hinted(category, known)


def _is_implied(rule: Production) -> bool:
    return rule.rule.place.line == 0


def _loops(productions: list[Production]) -> Iterator[Problem]:
    """Rules that need no evidence and lead back to their own category. The search stops them."""
    free = defaultdict(list)
    for rule in productions:
        if rule.head and rule.is_unconditional:
            free[rule.head].append(rule)
    told: set[frozenset[Production]] = set()
    # A loop is told at the user's rule, if it has one.
    for rule in sorted((rule for rules in free.values() for rule in rules), key=lambda r: -r.layer):
        paths, seen = [[rule]], {rule.value}
        for path in paths:
            if path[-1].value == rule.head:
                if frozenset(path) not in told:
                    told.add(frozenset(path))
                    yield Problem(rule.rule.place, _loop(path), is_error=False)
                break
            for step in free.get(path[-1].value, ()):
                if step.value not in seen:
                    seen.add(step.value)
                    paths.append([*path, step])


def _loop(path: list[Production]) -> str:
    names = ", ".join(rule.rule.name for rule in path)
    circle = " -> ".join([str(path[0].head), *(rule.value for rule in path)])
    if len(path) == 1:
        return f"{names} : {circle} would loop, so it never applies; give it a condition"
    return f"{names} would loop ({circle}), so no tree goes all the way round; give one a condition"


def _shadowed(book: Rulebook, productions: list[Production]) -> Iterator[Problem]:
    """A rule loses to one that takes the same words whenever it does, with as good a score."""
    alike = defaultdict(list)
    for rule in book.productions:
        places = sorted((str(s.category), s.bit, str(s.side)) for s in rule.places)
        alike[type(rule), rule.head, rule.value, *places].append(rule)
    checked = {rule for rule in productions if not _is_implied(rule)}
    for rules in alike.values():
        ranked = [(rule.rule, rule) for rule in sorted(rules, key=lambda rule: -rule.gain)]
        yield from Problem.shadowed(ranked, lambda a, b: b in checked and _covers(a, b))


def _covers(winner: Production, loser: Production) -> bool:
    if winner.layer > loser.layer or winner.discards:  # Overriding is what layers are for.
        return False
    is_same = winner.rule.name == loser.rule.name
    # A → A can follow another, and linearization chooses between a user's unconditional rules.
    if not is_same and not loser.places and loser.head:
        is_judged = not winner.is_default and not loser.is_default and winner.is_unconditional
        if is_judged or loser.head == loser.value:
            return False
    return all(any(map(own.covers, loser.conditions)) for own in winner.conditions)


def _shadowed_lexemes(book: Rulebook) -> Iterator[Problem]:
    alike = defaultdict(list)
    for lexeme in book.lexemes:
        alike[lexeme.value, lexeme.pattern.key, lexeme.layer].append((lexeme.rule, lexeme.body))
    for ranked in alike.values():
        yield from Problem.shadowed(ranked, lambda a, b: a == b or _is_constant(a))


def _is_constant(body: Term) -> bool:
    """Such a lexeme asks nothing of the lexicon, so it never fails."""
    return not any(term.fun in SPELLINGS for term in body.walk())


def _unannotated(book: Rulebook) -> Iterator[Problem]:
    """Functions of several arguments that no rule uses."""
    if book.is_stock:
        return
    used = {production.rule.name for production in book.productions}
    used |= book.disabled.keys() | book.absent.keys()
    for entry in book.entries:
        if isinstance(entry.value, Template | Macro):
            used.update(term.fun for term in entry.value.body.walk())
        elif isinstance(entry.value, CoordinationRoles):
            used.update(*entry.value.kinds)
    for name, signature in book.syntax.items():
        if name not in used and len(signature.args) > 1:
            yield Problem(None, f"no rule labels the arguments of {name} : {signature}", False)
