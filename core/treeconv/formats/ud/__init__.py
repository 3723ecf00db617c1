"""Dependency trees: CoNLL-U and its kin, and the notation of rule examples."""
