"""`treeconv plugins`: what is installed, and from which packages."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from treeconv.plugin.host import host
from treeconv.tools.wording import table

_ABILITIES = {(True, True): "read, write", (True, False): "read", (False, True): "write"}


def inventory() -> Iterator[str]:
    """The lines to print."""
    formats = host().contributions("formats")
    formalisms: dict[str, str] = {}
    for package, format in formats:
        formalisms.setdefault(format.formalism, package)
    directives: defaultdict[str, list[str]] = defaultdict(list)
    for package, directive in host().contributions("directives"):
        directives[package] += [f"#{directive.name}"] if directive.name else []
    sections: dict[str, Iterable[tuple[str, ...]]] = {
        "Formalisms": formalisms.items(),
        "Formats": (
            (f.formalism, f.name, _ABILITIES.get((bool(f.parse), bool(f.write)), ""), package)
            for package, f in formats
        ),
        "Routes": _routes(),
        "Metrics": ((m.name, package, m.help) for package, m in host().contributions("metrics")),
        "Directives": ((package, " ".join(names)) for package, names in directives.items()),
    }
    for number, (title, rows) in enumerate(sections.items()):
        yield "\n" * bool(number) + title
        yield from table(list(rows))


def _routes() -> Iterator[tuple[str, str]]:
    packages = {(c.source, c.target): name for name, c in host().contributions("conversions")[::-1]}
    routes = [
        route for source in host().sources for route in host().routes(source).values() if route
    ]
    for route in sorted(routes, key=len):
        names = dict.fromkeys(packages[step.source, step.target] for step in route)
        yield " → ".join([route[0].source, *(step.target for step in route)]), ", ".join(names)
