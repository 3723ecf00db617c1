"""The rule language: files, layers, and an error for every malformed line."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from treeconv import Normalizer, RuleError, Settings, parse_phrase


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    """Reads the texts as layers. Keyword arguments are files that they can include."""

    def reader(*layers, **others):
        folder = tmp_path_factory.mktemp("rules")
        for name, text in [*enumerate(layers), *others.items()]:
            (folder / f"{name}.labels").write_text(text, encoding="utf-8")
        first, *own = [folder / f"{number}.labels" for number in range(len(layers))]
        return Settings(rule_files=tuple(own)).read_rules([first])

    return reader


def test_comments_and_continued_lines(read):
    rules = read('-- a comment\n#fun AdjCN -- more\n  amod[FORM="--"] head\n\n  #fun UseN\thead\n')
    lines = [(entry.line.place.line, str(entry.line)) for entry in rules.entries("fun")]
    assert lines == [(2, '#fun AdjCN amod[FORM="--"] head'), (5, "#fun UseN head")]


def test_a_line_without_a_directive_goes_on_only_in_an_open_bracket(read):
    rules = read('UseComp {"is",\n  "are"} AUX cop head\n  PredVP nsubj head\n')
    assert [entry.line.place.line for entry in rules.entries("")] == [1, 3]


def test_layers_and_includes(read):
    rules = read("#include a.labels\n#include a.labels", "#cat V VERB", a="#cat N NOUN")
    entries = [(e.value.category, e.layer, e.is_default) for e in rules.entries("cat")]
    assert entries == [("N", 0, True), ("V", 1, False)]


def test_the_last_definition_holds_everywhere(read):
    rules = read(
        '#list pets = cat dog "guinea pig"\n#pattern pet = [LEMMA=@pets]\n#join [@pet]',
        "#list pets += fish\n#list pets -= dog\n#pattern pet = [LEMMA=@pets POS=NOUN]",
    )
    assert rules.words("pets") == ["cat", "guinea pig", "fish"] and rules.words("none") == []
    matches = rules.entries("join")[0].value.pattern.matches
    words = [parse_phrase(word).words[0] for word in ("fish/NOUN", "fish/VERB", "dog/NOUN")]
    assert [bool(matches(word)) for word in words] == [True, False, False]


def test_examples_belong_to_the_rule_above(read):
    (entry,) = read("#cat N NOUN\n  #example cat/NN\n  #example dog/NN").entries("cat")
    assert entry.rule("N").examples == ("cat/NN", "dog/NN")


MALFORMED = {
    "#fnu AdjCN amod head": "unknown directive #fnu",
    "# a comment": 'a "#" without a directive',
    "fun AdjCN amod head": "a rule starts with a directive",
    "#fun AdjCN": "needs a label for each argument",
    "#fun AdjCN amod det": "has 0 heads",
    "#fun AdjCN head head": "has 2 heads",
    "#fun AdjCN : AP -> CN -> CN ; head": "2 arguments but 1 labels",
    "#fun AdjCN : AP CN ; head": "is no type",
    "#fun AdjCN amod[Degree=Pos head": 'a "]" is missing',
    "#fun AdjCN amod[Degree=] head": "unexpected",
    "#fun AdjCN amod[LEMA=big] head": "unknown attribute LEMA",
    "#fun AdjCN amod[chld(det)] head": "unknown relation chld",
    "#fun AdjCN amod[SIDE=up] head": "SIDE is left or right",
    "#fun AdjCN amod[LEMMA=@none] head": "no word list is named none",
    "#fun AdjCN amod[@none] head": "no pattern is named none",
    '#fun AdjCN amod[FORM~"("] head': "bad regular expression",
    "#fun AdjCN amod,,acl head": "an empty label",
    "#fun AdjCN amod[" + "!" * 3000 + "Case] head": "nested too deeply",
    "#cat N": "expected a category and a part of speech",
    "#auxfun F x : A -> B = x": 'expected one ";"',
    "#auxfun F x : A -> B = (x ; head": 'a ")" is missing',
    "#lemma be Cop": "expected 5 fields",
    "#disable": "expected the functions",
    "#guidelines": "expected the name",
    "#rule UseN $amod": "takes exactly one $head",
    "#rule UseN $head ; cop ; aux": 'more than one ";"',
    "#rule MkSymb $FORM $head": "belong in a #lexeme",
    "#operator TPast $head": "takes no $head",
    "#lexeme DefArt": "one pattern after",
    "#join fixed ; far": 'only "apart"',
    "#coordinate NP ; conj": "expected patterns for a conjunct",
    "#inflected": "expected one pattern",
    "#assume dobj LABEL=obj": 'expected one "->"',
    "#assume dobj -> obj": "expected Key=Value",
    "#assume dobj -> LABL=obj": "cannot set LABL",
    "#reattach cc ->": "expected one pattern",
    "#list = a b": "needs a name",
    "#list pets cat": 'expected "=" after pets',
    "#pattern odd = [@odd]": "defined by itself",
    "#pattern odd = a b": "expected one pattern",
    "#include": "takes one file",
    "#include nowhere.labels": "nowhere.labels",
    "#include 0.labels": "includes itself",
    "#example cat/NN": "needs a rule above it",
}


@pytest.mark.parametrize("line", MALFORMED, ids=lambda line: line[:40])
def test_a_malformed_line_is_an_error_with_file_line_and_hint(read, line):
    with pytest.raises(RuleError) as raised:
        read(f"-- first\n\n{line}\n#cat N NOUN\n")
    error = raised.value
    assert error.place.file.endswith("0.labels") and error.place.line == 3
    assert MALFORMED[line] in error.cause
    assert error.hint and str(error) == f"{error.place}: {error.cause} (hint: {error.hint})"


def test_all_malformed_lines_are_told_in_order(read):
    with pytest.raises(RuleError) as raised:
        read("#cat N\n#cat V VERB\n#kat A ADJ\n#example x/X\n#include a.labels", a="#fun F det")
    places = [line.split(": ")[0].rpartition("/")[2] for line in str(raised.value).split("\n")]
    assert places == ["0.labels:1", "0.labels:3", "a.labels:1"]


def test_a_faulty_named_pattern_is_told_once_at_its_own_line(read):
    with pytest.raises(RuleError) as raised:
        read("#pattern a = [@b]\n#pattern b = [LEMA=x]\n#join [@a]\n#join [@b]")
    assert [problem.place.line for problem in raised.value.problems] == [2]


def test_a_file_of_another_kind_gets_a_short_message(read):
    with pytest.raises(RuleError) as raised:
        read("(S (NP (NN cat)) (VP (VBZ sleeps)))\n" * 5000)
    assert len(str(raised.value).split("\n")) == 11


DIRECTIVES = "fun cat auxfun rule lexeme operator coordinate join assume pattern list lemma"
PIECES = (
    r"""F N head $head $obj $FORM det[ ] [ ( ) { } ; : = -> > , " ' \ @ ! | or Case=Gen child("""
)


