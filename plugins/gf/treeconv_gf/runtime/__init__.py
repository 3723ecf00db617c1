"""Compiled GF grammars. These are the only modules that import pgf."""
