"""One sentence under examination, and the verdicts on its claims."""

from collections.abc import Collection, Iterable
from typing import NamedTuple

from treeconv import DependencyTree, Term, TermNode, Word
from treeconv_eval.meaning.anchors import Anchors, relation
from treeconv_eval.meaning.spots import Spot, operators, spots_of
from treeconv_eval.meaning.table import FALSE_KIND_OF, SAME_AS, SETS, Row, Table

ABSENT = "the word is not in core"


class Verdict(NamedTuple):
    """A claim, kept or lost. A false claim is one of the tree's that the source does not make."""

    word: Word | None
    kind: str
    is_kept: bool
    wanted: str = ""
    found: str = ""
    is_false: bool = False


class Predication(NamedTuple):
    """What a term says of a word as a predicate."""

    nodes: list[TermNode]
    """The functions over the word up to its clause, with their tense and polarity."""
    inner: list[TermNode]
    """Those of them that lie under a modal."""
    beyond: list[TermNode]
    """The nodes that the clause heads."""
    modals: list[Spot]

    def among(self, functions: Collection[str]) -> list[TermNode]:
        return [node for node in self.nodes if node.label in functions]

    @property
    def is_clause(self) -> bool:
        return bool(self.among(SETS["clause"]))


class Ledger:
    """Holds both trees, and collects verdicts and the nodes that they account for."""

    def __init__(self, source: DependencyTree, core: Term, table: Table) -> None:
        self.words = source.words
        self.table = table
        self.nodes = TermNode.of(core)
        for node in self.nodes:
            if node.label in SAME_AS:
                node.label = node.form = SAME_AS[node.label]
        self.spots = spots_of(self.nodes)
        self.rows = {word: self._row(word) for word in source.words}
        self.anchors = Anchors(source, self.spots, self.rows, table)
        self.spot = self.anchors.spot
        self.verdicts: list[Verdict] = []
        self.accounted: set[TermNode] = set()
        self._predications: dict[Word, Predication] = {}

    def _row(self, word: Word) -> Row:
        row = self.table.row("words", word)
        if row.role == "pronoun" and not row.functions:
            return row._replace(functions=self.table.row("person", word).functions)
        return row

    def children(self, word: Word, *roles: str) -> list[Word]:
        """The word's dependents that have one of these roles."""
        return [child for child in word.children if self.rows[child].role in roles]

    def judge(
        self, word: Word, kind: str, is_kept: object, wanted: str, found: Iterable[TermNode] | str
    ) -> None:
        """Record a claim. The nodes that were found count as no false claim besides."""
        if not isinstance(found, str):
            found = list(found)
            self.accounted.update(found)
            found = "" if is_kept else " ".join(node.label for node in found) or "none"
        self.verdicts.append(Verdict(word, kind, bool(is_kept), wanted, found))

    def refute(self, word: Word | None, kind: str, node: TermNode) -> None:
        """Record a false claim."""
        self.verdicts.append(Verdict(word, kind, False, "none", node.label, is_false=True))

    def predication(self, word: Word) -> Predication:
        if word not in self._predications:
            self._predications[word] = self._climb(self.infinitive_for(word) or word)
        return self._predications[word]

    def infinitive_for(self, word: Word) -> Word | None:
        """The predicate that heads the clause of a periphrasis: "sleep" of "is going to sleep"."""
        if self.rows[word].role != "periphrasis" or word in self.spot:
            return None
        verbs = (c for c in word.children if c.pos == "VERB" or c.label.startswith("xcomp"))
        verb = next((c for c in verbs if c in self.spot), None)
        return verb if verb and self.predication(verb).is_clause else None

    def _climb(self, word: Word) -> Predication:
        """Go up from a word through its auxiliaries, and through verbs that stand for no word."""
        found = Predication([], [], [], [])
        helpers = [c for c in word.children if relation(c) in ("aux", "cop")]
        spot = self.spot.get(word) or next((self.spot[h] for h in helpers if h in self.spot), None)
        is_done = False
        while spot is not None:
            for node in spot.spine:
                if is_done:
                    found.beyond.append(node)
                    continue
                found.nodes.append(node)
                if len(node.children) > 1 and not self._is_complement_marking(node):
                    found.nodes.extend(operators(node))
                if node.label in SETS["nonfinite"] and not self._is_complement_marking(node):
                    found.inner[:] = found.nodes
                is_done = node.label in SETS["clause"]
            above = spot.attachment
            if is_done or above is None:
                break
            is_complement = above.label in SETS["verb-complement"]
            if is_complement:
                found.nodes.extend(operators(above))
            spot = next((g for g in spot.governors if self.anchors.is_light(g, word)), None)
            if spot is not None and is_complement:
                found.inner[:] = found.nodes
            elif spot is not None and not helpers and word.pos != "VERB":
                break
            if spot is not None and spot.category == "VV":
                found.modals.append(spot)
        return found

    @staticmethod
    def _is_complement_marking(node: TermNode) -> bool:
        return node.label in SETS["nonfinite"] and node.label in SETS["verb-complement"]

    def close(self) -> list[Verdict]:
        """All verdicts, in the order of the words, with the false claims."""
        strays = [n for n in self.nodes if n.label in FALSE_KIND_OF and n not in self.accounted]
        for node in strays:
            self.refute(self._word_at(node), FALSE_KIND_OF[node.label], node)
        return sorted(self.verdicts, key=lambda v: v.word.position if v.word else 0)

    def _word_at(self, node: TermNode | None) -> Word | None:
        """The word that heads a node, or the nearest one above."""
        while node is not None:
            for word, spot in self.spot.items():
                if node in spot.spine:
                    return word
            node = node.parent
        return None
