"""Adjectives, participles used as adjectives, and their degree words."""

from treeconv import Term
from treeconv_ptb import Group, Phrase, cat, expression, gf, inside, lemma, many1, node, only
from treeconv_ptb.rules.groups import adjective, degree
from treeconv_ptb.rules.numerals import ordinal
from treeconv_ptb.rules.predicate import prefixed

plain_adjective = Group[Term]("plain_adjective")  # AP of one word

_ADJECTIVE = "JJ,AFX"


@plain_adjective.rule(
    node("JJ").map(lambda found: ordinal(found.lemma)), example="(ADJP (JJ third))"
)
def ordinal_adjective(rank: Term) -> Term:
    return gf.AdjOrd(rank)


@plain_adjective.rule(lemma(_ADJECTIVE, "A", coin=False), example="(ADJP (JJ big))")
def known_adjective(a: Term) -> Term:
    return gf.PositA(a)


@plain_adjective.rule(
    lemma("JJ", "V2", coin=False) | lemma("VBN,VBD[LABEL=VBN or Next!=End or !parent(NP)]", "V2"),
    example="(NP (DT the) (VBN proposed) (NN rule))",
)
def past_participle(v2: Term) -> Term:
    return gf.PastPartAP(gf.SlashV2a(v2))


@plain_adjective.rule(
    lemma("JJ", "V", coin=False) | lemma("VBG", "V"), example="(NP (VBG rising) (NNS prices))"
)
def present_participle(v: Term) -> Term:
    return gf.PresPartAP(gf.UseV(v))


@plain_adjective.rule(
    lemma(f"{_ADJECTIVE},JJR,JJS,RBR[LABEL={_ADJECTIVE} or WORD=@amount_words]", "A", tag="JJ"),
    example="(ADJP (JJ legal))",
)
def positive(a: Term) -> Term:
    return gf.PositA(a)


@plain_adjective.rule(lemma("JJR,RBR", "A"), example="(ADJP (JJR higher))")
def comparative(a: Term) -> Term:
    return gf.UseComparA(a)


@plain_adjective.rule(lemma("JJS", "A"), example="(ADJP (JJS highest))")
def superlative(a: Term) -> Term:
    return gf.AdjOrd(gf.OrdSuperl(a))


@adjective.rule(
    node("RBR,JJR[WORD=more]"),
    lemma("JJ[@long_adjective]", "A"),
    example="(ADJP (RBR more) (JJ expensive))",
)
def comparative_with_more(_more: Phrase, a: Term) -> Term:
    return gf.UseComparA(a)


@adjective.rule(
    node("RBS,JJS[WORD=most parent(ADJP)]"),
    lemma("JJ[@long_adjective]", "A"),
    example="(ADJP (RBS most) (JJ expensive))",
)
def superlative_with_most(_most: Phrase, a: Term) -> Term:
    return gf.AdjOrd(gf.OrdSuperl(a))


@adjective.rule(plain_adjective | cat("ADJP"), example="(ADJP (JJ new))")
def simple_adjective(ap: Term) -> Term:
    return ap


@adjective.rule(
    many1(only("RB,RBR,RBS,ADVP", degree)),
    plain_adjective,
    example="(NP (RB very) (JJ big) (NNS dogs))",
)
def graded_adjective(adas: list[Term], ap: Term) -> Term:
    return prefixed(gf.AdAP, adas, ap)


@degree.rule(lemma("RB", "AdA", coin=False), example="(ADJP (RB too) (JJ big))")
def known_degree(ada: Term) -> Term:
    return ada


@degree.rule(lemma("RB[@adverb_of_adjective]", "A"), example="(ADJP (RB unusually) (JJ big))")
def adjective_as_degree(a: Term) -> Term:
    return gf.PositAdAAdj(a)


@degree.rule(
    lemma("RB,RBR,RBS,JJ,JJR,JJS,IN,DT,RP,WRB[@degree]", "AdA"),
    example="(ADJP (RBR less) (JJ clear))",
)
def degree_word(ada: Term) -> Term:
    return ada


@degree.rule(
    inside(
        "ADVP,CONJP,QP",
        expression("@adverb_expressions", "AdA") | expression("@approximators", "AdA") | degree,
    ),
    example="(ADJP (ADVP (IN at) (JJS least)) (JJ clear))",
)
def degree_phrase(ada: Term) -> Term:
    return ada
