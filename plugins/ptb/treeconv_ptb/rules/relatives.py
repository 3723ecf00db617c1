"""Relative clauses."""

from treeconv import Term
from treeconv_ptb import Phrase, cat, gf, inside, lemma, many, node, only, opt, seq, word
from treeconv_ptb.rules.coordination import Coordination, coordination
from treeconv_ptb.rules.groups import (
    Noun,
    adjunct,
    base_np,
    clause,
    noun,
    preposition,
    relative,
    relative_pronoun,
    subjectless,
)
from treeconv_ptb.rules.predicate import Clause, Modifier, Predicate


def _demoted(parts: tuple[list[Modifier], Clause]) -> Clause:
    """Only a whole sentence can have an adverbial in front, so here it goes last."""
    advs, found = parts
    return found._replace(predicate=found.predicate.modified((), advs))


def _with_gap(rp: Term | None, found: Clause) -> Term:
    slash = found.slash()
    return found.tensed(gf.UseRCl, gf.RelSlash(rp, slash) if rp else gf.EmptyRelSlash(slash))


inner_clause = inside(
    "S,SQ,SINV[Form=Finite Subject]", seq(many(only("[@fronted]", adjunct)), clause).map(_demoted)
)
finite_predicate = inside("S,SQ[Form=Finite,Base,Participle !Subject]", subjectless)
pronoun = inside("WHNP", relative_pronoun) | only("IN,WDT,DT[WORD=that]", relative_pronoun)
_governed = word("which").map(lambda _: gf.IdRP) | relative_pronoun
pied_piped = inside("WHPP", seq(preposition, inside("WHNP", _governed)))


@relative_pronoun.rule(
    word("that"), example="(NP (NP (NNS dogs)) (SBAR (WHNP (IN that)) (S (VP (VBP bark)))))"
)
def relative_that(_that: Phrase) -> Term:
    return gf.IdRP


@relative_pronoun.rule(
    lemma("WP,WDT[WORD=@relative_pronouns]", "RP"),
    example="(NP (NP (NNS men)) (SBAR (WHNP (WP who)) (S (VP (VBP sing)))))",
)
def relative_who(rp: Term) -> Term:
    return rp


@relative_pronoun.rule(
    node("WP$"),
    noun,
    example="(NP (NP (NNS men)) (SBAR (WHNP (WP$ whose) (NNS dogs)) (S (VP (VBP bark)))))",
)
def relative_whose(_whose: Phrase, found: Noun) -> Term:
    return gf.GenRP(found.num, found.cn)


@relative_pronoun.rule(
    base_np | inside("WHNP", base_np),
    pied_piped,
    example="(NP (NP (NNS dogs)) (, ,)"
    " (SBAR (WHNP (NP (DT some)) (WHPP (IN of) (WHNP (WDT which)))) (S (VP (VBP bark)))))",
)
def relative_partitive(np: Term, parts: tuple[Term, Term]) -> Term:
    return gf.FunRP(parts[0], np, parts[1])


@relative.rule(
    pronoun,
    finite_predicate,
    example="(NP (NP (DT a) (NN rule))"
    " (SBAR (WHNP-1 (WDT which)) (S (NP-SBJ (-NONE- *T*-1)) (VP (VBD failed)))))",
)
def subject_relative(rp: Term, vp: Predicate) -> Term:
    if vp.conjuncts:
        return gf.RelVPS(rp, vp.vps())
    return gf.UseRCl(vp.temp, vp.polarity, gf.RelVP(rp, vp.complete()))


@relative.rule(
    pronoun,
    inner_clause,
    example="(NP (NP (NNS cars))"
    " (SBAR (WHNP-1 (WDT that)) (S (NP-SBJ (PRP we)) (VP (VBD sold) (NP (-NONE- *T*-1))))))",
)
def object_relative(rp: Term, found: Clause) -> Term:
    return _with_gap(rp, found)


@relative.rule(
    opt(pronoun),
    inside("S", coordination(inner_clause)) | inner_clause.map(Clause.separated),
    example="(NP (NP (NNS cars)) (SBAR (WHNP (WDT that))"
    " (S (S (NP (PRP I)) (VP (VBD built))) (CC and) (S (NP (PRP we)) (VP (VBD sold))))))",
)
def relative_with_shared_pronoun(rp: Term | None, clauses: Coordination[Clause]) -> Term:
    first, *later = clauses.members
    members = [_with_gap(rp, first), *(_with_gap(None, found) for found in later)]
    return Coordination(members, clauses.links).join("RS")


@relative.rule(
    pied_piped,
    inner_clause,
    example="(NP (NP (NNS cars))"
    " (SBAR (WHPP (IN in) (WHNP (WDT which))) (S (NP (PRP we)) (VP (VBD sat)))))",
)
def prepositional_relative(parts: tuple[Term, Term], found: Clause) -> Term:
    prep, rp = parts
    return found.tensed(gf.UseRCl, gf.PiedPipingRelSlash(rp, gf.SlashPrep(found.cl(), prep)))


@relative.rule(
    cat("WHADVP") | inside("WHNP[next(S[!Gap])]", lemma("[WORD=that,which]", "IAdv")),
    inner_clause,
    example="(NP (NP (NNS towns)) (SBAR (WHADVP (WRB where)) (S (NP (PRP we)) (VP (VBD lived)))))",
)
def adverbial_relative(iadv: Term, found: Clause) -> Term:
    return found.tensed(gf.UseRCl, gf.RelIAdv(iadv, found.cl()))


@relative.rule(
    cat("WHADVP"),
    inside("S", coordination(inner_clause)) | inner_clause.map(Clause.separated),
    example="(NP (NP (NNS towns)) (SBAR (WHADVP (WRB where))"
    " (S (NP (PRP we)) (VP (VP (VBD met)) (CC and) (VP (VBD lived))))))",
)
def relative_with_shared_adverb(iadv: Term, clauses: Coordination[Clause]) -> Term:
    first, *later = clauses.members
    members = [first.tensed(gf.UseRCl, gf.RelIAdv(iadv, first.cl()))]
    members += [found.tensed(gf.UseRCl, gf.ContactRelCl(found.cl())) for found in later]
    return Coordination(members, clauses.links).join("RS")


@relative.rule(
    inner_clause, example="(NP (NP (NNS cars)) (SBAR (S (NP (PRP we)) (VP (VBD sold)))))"
)
def contact_relative(found: Clause) -> Term:
    return _with_gap(None, found)


@relative.rule(
    inner_clause, example="(NP (NP (DT the) (NN day)) (SBAR (S (NP (PRP we)) (VP (VBD met)))))"
)
def adverbial_contact_relative(found: Clause) -> Term:
    return found.tensed(gf.UseRCl, gf.ContactRelCl(found.cl()))


@relative.rule(
    coordination(inside("SBAR", relative), asyndetic=True),
    example="(NP (NP (NNS dogs)) (SBAR (SBAR (WHNP (WDT that)) (S (VP (VBP bark)))) (CC and)"
    " (SBAR (WHNP (WDT that)) (S (VP (VBP bite))))))",
)
def coordinated_relatives(clauses: Coordination[Term]) -> Term:
    return clauses.join("RS")
