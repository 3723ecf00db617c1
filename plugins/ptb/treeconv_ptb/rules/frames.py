"""Parsers for a verb and its complements."""

from typing import NamedTuple

from treeconv import Term
from treeconv_ptb import (
    Parser,
    Phrase,
    cat,
    gf,
    inside,
    lemma,
    many,
    node,
    only,
    opt,
    seq,
    with_node,
)
from treeconv_ptb.rules.coordination import coordination
from treeconv_ptb.rules.groups import (
    adjunct,
    finite,
    infinitive,
    predicative,
    question,
    that,
    utterance,
)
from treeconv_ptb.rules.predicate import Modifiers, Predicate, adverb_of, attached, tense_of

Verb = tuple[Phrase, Term]


VERBS = "VB,VBD,VBG,VBN,VBP,VBZ"


class Transitive(NamedTuple):
    """A verb and its object: a noun phrase, a node for a gap or a reflexive, or None if passive."""

    word: Phrase
    verb: Term
    object: Term | Phrase | None
    modifiers: Modifiers

    def fill(self, slash: Term, after: Modifiers) -> Predicate:
        """The verb phrase, given the VPSlash that lacks this object."""
        tense = tense_of(self.word)
        if isinstance(self.object, Term):
            fill = gf.ComplSlashPartLast if "Late" in self.word.feats else gf.ComplSlash
            vp = Predicate(fill(slash, self.object), tense)
        elif self.object is None:
            vp = Predicate(slash, tense, passive=True)
        elif self.object.label == "GAP":
            vp = Predicate(slash, tense, gap=True)
        else:
            vp = Predicate(gf.ReflVP(slash), tense)
        return vp.modified((), self.modifiers + after)


def verb(category: str, conditions: str = "") -> Parser[Verb]:
    """An active verb of some valency: the paper's pV."""
    return with_node(lemma(f"{VERBS}[!Passive WORD!=@be {conditions}]", category))


early = many(only("[@early_adjunct]", adjunct))
"""Adverbials before a complement."""


direct_object: Parser[Term | Phrase] = (
    inside("NP[!@adverbial @bound_reflexive]", node("PRP"))
    | cat("NP[!@adverbial !PRD !PRN !(After earlier(NP,VP,ADJP,S))]")
    | node("GAP")
)


def transitive(category: str, item: Parser[Term | Phrase] = direct_object) -> Parser[Transitive]:
    """An active verb up to its object, or a passive one."""
    active = seq(verb(category), early, item).map(lambda p: Transitive(*p[0], p[2], p[1]))
    passive = with_node(lemma("VBN[Passive]", category)).map(lambda v: Transitive(*v, None, []))
    either = active | passive
    either.text = f"transitive({category})"
    return either


def headed(head: Verb, vp: Term, *modifiers: Modifiers) -> Predicate:
    return Predicate(vp, tense_of(head[0])).modified((), [m for some in modifiers for m in some])


_stated = opt(that) >> finite
_several = coordination(inside("SBAR", _stated), asyndetic=True).map(lambda found: found.join("S"))
that_clause = with_node(
    inside("SBAR[!@adverbial]", _stated) | inside("SBAR[!@adverbial]", _several)
)


asked = inside("SBAR[!@adverbial !NOM @indirect_question]", question)


to_complement = only("[!@adverbial]", infinitive)


quoted = only(
    "S,SINV,SQ,SBARQ,FRAG,UTT,INTJ"
    "[!@adverbial (LABEL!=INTJ or After !child([WORD=@fillers]))"
    " (LABEL!=S or Form=Finite or Form=Base !Subject After)]",
    utterance,
)


small_clause = inside("S[Form=Small,Participle !Subject !@adverbial After!=Comma]", predicative)


def has_that(sbar: Phrase) -> bool:
    first = sbar.children[0]
    return "that" in (first.lemma, first.children and first.children[0].form.lower())


def with_adverbs(vs: Term, modifiers: Modifiers) -> Term:
    """A VS with the adverbs that precede its clause."""
    return attached(gf.AdvVS, vs, map(adverb_of, modifiers))
