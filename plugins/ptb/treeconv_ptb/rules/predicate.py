"""Verb phrases and clauses, with the tense and polarity that a function higher up will take."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Literal, NamedTuple

from treeconv import Term
from treeconv_ptb import Misfit, Phrase, gf
from treeconv_ptb.engine.terms import Coined
from treeconv_ptb.rules.coordination import Coordination

_DEEPEST_COORDINATION = 20


class Modifier(NamedTuple):
    """What stands around a verb besides its complements.

    The term is a Pol for "negation", an AdV for "medial", an NP for "agent", a Prep for
    "stranded", and otherwise an Adv.
    """

    kind: Literal["negation", "medial", "final", "detached", "agent", "stranded"]
    term: Term


Modifiers = list[Modifier]


class Predicate(NamedTuple):
    """A verb phrase with the features of its auxiliaries, or a coordination of them.

    `vp` is a VPSlash while there is a gap, or while a passive participle lacks its auxiliary.
    `trailing` holds the adverbs after an agent.
    """

    vp: Term
    tense: Term = gf.TPres
    anterior: bool = False
    polarity: Term = gf.PPos
    gap: bool = False
    passive: bool = False
    agent: Term | None = None
    trailing: tuple[Term, ...] = ()
    conjuncts: Coordination[Predicate] | None = None
    depth: int = 0

    @staticmethod
    def of(term: Term, phrase: Phrase) -> Predicate:
        """The predicate of a plain term. A placeholder takes gap and voice from its phrase."""
        is_open = term.is_placeholder
        passive = is_open and "Passive" in phrase.feats
        gap = is_open and not passive and "Gap" in phrase.feats
        return Predicate(term, tense_of(phrase.children[0]), gap=gap, passive=passive)

    @staticmethod
    def coordinated(conjuncts: Coordination[Predicate]) -> Predicate:
        depth = 1 + max(member.depth for member in conjuncts.members)
        if depth > _DEEPEST_COORDINATION:
            raise Misfit("coordinations are nested too deeply")
        return conjuncts.members[0]._replace(conjuncts=conjuncts, depth=depth)

    @property
    def temp(self) -> Term:
        return gf.TTAnt(self.tense, self.ant)

    @property
    def ant(self) -> Term:
        return gf.AAnter if self.anterior else gf.ASimul

    def each(self, change: Callable[[Predicate], Predicate]) -> Predicate:
        """Change every conjunct. The grammar has no way for them to share an auxiliary."""
        if self.conjuncts is None:
            return change(self)
        return Predicate.coordinated(self.conjuncts.map(lambda member: member.each(change)))

    def join(self, category: str, build: Callable[[Predicate], Term]) -> Term:
        """Build a term from every conjunct, and coordinate these."""
        if self.conjuncts is None:
            return build(self)
        return self.conjuncts.map(lambda member: member.join(category, build)).join(category)

    def modified(self, before: Sequence[Modifier], after: Sequence[Modifier] = ()) -> Predicate:
        """Add modifiers: in a coordination, to the nearest conjunct."""
        if not before and not after:
            return self
        if self.conjuncts:
            if any(modifier.kind == "negation" for modifier in before):
                raise Misfit("conjuncts cannot share a negation")
            first, *middle, last = self.conjuncts.members
            members = [first.modified(before), *middle, last.modified((), after)]
            return Predicate.coordinated(Coordination(members, self.conjuncts.links))
        for modifier in (*reversed(before), *after):
            self = self._with(*modifier)
        return self

    def _with(self, kind: str, term: Term) -> Predicate:
        is_slash = self.gap or self.passive
        if kind == "negation":
            if self.is_negated:
                raise Misfit("it is negated twice")
            return self._replace(polarity=term)
        if kind == "medial":
            return self._over((gf.AdVVPSlash if is_slash else gf.AdVVP)(term, self.vp))
        if kind == "stranded":
            if is_slash:
                raise Misfit("it has two gaps")
            return self._replace(vp=gf.VPSlashPrep(self.vp, term), gap=True)
        if kind == "agent":
            if self.passive and not self.agent:
                return self._replace(agent=term)
            term = gf.PrepNP(gf.by8agent_Prep, term)
        if self.agent:
            return self._replace(trailing=(*self.trailing, term))
        attach = gf.AdvVPSlash if is_slash else gf.ExtAdvVP if kind == "detached" else gf.AdvVP
        return self._over(attach(self.vp, term))

    def _over(self, vp: Term) -> Predicate:
        return Predicate(vp, *self[1:])

    def complete(self) -> Term:
        """The VP of a single predicate, apart from tense and polarity."""
        if self.conjuncts:
            raise Misfit("its verb phrases are coordinated")
        if self.gap or self.passive:
            raise Misfit("it has a gap" if self.gap else "its passive has no auxiliary")
        return self.vp

    def slash(self) -> Term:
        """The VPSlash of a single predicate with a gap."""
        if self.conjuncts or not self.gap:
            raise Misfit("its verb phrases are coordinated" if self.conjuncts else "it has no gap")
        return self.vp

    def nonfinite(self) -> Term:
        """A VP that holds its own anteriority and polarity."""
        vp = gf.PerfectVP(self.complete()) if self.anterior else self.complete()
        return gf.NegVP(vp) if self.is_negated else vp

    @property
    def is_negated(self) -> bool:
        return self.polarity is not gf.PPos and self.polarity is not gf.EmphaticPol

    def stressed(self) -> Predicate:
        """Emphatic, as after "do". A negation or a question takes the emphasis away again."""
        return self if self.is_negated else self._replace(polarity=gf.EmphaticPol)

    def vps(self) -> Term:
        """The finite phrase."""
        return self.join("VPS", lambda one: gf.MkVPS(one.temp, one.polarity, one.complete()))

    def vpi(self) -> Term:
        return self.join("VPI", lambda one: gf.MkVPI(one.nonfinite()))

    def infinitive(self) -> Term:
        """The SC "to go"."""
        return gf.EmbedVPI(self.vpi()) if self.conjuncts else gf.EmbedVP(self.nonfinite())

    def participle(self) -> Term:
        """The AP "going" or "sold"."""
        return self.join("AP", Predicate._participle)

    def _participle(self) -> Term:
        if not self.passive:
            if self.tense is gf.TPast and not self.anterior:
                raise Misfit("its participle is an active past one")
            return gf.PresPartAP(self.nonfinite())
        vp = self.vp
        ap = gf.PastPartAgentAP(vp, self.agent) if self.agent else gf.PastPartAP(vp)
        if self.is_negated:
            ap = gf.AdAP(Coined("not_AdA"), ap)
        return attached(gf.AdvAP, ap, self.trailing)

    def under_be(self) -> Predicate:
        """The passive or the progressive."""
        if self.passive:
            vp = self.vp
            if self.agent:
                vp = attached(gf.AdvVP, gf.PassAgentVPSlash(vp, self.agent), self.trailing)
            else:
                vp = gf.PassVPSlash(vp)
            return Predicate(vp, polarity=self.polarity)
        if self.gap:
            return self._over(gf.ProgrVPSlash(self.vp))
        return Predicate(gf.ProgrVP(self.nonfinite()))

    def under(self, vv: Term, tense: Term) -> Predicate:
        """This as the complement of a modal or another VV."""
        if self.conjuncts:
            return Predicate(gf.ComplVPIVV(vv, self.vpi()), tense)
        if self.gap and not (self.anterior or self.is_negated):
            return Predicate(gf.SlashVV(vv, self.vp), tense, gap=True)
        if self.anterior or self.is_negated:
            return Predicate(gf.ComplGenVV(vv, self.ant, self.polarity, self.complete()), tense)
        return Predicate(gf.ComplVV(vv, self.complete()), tense)


class Clause(NamedTuple):
    """A subject with its predicate. `form` builds the Cl from the VP, where PredVP will not do."""

    subject: Term
    predicate: Predicate
    form: Callable[[Term], Term] | None = None

    def cl(self) -> Term:
        vp = self.predicate.complete()
        return self.form(vp) if self.form else gf.PredVP(self.subject, vp)

    def slash(self) -> Term:
        """The ClSlash of a clause with a gap."""
        if self.form:
            raise Misfit("its subject is no noun phrase")
        return gf.SlashVP(self.subject, self.predicate.slash())

    def tensed(self, use: Callable[..., Term], clause: Term) -> Term:
        """Apply UseCl, UseQCl or UseRCl."""
        return use(self.predicate.temp, self.predicate.polarity, clause)

    def sentence(self) -> Term:
        if self.predicate.conjuncts and not self.form:
            return gf.PredVPS(self.subject, self.predicate.vps())
        return self.tensed(gf.UseCl, self.cl())


def adverb_of(modifier: Modifier) -> Term:
    """The Adv of a modifier that is one."""
    if modifier.kind not in ("final", "detached"):
        raise Misfit("only an adverbial can stand there")
    return modifier.term


def negated_by(word: Phrase) -> Modifier:
    """The polarity that gives this word back."""
    return Modifier("negation", gf.UncontractedNeg if word.lemma == "not" else gf.PNeg)


def tense_of(verb: Phrase) -> Term:
    """The tense of a verb that heads its clause."""
    return gf.TPast if verb.label in ("VBD", "VBN") else gf.TPres


def attached(function: Callable[[Term, Term], Term], head: Term, terms: Iterable[Term]) -> Term:
    """The head with each of the terms attached in turn."""
    for term in terms:
        head = function(head, term)
    return head


def prefixed(function: Callable[[Term, Term], Term], terms: Sequence[Term], head: Term) -> Term:
    """The head with the terms before it, the first outermost."""
    for term in reversed(terms):
        head = function(term, head)
    return head
