"""Hands the core the facts about annotation schemes."""

from collections.abc import Iterable
from typing import Any

from treeconv import hookimpl
from treeconv_grammars import DATA, conventions


@hookimpl
def treeconv_conventions() -> Iterable[tuple[str, Any]]:
    import tomllib

    folder = DATA / "rules" / "ud"
    schemes = tomllib.loads((folder / "schemes.toml").read_text(encoding="utf-8"))
    for scheme in (scheme for scheme in schemes["other"] if "rules" in scheme):
        scheme["rules"] = str(folder / scheme["rules"])
    return [*conventions().items(), ("schemes", schemes)]
