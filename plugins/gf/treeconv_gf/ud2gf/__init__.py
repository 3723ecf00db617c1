"""UD→GF. `converter` leads a sentence through these folders, each using only those before it.

rules/      compiles the rule lines against a grammar, once
lexical/    gives each word the trees that it has by itself
search/     builds each word's best tree of every category; start reading at `search.analysis`
output/     chooses the sentence's tree, and backs up the words that no rule took
diagnosis/  serves `explain`, `check` and `gaps`

`dialect` holds all that is done differently for the sake of gf-ud's rule files and grammars.
"""
