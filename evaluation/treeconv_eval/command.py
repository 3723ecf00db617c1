"""`treeconv eval`."""

import json
import os
from collections.abc import Iterable, Iterator
from functools import cached_property
from pathlib import Path
from typing import Any

import click

from treeconv import Option, Page, host, open_output
from treeconv_eval.evaluation import evaluate
from treeconv_eval.results import Evaluation
from treeconv_eval.tables import cell, figure_lines


class _WithMetricOptions(click.Command):
    """A command that also takes the options of all metrics, and lists the metrics in its help."""

    @cached_property
    def _metric_options(self) -> list[click.Option]:
        users: dict[str, tuple[Option, list[str]]] = {}
        for metric in host().metrics.values():
            for option in metric.options:
                users.setdefault(option.name, (option, []))[1].append(metric.name)
        return [
            click.Option(
                [f"--{option.name.replace('_', '-')}"],
                help=f"{', '.join(names)}: {option.help}",
                is_flag=option.kind is bool,
                type=click.Choice(option.choices) if option.choices else option.kind,
                multiple=option.multiple,
                metavar=option.metavar,
            )
            for option, names in users.values()
        ]

    def get_params(self, ctx: click.Context) -> list[click.Parameter]:
        return [*super().get_params(ctx), *self._metric_options]

    def format_epilog(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Metrics"):
            formatter.write_dl([(name, metric.help) for name, metric in host().metrics.items()])


@click.command("eval", cls=_WithMetricOptions)
@click.argument("files", nargs=-1, required=True, metavar="[GOLD] SYSTEM")
@click.option("--metric", "metrics", multiple=True, metavar="NAME", help="A metric; see below.")
@click.option("--json", "as_json", is_flag=True, help="The same as --format json.")
@click.option("--format", type=click.Choice(["table", "json", "html"]), default="table")
@click.option("-o", "--output", type=click.Path(dir_okay=False), help="Write to this file.")
@click.option("--worst", type=click.IntRange(1), metavar="N", help="List the N worst sentences.")
@click.option("--script", is_flag=True, help="Show the edits that lead to each gold tree.")
@click.option("--against", metavar="FILE", help="Test the difference from another system.")
@click.option("--samples", type=click.IntRange(1), default=1000, help="Of the bootstrap test.")
@click.option("--seed", type=click.IntRange(0), default=0, help="Of the bootstrap test.")
@click.option("--gold-is", metavar="FORMALISM", help="If its content does not tell.")
@click.option("--system-is", metavar="FORMALISM", help="If its content does not tell.")
@click.option("--encoding", metavar="NAME", help="Of the inputs, if they are not Unicode.")
@click.pass_context
def command(
    context: click.Context,
    /,
    files: tuple[str, ...],
    metrics: tuple[str, ...],
    as_json: bool,
    format: str,
    output: str | None,
    worst: int | None,
    script: bool,
    against: str | None,
    samples: int,
    seed: int,
    **options: Any,
) -> None:
    """Score a conversion, against a gold file where the metric needs one."""
    format = "json" if as_json else format
    _check_files(files, against)
    names = [name.strip().lower() for listed in metrics for name in listed.split(",")]
    default = click.core.ParameterSource.DEFAULT
    given = {k: v for k, v in options.items() if context.get_parameter_source(k) is not default}
    gold = files[0] if len(files) == 2 else None
    is_page = format == "html"
    result = evaluate(
        names, gold, files[-1], scripts=script or is_page, keep_trees=is_page, **given
    )
    figures, errors = result.figures, result.errors
    if against:
        other = evaluate(names, gold, against, keep_trees=False, **given)
        errors = errors + other.errors
        for name, test in result.compare(other, samples, seed).items():
            figures[name]["paired_bootstrap"] = test
    for message in dict.fromkeys(map(str, errors)):
        click.echo(message, err=True)
    if is_page:
        text = "".join(_page(result, " against ".join(reversed(files)), given))
    elif format == "json":
        text = _json(result, worst, script) + "\n"
    else:
        text = "\n".join(_table(result, worst, script)) + "\n"
    with open_output(output, _paths([*files, against, given.get("pgf")])) as file:
        file.write(text)
    context.exit(int(bool(errors)))


def _check_files(files: tuple[str, ...], against: str | None) -> None:
    if len(files) > 2:
        raise click.UsageError(f"{len(files)} files are given; eval takes [GOLD] SYSTEM.")
    if [*files, against].count("-") > 1 or (against and files[:-1] == ("-",)):
        raise click.UsageError("Standard input can be read only once.")


def _paths(names: Iterable[str | Path | None]) -> list[Path]:
    """The files of the inputs, which the output must not replace."""
    paths = [Path(name) for name in names if name and name != "-"]
    return [file for path in paths for file in (path.rglob("*") if os.path.isdir(path) else [path])]


def _table(result: Evaluation, worst: int | None, script: bool) -> Iterator[str]:
    yield from figure_lines(result.figures)
    for name in result.figures:
        edited = [
            sentence for sentence in result.sentences if script and sentence.scripts.get(name)
        ]
        if listed := result.worst(name, worst) if worst else edited:
            yield from ("", f"The worst by {name}" if worst else f"The edits of {name}")
        for sentence in listed:
            title = sentence.id + " (failed)" * sentence.failed
            yield f"  {cell(sentence.scores[name]):>6}  {title}: {sentence.text}"
            yield from (f"{'':12}{edit}" for edit in sentence.scripts.get(name, ()))


def _json(result: Evaluation, worst: int | None, script: bool) -> str:
    for name, figures in result.figures.items():
        if worst:
            figures["worst"] = [
                {"id": s.id, "text": s.text, "score": s.scores[name]}
                for s in result.worst(name, worst)
            ]
        if script and name in result.sentences[0].scripts:
            figures["scripts"] = [sentence.scripts[name] for sentence in result.sentences]
    return json.dumps(result.figures, ensure_ascii=False)


def _page(result: Evaluation, title: str, options: dict[str, Any]) -> Iterator[str]:
    page = Page(title, lang=options.get("lang", "en"), options=options)
    yield page.start()
    for sentence in result.sentences:
        yield page.comparison(
            sentence.id,
            sentence.system,
            sentence.gold,
            scores=sentence.scores,
            script=[edit for script in sentence.scripts.values() for edit in script],
            error="the conversion failed" if sentence.failed else None,
        )
    yield page.end(list(figure_lines(result.figures, details=False)))
