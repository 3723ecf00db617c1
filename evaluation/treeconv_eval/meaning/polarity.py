"""Negation: by a particle, by a word such as "nobody", or by both together."""

from collections.abc import Mapping

from treeconv import TermNode, Word
from treeconv_eval.meaning.anchors import first_conjunct, relation
from treeconv_eval.meaning.clauses import Clause, clause_words
from treeconv_eval.meaning.ledger import ABSENT, Ledger
from treeconv_eval.meaning.table import SETS

_KIND = "polarity"
_ATTRIBUTES = ("amod", "acl")


def judge_polarity(ledger: Ledger, clauses: Mapping[Word, Clause]) -> None:
    for word in ledger.words:
        role = ledger.rows[word].role
        if role == "negative":
            _judge_negative_word(ledger, word, _predicate_over(word, clauses))
        elif role == "polar":
            _allow_negation(ledger, word, _predicate_over(word, clauses))
        elif word.feats.get("Polarity") == "Neg" and word in ledger.spot:
            # An affix may be said by a word: "not big".
            below = ledger.spot[word].dependents
            ledger.accounted.update(
                [spot.node for spot in below if spot.function in SETS["phrase-negation"]][:1]
            )
    for word in ledger.words:
        particles = ledger.children(word, "not", "weak") if word.children else []
        if word in clauses:
            _judge_predicate(clauses[word], particles)
        elif particles:
            _judge_phrase(ledger, word, particles[0], _predicate_over(word, clauses))


def _predicate_over(word: Word, clauses: Mapping[Word, Clause]) -> Word:
    while word not in clauses and word.parent is not None:
        word = word.parent
    return word


def _negations(ledger: Ledger, word: Word) -> list[TermNode]:
    return ledger.predication(word).among(SETS["negation"])


def _has_particle(ledger: Ledger, word: Word) -> bool:
    return bool(ledger.children(word, "not", "weak"))


def _judge_negative_word(ledger: Ledger, word: Word, predicate: Word) -> None:
    row, spot = ledger.rows[word], ledger.spot.get(word)
    if spot is not None and (spot.function in row.functions or row.may_coin or spot.is_literal):
        in_place = spot.is_literal or ledger.anchors.is_in_place(word, spot)
        ledger.accounted.add(spot.node)
        ledger.judge(word, _KIND, in_place, row.wanted, "it elsewhere")
        return
    negations = _negations(ledger, predicate)
    if spot is None and relation(word) == "det" and word.parent in ledger.spot:
        # "has no dog" is "doesn't have a dog".
        ledger.judge(word, _KIND, len(negations) == 1, row.wanted, negations)
        return
    ledger.accounted.update(negations)
    ledger.judge(word, _KIND, False, row.wanted, [spot.node] if spot else ABSENT)


def _allow_negation(ledger: Ledger, word: Word, predicate: Word) -> None:
    """A word such as "nor" may be said by negating its clause."""
    if word in ledger.spot:
        ledger.accounted.add(ledger.spot[word].node)
    elif not _has_particle(ledger, predicate):
        for host in (predicate, first_conjunct(predicate)):
            ledger.accounted.update(_negations(ledger, host)[:1])


def _judge_predicate(clause: Clause, particles: list[Word]) -> None:
    ledger, word = clause.ledger, clause.word
    particles = particles + [
        p for h in word.children if h in clause.helpers for p in ledger.children(h, "not")
    ]
    found = _negations(ledger, word)
    if not particles:
        _judge_without_particle(clause, found)
        return
    is_weak = all(ledger.rows[particle].role == "weak" for particle in particles)
    partners = _partners(ledger, word)
    roles = {ledger.rows[partner].role for partner in partners}
    if is_weak and "restrictive" in roles:
        return
    spots = [ledger.spot[partner] for partner in partners if partner in ledger.spot]
    particle = max(particles, key=lambda p: ledger.rows[p].role == "not")
    if ledger.table.traits["negative-concord"] and partners:
        # The particle and the negative word are one negation, which the word has claimed.
        if any(spot.function in SETS["negative-word"] for spot in spots):
            if found or "negative" not in roles:
                ledger.judge(particle, _KIND, not found, "one negation, not two", found)
            return
        if "negative" in roles:
            ledger.accounted.update(found[:1])  # A coined adverb may be the "ever" of "not ever".
            return
        if (
            is_weak
            and not found
            and any(ledger.rows[p].may_coin for p in partners if p in ledger.spot)
        ):
            ledger.judge(particle, _KIND, True, "PNeg", found)
            return
    said = ledger.predication(word)
    if not said.is_clause or word.pos not in ("VERB", "AUX"):
        found = found + _negating_predeterminers(ledger, word)
    if not found and not said.is_clause and word.label in _ATTRIBUTES and particle in ledger.spot:
        found = [ledger.spot[particle].node]  # The RGL cannot negate an attribute.
    if not found and len(particles) == 1:
        found = _on_a_neighbour(ledger, particle)
    wanted = 1 if ledger.table.traits["negative-concord"] else len(particles)
    coined = [ledger.spot[p].node for p in particles if p in ledger.spot]
    found = list(dict.fromkeys(found + coined))
    is_kept = len(found) == wanted and not (
        set(found) & set(coined)
        and word.label not in _ATTRIBUTES
        and found[0].label != "not_Predet"
    )
    ledger.judge(particle, _KIND, is_kept, "PNeg", found if said.nodes else ABSENT)


