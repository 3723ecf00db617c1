"""spaCy makes a token of a line break or a second space. In UD those are no words."""

import re
from bisect import bisect_left, bisect_right

from treeconv.errors import SentenceError
from treeconv.model.dependency import DependencyTree

TAG = "SPACE"
_TOKEN = re.compile(r"^(\d+)\t\s*+(?:_\t)?(?:SPACE\t\S*+|\w*+\t_SP)\t", re.MULTILINE)


def on_one_line(text: str) -> str:
    """Rejoin the row of each such token. The lines after it keep their numbers."""
    if TAG not in text and "_SP" not in text:
        return text
    return _TOKEN.sub(lambda m: "\n" * m[0].count("\n") + f"{m[1]}\t_\t_\t{TAG}\t_\t", text)


def without_tokens(tree: DependencyTree) -> DependencyTree:
    """Take them out of a tree. The first dependent of one takes its place."""
    spaces = [word for word in reversed(tree.top_down()) if word.pos == TAG]
    if not spaces:
        return tree
    for space in spaces:
        if space.position > 1:
            tree.words[space.position - 2].misc.pop("SpaceAfter", None)
        heirs = [word for word in space.children if word.pos != TAG]
        for heir in heirs:
            heir.head = space.head or (heirs[0].position if heir is not heirs[0] else 0)
        if space.parent:
            space.parent.children += heirs
        elif heirs:
            heirs[0].label = space.label
    tree.words = [word for word in tree.words if word.pos != TAG]
    if not tree.words:
        raise SentenceError("the sentence has only white space", 0, tree.id)
    kept = [word.position for word in tree.words]
    for word in tree.words:
        word.position, word.head = bisect_right(kept, word.position), bisect_right(kept, word.head)
        word.deps = "_"
    tree.multiwords = [
        token._replace(
            first=bisect_left(kept, token.first) + 1, last=bisect_right(kept, token.last)
        )
        for token in tree.multiwords
    ]
    tree.link()
    return tree
