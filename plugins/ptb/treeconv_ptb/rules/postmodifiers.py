"""What follows a noun: phrases, clauses and appositions."""

from collections.abc import Iterable

from treeconv import Term
from treeconv_ptb import (
    Phrase,
    ahead,
    cat,
    gf,
    inside,
    lemma,
    many,
    node,
    only,
    placeholder,
    seq,
    with_node,
)
from treeconv_ptb.rules.coordination import conjunction
from treeconv_ptb.rules.groups import (
    Postmodifier,
    adverbial,
    bare,
    base_np,
    embedded,
    name,
    noun,
    participle,
    postmodifier,
    predeterminer,
    question,
    relative,
    subjectless,
)
from treeconv_ptb.rules.numerals import card
from treeconv_ptb.rules.predicate import Predicate, prefixed

_AFTER_NOUN = ("AdvAP", "SentAP", "ComplA2", "ComparA", "CAdvAP", "PastPartAgentAP")


def with_postmodifiers(np: Term, modifiers: Iterable[Postmodifier]) -> Term:
    """The treebank attaches them to the noun phrase; the grammar, where it can, to the noun."""
    for to_noun, to_phrase, term in modifiers:
        if to_noun and np.fun == "PredetNP" and np.args[1].fun in ("DetCN", "MassNP"):
            np = gf.PredetNP(
                np.args[0], with_postmodifiers(np.args[1], [Postmodifier(to_noun, to_phrase, term)])
            )
        elif to_noun and np.fun in ("DetCN", "MassNP"):
            np = Term(np.fun, (*np.args[:-1], to_noun(np.args[-1], term)))
        else:
            np = to_phrase(np, term)
    return np


def _adjective_after(cn: Term, ap: Term) -> Term:
    """AdjCN itself puts an adjective with a complement after the noun."""
    is_participle = ap.fun in ("PastPartAP", "PresPartAP")
    has_complement = is_participle and ap.args[0].fun.startswith(
        ("Adv", "Compl", "SlashV2V", "SlashV2A", "Slash3V3", "Slash2V3")
    )
    return gf.AdjCN(ap, cn) if has_complement or ap.fun in _AFTER_NOUN else gf.PostAdjCN(cn, ap)


def _adjective_last(np: Term, ap: Term) -> Term:
    is_lone_participle = ap.fun == "PastPartAP" and ap.args[0].fun == "SlashV2a"
    return gf.PPartNP(np, ap.args[0].args[0]) if is_lone_participle else gf.PostAdjNP(np, ap)


def _clause_after(np: Term, sc: Term) -> Term:
    return gf.AdvNP(np, gf.PurposeVP(*sc.args) if sc.fun == "EmbedVP" else gf.PurposeSC(sc))


@postmodifier.rule(
    with_node(inside("SBAR", relative)),
    example="(NP (NP (NNS dogs)) (SBAR (WHNP (WDT that)) (S (VP (VBP bark)))))",
)
def relative_clause(found: tuple[Phrase, Term]) -> Postmodifier:
    sbar, rs = found
    return Postmodifier(None if "After" in sbar.feats else gf.RelCN, gf.RelNP, rs)


@postmodifier.rule(embedded, example="(NP (DT a) (NN plan) (S (VP (TO to) (VP (VB sell)))))")
def noun_complement(sc: Term) -> Postmodifier:
    return Postmodifier(gf.SentCN, _clause_after, sc)


@postmodifier.rule(
    inside("SBAR[!After !@adverbial child([LEMMA=what,whether,how])]", question),
    example="(NP (NP (DT no) (NN idea)) (SBAR (WHNP (WP what)) (S (VP (VBD fell)))))",
)
def question_after_noun(qs: Term) -> Postmodifier:
    return Postmodifier(gf.SentCN, _clause_after, gf.EmbedQS(qs))


@postmodifier.rule(
    placeholder("SBAR[child(WHNP,WHPP)]"),
    example="(NP (NP (NNS dogs)) (SBAR (WHNP (WDT that)) (FRAG (NN bark))))",
)
def unconverted_relative(rs: Term) -> Postmodifier:
    return Postmodifier(gf.RelCN, gf.RelNP, rs)


