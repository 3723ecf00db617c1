"""One self-contained HTML page for a conversion or an evaluation.

The page is a stream of records. Its script draws only those in view, so it opens fast.
"""

import json
from collections.abc import Iterable, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

from treeconv.errors import TreeconvError
from treeconv.matcher.conditions import Node
from treeconv.model.term import TermTree
from treeconv.model.tree import Text, Tree
from treeconv.plugin.converter import Converter, Report, Settings
from treeconv.plugin.host import host
from treeconv.plugin.result import Result


class Page:
    """Writes a page in pieces: `start`, one entry for each sentence, then `end`.

    `lang` and `options` are those of the `gf text` route, which linearizes the terms.

    >>> from treeconv import parse_phrase
    >>> page = Page("One sentence")
    >>> html = page.start() + page.comparison("1", parse_phrase("sleep/VERB")) + page.end()
    >>> html.count("<title>One sentence</title>")
    1
    """

    def __init__(
        self, title: str, lang: str = "en", options: Mapping[str, Any] | None = None
    ) -> None:
        self._title = title
        self._lang = lang
        self._options = options or {}

    def start(self) -> str:
        """The beginning of the file."""
        from html import escape
        from string import Template

        from treeconv.drawing import figure, svg

        title = escape(figure.visible(self._title))
        style = _asset("page.css") + svg.STYLE
        return Template(_asset("page.html")).substitute(title=title, style=style)

    def conversion(self, result: Result) -> str:
        """The entry of a converted sentence: its source beside its results."""
        from treeconv.drawing.entry import PageEntry

        entry = PageEntry(
            result.id, result.error, result.report.warnings, steps=result.report.steps
        )
        if result.source is not None:
            entry.add("Source", result.source)
        for tree in result.trees:
            entry.add("Result", tree, self._linearized(tree), is_result=True)
        if result.source is not None:
            entry.mark_source(result.report.gaps)
        return _record("sentence", entry.record())

    def comparison(
        self,
        id: str,
        system: Tree | None,
        gold: Tree | None = None,
        *,
        scores: Mapping[str, float] | None = None,
        script: Iterable[str] = (),
        error: object = None,
        source: Tree | None = None,
        earlier: Tree | None = None,
        marked: Iterable[int | Node] = (),
        tags: Iterable[str] = (),
    ) -> str:
        """The entry of a scored sentence. `script` has the edits from `system` to `gold`.

        `source` is the tree that was converted, and `earlier` another run's result. `marked` has
        words to highlight, by their positions from 1, and nodes of the trees. The reader can
        filter sentences by their `tags`.
        """
        from treeconv.drawing.entry import PageEntry

        entry = PageEntry(id, error, script=script, scores=scores, tags=tags)
        is_alone = gold is None and scores is None and source is None and earlier is None
        trees = {"Source": source, "Gold": gold, "Other run": earlier, "System": system}
        shown = {title: tree for title, tree in trees.items() if tree is not None}
        for title, tree in shown.items():
            entry.add("" if is_alone else title, tree, self._linearized(tree), title == "System")
        references = [title for title in shown if title in ("Gold", "Other run")]
        for title in ("Other run", "System"):
            if references and title in shown and title != references[0]:
                entry.mark_differences(list(shown).index(title), list(shown).index(references[0]))
        entry.mark(marked)
        return _record("sentence", entry.record())

    def end(self, summary: Iterable[str] = ()) -> str:
        """The end of the file. The lines of the summary are shown at the top."""
        script = f"<script>\n{_asset('page.js')}</script>\n"
        return _record("summary", list(summary)) + script + "</body>\n</html>\n"

    @cached_property
    def _linearizer(self) -> Converter | TreeconvError:
        try:
            step = host().route("gf", "text")[0]
            options = {o.name: self._options.get(o.name, o.default) for o in step.options}
            return step.build(Settings(self._lang, (), options))
        except TreeconvError as error:
            return error

    def _linearized(self, tree: Tree) -> list[tuple[str, str]]:
        """Lines to show under the sentence, each with its heading."""
        if not isinstance(tree, TermTree):
            return []
        if isinstance(self._linearizer, TreeconvError):
            return [("Not linearized", self._linearizer.cause)]
        try:
            found = self._linearizer.convert(tree, Report())
        except TreeconvError as error:
            return [("Not linearized", error.cause)]
        texts = found if isinstance(found, list) else [found]
        return [("Linearized", text.text) for text in texts if isinstance(text, Text)]


def _asset(name: str) -> str:
    return Path(__file__).with_name(name).read_text(encoding="utf-8")


def _record(kind: str, content: object) -> str:
    # In a script element, only "</" and "<!--" have a meaning to HTML.
    data = json.dumps(content, separators=(",", ":")).replace("</", "<\\/")
    data = data.replace("<!", "\\u003c!")
    return f'<script type="application/json" class="{kind}">{data}</script>\n'
