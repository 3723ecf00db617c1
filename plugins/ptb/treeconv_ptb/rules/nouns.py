"""Common nouns, names, and what stands before them."""

from functools import partial

from treeconv import Term
from treeconv_ptb import Phrase, ahead, cat, gf, inside, lemma, many, node, only, opt, rule, seq
from treeconv_ptb.rules.coordination import Coordination, coordination
from treeconv_ptb.rules.groups import (
    NX,
    Noun,
    Postmodifier,
    Premodifier,
    adjective,
    amount,
    bare,
    base_np,
    cardinal,
    head,
    name,
    noun,
    postmodifier,
    premodifier,
    symbol,
)
from treeconv_ptb.rules.numerals import card, number_name
from treeconv_ptb.rules.postmodifiers import with_postmodifiers

proper = name.map(gf.UsePN)


@name.rule(
    only(
        "NNP[!@in_name]",
        lemma("NNP", "Month", coin=False).map(gf.monthPN)
        | lemma("NNP", "Weekday", coin=False).map(gf.weekdayPN),
    ),
    example="(NP (NNP Monday))",
)
def calendar_name(pn: Term) -> Term:
    return pn


@name.rule(
    many(node("NNP,NNPS,FW,CC,SYM[@in_name]")),
    node("NNP,NNPS,FW,SYM[!@in_name]"),
    example="(NP (NNP Mr.) (NNP Lane))",
)
def proper_name(front: list[Phrase], last: Phrase) -> Term:
    first, *later = *front, last
    words = [f"{part.feats.get('Hyphen', '')} {part.form}".lstrip() for part in later]
    return gf.SymbPN(symbol(" ".join([first.form, *words])))


@head.rule(lemma("NN[Next!=NN,NNS]", "N", coin=False), example="(NP (DT the) (NN dog))")
def known_noun(n: Term) -> Noun:
    return Noun(gf.UseN(n))


@head.rule(
    lemma("NN[Next!=NN,NNS]", "V", coin=False) | lemma("VBG[Next!=NN,NNS]", "V"),
    example="(NP (DT the) (VBG reporting))",
)
def participle_as_noun(v: Term) -> Noun:
    return Noun(gf.GerundCN(gf.UseV(v)))


@head.rule(
    lemma("NN[Next!=NN,NNS]", "N")
    | lemma("CD[WORD=@scales,one Next=End SIDE!=left !previous(CD)]", "N")
    | lemma("VB,VBP,RP,UH[Next=End]", "N")
    | lemma("DT[WORD=half SIDE!=left Next=End]", "N"),
    example="(NP (DT a) (NN share))",
)
def singular_noun(n: Term) -> Noun:
    return Noun(gf.UseN(n))


@head.rule(lemma("NNS,VBZ[Next!=NN,NNS]", "N"), example="(NP (NNS shares))")
def plural_noun(n: Term) -> Noun:
    return Noun(gf.UseN(n), True)


@head.rule(lemma("NNPS[Next=End !previous(NNP,NNPS)]", "N"), example="(NP (DT the) (NNPS Danes))")
def plural_name_as_noun(n: Term) -> Noun:
    return Noun(gf.UseN(n), True)


@head.rule(
    opt(ahead("[later(NNPS[Next=End])]")),
    name,
    example="(NP (DT the) (NNP New) (NNP York) (NNP Stock) (NNP Exchange))",
)
def name_as_noun(before_plural: Phrase | None, pn: Term) -> Noun:
    return Noun(gf.ProperCN(pn), before_plural is not None)


@head.rule(node("CD[Next=End @year]"), example="(NP (JJ early) (CD 1988))")
def year_as_noun(year: Phrase) -> Noun:
    return Noun(gf.ProperCN(gf.SymbPN(symbol(year.form))), year.form.endswith("s"))


@head.rule(NX.phrase(), example="(NP (DT the) (NX (JJ old) (NN dog)))")
def bracketed_noun(found: Noun) -> Noun:
    return found


@head.rule(
    cat("NP,NAC[@bracketed_head]"),
    example="(NP (DT the) (NP (NNP Big) (NNP Board)))",
)
def bracketed_name(np: Term) -> Noun | None:
    """A noun phrase after a determiner is really a noun."""
    if np.fun == "UsePN":
        return Noun(gf.ProperCN(np.args[0]))
    if np.fun == "MassNP":
        return Noun(np.args[0])
    is_bare_plural = np.fun == "DetCN" and np.args[0] == gf.DetQuant(gf.IndefArt, gf.NumPl)
    return Noun(np.args[1], True) if is_bare_plural else None


