"""The rules for the Wall Street Journal, by phrase kind. Within a group, order is priority."""

MODULES = (
    "numbers",
    "nouns",
    "noun_phrases",
    "postmodifiers",
    "adjectives",
    "adverbs",
    "prepositions",
    "adverbials",
    "auxiliaries",
    "verbs",
    "clauses",
    "sentences",
    "relatives",
    "questions",
    "utterances",
)
