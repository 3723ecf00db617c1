"""Verb phrases and clauses, with the tense and polarity that a function higher up will take."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Literal, NamedTuple

from treeconv import Term
from treeconv_ptb import Misfit, Phrase, gf
from treeconv_ptb.engine.terms import Coined
from treeconv_ptb.rules.coordination import Coordination

_DEEPEST_COORDINATION = 20

Kind = Literal["negation", "medial", "final", "detached", "agent", "stranded"]


class Modifier(NamedTuple):
    """What stands around a verb besides its complements.

    The term is a Pol for "negation", an AdV for "medial", an NP for "agent", a Prep for
    "stranded", and otherwise an Adv.
    """

    kind: Kind
    term: Term


Modifiers = list[Modifier]


class Predicate(NamedTuple):
    """A verb phrase with the features of its auxiliaries, or a coordination of them.

    `vp` is a VPSlash while there is a gap, or while a passive participle lacks its auxiliary.
    `pending` holds the modifiers of a passive, which go outside it. A conjunct is `shared` if its
    auxiliary is that of the first. With an `open_clause`, an SSlash, `vp` is the VS that takes it.
    """

    vp: Term
    tense: Term = gf.TPres
    anterior: bool = False
    polarity: Term = gf.PPos
    gap: bool = False
    passive: bool = False
    agent: Term | None = None
    pending: tuple[Modifier, ...] = ()
    conjuncts: Coordination[Predicate] | None = None
    depth: int = 0
    shared: bool = False
    open_clause: Term | None = None

    @staticmethod
    def of(term: Term, phrase: Phrase) -> Predicate:
        """The predicate of a plain term. A placeholder takes gap and voice from its phrase."""
        is_open = term.is_placeholder
        passive = is_open and "Passive" in phrase.feats
        gap = is_open and not passive and "Gap" in phrase.feats
        return Predicate(term, tense_of(phrase.children[0]), gap=gap, passive=passive)

    @staticmethod
    def coordinated(conjuncts: Coordination[Predicate]) -> Predicate:
        if merged := _with_one_gap(conjuncts):
            return merged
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
        """Change every conjunct."""
        if self.conjuncts is None:
            return change(self)
        return Predicate.coordinated(self.conjuncts.map(lambda member: member.each(change)))

    def sharing(self) -> Predicate:
        """The conjuncts under one auxiliary. One with a negation of its own must repeat it."""
        if self.conjuncts is None:
            return self
        first, *later = self.conjuncts.members
        later = [m.each(lambda one: one._replace(shared=not one.is_negated)) for m in later]
        return Predicate.coordinated(Coordination([first.sharing(), *later], self.conjuncts.links))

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
            negation = [modifier for modifier in before if modifier.kind == "negation"]
            members = [self.conjuncts.members[0].modified(before)]
            for link, member in zip(self.conjuncts.links, self.conjuncts.members[1:], strict=True):
                is_reached = not (link and link.fun == "but_Conj")
                if negation and is_reached and not member.shared:
                    raise Misfit("conjuncts share a negation only with an auxiliary")
                members.append(member.modified(negation) if is_reached else member)
            members[-1] = members[-1].modified((), after)
            return Predicate.coordinated(Coordination(members, self.conjuncts.links))
        for modifier in (*after, *reversed(before)):
            self = self._with(*modifier)
        return self

    def _with(self, kind: Kind, term: Term) -> Predicate:
        is_slash = self.gap or self.passive
        if kind == "negation":
            if self.is_negated:
                raise Misfit("it is negated twice")
            return self._replace(polarity=term)
        if self.open_clause:
            return self._over(gf.AdvVS(self.vp, adverb_of(Modifier(kind, term))))
        if kind == "stranded":
            if is_slash:
                raise Misfit("it has two gaps")
            return self._replace(vp=gf.VPSlashPrep(self.vp, term), gap=True)
        if kind == "agent":
            if self.passive and not self.agent and all(m.kind == "medial" for m in self.pending):
                return self._replace(agent=term)
            kind, term = "final", gf.PrepNP(gf.by8agent_Prep, term)
        if self.passive:
            return self._replace(pending=(*self.pending, Modifier(kind, term)))
        if kind == "medial":
            return self._over((gf.AdVVPSlash if is_slash else gf.AdVVP)(term, self.vp))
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
        if self.open_clause:
            raise Misfit("its gap is in a further clause")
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
        return self.each(
            lambda one: one if one.is_negated else one._replace(polarity=gf.EmphaticPol)
        )

    def unstressed(self) -> Predicate:
        return self.each(lambda one: one if one.is_negated else one._replace(polarity=gf.PPos))

    def vps(self) -> Term:
        """The finite phrase."""
        return self.join("VPS", Predicate._vps)

    def _vps(self) -> Term:
        return (gf.SharedVPS if self.shared else gf.MkVPS)(
            self.temp, self.polarity, self.complete()
        )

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
        medial = [modifier.term for modifier in reversed(self.pending) if modifier.kind == "medial"]
        vp = prefixed(gf.AdVVPSlash, medial, self.vp)
        ap = gf.PastPartAgentAP(vp, self.agent) if self.agent else gf.PastPartAP(vp)
        if self.is_negated:
            ap = gf.AdAP(Coined("not_AdA"), ap)
        return attached(gf.AdvAP, ap, (m.term for m in self.pending if m.kind != "medial"))

    def under_be(self) -> Predicate:
        """The passive or the progressive."""
        if self.passive:
            vp = self.vp
            if self.agent:
                vp = gf.PassAgentVPSlash(vp, self.agent)
            else:
                vp = gf.PassV2(vp.args[0]) if vp.fun == "SlashV2a" else gf.PassVPSlash(vp)
            pending = sorted(self.pending, key=lambda modifier: modifier.kind == "medial")
            return Predicate(vp, polarity=self.polarity).modified((), pending)
        if self.gap:
            return self._over(gf.ProgrVPSlash(self.slash()))
        return Predicate(gf.ProgrVP(self.nonfinite()))

    def under(self, vv: Term, tense: Term) -> Predicate:
        """This as the complement of a modal or another VV."""
        if self.conjuncts:
            return Predicate(gf.ComplVPIVV(vv, self.vpi()), tense)
        if self.gap and not (self.anterior or self.is_negated):
            return Predicate(gf.SlashVV(vv, self.slash()), tense, gap=True)
        if self.anterior or self.is_negated:
            return Predicate(gf.ComplGenVV(vv, self.ant, self.polarity, self.complete()), tense)
        return Predicate(gf.ComplVV(vv, self.complete()), tense)


def _with_one_gap(conjuncts: Coordination[Predicate]) -> Predicate | None:
    """Two verbs that lack the same object are one V2: "(that we) bought and sold"."""
    if len(conjuncts.members) != 2 or not conjuncts.links[0]:
        return None
    first, second = conjuncts.members
    if not (first.gap and first.vp.fun == second.vp.fun == "SlashV2a" and first[1:] == second[1:]):
        return None
    both = gf.ConjV2(conjuncts.links[0], first.vp.args[0], second.vp.args[0])
    return first._over(gf.SlashV2a(both))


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
        if self.predicate.open_clause:
            return gf.SlashVS(self.subject, self.predicate.vp, self.predicate.open_clause)
        return gf.SlashVP(self.subject, self.predicate.slash())

    def separated(self) -> Coordination[Clause]:
        """A clause for each conjunct of the predicate. In the later ones the subject is silent."""
        vps = self.predicate.conjuncts
        if vps is None or self.form:
            raise Misfit("its verb phrases are not coordinated")
        is_plural = any(part is gf.NumPl for arg in self.subject.args[:1] for part in arg.args)
        other = gf.they_Pron if is_plural or self.subject.fun == "ConjNP" else gf.it_Pron
        pron = self.subject.args[0] if self.subject.fun == "UsePron" else other
        later = [Clause(gf.UsePron(gf.ProDrop(pron)), vp) for vp in vps.members[1:]]
        return Coordination([Clause(self.subject, vps.members[0]), *later], vps.links)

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


NEGATION = Modifier("negation", gf.PNeg)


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
