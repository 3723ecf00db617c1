"""Whole noun phrases, and other phrases that stand for one."""

from treeconv import Term
from treeconv_ptb import (
    Phrase,
    ahead,
    cat,
    expression,
    gf,
    inside,
    lemma,
    many,
    many1,
    node,
    only,
    rule,
    seq,
    word,
)
from treeconv_ptb.rules.coordination import Coordination, coordination
from treeconv_ptb.rules.groups import (
    Postmodifier,
    base_np,
    gerund,
    name,
    nominal,
    postmodifier,
    preceded,
    predeterminer,
    question,
    subjectless,
    symbol,
)
from treeconv_ptb.rules.postmodifiers import with_postmodifiers
from treeconv_ptb.rules.predicate import Predicate, prefixed


@rule("NP", cat("NP"), node("POS"), example="(NP (NNP McDonald) (POS 's))")
def genitive_alone(np: Term, _clitic: Phrase) -> Term:
    return gf.DetNP(gf.DetQuant(gf.GenNP(np), gf.NumSg))


_and_so_on = inside("ADVP[Next=End]", ahead("[WORD=so]") >> expression("@adverb_expressions", "NP"))
_etcetera = lemma("[WORD=etc.,etc]", "NP")
_floating = lemma("[WORD=all,both]", "Adv")
_flat_conjunct = preceded(gf.PredetNP, many(predeterminer), base_np | nominal)
_conjunct = preceded(
    gf.PredetNP,
    many(predeterminer),
    cat("NP,NAC") | name.map(gf.UsePN) | _and_so_on | only("SBAR[previous(CC)]", nominal),
)


@rule(
    "NP",
    coordination(_conjunct),
    many(postmodifier),
    example="(NP (NP (NNS cats)) (, ,) (NP (NNS dogs)) (CC and) (NP (NNP John)))",
)
def coordinated_noun_phrases(nps: Coordination[Term], modifiers: list[Postmodifier]) -> Term:
    return with_postmodifiers(nps.join("NP"), modifiers)


_item = cat("NP[!@adverbial !PRN !child(NNP,NNPS,CD,QP,NP) (SIDE=left or After=Comma)]")


@rule(
    "NP",
    seq(_item, _item, many1(_item)).map(lambda items: [*items[:2], *items[2]])
    | seq(many1(cat("NP") | base_np), _etcetera | inside("NP,ADVP", _etcetera)).map(
        lambda items: [*items[0], items[1]]
    ),
    example="(NP (NP (NN rent)) (, ,) (NP (NN fuel)) (, ,) (NP (NN food)))",
)
def listed_noun_phrases(nps: list[Term]) -> Term:
    """Two without a conjunction are an apposition, and more a list."""
    return Coordination(nps, [None] * (len(nps) - 1)).join("NP")


@rule(
    "NP",
    only("[Next!=End]", lemma("[WORD=all,most]", "Predet", coin=False)),
    base_np,
    example="(NP (DT all) (NNS dogs))",
)
def all_of_them(predet: Term, np: Term) -> Term:
    return gf.PredetNP(predet, np)


@rule(
    "NP",
    cat("NP[child(PRP)]") | only("PRP", base_np),
    inside("NP", _floating) | _floating,
    example="(NP (NP (PRP we)) (DT all))",
)
def we_all(np: Term, adv: Term) -> Term:
    return gf.AdvNP(np, adv)


@rule("NP", base_np, example="(NP (DT a) (NN dog))")
def noun_phrase(np: Term) -> Term:
    return np


@rule(
    "NP",
    cat("NP[!child(NN,NNS,NNP,NP) LEMMA!=that,those]"),
    inside("PP[!After]", word("of") >> cat("NP")),
    many(postmodifier),
    example="(NP (NP (CD three)) (PP (IN of) (NP (PRP them))))",
)
def partitive(part: Term, whole: Term, modifiers: list[Postmodifier]) -> Term | None:
    if part.fun != "DetNP":
        return None
    return with_postmodifiers(gf.CountNP(part.args[0], whole), modifiers)


@rule(
    "NP",
    base_np,
    many1(postmodifier),
    example="(NP (NP (DT a) (NN dog)) (PP (IN in) (NP (NNP Oslo))))",
)
def modified_noun_phrase(np: Term, modifiers: list[Postmodifier]) -> Term:
    return with_postmodifiers(np, modifiers)


@rule(
    "NP",
    many1(predeterminer),
    base_np,
    many(postmodifier),
    example="(NP (RB only) (DT a) (NN dog))",
)
def predetermined(predets: list[Term], np: Term, modifiers: list[Postmodifier]) -> Term:
    return prefixed(gf.PredetNP, predets, with_postmodifiers(np, modifiers))


@rule(
    "NP",
    coordination(_flat_conjunct),
    many(postmodifier),
    example="(NP (NN cash) (CC and) (NNS notes))",
)
def flat_coordination(nps: Coordination[Term], modifiers: list[Postmodifier]) -> Term:
    return with_postmodifiers(nps.join("NP"), modifiers)


@rule(
    "NP", only("[Governed]", nominal), example="(VP (VB insist) (PP (IN on) (S (VP (VBG paying)))))"
)
def clause_as_noun_phrase(np: Term) -> Term:
    return np


@rule("NP", node("IN"), example="(NP (IN between))")
def mentioned_word(found: Phrase) -> Term:
    """A word that is spoken of."""
    return gf.UsePN(gf.SymbPN(symbol(found.form)))


@nominal.rule(cat("NP[!@adverbial]"), example="(S (NP (PRP I)) (VP (VBD left)))")
def argument(np: Term) -> Term:
    return np


@nominal.rule(gerund, example="(S (S-NOM-SBJ (VP (VBG waiting))) (VP (VBZ helps)))")
def gerund_phrase(vp: Predicate) -> Term:
    return vp.join("NP", lambda one: gf.GerundNP(one.nonfinite()))


@nominal.rule(
    inside("S[Form=Ing Subject]", seq(cat("NP"), subjectless)),
    example="(PP (IN of) (S (NP (NNS prices)) (VP (VBG rising))))",
)
def gerund_with_subject(parts: tuple[Term, Predicate]) -> Term:
    return gf.PostAdjNP(parts[0], parts[1].participle())


@nominal.rule(
    inside("SBAR[!@adverbial]", question),
    example="(PP (IN for) (SBAR (WHNP (WP what)) (S (VP (VBD happened)))))",
)
def free_relative(qs: Term) -> Term:
    return gf.FreeRelNP(qs)


@nominal.rule(
    inside("SBAR[!@adverbial parent(PP)]", coordination(only("SBAR", nominal))),
    example="(PP (IN on) (SBAR (SBAR (WHNP (WP who)) (S (VP (VBD came)))) (CC and)"
    " (SBAR (WHNP (WP who)) (S (VP (VBD left))))))",
)
def coordinated_free_relatives(nps: Coordination[Term]) -> Term:
    return nps.join("NP")


_mention = node("VB").map(lambda found: gf.UsePN(gf.SymbPN(symbol(found.form))))
_mentions = _mention | coordination(_mention).map(lambda found: found.join("NP"))


@nominal.rule(
    inside("S[Form=Base parent(PP) or Form=Base Next=VP]", inside("VP", _mentions)),
    example="(PP (IN of) (S (VP (VB modify))))",
)
def mentioned_verb(np: Term) -> Term:
    """A verb that is spoken of: the meaning of "modify"."""
    return np
