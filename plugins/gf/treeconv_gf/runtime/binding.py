"""The module pgf, imported at its first use: not every command needs it, or platform has it."""

from importlib import import_module
from typing import Any

from treeconv import TreeconvError


class _Module:
    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        try:
            value = getattr(import_module("pgf"), name)
        except ImportError:
            raise TreeconvError(
                "this needs GF's runtime, the Python package pgf, which is not installed",
                hint="pip install pgf; it has no build for Windows or ARM Linux",
            ) from None
        setattr(self, name, value)
        return value


pgf: Any = _Module()
