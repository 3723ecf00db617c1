"""Predicate-argument logical forms from UD: an example of a treeconv plugin."""
