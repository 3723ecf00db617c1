"""GF to and from text, by GF's own linearizer and parser."""
