"""The claims of a predicate: tense, anteriority, voice, modals, and the kind of sentence."""

from collections.abc import Iterator

from treeconv import TermNode, Word
from treeconv_eval.meaning.anchors import first_conjunct, relation
from treeconv_eval.meaning.ledger import ABSENT, Ledger, Predication
from treeconv_eval.meaning.spots import key
from treeconv_eval.meaning.table import FALSE_KIND_OF, NO_ROW, SETS, Row

CLAUSAL = frozenset({"ccomp", "csubj", "advcl", "acl", "parataxis", "conj"})
_MOODS = ("statement", "question", "command", "gapped")
_MOOD_OF = {function: mood for mood in _MOODS for function in SETS[mood]}
_OF_A_VERB = SETS["tense"] | SETS["anterior"] | SETS["passive"]


def _helpers(word: Word) -> list[Word]:
    return [child for child in word.children if relation(child) in ("aux", "cop")]


def has_subject(word: Word) -> bool:
    return any(relation(child) in ("nsubj", "csubj") for child in word.children)


class Clause:
    """A predicate of the source with its auxiliaries."""

    def __init__(self, ledger: Ledger, word: Word) -> None:
        self.ledger = ledger
        self.word = word
        self.helpers = _helpers(word)
        self.is_wrapped = False
        """Whether it is the predicate of a further clause: "the point is that it rains"."""
        self.shared: Word | None = None
        """The conjunct whose auxiliaries it shares: "did not sing or dance"."""
        self._leave_out_outer_copula()
        self.finite, self.tense = self._finite()
        if self.finite is None and word.label == "conj":
            self._share_auxiliaries()

    def _finite(self) -> tuple[Word | None, Row]:
        for verb in (*self.helpers, self.word):
            if (row := self.ledger.table.row("tense", verb)).role:
                return verb, row
        return None, NO_ROW

    def _leave_out_outer_copula(self) -> None:
        copulas = [helper for helper in self.helpers if relation(helper) == "cop"]
        if copulas and any(child.label.endswith(":outer") for child in self.word.children):
            everything = self.helpers
            self.helpers = [h for h in everything if h.position > copulas[0].position]
            self.is_wrapped = self._finite()[0] is not None
            if not self.is_wrapped:
                self.helpers = everything

    def _share_auxiliaries(self) -> None:
        head = self.word.parent
        first = head if head is not None and _helpers(head) else first_conjunct(self.word)
        own = (self.helpers or [self.word])[0]
        if own.pos not in ("VERB", "AUX") or any(c.label == "mark" for c in self.word.children):
            return
        # It takes over what governs a verb of its own form: "has been sold and (been) paid".
        helpers = _helpers(first)
        forms = [verb.feats.get("VerbForm") or verb.xpos for verb in (*helpers, first, own)]
        if forms[-1] in forms[:-1]:
            level = first if not self.helpers and forms[-2] == forms[-1] else None
            level = level or [*helpers, first][forms.index(forms[-1])]
            self.helpers = [h for h in helpers if h is not level] + self.helpers
            self.finite, self.tense = self._finite()
            self.shared = first if self.finite else None

    def with_role(self, role: str) -> list[Word]:
        return [helper for helper in self.helpers if self.ledger.rows[helper].role == role]


def find_clauses(ledger: Ledger) -> dict[Word, Clause]:
    """The predicates of the source."""
    return {
        word: Clause(ledger, word)
        for word in ledger.words
        if relation(word)
        not in ("aux", "cop", "case", "mark", "fixed", "reparandum", "goeswith", "flat")
        and (word.pos in ("VERB", "AUX") or (word.children and _helpers(word)))
    }


