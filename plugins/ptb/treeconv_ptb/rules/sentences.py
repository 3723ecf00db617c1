"""Declarative sentences: fronted adverbials, coordination, quotations and inversion."""

from treeconv import Term
from treeconv_ptb import Group, Phrase, cat, gf, inside, many, only, rule, seq, with_node
from treeconv_ptb.rules.auxiliaries import be, have, will
from treeconv_ptb.rules.coordination import Coordination, coordination
from treeconv_ptb.rules.frames import Verb, verb, with_adverbs
from treeconv_ptb.rules.groups import (
    VP,
    adjuncts,
    adverbial,
    clause,
    complement,
    medials,
    nominal,
    relative,
    reporting,
    utterance,
)
from treeconv_ptb.rules.predicate import (
    Clause,
    Modifiers,
    Predicate,
    adverb_of,
    attached,
    prefixed,
    tense_of,
)

Fronted = list[tuple[Phrase, Term]]

statement = Group[Term]("statement")  # S, without what is fronted

fronted = many(with_node(only("[@fronted]", adverbial)))
quotation = only("[@quotation]", utterance)


def with_fronted(advs: Fronted, s: Term) -> Term:
    """A sentence after its fronted adverbials."""
    for phrase, adv in reversed(advs):
        s = (gf.ExtAdvS if phrase.feats["Next"] == "Comma" else gf.AdvS)(adv, s)
    return s


@reporting.rule(
    have | will,
    inside("VP", reporting),
    example="(S (S (NP (PRP it)) (VP (VBD fell))) (, ,) (NP (PRP he))"
    " (VP (VBZ has) (VP (VBN said))))",
)
def reporting_auxiliary(auxiliary: Phrase | Term, vs: Predicate) -> Predicate:
    if isinstance(auxiliary, Term):
        return vs._replace(tense=auxiliary)
    return vs._replace(tense=tense_of(auxiliary), anterior=True)


@reporting.rule(
    verb("VS"),
    adjuncts,
    example="(S (S (NP (PRP it)) (VP (VBD fell))) (, ,) (NP (PRP he)) (VP (VBD said)))",
)
def reporting_verb(head: Verb, after: Modifiers) -> Predicate:
    return Predicate(with_adverbs(head[1], after), tense_of(head[0]))


@statement.rule(
    quotation,
    cat("NP"),
    inside("VP", reporting),
    adjuncts,
    example="(S (S-TPC (NP (PRP it)) (VP (VBD fell))) (, ,) (NP (NNS traders)) (VP (VBP say)))",
)
def fronted_quotation(utt: Term, np: Term, vs: Predicate, after: Modifiers) -> Term:
    cl = gf.FrontComplDirectVS(np, with_adverbs(vs.vp, after), utt)
    return gf.UseCl(vs.temp, vs.polarity, cl)


@statement.rule(
    quotation,
    inside("VP", reporting),
    cat("NP"),
    adjuncts,
    example="(SINV (S-TPC (NP (PRP it)) (VP (VBD fell))) (, ,) (VP (VBD said)) (NP (NNP Lane)))",
)
def inverted_quotation(utt: Term, vs: Predicate, np: Term, after: Modifiers) -> Term:
    cl = gf.InvertedDirectVS(_followed_by(np, after), vs.vp, utt)
    return gf.UseCl(vs.temp, vs.polarity, cl)


def _followed_by(np: Term, after: Modifiers) -> Term:
    """What follows an inverted subject can only be linearized as part of it."""
    return attached(gf.ExtAdvNP, np, map(adverb_of, after))


_shared_object = seq(coordination(verb("V2")), cat("NP[!@adverbial]"))


@statement.rule(
    nominal,
    inside("VP[Form=Finite]", _shared_object),
    example="(S (NP (PRP it)) (VP (VBZ owns) (CC and) (VBZ runs) (NP (NNS hotels))))",
)
def verbs_with_one_object(np: Term, parts: tuple[Coordination[Verb], Term]) -> Term:
    def tensed(head: Verb) -> Term:
        return gf.MkVPS2(gf.TTAnt(tense_of(head[0]), gf.ASimul), gf.PPos, gf.SlashV2a(head[1]))

    return gf.PredVPS(np, gf.ComplVPS2(parts[0].map(tensed).join("VPS2"), parts[1]))


@statement.rule(
    clause,
    inside("SBAR[After or child([LEMMA=@sentence_relative_pronouns])]", relative),
    example="(S (NP (PRP we))"
    " (VP (VBD won) (, ,) (SBAR (WHNP (WDT which)) (S (VP (VBD helped))))))",
)
def sentence_relative(found: Clause, rs: Term) -> Term:
    return gf.RelS(found.sentence(), rs)


