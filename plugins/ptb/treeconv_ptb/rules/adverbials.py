"""Any phrase as an adverbial, and the modifiers after a verb."""

from treeconv import Term
from treeconv_ptb import (
    Phrase,
    cat,
    expression,
    gf,
    inside,
    lemma,
    many,
    node,
    only,
    rule,
    seq,
    with_node,
    word,
)
from treeconv_ptb.rules.coordination import Coordination, coordination
from treeconv_ptb.rules.groups import (
    adjunct,
    adverb,
    adverbial,
    clause,
    embedded,
    gerund,
    infinitive,
    nominal,
    predicative,
    preposition,
    utterance,
)
from treeconv_ptb.rules.predicate import NEGATION, Clause, Modifier, Predicate, prefixed


@adverbial.rule(
    cat("PP,ADVP,PRN,X") | only("RB,RBR,RP", adverb) | inside("PRT", adverb),
    example="(VP (VBD left) (ADVP (RB early)))",
)
def plain_adverbial(adv: Term) -> Term:
    return adv


@adverbial.rule(
    cat("NP[@adverbial !Topic]"), example="(VP (VBD left) (NP-TMP (JJ last) (NN week)))"
)
def noun_phrase_adverbial(np: Term) -> Term:
    return gf.BareNPAdv(np)


@adverbial.rule(infinitive, example="(VP (VBD left) (S-PRP (VP (TO to) (VP (VB rest)))))")
def purpose(vp: Predicate) -> Term:
    return gf.PurposeVP(vp.nonfinite())


@adverbial.rule(
    infinitive,
    example="(VP (VBD left) (S-PRP (VP (TO to) (VP (VP (VB eat)) (CC and) (VP (VB rest))))))",
)
def coordinated_purposes(vp: Predicate) -> Term:
    return gf.PurposeSC(vp.infinitive())


@adverbial.rule(
    only("SBAR[Form=To]", embedded),
    example="(VP (VBD left) (SBAR (IN for) (S (NP (PRP us)) (VP (TO to) (VP (VB rest))))))",
)
def purpose_with_subject(sc: Term) -> Term:
    return gf.PurposeSC(sc)


@adverbial.rule(
    cat("SBAR"), example="(VP (VBD left) (SBAR (IN as) (S (NP (PRP I)) (VP (VBD came)))))"
)
def clause_adverbial(adv: Term) -> Term:
    return adv


@adverbial.rule(gerund, example="(VP (VBD left) (, ,) (S-ADV (VP (VBG smiling))))")
def gerund_adverbial(vp: Predicate) -> Term:
    return vp.join("Adv", lambda one: gf.GerundAdv(one.nonfinite()))


@adverbial.rule(
    inside("UCP", coordination(adverbial, asyndetic=True)),
    example="(VP (VBD left) (UCP (ADVP (RB early)) (CC and) (PP (IN in) (NP (NN haste)))))",
)
def unlike_adverbials(advs: Coordination[Term]) -> Term:
    return advs.join("Adv")


@adverbial.rule(
    only("ADJP,UCP,S,VP", predicative) | inside("S[Form=Small]", predicative),
    example="(VP (VBD left) (, ,) (S-ADV (ADJP (JJ angry))))",
)
def depictive(ap: Term) -> Term:
    return gf.DepictiveAdv(ap)


@adverbial.rule(
    inside("S[Subject Form!=Finite]", seq(cat("NP"), predicative)),
    example="(VP (VBD left) (, ,) (S-ADV (NP (PRP$ his) (NN job)) (VP (VBN done))))",
)
def bare_absolute(parts: tuple[Term, Term]) -> Term:
    return gf.BareNPAdv(gf.PostAdjNP(*parts))


@adverbial.rule(
    only("INTJ,UH,LST,S,SINV,SQ,SBARQ,FRAG,UTT[LABEL=INTJ,UH,LST or After]", utterance),
    example="(S (NP (PRP I)) (INTJ (UH uh)) (VP (VBD left)))",
)
def interpolation(utt: Term) -> Term:
    return gf.ParentheticalAdv(utt)


