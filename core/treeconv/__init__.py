"""Convert syntax trees between formalisms. The names below are the whole public API."""

from treeconv.api import convert, draw, read, write
from treeconv.drawing.page import Page
from treeconv.errors import Place, RuleError, SentenceError, TreeconvError, TreeconvWarning, choose
from treeconv.formats.format import Format
from treeconv.formats.gf.expression import parse_term
from treeconv.formats.ud.phrase import parse_phrase
from treeconv.matcher.pattern import Index, Node, Pattern
from treeconv.model.constituent import Constituent, ConstituentTree
from treeconv.model.dependency import DependencyTree, Multiword, Word
from treeconv.model.term import Literal, Term, TermNode, TermTree
from treeconv.model.tree import Text, Tree
from treeconv.plugin.contributions import Conversion, Option
from treeconv.plugin.converter import Converter, Learner, Report, Settings
from treeconv.plugin.hookspecs import hookimpl
from treeconv.plugin.host import host
from treeconv.plugin.metric import Metric
from treeconv.plugin.result import Result
from treeconv.rules.diagnosis import Gap, Problem, Rule, Step
from treeconv.rules.line import Directive, Field, Line
from treeconv.rules.normalize import Normalizer
from treeconv.rules.ruleset import Entry, RuleSet
from treeconv.runner.language import language_code
from treeconv.runner.output import open_output
from treeconv.wiring import connect as _connect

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
    "Learner",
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
    "language_code",
    "open_output",
    "parse_phrase",
    "parse_term",
    "read",
    "write",
]

__version__ = "0.1.0"

_connect()
