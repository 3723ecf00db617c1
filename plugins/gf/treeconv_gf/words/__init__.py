"""Words outside a grammar's lexicon: their names and forms."""
