"""`treeconv eval`."""

import os
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path
from typing import Any

import click

from treeconv import Metric, Option, host, open_output, read
from treeconv_eval.evaluation import evaluate
from treeconv_eval.output.differences import UNCHANGED
from treeconv_eval.output.report import Findings
from treeconv_eval.pairing import Finder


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
@click.option("--script", is_flag=True, help="Show each sentence's edits or lost claims.")
@click.option("--against", metavar="FILE", help="Compare with another run, sentence by sentence.")
@click.option("--source", metavar="FILE", help="UD trees for the page to show beside the others.")
@click.option("--jobs", type=click.IntRange(1), default=1, help="Processes that count.")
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
    source: str | None,
    samples: int,
    seed: int,
    **options: Any,
) -> None:
    """Score a conversion, against a gold file where the metric needs one."""
    format = "json" if as_json else format
    _check_files(files, against)
    if source and format != "html":
        raise click.UsageError("--source is for --format html.")
    names = [name.strip().lower() for listed in metrics for name in listed.split(",")]
    default = click.core.ParameterSource.DEFAULT
    given = {k: v for k, v in options.items() if context.get_parameter_source(k) is not default}
    gold = files[0] if len(files) == 2 else None
    is_page = format == "html"
    chosen: list[str | Metric] = [*names]
    if against and gold is None and not (names and all(map(_needs_no_gold, names))):
        # The other run stands in for the gold file.
        gold, against = against, None
        chosen.append(UNCHANGED)
    keeps = is_page or bool(against and gold is None)
    explains = bool(worst) and names == ["meaning"]  # A share alone does not say what was lost.
    scripts = script or explains or is_page or UNCHANGED in chosen
    result = evaluate(chosen, gold, files[-1], scripts=scripts, keep_trees=keeps, **given)
    other = evaluate(chosen, gold, against, keep_trees=keeps, **given) if against else None
    errors = result.errors + (other.errors if other else [])
    for name, test in result.compare(other, samples, seed).items() if other else ():
        result.figures[name]["paired_bootstrap"] = test
    for message in dict.fromkeys(map(str, errors)):
        click.echo(message, err=True)
    findings = Findings(result, other, gold is not None, worst, script or explains)
    if is_page:
        title = " against ".join(filter(None, (files[-1], gold, against)))
        sources = Finder(read("ud", source, encoding=given.get("encoding")) if source else ())
        text = "".join(findings.page(title, given, sources))
    elif format == "json":
        text = findings.json() + "\n"
    else:
        text = "\n".join(findings.table()) + "\n"
    with open_output(output, _paths([*files, gold, against, source, given.get("pgf")])) as file:
        file.write(text)
    context.exit(int(bool(errors)))


def _needs_no_gold(name: str) -> bool:
    return name in host().metrics and host().metrics[name].gold == ()


def _check_files(files: tuple[str, ...], against: str | None) -> None:
    if len(files) > 2:
        raise click.UsageError(f"{len(files)} files are given; eval takes [GOLD] SYSTEM.")
    if [*files, against].count("-") > 1 or (against and files[:-1] == ("-",)):
        raise click.UsageError("Standard input can be read only once.")


def _paths(names: Iterable[str | Path | None]) -> list[Path]:
    """The files of the inputs, which the output must not replace."""
    paths = [Path(name) for name in names if name and name != "-"]
    return [file for path in paths for file in (path.rglob("*") if os.path.isdir(path) else [path])]