_unit = seq(only("[!@year]", cardinal), lemma("NN[WORD!=@units]", "N"))


@premodifier.rule(
    inside("NX,ADJP", _unit) | ahead("CD[previous([WORD=a,an])]") >> _unit,
    example="(NP (DT a) (NML (CD four) (NN step)) (NN plan))",
)
def measure_compound(parts: tuple[Term, Term]) -> Premodifier:
    number, unit = parts
    return Premodifier(partial(gf.n_unit_CN, number), gf.UseN(unit))


_numbered = seq(name, node('CD[FORM~"[IVXLC]+" or Next=End]'))


@premodifier.rule(
    inside("NX", _numbered) | _numbered, example="(NP (DT a) (NNP Title) (CD IV) (NN loan))"
)
def numbered_compound(parts: tuple[Term, Phrase]) -> Premodifier:
    return Premodifier(gf.NameCN, gf.NumberedNP(gf.UsePN(parts[0]), card(parts[1].form)))


@premodifier.rule(
    coordination(adjective), example="(NP (JJ legal) (CC and) (JJ political) (NNS issues))"
)
def coordinated_adjectives(aps: Coordination[Term]) -> Premodifier:
    return Premodifier(gf.AdjCN, aps.join("AP"))


@premodifier.rule(
    coordination(lemma("NN", "N").map(gf.UseN)),
    ahead("NN,NNS,VBG[!After]"),
    example="(NP (NN oil) (CC and) (NN gas) (NNS prices))",
)
def coordinated_compound(cns: Coordination[Term], _head: Phrase) -> Premodifier:
    return Premodifier(gf.CompoundCN, cns.join("CN"))


_singular_or_plural = lemma("NN", "N").map(lambda n: Noun(gf.UseN(n))) | lemma("NNS", "N").map(
    lambda n: Noun(gf.UseN(n), True)
)


@premodifier.rule(
    ahead("[earlier(DT[WORD=a,an,this,that])]") >> coordination(_singular_or_plural),
    ahead("NN[!After]"),
    example="(NP (DT a) (NNS sales) (CC and) (NN marketing) (NN arm))",
)
def compound_of_unlike_numbers(nouns: Coordination[Noun], _head: Phrase) -> Premodifier:
    """After a singular determiner, a plural cannot be a head."""
    return Premodifier(gf.NameCN, nouns.map(bare).join("NP"))


@premodifier.rule(
    coordination(proper),
    ahead("NN,NNS,JJ[!After]"),
    example="(NP (NNP House) (CC and) (NNP Senate) (NNS leaders))",
)
def coordinated_names(nps: Coordination[Term], _head: Phrase) -> Premodifier:
    return Premodifier(gf.NameCN, nps.join("NP"))


@premodifier.rule(
    lemma("NN,VB,VBP[@before_noun WORD!=@units]", "N"), example="(NP (NN stock) (NN market))"
)
def compound(n: Term) -> Premodifier:
    return Premodifier(_compounded, n)


def _compounded(n: Term, cn: Term) -> Term:
    if cn.fun == "UseN":
        return gf.UseN(gf.CompoundN(n, cn.args[0]))
    return gf.CompoundCN(gf.UseN(n), cn)


@premodifier.rule(lemma("NNS,VBZ[@before_noun]", "N"), example="(NP (NNS sales) (NN tax))")
def plural_compound(n: Term) -> Premodifier:
    return Premodifier(gf.PluralCompoundCN, gf.UseN(n))


@premodifier.rule(
    proper,
    cat("NP[PRN Next!=End]"),
    example="(NP (NNP Union) (PRN (-LRB- -LRB-) (NP (NNP EU)) (-RRB- -RRB-)) (NN law))",
)
def glossed_name_compound(np: Term, gloss: Term) -> Premodifier:
    return Premodifier(gf.NameCN, gf.ApposNP(np, gloss))


@premodifier.rule(
    proper << ahead("[!After]") | cat("NAC"), example="(NP (NNP Treasury) (NNS bills))"
)
def name_compound(np: Term) -> Premodifier:
    return Premodifier(gf.NameCN, np)


@premodifier.rule(
    amount | inside("ADJP,NX", amount), example="(NP (DT a) (ADJP (CD 5) (NN %)) (NN stake))"
)
def amount_compound(np: Term) -> Premodifier:
    return Premodifier(gf.AmountCN, np)


@premodifier.rule(
    cardinal | inside("ADJP,NX", cardinal), example="(NP (DT the) (CD 1988) (NN election))"
)
def number_compound(card: Term) -> Premodifier:
    return Premodifier(gf.NameCN, number_name(card))


