"""An index finds what testing each pattern finds, among few sisters or many."""

from hypothesis import given, settings
from hypothesis import strategies as st

from treeconv import DependencyTree, Index, Normalizer, Settings, Word

pattern = Settings().read_rules().pattern

OWN = st.sampled_from([
    "LABEL=det", "LABEL=obl:*", "POS=NOUN", "XPOS=NN", 'XPOS~"N.*"', "LEMMA=Cat", "LEMMA=cat,dog",
    "WORD=cats", "FORM=Cats", "Number", "Number=Plur", "Case=Nom", "SIDE=left", "MISC-Gloss",
    "!LEMMA", 'MISC-Gloss~".*"',
])  # fmt: skip
RELATIONS = st.sampled_from(["child", "parent", "sibling", "earlier", "later", "previous", "next"])
CONDITIONS = st.recursive(
    OWN,
    lambda inner: (
        st.builds("!({})".format, inner)
        | st.builds("({} or {})".format, inner, inner)
        | st.builds("{} {}".format, inner, inner)
        | st.builds("{}([{}])".format, RELATIONS, inner)
    ),
    max_leaves=4,
)


def sentence(random, length):
    """Most words hang on the second."""
    pick = random.choice
    heads = [2, 0, *(pick([2, 2, 2, 2, n - 1]) for n in range(3, length + 1))]
    return DependencyTree([
        Word(
            n, pick(["cats", "Cats", "dog"]), pick(["cat", "Cat", "_"]), pick(["NOUN", "DET"]),
            pick(["NN", "NNS", "DT"]), pick([{}, {"Number": "Plur"}, {"Case": "Acc,Nom"}]),
            head, pick(["det", "obl", "obl:agent"]), misc=pick([{}, {"Gloss": "x"}]),
        )
        for n, head in enumerate(heads, 1)
    ])  # fmt: skip


@settings(max_examples=150, deadline=None, derandomize=True)
@given(
    st.lists(CONDITIONS, max_size=6), st.randoms(use_true_random=True), st.sampled_from([2, 6, 50])
)
def test_an_index_agrees_with_its_patterns(conditions, random, length):
    patterns = [pattern(f"[{condition}]") for condition in conditions]
    index, words = Index((p, p) for p in patterns), sentence(random, length).words
    expected = [(word, p) for word in words for p in patterns if p.matches(word)]
    assert index.matches(words) == expected
    for word in words:
        bits = sum(pattern.matches(word) << number for number, pattern in enumerate(patterns))
        assert index.matching(word, index.possible(word)) == bits
        assert index.matching(word, index.possible(word) & 0b101) == bits & 0b101
    with Index.unchanging():
        assert index.matches(words) == expected


@given(st.lists(CONDITIONS, max_size=4), st.randoms(use_true_random=True), st.integers(2, 6))
def test_reshaping_passes_over_no_rule_that_matches(tmp_path_factory, conditions, random, length):
    path = tmp_path_factory.mktemp("rules") / "marks.labels"
    path.write_text("".join(f"#assume [{c}] -> Mark{n}=Yes\n" for n, c in enumerate(conditions)))
    tree = sentence(random, length)
    marked = Normalizer(Settings().read_rules([path]))(tree)
    for n, condition in enumerate(conditions):
        matches = pattern(f"[{condition}]").matches
        assert [f"Mark{n}" in word.feats for word in marked.words] == list(map(matches, tree.words))


def test_many_sisters_are_each_read_a_few_times():
    reads = []

    class Watched(dict):
        def get(self, key):
            reads.append(key)

    words = [Word(n, "a", feats=Watched(), head=int(n > 1)) for n in range(1, 401)]
    index = Index([(pattern("[sibling([Case]) or later([Mood]) or parent([child([Poss])])]"), 1)])
    with Index.unchanging():
        assert not index.matches(DependencyTree(words).words)
    assert len(reads) < 4 * len(words)


def test_a_change_after_the_block_is_seen():
    words = DependencyTree([Word(n, "a", head=int(n > 1)) for n in range(1, 60)]).words
    has_object = pattern("[child(obj)]").matches
    with Index.unchanging():
        assert not has_object(words[0])
    words[-1].label = "obj"
    assert has_object(words[0])
