"""Figures as LaTeX: tikz-dependency for arcs, forest for trees, TikZ where branches cross."""

import re
from collections.abc import Iterable, Sequence

from treeconv.drawing import layout
from treeconv.drawing.figure import Branch, DrawnWord, Figure, visible

_PREAMBLE = r"""\documentclass[border=6pt,multi=sentence]{standalone}
\usepackage{iftex}
\ifPDFTeX\usepackage[T1]{fontenc}\else\usepackage{fontspec}\fi
\usepackage{tikz-dependency}
\usepackage{forest}
\newenvironment{sentence}{}{}
\begin{document}
"""
_ESCAPES = str.maketrans(
    {
        **{character: "\\" + character for character in "#$%_{}"},
        "&": r"\symbol{38}",  # tikz-dependency separates its words with \&.
        "\\": r"\textbackslash{}",
        "^": r"\textasciicircum{}",
        "~": r"\textasciitilde{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "|": r"\textbar{}",
        '"': r"\textquotedbl{}",
    }
)
_LIGATURE = re.compile(r"(?<=-)(?=-)|(?<=,)(?=,)|(?<=[!?])(?=`)")


def draw(figure: Figure) -> str:
    """An environment to paste into a paper."""
    if isinstance(figure, str):
        return _environment("tabular", [rf"{{{_text(s)}}}\\" for s in figure.split("\n")], "{l}")
    if isinstance(figure, Branch):
        return _forest(figure) if figure.is_continuous else _crossing(figure)
    return _dependency(figure)


def document(figures: Iterable[tuple[str, Figure]]) -> str:
    """A document with one figure a page, each after its caption as a comment."""
    pages = [f"% {visible(name)}\n{_environment('sentence', [draw(f)])}\n" for name, f in figures]
    return _PREAMBLE + "".join(pages) + "\\end{document}\n"


def _text(text: str) -> str:
    return _LIGATURE.sub("{}", text.translate(_ESCAPES))


def _environment(name: str, lines: Iterable[str], options: str = "") -> str:
    return "\n".join([rf"\begin{{{name}}}{options}", *lines, rf"\end{{{name}}}"])


def _dependency(tokens: Sequence[DrawnWord]) -> str:
    forms = r" \& ".join(f"{{{_text(token.form)}}}" for token in tokens)
    tags = r" \& ".join(rf"{{\scriptsize {_text(token.tag)}}}" for token in tokens)
    lines = [_environment("deptext", [rf"{forms} \\", rf"{tags} \\"], "[column sep=1em]")]
    levels = layout.arc_levels(tokens)
    for number, (token, level) in enumerate(zip(tokens, levels, strict=True), 1):
        height = f"[edge height={3 * (level or max(levels) + 1)}ex]"
        start = rf"\depedge{height}{{{token.head}}}" if token.head else rf"\deproot{height}"
        lines.append(f"{start}{{{number}}}{{{_text(token.label)}}}")
    return _environment("dependency", lines)


def _forest(root: Branch) -> str:
    lines: list[str] = []
    pending: list[tuple[Branch | None, int]] = [(root, 0)]
    while pending:
        node, depth = pending.pop()
        if node is None:
            lines[-1] += "]"
            continue
        word = "" if node.word is None else f" [{{{_text(node.word)}}}, tier=word]"
        lines.append(f"{'  ' * depth}[{{{_text(node.label)}}}{word}")
        pending += [(None, depth), *((child, depth + 1) for child in reversed(node.children))]
    return _environment("forest", lines)


def _crossing(root: Branch) -> str:
    x, row, _, _ = layout.over_words(root)
    names = {node: f"n{number}" for number, node in enumerate(root.walk())}
    labels, edges = [], []
    for node, name in names.items():
        labels.append(rf"\node ({name}) at ({x[node]:.0f},{row[node]}) {{{_text(node.label)}}};")
        if node.word is not None:
            labels.append(rf"\node at ({x[node]:.0f},{row[node]}.6) {{{_text(node.word)}}};")
        edges += [rf"\draw ({name}.south) -- ++(0,.2) -| ({names[c]});" for c in node.children]
    style = "inner sep=1pt,text height=1.6ex,text depth=.4ex"
    options = f"[x=.85pt,y=-24pt,every node/.style={{{style}}}]"
    return _environment("tikzpicture", [*labels, *edges], options)
