"""GF→text."""

from treeconv import Converter, Report, Settings, TermTree, Text, Tree
from treeconv_gf.grammar.compiled import Grammar
from treeconv_gf.grammar.languages import chosen_concretes, gloss_notes, in_each_language


class Linearization(Converter):
    """One line for each tree and language."""

    def __init__(self, settings: Settings) -> None:
        grammar = Grammar.load(settings.options.get("pgf"))
        self._concretes = chosen_concretes(grammar, settings)
        self.notes = gloss_notes(grammar, settings)

    def convert(self, tree: TermTree, report: Report) -> list[Tree]:
        return in_each_language(
            self._concretes,
            lambda concrete: Text(concrete.linearize(tree.tree), tree.id),
            lambda _concrete, _cause: Text("?", tree.id),
            report,
        )
