"""Determiners and pronouns, and noun phrases up to their head."""

from treeconv import Term
from treeconv_gf import coin
from treeconv_ptb import (
    Misfit,
    Phrase,
    ahead,
    cat,
    expression,
    gf,
    having,
    inside,
    lemma,
    many,
    many1,
    node,
    only,
    opt,
    seq,
    with_node,
    word,
)
from treeconv_ptb.engine.terms import Coined
from treeconv_ptb.rules.adjectives import plain_adjective
from treeconv_ptb.rules.groups import (
    Noun,
    adjective,
    amount,
    bare,
    base_np,
    cardinal,
    indefinite,
    name,
    noun,
    predeterminer,
    quantifier,
    symbol,
)
from treeconv_ptb.rules.numerals import card, is_one, number_name, ordinal
from treeconv_ptb.rules.predicate import attached, prefixed

_ARTICLES = {"the": gf.DefArt, "a": gf.IndefArt, "an": gf.IndefArt}


# The treebank tags "many" and its like as adjectives and adverbs too.
_DETERMINER = "DT,JJ,RB,PDT"


_sum = seq(lemma("$,#", "N"), cardinal)


count = having(ahead("[!@year]") >> cardinal, "CD,QP")


_most = word("most") >> lemma("JJ[@long_adjective]", "A")
order = (lemma("JJS", "A") | inside("ADJP", _most) | _most).map(gf.OrdSuperl) | node("JJ").map(
    lambda found: ordinal(found.lemma)
)


other_quantifier = lemma("DT,PDT,WDT[WORD!=this,that]", "Quant") | lemma(
    "JJR,JJS,RBR,RBS[WORD=@amount_words]", "Quant"
)


@quantifier.rule(node("DT[WORD=the,a,an]"), example="(NP (DT the) (NN dog))")
def article(found: Phrase) -> Term:
    return _ARTICLES[found.lemma]


@quantifier.rule(lemma("DT,WDT,IN", "Quant", coin=False), example="(NP (DT these) (NNS dogs))")
def demonstrative(quant: Term) -> Term:
    return quant


@quantifier.rule(
    lemma("PRP$,PRP[WORD=@possessives]", "Pron", coin=False), example="(NP (PRP$ its) (NN dog))"
)
def possessive_pronoun(pron: Term) -> Term:
    return gf.PossPron(pron)


@quantifier.rule(
    inside("NP[Genitive]", cat("NP") << node("POS")),
    example="(NP (NP (DT the) (NN king) (POS 's)) (NNS dogs))",
)
def genitive(np: Term) -> Term:
    return gf.GenNP(np)


@predeterminer.rule(
    expression("@approximators", "Predet")
    | lemma("PDT,DT,RB,RBR,JJ,JJR,IN[@predeterminer]", "Predet"),
    example="(NP (PDT half) (DT the) (NNS dogs))",
)
def predeterminer_word(predet: Term) -> Term:
    return predet


@predeterminer.rule(
    inside(
        "ADVP,CONJP[Next!=End (SIDE=left or Next=NP or previous(CC))]",
        expression("@approximators", "Predet") | lemma("*", "Predet"),
    ),
    example="(NP (ADVP (RB especially)) (NP (NNS banks)))",
)
def focusing_adverb(predet: Term) -> Term:
    return predet


@predeterminer.rule(
    inside("QP[Next=DT]", many1(node("RB,RBR,JJR,IN,PDT,NN"))),
    example="(NP (QP (RB about) (PDT half)) (DT the) (NNS dogs))",
)
def share_of(words: list[Phrase]) -> Term:
    return Coined(coin(" ".join(found.lemma for found in words), "Predet").fun)


@base_np.rule(
    node("PRP[@addressees]").map(lambda _: gf.youPl_Pron)
    | lemma("PRP", "Pron", coin=False)
    | node('PRP[WORD="\'s"]').map(lambda _: gf.we_Pron),
    example="(NP (PRP them))",
)
def pronoun(pron: Term) -> Term:
    return gf.UsePron(pron)


@base_np.rule(
    lemma("PRP,EX", "NP") | lemma("NN,DT[WORD=@indefinite_pronouns]", "NP"),
    example="(NP (NN someone))",
)
def lexical_noun_phrase(np: Term) -> Term:
    return np


@base_np.rule(
    ahead("DT,CD,NN,PRP") >> expression("@complex_pronouns", "NP"),
    example="(NP (DT no) (PRP one))",
)
def complex_pronoun(np: Term) -> Term:
    return np


@base_np.rule(
    lemma("NNPS[Next=End (SIDE=left or previous([WORD=all,most]))]", "N"),
    example="(NP (NNPS Democrats))",
)
def plural_name(n: Term) -> Term:
    return bare(Noun(gf.UseN(n), True))


