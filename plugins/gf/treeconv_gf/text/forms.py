"""The forms that an English content word can be, by the dictionary or else by its ending."""

from functools import cache, lru_cache
from typing import NamedTuple

from treeconv_gf.grammar.lemmatizing import Lemmatizer
from treeconv_gf.words.coining import inflector
from treeconv_gf.words.data import word_data
from treeconv_gf.words.library import lemmas_of, lemminflect


class Form(NamedTuple):
    """A reading of a word: "saw" is the `VPast` of the VERB "see"."""

    part_of_speech: str
    name: str
    lemma: str


@cache
def _lemmatizer() -> Lemmatizer:
    return Lemmatizer()


def is_listed(word: str) -> bool:
    """Whether the dictionary has a word in lower case."""
    return _lemmatizer().is_listed(word)


@lru_cache(maxsize=4096)
def forms_of(word: str) -> tuple[Form, ...]:
    """Every reading of a word in lower case.

    >>> forms_of("geese")
    (Form(part_of_speech='NOUN', name='Pl', lemma='goose'),)
    """
    lemmatizer, found = _lemmatizer(), []
    listed = lemmas_of(word)
    for tag, name, inflection, penn in word_data("en")["parser"]["forms"]:
        if inflection == "lemma":
            lemmas = [word]
        else:
            guess = lemmatizer.lemma(word, tag, [f"s {name}"])
            lemmas = [
                lemma
                for lemma in dict.fromkeys([guess, *listed.get(tag, ())])
                if lemma and _inflects(lemma, inflection, penn, word)
            ]
        tag = "ADJ" if tag == "ADV" and inflection != "lemma" else tag
        found += [Form(tag, name, lemma) for lemma in lemmas]
    known = [form for form in found if lemmatizer.has_lemma(form.lemma, form.part_of_speech)]
    if inflector("en").holds("only_plural", word):
        known = [Form("NOUN", "Pl", word), *(f for f in known if f.part_of_speech != "NOUN")]
    if variant := word_data("en")["parser"]["variants"].get(word):
        known.append(Form(*variant))
    if known and (listed or "-" not in word):
        return tuple(known)
    # The ending of a word that the dictionary lacks is taken for an inflection.
    inflected = [form for form in found if form.lemma != word and "-" not in word]
    return tuple(inflected or [form for form in found if form.lemma == word] + known)


def _inflects(lemma: str, inflection: str, penn: str, word: str) -> bool:
    """Whether the word is that form of the lemma, in any spelling: "learnt", "cancelled"."""
    if inflector("en").form(inflection, lemma) == word:
        return True
    table = lemminflect().getAllInflections(lemma)
    others = table.get(penn) or (table.get("VBD", ()) if penn == "VBN" else ())
    return word != lemma and word in others
