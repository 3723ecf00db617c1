"""GF→UD. Start at `conversion`, which works a sentence through."""