@given(st.sampled_from(DIRECTIVES.split()), st.lists(st.sampled_from(PIECES.split()), max_size=9))
@settings(max_examples=300)
def test_any_line_is_read_or_refused_at_its_place(read, directive, pieces):
    try:
        rules = read(f"#{directive} {' '.join(pieces)}")
    except RuleError as error:
        assert error.place.line == 1
    else:
        assert len(rules.entries(directive)) == (directive not in ("pattern", "list"))


@pytest.mark.parametrize(
    ("rule", "phrase", "wanted"),
    [
        ("#assume dobj -> LABEL=obj Case=Acc", "see/VERB (dobj us/PRON)", "obj[Case=Acc]"),
        ("#assume [!LEMMA] -> LEMMA=$WORD", "Cats=_/NOUN", "[LEMMA=cats]"),
        ('#assume [LEMMA~".+#.+"] -> LEMMA-=#', "kotimatka=koti#matka/NOUN", "[LEMMA=kotimatka]"),
        ("#reattach cc -> conj", "a/X (cc and/X) (conj b/X)", "cc[parent(conj)]"),
        ("#raise case", "go/X (obl (case to/X) b/X)", "case[parent(root)]"),
    ],
)
def test_reshaping_changes_a_copy_and_tells_its_steps(read, rule, phrase, wanted):
    rules, tree, steps = read(rule), parse_phrase(phrase), []
    normalizer, matches = Normalizer(rules), rules.pattern(wanted).matches
    assert any(map(matches, normalizer(tree, steps).words))
    assert not any(map(matches, tree.words))
    assert [step.rule for step in steps] == normalizer.rules


def test_each_file_sees_the_tree_as_the_one_before_left_it(read):
    first, second = "#assume a -> LABEL=b\n", "#assume b -> LABEL=c\n"
    tree = parse_phrase("x/X (a y/X)")
    assert Normalizer(read(first + second))(tree).words[1].label == "b"
    assert Normalizer(read(first, second))(tree).words[1].label == "c"
    assert Normalizer(read(second))(tree) is tree
