"""`--parser` with the real libraries, on tiny models that are trained here."""

import sys

import pytest
import spacy
from ufal import udpipe

import treeconv
from treeconv import TreeconvError, parse_phrase

PHRASES = [
    f"(nsubj {noun}s={noun}/NNS) {verb}/VBP (obl (case in/IN) {place}s={place}/NNS)"
    for noun in ("owl", "bat")
    for verb in ("sleep", "hunt")
    for place in ("barn", "cave")
]
LINES = "owls sleep in barns\nbats hunt in caves\n"


@pytest.fixture(scope="module")
def udpipe_model(tmp_path_factory):
    trees = list(map(parse_phrase, PHRASES * 2))
    reader, sentences = udpipe.InputFormat.newConlluInputFormat(), udpipe.Sentences()
    reader.setText(treeconv.write("ud", trees))
    while reader.nextSentence(sentence := udpipe.Sentence()):
        sentences.append(sentence)
    options = (
        "epochs=1;dimension=16;segment_size=10",
        "iterations=3",
        "iterations=10;hidden_layer=20;embedding_form=10;structured_interval=0",
    )
    trained = udpipe.Trainer.train("morphodita_parsito", sentences, udpipe.Sentences(), *options)
    path = tmp_path_factory.mktemp("udpipe") / "tiny.udpipe"
    path.write_bytes(trained)
    return str(path)


@pytest.fixture(scope="module")
def spacy_model(tmp_path_factory):
    """It has the labels of spaCy's English models."""
    spacy.util.fix_random_seed(0)
    pipeline = spacy.blank("en")
    pipeline.add_pipe("parser", config={"min_action_freq": 1})
    ruler = pipeline.add_pipe("attribute_ruler")
    examples = []
    for tree in map(parse_phrase, PHRASES):
        text = " ".join(word.form for word in tree.words)
        gold = {"heads": [1, 1, 1, 2], "deps": ["nsubj", "ROOT", "prep", "pobj"]}
        examples.append(spacy.training.Example.from_dict(pipeline.make_doc(text), gold))
    optimizer = pipeline.initialize(lambda: examples)
    for word in {w.form: w for tree in map(parse_phrase, PHRASES) for w in tree.words}.values():
        ruler.add([[{"ORTH": word.form}]], {"POS": word.pos, "TAG": word.xpos, "LEMMA": word.lemma})
    for _ in range(15):
        pipeline.update(examples, sgd=optimizer)
    pipeline.to_disk(path := tmp_path_factory.mktemp("spacy") / "tiny")
    return str(path)


@pytest.mark.parametrize("library", ["udpipe_model", "spacy_model"])
def test_text_is_parsed_into_ud_and_goes_on_from_there(library, request):
    def converted(target):
        model = request.getfixturevalue(library)
        return list(treeconv.convert("text", target, LINES, parser=model, strict=True, jobs=1))

    trees = [result.tree for result in converted("ud")]
    assert [[w.label for w in tree.words] for tree in trees] == [
        ["nsubj", "root", "case", "obl"]
    ] * 2
    assert "PrepNP in_Prep" in str(converted("gf")[0])
    assert "(NUC (V 1=hunt))" in str(converted("rrg")[1])


@pytest.mark.parametrize(
    ("model", "cause"),
    [("absent.udpipe", "no such file"), (__file__, "no UDPipe 1 model"), ("xx_no", "cannot load")],
)
def test_an_unusable_model_is_named(model, cause):
    with pytest.raises(TreeconvError, match=cause):
        treeconv.convert("text", "ud", LINES, parser=model)


def test_a_missing_library_is_named_with_its_extra(monkeypatch):
    monkeypatch.setitem(sys.modules, "spacy", None)
    with pytest.raises(TreeconvError, match=r"extra \[spacy\]"):
        treeconv.convert("text", "ud", LINES, parser="en_core_web_sm")
