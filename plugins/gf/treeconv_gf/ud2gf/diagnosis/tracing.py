"""Writes partial trees, and the steps of a derivation, for people to read."""

from treeconv import DependencyTree, Step, Term
from treeconv_gf.ud2gf.output.assembly import Assembly
from treeconv_gf.ud2gf.rules.compiler import UNSPOKEN
from treeconv_gf.ud2gf.rules.productions import Production
from treeconv_gf.ud2gf.search.items import Cell, Item

_STEP_WIDTH = 70
_TREE_WIDTH = 300


def steps_of(assembly: Assembly, tree: DependencyTree) -> list[Step]:
    """Dependents before their heads, and otherwise from left to right. Backups have steps too."""
    items = [part for cell in _bottom_up(assembly) for part in own_parts(assembly.chosen[cell])]
    unexpanded: dict[Item, Term] = {}
    if any(isinstance(item.rule, Production) and item.rule.is_macro for item in items):
        _add_unexpanded(items, unexpanded)
    steps = []
    for item in items:
        if item.term is not UNSPOKEN:
            words = [tree.words[cell.word.position - 1] for cell in cells_of(item)]
            expanded = f"{brief(item.built(), _STEP_WIDTH)} : {item.rule.value}"
            result = expanded
            if unexpanded:
                result = f"{brief(unexpanded[item], _STEP_WIDTH)} : {item.rule.value}"
            steps.append(Step(item.rule.rule, words, result, expanded * (expanded != result)))
    return steps


def _bottom_up(assembly: Assembly) -> list[Cell]:
    order, pending = [], [cell for cell in assembly.chosen if cell.word.parent is None]
    while pending:
        order.append(pending.pop())
        pending += sorted(order[-1].dependents, key=lambda cell: cell.word.position)
    return order[::-1]


def own_parts(item: Item | None) -> list[Item]:
    """The trees that were built at the item's own word for it, smallest first."""
    parts, pending = [], [item] if item else []
    while pending:
        parts.append(pending.pop())
        pending += [arg for arg in parts[-1].args if arg.cell is parts[-1].cell]
    return parts[::-1]


def cells_of(item: Item) -> list[Cell]:
    """The words that the last rule took, in the order of its arguments."""
    cells = []
    for arg in item.args:
        is_operator = arg.cell is item.cell and arg is not item.head
        cells += [s for s in cells_of(arg) if s is not item.cell] if is_operator else [arg.cell]
    return list(dict.fromkeys([*cells, item.cell, *item.words]))


def written(item: Item, expand: bool) -> str:
    """A tree with its category. Macros stand by their names unless `expand` is set."""
    terms: dict[Item, Term] = {}
    if not expand:
        _add_unexpanded(item.parts()[::-1], terms)
    return f"{brief(terms.get(item) or item.built(), _TREE_WIDTH)} : {item.rule.value}"


def _add_unexpanded(bottom_up: list[Item], terms: dict[Item, Term]) -> None:
    for item in bottom_up:
        rule = item.rule
        if isinstance(rule, Production):
            args = [terms.get(arg) or arg.built() for arg in item.args]
            terms[item] = Term(rule.rule.name, args) if rule.is_macro else rule.build(args)
        else:
            terms[item] = item.built()


def brief(term: Term, width: int) -> str:
    """A term, with as many of its levels as fit in about this many characters."""
    depth, length, level = 0, 0, [term]
    while level:
        length += sum([len(part.fun) + 3 for part in level])
        if length > width and depth > 1:
            break
        depth += 1
        level = [arg for part in level for arg in part.args]
    return _cut(term, depth)


def _cut(term: Term, depth: int) -> str:
    if not term.args:
        return str(term)
    parts = [str(Term(term.fun))]
    if depth == 1:
        return f"{parts[0]} …"
    for arg in term.args:
        parts.append(f"({_cut(arg, depth - 1)})" if arg.args else str(arg))
    return " ".join(parts)
