"""UD→GF: lexical annotation, bottom-up search, and backups for what is left."""
