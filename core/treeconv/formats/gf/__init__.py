"""Abstract terms: GF expressions and their files."""
