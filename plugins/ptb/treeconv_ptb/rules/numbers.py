"""Numbers, money and percentages."""

from treeconv import Term
from treeconv_ptb import (
    Group,
    Phrase,
    cat,
    expression,
    gf,
    inside,
    lemma,
    many,
    many1,
    node,
    rule,
    seq,
    word,
)
from treeconv_ptb.rules.coordination import conjunction
from treeconv_ptb.rules.groups import amount, cardinal, indefinite, symbol
from treeconv_ptb.rules.numerals import card, multiple
from treeconv_ptb.rules.predicate import attached, prefixed

number = Group[Term]("number")  # Card: 5 million
approximator = Group[Term]("approximator")  # AdN: about
quantity = Group[Term]("quantity")  # NP: $ 5, 5 %

_HEDGE = "IN,RB,RBR,JJ,JJR,JJS,DT,PDT[WORD!=a,an,the,@plural_determiners]"
scale = lemma("CD,NN,NNS[WORD=@scales or WORD=times parent(QP)]", "N", tag="NN")
hedge = expression("@approximators", "Predet") | lemma(_HEDGE, "Predet")


@number.rule(node("CD"), node("CD[@fraction]"), many(scale), example="(QP (CD 8) (CD 1/2))")
def mixed_fraction(whole: Phrase, fraction: Phrase, scales: list[Term]) -> Term:
    value = gf.SymbNum(symbol(f"{whole.form} {fraction.form}"))
    return attached(gf.CardCNCard, value, map(gf.UseN, scales))


@number.rule(
    node('CD[WORD~".+ty"]'), node("CD[!After]"), example="(QP (CD forty) (HYPH -) (CD two))"
)
def split_numeral(tens: Phrase, unit: Phrase) -> Term | None:
    value = card(f"{tens.form}-{unit.form}")
    return value if value.fun == "NumNumeral" else None


@number.rule(node("CD"), word("hundred", "thousand"), example="(QP (CD five) (CD hundred))")
def round_numeral(times: Phrase, power: Phrase) -> Term | None:
    return multiple(times.lemma, power.lemma)


@number.rule(node("CD"), many(scale), example="(QP (CD 2.5) (CD million))")
def numeral(digits: Phrase, scales: list[Term]) -> Term:
    return attached(gf.CardCNCard, card(digits.form), map(gf.UseN, scales))


@number.rule(
    expression("@vague_numbers", "Card"), many1(scale), example="(QP (JJ several) (CD hundred))"
)
def vague_number(several: Term, scales: list[Term]) -> Term:
    return attached(gf.CardCNCard, several, map(gf.UseN, scales))


@approximator.rule(
    lemma("JJR,RBR", "CAdv", coin=False), word("than"), example="(QP (JJR more) (IN than) (CD ten))"
)
def more_than(more: Term, _than: Phrase) -> Term:
    return gf.AdnCAdv(more)


@approximator.rule(
    expression("@approximators", "AdN") | lemma(_HEDGE, "AdN"),
    example="(QP (IN at) (JJS least) (CD 12))",
)
def about(adn: Term) -> Term:
    return adn


@cardinal.rule(number, word("to", "-", "–"), number, example="(QP (CD 3) (TO to) (CD 5))")
def number_range(low: Term, _to: Phrase, high: Term) -> Term:
    return gf.RangeCard(low, high)


@cardinal.rule(
    number,
    conjunction,
    number
    | lemma("JJR,RBR,RB", "Card")
    | expression("@fractions", "Card")
    | expression("@vague_numbers", "Card"),
    example="(QP (CD two) (CC or) (CD three))",
)
def number_coordination(first: Term, conj: Term, second: Term) -> Term:
    return gf.ConjCard(conj, first, second)


@cardinal.rule(
    word("either") >> number, word("or") >> number, example="(QP (CC either) (CD 2) (CC or) (CD 4))"
)
def either_number(first: Term, second: Term) -> Term:
    return gf.ConjCard(gf.either7or_DConj, first, second)


@cardinal.rule(number | cat("QP[!@amount]"), example="(QP (CD forty-two))")
def plain_number(value: Term) -> Term:
    return value


@rule("QP", many(approximator), cardinal, example="(QP (RB almost) (CD 1,200))")
def approximate_number(adns: list[Term], value: Term) -> Term:
    return prefixed(gf.AdNum, adns, value)


@rule(
    "QP",
    many(approximator),
    lemma("NN,NNS,DT,PDT,JJ,RB", "Card") | expression("@vague_numbers", "Card"),
    example="(QP (RB nearly) (NN half))",
)
def quantity_word(adns: list[Term], value: Term) -> Term:
    return prefixed(gf.AdNum, adns, value)


@rule(
    "QP",
    many(approximator),
    expression("@fractions", "Card"),
    example="(QP (RB nearly) (DT a) (JJ third))",
)
def fraction(adns: list[Term], value: Term) -> Term:
    return prefixed(gf.AdNum, adns, value)


@quantity.rule(
    node("$,#"),
    cardinal | node("JJ").map(lambda n: card(n.form)),
    example="(NP (QP ($ $) (CD 5) (CD million)))",
)
def money(sign: Phrase, value: Term) -> Term:
    return gf.CurrencyNP(symbol(sign.form), value)


@quantity.rule(cardinal, lemma("NN,NNS,JJ,SYM[WORD=@units]", "N"), example="(NP (CD 5) (NN %))")
def percentage(value: Term, unit: Term) -> Term:
    return gf.DetCN(indefinite(gf.NumCard(value)), gf.UseN(unit))


@amount.rule(
    quantity,
    lemma("TO,IN[WORD=to]", "Prep"),
    quantity,
    example="(NP (QP (CD 5) (NN %) (TO to) (CD 6) (NN %)))",
)
def amount_range(low: Term, to: Term, high: Term) -> Term:
    return gf.AdvNP(low, gf.PrepNP(to, high))


@amount.rule(
    quantity,
    conjunction,
    quantity | lemma("JJR,RBR,RB", "NP"),
    example="(NP (QP ($ $) (CD 5) (CC or) (JJR more)))",
)
def amount_coordination(first: Term, conj: Term, second: Term) -> Term:
    return gf.ConjNP(conj, gf.BaseNP(first, second))


@amount.rule(quantity, example="(NP ($ $) (CD 1.25))")
def plain_amount(np: Term) -> Term:
    return np


@amount.rule(
    inside("QP[@amount]", seq(many(hedge), amount)), example="(NP (QP (IN about) ($ $) (CD 5)))"
)
def approximate_amount(parts: tuple[list[Term], Term]) -> Term:
    return prefixed(gf.PredetNP, *parts)