@premodifier.rule(cat("ADJP"), example="(NP (ADJP (NNP New) (NNP York)) (NNS banks))")
def nouns_as_adjective(ap: Term) -> Premodifier | None:
    return _compound_of(ap.args[0]) if ap.fun == "NominalAP" else None


@premodifier.rule(adjective, example="(NP (JJ new) (NNS rules))")
def attributive(ap: Term) -> Premodifier:
    return Premodifier(gf.AdjCN, ap)


@premodifier.rule(
    cat("UCP") | lemma("RB,RP,IN[@before_noun SIDE!=left]", "A", tag="JJ").map(gf.PositA),
    example="(NP (DT the) (RB then) (NN chairman))",
)
def unusual_attributive(ap: Term) -> Premodifier:
    return Premodifier(gf.AdjCN, ap)


@premodifier.rule(
    NX.phrase("[@before_noun]"), example="(NP (NML (JJ real) (NN estate)) (NNS loans))"
)
def bracketed_compound(first: Noun) -> Premodifier:
    if first.cn.fun == "ProperCN":
        return Premodifier(gf.NameCN, gf.UsePN(first.cn.args[0]))
    return Premodifier(gf.PluralCompoundCN if first.is_plural else gf.CompoundCN, first.cn)


@premodifier.rule(
    cat("NP[@before_noun (!Genitive or SIDE!=left) Next=NN,NNS,NNP,JJ]"),
    example="(NP (DT a) (NP (NNS men) (POS 's)) (NN club))",
)
def phrase_compound(np: Term) -> Premodifier:
    return _compound_of(np)


def _compound_of(np: Term) -> Premodifier:
    if np.fun == "MassNP":
        cn = np.args[0]
        return (
            Premodifier(_compounded, cn.args[0])
            if cn.fun == "UseN"
            else Premodifier(gf.CompoundCN, cn)
        )
    return Premodifier(gf.NameCN, np)


def _modified(parts: tuple[list[Premodifier], Noun]) -> Noun:
    modifiers, (cn, is_plural) = parts
    for attach, term in reversed(modifiers):
        cn = attach(term, cn)
    return Noun(cn, is_plural)


@noun.rule(
    coordination(seq(many(premodifier), head).map(_modified)),
    example="(NP (NNS stocks) (CC and) (NNS bonds))",
)
def coordinated_nouns(nouns: Coordination[Noun]) -> Noun | None:
    numbers = {member.is_plural for member in nouns.members}
    if len(numbers) > 1:  # ConjCN gives one number to all.
        return None
    return Noun(nouns.map(lambda member: member.cn).join("CN"), numbers.pop())


@rule(
    "NP",
    coordination(seq(many(premodifier), head).map(_modified)),
    example="(NP (NN meat) (, ,) (NNS figs) (CC and) (NNS nuts))",
)
def nouns_of_unlike_numbers(nouns: Coordination[Noun]) -> Term | None:
    is_list = len(nouns.members) > 2 and len({found.is_plural for found in nouns.members}) > 1
    return nouns.map(bare).join("NP") if is_list else None


@noun.rule(
    many(premodifier),
    lemma("NN[Next=NNP]", "N"),
    name,
    example="(NP (NN author) (NNP Ann) (NNP Lee))",
)
def noun_with_name(modifiers: list[Premodifier], n: Term, pn: Term) -> Noun:
    return Noun(gf.ApposCN(_modified((modifiers, Noun(gf.UseN(n)))).cn, gf.UsePN(pn)))


@noun.rule(many(premodifier), head, example="(NP (JJ big) (NN oil) (NNS companies))")
def modified_noun(modifiers: list[Premodifier], found: Noun) -> Noun:
    return _modified((modifiers, found))


@NX.rule(
    noun | inside("NP", noun),
    many(postmodifier),
    example="(NP (DT the) (NX (NX (NN cost)) (PP (IN of) (NP (NN oil)))))",
)
def inner_noun(found: Noun, modifiers: list[Postmodifier]) -> Noun | None:
    cn = found.cn
    for to_noun, _, term in modifiers:
        if to_noun is None:
            return None
        cn = to_noun(cn, term)
    return Noun(cn, found.is_plural)


@rule(
    "NAC",
    base_np,
    many(postmodifier),
    example="(NP (NAC (NNP Hartford) (, ,) (NNP Conn.)) (NN insurer))",
)
def name_with_modifiers(np: Term, modifiers: list[Postmodifier]) -> Term:
    return with_postmodifiers(np, modifiers)
