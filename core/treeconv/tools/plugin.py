"""The tools as commands. Each imports its implementation only when it runs."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from treeconv.plugin.hookspecs import hookimpl
from treeconv.plugin.host import host
from treeconv.runner.language import chosen_language, language_code
from treeconv.runner.output import open_output
from treeconv.tools.options import route_options

if TYPE_CHECKING:
    from treeconv.tools.route import Route


class _RouteCommand(click.Command):
    """A command that also takes the options of the route that its first two arguments name."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        if len(args) > 1 and set(args[:2]) <= set(host().formalisms):
            routes = [(args[0], args[1])]
        else:
            routes = [(step.source, step.target) for step in host().conversions]
        options = {option.name: option for route in routes for option in route_options(*route)}
        for own in self.params:
            options.pop(own.name, None)
        ctx.meta[__name__] = list(options.values())
        return super().parse_args(ctx, args)

    def get_params(self, ctx: click.Context) -> list[click.Parameter]:
        return [*super().get_params(ctx), *ctx.meta.get(__name__, ())]


def _given(options: dict[str, Any]) -> dict[str, Any]:
    """The route's options that the user typed."""
    source, typed = click.get_current_context().get_parameter_source, click.core.ParameterSource
    return {name: value for name, value in options.items() if source(name) is typed.COMMANDLINE}


def _on_treebank(command: Callable[..., None]) -> click.Command:
    """A command of a route, its inputs and its own options."""
    own = {option.name for option in getattr(command, "__click_params__", ())}

    @wraps(command)
    def run(
        source: str,
        target: str,
        inputs: tuple[str, ...],
        rules: tuple[Path, ...],
        lang: str | None,
        encoding: str | None,
        **options: Any,
    ) -> None:
        from treeconv.tools.route import Route, Setup

        values = {name: options.pop(name) for name in own}
        setup = Setup(rules, _given(options), encoding, source)
        command(Route(target, chosen_language(lang, inputs)[0], setup), inputs or ["-"], **values)

    for parameter in (
        click.option("--lang", metavar="CODE", help="The language, if the file's name lacks it."),
        _rules,
        _encoding,
        click.argument("inputs", nargs=-1, metavar="[INPUT]..."),
        click.argument("target"),
        click.argument("source"),
    ):
        parameter(run)
    return click.command(cls=_RouteCommand)(run)


_rules = click.option(
    "--rules",
    multiple=True,
    type=Path,
    metavar="FILE",
    help="Rules of your own, on top of the default ones. Repeatable.",
)

_encoding = click.option(
    "--encoding", metavar="NAME", help="The encoding of input that is not Unicode, such as cp1252."
)


def _print(lines: Iterable[str]) -> None:
    from treeconv.drawing.figure import visible

    with open_output(None) as output:
        for line in lines:
            print(*map(visible, line.split("\n")), sep="\n", file=output)


@_on_treebank
@click.option("--sentence", metavar="ID", help="The sentence's id or number. Default: the first.")
@click.option("--rule", metavar='"NAME WORD..."', help="A rule, and words by form or number.")
@click.option("--expand", is_flag=True, help="Show macros expanded.")
@click.option(
    "--functions",
    metavar="TYPE",
    help='Instead, list the grammar\'s functions: "Adv -> NP", "-> NP", "Adv", or "" for all.',
)
def explain(
    route: Route,
    inputs: Sequence[str],
    sentence: str | None,
    rule: str | None,
    expand: bool,
    functions: str | None,
) -> None:
    """Show a sentence's derivation, or why a rule did not apply."""
    from treeconv.tools.explain import explanation
    from treeconv.tools.inventory import functions_by_type

    if functions is not None:
        _print(functions_by_type(route, functions))
        return
    _print(explanation(route, inputs, sentence, rule, expand))


