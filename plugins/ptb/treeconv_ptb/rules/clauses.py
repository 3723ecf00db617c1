"""Subjects and predicates, and clauses that stand for nouns."""

from functools import partial

from treeconv import Term
from treeconv_ptb import Phrase, cat, gf, inside, many, node, only, opt, seq, word
from treeconv_ptb.engine.terms import Coined
from treeconv_ptb.rules.auxiliaries import be
from treeconv_ptb.rules.coordination import Coordination, coordination
from treeconv_ptb.rules.groups import (
    VP,
    adjuncts,
    clause,
    embedded,
    indirect_question,
    infinitive,
    medials,
    nominal,
    preceded,
    predeterminer,
    relative,
    subjectless,
    that,
)
from treeconv_ptb.rules.predicate import Clause, Modifiers, Predicate, attached, prefixed, tense_of

it = inside("NP", word("@expletive_subjects"))


@subjectless.rule(
    medials,
    VP.phrase(),
    adjuncts,
    example="(VP (VBD tried) (S (RB not) (VP (TO to) (VP (VB fall)))))",
)
def predicate(before: Modifiers, vp: Predicate, after: Modifiers) -> Predicate:
    return vp.modified(before, after)


@subjectless.rule(
    coordination(inside("S[!Subject]", subjectless), asyndetic=True),
    example="(VP (VBD tried)"
    " (S (S (VP (TO to) (VP (VB go)))) (CC and) (S (VP (TO to) (VP (VB win))))))",
)
def coordinated_predicates(vps: Coordination[Predicate]) -> Predicate:
    return Predicate.coordinated(vps)


@clause.rule(
    inside("NP", node("EX")),
    subjectless,
    example="(S (NP (EX there)) (VP (VBZ is) (NP (DT a) (NN way))))",
)
def existential(there: Phrase, vp: Predicate) -> Clause | None:
    cl = _existence(vp.complete())
    return Clause(cl, vp, lambda _vp: cl) if cl else None


def _existence(vp: Term) -> Term | None:
    """The clause "there" + VP, if the grammar has one. A word such as "also" goes with the noun."""
    modal, focus, advs = None, [], list[Term]()
    while vp.fun != "UseComp":
        if vp.fun == "ComplVV" and modal is None:
            modal, vp = vp.args
        elif vp.fun == "AdVVP" and not vp.args[0].args:
            focus.append(Coined(vp.args[0].fun.removesuffix("AdV") + "Predet"))
            vp = vp.args[1]
        elif vp.fun == "AdVVP" and vp.args[0].fun == "MedialAdV":
            advs.insert(0, vp.args[0].args[0])
            vp = vp.args[1]
        elif vp.fun in ("AdvVP", "ExtAdvVP"):
            vp, adv = vp.args
            advs.insert(0, adv)
        else:
            return None
    if vp.args[0].fun != "CompNP":
        return None
    np = prefixed(gf.PredetNP, focus, vp.args[0].args[0])
    if modal:
        return gf.ExistVVNP(modal, attached(gf.AdvNP, np, advs))
    return gf.ExistNPAdv(attached(gf.AdvNP, np, advs[:-1]), advs[-1]) if advs else gf.ExistNP(np)


_focus = preceded(
    gf.PredetNP, many(only("ADVP,RB[LEMMA=@focus-adverb LEMMA!=not]", predeterminer)), cat("NP")
)
_extraposed = only("[Extraposed]", embedded | indirect_question.map(gf.EmbedQS))


@clause.rule(
    it,
    medials,
    VP.phrase(),
    _extraposed,
    example="(S (NP (PRP it)) (VP (VBZ is) (ADJP (JJ hard)) (S (VP (TO to) (VP (VB win))))))",
)
def extraposition(_it: Phrase, before: Modifiers, vp: Predicate, sc: Term) -> Clause:
    return Clause(sc, vp.modified(before), lambda term: gf.ExtraposedCl(term, sc))


@clause.rule(
    it,
    inside("VP", seq(be, _focus, inside("SBAR", relative))),
    example="(S (NP (PRP it))"
    " (VP (VBD was) (NP (NNP John)) (SBAR (WHNP (WDT that)) (S (VP (VBD won))))))",
)
def cleft(_it: Phrase, parts: tuple[Phrase, Term, Term]) -> Clause:
    verb, np, rs = parts
    return Clause(np, Predicate(gf.UseCopula, tense_of(verb)), lambda _vp: gf.CleftNP(np, rs))


@clause.rule(nominal, subjectless, example="(S (NP (NNS prices)) (VP (VBD fell)))")
def predication(np: Term, vp: Predicate) -> Clause:
    return Clause(np, vp)


@clause.rule(
    only("[!@adverbial]", embedded),
    subjectless,
    example="(S (S-SBJ (VP (TO to) (VP (VB wait)))) (VP (VBZ helps)))",
)
def clausal_subject(sc: Term, vp: Predicate) -> Clause:
    return Clause(sc, vp, partial(gf.PredSCVP, sc))


@embedded.rule(infinitive, example="(NP (DT a) (NN way) (S (VP (TO to) (VP (VB win)))))")
def embedded_infinitive(vp: Predicate) -> Term:
    return vp.infinitive()


@embedded.rule(
    inside("SBAR", word("for") >> inside("S[Form=To]", seq(cat("NP"), subjectless))),
    example="(NP (DT a) (NN way) (SBAR (IN for) (S (NP (PRP us)) (VP (TO to) (VP (VB win))))))",
)
def embedded_infinitive_with_subject(parts: tuple[Term, Predicate]) -> Term:
    return gf.ForToSC(parts[0], parts[1].nonfinite())


@embedded.rule(
    inside("SBAR", opt(that) >> cat("S[Form=Finite Subject !Gap]")),
    example="(NP (DT the) (NN fact) (SBAR (IN that) (S (NP (PRP it)) (VP (VBD fell)))))",
)
def embedded_sentence(s: Term) -> Term:
    return gf.EmbedS(s)
