"""The module pgf, which does not exist on every platform. Without it, any use is an error."""

from typing import Any

from treeconv import TreeconvError

__all__ = ["pgf"]


class _Absent:
    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        raise TreeconvError(
            "this needs GF's runtime, the Python package pgf, which is not installed",
            hint="pip install pgf; it exists for macOS and for Linux on x86-64",
        )


try:
    import pgf
except ImportError:
    pgf = _Absent()
