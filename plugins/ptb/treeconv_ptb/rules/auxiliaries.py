"""Auxiliaries, modals and the copula, and verb phrases as wholes."""

from treeconv import Term
from treeconv_ptb import (
    Misfit,
    Parser,
    Phrase,
    cat,
    gf,
    inside,
    lemma,
    many,
    node,
    only,
    opt,
    seq,
    word,
)
from treeconv_ptb.engine.terms import Coined
from treeconv_ptb.rules.coordination import Coordination, coordination
from treeconv_ptb.rules.frames import VERBS, asked
from treeconv_ptb.rules.groups import (
    VP,
    adjuncts,
    adverbial,
    complement,
    finite,
    infinitive,
    medial,
    medials,
    nominal,
    predicative,
    that,
    verbal,
)
from treeconv_ptb.rules.predicate import NEGATION, Modifiers, Predicate, tense_of

be = only(VERBS, word("@be"))
have = only(VERBS, word("@have"))
do = only("VB,VBD,VBP,VBZ", word("@do") | node("[WORD=@past_clitics next(VP[Form=Base])]"))
will = node("MD[WORD=@will]").map(lambda _: gf.TFut) | node("MD[WORD=@would]").map(
    lambda _: gf.TCond
)
"""Gives the tense."""
_vv = lemma("MD", "VV")
modal = only("[WORD=@past_modals]", _vv).map(lambda vv: (vv, gf.TPast)) | only(
    "[WORD!=@past_modals]", _vv
).map(lambda vv: (vv, gf.TPres))
"""Gives the VV and its tense."""


_adverbs = many(only("RB,ADVP,INTJ,PRN", medial))
"""With no verb to follow, a longer adverbial is not medial."""


def _tensed(vp: Predicate, tense: Term) -> Predicate:
    return vp.each(lambda one: one._replace(tense=tense)).sharing()


def _lowered(before: Modifiers, vp: Predicate, after: Modifiers) -> tuple[Modifiers, Predicate]:
    """The adverbials after an auxiliary belong to its complement. The negation is its own."""
    negation = [modifier for modifier in before if modifier.kind == "negation"]
    return negation, vp.modified([m for m in before if m.kind != "negation"], after)


@verbal.rule(node("TO"), medials, VP.phrase(), adjuncts, example="(VP (TO to) (VP (VB go)))")
def to_infinitive(_to: Phrase, before: Modifiers, vp: Predicate, after: Modifiers) -> Predicate:
    """The function that takes the infinitive supplies the "to"."""
    return vp.modified(before, after)


@verbal.rule(
    will,
    medials,
    VP.phrase(),
    adjuncts,
    example="(S (NP (PRP it)) (VP (MD wo) (RB n't) (VP (VB fall))))",
)
def future(tense: Term, before: Modifiers, vp: Predicate, after: Modifiers) -> Predicate:
    return _tensed(vp, tense).modified(before, after)


@verbal.rule(
    modal,
    medials,
    VP.phrase() | infinitive,
    adjuncts,
    example="(S (NP (PRP it)) (VP (MD could) (VP (VB fall))))",
)
def modal_verb(
    found: tuple[Term, Term], before: Modifiers, vp: Predicate, after: Modifiers
) -> Predicate:
    negation, vp = _lowered(before, vp, after)
    return vp.under(*found).modified(negation)


@verbal.rule(
    be,
    medials,
    VP.phrase("[Passive]"),
    adjuncts,
    example="(S (NP (PRP it)) (VP (VBD was) (VP (VBN sold))))",
)
def passive(auxiliary: Phrase, before: Modifiers, vp: Predicate, after: Modifiers) -> Predicate:
    return _tensed(vp.each(Predicate.under_be), tense_of(auxiliary)).modified(before, after)


@verbal.rule(
    be,
    medials,
    VP.phrase("[Form=Ing]"),
    adjuncts,
    example="(S (NP (PRP it)) (VP (VBZ is) (VP (VBG falling))))",
)
def progressive(auxiliary: Phrase, before: Modifiers, vp: Predicate, after: Modifiers) -> Predicate:
    negation, vp = _lowered(before, vp, after)
    return _tensed(vp.each(Predicate.under_be), tense_of(auxiliary)).modified(negation)


@verbal.rule(
    have,
    medials,
    VP.phrase("[Form!=To,Ing !(Form=Base previous([WORD=@past_clitics]))]"),
    adjuncts,
    example="(S (NP (PRP it)) (VP (VBD had) (VP (VBN fallen))))",
)
def perfect(auxiliary: Phrase, before: Modifiers, vp: Predicate, after: Modifiers) -> Predicate:
    vp = vp.each(lambda one: one._replace(anterior=True))
    return _tensed(vp, tense_of(auxiliary)).modified(before, after)


@verbal.rule(
    do,
    medials,
    VP.phrase("[Form=Base,Finite]"),
    adjuncts,
    example="(S (NP (PRP it)) (VP (VBD did) (RB not) (VP (VB fall))))",
)
def do_support(auxiliary: Phrase, before: Modifiers, vp: Predicate, after: Modifiers) -> Predicate:
    return _tensed(vp.stressed(), tense_of(auxiliary)).modified(before, after)


@verbal.rule(
    only("[Next=RB]", be),
    word("@negation_words"),
    complement,
    word("but"),
    complement,
    adjuncts,
    example="(S (NP (PRP it)) (VP (VBZ is) (RB not) (ADJP (JJ old)) (CC but) (ADJP (JJ new))))",
)
def corrected_predicate(
    verb: Phrase, _not: Phrase, denied: Term, _but: Phrase, asserted: Term, after: Modifiers
) -> Predicate:
    first, second = (Predicate(gf.UseComp(comp), tense_of(verb)) for comp in (denied, asserted))
    members = [first.modified([NEGATION]), second.modified((), after)]
    return Predicate.coordinated(Coordination(members, [Coined("but_Conj")])).sharing()