_participle = (participle | inside("PRN", subjectless)).map(Predicate.participle)


@postmodifier.rule(
    with_node(cat("ADJP,UCP,RRC") | _participle),
    example="(NP (NP (NNS shares)) (VP (VBN sold) (PP (IN in) (NP (NNP May)))))",
)
def postposed_adjective(found: tuple[Phrase, Term]) -> Postmodifier:
    phrase, ap = found
    return Postmodifier(None if "After" in phrase.feats else _adjective_after, _adjective_last, ap)


@postmodifier.rule(lemma("JJ,JJR[Next=End]", "A", tag="JJ"), example="(NP (NN something) (JJ new))")
def postposed_word(a: Term) -> Postmodifier:
    return Postmodifier(gf.PostAdjCN, gf.PostAdjNP, gf.PositA(a))


@postmodifier.rule(
    cat("NP[!After !@adverbial]"), example="(NP (NP (DT the) (NN poet)) (NP (NNP Keats)))"
)
def close_apposition(np: Term) -> Postmodifier:
    return Postmodifier(gf.ApposCN, gf.ApposNP, np)


@postmodifier.rule(
    many(predeterminer),
    cat("NP[!@adverbial]") | inside("NX[After]", noun).map(bare),
    example="(NP (NP (NNP Lane)) (, ,) (NP (DT the) (NN chairman)))",
)
def apposition(predets: list[Term], np: Term) -> Postmodifier:
    np = prefixed(gf.PredetNP, predets, np)
    is_contrast = np.fun == "PredetNP" and np.args[0] == gf.not_Predet
    return Postmodifier(None, _contrasted if is_contrast else gf.ApposNP, np)


def _contrasted(first: Term, second: Term) -> Term:
    """As in "tea, not coffee"."""
    return gf.ConjNP(gf.AsyndeticConj, gf.BaseNP(first, second))


@postmodifier.rule(ahead("NNP,FW[After]") >> name, example="(NP (NNP Hartford) (, ,) (NNP Conn.))")
def name_apposition(pn: Term) -> Postmodifier:
    return Postmodifier(None, gf.ApposNP, gf.UsePN(pn))


@postmodifier.rule(
    node("CD,LS[Next=End]").map(lambda found: card(found.form)),
    example="(NP (DT the) (NNP Boeing) (CD 747))",
)
def number_after(number: Term) -> Postmodifier:
    return Postmodifier(None, gf.NumberedNP, number)


_alternative = seq(conjunction, lemma("RB,RBR,JJR,CD", "NP"))


@postmodifier.rule(inside("QP", _alternative), example="(NP (DT a) (NN year) (QP (CC or) (RB so)))")
def or_so(parts: tuple[Term, Term]) -> Postmodifier:
    conj, other = parts
    return Postmodifier(None, lambda np, last: gf.ConjNP(conj, gf.BaseNP(np, last)), other)


@postmodifier.rule(
    with_node(
        only("PP,ADVP,NP,SBAR,PRN,S,SQ,SBARQ,RB,RBR[!@before_noun or LABEL!=RB,RBR]", adverbial)
    ),
    example="(NP (NP (CD seven) (NNS cents)) (NP-ADV (DT a) (NN share)))",
)
def adverbial_after_noun(found: tuple[Phrase, Term]) -> Postmodifier:
    phrase, adv = found
    if phrase.feats.get("After") == "Comma":
        return Postmodifier(None, gf.ExtAdvNP, adv)
    return Postmodifier(gf.AdvCN, gf.AdvNP, adv)


@postmodifier.rule(
    lemma("IN,TO,SYM[SIDE!=left WORD=to,–,-]", "Prep"),
    base_np,
    example="(NP (NNS days) (TO to) (NNS weeks))",
)
def range_end(prep: Term, np: Term) -> Postmodifier:
    return Postmodifier(gf.AdvCN, gf.AdvNP, gf.PrepNP(prep, np))
