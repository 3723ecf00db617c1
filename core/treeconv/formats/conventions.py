"""Facts about annotation schemes, such as Penn's tags. Plugins supply them; the core has none."""

from collections.abc import Callable, Mapping
from typing import Any

installed: Callable[[], Mapping[str, Any]] = dict
"""Set in `treeconv.wiring`."""


def convention(name: str) -> Any:
    """A table of `treeconv_grammars/conventions.toml`; an empty one if no plugin has it."""
    return installed().get(name, {})
