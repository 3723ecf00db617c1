"""What parsers and other tools print is read as they mean it."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import treeconv
from treeconv import Literal, SentenceError, TreeconvWarning, parse_phrase, parse_term


def rows(*lines):
    return "".join(line.replace(" ", "\t").replace("~", " ") + "\n" for line in lines)


def read(formalism, text):
    return list(treeconv.read(formalism, text, strict=False))


def edges(tree):
    return [(word.form, word.head, word.label) for word in tree.words]


OWLS = rows("1 Owls owl NOUN NNS _ 2 nsubj _ _", "2 hunt hunt VERB VBP _ 0 root _ _")
OWL_EDGES = [("Owls", 2, "nsubj"), ("hunt", 0, "root")]


@pytest.mark.parametrize(
    ("spacy", "ud"),
    [
        (
            "(nsubj we/PRP) sat/VBD (prep by/IN (pobj (det the/DT) fire/NN))",
            "(nsubj we/PRP) sat/VBD (obl (case by/IN) (det the/DT) fire/NN)",
        ),
        (
            "(nsubj (poss her/PRP$) key/NN) is=be/VBZ (neg not/RB) (prep in/IN (pobj it/PRP))",
            "(nsubj (nmod:poss her/PRP$) key/NN) (cop is/VBZ) (advmod not/RB) (case in/IN) it/PRP",
        ),
        (
            "(expl there/EX) is=be/VBZ "
            "(attr tea/NN (cc or/CC) (conj jam/NN (cc or/CC) (conj ice/NN)))",
            "(expl there/EX) is/VBZ "
            "(nsubj tea/NN (conj (cc or/CC) jam/NN) (conj (cc or/CC) ice/NN))",
        ),
        (
            "go/VB (prep without/IN (pcomp eating/VBG)) "
            "(prep from/IN (prep under/IN (pobj it/PRP)))",
            "go/VB (advcl (mark without/IN) eating/VBG) "
            "(obl (case from/IN) (case under/IN) it/PRP)",
        ),
        (
            "(nsubjpass it/PRP) (auxpass was/VBD) seen/VBN (agent by/IN (pobj us/PRP))",
            "(nsubj:pass it/PRP) (aux:pass was/VBD) seen/VBN (obl:agent (case by/IN) us/PRP)",
        ),
        (
            "(intj please/UH) let/VB (ccomp (nsubj us/PRP) go/VB)",
            "(discourse please/UH) let/VB (obj us/PRP) (xcomp go/VB)",
        ),
    ],
)
def test_spacys_labels_become_ud(spacy, ud):
    with pytest.warns(TreeconvWarning, match="spaCy"):
        (tree,) = read("ud", treeconv.write("ud", [parse_phrase(spacy)]))
    assert edges(tree) == edges(parse_phrase(ud))
    assert tree.roots == [word for word in tree.words if word.head == 0]


def test_spacys_labels_are_known_late_in_a_file_and_left_to_a_users_own_rules():
    late = treeconv.write("ud", [parse_phrase("go/VB (prep to/IN (pobj bed/NN))")])
    assert read("ud", (OWLS + "\n") * 100 + late)[-1].words[2].label == "obl"
    (result,) = treeconv.convert("ud", "gf", late, no_default_rules=True)
    assert result.source.words[2].label == "pobj"


@pytest.mark.parametrize(("label", "named"), [("subj", "SUD"), ("sb", "TIGER"), ("k1", "k1")])
def test_another_scheme_gets_one_warning(label, named):
    with pytest.warns(TreeconvWarning, match=named) as warnings:
        trees = read("ud", [OWLS.replace("nsubj", label) + "\n"] * 3)
    assert (len(warnings), trees[0].words[0].label) == (1, label)


@pytest.mark.parametrize("space", [" ", "\n", "\n\n", "\t", " \n\n\n ", "\r\n"])
@pytest.mark.parametrize("at", [1, 2, 3])
def test_a_whitespace_token_is_no_word(space, at):
    owls, hunt = (n + (n >= at) for n in (1, 2))
    lines = [
        rows(f"{owls} Owls owl NOUN NNS _ {hunt} nsubj _ _"),
        rows(f"{hunt} hunt hunt VERB VBP _ 0 ROOT _ _"),
    ]
    lines.insert(at - 1, f"{at}\t{space}\t{space}\tSPACE\t_SP\t_\t{hunt}\tdep\t_\t_\n")
    text = OWLS + "\n" + "".join(lines) + "\n" + OWLS
    assert list(map(edges, read("ud", text))) == [OWL_EDGES] * 3


@pytest.mark.parametrize(
    "text",
    [
        rows("1 Owls owl NNS O 2 nsubj", "2 hunt hunt VBP O 0 ROOT"),
        "# text = Owls\nhunt\n" + OWLS,
        "# text = Owls\nso\n\n2 hunt\n" + OWLS,
        OWLS.replace("owl\tNOUN", "owl NOUN"),
        OWLS.replace("\t2\tnsubj", " 2 nsubj"),
        OWLS.replace("\n2\t", "\n# a remark\n2\t"),
    ],
)
@pytest.mark.parametrize("between", ["\n", "\n\n"])
def test_a_damaged_sentence_is_read(text, between):
    assert list(map(edges, read("ud", text + between + text))) == [OWL_EDGES] * 2


@pytest.mark.parametrize("comment", ["", "# author = x\n", "#1\n"])
def test_sentences_without_a_blank_line_between_them_are_parted(comment):
    assert list(map(edges, read("ud", (comment + OWLS) * 3))) == [OWL_EDGES] * 3


def test_a_space_that_could_be_either_of_two_tabs_is_named():
    bad, good = read("ud", OWLS.replace("Owls\towl", "Barn Owls owl") + "\n" + OWLS)
    assert "a space in 'Barn Owls owl' may stand for a tab" in bad.cause
    assert edges(good) == OWL_EDGES


def test_a_feature_value_gets_its_capital():
    (tree,) = read("ud", OWLS.replace("NNS\t_", "NNS\tNumber=plur|PronType=int,rel"))
    assert tree.words[0].feats == {"Number": "Plur", "PronType": "Int,Rel"}


PARTS = st.lists(st.sampled_from(["-", "n", "A=B", "A=C", "A=", "=", "a=b=c", "_"]), min_size=1)


@given(
    st.lists(st.text(' \t#=-_:"aé\u00a0\u2028\x85', max_size=6), max_size=3),
    PARTS.map("|".join),
    PARTS.map("|".join),
    st.sampled_from(["nn", "cc", "sym", "Nn", "_", "NN"]),
)
def test_ud_to_ud_loses_nothing(comments, feats, misc, xpos):
    text = "# sent_id = 1\n# sent_id-old = 9\n" + "".join(f"#{c}\n" for c in comments)
    text += rows(
        "1-2 zum _ _ _ Typo=Yes _ _ _ CorrectForm=zur",
        f"1 zu zu ADP {xpos} {feats} 2 case _ {misc}",
        f"2 dem der PRON {xpos} _ 0 root _ _",
    )
    (result,) = treeconv.convert("ud", "ud", text + "\n")
    assert (result.id, str(result)) == ("1", text + "\n")


TREE = "(ROOT (S (NP (NNS Owls)) (VP (VBP hunt))))\n"


@pytest.mark.parametrize(
    "text",
    [
        "Parsing file: a.txt\nParsing [sent. 1 len. 2]: Owls hunt\n" + TREE,
        TREE + "\nnsubj(hunt-2, Owls-1)\nnmod:poss((-3, )-4')\nroot(ROOT-0, hunt-2)\n\n",
        "Owls/NNS hunt/VBP\n\n" + TREE,
        "Sentence #1 (2 tokens):\nOwls hunt\n\nTokens:\n[Text=Owls]\nConstituency parse: \n" + TREE,
        "-21.5\t" + TREE,
        TREE.replace("\n", "\tseen (twice)\n"),
        TREE.replace("NNS", "NNS##lem=owl|n=p##").replace("(VP ", "(VP[hunt/VBP] "),
    ],
)
def test_what_stands_around_a_bracketed_tree_is_left_out(text):
    trees = read("ptb", text * 2)
    assert treeconv.write("rrg", trees) == treeconv.write("rrg", read("ptb", TREE * 2))


@pytest.mark.parametrize(
    "notice",
    [
        "Sentence skipped: no PCFG fallback.\nSENTENCE_SKIPPED_OR_UNPARSABLE\n",
        "SENTENCE_SKIPPED_OR_UNPARSABLE\n",
        "(())\n",
    ],
)
def test_a_sentence_that_the_parser_gave_up_is_one_record(notice):
    failed = [isinstance(t, SentenceError) for t in read("ptb", notice + TREE + notice * 2 + TREE)]
    assert failed == [True, False, True, True, False]


def test_escaped_words_are_spelled_out():
    (tree,) = read("ptb", "(S (-LRB- () (SYM -LAB-) (CD 1\\/2) (-RRB- )) (: /-) (. /?))\n")
    assert tree.words == ["(", "<", "1/2", ")", "-", "?"]


@pytest.mark.parametrize(
    ("formalism", "opening", "line", "closing"),
    [
        ("ptb", "(ROOT\n", "(NN owls)\n", ")\n" + TREE),
        ("rrg", "#BOS 1\n", "owls\tN\t--\t--\t0\n", "#BOS 2\nowls\tN\t--\t--\t0\n#EOS 2\n"),
        ("rrg", '<body>\n<s id="1">\n', "<t/>\n", '<s id="2"><t id="t" word="a" pos="N"/></s>\n'),
    ],
)
def test_a_record_is_not_kept_past_the_limit(formalism, opening, line, closing, monkeypatch):
    for module in ("formats.lines", "formats.constituents.records", "runner.sources"):
        monkeypatch.setattr(f"treeconv.{module}.MAX_CHARACTERS", 1000)
    text = opening + line * 5000 + closing
    format = treeconv.host().reader(formalism, text[:999])
    assert max(len(record) for _, record in format.split(text.splitlines(keepends=True))) < 1200
    huge, good = read(formalism, text)
    assert "over the limit" in huge.cause
    assert good.words


@given(st.text(st.characters(exclude_categories=["Cs"])))
def test_haskells_escapes_are_read(text):
    spelled = "".join(f"\\{ord(character)}\\&" for character in text)
    assert parse_term(f'"{spelled}"') == Literal(text)


def test_named_escapes_are_read():
    assert parse_term(r'"\SOH\SO\&H\DEL\x41\o101\a\\2"').value == "\x01\x0eH\x7fAA\a\\2"


@pytest.mark.parametrize(
    "text",
    [
        "Pets> Pets: UseN cat_N\nPetsEng: cat\nPetsSwe: s Sg : katt\n\n0 msec\n",
        "UseN cat_N\t--4.1e-2\n\nUseN cat_N\n",
        "[3.25] UseN cat_N\n",
        "<UseN <cat_N : N> : CN>\n",
        "<UseN : N -> CN> cat_N -- a cat\n",
        "{- two\nlines -}\nUseN {- here -} cat_N\n",
        "Expression:  UseN cat_N\nType:        CN\nProbability: 0.5\n",
    ],
)
def test_the_trees_of_gfs_shell_are_read(text):
    assert [str(sentence.tree) for sentence in read("gf", text * 2)] == ["UseN cat_N"] * 2


def test_a_failed_parse_in_gfs_shell_is_one_record():
    bad, good = read("gf", 'The parser failed at token 2: "x"\nUseN cat_N\n')
    assert ("no tree" in bad.cause, str(good.tree)) == (True, "UseN cat_N")


def test_disco_dops_older_format_has_its_words_after_the_tab():
    (tree,) = read("rrg", "(S (VP (V 0) (P 2)) (N 1))\tgive it up\n")
    assert treeconv.write("rrg", tree) == "(S (VP (V 0=give) (P 2=up)) (N 1=it))\n"