@verbal.rule(
    be, medials, complement, adjuncts, example="(S (NP (PRP it)) (VP (VBZ is) (ADJP (JJ old))))"
)
def copula(verb: Phrase, before: Modifiers, comp: Term, after: Modifiers) -> Predicate:
    if "Particle" in verb.feats:
        raise Misfit("its particle would be lost")
    return Predicate(gf.UseComp(comp), tense_of(verb)).modified(before, after)


@verbal.rule(be, _adverbs, adjuncts, example="(S (NP (PRP it)) (VP (VBZ is) (RB n't)))")
def copula_alone(verb: Phrase, before: Modifiers, after: Modifiers) -> Predicate:
    if "Particle" in verb.feats:
        raise Misfit("its particle would be lost")
    return Predicate(gf.UseCopula, tense_of(verb)).modified(before, after)


@verbal.rule(
    will.map(lambda tense: (tense, False))
    | only("[@before_ellipsis LABEL!=VB WORD=@elided_perfects]", have).map(
        lambda v: (tense_of(v), True)
    )
    | only("[@before_ellipsis LABEL!=VB WORD!=@elided_perfects]", do | have).map(
        lambda v: (tense_of(v), False)
    ),
    _adverbs,
    adjuncts,
    example="(S (NP (PRP it)) (VP (VBD did) (RB n't)))",
)
def elided_verb(time: tuple[Term, bool], before: Modifiers, after: Modifiers) -> Predicate:
    return Predicate(gf.EllipticVP, *time).modified(before, after)


@verbal.rule(node("TO"), example="(VP (VBD tried) (S (VP (TO to))))")
def elided_infinitive(_to: Phrase) -> Predicate:
    return Predicate(gf.EllipticVP)


@verbal.rule(modal, medials, adjuncts, example="(S (NP (PRP we)) (VP (MD can)))")
def modal_alone(found: tuple[Term, Term], before: Modifiers, after: Modifiers) -> Predicate:
    return Predicate(gf.EllipticVV(found[0]), found[1]).modified(before, after)


@complement.rule(
    cat("ADJP,UCP") | only("JJ,JJR,VBN,VP", predicative), example="(VP (VB be) (ADJP (JJ old)))"
)
def adjective_predicate(ap: Term) -> Term:
    return gf.CompAP(ap)


@complement.rule(
    inside("SBAR[!@adverbial]", opt(that) >> finite) | finite,
    example="(VP (VBZ is) (SBAR (IN that) (S (NP (PRP it)) (VP (VBD fell)))))",
)
def sentence_predicate(s: Term) -> Term:
    return gf.CompS(s)


@complement.rule(infinitive, example="(VP (VBZ is) (S-PRD (VP (TO to) (VP (VB win)))))")
def infinitive_predicate(vp: Predicate) -> Term:
    return vp.join("Comp", lambda one: gf.CompVP(one.ant, one.polarity, one.complete()))


@complement.rule(
    asked,
    example="(VP (VBZ is) (SBAR (WHNP (WP who)) (S (VP (VBD won)))))",
)
def question_predicate(qs: Term) -> Term:
    return gf.CompQS(qs)


@complement.rule(nominal, example="(VP (VBZ is) (NP (DT the) (NN king)))")
def noun_predicate(np: Term) -> Term:
    return gf.CompNP(np)


@complement.rule(
    only(
        "PP,ADVP,SBAR,NP,RB[!Gap (PRD or !later([PRD]) (LABEL!=RB or WORD!=@negation_words))]",
        adverbial,
    ),
    example="(VP (VBZ is) (PP (IN in) (NP (NNP Oslo))))",
)
def adverbial_predicate(adv: Term) -> Term:
    return gf.CompAdv(adv)


@verbal.rule(
    be,
    medials,
    coordination(only("NP,ADJP,PP,VP[!@adverbial]", complement)),
    adjuncts,
    example="(VP (VBZ is) (NP (DT a) (NN risk)) (CC but) (ADJP (JJ cheap)))",
)
def unlike_predicates(
    verb: Phrase, before: Modifiers, comps: Coordination[Term], after: Modifiers
) -> Predicate:
    return Predicate(gf.UseComp(comps.join("Comp")), tense_of(verb)).modified(before, after)


def _conjunct(vp: Parser[Predicate]) -> Parser[Predicate]:
    return seq(medials, vp).map(lambda parts: parts[1].modified(parts[0]))


@VP.rule(verbal, example="(VP (VB go))")
def verb_phrase(vp: Predicate) -> Predicate:
    return vp


@VP.rule(
    coordination(_conjunct(VP.phrase()), asyndetic=True),
    adjuncts,
    example="(S (NP (PRP it)) (VP (VP (VBD rose)) (CC and) (VP (VBD fell))))",
)
def coordinated_verb_phrases(vps: Coordination[Predicate], after: Modifiers) -> Predicate:
    return Predicate.coordinated(vps).modified((), after)


@VP.rule(medials, verbal | VP.phrase(), adjuncts, example="(VP (ADVP (RB also)) (VBD fell))")
def modified_verb_phrase(before: Modifiers, vp: Predicate, after: Modifiers) -> Predicate:
    return vp.modified(before, after)


@VP.rule(
    medials,
    coordination(_conjunct(verbal | VP.phrase())),
    example="(S (NP (PRP we)) (VP (VBP live) (CC and) (VBP work) (ADVP (RB here))))",
)
def coordinated_verbs(before: Modifiers, vps: Coordination[Predicate]) -> Predicate:
    """The last verb takes the complements."""
    return Predicate.coordinated(vps).modified(before)
