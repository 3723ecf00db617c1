"""Whole utterances: sentences, commands and phrases on their own."""

from treeconv import Term
from treeconv_ptb import (
    Misfit,
    Phrase,
    ahead,
    cat,
    gf,
    inside,
    lemma,
    many,
    many1,
    node,
    only,
    opt,
    rule,
    seq,
    with_node,
    word,
)
from treeconv_ptb.engine.terms import Coined
from treeconv_ptb.rules.adjectives import plain_adjective
from treeconv_ptb.rules.coordination import Coordination, coordination
from treeconv_ptb.rules.groups import (
    VP,
    Postmodifier,
    adverb,
    adverbial,
    bare_infinitive,
    base_np,
    cardinal,
    clause,
    gerund,
    infinitive,
    participle,
    postmodifier,
    question,
    subjectless,
    utterance,
)
from treeconv_ptb.rules.numerals import card
from treeconv_ptb.rules.postmodifiers import with_postmodifiers
from treeconv_ptb.rules.predicate import Clause, Predicate, attached, prefixed
from treeconv_ptb.rules.questions import yes_or_no
from treeconv_ptb.rules.sentences import fronted, statement, with_fronted

opener = lemma("CC", "PConj", coin=False) | lemma("CC", "Conj").map(gf.PConjConj)
_fronted = only("[@fronted]", adverbial)
lead_in = many(only("[!@light_adverb]", _fronted))
_interj = inside("INTJ", lemma("*", "Interj", tag="UH")) | lemma("UH", "Interj")


@rule(
    "ROOT",
    opt(opener, gf.NoPConj),
    utterance,
    opt(cat("NP[VOC]").map(gf.VocNP), gf.NoVoc),
    example="(S (CC But) (NP (PRP we)) (VP (VBD won)) (. .))",
)
def phrase(pconj: Term, utt: Term, voc: Term) -> Term:
    return gf.PhrUtt(pconj, utt, voc)


@rule("UTT", _interj, utterance, example="(S (INTJ (UH Oh)) (NP (PRP we)) (VP (VBD won)))")
def opening_interjection(interj: Term, utt: Term) -> Term:
    return gf.InterjUtt(interj, utt)


@rule("UTT", utterance, _interj, example="(S (NP (PRP we)) (VP (VBD won)) (INTJ (UH lol)))")
def closing_interjection(utt: Term, interj: Term) -> Term:
    return gf.UttThenInterj(utt, interj)


@rule("UTT", cat("NP[VOC]"), utterance, example="(S (NP-VOC (NNP Ann)) (VP (VB come)))")
def opening_address(np: Term, utt: Term) -> Term:
    return gf.VocUtt(np, utt)


@rule(
    "UTT",
    cat("NP[Topic]"),
    utterance,
    example="(S (NP (NNP Ann)) (, ,) (NP-SBJ (PRP she)) (VP (VBD won)))",
)
def topic(np: Term, utt: Term) -> Term:
    return gf.TopicUtt(np, utt)


@rule(
    "UTT",
    utterance,
    utterance,
    example="(ROOT (S (NP (PRP we)) (VP (VBD won))) (. .) (NP (NNP Reuters)))",
)
def phrases(first: Term, second: Term) -> Term:
    return gf.ParataxisUtt(first, second)


_let_us = word("let") >> inside("S", inside("NP", word("'s")) >> subjectless)


@utterance.rule(
    inside("S", seq(lead_in, inside("VP", _let_us))),
    example="(S (VP (VB Let) (S (NP (PRP 's)) (VP (VB go)))))",
)
def proposal(parts: tuple[list[Term], Predicate]) -> Term:
    return prefixed(gf.AdvUtt, parts[0], gf.ImpPl1(parts[1].nonfinite()))


@utterance.rule(
    inside("S[!Subject (Form=Base or child(VP[child([WORD=do])]))]", seq(lead_in, subjectless)),
    example="(S (VP (VB Take) (NP (PRP it))))",
)
def imperative(parts: tuple[list[Term], Predicate]) -> Term:
    advs, vp = parts
    members = vp.conjuncts.members if vp.conjuncts else ()
    if any(m.is_negated != vp.is_negated or (m.is_negated and not m.shared) for m in members[1:]):
        raise Misfit("coordinated commands share their polarity")
    imp = vp.join("Imp", lambda one: gf.ImpVP(one.complete()))
    return gf.UttImpSg(vp.polarity, prefixed(gf.AdvImp, advs, imp))


@utterance.rule(
    with_node(
        inside("S[Form=Finite !Subject !child(S,SBAR[!@adverbial])]", subjectless)
        | VP.phrase("[Form=Finite]")
    ),
    example="(S (VP (VBZ Looks) (ADJP (JJ good))))",
)
def subjectless_sentence(found: tuple[Phrase, Predicate]) -> Term:
    """A subject that is left out is the speaker or, in a question, the hearer, or "it"."""
    phrase, vp = found
    verbs = (node.label for node in phrase.walk() if node.label.startswith(("VB", "MD")))
    is_third = next(verbs, "") == "VBZ"
    is_asked = any(child.form == "?" for child in phrase.source.children)
    person = gf.youSg_Pron if is_asked else gf.i_Pron
    subject = gf.UsePron(gf.ProDrop(gf.it_Pron if is_third else person))
    return gf.UttS(Clause(subject, vp).sentence())


