"""Main verbs. The complements around a verb tell its valency."""

from functools import partial

from treeconv import Term
from treeconv_ptb import Misfit, Phrase, gf, having, inside, lemma, many, only, opt, seq, with_node
from treeconv_ptb.engine.terms import KnownWord
from treeconv_ptb.rules.adjective_phrases import Attachment, after_adjective, followed
from treeconv_ptb.rules.coordination import conjunction
from treeconv_ptb.rules.frames import (
    Transitive,
    Verb,
    asked,
    direct_object,
    early,
    has_that,
    headed,
    quoted,
    small_clause,
    that_clause,
    to_complement,
    transitive,
    verb,
    with_adverbs,
)
from treeconv_ptb.rules.groups import (
    adjuncts,
    bare_infinitive,
    clause,
    gerund,
    medial,
    nominal,
    predicative,
    preposition,
    subjectless,
    that,
    verbal,
)
from treeconv_ptb.rules.predicate import Clause, Modifiers, Predicate, attached, tense_of


@verbal.rule(
    verb("VS"),
    inside("SBAR[Gap !@adverbial]", opt(that) >> inside("S[Form=Finite]", clause)),
    example="(NP (NP (NNS cars)) (SBAR (S (NP (PRP I)) (VP (VBP think)"
    " (SBAR (S (NP (PRP we)) (VP (VBD sold))))))))",
)
def complement_with_gap(head: Verb, found: Clause) -> Predicate:
    sslash = found.tensed(gf.UseSlash, found.slash())
    return Predicate(head[1], tense_of(head[0]), gap=True, open_clause=sslash)


@verbal.rule(
    verb("VS"),
    early,
    that_clause,
    adjuncts,
    example="(VP (VBD said) (SBAR (IN that) (S (NP (PRP it)) (VP (VBD fell)))))",
)
def sentence_complement(
    head: Verb, before: Modifiers, found: tuple[Phrase, Term], after: Modifiers
) -> Predicate:
    take = gf.ComplVS if has_that(found[0]) else gf.ComplBareVS
    return headed(head, take(with_adverbs(head[1], before), found[1]), after)


@verbal.rule(
    verb("VS"),
    early,
    quoted,
    adjuncts,
    example="(VP (VBD said) (: :) (S (NP (PRP it)) (VP (VBD fell))))",
)
def direct_speech(head: Verb, before: Modifiers, utt: Term, after: Modifiers) -> Predicate:
    return headed(head, gf.ComplDirectVS(with_adverbs(head[1], before), utt), after)


@verbal.rule(
    with_node(lemma("VBD,VBP,VBZ,VB[WORD=@be Particle=like]", "VS")),
    quoted,
    example="(S (NP (PRP I)) (VP (VBD was) (PP (IN like) (, ,) (S (VP (VB go))))))",
)
def quotative_be(head: Verb, utt: Term) -> Predicate:
    return headed(head, gf.ComplDirectVS(head[1], utt))


@verbal.rule(
    verb("VQ"),
    early,
    asked,
    adjuncts,
    example="(VP (VBD asked) (SBAR (WHNP (WP who)) (S (VP (VBD won)))))",
)
def question_complement(head: Verb, before: Modifiers, qs: Term, after: Modifiers) -> Predicate:
    return headed(head, gf.ComplVQ(head[1], qs), before, after)


@verbal.rule(
    verb("VV", "!@takes_gerund"),
    many(only("ADVP,RB,PRN", medial)),
    to_complement,
    adjuncts,
    example="(VP (VBD tried) (S (VP (TO to) (VP (VB win)))))",
)
def infinitive_complement(
    head: Verb, before: Modifiers, vp: Predicate, after: Modifiers
) -> Predicate:
    negation = [modifier for modifier in before if modifier.kind == "negation"]
    adverbs = [modifier for modifier in before if modifier.kind != "negation"]
    return vp.modified(negation).under(head[1], tense_of(head[0])).modified(adverbs, after)


@verbal.rule(
    verb("VV", "@takes_gerund"),
    early,
    only("[!@adverbial]", gerund),
    adjuncts,
    example="(VP (VBD kept) (S (VP (VBG rising))))",
)
def gerund_complement(head: Verb, before: Modifiers, vp: Predicate, after: Modifiers) -> Predicate:
    return vp.under(head[1], tense_of(head[0])).modified((), before + after)


