"""Direct and indirect questions."""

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
    opt,
    rule,
    seq,
    word,
)
from treeconv_ptb.engine.terms import Coined
from treeconv_ptb.rules.auxiliaries import be
from treeconv_ptb.rules.groups import (
    Noun,
    adjective,
    adverb,
    adverbial,
    clause,
    infinitive,
    noun,
    preposition,
    question,
)
from treeconv_ptb.rules.predicate import Clause, Predicate, attached, tense_of
from treeconv_ptb.rules.relatives import finite_predicate, inner_clause

interrogative = cat("WHNP[!child([WORD=that])]")
how = node("WRB[WORD=how]")


def _asked(found: Clause, qcl: Term) -> Term:
    """The "do" of a question is no emphasis."""
    vp = found.predicate.unstressed()
    return gf.UseQCl(vp.temp, vp.polarity, qcl)


def yes_or_no(found: Clause) -> Term:
    if found.predicate.conjuncts and not found.form:
        return gf.SQuestVPS(found.subject, found.predicate.unstressed().vps())
    return _asked(found, gf.QuestCl(found.cl()))


@rule(
    "WHNP",
    lemma("WP,WDT[WORD!=that]", "IP"),
    many(adverbial),
    example="(SBARQ (WHNP (WP what)) (SQ (VP (VBD happened))))",
)
def interrogative_pronoun(ip: Term, advs: list[Term]) -> Term:
    return attached(gf.AdvIP, ip, advs)


@rule("WHNP", lemma("WDT,WP,WP$", "IQuant"), noun, example="(WHNP (WDT which) (NNS dogs))")
def interrogative_determiner(iquant: Term, found: Noun) -> Term:
    return gf.IdetCN(gf.IdetQuant(iquant, found.num), found.cn)


_how_many = expression("@interrogative_determiners", "IDet")


@rule(
    "WHNP",
    _how_many | inside("WHADJP,WHADVP", _how_many),
    opt(noun),
    example="(WHNP (WHADJP (WRB how) (JJ many)) (NNS dogs))",
)
def how_many(idet: Term, found: Noun | None) -> Term:
    return gf.IdetCN(idet, found.cn) if found else gf.IdetIP(idet)


@rule(
    "WHNP",
    interrogative,
    many(adverbial),
    example="(WHNP (WHNP (WP who)) (PP (IN in) (NP (NNP Oslo))))",
)
def modified_interrogative(ip: Term, advs: list[Term]) -> Term:
    return attached(gf.AdvIP, ip, advs)


@rule("WHADVP", lemma("WRB,IN,RB,WDT", "IAdv"), example="(WHADVP (WRB why))")
def interrogative_adverb(iadv: Term) -> Term:
    return iadv


@rule("WHADVP", how, adverb, example="(WHADVP (WRB how) (RB soon))")
def how_adverb(_how: Phrase, adv: Term) -> Term:
    return gf.IAdvAdv(adv)


@rule("WHPP", preposition, interrogative, example="(WHPP (IN with) (WHNP (WP what)))")
def interrogative_preposition(prep: Term, ip: Term) -> Term:
    return gf.PrepIP(prep, ip)


@question.rule(
    lemma("IN[WORD=whether]", "IAdv"),
    inner_clause,
    example="(VP (VBD asked) (SBAR (IN whether) (S (NP (PRP it)) (VP (VBD fell)))))",
)
def whether_clause(iadv: Term, found: Clause) -> Term:
    """QuestCl would say "if"."""
    return _asked(found, gf.QuestIAdv(iadv, found.cl()))


@question.rule(
    word("whether"),
    inner_clause,
    word("or") >> word("not"),
    example="(VP (VBD asked) (SBAR (IN whether) (S (NP (PRP it)) (VP"
    " (VBD fell))) (CC or) (RB not)))",
)
def whether_or_not(_whether: Phrase, found: Clause, _not: Phrase) -> Term:
    return _asked(found, gf.QuestIAdv(Coined("whether_or_not_IAdv"), found.cl()))


@question.rule(
    word("whether", "if"),
    inner_clause,
    example="(VP (VBD asked) (SBAR (IN if) (S (NP (PRP it)) (VP (VBD fell)))))",
)
def indirect_yes_or_no(_whether: Phrase, found: Clause) -> Term:
    return yes_or_no(found)


