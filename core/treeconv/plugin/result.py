"""What became of one sentence."""

from dataclasses import dataclass, field
from typing import Any

from treeconv.errors import Place, SentenceError, TreeconvError, unexpected
from treeconv.formats.conventions import convention
from treeconv.formats.format import Format
from treeconv.formats.ud.conllu import write_conllu
from treeconv.model.constituent import ConstituentTree
from treeconv.model.dependency import DependencyTree
from treeconv.model.term import TermTree
from treeconv.model.tree import Tree
from treeconv.plugin.converter import Report


@dataclass(slots=True)
class Result:
    """What became of one sentence. `str()` gives its output record.

    >>> from treeconv import convert
    >>> good, bad = convert("gf", "text", "UseN cat_N\\nUseN (\\n")
    >>> good.tree.text, bad.tree, bad.error.place.line
    ('cat', None, 2)
    """

    id: str
    place: Place
    source: Tree | None
    trees: list[Tree]
    """One tree, or several parallel ones; none after an error."""
    error: SentenceError | None
    report: Report
    _format: Format = field(repr=False)

    @property
    def tree(self) -> Any:
        """The converted tree, or None after an error."""
        return self.trees[0] if self.trees else None

    def to_conllu(self) -> Any:
        """A UD result as a `conllu.TokenList`."""
        import conllu

        return conllu.parse(write_conllu(self._of_model(DependencyTree, "conllu")))[0]

    def to_nltk(self) -> Any:
        """An RRG or GF result as an `nltk.Tree`."""
        tree = self._of_model(ConstituentTree | TermTree, "nltk")
        if isinstance(tree, ConstituentTree):
            return tree.to_nltk()
        import nltk

        made = tree.tree.fold(lambda term, args: nltk.Tree(term.fun, args) if args else term.fun)
        return made if tree.tree.args else nltk.Tree(made, [])

    def to_pgf(self) -> Any:
        """A GF result as a `pgf.Expr`."""
        term = self._of_model(TermTree, "pgf").tree
        if not (export := convention("exporters").get("pgf")):
            raise TreeconvError("no installed plugin makes pgf objects")
        return export(term)

    def _of_model(self, model: Any, library: str) -> Any:
        if self.error:
            raise self.error
        if not isinstance(self.tree, model):
            raise TreeconvError(f"{library} has no object for a tree of {self._format.formalism}")
        return self.tree

    def _repr_svg_(self) -> str | None:
        """The picture that a notebook shows."""
        return self.trees[0]._repr_svg_() if self.trees else None

    def fail(self, error: Exception) -> None:
        """Give up this sentence."""
        self.error = sentence_error(error)
        offset = self.error.offset if self.source is None else 0  # Only a reader knows the lines.
        self.error.place = Place(self.place.file, self.place.line + offset)
        self.id = self.error.sentence_id = self.error.sentence_id or self.id
        self.trees = []

    def __str__(self) -> str:
        if self.error:
            return self._format.placeholder(self.id, self.error.cause)
        assert self._format.write
        return "".join(map(self._format.write, self.trees))


def sentence_error(error: Exception) -> SentenceError:
    """What an exception means for the sentence in hand."""
    if isinstance(error, SentenceError):
        return error
    if isinstance(error, TreeconvError):  # A fault of the rules or the grammar ends the run.
        raise error
    if isinstance(error, RecursionError):
        return SentenceError("the tree is nested too deeply to convert")
    fault = SentenceError(unexpected(error))
    fault.__cause__ = error
    return fault
