"""The walk over one sentence: from the root down, each word chooses a tree and attaches it."""

from treeconv import DependencyTree, Word
from treeconv_rrg.choice import Choice, TreeChooser
from treeconv_rrg.composition import Composition, Guest, Layers

Attachment = tuple[Word, Choice, Guest, Layers]
"""A word, its tree, how that was attached, and the layers of its host."""


def derive(chooser: TreeChooser, tree: DependencyTree) -> tuple[Composition, list[Attachment]]:
    """The unfinished tree, and how each word came into it."""
    first = chooser.index.first
    composition = Composition(len(tree.words))
    attachments: list[Attachment] = []
    families: list[tuple[list[Word], Layers]] = [(tree.roots, {})]
    layers_of: dict[Word, Layers] = {}
    for words, host in families:
        matched = []
        for word in words:
            rule = first(word)
            matched.append((rule.turn if rule else 0, word.position, word, rule))
        matched.sort()
        for _, _, word, rule in matched:
            found = rule and chooser.apply(rule, word, host)
            choice, guest = found or chooser.second_choice(word, host)
            attachments.append((word, choice, guest, host))
            landing = _landing(word, layers_of) if guest.is_precore else host
            layers = composition.attach(word, guest, landing)
            if word.children:
                layers_of[word] = layers
                families.append((word.children, layers))
    return composition, attachments


def _landing(word: Word, layers_of: dict[Word, Layers]) -> Layers:
    """The host whose precore slot a word fills: "think" in "Who do you think Kim saw"."""
    host = word.parent
    assert host
    while (higher := host.parent) and word.position < higher.position < host.position:
        if "CLAUSE" not in layers_of[higher]:
            break
        host = higher
    return layers_of[host]
