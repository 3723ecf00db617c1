"""The children of a placeholder, each converted on its own."""

from treeconv import Term
from treeconv_ptb import Phrase, gf, inside, lemma, node, only, with_node
from treeconv_ptb.rules.adjectives import plain_adjective
from treeconv_ptb.rules.groups import (
    VP,
    Noun,
    bare,
    clause,
    embedded,
    fragment,
    participle,
    quantifier,
    relative,
    subjectless,
    symbol,
    utterance,
)
from treeconv_ptb.rules.numerals import card
from treeconv_ptb.rules.predicate import Clause, Predicate, tense_of


@fragment.rule(
    VP.phrase("[Form=Finite]") | inside("S,SQ[Form=Finite !Subject]", subjectless),
    example="(X (CC or) (VP (VBD fell)))",
)
def loose_finite_verb_phrase(vp: Predicate) -> Term:
    if vp.gap:
        return vp.join("VPS2", lambda one: gf.MkVPS2(one.temp, one.polarity, one.slash()))
    return vp.vps()


@fragment.rule(
    inside("S,SQ[Form=Finite Gap]", clause),
    example="(SBAR (WHNP (WDT that)) (S (NP (PRP we)) (VP (VBD sold))))",
)
def loose_clause_with_gap(found: Clause) -> Term:
    return found.tensed(gf.UseSlash, found.slash())


@fragment.rule(
    VP.phrase("[Gap]") | inside("S[Gap !Subject]", subjectless),
    example="(SBAR (WHNP (WDT that)) (S (VP (TO to) (VP (VB sell)))))",
)
def loose_verb_phrase_with_gap(vp: Predicate) -> Term | None:
    return None if vp.is_negated or vp.anterior else vp.slash()


@fragment.rule(
    only("[Form=To or child([WORD=that])]", embedded)
    | participle.map(Predicate.participle)
    | inside("SBAR[child(WHNP,WHPP)]", relative)
    | inside("S[Form=Base !Subject]", subjectless).map(Predicate.nonfinite),
    example="(X (CC or) (S (VP (TO to) (VP (VB go)))))",
)
def loose_clause(term: Term) -> Term:
    return term


@fragment.rule(
    only("INTJ,LST", utterance)
    | lemma("NNS", "N").map(lambda n: bare(Noun(gf.UseN(n), True)))
    | only("VBG,VBN", plain_adjective),
    example="(X (CC or) (NNS dogs))",
)
def loose_inflected_word(term: Term) -> Term:
    return term


@fragment.rule(with_node(lemma("VBD,VBZ[WORD!=@be]", "V")), example="(X (CC or) (VBD fell))")
def loose_finite_verb(found: tuple[Phrase, Term]) -> Term:
    return Predicate(gf.UseV(found[1]), tense_of(found[0])).vps()


_word = (
    only("DT,PRP$", quantifier)
    | only("JJ,JJR,JJS", plain_adjective)
    | lemma("PRP", "Pron", coin=False)
    | lemma("NN,NNS", "N")
    | lemma("VB,VBD,VBG,VBN,VBP,VBZ", "V")
    | lemma("MD", "VV")
    | lemma("IN,TO", "Prep")
    | lemma("CC", "Conj")
    | lemma("WRB", "IAdv")
    | lemma("WP,WDT", "IP")
    | lemma("UH", "Interj")
    | lemma("RB,RBR,RBS,RP", "Adv")
    | lemma("DT,PDT", "Quant")
)


@fragment.rule(_word, example="(X (CC or) (DT the))")
def loose_word(term: Term) -> Term:
    return term


@fragment.rule(node('[FORM~".+"]'), example="(X (CC or) (SYM *))")
def loose_symbol(found: Phrase) -> Term:
    return card(found.form) if found.label == "CD" else gf.SymbPN(symbol(found.form))