def judge_clause(clause: Clause) -> None:
    ledger, word = clause.ledger, clause.word
    said = ledger.predication(word)
    if ledger.infinitive_for(word):
        clause.tense = ledger.rows[word]
    if clause.is_wrapped:
        for node in said.beyond:
            ledger.accounted.update([node, *node.children])
            ledger.accounted.update(n for child in node.children[:1] for n in child.children)
    if clause.with_role("unknown") or not (word.feats or word.xpos != "_" or clause.helpers):
        # An auxiliary that the table does not know may say anything.
        ledger.accounted.update(said.among(_OF_A_VERB), (modal.node for modal in said.modals))
    else:
        _judge_tense(clause, said)
    _judge_anteriority(clause, said)
    _judge_voice(clause, said)
    _judge_modals(clause, said)
    _judge_mood(clause, said)


def _found(said: Predication, nodes: list[TermNode]) -> list[TermNode] | str:
    return nodes if said.nodes else ABSENT


def _judge_tense(clause: Clause, said: Predication) -> None:
    row, ledger = clause.tense, clause.ledger
    found = said.among(SETS["tense"])
    if clause.finite is None:
        # A participle or a converb that the tree makes a clause may take a tense.
        word = clause.word
        has_own_time = has_subject(word) or "Person[psor]" in word.feats
        if has_own_time or "VerbForm" not in word.feats or "Past" in word.feats.values():
            ledger.accounted.update(found, said.among(SETS["anterior"]))
    elif row.is_optional:
        ledger.accounted.update(node for node in found if node.label in row.functions)
    elif row.functions != ("command",):
        is_kept = len(found) == 1 and found[0].label in row.functions
        kind = FALSE_KIND_OF.get(row.functions[0], "tense")
        ledger.judge(clause.finite, kind, is_kept, row.wanted, _found(said, found))


def _judge_anteriority(clause: Clause, said: Predication) -> None:
    ledger = clause.ledger
    perfects = clause.with_role("perfect")
    row = ledger.table.row("anteriority", clause.word)
    found = said.among(SETS["anterior"])
    if not perfects and (not row.role or row.is_optional):
        ledger.accounted.update(found[:1] if row.role else ())
        return
    wanted, is_kept = "AAnter", len(found) == 1
    if perfects and said.modals and clause.with_role("modal"):
        # "must have gone" is not "has had to go".
        is_inner = clause.finite in clause.with_role("modal")
        if is_inner or clause.finite in perfects:
            wanted += " under the modal" if is_inner else " over the modal"
            is_kept = is_kept and (found[0] in said.inner) == is_inner
    ledger.judge([*perfects, clause.word][0], "anteriority", is_kept, wanted, _found(said, found))


def _judge_voice(clause: Clause, said: Predication) -> None:
    ledger, word = clause.ledger, clause.word
    row = ledger.table.row("voice", word)
    if clause.shared and clause.with_role("passive") and (not row.role or row.is_optional):
        row = ledger.table.row("voice", clause.shared)
    if not row.role:
        return
    right = {f for name in row.functions for f in SETS.get(name, (name,))}
    found = said.among(right | SETS["passive"] | SETS["participle"])
    if row.is_optional:
        ledger.accounted.update(found[:1])
        return
    spot = ledger.spot.get(word)
    is_adjective = spot and spot.category in ("A", "A2") and spot.stem != key(word.lemma)
    is_kept = len(found) == 1 and found[0].label in right
    is_kept = is_kept or (not found and bool(is_adjective))
    ledger.judge(word, "voice", is_kept, f"a {row.wanted}", _found(said, found))


def _judge_modals(clause: Clause, said: Predication) -> None:
    ledger, word = clause.ledger, clause.word
    verbs = list(said.modals)
    if (own := ledger.spot.get(word)) is not None and own.function in SETS["impersonal"]:
        verbs += [spot for spot in own.dependents if spot.category == "VV"]
    claims = [(modal, verbs) for modal in clause.with_role("modal")]
    if ledger.rows[word].role == "modal":
        claims.append((word, [own] if own else []))
    for modal, spots in claims:
        row = ledger.rows[modal]
        names = {key(modal.lemma), key(modal.form)} if row.may_coin else set()
        right = [
            spot.node
            for spot in spots
            if spot.function in row.functions
            or (names and (spot.stem in names or spot.function not in FALSE_KIND_OF))
        ]
        if row.is_optional:
            ledger.accounted.update(right)
            continue
        is_kept = right and len({node.label for node in right}) == len(right)
        found = right or [spot.node for spot in spots]
        ledger.judge(modal, "modal", is_kept, row.wanted, _found(said, found))


