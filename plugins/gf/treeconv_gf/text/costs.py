"""The `#cost` rules, which tell what counts cannot: "yesterday" modifies no noun."""

from typing import cast

from treeconv import Directive, Index, Line, Literal, Pattern, RuleSet, Term, TermNode
from treeconv_gf.runtime.abstract import AbstractSyntax, split_coined


def _cost(line: Line) -> tuple[Pattern, float]:
    try:
        amount = float(line.words[0])
    except (IndexError, ValueError):
        raise line.error("expected a number and a pattern") from None
    return line.part(1).pattern(), amount


COST = Directive("cost", _cost, "#cost 5 AdvCN[child([LEMMA=yesterday])]")


class _Phrase(TermNode):
    """Its `pos` is its category. `lemma` and `xpos` are the lemma and category of its head word."""

    __slots__ = ("feats", "xpos")


class Costs:
    """Sums the costs of a tree's nodes."""

    def __init__(self, grammar: AbstractSyntax, rules: RuleSet) -> None:
        self._grammar = grammar
        self._index = Index[float](entry.value for entry in rules.entries(COST.name))
        self._places = dict.fromkeys(rules.words("head-initial"), 0)
        self._places |= dict.fromkeys(rules.words("head-final"), -1)
        self._marking = frozenset(rules.words("marking-categories"))
        ranking = rules.words("head-categories")
        self._ranks = {category: rank for rank, category in enumerate(ranking)}

    def of(self, tree: Term) -> float:
        nodes = cast(list[_Phrase], _Phrase.of(tree))
        for node in reversed(nodes):
            self._describe(node)
        return sum(cost for _, cost in self._index.matches(nodes))

    def _describe(self, node: _Phrase) -> None:
        """Give a node its head's word and features, and a feature for its preposition or such."""
        signature = None if isinstance(node.term, Literal) else self._grammar.signature(node.label)
        node.pos = node.xpos = signature.value if signature else "String"
        node.feats = {}
        if not node.children:
            node.lemma = split_coined(node.label)[0] or node.lemma if signature else node.lemma
            return
        head = self._head(node)
        node.lemma, node.xpos = head.lemma, head.xpos
        feats = dict(head.feats)
        for child in node.children:
            if child.pos in self._marking:
                feats |= {**child.feats, child.pos: child.lemma}
        node.feats = feats

    def _head(self, node: TermNode) -> TermNode:
        if node.label in self._places:
            return node.children[self._places[node.label]]
        last = len(self._ranks)
        return min(node.children, key=lambda c: (c.pos != node.pos, self._ranks.get(c.pos, last)))
