"""Random constituent trees, for property tests."""

from hypothesis import strategies as st

from treeconv import Constituent, ConstituentTree

LABELS = st.sampled_from("ABC")


@st.composite
def trees_over(draw, words, labels=LABELS, crossing=True):
    nodes = [Constituent(draw(labels), form=word, position=i) for i, word in enumerate(words)]
    if crossing:
        nodes = list(draw(st.permutations(nodes)))
    for _ in range(draw(st.integers(0, 2 * len(words)))):
        start = draw(st.integers(0, len(nodes) - 1))
        end = start + draw(st.integers(1, 3))
        nodes[start:end] = [Constituent(draw(labels), nodes[start:end])]
    return ConstituentTree(Constituent(draw(labels), nodes))


def tree_pairs():
    sentences = st.integers(1, 7).map(lambda n: [f"w{i}" for i in range(n)])
    return sentences.flatmap(lambda words: st.tuples(trees_over(words), trees_over(words)))


def shape(node):
    """A tree as a value that can be compared, whatever the order of siblings."""
    return node.label, node.form, node.position, frozenset(map(shape, node.children))
