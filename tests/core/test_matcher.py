"""The one matcher, on the nodes of all three models."""

import pytest
from core.strategies import dependency_trees
from hypothesis import given
from hypothesis import strategies as st

import treeconv
from treeconv import Index, Settings, TermNode, parse_phrase, parse_term


@pytest.fixture(scope="module")
def pattern(tmp_path_factory):
    path = tmp_path_factory.mktemp("rules") / "names.labels"
    path.write_text("#list pets = Cat dog\n#pattern plural = [Number=Plur]\n")
    return Settings().read_rules([path]).pattern


@pytest.fixture(scope="module")
def words():
    tree = parse_phrase(
        "(nsubj:pass (det The/DET[PronType=Art,Dem]) (amod old/JJ) Cats=cat/NNS[Number=Plur])"
        " (aux:pass were=be/AUX) fed=feed/VERB[Tense=Past]"
        " (obl (case at/ADP) 5/NUM) (punct ,/PUNCT)"
    )
    tree.words[6].misc["SpaceAfter"] = "No"
    return tree.words


@pytest.mark.parametrize(
    ("text", "matching"),
    [
        ("*", "The old Cats were fed at 5 ,"),
        ("nsubj", ""),
        ("nsubj:*", "Cats"),
        ("obl:*", "5"),
        ("*:pass", "Cats were"),
        ("det,case", "The at"),
        ("[LABEL=a*]", "old were"),
        ("[POS=ADP,AUX]", "were at"),
        ("[UPOS=ADJ XPOS=JJ]", "old"),
        ("[XPOS]", "old Cats"),
        ("[FORM=the]", ""),
        ("[WORD=the]", "The"),
        ("[LEMMA=@pets,be]", "Cats were"),
        ('[FORM=","]', ","),
        (r"[FORM=\,]", ","),
        ('[FORM~"[0-9]+|.e"]', "5"),
        ("[PronType=Dem]", "The"),
        ("[Tense]", "fed"),
        ("[Tense=*]", "fed"),
        ("[MISC-SpaceAfter=No]", "5"),
        ("det,amod,root[Tense!=Past]", "The old"),
        ("[Number=Plur|POS=NOUN]", "Cats"),
        ("[POS=DET or POS=NOUN Number=Sing]", "The"),
        ("[(POS=DET or POS=NOUN) Number=Plur]", "Cats"),
        ("[!(SIDE=left or POS=PUNCT)]", "fed 5"),
        ("[!(SIDE=left POS=DET) SIDE=left]", "old Cats were at"),
        ("[!SIDE]", "fed"),
        ("[@plural]", "Cats"),
        ("[child(case)]", "5"),
        ("[!child(*) SIDE=right]", ","),
        ("[parent([@plural])]", "The old"),
        ("[sibling(det)]", "old"),
        ("[earlier(nsubj:*)]", "were 5 ,"),
        ("[later(obl)]", "Cats were"),
        ("[previous(nsubj:*)]", "were"),
        ("[next(obl)]", "were"),
        ("[ancestor(root) POS=DET,VERB]", "The"),
        ("[descendant(det)]", "Cats fed"),
        ("[child(obl[child(case[LEMMA=at])])]", "fed"),
    ],
)
def test_words(pattern, words, text, matching):
    assert " ".join(word.form for word in words if pattern(text).matches(word)) == matching


@pytest.mark.parametrize(
    ("text", "matching"),
    [
        ("NP", "NP"),
        ("NP-*", "NP-SBJ NP"),
        ("NP-*[SBJ]", "NP-SBJ"),
        ("[POS=DT WORD=the]", "DT"),
        ("NP-*[parent(VP) child(PRP)]", "NP"),
        ("[next(VP)]", "NP-SBJ"),
        ("[SIDE=right parent(S)]", "VP"),
    ],
)
def test_constituents(pattern, text, matching):
    (tree,) = treeconv.read("ptb", "(S (NP-SBJ (DT The) (NN cat)) (VP (VBD saw) (NP (PRP us))))\n")
    assert " ".join(n.label for n in tree.root.walk() if pattern(text).matches(n)) == matching


@pytest.mark.parametrize(
    ("text", "matching"),
    [
        ("Use*", "UseN UseV"),
        ("*_N,*_V", "cat_N sleep_V"),
        ("[parent(PredVP) SIDE=left]", "MassNP"),
        ("[descendant(cat_N) !child(cat_N)]", "PredVP MassNP"),
    ],
)
def test_terms(pattern, text, matching):
    nodes = TermNode.of(parse_term("PredVP (MassNP (UseN cat_N)) (UseV sleep_V)"))
    assert " ".join(node.label for node in nodes if pattern(text).matches(node)) == matching