@statement.rule(clause, example="(S (NP (PRP we)) (VP (VBD won)))")
def declarative(found: Clause) -> Term:
    return found.sentence()


@statement.rule(
    quotation,
    clause,
    example="(S (S-TPC (NP (PRP it)) (VP (VBD fell))) (, ,) (NP (PRP he))"
    " (VP (VBD told) (NP (PRP us))))",
)
def quotation_before_clause(utt: Term, found: Clause) -> Term:
    """The grammar fronts the complement of a plain VS only."""
    return gf.ExtAdvS(gf.ParentheticalAdv(utt), found.sentence())


_gapped = inside("S[Alone]", seq(cat("NP"), complement)).map(lambda remnants: gf.GappedS(*remnants))
_conjunct = seq(fronted, cat("S,SINV[Form=Finite Subject]") | _gapped, many(cat("PRN")))


def _conjoined(parts: tuple[Fronted, Term, list[Term]]) -> Term:
    before, s, after = parts
    return with_fronted(before, prefixed(gf.ExtAdvS, after, s))


@statement.rule(
    coordination(_conjunct.map(_conjoined), asyndetic=True),
    example="(S (S (NP (PRP I)) (VP (VBD won))) (CC and) (S (NP (PRP he)) (VP (VBD lost))))",
)
def coordinated_sentences(sentences: Coordination[Term]) -> Term:
    return sentences.join("S")


@statement.rule(
    cat("S,SINV[Form=Finite Subject]"),
    example="(SBAR (IN if) (S (ADVP (RB now)) (S (NP (PRP it)) (VP (VBD fell)))))",
)
def inner_sentence(s: Term) -> Term:
    return s


@rule(
    "S",
    fronted,
    statement,
    example="(S (PP (IN in) (NP (NNP May))) (, ,) (NP (PRP it)) (VP (VBD fell)))",
)
def sentence(advs: Fronted, s: Term) -> Term:
    return with_fronted(advs, s)


@rule("SINV", fronted, statement, example="(SINV (ADVP (RB so)) (VBD did) (NP (PRP we)))")
def inverted_sentence(advs: Fronted, s: Term) -> Term:
    return with_fronted(advs, s)


@rule(
    "SINV",
    fronted,
    only("ADJP,VP", complement),
    medials,
    inside("VP", be),
    cat("NP"),
    example="(SINV (ADJP (JJR worse)) (VP (VBZ is)) (NP (DT the) (NN debt)))",
)
def predicate_inversion(
    advs: Fronted, comp: Term, before: Modifiers, verb: Phrase, np: Term
) -> Term:
    vp = Predicate(gf.UseComp(comp), tense_of(verb)).modified(before)
    return with_fronted(advs, Clause(np, vp).sentence())


@statement.rule(
    only("ADVP[PRD]", adverbial),
    inside("VP", be),
    cat("NP"),
    example="(S (ADVP-PRD (RB here)) (VP (VBP are)) (NP (NNS figures)))",
)
def presentation(adv: Term, verb: Phrase, np: Term) -> Term:
    return gf.UseCl(gf.TTAnt(tense_of(verb), gf.ASimul), gf.PPos, gf.AdvIsNP(adv, np))


@rule(
    "SINV",
    fronted,
    adverbial,
    inside("VP", be),
    cat("NP"),
    adjuncts,
    example="(SINV (ADVP (RB here)) (VP (VBP are)) (NP (NNS figures)))",
)
def locative_inversion(advs: Fronted, adv: Term, verb: Phrase, np: Term, after: Modifiers) -> Term:
    cl = gf.AdvIsNP(adv, _followed_by(np, after))
    return with_fronted(advs, gf.UseCl(gf.TTAnt(tense_of(verb), gf.ASimul), gf.PPos, cl))


@rule(
    "SINV",
    fronted,
    inside("VP", reporting),
    cat("NP"),
    utterance,
    example="(SINV (VP (VBZ says)) (NP (NNP Lane)) (: :) (S (NP (PRP it)) (VP (VBD fell))))",
)
def inversion_before_quotation(advs: Fronted, vs: Predicate, np: Term, utt: Term) -> Term:
    return with_fronted(advs, Clause(np, vs._replace(vp=gf.ComplDirectVS(vs.vp, utt))).sentence())


@rule(
    "SINV",
    fronted,
    VP.phrase("[Form=Finite]"),
    cat("NP"),
    adjuncts,
    example="(SINV (ADVP (RB then)) (VP (VBD came)) (NP (DT the) (NN crash)))",
)
def other_inversion(advs: Fronted, vp: Predicate, np: Term, after: Modifiers) -> Term:
    """The tree has the plain order."""
    return with_fronted(advs, Clause(np, vp.modified((), after)).sentence())
