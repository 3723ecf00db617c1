"""A sentence in another category than Phr."""

from treeconv import Term
from treeconv_gf import Grammar
from treeconv_ptb import gf
from treeconv_ptb.prepare import PreparedTree

_ENDINGS = {"?": gf.TQuestMark, "!": gf.TExclMark}


def as_category(term: Term, category: str, sentence: PreparedTree, grammar: Grammar) -> Term:
    """A Text has the sentence's last punctuation. Other categories are taken out of the Phr."""
    if category == "Text" and "TFullStop" in grammar.functions:
        marks = [mark for mark in sentence.words[-3:] if mark in _ENDINGS]
        return (_ENDINGS[marks[-1]] if marks else gf.TFullStop)(term, gf.TEmpty)
    inner = term
    while not inner.is_placeholder:
        signature = grammar.signature(inner.fun)
        if signature and signature.value == category:
            break
        if inner.fun == "PhrUtt" and inner.args[0] is gf.NoPConj:
            inner = inner.args[1]
        elif inner.fun.startswith("Utt") and len(inner.args) == 1:
            inner = inner.args[0]
        else:
            return Term("?", [term])
    return inner
