"""The command line."""

from __future__ import annotations

import gc
import io
import os
import signal
import sys
import warnings
from contextlib import suppress
from itertools import groupby
from typing import Any, NoReturn

import click

from treeconv.errors import SentenceError, TreeconvError, TreeconvWarning, choose, unexpected, warn
from treeconv.formats.decoding import checked_encoding
from treeconv.plugin.host import host
from treeconv.rules.files import RuleFiles
from treeconv.runner import collect_seldom
from treeconv.runner.language import chosen_language
from treeconv.runner.parsers import PARSER
from treeconv.runner.pipeline import Pipeline
from treeconv.tools.options import click_option, route_options

_HELP = """Convert syntax trees from one formalism to another.

\b
  treeconv ud gf en_ewt-ud-dev.conllu -o ewt.gf
  treeconv ud rrg --lang de --format export < parsed.conllu

INPUT is a file, a folder or "-" for standard input, the default.
"treeconv SOURCE TARGET --help" lists the options of a conversion.
"""
_STATUSES = """Exit status: 0, all sentences were converted; 1, some were not; 2, a wrong call or an
unusable file or grammar."""


def _common_options(formats: list[str]) -> list[click.Option]:
    def option(names: str, metavar: str | None, help: str, **settings: Any) -> click.Option:
        return click.Option(names.split(), metavar=metavar, help=help, **settings)

    positive = click.IntRange(min=1)
    return [
        option("-o --output", "FILE", "Write here; replaced only when the run is complete."),
        option("--format", "NAME", f"One of {', '.join(formats)}; the first is the default."),
        option("--lang", "CODE", "The language's ISO code. Default: from a UD file name, else en."),
        option("--rules", "FILE", "Rules above the default ones; may be repeated.", multiple=True),
        option("--keep", "FILE", "Corrected trees, to write in place of the converted ones."),
        option("--encoding", "NAME", "The encoding of input that is not Unicode, such as cp1252."),
        option("--strict", None, "Stop at the first bad sentence.", is_flag=True),
        option("-j --jobs", "N", "Convert in N processes.", type=positive, default=1),
        option("--scheduler", "ADDRESS", "Convert on the Dask cluster with this scheduler."),
    ]


def _conversion(source: str, target: str) -> click.Command:
    steps = host().route(source, target)
    host().writer(target)
    if source not in host().sources:
        raise TreeconvError(f"{source} is an output only")
    formats = [*(f.name for f in host().formats if f.formalism == target and f.write), "html"]
    chain = " → ".join([source, *(step.target for step in steps)])

    @click.command(
        params=[*_common_options(formats), *route_options(source, target)],
        help=f"Convert {chain}." if steps else f"Read {source} and write it again.",
        epilog=_STATUSES,
    )
    @click.argument("inputs", nargs=-1, metavar="[INPUT]...")
    def command(
        inputs: tuple[str, ...],
        output: str | None,
        format: str | None,
        lang: str | None,
        rules: tuple[str, ...],
        keep: str | None,
        encoding: str | None,
        strict: bool,
        jobs: int,
        scheduler: str | None,
        **options: Any,
    ) -> None:
        from treeconv.runner.printing import Run

        if format is not None and format not in formats:
            raise TreeconvError(f"{target} has no format {format!r}", hint=choose(format, formats))
        if not inputs and sys.stdin and sys.stdin.isatty():
            warn("reading standard input; Ctrl-D ends it")
        html, inputs = format == "html", inputs or ("-",)
        lang, reason = chosen_language(lang, inputs, options.get(PARSER.name))
        files = RuleFiles(encoding and checked_encoding(encoding))
        format = None if html else format
        pipeline = Pipeline(source, target, format, lang, rules, options, files, tracing=html)
        run = Run(pipeline, inputs, output, html, reason, strict, jobs, scheduler, keep)
        click.get_current_context().exit(run())

    return command


def _positions_of_words(args: list[str]) -> list[int]:
    """Where the arguments stand that are neither options of some conversion nor their values."""
    own = [click_option(option) for step in host().conversions for option in step.options]
    valued = {
        name
        for o in (*_common_options([]), *own, click_option(PARSER))
        if not o.is_flag
        for name in o.opts
    }
    positions, is_value = [], False
    for position, arg in enumerate(args):
        if not is_value and not arg.startswith("-"):
            positions.append(position)
        is_value = not is_value and arg in valued
    return positions


