"""GF→UD: labels on the abstract tree, words from its linearization, then changes to the result."""
