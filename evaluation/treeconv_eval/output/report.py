"""An evaluation as a table, as JSON or as a page."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from treeconv import Page
from treeconv_eval.output.differences import UNCHANGED, differences
from treeconv_eval.pairing import Finder
from treeconv_eval.results import Evaluation, Sentence
from treeconv_eval.tables import cell, figure_lines


@dataclass
class Findings:
    """An evaluation, that of the run which it is held against, and how much of them to list."""

    result: Evaluation
    other: Evaluation | None
    has_gold: bool
    worst: int | None
    script: bool

    def _changes(self, name: str) -> Iterator[tuple[str, list[tuple[Sentence, Sentence]]]]:
        if self.other is not None:
            better, worse = self.result.changes(self.other, name)
            yield from (("better", better), ("worse", worse))

    def _changed_trees(self) -> Iterator[tuple[Sentence, list[str]]]:
        """Where no gold says which is better: the sentences that differ from the other run's."""
        if self.other is not None and not self.has_gold:
            for ours, theirs in zip(self.result.sentences, self.other.sentences, strict=True):
                if lines := list(differences(theirs.system, ours.system)):
                    yield ours, lines

    def table(self) -> Iterator[str]:
        yield from figure_lines(self.result.figures)
        for name in self.result.figures:
            yield from self._listed(name)
            for way, pairs in self._changes(name):
                yield from ("", f"{way.capitalize()} by {name}: {len(pairs)}")
                for ours, theirs in pairs[: self.worst]:
                    scores = f"{cell(theirs.scores[name]):>6} → {cell(ours.scores[name]):>6}"
                    yield f"  {scores}  {_title(ours)}"
        if changed := list(self._changed_trees()):
            yield from ("", f"Changed: {len(changed)}")
        for sentence, lines in changed[: self.worst]:
            yield f"  {_title(sentence)}"
            yield from (f"{'':12}{line}" for line in lines)

    def _listed(self, name: str) -> Iterator[str]:
        is_asked = self.script or name == UNCHANGED.name
        listed = [s for s in self.result.sentences if is_asked and s.scripts.get(name)]
        if self.worst and name != UNCHANGED.name:
            listed, heading = self.result.worst(name, self.worst), f"The worst by {name}"
        elif name == UNCHANGED.name:
            listed, heading = listed[: self.worst], f"Changed: {len(listed)}"
        else:
            heading = f"The edits of {name}"
        yield from ("", heading) if listed else ()
        for sentence in listed:
            score = "" if name == UNCHANGED.name else f"{cell(sentence.scores[name]):>6}  "
            yield f"  {score}{_title(sentence)}"
            lines = sentence.scripts.get(name, ()) if is_asked else ()
            yield from (f"{'':12}{line}" for line in lines)

    def json(self) -> str:
        result = self.result
        for name, figures in result.figures.items():
            if self.worst:
                figures["worst"] = [_record(s, name) for s in result.worst(name, self.worst)]
            if (self.script or name == UNCHANGED.name) and name in result.sentences[0].scripts:
                figures["scripts"] = [sentence.scripts[name] for sentence in result.sentences]
            for way, pairs in self._changes(name):
                figures[way] = [
                    _record(ours, name) | {"other_score": theirs.scores[name]}
                    for ours, theirs in pairs[: self.worst]
                ]
        return json.dumps(result.figures, ensure_ascii=False)

    def page(self, title: str, options: Mapping[str, Any], sources: Finder) -> Iterator[str]:
        result = self.result
        page = Page(title, lang=options.get("lang", "en"), options=options)
        tags: dict[int, list[str]] = {id(sentence): [] for sentence in result.sentences}
        summary = list(figure_lines(result.figures, details=False))
        for name in result.figures:
            for way, pairs in self._changes(name):
                summary.append(f"{way} by {name}: {len(pairs)}")
                for ours, _ in pairs:
                    tags[id(ours)].append(f"{way} by {name}")
        yield page.start()
        for number, sentence in enumerate(result.sentences):
            gold, system, scores = sentence.gold, sentence.system, dict(sentence.scores)
            earlier = None
            if self.other is not None:
                theirs = self.other.sentences[number]
                earlier = theirs.system if any(differences(theirs.system, system)) else None
                scores |= {f"{name} change": scores[name] - n for name, n in theirs.scores.items()}
            if UNCHANGED.name in scores:
                gold, earlier = None, None if scores.pop(UNCHANGED.name) else gold
            is_source = gold is not None and system is not None and type(gold) is not type(system)
            worded = next((tree for tree in (gold, system, earlier) if tree is not None), None)
            script = [line for lines in sentence.scripts.values() for line in lines]
            yield page.comparison(
                sentence.id,
                system,
                None if is_source else gold,
                source=gold if is_source else worded and sources.take(worded),
                earlier=earlier,
                scores=scores,
                script=script,
                marked=[word for line in script for word in getattr(line, "words", ())],
                tags=tags[id(sentence)] + ["changed"] * (earlier is not None),
                error="the conversion failed" if sentence.failed else None,
            )
        yield page.end(summary)


def _title(sentence: Sentence) -> str:
    return f"{sentence.id}{' (failed)' * sentence.failed}: {sentence.text}"


def _record(sentence: Sentence, metric: str) -> dict[str, Any]:
    return {"id": sentence.id, "text": sentence.text, "score": sentence.scores[metric]}
