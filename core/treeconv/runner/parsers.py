"""Text to UD by a dependency parser that the user has: a UDPipe model or a spaCy pipeline."""

from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from types import ModuleType

from treeconv.errors import SentenceError, TreeconvError
from treeconv.formats.objects import from_spacy
from treeconv.formats.ud.conllu import parse_conllu
from treeconv.formats.ud.schemes import scheme_of_labels
from treeconv.model.dependency import DependencyTree
from treeconv.model.tree import Text
from treeconv.plugin.contributions import Conversion, Option
from treeconv.plugin.converter import Converter, Report, Settings
from treeconv.runner.reshaping import as_ud

PARSER = Option(
    "parser",
    "Parse the text into UD first, with a UDPipe model file or a spaCy pipeline.",
    metavar="MODEL",
)


class DependencyParsing(Converter):
    """Each line is one sentence, whatever the parser would make of it."""

    def __init__(self, settings: Settings) -> None:
        model = str(settings.options[PARSER.name])
        is_udpipe = Path(model).is_file() or model.endswith(".udpipe")
        self._parse = _udpipe(model) if is_udpipe else self._spacy(model)

    def convert(self, tree: Text, report: Report) -> DependencyTree:
        parsed = self._parse(tree.text)
        parsed.id = tree.id
        return parsed

    def _spacy(self, name: str) -> Callable[[str], DependencyTree]:
        spacy = _library("spacy", "spacy")
        try:
            pipeline = spacy.load(name)
        except (OSError, ValueError) as error:
            cause = f"{name} is no UDPipe model file, and spaCy cannot load it: {str(error)[:200]}"
            raise TreeconvError(cause) from None
        if "parser" not in pipeline.pipe_names:
            raise TreeconvError(f"the spaCy pipeline {name} has no parser")
        scheme = scheme_of_labels([label.lower() for label in pipeline.get_pipe("parser").labels])
        if scheme and not scheme.rules:
            self.notes = [f"the labels of {name} are not UD but of {scheme.name}"]

        def parse(text: str) -> DependencyTree:
            document = pipeline.make_doc(text)
            for token in document:
                token.is_sent_start = token.i == 0
            tree = from_spacy(pipeline(document))
            return as_ud(tree, scheme.rules) if scheme else tree

        return parse


def _udpipe(path: str) -> Callable[[str], DependencyTree]:
    udpipe = _library("ufal.udpipe", "udpipe")
    if not (model := udpipe.Model.load(path)):
        fault = "it is no UDPipe 1 model" if Path(path).is_file() else "no such file"
        raise TreeconvError(f"cannot load {path}: {fault}")

    def parse(text: str) -> DependencyTree:
        # Built here, since a pipeline does not keep its model alive.
        pipeline = udpipe.Pipeline(model, "tokenizer=presegmented", "", "", "conllu")
        error = udpipe.ProcessingError()
        parsed = pipeline.process(text, error)
        if error.occurred():
            raise SentenceError(f"UDPipe failed: {error.message}")
        tree = parse_conllu(parsed.strip("\n"))
        tree.comments = [comment for comment in tree.comments if comment.startswith("text")]
        tree.words[-1].misc.pop("SpacesAfter", None)
        return tree

    return parse


def _library(module: str, extra: str) -> ModuleType:
    try:
        return import_module(module)
    except ImportError:
        hint = f"pip install {module}, which is treeconv's extra [{extra}]"
        raise TreeconvError(f"--parser needs {module} for this model", hint=hint) from None


PARSING = Conversion("text", "ud", DependencyParsing, (PARSER,))
