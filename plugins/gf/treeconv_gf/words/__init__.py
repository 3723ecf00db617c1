"""Words outside a grammar's lexicon: their names, forms and lemmas."""