@question.rule(
    interrogative, finite_predicate, example="(SBARQ (WHNP (WP who)) (SQ (VP (VBD won))))"
)
def subject_question(ip: Term, vp: Predicate) -> Term:
    if vp.conjuncts:
        return gf.QuestVPS(ip, vp.vps())
    return gf.UseQCl(vp.temp, vp.polarity, gf.QuestVP(ip, vp.complete()))


_icomp = (
    interrogative.map(gf.CompIP)
    | inside("WHADJP,WHADVP", how >> only("JJ,RB", adjective)).map(gf.ICompAP)
    | cat("WHADVP").map(gf.CompIAdv)
)


@question.rule(
    _icomp,
    inside("S,SQ", seq(cat("NP"), inside("VP", be << opt(node("GAP"))))),
    example="(SBARQ (WHNP (WP what)) (SQ (VBZ is) (NP (PRP it))))",
)
def copular_question(icomp: Term, parts: tuple[Term, Phrase]) -> Term:
    np, verb = parts
    return gf.UseQCl(gf.TTAnt(tense_of(verb), gf.ASimul), gf.PPos, gf.QuestIComp(icomp, np))


@question.rule(
    interrogative,
    inner_clause,
    example="(SBARQ (WHNP-1 (WP what))"
    " (SQ (VBD did) (NP-SBJ (PRP he)) (VP (VB buy) (NP (-NONE- *T*-1)))))",
)
def object_question(ip: Term, found: Clause) -> Term:
    return _asked(found, gf.QuestSlash(ip, found.slash()))


@question.rule(
    inside("WHNP", lemma("WP[WORD=what,who]", "IAdv"))
    | inside("WHADJP", how >> adjective).map(lambda ap: gf.IAdvAdv(gf.DepictiveAdv(ap))),
    only(
        "[descendant([Passive LABEL=VBN or Copula !later([LABEL=VP,ADJP or LABEL=NP !TMP])])]",
        inner_clause,
    ),
    example="(VP (VB know) (SBAR (WHNP (WP what))"
    " (S (NP (PRP it)) (VP (VBZ is) (VP (VBN called))))))",
)
def question_without_gap(iadv: Term, found: Clause) -> Term:
    """The grammar has no gap after a passive, nor after "be" with a modal or an adverb."""
    return _asked(found, gf.QuestIAdv(iadv, found.cl()))


@question.rule(
    cat("WHADVP,WHPP"),
    inner_clause,
    example="(SBARQ (WHADVP (WRB why)) (SQ (VBD did) (NP (PRP it)) (VP (VB fall))))",
)
def adverbial_question(iadv: Term, found: Clause) -> Term:
    if not found.form and found.predicate.complete() is gf.UseCopula:
        return _asked(found, gf.QuestIComp(gf.CompIAdv(iadv), found.subject))
    return _asked(found, gf.QuestIAdv(iadv, found.cl()))


@question.rule(
    interrogative,
    infinitive,
    example="(VP (VB know) (SBAR (WHNP (WP what)) (S (VP (TO to) (VP (VB buy))))))",
)
def infinitive_object_question(ip: Term, vp: Predicate) -> Term | None:
    return None if vp.is_negated or vp.anterior else gf.InfSlashQS(ip, vp.slash())


@question.rule(
    cat("WHADVP,WHPP") | lemma("IN[WORD=whether]", "IAdv"),
    infinitive,
    example="(VP (VB know) (SBAR (WHADVP (WRB how)) (S (VP (TO to) (VP (VB win))))))",
)
def infinitive_adverbial_question(iadv: Term, vp: Predicate) -> Term:
    return gf.InfIAdvQS(iadv, vp.nonfinite())


@rule("SBARQ", question, example="(SBARQ (WHNP (WP who)) (SQ (VP (VBZ knows))))")
def direct_question(qs: Term) -> Term:
    return qs


@rule("SQ", clause, example="(SQ (MD will) (NP (PRP it)) (VP (VB fall)))")
def direct_yes_or_no(found: Clause) -> Term:
    return yes_or_no(found)
