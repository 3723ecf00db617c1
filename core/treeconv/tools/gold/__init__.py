"""A conversion beside corrected trees: which sentence has which, and what rule is at fault."""