def clause_words(word: Word) -> Iterator[Word]:
    """A predicate and what depends on it, down to other clauses."""
    pending = [word]
    for found in pending:
        yield found
        pending += [
            child
            for child in found.children
            if relation(child) not in CLAUSAL or (child.label == "conj" and found is not word)
        ]


def _judge_mood(clause: Clause, said: Predication) -> None:
    ledger, word = clause.ledger, clause.word
    found = [node for node in (*said.nodes, *said.beyond) if node.label in _MOOD_OF][:1]
    mood = _MOOD_OF[found[0].label] if found else ""
    wanted, allowed = _moods(clause)
    if mood == "statement" and wanted == "question" and _is_in_statement_order(clause):
        marked = any(node.label in SETS["question-mark"] for node in ledger.nodes)
        allowed = {"statement"} if marked else allowed
    if wanted:
        is_kept = mood in (wanted, "gapped", *allowed)
        ledger.judge(word, wanted, is_kept, f"a {wanted}", _found(said, found))
    elif mood in allowed:
        ledger.accounted.update(found)
    if wanted == "command" or "command" in allowed:
        ledger.accounted.update(said.among(SETS["command"]))


def _moods(clause: Clause) -> tuple[str, set[str]]:
    """The kind of sentence that a clause surely is, if any, and those that it may be."""
    ledger, word, tense = clause.ledger, clause.word, clause.tense
    if tense.functions == ("command",) and not tense.is_optional:
        return "command", set()
    allowed = {"command"} if "command" in tense.functions else set()
    first = first_conjunct(word)
    if clause.finite is None and not has_subject(word) and relation(first) in ("root", "parataxis"):
        allowed.add("command")
    roles = {ledger.rows[member].role for member in clause_words(word)}
    asks = "whether" in roles or any("Ko" in h.feats.get("Clitic", "") for h in clause.helpers)
    asks_word = "interrogative" in roles
    has_mark = bool(ledger.children(word, "question-mark"))
    if clause.finite is not None and (
        (asks and relation(word) in ("root", "ccomp", "csubj"))
        or (asks_word and (has_mark or (word.label == "ccomp" and not _has_marker(ledger, word))))
        or (has_mark and word.parent is None and not _has_other_clauses(word))
    ):
        return "question", allowed
    # A question mark may close any of several clauses, and a question word may be far off.
    around = [*first.walk(), *filter(None, [first.parent])]
    if any(ledger.rows[w].role in ("interrogative", "whether") for w in around) or any(
        row.role == "question-mark" for row in ledger.rows.values()
    ):
        allowed.add("question")
    if first.parent is not None and "Rel" in first.parent.feats.get("PronType", ""):
        allowed.add("question")  # a free relative
    is_main = relation(first) in ("root", "parataxis", "ccomp")
    return ("statement" if clause.finite and is_main and not allowed else ""), allowed


def _has_marker(ledger: Ledger, word: Word) -> bool:
    return any(c.label == "mark" and ledger.rows[c].role != "interrogative" for c in word.children)


def _has_other_clauses(word: Word) -> bool:
    return any(relation(child) in ("conj", "parataxis", "ccomp") for child in word.children)


def _is_in_statement_order(clause: Clause) -> bool:
    """ "You like it?" """
    ledger, word, finite = clause.ledger, clause.word, clause.finite
    if not ledger.table.traits["inverts"] or finite is None or word.parent is not None:
        return False
    subjects = [child for child in word.children if relation(child) in ("nsubj", "expl")]
    return all(subject.position < finite.position for subject in subjects) and not any(
        ledger.rows[member].role == "interrogative" for member in clause_words(word)
    )
