"""Adjective phrases, and other phrases as predicatives."""

from collections.abc import Callable

from treeconv import Term
from treeconv_ptb import Group, ahead, cat, gf, inside, lemma, many, only, rule, word
from treeconv_ptb.rules.adjectives import plain_adjective
from treeconv_ptb.rules.coordination import Coordination, coordination
from treeconv_ptb.rules.groups import (
    adjective,
    adverbial,
    bare,
    base_np,
    degrees,
    embedded,
    name,
    nominal,
    noun,
    participle,
    preceded,
    predicative,
    question,
    than,
)
from treeconv_ptb.rules.predicate import Predicate, prefixed

Attachment = tuple[Callable[[Term, Term], Term], Term]


after_adjective = Group[Attachment]("after_adjective")


@after_adjective.rule(embedded, example="(ADJP (JJ ready) (S (VP (TO to) (VP (VB go)))))")
def adjective_complement(sc: Term) -> Attachment:
    return gf.SentAP, sc


@after_adjective.rule(
    inside("SBAR[!@adverbial]", question),
    example="(ADJP (JJ unsure) (SBAR (WHNP (WP who)) (S (VP (VBD won)))))",
)
def adjective_question(qs: Term) -> Attachment:
    return gf.SentAP, gf.EmbedQS(qs)


@after_adjective.rule(adverbial, example="(ADJP (JJ good) (PP (IN for) (NP (PRP us))))")
def adjective_adverbial(adv: Term) -> Attachment:
    return gf.AdvAP, adv


def followed(ap: Term, after: list[Attachment]) -> Term:
    for attach, term in after:
        ap = attach(ap, term)
    return ap


_graded = preceded(gf.AdAP, degrees, adjective)


_comparative = lemma("JJR[WORD!=@amount_words]", "A") | word("more") >> lemma(
    "JJ[@long_adjective]", "A"
)


@rule(
    "ADJP",
    degrees,
    _comparative | inside("ADJP", _comparative),
    than,
    example="(ADJP (JJR older) (PP (IN than) (NP (NNP John))))",
)
def comparison(adas: list[Term], a: Term, np: Term) -> Term:
    return prefixed(gf.AdAP, adas, gf.ComparA(a, np))


@rule(
    "ADJP",
    inside("ADJP", word("as") >> adjective) | word("as") >> adjective,
    inside("PP", word("as") >> cat("NP")),
    example="(ADJP (RB as) (JJ old) (PP (IN as) (NP (NNP John))))",
)
def equality(ap: Term, np: Term) -> Term:
    return gf.CAdvAP(gf.as_CAdv, ap, np)


@rule(
    "ADJP",
    inside("ADJP", word("less") >> adjective) | word("less") >> adjective,
    than,
    example="(ADJP (RBR less) (JJ old) (PP (IN than) (NP (NNP John))))",
)
def lesser_degree(ap: Term, np: Term) -> Term:
    return gf.CAdvAP(gf.less_CAdv, ap, np)


@rule(
    "ADJP", adjective, many(after_adjective), example="(ADJP (JJ big) (PP (IN for) (NP (PRP it))))"
)
def adjective_phrase(ap: Term, after: list[Attachment]) -> Term:
    return followed(ap, after)


@rule(
    "ADJP",
    degrees,
    lemma("JJ,IN,VBN", "A2"),
    nominal,
    many(after_adjective),
    example="(ADJP (JJ worth) (NP ($ $) (CD 5)))",
)
def transitive_adjective(adas: list[Term], a2: Term, np: Term, after: list[Attachment]) -> Term:
    return followed(prefixed(gf.AdAP, adas, gf.ComplA2(a2, np)), after)


@rule(
    "ADJP",
    coordination(
        _graded | predicative | lemma("NN,DT", "A", tag="JJ").map(gf.PositA), asyndetic=True
    ),
    many(after_adjective),
    example="(ADJP (JJ cold) (CC and) (JJ wet))",
)
def coordinated_adjective_phrases(aps: Coordination[Term], after: list[Attachment]) -> Term:
    return followed(aps.join("AP"), after)


@rule(
    "ADJP",
    degrees,
    lemma("NN", "N"),
    lemma("JJ", "A"),
    example="(ADJP (NN tax) (HYPH -) (JJ free))",
)
def compound_adjective(adas: list[Term], n: Term, a: Term) -> Term:
    return prefixed(gf.AdAP, adas, gf.CompoundAP(n, a))


