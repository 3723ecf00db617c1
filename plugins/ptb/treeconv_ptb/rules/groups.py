"""The groups of rules, and the small parsers that several phrase kinds share."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from treeconv import Literal, Term
from treeconv_ptb import (
    Group,
    Parser,
    Phrase,
    cat,
    expression,
    gf,
    inside,
    lemma,
    many,
    many1,
    seq,
    word,
)
from treeconv_ptb.rules.predicate import Clause, Modifier, Predicate, prefixed


class Noun(NamedTuple):
    """A CN, and the number that its determiner must give it."""

    cn: Term
    is_plural: bool = False

    @property
    def num(self) -> Term:
        return gf.NumPl if self.is_plural else gf.NumSg


class Premodifier(NamedTuple):
    """A term, and the function that puts it before a CN."""

    attach: Callable[[Term, Term], Term]
    term: Term


class Postmodifier(NamedTuple):
    """A term, and the functions that put it after a CN, if it can go there, or after an NP."""

    to_noun: Callable[[Term, Term], Term] | None
    to_phrase: Callable[[Term, Term], Term]
    term: Term


def _noun(term: Term, phrase: Phrase) -> Noun:
    return Noun(term, phrase.children[-1].label in ("NNS", "NNPS"))


NX = Group[Noun]("NX", _noun, lambda noun: noun.cn)
VP = Group[Predicate]("VP", Predicate.of, Predicate.nonfinite)

cardinal = Group[Term]("cardinal")  # Card: about 5 million
amount = Group[Term]("amount")  # NP: $ 5 million, 5 % to 6 %
name = Group[Term]("name")  # PN: Mr. Lane
premodifier = Group[Premodifier]("premodifier")
head = Group[Noun]("head")
noun = Group[Noun]("noun")  # premodifiers and a head, or several such
quantifier = Group[Term]("quantifier")  # Quant: the, its, the king 's
predeterminer = Group[Term]("predeterminer")  # Predet: all, only
base_np = Group[Term]("base_np")  # NP, up to its head
postmodifier = Group[Postmodifier]("postmodifier")
nominal = Group[Term]("nominal")  # NP, from any phrase that can be a subject

adjective = Group[Term]("adjective")  # AP, up to its head
predicative = Group[Term]("predicative")  # AP, from any phrase that can follow "seem"
degree = Group[Term]("degree")  # AdA: very
adverb = Group[Term]("adverb")  # Adv, up to its head
preposition = Group[Term]("preposition")  # Prep: in, because of
adverbial = Group[Term]("adverbial")  # Adv, from any phrase
medial = Group[Modifier]("medial")  # before a verb
adjunct = Group[Modifier]("adjunct")  # after a verb

verbal = Group[Predicate]("verbal")  # a verb or an auxiliary, and all after it
complement = Group[Term]("complement")  # Comp: what follows the copula
subjectless = Group[Predicate]("subjectless")  # the children of an S without a subject
clause = Group[Clause]("clause")
reporting = Group[Predicate]("reporting")  # "said yesterday", with a VS for its term
embedded = Group[Term]("embedded")  # SC: that it rains, to go
relative = Group[Term]("relative")  # RS: the children of an SBAR
relative_pronoun = Group[Term]("relative_pronoun")  # RP
question = Group[Term]("question")  # QS: the children of an SBAR or SBARQ
utterance = Group[Term]("utterance")  # Utt, from any phrase
fragment = Group[Term]("fragment")  # any type: a child of a placeholder

_degree_words = degree.map(lambda ada: [ada]) | inside(
    "ADVP,ADJP[LABEL=ADVP or parent(PP)]", many1(degree)
)
degrees = many(_degree_words).map(lambda found: [ada for adas in found for ada in adas])
"""AdAs, of which the treebank may bracket several together."""
adjuncts = many(adjunct)
medials = many(medial)
infinitive = (
    inside("S[Form=To !Subject]", subjectless)
    | VP.phrase("[Form=To]")
    | inside("SBAR[Form=To]", inside("S[!Subject]", subjectless))
)
bare_infinitive = inside("S[Form=Base !Subject]", subjectless) | VP.phrase("[Form=Base]")
gerund = inside("S[Form=Ing !Subject]", subjectless) | VP.phrase("[Form=Ing]")
participle = inside("S[Form=Ing,Participle !Subject]", subjectless) | VP.phrase(
    "[Form=Ing,Participle]"
)
finite = cat("S,SINV[Form=Finite]")
indirect_question = inside("SBAR", question)
subjunction = expression("@complex_subjunctions", "Subj") | lemma(
    "IN,RB,DT,WRB,VBN,VBG[LABEL!=DT or WORD=that]", "Subj"
)
that = word("that")
than = inside("PP", word("than") >> cat("NP"))


def preceded(
    function: Callable[[Term, Term], Term], terms: Parser[list[Term]], head: Parser[Term]
) -> Parser[Term]:
    """A head with the terms before it, each attached by the function."""
    return seq(terms, head).map(lambda parts: prefixed(function, *parts))


def symbol(text: str) -> Term:
    """A name, a number or a sign, as it is spelled."""
    return gf.MkSymb(Literal(text))


def indefinite(num: Term) -> Term:
    """The determiner of a bare plural or a bare number."""
    return gf.DetQuant(gf.IndefArt, num)


def bare(noun: Noun) -> Term:
    """A noun phrase without a determiner. Coordinated nouns then share nothing."""
    if noun.cn.fun == "ConjCN":
        conj, members = noun.cn.args
        return gf.ConjNP(conj, _bare_members(members, noun.is_plural))
    return gf.DetCN(indefinite(gf.NumPl), noun.cn) if noun.is_plural else gf.MassNP(noun.cn)


def _bare_members(members: Term, is_plural: bool) -> Term:
    front = []
    while members.fun == "ConsCN":
        front.append(bare(Noun(members.args[0], is_plural)))
        members = members.args[1]
    return prefixed(
        gf.ConsNP, front, gf.BaseNP(*(bare(Noun(cn, is_plural)) for cn in members.args))
    )
