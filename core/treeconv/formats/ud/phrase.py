"""The one-line notation for dependency trees that rule examples use."""

import re

from treeconv.errors import SentenceError
from treeconv.formats.ud.tags import universal_pos
from treeconv.model.dependency import DependencyTree, Word

_TOKEN = re.compile(
    r"""\( (?P<label>[\w:]+) | (?P<close>\)) (?!/)
      | (?P<form>\S+?) (?: =(?P<lemma>[^\s/]+) )? / (?P<tag>[^\s/()\[]+)
        (?: \[(?P<feats>(?:\[\w+\]|[^\]])*)\] )? (?= [\s)] | $ )
      | (?P<other>\S+)""",
    re.VERBOSE,
)


def parse_phrase(text: str) -> DependencyTree:
    """Read a phrase in surface order: the head bare, each dependent bracketed with its label.

    A tag is universal or Penn, and the lemma defaults to the form in lower case.

    >>> tree = parse_phrase("(nsubj (det the/DT) cats=cat/NNS) slept=sleep/VERB[Tense=Past]")
    >>> [(word.lemma, word.pos, word.head) for word in tree.words]
    [('the', 'DET', 2), ('cat', 'NOUN', 3), ('sleep', 'VERB', 0)]
    """
    words: list[Word] = []
    phrases: list[tuple[str, list[Word], list[Word]]] = [("root", [], [])]

    def close() -> Word:
        label, heads, dependents = phrases.pop()
        if len(heads) != 1:
            raise SentenceError(f"the {label} phrase of the example has {len(heads)} heads")
        for dependent in dependents:
            dependent.head = heads[0].position
        return heads[0]

    for token in _TOKEN.finditer(text):
        if token["label"]:
            phrases.append((token["label"], [], []))
        elif token["close"] and len(phrases) > 1:
            dependent = close()
            phrases[-1][2].append(dependent)
        elif token["form"]:
            words.append(_word(token, len(words) + 1, phrases[-1][0]))
            phrases[-1][1].append(words[-1])
        else:
            raise SentenceError(f"expected form/TAG or (label …) in the example, not {token[0]!r}")
    if len(phrases) > 1:
        raise SentenceError(f'the {phrases[-1][0]} phrase of the example lacks its ")"')
    close()
    return DependencyTree(words)


def _word(token: re.Match[str], position: int, label: str) -> Word:
    form, tag = token["form"], token["tag"]
    pos = universal_pos(tag, label)
    feats = dict(re.findall(r"([^\s|=]+)=([^\s|]+)", token["feats"] or ""))
    lemma = token["lemma"] or form.lower()
    return Word(position, form, lemma, pos or tag, tag if pos else "_", feats, label=label)
