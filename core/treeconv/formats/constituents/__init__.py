"""Constituent trees: brackets, NEGRA export and TIGER XML."""
