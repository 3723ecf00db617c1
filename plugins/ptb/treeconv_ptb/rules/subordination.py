"""Adverbial clauses."""

from treeconv import Term
from treeconv_ptb import Group, Phrase, ahead, cat, gf, inside, lemma, many1, only, rule, seq, word
from treeconv_ptb.engine.terms import Coined
from treeconv_ptb.rules.coordination import Coordination, coordination
from treeconv_ptb.rules.groups import (
    adverbial,
    degrees,
    infinitive,
    participle,
    predicative,
    preposition,
    question,
    subjectless,
    subjunction,
)
from treeconv_ptb.rules.predicate import Predicate, attached, prefixed
from treeconv_ptb.rules.prepositions import graded, with_predicate

subordinate = Group[Term]("subordinate")  # Adv: a subjunction and its clause


@subordinate.rule(
    word("in"),
    word("order"),
    infinitive,
    example="(SBAR (IN in) (NN order) (S (VP (TO to) (VP (VB win)))))",
)
def in_order_to(_in: Phrase, _order: Phrase, vp: Predicate) -> Term:
    return vp.join("Adv", lambda one: gf.InOrderToVP(one.nonfinite()))


@subordinate.rule(
    word("with"), with_predicate, example="(SBAR (IN with) (S (NP (NNS prices)) (ADJP (JJ low))))"
)
def absolute_clause(_with: Phrase, parts: tuple[Term, Term]) -> Term:
    return gf.AbsoluteAdv(*parts)


_subjunction = subjunction | inside("WHADVP", subjunction)


@subordinate.rule(
    _subjunction,
    cat("S,SINV[Form=Finite Subject]")
    | coordination(cat("S[Form=Finite Subject]")).map(lambda found: found.join("S")),
    example="(SBAR (IN because) (S (NP (PRP it)) (VP (VBD fell))))",
)
def subordinate_clause(subj: Term, s: Term) -> Term:
    return gf.SubjS(subj, s)


@subordinate.rule(
    word("whether"),
    cat("S[Form=Finite Subject]"),
    word("or") >> word("not"),
    example="(SBAR (IN whether) (S (NP (PRP it)) (VP (VBD fell))) (CC or) (RB not))",
)
def concessive_alternative(_whether: Phrase, s: Term, _not: Phrase) -> Term:
    return gf.SubjS(Coined("whether_or_not_Subj"), s)


_reduced = participle.map(Predicate.participle) | cat("ADJP") | inside("S,FRAG", predicative)


@subordinate.rule(_subjunction, _reduced, example="(SBAR (IN if) (FRAG (ADJP (JJ possible))))")
def reduced_clause(subj: Term, ap: Term) -> Term:
    return gf.SubjAP(subj, ap)


@subordinate.rule(
    preposition,
    inside("S,FRAG", adverbial) | only("S[Form=To]", adverbial) | cat("SBAR"),
    example="(SBAR (IN while) (FRAG (PP (IN in) (NP (NN office)))))",
)
def verbless_clause(prep: Term, adv: Term) -> Term:
    return gf.PrepAdv(prep, adv)


@subordinate.rule(
    preposition,
    inside("S[Form=Finite !Subject]", subjectless),
    example="(SBAR (IN than) (S (VP (VBD was) (VP (VBN expected)))))",
)
def subjectless_clause(prep: Term, vp: Predicate) -> Term:
    it = gf.UsePron(gf.ProDrop(gf.it_Pron))
    return gf.PrepAdv(prep, gf.ParentheticalAdv(gf.UttS(gf.PredVPS(it, vp.vps()))))


@rule(
    "SBAR",
    degrees,
    subordinate | cat("SBAR[SIDE=right]"),
    example="(SBAR (RB even) (IN when) (S (NP (PRP it)) (VP (VBD fell))))",
)
def adverbial_clause(adas: list[Term], adv: Term) -> Term:
    return prefixed(gf.AdAdv, adas, adv)


@rule(
    "SBAR",
    cat("NP"),
    subordinate,
    example="(SBAR (NP (DT a) (NN day)) (IN after) (S (NP (PRP it)) (VP (VBD fell))))",
)
def measured_clause(np: Term, adv: Term) -> Term:
    return gf.MeasureAdv(np, adv)


@rule(
    "SBAR",
    coordination(graded | inside("NP", lemma("WRB", "Adv")), asyndetic=True),
    example="(SBAR (SBAR (IN if) (S (NP (PRP I)) (VP (VBP go)))) (CC or)"
    " (SBAR (IN if) (S (NP (PRP I)) (VP (VBP stay)))))",
)
def coordinated_clauses(advs: Coordination[Term]) -> Term:
    return advs.join("Adv")


@rule(
    "SBAR",
    ahead("WHNP,WHADVP,IN[LEMMA!=@relative_pronouns]") >> question,
    example="(SBAR-ADV (WHNP (WDT whatever)) (S (VP (VBZ happens))))",
)
def free_relative_adverbial(qs: Term) -> Term:
    return gf.BareNPAdv(gf.FreeRelNP(qs))


@rule(
    "SBAR",
    cat("S,SINV[Form=Finite Subject !Gap]"),
    example="(SBAR-ADV (S (NP (PRP it)) (VP (VBZ seems))))",
)
def unmarked_clause(s: Term) -> Term:
    return gf.ParentheticalAdv(gf.UttS(s))


@rule(
    "SBAR",
    word("in") >> word("order") >> word("for"),
    inside("S[Form=To]", seq(cat("NP"), subjectless)),
    example="(SBAR (IN in) (NN order) (IN for) (S (NP (PRP us)) (VP (TO to) (VP (VB win)))))",
)
def in_order_for(_for: Phrase, parts: tuple[Term, Predicate]) -> Term:
    purpose = gf.PurposeSC(gf.ForToSC(parts[0], parts[1].nonfinite()))
    return gf.PrepAdv(Coined("in_order_Prep"), purpose)


@rule(
    "SBAR",
    cat("SBAR"),
    many1(cat("PRN")),
    example="(SBAR (SBAR (IN if) (S (NP (PRP I)) (VP (VBP go)))) (PRN (S (NP"
    " (PRP I)) (VP (VBP mean)))))",
)
def clause_with_remarks(adv: Term, remarks: list[Term]) -> Term:
    return attached(gf.AdvAdv, adv, remarks)


@subordinate.rule(
    inside("WHNP", lemma("WDT,WP[WORD=whatever,whoever]", "Prep")),
    inside("FRAG,S", cat("NP")) | cat("NP"),
    example="(SBAR (WHNP (WDT whatever)) (FRAG (NP (DT the) (NN cost))))",
)
def verbless_concession(prep: Term, np: Term) -> Term:
    return gf.PrepNP(prep, np)
