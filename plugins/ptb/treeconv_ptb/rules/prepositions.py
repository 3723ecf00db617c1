"""Prepositional phrases."""

from treeconv import Term
from treeconv_ptb import (
    Group,
    Phrase,
    cat,
    expression,
    gf,
    inside,
    lemma,
    many1,
    node,
    only,
    rule,
    seq,
    word,
)
from treeconv_ptb.engine.terms import Coined
from treeconv_ptb.rules.coordination import Coordination, coordination
from treeconv_ptb.rules.groups import (
    adjective,
    adverb,
    adverbial,
    base_np,
    complement,
    degrees,
    finite,
    gerund,
    nominal,
    preceded,
    preposition,
    subjunction,
    utterance,
)
from treeconv_ptb.rules.predicate import Predicate, attached, prefixed

prepositional = Group[Term]("prepositional")  # Adv: a preposition and all after it


with_predicate = inside("S[Subject Form!=Finite]", seq(cat("NP"), complement))


@preposition.rule(
    expression("@complex_prepositions", "Prep"), example="(PP (IN because) (IN of) (NP (PRP it)))"
)
def complex_preposition(prep: Term) -> Term:
    return prep


@preposition.rule(
    node("IN[WORD=by !next([@bare_noun])]"), example="(PP (IN by) (NP (DT the) (NN door)))"
)
def plain_by(_by: Phrase) -> Term:
    """The RGL's two are for an agent and for a means, as in "by train"."""
    return Coined("by_Prep")


@preposition.rule(
    lemma("IN,TO,VBG,VBN,RP,RB,JJ,CC,FW,SYM,RBR,JJR", "Prep")
    | lemma("NN,VB[WORD=@mistagged_prepositions]", "Prep"),
    example="(PP (VBG including) (NP (PRP us)))",
)
def simple_preposition(prep: Term) -> Term:
    return prep


@prepositional.rule(word("by"), gerund, example="(PP (IN by) (S (VP (VBG selling))))")
def by_doing(_by: Phrase, vp: Predicate) -> Term:
    return gf.ByVP(vp.nonfinite())


@prepositional.rule(word("without"), gerund, example="(PP (IN without) (S (VP (VBG selling))))")
def without_doing(_without: Phrase, vp: Predicate) -> Term:
    return gf.WithoutVP(vp.nonfinite())


@prepositional.rule(
    word("with"), with_predicate, example="(PP (IN with) (S (NP (NNS prices)) (VP (VBG rising))))"
)
def absolute(_with: Phrase, parts: tuple[Term, Term]) -> Term:
    return gf.AbsoluteAdv(*parts)


@prepositional.rule(
    preposition,
    cat("NP[!@adverb_alone]") | only("S,SBAR", nominal) | only("NN,NNS,NNP", base_np),
    example="(PP (IN in) (NP (NNP Oslo)))",
)
def preposition_with_object(prep: Term, np: Term) -> Term:
    return gf.PrepNP(prep, np)


@prepositional.rule(
    preposition,
    inside("NP", adverb | coordination(adverb).map(lambda found: found.join("Adv"))),
    example="(PP (IN until) (NP (RB now)))",
)
def preposition_with_adverb(prep: Term, adv: Term) -> Term:
    return gf.PrepAdv(prep, adv)


@prepositional.rule(
    preposition,
    cat("NP"),
    many1(adverbial),
    example="(PP (IN from) (NP (CD 5)) (ADVP (RB earlier)))",
)
def object_with_adverbials(prep: Term, np: Term, advs: list[Term]) -> Term:
    return gf.PrepNP(prep, attached(gf.AdvNP, np, advs))


@prepositional.rule(
    preposition, cat("ADJP") | only("JJ", adjective), example="(PP (IN as) (ADJP (JJ unfair)))"
)
def preposition_with_adjective(prep: Term, ap: Term) -> Term:
    return gf.PrepAP(prep, ap)


@prepositional.rule(
    preposition,
    only("PP,ADVP,RB,SBAR", adverbial),
    example="(PP (IN from) (PP (IN under) (NP (PRP it))))",
)
def preposition_with_adverbial(prep: Term, adv: Term) -> Term:
    return gf.PrepAdv(prep, adv)