@verbal.rule(
    verb("VV"),
    bare_infinitive,
    adjuncts,
    example="(VP (VBD helped) (S (VP (VB win))))",
)
def bare_infinitive_complement(head: Verb, vp: Predicate, after: Modifiers) -> Predicate:
    return headed(head, gf.ComplBareVV(head[1], vp.nonfinite()), after)


_linked = (
    only(
        "ADJP,UCP,JJ,VP[!@adverbial (After!=Comma or PRD) (LABEL!=UCP or PRD or child(ADJP))]",
        predicative,
    )
    | only("NP[PRD or !@adverbial previous([@linking_verb])]", predicative)
    | small_clause
)


@verbal.rule(
    verb("VA"), early, _linked, adjuncts, example="(VP (VBD remained) (ADJP-PRD (JJ high)))"
)
def adjective_complement_verb(
    head: Verb, before: Modifiers, ap: Term, after: Modifiers
) -> Predicate:
    return headed(head, gf.ComplVA(head[1], ap), before, after)


def _controlling(head: Transitive, vp: Predicate, after: Modifiers) -> Predicate:
    if vp.gap and isinstance(head.object, Term):
        slash = gf.SlashV2VNP(head.verb, head.object, vp.slash())
        return Predicate(slash, tense_of(head.word), gap=True).modified((), head.modifiers + after)
    if vp.conjuncts:
        return head.fill(gf.SlashV2VPI(head.verb, vp.vpi()), after)
    return head.fill(gf.SlashV2V(head.verb, vp.nonfinite()), after)


@verbal.rule(
    transitive("V2V"),
    early,
    to_complement,
    adjuncts,
    example="(VP (VBD urged) (NP (PRP us)) (S (VP (TO to) (VP (VB go)))))",
)
def object_control(
    head: Transitive, before: Modifiers, vp: Predicate, after: Modifiers
) -> Predicate:
    return _controlling(head, vp, before + after)


@verbal.rule(
    verb("V2V"),
    early,
    inside("S[Form=To !@adverbial]", seq(direct_object, subjectless)),
    adjuncts,
    example="(VP (VBD expected) (S (NP (PRP us)) (VP (TO to) (VP (VB go)))))",
)
def raised_object(
    head: Verb, before: Modifiers, parts: tuple[Term | Phrase, Predicate], after: Modifiers
) -> Predicate:
    return _controlling(Transitive(*head, parts[0], before), parts[1], after)


@verbal.rule(
    verb("V2V"),
    inside("S[child(VP[Form=Base]) !After]", seq(direct_object, having(subjectless, "VP"))),
    adjuncts,
    example="(VP (VBD let) (S (NP (PRP us)) (VP (VB go))))",
)
def raised_object_bare_infinitive(
    head: Verb, parts: tuple[Term | Phrase, Predicate], after: Modifiers
) -> Predicate:
    vp = parts[1]
    if vp.conjuncts:
        slash = gf.SlashBareV2VPI(head[1], vp.vpi())
    else:
        slash = gf.SlashBareV2V(head[1], vp.nonfinite())
    return Transitive(*head, parts[0], []).fill(slash, after)


@verbal.rule(
    verb("V2A"),
    early,
    inside(
        "S[Subject Form!=Finite !@adverbial]",
        seq(direct_object, predicative, many(after_adjective)),
    ),
    adjuncts,
    example="(VP (VBD made) (S (NP (PRP it)) (ADJP (JJ easy))))",
)
def small_clause_complement(
    head: Verb,
    before: Modifiers,
    parts: tuple[Term | Phrase, Term, list[Attachment]],
    after: Modifiers,
) -> Predicate:
    slash = gf.SlashV2A(head[1], followed(parts[1], parts[2]))
    return Transitive(*head, parts[0], before).fill(slash, after)


@verbal.rule(
    verb("V2"),
    inside("S[Subject Form=Small !@adverbial]", seq(direct_object, adjuncts)),
    adjuncts,
    example="(VP (VBD kept) (S (NP (PRP it)) (PP (IN in) (NP (NN line)))))",
)
def small_clause_with_adverbial(
    head: Verb, parts: tuple[Term | Phrase, Modifiers], after: Modifiers
) -> Predicate:
    return Transitive(*head, *parts).fill(gf.SlashV2a(head[1]), after)


