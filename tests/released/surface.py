"""Lists all that a user's program or rule file can name.

`python tests/released/surface.py`, run with a release installed, prints that release's list.
"""

import inspect
import pkgutil
import re
from importlib import import_module

import click

import treeconv
import treeconv_gf
import treeconv_grammars
from treeconv import cli
from treeconv.plugin import hookspecs

PACKAGES = ["treeconv", *(f"treeconv_{n}" for n in ("eval", "gf", "grammars", "ptb", "rrg"))]


def parameters(function):
    """As they are written: `name`, `name=default`, `*names`; after "*" they are keywords."""
    try:
        found = inspect.signature(function).parameters.values()
    except (TypeError, ValueError):
        return []
    written = []
    for parameter in found:
        if parameter.kind is parameter.KEYWORD_ONLY and not any(w[0] == "*" for w in written):
            written.append("*")
        stars = {parameter.VAR_POSITIONAL: "*", parameter.VAR_KEYWORD: "**"}.get(parameter.kind, "")
        default = parameter.default
        is_plain = isinstance(default, str | int | float | tuple | None)
        shown = "" if default is parameter.empty else f"={default!r}" if is_plain else "=..."
        written.append(stars + parameter.name + shown)
    return written


def _members(name, value):
    yield name, parameters(value) if callable(value) else []
    if inspect.isclass(value):
        for owner in (c for c in value.__mro__ if c.__module__.startswith("treeconv")):
            for member in (*vars(owner), *vars(owner).get("__annotations__", ())):
                if not member.startswith("_") or member == "_repr_svg_":
                    found = getattr(value, member, None)
                    yield f"{name}.{member}", parameters(found) if inspect.isroutine(found) else []


def _python():
    for top in map(import_module, PACKAGES):
        inner = pkgutil.walk_packages(top.__path__, f"{top.__name__}.")
        for package in (top, *(import_module(found.name) for found in inner if found.ispkg)):
            own = [
                name
                for name, value in vars(package).items()
                if name.isupper() or getattr(value, "__module__", "") == package.__name__
            ]
            for name in getattr(package, "__all__", own):
                yield from _members(f"{package.__name__}.{name}", getattr(package, name))
    for name, value in _members("treeconv.host()", type(treeconv.host())):
        yield name, value
    for name in (name for name in vars(hookspecs) if name.startswith("treeconv_")):
        yield f"hook {name}", parameters(getattr(hookspecs, name))


def _flags():
    host, group = treeconv.host(), cli._treeconv
    routes = [[s, t] for s in host.sources for t in host.routes(s) if t != "ptb"]
    for words in (*routes, *([name] for name in host.commands)):
        context = click.Context(group)
        for parameter in group.resolve_command(context, words)[1].params:
            yield from (
                f"treeconv {' '.join(words)} {flag}" for flag in parameter.opts if flag[0] == "-"
            )


def _defined(path):
    """The word lists and named patterns of a rule file, and of those that it includes."""
    text = path.read_text(encoding="utf-8")
    yield from re.findall(r"^#((?:list|pattern) [\w-]+)", text, re.MULTILINE)
    for included in re.findall(r"^#include (\S+)", text, re.MULTILINE):
        yield from _defined(path.parent / included)


def _rule_names():
    for conversion in ("ud-gf", "gf-ud", "ud-rrg", "ptb-gf"):
        for lang in ("universal", "en", "de", "fa", "fi", "fr", "ru", "sv"):
            layers = treeconv_grammars.layers(conversion, lang)
            names = {name for path in layers for name in _defined(path)}
            yield from (f"{conversion} {lang} {name}" for name in names)


def surface():
    """Each name, with its parameters if it is called."""
    host = treeconv.host()
    names = [
        *_flags(),
        *_rule_names(),
        *(f"directive #{name}" for name in host.directives),
        *(f"reader {f.formalism} {f.name}" for f in host.formats if f.parse),
        *(f"writer {f.formalism} {f.name}" for f in host.formats if f.write),
        *(f"metric {name}" for name in host.metrics),
        *(f"fun {name} : {type}" for name, type in treeconv_gf.Grammar.load().functions.items()),
    ]
    return dict(sorted({**dict(_python()), **{name: [] for name in names}}.items()))


if __name__ == "__main__":
    everything = surface()
    for name, written in everything.items():
        inherited = re.sub(r"^(\S+-\S+) \w\w ", r"\1 universal ", name)
        if inherited == name or inherited not in everything:
            print("\t".join([name, *written]))
