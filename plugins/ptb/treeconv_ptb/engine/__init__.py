"""Parser combinators over a phrase's children. The engine knows no language and no treebank.

Take "dogs bark", and three rules. Each says which children it takes, and builds a term of them:

>>> from treeconv_ptb import cat, gf, lemma, many, rule
>>> @rule("S", cat("NP"), cat("VP"))
... def clause(np, vp):
...     return gf.PredVP(np, vp)
>>> @rule("NP", many(lemma("JJ", "A")), lemma("NNS", "N"))
... def plural(adjectives, n):
...     return None if adjectives else gf.DetCN(gf.somePl_Det, gf.UseN(n))
>>> @rule("VP", lemma("VBP", "V"))
... def intransitive(v):
...     return gf.UseV(v)

A `Parser` such as `cat("NP")` only describes. The `ParserCompiler` turns it into a `Machine`, with
the patterns and word lists of the rule files and the words of a grammar:

>>> from treeconv import Settings, read
>>> from treeconv_gf import Grammar
>>> from treeconv_grammars import layers
>>> from treeconv_ptb.engine.compiler import ParserCompiler
>>> from treeconv_ptb.engine.constants import ConstantFinder
>>> from treeconv_ptb.prepare import Preparer
>>> data, grammar = Settings().read_rules(layers("ptb-gf", "en")), Grammar.load()
>>> words = ConstantFinder(grammar, grammar.concrete(), data)
>>> compiler = ParserCompiler([clause, plural, intransitive], data, words)
>>> def convert(text):
...     (tree,) = read("ptb", text + "\\n")
...     print(compiler.term(Preparer(data)(tree).root.children[0]))

`term` tries the rules for S, in order, on the children NP VP. A rule's `Lookahead` tells whether
it is worth trying on those labels. `cat("NP")` then descends into the NP in the same way. There
`many` takes no adjective, and `lemma` finds `dog_N` by its plural:

>>> convert("(S (NP (NNS dogs)) (VP (VBP bark)))")
PredVP (DetCN somePl_Det (UseN dog_N)) (UseV bark_V)

Where a part fails or a rule declines, the search backtracks. A phrase that no rule fits becomes a
placeholder over its children, and the rules above it still apply:

>>> convert("(S (NP (JJ old) (NNS dogs)) (VP (VBP bark)))")
PredVP (? "old" "dogs") (UseV bark_V)
"""