@rule(
    "ADJP",
    ahead("[LABEL!=CD,QP]") >> (name.map(gf.UsePN) | noun.map(bare)),
    only("JJ,VBN,VBG", plain_adjective),
    example="(ADJP (NNP Boston) (HYPH -) (VBN based))",
)
def compound_participle(np: Term, ap: Term) -> Term:
    return gf.CompoundPartAP(np, ap)


@rule(
    "ADJP",
    degrees,
    lemma("JJ", "AdA"),
    only("JJ,VBN[Next=End]", plain_adjective),
    example="(ADJP (JJ short) (HYPH -) (JJ lived))",
)
def double_adjective(adas: list[Term], first: Term, ap: Term) -> Term:
    return prefixed(gf.AdAP, [*adas, first], ap)


@rule("ADJP", degrees, adjective, many(after_adjective), example="(ADJP (DT that) (JJ big))")
def graded_adjective_phrase(adas: list[Term], ap: Term, after: list[Attachment]) -> Term:
    return followed(prefixed(gf.AdAP, adas, ap), after)


@rule(
    "ADJP",
    degrees,
    lemma("RB,IN,RP,NN,VB,DT[Next!=NN,NNS,CD]", "A", tag="JJ"),
    many(after_adjective),
    example="(ADJP (RB well) (RP off))",
)
def mistagged_adjective(adas: list[Term], a: Term, after: list[Attachment]) -> Term:
    return followed(prefixed(gf.AdAP, adas, gf.PositA(a)), after)


@rule(
    "ADJP",
    base_np | inside("ADVP[child(NN)]", base_np),
    adjective,
    many(after_adjective),
    example="(ADJP (NP (CD 61) (NNS years)) (JJ old))",
)
def measured_adjective(np: Term, ap: Term, after: list[Attachment]) -> Term:
    return followed(gf.MeasureAP(np, ap), after)


@rule("ADJP", base_np, many(after_adjective), example="(ADJP (QP ($ $) (CD 5) (CD million)))")
def noun_phrase_as_adjective(np: Term, after: list[Attachment]) -> Term:
    return followed(gf.NominalAP(np), after)


_noun_as_adjective = lemma("NN,NNP[parent([@before_noun])]", "A", tag="JJ").map(gf.PositA)


_noun_as_predicate = noun.map(lambda found: gf.NominalAP(bare(found)))


@rule(
    "UCP",
    coordination(adjective | predicative | _noun_as_adjective | _noun_as_predicate, asyndetic=True),
    example="(UCP (ADJP (JJ old)) (CC and) (NP (DT a) (NN king)))",
)
def unlike_coordination(aps: Coordination[Term]) -> Term:
    return aps.join("AP")


@rule(
    "RRC",
    degrees,
    predicative,
    many(after_adjective),
    example="(NP (NP (NNS shops)) (RRC (ADJP (JJ open)) (PP (IN in) (NP (NNP May)))))",
)
def reduced_relative(adas: list[Term], ap: Term, after: list[Attachment]) -> Term:
    return followed(prefixed(gf.AdAP, adas, ap), after)


@predicative.rule(
    cat("ADJP,UCP") | only("JJ,JJR,VBN", plain_adjective),
    example="(VP (VBZ seems) (ADJP (JJ old)))",
)
def predicative_adjective(ap: Term) -> Term:
    return ap


@predicative.rule(participle, example="(VP (VBD got) (VP (VBN paid)))")
def predicative_participle(vp: Predicate) -> Term:
    return vp.participle()


@predicative.rule(cat("NP[!@adverbial]"), example="(VP (VBD became) (NP-PRD (NN chairman)))")
def predicative_noun(np: Term) -> Term:
    return gf.NominalAP(np)


@rule(
    "ADJP",
    cat("ADJP"),
    lemma("IN[WORD=if,though]", "Subj"),
    cat("ADJP"),
    example="(ADJP (ADJP (JJ good)) (IN if) (ADJP (JJ slow)))",
)
def conceded_adjective(ap: Term, subj: Term, concession: Term) -> Term:
    return gf.AdvAP(ap, gf.SubjAP(subj, concession))
