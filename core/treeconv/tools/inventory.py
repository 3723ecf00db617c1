"""What there is to work with: the plugins' contributions, and a grammar's functions."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from treeconv.errors import TreeconvError, choose
from treeconv.plugin.host import host
from treeconv.tools.route import Route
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


def functions_by_type(route: Route, query: str) -> Iterator[str]:
    """`A -> B` asks for functions that take an A, among others, and give a B; `A` for either."""
    rows = list(dict.fromkeys(row for stage in route.stages for row in stage.converter.functions()))
    if not rows:
        raise TreeconvError("this route has no functions to list", hint="try `explain ud gf`")
    types = {name: type.replace("->", " ").split() for name, type, _ in rows}
    known = {category for categories in types.values() for category in categories}
    for name in query.replace("->", " ").split():
        if name not in known:
            raise TreeconvError(f"no function has the category {name}", hint=choose(name, known))
    before, arrow, after = query.rpartition("->")
    wanted = Counter((before if arrow else after).replace("->", " ").split())
    by_value: defaultdict[str, list[tuple[str, str, str]]] = defaultdict(list)
    for row in sorted(rows):
        *arguments, value = categories = types[row[0]]
        gives = not arrow or after.split() in ([], [value])
        if gives and wanted <= Counter(arguments if arrow else categories):
            by_value[value].append(row)
    for value in sorted(by_value):
        yield from (value, *table(by_value[value]))
    if not by_value:
        yield f"No function fits {query}."
