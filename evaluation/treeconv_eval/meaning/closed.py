"""The claims of closed-class words: pronouns, possessors, demonstratives and conjunctions."""

from collections.abc import Mapping

from treeconv import TermNode, Word
from treeconv_eval.meaning.anchors import first_conjunct, relation
from treeconv_eval.meaning.clauses import Clause, has_subject
from treeconv_eval.meaning.ledger import ABSENT, Ledger
from treeconv_eval.meaning.nominals import determination
from treeconv_eval.meaning.spots import Spot, key
from treeconv_eval.meaning.table import SETS, Row


def _is_third(functions: tuple[str, ...]) -> bool:
    return not {"he_Pron", "she_Pron", "it_Pron", "they_Pron"}.isdisjoint(functions)


def judge_pronoun(ledger: Ledger, word: Word, clauses: Mapping[Word, Clause]) -> None:
    """A personal pronoun, a possessive or a demonstrative."""
    row, spot, head = ledger.rows[word], ledger.spot.get(word), word.parent
    if row.is_optional or (
        spot is not None and spot.is_literal and len(ledger.anchors.owners[spot]) > 1
    ):
        ledger.accounted.update([spot.node] if spot else ())
        return
    is_possessor = row.role == "possessor" or word.label in ("nmod:poss", "det:poss")
    kind = "possessor" if is_possessor and row.role != "demonstrative" else row.role
    if spot is not None and spot.function in row.functions:
        fault = _misplacement(ledger, word, spot, kind)
        ledger.accounted.add(spot.node)
        ledger.judge(word, kind, not fault, row.wanted, f"{spot.function} {fault}")
        return
    if spot is None and head is not None:
        other = _said_otherwise(ledger, word, head, kind, clauses)
        if other is not None:
            ledger.judge(word, kind, True, row.wanted, other)
            return
    strays = [spot] if spot else _strays(ledger, word)[:1]
    ledger.judge(word, kind, False, row.wanted, [stray.node for stray in strays] or ABSENT)


def _misplacement(ledger: Ledger, word: Word, spot: Spot, kind: str) -> str:
    if not ledger.anchors.is_in_place(word, spot):
        return "elsewhere"
    head = word.parent
    if head is not None and head.pos == "VERB" and head in ledger.spot:
        is_active = not ledger.predication(head).among(SETS["passive"])
        if word.label == "nsubj" and is_active and spot.is_argument("object", 1):
            return "as the object" if ledger.spot[head] in spot.governors else ""
        if word.label == "obj" and is_active and spot.is_argument("subject", 0):
            return (
                "as the subject"
                if ledger.spot[head] in spot.governors and has_subject(head)
                else ""
            )
    if (
        kind == "possessor"
        and head is not None
        and head.pos == "NOUN"
        and spot.is_argument("subject", 0)
    ):
        return "as a subject"
    return ""


def _said_otherwise(
    ledger: Ledger, word: Word, head: Word, kind: str, clauses: Mapping[Word, Clause]
) -> list[TermNode] | None:
    """The nodes that say a pronoun without a word for it, if there are such."""
    row = ledger.rows[word]
    if kind == "possessor":
        return _reflexive_possessor(ledger, head, row) or None
    if "DefArt" in row.functions:
        spots = [ledger.spot[w] for w in (head, *word.children) if w in ledger.spot]
        articles = [n for spot in spots for n in determination(spot) if n.label == "DefArt"]
        if articles and relation(word) == "det":
            return articles
    said = ledger.predication(head)
    if relation(word) == "nsubj" and "it_Pron" in row.functions:
        return said.among(SETS["impersonal"]) or None
    if "we_Pron" in row.functions and (found := said.among(("ImpPl1",))):
        return found
    if relation(word) == "nsubj" and word.feats.get("Person") == "2":
        return said.among(SETS["command"]) or None
    # "je me lave": an object that is the subject again may be a reflexive, or part of the verb.
    verb = head.parent if head.label == "xcomp" and head.parent else head
    if said.nodes and relation(word) != "nsubj" and not _is_third(row.functions):
        subjects = [
            ledger.rows[c].functions
            for c in first_conjunct(verb).children + verb.children
            if relation(c) == "nsubj"
        ]
        if verb in clauses and (finite := clauses[verb].finite) is not None:
            subjects.append(ledger.table.row("person", finite).functions)
        subjects = [functions for functions in subjects if functions]
        is_reflexive = any(node.label.startswith("Refl") for node in said.nodes)
        is_lexeme = head in ledger.spot and ledger.spot[head].function.count("_") > 1
        is_same = any(set(row.functions) & set(functions) for functions in subjects)
        if (is_reflexive or is_lexeme) and (is_same or not subjects):
            return []
    return None


def _reflexive_possessor(ledger: Ledger, noun: Word, row: Row) -> list[TermNode]:
    """A `ReflPoss` at the noun, if the subject can be that possessor."""
    spot = ledger.spot.get(noun)
    if spot is None:
        return []
    found = [node for node in determination(spot) if node.label in SETS["reflexive-possessive"]]
    above = [spot]
    subjects: list[Spot] = []
    while above and not subjects:
        subjects = [other for other in above[0].dependents if other.is_argument("subject", 0)]
        above = above[0].governors
    if subjects and subjects[0].category == "Pron":
        return found if subjects[0].function in row.functions else []
    return found if _is_third(row.functions) or not subjects else []


def _strays(ledger: Ledger, word: Word) -> list[Spot]:
    """Pronouns and determiners that stand where the word does, and are no other word's."""
    return [
        spot
        for spot in ledger.spots
        if spot.category in ("Pron", "Quant")
        and spot not in ledger.anchors.owners
        and spot.node not in ledger.accounted
        and ledger.anchors.is_in_place(word, spot)
    ]


