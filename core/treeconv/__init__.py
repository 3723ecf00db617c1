"""Convert syntax trees between formalisms. The names below are the whole public API."""

from treeconv.api import convert, read, write
from treeconv.constituent import Constituent, ConstituentTree
from treeconv.contributions import Conversion, Directive, Format, Option
from treeconv.converter import Converter, Gap, Problem, Report, Rule, Settings, Step
from treeconv.dependency import DependencyTree, Multiword, Word
from treeconv.drawing import draw
from treeconv.drawing.page import Page
from treeconv.errors import Place, RuleError, SentenceError, TreeconvError, TreeconvWarning
from treeconv.formats.expression import parse_term
from treeconv.formats.phrase import parse_phrase
from treeconv.hookspecs import hookimpl
from treeconv.matcher.pattern import Index, Node, Pattern
from treeconv.metric import Metric
from treeconv.pipeline import Result
from treeconv.plugins import choose, host
from treeconv.rules.line import Field, Line
from treeconv.rules.normalize import Normalizer
from treeconv.rules.ruleset import Entry, RuleSet
from treeconv.runner.output import open_output
from treeconv.term import Literal, Term, TermNode, TermTree
from treeconv.tree import Text, Tree

__all__ = [
    "Constituent",
    "ConstituentTree",
    "Conversion",
    "Converter",
    "DependencyTree",
    "Directive",
    "Entry",
    "Field",
    "Format",
    "Gap",
    "Index",
    "Line",
    "Literal",
    "Metric",
    "Multiword",
    "Node",
    "Normalizer",
    "Option",
    "Page",
    "Pattern",
    "Place",
    "Problem",
    "Report",
    "Result",
    "Rule",
    "RuleError",
    "RuleSet",
    "SentenceError",
    "Settings",
    "Step",
    "Term",
    "TermNode",
    "TermTree",
    "Text",
    "Tree",
    "TreeconvError",
    "TreeconvWarning",
    "Word",
    "choose",
    "convert",
    "draw",
    "hookimpl",
    "host",
    "open_output",
    "parse_phrase",
    "parse_term",
    "read",
    "write",
]
