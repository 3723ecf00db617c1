"""The linguistic data of treeconv: rule files, word lists, GF sources and their PGF."""

from functools import cache
from pathlib import Path
from typing import Any

__all__ = ["DATA", "conventions", "layers"]

DATA = Path(__file__).parent


def layers(conversion: str, lang: str) -> list[Path]:
    """The default rule files of a conversion such as "ud-gf": universal, then the language's.

    >>> [path.name for path in layers("ud-gf", "sv")]
    ['universal.labels', 'sv.labels']
    """
    folder = DATA / "rules" / conversion
    return [path for name in ("universal", lang) if (path := folder / f"{name}.labels").is_file()]


@cache
def conventions() -> dict[str, Any]:
    """The tables of `conventions.toml`: facts about annotation schemes.

    >>> conventions()["penn"]["tags"]["NOUN"]
    'NN NNS'
    """
    import tomllib

    return tomllib.loads((DATA / "conventions.toml").read_text(encoding="utf-8"))
