"""Adverbs and adverb phrases."""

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
from treeconv_ptb.rules.coordination import Coordination, coordination
from treeconv_ptb.rules.groups import adverb, adverbial, base_np, degrees, medial, preceded, than
from treeconv_ptb.rules.predicate import NEGATION, Modifier, attached, prefixed

sentence_adverb = Group[Term]("sentence_adverb")  # AdV: always, almost certainly

_ADVERB = "RB,RBR,RBS,JJ,JJR,JJS,IN,RP,DT,NN,WRB,EX,FW,UH"


@adverb.rule(lemma("RB", "Adv", coin=False), example="(ADVP (RB here))")
def known_adverb(adv: Term) -> Term:
    return adv


@adverb.rule(lemma("RB[@adverb_of_adjective]", "A"), example="(ADVP (RB historically))")
def adjective_as_adverb(a: Term) -> Term:
    return gf.PositAdvAdj(a)


@adverb.rule(lemma(_ADVERB, "Adv"), example="(ADVP (RB soon))")
def adverb_word(adv: Term) -> Term:
    return adv


@adverb.rule(cat("ADVP") | cat("PP[!sibling(*)]"), example="(ADVP (RB very) (ADVP (RB soon)))")
def inner_adverb(adv: Term) -> Term:
    return adv


@rule("ADVP", expression("@adverb_expressions", "Adv"), example="(ADVP (IN of) (NN course))")
def adverb_expression(adv: Term) -> Term:
    return adv


@rule("ADVP", degrees, adverb, example="(ADVP (RB very) (RB slowly))")
def graded_adverb(adas: list[Term], adv: Term) -> Term:
    return prefixed(gf.AdAdv, adas, adv)


@rule(
    "ADVP",
    coordination(adverb | adverbial, asyndetic=True),
    example="(ADVP (RB here) (CC and) (RB now))",
)
def coordinated_adverbs(advs: Coordination[Term]) -> Term:
    return advs.join("Adv")


@rule("ADVP", base_np, degrees, adverb, example="(ADVP (NP (DT a) (NN year)) (RB ago))")
def measured_adverb(np: Term, adas: list[Term], adv: Term) -> Term:
    return gf.MeasureAdv(np, prefixed(gf.AdAdv, adas, adv))


_compared = seq(lemma("RBR,JJR", "CAdv", coin=False), lemma("RB", "A"))
_measure = cat("NP").map(gf.BareNPAdv)


@rule(
    "ADVP",
    degrees,
    inside("ADVP", _compared) | _compared,
    than,
    example="(ADVP (ADVP (RBR more) (RB slowly)) (PP (IN than) (NP (NN oil))))",
)
def compared_adverb(adas: list[Term], parts: tuple[Term, Term], np: Term) -> Term:
    return prefixed(gf.AdAdv, adas, gf.ComparAdvAdj(*parts, np))


@rule("ADVP", lemma("IN[WORD!=up,down,off]", "Prep"), base_np, example="(ADVP (IN in) (NN part))")
def prepositional_adverb(prep: Term, np: Term) -> Term:
    return gf.PrepNP(prep, np)


@rule(
    "ADVP",
    degrees,
    adverb,
    many1(_measure | only("PP,SBAR,S,PRN,RB[LABEL!=RB or WORD=enough]", adverbial)),
    example="(ADVP (RB up) (NP (CD 5) (NN %)) (PP (IN from) (NP (NNP May))))",
)
def adverb_with_complements(adas: list[Term], adv: Term, complements: list[Term]) -> Term:
    return attached(gf.AdvAdv, prefixed(gf.AdAdv, adas, adv), complements)


@rule(
    "ADVP",
    cat("NP"),
    adverb,
    many1(adverbial),
    example="(ADVP (NP (DT a) (NN year)) (RB ahead) (PP (IN of) (NP (PRP us))))",
)
def measured_adverb_with_complements(np: Term, adv: Term, complements: list[Term]) -> Term:
    return attached(gf.AdvAdv, gf.MeasureAdv(np, adv), complements)


@rule(
    "ADVP",
    inside("X", expression("@complex_prepositions", "Prep")),
    cat("NP"),
    example="(ADVP (X (DT no) (NN matter)) (NP (DT the) (NN cost)))",
)
def unlabelled_preposition(prep: Term, np: Term) -> Term:
    return gf.PrepNP(prep, np)


@rule("ADVP", degrees, base_np, example="(ADVP (RB only) (DT a) (NN bit))")
def noun_phrase_as_adverb(adas: list[Term], np: Term) -> Term:
    return prefixed(gf.AdAdv, adas, gf.BareNPAdv(np))


@sentence_adverb.rule(lemma("RB", "AdV", coin=False), example="(VP (ADVP (RB always)) (VBZ wins))")
def known_sentence_adverb(adv: Term) -> Term:
    return adv


@sentence_adverb.rule(
    lemma("RB[@adverb_of_adjective]", "A"), example="(VP (ADVP (RB probably)) (VBZ wins))"
)
def adjective_as_sentence_adverb(a: Term) -> Term:
    return gf.PositAdVAdj(a)


@sentence_adverb.rule(lemma("RB,RBR,RBS,DT,PDT", "AdV"), example="(VP (ADVP (RB also)) (VBZ wins))")
def sentence_adverb_word(adv: Term) -> Term:
    return adv


@medial.rule(
    node("RB[WORD=@negation_words]") | inside("ADVP", word("@negation_words")),
    example="(VP (VBZ does) (RB n't) (VP (VB win)))",
)
def negation(_not: Phrase) -> Modifier:
    return NEGATION


@medial.rule(
    sentence_adverb
    | inside(
        "ADVP[!PRD]",
        expression("@medial_expressions", "AdV") | preceded(gf.AdAdV, degrees, sentence_adverb),
    ),
    example="(VP (ADVP (RB almost) (RB always)) (VBZ wins))",
)
def medial_adverb(adv: Term) -> Modifier:
    return Modifier("medial", adv)


@medial.rule(
    only("PP,ADVP,PRN,CONJP,INTJ,NP,S,SBAR,ADJP[@medial]", adverbial),
    example="(S (NP (PRP he)) (PP (IN in) (NP (NN fact))) (VP (VBD won)))",
)
def medial_phrase(adv: Term) -> Modifier:
    return Modifier("medial", gf.MedialAdV(adv))