@_on_treebank
@click.option("--top", default=20, type=click.IntRange(1), help="How many gaps. Default: 20.")
@click.option("--gold", metavar="FILE", help="Rank rules by their errors against these trees.")
@click.option("--unused", is_flag=True, help="Also list the rules that never fired.")
@click.option(
    "-j", "--jobs", metavar="N", default=1, type=click.IntRange(1), help="Find gaps in N processes."
)
def gaps(
    route: Route, inputs: Sequence[str], top: int, gold: str | None, unused: bool, jobs: int
) -> None:
    """Rank what the rules miss on a treebank, or what they get wrong."""
    from treeconv.tools.gaps import Survey
    from treeconv.tools.gold.faults import FaultSurvey

    if gold is not None and unused:
        raise click.UsageError("give --gold or --unused, not both")
    survey = Survey(route, unused, jobs) if gold is None else FaultSurvey(route, gold)
    for error in survey.read(inputs):
        click.echo(f"treeconv: {error}", err=True)
    _print(survey.lines(top))
    click.get_current_context().exit(int(survey.failed > 0))


@_on_treebank
@click.option("--gold", metavar="FILE", required=True, help="Corrected trees of some sentences.")
@click.option("-o", "--output", metavar="RULES", help="Default: standard output.")
@click.option("--metric", metavar="NAME", help="The score to raise. Default: the target's first.")
@click.option("--top", default=100, type=click.IntRange(1), help="The most rules. Default: 100.")
def learn(
    route: Route, inputs: Sequence[str], gold: str, output: str | None, metric: str | None, top: int
) -> None:
    """Propose rules that bring a conversion closer to corrected trees."""
    from treeconv.tools.learning.command import learn_rules

    all_read = learn_rules(route, inputs, gold, output, metric, top)
    click.get_current_context().exit(int(not all_read))


@click.command(cls=_RouteCommand)
@click.argument("arguments", nargs=-1, metavar="[SOURCE TARGET] [FILE]...")
@_rules
@_encoding
@click.option("--lang", metavar="CODE", help="Default: all languages, or English with --rules.")
def check(
    arguments: tuple[str, ...],
    rules: tuple[Path, ...],
    lang: str | None,
    encoding: str | None,
    **options: Any,
) -> None:
    """Find faults in rules, and run their examples.

    Without SOURCE and TARGET, all conversions are checked. A FILE is the same as --rules FILE.
    """
    from treeconv.tools.check import Check
    from treeconv.tools.route import Setup

    route = arguments[:2] if arguments and arguments[0] in host().formalisms else ()
    if len(route) == 1:
        raise click.UsageError("give both SOURCE and TARGET, or neither")
    rules += tuple(map(Path, arguments[len(route) :]))
    steps = host().route(*route) if route else host().conversions
    setup = Setup(rules, _given(options), encoding, *route[:1])
    checked = Check(steps, lang and language_code(lang), setup)
    _print(checked.lines())
    click.get_current_context().exit(int(checked.errors > 0))


@click.command()
@click.argument("inputs", nargs=-1, metavar="[FORMALISM] [INPUT]...")
@click.option("--sentence", metavar="ID", multiple=True, help="An id or number. Repeatable.")
@click.option("--where", metavar="PATTERN", help="Only sentences with a match, marked and counted.")
@click.option(
    "--rules", multiple=True, type=Path, metavar="FILE", help="Lists and patterns for --where."
)
@click.option(
    "--format",
    type=click.Choice(["terminal", "svg", "latex", "html"]),
    help="Default: by the ending of the output file, else terminal.",
)
@click.option("-o", "--output", metavar="FILE", help="Default: standard output.")
@_encoding
def show(
    inputs: tuple[str, ...],
    sentence: tuple[str, ...],
    where: str | None,
    rules: tuple[Path, ...],
    format: str | None,
    output: str | None,
    encoding: str | None,
) -> None:
    """Draw trees in the terminal, or as SVG, LaTeX or HTML.

    The formalism is told from the input, unless it is given.
    """
    from treeconv.tools.show import show_trees
    from treeconv.tools.where import Query

    if rules and where is None:
        raise click.UsageError("--rules serves only --where")
    query = None if where is None else Query(where, rules)
    all_read = show_trees(inputs, sentence, format, output, encoding, query)
    click.get_current_context().exit(int(not all_read))


@click.command()
def plugins() -> None:
    """List the formalisms, formats, routes and metrics installed."""
    from treeconv.tools.inventory import inventory

    _print(inventory())


@hookimpl
def treeconv_commands() -> Iterable[click.Command]:
    return [explain, check, gaps, learn, show, plugins]