def _on_a_neighbour(ledger: Ledger, particle: Word) -> list[TermNode]:
    """ "Not all dogs sleep", where the treebank hangs "not" on the verb."""
    spot = ledger.spot.get(particle)
    if spot is None or spot.function not in SETS["negative-word"]:
        return []
    following = ledger.words[particle.position : particle.position + 1]
    hosts = {host for word in following for host in (word, word.parent)}
    owners = [owner for g in spot.governors for owner in ledger.anchors.owners.get(g, ())]
    return [spot.node] if hosts.intersection(owners) else []


def _partners(ledger: Ledger, predicate: Word) -> list[Word]:
    """The words that a negating particle may agree with."""
    roles = ("negative", "polar", "restrictive")
    return [word for word in clause_words(predicate) if ledger.rows[word].role in roles]


def _judge_without_particle(clause: Clause, found: list[TermNode]) -> None:
    ledger, word = clause.ledger, clause.word
    for verb in (word, *clause.helpers):
        row = ledger.table.row("polarity", verb)
        if row.role and ledger.rows[verb].role != "not":
            if row.functions != ("PNeg",):
                found = found + ledger.predication(word).among(row.functions)
            if row.is_optional:
                ledger.accounted.update(found)
            else:
                shown = found if ledger.predication(word).nodes else ABSENT
                ledger.judge(verb, _KIND, len(found) == 1, row.wanted, shown)
            return
    first = first_conjunct(word)
    if first is word or not (particles := ledger.children(first, "not")):
        return
    # "did not sing or dance" denies both; after "and" or "but" the source leaves it open.
    is_or = any("or_Conj" in ledger.rows[child].functions for child in word.children)
    if clause.shared and is_or and particles[0].position < first.position:
        shown = found if ledger.predication(word).nodes else ABSENT
        ledger.judge(word, _KIND, len(found) == 1, "PNeg, as its first conjunct", shown)
    elif clause.finite is None or clause.shared or particles[0].label == "aux":
        ledger.accounted.update(found[:1])


def _negating_predeterminers(ledger: Ledger, word: Word) -> list[TermNode]:
    spots = [
        ledger.spot[w]
        for w in (word, word.parent if word.label in ("det", "amod", "nummod", "advmod") else None)
        if w in ledger.spot
    ]
    return [d.node for spot in spots for d in spot.dependents if d.function == "not_Predet"]


def _judge_phrase(ledger: Ledger, word: Word, particle: Word, predicate: Word) -> None:
    """ "not John", "not always": the phrase is negated, or else its clause."""
    found = _negating_predeterminers(ledger, word)
    spot = ledger.spot.get(particle)
    is_nominal = word.pos in ("NOUN", "PROPN", "PRON") and not any(
        child.label == "case" for child in word.children
    )
    if spot is not None and spot.node not in found:
        # The RGL has a function for a noun phrase alone.
        is_kept = not found and not is_nominal and ledger.anchors.is_in_place(particle, spot)
        ledger.judge(particle, _KIND, is_kept, "not_Predet or PNeg", [spot.node, *found])
        return
    if not found:
        # A conjunct's negation is not its clause's: "big but not red".
        host = predicate if word.label != "conj" and predicate is not word else word
        said = ledger.predication(host)
        found = (
            []
            if host is not word and ledger.children(host, "not")
            else said.among(SETS["negation"])
        )
        if word.label == "conj" and first_conjunct(word) in ledger.spot:
            found = [node for node in found if node not in _negations(ledger, first_conjunct(word))]
    is_absent = word not in ledger.spot
    ledger.judge(particle, _KIND, len(found) == 1 and not is_absent, "not_Predet or PNeg", found)
