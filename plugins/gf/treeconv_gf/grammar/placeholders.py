"""Placeholders in a form that GF can type."""

from contextlib import suppress

from treeconv import Literal, SentenceError, Term, TermNode, TreeconvError
from treeconv_gf.grammar.compiled import Grammar


def typed_placeholders(term: Term, grammar: Grammar, category: str) -> Term:
    """The same term with each placeholder bare, and what it stood over in backups.

    GF cannot infer the type of `?1 a b`. `category` is that of the whole term.

    >>> from treeconv import parse_term
    >>> print(typed_placeholders(parse_term("UttNP (?1 now_Adv)"), Grammar.load(), "Utt"))
    UttNP (BackupAfterNP ?1 (AdvBackup now_Adv))
    """
    if not grammar.extends_default:
        raise TreeconvError(f"{grammar.path.name} has no backups to type a placeholder with")
    nodes = grammar.nodes(term)
    terms: dict[TermNode, Term] = {}
    # Backups that a node's own category cannot carry go to the nearest node above that can.
    waiting: dict[TermNode, list[Term]] = {}
    for node in reversed(nodes):
        own, backups = node.term, []
        for child in node.children:
            if own.is_placeholder and not child.term.is_placeholder:
                backups.append(_as_backup(terms[child], child.pos, grammar))
            backups += waiting.pop(child)
        if node.children:
            own = Term(own.fun, [] if own.is_placeholder else [terms[c] for c in node.children])
        carrier = f"BackupAfter{category if node.pos == '_' and not node.parent else node.pos}"
        while backups and carrier in grammar.functions:
            own = Term(carrier, [own, backups.pop(0)])
        terms[node], waiting[node] = own, backups
    return terms[nodes[0]]


def _as_backup(term: Term, category: str, grammar: Grammar) -> Term:
    """A phrase of a category that has no backup is kept as its text."""
    if f"{category}Backup" in grammar.functions:
        return Term(f"{category}Backup", [term])
    if category == "Backup":
        return term
    text = str(term.value) if isinstance(term, Literal) else term.fun
    if not isinstance(term, Literal) and (concrete := grammar.concrete()):
        with suppress(SentenceError):
            text = concrete.linearize(term)
    return Term("StringBackup", [Literal(text)])