class _Commands(click.Group):
    """The plugins' commands, and one command for each pair of formalisms."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(host().commands)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return host().commands.get(cmd_name)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        if args and args[0] not in host().commands:
            front = _positions_of_words(args)[:2]
            if front and args[front[0]] in host().commands:
                front = front[:1]
            args = [args[i] for i in front] + [a for i, a in enumerate(args) if i not in front]
        return super().parse_args(ctx, args)

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        source = args[0]
        if source in host().commands:
            return super().resolve_command(ctx, args)
        if source not in host().formalisms:
            host().refuse_formatless(source)
            hint = choose(source, [*host().sources, *host().commands])
            raise TreeconvError(f"unknown formalism or command {source!r}", hint=hint)
        if len(args) < 2 or args[1].startswith("-"):
            targets = ", ".join(host().routes(source))
            raise TreeconvError(f"a TARGET must follow {source}", hint=f"choose from {targets}")
        return " ".join(args[:2]), _conversion(source, args[1]), args[2:]

    def format_usage(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        formatter.write_usage(ctx.command_path, "SOURCE TARGET [INPUT]... [OPTIONS]")
        formatter.write_usage(ctx.command_path, "COMMAND [ARGS]...", prefix="   or: ")

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        routes = [
            (f"{source} {target}", "through " + ", ".join(s.target for s in steps[:-1]))
            if len(steps) > 1
            else (f"{source} {target}", steps[0].help)
            for source in host().sources
            for target, steps in host().routes(source).items()
            if steps
        ]
        writers = sorted((f for f in host().formats if f.write), key=lambda f: f.formalism)
        formats = [
            (formalism, ", ".join(format.name for format in group))
            for formalism, group in groupby(writers, lambda f: f.formalism)
        ]
        for heading, rows in (("Conversions", routes), ("Output formats, besides html", formats)):
            if rows:
                with formatter.section(heading):
                    formatter.write_dl(rows)
        super().format_options(ctx, formatter)


@click.group(
    "treeconv",
    cls=_Commands,
    help=_HELP,
    epilog=_STATUSES,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
@click.version_option(package_name="treeconv")
def _treeconv() -> None:
    pass


def _tell(message: object, *_details: object, **_more: object) -> None:
    with suppress(OSError):
        print(f"treeconv: {message}", file=sys.stderr)


def _exit_on(signal_number: int, _frame: object) -> NoReturn:
    sys.exit(128 + signal_number)


def _prepare_process() -> None:
    collect_seldom()
    if sys.stdout is sys.__stdout__:
        # Buffered even under PYTHONUNBUFFERED, where a write to a full disk may end short unseen.
        where = 1 if sys.stdout else os.devnull
        sys.stdout = open(  # noqa: SIM115
            where, "w", encoding="utf-8", errors="replace", newline="\n", closefd=where != 1
        )
    if sys.stderr is None:
        sys.stderr = io.StringIO()
    elif isinstance(sys.stderr, io.TextIOWrapper):
        sys.stderr.reconfigure(encoding="utf-8", errors="backslashreplace")
    for name in ("SIGTERM", "SIGHUP"):  # Leave no half-written file and no worker behind.
        if hasattr(signal, name) and signal.getsignal(getattr(signal, name)) == signal.SIG_DFL:
            signal.signal(getattr(signal, name), _exit_on)
    warnings.showwarning = _tell
    warnings.simplefilter("always", TreeconvWarning)


def _run(args: list[str]) -> int:
    status = 0
    try:
        with _treeconv.make_context("treeconv", args) as context:
            _treeconv.invoke(context)
    except click.exceptions.Exit as stop:
        status = stop.exit_code
    finally:
        for warning in dict.fromkeys(host().warnings):
            _tell(warning)
    sys.stdout.flush()
    return status


def main() -> NoReturn:
    """Run the command line. Whatever goes wrong ends in a message and an exit status."""
    _prepare_process()
    try:
        status = _run(sys.argv[1:])
    except click.ClickException as error:
        error.show()
        status = error.exit_code
    except (KeyboardInterrupt, click.Abort):
        _tell("interrupted")
        status = 130
    except BrokenPipeError:
        status = 141
    except TreeconvError as error:
        _tell(error)
        status = 1 if isinstance(error, SentenceError) else 2
    except Exception as error:
        _tell(error if isinstance(error, OSError) else unexpected(error))
        status = 2
    try:
        sys.stdout.flush()
    except OSError:  # The interpreter would try again at its exit, and complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    gc.freeze()  # Spares the last sweeps, which are a tenth of a short run.
    sys.exit(status)