@adverbial.rule(
    cat("NP[PRN or Topic or After parent(VP,S) (SIDE=right or !later(VP) earlier(NP,VP,ADJP))]"),
    example="(VP (VBD sold) (NP (PRP it)) (, ,) (NP (DT a) (NN mistake)))",
)
def summarizing_noun_phrase(np: Term) -> Term:
    return gf.ParentheticalAdv(gf.UttNP(np))


@adverbial.rule(
    lemma("CC,IN[(SIDE=left or parent(S) later(NP[SBJ])) @linking]", "Adv")
    | inside("CONJP", expression("@approximators", "Adv")),
    example="(SBAR (IN that) (S (CC yet) (NP (PRP I)) (VP (VBD left))))",
)
def linking_word(adv: Term) -> Term:
    return adv


@rule(
    "PRN",
    clause,
    example="(S (NP (PRP it)) (PRN (, ,) (NP (PRP he)) (VP (VBD said)) (, ,)) (VP (VBD fell)))",
)
def parenthetical_clause(found: Clause) -> Term:
    return gf.ParentheticalAdv(gf.UttS(found.sentence()))


@rule(
    "PRN",
    only("VP,PP,ADVP,SBAR", adverbial),
    example="(VP (VBD left) (PRN (-LRB- -LRB-) (VP (VBG smiling)) (-RRB- -RRB-)))",
)
def parenthetical_adverbial(adv: Term) -> Term:
    return adv


@rule(
    "PRN",
    many(lemma("CC", "Adv") | only("[@fronted]", adverbial)),
    utterance,
    example="(S (NP (PRP it)) (PRN (, ,) (S (NP (PRP I)) (VP (VBP think))) (, ,)) (VP (VBD fell)))",
)
def parenthetical(links: list[Term], utt: Term) -> Term:
    return gf.ParentheticalAdv(prefixed(gf.AdvUtt, links, utt))


@adjunct.rule(
    node("RB[WORD=@negation_words previous([WORD=@have,@do])]"),
    example="(S (NP (PRP it)) (VP (VBZ has) (RB n't) (NP (DT a) (NN chance))))",
)
def negation_after_verb(_not: Phrase) -> Modifier:
    return NEGATION


@adjunct.rule(
    inside("PP[@agent]", word("by") >> nominal),
    example="(VP (VBN sold) (PP (IN by) (NP-LGS (PRP us))))",
)
def agent(np: Term) -> Modifier:
    return Modifier("agent", np)


@adjunct.rule(
    inside("PP[Gap]", preposition << node("GAP")),
    example="(NP (NP (NNS men))"
    " (SBAR (WHNP (WP who)) (S (NP (PRP we)) (VP (VBD sat) (PP (IN with))))))",
)
def stranded_preposition(prep: Term) -> Modifier:
    return Modifier("stranded", prep)


@adjunct.rule(with_node(adverbial), example="(VP (VBD left) (PP (IN in) (NP (NNP May))))")
def final_adverbial(found: tuple[Phrase, Term]) -> Modifier:
    return Modifier("detached" if found[0].feats.get("After") == "Comma" else "final", found[1])


@adjunct.rule(
    lemma("CC[previous([LABEL!=VB,VBD,VBG,VBN,VBP,VBZ,MD])]", "Adv"),
    only("PP,ADVP,SBAR[Next=End]", utterance)
    | only(
        "NP,ADJP[Next=End (LEMMA=@indefinite_pronouns or previous([previous(ADVP,PP)]))]", utterance
    ),
    example="(VP (VBD won) (NP (PRP it)) (CC but) (PP (IN by) (NP (NN luck))))",
)
def afterthought(link: Term, utt: Term) -> Modifier:
    """A conjunct that is stripped down to one phrase."""
    return Modifier("final", gf.ParentheticalAdv(gf.AdvUtt(link, utt)))
