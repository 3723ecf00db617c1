"""Whole utterances: sentences, commands and phrases on their own."""

from functools import reduce

from treeconv import Term
from treeconv_ptb import Misfit, cat, gf, inside, lemma, many, many1, node, only, opt, rule, seq
from treeconv_ptb.rules.adjectives import plain_adjective
from treeconv_ptb.rules.coordination import Coordination, coordination
from treeconv_ptb.rules.groups import (
    VP,
    Postmodifier,
    adverb,
    adverbial,
    bare_infinitive,
    clause,
    infinitive,
    participle,
    postmodifier,
    question,
    subjectless,
    utterance,
)
from treeconv_ptb.rules.numerals import card
from treeconv_ptb.rules.postmodifiers import with_postmodifiers
from treeconv_ptb.rules.predicate import Predicate, prefixed
from treeconv_ptb.rules.questions import yes_or_no

opener = lemma("CC", "PConj", coin=False) | lemma("CC", "Conj").map(gf.PConjConj)
_fronted = only("[@fronted]", adverbial)
lead_in = many(_fronted)


@rule(
    "ROOT",
    opt(opener, gf.NoPConj),
    utterance,
    example="(S (CC But) (NP (PRP we)) (VP (VBD won)) (. .))",
)
def phrase(pconj: Term, utt: Term) -> Term:
    return gf.PhrUtt(pconj, utt, gf.NoVoc)


@rule(
    "ROOT",
    opt(opener, gf.NoPConj),
    many1(utterance),
    example="(ROOT (S (NP (PRP we)) (VP (VBD won))) (. .) (NP (NNP Reuters)))",
)
def phrases(pconj: Term, utterances: list[Term]) -> Term:
    return gf.PhrUtt(pconj, reduce(gf.ParataxisUtt, utterances), gf.NoVoc)


@utterance.rule(
    inside("S[!Subject (Form=Base or child(VP[child([WORD=do])]))]", seq(lead_in, subjectless)),
    example="(S (VP (VB Take) (NP (PRP it))))",
)
def imperative(parts: tuple[list[Term], Predicate]) -> Term:
    advs, vp = parts
    if vp.conjuncts and any(member.is_negated for member in vp.conjuncts.members):
        raise Misfit("coordinated commands share their polarity")
    imp = vp.join("Imp", lambda one: gf.ImpVP(one.complete()))
    return gf.UttImpSg(vp.polarity, prefixed(gf.AdvImp, advs, imp))


@utterance.rule(
    inside("S[Form=Finite !Subject !child(S,SBAR[!@adverbial])]", subjectless)
    | VP.phrase("[Form=Finite]"),
    example="(S (VP (VBZ Looks) (ADJP (JJ good))))",
)
def subjectless_sentence(vp: Predicate) -> Term:
    return gf.UttS(gf.PredVPS(gf.UsePron(gf.ProDrop(gf.it_Pron)), vp.vps()))


def _joined(utterances: Coordination[Term]) -> Term:
    joined = utterances.members[0]
    for link, member in zip(utterances.links, utterances.members[1:], strict=True):
        joined = gf.ConjUtt(link, joined, member) if link else gf.ParataxisUtt(joined, member)
    return joined


_clausal = only("S,SINV,SQ,SBARQ,FRAG", utterance)
_mixed = (
    "S,SINV,SQ,SBARQ[!child(VP) child(SQ,SBARQ,FRAG,S[!Subject or Form!=Finite]) or LABEL=SQ,SBARQ]"
)


@utterance.rule(
    inside(_mixed, coordination(_clausal, asyndetic=True)),
    example="(S (S (VP (VB Wait))) (CC and) (S (NP (PRP it)) (VP (MD will) (VP (VB fall)))))",
)
def coordinated_utterances(utterances: Coordination[Term]) -> Term:
    return _joined(utterances)


_adverbials = many1(_fronted)


