"""What `check` finds in the rules of UD→GF, beyond the misfits that compiling them found."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from treeconv import Pattern, Problem, choose
from treeconv_gf.annotations.directives import HEAD, SELF
from treeconv_gf.annotations.templates import SPELLINGS, Template
from treeconv_gf.ud2gf.directives import Coordination, Macro
from treeconv_gf.ud2gf.productions import Lexeme, ListProduction, Production
from treeconv_gf.ud2gf.rulebook import Rulebook
from treeconv_gf.ud2gf.templates import closest
from treeconv_grammars import conventions


def problems(book: Rulebook) -> list[Problem]:
    """Default rules are checked against the default grammar alone: they serve many others."""
    productions = [
        production
        for production in book.productions
        if (book.grammar.is_default or not production.is_default)
        and not (production.is_macro and production.rule.name in book.expander.helpers)
    ]
    found = [
        *(p._replace(is_error=True) if p in book.ill_typed else p for p in book.problems),
        *_outside_guidelines(book, productions),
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


def _outside_guidelines(book: Rulebook, productions: list[Production]) -> Iterator[Problem]:
    schemes = conventions()["guidelines"]
    declared = book.rules.entries("guidelines")
    scheme = declared[-1].value if declared else "UD2"
    if scheme not in schemes:
        if scheme != "none":
            cause = f"no guidelines are named {scheme}; {choose(scheme, [*schemes, 'none'])}"
            yield Problem(declared[-1].line.place, cause, is_error=False)
        return
    # What an #assume brings in is the rules' own affair.
    assumed = {word for entry in book.rules.entries("assume") for word in entry.line.words}
    rules: list[Production | Lexeme] = [*productions, *book.lexemes]
    for rule in rules:
        for kind, key, known in ("label", "LABEL", "labels"), ("tag", "POS", "tags"):
            allowed = schemes[scheme][known]
            for value in (v for pattern in _patterns(rule) for v in pattern.values(key)):
                name = value.partition(":")[0]
                is_own = name in (HEAD, SELF) or "*" in name or f"{key}={value}" in assumed
                if name not in allowed and not is_own:
                    hint = choose(name, allowed) or "#guidelines none turns this check off"
                    yield Problem(rule.rule.place, f"{name} is no {kind} of {scheme}; {hint}")


def _unknown_disabled(book: Rulebook) -> Iterator[Problem]:
    grammar = book.grammar
    for name, entry in book.disabled.items():
        is_known = grammar.signature(name) or name in book.absent or name in book.helpers
        if not is_known and name not in grammar.categories and name not in book.expander.macros:
            hint = closest(name, grammar.functions)
            cause = f"there is no rule or function {name} to disable" + f"; {hint}" * bool(hint)
            yield Problem(entry.line.place, cause, is_error=False)


def _unreachable(book: Rulebook, productions: list[Production]) -> Iterator[Problem]:
    """Rules that want a category which nothing gives."""
    given = {rule.value for rule in book.productions if rule.head not in (None, rule.value)}
    given |= {lexeme.value for lexeme in (*book.lexemes, *book.last_resort)}
    built = {rule.value for rule in book.productions if rule.head is None}
    is_whole = not book.absent or book.is_foreign
    for rule in productions:
        wants = [(rule.head, False)] + [(s.category, s.takes_operator) for s in rule.slots]
        for category, takes_operator in wants:
            if category is None or category in given or (takes_operator and category in built):
                continue
            if book.real(category) is None:
                hint = choose(category, book.grammar.categories | given)
                cause = f"unknown category {category} in the type of {rule.rule.name}"
                yield Problem(rule.rule.place, cause + f"; {hint}" * bool(hint))
            elif (is_whole or not rule.is_default) and not _is_implied(rule):
                cause = f"{rule.rule.name} never applies: no rule gives {category}"
                yield Problem(rule.rule.place, cause, is_error=False)
            break
    taken = {rule.head for rule in book.productions}
    taken |= {slot.category for rule in book.productions for slot in rule.slots}
    for rule in productions:
        if rule.is_macro and book.real(rule.value) is None and rule.value not in taken:
            hint = choose(rule.value, book.grammar.categories)
            cause = f"unknown category {rule.value} in the type of {rule.rule.name}"
            yield Problem(rule.rule.place, cause + f"; {hint}" * bool(hint))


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
    checked = set(productions)
    for rules in alike.values():
        for at, rule in enumerate(rules):
            winners = (
                other
                for rank, other in enumerate(rules)
                if (other.gain, -rank) > (rule.gain, -at) and _covers(other, rule)
            )
            winner = next(winners, None) if rule in checked and not _is_implied(rule) else None
            if winner:
                yield _lost(rule, winner)


def _covers(winner: Production, loser: Production) -> bool:
    if winner.layer > loser.layer or winner.discards:  # Overriding is what layers are for.
        return False
    is_same = winner.rule.name == loser.rule.name
    # A → A can follow another, and linearization chooses between a user's unconditional rules.
    if not is_same and not loser.places and loser.head:
        is_judged = not winner.is_default and not loser.is_default and winner.is_unconditional
        if is_judged or loser.head == loser.value:
            return False
    return {c.text for c in winner.conditions} <= {c.text for c in loser.conditions}


def _shadowed_lexemes(book: Rulebook) -> Iterator[Problem]:
    first: dict[tuple[str, str, int], Lexeme] = {}
    for lexeme in book.lexemes:
        winner = first.setdefault((lexeme.value, lexeme.pattern.text, lexeme.layer), lexeme)
        is_sure = not any(term.fun in SPELLINGS for term in winner.body.walk())
        if winner is not lexeme and (is_sure or winner.body == lexeme.body):
            yield _lost(lexeme, winner)


def _lost(loser: Production | Lexeme, winner: Production | Lexeme) -> Problem:
    place = winner.rule.place
    where = f"line {place.line}" if place.file == loser.rule.place.file else place
    cause = f"{loser.rule.name} is shadowed: {winner.rule.name} at {where} always wins"
    return Problem(loser.rule.place, cause, is_error=False)


def _unannotated(book: Rulebook) -> Iterator[Problem]:
    """The default grammar serves other conversions too, so its rules need not use all of it."""
    if book.grammar.is_default and not book.is_foreign:
        return
    used = {production.rule.name for production in book.productions}
    used |= book.disabled.keys() | book.absent.keys()
    for entry in book.entries:
        if isinstance(entry.value, Template | Macro):
            used.update(term.fun for term in entry.value.body.walk())
        elif isinstance(entry.value, Coordination):
            used.update(*entry.value.kinds)
    for name, signature in book.syntax.items():
        if name not in used and len(signature.args) > 1:
            yield Problem(None, f"no rule labels the arguments of {name} : {signature}", False)