@base_np.rule(word("you"), ahead("NN,NNS[Next=End]") >> noun, example="(NP (PRP you) (NNS people))")
def plural_you(_you: Phrase, found: Noun) -> Term:
    you = gf.youPl_Pron if found.is_plural else gf.youSg_Pron
    return gf.PostAdjNP(gf.UsePron(you), gf.NominalAP(bare(found)))


@base_np.rule(
    lemma("WP,WDT,WRB[Next=End SIDE=left WORD!=that]", "NP"),
    example="(VP (VBD did) (NP (WP what)))",
)
def question_word_in_place(np: Term) -> Term:
    return np


@base_np.rule(
    only("[WORD!=a,an]", quantifier),
    plain_adjective,
    count,
    noun,
    example="(NP (DT the) (JJ past) (CD two) (NNS years))",
)
def adjective_before_number(quant: Term, ap: Term, number: Term, found: Noun) -> Term:
    _counting(number, found)
    return gf.DetCN(gf.AdjNumDet(quant, ap, number), found.cn)


@base_np.rule(
    name,
    many1(node("CD[Next!=NN,NNS,NNP]") | node('JJ[Next=End FORM~"[0-9]+.."]')),
    example="(NP (NNP Nov.) (CD 29) (, ,) (CD 1989))",
)
def numbered_name(pn: Term, numbers: list[Phrase]) -> Term:
    return attached(gf.NumberedNP, gf.UsePN(pn), [card(number.form) for number in numbers])


@base_np.rule(name, example="(NP (NNP Oslo))")
def named(pn: Term) -> Term:
    return gf.UsePN(pn)


@base_np.rule(
    cat("NP,NAC[!Genitive or Next!=NN,NNS,JJ,NNP,NP,NX,CD,ADJP]"),
    example="(NP (NP (NNS dogs)) (PP (IN in) (NP (NNP Oslo))))",
)
def inner_noun_phrase(np: Term) -> Term:
    return np


@base_np.rule(
    having(expression("@complex_determiners", "Det"), "DT"),
    noun,
    example="(NP (DT a) (JJ few) (NNS days))",
)
def complex_determiner(det: Term, found: Noun) -> Term:
    return gf.DetCN(det, found.cn)


@base_np.rule(
    with_node(quantifier),
    opt(count),
    opt(order),
    noun,
    example="(NP (DT the) (CD two) (JJS oldest) (NNS dogs))",
)
def quantified(
    first: tuple[Phrase, Term], number: Term | None, rank: Term | None, found: Noun
) -> Term:
    phrase, quant = first
    if found.is_plural and not number and phrase.form.lower() in ("this", "that"):
        raise Misfit("the demonstrative is singular")
    if quant is gf.IndefArt and (number or found.is_plural):
        raise Misfit("the grammar's indefinite article is silent there")
    num = _counting(number, found) if number else found.num
    det = gf.DetQuantOrd(quant, num, rank) if rank else gf.DetQuant(quant, num)
    return gf.DetCN(det, found.cn)


@base_np.rule(
    seq(node("PRP$"), node("CC"), node("PRP$")),
    noun,
    example="(NP (PRP$ his) (CC or) (PRP$ her) (NN dog))",
)
def coordinated_possessives(words: tuple[Phrase, ...], found: Noun) -> Term:
    """The grammar coordinates no quantifiers, so the three words make one."""
    quant = Coined(coin(" ".join(one.lemma for one in words), "Quant").fun)
    return gf.DetCN(gf.DetQuant(quant, found.num), found.cn)


def _counting(number: Term, found: Noun) -> Term:
    if found.is_plural == is_one(number):
        raise Misfit("the number does not count that noun")
    return gf.NumCard(number)


@base_np.rule(node("DT[WORD=some]"), noun, example="(NP (DT some) (NNS dogs))")
def some(_some: Phrase, found: Noun) -> Term:
    return gf.DetCN(gf.somePl_Det if found.is_plural else gf.someSg_Det, found.cn)


@base_np.rule(
    lemma(f"{_DETERMINER}[WORD=@plural_determiners]", "Det"),
    noun,
    example="(NP (JJ many) (NNS dogs))",
)
def plural_determiner(det: Term, found: Noun) -> Term | None:
    return gf.DetCN(det, found.cn) if found.is_plural else None


@base_np.rule(
    lemma(f"{_DETERMINER}[WORD=@singular_determiners]", "Det"),
    noun,
    example="(NP (DT every) (NN dog))",
)
def singular_determiner(det: Term, found: Noun) -> Term | None:
    return None if found.is_plural else gf.DetCN(det, found.cn)