@pytest.mark.parametrize(
    ("text", "reasons"),
    [
        ("det", []),
        ("amod,acl", ["its label is det, not amod,acl"]),
        (
            "det[POS=PRON Case=Nom]",
            ["needs POS=PRON but has POS=DET", "needs Case=Nom but has no Case"],
        ),
        ("[@plural]", ["needs @plural (needs Number=Plur but has no Number)"]),
        ("[child(amod[Degree])]", ["needs child(amod[Degree])"]),
        ("[POS!=DET]", ["needs POS!=DET"]),
    ],
)
def test_why_not(pattern, words, text, reasons):
    assert pattern(text).why_not(words[0]) == reasons


def test_a_rules_values_never_become_code(pattern, words):
    assert not pattern('[LEMMA="\\") or True or (\\""]').matches(words[0])


def test_a_pattern_changes_its_labels(pattern, words):
    plural = pattern("head[Number=Plur]")
    assert plural.relabelled().matches(words[2]) and not plural.relabelled("obj").matches(words[2])
    assert [w.form for w in words if pattern("NOUN,AUX[SIDE=left]").retagged().matches(w)] == [
        "Cats",
        "were",
    ]
    assert pattern("obj[POS=X child(det[POS=Y])]").values("POS") == ["X", "Y"]


ATOMS = ["POS=NOUN,VERB", "POS!=DET", "LABEL=nsubj:*,obj", "XPOS", "Number=Plur", "SIDE=left"]
conditions = st.recursive(
    st.sampled_from([*ATOMS, "@plural", "LEMMA=@pets"]),
    lambda inner: st.one_of(
        st.builds("!({})".format, inner),
        st.builds("({} or {})".format, inner, inner),
        st.builds("{} {}".format, inner, inner),
        st.builds("{}([{}])".format, st.sampled_from(["child", "parent", "later"]), inner),
    ),
    max_leaves=5,
)
patterns = st.builds("{}[{}]".format, st.sampled_from(["", "det", "acl:*,c*"]), conditions)


@given(st.lists(patterns, max_size=6), dependency_trees())
def test_the_index_and_the_reasons_agree_with_matching(pattern, texts, tree):
    compiled = [pattern(text) for text in texts]
    index = Index((p, i) for i, p in enumerate(compiled))
    pairs = []
    for word in tree.words:
        matching = [i for i, p in enumerate(compiled) if p.matches(word)]
        assert index.all(word) == matching
        assert index.first(word) == next(iter(matching), None)
        assert [i for i, p in enumerate(compiled) if not p.why_not(word)] == matching
        pairs += [(word, i) for i in matching]
    assert index.matches(tree.words) == pairs


@pytest.mark.parametrize(
    ("text", "key", "tested", "demanded"),
    [
        ("[LEMMA=@pets,Eel]", "LEMMA", True, {"cat", "dog", "eel"}),
        ("[@plural]", "Number", True, {"plur"}),
        ("[Number!=Plur]", "Number", True, None),
        ("[Number=Plur or POS=NUM]", "Number", True, None),
        ("[child([@plural])]", "Number", False, None),
        ("obl:*", "LABEL", True, None),
    ],
)
def test_what_a_pattern_tests_and_demands(pattern, text, key, tested, demanded):
    assert (pattern(text).tests(key), pattern(text).demands(key)) == (tested, demanded)


@pytest.mark.parametrize(
    ("wide", "narrow", "expected"),
    [
        ("*", "obj[Poss]", True),
        ("obj,iobj[@plural]", "obj[Poss Number=Plur]", True),
        ("obj", "obj,iobj", False),
        ("obj", "[Poss]", False),
        ("obj[Poss]", "obj[Poss or Case]", False),
    ],
)
def test_covers(pattern, wide, narrow, expected):
    assert pattern(wide).covers(pattern(narrow)) is expected


def test_a_narrowed_pattern_is_the_one_written_out(pattern, words):
    narrowed = pattern("[POS=NUM or POS=VERB]").narrowed(pattern("case"), "child")
    assert narrowed.key == pattern("[(POS=NUM or POS=VERB) child(case)]").key
    assert [word.form for word in words if narrowed.matches(word)] == ["5"]


def test_arguments_and_spines(pattern):
    class Headed(TermNode):
        head_child = None

    top, _, vp, passive, _, _ = Headed.of(parse_term("PredVP it (AdvVP (PassV2 see) here)"))
    direct = pattern("*").with_arguments([None, pattern("PassV2")])
    deep = pattern("*").with_arguments([None, pattern("PassV2").on_spine()])
    assert deep.why_not(top) == ["argument 2, AdvVP: its spine has no PassV2"]
    vp.head_child = passive
    assert deep.matches(top) and not deep.matches(passive)
    assert direct.why_not(top) == ["argument 2, AdvVP: its label is AdvVP, not PassV2"]
    assert deep.why_not(passive) == ["PassV2 has 1 arguments, not 2"]