def _free_pronouns(ledger: Ledger, spots: list[Spot]) -> list[Spot]:
    return [
        other
        for spot in spots
        for other in spot.dependents
        if other.category == "Pron" and other not in ledger.anchors.owners
    ]


def judge_possessive_affix(ledger: Ledger, word: Word) -> None:
    row = ledger.table.row("possessor", word)
    if not row.role or any(
        ledger.rows[child].role == "pronoun" and relation(child) in ("nmod", "nsubj")
        for child in word.children
    ):
        return
    spot = ledger.spot.get(word)
    near = [spot, *(spot.governors if spot.category == "Prep" else ())] if spot else []
    pronouns = _free_pronouns(ledger, near)
    pronouns += [s for s in near[1:] if s.category == "Pron"]
    if spot is None and word.pos in ("ADP", "ADV"):  # "kanssani" is "with me".
        pronouns = _strays(ledger, word)
    right = [pronoun.node for pronoun in pronouns if pronoun.function in row.functions]
    if row.is_optional:
        ledger.accounted.update(right)
        return
    right = right or _reflexive_possessor(ledger, word, row)
    found = right or [pronoun.node for pronoun in pronouns]
    ledger.judge(word, "possessor", len(right) == 1, row.wanted, found if spot else ABSENT)


def judge_unspoken_subject(clause: Clause) -> None:
    """A verb's person, where it has no subject."""
    ledger, word = clause.ledger, clause.word
    if any(relation(child) == "nsubj" for child in word.children) and word.pos == "VERB":
        return
    said = ledger.predication(word)
    spots = [ledger.spot[word], *said.modals] if word in ledger.spot else []
    pronouns = [p for p in _free_pronouns(ledger, spots) if p.is_argument("subject", 0)]
    persons = [ledger.table.row("person", verb) for verb in (*clause.helpers, word)]
    row = next((row for row in persons if row.role), None)
    is_own = clause.finite is not None and word.label != "conj" and not has_subject(word)
    if row is None or not is_own or "command" in clause.tense.functions:
        ledger.accounted.update(pronoun.node for pronoun in pronouns)
    elif ledger.table.traits["drops-subjects"] and not _is_third(row.functions):
        is_kept = len(pronouns) == 1 and pronouns[0].function in row.functions
        found = [pronoun.node for pronoun in pronouns] if said.nodes else ABSENT
        ledger.judge(clause.finite or word, "pronoun", is_kept, row.wanted, found)
    else:
        ledger.accounted.update(p.node for p in pronouns if p.function in row.functions)


def judge_conjunctions(ledger: Ledger) -> None:
    conjunctions = [s for s in ledger.spots if s.category in ("Conj", "DConj", "PConj")]
    for word in ledger.words:
        row = ledger.rows[word]
        if row.role == "conjunction":
            _judge_conjunction(ledger, word, row, conjunctions)
        elif word.label == "conj" and not ledger.children(word, "conjunction"):
            # The RGL has no list without a conjunction, and the table knows only the commonest.
            is_last = not any(
                c.label == "conj" and c.position > word.position
                for c in (word.parent or word).children
            )
            if is_last:
                ledger.accounted.update(s.node for s in conjunctions if _joins(ledger, s, word))
        elif relation(word) == "cc" and word.parent is not None:
            ledger.accounted.update(s.node for s in conjunctions if _joins(ledger, s, word.parent))


def _joins(ledger: Ledger, conjunction: Spot, conjunct: Word) -> bool:
    spot = ledger.spot.get(conjunct)
    if spot is None:
        # A conjunct may have no word of its own, as in "and so do I".
        return any(governor not in ledger.anchors.owners for governor in conjunction.governors)
    heads = [spot, *ledger.predication(conjunct).modals]
    heads += [g for g in spot.governors if ledger.anchors.is_light(g, conjunct)]
    # The tree may take a conjunct's quantifier or complement for its head.
    heads += [
        g
        for g in spot.governors
        for owner in ledger.anchors.owners.get(g, ())
        if owner.parent is conjunct
    ]
    return any(head in conjunction.governors for head in heads)


def _judge_conjunction(ledger: Ledger, word: Word, row: Row, conjunctions: list[Spot]) -> None:
    own, conjunct = ledger.spot.get(word), word.parent or word
    if (
        own is not None
        and own.category not in ("Conj", "DConj", "PConj")
        and len(ledger.anchors.owners[own]) > 1
    ):
        return  # inside a name
    if is_inside_number(ledger, conjunct):
        return
    opens = conjunct.label != "conj"
    found = [spot for spot in conjunctions if _joins(ledger, spot, conjunct)]
    if opens and own in conjunctions and own not in found and word.position <= 2:
        found.append(own)
    # The RGL's "but" only opens a sentence, so between phrases it may be coined.
    may_coin = "but_PConj" in row.functions and not opens
    right = [
        spot
        for spot in found
        if spot.function in row.functions or (may_coin and spot.stem == key(word.form))
    ]
    if row.is_optional:
        ledger.accounted.update(spot.node for spot in right)
        return
    shown = right or [spot for spot in found if spot is own or spot not in ledger.anchors.owners]
    ledger.judge(word, "conjunction", right, row.wanted, [spot.node for spot in shown])


def is_inside_number(ledger: Ledger, word: Word) -> bool:
    """ "two hundred and six" """
    head = word.parent
    return word.pos == "NUM" and word.label != "conj" and head is not None and head.pos == "NUM"
