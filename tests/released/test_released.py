"""Programs and files that worked with a release keep working.

Each `.tsv` here is the output of `surface.py` at a released commit. `stored/` holds files as
2f056c0 wrote or read them. Neither is ever regenerated.
"""

from pathlib import Path

import pytest
from released.surface import surface

import treeconv

HERE = Path(__file__).parent
STORED = HERE / "stored"


def is_compatible(old, new):
    """Whether every call that fits the old parameters fits the new ones."""

    def split(parameters):
        at = next((i for i, p in enumerate(parameters) if p[0] == "*"), len(parameters))
        return parameters[:at], set(parameters[at:]) - {"*"}

    (old_first, old_rest), (new_first, new_rest) = split(old), split(new)
    added = {*new_first[len(old_first) :], *new_rest} - old_rest
    return (
        len(old_first) <= len(new_first)
        and all(a in (b, b.partition("=")[0]) for a, b in zip(old_first, new_first, strict=False))
        and old_rest <= {*new_first, *new_rest}
        and all("=" in parameter or parameter[0] == "*" for parameter in added)
    )


@pytest.mark.parametrize(
    ("new", "expected"),
    [("a b=1 c=2", True), ("a=0 b=1", True), ("a c=2 b=1", False), ("a b=2", False), ("a", False)],
)
def test_a_parameter_can_only_be_added_last_and_with_a_default(new, expected):
    assert is_compatible(["a", "b=1"], new.split()) is expected


@pytest.mark.parametrize("release", sorted(HERE.glob("*.tsv")), ids=lambda path: path.stem)
def test_every_released_name_stays_with_its_parameters(release):
    now = surface()
    rows = [line.split("\t") for line in release.read_text(encoding="utf-8").splitlines()]
    assert [name for name, *_ in rows if name not in now] == []
    assert [
        (name, old, now[name]) for name, *old in rows if not is_compatible(old, now[name])
    ] == []


@pytest.mark.parametrize(
    "name",
    ["ud.conllu", "gf.tree", "gf.jsonl", "text.text"]
    + [f"rrg.{format}" for format in ("discbracket", "bracket", "jsonl")],
)
def test_a_stored_file_is_written_back_as_it_was(name):
    formalism, format = name.split(".")
    written = treeconv.write(formalism, treeconv.read(formalism, STORED / name), format)
    assert written == (STORED / name).read_text(encoding="utf-8")


@pytest.mark.parametrize("format", ["export", "tiger", "jsonl"])
def test_stored_constituent_trees_open_whole(format):
    trees = list(treeconv.read("rrg", STORED / f"rrg.{format}"))
    assert treeconv.write("rrg", trees) == (STORED / "rrg.discbracket").read_text(encoding="utf-8")
    assert [t.id for t in trees] == [t.id for t in treeconv.read("ud", STORED / "ud.conllu")]


@pytest.mark.parametrize("name", ["gf.tree", "gf.jsonl"])
def test_stored_terms_still_linearize(name):
    texts = [result.tree.text for result in treeconv.convert("gf", "text", STORED / name)]
    assert texts == (STORED / "text.text").read_text(encoding="utf-8").splitlines()


@pytest.mark.parametrize(
    ("route", "sentence", "expected"),
    [
        ("ud gf", "(det ye/DET) shop/NOUN", "DetQuant DefArt NumSg"),
        ("ud rrg", "(discourse alas/INTJ) sleep/VERB", "(CDP-PERI (INTJ 0=alas))"),
        ("gf ud", "PredVP (UsePron i_Pron) (PassV2 see_V2)\n", "nsubj:pass"),
        ("ptb gf", "(S (NP (PRP I)) (VP (VBD slept) (X (RB right) (RB there))))\n", "AdvAdv"),
    ],
)
def test_stored_rules_still_apply(route, sentence, expected):
    source, target = route.split()
    options = {"combinators": [STORED / "combinators.py"]} if source == "ptb" else {}
    given = treeconv.parse_phrase(sentence) if source == "ud" else sentence
    rules = [STORED / f"{source}-{target}.labels"]
    (result,) = treeconv.convert(source, target, given, rules=rules, strict=True, **options)
    trees = result.tree if isinstance(result.tree, list) else [result.tree]
    assert expected in treeconv.write(target, trees)


@pytest.mark.parametrize(
    ("name", "size"), [("Gap", 4), ("Multiword", 4), ("Place", 2), ("Problem", 3), ("Step", 4)]
)
def test_a_released_tuple_unpacks_as_it_did(name, size):
    assert len(getattr(treeconv, name)._fields) == size
