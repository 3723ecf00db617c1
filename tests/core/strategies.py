"""Well-formed trees of any shape, with words that are trouble for some format."""

from hypothesis import strategies as st

from treeconv import DependencyTree, Literal, Term, Word

_words = str.split

ODD_WORDS = _words(r"""
    " ' ( ) [ ] # _ ? \ -- = 0=x &amp; <s> -LRB- 's n't 3.5 1,000 007 ² e-mail cat_N naïve кот 猫
    می‌رود 😀 a\n
""")
ODD_WORDS += ["New York", "x" * 80]
PLAIN_WORDS = _words("""
    the a I it who that and or not is has will to of in cat cats sleep sees seen big very two
    there . ,
""")
TAGS = _words("""
    ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X
""")
PENN_TAGS = _words("""
    CC CD DT IN JJ MD NN NNS NNP POS PRP RB RP TO VB VBD VBG VBN VBZ WDT WP , .
""")
PENN_PHRASES = _words("""
    S SBAR SBARQ SQ SINV FRAG NP NP-SBJ VP PP ADJP ADVP WHNP QP PRN PRT UCP X
""")
LABELS = _words("""
    acl acl:relcl advcl advmod amod appos aux aux:pass case cc cc:preconj ccomp clf compound
    compound:prt conj cop csubj dep det discourse dislocated expl fixed flat goeswith iobj list
    mark nmod nmod:poss nsubj nsubj:pass nummod obj obl obl:agent orphan parataxis punct
    reparandum vocative xcomp dobj neg made:up
""")
FEATURES = _words("""
    Number=Sing Number=Plur Tense=Past Tense=Pres VerbForm=Fin VerbForm=Inf VerbForm=Part
    VerbForm=Ger Mood=Imp PronType=Int PronType=Rel PronType=Prs Poss=Yes Degree=Cmp
    Polarity=Neg NumType=Card Voice=Pass
""")

forms = st.sampled_from(PLAIN_WORDS) | st.sampled_from(ODD_WORDS)


@st.composite
def dependency_trees(draw, max_words=12):
    """Heads are drawn in a shuffled order, so crossing arcs and several roots are common."""
    order = draw(st.permutations(range(1, draw(st.integers(1, max_words)) + 1)))
    words = []
    for index, position in enumerate(order):
        form, head = draw(forms), draw(st.sampled_from([*order[:index] * 3, 0]))
        features = draw(st.lists(st.sampled_from(FEATURES), max_size=3))
        word = Word(position, form, draw(st.sampled_from([form.lower(), "_"])), head=head)
        word.pos = draw(st.sampled_from(TAGS))
        word.feats = dict(feature.split("=") for feature in features)
        word.label = draw(st.sampled_from(LABELS)) if head else "root"
        words.append(word)
    return DependencyTree(sorted(words, key=lambda word: word.position), "s1")


def _bracketed(label, children):
    return f"({label} {' '.join(children)})"


_penn_forms = forms.filter(lambda form: not set(form) & set("() ="))
_preterminals = st.builds("({} {})".format, st.sampled_from(PENN_TAGS), _penn_forms)


def _phrases(children):
    return st.builds(
        _bracketed, st.sampled_from(PENN_PHRASES), st.lists(children, min_size=1, max_size=4)
    )


penn_trees = _phrases(st.recursive(_preterminals, _phrases, max_leaves=6))

_names = st.text(st.characters(codec="utf-8", exclude_categories=["Cc"]), min_size=1, max_size=6)
_literals = st.one_of(
    st.text(max_size=6), st.integers(), st.floats(allow_nan=False, allow_infinity=False)
)
terms = st.recursive(
    st.builds(Term, _names) | st.builds(Literal, _literals),
    lambda arguments: st.builds(Term, _names, st.lists(arguments, min_size=1, max_size=3)),
    max_leaves=8,
)