@verbal.rule(
    transitive("V2A"),
    early,
    _linked,
    adjuncts,
    example="(VP (VBN named) (S (NP-PRD (NN chairman))))",
)
def object_predicate(head: Transitive, before: Modifiers, ap: Term, after: Modifiers) -> Predicate:
    return head.fill(gf.SlashV2A(head.verb, ap), before + after)


@verbal.rule(
    transitive("V2S"),
    early,
    that_clause,
    adjuncts,
    example="(VP (VBD told) (NP (PRP us)) (SBAR (IN that) (S (NP (PRP it)) (VP (VBD fell)))))",
)
def object_and_sentence(
    head: Transitive, before: Modifiers, found: tuple[Phrase, Term], after: Modifiers
) -> Predicate:
    take = gf.SlashV2S if has_that(found[0]) else gf.SlashBareV2S
    return head.fill(take(head.verb, found[1]), before + after)


@verbal.rule(
    transitive("V2Q"),
    early,
    only("[earlier([@asking_verb])]", asked),
    adjuncts,
    example="(VP (VBD asked) (NP (PRP us)) (SBAR (WHNP (WP who)) (S (VP (VBD won)))))",
)
def object_and_question(
    head: Transitive, before: Modifiers, qs: Term, after: Modifiers
) -> Predicate:
    return head.fill(gf.SlashV2Q(head.verb, qs), before + after)


@verbal.rule(
    transitive("V3"),
    early,
    direct_object,
    adjuncts,
    example="(VP (VBD offered) (NP (PRP us)) (NP (NN cash)))",
)
def two_objects(
    head: Transitive, before: Modifiers, second: Term | Phrase, after: Modifiers
) -> Predicate:
    """In "send us cash" the objects swap: send_V3 is "send cash to us"."""
    swaps = isinstance(head.verb, KnownWord) and head.verb.governs
    swaps = swaps and "Governs" not in head.word.feats
    if isinstance(head.object, Term):
        take = gf.Slash3V3 if swaps else gf.Slash2V3
        return head._replace(object=second).fill(take(head.verb, head.object), before + after)
    if not isinstance(second, Term):
        raise Misfit("it lacks both objects")
    return head.fill((gf.Slash2V3 if swaps else gf.Slash3V3)(head.verb, second), before + after)


@verbal.rule(
    with_node(lemma("VBN[Passive]", "V")),
    early,
    inside("PP", preposition),
    adjuncts,
    example="(S (NP (PRP it)) (VP (VBD was) (VP (VBN done) (ADVP (RB away)) (PP (IN with)))))",
)
def prepositional_passive(head: Verb, before: Modifiers, prep: Term, after: Modifiers) -> Predicate:
    slash = gf.VPSlashPrep(headed(head, gf.UseV(head[1]), before).complete(), prep)
    return Predicate(slash, passive=True).modified((), after)


_clausal_object = only("S,SBAR[!@adverbial !child([LEMMA=when,where,if])]", nominal)


@verbal.rule(
    transitive("V2", direct_object | _clausal_object),
    adjuncts,
    example="(VP (VBD sold) (NP (PRP it)))",
)
def one_object(head: Transitive, after: Modifiers) -> Predicate:
    return head.fill(gf.SlashV2a(head.verb), after)


@verbal.rule(
    verb("V2"),
    many(only("[After=Comma]", verb("V2"))),
    conjunction,
    transitive("V2"),
    adjuncts,
    example="(VP (TO to) (VP (VB buy) (CC and) (VB sell) (NP (NNS cars))))",
)
def shared_object(
    first: Verb, more: list[Verb], conj: Term, last: Transitive, after: Modifiers
) -> Predicate | None:
    if first[0].label != last.word.label:
        return None
    front = attached(partial(gf.ConjV2, gf.AsyndeticConj), first[1], (v2 for _, v2 in more))
    return last.fill(gf.SlashV2a(gf.ConjV2(conj, front, last.verb)), after)


@verbal.rule(verb("V"), adjuncts, example="(VP (VBD fell))")
def no_object(head: Verb, after: Modifiers) -> Predicate:
    return headed(head, gf.UseV(head[1]), after)
