"""Lexical annotation: lemmas, multiword lexemes, and the trees that a word has by itself."""
