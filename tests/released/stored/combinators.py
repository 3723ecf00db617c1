"""A user's rules for `--combinators`."""

from treeconv_ptb import Group, cat, gf, inside, lemma, rule, word


@rule("VP", lemma("VBD", "VS"), inside("SBAR", word("lest") >> cat("S")))
def lest_clause(vs, s):
    return gf.ComplVS(vs, s)


@Group("adverbial").rule(word("thereabouts"))
def thereabouts(_):
    return gf.there_Adv
