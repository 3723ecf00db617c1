"""Pictures of trees: for the terminal, as SVG, as LaTeX, and on an HTML page."""

from treeconv.errors import TreeconvError
from treeconv.model.tree import Tree

__all__ = ["draw"]


def draw(tree: Tree, format: str = "terminal") -> str:
    """A tree as "terminal" text, an "svg" image or a "latex" environment.

    >>> from treeconv import parse_phrase
    >>> print(draw(parse_phrase("(nsubj cats/NOUN) sleep/VERB"), "latex"))
    \\begin{dependency}...
    """
    from treeconv.drawing import latex, svg, terminal
    from treeconv.drawing.figure import figure_of

    painters = {"terminal": terminal.draw, "svg": svg.draw, "latex": latex.draw}
    if format not in painters:
        raise TreeconvError(f"cannot draw as {format!r}", hint=f"choose from {', '.join(painters)}")
    return painters[format](figure_of(tree))
