"""The rules for the Wall Street Journal, by phrase kind. Within a group, order is priority."""

MODULES = (
    "numbers",
    "nouns",
    "determiners",
    "noun_phrases",
    "postmodifiers",
    "adjectives",
    "adjective_phrases",
    "adverbs",
    "prepositions",
    "subordination",
    "adverbials",
    "auxiliaries",
    "verbs",
    "clauses",
    "sentences",
    "relatives",
    "questions",
    "utterances",
    "fragments",
)