@prepositional.rule(
    node("IN,TO"),
    node("CC"),
    node("IN,TO"),
    cat("NP"),
    example="(PP (IN within) (CC and) (IN across) (NP (NNS towns)))",
)
def coordinated_prepositions(first: Phrase, conj: Phrase, second: Phrase, np: Term) -> Term:
    """The grammar coordinates no prepositions, so the three words make one."""
    return gf.PrepNP(Coined(f"{first.lemma}_{conj.lemma}_{second.lemma}_Prep"), np)


@prepositional.rule(
    only("[Next!=End]", preposition),
    cat("PRN") | cat("PP[PRN or After]"),
    cat("NP"),
    example="(PP (IN of) (PRN (S (NP (PRP I)) (VP (VBP think)))) (NP (NN gold)))",
)
def interrupted_preposition(prep: Term, remark: Term, np: Term) -> Term:
    """The remark goes after the object."""
    return gf.AdvAdv(gf.PrepNP(prep, np), remark)


@prepositional.rule(
    preposition, preposition, cat("NP"), example="(PP (IN while) (IN at) (NP (NN school)))"
)
def two_prepositions(outer: Term, inner: Term, np: Term) -> Term:
    return gf.PrepAdv(outer, gf.PrepNP(inner, np))


@prepositional.rule(subjunction, finite, example="(PP (IN like) (S (NP (PRP it)) (VP (VBD fell))))")
def clause_as_object(subj: Term, s: Term) -> Term:
    return gf.SubjS(subj, s)


@prepositional.rule(
    preposition,
    only("S,SQ,SBARQ,FRAG,UTT[After]", utterance),
    example="(PP (IN like) (, ,) (S (VP (VB go) (ADVP (RB now)))))",
)
def quotative(prep: Term, utt: Term) -> Term:
    """As in "I was like, go"."""
    return gf.PrepAdv(prep, gf.ParentheticalAdv(utt))


@rule("PP", prepositional, example="(PP (TO to) (NP (PRP us)))")
def prepositional_phrase(adv: Term) -> Term:
    return adv


@rule(
    "PP",
    degrees,
    prepositional | cat("PP"),
    example="(PP (ADVP (RB just)) (IN after) (NP (NN noon)))",
)
def graded_prepositional_phrase(adas: list[Term], adv: Term) -> Term:
    return prefixed(gf.AdAdv, adas, adv)


@rule("PP", cat("NP"), prepositional, example="(PP (NP (DT a) (NN day)) (IN after) (NP (PRP it)))")
def measured_prepositional_phrase(np: Term, adv: Term) -> Term:
    return gf.MeasureAdv(np, adv)


graded = preceded(gf.AdAdv, degrees, cat("PP,ADVP,SBAR"))


@rule(
    "PP",
    coordination(graded | cat("NP[LEMMA=@indefinite_pronouns]").map(gf.BareNPAdv), asyndetic=True),
    example="(PP (PP (IN in) (NP (NNP Oslo))) (CC and) (PP (IN at) (NP (NN home))))",
)
def coordinated_prepositional_phrases(advs: Coordination[Term]) -> Term:
    return advs.join("Adv")


@rule(
    "PP",
    inside("PP", seq(preposition, cat("NP"))),
    many1(adverbial),
    example="(PP (PP (IN from) (NP (CD 5))) (PP (TO to) (NP (CD 6))))",
)
def path(first: tuple[Term, Term], advs: list[Term]) -> Term:
    return gf.PrepNP(first[0], attached(gf.AdvNP, first[1], advs))


@rule(
    "PP",
    cat("PP"),
    many1(cat("PP,ADVP")),
    example="(PP (PP (IN in) (ADJP (JJ short))) (PP (IN at) (NP (NN home))))",
)
def successive_prepositional_phrases(first: Term, advs: list[Term]) -> Term:
    return attached(gf.AdvAdv, first, advs)


@rule(
    "PP",
    lemma("IN,TO,RP,RB", "Adv"),
    example="(NP (NP (NNS tools)) (S (VP (TO to) (VP (VB cut) (NP (PRP it)) (PP (IN with))))))",
)
def preposition_alone(adv: Term) -> Term:
    return adv
