"""The part of a GF tree that is interpreted."""

from treeconv import Literal, Term, TermTree
from treeconv_grammars import conventions


def core_of(sentence: TermTree) -> Term:
    """The record's `core`, or its tree less the backups and the functions that attach them."""
    term, marker = sentence.core or sentence.tree, conventions()["backups"]["marker"]
    if not any(marker in node.fun for node in term.walk()):
        return term

    def sound(node: Term, arguments: list[Term | None]) -> Term | None:
        kept = [argument for argument in arguments if argument is not None]
        if isinstance(node, Literal) or marker not in node.fun or "_" in node.fun:
            return Term(node.fun, kept) if arguments else node
        return None if node.fun.endswith(marker) or not kept else kept[-1]

    return term.fold(sound) or Term("?")
