"""Induces a language's rules from a treebank, for `treeconv grammar`. Start at `rounds`."""
