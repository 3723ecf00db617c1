"""Figures as SVG."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from html import escape

from treeconv.drawing import layout
from treeconv.drawing.figure import Branch, DrawnWord, Figure, is_right_to_left, visible, words_of

STYLE = """
.treeconv{font:13px Helvetica,Arial,"Liberation Sans",sans-serif;background:#fff}
.treeconv path{fill:none;stroke:#8793a1;stroke-linejoin:round}
.treeconv text{text-anchor:middle;unicode-bidi:plaintext;fill:#1f4e8c;stroke:#fff;
stroke-width:4px;stroke-linejoin:round;paint-order:stroke}
.treeconv .word text{fill:#14181d;font-size:14px}
.treeconv .leaf text{fill:#14181d}
.treeconv .tag text{fill:#66717e;font-size:10px}
.treeconv .label text{font-size:11px}
.treeconv .caption text{fill:#66717e;text-anchor:start}
.treeconv .backup text{fill:#b45309;font-style:italic}
.treeconv path.backup{stroke:#d9822b;stroke-dasharray:3 2}
.treeconv .placeholder text{fill:#9333ea;font-weight:bold}
.treeconv path.placeholder{stroke:#9333ea}
.treeconv .different text{fill:#d11a2a;font-weight:bold}
.treeconv path.different{stroke:#d11a2a;stroke-width:1.5}
.treeconv .marked text{font-weight:bold;stroke:#ffe066;stroke-width:7px}
"""
_MARGIN = 8
_ROW = 32
_LEVEL = 19
_HOP = (-6, 0), (-5, 3), (-3, 5), (0, 6), (3, 5), (5, 3), (6, 0)


class Canvas:
    """A drawn figure. Lines and texts are gathered by class, which keeps a large page small."""

    def __init__(
        self, width: float, height: float, mirrored: bool = False, is_numbered: bool = False
    ) -> None:
        self._is_numbered = is_numbered
        self.width = round(width) + 2 * _MARGIN
        self.height = round(height) + _MARGIN
        self._mirrored = mirrored
        self._lines: defaultdict[str, list[str]] = defaultdict(list)
        self._texts: defaultdict[str, list[str]] = defaultdict(list)

    def _x(self, x: float) -> int:
        return round(self.width - _MARGIN - x if self._mirrored else x + _MARGIN)

    def line(self, style: str, *points: tuple[float, float]) -> None:
        self._lines[style].append("M" + " ".join(f"{self._x(x)},{round(y)}" for x, y in points))

    def text(self, style: str, x: float, y: float, text: str, part: int | None = None) -> None:
        """`part` is the number of the word or node that the text belongs to."""
        place = f"x='{self._x(x)}' y='{round(y)}'"
        if self._is_numbered and part is not None:
            place += f" data-n='{part}'"
        self._texts[style.strip()].append(f"<text {place}>{escape(text, quote=False)}</text>")

    @property
    def body(self) -> str:
        lines = (f"<path class='{s}' d='{''.join(d)}'/>" for s, d in self._lines.items())
        texts = (f"<g class='{s}'>{''.join(t)}</g>" for s, t in self._texts.items())
        return "".join((*lines, *texts))


def draw(figure: Figure) -> str:
    """An image that stands alone."""
    canvas = paint(figure)
    return image(canvas.width, canvas.height, f"<style>{STYLE}</style>{canvas.body}")


def document(figures: Iterable[tuple[str, Figure]]) -> str:
    """One image of several figures, each under its caption."""
    parts, width, height = [f"<style>{STYLE}</style>"], 1, 0
    for caption, figure in figures:
        title = Canvas(layout.text_width(visible(caption)), 16)
        title.text("caption", 0, 16, visible(caption))
        for canvas in (title, paint(figure)):
            parts.append(f"<g transform='translate(0 {height})'>{canvas.body}</g>\n")
            width, height = max(width, canvas.width), height + canvas.height
    return image(width, height, "".join(parts)) + "\n"


def image(width: int, height: int, body: str) -> str:
    """The SVG element around a canvas's body."""
    size = f"width='{width}' height='{height}' viewBox='0 0 {width} {height}'"
    return f"<svg xmlns='http://www.w3.org/2000/svg' class='treeconv' {size}>{body}</svg>"


def paint(figure: Figure, is_numbered: bool = False) -> Canvas:
    """Draw a figure. A sentence in a right-to-left script starts on the right.

    For a page, texts are numbered by their words, or by their nodes from the top down.
    """
    if isinstance(figure, str):
        return _plain(figure.split("\n"))
    words = words_of(figure)
    if not isinstance(figure, Branch):
        return _arcs(figure, is_right_to_left(words), is_numbered)
    return (
        _phrases(figure, is_right_to_left(words), is_numbered)
        if words
        else _term(figure, is_numbered)
    )


def _plain(lines: Sequence[str]) -> Canvas:
    widths = [layout.text_width(line) for line in lines]
    canvas = Canvas(max(widths), 18 * len(lines))
    for row, line in enumerate(lines, 1):
        canvas.text("caption", 0, 18 * row, line)
    return canvas


def _arcs(tokens: Sequence[DrawnWord], mirrored: bool, is_numbered: bool) -> Canvas:
    levels = layout.arc_levels(tokens)
    centres, width = layout.word_centres(tokens)
    foot = (max(levels, default=0) + 2) * _LEVEL - 4
    canvas = Canvas(width, foot + 30, mirrored, is_numbered)
    for part, (token, x, level) in enumerate(zip(tokens, centres, levels, strict=True)):
        if token.head:
            way = 1 if x > centres[token.head - 1] else -1
            start, top = centres[token.head - 1] + 6 * way, foot - level * _LEVEL
            corners = (start + 6 * way, top), (x - 6 * way, top), (x, foot - 5)
            canvas.line(token.mark, (start, foot), *corners, (x, foot))
            canvas.text(f"label {token.mark}", (start + x) / 2, top - 3, token.label, part)
        else:
            canvas.line(token.mark, (x, 18), (x, foot))
            canvas.text(f"label {token.mark}", x, 14, token.label, part)
        canvas.line(token.mark, (x - 3, foot - 5), (x, foot), (x + 3, foot - 5))
        canvas.text(f"word {token.mark}", x, foot + 15, token.form, part)
        canvas.text("tag", x, foot + 29, token.tag, part)
    return canvas


def _phrases(root: Branch, mirrored: bool, is_numbered: bool) -> Canvas:
    x, row, width, rows = layout.over_words(root)
    canvas = Canvas(width, rows * _ROW + 6, mirrored, is_numbered)
    passing = defaultdict(list)  # Where branches pass the bars of each row.
    for node in () if root.is_continuous else root.walk():
        for child in node.children:
            for passed in range(row[node] + 1, row[child]):
                passing[passed].append(x[child])
    for part, node in enumerate(root.walk()):
        y = row[node] * _ROW + 16
        canvas.text(node.mark, x[node], y, node.label, part)
        if node.word is not None:
            canvas.text("word", x[node], y + 19, node.word, part)
        for child in node.children:
            bar = _bar(x[node], x[child], y + 11, passing[row[node]])
            canvas.line("", (x[node], y + 4), *bar, (x[child], row[child] * _ROW + 3))
    return canvas


def _bar(start: float, end: float, y: float, passing: list[float]) -> list[tuple[float, float]]:
    """A level line that hops over the branches which cross it, so that they do not seem to join."""
    way = 1 if end > start else -1
    crossed = [x for x in passing if min(start, end) < x < max(start, end)]
    hops = [(x + way * dx, y - dy) for x in sorted(crossed, reverse=way < 0) for dx, dy in _HOP]
    return [(start, y), *hops, (end, y)]


def _term(root: Branch, is_numbered: bool) -> Canvas:
    x, row, width, rows = layout.tidy(root)
    canvas = Canvas(width, rows * _ROW - 12, is_numbered=is_numbered)
    for part, node in enumerate(root.walk()):
        y = row[node] * _ROW + 16
        canvas.text(node.mark or ("" if node.children else "leaf"), x[node], y, node.label, part)
        for child in node.children:
            canvas.line(child.mark, (x[node], y + 4), (x[child], y + _ROW - 12))
    return canvas
