"""The universal part of speech of each Penn Treebank tag."""

_TAGS = {
    "ADJ": "AFX JJ JJR JJS",
    "ADP": "IN RP",
    "ADV": "RB RBR RBS WRB",
    "AUX": "MD",
    "CCONJ": "CC",
    "DET": "DT PDT WDT",
    "INTJ": "UH",
    "NOUN": "NN NNS",
    "NUM": "CD LS",
    "PART": "POS TO",
    "PRON": "EX PRP PRP$ WP WP$",
    "PROPN": "NNP NNPS",
    "PUNCT": ". , : `` '' -LRB- -RRB- HYPH NFP",
    "SYM": "# $ SYM",
    "VERB": "VB VBD VBG VBN VBP VBZ",
    "X": "ADD FW GW XX",
}
_UNIVERSAL = {tag: pos for pos, tags in _TAGS.items() for tag in tags.split()}
_BY_RELATION = {
    ("VERB", "aux"): "AUX",
    ("VERB", "auxpass"): "AUX",
    ("VERB", "cop"): "AUX",
    ("ADP", "mark"): "SCONJ",
    ("PART", "case"): "ADP",
    **{("DET", relation): "PRON" for relation in ("nsubj", "obj", "obl", "nmod", "root")},
}


def universal_pos(tag: str, label: str) -> str | None:
    """The part of speech of a word with this Penn tag and relation; None for another tag."""
    pos = _UNIVERSAL.get(tag)
    if pos is None or tag == "POS":
        return pos
    return _BY_RELATION.get((pos, label.partition(":")[0]), pos)
