"""Limits far above real use. Past one, a sentence is refused and the run goes on."""

MAX_WORDS = 10_000
"""Words in a dependency tree."""

MAX_CHARACTERS = 4_000_000
"""Characters in one sentence's record, and so in one line."""

MAX_BRACKETS = 100_000
"""Opening brackets in a GF expression, and so its depth."""