def _joined(utterances: Coordination[Term]) -> Term:
    joined = utterances.members[0]
    for link, member in zip(utterances.links, utterances.members[1:], strict=True):
        joined = gf.ConjUtt(link, joined, member) if link else gf.ParataxisUtt(joined, member)
    return joined


_clausal = only("S,SINV,SQ,SBARQ,FRAG,UTT,NP,VP,INTJ", utterance)
_mixed = (
    "S,SINV,SQ,SBARQ[!child(VP) child(SQ,SBARQ,FRAG,UTT,NP,S[!Subject"
    " !Alone or Form!=Finite !Alone]) or LABEL=SQ,SBARQ]"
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


@utterance.rule(
    inside(
        "SBARQ,FRAG", seq(cat("WHADVP[LEMMA=why]"), inside("S,SQ[Form=Base !Subject]", subjectless))
    ),
    example="(SBARQ (WHADVP (WRB Why)) (RB not) (VP (VB ask)))",
)
def suggestion(parts: tuple[Term, Predicate]) -> Term:
    why, vp = parts
    return gf.UttIAdv(gf.AdvIAdv(why, gf.ParentheticalAdv(gf.UttVPShort(vp.nonfinite()))))


@utterance.rule(cat("SQ,SBARQ"), example="(SQ (VBZ Is) (NP (PRP it)) (ADJP (JJ old)))")
def question_utterance(qs: Term) -> Term:
    return gf.UttQS(qs)


@utterance.rule(
    inside("SBAR[parent(ROOT) child(WHNP,WHADVP[child([WORD=what,who,how,why])])]", question),
    example="(SBAR (WHADVP (WRB How)) (S (VP (TO to) (VP (VB fly)))))",
)
def heading_question(qs: Term) -> Term:
    return gf.UttQS(qs)


@utterance.rule(infinitive, example="(S (VP (TO To) (VP (VB win))))")
def infinitive_utterance(vp: Predicate) -> Term:
    return gf.UttVP(vp.nonfinite())


@utterance.rule(bare_infinitive, example="(VP (VB win))")
def bare_infinitive_utterance(vp: Predicate) -> Term:
    return gf.UttVPShort(vp.nonfinite())


@utterance.rule(gerund, example="(S (VP (VBG Getting) (ADVP (RB there))))")
def gerund_utterance(vp: Predicate) -> Term:
    return gf.UttNP(vp.join("NP", lambda one: gf.GerundNP(one.nonfinite())))


@utterance.rule(
    participle.map(Predicate.participle) | cat("ADJP,UCP") | plain_adjective,
    example="(ADJP (JJ Odd))",
)
def adjective_utterance(ap: Term) -> Term:
    return gf.UttAP(ap)


_described = seq(cat("NP"), many(only("[!After or LABEL=PP,VP,ADJP]", postmodifier)))


@utterance.rule(
    inside("S[Form=Small]", seq(lead_in, _described)),
    example="(S (NP (DT The) (NN door)) (ADJP (JJ open)))",
)
def verbless_sentence(parts: tuple[list[Term], tuple[Term, list[Postmodifier]]]) -> Term:
    return prefixed(gf.AdvUtt, parts[0], gf.UttNP(with_postmodifiers(*parts[1])))


_flat_sentence = seq(fronted, statement).map(lambda parts: gf.UttS(with_fronted(*parts)))
_said = only("S,SQ,SBARQ,SINV,VP[@own_utterance]", utterance)
_flat_part = (
    _flat_sentence
    | seq(lead_in, _said).map(lambda parts: prefixed(gf.AdvUtt, *parts))
    | ahead("[SIDE=left !SBJ]") >> base_np.map(gf.UttNP)
)
_whole_sentence = cat("S,SINV").map(lambda s: None if s.is_placeholder else s)


@utterance.rule(_whole_sentence, example="(S (NP (PRP We)) (VP (VBD won)))")
def sentence_utterance(s: Term) -> Term:
    return gf.UttS(s)


@utterance.rule(
    inside("S,SINV", coordination(_flat_part, asyndetic=True)),
    example="(S (NP (PRP We)) (VP (VBD won)) (, ,) (VP (VBP hope) (ADVP (RB so))))",
)
def flat_utterances(utterances: Coordination[Term]) -> Term:
    """If the parts between its pauses and conjunctions make no sentence, each is an utterance."""
    return _joined(utterances)


@utterance.rule(cat("S,SINV"), example="(S (DT the) (NP (PRP we)) (VP (VBD won)))")
def unconverted_sentence(s: Term) -> Term:
    return gf.UttS(s)


@utterance.rule(
    inside("PRN[Remark]", utterance | clause.map(lambda found: gf.UttS(found.sentence()))),
    example="(S (NP (PRP It)) (VP (VBD fell)) (PRN (, ,) (S (NP (PRP I)) (VP (VBP think)))))",
)
def remark(utt: Term) -> Term:
    return utt


@utterance.rule(cat("NP,NAC"), example="(NP (DT A) (NN dog))")
def noun_phrase_utterance(np: Term) -> Term:
    return gf.UttNP(np)


@utterance.rule(
    cat("PP,ADVP,SBAR,PRN,X[!Citation !child(LS) !child(WHNP[next(SBAR)])]") | only("RB", adverb),
    example="(PP (IN In) (NP (NNP Oslo)))",
)
def adverbial_utterance(adv: Term) -> Term:
    return gf.UttAdv(adv)


@utterance.rule(
    cat("QP")
    | inside("PRN[Citation]", cardinal | node("LS").map(lambda found: card(found.form)))
    | (inside("LST,X", node("LS,CD")) | node("LS,CD")).map(lambda found: card(found.form)),
    example="(QP (CD 5) (CD million))",
)
def number_utterance(number: Term) -> Term:
    return gf.UttCard(number)


@utterance.rule(
    cat("WHNP").map(gf.UttIP)
    | cat("WHADVP,WHPP").map(gf.UttIAdv)
    | cat("NX").map(gf.UttCN)
    | cat("FRAG,UTT"),
    example="(WHADVP (WRB Why))",
)
def other_utterance(utt: Term) -> Term:
    return utt


_answer = lemma("UH,DT,RB", "Utt", coin=False)


@utterance.rule(inside("INTJ", _answer) | only("UH", _answer), example="(INTJ (UH Yes))")
def answer(utt: Term) -> Term:
    return utt


@utterance.rule(_interj, example="(INTJ (UH Oh))")
def interjection(interj: Term) -> Term:
    return gf.UttInterj(interj)


@rule(
    "FRAG",
    word("not"),
    cat("PP,ADVP") | only("RB", adverb),
    example="(FRAG (RB Not) (ADVP (RB yet)))",
)
def negated_adverbial(_not: Phrase, adv: Term) -> Term:
    return gf.UttAdv(gf.AdAdv(Coined("not_AdA"), adv))


@rule("FRAG", word("not"), cat("NP[!@adverbial]"), example="(FRAG (RB Not) (NP (NNP Ann)))")
def negated_noun_phrase(_not: Phrase, np: Term) -> Term:
    return gf.UttNP(gf.PredetNP(gf.not_Predet, np))


@rule("FRAG", lead_in, utterance, example="(FRAG (RB Perhaps) (NP (DT a) (NN chance)))")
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


@rule("FRAG", base_np, many(postmodifier), example="(FRAG (JJ Good) (NN morning))")
def flat_fragment(np: Term, modifiers: list[Postmodifier]) -> Term:
    return gf.UttNP(with_postmodifiers(np, modifiers))


@rule(
    "FRAG",
    cat("WHNP") | lemma("WP", "IP"),
    many1(cat("PP") | only("RB", adverb)),
    example="(FRAG (WHNP (WP What)) (PP (IN about) (NP (PRP us))))",
)
def interrogative_fragment(ip: Term, advs: list[Term]) -> Term:
    return gf.UttIP(attached(gf.AdvIP, ip, advs))


@rule("X", adverbial, example="(X (PP (IN in) (NP (NNP May))))")
def unknown_category(adv: Term) -> Term:
    return adv


@rule("X", base_np, example="(X (DT the) (JJR more))")
def unknown_nominal(np: Term) -> Term:
    return gf.BareNPAdv(np)


@rule(
    "FRAG",
    utterance,
    many1(only("VP,S", utterance)),
    example="(FRAG (VP (VBG Going)) (VP (VBG going)))",
)
def juxtaposed_fragments(first: Term, later: list[Term]) -> Term:
    return attached(gf.ParataxisUtt, first, later)


@utterance.rule(
    inside("SBAR,SBARQ", seq(cat("WHNP"), cat("SBAR[child([WORD=if])]"))),
    example="(SBAR (WHNP (WP What)) (SBAR (IN if) (S (NP (PRP it)) (VP (VBZ rains)))))",
)
def what_if(parts: tuple[Term, Term]) -> Term:
    return gf.UttIP(gf.AdvIP(*parts))


@utterance.rule(lemma("VB", "V"), example="(ROOT (VB Listen))")
def lone_verb(v: Term) -> Term:
    return gf.UttImpSg(gf.PPos, gf.ImpVP(gf.UseV(v)))


@utterance.rule(
    VP.phrase("[Form=Base child(CC)]"),
    example="(VP (VP (VB use) (NP (PRP it))) (CC or) (VP (VB leave)))",
)
def coordinated_commands(vp: Predicate) -> Term:
    return gf.UttImpSg(gf.PPos, vp.join("Imp", lambda one: gf.ImpVP(one.nonfinite())))
