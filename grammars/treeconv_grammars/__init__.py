"""The linguistic data of treeconv: rule files, word lists, GF sources and their PGF."""

from pathlib import Path

__all__ = ["DATA", "layers"]

DATA = Path(__file__).parent


def layers(conversion: str, lang: str) -> list[Path]:
    """The default rule files of a conversion such as "ud-gf": universal, then the language's."""
    folder = DATA / "rules" / conversion
    return [path for name in ("universal", lang) if (path := folder / f"{name}.labels").is_file()]