@utterance.rule(
    inside("SBARQ", seq(_adverbials, question))
    | inside("SQ", seq(_adverbials, clause.map(yes_or_no))),
    example="(SBARQ (RB So) (WHNP (WP who)) (SQ (VP (VBD won))))",
)
def question_after_adverbial(parts: tuple[list[Term], Term]) -> Term:
    return prefixed(gf.AdvUtt, parts[0], gf.UttQS(parts[1]))


@utterance.rule(cat("SQ,SBARQ"), example="(SQ (VBZ Is) (NP (PRP it)) (ADJP (JJ old)))")
def question_utterance(qs: Term) -> Term:
    return gf.UttQS(qs)


@utterance.rule(infinitive, example="(S (VP (TO To) (VP (VB win))))")
def infinitive_utterance(vp: Predicate) -> Term:
    return gf.UttVP(vp.nonfinite())


@utterance.rule(bare_infinitive, example="(VP (VB win))")
def bare_infinitive_utterance(vp: Predicate) -> Term:
    return gf.UttVPShort(vp.nonfinite())


@utterance.rule(
    participle.map(Predicate.participle) | cat("ADJP,UCP") | plain_adjective,
    example="(ADJP (JJ Odd))",
)
def adjective_utterance(ap: Term) -> Term:
    return gf.UttAP(ap)


@utterance.rule(cat("S,SINV"), example="(S (NP (PRP We)) (VP (VBD won)))")
def sentence_utterance(s: Term) -> Term:
    return gf.UttS(s)


@utterance.rule(cat("NP,NAC"), example="(NP (DT A) (NN dog))")
def noun_phrase_utterance(np: Term) -> Term:
    return gf.UttNP(np)


@utterance.rule(
    cat("PP,ADVP,SBAR,PRN,X") | only("RB", adverb), example="(PP (IN In) (NP (NNP Oslo)))"
)
def adverbial_utterance(adv: Term) -> Term:
    return gf.UttAdv(adv)


@utterance.rule(
    cat("QP") | inside("LST", node("LS,CD")).map(lambda found: card(found.form)),
    example="(QP (CD 5) (CD million))",
)
def number_utterance(number: Term) -> Term:
    return gf.UttCard(number)


@utterance.rule(
    cat("WHNP").map(gf.UttIP)
    | cat("WHADVP,WHPP").map(gf.UttIAdv)
    | cat("NX").map(gf.UttCN)
    | cat("FRAG"),
    example="(WHADVP (WRB Why))",
)
def other_utterance(utt: Term) -> Term:
    return utt


@utterance.rule(
    inside("INTJ", lemma("*", "Interj", tag="UH")) | lemma("UH", "Interj"), example="(INTJ (UH Oh))"
)
def interjection(interj: Term) -> Term:
    return gf.UttInterj(interj)


@rule("FRAG", lead_in, utterance, example="(FRAG (RB Not) (NP (DT a) (NN chance)))")
def fragment_utterance(advs: list[Term], utt: Term) -> Term:
    return prefixed(gf.AdvUtt, advs, utt)


@rule(
    "FRAG",
    cat("NP"),
    many1(only("[!After or LABEL=PP,VP,ADJP]", postmodifier)),
    example="(FRAG (NP (NNS notes)) (VP (VBN sold) (ADVP (RB abroad))))",
)
def noun_phrase_fragment(np: Term, modifiers: list[Postmodifier]) -> Term:
    return gf.UttNP(with_postmodifiers(np, modifiers))


@rule(
    "FRAG",
    coordination(utterance, asyndetic=True),
    example="(FRAG (NP (NNP Source)) (: :) (NP (NNP Telerate)))",
)
def listed_fragments(utterances: Coordination[Term]) -> Term:
    return _joined(utterances)


@rule("X", adverbial, example="(X (PP (IN in) (NP (NNP May))))")
def unknown_category(adv: Term) -> Term:
    return adv