@base_np.rule(other_quantifier, opt(count), noun, example="(NP (DT another) (CD five) (NNS years))")
def otherwise_quantified(quant: Term, number: Term | None, found: Noun) -> Term:
    num = _counting(number, found) if number else found.num
    return gf.DetCN(gf.DetQuant(quant, num), found.cn)


@base_np.rule(amount, example="(NP ($ $) (CD 40))")
def amount_of(np: Term) -> Term:
    return np


@base_np.rule(count, noun, example="(NP (CD seven) (NNS cents))")
def counted(number: Term, found: Noun) -> Term:
    return gf.DetCN(indefinite(_counting(number, found)), found.cn)


@base_np.rule(count, lemma("NN[@measuring]", "N"), example="(ADJP (CD 12) (NN year) (JJ old))")
def measure_in_singular(number: Term, unit: Term) -> Term:
    return gf.DetCN(indefinite(gf.NumCard(number)), gf.UseN(unit))


@base_np.rule(node("CD[@lone_number]"), example="(NP (CD 42))")
def number_as_name(number: Phrase) -> Term:
    return number_name(card(number.form))


@base_np.rule(node("CD[@year]") | node("LS"), example="(NP (CD 1989))")
def year(number: Phrase) -> Term:
    return gf.UsePN(gf.SymbPN(symbol(number.form)))


@base_np.rule(lemma("VBG[!sibling(*)]", "V"), example="(NP (VBG boxing))")
def gerund_alone(v: Term) -> Term:
    return gf.GerundNP(gf.UseV(v))


@base_np.rule(noun, example="(NP (JJ crude) (NN oil))")
def bare_noun(found: Noun) -> Term:
    return bare(found)


@base_np.rule(
    ahead("[LABEL!=CD]") >> having(noun, "CD"), cardinal, example="(NP (NN page) (CD 12))"
)
def numbered_noun(found: Noun, number: Term) -> Term:
    return gf.NumberedNP(bare(found), number) if found.is_plural else gf.CNNumNP(found.cn, number)


@base_np.rule(
    opt(quantifier | other_quantifier), many(adjective), cardinal, example="(NP (DT the) (CD two))"
)
def number_alone(quant: Term | None, aps: list[Term], number: Term) -> Term | None:
    if aps:
        cn = prefixed(gf.AdjCN, aps, gf.ProperCN(gf.NumPN(number)))
        return gf.DetCN(gf.DetQuant(quant, gf.NumSg), cn) if quant else gf.MassNP(cn)
    if quant is gf.IndefArt:
        return None
    return gf.DetNP(gf.DetQuant(quant or gf.IndefArt, gf.NumCard(number)))


@base_np.rule(
    quantifier | other_quantifier,
    many(adjective),
    _sum | inside("QP", _sum),
    example="(NP (DT an) (JJ extra) (QP ($ $) (CD 5) (CD million)))",
)
def determined_sum(quant: Term, aps: list[Term], parts: tuple[Term, Term]) -> Term:
    """CurrencyNP takes no determiner, so here the sign is a noun."""
    cn = prefixed(gf.AdjCN, aps, gf.UseN(parts[0]))
    return gf.NumberedNP(gf.DetCN(gf.DetQuant(quant, gf.NumSg), cn), parts[1])


@base_np.rule(
    with_node(lemma("DT,WDT,IN[WORD=@demonstrative]", "Quant", coin=False)),
    example="(NP (DT those))",
)
def demonstrative_alone(found: tuple[Phrase, Term]) -> Term:
    num = gf.NumPl if found[0].lemma in ("these", "those") else gf.NumSg
    return gf.DetNP(gf.DetQuant(found[1], num))


@base_np.rule(
    expression("@complex_determiners", "Det")
    | lemma(
        "DT,PDT,JJ,JJR,JJS,RB,RBR,RBS[WORD=@plural_determiners,@singular_determiners,@amount_words,some,all,any,half]",
        "Det",
    ),
    example="(NP (JJ many))",
)
def determiner_alone(det: Term) -> Term:
    return gf.DetNP(det)


@base_np.rule(quantifier | other_quantifier, many1(adjective), example="(NP (DT the) (JJ rich))")
def elided_noun(quant: Term, aps: list[Term]) -> Term:
    return gf.UseDAP(attached(gf.AdjDAP, gf.DetDAP(gf.DetQuant(quant, gf.NumSg)), aps))


@base_np.rule(adjective, example="(NP (JJ red))")
def adjective_alone(ap: Term) -> Term:
    return gf.AdjAsNP(ap)


@base_np.rule(lemma("RB,RBR[Next=End SIDE=left]", "NP"), example="(NP (RB then))")
def adverb_alone(np: Term) -> Term:
    return np
